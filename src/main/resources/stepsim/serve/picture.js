// The cell as a picture, and what check says of it.
/** @import { Draft, Path, ToolPicture } from "./types.js" */
/** @import { Scenario } from "./scenario.js" */
/** @import { Words } from "./words.js" */
import { block, button, find, make, redraw } from "./dom.js";
import { goToField } from "./fields.js";
import { valueAt, withValue } from "./values.js";

const MOST_UNITS_DRAWN = 12;

/**
 * One box on a wafer's way.
 * @typedef {object} Place
 * @property {string} name
 * @property {string} look
 * @property {Path} path of its key
 * @property {number} [units] absent if it has no number to change
 * @property {number} [least]
 * @property {number} [most]
 * @property {string} [unit] what it has so many of
 * @property {string} [note]
 * @property {boolean} [isBottleneck]
 */

/**
 * @param {Scenario} scenario
 * @param {Words} words
 */
export function setUpPicture(scenario, words) {
  scenario.listen((draft) => show(draft, scenario, words));
}

/**
 * @param {Draft} draft
 * @param {Scenario} scenario
 * @param {Words} words
 */
function show({ understood }, scenario, words) {
  for (const id of ["understood", "picture", "check"]) {
    find(id).classList.toggle("outdated", !understood);
    find(id).inert = !understood;
  }
  if (!understood) {
    return;
  }
  find("understood").textContent = `${understood.subject[0]}.`;
  const answer = understood.answer.map((sentences) => ({ words: sentences }));
  const blocks = [...answer, ...understood.details].map((one) =>
    block({ ...one, words: one.words && words.plain(one.words) }),
  );
  find("check-details").replaceChildren(...blocks);
  redraw(
    find("picture"),
    understood.tools.map((tool, kind) => {
      const way = places(tool, kind).map((place) => box(place, scenario, kind));
      const list = make("ol", { class: "way" }, ...way);
      return make("div", { class: "tool" }, make("h3", {}, titleOf(tool)), list);
    }),
  );
}

/**
 * @param {ToolPicture} tool
 * @param {number} kind
 * @returns {Place[]}
 */
function places(tool, kind) {
  const own = ["steppers", kind];
  const isUnlimited = tool.ports === "unlimited";
  return [
    { name: "Steppers", look: "dock", path: [...own, "count"], units: tool.count, unit: "stepper" },
    { name: "Stocker", look: "dock", path: ["stocker", "capacity"], note: "lots wait here" },
    {
      name: tool.parksEmpty ? "Carrier buffer" : "Side places",
      look: tool.parksEmpty ? "dock parking" : "dock",
      note: tool.parksEmpty ? "parks empty carriers" : "",
      path: [...own, "side-buffer", "places"],
      units: tool.sidePlaces,
      least: 0,
      unit: "side place",
    },
    {
      name: "Ports",
      look: "dock",
      path: [...own, "ports"],
      units: isUnlimited ? undefined : Number(tool.ports),
      unit: "port",
      note: isUnlimited ? "unlimited" : "",
      isBottleneck: tool.portsLimit,
    },
    ...tool.stages.map((stage, index) => ({
      name: stage.name,
      look: stage.isAligner ? "aligner" : "",
      path: [...own, "stages", index, stage.isAligner ? "time" : "chambers"],
      units: stage.isAligner ? undefined : stage.chambers,
      unit: `${stage.name} chamber`,
      note: stage.pace,
      isBottleneck: stage.isBottleneck,
    })),
    ...tool.robots.map((robot, index) => ({
      name: robot.name,
      look: "robot",
      path: [...own, "robots", index, "arms"],
      units: robot.arms,
      most: 2,
      unit: `arm of ${robot.name}`,
      note: robot.arms === 1 ? "one arm" : "two arms",
      isBottleneck: robot.isBottleneck,
    })),
  ];
}

/**
 * @param {Place} place
 * @param {Scenario} scenario
 * @param {number} kind
 */
function box(place, scenario, kind) {
  const key = place.path.join(".");
  const id = `picture-${kind}-${key}`;
  const drawn = Math.min(MOST_UNITS_DRAWN, place.units ?? Number(place.look === "aligner"));
  const units = Array.from({ length: drawn }, () => make("i"));
  return make(
    "li",
    { class: `place ${place.look} ${place.isBottleneck ? "bottleneck" : ""}` },
    button(place.name, () => goToField(key), { id, class: "name", title: "Go to its fields" }),
    make("div", { class: "units" }, ...units),
    place.isBottleneck ? make("strong", {}, "bottleneck") : "",
    make("span", {}, place.note ?? ""),
    make("div", { class: "steps" }, ...steps(place, scenario, id)),
  );
}

/**
 * @param {Place} place
 * @param {Scenario} scenario
 * @param {string} id
 */
function steps({ path, units, least = 1, most = Infinity, unit }, scenario, id) {
  if (units === undefined) {
    return [];
  }
  // From the latest value, since a second click may come before the picture is drawn anew.
  const add = (/** @type {number} */ step) => () =>
    scenario.editValues((tree) => {
      const now = Number(valueAt(tree, path)) || units;
      return withValue(tree, path, String(Math.min(most, Math.max(least, now + step))));
    });
  return [
    button("−", add(-1), { id: `${id}-fewer`, "aria-label": `One ${unit} fewer` }),
    String(units),
    button("+", add(1), { id: `${id}-more`, "aria-label": `One ${unit} more` }),
  ];
}

/** @param {ToolPicture} tool */
function titleOf({ count, names }) {
  if (count === 1) {
    return names ? `The ${names}` : "One stepper";
  }
  return `Each of ${names || `${count} steppers`}`;
}
