// Follows whether a test's programs can find a fake, because the calls of one that they cannot find prove nothing.
import path from 'node:path';
import { findProgram } from '../../process/lookup.js';
import type { TestContext } from '../../runtime/context.js';
import { onProgramStart } from '../../runtime/program-starts.js';
import type { Diagnostic } from '../../util/diagnostic.js';
import { WINDOWS } from '../../util/platform.js';
import type { CallRecord } from './call-record.js';

/** A program that was started with a PATH that does not lead to the fake. */
interface Miss {
  line: number;
  /** What the name leads to there, if anything. */
  found?: string;
  /** The size of the record at that time. */
  size: number;
}

export class FakeReach {
  readonly #test: TestContext;
  readonly #name: string;
  readonly #bin: string;
  readonly #record: CallRecord;
  /** The first miss for each program that took the fake's place, since the last warning. */
  readonly #misses = new Map<Miss['found'], Miss>();
  /** These take the fake's place, and have been seen to pass a call on to it. */
  readonly #wrappers = new Set<Miss['found']>();
  #latest?: Miss;
  #earlierJob?: number;
  #wasInReach = false;

  /** `bin` is the folder that puts the fake on PATH. `earlierJob` is the line of a job that was started without it. */
  constructor(test: TestContext, name: string, bin: string, record: CallRecord, earlierJob?: number) {
    this.#earlierJob = earlierJob;
    this.#test = test;
    this.#name = name;
    this.#bin = bin;
    this.#record = record;
    onProgramStart(test, () => this.#look());
  }

  /** Returns a warning if the calls so far leave out those of a program. It gives each warning once. */
  takeWarning(): Diagnostic | undefined {
    const [miss] = this.#settledMisses();
    const job = this.#earlierJob;
    this.#misses.clear();
    this.#earlierJob = undefined;
    if (miss) return this.#warning(miss, 'so its calls are missing here');
    if (job === undefined || this.#wasInReach || this.#record.size > 0) return undefined;
    return {
      code: 'cannot-fail',
      message: `the job of line ${job} has no fake ${this.#name} on its PATH, so its calls are missing here: put fake before that line`,
      fields: { program: this.#name },
    };
  }

  /** Returns a warning if the fake has served no program, and another of its name stood in its place. */
  unusedWarning(): Diagnostic | undefined {
    const miss = this.#settledMisses().find(({ found }) => found !== undefined);
    const isUnused = !this.#wasInReach && this.#record.size === 0;
    return miss && isUnused
      ? { ...this.#warning(miss, 'and no program uses the fake'), code: 'unused-input' }
      : undefined;
  }

  #look(): void {
    const test = this.#test;
    this.#settledMisses();
    // A shell also searches the relative folders of PATH.
    const searchPath = WINDOWS
      ? test.searchPath
      : test.searchPath.replace(/(?<=^|:)(?!\/)/g, () => `${test.dir}/`);
    const found = findProgram(this.#name, searchPath, test.dir);
    if (found !== undefined && path.dirname(found) === this.#bin) this.#wasInReach = true;
    else {
      this.#latest = { line: test.line, found, size: this.#record.size };
      if (!this.#misses.has(found)) this.#misses.set(found, this.#latest);
    }
  }

  #settledMisses(): Miss[] {
    if (this.#latest && this.#record.size > this.#latest.size) this.#wrappers.add(this.#latest.found);
    this.#latest = undefined;
    return [...this.#misses.values()].filter(({ found }) => !this.#wrappers.has(found));
  }

  #warning({ line, found }: Miss, consequence: string): Diagnostic {
    const name = this.#name;
    const what = found ? `finds ${found} in place of the fake ${name}` : `has no fake ${name} on its PATH`;
    return {
      code: 'cannot-fail',
      message: `the program of line ${line} ${what}, ${consequence}: put fake after the line that sets PATH`,
      fields: { program: name },
    };
  }
}
