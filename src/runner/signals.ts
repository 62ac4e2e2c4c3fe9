// How the txtest process itself ends: with its verdict, by a signal, or by a plugin's doing.
import { ProcessScope } from '../process/scope.js';
import { messageOf } from '../util/text.js';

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

let crash: string | undefined;

/**
 * Runs the process to the status that `main` resolves to, and to no other: not if Node runs out of things to wait
 * for, and not if a plugin exits, throws from a timer or keeps a server open.
 */
export async function runProcess(main: () => Promise<number>): Promise<void> {
  let status: number | undefined = undefined;
  // A closed pipe or a full disk under the log must not cost the reports or the verdict.
  process.stdout.on('error', () => undefined);
  process.stderr.on('error', () => undefined);
  process.on('exit', () => {
    ProcessScope.destroyAll();
    if (status === undefined) process.stderr.write('txtest: the process was ended before the run was\n');
    process.exitCode = status ?? 1;
  });
  process.on('uncaughtException', (error) => {
    crash ??= `stopped by an error that nothing caught: ${messageOf(error)}`;
    stopping.abort(crash);
  });
  const verdict = await main();
  // The message is in the reports if it came in time. It is not repeated here, where nothing would redact it.
  if (verdict === 0 && crash)
    process.stderr.write('txtest: an error that nothing caught came after the tests\n');
  status = verdict || (crash ? 1 : 0);
  process.stdout.write('', () => process.stderr.write('', () => process.exit()));
}

/** Aborts `ms` after `interrupt` does, or after this call if it already has. */
export function soonAfter(interrupt: AbortSignal, ms: number): AbortSignal {
  const controller = new AbortController();
  const start = (): void => void setTimeout(() => controller.abort(interrupt.reason), ms).unref();
  if (interrupt.aborted) start();
  else interrupt.addEventListener('abort', start);
  return controller.signal;
}
