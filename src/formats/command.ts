// Feeds a case to the configured `command`, and normalises what comes back.
import path from 'node:path';
import { hasFolder } from '../process/lookup.js';
import { ScriptError } from '../script/errors.js';
import { offload } from '../script/offload.js';
import { expandWord, splitWords } from '../script/words.js';
import { toBytes, toText } from '../txtar/bytes.js';
import type { Harness, Ran } from './harness.js';

const PLACEHOLDER = '{}';
/** Up to this size, patterns are applied on the shared thread. */
const INLINE_BYTES = 16 * 1024;

export interface Input {
  /** Files in the work directory, which the caller has written. They replace `{}`. */
  files: string[];
  /** What the program reads if the command has no `{}`. */
  data: Buffer;
  /** Added after the command's own arguments. */
  args?: string[];
}

/** The option's words are those of a script. A program named by a relative path is found from the project. */
export function runCommand(
  harness: Harness,
  { files, data, args = [] }: Input,
  option: 'command' | 'reference' = 'command',
  fallback?: string,
): Promise<Ran> {
  const text = harness.options[option] ?? fallback ?? '';
  const [program, ...words] = splitWords(text).map((word) => expandWord(word, harness.state.env.get));
  if (!program)
    throw new ScriptError(`this format needs the ${option} option: the program to give each case to`);
  const located = hasFolder(program) ? path.resolve(harness.settings.root, program) : program;
  const spread = words.flatMap((word) =>
    word.includes(PLACEHOLDER) ? files.map((file) => word.split(PLACEHOLDER).join(file)) : word,
  );
  const takesFile = words.some((word) => word.includes(PLACEHOLDER));
  return harness.run(
    [located, ...spread, ...args],
    takesFile ? undefined : { name: files[0] ?? 'input', data },
  );
}

/** Writes the work directory as `$WORK`, and then applies each of the `normalize` option's rules. */
export async function normalize(
  { state, options }: Harness,
  output: Buffer,
  rules = options.normalize,
): Promise<Buffer> {
  let text = output.includes(state.workDir) ? toBytes(state.abbreviate(toText(output))) : output;
  for (const { pattern, replacement } of rules) {
    text =
      text.length <= INLINE_BYTES
        ? (await import('../script/regexp.js')).replaceAll(text, pattern, replacement)
        : await offload('replaceAll', [text, pattern, replacement], state.signal);
  }
  return text;
}
