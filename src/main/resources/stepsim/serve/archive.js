// Saves the whole piece of work as one zip, and opens such a zip again.
/* global JSZip */
/** @import { StudyCard } from "./cards.js" */
/** @import { Pin, Pins } from "./pins.js" */
/** @import { Report, Reports } from "./reports.js" */
/** @import { Scenario, Version } from "./scenario.js" */
/** @import { Saved } from "./version-files.js" */
import { download, stemOf } from "./dom.js";
import { say } from "./messages.js";
import { Refused } from "./server.js";
import {
  COMMANDS,
  INDEX,
  fileAt,
  forShell,
  packed,
  readVersion,
  writeVersion,
} from "./version-files.js";
import { showView } from "./views.js";

const FORMAT = 1;

/** The zip of a single report has its input under these names. */
const OF_REPORT = /^(scenario\.resolved\.yaml|(lots|layers|plan)\.resolved\.csv)$/;

/**
 * @typedef {object} Index
 * @property {number} format
 * @property {Saved} version
 * @property {(Omit<Pin, "version"> & {version: Saved})[]} pins
 * @property {(Omit<Report, "version" | "zip"> & {version: Saved, folder: string})[]} reports
 * @property {Record<string, Record<string, string>>} cards what was typed into each
 */

export class Archive {
  /**
   * @param {Scenario} scenario
   * @param {Pins} pins
   * @param {Reports} reports
   * @param {StudyCard[]} cards
   */
  constructor(scenario, pins, reports, cards) {
    this.scenario = scenario;
    this.pins = pins;
    this.reports = reports;
    this.cards = cards;
  }

  async save() {
    const zip = new JSZip();
    const commands = ["# Run each command in the folder that is named above it."];
    const add = async (/** @type {Version} */ version, /** @type {string} */ folder) => {
      const { saved, words } = await writeVersion(this.scenario, zip, version, folder);
      return { saved, run: ["stepsim", "run", ...words.map(forShell)].join(" ") };
    };
    const own = await add(this.scenario.version, "");
    commands.push("", "# The figures of the scenario, in this folder:", own.run);
    /** @type {Index} */
    const index = { format: FORMAT, version: own.saved, pins: [], reports: [], cards: {} };
    for (const [place, pin] of this.pins.all.entries()) {
      const folder = `pins/${place + 1}/`;
      const { saved, run } = await add({ ...pin.version, log: null }, folder);
      index.pins.push({ ...pin, version: saved });
      commands.push("", `# The figures of a pinned design, in ${folder}:`, run);
    }
    for (const [place, { zip: key, ...report }] of [...this.reports.all].reverse().entries()) {
      const folder = `reports/${place + 1}-${report.stem.replace(/[/\\]/g, "_")}/`;
      const files = await this.scenario.fileKeptAs(key);
      await (files && zip.folder(folder).loadAsync(files));
      const { saved } = await add(report.version, `${folder}input/`);
      index.reports.unshift({ ...report, version: saved, folder });
      const where = report.commandInZip ? folder : `${folder}input/`;
      commands.push("", `# ${report.title} In ${where}:`, report.commandInZip || report.command);
    }
    this.cards.forEach((card) => (index.cards[card.id] = card.typed()));
    zip.file(INDEX, JSON.stringify(index, null, 2)).file(COMMANDS, `${commands.join("\n")}\n`);
    const name = `${stemOf(this.scenario.version.name)}-work.zip`;
    download(name, await packed(zip));
    say(
      `${name} has the scenario with its files, the pins and the reports. Drop it on this page to go on.`,
    );
  }

  /**
   * Gives the files that are still to be taken in, as those of a single report's zip are.
   * @param {File} file
   * @returns {Promise<File[]>}
   */
  async open(file) {
    const damaged = Refused.because(
      `${file.name} is no work that this page saved, or it is damaged.`,
    );
    try {
      const whole = await JSZip.loadAsync(file);
      // A zip that was unpacked and packed again has its files inside one folder.
      const folder = whole.file(/(^|\/)stepsim-work\.json$/)[0]?.name.slice(0, -INDEX.length);
      if (folder !== undefined) {
        await this.openWork(folder ? whole.folder(folder) : whole, file.name);
        return [];
      }
      const files = await Promise.all(
        whole.file(OF_REPORT).map((/** @type {any} */ entry) => fileAt(whole, entry.name)),
      );
      return files.length > 0 ? files : Promise.reject(damaged);
    } catch (error) {
      throw error instanceof Refused ? error : damaged;
    }
  }

  /**
   * All is read before anything is changed, so that a damaged zip replaces nothing.
   * @param {any} zip
   * @param {string} name
   */
  async openWork(zip, name) {
    /** @type {Index} */
    const index = JSON.parse(await zip.file(INDEX).async("string"));
    if (index.format > FORMAT) {
      throw Refused.because(
        `${name} was saved by a later version of stepsim. Open it with that one.`,
      );
    }
    const version = await readVersion(this.scenario, zip, index.version);
    const pins = await Promise.all(
      index.pins.map(async (pin) => ({
        ...pin,
        version: await readVersion(this.scenario, zip, pin.version),
      })),
    );
    const reports = await Promise.all(
      index.reports.map(async ({ folder, ...report }) => ({
        ...report,
        version: await readVersion(this.scenario, zip, report.version),
        zip: await this.keepReport(zip.folder(folder)),
      })),
    );
    const isNew = (/** @type {Report} */ report) =>
      !this.reports.all.some((old) => old.time === report.time);
    say(
      `${name} replaces ${this.scenario.version.name} and its files, and Undo goes back. Its pins and reports join any that were here.`,
    );
    for (const card of this.cards) {
      this.scenario.storage.keep(card.id, index.cards[card.id] ?? null);
      card.show(index.cards[card.id] ?? {});
    }
    this.reports.keep(
      [...this.reports.all, ...reports.filter(isNew)].sort((a, b) => b.time - a.time),
    );
    await this.scenario.open(version);
    await this.pins.addAll(pins);
    showView("files");
  }

  /** @param {any} folder of the zip */
  async keepReport(folder) {
    const zip = new JSZip();
    folder.forEach((/** @type {string} */ path, /** @type {any} */ entry) => {
      if (!entry.dir && !path.startsWith("input/")) {
        zip.file(path, entry.async("uint8array"));
      }
    });
    return zip.file("report.html") ? this.reports.keepZip(zip) : null;
  }
}
