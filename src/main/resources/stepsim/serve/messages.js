// What the page has to say of the last action. It stands at the foot of the window until it is closed.
import { button, find, make } from "./dom.js";

/**
 * Says it in place of the last message. With nothing to say, that message is taken away.
 * @param {(Node | string)[]} parts
 */
export function say(...parts) {
  sayAt("said", parts);
}

/**
 * Adds to the last message, where one action has several things to say.
 * @param {string} words
 */
export function sayAlso(words) {
  const last = find("said").firstElementChild;
  if (!last) {
    say(words);
  } else if (!last.textContent?.includes(words)) {
    last.append(` ${words}`);
  }
}

/** @param {(Node | string)[]} parts */
export function sayOfStudy(...parts) {
  sayAt("study-said", parts);
}

/**
 * @param {string} id
 * @param {(Node | string)[]} parts
 */
function sayAt(id, parts) {
  // The loss of the server is said once, in a place of its own.
  const isSaid =
    !find("trouble").hidden &&
    make("div", {}, ...parts).textContent === find("trouble").textContent;
  const close = button("Close", () => find(id).replaceChildren());
  find(id).replaceChildren(
    ...(parts.some(Boolean) && !isSaid ? [make("div", {}, ...parts), close] : []),
  );
}

/**
 * Shows a dialog, and says whether the user agreed. Escape counts as no.
 * @param {string} id
 * @param {string} yes the id of the button that agrees
 * @returns {Promise<boolean>}
 */
export function agrees(id, yes) {
  const dialog = /** @type {HTMLDialogElement} */ (find(id));
  dialog.querySelectorAll("button").forEach((one) => (one.onclick = () => dialog.close(one.id)));
  dialog.returnValue = "";
  dialog.showModal();
  return new Promise((resolve) => (dialog.onclose = () => resolve(dialog.returnValue === yes)));
}
