// The time limit of one execution, which stands still while the execution waits for other tests.

const SUSPENDED_MS = 1000;

export class TimeLimit {
  readonly #ms: number;
  readonly #expire: () => void;
  #timer?: NodeJS.Timeout;
  #due = 0;
  #hasEnded = false;
  /** How long it has stood still. */
  pausedMs = 0;

  constructor(ms: number, expire: () => void) {
    this.#ms = ms;
    this.#expire = expire;
    this.#start(ms);
  }

  /** With `afresh`, what follows has the whole limit again. Resolves to how long it stood still. */
  async pauseUntil(event: Promise<unknown>, { afresh = false } = {}): Promise<number> {
    clearTimeout(this.#timer);
    const since = performance.now();
    await event;
    const pausedMs = performance.now() - since;
    this.pausedMs += pausedMs;
    if (!this.#hasEnded) this.#start(afresh ? this.#ms : Math.max(0, this.#due - since));
    return pausedMs;
  }

  end(): void {
    this.#hasEnded = true;
    clearTimeout(this.#timer);
  }

  /** A timer that fires very late means that txtest was suspended, so the test gets its time once more. */
  #start(ms: number, mayRestart = true): void {
    this.#due = performance.now() + ms;
    this.#timer = setTimeout(() => {
      if (mayRestart && performance.now() - this.#due > SUSPENDED_MS) this.#start(this.#ms, false);
      else this.#expire();
    }, ms);
  }
}
