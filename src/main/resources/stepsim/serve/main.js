// Puts the page together, and opens what was last edited.
/** @import { Given, Opening } from "./types.js" */
import { bytesOf, find } from "./dom.js";
import { setUpEditor } from "./editor.js";
import { Estimate } from "./estimate.js";
import { Files } from "./files.js";
import { setUpPicture } from "./picture.js";
import { Pins } from "./pins.js";
import { Scenario } from "./scenario.js";
import { ask, problemsOf } from "./server.js";
import { Sliders } from "./sliders.js";
import { Storage } from "./storage.js";
import { Studies } from "./studies.js";

/**
 * Edits belong to the very files that the server was started with.
 * @param {Given | null} given
 */
async function prefixFor(given) {
  const digest = await crypto.subtle.digest(
    "SHA-256",
    new TextEncoder().encode(JSON.stringify(given)),
  );
  return `${btoa(String.fromCharCode(...new Uint8Array(digest)))}:`;
}

/**
 * @param {Scenario} scenario
 * @param {Opening} opening
 */
async function firstVersion(scenario, { given, examples }) {
  const { name, yaml } = given ?? examples[0];
  const lots = given?.lots ? new File([bytesOf(given.lots.content)], given.lots.name) : null;
  return { name, yaml, list: await scenario.keepList(lots) };
}

/** @param {Opening} opening */
async function start(opening) {
  const storage = new Storage(await prefixFor(opening.given));
  const scenario = new Scenario(storage);
  setUpEditor(scenario, opening.form);
  setUpPicture(scenario);
  new Sliders(scenario, opening.form);
  const pins = new Pins(scenario, new Estimate(scenario));
  new Files(scenario, new Studies(scenario, opening.form), opening);
  find("version").textContent = opening.version;
  document.querySelector("main")?.removeAttribute("hidden");

  const first = await firstVersion(scenario, opening);
  const kept = storage.read("scenario");
  if (kept && opening.given && (kept.yaml !== first.yaml || kept.wanted)) {
    scenario.adopt(first);
    find("said").textContent = "These are your earlier edits. Undo goes back to the file as it is.";
  }
  const version = kept ?? first;
  await storage.dropFilesBut([
    first.list,
    version.list,
    ...pins.all.map((pin) => pin.version.list),
  ]);
  await scenario.open(version);
}

// A refusal stands at the top of the page already.
ask("page/opening").then(start, problemsOf);
