'use strict';

const assert = require('node:assert/strict');
const path = require('node:path');
const { test } = require('node:test');
const { host, run, skillFolder } = require('./support/command');
const { listen } = require('./support/fake-platform');

const UNLOADABLE = 'throw new Error("loaded");';
const HANDLER = `${UNLOADABLE} exports.handler = () => {};`;
const EMPTY_HANDLER = { 'index.js': 'exports.handler = async () => {};' };
const resources = (profile) => ({ 'ask-resources.json': { profiles: { default: profile } } });

const LAYOUTS = {
  'the folder in ask-resources.json': [
    'code',
    { ...resources({ code: { default: { src: './code' } } }), 'code/index.js': UNLOADABLE, 'lambda/index.js': '' },
  ],
  'lambda before the root': ['lambda', { 'lambda/index.mjs': UNLOADABLE, 'index.js': '' }],
  'lambda/custom': ['lambda/custom', { 'lambda/package.json': {}, 'lambda/custom/index.cjs': UNLOADABLE }],
  "the manifest's sourceDir": [
    'code',
    {
      'skill.json': { manifest: { apis: { custom: { endpoint: { sourceDir: 'code' } } } } },
      'code/index.js': UNLOADABLE,
    },
  ],
  'src before a root index.js that is a web server': ['src', { 'index.js': 'listen();', 'src/index.js': HANDLER }],
  'TypeScript that has not been built': [
    '.',
    { 'package.json': { main: 'dist/index.js' }, 'src/index.ts': UNLOADABLE },
  ],
  "a Jovo project's src": [
    'src',
    { 'package.json': { main: 'src/index.js' }, 'project.js': '', 'src/index.js': HANDLER },
  ],
  'a handler that no file names': ['functions/bell', { 'test/a.js': HANDLER, 'functions/bell/main.js': HANDLER }],
  'lambda beside a package.json that is broken': ['lambda', { 'package.json': '', 'lambda/index.js': HANDLER }],
  'an export list': ['code/src', { 'code/src/main.ts': 'const handler = 1; export { handler };' }],
  'the main of package.json': ['.', { 'package.json': { main: 'dist/app' }, 'dist/app.js': UNLOADABLE }],
};
for (const [layout, [expected, files]] of Object.entries(LAYOUTS)) {
  test(`--locate finds ${layout} without a secret and without loading`, async (t) => {
    const root = skillFolder(t, files);
    const result = await run(t, ['--locate', root], { ANTIPHON_CLIENT_SECRET: '' }).exited;
    assert.deepEqual(result, { code: 0, stdout: `${path.join(root, expected)}\n`, stderr: '' });
  });
}

const FAILURES = {
  'no Node code': [{ 'lambda/main.py': '' }, ['--locate'], /No Node code in/],
  'a broken package.json': [{ 'package.json': '{' }, [], /package\.json as JSON/],
  'a syntax error': [{ 'index.js': '\nconst = 1;' }, [], /index\.js:2\n.*SyntaxError/s],
  'a syntax error in an ES module': [{ 'index.mjs': '\nconst = 1;' }, [], /index\.mjs:2\n.*SyntaxError/s],
  'an error at load': [{ 'index.js': `setInterval(() => {}, 9); ${UNLOADABLE}` }, [], /Error: loaded\n.*index\.js:1/],
  'a missing dependency': [{ 'index.js': 'require("left-out");' }, [], /'left-out'.*run "npm install"/],
  'a missing file': [{ 'index.js': 'require("./Menu");' }, [], /'\.\/Menu'.*Check the path/],
  'no handler': [{ 'index.js': '' }, [], /does not export a function "handler"/],
  'a bad port': [EMPTY_HANDLER, ['--port', 'web'], /--port must be a whole number/],
  'no secret': [EMPTY_HANDLER, [], /ANTIPHON_CLIENT_SECRET is not set/, { ANTIPHON_CLIENT_SECRET: '' }],
  'an unknown kind of storage': [EMPTY_HANDLER, [], /must be "platform" or "aws"/, { ANTIPHON_STORAGE: 'disk' }],
  'TypeScript without a compiler': [{ 'index.ts': '' }, [], /must be compiled.*npm install typescript/],
  'a bad platform URL': [EMPTY_HANDLER, [], /must start with http/, { ANTIPHON_URL: 'localhost:8080' }],
};
for (const [fault, [files, args, cause, env]] of Object.entries(FAILURES)) {
  test(`${fault} exits 1 with a short cause`, async (t) => {
    const { code, stdout, stderr } = await run(t, [skillFolder(t, files), '--port', '0', ...args], env).exited;
    assert.deepEqual({ code, stdout }, { code: 1, stdout: '' });
    assert.match(stderr, cause);
    assert.doesNotMatch(stderr, /node:internal/);
  });
}

test('a port in use exits 1', async (t) => {
  const { port } = new URL(await listen(t, () => {}));
  const { code, stderr } = await run(t, [skillFolder(t, EMPTY_HANDLER), '--port', port]).exited;
  assert.equal(code, 1);
  assert.match(stderr, /EADDRINUSE.*another --port/);
});

