import { fork } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { compiled } from './compiled.js';

// One signal for all processes, so that a test can wait on what several of them report.
const news = new EventEmitter().setMaxListeners(0);

/** Resolves once `condition` holds. Rejects if one of `services` ends first. */
export async function until(services, condition) {
  while (!condition()) {
    const dead = services.find(({ ending }) => ending);
    if (dead) throw new Error(`The service ended (${dead.ending}):\n${dead.stderr}`);
    await once(news, 'news');
  }
}

/** The test's side of service.ts. */
class ServiceProcess {
  ready = [];
  answers = [];
  paused = [];
  started = [];
  finished = [];
  errors = [];
  stderr = '';
  ending;
  #calls = 0;
  #child = fork(compiled(new URL('service.ts', import.meta.url)), {
    // Optimising PGlite's WebAssembly costs more than so short a life gains from it.
    execArgv: ['--liftoff-only'],
    serialization: 'advanced',
    stdio: ['ignore', 'inherit', 'pipe', 'ipc'],
  });

  constructor() {
    this.#child.stderr.on('data', (text) => {
      this.stderr += text;
    });
    this.#child.on('message', ({ kind, value }) => {
      this[kind].push(value);
      news.emit('news');
    });
    this.#child.on('close', (code, signal) => {
      this.ending = signal ?? `exit code ${code}`;
      news.emit('news');
    });
  }

  until(condition) {
    return until([this], condition);
  }

  /** Starts a command without waiting for its end. */
  tell(command, ...values) {
    const call = this.#calls++;
    // A process that has died shows in `until`, with its output.
    this.#child.send({ call, command, values }, () => {});
    return call;
  }

  async ask(command, ...values) {
    const sent = this.tell(command, ...values);
    const answer = () => this.answers.find(({ call }) => call === sent);
    await this.until(answer);
    const { result, error } = answer();
    if (error) throw Object.assign(new Error(error.message), { code: error.code });
    return result;
  }

  resume() {
    this.#child.kill('SIGCONT');
  }

  async kill() {
    this.#child.kill('SIGKILL');
    await this.until(() => this.ending);
  }
}

/** Starts a service that ends with the test, and opens its outbox if given the options. */
export async function startService({ onTestFinished }, options?) {
  const service = new ServiceProcess();
  onTestFinished(() => service.kill());
  await service.until(() => service.ready.length > 0);
  if (options) await service.ask('open', options);
  return service;
}
