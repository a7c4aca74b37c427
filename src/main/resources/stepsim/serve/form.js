// The form, built from the server's declaration of the keys.
/** @import { Field, Fields, FormInput, Path, Several, Tree } from "./types.js" */
/** @import { Scenario } from "./scenario.js" */
/** @import { Labels } from "./labels.js" */
import { choice, controlFor, idOf, isSingle, isTime } from "./controls.js";
import { all, button, find, make, redraw, titleOf } from "./dom.js";
import { Grid } from "./grid.js";
import { editLayersHere } from "./layers.js";
import { EntryList } from "./list.js";
import { timeField } from "./time-field.js";
import { asList, valueAt, withValue } from "./values.js";
import { goTo } from "./views.js";

const TYPING_PAUSE = 350;

export class Form {
  /**
   * @param {Scenario} scenario
   * @param {Labels} labels
   */
  constructor(scenario, labels) {
    this.scenario = scenario;
    this.labels = labels;
    /** The values that it shows, as JSON. While they are the scenario's, it is left as it is. */
    this.shown = "";
    /** @type {Set<string>} */
    this.unfolded = new Set();
    /** Puts back what others added to the fields, such as problems. */
    this.onRedraw = () => {};
  }

  show() {
    const tree = this.scenario.tree;
    if (JSON.stringify(tree) !== this.shown) {
      this.shown = JSON.stringify(tree);
      const unreadable = () => make("p", {}, "The form is back once the YAML can be read.");
      all(".keys").forEach((part) =>
        redraw(part, [tree === null ? unreadable() : this.part(part)]),
      );
    }
  }

  /**
   * Each part of the page names its keys. The part that names none has all the others.
   * @param {HTMLElement} part
   */
  part(part) {
    const namesIn = (/** @type {HTMLElement} */ one) => one.dataset.keys?.split(" ") ?? [];
    const keys = this.labels.keys;
    if (part.dataset.keys) {
      const own = namesIn(part).flatMap((name) => keys.fields.filter((one) => one.name === name));
      return make("div", { class: "fields" }, ...own.map((field) => this.field(field, [])));
    }
    const taken = all(".keys").flatMap(namesIn);
    return this.section(
      { ...keys, fields: keys.fields.filter((one) => !taken.includes(one.name)) },
      [],
    );
  }

