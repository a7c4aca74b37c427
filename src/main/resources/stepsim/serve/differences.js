// Finds the keys in which two designs differ.
/** @import { Labels } from "./labels.js" */
/** @import { Tree } from "./types.js" */
import { isTime } from "./controls.js";

/**
 * Gives each key whose value differs, with the design's value, which is undefined if it has none.
 * A time, and a list with other entries, count as one value.
 * @param {Labels} labels
 * @param {Tree} design
 * @param {Tree} reference
 * @returns {[string, Tree][]}
 */
export function differences(labels, design, reference, key = "") {
  if (JSON.stringify(design) === JSON.stringify(reference)) {
    return [];
  }
  const input = key ? labels.placeOf(key)?.input : labels.keys;
  const isSection =
    input &&
    ["Fields", "ByName"].includes(input.kind) &&
    !isTime(input) &&
    [design, reference].every((one) => typeof one !== "string");
  if (!isSection && !haveSameEntries(design, reference)) {
    return [[key, design]];
  }
  return Object.keys({ ...reference, ...design }).flatMap((step) =>
    differences(labels, design?.[step], reference?.[step], key ? `${key}.${step}` : step),
  );
}

/**
 * @param {Tree} one
 * @param {Tree} other
 */
function haveSameEntries(one, other) {
  const hasEntries = (/** @type {Tree} */ list) =>
    Array.isArray(list) && typeof list[0] === "object";
  return hasEntries(one) && hasEntries(other) && one.length === other.length;
}
