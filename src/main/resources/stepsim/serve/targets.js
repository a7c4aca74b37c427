// The fields that a pasted column can fill, and the headings that mean them.
/** @import { Field, Tree } from "./types.js" */
/** @import { Column, Grid } from "./grid.js" */
import { fieldFor } from "./changes.js";
import { unitOf } from "./controls.js";
import { valueAt, withValue } from "./values.js";

const YES = /^(x|y|yes|true|1|✓|ja|wahr)$/i;
const NO = /^(n|no|false|0|nein|falsch)$/i;
const IN_BRACKETS = /[([]([^)\]]*)[)\]]/;
const TIME_UNIT =
  /[\s_/,]+(?:in[\s_]+)?(ms|s|secs?|seconds?|mins?|minutes?|h|hrs?|hours?|d|days?)(?=$|[\s_/])/i;
const CURRENCY = /^(eur|usd|€|\$|)$/i;

/** A shorter heading could be a part of almost any label. */
const SHORTEST_PART = 4;

/**
 * Something that a pasted column can fill.
 * @typedef {object} Target
 * @property {string} label
 * @property {string[]} names the other headings that mean it
 * @property {boolean} isTime
 * @property {(entry: Tree, cell: string) => Tree} fill
 */

/**
 * Gives the target whose own heading this is.
 * @param {string} heading
 * @param {Target[]} targets
 */
export function targetCalled(heading, targets) {
  const word = simple(partsOf(heading).name);
  return targets.find((one) => takesUnit(one, heading) && wordsOf(one).includes(word));
}

/**
 * Guesses the one target that shares words with the heading. The user must confirm it.
 * @param {string} heading
 * @param {Target[]} targets
 */
export function targetLike(heading, targets) {
  const word = simple(partsOf(heading).name);
  const isPart = (/** @type {string} */ part, /** @type {string} */ whole) =>
    part.length >= SHORTEST_PART && whole.includes(part);
  const alike = targets.filter(
    (one) =>
      takesUnit(one, heading) && wordsOf(one).some((own) => isPart(word, own) || isPart(own, word)),
  );
  return alike.length === 1 ? alike[0] : undefined;
}

/** @param {Target} target */
function wordsOf(target) {
  return [target.label, ...target.names].map(simple);
}

/**
 * A heading such as "Price (k€)" has a unit that would be lost, so no field takes its column.
 * @param {Target} target
 * @param {string} heading
 */
export function takesUnit(target, heading) {
  const { unit } = partsOf(heading);
  return target.isTime || unit === "%" || CURRENCY.test(unit);
}

/**
 * Gives the target that adds the heading's unit to each bare number.
 * @param {string} heading
 * @param {Target} target
 * @returns {Target}
 */
export function withUnitOf(heading, target) {
  const { unit } = partsOf(heading);
  const ending = CURRENCY.test(unit) ? "" : unit === "%" ? unit : ` ${unit}`;
  return {
    ...target,
    fill: (entry, cell) => target.fill(entry, /\d$/.test(cell) ? cell + ending : cell),
  };
}

/** @param {string} heading */
function partsOf(heading) {
  const found = IN_BRACKETS.exec(heading) ?? TIME_UNIT.exec(heading);
  return { name: heading.replace(found?.[0] ?? "", " "), unit: found?.[1].trim() ?? "" };
}

/** @param {string} words */
function simple(words) {
  return words.toLowerCase().replace(/[^\p{L}\d]/gu, "");
}

/**
 * @param {Column} column
 * @param {Grid} grid
 * @returns {Target[]}
 */
export function targetsOf({ field, parent }, grid) {
  if (field.input.kind === "Pairs") {
    return targetsOfChange(field, grid);
  }
  const path = [...parent, field.name];
  return [
    {
      label: field.label,
      names:
        field.name === "name" && parent.length === 0
          ? [grid.list.noun, `${grid.list.noun} name`]
          : [[field.name, ...parent.slice(1)].join(" on "), field.label.replace(" a ", " per ")],
      isTime: unitOf(field.input) !== "",
      fill: (entry, cell) => withValue(entry, path, valueOf(cell, field)),
    },
  ];
}

/**
 * An option's first change takes two columns: the key by its label, and the new value.
 * @param {Field} field
 * @param {Grid} grid
 * @returns {Target[]}
 */
function targetsOfChange(field, { form }) {
  const keys = [...form.labels.offered().values()].flat();
  const keyCalled = (/** @type {string} */ cell) =>
    keys.find((key) => simple(form.labels.of(key) ?? "") === simple(cell)) ??
    keys.find((key) => simple(form.labels.of(key) ?? "") === simple(`${cell} of all steppers`)) ??
    cell;
  const fillValue = (/** @type {Tree} */ entry, /** @type {string} */ cell) => {
    const key = Object.keys(valueAt(entry, [field.name]) ?? {})[0];
    return key
      ? withValue(entry, [field.name, key], valueOf(cell, fieldFor(form, key)) ?? "")
      : entry;
  };
  return [
    {
      label: field.label,
      names: ["change", "changes"],
      isTime: false,
      fill: (entry, cell) =>
        withValue(entry, [field.name], cell ? { [keyCalled(cell)]: "" } : undefined),
    },
    { label: "New value", names: ["to", "value"], isTime: false, fill: fillValue },
  ];
}

/**
 * @param {string} cell
 * @param {Field} field
 */
function valueOf(cell, { input, name }) {
  if (input.kind === "Flag" && (YES.test(cell) || NO.test(cell))) {
    return YES.test(cell) ? "true" : undefined;
  }
  if (cell && input.kind === "Several") {
    return cell.split(name === "steppers" ? /[\s,;|]+/ : /\s*[,;|]\s*/);
  }
  return cell || undefined;
}
