// Writes a version of the scenario with its tables into a zip, and reads it back.
/** @import { Role, Scenario, Version } from "./scenario.js" */
import { ROLES, isCalled } from "./scenario.js";
import { valuesIn } from "./server.js";

/** No table of the user's may take the place of these two files. */
export const INDEX = "stepsim-work.json";
export const COMMANDS = "commands.txt";

/**
 * A version of the scenario, with the path of each of its files in the zip.
 * @typedef {{scenario: string, logOptions?: Record<string, string>} & Partial<Record<Role, string>>} Saved
 */

/**
 * Writes a version's files where its scenario looks for them, and gives the words that run it.
 * @param {Scenario} scenario
 * @param {any} zip
 * @param {Version} version
 * @param {string} folder
 */
export async function writeVersion(scenario, zip, version, folder) {
  const tree = await valuesIn(version.yaml);
  const named = { layers: tree?.layers, list: tree?.lots?.file, plan: undefined, log: undefined };
  /** @type {Saved} */
  const saved = { scenario: folder + version.name, logOptions: version.logOptions };
  const words = [version.name];
  /** @type {Map<string, unknown>} */
  const taken = new Map([version.name, INDEX, COMMANDS].map((name) => [name, ""]));
  zip.file(saved.scenario, version.yaml);
  for (const role of ROLES) {
    const file = await scenario.fileKeptAs(version[role]);
    if (file) {
      const isNamed = isCalled(file, named[role]);
      const wanted = isNamed && isInside(named[role]) ? named[role] : file.name;
      const path =
        (taken.get(wanted) ?? version[role]) === version[role] ? wanted : `${role}/${file.name}`;
      taken.set(path, version[role]);
      zip.file(folder + path, file);
      saved[role] = folder + path;
      words.push(...wordsFor(role, path, isNamed ? named[role] : undefined));
    }
  }
  return { saved, words };
}

/**
 * @param {Scenario} scenario
 * @param {any} zip
 * @param {Saved} saved
 * @returns {Promise<Version>}
 */
export async function readVersion(scenario, zip, saved) {
  const file = await fileAt(zip, saved.scenario);
  /** @type {Version} */
  const version = {
    name: file.name,
    yaml: await file.text(),
    list: null,
    logOptions: saved.logOptions,
  };
  for (const role of ROLES) {
    const path = saved[role];
    version[role] = await scenario.keepFile(path ? await fileAt(zip, path) : null);
  }
  return version;
}

/**
 * @param {any} zip
 * @param {string} path
 */
export async function fileAt(zip, path) {
  return new File([await zip.file(path).async("blob")], path.split("/").at(-1) ?? "");
}

/** @param {string} path */
function isInside(path) {
  return !/^\/|[\\:]|(^|\/)\.\.?\//.test(path);
}

/**
 * Gives the options that make a command find a table.
 * @param {Role} role
 * @param {string} path of the table in the zip
 * @param {string | undefined} named the path that the scenario gives
 */
function wordsFor(role, path, named) {
  if (named === undefined) {
    return role === "list" ? ["--lots", path] : [];
  }
  return named === path ? [] : ["--set", `${role === "list" ? "lots.file" : "layers"}=${path}`];
}

/** @param {string} word */
export function forShell(word) {
  return /^[\p{L}\d_.,=%/-]+$/u.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

/**
 * @param {any} zip
 * @returns {Promise<Blob>}
 */
export function packed(zip) {
  return zip.generateAsync({ type: "blob", compression: "DEFLATE" });
}
