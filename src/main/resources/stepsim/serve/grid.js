// A list of entries, such as stages or layers, as a table with a row for each.
/** @import { Field, Fields, Path, Tree } from "./types.js" */
/** @import { Form } from "./form.js" */
import { changesAt } from "./changes.js";
import { idOf, isSingle, isTime } from "./controls.js";
import { button, make } from "./dom.js";
import { stageNames } from "./labels.js";
import { EntryList } from "./list.js";
import { onPaste } from "./paste.js";
import { asList, valueAt, withValue } from "./values.js";

/**
 * @typedef {object} Column
 * @property {Field} field
 * @property {Path} parent of the field, inside an entry
 */

export class Grid {
  /**
   * @param {Form} form
   * @param {Field} field of the list
   * @param {Fields} keys of an entry
   * @param {Path} path
   */
  constructor(form, field, keys, path) {
    this.form = form;
    this.keys = keys;
    this.path = path;
    this.list = new EntryList(form, field, path);
    /** Those that a paste with headings can fill. */
    this.allColumns = keys.fields.flatMap((one) => this.columnsOf(one));
    this.columns = this.allColumns.filter((column) => this.isShown(column));
    this.showsKinds = form.unfolded.has(`${idOf(path)}-kinds`);
  }

  /**
   * Values by stage get a column for each stage, and values by kind of stepper for each of its stages.
   * @param {Field} field
   * @param {Path} parent
   * @returns {Column[]}
   */
  columnsOf(field, parent = []) {
    const input = field.input;
    if (input.kind !== "ByName") {
      return isSingle(input) || isTime(input) ? [{ field, parent }] : [];
    }
    const path = [...parent, field.name];
    const isByKind = input.value.kind === "ByName";
    const kinds = asList(this.form.value(["steppers"])).filter(
      (kind) => parent.length === 0 || kind?.name === field.name,
    );
    const known = isByKind
      ? kinds.map((kind) => kind?.name).filter(Boolean)
      : stageNames({ steppers: kinds });
    const given = this.list.entries
      .map((entry) => valueAt(entry, path))
      .flatMap((one) => (one && typeof one === "object" ? Object.keys(one) : []));
    return [...new Set([...known, ...given])].flatMap((name) => {
      const label = `${field.label} ${isByKind ? "" : "at "}${name}`;
      return this.columnsOf({ ...field, name, label, input: input.value }, path);
    });
  }

  /** @param {Column} column */
  isShown({ field, parent }) {
    const isSet = (/** @type {Tree} */ entry) =>
      valueAt(entry, [...parent, field.name]) !== undefined;
    return field.common || field.required || this.list.entries.some(isSet);
  }

  /** An empty list has one empty row, to type or paste into. */
  parts() {
    const headings = this.columns.map(({ field }) =>
      make("th", { scope: "col", title: field.help }, field.label),
    );
    const rows = Array.from({ length: Math.max(1, this.list.shown) }, (_, index) =>
      this.rows(index),
    );
    const table = make(
      "table",
      { class: "grid" },
      make("thead", {}, make("tr", {}, ...headings, make("td"))),
      make("tbody", {}, ...rows.flat()),
    );
    table.addEventListener("paste", (event) => onPaste(event, this));
    const hasTimes = this.columns.some(({ field }) => isTime(field.input));
    return [
      make("div", { class: "table" }, table),
      this.list.end(() => ({})),
      hasTimes ? this.kindsSwitch() : "",
    ];
  }

  kindsSwitch() {
    const id = `${idOf(this.path)}-kinds`;
    const box = make("input", { type: "checkbox", id });
    box.checked = this.showsKinds;
    box.addEventListener("change", () => this.form.toggle(id));
    return make("label", { class: "switch" }, box, "Let times be random");
  }

  /**
   * Gives the entry's row, and below it any further fields.
   * @param {number} index
   */
  rows(index) {
    const path = [...this.path, index];
    const cells = this.columns.map((column, place) =>
      make(
        "td",
        { "data-row": String(index), "data-column": String(place) },
        this.cell(column, index),
      ),
    );
    const sections = this.keys.fields.filter(
      ({ input }) => input.kind === "Fields" && !isTime(input),
    );
    const further = [
      ...this.allColumns.filter((column) => !this.columns.includes(column)),
      ...sections.map((field) => ({ field, parent: [] })),
    ];
    const id = `${idOf(path)}-more`;
    const isSet = sections.some((field) => this.form.value([...path, field.name]) !== undefined);
    const isOpen = isSet || this.form.unfolded.has(id);
    const attributes = {
      id,
      "aria-expanded": String(isOpen),
      "aria-label": `More of ${this.list.nameOf(index)}`,
    };
    const more =
      further.length > 0 && !isSet
        ? button(isOpen ? "Less" : "More", () => this.form.toggle(id), attributes)
        : "";
    const row = make(
      "tr",
      { "data-key": path.join(".") },
      ...cells,
      make("td", { class: "actions" }, more, ...this.list.buttons(index)),
    );
    if (!isOpen) {
      return [row];
    }
    const fields = make(
      "div",
      { class: "fields" },
      ...further.map(({ field, parent }) => this.form.field(field, [...path, ...parent])),
    );
    return [
      row,
      make("tr", { class: "further" }, make("td", { colspan: String(cells.length + 1) }, fields)),
    ];
  }

  /**
   * A tool has one aligner, so its tick leaves any other row.
   * @param {string} key
   * @param {number} index
   */
  keepOnly(key, index) {
    const others = (/** @type {Tree} */ tree) =>
      this.list.entries.reduce(
        (left, _, row) =>
          row === index ? left : withValue(left, [...this.path, row, key], undefined),
        tree,
      );
    this.form.rebuild(others, idOf([...this.path, index, key]));
  }

  /**
   * @param {Column} column
   * @param {number} index
   */
  cell({ field, parent }, index) {
    const path = [...this.path, index, ...parent];
    if (field.input.kind === "Pairs") {
      return changesAt(this.form, [...path, field.name]);
    }
    const cell = this.form.field(field, path, `${field.label} of ${this.list.nameOf(index)}`);
    if (field.name === "mask" && field.input.kind === "Flag") {
      cell.addEventListener("change", () => this.keepOnly(field.name, index));
    }
    if (!this.showsKinds && typeof this.form.value([...path, field.name]) !== "object") {
      cell.querySelector(".choice > select")?.remove();
    }
    return cell;
  }
}
