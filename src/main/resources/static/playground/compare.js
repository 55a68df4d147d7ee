// @ts-check
// The page that compares two documents as one types.

import { diff, fetchExample, fetchFormats, reasonsFor } from './api.js';
import { byId, counted, element, onClick } from './dom.js';
import { Editor } from './editor.js';
import { choicesOf } from './pickers.js';
import { firstLineOf, rowOf, showVerdict } from './report.js';
import { setUpTheme } from './theme.js';

/** @import { Change, Comparison, Diagnostic, Range, Side } from './api.js' */
/** @typedef {{ note: Diagnostic, ranges: Partial<Record<Side, Range>> }} Row */

const PAUSE_MILLISECONDS = 300;
const LONGEST_EXAMPLE = 400;
const SIDES = /** @type {const} */ (['old', 'new']);

const panes = { old: paneOf('old', 'What the clients go by.'), new: paneOf('new', 'What they will meet.') };
const role = byId('role', HTMLSelectElement);
let underWay = new AbortController();
let timer = 0;

setUpTheme();
role.addEventListener('change', compare);
onClick('swap', () => {
  [panes.old.editor.text, panes.new.editor.text] = [panes.new.editor.text, panes.old.editor.text];
  [panes.old.picker.value, panes.new.picker.value] = [panes.new.picker.value, panes.old.picker.value];
  return compare();
});
start().catch(showRefusal);

async function start() {
  const { formats } = await fetchFormats();
  for (const side of SIDES) {
    panes[side].picker.append(...choicesOf(formats.filter(({ reads }) => reads)));
    panes[side].editor.text = await fetchExample(`compare-${side}`);
  }
  await compare();
}

/**
 * @param {Side} side
 * @param {string} placeholder
 */
function paneOf(side, placeholder) {
  const editor = new Editor(byId(side, HTMLElement), { label: `The ${side} document`, placeholder, readOnly: false });
  const picker = byId(`${side}-from`, HTMLSelectElement);
  picker.addEventListener('change', compare);
  editor.onEdit(() => {
    underWay.abort();
    clearTimeout(timer);
    timer = setTimeout(compare, PAUSE_MILLISECONDS);
  });
  return { editor, picker };
}

async function compare() {
  underWay.abort();
  const { signal } = (underWay = new AbortController());
  const request = { old: documentOf('old'), new: documentOf('new'), options: { diffRole: role.value } };
  SIDES.forEach((side) => panes[side].editor.highlightAs(request[side].from));
  if (SIDES.some((side) => !request[side].data.trim())) {
    showVerdict('', 'Ready', 'Paste a document on each side.');
    return showRows([]);
  }
  try {
    showComparison(await diff(request, signal));
  } catch (error) {
    if (!signal.aborted) showRefusal(error);
  }
}

/** @param {Side} side */
function documentOf(side) {
  return { from: panes[side].picker.value || undefined, data: panes[side].editor.text };
}

/** @param {Comparison} comparison */
function showComparison({ breaking, conclusive, types, changes, diagnostics }) {
  const compared = types.filter(({ relation }) => relation !== 'added' && relation !== 'removed');
  const summary = `${counted(changes.length, 'change')}, ${counted(compared.length, 'type')} compared`;
  const doubtful = [...changes, ...diagnostics].some(({ severity }) => severity === 'warning');
  if (breaking || !conclusive) showVerdict('error', breaking ? 'Breaking' : 'Inconclusive', summary);
  else showVerdict(doubtful ? 'warning' : 'good', 'Not breaking', summary);
  showRows([...changes.map(rowOfChange), ...diagnostics.map(rowOfDiagnostic)]);
}

/** @param {unknown} error */
function showRefusal(error) {
  showVerdict('error', 'Not compared', '');
  showRows(reasonsFor(error).map(rowOfDiagnostic));
}

/**
 * @param {Change} change
 * @returns {Row}
 */
function rowOfChange(change) {
  const { severity, code, breaks, example } = change;
  const message = breaks.length ? `${change.message} Concerns ${breaks.join(' and ')}.` : change.message;
  const value = JSON.stringify(example?.value) ?? '';
  const shown = value.length > LONGEST_EXAMPLE ? `${value.slice(0, LONGEST_EXAMPLE)}…` : value;
  const hint = example && `Only ${example.acceptedBy} accepts ${shown}`;
  return { note: { severity, code, message, hint }, ranges: { old: change.old, new: change.new } };
}

/**
 * @param {Diagnostic} note
 * @returns {Row}
 */
function rowOfDiagnostic(note) {
  const { side, start, end } = note;
  const message = side ? `In the ${side} document: ${note.message}` : note.message;
  return { note: { ...note, message }, ranges: side && start && end ? { [side]: { start, end } } : {} };
}

/** @param {Row[]} rows */
function showRows(rows) {
  const items = rows.map(({ note, ranges }) => {
    const places = SIDES.flatMap((side) => (ranges[side] ? [{ side, range: ranges[side] }] : []));
    const jump = () => places.forEach(({ side, range }) => panes[side].editor.jumpTo(firstLineOf(range)));
    const lines = places.map(({ range }) => range.start.line).join(' → ');
    return element('li', {}, rowOf(note, lines, places.length ? jump : undefined));
  });
  byId('diagnostics', HTMLElement).replaceChildren(...items);
  for (const side of SIDES) {
    const marks = rows.flatMap(({ note: { severity, message }, ranges: { [side]: range } }) =>
      range ? [{ range: firstLineOf(range), className: `mark-${severity}`, title: message }] : [],
    );
    panes[side].editor.mark('changes', marks);
  }
}