test('the handler is the one deployed, unless --handler names another, and runs in its folder', async (t) => {
  const files = {
    ...resources({ skillInfrastructure: { userConfig: { handler: 'src/app.deployed' } } }),
    'lambda/src/app.js': `for (const name of ['deployed', 'named']) exports[name] = async () => [name, process.cwd()];`,
  };
  for (const [name, args] of [
    ['deployed', []],
    ['named', ['--handler', 'src/app.named']],
  ]) {
    const { platform, folder } = await host(t, files, { args });
    assert.deepEqual((await platform.turn()).body, [name, path.join(folder, 'lambda')]);
  }
});

for (const [stray, statement] of Object.entries({
  'an uncaught exception': 'setImmediate(() => { throw new Error("spilled"); })',
  'an unhandled rejection': 'Promise.reject(new Error("spilled"))',
})) {
  test(`${stray} fails its own request and not the one beside it`, async (t) => {
    const { platform, printed } = await host(t, {
      'index.js': `
        exports.handler = async ({ context: { System } }) => {
          if (System.user.userId === 'bo') return (await fetch(System.apiEndpoint + '/slow')).json();
          ${statement};
          await new Promise(() => {});
        };`,
    });
    let failed;
    platform.beforeAnswer = async () => (failed = await platform.turn());

    assert.deepEqual(await platform.turn({ user: 'bo' }), { status: 200, body: { from: 'platform' } });
    assert.deepEqual(failed, { status: 500, body: { message: 'spilled' } });
    await printed('stderr', /Error: spilled\n\s+at .*index\.js:4/);
  });
}

test('a handler with nothing left to wait for has answered the end of a session, and failed a launch', async (t) => {
  const { platform } = await host(
    t,
    { 'index.js': 'exports.handler = (event, context) => {};' },
    { args: ['--timeout-ms', '999999'] },
  );
  assert.deepEqual(await platform.turn({ request: { type: 'SessionEndedRequest' } }), { status: 200, body: {} });
  assert.match((await platform.turn()).body.message, /finished without an answer/);
});

test("the skill's function in serverless.yml is the handler, and not the first", async (t) => {
  const { platform } = await host(t, {
    'serverless.yml':
      'functions:\n  job:\n    handler: all.job\n  skill:\n    handler: all.skill\n    events:\n      - alexaSkill',
    'all.js': `for (const name of ['job', 'skill']) exports[name] = async () => name;`,
  });
  assert.equal((await platform.turn()).body, 'skill');
});

test('a large bundle loads', async (t) => {
  const bundle = `const data = "${'x\\n'.repeat(4_000_000)}"; function never() { ${"exports.a = require('fs');".repeat(20_000)} }`;
  const { platform } = await host(t, { 'index.js': `${bundle}\nexports.handler = async () => data.length;` });
  assert.equal((await platform.turn()).body, 8_000_000);
});

test('a handler is found under another name', async (t) => {
  const { platform } = await host(t, { 'index.js': 'exports.bell = async (event) => event.request.type;' });
  assert.equal((await platform.turn()).body, 'LaunchRequest');
});

test("an error that the skill's own error handler takes is logged with its place", async (t) => {
  const { platform, printed } = await host(t, {
    'index.js': `
      exports.handler = require('ask-sdk-core').SkillBuilders.custom()
        .addRequestHandler(() => true, (input) => input.nothing.here)
        .addErrorHandler(() => true, (input) => input.responseBuilder.speak('Sorry').getResponse())
        .lambda();`,
  });
  assert.equal((await platform.turn()).status, 200);
  await printed('stderr', /error handler took an error in a LaunchRequest. TypeError: .*'here'.*\n.*index\.js:3/);
});

test('an error after the answer is logged and the skill keeps serving', async (t) => {
  const { platform, printed } = await host(t, {
    'index.js': `
      let release;
      exports.handler = async () => {
        release?.();
        new Promise((resolve) => (release = resolve)).then(() => { throw new Error('late'); });
      };`,
  });
  await platform.turn();
  assert.equal((await platform.turn()).status, 200);
  await printed('stderr', /no open request.*late/);
});

for (const [cause, stop] of Object.entries({
  'closing stdin': (child) => child.stdin.end(),
  SIGTERM: (child) => child.kill('SIGTERM'),
  SIGINT: (child) => child.kill('SIGINT'),
})) {
  test(`${cause} lets the request in flight finish, then exits 0`, async (t) => {
    const answersOnceToldToStop = `
      exports.handler = (event, context) => {
        setInterval(() => {}, 1000);
        const answer = () => setImmediate(context.succeed, 'finished');
        process.once('SIGTERM', answer).once('SIGINT', answer).stdin.once('end', answer);
        console.error('in flight');
      };`;
    const { platform, child, printed, exited } = await host(
      t,
      { 'index.js': answersOnceToldToStop },
      { args: ['--exit-with-stdin'] },
    );
    const turn = platform.turn();
    await printed('stderr', /in flight/);
    stop(child);

    assert.deepEqual(await turn, { status: 200, body: 'finished' });
    const { code, stdout } = await exited;
    assert.deepEqual({ code, stdout }, { code: 0, stdout: `antiphon-node listening on ${platform.endpoint}\n` });
  });
}
