const GRID = { stroke: RULE, width: 1 };

/** Draws signals against time. The plots of one scenario share their cursor. */
function timePlot(figure, data, height, valueAxis, series, options) {
  new uPlot({
    width: figure.clientWidth,
    height,
    cursor: { sync: { key: figure.parentNode.id, setSeries: false } },
    scales: { x: { time: false } },
    axes: [{ label: "time (s)", labelSize: 16, size: 30, grid: GRID }, { size: 90, grid: GRID, ...valueAxis }],
    legend: { show: false },
    series: [{}, ...series.map((line) => ({ width: 1, stroke: "#44546a", ...line }))],
    ...options,
  }, data, figure);
}

function signal(figure, chart) {
  const several = chart.labels.length > 1;
  const series = chart.labels.map((label, i) => (several ? { label, stroke: [INK, PALETTE[1]][i] } : { label }));
  timePlot(figure, chart.data, several ? 240 : 150, { label: chart.unit || " ", labelSize: 20, size: 70 }, series, { legend: { show: several, live: false } });
}

/** Draws the class given as a line, over a broad mark for the class held. A rejection is the bottom row. */
function classes(figure, chart) {
  const names = ["no class", ...chart.classes];
  const paths = uPlot.paths.stepped({ align: 1 });
  const axis = { splits: () => names.map((_, row) => row - 1), values: () => names.map((name) => name.slice(0, 14)) };
  const series = [{ label: "held and scored", stroke: "#9cc7e4", width: 9, paths, points: { show: false } }, { label: "given", stroke: PALETTE[1], paths, points: { show: false } }];
  const scales = { x: { time: false }, y: { range: [-1.5, names.length - 1.5] } };
  timePlot(figure, chart.data, 76 + 22 * names.length, axis, series, { scales, legend: { show: true, live: false } });
}

/** Draws channels one above another on one scale, each about its own mean. */
function channels(figure, chart) {
  const [seconds, ...curves] = chart.data;
  const centred = curves.map((curve) => {
    const mean = curve.reduce((a, b) => a + b, 0) / curve.length;
    return curve.map((value) => value - mean);
  });
  const spacing = Number((1.5 * Math.max(...centred.map((curve) => Math.max(...curve.map(Math.abs)))) || 1).toPrecision(2));
  const rows = centred.map((curve, row) => curve.map((value) => value / spacing - row));
  const axis = { splits: () => rows.map((_, row) => -row), values: () => chart.labels.map((label) => label.replace(/^emg_/, "").slice(-12)) };
  const scales = { x: { time: false }, y: { range: [0.3 - rows.length, 0.7] } };
  timePlot(figure, [seconds, ...rows], 76 + 36 * rows.length, axis, chart.labels.map((label) => ({ label })), { scales });
  return `The rows are ${spacing} ${chart.unit} apart.`;
}

function draw(figure) {
  if (figure.hasChildNodes()) return;
  const chart = JSON.parse((document.getElementById(figure.dataset.source) ?? figure).dataset.chart);
  const caption = figure.appendChild(document.createElement("figcaption"));
  const remark = { signal, classes, channels, latency, spread, curve, limb, steering }[chart.kind](figure, chart);
  caption.append(`${chart.title}. `, Object.assign(document.createElement("span"), { textContent: remark ?? "" }));
}

// A long report would take seconds to draw, so its later sections wait until they are near the screen or are printed.
const FIGURES_DRAWN_AT_ONCE = 30;
const figures = [...document.querySelectorAll("figure")];
const drawSection = (section) => section.querySelectorAll("figure").forEach(draw);
const observer = new IntersectionObserver((entries) => entries.filter((entry) => entry.isIntersecting).forEach((entry) => drawSection(entry.target)), { rootMargin: "1500px" });
figures.slice(0, FIGURES_DRAWN_AT_ONCE).forEach(draw);
figures.slice(FIGURES_DRAWN_AT_ONCE).forEach((figure) => observer.observe(figure.parentNode));
addEventListener("beforeprint", () => figures.forEach(draw));
