// A fake bank for dev mode. It signs every user in as the same customer.
const ACCOUNTS = [
  { kind: 'checking', lastFour: '0042', balance: 1250.5 },
  { kind: 'savings', lastFour: '7310', balance: 8000 },
];

/** @type {import('node:http').RequestListener} */
export default (request, response) => {
  const { pathname, searchParams: query } = new URL(request.url ?? '', 'http://bank');
  if (pathname === '/authorize') {
    const answer = new URLSearchParams({ code: 'a-code', state: query.get('state') ?? '' });
    response.writeHead(302, { Location: `${query.get('redirect_uri')}?${answer}` }).end();
  } else if (pathname === '/token') {
    response.end(JSON.stringify({ access_token: 'a-token', refresh_token: 'another', expires_in: 3600 }));
  } else if (request.headers.authorization === 'Bearer a-token') {
    response.end(JSON.stringify(ACCOUNTS.filter(({ kind }) => [kind, ''].includes(query.get('kind') ?? ''))));
  } else {
    response.writeHead(401).end();
  }
};
