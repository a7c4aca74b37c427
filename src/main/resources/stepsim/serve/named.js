// The part of the form for values by name, such as a layer's times by stage.
/** @import { ByName, Field, Path, Tree } from "./types.js" */
/** @import { Form } from "./form.js" */
import { idOf } from "./controls.js";
import { button, make } from "./dom.js";
import { asList, valueAt, withValue } from "./values.js";

/**
 * Makes a field for each name that has a value, and a list from which to add another name.
 * @param {Form} form
 * @param {Field} field
 * @param {Path} path
 * @returns {HTMLElement}
 */
export function fieldsByName(form, field, path) {
  const input = /** @type {ByName} */ (field.input).value;
  const given = form.value(path);
  const names = given && typeof given === "object" ? Object.keys(given) : [];
  const set = (/** @type {string} */ name, /** @type {Tree} */ value) =>
    form.rebuild((tree) => withValue(tree, [...path, name], value));

  const fields = names.map((name) => {
    const made = form.field({ ...field, name, label: name, input }, path);
    const attributes = { id: `${idOf([...path, name])}-remove`, "aria-label": `Remove ${name}` };
    const remove = button("✕", () => set(name, undefined), attributes);
    made.querySelector(":scope > legend, :scope > .choice")?.append(remove);
    return made;
  });

  const isByKind = input.kind === "ByName";
  const starts = isByKind ? namedKinds(form) : stageTimes(form, path);
  const free = [...starts.keys()].filter((name) => !names.includes(name));
  const words = isByKind ? "Add a kind of tool…" : "Add a stage…";
  const options = [new Option(words, ""), ...free.map((name) => new Option(name, name))];
  const adder = make("select", { id: `${idOf(path)}-add`, "aria-label": words }, ...options);
  adder.addEventListener("change", () => set(adder.value, starts.get(adder.value)));
  adder.hidden = free.length === 0;
  const advice =
    isByKind && starts.size === 0
      ? [make("p", { class: "note" }, "Give a kind of tool a name first.")]
      : [];
  return make("div", { class: "fields named" }, ...fields, adder, ...advice);
}

/**
 * Gives each kind of tool that has a name, with no times yet.
 * @param {Form} form
 * @returns {Map<string, Tree>}
 */
function namedKinds(form) {
  const names = asList(form.value(["steppers"])).map((kind) => valueAt(kind, ["name"]));
  return new Map(names.filter(Boolean).map((name) => [name, {}]));
}

/**
 * Gives each stage with its own time, from which a layer's time starts.
 * @param {Form} form
 * @param {Path} path of the times, which ends in a kind's name if they hold for that kind alone
 * @returns {Map<string, Tree>}
 */
function stageTimes(form, path) {
  const kinds = asList(form.value(["steppers"])).filter(
    (kind) => path.at(-2) !== "times-on" || valueAt(kind, ["name"]) === path.at(-1),
  );
  const times = new Map();
  for (const stage of kinds.flatMap((kind) => asList(valueAt(kind, ["stages"])))) {
    const name = valueAt(stage, ["name"]);
    if (name && !times.has(name)) {
      times.set(name, valueAt(stage, ["time"]) ?? "1");
    }
  }
  return times;
}
