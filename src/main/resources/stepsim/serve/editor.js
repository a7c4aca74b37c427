// The form and the YAML view of the scenario, with each problem at its field.
/** @import { Problem, Tree } from "./types.js" */
/** @import { Scenario } from "./scenario.js" */
/** @import { Words } from "./words.js" */
import { all, button, control, find, make } from "./dom.js";
import { fieldOf, goToField, showEditor } from "./fields.js";
import { Form } from "./form.js";
import { isCalled } from "./scenario.js";
import { asList, valueAt, withValue } from "./values.js";
import { goTo, showView, unfoldAround } from "./views.js";

const SET_BY_A_LIST = ["lots", "shifts.count", "shifts.warm-up"]
  .map((key) => `[data-key="${key}"]`)
  .join();

/**
 * @param {Scenario} scenario
 * @param {Words} words
 */
export function setUpEditor(scenario, words) {
  const form = new Form(scenario, words.labels);
  const yaml = control("yaml");
  find("show-form").addEventListener("click", () => showEditor("form"));
  find("show-yaml").addEventListener("click", () => showEditor("yaml"));
  yaml.addEventListener("input", () => scenario.editText(yaml.value));
  addEventListener("focusin", (event) => {
    const focused = /** @type {HTMLElement} */ (event.target);
    find("key-help").textContent = focused.matches("input, select") ? focused.title : "";
  });
  addEventListener("focusout", () => (find("key-help").textContent = ""));
  form.onRedraw = () => {
    showWhatAListReplaces(scenario);
    showProblems(scenario, words);
  };
  scenario.listen((draft) => {
    if (yaml.value !== draft.yaml) {
      yaml.value = draft.yaml;
    }
    form.show();
    form.onRedraw();
  });
}

/**
 * A list that takes the place of the supply also sets the length of the run.
 * @param {Scenario} scenario
 */
function showWhatAListReplaces({ list, tree }) {
  const isReplaced = list !== null && !isCalled(list, valueAt(tree, ["lots", "file"]));
  find("form")
    .querySelectorAll(".replaced")
    .forEach((note) => note.remove());
  for (const field of find("form").querySelectorAll(SET_BY_A_LIST)) {
    field
      .querySelectorAll("input, select, button")
      .forEach((one) => one.toggleAttribute("disabled", isReplaced));
    if (isReplaced) {
      field.append(make("p", { class: "note replaced" }, `${list.name} sets this.`));
    }
  }
}

/** @param {number} line from 1 */
function goToLine(line) {
  showView("describe");
  showEditor("yaml");
  const yaml = control("yaml");
  const lines = yaml.value.split("\n");
  const start = lines.slice(0, line - 1).reduce((sum, one) => sum + one.length + 1, 0);
  yaml.focus();
  yaml.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
  yaml.scrollTop = (line - 5) * parseFloat(getComputedStyle(yaml).lineHeight);
}

/**
 * @param {Scenario} scenario
 * @param {Words} words
 */
function showProblems(scenario, words) {
  const { draft, version } = scenario;
  all(".keys .problem").forEach((note) => note.remove());
  for (const marked of all(".keys [aria-invalid]")) {
    marked.removeAttribute("aria-invalid");
    marked.removeAttribute("aria-describedby");
  }
  const notes = (draft?.problems ?? []).map((problem, index) => {
    const { line, file, message } = problem;
    const key = problem.key && keyInForm(problem.key, draft?.tree);
    const note = make("p", { class: "problem" });
    const stale = /^"(.*)" is not a field\./.exec(problem.cause)?.[1];
    if (stale) {
      const forget = () =>
        scenario.editValues((tree) => withValue(tree, ["tables", "columns", stale], undefined));
      note.append(
        `Under Files, a column is read as “${stale}”, but the cell has no such stage.`,
        button("Forget that pick", forget),
      );
    } else if (file === version.name && key && markField(problem, key, `problem-${index}`, words)) {
      const missing = `“${words.labels.of(key)}” needs a value.`;
      note.append(isMissing(problem) ? missing : words.plain(problem.cause));
      note.append(button("Go to the field", () => goToField(key)));
    } else if (file === version.name && line) {
      note.append(
        ...words.linked(problem.cause),
        button(`Line ${line}`, () => goToLine(line)),
      );
    } else {
      const toFiles = button("Go to Files", () => goTo(find("places")));
      note.append(...words.linked(message, undefined, false), file ? toFiles : "");
    }
    return note;
  });
  find("problems").replaceChildren(...notes);
}

/** @param {Problem} problem */
function isMissing({ cause }) {
  return cause.includes(" needs the key ");
}

/**
 * A problem calls a layer by its name, and the form by its position. Layers of several products can
 * share a name, and their problems then stand at the whole list.
 * @param {string} key
 * @param {Tree} tree
 */
function keyInForm(key, tree) {
  const [list, name, ...rest] = key.split(".");
  const names = asList(valueAt(tree, ["layers"])).map((layer) => valueAt(layer, ["name"]));
  if (list !== "layers" || name === undefined || !names.includes(name)) {
    return key;
  }
  const index = names.indexOf(name);
  return index === names.lastIndexOf(name) ? [list, index, ...rest].join(".") : list;
}

/**
 * Says whether the form has a place for it.
 * @param {Problem} problem
 * @param {string} key
 * @param {string} id
 * @param {Words} words
 */
function markField(problem, key, id, words) {
  const field = fieldOf(key);
  if (!field) {
    return false;
  }
  // The field's place says the rest of the path.
  const label = words.labels.placeOf(key)?.words.at(-1) ?? "This";
  const cause = words.plain(problem.cause.replace(/^\S+ /, () => `${label} `));
  const note = make(
    "p",
    { class: "problem", id },
    isMissing(problem) ? "This needs a value." : cause,
  );
  if (field.tagName === "FIELDSET") {
    field.firstElementChild?.after(note);
  } else {
    mark(field.tagName === "TR" ? (field.firstElementChild ?? field) : field, note);
  }
  unfoldAround(field);
  return true;
}

/**
 * @param {Element} field
 * @param {HTMLElement} note
 */
function mark(field, note) {
  const marked = field.querySelector("input") ?? field.querySelector("select");
  field.append(note);
  marked?.setAttribute("aria-invalid", "true");
  marked?.setAttribute("aria-describedby", note.id);
}
