// Draws a limb's cross-sections, and its skin unrolled. The first state is as planned; a second is after the disturbances.
const STATE_COLOURS = [PALETTE[0], PALETTE[1]];
const SECTION_PIXELS = 92;
const SECTION_WIDTH = 270;
const LIMB_HEIGHT = 290;

/** Returns the channels to name. A grid has too many, so only its first and last are named. */
function namedChannels(channels) {
  return channels.length > 16 ? [channels[0], channels.at(-1)] : channels;
}

function centreOf(channel) {
  return [0, 1].map((k) => (channel.contacts[0][k] + channel.contacts.at(-1)[k]) / 2);
}

/** Angles run clockwise from the top. Deep muscles are drawn first, so that they never hide a name. */
function crossSection(svg, section, cx, colour, title) {
  const [muscleMm, skinMm] = section.radii;
  const cy = 158;
  const perMm = SECTION_PIXELS / skinMm;
  const at = (angle, mm) => [cx + perMm * mm * Math.sin(angle), cy - perMm * mm * Math.cos(angle)];
  const arc = (from, to, mm) => Array.from({ length: 25 }, (_, i) => at(from + ((to - from) * i) / 24, mm));
  const label = ([x, y], text, attributes) => add(svg, "text", { x, y: y + 3, "text-anchor": "middle", ...attributes }, text);
  label([cx, 12], title, { fill: colour, "font-weight": 600 });
  add(svg, "circle", { cx, cy, r: perMm * skinMm, fill: "#fdf0d5", stroke: "#b9a57a" });
  add(svg, "circle", { cx, cy, r: perMm * muscleMm, fill: "#f4f6f8" });
  const muscles = [...section.muscles].sort((a, b) => b[3] - a[3]);
  for (const [, around, width, top, bottom] of muscles) {
    const points = [...arc(around - width / 2, around + width / 2, muscleMm - top), ...arc(around + width / 2, around - width / 2, muscleMm - bottom)];
    add(svg, "polygon", { points: points.join(" "), fill: "#dba39d", "fill-opacity": 0.6, stroke: "white" });
  }
  for (const [name, around, , top, bottom] of muscles) {
    const [x, y] = at(around, muscleMm - (top + bottom) / 2);
    const outwards = (around * 180) / Math.PI - 90 + (Math.sin(around) < 0 ? 180 : 0);
    label([x, y], name, { "font-size": 8, transform: `rotate(${outwards} ${x} ${y})` });
  }
  for (const channel of section.channels) {
    const half = Math.max(channel.size[0], 2) / 2 / skinMm;
    const around = centreOf(channel)[0];
    const radius = skinMm + (channel.lifted ? 12 : 3) / perMm;
    add(svg, "polyline", { points: arc(around - half, around + half, radius).join(" "), fill: "none", stroke: channel.lifted ? FAIL : colour, "stroke-width": 5 });
  }
  for (const channel of namedChannels(section.channels)) {
    label(at(centreOf(channel)[0], skinMm + (channel.lifted ? 28 : 22) / perMm), channel.name, { fill: channel.lifted ? FAIL : colour, "font-size": 10 });
  }
}

/** Shows what a cross-section cannot: shifts along the limb, and rotation. */
function unrolledSkin(svg, sections, left, right) {
  const girthMm = 2 * Math.PI * sections[0].radii[1];
  const along = sections.flatMap((section) => section.channels.flatMap((channel) => channel.contacts.map((contact) => contact[1])));
  const middleMm = (Math.min(...along) + Math.max(...along)) / 2;
  const perMm = Math.min((right - left) / girthMm, 190 / (Math.max(...along) - Math.min(...along) + 20));
  const x = (degrees) => left + (perMm * girthMm * degrees) / 360;
  x.ticks = [0, 90, 180, 270, 360];
  const at = ([around, mm]) => [x(((((around * 180) / Math.PI + 1e-3) % 360) + 360) % 360), 140 + perMm * (mm - middleMm)];
  add(svg, "text", { x: x(180), y: 15, "text-anchor": "middle", "font-weight": 600 }, "the skin unrolled, the hand below");
  add(svg, "rect", { x: left, y: 35, width: x(360) - left, height: 210, fill: "#fdf0d5" });
  sections.forEach((section, s) => {
    const isOutline = s < sections.length - 1;
    for (const channel of section.channels) {
      const [width, height] = channel.size.map((mm) => perMm * Math.max(mm, 3));
      const colour = channel.lifted ? FAIL : STATE_COLOURS[s];
      for (const [cx, cy] of channel.contacts.map(at)) {
        const mark = add(svg, "rect", { x: cx - width / 2, y: cy - height / 2, width, height, stroke: colour, fill: isOutline ? "none" : colour, "fill-opacity": 0.6 });
        add(mark, "title", {}, channel.name);
      }
    }
  });
  xAxis(svg, x, 245, "degrees round the limb, clockwise from the top");
}

function limb(figure, chart) {
  const svg = canvas(figure, LIMB_HEIGHT);
  const titles = chart.sections.length > 1 ? ["before", "after"] : ["cross-section"];
  chart.sections.forEach((section, s) => crossSection(svg, section, SECTION_WIDTH * (s + 0.5), STATE_COLOURS[s], titles[s]));
  unrolledSkin(svg, chart.sections, SECTION_WIDTH * chart.sections.length + 30, WIDTH - 20);
  const lifted = chart.sections.at(-1).channels.some((channel) => channel.lifted);
  return `The muscles are schematic, and only those that reach the electrodes' level are drawn.${lifted ? " A lifted electrode is red." : ""}`;
}
