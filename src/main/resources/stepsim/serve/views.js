// Shows one step of the user's work at a time.
/** @import { Storage } from "./storage.js" */
import { all, find } from "./dom.js";

/** @type {((view: string) => void)[]} */
const listeners = [];

/** @param {Storage} storage */
export function setUpViews(storage) {
  listeners.push((view) => storage.keep("view", view, true));
  for (const link of all("[data-go]")) {
    link.addEventListener("click", () => {
      showView(link.dataset.go ?? "");
      if (!link.closest("nav")) {
        all("[data-view]:not([hidden])")[0].focus({ preventScroll: true });
      }
    });
  }
  for (const link of all("[data-card]")) {
    link.addEventListener("click", () => goTo(all(`[data-study="${link.dataset.card}"]`)[0]));
  }
}

/** @param {(view: string) => void} listener */
export function onView(listener) {
  listeners.push(listener);
}

export function shownView() {
  return document.body.dataset.shows ?? "";
}

/** @param {string} view */
export function showView(view) {
  if (view === shownView()) {
    return;
  }
  document.body.dataset.shows = view;
  all("[data-view]").forEach((section) => (section.hidden = section.dataset.view !== view));
  for (const tab of all("nav button")) {
    tab.setAttribute("aria-current", tab.dataset.go === view ? "step" : "false");
  }
  scrollTo(0, 0);
  listeners.forEach((listener) => listener(view));
}

/**
 * Brings a part of the page into sight, and gives its first control the keyboard's focus.
 * @param {HTMLElement | null} part
 */
export function goTo(part) {
  const view = part?.closest("[data-view]");
  if (!part || !(view instanceof HTMLElement)) {
    return;
  }
  showView(view.dataset.view ?? "");
  unfoldAround(part);
  // On a narrow screen, the answer would cover what was asked for.
  find("estimate").toggleAttribute("open", !isNarrow());
  part.scrollIntoView({ block: part.offsetHeight > innerHeight / 2 ? "start" : "center" });
  const control = part.querySelector("input") ?? part.querySelector("select, button") ?? part;
  /** @type {HTMLElement} */ (control).focus({ preventScroll: true });
}

/** @param {HTMLElement | null} part */
export function unfoldAround(part) {
  for (let fold = part?.closest("details"); fold; fold = fold.parentElement?.closest("details")) {
    fold.open = true;
  }
}

export function isNarrow() {
  return matchMedia("(max-width: 900px)").matches;
}
