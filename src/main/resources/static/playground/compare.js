// @ts-check
// Joins the parts of the page that compares, and compares whenever one of them changes.

import { diff, fetchExample } from './api.js';
import { byId, counted, onClick } from './dom.js';
import { detectingExampleValues } from './example-values.js';
import { TabMemory } from './memory.js';
import { OptionsPanel, servesComparing } from './options.js';
import { SourcePane } from './pane.js';
import { showPending, showReport } from './report.js';
import { Requests } from './requests.js';
import { rowOfChange, rowOfDiagnostic } from './rows.js';
import { startPage } from './start.js';

/** @import { Catalog, Comparison, Diagnostic, DiffRequest, OptionValues, Side } from './api.js' */
/** @import { SavedProject } from './project.js' */
/** @import { Report } from './report.js' */
/** @import { State } from './requests.js' */

const SIDES = /** @type {const} */ (['old', 'new']);

class ComparePage {
  #role = byId('role', HTMLSelectElement);
  #panes;
  #options;
  /** @type {TabMemory<{ role: string, options: OptionValues }, Record<Side, SavedProject>>} */
  #memory = new TabMemory('compare', () => ({
    settings: { role: this.#role.value, options: this.#options.values },
    texts: { old: this.#panes.old.project.saved, new: this.#panes.new.project.saved },
  }));
  /** @type {Requests<DiffRequest, Comparison>} */
  #requests = new Requests({
    compose: () => this.#compose(),
    send: (request, signal) =>
      detectingExampleValues(
        () => diff(request, signal),
        (side) => side && request[side],
      ),
    show: (state) => this.#show(state),
  });

  /** @param {Catalog} catalog */
  constructor({ formats, options }) {
    const { settings, texts } = this.#memory.recalled;
    /** @type {(side: Side, caption: string, placeholder: string) => SourcePane} */
    const paneOf = (side, caption, placeholder) =>
      new SourcePane({
        id: side,
        caption,
        label: `The ${side} document`,
        placeholder,
        formats,
        saved: texts?.[side],
        onChange: (change) => this.#requests.renew(change === 'typed' ? 'after typing' : 'now'),
      });
    this.#panes = {
      old: paneOf('old', 'Old', 'What the clients go by.'),
      new: paneOf('new', 'New', 'What they will meet.'),
    };
    this.#options = new OptionsPanel(formats, options.filter(servesComparing), () =>
      this.#requests.renew('after typing'),
    );
    this.#options.set(settings?.options ?? {});
    if (settings) this.#role.value = settings.role;
    this.#role.addEventListener('change', () => this.#requests.renew('now'));
    onClick('swap', () => this.#panes.old.swapWith(this.#panes.new));
  }

  async start() {
    if (this.#memory.isFirstVisit) await Promise.all(SIDES.map((side) => this.#loadExample(side)));
    this.#requests.renew('now');
  }

  /** @param {Side} side */
  #loadExample(side) {
    const pane = this.#panes[side];
    return pane.load(
      fetchExample(`compare-${side}`),
      (text) => pane.paste(text, undefined),
      'The service did not send the example.',
    );
  }

  /** @returns {DiffRequest | undefined} */
  #compose() {
    const [old, next] = SIDES.map((side) => this.#panes[side].project.source);
    return old && next && { old, new: next, options: { ...this.#options.values, diffRole: this.#role.value } };
  }

  /** @param {State<DiffRequest, Comparison>} state */
  #show(state) {
    const panes = Object.values(this.#panes);
    if (state.status === 'pending') {
      showPending('Comparing…');
    } else {
      const reply = state.status === 'done' ? state.reply : undefined;
      for (const side of SIDES) this.#panes[side].showReadAs(reply?.[`${side}From`]);
      showReport(this.#reportOn(state), panes);
      this.#memory.keep();
    }
    this.#options.showFor(panes.flatMap(({ formats }) => formats));
  }

  /**
   * @param {Exclude<State<DiffRequest, Comparison>, { status: 'pending' }>} state
   * @returns {Report}
   */
  #reportOn(state) {
    /** @param {Diagnostic[]} diagnostics */
    const rowsOf = (diagnostics) =>
      diagnostics.map((each) =>
        rowOfDiagnostic(each, each.side && this.#panes[each.side], () => this.#requests.renew('now')),
      );
    if (state.status === 'empty')
      return { tone: 'neutral', verdict: 'Ready', summary: 'Paste or drop a document on each side.', rows: [] };
    if (state.status === 'refused') return { tone: 'error', verdict: 'Not compared', rows: rowsOf(state.diagnostics) };

    const { breaking, conclusive, changes, diagnostics } = state.reply;
    const summary = summaryOf(state.reply);
    const rows = [...changes.map((change) => rowOfChange(change, this.#panes)), ...rowsOf(diagnostics)];
    if (breaking) return { tone: 'error', verdict: 'Breaking', summary, rows };
    return conclusive
      ? { tone: 'good', verdict: 'Not breaking', summary, rows }
      : { tone: 'error', verdict: 'Inconclusive', summary, rows };
  }
}

/** @param {Comparison} comparison */
function summaryOf({ types, changes }) {
  const compared = types.filter(({ relation }) => relation !== 'added' && relation !== 'removed').length;
  const onOneSide = types.length > compared ? `, ${types.length - compared} on one side only` : '';
  return `${counted(changes.length, 'change')}, ${counted(compared, 'type')} compared${onOneSide}`;
}

startPage((catalog) => new ComparePage(catalog).start());
