// What a `lock` line does to its execution: it frees the slot, stops the clock, and gives way rather than deadlock.
import type { TestContext } from '../runtime/context.js';
import { TestError } from '../util/errors.js';
import { formatDuration } from '../util/text.js';
import { LockHolder } from './locks.js';
import type { Slot } from './slots.js';
import type { TimeLimit } from './time-limit.js';

export interface LockSettings {
  /** Without one, as for a condition's command, no lock can be taken. */
  slot?: Slot;
  /** Cancels the execution, with the signal's reason, if it is waiting for a lock. */
  stopWaiting?: AbortSignal;
}

export class Locking {
  readonly #holder = new LockHolder();
  readonly #settings: LockSettings;
  readonly #limit: TimeLimit;
  readonly #controller: AbortController;
  readonly #wanted: Set<string>;
  #state: 'open' | 'waiting' | 'closed' = 'open';
  /** The execution ended early to avoid a deadlock, and counts for nothing. */
  hasGivenWay = false;

  /** `wanted` gathers the test's names, so that an execution after one that gave way takes them all at once. */
  constructor(settings: LockSettings, wanted: Set<string>, limit: TimeLimit, controller: AbortController) {
    this.#settings = settings;
    this.#wanted = wanted;
    this.#limit = limit;
    this.#controller = controller;
  }

  async take(test: TestContext, asked: readonly string[]): Promise<void> {
    const { slot, stopWaiting } = this.#settings;
    if (!slot || this.#state === 'closed')
      throw new TestError('usage', 'lock cannot be used in a condition, or in the teardown of a setup-once');
    if (this.#state === 'waiting') throw new TestError('usage', 'the test is already waiting for a lock');
    for (const name of asked) this.#wanted.add(name);
    const names = [...this.#wanted];
    if (this.#holder.tryTake(names)) return;
    if (this.#holder.wouldDeadlock(names)) {
      // Another execution could pass, and hide a failure that this one has had.
      this.hasGivenWay = !test.log.hasFailure;
      test.skip();
    }

    this.#state = 'waiting';
    const granted = this.#holder.wait(names, stopWaiting ? [test.signal, stopWaiting] : [test.signal]);
    const waitedMs = await this.#limit.pauseUntil(slot.freeUntil(granted, true));
    if ((this.#state as string) === 'waiting') this.#state = 'open';
    test.log.discount(waitedMs);
    test.log.note(`waited ${formatDuration(waitedMs)} for other tests`);
    if (stopWaiting?.aborted) this.#controller.abort(stopWaiting.reason);
    test.signal.throwIfAborted();
  }

  close(): void {
    this.#state = 'closed';
    this.#holder.releaseAll();
  }
}
