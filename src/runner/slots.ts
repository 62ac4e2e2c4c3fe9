// Keeps to `jobs`, the run's and each suite's. A test runs only while it has a slot.
import fs from 'node:fs';
import type { Suite } from '../config/project.js';

/** Node's own descriptors, and those of a test with a program or two running. */
const RESERVED_FDS = 32;

const FDS_PER_TEST = 8;

/** Each test may have calls queued with koffi, which takes 4,096. */
const MAX_AT_ONCE = 1024;

/** The rank of a test that has waited for a lock, which others may now be waiting for. */
const RESUMING = -1;

/** One test's place among those that run at once. */
export interface Slot {
  /** How long it has been given up. */
  waitedMs: number;
  /** Lets another test run until `event` settles. A test that `isMidway` keeps its programs open, and resumes first. */
  freeUntil<T>(event: Promise<T>, isMidway?: boolean): Promise<T>;
  /** For going on with a test of another suite. */
  moveTo(suite: Suite | undefined): Promise<void>;
  release(): void;
}

/** The tests under one limit: those of a suite that has `jobs`, or all the others. */
interface SlotLine {
  room: number;
  /** By rank. Those before `next` have been served. */
  requests: { rank: number; grant: () => void }[];
  next: number;
}

export class Slots {
  readonly #lines = new Map<Suite | undefined, SlotLine>();
  readonly #interrupt: AbortSignal;
  readonly #jobs: number;
  /** How many tests the machine can have open, whether they run or wait. */
  readonly #mostOpen: number;
  #running = 0;
  #midway = 0;

  constructor(jobs: number, tests: number, interrupt: AbortSignal) {
    this.#jobs = jobs;
    this.#mostOpen = Math.min(jobs, tests) < 2 ? MAX_AT_ONCE : affordableTests();
    this.#interrupt = interrupt;
  }

  /** Of the tests that their suites have room for, the one with the lowest rank is served first. */
  async take(suite: Suite | undefined, rank: number): Promise<Slot> {
    let line = this.#lineOf(suite);
    await this.#request(line, rank);
    const slot: Slot = {
      waitedMs: 0,
      freeUntil: async (event, isMidway = false) => {
        const since = performance.now();
        if (isMidway) this.#midway++;
        this.#release(line);
        try {
          return await event;
        } finally {
          await this.#request(line, isMidway ? RESUMING : rank);
          slot.waitedMs += performance.now() - since;
        }
      },
      moveTo: async (other) => {
        const [from, to] = [line, this.#lineOf(other)];
        if (from === to) return;
        const since = performance.now();
        const granted = this.#request((line = to), rank);
        this.#release(from);
        await granted;
        slot.waitedMs += performance.now() - since;
      },
      release: () => this.#release(line),
    };
    return slot;
  }

  #lineOf(suite: Suite | undefined): SlotLine {
    const jobs = suite?.options.jobs;
    const key = jobs === undefined ? undefined : suite;
    const line = this.#lines.get(key) ?? { room: jobs ?? Infinity, requests: [], next: 0 };
    this.#lines.set(key, line);
    return line;
  }

  #request(line: SlotLine, rank: number): Promise<void> {
    return new Promise((grant) => {
      const { requests } = line;
      let at = rank === RESUMING ? line.next : requests.length;
      // By halves, because a repeated test asks again while all the later ones are waiting.
      for (let low = line.next; low < at;) {
        const middle = (low + at) >> 1;
        if ((requests[middle]?.rank ?? 0) > rank) at = middle;
        else low = middle + 1;
      }
      requests.splice(at, 0, { rank, grant });
      this.#serve();
    });
  }

  #release(line: SlotLine): void {
    line.room++;
    this.#running--;
    this.#serve();
  }

  /** Once the run is interrupted, every test has only to end, and there is no time to take turns. */
  #serve(): void {
    const isEnding = this.#interrupt.aborted;
    while (this.#running < this.#jobs || isEnding) {
      let first: { line: SlotLine; rank: number; grant: () => void } | undefined;
      for (const line of this.#lines.values()) {
        const request = line.room > 0 || isEnding ? line.requests[line.next] : undefined;
        if (request && request.rank < (first?.rank ?? Infinity))
          first = { line, rank: request.rank, grant: request.grant };
      }
      if (!first) return;
      if (first.rank === RESUMING) this.#midway--;
      else if (this.#running + this.#midway >= this.#mostOpen && !isEnding) return;
      first.line.next++;
      first.line.room--;
      this.#running++;
      first.grant();
    }
  }
}

function affordableTests(): number {
  if (!fs.existsSync('/proc/self/limits')) return MAX_AT_ONCE;
  const limit = /^Max open files +(\d+)/m.exec(fs.readFileSync('/proc/self/limits', 'latin1'))?.[1];
  const affordable = Math.floor((Number(limit ?? Infinity) - RESERVED_FDS) / FDS_PER_TEST);
  return Math.max(1, Math.min(MAX_AT_ONCE, affordable));
}
