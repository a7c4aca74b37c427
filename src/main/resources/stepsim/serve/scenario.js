// The scenario that is being edited. The server keeps its text and its values in step.
/** @import { Draft, Tree } from "./types.js" */
/** @import { Storage } from "./storage.js" */
import { control, find } from "./dom.js";
import { agrees } from "./messages.js";
import { asJson, ask, problemsOf } from "./server.js";
import { digestOf } from "./storage.js";

const MOST_UNDOS = 50;

/** @typedef {"layers" | "list" | "plan" | "log"} Role */

/** @type {Role[]} */
export const ROLES = ["layers", "list", "plan", "log"];
export const NOUNS = {
  layers: "table of layers",
  list: "lot list",
  plan: "plan",
  log: "tool's log",
};

/** What is typed into the text after such a pause, in milliseconds, is undone by itself. */
const PAUSE_BETWEEN_STEPS = 700;

/** The browser has little room, and the scenario itself needs it more. */
const LONGEST_KEPT_UNDO = 30000;

/**
 * All that is needed to come back to a design.
 * @typedef {object} Version
 * @property {string} name of its file
 * @property {string} yaml
 * @property {Tree} [wanted] values that the text is yet to be given
 * @property {string | null} list the key under which its lot list is kept
 * @property {string | null} [layers] the key under which its table of layers is kept
 * @property {string | null} [plan] the key under which a plan to validate is kept
 * @property {string | null} [log] the key under which a tool's log is kept
 * @property {Record<string, string>} [logOptions] how the log is read; a column's name starts with "column "
 */

export class Scenario {
  /** @param {Storage} storage */
  constructor(storage) {
    this.storage = storage;
    /** @type {Version} */
    this.version = { name: "", yaml: "", list: null };
    /** @type {File | null} */
    this.list = null;
    /** It stays while the text names another, so that a slip in typing loses no file. @type {File | null} */
    this.layers = null;
    /** @type {File | null} */
    this.plan = null;
    /** @type {File | null} */
    this.log = null;
    /** The files that were used, by their keys. @type {Map<string, File | null>} */
    this.loaded = new Map();
    /** @type {Draft | undefined} */
    this.draft = undefined;
    /** @type {Version[]} */
    this.earlier = storage.read("earlier") ?? [];
    /** The versions that Undo took back. @type {Version[]} */
    this.later = storage.read("later") ?? [];
    this.lastTyped = 0;
    /** @type {((draft: Draft) => void)[]} */
    this.listeners = [];
    this.lastEdited = "";
    this.isRead = false;
    this.commentsMayGo = false;
    this.timer = 0;
    this.reading = new AbortController();
    /** The reading of the present version. @type {Promise<boolean> | undefined} */
    this.underWay = undefined;
  }

  /** As they were last edited. */
  get tree() {
    return this.version.wanted ?? this.draft?.tree;
  }

  /** @param {(draft: Draft) => void} listener hears of each reading */
  listen(listener) {
    this.listeners.push(listener);
  }

  files() {
    return {
      scenario: new File([this.version.yaml], this.version.name),
      lots: this.list,
      layers: this.layers && this.namesAsLayers(this.layers) ? this.layers : null,
    };
  }

  /** @param {File} file */
  namesAsLayers(file) {
    return isCalled(file, this.tree?.layers);
  }

  /** The same for two versions that differ only in comments and layout. */
  signature() {
    return JSON.stringify([
      this.version.name,
      this.tree,
      this.list && this.version.list,
      this.layers && this.version.layers,
      this.plan && this.version.plan,
    ]);
  }

  /**
   * @param {Version} version
   * @param {string} source versions in a row from one source are undone together
   */
  async open(version, source = "") {
    this.change(version, source);
    await this.settle();
  }

  /**
   * Adds to the last change, so that one Undo takes back both.
   * @param {Version} version
   */
  async amend(version) {
    this.adopt(version);
    await this.settle();
  }

  /**
   * Returns the file's key. That is a digest, so a file that is opened again takes no more room.
   * @param {File | null} file
   */
  async keepFile(file) {
    if (!file) {
      return null;
    }
    const key = await digestOf(await new Blob([file.name, "\n", file]).arrayBuffer());
    await this.storage.keepFile(key, file);
    this.loaded.set(key, file);
    return key;
  }

  /** @param {string | null | undefined} key */
  async fileKeptAs(key) {
    if (key && !this.loaded.has(key)) {
      this.loaded.set(key, await this.storage.readFile(key));
    }
    return (key && this.loaded.get(key)) || null;
  }

  /** @param {string} yaml */
  editText(yaml) {
    if (Date.now() - this.lastTyped > PAUSE_BETWEEN_STEPS) {
      this.endStep();
    }
    this.lastTyped = Date.now();
    this.change({ ...this.version, yaml, wanted: undefined }, "text");
    this.readIn(400);
  }

  /**
   * @param {(tree: Tree) => Tree} change gives a changed copy
   * @param {string} source edits in a row from one source are undone together
   */
  async editValues(change, source = "", delay = 0) {
    if (!this.version.wanted) {
      await this.settle();
    }
    if (this.tree !== null) {
      // A key that is emptied and typed again gets back its line and its comments this way.
      const { yaml } = (!this.startsStep(source) && this.earlier.at(-1)) || this.version;
      this.change({ ...this.version, yaml, wanted: change(this.tree) }, source);
      this.readIn(delay);
    }
  }

