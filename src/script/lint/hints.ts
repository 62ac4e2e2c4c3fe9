// Names the likely slip behind a failure: shell habits, misspellings, a missing `exec`, a file that is elsewhere.
import path from 'node:path';
import { findProgram, hasFolder } from '../../process/lookup.js';
import { expand } from '../../util/expand.js';
import { statFile } from '../../util/files.js';
import { suggest } from '../../util/suggest.js';
import { listSome } from '../../util/text.js';
import type { Vocabulary } from '../command.js';
import type { ScriptState } from '../state.js';
import { bareText, expandWord, type Word } from '../syntax/words.js';
import { operatorAdvice } from './shell-mistakes.js';

/** Every test's `HOME`, as in Go. It is not meant to exist. */
export const NO_HOME = '/no-home';

const SHELL_OPERATOR = /^(?:\|\|?|&&|;|<.*|\d?>.*|&>.*)$/;

/** Words that mean something to a shell, and what to say of them. */
const SHELL_WORDS: [RegExp, string][] = [
  [/^\*\.\w+$|\/\*(?:\.\w+)?$/, 'there is no shell, so * is a plain character: name each file'],
  [/^\\$/, 'a line cannot be continued with \\'],
  [/.;$/, 'there is no shell, so ; is a plain character: write one line per command'],
  [/\$\?/, 'there is no $?: check the exit status with `status N`'],
  [/\$\(|^`/, 'there is no command substitution: run the program, then `capture NAME pattern`'],
];

/** First words from shells, cram and bats, and what a script has for them. */
const FOREIGN_COMMANDS = new Map([
  ['$', 'a script has no prompt, so leave out the $; a cram transcript belongs in a .t file, named in paths'],
  ['run', 'to run a program: exec program, after ! if it must fail'],
  ['export', 'to set a variable: env NAME=value'],
  ['set', 'a script already ends at its first failing line'],
  ['assert_output', 'to check the output: stdout pattern, or cmp stdout file'],
  ['diff', 'to compare two files, or stdout with a file: cmp actual expected'],
  ['[', 'to check an exit status: status N; a condition is one word, as in [!windows]'],
  ['@test', 'each test is a file of its own, with one command on each line'],
]);

/**
 * Slips in the words of a line. They are legal, so they are only mentioned once something has failed. `operands` are
 * those that may be paths from the script's directory.
 */
export function wordHints(state: ScriptState, words: Word[], operands = words): string[] {
  const hints: string[] = [];
  const bare = words.flat().flatMap((piece) => (piece.quoted ? [] : [piece.text]));
  const operator = words.map(bareText).find((text) => text && SHELL_OPERATOR.test(text));
  if (operator) hints.push(operatorAdvice(operator));
  if (bare.some((text) => text.startsWith('"')) && bare.some((text) => text.endsWith('"'))) {
    hints.push('"double quotes" are plain characters: quote with \'single quotes\'');
  }
  for (const [pattern, hint] of SHELL_WORDS) if (bare.some((text) => pattern.test(text))) hints.push(hint);
  return [
    ...hints,
    ...unsetVariables(state, bare),
    ...filesLeftBehind(
      state,
      operands.map((word) => expandWord(word, state.env.get)),
    ),
  ];
}

function unsetVariables(state: ScriptState, texts: string[]): string[] {
  const unset = new Set<string>();
  for (const text of texts) {
    expand(text, (name) => {
      if (name !== '?' && state.env.get(name) === undefined) unset.add(name);
      return '';
    });
  }
  return [...unset].map((name) =>
    name === 'TXTEST_ROOT'
      ? '$TXTEST_ROOT is not set, because there is no txtest.yaml; an empty one will do'
      : `$${name} is not set; a test sees only the host's variables that env names`,
  );
}

/** A newcomer expects a test to start in the project, or beside its own file. */
export function filesLeftBehind(state: ScriptState, paths: string[]): string[] {
  const folders = [path.dirname(state.file), state.env.get('TXTEST_ROOT') ?? '.'];
  const name = paths.find(
    (text) =>
      /^(?!\/)[\w./-]*[./][\w-]+$/.test(text) &&
      !statFile(state.path(text)) &&
      folders.some((folder) => statFile(path.resolve(folder, text))?.isFile()),
  );
  if (!name) return [];
  return [
    `${name} is in the project, but a test starts with only its own sections: make it one, or give its path from $TXTEST_ROOT`,
  ];
}

/** For a program whose failure the next line expects. */
export function statusHints({ lastProgram, line, status }: ScriptState, nextLine = ''): string[] {
  const isExpected = status && lastProgram?.line === line && nextLine.trim() === `status ${status}`;
  return isExpected ? ['a program that is meant to fail needs ! before it'] : [];
}

/** For a program that wanted what a user keeps in the home folder. rustup does not name the path that it tried. */
export function homeHints(state: ScriptState, stderr: Buffer): string[] {
  if (state.env.get('HOME') !== NO_HOME) return [];
  if (stderr.includes('rustup could not choose'))
    return [`a test's HOME is ${NO_HOME}, so rustup has no toolchain: pass RUSTUP_HOME or HOME with env`];
  if (!stderr.includes(NO_HOME)) return [];
  return [`a test's HOME is ${NO_HOME}; for a program that needs one, start the script with: env HOME=$WORK`];
}

export function unknownCommandHints(name: string, vocabulary: Vocabulary, searchPath: string): string[] {
  const foreign = FOREIGN_COMMANDS.get(name);
  if (foreign) return [foreign];
  if (/^[!?]./.test(name)) return [`put a space after ${name.charAt(0)}: ${name.charAt(0)} ${name.slice(1)}`];
  if (name.startsWith('--'))
    return ['a section starts with `-- name --`: at the start of the line, with both spaces'];
  if (name.startsWith('[')) return ['a condition is one word, as in [!windows]'];
  if (/^\w+=/.test(name)) return [`to set a variable: env ${name}`];
  const hints = suggest(name, vocabulary.commands.keys());
  if (hasFolder(name) || findProgram(name, searchPath, '')) {
    hints.unshift(
      `to run the program: exec ${name}${hasFolder(name) ? '' : `, or list ${name} under programs`}`,
    );
  }
  return hints.length > 0 ? hints : [missingProgramHint(name, vocabulary)];
}

export function missingProgramHint(name: string, { programs }: Vocabulary): string {
  if (programs.includes(name)) return `install ${name}, or add its folder with the bin option`;
  if (programs.length === 0) return 'if it is your program, add its folder with the bin option';
  return `bin and programs give only ${listSome(programs.filter((program) => !program.startsWith('.'))) || 'hidden files'}; build it, or define it under commands in txtest.yaml`;
}
