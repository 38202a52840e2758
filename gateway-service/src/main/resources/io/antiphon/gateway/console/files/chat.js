import { path } from './api.js';
import { inspect } from './inspector/inspector.js';
import { byId, press, show } from './page.js';
import { fill, h, onSubmit } from './shared/dom.js';
import { drawReply } from './shared/reply.js';
import { Transcript } from './shared/transcript.js';
import { offerListening, offerSpeaking } from './speech.js';

/** The chat pane, in which the skill's author talks to the skill. */
export class Chat {
  /** @type {import('./user-session.js').UserSession | undefined} */
  session;
  #transcript = new Transcript(byId('transcript'));
  #locale = byId('locale', HTMLSelectElement);
  #channel = byId('channel', HTMLSelectElement);
  #speak = offerSpeaking(() => this.#locale.value);

  /** @type {import('./shared/reply.js').Host} */
  #host = {
    loadsMedia: false,
    say: (text) => this.#take(text, { text }),
    // On other channels, a button sends only its title as text.
    choose: ({ key, title }) =>
      this.#take(
        title,
        this.#channel.value === 'web-chat' ? { event: { name: 'selected', payload: { key } } } : { text: title },
      ),
  };

  constructor() {
    const input = byId('words', HTMLInputElement);
    onSubmit(byId('composer', HTMLFormElement), () => {
      if (input.value.trim()) this.#host.say(input.value.trim());
      input.value = '';
    });
    input.addEventListener('keydown', (event) => {
      if (event.key !== 'ArrowUp' || input.value) return;
      event.preventDefault();
      input.value = [...this.#transcript.element.querySelectorAll('.said')].at(-1)?.textContent ?? '';
    });
    byId('launch').addEventListener('click', () => {
      this.#transcript.note('Launched');
      this.#take(null, { launch: true });
      input.focus();
    });
    offerListening(
      () => this.#locale.value,
      this.#host.say,
      (problem) => this.#transcript.note(problem),
    );
  }

  /** @param {import('./user-session.js').UserSession} session */
  begin(session) {
    this.session = session;
    fill(
      this.#transcript.element,
      h('div', { class: 'blank' }, h('p', {}, `Say something to ${session.skillId}, or launch it.`)),
    );
    fill(byId('inspector'), h('div', { class: 'blank' }, h('p', {}, 'What goes on in each turn shows here.')));
    session.listen((entry) => {
      if (session !== this.session) return;
      if (entry.kind === 'advance') this.#transcript.note(`The clock moves on by ${entry.value}`);
      if (entry.kind === 'rang' || entry.kind === 'notification') {
        this.#transcript.add(
          h(
            'p',
            { class: 'ring' },
            h('strong', {}, entry.kind === 'rang' ? 'Ringing: ' : 'Notification: '),
            entry.value,
          ),
        );
        this.#speak(entry.value);
      }
    });
  }

  /**
   * @param {string | null} words
   * @param {object} input
   */
  #take(words, input) {
    const session = this.session;
    if (!session) return;
    const [channel, locale] = [this.#channel.value, this.#locale.value];
    const taken = session.enqueue(async () => {
      /** @type {import('./inspector/inspector.js').Simulated} */
      const turn = await session.api.send('POST', session.skillPath + path`/simulations?channel=${channel}`, {
        ...input,
        userId: session.userId,
        locale,
      });
      session.record({ kind: 'turn', words, channel, locale, reply: turn.reply });
      return turn;
    });
    this.#transcript.turn(words, async () => {
      const turn = await taken;
      return session === this.session ? this.#answer(turn) : h('div');
    });
  }

  /** @param {import('./inspector/inspector.js').Simulated} turn */
  #answer(turn) {
    const { reply } = turn;
    const summary = [
      reply.understood?.intent ?? 'Inspect',
      `${Math.round(turn.millis)} ms`,
      reply.endSession && 'ended',
    ]
      .filter(Boolean)
      .join(' · ');
    const select = () => {
      for (const other of this.#transcript.element.querySelectorAll('.inspect')) press(other, false);
      press(button, true);
      fill(byId('inspector'), inspect(turn));
      byId('inspector').scrollTop = 0;
    };
    const button = h(
      'button',
      {
        class: 'quiet inspect',
        title: 'Inspect this turn',
        click: () => {
          select();
          show('turn');
        },
      },
      summary,
    );
    const drawn = drawReply(reply, this.#host);
    if (!drawn.hasChildNodes()) drawn.append(h('p', { class: 'bubble silent' }, 'No words'));
    if (reply.error) drawn.append(h('p', { class: 'problem' }, `The skill failed: ${reply.error.message}`));
    drawn.append(button);
    select();
    this.#speak(reply.text);
    return drawn;
  }
}
