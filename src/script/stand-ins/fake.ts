// The programs of `fake`. Each has a folder for its answer and its calls.
import fs from 'node:fs';
import path from 'node:path';
import { isBatchFile } from '../../process/batch.js';
import type { TestContext } from '../../runtime/context.js';
import { shellLine } from '../../runtime/shell.js';
import { toBytes, toNative } from '../../util/bytes.js';
import type { Deferred } from '../../util/deferred.js';
import { TestError } from '../../util/errors.js';
import { withCause, writeFile } from '../../util/files.js';
import { asOperand } from '../../util/paths.js';
import { WINDOWS } from '../../util/platform.js';
import type { ScriptState } from '../command.js';
import { CallRecord } from './call-record.js';
import { FakeReach } from './reach.js';
import { addStandIn } from './registry.js';
import { shellFake } from './shell-fake.js';
import { windowsFake } from './windows-fake.js';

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

interface Fake {
  record: CallRecord;
  calls: () => Promise<Buffer>;
}

/** `bin` in `root` goes on PATH. `jobLine` is that of a job which was running before it did. */
interface Fakes {
  root: string;
  bin: string;
  jobLine?: number;
  byName: Map<string, Fake>;
}

const fakesByTest = new WeakMap<TestContext, Fakes>();

export async function installFake(state: ScriptState, name: string, answer: FakeAnswer): Promise<void> {
  const { test } = state;
  const doing = `cannot make the fake ${name}`;
  const fakes = withCause(doing, () => fakesOf(state));
  const key = WINDOWS ? name.toLowerCase().replace(/\.exe$/, '') : name;
  const fake = fakes.byName.get(key) ?? withCause(doing, () => newFake(state, fakes, name));
  fakes.byName.set(key, fake);
  const [{ bin }, { folder, index, marker }] = [fakes, fake.record];
  addStandIn(test, name, { kind: 'fake', calls: fake.calls });
  const put = async (file: string, data: Buffer): Promise<void> => {
    const draft = path.join(folder, 'new');
    await writeFile(draft, `the fake ${name}`, data, { mode: 0o755 });
    withCause(doing, () => replaceFile(draft, file));
  };

  if (WINDOWS) {
    const files = { record: path.toNamespacedPath(index), marker: path.toNamespacedPath(marker) };
    const program = windowsFake(files, answer.status, answer.stdout.data, answer.stderr.data);
    if (isBatchFile(name)) {
      await put(path.join(folder, 'fake.exe'), program);
      const lines = [`@"%~dp0..\\${path.basename(folder)}\\fake.exe" %*`, '@exit /b %ERRORLEVEL%', ''];
      await put(path.join(bin, name), toBytes(lines.join('\r\n')));
    } else await put(path.join(bin, /\.exe$/i.test(name) ? name : `${name}.exe`), program);
  } else {
    const streams = STREAMS.filter((stream) => answer[stream].data.length > 0);
    for (const stream of streams) await put(path.join(folder, stream), answer[stream].data);
    await put(path.join(bin, name), toBytes(shellFake(folder, answer.status, streams)));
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
function fakesOf({ test, jobs }: ScriptState): Fakes {
  const known = fakesByTest.get(test);
  if (known) return known;
  const root = fs.mkdtempSync(path.join(path.dirname(test.workDir), 'fakes-'));
  const jobLine = jobs.select().find(({ job }) => 'printed' in job)?.line;
  const fakes: Fakes = { root, bin: path.join(root, 'bin'), jobLine, byName: new Map() };
  fs.mkdirSync(fakes.bin);
  fakesByTest.set(test, fakes);
  return fakes;
}

function newFake(state: ScriptState, { root, bin, jobLine, byName }: Fakes, name: string): Fake {
  const { test } = state;
  const { line } = test;
  const record = new CallRecord(test, name, path.join(root, String(byName.size)));
  const reach = new FakeReach(test, name, bin, record, jobLine);
  // A test may well do without a fake that its set-up gives to all.
  if (state.linesToCome.length > 0 && !state.settings.isSetupOnce)
    test.defer(() => {
      const warning = !test.log.hasFailure && !test.isSkipped && reach.unusedWarning();
      if (warning) test.warn(warning, line);
    });
  const calls = async (): Promise<Buffer> => {
    const lines = await record.read();
    const warning = reach.takeWarning();
    if (warning) test.warn(warning);
    return lines;
  };
  return { record, calls };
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
