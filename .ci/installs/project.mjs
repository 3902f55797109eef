import { execFile } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';

// pnpm sets NODE_PATH, through which a project would find peers that it never installed.
const { NODE_PATH: _, ...env } = process.env;

/** A folder to run commands in. */
export class Project {
  constructor(folder) {
    this.folder = folder;
  }

  static empty(folder) {
    const project = new Project(folder);
    project.write('package.json', '{}');
    return project;
  }

  read(file) {
    return readFileSync(join(this.folder, file), 'utf8');
  }

  /** The code blocks of a Markdown file that are in this language. */
  blocks(file, language) {
    const fenced = new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'gms');
    return Array.from(this.read(file).matchAll(fenced), ([, code]) => code);
  }

  write(file, text) {
    mkdirSync(dirname(join(this.folder, file)), { recursive: true });
    writeFileSync(join(this.folder, file), text);
  }

  /** Resolves with what the command printed. */
  async run(command, ...args) {
    try {
      return (await promisify(execFile)(command, args, { cwd: this.folder, env, maxBuffer: 2 ** 26 })).stdout;
    } catch (error) {
      // Compilers and linters explain themselves on stdout, which Node leaves out of the message.
      error.message += error.stdout;
      throw error;
    }
  }

  /** Runs a command that the project has installed, and never downloads one. */
  bin(name, ...args) {
    return this.run(join(this.folder, 'node_modules/.bin', name), ...args);
  }

  install(...packages) {
    return this.run('npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...packages);
  }
}
