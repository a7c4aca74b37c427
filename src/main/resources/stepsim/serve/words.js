// Puts the server's sentences, which also serve a terminal, into the page's own words.
/** @import { Card } from "./types.js" */
/** @import { Labels } from "./labels.js" */
import { button, find } from "./dom.js";
import { goToField } from "./fields.js";
import { stageNames } from "./labels.js";
import { asList } from "./values.js";
import { goTo } from "./views.js";

/**
 * Advice that only a terminal or the YAML view could follow, with what a user of the page does.
 * @type {[RegExp, string][]}
 */
const ADVICE = [
  [/add --column "[^"]*"/g, "pick the column under Files"],
  [/, as in --column "[^"]*"/g, " under Files"],
  [/add --set (\S+)=/g, "set $1 to "],
  [/Add --set (\S+)=/g, "Set $1 to "],
  [/Add --time-unit/g, "Set --time-unit to"],
  [/Give them with --lots FILE/g, "Open a lot list under Files"],
  [/(?:give )?--lots FILE/g, "open a lot list under Files"],
  [/with --lots\b/g, "as a lot list under Files"],
  [/validate --plan/g, "“Are a plan's own times right?”"],
  [/--plan\b/g, "a plan"],
  [/--against\b/g, "“Does the scenario match the log?”"],
  [/--(?:json|trace)\b/g, "the terminal"],
  [/--(?:set|factor|uncertain) /g, ""],
  [
    /choose needs options to choose from\..*/g,
    "First list at least one option to buy, under Decide.",
  ],
  [/Add a line such as lots: \{[^}]*}/g, "Give lots.per-hour"],
  [/,? (?:as in|such as) (?:[a-z-]+: )?(?:\{.*}|\[.*])/g, ""],
  [/needs the key "([a-z-]+)"/g, "needs a value for $1"],
  [/([^\s:]+\.(?:csv|tsv|txt|xlsx?)):(\d+)\b/gi, "$1, row $2"],
  [/[^\s:]+\.(?:ya?ml|json)(?::\d+)?[:,] /gi, ""],
];

const ABOUT_FILES = /under Files|--(?:date-|time-zone|time-unit|sheet|encoding|aligner)/;

/** The footer has the command to repeat, and the scenario as YAML. */
const LEFT_AS_IT_IS = "script, style, pre, code, footer, #data";

export class Words {
  /**
   * @param {Labels} labels
   * @param {Card[]} cards
   */
  constructor(labels, cards) {
    this.labels = labels;
    this.fields = cards.flatMap((card) => card.fields);
  }

  /**
   * @param {string} text
   * @param {Card} [card] whose labels go before those of other cards
   */
  plain(text, card, tree = this.labels.tree) {
    const parts = this.parts(text, card, tree);
    return parts.map(({ words, key }) => (key && parts.length > 1 ? `“${words}”` : words)).join("");
  }

  /**
   * The same, with a button that leads to each field that it names.
   * @param {string} text
   * @param {Card} [card]
   */
  linked(text, card, leadsToFiles = true) {
    const nodes = this.parts(text, card, this.labels.tree).map(({ words, key }) =>
      key ? button(words, () => goToField(key), { class: "link" }) : words,
    );
    const isAboutFiles = ABOUT_FILES.test(text) || ABOUT_FILES.test(this.plain(text));
    const toFiles = button("Go to Files", () => goTo(find("places")));
    return isAboutFiles && leadsToFiles ? [...nodes, " ", toFiles] : nodes;
  }

  /**
   * Gives a report with the page's words in its text and its charts.
   * @param {string} html
   * @param {import("./types.js").Tree} tree of the scenario that the report is about
   */
  inReport(html, tree) {
    const report = new DOMParser().parseFromString(html, "text/html");
    const texts = report.createTreeWalker(report.body, NodeFilter.SHOW_TEXT);
    const plain = (/** @type {string} */ text) =>
      /--[a-z]|[a-z\]]\.[^\s\d]|[a-z]\.\d+\./.test(text) ? this.plain(text, undefined, tree) : text;
    for (let text = texts.nextNode(); text; text = texts.nextNode()) {
      if (!text.parentElement?.closest(LEFT_AS_IT_IS)) {
        text.nodeValue = plain(text.nodeValue ?? "");
      }
    }
    const data = report.getElementById("data");
    if (data) {
      const values = JSON.parse(data.textContent ?? "", (_, value) =>
        typeof value === "string" ? plain(value) : value,
      );
      data.textContent = JSON.stringify(values);
    }
    return `<!doctype html>\n${report.documentElement.outerHTML}`;
  }

  /**
   * @param {string} text
   * @param {Card | undefined} card
   * @param {import("./types.js").Tree} tree
   * @returns {{words: string, key?: string}[]}
   */
  parts(text, card, tree) {
    const advised = ADVICE.reduce((all, [old, better]) => all.replace(old, better), text);
    const fields = [...(card?.fields ?? []), ...this.fields];
    const labelled = advised.replace(/--([a-z][a-z-]+)/g, (flag, name) => {
      const field = fields.find((one) => one.name === name);
      return field ? `“${field.label}”` : flag;
    });
    return labelled
      .split(keyPattern(tree))
      .map((part, index) => {
        const label = index % 2 === 1 && this.labels.of(part, tree);
        return label ? { words: label, key: part } : { words: part };
      })
      .filter((part) => part.words);
  }
}

/**
 * Matches what may be a key. A step ends at a space, unless it is a name that the scenario has.
 * @param {import("./types.js").Tree} tree
 */
function keyPattern(tree) {
  const entries = [...asList(tree?.steppers), ...asList(tree?.layers)];
  const names = [
    ...stageNames(tree),
    ...entries.flatMap((one) => [one?.name, `${one?.product}/${one?.name}`]),
  ]
    .filter((name) => typeof name === "string" && /[\s,:;=()]/.test(name))
    .sort((a, b) => b.length - a.length)
    .map((name) => name.replace(/[.*+?^${}()|[\]\\]/g, "\\$&"));
  const step = [...names, '[^\\s.,:;=()\\["”]+'].join("|");
  return new RegExp(`(?<![\\w"/.-])([a-z][a-z-]*(?:\\[\\d+]|\\.(?:${step}))+)`);
}
