// Commands that stand in for the programs and servers which a program under test calls.
import { shellLine } from '../../runtime/shell.js';
import { EMPTY, toBytes } from '../../util/bytes.js';
import { UsageError } from '../../util/errors.js';
import type { ScriptCommand } from '../command.js';
import type { FakeAnswer, FakeOutput } from '../stand-ins/fake.js';
import { addStandIn, callsOf } from '../stand-ins/registry.js';
import { isStreamName } from '../streams.js';
import type { Expect } from '../syntax/statement.js';
import { readFileOrStream, variableName } from './operands.js';

export const fake: ScriptCommand = {
  usage: '[-status=N] [-stdout=file] [-stderr=file] name',
  summary: 'put a stand-in for a program first on `PATH`',
  detail: [
    'Each call is recorded for `calls`, prints what the files contain now, and exits with the status, or 0. It does not read its input. A file may be `stdout` or `stderr`.',
    'A second `fake` of a name changes its answer, and keeps its calls.',
  ],
  example: `fake -status=1 -stderr=refusal git
! exec sh -c 'git push origin main'
stderr rejected

-- refusal --
error: rejected`,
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
    await (await import('../stand-ins/fake.js')).installFake(state.test, name, answer);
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
  summary: 'serve a folder over HTTP on `127.0.0.1` until the test ends, and set a variable to its URL',
  detail: [
    'The URL has no final slash. A request of any method gets the file as it is then, or the `index.html` of a folder. Anything else gets 404, as does a path with `..` or a link that leads out of the folder.',
  ],
  example: `serve URL www
exec node -e 'fetch(process.env.URL + "/latest").then((r) => r.text()).then(console.log)'
stdout v1.2.0
calls URL
stdout '^GET /latest$'

-- www/latest --
v1.2.0`,
  arity: [2, 2],
  vet: parseServe,
  async run(state, args) {
    const { test } = state;
    const { name, folder } = parseServe(args);
    const { serveFolder } = await import('../stand-ins/server.js');
    const { url, requests } = await serveFolder(test, state.path(folder), folder);
    addStandIn(test, name, { kind: 'server', calls: () => requests });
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
  summary: 'print the calls of a `fake`, or the requests to a `serve`, to stdout',
  detail: [
    'Each is one line, the oldest first. A call is quoted as for a shell, and a request is its method and its path with the query.',
  ],
  example: `fake git
exec sh -c 'git add .; git commit -m "first try"'
calls git
cmp stdout want

-- want --
git add .
git commit -m 'first try'`,
  arity: [1, 1],
  role: 'prints',
  vet: (_, { expect }) => refuseNegation(expect),
  async run(state, [name = ''], expect) {
    refuseNegation(expect);
    const lines = await callsOf(state.test, name);
    state.print(toBytes(lines.map((line) => `${line}\n`).join('')));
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
