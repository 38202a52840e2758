import { h } from './dom.js';

/**
 * @typedef {{key: string, title: string, text: string, imageUrl?: string, url?: string}} Item
 * @typedef {{kind: string, title?: string, text?: string, url?: string, imageUrl?: string, style?: string, items?: Item[], headers?: string[], rows?: string[][]}} Attachment
 * @typedef {{type: string, title?: string, content?: string, text?: string, url?: string, image?: {largeImageUrl?: string, smallImageUrl?: string}}} Card
 * @typedef {{intent: string, confidence: number, slots: Record<string, {value: string, resolved?: string, id?: string, values?: {value: string, resolved?: string}[]}>}} Understood
 *
 * @typedef {object} Reply The response to a turn.
 * @property {string} text
 * @property {string[]} progress
 * @property {Card | null} card
 * @property {Attachment[]} attachments
 * @property {string[]} quickReplies
 * @property {boolean} endSession
 * @property {Understood | null} understood
 * @property {{type: string, message: string}} [error]
 * @property {{kind: string, subject: string, reason: string, source: string}[]} [trace]
 *
 * @typedef {object} Host The console or the widget that shows a reply.
 * @property {(words: string) => unknown} say
 * @property {(item: Item) => unknown} choose
 * @property {boolean} loadsMedia if false, images and audio are shown as links
 */

/**
 * @param {Reply} reply
 * @param {Host} host
 */
export function drawReply(reply, host) {
  const chips = reply.quickReplies.map((option) =>
    h('button', { type: 'button', click: () => host.say(option) }, option),
  );
  return h(
    'div',
    { class: 'reply' },
    [...reply.progress, reply.text].filter(Boolean).map((text) => h('p', { class: 'bubble', dir: 'auto' }, text)),
    [...(reply.card ? [asAttachment(reply.card)] : []), ...reply.attachments].map((part) => drawPart(part, host)),
    chips.length > 0 && h('div', { class: 'chips', role: 'group', 'aria-label': 'Suggestions' }, chips),
  );
}

/**
 * @param {Card} card
 * @returns {Attachment}
 */
function asAttachment(card) {
  if (card.type === 'LinkAccount') return { kind: 'link', title: 'Link your account', url: card.url };
  if (card.type === 'AskForPermissionsConsent') return { kind: 'link', title: 'Grant the permission', url: card.url };
  const imageUrl = card.image?.largeImageUrl ?? card.image?.smallImageUrl;
  return { kind: 'card', title: card.title, text: card.content ?? card.text, imageUrl };
}

/**
 * @param {Attachment} part
 * @param {Host} host
 */
function drawPart(part, host) {
  const title = part.title && h('strong', {}, part.title);
  /** @param {...import('./dom.js').Child} children */
  const card = (...children) => h('div', { class: 'card', dir: 'auto' }, children);
  switch (part.kind) {
    case 'card':
      return card(picture(part.imageUrl, host), title, part.text && h('p', {}, part.text));
    case 'link':
      return card(link(part.url, part.title || (part.url ?? '')));
    case 'audio':
      return card(
        title,
        host.loadsMedia && isWeb(part.url)
          ? h('audio', { controls: true, preload: 'none', src: part.url })
          : link(part.url, 'Listen'),
      );
    case 'table':
      return card(title, table(part));
    case 'choices':
      return card(
        title,
        h(
          'ul',
          { class: `choices ${part.style?.toLowerCase()}` },
          part.items?.map((item) => choice(item, host)),
        ),
      );
    default:
      return null;
  }
}

/**
 * @param {Item} item
 * @param {Host} host
 */
const choice = (item, host) =>
  h(
    'li',
    {},
    picture(item.imageUrl, host),
    h('button', { type: 'button', click: () => host.choose(item) }, item.title, item.text && h('small', {}, item.text)),
    item.url && link(item.url, 'More'),
  );

/** @param {Attachment} part */
const table = ({ headers = [], rows = [] }) =>
  h(
    'table',
    {},
    h(
      'thead',
      {},
      h(
        'tr',
        {},
        headers.map((header) => h('th', {}, header)),
      ),
    ),
    h(
      'tbody',
      {},
      rows.map((row) =>
        h(
          'tr',
          {},
          row.map((cell) => h('td', {}, cell)),
        ),
      ),
    ),
  );

/**
 * @param {string | undefined} url
 * @param {Host} host
 */
const picture = (url, host) =>
  isWeb(url) &&
  (host.loadsMedia ? h('img', { src: url, alt: '', referrerpolicy: 'no-referrer' }) : link(url, 'Picture'));

/**
 * @param {string | undefined} url
 * @param {string} text
 */
const link = (url, text) =>
  isWeb(url) || /^(tel|mailto):/i.test(url ?? '')
    ? h('a', { href: url, target: '_blank', rel: 'noopener noreferrer' }, text)
    : text;

/** @param {string | undefined} url */
const isWeb = (url) => /^https?:\/\//i.test(url ?? '');
