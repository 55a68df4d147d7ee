// @ts-check
// Keeps a page's texts and settings for as long as its tab is open.

import { byId } from './dom.js';
import { readStored, writeStored } from './storage.js';

const NOT_KEPT = 'This text is more than the browser will keep. It will be gone if you reload or leave this page.';
const LOST = 'Your last text is gone: it was more than the browser would keep. The options were kept.';

/** @template Settings, Texts */
export class TabMemory {
  #key;
  #stored;
  #current;
  /** What to say when the page first keeps its texts, which it does as it starts. */
  #greeting;
  /** @type {{ settings?: Settings, texts?: Texts }} What was kept. Settings without texts mean that these were lost. */
  recalled;

  /**
   * @param {string} page
   * @param {() => { settings: Settings, texts: Texts }} current
   */
  constructor(page, current) {
    // The number is that of the layout, so that a tab that outlives an upgrade does not misread an older one.
    this.#key = `typeferry.${page}.1`;
    this.#current = current;
    this.#stored = readStored('sessionStorage', this.#key);
    this.recalled = JSON.parse(this.#stored ?? '{}');
    this.#greeting = this.recalled.settings && !this.recalled.texts ? LOST : '';

    addEventListener('pagehide', () => this.#isLatest() && this.keep());
    // Going back may wake this page as it was left, although a later visit has kept a newer text.
    addEventListener('pageshow', () => this.#isLatest() || location.reload());
  }

  get isFirstVisit() {
    return !this.recalled.settings;
  }

  keep() {
    const { settings, texts } = this.#current();
    const fits = this.#write({ settings, texts });
    if (!fits) this.#write({ settings });
    this.#stored = readStored('sessionStorage', this.#key);
    showNotice(fits ? this.#greeting : NOT_KEPT);
    this.#greeting = '';
  }

  /** @param {object} value */
  #write(value) {
    return writeStored('sessionStorage', this.#key, JSON.stringify(value));
  }

  #isLatest() {
    return readStored('sessionStorage', this.#key) === this.#stored;
  }
}

/** @param {string} text */
function showNotice(text) {
  const notice = byId('notice', HTMLElement);
  // A screen reader reads it out each time that it is set.
  if (notice.textContent !== text) notice.textContent = text;
}
