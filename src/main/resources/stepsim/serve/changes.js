// The part of the form for what an option changes: keys that are picked by label, with their values.
/** @import { Field, Path, Tree } from "./types.js" */
/** @import { Form } from "./form.js" */
import { controlFor, idOf, isSingle, isTime, textOf } from "./controls.js";
import { make } from "./dom.js";
import { keyPicker } from "./picker.js";
import { withValue } from "./values.js";

/**
 * @param {Form} form
 * @param {Path} path
 */
export function changesAt(form, path) {
  const given = form.value(path);
  const keys = given && typeof given === "object" ? Object.keys(given) : [];
  const lines = [...keys, ""].map((key, index) => {
    const none = key ? "Remove this change" : index > 0 ? "And also…" : "Pick what changes…";
    const attributes = { id: `${idOf(path)}-${index}`, "aria-label": "What it changes" };
    const picker = keyPicker(form.labels, key, none, attributes);
    picker.addEventListener("change", () => {
      const entries = Object.entries(form.value(path) ?? {});
      entries.splice(index, 1, ...(picker.value ? [firstChange(form, picker.value)] : []));
      form.rebuild((tree) =>
        withValue(tree, path, entries.length ? Object.fromEntries(entries) : undefined),
      );
    });
    return make(
      "div",
      { class: "change" },
      picker,
      ...(key ? ["to", newValue(form, path, key)] : []),
    );
  });
  return make("div", { class: "field", "data-key": path.join(".") }, ...lines);
}

/**
 * A change starts from today's value, which shows the user how such a value is written.
 * @param {Form} form
 * @param {string} key
 * @returns {[string, Tree]}
 */
function firstChange(form, key) {
  const place = form.labels.placeOf(key);
  const today = place?.value ?? place?.field?.byDefault ?? "";
  return [key, typeof today === "string" || Array.isArray(today) ? today : ""];
}

/**
 * @param {Form} form
 * @param {Path} path
 * @param {string} key
 */
function newValue(form, path, key) {
  const value = form.value([...path, key]);
  const field = fieldFor(form, key);
  const isSection =
    typeof value === "object" && asItems(value).some((one) => typeof one === "object");
  if (isSection) {
    return make("span", { class: "note" }, textOf(value));
  }
  const ifEmpty = field.input.kind === "Flag" ? "false" : "";
  const control = controlFor(field, [...path, key], value, (typed) =>
    form.edit([...path, key], typed ?? ifEmpty),
  );
  control.setAttribute("aria-label", `New value of ${form.labels.of(key) ?? key}`);
  return control;
}

/** @param {Tree} value */
function asItems(value) {
  return Array.isArray(value) ? value : [value];
}

/**
 * Gives the declaration by which one control takes the key's value.
 * @param {Form} form
 * @param {string} key
 * @returns {Field}
 */
export function fieldFor(form, key) {
  const place = form.labels.placeOf(key);
  const whole = place?.input;
  const brief =
    whole && (isTime(whole) || !isSingle(whole)) && "brief" in whole ? whole.brief : whole;
  /** @type {import("./types.js").FormInput} */
  const input = brief ?? { kind: "Line", words: [], hint: "Any text", unit: "" };
  const nothing = { name: "", label: "", help: "", required: false, common: false };
  return { ...nothing, ...place?.field, byDefault: "", input };
}
