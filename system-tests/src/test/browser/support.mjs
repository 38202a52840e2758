import assert from 'node:assert/strict';
import { existsSync, mkdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import axe from 'axe-core';
import { chromium } from 'playwright-core';

export const { PLATFORM_URL, OPERATOR_KEY, SCREENSHOTS } = process.env;

const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];

export function launch() {
  const executablePath = [
    process.env.CHROMIUM,
    ...process.env.PATH.split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name))),
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  ].find((file) => file && existsSync(file));
  assert.ok(executablePath, 'These tests need Chromium. Install it, or name its program in CHROMIUM.');
  // The browser's own services get nowhere either.
  return chromium.launch({ executablePath, args: ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'] });
}

/** A page that fails its test on a script error, a breach of the policy, a dialog or a request to another host. */
export async function watchedPage(browser, test, options = {}) {
  const context = await browser.newContext({
    viewport: { width: 1360, height: 820 },
    locale: 'en-US',
    timezoneId: 'UTC',
    ...options,
  });
  const page = await context.newPage();
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.stack));
  page.on(
    'console',
    (message) => /Content Security Policy|Trusted ?(Type|HTML)/.test(message.text()) && faults.push(message.text()),
  );
  page.on('dialog', (dialog) => faults.push(`A dialog: ${dialog.message()}`) && dialog.dismiss());
  page.on(
    'request',
    (request) => /^http:\/\/127\.0\.0\.1:|^(blob|data):/.test(request.url()) || faults.push(request.url()),
  );
  test.after(async () => {
    await context.close();
    assert.deepEqual(faults, []);
  });
  return page;
}

/** Checks the view against the rules of WCAG 2 AA that a program can check, and keeps a picture of it. */
export async function review(page, name) {
  mkdirSync(SCREENSHOTS, { recursive: true });
  await page.screenshot({ path: join(SCREENSHOTS, `${name}.png`), animations: 'disabled' });
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate("axe.run({ runOnly: ['wcag2a', 'wcag2aa', 'wcag21aa'], preload: false })");
  assert.deepEqual(
    violations.map(({ id, nodes }) => `${name}: ${id} at ${nodes.map(({ target }) => target)}`),
    [],
  );
  assert.ok(
    await page.evaluate('document.documentElement.scrollWidth <= innerWidth'),
    `${name} is wider than its window.`,
  );
}

export async function api(method, path, body, key = OPERATOR_KEY) {
  const response = await fetch(`${PLATFORM_URL}/v1/${path}`, {
    method,
    headers: { 'X-Api-Key': key, 'Content-Type': 'application/json' },
    body: JSON.stringify(body),
  });
  const text = await response.text();
  assert.ok(response.ok, text);
  return text && JSON.parse(text);
}
