// Reads and changes a scenario's values by their path, as in ["steppers", 0, "ports"].
/** @import { Path, Tree } from "./types.js" */

/**
 * @param {Tree} tree
 * @param {Path} path
 * @returns {Tree}
 */
export function valueAt(tree, path) {
  let value = tree;
  path.forEach((step, index) => {
    const parent = value === undefined ? undefined : holder(value, step, path[index - 1]);
    value = parent && Object.hasOwn(parent, step) ? parent[step] : undefined;
  });
  return value;
}

/**
 * A changed copy. With undefined the value is removed, and so is a section that it leaves empty.
 * @param {Tree} tree
 * @param {Path} path
 * @param {Tree} value
 * @returns {Tree}
 */
export function withValue(tree, path, value, depth = 0) {
  if (depth === path.length) {
    return value;
  }
  const step = path[depth];
  const parent = holder(tree, step, path[depth - 1]);
  const child = withValue(parent[step], path, value, depth + 1);
  const copy = Array.isArray(parent) ? [...parent] : { ...parent };
  // A key that is emptied keeps its place, for when it is typed again.
  copy[step] = Array.isArray(copy) ? (child ?? {}) : child;
  const isEmpty = Object.values(copy).every((inner) => inner === undefined);
  return isEmpty && depth > 0 ? undefined : copy;
}

/**
 * A single entry need not be written as a list.
 * @param {Tree} value
 * @returns {Tree[]}
 */
export function asList(value) {
  return value === undefined ? [] : Array.isArray(value) ? value : [value];
}

/** @param {Tree} value */
export function isOn(value) {
  return /^(true|yes|on)$/i.test(value ?? "");
}

/**
 * A value as the list or the section that a step expects.
 * @param {Tree} value
 * @param {string | number} step
 * @param {string | number} name of the value
 */
function holder(value, step, name) {
  if (typeof step === "number") {
    return asList(value);
  }
  if (typeof value === "string" && name === "scheduler") {
    return { name: value };
  }
  return value && typeof value === "object" && !Array.isArray(value) ? value : {};
}

/**
 * Writes a key's positions with dots, so that steppers[0].ports becomes steppers.0.ports.
 * @param {string} key
 */
export function dotted(key) {
  return key.replace(/\[(\d+)]/g, ".$1");
}
