// The names that `lock` takes. One table serves the whole process, so the library's runs share it too.

const holders = new Map<string, LockHolder>();
/** In the order in which they came. */
const waiters = new Map<LockHolder, { names: readonly string[]; grant: () => void }>();

/** The locks of one execution. It takes the names of one request together or not at all. */
export class LockHolder {
  readonly #held = new Set<string>();

  /** False, and nothing is taken, if another holds one of them. */
  tryTake(names: readonly string[]): boolean {
    for (const name of names) if ((holders.get(name) ?? this) !== this) return false;
    for (const name of names) {
      holders.set(name, this);
      this.#held.add(name);
    }
    return true;
  }

  /** Whether one that holds these names is waiting, perhaps through others, for this holder. */
  wouldDeadlock(names: readonly string[]): boolean {
    const awaited = new Set(this.#blockers(names));
    for (const other of awaited)
      for (const next of other.#blockers(waiters.get(other)?.names ?? [])) awaited.add(next);
    return awaited.has(this);
  }

  /** Resolves once it has the names, or one of the signals has aborted. */
  wait(names: readonly string[], signals: readonly AbortSignal[]): Promise<void> {
    return new Promise((resolve) => {
      const end = (): void => {
        waiters.delete(this);
        for (const signal of signals) signal.removeEventListener('abort', end);
        resolve();
      };
      waiters.set(this, { names, grant: end });
      for (const signal of signals) signal.addEventListener('abort', end);
      if (signals.some(({ aborted }) => aborted)) end();
    });
  }

  releaseAll(): void {
    waiters.get(this)?.grant();
    if (this.#held.size === 0) return;
    for (const name of this.#held) holders.delete(name);
    this.#held.clear();
    for (const [waiter, { names, grant }] of waiters) if (waiter.tryTake(names)) grant();
  }

  #blockers(names: readonly string[]): LockHolder[] {
    return names.flatMap((name) => holders.get(name) ?? []).filter((holder) => holder !== this);
  }
}
