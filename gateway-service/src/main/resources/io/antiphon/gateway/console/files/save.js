import { byId } from './page.js';
import { h, onSubmit } from './shared/dom.js';

/** @typedef {import('./user-session.js').UserSession} UserSession */

/** @param {() => UserSession | undefined} current */
export function offerSaving(current) {
  const dialog = byId('save', HTMLDialogElement);
  const text = byId('save-text', HTMLTextAreaElement);
  byId('open-save').addEventListener('click', () => {
    const session = current();
    text.value = (session && asTest(session)) ?? '# Talk to the skill first.\n';
    text.setSelectionRange(0, 0);
    dialog.showModal();
  });
  onSubmit(byId('save-form', HTMLFormElement), () => {
    const href = URL.createObjectURL(new Blob([text.value], { type: 'application/yaml' }));
    h('a', { href, download: 'conversation.yaml' }).click();
    URL.revokeObjectURL(href);
    dialog.close();
  });
}

/** @param {UserSession} session */
function asTest({ entries, granted, wasKnown }) {
  const first = entries.find((entry) => entry.kind === 'turn');
  if (!first) return undefined;
  const mixed = entries.some(
    (other) => other.kind === 'turn' && (other.locale !== first.locale || other.channel !== first.channel),
  );
  const lines = [
    ...(mixed
      ? ['# This conversation changed its locale or channel, which a test cannot. Split it, or it may fail.']
      : []),
    ...(wasKnown
      ? ['# This user had data already, and a test starts with none. Choose New user first, or it may fail.']
      : []),
    `locale: ${first.locale}`,
    ...(first.channel === 'web-chat' ? [] : [`channels: [${first.channel}]`]),
    'steps:',
    ...granted.map((scope) => `  - grant: ${scalar(scope)}`),
    ...entries.flatMap(step),
  ];
  return `${lines.join('\n')}\n`;
}

/** @param {import('./user-session.js').SessionEvent} entry */
function step(entry) {
  if (entry.kind !== 'turn') {
    const field = `${entry.kind}: ${scalar(entry.value)}`;
    return entry.kind === 'rang' || entry.kind === 'notification'
      ? ['  - expect:', `      ${field}`]
      : [`  - ${field}`];
  }
  const { words, reply } = entry;
  const slots = Object.entries(reply.understood?.slots ?? {}).map(([name, slot]) => {
    // A date depends on the day on which the test runs.
    const value = slot.values
      ? `[${slot.values.map((each) => JSON.stringify(each.resolved ?? each.value)).join(', ')}]`
      : scalar(slot.value.replace(/^\d{4}-[\dW].*/, '...'));
    return `        ${scalar(name)}: ${value}`;
  });
  return [
    words === null ? '  - launch: true' : `  - say: ${scalar(words)}`,
    '    expect:',
    `      text: ${scalar(reply.text)}`,
    ...(reply.understood ? [`      intent: ${scalar(reply.understood.intent)}`] : []),
    ...(slots.length > 0 ? ['      slots:', ...slots] : []),
    ...(reply.endSession ? ['      end: true'] : []),
  ];
}

/** @param {string} text in quotes only where YAML would read it as something else */
const scalar = (text) =>
  /^[\p{L}\d][\p{L}\d ,.'!?-]*$/u.test(text) && !/^(null|true|false)$| $/i.test(text) ? text : JSON.stringify(text);
