import { Api, ApiError } from './api.js';
import { Workbench } from './workbench.js';
import { byId, press, show } from './page.js';
import { fill, h, messageOf, onSubmit } from './shared/dom.js';

const KEY = 'antiphon.key';
const THEME = 'antiphon.theme';

/** @param {string} key */
async function signIn(key) {
  try {
    if (!/^[!-~]+$/.test(key)) throw new Error('A key has no spaces and no special characters.');
    const api = new Api(key);
    const { skills } = await api.get('skills');
    await fillChannelMenu();
    sessionStorage.setItem(KEY, key);
    byId('sign-in').hidden = true;
    byId('app').hidden = false;
    await new Workbench(api).open(skills);
  } catch (error) {
    askForKey(error instanceof ApiError && error.status === 401 ? 'That key is not valid.' : messageOf(error));
  }
}

async function fillChannelMenu() {
  /** @type {{name: string, title: string}[]} */
  const channels = await (await fetch(new URL('channels.json', import.meta.url))).json();
  fill(
    byId('channel'),
    channels.map(({ name, title }) => h('option', { value: name, selected: name === 'web-chat' }, title)),
  );
}

function askForKey(problem = '') {
  byId('app').hidden = true;
  byId('sign-in').hidden = false;
  byId('sign-in-error').textContent = problem;
  byId('key').focus();
}

/** @param {boolean} dark */
function setTheme(dark) {
  document.documentElement.style.colorScheme = dark ? 'dark' : 'light';
  press(byId('theme'), dark);
}

setTheme(
  (localStorage.getItem(THEME) ?? (matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light')) === 'dark',
);
byId('theme').addEventListener('click', () => {
  setTheme(document.documentElement.style.colorScheme !== 'dark');
  localStorage.setItem(THEME, document.documentElement.style.colorScheme);
});
byId('sign-out').addEventListener('click', () => {
  sessionStorage.removeItem(KEY);
  location.reload();
});
for (const button of byId('views').querySelectorAll('button'))
  button.addEventListener('click', () => show(button.dataset.view ?? ''));
for (const button of document.querySelectorAll('[data-closes]'))
  button.addEventListener('click', () => button.closest('dialog')?.close());
onSubmit(byId('sign-in', HTMLFormElement), () => signIn(byId('key', HTMLInputElement).value.trim()));
// If the console is already open in the tab, opening the printed link changes only the fragment and loads nothing.
addEventListener('hashchange', () => location.reload());

// The key is in the fragment, which is never sent to a server. It is also removed from the address bar and history.
const linked = new URLSearchParams(location.hash.slice(1)).get('key');
history.replaceState(null, '', location.pathname + location.search);
const key = linked ?? sessionStorage.getItem(KEY);
if (key) await signIn(key);
else askForKey();
