// @ts-check
// Joins the parts of the page, and converts whenever one of them changes.

import { CONVERT_URL, convert, fetchArchive, fetchExample, reasonsFor } from './api.js';
import { curlCommand } from './curl.js';
import { byId, element, onClick } from './dom.js';
import { copy, download, save } from './export.js';
import { OpenFiles } from './files.js';
import { OptionsPanel } from './options.js';
import { OriginTracer } from './origin.js';
import { FormatPickers, choicesOf } from './pickers.js';
import { ResultView } from './result.js';

/** @import { Conversion, ConversionRequest, Format, Option } from './api.js' */
/** @import { Editor } from './editor.js' */
/** @import { Report } from './report.js' */

const TYPING_PAUSE_MILLISECONDS = 150;
const QUERY_EXAMPLE = 'gql-query';

export class Playground {
  #source;
  #result;
  #report;
  #pickers;
  #options;
  #files;
  #origins;
  #view;
  #buttons;
  #timer = 0;
  #pending = new AbortController();
  /** @type {Conversion | undefined} What the result shows, unless that is stale. */
  #conversion;

  /**
   * @param {{ source: Editor, result: Editor, report: Report }} parts
   * @param {{ formats: Format[], options: Option[] }} declared
   */
  constructor({ source, result, report }, { formats, options }) {
    this.#source = source;
    this.#result = result;
    this.#report = report;
    this.#pickers = new FormatPickers(formats, () => this.#convertAfter(0));
    this.#options = new OptionsPanel(formats, options, () => this.#convertAfter(TYPING_PAUSE_MILLISECONDS));
    this.#files = new OpenFiles(source, () => this.#startOver(undefined));
    this.#origins = new OriginTracer(source, result);
    this.#view = new ResultView(result, this.#origins);
    this.#buttons = {
      swap: onClick('swap', () => this.#swap()),
      copy: onClick('copy', () => copy(result.text, 'the result')),
      download: onClick('download', () => this.#download()),
    };
    onClick('copy-curl', () => copy(curlCommand(CONVERT_URL, this.#request()), 'the curl command'));
    source.onEdit(() => this.#convertAfter(TYPING_PAUSE_MILLISECONDS));

    const examples = byId('example', HTMLSelectElement);
    examples.append(...choicesOf(formats.filter(({ reads }) => reads)));
    examples.append(element('option', { value: QUERY_EXAMPLE }, 'GraphQL query'));
    examples.addEventListener('change', () => {
      this.loadExample(examples.value);
      examples.value = '';
    });
  }

  /** @param {string} name */
  async loadExample(name) {
    this.#report.setBusy(true);
    try {
      const text = await fetchExample(name);
      if (name === QUERY_EXAMPLE) this.#showQuery(text, await fetchExample('gql'));
      else this.#showExample(text, name);
    } catch (error) {
      this.#report.showRefusal(reasonsFor(error));
      this.#report.setBusy(false);
    }
  }

  /**
   * @param {string} query
   * @param {string} schema
   */
  #showQuery(query, schema) {
    this.#options.set('gqlSchema', 'schema.graphql');
    this.#files.show([
      ['query.graphql', query],
      ['schema.graphql', schema],
    ]);
  }

  /**
   * @param {string} text
   * @param {string} format
   */
  #showExample(text, format) {
    this.#source.text = text;
    if (this.#pickers.to === format) this.#pickers.to = format === 'ts' ? 'jsc' : 'ts';
    this.#files.close();
    this.#source.highlightAs(format);
    // Example values look like any other JSON, so they are never detected.
    this.#startOver(format === 'json' ? format : undefined);
  }

  /** @param {string | undefined} from The format of the new source, if it is not to be detected. */
  #startOver(from) {
    this.#pickers.from = from;
    // The option would make queries of any source, and refuse them for want of the file.
    if (!this.#files.has(this.#options.values.gqlSchema)) this.#options.set('gqlSchema', '');
    this.#view.clear();
    this.#showResult(undefined);
    this.#convertAfter(0);
  }

  #swap() {
    if (this.#conversion?.data === undefined) return;
    const { from, to, data } = this.#conversion;
    this.#files.close();
    this.#source.text = data;
    this.#source.highlightAs(to);
    this.#pickers.to = from;
    this.#startOver(this.#pickers.from && to);
  }

  #download() {
    const format = this.#pickers.find(this.#conversion?.to);
    if (this.#conversion?.files) {
      fetchArchive(this.#request()).then(
        (archive) => save(archive, 'types.zip'),
        (error) => this.#report.showRefusal(reasonsFor(error)),
      );
    } else if (format) {
      download(this.#result.text, format, this.#files.fields.filename);
    }
  }

  /** @returns {ConversionRequest} */
  #request() {
    const { from, to } = this.#pickers;
    return { from, to, ...this.#files.fields, options: this.#options.values, data: this.#source.text };
  }

  /**
   * Gives up the request under way, whose places would no longer fit the source.
   *
   * @param {number} milliseconds
   */
  #convertAfter(milliseconds) {
    clearTimeout(this.#timer);
    this.#pending.abort();
    this.#pending = new AbortController();
    this.#origins.follow([]);
    const { signal } = this.#pending;
    this.#report.setBusy(true);
    this.#timer = setTimeout(async () => {
      await this.#convert(this.#request(), signal);
      if (!signal.aborted) this.#report.setBusy(false);
    }, milliseconds);
  }

  /**
   * @param {ConversionRequest} request
   * @param {AbortSignal} signal
   */
  async #convert(request, signal) {
    if (!request.data.trim()) {
      this.#view.clear();
      this.#showResult(undefined);
      this.#report.showIdle();
      return;
    }
    try {
      const conversion = await convert(request, signal);
      this.#showResult(conversion);
      this.#view.show(conversion, request.filename);
      this.#report.showConversion(conversion, request.filename);
    } catch (error) {
      if (signal.aborted) return;
      this.#showResult(undefined);
      this.#report.showRefusal(reasonsFor(error), request.filename);
    }
  }

  /** @param {Conversion | undefined} conversion Without one, the last result stays in view, dimmed. */
  #showResult(conversion) {
    this.#conversion = conversion;
    this.#result.setStale(!conversion);
    this.#buttons.copy.disabled = this.#buttons.download.disabled = !conversion;
    this.#buttons.swap.disabled = conversion?.data === undefined || !this.#pickers.canReverse(conversion);
    this.#pickers.showDetected(conversion?.from);
    // A script's templates are refused as GraphQL until an option names their schema.
    if (!conversion && this.#pickers.from) this.#options.showFor([this.#pickers.from, this.#pickers.to]);
    if (!conversion) return;
    this.#source.highlightAs(conversion.from);
    this.#options.showFor([conversion.from, conversion.to]);
  }
}
