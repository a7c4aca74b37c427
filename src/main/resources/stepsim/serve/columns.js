// Shows the first rows of a table, and lets the user pick the column of each field.
/** @import { Role, Scenario } from "./scenario.js" */
/** @import { TableField, TableTop, Tree } from "./types.js" */
import { choice } from "./controls.js";
import { make, table } from "./dom.js";
import { useRatesOfLayers } from "./layers.js";
import { ask, problemsOf } from "./server.js";
import { valueAt, withValue } from "./values.js";

const COLUMNS = ["tables", "columns"];
const OF_COLUMN = "column ";
const PARTS = { layers: "layers", list: "lots", plan: "plan", log: "log" };

/** These options of a log are about fitting it, and not about finding its columns. */
const OF_FITTING = ["time-unit", "aligner"];

/**
 * Gives how the log is read, as the options of a request.
 * @param {Scenario} scenario
 */
export function logOptionsOf(scenario) {
  return Object.entries(scenario.version.logOptions ?? {})
    .filter(([, value]) => value)
    .map(([name, value]) =>
      name.startsWith(OF_COLUMN)
        ? ["column", `${name.slice(OF_COLUMN.length)}=${value}`]
        : [name, value],
    );
}

/**
 * @param {Scenario} scenario
 * @param {Role} role
 * @param {File | null} file
 * @returns {Promise<TableTop>}
 */
export function topOf(scenario, role, file) {
  const options =
    role === "log" ? logOptionsOf(scenario).filter(([name]) => !OF_FITTING.includes(name)) : [];
  return ask("page/table", {
    files: { scenario: scenario.files().scenario, [PARTS[role]]: file },
    options,
  });
}

/**
 * A table that cannot be read has no headings.
 * @param {Scenario} scenario
 * @param {Role} role
 * @param {File | null | undefined} file
 */
async function tableOrNothing(scenario, role, file) {
  const top = file ? await topOf(scenario, role, file).catch(problemsOf) : [];
  return "table" in top ? top.table : { headings: [], fields: [] };
}

/** @param {Scenario} scenario */
export async function hasRates(scenario) {
  const { fields } = await tableOrNothing(scenario, "layers", scenario.layers);
  return fields.some((field) => field.name === "per-week" && field.heading);
}

/**
 * Gives the scenario's values without the columns that were picked for tables which now go.
 * @param {Scenario} scenario
 * @param {Partial<Record<Role, File | null>>} tables
 */
export async function withoutOldColumns(scenario, tables) {
  let tree = scenario.tree;
  const roles = /** @type {Role[]} */ (Object.keys(tables)).filter((role) => role !== "log");
  for (const role of valueAt(tree, COLUMNS) ? roles : []) {
    /** @type {{headings: string[]}[]} */
    const [old, next] = await Promise.all(
      [scenario[role], tables[role]].map((file) => tableOrNothing(scenario, role, file)),
    );
    tree = withoutChoices(
      tree,
      (heading) => old.headings.includes(heading) && !next.headings.includes(heading),
    );
  }
  return tree;
}

/**
 * @param {Tree} tree
 * @param {(heading: string) => boolean} goes
 */
function withoutChoices(tree, goes) {
  const gone = Object.entries(valueAt(tree, COLUMNS) ?? {}).filter(([, heading]) => goes(heading));
  return gone.reduce((left, [name]) => withValue(left, [...COLUMNS, name], undefined), tree);
}

/**
 * Makes the first rows. Above each column stands a list that says what it is read as.
 * @param {Scenario} scenario
 * @param {Role} role
 * @param {TableTop} top
 */
export function firstRows(scenario, role, { table: { headings, rows, fields, usedColumns } }) {
  const pickers = headings.map((heading, column) => {
    const field = fields.find((one) => heading && one.heading === heading);
    const isUsed = usedColumns.includes(column);
    const inWords = (/** @type {string} */ name) =>
      fields.find((one) => one.name === name)?.label ??
      (isUsed && !field ? "(read by its heading)" : "(not used)");
    const attributes = {
      id: `${role}-column-${column}`,
      class: isUsed ? "" : "unused",
      "aria-label": `Read ${heading} as`,
    };
    const picker = choice(
      ["", ...fields.map((one) => one.name)],
      field?.name ?? "",
      attributes,
      inWords,
    );
    // A column that is known by its heading cannot be left out, but it can be read as something else.
    picker.options[0].disabled = isUsed && !isPicked(scenario, role, heading);
    picker.disabled = !heading;
    picker.addEventListener("change", () =>
      pick(
        scenario,
        role,
        heading,
        fields.find((one) => one.name === picker.value),
      ),
    );
    return picker;
  });
  return make("div", { class: "table first-rows" }, table([pickers, headings, ...rows]));
}

/**
 * @param {Scenario} scenario
 * @param {Role} role
 * @param {string} heading
 */
function isPicked(scenario, role, heading) {
  const choices = role === "log" ? scenario.version.logOptions : valueAt(scenario.tree, COLUMNS);
  return Object.values(choices ?? {}).includes(heading);
}

/**
 * @param {Scenario} scenario
 * @param {Role} role
 * @param {string} heading
 * @param {TableField | undefined} field that the column is read as from now on
 */
async function pick(scenario, role, heading, field) {
  if (role === "log") {
    const others = Object.entries(scenario.version.logOptions ?? {}).filter(
      ([name, value]) => !(name.startsWith(OF_COLUMN) && value === heading),
    );
    const logOptions = Object.fromEntries(
      field ? [...others, [OF_COLUMN + field.name, heading]] : others,
    );
    await scenario.open({ ...scenario.version, logOptions });
    return;
  }
  await scenario.editValues((tree) => {
    const others = withoutChoices(
      tree,
      (chosen) => chosen === heading || chosen === field?.heading,
    );
    return field ? withValue(others, [...COLUMNS, field.name], heading) : others;
  });
  if (field?.name === "per-week") {
    await useRatesOfLayers(scenario, true);
  }
}
