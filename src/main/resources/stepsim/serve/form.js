// The form, built from the server's declaration of the keys.
/** @import { Field, Fields, FormInput, Path, Tree } from "./types.js" */
/** @import { Scenario } from "./scenario.js" */
import { choice, controlFor, idOf, isSingle } from "./controls.js";
import { button, find, make, redraw, titleOf } from "./dom.js";
import { asList, valueAt, withValue } from "./values.js";

const TYPING_PAUSE = 350;
const FIXED = "fixed";

export class Form {
  /**
   * @param {Scenario} scenario
   * @param {Fields} keys
   */
  constructor(scenario, keys) {
    this.scenario = scenario;
    this.keys = keys;
    /** The values that it shows, as JSON. While they are the scenario's, it is left as it is. */
    this.shown = "";
    /** @type {Set<string>} */
    this.unfolded = new Set();
    const usualHelp = find("key-help").textContent;
    addEventListener("focusin", (event) => {
      const focused = /** @type {HTMLElement} */ (event.target);
      find("key-help").textContent = (find("form").contains(focused) && focused.title) || usualHelp;
    });
  }

  show() {
    const tree = this.scenario.tree;
    if (JSON.stringify(tree) !== this.shown) {
      this.shown = JSON.stringify(tree);
      const unreadable = make("p", {}, "The form is back once the YAML can be read.");
      redraw(find("form"), [tree === null ? unreadable : this.section(this.keys, [])]);
    }
  }

  /** @param {Path} path */
  value(path) {
    return valueAt(this.scenario.tree, path);
  }

  /**
   * For a change that the form already shows.
   * @param {Path} path
   * @param {Tree} value
   */
  edit(path, value) {
    const change = (/** @type {Tree} */ tree) => {
      const changed = withValue(tree, path, value);
      this.shown = JSON.stringify(tree) === this.shown ? JSON.stringify(changed) : "";
      return changed;
    };
    this.scenario.editValues(change, idOf(path), TYPING_PAUSE);
  }

  /** @param {(tree: Tree) => Tree} change one that needs other fields */
  async rebuild(change) {
    await this.scenario.editValues(change);
    this.show();
  }

  /**
   * Common keys and those that differ from their default come first. Lists are long, so they come
   * last of all.
   * @param {Fields} keys
   * @param {Path} path
   */
  section(keys, path) {
    /** @type {HTMLElement[]} */
    const first = [];
    /** @type {HTMLElement[]} */
    const more = [];
    for (const field of keys.fields) {
      const names = keys.rivals.find((group) => group.includes(field.name)) ?? [field.name];
      const group = keys.fields.filter((one) => names.includes(one.name));
      if (field === group[0]) {
        const isSet = (/** @type {Field} */ one) =>
          (this.value([...path, one.name]) ?? one.byDefault) !== one.byDefault;
        const leads = group.some((one) => one.common || one.required || isSet(one));
        const made = group.length > 1 ? this.rivals(group, path) : this.field(field, path);
        (leads ? first : more).push(made);
      }
    }
    const folded = more.length ? [this.fold(more, path)] : [];
    return make("div", { class: "fields" }, ...shortFirst([...first, ...folded]));
  }

  /**
   * @param {HTMLElement[]} fields
   * @param {Path} path
   */
  fold(fields, path) {
    const id = `${idOf(path)}-more`;
    const inside = make("div", { class: "fields" }, ...shortFirst(fields));
    // A stage's would stand there once for each stage.
    const names = fields.map((one) => one.dataset.key?.split(".").at(-1)?.replaceAll("-", " "));
    const words = path.length > 2 ? "More" : `More: ${names.join(", ")}`;
    const fold = make("details", {}, make("summary", { id }, words), inside);
    fold.open = this.unfolded.has(id);
    fold.addEventListener("toggle", () =>
      fold.open ? this.unfolded.add(id) : this.unfolded.delete(id),
    );
    return fold;
  }

  /**
   * @param {Field} field
   * @param {Path} parent
   * @returns {HTMLElement}
   */
  field(field, parent) {
    const path = [...parent, field.name];
    const key = { "data-key": path.join(".") };
    const input = field.input;
    if (isSingle(input) || isTime(input)) {
      const label = make("label", { for: idOf(path) }, titleOf(field.name));
      const value = isTime(input) ? this.time(field, path) : this.control(field, path);
      return make("div", { class: "field", ...key }, label, value);
    }
    const legend = make("legend", { title: field.help }, titleOf(field.name));
    const inside =
      input.kind === "Several"
        ? this.list(field, /** @type {Fields} */ (input.entry), path)
        : [this.section(/** @type {Fields} */ (input), path)];
    return make(
      "fieldset",
      { ...key, class: input.kind === "Several" ? "list" : "" },
      legend,
      ...inside,
    );
  }

  /**
   * @param {Field} field
   * @param {Path} path
   * @param {Tree} [ifEmpty] a chosen rival stays chosen
   */
  control(field, path, ifEmpty) {
    return controlFor(field, path, this.value(path), (value) => this.edit(path, value ?? ifEmpty));
  }

