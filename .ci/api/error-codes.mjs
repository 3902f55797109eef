import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** An environment variable through which the command talks to itself. */
const NOT_A_CODE = 'TIDINGS_COMMAND_REQUEST';

/** The codes are in no type, so they are read from the string literals of the built code. */
export function errorCodes(dist) {
  const codes = readdirSync(dist, { recursive: true })
    .filter((file) => file.endsWith('.js'))
    .flatMap((file) => readFileSync(join(dist, file), 'utf8').match(/(?<=")TIDINGS_[A-Z\d_]+(?=")/g) ?? []);
  return [...new Set(codes)].filter((code) => code !== NOT_A_CODE).sort();
}
