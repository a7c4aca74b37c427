// Shares the server among the browser's tabs. A browser opens only six connections to one server,
// so long questions that wait there would leave none for reading an edit.

/**
 * Does the work at once, and tells a tab that is doing such work to give way.
 * @param {() => Promise<unknown>} work
 * @param {() => unknown} giveWay is called if a later tab takes over
 */
export async function beforeOtherTabs(work, giveWay) {
  try {
    await withLock("what if", { steal: true }, work);
  } catch (error) {
    if (!isAbort(error)) {
      throw error;
    }
    giveWay();
  }
}

/**
 * Does the work once no other tab has a study running. Gives nothing if it is cancelled before.
 * @template T
 * @param {AbortSignal} signal
 * @param {() => Promise<T>} work
 */
export async function afterOtherTabs(signal, work) {
  try {
    return await withLock("study", { signal }, work);
  } catch (error) {
    if (!isAbort(error)) {
      throw error;
    }
    return undefined;
  }
}

/**
 * A browser that blocks site data grants no locks, and the work then goes on without one.
 * @template T
 * @param {string} name
 * @param {LockOptions} options
 * @param {() => Promise<T>} work
 * @returns {Promise<T>}
 */
async function withLock(name, options, work) {
  try {
    return await navigator.locks.request(name, options, work);
  } catch (error) {
    if (error instanceof DOMException && error.name === "SecurityError") {
      return work();
    }
    throw error;
  }
}

/** @param {unknown} error */
function isAbort(error) {
  return error instanceof DOMException && error.name === "AbortError";
}
