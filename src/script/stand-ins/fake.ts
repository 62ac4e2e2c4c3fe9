// The programs of `fake`. Each has a folder for its answer and its calls.
import fs from 'node:fs';
import path from 'node:path';
import { isBatchFile } from '../../process/batch.js';
import type { TestContext } from '../../runtime/context.js';
import { shellLine } from '../../runtime/shell.js';
import { toBytes, toNative, toText } from '../../util/bytes.js';
import type { Deferred } from '../../util/deferred.js';
import { TestError } from '../../util/errors.js';
import { yieldIfDue } from '../../util/event-loop.js';
import { readFile, withCause, writeFile } from '../../util/files.js';
import { asOperand } from '../../util/paths.js';
import { WINDOWS } from '../../util/platform.js';
import { shellQuote, singleQuote } from '../../util/shell-quote.js';
import { addStandIn } from './registry.js';
import { argumentsIn, windowsFake } from './windows-fake.js';

export interface FakeOutput {
  data: Buffer;
  /** The file that it came from, or with `isStream` the stream. */
  name?: string;
  isStream?: boolean;
}

export interface FakeAnswer {
  status: number;
  stdout: FakeOutput;
  stderr: FakeOutput;
}

const STREAMS = ['stdout', 'stderr'] as const;

/** `bin` in `root` goes on PATH. `folders` has that of each fake. */
const fakes = new WeakMap<TestContext, { root: string; folders: Map<string, string> }>();

export async function installFake(test: TestContext, name: string, answer: FakeAnswer): Promise<void> {
  const doing = `cannot make the fake ${name}`;
  const { bin, folder } = withCause(doing, () => foldersFor(test, name));
  addStandIn(test, name, { kind: 'fake', calls: () => readCalls(test, name, folder) });
  const put = async (file: string, data: Buffer): Promise<void> => {
    const draft = path.join(folder, 'new');
    await writeFile(draft, `the fake ${name}`, data, { mode: 0o755 });
    withCause(doing, () => replaceFile(draft, file));
  };

  if (WINDOWS) {
    const record = path.toNamespacedPath(path.join(folder, 'calls'));
    const program = windowsFake(record, answer.status, answer.stdout.data, answer.stderr.data);
    if (isBatchFile(name)) {
      await put(path.join(folder, 'fake.exe'), program);
      const lines = [`@"%~dp0..\\${path.basename(folder)}\\fake.exe" %*`, '@exit /b %ERRORLEVEL%', ''];
      await put(path.join(bin, name), toBytes(lines.join('\r\n')));
    } else await put(path.join(bin, /\.exe$/i.test(name) ? name : `${name}.exe`), program);
  } else {
    for (const stream of STREAMS)
      if (answer[stream].data.length > 0) await put(path.join(folder, stream), answer[stream].data);
    await put(path.join(bin, name), toBytes(shellScript(folder, answer)));
    checkRunnable(bin, name);
  }
  const others = test.searchPath === '' ? [] : test.searchPath.split(path.delimiter);
  test.env.set('PATH', [bin, ...others.filter((entry) => entry !== bin)].join(path.delimiter));
  test.log.shell(transcriptLine(test, bin, name, answer), true);
}

/**
 * They are beside the work directory, so that the test does not see them among its files, and are removed with the
 * run's. Until then, a daemon that is about to be killed still cannot reach the real program.
 */
function foldersFor(test: TestContext, name: string): { bin: string; folder: string } {
  const own = fakes.get(test) ?? {
    root: fs.mkdtempSync(path.join(path.dirname(test.workDir), 'fakes-')),
    folders: new Map<string, string>(),
  };
  fakes.set(test, own);
  const key = WINDOWS ? name.toLowerCase().replace(/\.exe$/, '') : name;
  const folder = own.folders.get(key) ?? path.join(own.root, String(own.folders.size));
  own.folders.set(key, folder);
  const bin = path.join(own.root, 'bin');
  for (const each of [bin, folder]) fs.mkdirSync(each, { recursive: true });
  fs.appendFileSync(path.join(folder, 'calls'), '');
  return { bin, folder };
}

