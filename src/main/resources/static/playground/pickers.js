// @ts-check
// The pickers of the source's and the result's format.

import { byId, element } from './dom.js';

/** @import { Format } from './api.js' */

export class FormatPickers {
  #formats;
  #from = byId('from', HTMLSelectElement);
  #to = byId('to', HTMLSelectElement);
  #detect = element('option', { value: '' }, 'Detect');

  /**
   * @param {Format[]} formats
   * @param {() => void} onChange
   */
  constructor(formats, onChange) {
    this.#formats = formats;
    this.#from.replaceChildren(this.#detect, ...choicesOf(formats.filter(({ reads }) => reads)));
    this.#to.replaceChildren(...choicesOf(formats.filter(({ writes }) => writes)));
    this.#from.addEventListener('change', onChange);
    this.#to.addEventListener('change', onChange);
  }

  /** @returns {string | undefined} Nothing where the service is to detect it. */
  get from() {
    return this.#from.value || undefined;
  }

  set from(id) {
    this.#from.value = id ?? '';
  }

  get to() {
    return this.#to.value;
  }

  set to(id) {
    this.#to.value = id;
  }

  /** @param {string | undefined} id */
  find(id) {
    return this.#formats.find((format) => format.id === id);
  }

  /** @param {{ from: string, to: string } | undefined} route */
  canReverse(route) {
    return Boolean(this.find(route?.to)?.reads && this.find(route?.from)?.writes);
  }

  /** @param {string | undefined} id The format that the source was read as. */
  showDetected(id) {
    const detected = this.from ? undefined : this.find(id);
    this.#detect.textContent = detected ? `${detected.title} (detected)` : 'Detect';
  }
}

/** @param {Format[]} formats */
export function choicesOf(formats) {
  return formats.map(({ id, title }) => element('option', { value: id }, title));
}
