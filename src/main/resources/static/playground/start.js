// @ts-check
// What both pages do before they have a text.

import { fetchFormats, reasonsFor } from './api.js';
import { drawIcons } from './icons.js';
import { showReport } from './report.js';
import { rowOfDiagnostic } from './rows.js';
import { setUpTheme } from './theme.js';

/** @import { Catalog } from './api.js' */

/** @param {(catalog: Catalog) => unknown} run */
export function startPage(run) {
  drawIcons();
  setUpTheme();
  fetchFormats().then(run, (error) => {
    const rows = reasonsFor(error).map((reason) => rowOfDiagnostic(reason, undefined, () => location.reload()));
    showReport({ tone: 'error', verdict: 'Not started', rows }, []);
  });
}
