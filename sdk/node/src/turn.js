'use strict';

const { AsyncLocalStorage } = require('node:async_hooks');
const { isFromAlexa, platformAccess, userIdOf } = require('./envelope');
const { UserData } = require('./persistence/user-data');

/** @import { Envelope } from './envelope' */

// A skill may install its own copy of this package beside the one that serves it. Both must see the same turns.
const SHARED = Symbol.for('@antiphon/node turns');

/** @type {Record<symbol, { running: AsyncLocalStorage<Turn>, byEnvelope: WeakMap<Envelope, Turn> }>} */
const globals = /** @type {any} */ (globalThis);
globals[SHARED] ??= { running: new AsyncLocalStorage(), byEnvelope: new WeakMap() };
const { running, byEnvelope } = globals[SHARED];

/** @type {Set<Turn>} */
const waiting = new Set();

const HOW_TO_ANSWER = 'It must return a promise that settles, or call its callback or context.succeed.';

/** One request from the platform, and all the work that its handler starts. */
class Turn {
  /** @type {((error: unknown) => void) | undefined} */
  #reject;

  /** @type {((answer: unknown) => void) | undefined} */
  #resolve;
  #needsAnswer;

  /** @param {Envelope} envelope */
  constructor(envelope) {
    this.#needsAnswer = ['LaunchRequest', 'IntentRequest'].includes(envelope?.request?.type ?? '');
    this.platform = platformAccess(envelope);
    this.fromAlexa = isFromAlexa(envelope);
    this.userId = userIdOf(envelope);
    this.userData = new UserData(this.platform);
    byEnvelope.set(envelope, this);
  }

  /** The turn whose handler started the code that is running now. */
  static current() {
    return running.getStore();
  }

  /**
   * The turn that an envelope belongs to. The envelope overrides the async context, which a connection pool or a
   * shared queue can carry over from another user's turn.
   *
   * @param {Envelope} envelope
   */
  static of(envelope) {
    return byEnvelope.get(envelope) ?? Turn.current() ?? new Turn(envelope);
  }

  /** Ends the turns that are waiting for their handlers. Call it when the event loop is empty, so no handler can answer. */
  static endSilentTurns() {
    for (const turn of waiting) {
      if (turn.#needsAnswer) turn.fail(new Error(`The handler finished without an answer. ${HOW_TO_ANSWER}`));
      else turn.#resolve?.(undefined);
    }
  }

  /**
   * Returns the handler's answer once the user data that it saved has reached the platform.
   *
   * @param {() => Promise<unknown>} handle
   * @param {number} timeoutMs
   * @returns {Promise<unknown>}
   */
  async run(handle, timeoutMs) {
    const timer = setTimeout(() => this.fail(noAnswer(timeoutMs)), timeoutMs).unref();
    waiting.add(this);
    try {
      return await new Promise((resolve, reject) => {
        this.#reject = reject;
        running.run(this, async () => {
          try {
            const answer = await new Promise((answered, failed) => {
              this.#resolve = answered;
              handle().then(answered, failed);
            });
            await this.userData.flush();
            resolve(answer);
          } catch (error) {
            reject(error);
          }
        });
      });
    } finally {
      clearTimeout(timer);
      waiting.delete(this);
      this.#reject = undefined;
      this.userData.close();
    }
  }

  /**
   * @param {unknown} error
   * @returns {boolean} False if the turn already has its outcome.
   */
  fail(error) {
    const reject = this.#reject;
    this.#reject = undefined;
    reject?.(error);
    return reject !== undefined;
  }
}

/** @param {number} timeoutMs */
function noAnswer(timeoutMs) {
  return new Error(`The handler did not finish within ${timeoutMs} ms. ${HOW_TO_ANSWER}`);
}

module.exports = { Turn };