  /**
   * One of several keys, with its value.
   * @param {Field[]} group
   * @param {Path} parent
   */
  rivals(group, parent) {
    const given = group.find(
      (one) => !/^(undefined|false)$/.test(this.value([...parent, one.name])),
    );
    const chosen = given ?? group.find((one) => one.byDefault) ?? group[0];
    const names = group.filter((one) => one.input.kind !== "File").map((one) => one.name);
    const id = `${idOf([...parent, group[0].name])}-kind`;
    const kinds = choice(names, chosen.name, { id, title: chosen.help });
    kinds.addEventListener("change", () => {
      const next = /** @type {Field} */ (group.find((one) => one.name === kinds.value));
      this.rebuild((tree) => {
        const without = group.reduce(
          (all, one) => withValue(all, [...parent, one.name], undefined),
          tree,
        );
        return withValue(without, [...parent, next.name], blank(next));
      });
    });
    const path = [...parent, chosen.name];
    const value = this.control(chosen, path, "");
    value.setAttribute("aria-label", titleOf(chosen.name));
    const label = make("label", { for: id }, "Given by");
    const both = make("div", { class: "choice" }, kinds, value);
    return make("div", { class: "field", "data-key": path.join(".") }, label, both);
  }

  /**
   * A fixed time, or a distribution with its parameters.
   * @param {Field} field
   * @param {Path} path
   */
  time(field, path) {
    const { fields, brief } = /** @type {Fields} */ (field.input);
    const family = fields.find((one) => this.value([...path, one.name]) !== undefined);
    const names = [FIXED, ...fields.map((one) => one.name)];
    const attributes = { id: `${idOf(path)}-kind`, "aria-label": `Kind of ${field.name}` };
    const kinds = choice(names, family?.name ?? FIXED, attributes);
    kinds.addEventListener("change", () => {
      const next = fields.find((one) => one.name === kinds.value);
      const time = firstTime(this.value(path)) ?? "1";
      this.rebuild((tree) =>
        withValue(tree, path, next ? { [next.name]: seeded(next, time) } : time),
      );
    });
    let value;
    if (!family) {
      value = this.control({ ...field, input: /** @type {FormInput} */ (brief) }, path);
    } else if (family.input.kind === "Fields") {
      value = this.section(family.input, [...path, family.name]);
    } else {
      value = this.control(family, [...path, family.name], "");
      value.id = idOf(path);
    }
    return make("div", { class: "choice" }, kinds, value);
  }

  /**
   * @param {Field} field
   * @param {Fields} keys of an entry
   * @param {Path} path
   */
  list(field, keys, path) {
    const noun = field.name === "steppers" ? "Kind" : titleOf(field.name.replace(/s$/, ""));
    const entries = asList(this.value(path));
    const change = (/** @type {(all: Tree[]) => void} */ action) => () =>
      this.rebuild((tree) => {
        const all = [...asList(valueAt(tree, path))];
        action(all);
        return withValue(tree, path, all.length ? all : undefined);
      });
    const made = entries.map((_, index) => {
      const name = `${noun} ${index + 1}`;
      const id = idOf([...path, index]);
      const up = change((all) => all.splice(index - 1, 0, ...all.splice(index, 1)));
      const remove = change((all) => all.splice(index, 1));
      const legend = make("legend", {}, name);
      if (index > 0) {
        legend.append(button("↑", up, { id: `${id}-up`, "aria-label": `Move ${name} up` }));
      }
      if (entries.length > 1 || !field.required) {
        legend.append(button("✕", remove, { id: `${id}-remove`, "aria-label": `Remove ${name}` }));
      }
      const key = { class: "entry", "data-key": [...path, index].join(".") };
      return make("fieldset", key, legend, this.section(keys, [...path, index]));
    });
    // A new entry is like the last, but for what only one may have.
    const add = change((all) => {
      const like = withValue(all.at(-1), ["name"], undefined);
      all.push(withValue(like, ["mask"], undefined));
    });
    const text = `Add to ${field.name}`;
    return [...made, button(text, add, { id: `${idOf(path)}-add`, class: "add" })];
  }
}

/** @param {FormInput} input */
function isTime(input) {
  return input.kind === "Fields" && input.brief && input.rivals[0]?.length === input.fields.length;
}

/**
 * What a key starts with when it is chosen.
 * @param {Field} field
 */
function blank(field) {
  return field.input.kind === "Flag" ? "true" : field.byDefault;
}

/**
 * A distribution starts from the time that it replaces. Its other parameters are the user's to give.
 * @param {Field} family
 * @param {string} time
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

/**
 * @param {Tree} value a fixed time or a distribution
 * @returns {string | undefined}
 */
function firstTime(value) {
  return typeof value === "object" ? firstTime(value.scale ?? Object.values(value)[0]) : value;
}

/** @param {HTMLElement[]} fields */
function shortFirst(fields) {
  const order = [".field", "fieldset:not(.list)", "details", ".list"];
  const rank = (/** @type {HTMLElement} */ one) => order.findIndex((kind) => one.matches(kind));
  return [...fields].sort((a, b) => rank(a) - rank(b));
}
