// @ts-check
// The verdict on a conversion, and its diagnostics: listed, and marked in the source.

import { byId, counted, element } from './dom.js';

/** @import { Conversion, Diagnostic, Range } from './api.js' */
/** @import { Editor } from './editor.js' */

export class Report {
  #source;

  /** @param {Editor} source */
  constructor(source) {
    this.#source = source;
  }

  /** @param {boolean} busy Whether a newer report is on its way. */
  setBusy(busy) {
    byId('report', HTMLElement).ariaBusy = String(busy);
  }

  showIdle() {
    showVerdict('', 'Ready', 'Paste or drop a document.');
    this.#showDiagnostics([], undefined);
  }

  /**
   * @param {Conversion} conversion
   * @param {string | undefined} filename The name under which the editor's text was sent.
   */
  showConversion({ lossless, convertedTypes, notConvertedTypes, diagnostics }, filename) {
    const leftOut = notConvertedTypes.length ? `, ${notConvertedTypes.length} left out` : '';
    const summary = `${counted(convertedTypes.length, 'type')} converted${leftOut}`;
    showVerdict(lossless ? 'good' : 'warning', lossless ? 'Lossless' : 'Not lossless', summary);
    this.#showDiagnostics(diagnostics, filename);
  }

  /**
   * @param {Diagnostic[]} diagnostics
   * @param {string} [filename] The name under which the editor's text was sent.
   */
  showRefusal(diagnostics, filename) {
    showVerdict('error', 'Not converted', '');
    this.#showDiagnostics(diagnostics, filename);
  }

  /**
   * @param {Diagnostic[]} diagnostics
   * @param {string | undefined} filename
   */
  #showDiagnostics(diagnostics, filename) {
    const placed = diagnostics.map((diagnostic) => ({ diagnostic, range: rangeIn(filename, diagnostic) }));
    const rows = placed.map(({ diagnostic, range }) => element('li', {}, this.#row(diagnostic, range)));
    byId('diagnostics', HTMLElement).replaceChildren(...rows);
    const marks = placed.flatMap(({ diagnostic: { severity, message }, range }) =>
      range ? [{ range: firstLineOf(range), className: `mark-${severity}`, title: message }] : [],
    );
    this.#source.mark('diagnostics', marks);
  }

  /**
   * @param {Diagnostic} diagnostic
   * @param {Range | undefined} range
   */
  #row(diagnostic, range) {
    const { file, start } = diagnostic;
    const place = [range ? undefined : file, start?.line, start?.column].filter(Boolean).join(':');
    return rowOf(diagnostic, place, range && (() => this.#source.jumpTo(range)));
  }
}

/**
 * @param {string} tone
 * @param {string} verdict
 * @param {string} summary
 */
export function showVerdict(tone, verdict, summary) {
  const badge = byId('verdict', HTMLElement);
  badge.dataset.tone = tone;
  badge.textContent = verdict;
  byId('summary', HTMLElement).textContent = summary;
}

/**
 * @param {Diagnostic} diagnostic
 * @param {string} place
 * @param {(() => void) | undefined} onclick
 */
export function rowOf({ severity, code, message, hint }, place, onclick) {
  const row = onclick ? element('button', { type: 'button', onclick }) : element('div', {});
  row.className = 'diagnostic';
  row.dataset.tone = severity;
  row.append(
    element('span', { className: 'severity' }, severity),
    element('span', { className: 'place' }, place),
    element('span', { className: 'message' }, message, element('span', { className: 'hint' }, hint ? ` ${hint}` : '')),
    element('span', { className: 'code' }, code),
  );
  return row;
}

/**
 * A diagnostic's range, unless it has none or lies in another file.
 *
 * @param {string | undefined} filename
 * @param {Diagnostic} diagnostic
 */
function rangeIn(filename, { file, start, end }) {
  return start && end && file === filename ? { start, end } : undefined;
}

/**
 * Underlining the whole of a long type would bury the marks inside it.
 *
 * @param {Range} range
 * @returns {Range}
 */
export function firstLineOf({ start, end }) {
  return { start, end: end.line === start.line ? end : { ...end, line: start.line, column: Infinity } };
}
