// @ts-check
// The service never detects example values, lest a script take a broken schema for data. The page can, because it
// shows what it detected.

import { Refusal } from './api.js';

/** @import { Side, Source } from './api.js' */

export const EXAMPLE_VALUES = 'json';

/**
 * Sends a request, and again with `from` set in each source that is JSON in no format that the service knows.
 *
 * @template Reply
 * @param {() => Promise<Reply>} send
 * @param {(side: Side | undefined) => Source | undefined} sourceOf Finds a source of the request, to change it.
 * @returns {Promise<Reply>}
 */
export async function detectingExampleValues(send, sourceOf) {
  try {
    return await send();
  } catch (error) {
    const cause = error instanceof Refusal ? error.diagnostics[0] : undefined;
    const source = cause?.code === 'format-not-detected' ? sourceOf(cause.side) : undefined;
    if (!source || !mayBeValues(source)) throw error;
    source.from = EXAMPLE_VALUES;
    return detectingExampleValues(send, sourceOf);
  }
}

/**
 * Almost any text is YAML, and one file of data among schemas does not make them all data.
 *
 * @param {Source} source
 */
function mayBeValues({ from, files, data }) {
  return !from && !files && /^\s*[{[]/.test(data);
}
