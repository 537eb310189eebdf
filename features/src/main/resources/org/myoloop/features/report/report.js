
const colours = { measured: "#44546a", truth: "#1c2430", estimate: "#d55e00" };

for (const figure of document.querySelectorAll("figure[data-plot]")) {
  const plot = JSON.parse(figure.dataset.plot);
  const grid = { stroke: "#e6eaee", width: 1 };
  const options = {
    title: plot.title,
    width: figure.clientWidth,
    height: plot.labels.length > 1 ? 260 : 170,
    scales: { x: { time: false } },
    axes: [{ label: "time (s)", labelSize: 16, size: 30, grid }, { label: plot.unit || " ", grid }],
    legend: { show: plot.labels.length > 1, live: false },
    series: [{}, ...plot.labels.map((label) => ({ label, stroke: colours[label], width: 1 }))],
  };
  new uPlot(options, plot.data, figure);
}
