// Makes a card for each study from its declaration, and reads the options that were typed into it.
/** @import { Purpose } from "./purposes.js" */
/** @import { Scenario } from "./scenario.js" */
/** @import { Card, CardField } from "./types.js" */
/** @import { Words } from "./words.js" */
import { choice, valueInWords } from "./controls.js";
import { all, button, find, make, redraw } from "./dom.js";
import { goToField } from "./fields.js";
import { keyPicker } from "./picker.js";
import { PURPOSES } from "./purposes.js";
import { NOUNS } from "./scenario.js";
import { Refused } from "./server.js";
import { goTo } from "./views.js";

/** The page shows what this question finds at every edit, so it needs no card. */
const ALWAYS_ASKED = "check";

/**
 * @param {Card[]} cards
 * @param {Scenario} scenario
 * @param {Words} words
 */
export function makeCards(cards, scenario, words) {
  const unplaced = cards.filter((card) => !PURPOSES[card.name] && card.name !== ALWAYS_ASKED);
  /** @type {[string, Purpose][]} */
  const others = unplaced.map((card) => [card.name, { step: "decide", action: "Find out" }]);
  return [...Object.entries(PURPOSES), ...others].map(([id, purpose]) => {
    const card = /** @type {Card} */ (cards.find((one) => one.name === (purpose.study ?? id)));
    return new StudyCard(id, purpose, card, scenario, words);
  });
}

export class StudyCard {
  /**
   * @param {string} id
   * @param {Purpose} purpose
   * @param {Card} card
   * @param {Scenario} scenario
   * @param {Words} words
   */
  constructor(id, purpose, card, scenario, words) {
    this.id = id;
    this.purpose = purpose;
    this.card = card;
    this.scenario = scenario;
    this.words = words;
    this.title = purpose.title ?? card.title;
    // An option that sets a key is edited in the scenario, unless the study has none.
    this.fields = card.fields.filter(({ name, setsKey }) =>
      purpose.only
        ? purpose.only.includes(name)
        : !setsKey || (purpose.hasNoScenario && name !== "set"),
    );
    this.files = make("div", { class: "note" });
    this.form = make("form", { class: "card", "data-study": id });
    this.form.addEventListener("input", () => scenario.storage.keep(id, this.typed()));
    all(`[data-cards="${purpose.step}"]`)[0].append(this.form);
    let labels = "";
    scenario.listen(() => {
      // A picked key's label has the names of tools and stages, which an edit may change.
      const typed = scenario.storage.read(id) ?? {};
      const now = JSON.stringify(
        [typed.key, typed["other-key"]].map((key) => words.labels.of(key ?? "")),
      );
      if (now !== labels) {
        labels = now;
        this.show(typed);
      }
      this.showFiles();
    });
  }

  /** @param {Record<string, string>} typed */
  show(typed) {
    const parts = (/** @type {boolean} */ isSeldomNeeded) =>
      this.fields
        .filter((field) => field.isSeldomNeeded === isSeldomNeeded)
        .flatMap((field) =>
          takesKeys(field)
            ? this.keyFields(field, typed)
            : [cardField(field, typed, this.words, `${this.id}-`)],
        );
    const more = make("details", {}, make("summary", {}, "More"), ...parts(true));
    more.open = this.fields.some((field) => field.isSeldomNeeded && typed[field.name]);
    redraw(this.form, [
      make("h3", {}, this.title),
      make("p", {}, this.purpose.help ?? this.card.help),
      this.files,
      ...parts(false),
      ...(more.children.length > 1 ? [more] : []),
      make("button", { class: "main", id: `${this.id}-start` }, this.purpose.action),
    ]);
  }

  /** Names the files that the study takes, and a plan that it leaves aside. */
  showFiles() {
    const { needs = [] } = this.purpose;
    const words = this.scenario.draft?.plan?.words;
    const read = (/** @type {string} */ role) => (role === "plan" && words ? `: ${words}` : "");
    const lines = needs.map((role) => {
      const file = this.scenario[role];
      const open = button(`Open a ${NOUNS[role]} first`, () => goTo(find(role)), { class: "link" });
      return make("p", {}, file ? `With the ${NOUNS[role]} ${file.name}${read(role)}.` : open);
    });
    const plan = this.scenario.plan;
    const leavesPlan = plan && this.card.name === "validate" && !needs.includes("plan");
    const inputs = (this.purpose.restsOn ?? []).map((key) => {
      const { value, field } = this.words.labels.placeOf(key) ?? {};
      const label = button(this.words.labels.of(key) ?? key, () => goToField(key), {
        id: `${this.id}-rests-on-${key}`,
        class: "link",
      });
      return make("p", {}, label, `: ${valueInWords(value ?? (field?.byDefault || "none"))}`);
    });
    this.files.replaceChildren(
      ...lines,
      ...inputs,
      leavesPlan ? `This does not check ${plan.name}.` : "",
    );
  }

