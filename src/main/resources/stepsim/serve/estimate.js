// The figures of the design as it stands, which get sharper as replications arrive.
/* global echarts, drawChart */
/** @import { Draft, WhatIfFigures } from "./types.js" */
/** @import { Scenario } from "./scenario.js" */
/** @import { Words } from "./words.js" */
import { all, control, find, make } from "./dom.js";
import { ask, problemsOf } from "./server.js";
import { beforeOtherTabs } from "./tabs.js";
import { isNarrow, onView } from "./views.js";

export class Estimate {
  /**
   * @param {Scenario} scenario
   * @param {Words} words
   */
  constructor(scenario, words) {
    this.words = words;
    this.isPaused = false;
    this.scenario = scenario;
    this.asked = "";
    this.asking = new AbortController();
    /** Once all replications are in. @type {WhatIfFigures | undefined} */
    this.whole = undefined;
    scenario.listen((draft) => this.askAbout(draft));
    addEventListener("resize", () => drawing()?.resize());
    onView(() => drawing()?.resize());
    for (const sign of ["focus", "pointerdown"]) {
      addEventListener(
        sign,
        () => this.isPaused && scenario.draft && this.askAbout(scenario.draft),
      );
    }
    find("estimate").toggleAttribute("open", !isNarrow());
  }

  /** @param {Draft} draft */
  async askAbout({ understood, warnings }) {
    this.list(
      "notices",
      warnings.map((warning) => warning.message),
    );
    showBrief();
    const signature = understood ? this.scenario.signature() : "";
    if (understood && signature === this.asked) {
      return;
    }
    this.asked = signature;
    this.asking.abort();
    this.asking = new AbortController();
    this.whole = undefined;
    this.isPaused = false;
    this.list("estimate-warnings", []);
    if (!understood) {
      showState("none", "There are no figures until the problems above are mended.");
      return;
    }
    const rough = `From mean times alone, the capacity is about ${understood.capacity} wafers an hour.`;
    showState("rough", `${rough} Simulating…`);
    try {
      const asking = this.asking;
      const files = this.scenario.files();
      const onLine = (/** @type {any} */ line) => line.estimate && this.show(line.estimate);
      await beforeOtherTabs(
        () => ask("page/what-if", { files, signal: asking.signal, onLine }),
        () => asking.signal.aborted || this.pause(),
      );
    } catch (error) {
      this.asked = "";
      showState("none", this.words.plain(problemsOf(error)[0].message));
    }
  }

  pause() {
    this.asking.abort();
    this.asked = "";
    this.isPaused = true;
    showState("none", "Another tab is simulating. Click here to go on with this one.");
  }

  /**
   * @param {string} id
   * @param {string[]} warnings
   */
  list(id, warnings) {
    find(id).replaceChildren(...warnings.map((one) => make("li", {}, ...this.words.linked(one))));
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
    find("estimate-answer").textContent = this.words.plain(estimate.answer);
    const ofInput = this.scenario.draft?.warnings.map((warning) => warning.message) ?? [];
    this.list(
      "estimate-warnings",
      estimate.warnings.filter((one) => !ofInput.includes(one)),
    );
    showBrief();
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
  const isOutdated = state === "none" || state === "rough";
  all(".of-estimate, #aligner-time").forEach((part) =>
    part.classList.toggle("outdated", isOutdated),
  );
  control("pin").disabled = state !== "whole";
  showBrief();
}

/** This one line stays in sight where the answer is folded away. */
export function showBrief() {
  const counted = (/** @type {string} */ selector, /** @type {string} */ noun) => {
    const count = all(selector).length;
    return count === 0 ? "" : `${count}\u00a0${noun}${count > 1 ? "s" : ""}`;
  };
  const state = find("estimate").dataset.state;
  const rate = all("[data-figure=wafers_per_hour] .value")[0]?.textContent;
  const figure =
    state === "whole" ? `${rate} wafers an hour` : state === "none" ? "" : "simulating…";
  const parts = [
    counted("#problems p", "problem"),
    figure,
    counted("aside .notices:not([hidden]) li", "warning"),
  ];
  find("brief").textContent = parts.filter(Boolean).join(" · ");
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
