// @ts-check
// Shows where the part of the result under the cursor came from.

import { byId } from './dom.js';

/** @import { Mapping } from './api.js' */
/** @import { Editor } from './editor.js' */
/** @import { SourcePane } from './pane.js' */

export class OriginTracer {
  #source;
  #result;
  /** @type {Mapping[]} */
  #sourceMap = [];

  /**
   * @param {SourcePane} source
   * @param {Editor} result
   */
  constructor(source, result) {
    this.#source = source;
    this.#result = result;
    result.onCursor((offset) => this.#show(innermostAt(offset, this.#sourceMap)));
  }

  /** @param {Mapping[]} sourceMap */
  follow(sourceMap) {
    this.#sourceMap = sourceMap;
    this.#show(undefined);
  }

  /** @param {Mapping | undefined} mapping */
  #show(mapping) {
    this.#result.mark('origin', mapping ? [{ range: mapping.output, className: 'mark-origin' }] : []);
    this.#source.mark('origin', mapping ? [{ range: mapping.source, className: 'mark-origin' }] : []);
    if (mapping) this.#source.reveal(mapping.source);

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
