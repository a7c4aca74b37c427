// What the user starts from: an example, a scenario, a lot list, layers or a tool's log.
/** @import { Scenario, Version } from "./scenario.js" */
/** @import { Tree } from "./types.js" */
/** @import { Studies } from "./studies.js" */
import { control, download, find } from "./dom.js";
import { useLayerTable } from "./layers.js";
import { isCalled } from "./scenario.js";
import { Refused, ask, problemsOf } from "./server.js";
import { typedIn } from "./studies.js";
import { valueAt, withValue } from "./values.js";

const MEGABYTE = 1e6;

/** @typedef {{kind: string, file: File, yaml: string, tree: Tree}} Dropped */

export class Files {
  /**
   * @param {Scenario} scenario
   * @param {Studies} studies
   * @param {{title: string, version: Version}[]} examples
   * @param {number} mostMegabytes of an upload
   */
  constructor(scenario, studies, examples, mostMegabytes) {
    this.scenario = scenario;
    this.studies = studies;
    this.mostMegabytes = mostMegabytes;
    /** @type {File | undefined} */
    this.log = undefined;
    this.fitting = false;
    this.setUpExamples(examples);
    this.setUpDropping();
    this.setUpButtons();
    scenario.listen(() => {
      find("title").textContent = scenario.version.name;
      document.title = `${scenario.version.name} - stepsim`;
      find("list").hidden = !scenario.list;
      find("list-name").textContent = scenario.list?.name ?? "";
    });
  }

  /** @param {{title: string, version: Version}[]} examples */
  setUpExamples(examples) {
    const choice = control("examples");
    choice.append(...examples.map((example, index) => new Option(example.title, String(index))));
    choice.addEventListener("change", () => {
      if (choice.value) {
        this.forgetLog();
        // The keys open each example that they pass, and one Undo goes back over them all.
        this.open(examples[Number(choice.value)].version, "examples");
      }
    });
    // Not at once, or the arrow keys could never get beyond the first example.
    choice.addEventListener("blur", () => (choice.value = ""));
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
    const chooser = control("file");
    find("choose-file").addEventListener("click", () => chooser.click());
    chooser.addEventListener("change", async () => {
      await this.takeAll([...(chooser.files ?? [])]);
      chooser.value = "";
    });
  }

  setUpButtons() {
    const scenario = this.scenario;
    find("undo").addEventListener("click", () => {
      this.forgetLog();
      scenario.undo();
    });
    find("save").addEventListener("click", async () => {
      await scenario.settle();
      download(scenario.version.name, scenario.version.yaml);
    });
    find("list-remove").addEventListener("click", () => this.useList(null));
    find("list-is-log").addEventListener("click", async () => {
      this.log = scenario.list ?? undefined;
      await this.useList(null);
      this.calibrate();
    });
    find("list-is-layers").addEventListener("click", () =>
      useLayerTable(scenario, scenario.list, null),
    );
    find("layers-are-list").addEventListener("click", async () => {
      await scenario.settle();
      const wanted = withValue(scenario.tree, ["layers"], undefined);
      const list = scenario.version.layers ?? null;
      await scenario.open({ ...scenario.version, list, layers: null, wanted });
    });
    find("log-is-list").addEventListener("click", () => this.useList(this.log ?? null));
    find("log").addEventListener("submit", (event) => {
      event.preventDefault();
      this.calibrate();
    });
  }

  /** @param {File[]} files */
  async takeAll(files) {
    find("said").textContent = "Reading ...";
    // A file can be dropped anywhere, but what came of it is said at the top.
    scrollTo(0, 0);
    try {
      const known = [];
      for (const file of files) {
        known.push(await this.recognise(file));
      }
      this.forgetLog();
      await this.use(known);
    } catch (error) {
      find("said").textContent = problemsOf(error)[0].message;
    }
  }

  /** @param {Dropped[]} known */
  async use(known) {
    const scenario = this.scenario;
    await scenario.settle();
    const given = known.find((one) => one.kind === "SCENARIO");
    const tree = given ? given.tree : scenario.tree;
    const fileOf = (/** @type {string} */ kind) =>
      known.find((one) => kindsOf(one, tree).includes(kind))?.file ?? null;
    const [list, layers] = [fileOf("LOTS"), fileOf("LAYERS")];
    if (given) {
      const kept = { list: await scenario.keepFile(list), layers: await scenario.keepFile(layers) };
      await this.open({ name: given.file.name, yaml: given.yaml, ...kept });
    } else if (list) {
      await this.useList(list);
    }
    if (layers && !(given && scenario.namesAsLayers(layers))) {
      await useLayerTable(scenario, layers);
    }
    this.log = fileOf("LOG") ?? undefined;
    await this.calibrate();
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
    return { kind, yaml, tree, file: new File([bytes], name) };
  }

  /** @param {Version} version */
  open(version, source = "") {
    if (this.scenario.startsStep(source)) {
      const list = this.scenario.list && !version.list ? ` and ${this.scenario.list.name}` : "";
      find("said").textContent =
        `This replaces ${this.scenario.version.name}${list}. Undo goes back.`;
    }
    return this.scenario.open(version, source);
  }

  /** @param {File | null} file */
  async useList(file) {
    find("log").hidden = true;
    const list = await this.scenario.keepFile(file);
    await this.scenario.open({ ...this.scenario.version, list });
  }

  forgetLog() {
    if (this.fitting) {
      this.studies.cancel();
    }
    this.log = undefined;
    find("log").hidden = true;
    find("said").textContent = "";
  }

  async calibrate() {
    const log = this.log;
    if (!log) {
      return;
    }
    find("log").hidden = false;
    find("log-name").textContent = log.name;
    const { column = "", ...others } = typedIn(/** @type {HTMLFormElement} */ (find("log")));
    const columns = column.split(/,\s*/).filter(Boolean);
    const options = [...Object.entries(others), ...columns.map((one) => ["column", one])];
    find("said").textContent = `Fitting a scenario to ${log.name} ...`;
    this.fitting = true;
    const delivery = await this.studies.ask("calibrate", { log }, options);
    this.fitting = false;
    if (this.log !== log) {
      return;
    }
    find("log-options").toggleAttribute("open", !delivery);
    if (delivery?.fitted) {
      const name = `${log.name.replace(/\.[^.]*$/, "")}.yaml`;
      await this.scenario.open({ name, yaml: delivery.fitted, list: null });
      this.studies.show(delivery, this.scenario.files(), this.scenario.signature());
      find("said").textContent =
        `${delivery.answer[0]} A log cannot show everything: put in your own values where the ` +
        "YAML says ASSUMED, such as load and unload. The full report is at the foot of this page.";
    } else {
      find("said").textContent = find("study-said").textContent;
    }
    scrollTo(0, 0);
  }
}

/**
 * What the scenario names a table as goes before what its headings suggest. One workbook can hold
 * both the layers and the lots.
 * @param {Dropped} dropped
 * @param {Tree} tree of the scenario
 */
function kindsOf({ kind, file }, tree) {
  const paths = { LAYERS: valueAt(tree, ["layers"]), LOTS: valueAt(tree, ["lots", "file"]) };
  const named = Object.entries(paths).filter(([, path]) => isCalled(file, path));
  return named.length ? named.map(([role]) => role) : [kind];
}
