// `--watch`: runs the tests, and again after each change.
import { type FSWatcher, watch } from 'chokidar';
import { once } from 'node:events';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { findProgram } from '../process/lookup.js';
import { messageOf } from '../results/text.js';
import { isTestByDefault, NEVER_SEARCHED } from '../suite/discover.js';
import { watchSignals } from '../suite/interrupt.js';
import { SetupError } from '../suite/option-types.js';
import { gitIgnored, projectRoot } from '../suite/repository.js';
import type { Selection } from '../suite/select.js';
import type { RunOptions } from './options.js';
import { choose, runSelection } from './run.js';
import { EXIT } from './subcommand.js';
import { complain, warn } from './terminal.js';

/** A build or a checkout changes many files, and the run waits for the last. */
const QUIET_MS = 200;

/** Resolves, once txtest is told to stop, to the status of the last run. */
export async function runOnChange(options: RunOptions): Promise<number> {
  if (options.paths.includes('-')) throw new SetupError('watch: cannot watch standard input');
  const first = await choose(options);
  const interrupt = watchSignals();
  const changed = new Set<string>();
  const watcher = await startWatching(options, first);
  watcher.on('all', (_, file) => changed.add(file));
  try {
    let status = await runSelection(options, first, interrupt);
    while (!interrupt.aborted) {
      process.stdout.write('# watching for changes; Ctrl-C ends\n');
      if (changed.size === 0) await once(watcher, 'all', { signal: interrupt }).catch(() => undefined);
      for (let seen = 0; seen < changed.size;) {
        seen = changed.size;
        await sleep(QUIET_MS);
      }
      const files = new Set(changed);
      changed.clear();
      if (files.size > 0) status = await rerun(options, files, interrupt);
    }
    return status;
  } finally {
    await watcher.close();
  }
}

/** If only tests changed, only they run. Anything else may bear on any test. */
async function rerun(options: RunOptions, files: Set<string>, interrupt: AbortSignal): Promise<number> {
  try {
    const selection = await choose(options);
    const touched = selection.tests.filter(({ source }) => typeof source === 'string' && files.has(source));
    const onlyTests = [...files].every(
      (file) => isTestByDefault(file) || touched.some(({ source }) => source === file),
    );
    return await runSelection(
      options,
      onlyTests && touched.length > 0 ? { tests: touched } : selection,
      interrupt,
    );
  } catch (error) {
    // A folder may be missing for a moment in the middle of a build.
    if (!(error instanceof SetupError)) throw error;
    complain(error.message);
    return EXIT.usage;
  }
}

/** The project without what Git ignores, and the tests and programs wherever they are. */
async function startWatching(options: RunOptions, { tests }: Selection): Promise<FSWatcher> {
  const root = projectRoot();
  const programs = options.programs.flatMap((name) => findProgram(name, process.env.PATH ?? '', root) ?? []);
  const bin = [options, ...(options.project?.suites ?? []).map((suite) => suite.options)]
    .flatMap((own) => own.bin)
    .map((folder) => path.resolve(folder));
  const testFiles = tests.flatMap(({ source }) => (typeof source === 'string' ? source : []));
  const wanted = new Set([...programs, ...bin, ...testFiles]);
  const { json, junit, html, patch, bundle, 'save-timings': timings } = options;
  const reports = new Set(
    [json, junit, html, patch, bundle, timings].flatMap((file) => (file ? path.resolve(file) : [])),
  );
  const ignored = await gitIgnored(root);

  const isIgnored = (file: string): boolean =>
    file !== path.dirname(file) &&
    (ignored.has(file) || NEVER_SEARCHED.includes(path.basename(file)) || isIgnored(path.dirname(file)));
  const isOutside = (file: string): boolean => !file.startsWith(root + path.sep) || isIgnored(file);
  const watcher = watch([root, ...[...wanted].filter(isOutside)], {
    ignoreInitial: true,
    ignorePermissionErrors: true,
    ignored: (given) => {
      const file = path.resolve(given);
      return reports.has(file) || (isIgnored(file) && !wanted.has(file) && !bin.includes(path.dirname(file)));
    },
  });
  watcher.on('error', (error) => warn(`watch: ${messageOf(error)}`));
  await new Promise<void>((resolve) => watcher.once('ready', resolve));
  return watcher;
}
