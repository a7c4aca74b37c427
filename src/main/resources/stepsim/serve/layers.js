// The scenario's layers where they come from a table, and the supply that their rates give.
/** @import { Tree } from "./types.js" */
/** @import { Scenario } from "./scenario.js" */
import { MOST_ENTRIES } from "./list.js";
import { say, sayAlso } from "./messages.js";
import { ask, problemsOf } from "./server.js";
import { asList, valueAt, withValue } from "./values.js";

export const SUPPLIES = ["per-shift", "per-hour", "per-week", "saturate"];

/** @param {Tree} tree */
export function withoutSupply(tree) {
  return SUPPLIES.reduce((all, supply) => withValue(all, ["lots", supply], undefined), tree);
}

/**
 * Layers that bring their lots a week would count only as shares beside another supply, so that
 * supply goes, within the same step of Undo.
 * @param {Scenario} scenario
 */
export async function useRatesOfLayers(scenario, tableHasRates = false) {
  await scenario.settle();
  const tree = scenario.tree;
  const hasRates = tableHasRates || asList(tree?.layers).some((layer) => layer?.["per-week"]);
  if (hasRates && SUPPLIES.some((supply) => valueAt(tree, ["lots", supply]) !== undefined)) {
    sayAlso("The lots now come as the layers' lots a week say, in place of the earlier supply.");
    await scenario.amend({ ...scenario.version, wanted: withoutSupply(tree) });
  }
}

/**
 * Copies the table's rows into the scenario, where the form can edit them.
 * @param {Scenario} scenario
 */
export async function editLayersHere(scenario) {
  await scenario.settle();
  const { scenario: file, layers } = scenario.files();
  try {
    const { entries, warnings } = await ask("page/layers", { files: { scenario: file, layers } });
    if (entries.length > MOST_ENTRIES) {
      say(`The form can show only ${MOST_ENTRIES} layers. Edit the file, and open it again.`);
      return;
    }
    const wanted = withValue(scenario.tree, ["layers"], inSeconds(entries));
    say(
      `The layers are now part of the scenario, and ${layers?.name} is no longer used. Undo goes back. `,
      warnings.join(" "),
    );
    await scenario.open({ ...scenario.version, layers: null, wanted });
  } catch (error) {
    say(problemsOf(error)[0].message);
  }
}

/**
 * A table's times arrive in milliseconds, which nobody would type.
 * @param {Tree} entries
 */
function inSeconds(entries) {
  return JSON.parse(JSON.stringify(entries), (key, value) =>
    key !== "name" && typeof value === "string" && /^\d+ ms$/.test(value)
      ? `${parseInt(value) / 1000} s`
      : value,
  );
}
