// @ts-check
// The pickers of formats.

import { element } from './dom.js';

/** @import { Format } from './api.js' */

export class SourceFormatPicker {
  #formats;
  #detect = element('option', { value: '' });
  element;

  /**
   * @param {string} id
   * @param {Format[]} formats
   * @param {(from: string | undefined) => void} onPick Gets nothing where the format is to be detected.
   */
  constructor(id, formats, onPick) {
    this.#formats = formats.filter(({ reads }) => reads);
    this.element = element('select', { id, className: 'picker' }, this.#detect, ...choicesOf(this.#formats));
    this.element.addEventListener('change', () => onPick(this.element.value || undefined));
  }

  /**
   * @param {string | undefined} picked
   * @param {string | undefined} readAs
   */
  show(picked, readAs) {
    const detected = picked ? undefined : this.#formats.find(({ id }) => id === readAs);
    this.#detect.textContent = detected ? `${detected.title} (detected)` : 'Detect';
    this.element.value = picked ?? '';
  }
}

/** @param {Format[]} formats */
export function choicesOf(formats) {
  return formats.map(({ id, title }) => element('option', { value: id }, title));
}
