// @ts-check
// What has become of the request for what the page now holds. A page shows this state and keeps no other.

import { reasonsFor } from './api.js';

/** @import { Diagnostic } from './api.js' */

/**
 * Only `done` has a reply, so nothing can show, copy or save one that belongs to an earlier text.
 *
 * @template Request, Reply
 * @typedef {{ status: 'empty' }
 *   | { status: 'pending' }
 *   | { status: 'done', request: Request, reply: Reply }
 *   | { status: 'refused', diagnostics: Diagnostic[] }} State
 */

const TYPING_PAUSE_MILLISECONDS = 200;

/** @template Request, Reply */
export class Requests {
  #page;
  #timer = 0;
  #underWay = new AbortController();
  /** @type {State<Request, Reply>} */
  #state = { status: 'empty' };

  /**
   * @param {object} page
   * @param {() => Request | undefined} page.compose Gives nothing while there is nothing to ask.
   * @param {(request: Request, signal: AbortSignal) => Promise<Reply>} page.send
   * @param {(state: State<Request, Reply>) => void} page.show
   */
  constructor(page) {
    this.#page = page;
  }

  /** The request and its reply, if they are those of what the page holds. */
  get done() {
    return this.#state.status === 'done' ? this.#state : undefined;
  }

  /**
   * Gives up the last reply or the request under way, and asks again.
   *
   * @param {'now' | 'after typing'} when
   */
  renew(when) {
    clearTimeout(this.#timer);
    this.#underWay.abort();
    const { signal } = (this.#underWay = new AbortController());
    this.#enter({ status: 'pending' });
    const ask = async () => {
      const outcome = await this.#outcome(signal);
      if (!signal.aborted) this.#enter(outcome);
    };
    this.#timer = setTimeout(ask, when === 'now' ? 0 : TYPING_PAUSE_MILLISECONDS);
  }

  /**
   * @param {AbortSignal} signal
   * @returns {Promise<State<Request, Reply>>}
   */
  async #outcome(signal) {
    const request = this.#page.compose();
    if (!request) return { status: 'empty' };
    try {
      return { status: 'done', request, reply: await this.#page.send(request, signal) };
    } catch (error) {
      return { status: 'refused', diagnostics: reasonsFor(error) };
    }
  }

  /** @param {State<Request, Reply>} state */
  #enter(state) {
    this.#state = state;
    this.#page.show(state);
  }
}
