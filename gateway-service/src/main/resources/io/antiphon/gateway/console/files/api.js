/** An error response of the API, with the platform's message. */
export class ApiError extends Error {
  /**
   * @param {number} status 0 if the platform did not answer
   * @param {any} body
   */
  constructor(status, body) {
    super(body?.detail ?? body?.message ?? `The platform answered ${status}.`);
    this.status = status;
    this.body = body;
  }
}

/** A client for the public API that uses one partner's key. */
export class Api {
  #key;

  /** @param {string} key */
  constructor(key) {
    this.#key = key;
  }

  /**
   * @param {string} method
   * @param {string} path
   * @param {object} [body] a file is sent as it is, and anything else as JSON
   * @returns {Promise<any>}
   */
  async send(method, path, body) {
    const isFile = body instanceof File;
    const response = await fetch(`v1/${path}`, {
      method,
      headers: {
        'X-Api-Key': this.#key,
        'Content-Type': isFile && !/\.json$/i.test(body.name) ? 'application/zip' : 'application/json',
      },
      body: isFile ? body : JSON.stringify(body),
      cache: 'no-store',
    }).catch(() => {
      throw new ApiError(0, { detail: 'The platform cannot be reached.' });
    });
    const answer = await response.json().catch(() => undefined);
    if (!response.ok) throw new ApiError(response.status, answer);
    return answer;
  }

  /** @param {string} path */
  get(path) {
    return this.send('GET', path);
  }
}

/**
 * A template tag that builds a URL path and encodes each value.
 *
 * @param {TemplateStringsArray} parts
 * @param {...string} values
 */
export const path = (parts, ...values) => String.raw(parts, ...values.map(encodeURIComponent));
