import { h, onSubmit } from '../shared/dom.js';
import { drawReply } from '../shared/reply.js';
import { Transcript } from '../shared/transcript.js';
import { WebChat } from './web-chat.js';

/**
 * Adds a chat to the page, in a shadow tree that the page's styles do not reach.
 *
 * @param {HTMLScriptElement} tag the script tag, whose data attributes are the settings
 */
export async function mount(tag) {
  if (!tag.dataset.skill || !(tag.dataset.token || tag.dataset.tokenUrl)) {
    throw new Error("Antiphon's widget needs data-skill, and data-token or data-token-url, on its script tag.");
  }
  const { title = 'Chat', sendLabel = 'Send', inputLabel = 'Message' } = tag.dataset;
  const chat = new WebChat(tag);
  const transcript = new Transcript(h('div', { class: 'transcript', role: 'log', 'aria-label': title, tabindex: '0' }));

  /** @type {import('../shared/reply.js').Host} */
  const host = {
    loadsMedia: true,
    say: (text) => take(text, { text }),
    choose: ({ key, title: words }) => take(words, { event: { name: 'selected', payload: { key } } }),
  };
  /** @type {(words: string | null, input: object) => unknown} */
  const take = (words, input) => transcript.turn(words, async () => drawReply(await chat.take(input), host));

  const input = h('input', { 'aria-label': inputLabel, placeholder: inputLabel, autocomplete: 'off' });
  const composer = onSubmit(
    h('form', { class: 'composer' }, input, h('button', { class: 'primary' }, sendLabel)),
    () => {
      if (input.value.trim()) host.say(input.value.trim());
      input.value = '';
    },
  );
  const frame = h(
    'section',
    { class: 'window', 'aria-label': title, hidden: true, keydown: (event) => event.key === 'Escape' && toggle() },
    h('h2', {}, title),
    transcript.element,
    composer,
  );
  const opener = h('button', { class: 'primary opener', 'aria-expanded': 'false', click: toggle }, title);

  function toggle() {
    frame.hidden = !frame.hidden;
    opener.setAttribute('aria-expanded', String(!frame.hidden));
    (frame.hidden ? opener : input).focus();
    if (!transcript.element.hasChildNodes()) take(null, { launch: true });
  }

  if (!document.body) await new Promise((parsed) => document.addEventListener('DOMContentLoaded', parsed));
  const styles = ['../shared/chat.css', 'widget.css'].map((file) =>
    h('link', { rel: 'stylesheet', href: new URL(file, import.meta.url).href }),
  );
  const root = document.body.appendChild(document.createElement('antiphon-chat')).attachShadow({ mode: 'open' });
  root.append(...styles);
  await Promise.all(styles.map((link) => new Promise((loaded) => (link.onload = link.onerror = loaded))));
  root.append(frame, opener);
}
