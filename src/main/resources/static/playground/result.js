// @ts-check
// Shows a conversion's text. Of a split result it shows one file at a time, with a picker above it.

import { byId, counted, element } from './dom.js';

/** @import { Conversion } from './api.js' */
/** @import { Editor } from './editor.js' */
/** @import { OriginTracer } from './origin.js' */

export class ResultView {
  #editor;
  #origins;
  #bar = byId('result-files', HTMLElement);
  #picker = byId('result-file', HTMLSelectElement);

  /**
   * @param {Editor} editor
   * @param {OriginTracer} origins
   */
  constructor(editor, origins) {
    this.#editor = editor;
    this.#origins = origins;
  }

  /**
   * @param {Conversion} conversion
   * @param {string} [sourceName] The name under which the source editor's text was sent.
   */
  show({ to, data, files = {}, sourceMap }, sourceName) {
    const paths = Object.keys(files);
    const picked = this.#picker.value;
    this.#picker.replaceChildren(...paths.map((value) => element('option', { value, selected: value === picked }, value)));
    byId('result-count', HTMLElement).textContent = counted(paths.length, 'file');
    this.#bar.hidden = !paths.length;

    const showPicked = () => {
      const path = this.#picker.value;
      this.#editor.update(data ?? files[path] ?? '');
      this.#editor.highlightAs(to);
      this.#origins.follow(path ? sourceMap.filter(({ output }) => output.file === path) : sourceMap, sourceName);
    };
    this.#picker.onchange = showPicked;
    showPicked();
  }

  clear() {
    this.#editor.text = '';
    this.#bar.hidden = true;
  }
}
