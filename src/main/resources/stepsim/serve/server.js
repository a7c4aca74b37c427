// Asks the server. Every answer comes as lines of JSON, of which the last is the result.
/** @import { Problem } from "./types.js" */
import { find } from "./dom.js";

const LOST =
  "stepsim does not answer, so your last action was not carried out. This browser keeps your " +
  `edits. Start the program again as “stepsim serve --port ${location.port}”, and open the address that it prints.`;

/** The server's reasons for not answering. */
export class Refused extends Error {
  /** @param {Problem[]} problems */
  constructor(problems) {
    super(problems.map((problem) => problem.message).join(" "));
    this.problems = problems;
  }

  /** @param {string} message */
  static because(message) {
    return new Refused([{ message, cause: message, file: null, line: null, key: null }]);
  }
}

/** It leaves the address bar, and lasts as long as the tab. */
function takeToken() {
  const given = new URLSearchParams(location.search).get("token");
  try {
    if (given) {
      sessionStorage.setItem("token", given);
      history.replaceState(null, "", "/");
    }
    return sessionStorage.getItem("token");
  } catch {
    // Where the browser blocks site data, only the address can keep it over a reload.
    return given;
  }
}

const token = takeToken();

/**
 * @typedef {object} Question
 * @property {Record<string, File | null>} [files] without any, it is a GET
 * @property {string[][]} [options] names and values
 * @property {AbortSignal} [signal] aborting it cancels the server's work
 * @property {(line: any) => void} [onLine] hears each line
 */

/**
 * Gives the last line, or nothing if the question was withdrawn.
 * @param {string} route
 * @param {Question} question
 * @returns {Promise<any>}
 */
export async function ask(route, question = {}) {
  if (!token) {
    throw trouble("Open this page by the whole address that stepsim serve printed.");
  }
  let last;
  try {
    last = await lastLine(await send(route, question), question);
  } catch (error) {
    if (question.signal?.aborted) {
      return undefined;
    }
    throw error instanceof TypeError ? trouble(LOST) : error;
  }
  if (question.signal?.aborted) {
    return undefined;
  }
  // A draft has its problems beside its text.
  if (last.problems && last.yaml === undefined) {
    throw new Refused(last.problems);
  }
  return last;
}

/**
 * Any other error is a fault of the page, and is thrown on.
 * @param {unknown} error
 */
export function problemsOf(error) {
  if (error instanceof Refused) {
    return error.problems;
  }
  throw error;
}

/**
 * Gives the values in a scenario's text, or nothing if the text or the server fails.
 * @param {string} yaml
 * @returns {Promise<import("./types.js").Tree>}
 */
export async function valuesIn(yaml) {
  const files = { file: new File([yaml], "scenario.yaml") };
  return (await ask("page/file", { files }).catch(problemsOf)).tree;
}

/** @param {unknown} value */
export function asJson(value) {
  return new File([JSON.stringify(value)], "json");
}

/**
 * @param {string} route
 * @param {Question} question
 */
async function send(route, { files, options = [], signal }) {
  const body = files && new FormData();
  Object.entries(files ?? {}).forEach(([part, file]) => file && body?.append(part, file));
  const response = await fetch(`/api/${route}?${new URLSearchParams(options)}`, {
    method: body ? "POST" : "GET",
    headers: { Authorization: `Bearer ${token}`, Accept: "application/x-ndjson" },
    body,
    signal,
  });
  if (response.status === 401) {
    throw trouble("stepsim was started anew. Your edits are kept: open its new address.");
  }
  find("trouble").hidden = true;
  return response;
}

/**
 * @param {Response} response
 * @param {Question} question
 */
async function lastLine(response, { onLine, signal }) {
  const text = /** @type {ReadableStream} */ (response.body).pipeThrough(new TextDecoderStream());
  const reader = text.getReader();
  let rest = "";
  let last;
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    const lines = part.value.split("\n");
    lines[0] = rest + lines[0];
    rest = lines.pop() ?? "";
    for (const line of signal?.aborted ? [] : lines) {
      last = JSON.parse(line);
      onLine?.(last);
    }
  }
  if (!last || last.progress) {
    throw trouble(signal?.aborted ? "" : LOST);
  }
  return last;
}

/** @param {string} message */
function trouble(message) {
  find("trouble").textContent = message;
  find("trouble").hidden = !message;
  return Refused.because(message);
}
