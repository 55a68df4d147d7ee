// @ts-check
// Turns diagnostics and changes into the rows of a report.

import { EXAMPLE_VALUES } from './example-values.js';

/** @import { Change, Diagnostic, Place, Side } from './api.js' */
/** @import { Action } from './menu.js' */
/** @import { SourcePane } from './pane.js' */

/**
 * @typedef {object} Row
 * @property {Diagnostic['severity']} severity
 * @property {string} code
 * @property {string} message
 * @property {string} [hint]
 * @property {string} [example]
 * @property {{ pane: SourcePane, place: Place }[]} places
 * @property {Action} [remedy]
 */

const LONGEST_EXAMPLE = 400;

const DOUBTS_OF_FORMAT = ['format-not-detected', 'looks-like-data'];
const PASSING_FAULTS = ['no-reply', 'http-error', 'busy'];

/**
 * The service words its hints for those who write requests. Where they name what the page lacks, it gives its own.
 *
 * @param {Diagnostic} diagnostic
 * @param {SourcePane | undefined} pane The one that it is about.
 * @param {() => void} retry
 * @returns {Row}
 */
export function rowOfDiagnostic(diagnostic, pane, retry) {
  const { severity, code, side, hint } = diagnostic;
  // The cause of a refusal names its side itself.
  const prefix = side ? `In the ${side} document: ` : '';
  const message = diagnostic.message.startsWith(prefix) ? diagnostic.message : prefix + diagnostic.message;
  const row = { severity, code, message, hint, places: placesOf(pane, diagnostic) };

  if (pane && DOUBTS_OF_FORMAT.includes(code)) {
    const run = () => pane.readAs(EXAMPLE_VALUES);
    if (pane.project.paths.length < 2) {
      return { ...row, hint: 'Pick its format above the text.', remedy: { label: 'Read as example values', run } };
    }
    const advice = 'If this file holds no types, close it or start from another. Else pick its format above the text.';
    return { ...row, hint: advice, remedy: { label: 'Read all files as example values', run } };
  }
  if (code === 'missing-reference' && hint?.startsWith('Send ')) {
    return { ...row, hint: 'Open the folder that holds both files, or add the other and give it this path.' };
  }
  return PASSING_FAULTS.includes(code) ? { ...row, remedy: { label: 'Try again', run: retry } } : row;
}

/**
 * @param {Change} change
 * @param {Record<Side, SourcePane>} panes
 * @returns {Row}
 */
export function rowOfChange(change, panes) {
  const { severity, code, breaks, example } = change;
  const message = breaks.length ? `${change.message} Concerns ${breaks.join(' and ')}.` : change.message;
  const value = JSON.stringify(example?.value) ?? '';
  const shown = value.length > LONGEST_EXAMPLE ? `${value.slice(0, LONGEST_EXAMPLE)}…` : value;
  const places = [...placesOf(panes.old, change.old), ...placesOf(panes.new, change.new)];
  return { severity, code, message, example: example && `Only ${example.acceptedBy} accepts ${shown}`, places };
}

/**
 * @param {SourcePane | undefined} pane
 * @param {Partial<Place>} place
 * @returns {Row['places']} None, unless the place is in a text of the pane.
 */
function placesOf(pane, { file, start, end }) {
  return pane && start && end && pane.project.docOf(file) ? [{ pane, place: { file, start, end } }] : [];
}
