// `--watch`: runs the tests, and again after each change or when a key asks for it.
import { type FSWatcher, watch } from 'chokidar';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { cacheFolder } from '../config/cache-folder.js';
import { configure } from '../config/configure.js';
import { optionsOf } from '../config/options.js';
import { type Options, writesTests } from '../config/project.js';
import { gitIgnored, projectRoot } from '../config/repository.js';
import { findProgram } from '../process/lookup.js';
import { reportPaths } from '../report/files.js';
import { watchSignals } from '../runner/signals.js';
import type { Selection } from '../select/select.js';
import { NEVER_SEARCHED } from '../select/walk.js';
import { SetupError } from '../util/errors.js';
import { ancestors } from '../util/paths.js';
import { listSome, messageOf, oneLine } from '../util/text.js';
import { choose } from './choose.js';
import { readRecord } from './local-record.js';
import { EXIT } from './subcommand.js';
import { isInteractive, warn } from './terminal.js';
import { nextRequest } from './watch-keys.js';

/** A build or a checkout changes many files, and the run waits for the last. */
const QUIET_MS = 200;

type Flags = Map<string, string[]>;

/** Resolves, once txtest is told to stop, to the status of the last run. */
export async function runOnChange(options: Options, given: Flags): Promise<number> {
  if (options.paths.includes('-')) throw new SetupError('watch: cannot watch standard input');
  const watcher = await startWatching(options, await choose(options));
  const interrupt = watchSignals();
  const changed = new Set<string>();
  watcher.on('all', (_, file) => changed.add(file));
  let status = await runInChild(given, interrupt);
  while (!interrupt.aborted) {
    const mayReview = status === EXIT.failed && !writesTests(options);
    const request = await nextRequest(watcher, { hasChanged: changed.size > 0, mayReview }, interrupt);
    if (request === 'quit') break;
    // What a review writes is noticed meanwhile, and so is all one change.
    if (request === 'review') await runInChild(reviewFlags(given), interrupt, 'review');
    if (request === 'rerun') {
      changed.clear();
      process.stdout.write(`\n${heading('running every test again')}\n`);
      status = await runInChild(given, interrupt);
      continue;
    }
    for (let seen = 0; seen < changed.size;) {
      seen = changed.size;
      await sleep(QUIET_MS);
    }
    const files = new Set(changed);
    changed.clear();
    if (files.size === 0) continue;
    const paths = await affected(given, files, status).catch(() => undefined);
    if (isInteractive()) process.stdout.write(`\n${changeLine(files)}\n`);
    status = await runInChild(paths ? new Map([...given, ['paths', paths]]) : given, interrupt);
  }
  return status;
}

function changeLine(files: Set<string>): string {
  const names = listSome(
    [...files].map((file) => path.relative('', file)),
    2,
  );
  return heading(`${oneLine(names)} changed`);
}

function heading(text: string): string {
  return `═══ ${new Date().toTimeString().slice(0, 8)}  ${text} ═══`;
}

/** The tests that have just passed need not run again. */
function reviewFlags(given: Flags): Flags {
  const flags = new Map([...given].filter(([name]) => name !== 'shell'));
  return readRecord().failures.length > 0 ? flags.set('failed', ['true']) : flags;
}

/** If only tests changed: those, and the ones that are still failing. Anything else may bear on any test. */
async function affected(given: Flags, files: Set<string>, lastStatus: number): Promise<string[] | undefined> {
  const { tests } = await choose(await configure(optionsOf('run'), (name) => given.get(name) ?? []));
  const sources = new Set(tests.map(({ source }) => source));
  const failed = new Set(readRecord().failures.map(({ file }) => file));
  const areFailuresKnown =
    lastStatus === EXIT.ok || (lastStatus === EXIT.failed && tests.some(({ file }) => failed.has(file)));
  if (!areFailuresKnown || given.has('shard') || ![...files].every((file) => sources.has(file)))
    return undefined;
  return tests.flatMap(({ file, source }) =>
    typeof source === 'string' && (files.has(source) || failed.has(file)) ? source : [],
  );
}

/** Each run is a process of its own, which reads the configuration and loads its plugins afresh. */
async function runInChild(given: Flags, interrupt: AbortSignal, subcommand = 'run'): Promise<number> {
  const flags = [...given].flatMap(([name, texts]) =>
    name === 'paths' ? [] : texts.map((text) => `--${name}=${text}`),
  );
  const args = [
    process.argv[1] ?? '',
    subcommand,
    ...flags,
    '--watch=false',
    '--',
    ...(given.get('paths') ?? []),
  ];
  const child = spawn(process.execPath, args, { stdio: 'inherit' });
  const stop = (): void => void child.kill('SIGINT');
  interrupt.addEventListener('abort', stop);
  const [status] = (await once(child, 'exit')) as [number | null];
  interrupt.removeEventListener('abort', stop);
  return status ?? EXIT.failed;
}

/** The project without what Git ignores, and the tests and programs wherever they are. */
async function startWatching(options: Options, { tests }: Selection): Promise<FSWatcher> {
  const root = projectRoot();
  const programs = options.programs.flatMap((name) => findProgram(name, process.env.PATH ?? '', root) ?? []);
  const bin = [options, ...(options.project?.suites ?? []).map((suite) => suite.options)]
    .flatMap((own) => own.bin)
    .map((folder) => path.resolve(folder));
  const testFiles = tests.flatMap(({ source }) => (typeof source === 'string' ? source : []));
  const wanted = new Set([...programs, ...bin, ...testFiles]);
  const timings = options['save-timings'];
  const reports = new Set([
    cacheFolder(),
    ...reportPaths(options),
    ...(timings ? [path.resolve(timings)] : []),
  ]);
  const ignored = await gitIgnored(root);

  const isIgnored = (file: string): boolean =>
    file !== path.dirname(file) &&
    (ignored.has(file) || NEVER_SEARCHED.includes(path.basename(file)) || isIgnored(path.dirname(file)));
  const isOutside = (file: string): boolean => !file.startsWith(root + path.sep);
  // A clean build removes the folders above a program, and only a watch on those sees it come back.
  const onTheWay = new Set([...wanted].flatMap(ancestors));
  const watcher = watch([root, ...[...wanted].filter(isOutside)], {
    ignoreInitial: true,
    ignorePermissionErrors: true,
    ignored: (given) => {
      const file = path.resolve(given);
      return (
        reports.has(file) || (isIgnored(file) && !onTheWay.has(file) && !bin.includes(path.dirname(file)))
      );
    },
  });
  watcher.on('error', (error) => warn(`watch: ${messageOf(error)}`));
  await new Promise<void>((resolve) => watcher.once('ready', resolve));
  return watcher;
}
