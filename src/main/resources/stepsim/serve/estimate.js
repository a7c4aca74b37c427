// The figures of the design as it stands, which get sharper as replications arrive.
/* global echarts, drawChart */
/** @import { Draft, WhatIfFigures } from "./types.js" */
/** @import { Scenario } from "./scenario.js" */
import { control, find, items, make } from "./dom.js";
import { ask, problemsOf } from "./server.js";

export class Estimate {
  /** @param {Scenario} scenario */
  constructor(scenario) {
    this.scenario = scenario;
    this.asked = "";
    this.asking = new AbortController();
    /** Once all replications are in. @type {WhatIfFigures | undefined} */
    this.whole = undefined;
    scenario.listen((draft) => this.askAbout(draft));
    addEventListener("resize", () => drawing()?.resize());
  }

  /** @param {Draft} draft */
  async askAbout({ understood }) {
    const signature = understood ? this.scenario.signature() : "";
    if (understood && signature === this.asked) {
      return;
    }
    this.asked = signature;
    this.asking.abort();
    this.asking = new AbortController();
    this.whole = undefined;
    if (!understood) {
      showState("none", "There are no figures until the problems above are mended.");
      return;
    }
    const rough = `From mean times alone, the capacity is about ${understood.capacity} wafers an hour.`;
    showState("rough", `${rough} Simulating…`);
    try {
      await ask("page/what-if", {
        files: this.scenario.files(),
        signal: this.asking.signal,
        onLine: (line) => line.estimate && this.show(line.estimate),
      });
    } catch (error) {
      this.asked = "";
      showState("none", problemsOf(error)[0].message);
    }
  }

  /** @param {WhatIfFigures} estimate */
  show(estimate) {
    const { replications, wanted } = estimate;
    if (replications === wanted) {
      this.whole = estimate;
      const basis = wanted === 1 ? "one replication, so no intervals" : `${wanted} replications`;
      showState("whole", `Simulated: ${basis}.`);
    } else if (replications === 0) {
      showState("first", "A first glance, from one simulated shift…");
    } else {
      showState("first", `First estimate, from ${replications} of ${wanted} replications…`);
    }
    find("figures").replaceChildren(
      ...estimate.figures.map((figure) =>
        make(
          "div",
          { "data-figure": figure.key },
          make("dt", {}, figure.label),
          make("dd", { class: "value" }, figure.mean),
          make("dd", { class: "note" }, figure.interval || "no interval"),
        ),
      ),
    );
    find("estimate-answer").textContent = estimate.answer;
    find("estimate-warnings").replaceChildren(...items(estimate.warnings));
    drawAlignerTime(estimate.alignerTime);
  }
}

/**
 * @param {"none" | "rough" | "first" | "whole"} state
 * @param {string} words
 */
function showState(state, words) {
  find("estimate").dataset.state = state;
  find("estimate-state").textContent = words;
  find("estimate-body").classList.toggle("outdated", state === "none" || state === "rough");
  control("pin").disabled = state !== "whole";
}

function drawing() {
  return echarts.getInstanceByDom(find("chart-aligner-time"));
}

/** @param {Chart} chart */
function drawAlignerTime(chart) {
  const points = chart.series[0].points;
  const words = points.map((point) => `${chart.x.categories[point.x]} ${point.label}`);
  find("chart-aligner-time").setAttribute("aria-label", words.join(", "));
  drawing()?.dispose();
  if (points.length > 0) {
    drawChart(chart);
  }
}
