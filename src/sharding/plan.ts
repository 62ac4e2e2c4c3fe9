// A plan: which tests each shard runs. It is made once, and its id proves that every shard has the same.
import fs from 'node:fs';
import path from 'node:path';
import * as v from 'valibot';
import type { Options } from '../config/project.js';
import { digest } from '../results/digest.js';
import { mayWrite, writeOutput } from '../results/output-file.js';
import { COUNT, MILLISECONDS, parseJson, validate } from '../results/stored.js';
import { causeOf, SetupError } from '../util/errors.js';
import { balance, type Share } from './balance.js';
import { type Timings, weigh } from './timings.js';

/** GitHub's limit on a matrix. */
const MAX_SHARDS = 256;
/** The fewest that txtest runs by default. The planning machine's cores must not change the plan. */
const ASSUMED_JOBS = 2;
/** With timings for a smaller share of the tests than this, nothing can be said of the rest. */
const ENOUGH_TIMED = 0.1;
/** `auto` then allows this long for each, since too many shards cost less than a CI job that runs for hours. */
const SLOW_TEST_MS = 30_000;
/** A suite of thousands is seldom that slow, and must not take every runner for a guess. */
const MAX_GUESSED_SHARDS = 32;

const schema = v.object({
  version: v.literal(1),
  id: v.string(),
  name: v.optional(v.string()),
  /** The options that found the tests. */
  paths: v.array(v.string()),
  filter: v.optional(v.string()),
  /** The number of shards that was asked for, which is more than `shards` has if tests were too few. */
  asked: COUNT,
  /** How many tests had timings. */
  timed: COUNT,
  /** Too few did, so the shards' times are only weights. */
  guessed: v.optional(v.boolean()),
  shards: v.array(
    v.object({
      /** The sum of the tests' durations, and the CI job's time with its start-up and several tests at once. */
      loadMs: MILLISECONDS,
      expectedMs: MILLISECONDS,
      /** Longest first. */
      tests: v.array(v.string()),
    }),
  ),
});

export type Plan = v.InferOutput<typeof schema>;

export function makePlan(ids: readonly string[], timings: Timings, options: Options): Plan {
  const { name, paths, filter, startup, target, jobs = ASSUMED_JOBS } = options;
  const tests = weigh(ids, timings);
  const weights = tests.map(({ ms }) => ms);
  const most = Math.min(tests.length, MAX_SHARDS);
  const timed = tests.filter(({ known }) => known).length;
  const guessed = timed < tests.length * ENOUGH_TIMED || undefined;
  let shares: Share[];
  if (options.shards !== 'auto') {
    shares = balance(weights, Math.min(options.shards, most));
  } else if (target.ms > startup.ms) {
    // No split is quicker than the longest test, so more shards than reach that are wasted.
    shares = fewestShares(weights, Math.max(target.ms - startup.ms, weights[0] ?? 0) * jobs, most);
    if (guessed) {
      const perShard = Math.max(1, Math.floor((target.ms - startup.ms) / SLOW_TEST_MS)) * jobs;
      const safe = Math.min(Math.ceil(tests.length / perShard), MAX_GUESSED_SHARDS);
      if (safe > shares.length) shares = balance(weights, safe);
    }
  } else {
    throw new SetupError(
      `target: ${target.text} leaves no time after a start-up of ${startup.text}; want a longer one`,
    );
  }

  const shards = shares.map(({ items, load }) => ({
    loadMs: load,
    expectedMs: Math.round(startup.ms + Math.max(load / jobs, weights[items[0] ?? 0] ?? 0)),
    tests: items.map((item) => tests[item]?.id ?? ''),
  }));
  const asked = options.shards === 'auto' ? shards.length : options.shards;
  const content = { name, paths, filter, asked, timed, guessed, shards };
  return { version: 1, id: planId(content), ...content };
}

function fewestShares(weights: number[], capacity: number, most: number): Share[] {
  const fits = (shares: Share[]): boolean =>
    shares.length === most || shares.every(({ load }) => load <= capacity);
  let tooFew = Math.min(most, Math.ceil(weights.reduce((sum, ms) => sum + ms, 0) / capacity)) - 1;
  // The answer is nearly always the first or second try, so the search widens from there and then narrows.
  let best = balance(weights, tooFew + 1);
  for (let step = 1; !fits(best); step *= 2) {
    tooFew = best.length;
    best = balance(weights, Math.min(most, tooFew + step));
  }
  while (best.length - tooFew > 1) {
    const shares = balance(weights, (best.length + tooFew) >> 1);
    if (fits(shares)) best = shares;
    else tooFew = shares.length;
  }
  return best;
}

function planId({ name, paths, filter, asked, shards }: Omit<Plan, 'version' | 'id'>): string {
  return digest([name, paths, filter, asked, shards.map(({ tests }) => tests)]);
}

/** What to give each CI job as its `shard`. They are short, because a job's outputs are limited in size. */
export function shardValues({ id, shards }: Plan): string[] {
  return shards.map((_, at) => `${at + 1}/${shards.length}@${id}`);
}

export function toPlan(value: unknown): Plan {
  const plan = validate('a plan', schema, value);
  if (planId(plan) !== plan.id) throw new Error('it was changed after it was made');
  return plan;
}

export function readPlan(file: string): Plan {
  try {
    return toPlan(parseJson(fs.readFileSync(file, 'utf8')));
  } catch (error) {
    throw new SetupError(`plan: ${file} cannot be used: ${causeOf(error, 'it cannot be read')}`);
  }
}

export function writePlan(file: string, plan: Plan): void {
  const permission = mayWrite(file, 'plan');
  if (permission.isRefused) throw new SetupError(`plan: ${permission.why}`);
  try {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    writeOutput(file, `${JSON.stringify(plan, null, 1)}\n`);
  } catch (error) {
    throw new SetupError(causeOf(error, `plan: cannot write "${file}"`));
  }
}
