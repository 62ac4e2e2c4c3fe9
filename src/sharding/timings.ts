// How long tests took lately. Timings only weigh tests: whatever is wrong with them costs balance, and nothing else.
import fs from 'node:fs';
import path from 'node:path';
import * as v from 'valibot';
import { idWithinLeg } from '../results/merge.js';
import { mayWrite, writeOutput } from '../results/output-file.js';
import { hasField, MILLISECONDS, parseJson, toResults, validate } from '../results/stored.js';
import { byId, type TestResult } from '../results/types.js';
import { isPlainPass } from '../results/verdict.js';
import { causeOf } from '../util/errors.js';

/** Recent durations by test id, oldest first. */
export type Timings = ReadonlyMap<string, readonly number[]>;

export interface Weighed {
  id: string;
  ms: number;
  /** `ms` was measured, rather than guessed. */
  known: boolean;
}

const SAMPLES = 5;
const UNKNOWN_MS = 1000;
/** No test is taken to last longer, so that sums stay exact. */
const LONGEST_MS = 1e9;
/** Tests that a run did not have may belong to another workflow or branch, so a good many are remembered. */
const MIN_ABSENT = 10_000;

const durations = v.record(v.string(), v.union([v.array(MILLISECONDS), MILLISECONDS]));
const stored = v.object({ version: v.literal(1), durations });

/** Reads a timings file, a plain object of ids and milliseconds, or a results file. Warns rather than fail. */
export function readTimings(file: string, warn: (message: string) => void): Timings {
  try {
    const value = parseJson(fs.readFileSync(file, 'utf8'));
    if (hasField(value, 'tests')) return record(new Map(), toResults(value).tests);
    const what = 'a timings file';
    const table = hasField(value, 'version')
      ? validate(what, stored, value).durations
      : validate(what, durations, value);
    const timings = new Map<string, number[]>();
    for (const [id, ms] of Object.entries(table)) timings.set(id, typeof ms === 'number' ? [ms] : ms);
    return timings;
  } catch (error) {
    const cause = causeOf(error, 'it cannot be read');
    warn(`timings: ${path.basename(file)} is not used, because ${cause}`);
    return new Map();
  }
}

/** Adds a run to the timings in `file`, or starts them. */
export function updateTimings(
  file: string,
  tests: readonly TestResult[],
  warn: (message: string) => void,
): void {
  try {
    const permission = mayWrite(file, 'timings');
    if (permission.isRefused) {
      warn(`save-timings: ${permission.why}`);
      return;
    }
    // Broken timings are started afresh.
    const hasEarlier = permission.occupant === 'own' && fs.statSync(file).size > 0;
    const timings = record(hasEarlier ? readTimings(file, warn) : new Map(), tests);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    writeOutput(file, `${JSON.stringify({ version: 1, durations: Object.fromEntries(timings) })}\n`);
  } catch (error) {
    warn(causeOf(error, `save-timings: cannot write "${file}"`));
  }
}

/** Of several legs the slowest counts, since it ends last. */
function record(earlier: Timings, tests: readonly TestResult[]): Timings {
  const latest = new Map<string, number>();
  for (const test of tests.filter(isPlainPass)) {
    const id = idWithinLeg(test);
    latest.set(id, Math.max(latest.get(id) ?? 0, test.durationMs));
  }
  const updated = [...latest].map(
    ([id, ms]) => [id, [...(earlier.get(id) ?? []), ms].slice(-SAMPLES)] as const,
  );
  const absent = [...earlier].filter(([id]) => !latest.has(id));
  return new Map([...updated, ...absent.slice(0, Math.max(MIN_ABSENT, 2 * tests.length))]);
}

/** Longest first, and by id among equals. A test without timings is taken to be average. */
export function weigh(ids: readonly string[], timings: Timings): Weighed[] {
  let [total, count] = [0, 0];
  const weighed = ids.map((id): Weighed => {
    const samples = timings.get(id) ?? [];
    // The lower median: one slow run changes nothing, even of two.
    const median = samples.toSorted((a, b) => a - b)[(samples.length - 1) >> 1];
    if (median === undefined) return { id, ms: 0, known: false };
    const ms = Math.min(Math.max(1, Math.round(median)), LONGEST_MS);
    total += ms;
    count++;
    return { id, ms, known: true };
  });
  for (const test of weighed) if (!test.known) test.ms = count > 0 ? Math.round(total / count) : UNKNOWN_MS;
  return weighed.sort((a, b) => b.ms - a.ms || byId(a, b));
}
