// @ts-check
// Shows where the part of the result under the cursor came from.

import { byId } from './dom.js';

/** @import { Mapping } from './api.js' */
/** @import { Editor } from './editor.js' */

export class OriginTracer {
  #source;
  #result;
  /** @type {Mapping[]} */
  #sourceMap = [];
  /** @type {string | undefined} */
  #filename;

  /**
   * @param {Editor} source
   * @param {Editor} result
   */
  constructor(source, result) {
    this.#source = source;
    this.#result = result;
    result.onCursor((offset) => this.#show(innermostAt(offset, this.#sourceMap)));
  }

  /**
   * @param {Mapping[]} sourceMap
   * @param {string} [filename] The name under which the source editor's text was sent.
   */
  follow(sourceMap, filename) {
    this.#sourceMap = sourceMap;
    this.#filename = filename;
    this.#show(undefined);
  }

  /** @param {Mapping | undefined} mapping */
  #show(mapping) {
    const inEditor = mapping && mapping.source.file === this.#filename ? mapping.source : undefined;
    this.#result.mark('origin', mapping ? [{ range: mapping.output, className: 'mark-origin' }] : []);
    this.#source.mark('origin', inEditor ? [{ range: inEditor, className: 'mark-origin' }] : []);
    if (inEditor) this.#source.reveal(inEditor);

    const invitation = this.#sourceMap.length ? 'Click in the result to see where it came from.' : '';
    byId('origin', HTMLElement).textContent = mapping ? describe(mapping) : invitation;
  }
}

/**
 * @param {number} offset
 * @param {Mapping[]} sourceMap
 */
function innermostAt(offset, sourceMap) {
  /** @param {Mapping} mapping */
  const size = ({ output }) => output.end.offset - output.start.offset;
  return sourceMap
    .filter(({ output }) => output.start.offset <= offset && offset <= output.end.offset)
    .sort((one, other) => size(one) - size(other))
    .at(0);
}

/** @param {Mapping} mapping */
function describe({ type, property, source }) {
  const name = property === undefined ? type : `${type}.${property}`;
  return `${name} comes from line ${source.start.line}${source.file ? ` of ${source.file}` : ''}.`;
}
