// The place of each of the user's tables, with what was read from it.
/** @import { Files } from "./files.js" */
/** @import { Role, Scenario } from "./scenario.js" */
/** @import { CardField, Draft, Problem, TableTop } from "./types.js" */
/** @import { Words } from "./words.js" */
import { cardField } from "./cards.js";
import { firstRows, topOf } from "./columns.js";
import { choice } from "./controls.js";
import { all, block, button, download, find, make, redraw, titleOf } from "./dom.js";
import { stageNames } from "./labels.js";
import { NOUNS, ROLES } from "./scenario.js";
import { problemsOf } from "./server.js";
import { showView } from "./views.js";

const PURPOSES = {
  layers: "A row for each layer, with its lots a week and its times at the stages.",
  list: "A row for each lot, with its wafers. These lots then take the place of the supply.",
  plan: "A row for each lot of the list, with its stepper, in the order of processing, and with any time at which you predict it to be unloaded and back in the stocker.",
  log: "What a tool or the MES recorded: when each wafer or lot went in and out.",
};

const LOG_NEEDS =
  "This is not a whole log yet. Above the columns, pick the wafer, its chamber or stage, and its " +
  "times in and out. For a history of lots, pick the lot, its wafers, and its times in and out.";

const PLAN_NEEDS = "If a column has your predicted times, pick “Predicted finish” above it.";

export class Places {
  /**
   * @param {Scenario} scenario
   * @param {Files} files
   * @param {Words} words
   * @param {CardField[]} logFields the options that say how a log is read
   */
  constructor(scenario, files, words, logFields) {
    this.scenario = scenario;
    this.files = files;
    this.words = words;
    this.logFields = logFields;
    /** The top of each table, with what it was asked for. @type {Map<Role, {asked: string, top?: TableTop | Problem[]}>} */
    this.tops = new Map();
    /** What each place shows, so that a place is not drawn anew under the user's hand. @type {Map<Role, string>} */
    this.shown = new Map();
    find("places").append(
      ...ROLES.map((id) => make("div", { id, class: "place-of-file", tabindex: "-1" })),
    );
    scenario.listen(() => ROLES.forEach((role) => this.update(role)));
  }

  /** @param {Role} role */
  fileAs(role) {
    return role === "layers" ? this.scenario.files().layers : this.scenario[role];
  }

  /** @param {Role} role */
  async update(role) {
    const { version, tree } = this.scenario;
    const file = this.fileAs(role);
    const reading =
      role === "log"
        ? version.logOptions
        : [
            tree?.tables,
            stageNames(tree),
            tree?.steppers?.map?.((/** @type {any} */ kind) => kind?.name),
          ];
    const asked = JSON.stringify([file && version[role], reading]);
    const last = this.tops.get(role);
    if (last?.asked !== asked) {
      /** @type {{asked: string, top?: TableTop | Problem[]}} */
      const next = { asked, top: undefined };
      this.tops.set(role, next);
      next.top = file ? await topOf(this.scenario, role, file).catch(problemsOf) : [];
    }
    this.show(role);
  }

  /** @param {Role} role */
  show(role) {
    const [file, top] = [this.fileAs(role), this.tops.get(role)?.top];
    if (!top) {
      return;
    }
    const read = file ? this.whatWasRead(role, file, top) : [make("p", {}, PURPOSES[role])];
    const state = JSON.stringify([
      this.scenario.version[role],
      role === "log" && this.scenario.version.logOptions,
      top,
      read.map((part) => part.textContent),
    ]);
    if (state !== this.shown.get(role)) {
      this.shown.set(role, state);
      const name = make("span", { id: `${role}-name` }, file?.name ?? "none");
      const heading = make("h3", {}, `${titleOf(NOUNS[role])}: `, name);
      const rows =
        "table" in top
          ? [
              make(
                "p",
                { class: "hint" },
                "These are its first rows. Above each column, you can pick what it is read as.",
              ),
              firstRows(this.scenario, role, top),
            ]
          : [];
      const further = file && role === "log" ? [this.logOptions()] : [];
      find(role).classList.toggle("held", Boolean(file));
      redraw(find(role), [heading, ...read, ...rows, ...further, this.buttons(role, file)]);
    }
  }

