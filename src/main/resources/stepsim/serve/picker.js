// A list from which a key of the scenario is picked by its label.
/** @import { Labels } from "./labels.js" */
import { make } from "./dom.js";

/**
 * The list is filled only when it is used, since it follows the scenario and can be long.
 * @param {Labels} labels
 * @param {string} chosen a key, or nothing
 * @param {string} none what the list shows while no key is picked
 * @param {Record<string, string>} attributes
 */
export function keyPicker(labels, chosen, none, attributes) {
  const picker = make("select", { class: "picker", ...attributes });
  const option = (/** @type {string} */ key) =>
    new Option(key ? (labels.of(key) ?? key) : none, key);
  const fill = (/** @type {Map<string, string[]>} */ groups, /** @type {string} */ key) => {
    const isListed = [...groups.values()].some((keys) => keys.includes(key));
    picker.replaceChildren(
      ...[...new Set(["", isListed ? "" : key])].map(option),
      ...[...groups].map(([label, keys]) => make("optgroup", { label }, ...keys.map(option))),
    );
    picker.value = key;
  };
  let filledFor = "";
  const fillWhole = () => {
    if (filledFor !== labels.scenario.signature()) {
      filledFor = labels.scenario.signature();
      fill(labels.offered(), picker.value);
    }
  };
  fill(new Map(), chosen);
  picker.addEventListener("focus", fillWhole);
  picker.addEventListener("pointerdown", fillWhole);
  return picker;
}
