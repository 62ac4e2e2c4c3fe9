// How the txtest process itself ends: by a signal, or with nobody left to read its output.
import { ProcessScope } from '../process/scope.js';

/** GitHub's runner sends its next signal after 7.5 s. */
const DEADLINE_MS = 7000;

/** The first signal stops the tests so that reports can be written; another skips their grace period. */
export function watchSignals(): AbortSignal {
  const controller = new AbortController();
  // Programs run in sessions of their own, so a terminal's signals do not reach them.
  for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT', 'SIGBREAK']) {
    process.on(name, () => {
      if (controller.signal.aborted) {
        ProcessScope.destroyAll();
        return;
      }
      controller.abort(`interrupted by ${name}`);
      setTimeout(() => process.exit(1), DEADLINE_MS).unref();
    });
  }
  process.on('exit', () => ProcessScope.destroyAll());
  return controller.signal;
}

/** A closed pipe or a full disk under the log must not cost the reports or the verdict. */
export function ignoreOutputErrors(): void {
  process.stdout.on('error', () => undefined);
  process.stderr.on('error', () => undefined);
}

/** Aborts `ms` after `interrupt` does, or after this call if it already has. */
export function soonAfter(interrupt: AbortSignal, ms: number): AbortSignal {
  const controller = new AbortController();
  const start = (): void => void setTimeout(() => controller.abort(interrupt.reason), ms).unref();
  if (interrupt.aborted) start();
  else interrupt.addEventListener('abort', start);
  return controller.signal;
}
