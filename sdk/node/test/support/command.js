'use strict';

const { spawn } = require('node:child_process');
const { once } = require('node:events');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { FakePlatform, SECRET } = require('./fake-platform');

const COMMAND = require.resolve('../../bin/antiphon-node');

/** Writes a skill's folder from `{path: content}`, with ask-sdk-core and the named packages installed. */
function skillFolder(t, files, packages = []) {
  const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'antiphon-skill-')));
  t.after(() => fs.rmSync(root, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
    fs.writeFileSync(
      path.join(root, name),
      typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content),
    );
  }
  fs.mkdirSync(path.join(root, 'node_modules'), { recursive: true });
  for (const name of ['ask-sdk-core', ...packages]) {
    const installed = path.dirname(require.resolve(`${name}/package.json`));
    fs.symlinkSync(installed, path.join(root, 'node_modules', name), 'junction');
  }
  return root;
}

function run(t, args, env) {
  const child = spawn(process.execPath, ['--require', require.resolve('./loopback-only'), COMMAND, ...args], {
    env: { ANTIPHON_CLIENT_SECRET: SECRET, AWS_EC2_METADATA_DISABLED: 'true', HOME: __dirname, ...env },
  });
  t.after(() => child.kill('SIGKILL'));
  const output = { stdout: '', stderr: '' };
  for (const name of Object.keys(output)) child[name].on('data', (chunk) => (output[name] += chunk));
  const exited = once(child, 'close').then(([code]) => ({ code, ...output }));
  const printed = (stream, pattern) =>
    new Promise((resolve, reject) => {
      const look = () => pattern.test(output[stream]) && resolve(pattern.exec(output[stream]));
      child[stream].on('data', look);
      look();
      exited.then(() => reject(new Error(`Exited without printing ${pattern}: ${output.stderr}`)));
    });
  return { child, exited, printed };
}

/** Starts the command on a skill, given as a folder or as files, and a platform that calls it. */
async function host(t, skill, { args = [], env } = {}) {
  const platform = await FakePlatform.start(t);
  const folder = typeof skill === 'string' ? skill : skillFolder(t, skill);
  const command = run(t, [folder, '--port', '0', ...args], env);
  [, platform.endpoint] = await command.printed('stdout', /^antiphon-node listening on (\S+)\n/m);
  return { platform, folder, ...command };
}

module.exports = { host, run, skillFolder };
