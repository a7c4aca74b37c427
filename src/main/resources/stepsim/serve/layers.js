// The table of layers that the page holds for the scenario, and what was read from it.
/** @import { Draft } from "./types.js" */
/** @import { Scenario } from "./scenario.js" */
import { block, download, find } from "./dom.js";
import { withValue } from "./values.js";

/** @param {Scenario} scenario */
export function setUpLayerTable(scenario) {
  scenario.listen((draft) => show(draft, scenario));
  find("layers-remove").addEventListener("click", () => useLayerTable(scenario, null));
  find("layers-save").addEventListener("click", () => {
    const table = scenario.files().layers;
    if (table) {
      download(table.name, table);
    }
  });
}

/**
 * Gives the scenario its layers from this table, or takes the table away, as one step of Undo.
 * @param {Scenario} scenario
 * @param {File | null} file
 * @param {string | null} [list] the key of the lot list that the scenario has from now on
 */
export async function useLayerTable(scenario, file, list = scenario.version.list) {
  await scenario.settle();
  const tree = scenario.tree;
  const version = { ...scenario.version, list, layers: await scenario.keepFile(file) };
  if (tree !== null && !(file && scenario.namesAsLayers(file))) {
    version.wanted = withValue(tree, ["layers"], file?.name);
    if (file && Array.isArray(tree.layers)) {
      find("said").textContent = `${file.name} replaces the scenario's layers. Undo goes back.`;
    }
  }
  await scenario.open(version);
}

/**
 * @param {Draft} draft
 * @param {Scenario} scenario
 */
function show({ layers }, scenario) {
  const table = scenario.files().layers;
  find("layers").hidden = !table;
  find("layers-name").textContent = table?.name ?? "";
  find("layers-read").hidden = !layers;
  find("layers-words").textContent = layers ? `What was read: ${layers.words}` : "";
  find("layers-details").replaceChildren(...(layers?.details ?? []).map(block));
}
