// @ts-check
// Joins the parts of the page that converts, and converts whenever one of them changes.

import { CONVERT_URL, convert, fetchExample } from './api.js';
import { curlCommand } from './curl.js';
import { byId, counted, onClick } from './dom.js';
import { detectingExampleValues } from './example-values.js';
import { copy, download, downloadArchive } from './export.js';
import { choicesOf } from './formats.js';
import { TabMemory } from './memory.js';
import { OptionsPanel, servesConverting } from './options.js';
import { SourcePane } from './pane.js';
import { showPending, showReport } from './report.js';
import { Requests } from './requests.js';
import { ResultView } from './result.js';
import { rowOfDiagnostic } from './rows.js';

/** @import { Catalog, Conversion, ConversionRequest, Diagnostic, OptionValues } from './api.js' */
/** @import { Change } from './pane.js' */
/** @import { SavedProject } from './project.js' */
/** @import { Report } from './report.js' */
/** @import { State } from './requests.js' */

const NO_EXAMPLE = 'The service did not send the example.';

export class Playground {
  #formats;
  #to = byId('to', HTMLSelectElement);
  /** @type {SourcePane} */
  #source;
  #result;
  #options;
  #buttons;
  /** @type {TabMemory<{ to: string, options: OptionValues }, SavedProject>} */
  #memory = new TabMemory('convert', () => ({
    settings: { to: this.#to.value, options: this.#options.values },
    texts: this.#source.project.saved,
  }));
  /** @type {Requests<ConversionRequest, Conversion>} */
  #requests = new Requests({
    compose: () => this.#compose(),
    send: (request, signal) =>
      detectingExampleValues(
        () => convert(request, signal),
        () => request,
      ),
    show: (state) => this.#show(state),
  });

  /** @param {Catalog} catalog */
  constructor({ formats, options }) {
    const { settings, texts } = this.#memory.recalled;
    this.#formats = formats;
    this.#source = new SourcePane({
      id: 'source',
      caption: 'From',
      label: 'Source',
      placeholder: 'Paste type definitions or example JSON here, or drop files.',
      formats,
      saved: texts,
      onChange: (change) => this.#sourceChanged(change),
      examples: [
        ...formats
          .filter(({ reads }) => reads)
          .map(({ id, title }) => ({ label: title, run: () => this.#loadExample(id) })),
        { label: 'GraphQL query', run: () => this.#loadQuery() },
      ],
      dropZone: document.body,
    });
    this.#result = new ResultView(this.#source);
    this.#options = new OptionsPanel(formats, options.filter(servesConverting), () =>
      this.#requests.renew('after typing'),
    );
    this.#options.set(settings?.options ?? {});

    this.#to.append(...choicesOf(formats.filter(({ writes }) => writes)));
    if (settings) this.#to.value = settings.to;
    this.#to.addEventListener('change', () => {
      this.#result.clear();
      this.#requests.renew('now');
    });

    this.#buttons = {
      swap: this.#onResult('swap', (_, reply) => this.#swap(reply)),
      copy: this.#onResult('copy', () => copy(this.#result.text, this.#result.path ?? 'the result')),
      download: this.#onResult('download', (request, reply) => this.#download(request, reply)),
      curl: this.#onResult('copy-curl', (request) => copy(curlCommand(CONVERT_URL, request), 'the curl command')),
    };
  }

  async start() {
    if (this.#memory.isFirstVisit) await this.#loadExample('jsc');
    this.#requests.renew('now');
  }

  /** @param {string} format */
  #loadExample(format) {
    /** @param {string} text */
    const use = (text) => {
      const to = format === 'ts' ? 'jsc' : 'ts';
      if (this.#source.paste(text, undefined) && this.#to.value === format) this.#to.value = to;
    };
    return this.#source.load(fetchExample(format), use, NO_EXAMPLE);
  }

  #loadQuery() {
    const [entry, gqlSchema] = ['query.graphql', 'schema.graphql'];
    /** @param {[string, string]} texts */
    const use = ([query, schema]) => {
      const opened = this.#source.open(
        [
          [entry, query],
          [gqlSchema, schema],
        ],
        { entry, from: undefined },
      );
      if (opened) this.#options.set({ gqlSchema });
    };
    return this.#source.load(Promise.all([fetchExample('gql-query'), fetchExample('gql')]), use, NO_EXAMPLE);
  }

  /** @param {Change} change */
  #sourceChanged(change) {
    if (change === 'replaced') {
      // The option would make queries of any source, and refuse them for want of the file.
      if (!this.#source.project.docOf(String(this.#options.values.gqlSchema))) this.#options.set({ gqlSchema: '' });
      this.#result.clear();
    }
    this.#requests.renew(change === 'typed' ? 'after typing' : 'now');
  }

  /** @returns {ConversionRequest | undefined} */
  #compose() {
    const { source } = this.#source.project;
    return source && { ...source, to: this.#to.value, options: this.#options.values };
  }

  /** @param {State<ConversionRequest, Conversion>} state */
  #show(state) {
    const reply = state.status === 'done' ? state.reply : undefined;
    if (state.status === 'pending') {
      showPending('Converting…');
    } else {
      this.#source.showReadAs(reply?.from);
      showReport(this.#reportOn(state), [this.#source]);
      this.#memory.keep();
    }
    this.#result.show(state);
    this.#options.showFor([...this.#source.formats, this.#to.value]);
    for (const button of Object.values(this.#buttons)) button.disabled = !reply;
    this.#buttons.swap.disabled = !reply || !this.#canReverse(reply);
  }

  /**
   * @param {Exclude<State<ConversionRequest, Conversion>, { status: 'pending' }>} state
   * @returns {Report}
   */
  #reportOn(state) {
    /** @param {Diagnostic[]} diagnostics */
    const rowsOf = (diagnostics) =>
      diagnostics.map((each) => rowOfDiagnostic(each, this.#source, () => this.#requests.renew('now')));
    if (state.status === 'empty')
      return { tone: 'neutral', verdict: 'Ready', summary: 'Paste or drop a document.', rows: [] };
    if (state.status === 'refused') return { tone: 'error', verdict: 'Not converted', rows: rowsOf(state.diagnostics) };

    const { lossless, convertedTypes, notConvertedTypes, diagnostics } = state.reply;
    const rows = rowsOf(diagnostics);
    const leftOut = notConvertedTypes.length ? `, ${notConvertedTypes.length} left out` : '';
    const summary = `${counted(convertedTypes.length, 'type')} converted${leftOut}`;
    if (!lossless) return { tone: 'warning', verdict: 'Not lossless', summary, rows };
    // Where nothing was found, nothing was lost either, but that is no success.
    const foundNothing = diagnostics.some(({ code }) => code === 'no-types');
    return foundNothing
      ? { tone: 'warning', verdict: 'No types', rows }
      : { tone: 'good', verdict: 'Lossless', summary, rows };
  }

  /**
   * A button that works on the result of what the page holds, and on no earlier one.
   *
   * @param {string} id
   * @param {(request: ConversionRequest, reply: Conversion) => unknown} action
   */
  #onResult(id, action) {
    return onClick(id, () => {
      const { done } = this.#requests;
      if (done) action(done.request, done.reply);
    });
  }

  /** @param {Conversion} conversion */
  #canReverse({ from, to, data }) {
    return Boolean(data && this.#format(to)?.reads && this.#format(from)?.writes);
  }

  /** @param {Conversion} conversion */
  #swap({ from, to, data = '' }) {
    if (this.#source.paste(data, this.#source.project.from && to)) this.#to.value = from;
  }

  /**
   * @param {ConversionRequest} request
   * @param {Conversion} conversion
   */
  #download(request, { to, data }) {
    const format = this.#format(to);
    if (data === undefined) downloadArchive(request);
    else if (format) download(data, format, request.inputs ? undefined : request.filename);
  }

  /** @param {string} id */
  #format(id) {
    return this.#formats.find((format) => format.id === id);
  }
}