  /**
   * @param {CardField} field
   * @param {Record<string, string>} typed
   */
  keyFields(field, typed) {
    const isRange = field.placeholder.includes("..");
    const title = isRange
      ? "The lowest and the highest value, as in 60% to 80%. The answer says where the choice still holds."
      : "A list such as 2, 4, 8, or a range such as 2 to 6, or 10% to 50% step 10%.";
    return ["", "other-"].map((which) => {
      const [key, values] = [`${which}key`, `${which}values`];
      const label = which ? "And" : field.label;
      const none = this.purpose.needsKey && !which ? "Pick an input…" : "(optional)";
      const picker = keyPicker(this.words.labels, typed[key] ?? "", none, {
        name: key,
        id: `${this.id}-${key}`,
      });
      const attributes = {
        name: values,
        id: `${this.id}-${values}`,
        title,
        "aria-label": `${label}: values`,
      };
      const line = make("input", {
        ...attributes,
        placeholder: isRange ? "as in 60% to 80%" : "as in 2 to 6",
        autocomplete: "off",
      });
      line.value = typed[values] ?? "";
      return make(
        "div",
        { class: "field" },
        make("label", { for: picker.id }, label),
        make("div", { class: "change" }, picker, line),
      );
    });
  }

  /**
   * Without the fields that are empty.
   * @returns {Record<string, string>}
   */
  typed() {
    const data = new FormData(this.form);
    const values = [...new Set(data.keys())].map((name) => [
      name,
      data.getAll(name).join(",").trim(),
    ]);
    return Object.fromEntries(values.filter(([, value]) => value));
  }

  options() {
    const missing = this.purpose.needs?.find((role) => !this.scenario[role]);
    if (missing) {
      throw Refused.because(`“${this.title}” needs a ${NOUNS[missing]}. Open one under Files.`);
    }
    const typed = this.typed();
    if (this.purpose.needsKey && !typed.key && !typed.values) {
      throw Refused.because("Pick an input to vary, and give its values.");
    }
    return this.fields.flatMap((field) => {
      if (takesKeys(field)) {
        return ["", "other-"].flatMap((which) =>
          this.keyOption(field, typed[`${which}key`], typed[`${which}values`]),
        );
      }
      return typed[field.name] ? [[field.name, typed[field.name]]] : [];
    });
  }

  /**
   * @param {CardField} field
   * @param {string | undefined} key
   * @param {string | undefined} values
   */
  keyOption(field, key, values) {
    if (key && values) {
      return [[field.name, `${key}=${withDots(key, values)}`]];
    }
    if (key || values) {
      throw Refused.because(
        key
          ? `Give the values to try for “${this.words.labels.of(key)}”.`
          : `Pick what should take the values ${values}.`,
      );
    }
    return [];
  }
}

/** @param {CardField} field */
function takesKeys(field) {
  return field.placeholder.startsWith("KEY=");
}

/**
 * @param {CardField} field
 * @param {Record<string, string>} typed
 * @param {Words} words
 * @param {string} prefix of its id
 */
export function cardField(field, typed, words, prefix) {
  const { name, label, byDefault, choices, placeholder } = field;
  const usual = byDefault && ` Default: ${byDefault}.`;
  const attributes = {
    name,
    id: prefix + name,
    title: words.plain(`${label}: ${field.help}${usual}`),
  };
  const box = (/** @type {string} */ value, /** @type {string} */ text) => {
    const input = make("input", {
      ...attributes,
      id: `${attributes.id}-${value}`,
      type: "checkbox",
      value,
    });
    input.checked = (typed[name] ?? "").split(",").includes(value);
    return make("label", { class: "switch" }, input, text);
  };
  if (!placeholder) {
    return box("true", label);
  }
  // A placeholder in the plural, such as NAMES, stands for several of the choices.
  if (choices.length > 0 && placeholder.endsWith("S")) {
    return make("fieldset", {}, make("legend", {}, label), ...choices.map((one) => box(one, one)));
  }
  const input =
    choices.length > 0
      ? choice(["", ...choices], typed[name] ?? "", attributes)
      : make("input", {
          ...attributes,
          placeholder: byDefault.replace("..", " to ") || "(optional)",
          autocomplete: "off",
        });
  input.value = typed[name] ?? "";
  return make("div", { class: "field" }, make("label", { for: input.id }, label), input);
}

/**
 * Reads 3-6 and "3 to 6" as a range, except where it would name steppers. In "30 to 60 s", the unit
 * holds for both ends.
 * @param {string} key
 * @param {string} values
 */
function withDots(key, values) {
  const range =
    /^([\d.]+)\s*(%|[a-z]{1,3})??\s*(?:-|–|to|\.\.)\s*([\d.]+)\s*(%|(?!step)[a-z]+)?(\s*step\s.*)?$/.exec(
      values,
    );
  if (!range || /(steppers|names?)$/.test(key)) {
    return values;
  }
  const [, low, lowUnit, high, unit = "", step = ""] = range;
  return `${low}${lowUnit ?? unit}..${high}${unit}${step && ` ${step.trim()}`}`;
}
