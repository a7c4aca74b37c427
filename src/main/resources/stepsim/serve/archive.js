// Saves the whole piece of work as one zip, and opens such a zip again.
/* global JSZip */
/** @import { StudyCard } from "./cards.js" */
/** @import { Pin, Pins } from "./pins.js" */
/** @import { Report, Reports } from "./reports.js" */
/** @import { Role, Scenario, Version } from "./scenario.js" */
import { download } from "./dom.js";
import { say } from "./messages.js";
import { stemOf } from "./reports.js";
import { ROLES, isCalled } from "./scenario.js";
import { Refused, valuesIn } from "./server.js";
import { showView } from "./views.js";

const INDEX = "stepsim-work.json";
const COMMANDS = "commands.txt";
const FORMAT = 1;

/** The zip of a single report has its input under these names. */
const OF_REPORT = /^(scenario\.resolved\.yaml|(lots|layers|plan)\.resolved\.csv)$/;

/**
 * A version of the scenario, with the path of each of its files in the zip.
 * @typedef {{scenario: string, logOptions?: Record<string, string>} & Partial<Record<Role, string>>} Saved
 */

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
      const { saved, words } = await this.write(zip, version, folder);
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
      const folder = `reports/${place + 1}-${stemOf({ ...report, zip: key })}/`;
      const files = await this.scenario.fileKeptAs(key);
      await (files && zip.folder(folder).loadAsync(files));
      const { saved } = await add(report.version, `${folder}input/`);
      index.reports.unshift({ ...report, version: saved, folder });
      const where = report.commandInZip ? folder : `${folder}input/`;
      commands.push("", `# ${report.title} In ${where}:`, report.commandInZip || report.command);
    }
    this.cards.forEach((card) => (index.cards[card.id] = card.typed()));
    zip.file(INDEX, JSON.stringify(index, null, 2)).file(COMMANDS, `${commands.join("\n")}\n`);
    const name = `${this.scenario.version.name.replace(/\.[^.]*$/, "")}-work.zip`;
    download(name, await zip.generateAsync({ type: "blob", compression: "DEFLATE" }));
    say(
      `${name} has the scenario with its files, the pins and the reports. Drop it on this page to go on.`,
    );
  }

  /**
   * Writes a version's files where its scenario looks for them, and gives the words that run it.
   * @param {any} zip
   * @param {Version} version
   * @param {string} folder
   */
  async write(zip, version, folder) {
    const tree = await valuesIn(version.yaml);
    const named = { layers: tree?.layers, list: tree?.lots?.file, plan: undefined, log: undefined };
    /** @type {Saved} */
    const saved = { scenario: folder + version.name, logOptions: version.logOptions };
    const words = [version.name];
    /** @type {Map<string, unknown>} */
    const taken = new Map([version.name, INDEX, COMMANDS].map((name) => [name, ""]));
    zip.file(saved.scenario, version.yaml);
    for (const role of ROLES) {
      const file = await this.scenario.fileKeptAs(version[role]);
      if (file) {
        const isNamed = isCalled(file, named[role]);
        const wanted = isNamed && isInside(named[role]) ? named[role] : file.name;
        const path =
          (taken.get(wanted) ?? version[role]) === version[role] ? wanted : `${role}/${file.name}`;
        taken.set(path, version[role]);
        zip.file(folder + path, file);
        saved[role] = folder + path;
        words.push(...wordsFor(role, path, isNamed ? named[role] : undefined));
      }
    }
    return { saved, words };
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
    const version = await this.read(zip, index.version);
    const pins = await Promise.all(
      index.pins.map(async (pin) => ({ ...pin, version: await this.read(zip, pin.version) })),
    );
    const reports = await Promise.all(
      index.reports.map(async ({ folder, ...report }) => ({
        ...report,
        version: await this.read(zip, report.version),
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

  /**
   * @param {any} zip
   * @param {Saved} saved
   * @returns {Promise<Version>}
   */
  async read(zip, saved) {
    const scenario = await fileAt(zip, saved.scenario);
    /** @type {Version} */
    const version = {
      name: scenario.name,
      yaml: await scenario.text(),
      list: null,
      logOptions: saved.logOptions,
    };
    for (const role of ROLES) {
      const path = saved[role];
      version[role] = await this.scenario.keepFile(path ? await fileAt(zip, path) : null);
    }
    return version;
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

/**
 * @param {any} zip
 * @param {string} path
 */
async function fileAt(zip, path) {
  return new File([await zip.file(path).async("blob")], path.split("/").at(-1) ?? "");
}

/** @param {string} path */
function isInside(path) {
  return !/^\/|[\\:]|(^|\/)\.\.?\//.test(path);
}

/**
 * Gives the options that make a command find a table.
 * @param {Role} role
 * @param {string} path of the table in the zip
 * @param {string | undefined} named the path that the scenario gives
 */
function wordsFor(role, path, named) {
  if (named === undefined) {
    return role === "list" ? ["--lots", path] : [];
  }
  return named === path ? [] : ["--set", `${role === "list" ? "lots.file" : "layers"}=${path}`];
}

/** @param {string} word */
function forShell(word) {
  return /^[\p{L}\d_.,=%/-]+$/u.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
