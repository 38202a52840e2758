'use strict';

const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const { test } = require('node:test');
const { host, skillFolder } = require('./support/command');

const withCompiler = (t, files) => skillFolder(t, files, ['typescript']);

test('TypeScript runs unbuilt, with its aliases, and a fault names its line in the source', async (t) => {
  const folder = withCompiler(t, {
    'tsconfig.json': '\uFEFF{ // The usual.\n "compilerOptions": {"baseUrl": "src", "paths": {"@/*": ["*"]},},}',
    'package.json': { type: 'module', main: 'dist/index.js' },
    'src/index.ts': `
      import { ring } from './bell.js';
      import { Door } from '@/doors';
      export const handler = async (event: Unchecked) => ring(Door.Front, event.request.type);`,
    'src/doors/index.ts': `export const enum Door { Front = 'front' }`,
    'src/bell.ts': `interface Unused {
      }
      export function ring(door: string, type: string): string {
        if (type === 'IntentRequest') throw new Error('cracked');
        return door;
      }`,
  });
  const { platform, printed } = await host(t, folder);
  assert.equal((await platform.turn()).body, 'front');
  await platform.turn({ request: { type: 'IntentRequest' } });
  await printed('stderr', /cracked\n.*bell\.ts:4/);
  assert.deepEqual(fs.readdirSync(folder), ['node_modules', 'package.json', 'src', 'tsconfig.json']);
});

test('JavaScript for Babel runs with its decorators and short imports', async (t) => {
  const folder = withCompiler(t, {
    'index.js': `import { Bell } from './bell';\nexport const handler = async () => Bell.sound;`,
    'bell.js': `const Rings = (sound) => (type) => { type.sound = sound; };\n@Rings('ding')\nexport class Bell {}`,
  });
  assert.equal((await (await host(t, folder)).platform.turn()).body, 'ding');
});

for (const [state, sourceAge, packages, expected] of [
  ['is current', 0, ['typescript'], 'built'],
  ['is older than its source', -60, ['typescript'], 'source'],
  ['is older than its source, with no compiler at hand', -60, [], 'built'],
]) {
  test(`a build that ${state} runs as ${expected}`, async (t) => {
    const files = {
      'index.js': `module.exports = require('./dist');`,
      'dist/index.js': `exports.handler = async () => 'built';`,
      'src/index.ts': `export const handler = async () => 'source';`,
    };
    const folder = skillFolder(t, files, packages);
    fs.utimesSync(path.join(folder, 'dist/index.js'), 1000, 1000);
    fs.utimesSync(path.join(folder, 'src/index.ts'), 1000, 1000 - sourceAge);
    assert.equal((await (await host(t, folder)).platform.turn()).body, expected);
  });
}

test('an ES module finds packages through NODE_PATH', async (t) => {
  const elsewhere = skillFolder(t, { 'node_modules/chime/index.js': `exports.sound = 'ding';` });
  const files = { 'index.mjs': `import { sound } from 'chime';\nexport const handler = async () => sound;` };
  const { platform } = await host(t, files, { env: { NODE_PATH: path.join(elsewhere, 'node_modules') } });
  assert.equal((await platform.turn()).body, 'ding');
});

for (const [project, files] of Object.entries({
  'TypeScript that needs to be an ES module': {
    'index.ts': `import { basename } from 'node:path';\nimport { sound } from './bell';\nconst name: string = await basename(import.meta.url);\nexport const handler = async () => name === 'index.ts' && sound;`,
    'bell.ts': `export const sound: string = 'ding';`,
  },
  'TypeScript that imports a method by its name': {
    'index.ts': `import { ring } from './bell';\nexport const handler = async () => ring();`,
    'bell.js': `module.exports = { sound: 'ding', ring() { return this.sound; } };`,
  },
  'JavaScript that requires its own files as Lambda allows': {
    'lambda/index.js': `exports.handler = async () => require('parts/bell').sound;`,
    'lambda/parts/bell.js': `exports.sound = require('sound.js');`,
    'lambda/sound.js': `module.exports = 'ding';`,
  },
  'JavaScript with both import and exports': {
    'index.js': `import path from 'path';\nexports.handler = async () => path.basename('/ding');`,
  },
  'TypeScript with a source folder named lib': {
    'src/index.ts': `import { sound } from './lib/bell';\nexport const handler = async () => sound;`,
    'src/lib/bell.js': `exports.sound = 'ding';`,
    'src/bell.ts': `export const sound = 'another file';`,
  },
  'TypeScript whose aliases are inherited': {
    'tsconfig.json': { extends: './config/base' },
    'config/base.json': { compilerOptions: { paths: { '@/*': ['../parts/*'] } } },
    'index.ts': `import { sound } from '@/bell';\nexport const handler = async () => sound;`,
    'parts/bell.ts': `export const sound = 'ding';`,
  },
})) {
  test(`${project} runs`, async (t) => {
    assert.equal((await (await host(t, withCompiler(t, files))).platform.turn()).body, 'ding');
  });
}
