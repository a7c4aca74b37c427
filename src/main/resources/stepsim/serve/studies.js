// Runs one study at a time, and hands its report to the list of reports.
/** @import { StudyCard } from "./cards.js" */
/** @import { Reports } from "./reports.js" */
/** @import { Scenario } from "./scenario.js" */
/** @import { Delivery, Progress } from "./types.js" */
/** @import { Words } from "./words.js" */
import { logOptionsOf } from "./columns.js";
import { button, find, make, stemOf } from "./dom.js";
import { goToField } from "./fields.js";
import { say, sayOfStudy } from "./messages.js";
import { ask, problemsOf } from "./server.js";
import { afterOtherTabs } from "./tabs.js";
import { shownView } from "./views.js";

export class Studies {
  /**
   * @param {Scenario} scenario
   * @param {StudyCard[]} cards
   * @param {Reports} reports
   * @param {Words} words
   */
  constructor(scenario, cards, reports, words) {
    this.scenario = scenario;
    this.reports = reports;
    this.words = words;
    this.running = new AbortController();
    this.isLeaving = false;
    for (const card of cards) {
      card.form.addEventListener("submit", (event) => {
        event.preventDefault();
        this.run(card);
      });
    }
    if (scenario.storage.read("study runs")) {
      this.showRunning(false);
      sayOfStudy("The reload ended the study that was running.");
    }
    // A reload cuts the study's request off, which must not count as the study's own end.
    addEventListener("beforeunload", () => (this.isLeaving = true));
    find("cancel").addEventListener("click", () => {
      this.running.abort();
      this.showRunning(false);
      sayOfStudy("The study was cancelled.");
      this.startedFrom?.focus();
    });
  }

  /** @param {StudyCard} card */
  async run(card) {
    const scenario = this.scenario;
    const view = shownView();
    await scenario.settle();
    const asked = this.subjectOf(card);
    const delivery = await this.ask(card);
    if (!delivery) {
      return;
    }
    if (delivery.fitted) {
      await this.openFitted(delivery);
      Object.assign(asked, { version: scenario.version, tree: scenario.tree });
    }
    const report = await this.reports.add(asked, delivery);
    // A user who has gone on with other work is not taken away from it.
    if (view === shownView() && (!asked.signature || asked.signature === scenario.signature())) {
      await this.reports.open(report);
    } else {
      const open = () => this.reports.open(report).then(() => sayOfStudy());
      sayOfStudy(`“${card.title}” has its answer. `, button("Open the report", open));
    }
  }

  /**
   * Says what a study is about. One that needs no scenario has no signature, so no edit outdates it.
   * @param {StudyCard} card
   */
  subjectOf({ title, purpose }) {
    const { version, draft, log } = this.scenario;
    const usesLog = purpose.needs?.includes("log");
    const design = purpose.hasNoScenario ? usesLog && log?.name : draft?.understood?.subject[0];
    return {
      title,
      design: design || "",
      version: { ...version, log: usesLog ? version.log : null },
      tree: this.words.labels.tree,
      signature: purpose.hasNoScenario ? "" : this.scenario.signature(),
    };
  }

  /**
   * Gives nothing if the study is refused or cancelled, as it is by a newer one.
   * @param {StudyCard} card
   * @returns {Promise<Delivery | undefined>}
   */
  async ask(card) {
    const { needs = [], hasNoScenario } = card.purpose;
    const { plan, log } = this.scenario;
    const files = {
      ...(hasNoScenario ? {} : this.scenario.files()),
      plan: needs.includes("plan") ? plan : null,
      log: needs.includes("log") ? log : null,
    };
    /** @type {AbortSignal | undefined} */
    let signal;
    try {
      const options = [...card.options(), ...(files.log ? logOptionsOf(this.scenario) : [])];
      signal = this.start();
      const began = Date.now();
      const onLine = (/** @type {any} */ line) => {
        if (line.progress) {
          showProgress(line.progress);
          find("elapsed").textContent = `${Math.floor((Date.now() - began) / 1000)} s so far`;
        }
      };
      return await afterOtherTabs(signal, () => {
        showProgress({ doing: "Starting ...", round: 0, share: 0 });
        return ask(card.card.name, { files, options, signal, onLine });
      });
    } catch (error) {
      const notes = problemsOf(error).map(({ message }) => this.words.linked(message, card.card));
      sayOfStudy(...notes.map((parts) => make("p", { class: "problem" }, ...parts)));
      return undefined;
    } finally {
      if (signal && !signal.aborted) {
        this.showRunning(false);
      }
    }
  }

  /** @param {Delivery} delivery */
  async openFitted({ fitted }) {
    const scenario = this.scenario;
    const { log, logOptions, name: old } = scenario.version;
    const name = `${stemOf(scenario.log?.name ?? "fitted")}.yaml`;
    const gone = [
      old,
      scenario.files().layers?.name,
      scenario.list?.name,
      scenario.plan?.name,
    ].filter(Boolean);
    await scenario.open({ name, yaml: fitted ?? "", list: null, log, logOptions });
    say(
      `The fitted scenario replaces ${gone.join(" and ")}, and Undo goes back. A log cannot show everything, ` +
        "such as the load and unload times. The report lists what was assumed. ",
      button("Put in your own values", () => goToField("steppers.0.load")),
    );
  }

  /** Ends any study that is still running, and returns the signal that cancels the new one. */
  start() {
    const stopped = "The study that was still running was stopped, to make way for this one.";
    say();
    sayOfStudy(find("running").hidden ? "" : stopped);
    this.running.abort();
    this.running = new AbortController();
    this.startedFrom = /** @type {HTMLElement | null} */ (document.activeElement);
    showProgress({ doing: "Waiting for a study in another tab ...", round: 0, share: 0 });
    find("elapsed").textContent = "";
    this.showRunning(true);
    return this.running.signal;
  }

  /** @param {boolean} isRunning */
  showRunning(isRunning) {
    find("running").hidden = !isRunning;
    if (isRunning || !this.isLeaving) {
      this.isLeaving = false;
      this.scenario.storage.keep("study runs", isRunning, true);
    }
  }
}

/** @param {Progress} progress */
function showProgress({ doing, round, share }) {
  const words = round > 1 ? `${doing} (round ${round})` : doing;
  if (find("doing").textContent !== words) {
    find("doing").textContent = words;
  }
  if (round === 0) {
    find("progress").removeAttribute("value");
  } else {
    find("progress").setAttribute("value", String(share));
  }
}
