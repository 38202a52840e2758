'use strict';

/** @param {import('./node-http').Redirect} redirect */
function redirectFetch(redirect) {
  const original = globalThis.fetch;
  globalThis.fetch = async (input, init) => {
    const address = input instanceof Request ? input.url : String(input);
    if (!URL.canParse(address)) return original(input, init);
    const url = new URL(address);
    const headers = new Headers(init?.headers ?? (input instanceof Request ? input.headers : undefined));
    const target = redirect({ url, path: url.pathname + url.search, authorization: headers.get('authorization') });
    if (!target || target.url.href === url.href) return original(input, init);
    for (const [name, value] of Object.entries(target.headers ?? {})) headers.set(name, value);
    // Drop the dispatcher, because it was configured for the connection to Amazon.
    const portable = { ...init, headers, dispatcher: undefined };
    return original(input instanceof Request ? new Request(target.url, input) : target.url, portable);
  };
}

module.exports = { redirectFetch };
