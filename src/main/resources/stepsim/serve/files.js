// Takes in what the user opens or drops, and gives each file its place.
/** @import { Role, Scenario, Version } from "./scenario.js" */
/** @import { Draft, Example, Tree } from "./types.js" */
/** @import { Words } from "./words.js" */
import { hasRates, withoutOldColumns } from "./columns.js";
import { button, control, fileOf, find } from "./dom.js";
import { useRatesOfLayers } from "./layers.js";
import { say } from "./messages.js";
import { NOUNS, ROLES, isCalled } from "./scenario.js";
import { Refused, asJson, ask, problemsOf } from "./server.js";
import { valueAt, withValue } from "./values.js";
import { goTo, showView, shownView } from "./views.js";

const MEGABYTE = 1e6;

/** @type {Record<string, Role | "scenario">} */
const ROLE_OF_KIND = {
  SCENARIO: "scenario",
  LOTS: "list",
  LAYERS: "layers",
  PLAN: "plan",
  LOG: "log",
};

/** @typedef {{role: Role | "scenario", file: File, yaml: string, tree: Tree}} Dropped */
/** @typedef {Partial<Record<Role, File | null>>} Tables */

export class Files {
  /**
   * @param {Scenario} scenario
   * @param {Words} words
   * @param {(zip: File) => Promise<File[]>} openZip gives any files that are still to be taken in
   * @param {number} mostMegabytes of an upload
   */
  constructor(scenario, words, openZip, mostMegabytes) {
    this.scenario = scenario;
    this.words = words;
    this.openZip = openZip;
    this.mostMegabytes = mostMegabytes;
    /** The place for which the file chooser was opened, if any. @type {Role | undefined} */
    this.chosenFor = undefined;
    this.setUpDropping();
    const chooser = control("file");
    find("choose-file").addEventListener("click", () => this.choose());
    chooser.addEventListener("change", async () => {
      const role = this.chosenFor;
      this.chosenFor = undefined;
      await this.takeAll([...(chooser.files ?? [])], role);
      chooser.value = "";
    });
  }

  /** @param {Role} [role] */
  choose(role) {
    this.chosenFor = role;
    control("file").click();
  }

  setUpDropping() {
    const hasFiles = (/** @type {DragEvent} */ event) =>
      event.dataTransfer?.types.includes("Files");
    addEventListener("dragover", (event) => {
      if (hasFiles(event)) {
        event.preventDefault();
        document.body.classList.add("dropping");
      }
    });
    addEventListener("dragleave", () => document.body.classList.remove("dropping"));
    addEventListener("drop", (event) => {
      document.body.classList.remove("dropping");
      if (hasFiles(event)) {
        event.preventDefault();
        this.takeAll([...(event.dataTransfer?.files ?? [])]);
      }
    });
  }

  /**
   * @param {File[]} files
   * @param {Role} [role] what the user says that a single table is
   */
  async takeAll(files, role) {
    say("Reading ...");
    try {
      const known = [];
      for (const file of await this.unpacked(files)) {
        known.push(await this.recognise(file));
      }
      if (role && known.length === 1 && known[0].role !== "scenario") {
        known[0].role = role;
      }
      await this.use(known);
    } catch (error) {
      say(this.words.plain(problemsOf(error)[0].message));
    }
  }

  /** @param {File[]} files */
  async unpacked(files) {
    const zip = files.find((file) => /\.zip$/i.test(file.name));
    if (zip && files.length > 1) {
      throw Refused.because(`Nothing was opened. ${zip.name} has its own files, so open it alone.`);
    }
    return zip ? this.openZip(zip) : files;
  }

  /**
   * @param {File} dropped
   * @returns {Promise<Dropped>}
   */
  async recognise(dropped) {
    if (dropped.size > (this.mostMegabytes - 1) * MEGABYTE) {
      const limit = `${this.mostMegabytes} MB`;
      throw Refused.because(`${dropped.name} is too large for this page, whose limit is ${limit}.`);
    }
    // A copy, since a browser will not send a file that has been saved again meanwhile.
    const bytes = await dropped.arrayBuffer().catch(() => {
      throw Refused.because(`${dropped.name} cannot be read. Drop a file, not a folder.`);
    });
    const { kind, name, yaml, tree } = await ask("page/file", {
      files: { file: new File([bytes], dropped.name) },
    });
    return { role: ROLE_OF_KIND[kind], yaml, tree, file: new File([bytes], name) };
  }

  /** @param {Dropped[]} known */
  async use(known) {
    await this.scenario.settle();
    const given = known.find((one) => one.role === "scenario");
    const tables = tablesAmong(known, given ? given.tree : this.scenario.tree);
    if (given) {
      await this.open({ name: given.file.name, yaml: given.yaml, ...(await this.keysOf(tables)) });
      if (tables.layers && !isCalled(tables.layers, given.tree?.layers) && given.tree) {
        const wanted = withValue(given.tree, ["layers"], tables.layers.name);
        await this.scenario.amend({ ...this.scenario.version, wanted });
      }
      showView(known.length > 1 ? "files" : "describe");
    } else if (known.length > 0 && (await this.mayReplace(tables))) {
      await this.place(tables);
    }
  }

  /**
   * A table that cannot be read must not take the place of one that can, unless the user insists.
   * @param {Tables} tables
   */
  async mayReplace(tables) {
    const scenario = this.scenario;
    const isSound = scenario.draft?.understood && !scenario.draft.plan?.problems.length;
    const replaced = ROLES.filter((role) => tables[role] && scenario[role]);
    const problem = isSound && replaced.length > 0 && (await this.firstProblemWith(tables));
    if (problem) {
      const kept = replaced.map((role) => scenario[role]?.name).join(" and ");
      say(
        `${kept} stays, since the new file cannot be read in its place. ${this.words.plain(problem)} `,
        button("Replace it anyway", () => this.place(tables), { id: "replace-anyway" }),
      );
    }
    return !problem;
  }

