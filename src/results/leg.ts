// Proves that the shards of one leg ran each of its tests exactly once.
import { listSome, plural } from '../util/text.js';
import { digestOfIds } from './digest.js';
import { failOnProblems } from './fail-on.js';
import type { Results, ShardRun, TestResult } from './types.js';

/** What merging needs to know of a plan. */
export interface Planned {
  id: string;
  name?: string;
  paths: string[];
  filter?: string;
  attempt: number;
  shards: { tests: string[] }[];
}

export interface ReportedShard extends ShardRun {
  results: Results;
}

/** The shards of one `name`, which together must have run every test exactly once. */
export class Leg {
  readonly problems: string[] = [];
  readonly tests = new Map<string, TestResult>();
  /** Any number of shards may run a setup-once, so these are no part of the proof. */
  readonly setups: TestResult[] = [];
  readonly shards: ReportedShard[];
  isIncomplete = false;

  constructor(
    readonly name: string,
    reported: ReportedShard[],
    plans: Planned[],
  ) {
    this.shards = latestAttempts(reported);
    if (this.shards.length === 0) {
      this.problems.push(
        `the leg ${name} is missing: none of its shards has reported (a leg that is not split needs shard: 1/1)`,
      );
      return;
    }
    const repeats = reported.filter(
      (shard, at) => reported.findIndex((other) => isSameSlot(shard, other)) < at,
    );
    for (const label of new Set(repeats.map(labelOf))) {
      this.addProblem(`${label} has reported twice; give each leg of a matrix its own name`);
    }
    const twice = this.collectTests();
    // A shard that could not start has said why, and knows nothing of the tests.
    const started = this.shards.filter(({ results }) => results.shard?.suite !== '');
    const splits = new Set(started.map(splitOf));
    if (splits.size > 1) {
      const described = started.map((shard) => `${labelOf(shard)} has ${splitOf(shard)}`);
      this.addProblem(`the plans differ: ${listSome(described)}`);
    }
    if (twice.length > 0) this.addProblem(`${plural(twice.length, 'test')} ran twice: ${listSome(twice)}`);
    const [model] = started;
    if (model && splits.size === 1)
      this.checkComplete(
        model,
        plans.find(({ id }) => id === model.results.shard?.plan),
      );
  }

  /** Returns the ids that came more than once. Of those, a failure is the one kept. */
  private collectTests(): string[] {
    const twice = new Set<string>();
    for (const shard of this.shards) {
      // The merge finds these again, once for all the shards.
      const repeated = failOnProblems(shard.results);
      for (const problem of shard.results.problems)
        if (!repeated.includes(problem)) this.addProblem(`${labelOf(shard)}: ${problem}`);
      for (const test of shard.results.tests) {
        if (test.setupOnce) {
          addSetup(this.setups, { ...test, shard: shard.index });
          continue;
        }
        const earlier = this.tests.get(test.id);
        if (earlier) twice.add(test.id);
        if (earlier?.status !== 'failed') this.tests.set(test.id, { ...test, shard: shard.index });
      }
    }
    return [...twice];
  }

  private checkComplete({ count, results }: ReportedShard, plan: Planned | undefined): void {
    const present = new Set(this.shards.map(({ index }) => index));
    const missing: number[] = [];
    for (let index = 1; index <= count && missing.length < 1000; index++)
      if (!present.has(index)) missing.push(index);
    if (missing.length > 0) {
      const labels = listSome(missing.map((index) => `${index}/${count}`));
      const subject = missing.length > 1 ? `shards ${labels} are` : `shard ${labels} is`;
      const unreported = results.shard
        ? `, so ${plural(results.shard.suiteSize - this.tests.size, 'test')} did not run`
        : '';
      this.addProblem(
        `${subject} missing${unreported}: its CI job was cancelled or lost, or could not upload; run it again`,
      );
      this.isIncomplete = true;
    }

    const ran = [...this.tests.keys()];
    const dropped: string[] = [];
    for (const [at, { tests }] of plan?.shards.entries() ?? []) {
      const shard = at + 1;
      const reason = `shard ${shard}/${count} ${present.has(shard) ? 'left it out' : 'is missing'}`;
      for (const id of tests.filter((planned) => !this.tests.has(planned))) {
        this.tests.set(id, {
          id,
          file: id,
          status: 'not-run',
          durationMs: 0,
          failures: [],
          warnings: [],
          reason,
          shard,
        });
        if (present.has(shard)) dropped.push(id);
      }
    }
    if (dropped.length > 0)
      this.addProblem(`${plural(dropped.length, 'test')} never ran: ${listSome(dropped)}`);
    else if (missing.length === 0 && results.shard && digestOfIds(ran) !== results.shard.suite) {
      const short = results.shard.suiteSize - ran.length;
      this.addProblem(
        short > 0
          ? `${plural(short, 'test')} never ran`
          : 'the tests that ran are not those that were to run',
      );
    }
  }

  private addProblem(problem: string): void {
    this.problems.push(this.name ? `${this.name}: ${problem}` : problem);
  }
}

/** One that went the same way in several shards is reported once. */
function addSetup(setups: TestResult[], setup: TestResult): void {
  const course = ({ file, label, status, failures, warnings }: TestResult): string =>
    JSON.stringify([file, label, status, [...failures, ...warnings].map(({ line, code }) => [line, code])]);
  if (setups.some((other) => course(other) === course(setup))) return;
  const isTaken = setups.some(({ id }) => id === setup.id);
  setups.push(isTaken ? { ...setup, id: `${setup.id} in shard ${setup.shard ?? 1}` } : setup);
}

/** Each shard's highest attempt. Shards beyond the latest split belong to an attempt that has been replaced. */
function latestAttempts(reported: ReportedShard[]): ReportedShard[] {
  const [newest] = reported.toSorted((a, b) => b.attempt - a.attempt);
  return reported
    .filter(
      (shard) => !reported.some((other) => other.index === shard.index && other.attempt > shard.attempt),
    )
    .filter((shard) => !(newest && shard.attempt < newest.attempt && shard.index > newest.count))
    .sort((a, b) => a.index - b.index);
}

function isSameSlot(a: ReportedShard, b: ReportedShard): boolean {
  return a.index === b.index && a.attempt === b.attempt;
}

function labelOf({ index, count }: ReportedShard): string {
  return `shard ${index}/${count}`;
}

function splitOf({ count, results: { shard } }: ReportedShard): string {
  if (!shard) return 'an unsharded run';
  return shard.plan
    ? `the plan ${shard.plan}`
    : `${plural(shard.suiteSize, 'test')} (${shard.suite}) in ${plural(count, 'shard')}`;
}
