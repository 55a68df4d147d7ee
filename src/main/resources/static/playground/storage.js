// @ts-check
// The browser's stores of text, which may be blocked or full.

/** @typedef {'localStorage' | 'sessionStorage'} Store */

/**
 * @param {Store} store
 * @param {string} key
 */
export function readStored(store, key) {
  try {
    return window[store].getItem(key) ?? undefined;
  } catch {
    // A browser that blocks site data throws at the mere mention of its storage.
    return undefined;
  }
}

/**
 * @param {Store} store
 * @param {string} key
 * @param {string} text
 * @returns {boolean} Whether the text is stored. If not, the one before it is gone all the same.
 */
export function writeStored(store, key, text) {
  try {
    window[store].removeItem(key);
    window[store].setItem(key, text);
    return true;
  } catch {
    return false;
  }
}
