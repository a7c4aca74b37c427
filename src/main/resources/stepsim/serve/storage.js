// What outlasts a reload. Text is kept at once; files are too large for that, and take a moment.
import { sayAlso } from "./messages.js";

const FILES = "files";

/** Another tab may still use a younger file. */
const WEEK = 7 * 24 * 60 * 60 * 1000;

export class Storage {
  /** @param {string} prefix keeps the work on one scenario apart from that on another */
  constructor(prefix) {
    this.prefix = prefix;
    /** @type {Promise<IDBDatabase>} */
    this.database = new Promise((resolve, reject) => {
      const opening = indexedDB.open("stepsim");
      opening.onupgradeneeded = () => opening.result.createObjectStore(FILES);
      opening.onsuccess = () => resolve(opening.result);
      opening.onerror = () => reject(opening.error);
    });
  }

  /**
   * A tab has its own. A new one starts from what any tab kept last.
   * @param {string} key
   */
  read(key) {
    const name = this.prefix + key;
    try {
      const text = sessionStorage.getItem(name) ?? localStorage.getItem(name) ?? "null";
      this.keep(key, JSON.parse(text), true);
      return JSON.parse(text);
    } catch {
      warn();
      return null;
    }
  }

  /**
   * @param {string} key
   * @param {unknown} value
   */
  keep(key, value, isForThisTab = false) {
    try {
      const text = JSON.stringify(value);
      sessionStorage.setItem(this.prefix + key, text);
      if (isForThisTab) {
        return;
      }
      if (text === "null" || text === "[]") {
        localStorage.removeItem(this.prefix + key);
      } else {
        localStorage.setItem(this.prefix + key, text);
      }
    } catch {
      warn();
    }
  }

  /**
   * Keeps this tab's list. For a new tab, the entries that only other tabs have are kept too.
   * @template T
   * @param {string} key
   * @param {T[]} list
   * @param {(entry: T) => unknown} idOf
   */
  keepList(key, list, idOf) {
    try {
      const own = new Set([...list, ...(this.read(key) ?? [])].map(idOf));
      /** @type {T[]} */
      const ofAllTabs = JSON.parse(localStorage.getItem(this.prefix + key) ?? "[]") ?? [];
      this.keep(key, [...list, ...ofAllTabs.filter((entry) => !own.has(idOf(entry)))]);
      this.keep(key, list, true);
    } catch {
      warn();
    }
  }

  /**
   * @param {string | null} key
   * @returns {Promise<File | null>}
   */
  async readFile(key) {
    const read = (/** @type {string} */ name) =>
      this.inStore("readonly", (store) => store.get(name)).catch(warn);
    // A file that is not kept under its digest has the scenario's prefix in front of its key.
    return (await read(String(key))) ?? (await read(this.prefix + key)) ?? null;
  }

  /**
   * @param {string} key
   * @param {File} file
   */
  keepFile(key, file) {
    return this.inStore("readwrite", (store) => store.put(file, key)).catch(warn);
  }

  /** Drops the steps of Undo of other scenarios, and the old files that no kept work names. */
  async tidy() {
    try {
      const isOtherUndo = (/** @type {string} */ name) =>
        /:(earlier|later)$/.test(name) && !name.startsWith(this.prefix);
      Object.keys(localStorage)
        .filter(isOtherUndo)
        .forEach((name) => localStorage.removeItem(name));
      const work = [localStorage, sessionStorage].flatMap(Object.values).join();
      /** @type {string[]} */
      const keys = await this.inStore("readonly", (store) => store.getAllKeys());
      for (const key of keys.filter((one) => !work.includes(`"${one.replace(/^.*?:/, "")}"`))) {
        const file = await this.inStore("readonly", (store) => store.get(key));
        if (file.lastModified < Date.now() - WEEK) {
          await this.inStore("readwrite", (store) => store.delete(key));
        }
      }
    } catch {
      warn();
    }
  }

  /**
   * @param {IDBTransactionMode} mode
   * @param {(store: IDBObjectStore) => IDBRequest} action
   * @returns {Promise<any>}
   */
  async inStore(mode, action) {
    const transaction = (await this.database).transaction(FILES, mode);
    const request = action(transaction.objectStore(FILES));
    return new Promise((resolve, reject) => {
      transaction.oncomplete = () => resolve(request.result);
      transaction.onabort = () => reject(transaction.error);
    });
  }
}

/** @param {BufferSource} bytes */
export async function digestOf(bytes) {
  return btoa(String.fromCharCode(...new Uint8Array(await crypto.subtle.digest("SHA-256", bytes))));
}

function warn() {
  sayAlso(
    "This browser cannot keep your work over a reload. Use “Save all work” before you leave.",
  );
}
