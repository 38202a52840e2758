// Postgres, Kafka and the services' jars as separate processes on loopback, as an operator would run them.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createWriteStream, readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { processTree, read } from '../platform.mjs';

export const KEY = 'a-key-for-the-benchmark';
const JAVA = join(process.env.JAVA_HOME ?? '', 'bin', 'java');

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());
  await once(server.close(), 'close');
  return port;
}

export class Installation {
  /** @type {Map<string, import('node:child_process').ChildProcess>} */
  processes = new Map();
  ports = { postgres: 0, kafka: 0, gateway: 0 };

  /** @param {string} folder for the data and the logs */
  constructor(folder) {
    this.folder = folder;
  }

  get url() {
    return `http://127.0.0.1:${this.ports.gateway}`;
  }

  get databaseUrl() {
    return `postgres://postgres:${KEY}@127.0.0.1:${this.ports.postgres}/postgres`;
  }

  async startServers() {
    this.ports = { postgres: await freePort(), kafka: await freePort(), gateway: await freePort() };
    const main = ['-cp', 'cli/target/antiphon/lib/*', 'io.antiphon.embedded.LocalServers'];
    await this.run(
      'kafka',
      /^Ready/,
      JAVA,
      ['-Xmx512m', '-XX:+UseSerialGC', ...main, this.folder, `${this.ports.postgres}`, `${this.ports.kafka}`],
      { POSTGRES_PASSWORD: KEY },
    );
  }

  /**
   * Starts a service with the same JVM options as its container image.
   *
   * @param {string} module
   * @param {Record<string, string>} [settings]
   */
  async startService(module, settings = {}) {
    const jar = readdirSync(join(module, 'target')).find((file) => file.endsWith('-exec.jar'));
    const layers = join(this.folder, module);
    await once(
      spawn(JAVA, [
        '-Djarmode=tools',
        '-jar',
        join(module, 'target', `${jar}`),
        'extract',
        '--force',
        '--destination',
        layers,
      ]),
      'exit',
    );
    await this.run(
      module,
      /Started \w+ in/,
      JAVA,
      ['@deploy/jvm.options', '-XX:MaxRAM=1g', '-jar', join(layers, `${jar}`)],
      {
        SERVER_ADDRESS: '127.0.0.1',
        SERVER_PORT: `${module === 'gateway-service' ? this.ports.gateway : 0}`,
        SPRING_DATASOURCE_URL: `jdbc:postgresql://127.0.0.1:${this.ports.postgres}/postgres`,
        SPRING_DATASOURCE_USERNAME: 'postgres',
        SPRING_DATASOURCE_PASSWORD: KEY,
        SPRING_KAFKA_BOOTSTRAP_SERVERS: `127.0.0.1:${this.ports.kafka}`,
        ANTIPHON_SECRET: KEY.repeat(2),
        ANTIPHON_ADMIN_KEY: KEY,
        ANTIPHON_URL: this.url,
        ANTIPHON_OUTBOUND_ALLOW: 'loopback',
        ANTIPHON_LIMITS_REQUESTS_PER_SECOND: '0',
        MALLOC_ARENA_MAX: '2',
        ...settings,
      },
    );
  }

  /**
   * @param {string} name
   * @param {RegExp} ready what the process prints when it is ready
   * @param {string} program
   * @param {string[]} args
   * @param {Record<string, string>} environment
   */
  async run(name, ready, program, args, environment) {
    const child = spawn(program, args, { env: { ...process.env, AWS_EC2_METADATA_DISABLED: 'true', ...environment } });
    this.processes.set(name, child);
    const log = createWriteStream(join(this.folder, `${name}.log`));
    for (const output of [child.stdout, child.stderr]) output.pipe(log, { end: false });
    await new Promise((resolve, reject) => {
      createInterface(child.stdout).on('line', (line) => ready.test(line) && resolve(line));
      child.on('exit', () => reject(new Error(`${name} did not start. See ${log.path}.`)));
    });
  }

  /** @param {string} name */
  megabytes(name) {
    return Math.round(
      Number(/VmRSS:\s+(\d+)/.exec(readFileSync(`/proc/${this.processes.get(name)?.pid}/status`, 'utf8'))?.[1]) / 1024,
    );
  }

  /** Returns the CPU time that Postgres, Kafka and the services have used so far, without the other frameworks. */
  processorSeconds() {
    const postgres = parseInt(read(join(this.folder, 'postgres/data/postmaster.pid')));
    const jvms = [...this.processes.values()].filter(({ spawnfile }) => spawnfile === JAVA).map(({ pid }) => pid);
    const ticks = [...processTree(postgres), ...jvms].flatMap((pid) =>
      read(`/proc/${pid}/stat`).replace(/.*\) /s, '').split(' ').slice(11, 15),
    );
    return ticks.reduce((sum, each) => sum + Number(each), 0) / 100;
  }

  /** @param {string[]} names by default all processes, in reverse order of starting */
  async stop(names = [...this.processes.keys()].reverse()) {
    for (const name of names) {
      const child = this.processes.get(name);
      this.processes.delete(name);
      if (child?.exitCode === null && child.kill()) await once(child, 'exit');
    }
  }
}
