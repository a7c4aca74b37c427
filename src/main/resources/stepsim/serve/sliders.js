// The controls of "What if". They change the scenario itself, for every kind of stepper.
/** @import { Draft, Fields, Line, Path, Tree } from "./types.js" */
/** @import { Scenario } from "./scenario.js" */
import { RULES } from "./controls.js";
import { all, control, find } from "./dom.js";
import { SUPPLIES, withoutSupply } from "./layers.js";
import { minutesOf } from "./times.js";
import { asList, isOn, valueAt, withValue } from "./values.js";

const SLIDING_PAUSE = 60;
const USUAL_SHIFT = "12 h";
const USUAL_SUPPLY = { "per-shift": "100", "per-hour": "10", "per-week": "1000", saturate: "true" };
const UNITS = new Map([
  ["per-shift", "a shift"],
  ["per-hour", "an hour"],
  ["per-week", "a week"],
]);

export class Sliders {
  /**
   * @param {Scenario} scenario
   * @param {Fields} keys
   */
  constructor(scenario, keys) {
    this.scenario = scenario;
    /** What each kind of supply last was, for a return to it. @type {Record<string, string>} */
    this.supplies = { ...USUAL_SUPPLY };

    const rules = wordsAt(keys, ["dispatch"]);
    find("dispatch").append(...rules.map((rule) => new Option(RULES.get(rule) ?? rule, rule)));
    const objectives = wordsAt(keys, ["scheduler", "objective"]);
    find("objective").append(...objectives.map((name) => new Option(name, name)));

    this.onEdit("ports", (tree, value) => forEachKind(tree, ["ports"], value));
    this.onEdit("side-places", (tree, value) =>
      forEachKind(tree, ["side-buffer", "places"], value),
    );
    this.onEdit("yield", (tree, value) => withOnly(tree, "yield", `${value}%`, ["wafers"]));
    this.onEdit("supply", (tree, value) => withValue(tree, ["lots", supplyOf(tree)], value));
    this.onEdit("supply-kind", (tree, kind) =>
      kind === "layers"
        ? withoutSupply(tree)
        : withOnly(tree, kind, sameRate(tree, kind) ?? this.supplies[kind], [...SUPPLIES, "file"]),
    );
    this.onEdit("dispatch", (tree, rule) => this.withRule(tree, rule));
    this.onEdit("objective", (tree, name) => withValue(tree, ["scheduler", "objective"], name));
    scenario.listen((draft) => this.show(draft));
  }

  /**
   * @param {string} id
   * @param {(tree: Tree, value: string) => Tree} change
   */
  onEdit(id, change) {
    const input = control(id);
    input.addEventListener(input.type === "range" ? "input" : "change", async () => {
      const value = input.value;
      await this.scenario.editValues((tree) => change(tree, value), id, SLIDING_PAUSE);
      this.showValues(this.scenario.tree);
    });
  }

  /**
   * Dispatching makes no plans to revise, so replanning rests until the plans are back.
   * @param {Tree} tree
   * @param {string} rule
   */
  withRule(tree, rule) {
    const replan = ["shifts", "replan"];
    const { storage, version } = this.scenario;
    const replans =
      isOn(valueAt(tree, replan)) || storage.read("replanning rests") === version.name;
    const changed = withValue(tree, ["dispatch"], rule === "none" ? undefined : rule);
    if (!replans || valueAt(tree, replan) === undefined) {
      return changed;
    }
    storage.keep("replanning rests", rule === "none" ? null : version.name);
    return withValue(changed, replan, String(rule === "none"));
  }

  /** @param {Draft} draft */
  show({ tree }) {
    find("sliders").inert = tree === null;
    if (tree !== null) {
      this.showValues(tree);
    }
  }

  /** @param {Tree} tree */
  showValues(tree) {
    showEachKind("ports", tree, ["ports"], "4");
    showEachKind("side-places", tree, ["side-buffer", "places"], "0");
    const isListed = Boolean(this.scenario.list);
    const kind = isListed || valueAt(tree, ["lots", "file"]) ? "listed" : supplyOf(tree);
    this.showSupply(kind, valueAt(tree, ["lots", kind]));
    const share = valueAt(tree, ["lots", "yield"]);
    const percent = parseFloat(share ?? "1") * (String(share).endsWith("%") ? 1 : 100);
    const wafers = `${valueAt(tree, ["lots", "wafers"]) ?? 25} wafers`;
    show(
      "yield",
      percent,
      isListed ? "as listed" : share ? `${Number(percent.toPrecision(6))}%` : wafers,
    );
    control("yield").disabled = isListed;
    all("#supply-kind [value=layers]")[0].toggleAttribute("disabled", !tree.layers);
    control("dispatch").value = valueAt(tree, ["dispatch"]) ?? "none";
    control("objective").value = valueAt(tree, ["scheduler", "objective"]) ?? "makespan";
  }

