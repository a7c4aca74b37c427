// Finds the field of a key among the parts of the form.
import { all, find } from "./dom.js";
import { dotted } from "./values.js";
import { goTo } from "./views.js";

/**
 * Puts the keyboard's focus on a key's field, or on the nearest that the form has.
 * @param {string} key as in steppers.0.ports
 */
export function goToField(key) {
  showEditor("form");
  goTo(fieldOf(dotted(key).replace(".*.", ".0.")));
}

/** @param {"form" | "yaml"} editor */
export function showEditor(editor) {
  for (const name of ["form", "yaml"]) {
    find(name).hidden = name !== editor;
    find(`show-${name}`).setAttribute("aria-pressed", String(name === editor));
  }
}

/**
 * @param {string} key
 * @returns {HTMLElement | null}
 */
export function fieldOf(key) {
  const field = all(`[data-key="${CSS.escape(key)}"]`)[0];
  return field ?? (key.includes(".") ? fieldOf(key.slice(0, key.lastIndexOf("."))) : null);
}
