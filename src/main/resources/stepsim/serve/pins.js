// Designs that were pinned, each set against the first.
/** @import { Difference, Figure, Tree } from "./types.js" */
/** @import { Estimate } from "./estimate.js" */
/** @import { Scenario, Version } from "./scenario.js" */
/** @import { Labels } from "./labels.js" */
import { valueInWords } from "./controls.js";
import { differences } from "./differences.js";
import { button, find, make, redraw, table } from "./dom.js";
import { goToField } from "./fields.js";
import { isOfTheStudy } from "./labels.js";
import { say } from "./messages.js";
import { asJson, ask, problemsOf, valuesIn } from "./server.js";
import { asList, withValue } from "./values.js";
import { goTo } from "./views.js";

const MOST_CHANGES_NAMED = 12;
const LONGEST_NAME = 60;

/** These keys belong to the decision, so they stay as they are when another design is opened. */
const OF_THE_DECISION = ["goal", "options", "costs"];

/**
 * @typedef {object} Pin
 * @property {string} [name]
 * @property {string} design in words
 * @property {Version} version
 * @property {Tree} [tree] the version's values, which are asked for if the pin lacks them
 * @property {Figure[]} figures
 */

export class Pins {
  /**
   * @param {Scenario} scenario
   * @param {Estimate} estimate
   * @param {Labels} labels
   */
  constructor(scenario, estimate, labels) {
    this.labels = labels;
    this.scenario = scenario;
    /** @type {Pin[]} */
    this.all = scenario.storage.read("pins") ?? [];
    this.asking = new AbortController();
    find("pin").addEventListener("click", async () => {
      await scenario.settle();
      if (estimate.whole) {
        const { design, figures } = estimate.whole;
        const tables = [scenario.files().layers, scenario.list].flatMap((file) =>
          file ? [file.name] : [],
        );
        await this.addAll([
          {
            design: [design, ...tables].join("; "),
            figures,
            version: scenario.version,
            tree: scenario.tree,
          },
        ]);
        goTo(find("pins"));
        find(`pin-${this.all.length - 1}-name`)?.focus({ preventScroll: true });
      }
    });
    this.show();
  }

  /**
   * A design that is pinned again keeps its name and its place, and so stays the reference.
   * @param {Pin[]} pins
   */
  addAll(pins) {
    const all = [...this.all];
    for (const pin of pins) {
      const place = all.findIndex(
        (old) => haveSameTables(old, pin) && this.changes(old, pin).length === 0,
      );
      all[place < 0 ? all.length : place] = {
        ...all[place],
        ...pin,
        name: pin.name ?? all[place]?.name,
      };
    }
    return this.keep(all);
  }

  /**
   * @param {Pin} pin
   * @param {Pin} reference
   */
  changes(pin, reference) {
    return differences(this.labels, pin.tree, reference.tree).filter(
      ([key]) => !OF_THE_DECISION.includes(key.split(".")[0]),
    );
  }

  /**
   * @param {Pin} pin
   * @param {Pin} reference
   */
  changesInWords(pin, reference) {
    const named = this.changes(pin, reference).map(
      ([key, value]) => `${this.labels.of(key, pin.tree) ?? key}: ${valueInWords(value)}`,
    );
    const tables = haveSameTables(pin, reference) ? [] : ["Another lot list or table of layers"];
    const more =
      named.length > MOST_CHANGES_NAMED ? [`and ${named.length - MOST_CHANGES_NAMED} more`] : [];
    return [...tables, ...named.slice(0, MOST_CHANGES_NAMED), ...more].join("; ");
  }

  /**
   * @param {Pin} pin
   * @param {Tree[]} added options
   */
  async open(pin, added = []) {
    await this.scenario.settle();
    const { tree, version } = this.scenario;
    const kept = OF_THE_DECISION.reduce(
      (all, key) => withValue(all, [key], tree?.[key] ?? all[key]),
      pin.tree,
    );
    const options = [...asList(kept.options), ...added];
    const wanted = withValue(kept, ["options"], options.length ? options : undefined);
    const { plan, log, logOptions } = version;
    await this.scenario.open({ ...pin.version, plan, log, logOptions, wanted });
  }

  /**
   * An option is a change to today's cell, so the scenario becomes the reference again.
   * @param {Pin} pin
   * @param {Pin} reference
   */
  async makeOption(pin, reference) {
    const changes = this.changes(pin, reference).filter(([key]) => !isOfTheStudy(key));
    const set = changes.flatMap(([key, value]) => this.setting(key, value, pin));
    if (!haveSameTables(pin, reference) || set.length === 0 || set.some(([, value]) => !value)) {
      say(
        "An option can only give inputs new values. This design has other files, leaves something out, or differs only in how it is studied.",
      );
      return;
    }
    const name =
      pin.name?.trim() || this.changesInWords(pin, reference).slice(0, LONGEST_NAME).trim();
    await this.open(reference, [{ name, set: Object.fromEntries(set) }]);
    say(
      `The scenario is the reference again, with “${name}” as an option. Give the option its price. Undo goes back.`,
    );
    goToField(`options.${asList(this.scenario.tree.options).length - 1}.price`);
  }

