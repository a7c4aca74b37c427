// The buttons that add, move and remove the entries of one list.
/** @import { Field, Path, Tree } from "./types.js" */
/** @import { Form } from "./form.js" */
import { idOf } from "./controls.js";
import { button, make } from "./dom.js";
import { nounOf } from "./labels.js";
import { asList, valueAt, withValue } from "./values.js";

/** A form with more entries in one list would be slow to draw. */
export const MOST_ENTRIES = 200;

export class EntryList {
  /**
   * @param {Form} form
   * @param {Field} field
   * @param {Path} path
   */
  constructor(form, field, path) {
    this.form = form;
    this.field = field;
    this.path = path;
    this.entries = asList(form.value(path));
    this.shown = Math.min(MOST_ENTRIES, this.entries.length);
    this.noun = nounOf(field.name);
  }

  /** @param {number} index */
  nameOf(index) {
    return `${this.noun} ${index + 1}`;
  }

  /** @param {(all: Tree[]) => void} action changes a copy of the entries as they are by then */
  change(action) {
    return this.form.rebuild((tree) => {
      const all = [...asList(valueAt(tree, this.path))];
      action(all);
      return withValue(tree, this.path, all.length ? all : undefined);
    });
  }

  /** @param {number} index */
  buttons(index) {
    const id = idOf([...this.path, index]);
    const name = this.nameOf(index);
    const up = () => this.change((all) => all.splice(index - 1, 0, ...all.splice(index, 1)));
    const remove = () => this.change((all) => all.splice(index, 1));
    const mayGo = this.entries.length > 1 || !this.field.required;
    const named = (/** @type {string} */ words) => ({ "aria-label": words, title: words });
    return [
      mayGo ? button("✕", remove, { id: `${id}-remove`, ...named(`Remove ${name}`) }) : "",
      index > 0 ? button("↑", up, { id: `${id}-up`, ...named(`Move ${name} up`) }) : "",
    ];
  }

  /** @param {(last: Tree) => Tree} next makes a new entry */
  end(next) {
    if (this.entries.length > MOST_ENTRIES) {
      const words = `The form shows the first ${MOST_ENTRIES}. The YAML has all ${this.entries.length}.`;
      return make("p", { class: "note" }, words);
    }
    const add = async () => {
      const index = asList(this.form.value(this.path)).length;
      await this.change((all) => all.push(next(all.at(-1))));
      document.getElementById(idOf([...this.path, index, "name"]))?.focus();
    };
    const words =
      this.field.name === "steppers"
        ? "Add a kind of stepper"
        : `Add ${/^[aeiou]/.test(this.noun) ? "an" : "a"} ${this.noun}`;
    return button(words, add, { id: `${idOf(this.path)}-add`, class: "add" });
  }
}