  /** @param {string} id of a button that shows or hides further fields */
  toggle(id) {
    if (!this.unfolded.delete(id)) {
      this.unfolded.add(id);
    }
    this.shown = "";
    this.show();
    this.onRedraw();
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

  /**
   * @param {(tree: Tree) => Tree} change one that needs other fields
   * @param {string} source of an edit with which it is undone
   */
  async rebuild(change, source = "") {
    await this.scenario.editValues(change, source);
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
    const names = fields.map((one) => (one.dataset.label ?? "").toLowerCase());
    const words = `More: ${names.join(", ")}`;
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
   * @param {string} [title]
   * @returns {HTMLElement}
   */
  field(field, parent, title = field.label) {
    const path = [...parent, field.name];
    const key = { "data-key": path.join("."), "data-label": field.label };
    const input = field.input;
    if (isSingle(input) || isTime(input)) {
      const label = make("label", { for: idOf(path) }, title);
      const value = isTime(input) ? timeField(this, field, path) : this.control(field, path);
      return make("div", { class: "field", ...key }, label, value);
    }
    const legend = make("legend", { title: field.help }, title);
    return make(
      "fieldset",
      { ...key, class: input.kind === "Several" ? "list" : "" },
      legend,
      ...this.inside(field, path),
    );
  }

  /**
   * Makes the fields of a list or a section.
   * @param {Field} field
   * @param {Path} path
   * @returns {(HTMLElement | string)[]}
   */
  inside(field, path) {
    const input = field.input;
    if (input.kind !== "Several") {
      return [this.section(/** @type {Fields} */ (input), path)];
    }
    const isBrief = input.brief && typeof this.value(path) === "string";
    if (isBrief) {
      return [this.inPlaceOfList(field, path)];
    }
    const keys = /** @type {Fields} */ (input.entry);
    const hasLists = keys.fields.some(
      (one) => one.input.kind === "Several" && !isSingle(one.input),
    );
    const made = hasLists
      ? this.entries(field, keys, path)
      : new Grid(this, field, keys, path).parts();
    if (input.brief?.kind === "File") {
      const attributes = { id: `${idOf(path)}-open`, class: "add" };
      made.push(button("Open a table under Files", () => goTo(find("layers")), attributes));
    }
    return made;
  }

  /**
   * Shows the path of a table, or one level of demand for the whole run.
   * @param {Field} field
   * @param {Path} path
   */
  inPlaceOfList(field, path) {
    const input = /** @type {FormInput} */ (/** @type {Several} */ (field.input).brief);
    const remove = button("✕", () => this.rebuild((tree) => withValue(tree, path, undefined)), {
      id: `${idOf(path)}-remove`,
      "aria-label": `Remove ${field.label}`,
    });
    if (input.kind === "File") {
      return make(
        "p",
        { class: "note" },
        `They come from the table ${this.value(path)}. `,
        button("See what was read", () => goTo(find("layers"))),
        button("Edit them here", () => editLayersHere(this.scenario), { id: "edit-layers" }),
      );
    }
    const value = this.control({ ...field, input }, path);
    value.setAttribute("aria-label", field.label);
    return make("div", { class: "field choice" }, value, remove);
  }

  /**
   * @param {Field} field
   * @param {Path} path
   * @param {Tree} [ifEmpty] a chosen rival stays chosen
   */
  control(field, path, ifEmpty) {
    // A kind of stepper that has names has as many steppers, unless it says otherwise.
    const names = field.name === "count" && this.value([...path.slice(0, -1), "names"]);
    const byDefault = names ? String(asList(names).length) : field.byDefault;
    return controlFor({ ...field, byDefault }, path, this.value(path), (value) =>
      this.edit(path, value ?? ifEmpty),
    );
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
    const labelOf = (/** @type {string} */ name) => group.find((one) => one.name === name)?.label;
    const attributes = { id, title: chosen.help, "aria-label": names.map(labelOf).join(" or ") };
    const kinds = choice(names, chosen.name, attributes, labelOf);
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
    // Layers can leave their size and the supply open, so there an empty field is no slip.
    const value = this.control(chosen, path, this.value(["layers"]) ? undefined : "");
    value.setAttribute("aria-label", chosen.label);
    const key = { "data-key": path.join("."), "data-label": chosen.label };
    return make("div", { class: "field", ...key }, make("div", { class: "choice" }, kinds, value));
  }

  /**
   * Makes a section for each entry of a list whose entries have lists of their own.
   * @param {Field} field
   * @param {Fields} keys of an entry
   * @param {Path} path
   * @returns {(HTMLElement | string)[]}
   */
  entries(field, keys, path) {
    const list = new EntryList(this, field, path);
    const made = list.entries.slice(0, list.shown).map((_, index) => {
      const legend = make("legend", {}, titleOf(list.nameOf(index)), ...list.buttons(index));
      const key = { class: "entry", "data-key": [...path, index].join(".") };
      return make("fieldset", key, legend, this.section(keys, [...path, index]));
    });
    // A new entry is like the last, but for what only one may have.
    const likeLast = (/** @type {Tree} */ last) =>
      ["name", "names"].reduce((like, key) => withValue(like, [key], undefined), last);
    return [...made, list.end(likeLast)];
  }
}

/**
 * What a key starts with when it is chosen.
 * @param {Field} field
 */
function blank(field) {
  return field.input.kind === "Flag" ? "true" : field.byDefault;
}

/** @param {HTMLElement[]} fields */
function shortFirst(fields) {
  const order = [".field", "fieldset:not(.list)", "details", ".list"];
  const rank = (/** @type {HTMLElement} */ one) => order.findIndex((kind) => one.matches(kind));
  return [...fields].sort((a, b) => rank(a) - rank(b));
}
