// Calls each key of a scenario by its declared label, with the names of its tool, stage or layer.
/** @import { Field, Fields, FormInput, Tree } from "./types.js" */
/** @import { Scenario } from "./scenario.js" */
import { isSingle, isTime } from "./controls.js";
import { asList, dotted, valueAt } from "./values.js";

/** A list of keys with more layers would be too long to pick from. */
const MOST_ENTRIES_OFFERED = 200;

/** What an entry is called, where that is not the singular of its list's key. */
const NOUNS = new Map([
  ["steppers", "kind"],
  ["demand", "step"],
  ["maintenance", "stop"],
  ["qualified", "share"],
]);

/** These say how a study is run or judged, so no design differs in them. */
const OF_THE_STUDY =
  /^(format|name|goal|options|costs|tables|start|replications|seed|tolerance|shifts\.(count|warm-up))(\.|$)/;

/** The labels inside these sections say enough by themselves. */
const OF_THE_TOP = /^(lots|shifts|goal|scheduler|stocker|masks|transport|tables|costs)$/;

/**
 * How far a walk along a key has come.
 * @typedef {object} Place
 * @property {FormInput} input
 * @property {Tree} value
 * @property {string[]} words the labels on the way
 * @property {string[]} owners the names of the entries on the way
 * @property {Field} [field] the last on the way
 */

/** @param {string} list its key */
export function nounOf(list) {
  return NOUNS.get(list) ?? list.replace(/s$/, "");
}

/** @param {string} key */
export function isOfTheStudy(key) {
  return OF_THE_STUDY.test(key);
}

export class Labels {
  /**
   * @param {Fields} keys
   * @param {Scenario} scenario
   */
  constructor(keys, scenario) {
    this.keys = keys;
    this.scenario = scenario;
  }

  /** The scenario's values, with the names of the layers even where they stand in a table. */
  get tree() {
    const { tree, draft } = this.scenario;
    return typeof tree?.layers === "string" ? { ...tree, layers: draft?.layers?.names } : tree;
  }

  /**
   * Gives nothing for what is no key.
   * @param {string} key as in steppers.0.stages.coat.chambers
   * @returns {Place | undefined}
   */
  placeOf(key, tree = this.tree) {
    const steps = dotted(key).split(".");
    /** @type {Place | undefined} */
    let place = { input: this.keys, value: tree, words: [], owners: [] };
    while (place && steps.length > 0) {
      place = stepFrom(place, steps);
    }
    return place;
  }

  /**
   * As in "Chambers of coat on old".
   * @param {string} key
   */
  of(key, tree = this.tree) {
    const place = this.placeOf(key, tree);
    if (!place) {
      return undefined;
    }
    const [first, ...rest] = place.words;
    const own = first && [first, ...rest.map((words) => words.toLowerCase())].join(", ");
    const owners = [...place.owners].reverse().join(" on ");
    return [own, owners].filter(Boolean).join(" of ") || "Steppers";
  }

  /**
   * The keys that a study could vary, by the heading of their group.
   * @returns {Map<string, string[]>}
   */
  offered() {
    const groups = new Map();
    const keys = keysIn(this.keys, this.tree, "").filter((key) => !isOfTheStudy(key));
    for (const key of new Set(keys)) {
      const owners = [...(this.placeOf(key)?.owners ?? [])].reverse().join(" on ");
      const section = key.includes(".") ? this.of(key.split(".")[0]) : "The cell";
      const group = owners ? `${section}: ${owners}` : section;
      groups.set(group, [...(groups.get(group) ?? []), key]);
    }
    return groups;
  }
}

/**
 * Takes the next step off the list, or several where a name has dots of its own.
 * @param {Place} place
 * @param {string[]} steps
 * @returns {Place | undefined}
 */
function stepFrom(place, steps) {
  const { input, value, words, field } = place;
  if (input.kind === "Several") {
    return input.entry.kind === "Fields"
      ? entryOf(place, input.entry, steps)
      : itemOf(place, steps);
  }
  const step = steps.shift() ?? "";
  if (input.kind === "ByName") {
    return namedOf(place, input.value, step);
  }
  const next = input.kind === "Fields" && input.fields.find((one) => one.name === step);
  if (!next) {
    return input.kind === "Pairs" ? place : undefined;
  }
  const kept =
    words.length === 1 && place.owners.length === 0 && field?.name.match(OF_THE_TOP) ? [] : words;
  const inner = valueAt(value, [step]);
  return { ...place, input: next.input, value: inner, words: [...kept, next.label], field: next };
}

/**
 * A name is that of a stage, unless further names follow, as they do for a kind of stepper.
 * @param {Place} place of values by name
 * @param {FormInput} input of one value
 * @param {string} name
 * @returns {Place}
 */
