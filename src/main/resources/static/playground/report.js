// @ts-check
// The verdict on a request, and its rows: listed with the gravest first, and marked in the sources.

import { byId, counted, element } from './dom.js';

/** @import { Place } from './api.js' */
/** @import { SourcePane } from './pane.js' */
/** @import { Row } from './rows.js' */

/**
 * @typedef {object} Report
 * @property {'good' | 'warning' | 'error' | 'neutral'} tone
 * @property {string} verdict
 * @property {string} [summary]
 * @property {Row[]} rows
 */

const SEVERITIES = ['error', 'warning', 'info'];

/**
 * The last rows stay in view so that the page does not jump, but dimmed and out of reach, as their places may be wrong.
 *
 * @param {string} verdict
 */
export function showPending(verdict) {
  showVerdict('neutral', verdict, '');
  setBusy(true);
}

/**
 * @param {Report} report
 * @param {SourcePane[]} panes
 */
export function showReport({ tone, verdict, summary, rows }, panes) {
  const bySeverity = SEVERITIES.map((severity) => ({
    severity,
    some: rows.filter((row) => row.severity === severity),
  }));
  const counts = bySeverity.flatMap(({ severity, some }) => (some.length ? counted(some.length, severity) : []));
  const isDoubtful = tone === 'good' && rows.some(({ severity }) => severity !== 'info');
  showVerdict(isDoubtful ? 'warning' : tone, verdict, [summary, counts.join(', ')].filter(Boolean).join(' · '));

  const list = byId('diagnostics', HTMLElement);
  list.replaceChildren(...bySeverity.flatMap(({ some }) => some.map(itemOf)));
  list.scrollTop = 0;
  for (const pane of panes)
    pane.mark(
      'report',
      rows.flatMap((row) => marksOf(row, pane)),
    );
  setBusy(false);
}

/** @param {boolean} busy */
function setBusy(busy) {
  byId('report', HTMLElement).ariaBusy = String(busy);
  byId('diagnostics', HTMLElement).inert = busy;
}

/**
 * @param {Report['tone']} tone
 * @param {string} verdict
 * @param {string} summary
 */
function showVerdict(tone, verdict, summary) {
  const badge = byId('verdict', HTMLElement);
  badge.dataset.tone = tone;
  badge.textContent = verdict;
  byId('summary', HTMLElement).textContent = summary;
}

/** @param {Row} row */
function itemOf({ severity, code, message, hint, example, places, remedy }) {
  const onclick = () =>
    places.forEach(({ pane, place }) => pane.jumpTo(places.length > 1 ? firstLineOf(place) : place));
  const line = places.length ? element('button', { type: 'button', onclick }) : element('div', {});
  line.className = 'diagnostic';
  line.dataset.tone = severity;
  const words = element('span', { className: 'message' }, message);
  if (hint) words.append(element('span', { className: 'hint' }, ` ${hint}`));
  if (example) words.append(element('span', { className: 'example' }, example));
  const title = places.flatMap(({ place }) => place.file ?? []).join(' → ');
  line.append(
    element('span', { className: 'severity' }, severity),
    element('span', { className: 'place', title }, describe(places)),
    words,
    element('span', { className: 'code' }, code),
  );
  const item = element('li', {}, line);
  if (remedy)
    item.append(element('button', { type: 'button', className: 'remedy outlined', onclick: remedy.run }, remedy.label));
  return item;
}

/**
 * Leaves out the folders, which would crowd out the message, and the name of a pane's only file.
 *
 * @param {Row['places']} places
 */
function describe(places) {
  const each = places.map(({ pane, place: { file, start } }) => {
    const name = pane.project.paths.length > 1 ? file?.split('/').at(-1) : undefined;
    return [name, start.line, places.length === 1 && start.column].filter(Boolean).join(':');
  });
  return each.join(' → ');
}

/**
 * @param {Row} row
 * @param {SourcePane} wanted
 */
function marksOf({ severity, message, places }, wanted) {
  return places
    .filter(({ pane }) => pane === wanted)
    .map(({ place }) => ({ range: firstLineOf(place), className: `mark-${severity}`, title: message }));
}

/**
 * Underlining the whole of a long type would bury the marks inside it.
 *
 * @param {Place} place
 * @returns {Place}
 */
function firstLineOf({ file, start, end }) {
  return { file, start, end: end.line === start.line ? end : { ...end, line: start.line, column: Infinity } };
}
