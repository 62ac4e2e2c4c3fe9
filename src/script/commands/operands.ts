// How commands take their flags and read their operands.
import { FileError, UsageError } from '../../util/errors.js';
import { readFile } from '../../util/files.js';
import type { ScriptState } from '../command.js';

/** Removes the leading flags that are among `known` from `args`, and returns them. */
export function takeFlags(args: string[], ...known: string[]): Set<string> {
  const count = args.findIndex((arg) => !known.includes(arg));
  return new Set(args.splice(0, count < 0 ? args.length : count));
}

export function variableName(name: string): string {
  if (!/^\w+$/.test(name))
    throw new UsageError(`${name || 'an empty word'} is not the name of a variable`, name);
  return name;
}

/** `advise` gives the hint for a file that cannot be read. */
export async function readNamedFile(
  state: ScriptState,
  name: string,
  advise = (): string | undefined => undefined,
): Promise<Buffer> {
  try {
    return await readFile(state.path(name), name);
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    const hint =
      advise() ??
      (state.streams.named(name) && `here ${name} is a file's name; make it with: cp ${name} ${name}`);
    throw hint ? new FileError(error.message, { hints: [hint] }) : error;
  }
}

/** For operands that may be `stdout`, `stderr` or `ttyout`. */
export function readFileOrStream(
  state: ScriptState,
  name: string,
  advise?: () => string | undefined,
): Buffer | Promise<Buffer> {
  const stream = state.streams.named(name);
  if (stream) state.test.updates.soundness.noteRead(stream);
  return stream ?? readNamedFile(state, name, advise);
}
