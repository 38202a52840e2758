'use strict';

const assert = require('node:assert/strict');
const path = require('node:path');
const { test } = require('node:test');
const { run, skillFolder } = require('./support/command');

async function printed(t, option, files) {
  const root = skillFolder(t, files);
  const { code, stdout, stderr } = await run(t, [option, root], { ANTIPHON_CLIENT_SECRET: '' }).exited;
  assert.equal(code, 0, stderr);
  return JSON.parse(stdout.replaceAll(root + path.sep, ''));
}

test('--describe follows the imports and names what is missing, without running them', async (t) => {
  const { file, framework, sources, install, problems } = await printed(t, '--describe', {
    'lambda/package.json': Buffer.from(
      `\uFEFF${JSON.stringify({
        dependencies: {
          'ask-sdk-core': '^2',
          'ask-sdk-s3-persistence-adapter': '^2',
          chime: '1.2.3',
          unused: '../../x',
        },
      })}`,
      'utf16le',
    ),
    'lambda/index.js': `throw new Error('loaded');
      require('ask-sdk-core'); require('node:fs'); require('./util');
      // require('commented-out');
      require('./secrets.json');
      require('anybodys-package');
      exports.handler = () => {};`,
    'lambda/util.js': `require('aws-sdk/clients/s3'); require('chime/loud'); require('ask-sdk-s3-persistence-adapter');`,
    'lambda/local-debugger.js': `require('ws');`,
  });
  assert.deepEqual([file, framework, sources], ['lambda/index.js', 'ASK SDK', ['lambda/index.js', 'lambda/util.js']]);
  assert.deepEqual(install.imported, { 'ask-sdk-model': '^1', 'aws-sdk': '^2', chime: '1.2.3' });
  assert.deepEqual(Object.keys(install.listed), ['chime', 'unused']);
  assert.match(install.listed.unused, /^file:\/.*\/x$/);
  assert.deepEqual(
    problems.map(({ line, message }) => `${line}: ${message}`),
    [
      '4: The code imports ./secrets.json, and there is no such file.',
      '5: The code imports the package anybodys-package, which package.json does not list.',
    ],
  );
});

test('--describe adds what Lambda and the build would have supplied', async (t) => {
  const { install } = await printed(t, '--describe', {
    'index.ts': `import * as Alexa from 'alexa-sdk';
      import type { Unused } from 'only-types';
      export const handler = (event) => { Alexa.handler(event).dynamoDBTableName = 'bells'; };`,
  });
  assert.deepEqual(install.imported, { 'alexa-sdk': '^1', 'aws-sdk': '^2', typescript: '^5' });
});

for (const [stages, entry] of [
  [{ 'src/app.dev.ts': `export * from './server.express';` }, 'app in src/app.ts'],
  [{ 'src/app.live.ts': `export * from './server.lambda';` }, 'handler in src/app.live.ts'],
]) {
  test(`a Jovo 4 project starts at ${entry}`, async (t) => {
    const app = { 'src/app.ts': `import { App } from '@jovotech/framework';` };
    const { handler, file } = await printed(t, '--describe', { ...app, ...stages });
    assert.equal(`${handler} in ${file}`, entry);
  });
}

test('--print-models runs the models of a Jovo project that are JavaScript', async (t) => {
  const files = await printed(t, '--print-models', {
    'index.js': 'exports.handler = () => {};',
    'models/de-DE.js': `console.log('noise'); module.exports = { invocation: 'glocke' };`,
  });
  assert.deepEqual(JSON.parse(files['models/de-DE.json']), { invocation: 'glocke' });
});

test('--describe finds no fault in types, optional packages and folders with a main file', async (t) => {
  const { problems, install } = await printed(t, '--describe', {
    'package.json': { optionalDependencies: { chime: '1' }, devDependencies: { '@types/aws-lambda': '8' } },
    'index.ts': `import { Context } from 'aws-lambda';\nimport { Bell } from './types';\nimport './parts';\nimport 'chime';\nexport const handler = 1;`,
    'types.d.ts': '',
    'parts/package.json': { main: 'main' },
    'parts/main.js': '',
  });
  assert.deepEqual([problems, install.imported], [[], { chime: '1', typescript: '^5' }]);
});