  /**
   * @param {string} kind
   * @param {string | undefined} amount
   */
  showSupply(kind, amount) {
    const slider = control("supply");
    const hasRate = kind.startsWith("per-") && Number(amount) > 0;
    control("supply-kind").value = kind;
    control("supply-kind").disabled = Boolean(this.scenario.list);
    slider.disabled = !hasRate;
    if (hasRate && amount) {
      this.supplies[kind] = amount;
    }
    // Its scale must not change under the hand that moves it.
    if (hasRate && document.activeElement !== slider) {
      slider.step = kind === "per-hour" && Number(amount) < 30 ? "0.1" : "1";
      slider.min = slider.step;
      slider.max = String(Math.ceil(2 * Number(amount)));
    }
    show(
      "supply",
      Number(amount),
      hasRate ? `${amount} ${UNITS.get(kind)}` : kind === "layers" ? "by the layers" : "",
    );
  }
}

/**
 * @param {string} id
 * @param {number} position
 * @param {string} words
 */
function show(id, position, words) {
  const slider = control(id);
  slider.value = Number.isNaN(position) ? slider.max : String(position);
  slider.setAttribute("aria-valuetext", words);
  find(`${id}-value`).textContent = words;
}

/**
 * @param {string} id
 * @param {Tree} tree
 * @param {Path} path inside a stepper
 * @param {string} byDefault
 */
function showEachKind(id, tree, path, byDefault) {
  const values = asList(tree?.steppers).map((kind) => valueAt(kind, path) ?? byDefault);
  control(id).max = String(Math.max(Number(control(id).max), Number(values[0]) || 0));
  show(id, Number(values[0]), [...new Set(values)].join(" or "));
}

/**
 * @param {Tree} tree
 * @param {Path} path inside a stepper
 * @param {string} value
 */
function forEachKind(tree, path, value) {
  const kinds = asList(tree.steppers).map((kind) => withValue(kind, path, value));
  return withValue(tree, ["steppers"], kinds);
}

/**
 * Sets a key of the lots in place of its rivals.
 * @param {Tree} tree
 * @param {string} key
 * @param {string} value
 * @param {string[]} rivals
 */
function withOnly(tree, key, value, rivals) {
  const others = rivals.filter((rival) => rival !== key);
  const changed = withValue(tree, ["lots", key], value);
  return others.reduce((left, rival) => withValue(left, ["lots", rival], undefined), changed);
}

/**
 * Returns the scenario's lots for the time of another kind of supply, if both have a rate.
 * @param {Tree} tree
 * @param {string} kind
 */
function sameRate(tree, kind) {
  /** @type {Record<string, number>} */
  const hours = {
    "per-hour": 1,
    "per-shift": minutesOf(valueAt(tree, ["shifts", "length"]) ?? USUAL_SHIFT) / 60,
    "per-week": 7 * 24,
  };
  const old = supplyOf(tree);
  const lots = (Number(valueAt(tree, ["lots", old])) * hours[kind]) / hours[old];
  const rounded = kind === "per-shift" ? Math.max(1, Math.round(lots)) : lots;
  return Number.isFinite(lots) ? String(Number(rounded.toPrecision(6))) : undefined;
}

/** @param {Tree} tree */
function supplyOf(tree) {
  const given = SUPPLIES.find((kind) => valueAt(tree, ["lots", kind]) !== undefined);
  return given ?? (valueAt(tree, ["layers"]) ? "layers" : SUPPLIES[0]);
}

/**
 * @param {Fields} keys
 * @param {string[]} path
 * @returns {string[]}
 */
function wordsAt(keys, [name, ...rest]) {
  const input = keys.fields.find((field) => field.name === name)?.input;
  return rest.length
    ? wordsAt(/** @type {Fields} */ (input), rest)
    : /** @type {Line} */ (input).words;
}
