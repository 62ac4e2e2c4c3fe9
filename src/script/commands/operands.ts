// How commands take their flags and read their operands.
import { FileError } from '../errors.js';
import { readFile } from '../files.js';
import type { State } from '../state.js';

/** Removes the leading flags that are among `known` from `args`, and returns them. */
export function takeFlags(args: string[], ...known: string[]): Set<string> {
  const count = args.findIndex((arg) => !known.includes(arg));
  return new Set(args.splice(0, count < 0 ? args.length : count));
}

export async function readNamedFile(state: State, name: string): Promise<Buffer> {
  try {
    return await readFile(state.path(name), name);
  } catch (error) {
    if (!(error instanceof FileError && state.stream(name))) throw error;
    throw new FileError(error.message, {
      hints: [`here ${name} is a file's name; make it with: cp ${name} ${name}`],
    });
  }
}

/** For operands that may be `stdout`, `stderr` or `ttyout`. */
export function readFileOrStream(state: State, name: string): Buffer | Promise<Buffer> {
  return state.stream(name) ?? readNamedFile(state, name);
}
