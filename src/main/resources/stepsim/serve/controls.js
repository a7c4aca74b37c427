// The form's controls for single values.
/** @import { Field, FormInput, Path, Tree } from "./types.js" */
import { make } from "./dom.js";
import { asList, isOn } from "./values.js";

/** A rule that is not here is shown by its name alone. */
export const RULES = new Map([
  ["none", "by a plan for each shift"],
  ["fifo", "as they come, the oldest first (fifo)"],
  ["edd", "as they come, the earliest due first (edd)"],
  ["shortest", "as they come, the shortest first (shortest)"],
  ["same-mask", "as they come, mask by mask (same-mask)"],
  ["same-setup", "as they come, family by family (same-setup)"],
  ["auto", "as they come, looking ahead (auto)"],
]);

/** @param {Path} path */
export function idOf(path) {
  return `key-${path.join(".")}`;
}

/**
 * Whether one control will do for it.
 * @param {FormInput} input
 * @returns {boolean}
 */
export function isSingle(input) {
  if (input.kind === "Several") {
    return isSingle(input.entry);
  }
  return input.kind !== "Fields" && input.kind !== "ByName";
}

/** @param {FormInput} input */
export function isTime(input) {
  return (
    input.kind === "Fields" &&
    input.brief !== null &&
    input.rivals[0]?.length === input.fields.length
  );
}

/**
 * Gives the unit of a bare number, if it has one.
 * @param {FormInput} input
 */
export function unitOf(input) {
  const single = input.kind === "Fields" && isTime(input) ? input.brief : input;
  return single?.kind === "Line" ? single.unit : "";
}

/**
 * @param {Field} field
 * @param {Path} path
 * @param {Tree} value
 * @param {(value: Tree) => void} onEdit gets undefined for an empty one
 */
export function controlFor(field, path, value, onEdit) {
  const input = field.input;
  const attributes = {
    id: idOf(path),
    title: `${field.label}: ${field.help} ${hintOf(input)}`.trim(),
  };
  if (input.kind === "Flag") {
    const box = make("input", { ...attributes, type: "checkbox" });
    box.checked = isOn(value);
    box.addEventListener("input", () => onEdit(box.checked ? "true" : undefined));
    return box;
  }
  if (input.kind === "Line" && !input.hint) {
    const chosen = textOf(value) || field.byDefault;
    const inWords =
      field.name === "dispatch" ? (/** @type {string} */ rule) => RULES.get(rule) : undefined;
    const list = choice(input.words, chosen, attributes, inWords);
    list.addEventListener("change", () => onEdit(list.value || undefined));
    return list;
  }
  const placeholder =
    field.byDefault || (field.help.startsWith("[") ? field.help.slice(1, -1) : "");
  const line = make("input", { ...attributes, placeholder, autocomplete: "off" });
  line.value = textOf(value);
  // The unit stands in the field for as long as the user has typed none.
  const showUnit = () =>
    (line.dataset.unit = /^[\d.]*$/.test(line.value || placeholder) ? unitOf(input) : "");
  showUnit();
  line.addEventListener("input", () => {
    showUnit();
    onEdit(parsed(line.value.trim(), input));
  });
  return line;
}

/** @param {FormInput} input */
function hintOf(input) {
  if (input.kind === "Pairs") {
    return "These are the columns that you picked above.";
  }
  if (input.kind === "Several") {
    return "Put a comma and a space between them.";
  }
  return input.kind === "Line" && input.hint && input.hint !== "Any text"
    ? `${[input.hint, ...input.words].join(", or ")}.`
    : "";
}

/**
 * A word that is none of the choices is shown too, so that its problem makes sense.
 * @param {string[]} words
 * @param {string} chosen
 * @param {Record<string, string>} attributes
 * @param {(word: string) => string | undefined} [inWords]
 */
export function choice(words, chosen, attributes, inWords) {
  const options = [...new Set([...words, chosen])].map(
    (word) => new Option(inWords?.(word) ?? word, word),
  );
  const list = make("select", attributes, ...options);
  list.value = chosen;
  return list;
}

/**
 * @param {Tree} value
 * @returns {string}
 */
export function textOf(value) {
  if (value && typeof value === "object" && !Array.isArray(value)) {
    return pairsOf(value, "").join(", ");
  }
  return typeof value === "string" ? value : asList(value).map(textOf).join(", ");
}

/**
 * A key inside another is joined to it with a dot.
 * @param {Tree} keys
 * @param {string} prefix
 * @returns {string[]}
 */
function pairsOf(keys, prefix) {
  return Object.entries(keys).flatMap(([key, inner]) => {
    if (Array.isArray(inner)) {
      return [`${prefix}${key}=[${textOf(inner)}]`];
    }
    const isSection = inner && typeof inner === "object";
    return isSection ? pairsOf(inner, `${prefix}${key}.`) : [`${prefix}${key}=${textOf(inner)}`];
  });
}

/**
 * @param {string} item such as a=1 or b=[x, y]
 * @returns {[string, Tree]}
 */
function pairIn(item) {
  const [key, value = ""] = item.split(/\s*=\s*(.*)/, 2);
  const list = /^\[(.*)]$/.exec(value);
  return [key, list ? list[1].split(",").map((entry) => entry.trim()) : value];
}

/**
 * Items end at a comma with a space after it, so that 1,5 is refused rather than read as two.
 * @param {string} text
 * @param {FormInput} input
 */
function parsed(text, input) {
  if (!text) {
    return undefined;
  }
  const items = text.split(/,\s+(?![^[]*])/).map((item) => item.trim());
  if (input.kind === "Pairs") {
    return Object.fromEntries(items.map(pairIn));
  }
  return input.kind === "Several" ? items : text;
}

/**
 * Says a value briefly. A list of entries is said by their names, levels or number.
 * @param {Tree} value
 */
export function valueInWords(value) {
  if (Array.isArray(value) && typeof value[0] === "object") {
    const names = value.map((entry) => entry.name ?? entry.level);
    return names.every(Boolean) ? names.join(", ") : `${value.length} of them`;
  }
  return value === undefined ? "not set" : textOf(value).replace(/=|(?<=[a-z])\.(?=[a-z])/g, " ");
}
