// The part of the form for a time: a fixed one, or a distribution with its parameters.
/** @import { Field, Fields, FormInput, Path, Tree } from "./types.js" */
/** @import { Form } from "./form.js" */
import { choice, idOf } from "./controls.js";
import { make } from "./dom.js";
import { meanOf } from "./times.js";
import { withValue } from "./values.js";

const FIXED = "fixed";

/**
 * @param {Form} form
 * @param {Field} field
 * @param {Path} path
 */
export function timeField(form, field, path) {
  const { fields, brief } = /** @type {Fields} */ (field.input);
  const family = fields.find((one) => form.value([...path, one.name]) !== undefined);
  const names = [FIXED, ...fields.map((one) => one.name)];
  const attributes = { id: `${idOf(path)}-kind`, "aria-label": `Distribution of ${field.label}` };
  const kinds = choice(names, family?.name ?? FIXED, attributes);
  kinds.addEventListener("change", () => {
    const next = fields.find((one) => one.name === kinds.value);
    const time = meanOf(form.value(path));
    form.rebuild((tree) =>
      withValue(tree, path, next ? { [next.name]: seeded(next, time) } : time || undefined),
    );
  });
  let value;
  if (!family) {
    value = form.control({ ...field, input: /** @type {FormInput} */ (brief) }, path);
  } else if (family.input.kind === "Fields") {
    value = form.section(family.input, [...path, family.name]);
  } else {
    value = form.control(family, [...path, family.name]);
    value.id = idOf(path);
  }
  return make("div", { class: "choice" }, value, kinds);
}

/**
 * A distribution starts from the time that it replaces. Its other parameters are the user's to give.
 * @param {Field} family
 * @param {string} time
 * @returns {Tree}
 */
function seeded({ input, help }, time) {
  if (input.kind === "Several") {
    return help.split(",").map(() => time);
  }
  if (input.kind === "Fields") {
    return input.fields[0].name === "mean" ? { mean: time } : {};
  }
  return time;
}
