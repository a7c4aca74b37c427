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
 * Any file that the server was started with, and then the examples.
 * @param {Scenario} scenario
 * @param {Opening} opening
 */
async function choices(scenario, { given, examples }) {
  const all = examples.map(({ title, name, yaml }) => ({
    title,
    version: { name, yaml, list: null },
  }));
  if (!given) {
    return all;
  }
  const lots = given.lots && new File([bytesOf(given.lots.content)], given.lots.name);
  const version = {
    name: given.name,
    yaml: given.yaml,
    list: await scenario.keepList(lots, "given"),
  };
  return [{ title: `${given.name}, as it is on disk`, version }, ...all];
}

/** @param {Opening} opening */
async function start(opening) {
  const storage = new Storage(await prefixFor(opening.given));
  const scenario = new Scenario(storage);
  setUpEditor(scenario, opening.form);
  setUpPicture(scenario);
  new Sliders(scenario, opening.form);
  const pins = new Pins(scenario, new Estimate(scenario));
  const starts = await choices(scenario, opening);
  new Files(scenario, new Studies(scenario, opening.form), starts, opening.mostMegabytes);
  find("version").textContent = opening.version;
  document.querySelector("main")?.removeAttribute("hidden");

  const version = storage.read("scenario") ?? starts[0].version;
  if (opening.given && version.yaml !== opening.given.yaml) {
    find("said").textContent =
      "These are your earlier edits. The file itself is among the examples.";
  }
  const versions = [version, ...scenario.earlier, ...pins.all.map((pin) => pin.version)];
  await storage.dropOldFilesBut(versions.map((one) => one.list));
  await scenario.open(version);
}

// A refusal stands at the top of the page already.
ask("page/opening").then(start, problemsOf);
