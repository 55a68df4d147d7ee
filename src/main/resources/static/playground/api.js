// @ts-check
// The service's routes, and the shapes that they take and give.

/**
 * @typedef {{ line: number, column: number, offset: number }} Position
 * @typedef {{ start: Position, end: Position }} Range
 * @typedef {Range & { file?: string }} Place
 * @typedef {{ id: string, title: string, reads: boolean, writes: boolean, extension: string }} Format
 * @typedef {{ type: string, property?: string, source: Place, output: Place }} Mapping
 * @typedef {Record<string, string | boolean>} OptionValues
 * @typedef {{ formats: Format[], options: Option[] }} Catalog
 */

/**
 * @typedef {object} Option
 * @property {string} name
 * @property {string} [format] Absent for an option of every format.
 * @property {'flag' | 'choice' | 'text' | 'document' | 'list' | 'map'} kind
 * @property {string[]} values
 * @property {unknown} [default]
 * @property {string} description
 */

/**
 * @typedef {object} Diagnostic
 * @property {'info' | 'warning' | 'error'} severity
 * @property {string} code
 * @property {string} message
 * @property {Side} [side]
 * @property {string} [hint]
 * @property {string} [file]
 * @property {Position} [start]
 * @property {Position} [end]
 */

/**
 * @typedef {object} Source
 * @property {string} [from]
 * @property {string} data
 * @property {string} [filename]
 * @property {Record<string, string>} [files]
 * @property {string[]} [inputs] Those of `files` that count even if `data` does not refer to them.
 */

/** @typedef {Source & { to: string, options: OptionValues }} ConversionRequest */

/**
 * @typedef {object} Conversion
 * @property {string} from
 * @property {string} to
 * @property {string} [data]
 * @property {Record<string, string>} [files] In place of `data`, with the option `split`.
 * @property {string[]} convertedTypes
 * @property {string[]} notConvertedTypes
 * @property {boolean} lossless
 * @property {Diagnostic[]} diagnostics
 * @property {Mapping[]} sourceMap
 */

/**
 * @typedef {'old' | 'new'} Side
 * @typedef {Record<Side, Source> & { options: OptionValues }} DiffRequest
 */

/**
 * @typedef {object} Comparison
 * @property {string} oldFrom
 * @property {string} newFrom
 * @property {boolean} breaking
 * @property {boolean} conclusive
 * @property {{ relation: string }[]} types
 * @property {Change[]} changes
 * @property {Diagnostic[]} diagnostics
 */

/**
 * @typedef {object} Change
 * @property {'info' | 'warning' | 'error'} severity
 * @property {string} code
 * @property {string} message
 * @property {string[]} breaks
 * @property {Partial<Place>} old
 * @property {Partial<Place>} new
 * @property {{ value: unknown, acceptedBy: Side }} [example]
 */

/** A request that got no result, with the reasons. */
export class Refusal extends Error {
  /** @param {Diagnostic[]} diagnostics */
  constructor(diagnostics) {
    super(diagnostics[0]?.message);
    this.diagnostics = diagnostics;
  }
}

/** Relative to this file, so that it holds on every page, and behind a proxy that adds a prefix. */
const SERVICE = new URL('..', import.meta.url);

export const CONVERT_URL = new URL('convert', SERVICE).href;

/** @returns {Promise<Catalog>} */
export async function fetchFormats() {
  return (await send('formats')).json();
}

/**
 * Converts with a source map.
 *
 * @param {ConversionRequest} request
 * @param {AbortSignal} signal
 * @returns {Promise<Conversion>}
 */
export async function convert(request, signal) {
  return post(CONVERT_URL, { ...request, options: { ...request.options, sourceMap: true } }, signal);
}

/**
 * The files of a split conversion as a ZIP archive, which only the raw form gives.
 *
 * @param {ConversionRequest} request
 */
export async function fetchArchive(request) {
  const body = new FormData();
  body.append('file', new Blob([request.data]), request.filename ?? '');
  for (const [name, text] of Object.entries(request.files ?? {})) body.append('file', new Blob([text]), name);
  for (const name of request.inputs ?? []) body.append('inputs', name);
  return (await send(`convert?${queryOf(request)}`, { method: 'POST', body })).blob();
}

/**
 * All of a request but its files, as the raw form takes it.
 *
 * @param {ConversionRequest} request
 */
export function queryOf({ from, to, filename, options }) {
  const query = new URLSearchParams();
  for (const [name, value] of Object.entries({ from, to, filename, ...options })) {
    if (value !== undefined) query.set(name, String(value));
  }
  return query;
}

/**
 * @param {DiffRequest} request
 * @param {AbortSignal} signal
 * @returns {Promise<Comparison>}
 */
export async function diff(request, signal) {
  return post('diff', request, signal);
}

/**
 * @param {string} url
 * @param {object} request
 * @param {AbortSignal} signal
 */
async function post(url, request, signal) {
  const headers = { 'Content-Type': 'application/json' };
  return (await send(url, { method: 'POST', headers, body: JSON.stringify(request), signal })).json();
}

/** @param {string} format */
export async function fetchExample(format) {
  return (await send(`playground/examples/${format}.txt`)).text();
}

/**
 * The diagnostics of whatever a function of this module threw.
 *
 * @param {unknown} error
 * @returns {Diagnostic[]}
 */
export function reasonsFor(error) {
  return error instanceof Refusal
    ? error.diagnostics
    : [
        {
          severity: 'error',
          code: 'no-reply',
          message: 'The service did not answer.',
          hint: 'Check that it is running.',
        },
      ];
}

/**
 * @param {string} url
 * @param {RequestInit} [init]
 */
async function send(url, init) {
  const response = await fetch(new URL(url, SERVICE), init);
  if (response.ok) return response;

  // A proxy's error page is no problem document.
  /** @type {{ detail?: string, diagnostics?: Diagnostic[] }} */
  const problem = await response.json().catch(() => ({}));
  const message = problem.detail ?? `The service answered with status ${response.status}.`;
  throw new Refusal(
    problem.diagnostics?.length ? problem.diagnostics : [{ severity: 'error', code: 'http-error', message }],
  );
}
