// The reports of finished studies, which stay in a list until the user removes them.
/* global JSZip */
/** @import { Scenario, Version } from "./scenario.js" */
/** @import { Delivery, Tree } from "./types.js" */
/** @import { Words } from "./words.js" */
import { button, download, fileOf, find, make, redraw, stemOf } from "./dom.js";
import { say, sayOfStudy } from "./messages.js";
import { packed, writeVersion } from "./version-files.js";
import { onView, showView } from "./views.js";

/**
 * @typedef {object} Report
 * @property {string} title the question that it answers
 * @property {string} answer its first sentence
 * @property {string} design the cell in a few words
 * @property {string} stem of the names of its files
 * @property {number} time when it was made
 * @property {Version} version of the scenario that it is about
 * @property {string} signature of that scenario; empty if the study needs none
 * @property {string} command repeats it beside the version's files
 * @property {string} commandInZip repeats it among its own files; empty if none can
 * @property {string | null} zip the key under which its files are kept
 */

export class Reports {
  /**
   * @param {Scenario} scenario
   * @param {Words} words
   * @param {string} scriptDigest of the one script that may run in a report
   */
  constructor(scenario, words, scriptDigest) {
    this.scenario = scenario;
    this.words = words;
    this.scriptDigest = scriptDigest;
    /** The newest comes first. @type {Report[]} */
    this.all = scenario.storage.read("reports") ?? [];
    /** @type {Report | undefined} */
    this.shown = undefined;
    this.showList();
    const frame = /** @type {HTMLIFrameElement} */ (find("report"));
    addEventListener("message", ({ source, data }) => {
      if (source === frame.contentWindow && data > 0) {
        frame.style.height = `${Math.ceil(data)}px`;
      }
    });
    scenario.listen(() => this.showWhetherOutdated());
    onView((view) => view === "reports" && !this.shown && this.all[0] && this.open(this.all[0]));
  }

  /**
   * @param {{title: string, design: string, version: Version, tree: Tree, signature: string}} asked
   * @param {Delivery} delivery
   * @returns {Promise<Report>}
   */
  async add({ title, design, version, tree, signature }, { answer, files, command, commandInZip }) {
    const zip = await JSZip.loadAsync(fileOf({ name: "report.zip", content: files }));
    zip.file(
      "report.html",
      this.words.inReport(await zip.file("report.html").async("string"), tree),
    );
    const first = this.words.plain(answer[0] ?? "", undefined, tree).split(/(?<=\.) (?=[A-Z])/)[0];
    const report = {
      title,
      design,
      stem: this.newStem(version, title),
      answer: first,
      time: Date.now(),
      version,
      signature,
      command,
      commandInZip,
      zip: await this.keepZip(zip),
    };
    this.keep([report, ...this.all]);
    return report;
  }

  /**
   * Gives a name for a report's files that no other report has, such as cell-how-many-ports-2.
   * @param {Version} version
   * @param {string} title
   */
  newStem(version, title) {
    const question =
      title
        .toLowerCase()
        .replaceAll("'", "")
        .match(/[a-z]+/g) ?? [];
    const first = [stemOf(version.name), ...question].join("-");
    const taken = this.all.map((report) => report.stem);
    let stem = first;
    for (let copy = 2; taken.includes(stem); copy++) {
      stem = `${first}-${copy}`;
    }
    return stem;
  }

  /** @param {any} zip */
  async keepZip(zip) {
    const bytes = await packed(zip);
    return this.scenario.keepFile(new File([bytes], "report.zip"));
  }

  /** @param {Report[]} all */
  keep(all) {
    this.all = all;
    this.scenario.storage.keepList("reports", all, (report) => report.time);
    if (this.shown && !all.includes(this.shown)) {
      this.shown = undefined;
      find("result").hidden = true;
    }
    this.showList();
  }

  showList() {
    find("no-reports").hidden = this.all.length > 0;
    find("report-count").textContent = this.all.length ? `(${this.all.length})` : "";
    const items = this.all.map((report, index) => {
      const when = new Date(report.time).toLocaleString("en-GB", {
        dateStyle: "medium",
        timeStyle: "short",
      });
      return make(
        "li",
        { "aria-current": String(report === this.shown) },
        button(report.title, () => this.open(report), {
          id: `report-${index}-open`,
          class: "link",
        }),
        make("span", {}, report.answer, make("small", {}, `${when}. ${report.design}`)),
        button("Remove", () => this.remove(report), { id: `report-${index}-remove` }),
      );
    });
    redraw(find("report-list"), items);
  }

  /** @param {Report} report */
  remove(report) {
    this.keep(this.all.filter((other) => other !== report));
    const bringBack = () => {
      this.keep([...this.all, report].sort((a, b) => b.time - a.time));
      say();
    };
    say(`The report “${report.title}” is removed. `, button("Bring it back", bringBack));
  }

  /** @param {Report} report */
  async open(report) {
    this.shown = report;
    find("report").dataset.loaded = "false";
    const file = await this.scenario.fileKeptAs(report.zip);
    if (!file) {
      find("result").hidden = true;
      sayOfStudy("This browser no longer has that report. Run its study again.");
      return;
    }
    const zip = await JSZip.loadAsync(file);
    const html = await zip.file("report.html").async("string");
    if (this.shown !== report) {
      return;
    }
    const stem = report.stem;
    find("save-report").onclick = () => download(`${stem}.html`, html);
    find("save-workbook").onclick = async () =>
      download(`${stem}.xlsx`, await zip.file("result.xlsx").async("blob"));
    find("save-files").onclick = async () => {
      // A record has the checksums of the user's own files, so those go with it.
      await writeVersion(this.scenario, zip, report.version, "input/");
      download(`${stem}.zip`, await packed(zip));
    };
    find("open-asked").onclick = () => this.goBackTo(report);
    showCommand(report);
    find("result-foreign").hidden = html.includes(this.scriptDigest);
    find("result").hidden = false;
    showView("reports");
    [...find("report-list").children].forEach(
      (item, index) => (item.ariaCurrent = String(this.all[index] === report)),
    );
    this.showWhetherOutdated();
    find("report").onload = () => (find("report").dataset.loaded = "true");
    find("report").setAttribute("srcdoc", html);
    find("result").focus({ preventScroll: true });
  }

  /** @param {Report} report */
  goBackTo({ version }) {
    const { log, logOptions } = this.scenario.version;
    say("This is the report's scenario again. Undo goes back to your later one.");
    this.scenario.open(version.log ? version : { ...version, log, logOptions });
  }

  showWhetherOutdated() {
    const { signature, version } = this.shown ?? {};
    const logOf = (/** @type {Version | undefined} */ one) =>
      JSON.stringify([one?.log, one?.logOptions ?? {}]);
    const hasOtherLog = version?.log && logOf(version) !== logOf(this.scenario.version);
    find("result-outdated").hidden =
      !signature || (signature === this.scenario.signature() && !hasOtherLog);
  }
}

/** @param {Report} report */
function showCommand(report) {
  // The user's own file of the same name may lack the edits that were made here.
  const command = report.commandInZip || report.command;
  const folder = report.commandInZip ? "its folder" : "its folder “input”";
  const where = `To get the same figures in a terminal, unpack ${report.stem}.zip and run this in ${folder}:`;
  find("save-command").onclick = () =>
    download(`${report.stem}-command.txt`, `# ${where}\n${command}\n`);
  find("command-words").textContent = where;
  find("command").textContent = command;
}
