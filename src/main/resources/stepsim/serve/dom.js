// Small helpers for the page's elements. Users' text only ever enters it as text.
/** @import { Block, SentTable } from "./types.js" */

/**
 * @template {keyof HTMLElementTagNameMap} T
 * @param {T} tag
 * @param {Record<string, string>} attributes
 * @param {(Node | string)[]} children
 */
export function make(tag, attributes = {}, ...children) {
  const made = document.createElement(tag);
  Object.entries(attributes).forEach(([name, value]) => made.setAttribute(name, value));
  made.append(...children);
  return made;
}

/** @param {string} id */
export function find(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/**
 * @param {string} selector
 * @returns {HTMLElement[]}
 */
export function all(selector) {
  return [.../** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll(selector))];
}

/**
 * An input, a select, a text area or a button.
 * @param {string} id
 */
export function control(id) {
  return /** @type {HTMLInputElement} */ (find(id));
}

/**
 * @param {string} text
 * @param {() => void} action
 * @param {Record<string, string>} attributes
 */
export function button(text, action, attributes = {}) {
  const made = make("button", { type: "button", ...attributes }, text);
  made.addEventListener("click", action);
  return made;
}

/**
 * Whatever had the keyboard's focus gets it back, if it has an id and is still there. From an entry
 * that is gone, it passes to the list's button.
 * @param {HTMLElement} parent
 * @param {Node[]} children
 */
export function redraw(parent, children) {
  const focused = parent.querySelector(":focus")?.id ?? "";
  const tables = () => [...parent.querySelectorAll(".table")];
  const scrolled = tables().map((one) => one.scrollLeft);
  parent.replaceChildren(...children);
  tables().forEach((one, index) => (one.scrollLeft = scrolled[index] ?? 0));
  const ofItsList = focused.replace(/\.[^.]+-(remove|up)$/, "-add");
  const again = document.getElementById(focused) ?? document.getElementById(ofItsList);
  again?.focus({ preventScroll: true });
}

/**
 * The first row has the headings.
 * @param {(Node | string)[][]} rows
 */
export function table([headings, ...rows]) {
  const head = make("tr", {}, ...headings.map((cell) => make("th", { scope: "col" }, cell)));
  const body = rows.map((row) => make("tr", {}, ...row.map((cell) => make("td", {}, cell))));
  return make("table", {}, make("thead", {}, head), make("tbody", {}, ...body));
}

/** @param {Block} one */
export function block({ words, rows }) {
  return rows ? make("div", { class: "table" }, table(rows)) : make("p", {}, words ?? "");
}

/**
 * A key such as mask-change, as a heading.
 * @param {string} name
 */
export function titleOf(name) {
  return name.charAt(0).toUpperCase() + name.slice(1).replaceAll("-", " ");
}

/**
 * @param {string} name
 * @param {BlobPart} content
 */
export function download(name, content) {
  // Of no type that a browser would show, so that it never runs with this page's token.
  const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  make("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}

/** @param {SentTable} table */
export function fileOf({ name, content }) {
  return new File([Uint8Array.from(atob(content), (character) => character.charCodeAt(0))], name);
}

/**
 * Gives a file's name without its ending.
 * @param {string} name
 */
export function stemOf(name) {
  return name.replace(/\.[^.]*$/, "");
}