  /**
   * @param {Role} role
   * @param {File} file
   * @param {TableTop | Problem[]} top
   */
  whatWasRead(role, file, top) {
    const draft = this.scenario.draft;
    if (!draft || !("table" in top)) {
      return this.notes("table" in top ? [] : top.map((problem) => problem.message));
    }
    const isOwn = (/** @type {Problem} */ one) => one.message.startsWith(file.name);
    const words = wordsOf(role, draft, top);
    const found = role === "plan" ? (draft.plan?.problems ?? []) : draft.problems.filter(isOwn);
    // A missing column comes alone, since any other problem may follow from it.
    const lack = words ? "" : lackOf(role, top);
    const problems = lack ? [lack] : found.map((problem) => problem.message);
    const warnings = draft.warnings
      .filter(isOwn)
      .map((one) => make("li", {}, this.words.plain(one.message)));
    const waits = problems.length
      ? ""
      : "It is read once the problems under “The answer” are mended.";
    return [
      make("p", { id: `${role}-words` }, words ? `What was read: ${words}.` : waits),
      ...this.notes(problems),
      make("ul", { class: "notices" }, ...warnings),
      ...this.notes(adviceOn(top)),
      ...(role === "layers" ? understoodLayers(draft) : []),
    ];
  }

  /** @param {string[]} problems */
  notes(problems) {
    return problems.map((problem) =>
      make("p", { class: "problem" }, ...this.words.linked(problem, undefined, false)),
    );
  }

  logOptions() {
    const scenario = this.scenario;
    const fields = this.logFields.map((field) =>
      cardField(field, scenario.version.logOptions ?? {}, this.words, "log-"),
    );
    const fold = make(
      "details",
      { id: "log-options" },
      make("summary", {}, "Units, dates and the aligner"),
      make("div", { class: "fields" }, ...fields),
    );
    fold.open = this.logFields.some((field) => scenario.version.logOptions?.[field.name]);
    fold.addEventListener("change", (event) => {
      const { name, value } = /** @type {HTMLInputElement} */ (event.target);
      scenario.open({
        ...scenario.version,
        logOptions: { ...scenario.version.logOptions, [name]: value.trim() },
      });
    });
    return fold;
  }

  /**
   * @param {Role} role
   * @param {File | null} file
   */
  buttons(role, file) {
    const open = button(
      file ? "Replace…" : `Open a ${NOUNS[role]}…`,
      () => this.files.choose(role),
      { id: `${role}-open` },
    );
    if (!file) {
      return make("div", { class: "controls" }, open);
    }
    const inWords = (/** @type {string} */ other) =>
      `It is a ${NOUNS[/** @type {Role} */ (other)]}`;
    const kind = choice(
      ROLES,
      role,
      { id: `${role}-kind`, "aria-label": `What ${file.name} is` },
      inWords,
    );
    kind.addEventListener("change", () => this.files.place({ [role]: null, [kind.value]: file }));
    return make(
      "div",
      { class: "controls" },
      nextStep(role),
      open,
      button("Remove", () => this.files.place({ [role]: null }), { id: `${role}-remove` }),
      button("Download", () => download(file.name, file), { id: `${role}-save` }),
      kind,
    );
  }
}

/** @param {Role} role */
function nextStep(role) {
  const attributes = { id: `${role}-next`, class: "main" };
  const start = (/** @type {string} */ card) => () =>
    /** @type {HTMLFormElement} */ (all(`[data-study=${card}]`)[0]).requestSubmit();
  if (role === "log") {
    return button("Fit a scenario to it", start("calibrate"), attributes);
  }
  return button("Go on to describe the cell", () => showView("describe"), attributes);
}

/**
 * @param {Role} role
 * @param {Draft} draft
 * @param {TableTop} top
 */
function wordsOf(role, { layers, list, plan }, { shape }) {
  return { layers: layers?.words, list, plan: plan?.words, log: shape }[role];
}

/**
 * Says which columns are still to be picked, if any are.
 * @param {Role} role
 * @param {TableTop} top
 */
function lackOf(role, { table }) {
  const missing = table.fields.filter((field) => field.isRequired && !field.heading);
  const labels = missing.map((field) => `“${field.label}”`).join(" and ");
  return role === "log" ? LOG_NEEDS : labels && `In the lists above the columns, pick ${labels}.`;
}

/**
 * Without its times, a plan would be timed by stepsim's emulator, and could pass by mistake.
 * @param {TableTop} top
 */
function adviceOn({ table: { fields, headings, usedColumns } }) {
  const lacksTimes = fields.some((field) => field.name === "returned" && !field.heading);
  return lacksTimes && usedColumns.length < headings.length ? [PLAN_NEEDS] : [];
}

/** @param {Draft} draft */
function understoodLayers({ layers }) {
  const summary = make("summary", {}, "The layers as they were understood");
  return layers
    ? [make("details", { id: "layers-details" }, summary, ...layers.details.map(block))]
    : [];
}