  /** The next change is undone by itself, whatever its source. */
  endStep() {
    this.lastEdited = "";
  }

  undo() {
    this.step(this.earlier, this.later);
  }

  redo() {
    this.step(this.later, this.earlier);
  }

  /**
   * Goes to the last version of one list, and leaves the present version in the other.
   * @param {Version[]} from
   * @param {Version[]} to
   */
  step(from, to) {
    const version = from.pop();
    if (version) {
      to.push(this.version);
      this.lastEdited = "";
      this.adopt(version);
      this.readIn(0);
    }
  }

  /** Waits until the text has every edit, or the server has failed to read the last one. */
  async settle() {
    let hasEnded = this.isRead;
    while (!hasEnded) {
      hasEnded = (await (this.underWay ?? this.read())) || this.isRead;
    }
  }

  /**
   * Whether a change would be undone by itself, not with the one before it.
   * @param {string} source
   */
  startsStep(source) {
    return !source || source !== this.lastEdited;
  }

  /**
   * @param {Version} version
   * @param {string} source
   */
  change(version, source) {
    const isFirst = !this.version.name;
    if (!isFirst && this.startsStep(source)) {
      this.commentsMayGo = false;
      this.earlier = [...this.earlier, this.version].slice(-MOST_UNDOS);
    }
    // The first version after a reload is no change.
    this.later = isFirst ? this.later : [];
    this.lastEdited = source;
    this.adopt(version, isFirst);
  }

  /**
   * @param {Version} version
   * @param {boolean} isUnchanged from what is kept or served, so that keeping it would only take room
   */
  adopt(version, isUnchanged = false) {
    this.reading.abort();
    this.underWay = undefined;
    this.version = version;
    this.isRead = false;
    this.storage.keep("scenario", version, isUnchanged);
    const isShort = (/** @type {Version} */ one) => one.yaml.length <= LONGEST_KEPT_UNDO;
    this.storage.keep("earlier", this.earlier.filter(isShort));
    this.storage.keep("later", this.later.filter(isShort));
    control("redo").disabled = this.later.length === 0;
    control("undo").disabled = this.earlier.length === 0;
    // What is typed into a text that lacks an edit would undo that edit.
    control("yaml").readOnly = Boolean(version.wanted);
    document.body.dataset.read = "false";
  }

  /** @param {number} delay */
  readIn(delay) {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.read(), delay);
  }

  /** Says whether the reading came to its end before a newer one took its place. */
  read() {
    clearTimeout(this.timer);
    this.reading.abort();
    this.reading = new AbortController();
    this.underWay = this.readUnlessAborted(this.reading.signal);
    return this.underWay;
  }

  /** @param {AbortSignal} signal */
  async readUnlessAborted(signal) {
    const draft = await this.askForDraft(signal).catch((error) => this.unread(error));
    if (signal.aborted) {
      return false;
    }
    this.underWay = undefined;
    this.draft = draft;
    this.listeners.forEach((listener) => listener(draft));
    document.body.dataset.read = "true";
    return true;
  }

  /**
   * @param {AbortSignal} signal
   * @returns {Promise<Draft>}
   */
  async askForDraft(signal) {
    const version = this.version;
    const wanted = version.wanted;
    const tables = await Promise.all(ROLES.map((role) => this.fileKeptAs(version[role])));
    if (!signal.aborted) {
      ROLES.forEach((role, index) => (this[role] = tables[index]));
      const gone = ROLES.filter((role) => version[role] && !this[role]).map((role) => NOUNS[role]);
      find("gone").hidden = gone.length === 0;
      find("gone").textContent =
        `This browser no longer has your ${gone.join(" and ")}, so the figures are without it. ` +
        "Drop the file again.";
    }
    // Only the server's reading tells which table the text names, so the table goes in any case.
    const files = {
      ...this.files(),
      layers: this.layers,
      plan: this.plan,
      json: wanted ? asJson(wanted) : null,
    };
    const draft = await ask("page/draft", { files, signal });
    if (draft && !draft.keepsLayout) {
      await this.askAboutComments();
    }
    if (!signal.aborted) {
      this.version = { ...this.version, yaml: draft.yaml, wanted: undefined };
      this.storage.keep("scenario", this.version, !wanted);
      this.isRead = true;
      control("yaml").readOnly = false;
    }
    return draft;
  }

  /** An edit that would cost comments is taken back, unless the user agrees to that. */
  async askAboutComments() {
    this.commentsMayGo ||= await agrees("comments", "lose-comments");
    if (!this.commentsMayGo) {
      this.step(this.earlier, []);
    }
  }

  /**
   * Any edit stays wanted, for when the server answers again.
   * @param {unknown} error
   * @returns {Draft}
   */
  unread(error) {
    const tree = this.version.wanted ?? null;
    const problems = problemsOf(error);
    const nothingRead = { warnings: [], understood: null, layers: null, list: null, plan: null };
    return { yaml: this.version.yaml, keepsLayout: true, tree, problems, ...nothingRead };
  }
}

/**
 * Says whether a scenario's path ends in the file's name.
 * @param {File} file
 * @param {Tree} path
 */
export function isCalled(file, path) {
  return typeof path === "string" && path.split(/[/\\]/).at(-1) === file.name;
}
