// Polls the state and draws it. Text from the rig is only ever set as textContent.
(() => {
  const POLL_MILLIS = 40;
  // Any wait here adds to the delay that the person steers with.
  const STEERING_POLL_MILLIS = 5;
  const element = (id) => document.getElementById(id);
  const show = (id, text) => { if (element(id).textContent !== text) element(id).textContent = text; };
  const colour = (name) => getComputedStyle(document.documentElement).getPropertyValue(name);
  const post = (action) => fetch(`${action}${location.search}`, { method: "POST" }).catch(() => {});

  let questionId = null;
  let streamId = null;
  let plots = { tracking: null, channels: [] };
  let latest = null;

  element("repeat").onclick = () => post("/repeat");
  element("stop").onclick = () => post("/stop");
  element("yes").onclick = () => post(`/answer/${questionId}/yes`);
  element("no").onclick = () => post(`/answer/${questionId}/no`);
  addEventListener("resize", () => { streamId = null; });

  function trackingPlot() {
    const line = (name, width) => ({ stroke: colour(name), width, points: { show: false } });
    return new uPlot({
      width: element("tracking").clientWidth,
      height: Math.max(240, innerHeight - 330),
      cursor: { show: false },
      legend: { show: false },
      scales: { x: { time: false, range: [-4, 4] }, y: { range: () => latest.cues.range } },
      axes: [{ label: "seconds from now" }, { label: latest.cues.unit }],
      series: [{}, { ...line("--rule", 22), cap: "round" }, line("--measured", 4), line("--estimate", 2)],
      hooks: { draw: [markNow] },
    }, [[], [], [], []], element("tracking"));
  }

  function markNow(plot) {
    const x = plot.valToPos(0, "x", true);
    plot.ctx.fillStyle = colour("--ink");
    plot.ctx.fillRect(x, plot.bbox.top, 1, plot.bbox.height);
  }

  function channelPlot(channel, count) {
    const box = Object.assign(document.createElement("div"), { className: "channel" });
    const heading = box.appendChild(document.createElement("p"));
    heading.appendChild(document.createElement("span")).textContent = channel.name;
    const quality = heading.appendChild(document.createElement("span"));
    element("channels").append(box);
    const edge = { stroke: colour("--ink"), width: 1, points: { show: false } };
    const plot = new uPlot({
      width: box.clientWidth,
      height: Math.max(36, Math.min(110, (innerHeight - 130) / count - 28)),
      padding: [2, 0, 2, 0],
      cursor: { show: false },
      legend: { show: false },
      scales: { x: { time: false } },
      axes: [{ show: false }, { show: false }],
      series: [{}, edge, edge],
      bands: [{ series: [1, 2], fill: colour("--ink") }],
    }, [[], [], []], box);
    return { plot, quality };
  }

  function drawCues(cues) {
    show("cue", cues.now);
    show("next", cues.next);
    for (const id of ["target", "measured", "estimator", "estimate"]) show(id, cues[id]);
    element("target").parentElement.hidden = element("measured").parentElement.hidden = !cues.range;
    plots.tracking?.setData(cues.curves);
  }

  function drawScreen({ edge, cursor, target, dwell, ways, text }) {
    show("reach", text);
    const pen = element("screen").getContext("2d");
    const half = pen.canvas.width / 2;
    const disc = ([x, y], radius, name, share = 1) => {
      const centre = [half * (1 + x / edge), half * (1 - y / edge)];
      pen.fillStyle = colour(name);
      pen.beginPath();
      pen.moveTo(...centre);
      pen.arc(...centre, (half * radius) / edge, -Math.PI / 2, Math.PI * (2 * share - 0.5));
      pen.fill();
    };
    pen.clearRect(0, 0, 2 * half, 2 * half);
    pen.font = "26px system-ui, sans-serif";
    pen.fillStyle = colour("--quiet");
    const places = [["right", 2 * half - 12, half + 8], ["left", 12, half + 8], ["center", half, 34], ["center", half, 2 * half - 16]];
    ways.forEach((way, i) => {
      pen.textAlign = places[i][0];
      pen.fillText(way, places[i][1], places[i][2]);
    });
    if (target) {
      disc(target, target[2] / 2, "--target");
      disc(target, target[2] / 2, "--good", dwell);
    }
    disc(cursor, 0.02, "--ink");
  }

  function drawStream(stream, isSteering) {
    element("cues").hidden = !stream.cues || isSteering;
    if (streamId !== stream.id) {
      streamId = stream.id;
      [plots.tracking, ...plots.channels.map((each) => each.plot)].forEach((plot) => plot?.destroy());
      element("channels").replaceChildren();
      plots = {
        tracking: stream.cues?.range ? trackingPlot() : null,
        channels: stream.channels.map((channel) => channelPlot(channel, stream.channels.length)),
      };
    }
    show("title", stream.title);
    show("time", stream.time);
    show("link", stream.link);
    if (stream.cues) drawCues(stream.cues);
    stream.channels.forEach((channel, i) => {
      plots.channels[i].plot.setData([stream.seconds, channel.high, channel.low]);
      plots.channels[i].quality.textContent = channel.quality;
      plots.channels[i].quality.className = channel.grade;
    });
  }

  function draw(state) {
    show("news", state.news);
    element("question").hidden = !state.question;
    if (state.question) {
      questionId = state.question.id;
      show("question-text", state.question.text);
      for (const id of ["yes", "no", "countdown"]) show(id, state.question[id]);
    }
    element("repeat").disabled = !state.canRepeat;
    latest = state.stream;
    element("steering").hidden = !state.screen;
    if (state.screen) drawScreen(state.screen);
    if (latest) drawStream(latest, Boolean(state.screen));
  }

  async function poll() {
    let state;
    try {
      state = await (await fetch(`/state${location.search}`)).json();
    } catch {
      show("news", "myoloop has ended. Its terminal has the result.");
      show("cue", "relax");
      show("next", "");
      element("question").hidden = element("steering").hidden = true;
      element("repeat").disabled = element("stop").disabled = true;
      return;
    }
    draw(state);
    setTimeout(poll, state.screen ? STEERING_POLL_MILLIS : POLL_MILLIS);
  }

  poll();
})();
