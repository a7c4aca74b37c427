// Reads the page's data, draws it, and wires up the controls.
/* global MINUTE, byId, drawChart, unpack, GanttChart, Replay */

const PRINT_WIDTH = 680;

/** @param {Gantt} gantt */
function setUpGantt(gantt) {
  /** @type {GanttChart} */
  const chart = new GanttChart(gantt, (time) => replay.moveTo(time));
  const replay = new Replay(gantt, (time) => chart.pointAt(time));
  const choice = /** @type {HTMLSelectElement} */ (byId("stepper"));
  const show = () => {
    chart.show(gantt.steppers[choice.selectedIndex]);
    replay.show(gantt.steppers[choice.selectedIndex]);
  };
  const starvation = gantt.starvation;
  const showStarvation = () => {
    choice.selectedIndex = Math.max(
      0,
      gantt.steppers.findIndex((one) => one.number === starvation?.stepper),
    );
    show();
    replay.moveTo(starvation ? (starvation.start + starvation.end) / 2 : gantt.length / 2);
  };

  choice.append(...gantt.steppers.map((stepper) => new Option(`Stepper ${stepper.label}`)));
  choice.hidden = gantt.steppers.length === 1;
  choice.addEventListener("change", show);
  byId("zoom-in").addEventListener("click", () => chart.zoomBy(1 / 3));
  byId("zoom-out").addEventListener("click", () => chart.zoomBy(3));
  byId("zoom-all").addEventListener("click", () => chart.zoomTo(0, gantt.length));
  byId("zoom-starvation").hidden = !starvation;
  byId("zoom-starvation").addEventListener("click", () => {
    showStarvation();
    if (starvation) {
      chart.zoomTo(starvation.start - 25 * MINUTE, starvation.end + 10 * MINUTE);
    }
  });
  showStarvation();
  return chart;
}

function setUpPage() {
  const data = JSON.parse(byId("data").textContent ?? "");
  const drawings = data.charts.map(drawChart);
  const gantt = data.gantt?.length > 0 ? setUpGantt(unpack(data.gantt)) : undefined;
  const resize = (/** @type {number | "auto"} */ width) => {
    drawings.forEach((/** @type {any} */ drawing) => drawing.resize({ width }));
    gantt?.resize(width);
  };
  addEventListener("resize", () => resize("auto"));
  addEventListener("beforeprint", () => resize(PRINT_WIDTH));
  addEventListener("afterprint", () => resize("auto"));
  document.body.dataset.drawn = "true";
}

setUpPage();

// Inside the page of serve, the frame grows with the report, so that only the page scrolls.
if (parent !== window) {
  const tellHeight = () => parent.postMessage(document.documentElement.offsetHeight, "*");
  new ResizeObserver(tellHeight).observe(document.documentElement);
}
