/** A client for the web-chat channel of one skill. It acts as the user whose token the page has. */
export class WebChat {
  /** @param {HTMLScriptElement} tag */
  constructor(tag) {
    this.settings = tag.dataset;
    this.url = new URL(`v1/skills/${encodeURIComponent(tag.dataset.skill ?? '')}/channels/web-chat`, tag.src);
  }

  /**
   * @param {object} input
   * @returns {Promise<import('../shared/reply.js').Reply>}
   */
  async take(input) {
    try {
      let response = this.settings.token ? await this.#post(input) : undefined;
      if (this.settings.tokenUrl && (!response || response.status === 401)) {
        this.settings.token = (await (await fetch(this.settings.tokenUrl, { method: 'POST' })).json()).accessToken;
        response = await this.#post(input);
      }
      if (response?.ok) return await response.json();
      throw new Error((await response?.json())?.detail);
    } catch (cause) {
      // The cause is for the page's author, who may have forgotten to add the page's origin to the skill's settings.
      console.error("Antiphon's widget could not take a turn.", cause);
      throw new Error(this.settings.errorText ?? 'That did not get through. Try again, or reload the page.', { cause });
    }
  }

  /** @param {object} input */
  #post(input) {
    return fetch(this.url, {
      method: 'POST',
      headers: { Authorization: `Bearer ${this.settings.token}`, 'Content-Type': 'application/json' },
      body: JSON.stringify({ ...input, locale: this.settings.locale }),
    });
  }
}