  /** @param {Tables} tables */
  async firstProblemWith(tables) {
    const { layers, list, plan } = { ...this.scenario, ...tables };
    const json = asJson(await this.treeWith(tables));
    const files = { ...this.scenario.files(), layers, lots: list, plan, json };
    /** @type {Draft} */
    const draft = await ask("page/draft", { files });
    const names = Object.values(tables).map((file) => file?.name);
    const problems = [...draft.problems, ...(draft.plan?.problems ?? [])];
    return problems.find(({ message }) => names.some((name) => name && message.startsWith(name)))
      ?.message;
  }

  /**
   * Puts tables into their places, or empties places, as one step of Undo.
   * @param {Tables} tables
   */
  async place(tables) {
    const scenario = this.scenario;
    await scenario.settle();
    say(changesOf(tables, scenario));
    const wanted = await this.treeWith(tables);
    const isSame = JSON.stringify(wanted) === JSON.stringify(scenario.tree);
    const logOptions = "log" in tables ? {} : scenario.version.logOptions;
    const keys = await this.keysOf(tables);
    const list = "list" in tables ? keys.list : scenario.version.list;
    await scenario.open({
      ...scenario.version,
      ...keys,
      list,
      logOptions,
      wanted: isSame ? scenario.version.wanted : wanted,
    });
    if (tables.layers) {
      await useRatesOfLayers(scenario, await hasRates(scenario));
    }
    const first = ROLES.find((role) => tables[role]);
    if (first) {
      goTo(find(first));
    }
  }

  /**
   * Gives the scenario's values as they must be with these tables.
   * @param {Tables} tables
   */
  async treeWith(tables) {
    const scenario = this.scenario;
    if (scenario.tree === null) {
      return null;
    }
    const tree = await withoutOldColumns(scenario, tables);
    const isNamed = tables.layers && scenario.namesAsLayers(tables.layers);
    return "layers" in tables && !isNamed ? withValue(tree, ["layers"], tables.layers?.name) : tree;
  }

  /** @param {Tables} tables */
  async keysOf(tables) {
    /** @type {Pick<Version, Role>} */
    const keys = { list: null };
    for (const role of ROLES.filter((one) => one in tables)) {
      keys[role] = await this.scenario.keepFile(tables[role] ?? null);
    }
    return keys;
  }

  /**
   * @param {Pick<Example, "name" | "yaml"> & Partial<Example>} example
   * @returns {Promise<Version>}
   */
  async versionOf({ name, yaml, layers, lots, plan }) {
    const file = (/** @type {Example["lots"] | undefined} */ table) =>
      table ? fileOf(table) : null;
    return {
      name,
      yaml,
      ...(await this.keysOf({ layers: file(layers), list: file(lots), plan: file(plan) })),
    };
  }

  /** @param {Pick<Example, "name" | "yaml"> & Partial<Example>} example */
  async openExample(example, source = "") {
    await this.open(await this.versionOf(example), source);
    if (shownView() === "start") {
      showView("what-if");
    }
  }

  /** @param {Version} version */
  open(version, source = "") {
    const scenario = this.scenario;
    if (scenario.startsStep(source)) {
      const held = [...Object.values(scenario.files()), scenario.plan, scenario.log];
      const names = held.flatMap((file) => (file ? [file.name] : []));
      say(`This replaces ${[...new Set(names)].join(" and ")}. Undo goes back.`);
    }
    return scenario.open(version, source);
  }
}

/**
 * Refuses files of which one would be set aside.
 * @param {Dropped[]} known
 * @param {Tree} tree of the scenario
 * @returns {Tables}
 */
function tablesAmong(known, tree) {
  /** @type {Tables} */
  const tables = {};
  for (const role of /** @type {const} */ (["scenario", ...ROLES])) {
    const files = known.filter((one) => rolesOf(one, tree).includes(role)).map((one) => one.file);
    if (files.length > 1) {
      const names = files.map((file) => file.name).join(" and ");
      throw Refused.because(
        `Nothing was opened, since ${names} are each taken for a ${role === "scenario" ? role : NOUNS[role]}. ` +
          "Open them one by one, each in its place under Files.",
      );
    }
    if (files.length === 1 && role !== "scenario") {
      tables[role] = files[0];
    }
  }
  return tables;
}

/**
 * What the scenario names a table as goes before what its headings suggest. One workbook can hold
 * both the layers and the lots.
 * @param {Dropped} dropped
 * @param {Tree} tree of the scenario
 */
function rolesOf({ role, file }, tree) {
  const paths = { layers: valueAt(tree, ["layers"]), list: valueAt(tree, ["lots", "file"]) };
  const named = Object.entries(paths).filter(([, path]) => isCalled(file, path));
  return named.length ? named.map(([name]) => name) : [role];
}

/**
 * Says what is replaced or removed.
 * @param {Tables} tables
 * @param {Scenario} scenario
 */
function changesOf(tables, scenario) {
  const own = Array.isArray(scenario.tree?.layers) ? "layers of the scenario" : undefined;
  const sentences = ROLES.filter((role) => role in tables).flatMap((role) => {
    const held = role === "layers" ? (scenario.files().layers?.name ?? own) : scenario[role]?.name;
    const file = tables[role];
    if (!held) {
      return [];
    }
    return [
      file
        ? `${file.name} replaces the earlier ${held}.`
        : `${held} is no longer the ${NOUNS[role]}.`,
    ];
  });
  return sentences.length ? `${sentences.join(" ")} Undo goes back.` : "";
}
