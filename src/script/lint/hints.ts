// Names the likely mistake behind a failure: shell syntax, misspellings, a missing `exec`, a file that is elsewhere.
import path from 'node:path';
import { findProgram, hasFolder } from '../../process/lookup.js';
import type { TestContext } from '../../runtime/context.js';
import { missingProgramHint } from '../../runtime/hints.js';
import type { Diagnostic } from '../../util/diagnostic.js';
import { expand } from '../../util/expand.js';
import { statFile } from '../../util/files.js';
import { suggest } from '../../util/suggest.js';
import type { Vocabulary } from '../command.js';
import { bareText, expandWord, type Word } from '../syntax/words.js';
import { operatorAdvice } from './shell-mistakes.js';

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
 * Hints on the words of a line. They are legal, so they are only mentioned once something has failed. `operands` are
 * those that may be paths from the script's directory.
 */
export function wordHints(
  test: TestContext,
  words: Word[],
  { operands = words, inScript = true } = {},
): string[] {
  const hints: string[] = [];
  const bare = words.flat().flatMap((piece) => (piece.quoted ? [] : [piece.text]));
  const operator = words.map(bareText).find((text) => text && SHELL_OPERATOR.test(text));
  if (operator) hints.push(operatorAdvice(operator, inScript));
  if (bare.some((text) => text.startsWith('"')) && bare.some((text) => text.endsWith('"'))) {
    hints.push('"double quotes" are plain characters: quote with \'single quotes\'');
  }
  for (const [pattern, hint] of SHELL_WORDS) if (bare.some((text) => pattern.test(text))) hints.push(hint);
  return [
    ...hints,
    ...unsetVariables(test, bare),
    ...filesLeftBehind(
      test,
      operands.map((word) => expandWord(word, test.env.get)),
    ),
  ];
}

function unsetVariables(test: TestContext, texts: string[]): string[] {
  const unset = new Set<string>();
  for (const text of texts) {
    expand(text, (name) => {
      if (name !== '?' && test.env.get(name) === undefined) unset.add(name);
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
export function filesLeftBehind(test: TestContext, paths: string[]): string[] {
  const folders = [path.dirname(test.file), test.env.get('TXTEST_ROOT') ?? '.'];
  const name = paths.find(
    (text) =>
      /^(?!\/)[\w./-]*[./][\w-]+$/.test(text) &&
      !statFile(test.resolve(text)) &&
      folders.some((folder) => statFile(path.resolve(folder, text))?.isFile()),
  );
  if (!name) return [];
  return [
    `${name} is in the project, but a test starts with only its own sections: copy it into one, or give its path from $TXTEST_ROOT`,
  ];
}

export function unknownCommandHints(name: string, vocabulary: Vocabulary, searchPath: string): string[] {
  const foreign = FOREIGN_COMMANDS.get(name);
  if (foreign) return [foreign];
  if (/^[!?]./.test(name)) return [`put a space after ${name.charAt(0)}: ${name.charAt(0)} ${name.slice(1)}`];
  if (name.startsWith('--'))
    return ['a section starts with `-- name --`: at the start of the line, with both spaces'];
  if (name.startsWith('[')) return ['a condition is one word, as in [!windows]'];
  if (/^\w+=/.test(name)) return [`to set a variable: env ${name}`];
  if (hasFolder(name) && vocabulary.programs.includes(path.basename(name)))
    return [
      `a test does not run in the project's folder, so call the program by its name: ${path.basename(name)}`,
    ];
  const hints = suggest(name, vocabulary.commands.keys());
  if (hasFolder(name) || findProgram(name, searchPath, '')) {
    hints.unshift(
      `to run the program: exec ${name}${hasFolder(name) ? '' : `, or list ${name} under programs`}`,
    );
  }
  return hints.length > 0 ? hints : [missingProgramHint(name, vocabulary.programs)];
}

/** For a line that reads a stream when the last program to start is still in the background. */
export function outputNotYetThere(stream: string): Diagnostic {
  return {
    code: 'cannot-fail',
    message: `${stream} is empty here, whatever the background job prints: its output comes only with wait`,
  };
}

export const NO_COMMAND: Diagnostic = {
  code: 'nothing-to-run',
  message: 'the script has no command, so it tests nothing',
};
