// @ts-check
// Starts the page.

import { fetchFormats, reasonsFor } from './api.js';
import { byId } from './dom.js';
import { Editor } from './editor.js';
import { Playground } from './playground.js';
import { Report } from './report.js';
import { setUpTheme } from './theme.js';

setUpTheme();

const source = new Editor(byId('source', HTMLElement), {
  label: 'Source',
  placeholder: 'Paste type definitions here, or drop a file.',
  readOnly: false,
});
const result = new Editor(byId('result', HTMLElement), { label: 'Result', placeholder: '', readOnly: true });
const report = new Report(source);

fetchFormats().then(
  (declared) => new Playground({ source, result, report }, declared).loadExample('jsc'),
  (error) => report.showRefusal(reasonsFor(error)),
);
