// Where each question stands on the page.
/** @import { Role } from "./scenario.js" */

/**
 * Where a question stands on the page. One question can serve several purposes.
 * @typedef {object} Purpose
 * @property {string} step
 * @property {string} action what its button says
 * @property {string} [study] the question's name, if that is not the purpose's
 * @property {string} [title] in place of the question's
 * @property {string} [help] in place of the question's
 * @property {Role[]} [needs]
 * @property {string[]} [only] the options that it shows, if not all
 * @property {string[]} [restsOn] keys that sway the answer, and that a user could overlook
 * @property {boolean} [needsKey]
 * @property {boolean} [hasNoScenario]
 */

const OF_THE_CELL = ["demand", "steppers.0.failures", "steppers.0.maintenance"];

/** @type {Record<string, Purpose>} */
export const PURPOSES = {
  run: { step: "what-if", action: "Run" },
  sweep: {
    step: "what-if",
    action: "Compare the designs",
    help: "Run the cell for each value of one or two inputs.",
    needsKey: true,
  },
  compare: { step: "what-if", action: "Compare" },
  schedule: { step: "what-if", action: "Plan the lots", needs: ["list"] },
  replay: { step: "what-if", action: "Play the shift" },
  capacity: { step: "decide", action: "Find the capacity", restsOn: OF_THE_CELL },
  choose: { step: "decide", action: "Choose", restsOn: OF_THE_CELL },
  "size-ports": {
    step: "decide",
    action: "Size the dock",
    restsOn: ["load", "unload", "side-buffer.move", "failures"].map((key) => `steppers.0.${key}`),
  },
  claims: {
    step: "check",
    study: "validate",
    action: "Check the plan",
    title: "Are a plan's own times right?",
    help: "Simulate the plan, and judge its times lot by lot. For a plan without times, stepsim's emulator gives them.",
    restsOn: ["tolerance"],
    needs: ["plan"],
    only: ["cases"],
  },
  validate: {
    step: "check",
    action: "Judge stepsim's emulator",
    help: "Say how far stepsim's emulator is from the simulation over the scenario's shifts, and why.",
    only: [],
  },
  map: {
    step: "check",
    study: "validate",
    action: "Draw the map",
    title: "Where can the emulator be trusted?",
    help: "Draw a map of verdicts, with one for each value of one or two inputs.",
    only: ["factor"],
    needsKey: true,
  },
  calibrate: {
    step: "check",
    action: "Fit a scenario",
    help: "Make a scenario from the first part of a log, and test it on the rest.",
    needs: ["log"],
    only: [],
    hasNoScenario: true,
  },
  against: {
    step: "check",
    study: "calibrate",
    action: "Score the scenario",
    title: "Does the scenario match the log?",
    help: "Play the log's lots through your scenario, and name the stages that disagree.",
    needs: ["log"],
    only: [],
  },
  emulate: {
    step: "check",
    help: "Time your plan by the formulas of stepsim's emulator.",
    action: "Emulate the plan",
    needs: ["list", "plan"],
  },
  simulate: {
    step: "check",
    help: "Time your plan wafer by wafer, with any random times, and draw it.",
    action: "Simulate the plan",
    needs: ["list", "plan"],
  },
  reproduce: { step: "check", action: "Run the experiment", hasNoScenario: true },
};
