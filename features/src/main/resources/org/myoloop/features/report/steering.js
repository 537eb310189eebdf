// Draws a target test: every path on the left, and Fitts's law on the right.
const PATHS_SIZE = 380;

/** With one axis the paths would overlap, so time runs down the picture. */
function cursorPaths(svg, chart) {
  const toPixels = (value) => PATHS_SIZE / 2 + (value / chart.edge) * (PATHS_SIZE / 2 - 20);
  const radiusPixels = toPixels(1) - toPixels(0);
  const [near, far] = [toPixels(-chart.edge), toPixels(chart.edge)];
  const oneAxis = chart.ways.length === 2;
  const longest = Math.max(...chart.reaches.map((reach) => reach.seconds));
  const timeToPixels = (seconds) => near + 8 + (seconds / longest) * (far - near - 16);
  add(svg, "rect", { x: near, y: near, width: far - near, height: far - near, fill: "none", stroke: RULE });
  for (const { hit, seconds, target: [x, y, width], path } of chart.reaches) {
    const colour = hit ? PALETTE[0] : FAIL;
    const look = { fill: colour, "fill-opacity": 0.08, stroke: colour, "stroke-opacity": 0.45 };
    const r = (width / 2) * radiusPixels;
    if (oneAxis) add(svg, "rect", { ...look, x: toPixels(x) - r, y: timeToPixels(seconds) - 3, width: 2 * r, height: 6 });
    else add(svg, "circle", { ...look, cx: toPixels(x), cy: toPixels(-y), r });
    const points = path.map(([px, py], i) => [toPixels(px), oneAxis ? timeToPixels((seconds * i) / (path.length - 1)) : toPixels(-py)]);
    add(svg, "polyline", { points: points.join(" "), fill: "none", stroke: colour, "stroke-width": 1.2, opacity: 0.8 });
  }
  const middle = PATHS_SIZE / 2;
  const places = [`translate(${far + 6} ${middle}) rotate(90)`, `translate(${near - 6} ${middle}) rotate(-90)`, `translate(${middle} ${near - 6})`, `translate(${middle} ${far + 15})`];
  chart.ways.forEach((way, i) => add(svg, "text", { transform: places[i], "text-anchor": "middle" }, way));
  return oneAxis ? `Time runs down the paths, over ${longest} s. ` : "";
}

function fittsLaw(svg, chart) {
  const [left, right, bottom] = [PATHS_SIZE + 90, WIDTH - 30, PATHS_SIZE - 40];
  const x = scale(chart.reaches.map((reach) => reach.bits), left + 10, right);
  const y = scale([0, ...chart.reaches.map((reach) => reach.seconds)], bottom, 20);
  for (const tick of y.ticks) {
    add(svg, "line", { x1: left, x2: right, y1: y(tick), y2: y(tick), stroke: RULE });
    add(svg, "text", { x: left - 7, y: y(tick) + 4, "text-anchor": "end" }, tick);
  }
  add(svg, "text", { transform: `translate(${left - 40} ${bottom / 2}) rotate(-90)`, "text-anchor": "middle" }, "completion time (s)");
  xAxis(svg, x, bottom, "index of difficulty (bit)");
  chart.reaches.forEach(({ hit, bits, seconds }, i) => {
    add(svg, "circle", { cx: x(bits) + 10 * (((i * 0.618) % 1) - 0.5), cy: y(seconds), r: 3, fill: hit ? PALETTE[0] : FAIL, opacity: 0.55 });
  });
  for (const [bits, seconds] of chart.means) add(svg, "rect", { x: x(bits) - 8, y: y(seconds) - 1.5, width: 16, height: 3, fill: INK });
  if (!chart.line) return "";
  const [intercept, slope, r2] = chart.line;
  const ends = [chart.means[0][0], chart.means.at(-1)[0]].map((bits) => [x(bits), y(intercept + slope * bits)]);
  add(svg, "polyline", { points: ends.join(" "), stroke: INK, "stroke-dasharray": "5 3" });
  return `The line through the means of the hits has a slope of ${slope} s/bit and an R² of ${r2}.`;
}

function steering(figure, chart) {
  const svg = canvas(figure, PATHS_SIZE);
  const hits = chart.reaches.filter((reach) => reach.hit).length;
  return `${hits} of ${chart.reaches.length} targets were reached; a miss is red. ${cursorPaths(svg, chart)}${fittsLaw(svg, chart)}`;
}
