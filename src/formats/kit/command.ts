// Feeds a case to the program that the `command` or the `reference` option names.
import path from 'node:path';
import { hasFolder } from '../../process/lookup.js';
import { wordHints } from '../../script/lint/hints.js';
import { expandWord, splitWords, type Word } from '../../script/syntax/words.js';
import { TestError } from '../../util/errors.js';
import { asOperand } from '../../util/paths.js';
import { unexpectedExit } from './exit-status.js';
import type { Harness, ProgramOutput, RunSettings } from './harness.js';
import { withoutCr } from './lines.js';
import { normalize } from './normalize.js';

const PLACEHOLDER = '{}';

type Role = 'command' | 'reference';

interface Input {
  /** Files that the caller has written. They replace `{}`. */
  files: string[];
  /** What the program reads if the command has no `{}`. */
  data?: Buffer;
  /** Added after the command's own arguments. */
  args?: string[];
  /** These come before what `{}` decides. */
  run?: RunSettings;
}

/** The option's words are those of a script. A program named by a relative path is found from the project. */
export function runCommand(
  harness: Harness,
  { files, data, args = [], run }: Input,
  role: Role = 'command',
  fallback?: string,
): Promise<ProgramOutput> {
  const { test, options, settings } = harness;
  const text = options[role] ?? fallback;
  if (!text)
    throw new TestError(
      'invalid-option',
      `this format needs the ${role} option: the program to give each case to`,
    );
  const written = wordsOf(role, text);
  for (const hint of wordHints(test, written, { operands: written.slice(1), inScript: false }))
    harness.hint(`${role}: ${hint}`);
  const [program, ...words] = written.map((word) => expandWord(word, test.env.get));
  if (!program) throw new TestError('invalid-option', `the ${role} option names no program: ${text}`);
  const located = hasFolder(program) ? path.resolve(settings.root, program) : program;
  const spread = words.flatMap((word) =>
    word.includes(PLACEHOLDER) ? files.map((file) => word.split(PLACEHOLDER).join(asOperand(file))) : word,
  );
  const takesFile = words.some((word) => word.includes(PLACEHOLDER));
  const stdin = takesFile || !data ? undefined : { name: files[0] ?? 'input', data };
  return harness.run([located, ...spread, ...args], { stdin, ...run });
}

/** The normalised standard output of a command that must succeed on a copy of a file, by default the test's. */
export async function outputFor(
  harness: Harness,
  role: Role = 'command',
  { name, data } = { name: path.basename(harness.task.path), data: harness.source },
): Promise<Buffer> {
  harness.step(1);
  await harness.write(name, data);
  const ran = await runCommand(harness, { files: [name], data }, role);
  // What a program printed before it went wrong must be neither compared nor stored.
  if (ran.exit.code !== 0) throw unexpectedExit(ran, '', { role });
  return normalize(harness, withoutCr(ran.stdout));
}

function wordsOf(role: Role, text: string): Word[] {
  try {
    return splitWords(text);
  } catch (error) {
    throw error instanceof TestError ? error.placeAt(`the ${role} option`) : error;
  }
}
