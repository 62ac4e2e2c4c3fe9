// The time that deferred commands get once their test has timed out or been cancelled.
import { setMaxListeners } from 'node:events';
import { GRACE_MS } from '../util/cancel.js';
import { TestError } from '../util/errors.js';

const AFTER_TIMEOUT_MS = 5000;
/** From the cancellation. Of the 7 s in which txtest exits, it leaves the rest to plugins and reports. */
const DEADLINE_MS = 4000;

export class CleanUpClock {
  readonly #test: AbortSignal;
  readonly #interrupt: AbortSignal;
  readonly #closed = new AbortController();
  readonly #deadline = new AbortController();

  /** `test` aborts on a time-out too, and `interrupt` only on a cancellation, which may follow one. */
  constructor(test: AbortSignal, interrupt: AbortSignal, killAll: () => void) {
    this.#test = test;
    this.#interrupt = interrupt;
    after(interrupt, DEADLINE_MS, this.#closed.signal, () => {
      this.#deadline.abort(interrupt.reason);
      killAll();
    });
  }

  /** Runs one command under a signal of its own, so that one which hangs does not cost the others their turn. */
  async limit(command: (signal: AbortSignal) => Promise<void>): Promise<void> {
    const [test, interrupt, deadline] = [this.#test, this.#interrupt, this.#deadline.signal];
    const [own, ended] = [new AbortController(), new AbortController()];
    setMaxListeners(0, own.signal);
    const cancel = (): void => own.abort(interrupt.reason);
    if (deadline.aborted) cancel();
    after(deadline, 0, ended.signal, cancel);
    after(interrupt, GRACE_MS, ended.signal, cancel);

    const wasLate = test.aborted;
    after(test, wasLate ? AFTER_TIMEOUT_MS : 0, ended.signal, () => {
      // Under fail-fast one test is cancelled without the run, and no deadline would end its commands.
      if (!(test.reason instanceof TestError)) {
        if (!interrupt.aborted) own.abort(test.reason);
        return;
      }
      const message = `the deferred command did not end in the ${AFTER_TIMEOUT_MS / 1000}s that it gets after a time-out`;
      own.abort(wasLate ? new TestError('timeout', message) : test.reason);
    });
    await command(own.signal).finally(() => ended.abort());
  }

  close(): void {
    this.#closed.abort();
  }
}

/** Calls `action` `ms` after `signal` has aborted, unless `until` aborts first. */
function after(signal: AbortSignal, ms: number, until: AbortSignal, action: () => void): void {
  const start = (): void => {
    const timer = setTimeout(action, ms);
    until.addEventListener('abort', () => clearTimeout(timer));
  };
  if (signal.aborted) start();
  else signal.addEventListener('abort', start);
  until.addEventListener('abort', () => signal.removeEventListener('abort', start));
}
