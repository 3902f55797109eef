import { execFileSync } from 'node:child_process';

/** The usage line, commands and flags from the command's help, without their descriptions. */
export function commandSyntax(file) {
  const run = (...args) => execFileSync(process.execPath, [file, ...args], { encoding: 'utf8' });
  const help = run('--help');
  const terms = help.match(/(?<=^ {2})\S.*?(?= {2})/gm);
  // This throws if the help names a flag that the parser refuses.
  const flags = terms.filter((term) => term.startsWith('-'));
  run(...flags.flatMap((flag) => flag.replace(/<.*>/, '1').split(/,? /)));
  return [help.split('\n')[0], ...terms];
}
