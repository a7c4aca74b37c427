// Fills a grid with cells that were copied from a spreadsheet.
/* global Papa */
/** @import { Tree } from "./types.js" */
/** @import { Grid } from "./grid.js" */
/** @import { Target } from "./targets.js" */
import { choice } from "./controls.js";
import { find, make, table } from "./dom.js";
import { useRatesOfLayers } from "./layers.js";
import { agrees, say, sayAlso } from "./messages.js";
import { takesUnit, targetCalled, targetLike, targetsOf, withUnitOf } from "./targets.js";

const ROWS_SHOWN = 5;

/**
 * A single cell is left to the browser, as any typed text is.
 * @param {ClipboardEvent} event
 * @param {Grid} grid
 */
export async function onPaste(event, grid) {
  const text = (event.clipboardData?.getData("text/plain") ?? "").replace(/[\r\n]+$/, "");
  const cell = /** @type {HTMLElement} */ (event.target).closest("td[data-row]");
  if (!(cell instanceof HTMLElement) || !/[\t\n]/.test(text)) {
    return;
  }
  event.preventDefault();
  /** @type {string[][]} */
  const rows = Papa.parse(text, { delimiter: "\t" }).data;
  const trimmed = rows.map((row) => row.map((one) => one.trim()));
  const targets = grid.allColumns.flatMap((column) => targetsOf(column, grid));
  const filledRows = trimmed.filter((row) => row.some(Boolean));
  const isTable = hasHeadings(filledRows, targets);
  if (isTable) {
    const picked = await pickedColumns(filledRows, targets);
    await (picked && pasteTable(grid, filledRows, picked));
  } else {
    await pasteCells(grid, trimmed, Number(cell.dataset.row), Number(cell.dataset.column));
  }
  if (grid.path.at(-1) === "stages" && !isTable) {
    sayAlso("See that the tick is at your aligner.");
  }
  if (grid.path[0] === "layers") {
    await useRatesOfLayers(grid.form.scenario);
  }
}

/**
 * Headings have no numbers, and either name fields or stand above numbers.
 * @param {string[][]} rows
 * @param {Target[]} targets
 */
function hasHeadings([first, ...rest], targets) {
  const isNumber = (/** @type {string} */ cell) => /^[\d.,]+/.test(cell);
  if (rest.length === 0 || first.some(isNumber)) {
    return false;
  }
  const isAboveNumbers = first.some(
    (heading, place) => heading && rest.every((row) => isNumber(row[place] ?? "")),
  );
  return isAboveNumbers || first.every((heading) => targetCalled(heading, targets));
}

/**
 * Asks the user unless each heading names a field of its own. Gives nothing if the user cancels.
 * @param {string[][]} rows
 * @param {Target[]} targets
 */
async function pickedColumns(rows, targets) {
  const headings = rows[0];
  const found = headings.map(
    (heading) => targetCalled(heading, targets) ?? targetLike(heading, targets),
  );
  let picked = found.map((one, place) => (found.indexOf(one) === place ? one : undefined));
  if (
    headings.some((heading, place) => heading && !(picked[place] && targetCalled(heading, targets)))
  ) {
    const pickers = headings.map((heading, place) => {
      const labels = targets.filter((one) => takesUnit(one, heading)).map((one) => one.label);
      const attributes = { id: `pasted-column-${place}`, "aria-label": `Read ${heading} as` };
      return choice(
        ["", ...labels],
        picked[place]?.label ?? "",
        attributes,
        (label) => label || "(not used)",
      );
    });
    // A field that is picked for one column leaves any other.
    for (const picker of pickers) {
      picker.onchange = () =>
        pickers
          .filter((other) => other !== picker && other.value === picker.value)
          .forEach((other) => (other.value = ""));
    }
    const first = table([pickers, ...rows.slice(0, ROWS_SHOWN)]);
    find("pasted-rows").replaceChildren(make("div", { class: "table first-rows" }, first));
    if (!(await agrees("pasted", "take-pasted"))) {
      return undefined;
    }
    picked = pickers.map((picker) => targets.find((one) => one.label === picker.value));
  }
  return picked.map((target, place) => target && withUnitOf(headings[place], target));
}

/**
 * The rows take the place of the list. An entry that keeps its name keeps its other values too.
 * @param {Grid} grid
 * @param {string[][]} table
 * @param {(Target | undefined)[]} targets of the columns
 */
async function pasteTable(grid, [headings, ...rows], targets) {
  await grid.list.change((all) => {
    const entries = rows.map((row) => {
      const pasted = filled({}, row, targets);
      const old = all.find(
        (one) => pasted.name && one?.name === pasted.name && one.product === pasted.product,
      );
      return old ? filled(old, row, targets) : pasted;
    });
    all.splice(0, all.length, ...entries);
  });
  const read = headings.flatMap((heading, place) =>
    targets[place] ? [`“${heading}” as ${targets[place].label}`] : [],
  );
  const unused = headings.filter((heading, place) => heading && !targets[place]);
  say(
    `The ${rows.length} pasted rows replace the table. Read were ${read.join(", ")}. `,
    unused.length ? `Not used: “${unused.join("”, “")}”. ` : "",
    "Undo goes back.",
  );
}

/**
 * @param {Grid} grid
 * @param {string[][]} rows
 * @param {number} firstRow
 * @param {number} firstColumn
 */
async function pasteCells(grid, rows, firstRow, firstColumn) {
  const targets = grid.columns.slice(firstColumn).flatMap((column) => targetsOf(column, grid));
  await grid.list.change((all) =>
    rows.forEach(
      (row, index) => (all[firstRow + index] = filled(all[firstRow + index] ?? {}, row, targets)),
    ),
  );
  const width = Math.max(...rows.map((row) => row.length));
  const labels = targets.slice(0, width).map((target) => target.label);
  const beyond =
    width > targets.length
      ? ` The last ${width - targets.length} of your columns found no room, and are not used.`
      : "";
  say(`Pasted into ${labels.join(", ")}.${beyond} Undo goes back.`);
}

/**
 * @param {Tree} entry
 * @param {string[]} row
 * @param {(Target | undefined)[]} targets
 */
function filled(entry, row, targets) {
  return row.reduce((all, cell, place) => targets[place]?.fill(all, cell) ?? all, entry);
}