  /**
   * A key that the design leaves out has its default, unless a rival key replaces it.
   * @param {string} key
   * @param {Tree} value
   * @param {Pin} pin
   * @returns {[string, Tree][]}
   */
  setting(key, value, pin) {
    const steps = key.split(".");
    const section = this.labels.placeOf(steps.slice(0, -1).join("."), pin.tree);
    const groups = section?.input.kind === "Fields" ? section.input.rivals : [];
    const rivals = groups.find((group) => group.includes(steps[steps.length - 1])) ?? [];
    if (value === undefined && rivals.some((rival) => section?.value?.[rival] !== undefined)) {
      return [];
    }
    return [[key, value ?? this.labels.placeOf(key, pin.tree)?.field?.byDefault]];
  }

  /** @param {Pin[]} all */
  keep(all) {
    this.all = all;
    this.store();
    return this.show();
  }

  store() {
    this.scenario.storage.keepList("pins", this.all, (pin) => JSON.stringify(pin.version));
  }

  async show() {
    this.asking.abort();
    this.asking = new AbortController();
    const pins = this.all;
    find("pins").hidden = pins.length === 0;
    if (pins.length === 0) {
      return;
    }
    try {
      for (const pin of pins.filter((one) => !one.tree)) {
        pin.tree = await valuesIn(pin.version.yaml);
      }
      const files = { json: asJson({ designs: pins.map((pin) => pin.figures) }) };
      const answer = await ask("page/differences", { files, signal: this.asking.signal });
      if (answer) {
        redraw(find("pin-table"), [this.table(pins, answer.differences)]);
      }
    } catch (error) {
      find("pin-table").textContent = problemsOf(error)[0].message;
    }
  }

  /**
   * @param {Pin[]} pins
   * @param {Difference[][]} gaps from the reference
   */
  table(pins, gaps) {
    const labels = new Map(pins.flatMap((pin) => pin.figures.map((one) => [one.key, one.label])));
    const rows = pins.map((pin, index) => {
      const open = () => {
        say("The scenario is this design again. Undo goes back.");
        this.open(pin);
      };
      const makeOption = () => this.makeOption(pin, pins[0]);
      const remove = () => this.keep(pins.filter((other) => other !== pin));
      const refer = () => this.keep([pin, ...pins.filter((other) => other !== pin)]);
      const buttons = make(
        "div",
        {},
        button("Go back to it", open, { id: `pin-${index}-open` }),
        button("Remove", remove, { id: `pin-${index}-remove` }),
        index > 0 ? button("Make it the reference", refer, { id: `pin-${index}-refer` }) : "",
        index > 0 ? button("Make it an option", makeOption, { id: `pin-${index}-option` }) : "",
      );
      return [
        make(
          "span",
          {},
          this.nameField(pin, index),
          make("small", {}, pin.design),
          make("strong", {}, index > 0 ? this.changesInWords(pin, pins[0]) : "The reference"),
          buttons,
        ),
        ...[...labels.keys()].map((key) => cell(key, pin, index > 0 ? gaps[index] : [])),
      ];
    });
    return table([["Design", ...labels.values()], ...rows]);
  }

  /**
   * @param {Pin} pin
   * @param {number} index
   */
  nameField(pin, index) {
    const field = make("input", {
      id: `pin-${index}-name`,
      "aria-label": `Name of design ${index + 1}`,
      placeholder: "Give it a name",
    });
    field.value = pin.name ?? "";
    field.addEventListener("input", () => {
      pin.name = field.value;
      this.store();
    });
    return field;
  }
}

/**
 * @param {string} key
 * @param {Pin} pin
 * @param {Difference[]} gaps
 */
function cell(key, pin, gaps) {
  const figure = pin.figures.find((one) => one.key === key);
  const difference = gaps.find((one) => one.key === key);
  const lines = difference ? [difference.mean, difference.interval] : [];
  return make("span", {}, figure?.mean ?? "–", ...lines.map((line) => make("small", {}, line)));
}

/**
 * @param {Pin} one
 * @param {Pin} other
 */
function haveSameTables(one, other) {
  const tablesOf = (/** @type {Pin} */ pin) => [pin.version.list, pin.version.layers].join();
  return tablesOf(one) === tablesOf(other);
}