function namedOf(place, input, name) {
  const label = `${place.words.at(-1)} ${input.kind === "ByName" ? "" : "at "}${name}`;
  return {
    ...place,
    input,
    value: valueAt(place.value, [name]),
    words: [...place.words.slice(0, -1), label],
  };
}

/**
 * @param {Place} place
 * @param {string[]} steps
 */
function itemOf(place, steps) {
  return /^\d+$/.test(steps.shift() ?? "") ? place : undefined;
}

/**
 * @param {Place} place of a list
 * @param {Fields} keys of its entries
 * @param {string[]} steps
 * @returns {Place | undefined}
 */
function entryOf(place, keys, steps) {
  const entries = asList(place.value);
  const list = place.field?.name ?? "";
  const rest = `${steps.join(".")}.`;
  const withDots = entries.find(
    (one) => one?.name?.includes?.(".") && rest.startsWith(`${one.name}.`),
  );
  const step = steps.splice(0, withDots?.name.split(".").length ?? 1).join(".");
  const isNumber = /^\d+$/.test(step);
  const entry = isNumber ? entries[Number(step)] : entries.find((one) => isCalled(one, step));
  // A file such as layers.csv looks like a key at first.
  if (!entry && !isNumber && steps.length === 0) {
    return undefined;
  }
  const owner = ownerOf(list, entries, entry ?? {}, step);
  const owners = [...place.owners, owner].filter(Boolean);
  return { ...place, input: keys, value: entry ?? entries[0], words: [], owners };
}

/**
 * @param {Tree} entry
 * @param {string} step
 */
function isCalled(entry, step) {
  return entry?.name === step || `${entry?.product}/${entry?.name}` === step;
}

/**
 * The only kind of stepper needs no name.
 * @param {string} list
 * @param {Tree[]} entries
 * @param {Tree} entry
 * @param {string} step
 */
function ownerOf(list, entries, entry, step) {
  if (step === "*") {
    return `all ${list}`;
  }
  if (list === "steppers" && entries.length <= 1) {
    return "";
  }
  const name = /^\d+$/.test(step) ? entry.name : step;
  if (!name) {
    return `${nounOf(list)} ${Number(step) + 1}`;
  }
  return list === "steppers" || list === "stages" ? name : `${nounOf(list)} ${name}`;
}

/**
 * @param {Fields} keys
 * @param {Tree} tree
 * @param {string} prefix
 * @param {string[]} stages the names of all stages
 * @returns {string[]}
 */
function keysIn(keys, tree, prefix, stages = stageNames(tree)) {
  const isCrowded = /^scheduler|stages\./.test(prefix);
  return keys.fields.flatMap(({ name, input, common }) => {
    const [key, value] = [prefix + name, valueAt(tree, [name])];
    const isName = /^(names?|product|file)$/.test(name) && prefix !== "scheduler.";
    if (isName || (isCrowded && !common && value === undefined)) {
      return [];
    }
    if (isSingle(input) || isTime(input)) {
      return [key];
    }
    return keysInside(input, value, key, stages);
  });
}

/**
 * @param {FormInput} input
 * @param {Tree} value
 * @param {string} key
 * @param {string[]} stages
 * @returns {string[]}
 */
function keysInside(input, value, key, stages) {
  if (input.kind === "ByName") {
    return input.value.kind === "ByName" ? [] : stages.map((stage) => `${key}.${stage}`);
  }
  if (input.kind !== "Several") {
    return keysIn(/** @type {Fields} */ (input), value, `${key}.`, stages);
  }
  const keys = /** @type {Fields} */ (input.entry);
  const entries = asList(value).filter((one) => typeof one === "object");
  const inner = entries
    .slice(0, MOST_ENTRIES_OFFERED)
    .flatMap((one, index) => keysIn(keys, one, `${key}.${stepTo(entries, index)}.`, stages));
  const ofAll =
    key === "steppers" && entries.length > 1 ? keysIn(keys, entries[0], "steppers.*.") : [];
  return [...(input.brief?.kind === "Line" ? [key] : []), ...ofAll, ...inner];
}

/**
 * An entry goes by its name where that can stand in a key, since a name outlasts a new order.
 * @param {Tree[]} entries
 * @param {number} index
 */
function stepTo(entries, index) {
  const { name, product } = entries[index];
  if (typeof name !== "string" || /^\d+$|[=*]/.test(name)) {
    return index;
  }
  const isShared = entries.filter((one) => one.name === name).length > 1;
  return isShared && product ? `${product}/${name}` : name;
}

/**
 * @param {Tree} tree of a scenario
 * @returns {string[]}
 */
export function stageNames(tree) {
  const stages = asList(valueAt(tree, ["steppers"])).flatMap((kind) => asList(kind?.stages));
  return [...new Set(stages.map((stage) => stage?.name))].filter(
    (name) => typeof name === "string",
  );
}
