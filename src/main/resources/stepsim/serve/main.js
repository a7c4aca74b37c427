// Puts the page together, and opens what was last edited.
/** @import { Card, Example, Given, Opening } from "./types.js" */
import { Archive } from "./archive.js";
import { makeCards } from "./cards.js";
import { all, control, download, find } from "./dom.js";
import { setUpEditor } from "./editor.js";
import { Estimate } from "./estimate.js";
import { Files } from "./files.js";
import { Labels } from "./labels.js";
import { say } from "./messages.js";
import { setUpPicture } from "./picture.js";
import { Pins } from "./pins.js";
import { Places } from "./places.js";
import { Reports } from "./reports.js";
import { Scenario } from "./scenario.js";
import { ask, problemsOf } from "./server.js";
import { Sliders } from "./sliders.js";
import { setUpStart } from "./start.js";
import { Storage, digestOf } from "./storage.js";
import { Studies } from "./studies.js";
import { setUpViews, showView } from "./views.js";
import { Words } from "./words.js";

/** The log's place has its own way to pick columns, and the scenario has the other two. */
const NOT_OF_THE_LOG = ["set", "seed", "column"];

/**
 * Edits belong to the very files that the server was started with.
 * @param {Given | null} given
 */
async function prefixFor(given) {
  return `${await digestOf(new TextEncoder().encode(JSON.stringify(given)))}:`;
}

/**
 * @param {Files} files
 * @param {(Given & {title: string} | Example)[]} examples
 */
function setUpExamples(files, examples) {
  const choice = control("examples");
  choice.append(...examples.map((example, index) => new Option(example.title, String(index))));
  // The keys open each example that they pass, in turn, and one Undo goes back over them all.
  let opened = Promise.resolve();
  choice.addEventListener("change", () => {
    const example = choice.value && examples[Number(choice.value)];
    opened = opened.then(() => (example ? files.openExample(example, "examples") : undefined));
  });
  // Not at once, or the arrow keys could never get beyond the first example.
  choice.addEventListener("blur", () => {
    choice.value = "";
    opened = opened.then(() => files.scenario.endStep());
  });
}

/**
 * @param {Scenario} scenario
 * @param {Archive} archive
 */
function setUpButtons(scenario, archive) {
  const ifWhole = (/** @type {() => void} */ save) => async () => {
    await scenario.settle();
    if (scenario.version.wanted) {
      say(
        "Nothing was downloaded, since the file would lack your last edit until stepsim answers.",
      );
    } else {
      save();
    }
  };
  find("save").onclick = ifWhole(() => download(scenario.version.name, scenario.version.yaml));
  find("save-work").onclick = ifWhole(() => archive.save());
  find("undo").onclick = () => scenario.undo();
  find("redo").onclick = () => scenario.redo();
  all("nav button, #undo, #redo").forEach((one) => one.addEventListener("click", () => say()));
  scenario.listen(() => {
    all("#title, #scenario-name").forEach((one) => (one.textContent = scenario.version.name));
    document.title = `${scenario.version.name} - stepsim`;
  });
}

/** @param {Opening} opening */
async function start(opening) {
  const { given, examples } = opening;
  const storage = new Storage(await prefixFor(given));
  const scenario = new Scenario(storage);
  const labels = new Labels(opening.form, scenario);
  const words = new Words(labels, opening.cards);
  setUpViews(storage);
  setUpEditor(scenario, words);
  setUpPicture(scenario, words);
  new Sliders(scenario, opening.form);
  const pins = new Pins(scenario, new Estimate(scenario, words), labels);
  const cards = makeCards(opening.cards, scenario, words);
  const reports = new Reports(scenario, words, opening.scriptDigest);
  new Studies(scenario, cards, reports, words);
  const archive = new Archive(scenario, pins, reports, cards);
  const files = new Files(scenario, words, (zip) => archive.open(zip), opening.mostMegabytes);
  const ofLog = /** @type {Card} */ (opening.cards.find((card) => card.name === "calibrate"));
  new Places(
    scenario,
    files,
    words,
    ofLog.fields.filter((one) => !NOT_OF_THE_LOG.includes(one.name)),
  );
  const starts = given
    ? [{ ...given, title: `${given.name}, as it is on disk` }, ...examples]
    : examples;
  setUpExamples(files, starts);
  setUpButtons(scenario, archive);
  setUpStart(scenario, files, opening);
  find("start-afresh").onclick = () => files.openExample(examples[0]);
  find("version").textContent = opening.version;

  const kept = storage.read("scenario");
  if (given && kept && kept.yaml !== given.yaml) {
    say("These are your earlier edits. The file itself is among the examples.");
  }
  const version = kept ?? (await files.versionOf(starts[0]));
  document.querySelector("main")?.removeAttribute("hidden");
  showView(storage.read("view") ?? (given || kept ? "describe" : "start"));
  await scenario.open(version);
  await storage.tidy();
}

// A refusal stands at the top of the page already.
ask("page/opening").then(start, problemsOf);
