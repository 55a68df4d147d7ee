// @ts-check
// Shows a conversion's text. Of a split result it shows one file at a time, with a picker above it.

import { byId, counted, fileChoice } from './dom.js';
import { Editor } from './editor.js';
import { OriginTracer } from './origin.js';

/** @import { Conversion } from './api.js' */
/** @import { SourcePane } from './pane.js' */
/** @import { State } from './requests.js' */

export class ResultView {
  #host = byId('result', HTMLElement);
  #editor = new Editor(byId('result-text', HTMLElement), { label: 'Result', placeholder: '', readOnly: true });
  #bar = byId('result-files', HTMLElement);
  #picker = byId('result-file', HTMLSelectElement);
  #origins;

  /** @param {SourcePane} source */
  constructor(source) {
    this.#origins = new OriginTracer(source, this.#editor);
  }

  get text() {
    return this.#editor.text;
  }

  /** The file in view, if the result is split. */
  get path() {
    return this.#picker.value || undefined;
  }

  /**
   * Until there is a new result, the last one stays in view, dimmed.
   *
   * @param {State<unknown, Conversion>} state
   */
  show(state) {
    this.#host.dataset.status = state.status;
    this.#picker.disabled = state.status !== 'done';
    if (state.status === 'done') return this.#showConversion(state.reply);
    this.#origins.follow([]);
    if (state.status === 'empty') this.clear();
  }

  clear() {
    this.#editor.update('');
    this.#bar.hidden = true;
  }

  /** @param {Conversion} conversion */
  #showConversion({ to, data, files = {}, sourceMap }) {
    const paths = Object.keys(files);
    const picked = this.path;
    this.#picker.replaceChildren(...paths.map((path) => fileChoice(path)));
    if (picked && paths.includes(picked)) this.#picker.value = picked;
    byId('result-count', HTMLElement).textContent = counted(paths.length, 'file');
    this.#bar.hidden = !paths.length;

    const showPicked = () => {
      const { path } = this;
      this.#editor.update(data ?? files[path ?? ''] ?? '');
      this.#editor.highlightAs(to, undefined);
      this.#origins.follow(sourceMap.filter(({ output }) => output.file === path));
    };
    this.#picker.onchange = showPicked;
    showPicked();
  }
}
