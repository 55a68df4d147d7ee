// @ts-check
// A CodeMirror editor that speaks in the service's positions.

import { MODES, syntaxOf, syntaxOfFile } from './syntax.js';

/** @import { Position, Range } from './api.js' */
/** @typedef {{ range: Range, className: string, title?: string }} Mark */

const SCROLL_MARGIN = 60;

export class Editor {
  #host;
  #view;
  /** @type {Map<string, CodeMirror.TextMarker[]>} */
  #layers = new Map();

  /**
   * @param {HTMLElement} host
   * @param {{ label: string, placeholder: string, readOnly: boolean }} settings
   */
  constructor(host, { label, placeholder, readOnly }) {
    this.#host = host;
    this.#view = CodeMirror(host, {
      theme: 'typeferry',
      screenReaderLabel: label,
      placeholder,
      readOnly,
      undoDepth: readOnly ? 0 : 200,
      lineNumbers: true,
      matchBrackets: !readOnly,
      // The page takes dropped files, and Tab moves the focus as it does everywhere else.
      dragDrop: false,
      extraKeys: { Tab: false, 'Shift-Tab': false },
    });
    new ResizeObserver(() => this.#view.refresh()).observe(host);
  }

  get text() {
    return this.#view.getValue();
  }

  /**
   * Shows another text, with its own history, cursor and marks.
   *
   * @param {CodeMirror.Doc} doc
   */
  show(doc) {
    if (doc === this.#view.getDoc()) return;
    this.#view.swapDoc(doc);
    delete this.#host.dataset.syntax;
  }

  /**
   * Replaces the text with a newer form of itself, staying where the reader is.
   *
   * @param {string} text
   */
  update(text) {
    if (text === this.text) return;
    const { left, top } = this.#view.getScrollInfo();
    this.#view.setValue(text);
    this.#view.scrollTo(left, top);
  }

  /**
   * @param {string | undefined} format
   * @param {string | undefined} filename
   */
  highlightAs(format, filename) {
    const syntax = syntaxOfFile(filename) ?? syntaxOf(format, this.text);
    if (this.#host.dataset.syntax === syntax) return;
    this.#host.dataset.syntax = syntax;
    this.#view.setOption('mode', MODES[syntax]);
  }

  /** @param {() => void} listener Called when the user changes the text. */
  onEdit(listener) {
    this.#view.on('change', (_, change) => change.origin !== 'setValue' && listener());
  }

  /** @param {(offset: number) => void} listener Called when the user places the cursor, by mouse or by key. */
  onCursor(listener) {
    const report = () => listener(this.#view.indexFromPos(this.#cursorWithinWords()));
    this.#view.on('cursorActivity', () => this.#view.hasFocus() && report());
    this.#view.on('focus', report);
  }

  /**
   * Replaces the marks of one layer.
   *
   * @param {string} layer
   * @param {(Mark & { doc?: CodeMirror.Doc })[]} marks Each is in the text in view, unless it names another.
   */
  mark(layer, marks) {
    this.#view.operation(() => {
      this.#layers.get(layer)?.forEach((marker) => marker.clear());
      const markers = marks.map(({ range, className, title, doc = this.#view.getDoc() }) =>
        doc.markText(...visibleEnds(range, doc), { className, attributes: title ? { title } : {} }),
      );
      this.#layers.set(layer, markers);
    });
  }

  /** @param {Range} range */
  reveal(range) {
    this.#view.scrollIntoView(toCursor(range.start), SCROLL_MARGIN);
  }

  /**
   * Selects a range and takes the focus, with the cursor at the start.
   *
   * @param {Range} range
   */
  jumpTo(range) {
    this.#view.focus();
    this.#view.setSelection(toCursor(range.end), toCursor(range.start));
    this.reveal(range);
  }

  /** The cursor, moved out of the indentation and the closing punctuation of its line, which belong to the parent. */
  #cursorWithinWords() {
    const { line, ch } = this.#view.getCursor();
    const text = this.#view.getLine(line);
    const first = text.search(/[^\s-]/);
    const last = text.trimEnd().length - 1;
    return { line, ch: first < 0 ? ch : Math.max(first, Math.min(ch, last)) };
  }
}

/**
 * The ends of a range. An empty one, such as the place of a missing bracket, takes in a neighbouring character.
 *
 * @param {Range} range
 * @param {CodeMirror.Doc} doc
 * @returns {[CodeMirror.Position, CodeMirror.Position]}
 */
function visibleEnds({ start, end }, doc) {
  if (start.offset < end.offset) return [toCursor(start), toCursor(end)];
  const text = doc.getValue();
  const at = /\S/.test(text.charAt(start.offset)) ? start.offset : text.slice(0, start.offset).trimEnd().length - 1;
  return [doc.posFromIndex(at), doc.posFromIndex(at + 1)];
}

/** @param {Position} position */
function toCursor({ line, column }) {
  return { line: line - 1, ch: column - 1 };
}
