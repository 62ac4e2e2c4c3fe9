// How the txtest process itself ends: with its verdict, by a signal, or by a plugin's doing.
import { ProcessScope } from '../process/scope.js';
import { abortReports } from '../results/reporting.js';
import { messageOf, oneLine } from '../util/text.js';

/** GitHub's runner sends its next signal after 7.5 s. */
const DEADLINE_MS = 7000;

const stopping = new AbortController();

/** The first signal stops the tests so that reports can be written; another skips their grace period. */
export function watchSignals(): AbortSignal {
  // Programs run in sessions of their own, so a terminal's signals do not reach them.
  for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT', 'SIGBREAK']) {
    process.on(name, () => {
      if (stopping.signal.aborted) ProcessScope.destroyAll();
      stopping.abort(`interrupted by ${name}`);
      setTimeout(() => process.exit(), DEADLINE_MS).unref();
    });
  }
  return stopping.signal;
}

export const ENDED_EARLY = 'the process was ended before the run was';

/**
 * Runs the process to the status that `main` resolves to, and to no other: not if Node runs out of things to wait
 * for, and not if a plugin exits, sets the exit code, throws from a timer or keeps a server open.
 */
export async function runProcess(main: () => Promise<number>): Promise<void> {
  let status: number | undefined = undefined;
  // A closed pipe or a full disk under the log must not cost the reports or the verdict.
  process.stdout.on('error', () => undefined);
  process.stderr.on('error', () => undefined);
  const exit = onExit(() => {
    ProcessScope.destroyAll();
    if (status !== undefined) return status;
    abortReports();
    process.stderr.write(`txtest: ${ENDED_EARLY}\n`);
    return 1;
  });
  let crash: string | undefined;
  process.on('uncaughtException', (error) => {
    crash ??= `stopped by an error that nothing caught: ${messageOf(error)}`;
    stopping.abort(crash);
  });
  const verdict = await main();
  // A run has made it one of its problems, and is red. Nothing else watches for it.
  if (verdict === 0 && crash) process.stderr.write(`txtest: ${oneLine(crash)}\n`);
  status = verdict || (crash ? 1 : 0);
  process.stdout.write('', () => process.stderr.write('', exit));
}

/** `finalStatus` has the last word, after every listener of `exit`. Returns a function that exits. */
function onExit(finalStatus: () => number): () => void {
  // `process.exit` ends in this, even when a listener calls it or has removed ours.
  const internal = process as unknown as { reallyExit: (status: number) => never };
  const { reallyExit } = internal;
  const exit = (internal.reallyExit = () => reallyExit.call(process, finalStatus()));
  const listener = (code: number): void => {
    for (const other of process.listeners('exit').slice(process.listeners('exit').indexOf(listener) + 1)) {
      try {
        other.call(process, code);
      } catch {
        // The reports are written, and the status must agree with them.
      }
    }
    exit();
  };
  process.on('exit', listener);
  return () => {
    try {
      process.exit();
    } finally {
      exit();
    }
  };
}

/** Aborts `ms` after `interrupt` does, or after this call if it already has. */
export function soonAfter(interrupt: AbortSignal, ms: number): AbortSignal {
  const controller = new AbortController();
  const start = (): void => void setTimeout(() => controller.abort(interrupt.reason), ms).unref();
  if (interrupt.aborted) start();
  else interrupt.addEventListener('abort', start);
  return controller.signal;
}
