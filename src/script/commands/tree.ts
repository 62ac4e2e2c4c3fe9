// The `tree` command.
import fs from 'node:fs';
import path from 'node:path';
import { toBytes, toNative, toText } from '../../util/bytes.js';
import { UsageError } from '../../util/errors.js';
import { yieldIfDue } from '../../util/event-loop.js';
import { withCause } from '../../util/files.js';
import type { ScriptCommand, ScriptState } from '../command.js';
import { takeFlags } from './operands.js';

export const tree: ScriptCommand = {
  usage: '[-mode] [directory]',
  summary: 'print every path below a directory to stdout',
  arity: [0, 2],
  role: 'prints',
  vet: parseTree,
  async run(state, args) {
    const { withModes, folder } = parseTree(args);
    const lines: string[] = [];
    await list(state, state.test.resolve(folder), '', withModes, lines);
    state.print(toBytes(lines.join('')));
  },
};

function parseTree(args: string[]): { withModes: boolean; folder: string } {
  const withModes = takeFlags(args, '-mode').size > 0;
  if (args.length > 1) throw new UsageError(`unexpected ${args[0] ?? ''}`, args[0]);
  return { withModes, folder: args[0] ?? '.' };
}

async function list(
  state: ScriptState,
  folder: string,
  prefix: string,
  withModes: boolean,
  lines: string[],
): Promise<void> {
  const names = withCause(`cannot list ${folder}`, () =>
    fs.readdirSync(toNative(folder), { encoding: 'buffer' }),
  );
  for (const name of names.sort((a, b) => a.compare(b)).map(toText)) {
    await yieldIfDue();
    state.test.signal.throwIfAborted();
    const file = path.join(folder, name);
    if (file === state.test.tempDir) continue;
    const stats = withCause(`cannot look at ${file}`, () => fs.lstatSync(toNative(file)));
    const mode = withModes
      ? `${(stats.isSymbolicLink() ? 0o777 : stats.mode & 0o777).toString(8).padStart(3, '0')} `
      : '';
    lines.push(`${mode}${prefix}${name}${state.test.abbreviate(kindOf(file, stats))}\n`);
    if (stats.isDirectory()) await list(state, file, `${prefix}${name}/`, withModes, lines);
  }
}

function kindOf(file: string, stats: fs.Stats): string {
  if (stats.isSymbolicLink())
    return ` -> ${toText(fs.readlinkSync(toNative(file), 'buffer')).replaceAll(path.sep, '/')}`;
  if (stats.isDirectory()) return '/';
  return stats.isFile() ? '' : stats.isFIFO() ? ' (fifo)' : stats.isSocket() ? ' (socket)' : ' (device)';
}
