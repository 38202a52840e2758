import { byId } from '../page.js';
import { fill, messageOf } from '../shared/dom.js';
import { alertsPanel } from './alerts.js';
import { Clock } from './clock.js';
import { connectionsPanel, deliveriesPanel, inboxPanel } from './histories.js';
import { listsPanel } from './lists.js';
import { permissionsPanel } from './permissions.js';

const BETWEEN_LOOKS_MS = 1500;

/** @typedef {{permissions: string[], householdId: string | null, data?: object, conversation?: object}} User */

/** The live view of one user. It polls while the tab is visible, and refreshes immediately after each action. */
export class Panels {
  /** @type {User | undefined} Undefined until the user has been loaded. */
  user;
  #stale = true;
  #closed = false;
  #looking = Promise.resolve();
  #timer = 0;

  /** @param {import('../user-session.js').UserSession} session */
  constructor(session) {
    this.session = session;
    this.clock = new Clock(this);
    this.all = [
      this.clock.panel,
      ...[alertsPanel, inboxPanel, listsPanel, permissionsPanel, connectionsPanel, deliveriesPanel].map((make) =>
        make(this),
      ),
    ];
    fill(
      byId('panels'),
      this.all.map(({ element }) => element),
    );
    session.listen(({ kind }) => {
      this.#stale ||= kind === 'turn';
      this.look();
    });
    // The user may have granted a permission on the consent page in another tab.
    window.onfocus = () => (this.#stale = true);
    this.look();
  }

  close() {
    this.#closed = true;
    clearTimeout(this.#timer);
  }

  look() {
    this.#looking = this.#looking.then(async () => {
      clearTimeout(this.#timer);
      if (this.#closed) return;
      if (!document.hidden) {
        const problem = await this.#refresh().then(() => '', messageOf);
        if (!this.#closed && byId('banner').textContent !== problem) byId('banner').textContent = problem;
      }
      this.#timer = setTimeout(() => this.look(), BETWEEN_LOOKS_MS);
    });
    return this.#looking;
  }

  /** @param {object} settings */
  async setUser(settings) {
    /** @type {User} */
    const user = await this.session.api.send('PUT', this.session.userPath, settings);
    this.user = user;
    return user;
  }

  async #refresh() {
    if (this.#stale) {
      this.#stale = false;
      this.user = await this.session.api.get(this.session.userPath).catch((error) => {
        this.#stale = true;
        throw error;
      });
      if (this.session.entries.length === 0) {
        this.session.granted = this.user?.permissions ?? [];
        this.session.wasKnown = Boolean(this.user?.conversation) || Object.keys(this.user?.data ?? {}).length > 0;
      }
    }
    await Promise.all(this.all.map((panel) => panel.refresh()));
  }
}
