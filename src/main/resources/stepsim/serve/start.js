// The three users' questions of a first visit, each with its steps and its example.
/** @import { Files } from "./files.js" */
/** @import { Example, Opening, Tree } from "./types.js" */
/** @import { Scenario } from "./scenario.js" */
import { all, fileOf, find } from "./dom.js";
import { showBrief } from "./estimate.js";
import { goToField } from "./fields.js";
import { valuesIn } from "./server.js";
import { valueAt } from "./values.js";
import { goTo, showView } from "./views.js";

/** @typedef {"planner" | "vendor" | "engineer"} User */

const FILES_OF = { planner: ["layers"], vendor: ["log"], engineer: ["list", "plan"] };

/**
 * @param {Scenario} scenario
 * @param {Files} files
 * @param {Opening} opening
 */
export function setUpStart(scenario, files, opening) {
  const showGuide = (/** @type {string | null | undefined} */ user) => {
    all("[data-guide]").forEach((guide) => (guide.hidden = guide.dataset.guide !== user));
    find("places").prepend(...(FILES_OF[/** @type {User} */ (user)] ?? []).map(find));
    scenario.storage.keep("guide", user ?? null);
  };
  showGuide(scenario.storage.read("guide"));
  warnOfMadeUpStages(scenario, opening.examples[0]);
  for (const begin of all("[data-begin]")) {
    const user = /** @type {User} */ (begin.dataset.begin);
    begin.addEventListener("click", () => {
      showGuide(user);
      goTo(find(FILES_OF[user][0]));
      scrollTo(0, 0);
    });
  }
  for (const example of all("[data-example-for]")) {
    const user = /** @type {User} */ (example.dataset.exampleFor);
    example.addEventListener("click", () => {
      showGuide(user);
      openExample(user, files, opening);
    });
  }
  for (const link of all("[data-key-of]")) {
    link.addEventListener("click", () => goToField(link.dataset.keyOf ?? ""));
  }
}

/**
 * A user who has opened only a table could take the starting cell's figures for those of the fab.
 * @param {Scenario} scenario
 * @param {Example} first the example from which the page starts
 */
async function warnOfMadeUpStages(scenario, first) {
  const stagesOf = (/** @type {Tree} */ tree) =>
    JSON.stringify(valueAt(tree, ["steppers", 0, "stages"]));
  const madeUp = stagesOf(await valuesIn(first.yaml));
  const show = () => {
    find("made-up").hidden =
      scenario.version.name !== first.name || stagesOf(scenario.tree) !== madeUp;
    showBrief();
  };
  scenario.listen(show);
  show();
}

/**
 * @param {User} user
 * @param {Files} files
 * @param {Opening} opening
 */
async function openExample(user, files, { examples, sampleLog }) {
  if (user === "vendor") {
    await files.takeAll([fileOf(sampleLog)], "log");
    return;
  }
  const wanted = user === "planner" ? "litho-cell.yaml" : "scenario.yaml";
  await files.openExample(examples.find((one) => one.name === wanted) ?? examples[0]);
  showView(user === "planner" ? "decide" : "check");
}