/** By a rename, because a background job may be calling the fake. */
function replaceFile(draft: string, file: string): void {
  try {
    fs.renameSync(draft, toNative(file));
  } catch (error) {
    if (!WINDOWS || !fs.existsSync(file)) throw error;
    // A program that is running cannot be replaced there, but it can be moved.
    fs.renameSync(file, `${draft}.${process.hrtime.bigint()}`);
    fs.renameSync(draft, file);
  }
}

/** Otherwise a search of PATH would go on to the real program. */
function checkRunnable(bin: string, name: string): void {
  const refuse = (why: string): TestError =>
    new TestError('system-error', `cannot make the fake ${name}: ${why}`, {
      hints: ["point txtest's own TMPDIR at another folder"],
    });
  if (bin.includes(path.delimiter)) throw refuse(`${bin} cannot go on PATH, because it contains a colon`);
  try {
    fs.accessSync(toNative(path.join(bin, name)), fs.constants.X_OK);
  } catch {
    throw refuse(`no program can run from ${bin}`);
  }
}

/**
 * A call writes its arguments, each ended by a NUL, to a new file, and then appends that file's name to `calls`: a
 * write so short is never torn. `set -C` keeps a reused process number from replacing an earlier call, and
 * `command -p` passes over a fake `cat`.
 */
function shellScript(folder: string, { status, stdout, stderr }: FakeAnswer): string {
  return `#!/bin/sh
set -C
folder=${singleQuote(folder)} call=$$ again=0
until true 2>/dev/null >"$folder/$call"; do
  [ -e "$folder/$call" ] || { echo "txtest: cannot record the call of $0" >&2; exit 126; }
  again=$((again + 1)); call=$$.$again
done
printf '%s\\000' '' "$@" >>"$folder/$call" && echo "$call" >>"$folder/calls" || exit 126
${stdout.data.length > 0 ? 'command -p cat "$folder/stdout"' : ''}
${stderr.data.length > 0 ? 'command -p cat "$folder/stderr" >&2' : ''}
exit ${status}
`;
}

async function readCalls(test: TestContext, name: string, folder: string): Promise<string[]> {
  const read = (file: string): Promise<Buffer> =>
    readFile(path.join(folder, file), `the calls of ${name}`).catch((error: unknown) => {
      // No prefix may take a lost record for no calls.
      throw error instanceof TestError ? TestError.from(error.diagnostic) : error;
    });
  const record = await read('calls');
  const calls = WINDOWS ? record.toString('utf16le').split('\0') : record.toString().split('\n');
  const lines: string[] = [];
  for (const call of calls.slice(0, -1)) {
    await yieldIfDue();
    test.signal.throwIfAborted();
    const args = WINDOWS
      ? argumentsIn(call)
      : toText(await read(call))
          .split('\0')
          .slice(1, -1);
    lines.push([name, ...args].map(shellQuote).join(' '));
  }
  return lines;
}

/** Makes a fake with the same answer, so that the log's later lines do not run the real program when pasted. */
function transcriptLine(test: TestContext, bin: string, name: string, answer: FakeAnswer): Deferred<string> {
  const sources = STREAMS.map((stream) => asOperand(answer[stream].name ?? ''));
  return shellLine(test.workDir, [bin, name, ...sources], ([folder = '', program = '', ...files]) => {
    const file = `"$fakes"/${program}`;
    const given = STREAMS.map((stream, at) => ({ stream, from: files[at] ?? '', ...answer[stream] })).filter(
      ({ data }) => data.length > 0,
    );
    const copied = given.filter(({ isStream }) => !isStream);
    const body = copied.map(({ stream }) => `cat "$0.${stream}"${stream === 'stderr' ? ' >&2' : ''}; `);
    const commands = [
      `fakes=${folder}`,
      'mkdir -p "$fakes"',
      `printf '#!/bin/sh\\n${body.join('')}exit ${answer.status}\\n' > ${file}`,
      `chmod +x ${file}`,
      ...copied.map(({ stream, from }) => `cp ${from} ${file}.${stream}`),
      'export PATH="$fakes:$PATH"',
    ];
    const streams = given.filter(({ isStream }) => isStream).map(({ from }) => from);
    return (
      commands.join('; ') +
      (streams.length > 0 ? ` # it also printed the ${streams.join(' and ')} above` : '')
    );
  });
}
