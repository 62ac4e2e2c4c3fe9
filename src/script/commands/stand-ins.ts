// Commands that stand in for the programs and servers which a program under test calls.
import { shellLine } from '../../runtime/shell.js';
import { EMPTY } from '../../util/bytes.js';
import { UsageError } from '../../util/errors.js';
import type { ScriptCommand } from '../command.js';
import type { FakeAnswer, FakeOutput } from '../stand-ins/fake.js';
import { addStandIn, callsOf } from '../stand-ins/registry.js';
import { isStreamName } from '../streams.js';
import type { Expect } from '../syntax/statement.js';
import { readFileOrStream, variableName } from './operands.js';

export const fake: ScriptCommand = {
  usage: '[-status=N] [-stdout=file] [-stderr=file] name',
  summary: 'put a fake program first on `PATH`, in place of the real one',
  arity: [1, 4],
  vet: parseFake,
  async run(state, args) {
    const { name, status, files } = parseFake(args);
    const read = async (file: string | undefined): Promise<FakeOutput> =>
      file === undefined
        ? { data: EMPTY }
        : { data: await readFileOrStream(state, file), name: file, isStream: isStreamName(file) };
    const answer: FakeAnswer = {
      status,
      stdout: await read(files.get('stdout')),
      stderr: await read(files.get('stderr')),
    };
    await (await import('../stand-ins/fake.js')).installFake(state, name, answer);
  },
};

function parseFake(args: string[]): { name: string; status: number; files: Map<string, string> } {
  const name = args.pop() ?? '';
  const flags = new Map<string, string>();
  for (const arg of args) {
    const [, key, value = ''] = /^-(status|stdout|stderr)=(.+)$/s.exec(arg) ?? [];
    if (!key) throw new UsageError(`unexpected ${arg}`, arg);
    if (flags.has(key)) throw new UsageError(`-${key} is given twice`, key);
    flags.set(key, value);
  }
  const status = flags.get('status') ?? '0';
  if (!/^\d{1,3}$/.test(status) || Number(status) > 255)
    throw new UsageError(`${status} is not a status from 0 to 255`, status);
  if (/^\.{0,2}$|^-|[/\\\p{Cc}]/u.test(name))
    throw new UsageError(`${name || 'an empty word'} is not the name of a program on PATH`, name);
  return { name, status: Number(status), files: flags };
}

export const serve: ScriptCommand = {
  usage: 'NAME folder',
  summary: 'serve a folder over HTTP, and set a variable to its URL',
  arity: [2, 2],
  vet: parseServe,
  async run(state, args) {
    const { test } = state;
    const { name, folder } = parseServe(args);
    const { serveFolder } = await import('../stand-ins/server.js');
    const { url, calls } = await serveFolder(test, state.path(folder), folder);
    addStandIn(test, name, { kind: 'server', calls });
    test.env.set(name, url);
    const line = ([setting = '', served = '']: string[]): string =>
      `export ${setting} # only while the test ran, txtest served ${served} there`;
    test.log.shell(shellLine(test.workDir, [`${name}=${url}`, folder], line), true);
  },
};

function parseServe([name = '', folder = '']: string[]): { name: string; folder: string } {
  // A variable that is not set would serve the current directory.
  if (folder === '') throw new UsageError('the folder is an empty word');
  return { name: variableName(name), folder };
}

export const calls: ScriptCommand = {
  usage: 'name',
  summary: 'print the calls that a `fake` or a `serve` has received',
  arity: [1, 1],
  role: 'prints',
  vet: (_, { expect }) => refuseNegation(expect),
  async run(state, [name = ''], expect) {
    refuseNegation(expect);
    state.print(await callsOf(state.test, name));
  },
};

function refuseNegation(expect: Expect): void {
  if (expect === 'failure')
    throw new UsageError(
      'calls cannot be negated',
      undefined,
      'to check for no calls, follow it with: ! stdout .',
    );
}
