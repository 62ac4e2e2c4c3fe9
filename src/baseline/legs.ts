// Divides results into legs, and tells which tests each leg was asked to run.
import path from 'node:path';
import picomatch from 'picomatch';
import { findMatches } from '../match/pattern.js';
import type { Results, Scope, TestResult } from '../results/types.js';
import { NEVER_ABORTED } from '../util/cancel.js';
import { splitId } from './pairs.js';

export interface ResultsLeg {
  name: string;
  /** Absent if the leg has only some of the tests that were asked for, as one shard does. */
  scope?: Scope;
  tests: TestResult[];
}

/** A run that is no merge is one leg. */
export function legsOf({ name = '', scope, shard, shards, tests }: Results): ResultsLeg[] {
  const parts = shards ?? [{ leg: name, count: shard?.count ?? 1, scope }];
  return [...new Set(parts.map(({ leg = '' }) => leg))].map((leg) => {
    const own = parts.filter((part) => (part.leg ?? '') === leg);
    const known = own.flatMap((part) => part.scope ?? []);
    // Early releases stored no scope, and a shard that could not start has none either.
    const isWhole = own.every(({ count }) => count === own.length) && [0, own.length].includes(known.length);
    const ofLeg = tests.filter((test) => (test.leg ?? leg) === leg);
    const [first = { paths: [] }] = known;
    return {
      name: leg,
      scope: isWhole && ofLeg.length > 0 && !first.failedOnly ? first : undefined,
      tests: ofLeg,
    };
  });
}

/** Those of `ids` that a run with this scope takes if they exist. */
export async function inScope(ids: readonly string[], scope: Scope | undefined): Promise<Set<string>> {
  if (!scope || ids.length === 0) return new Set();
  const included = scope.paths.filter((given) => !given.startsWith('!'));
  const isIncluded = included.length > 0 ? matcherOf(included) : () => true;
  const isExcluded = matcherOf(scope.paths.flatMap((given) => (given.startsWith('!') ? given.slice(1) : [])));
  const taken = new Set<string>();
  for (const id of ids.filter((other) => isIncluded(other) && !isExcluded(other)))
    if (
      scope.filter === undefined ||
      (await findMatches(scope.filter, Buffer.from(id), 'any', NEVER_ABORTED)).count > 0
    )
      taken.add(id);
  return taken;
}

/** A path stands for a file, or for a folder and all that is in it. */
function matcherOf(paths: string[]): (id: string) => boolean {
  const literal = new Set(paths);
  const globs = paths
    .filter((given) => picomatch.scan(given).isGlob)
    .map((glob) => picomatch(glob, { dot: true }));
  const isNamed = (file: string): boolean => {
    const folder = path.posix.dirname(file);
    return (
      literal.has(file) || globs.some((matches) => matches(file)) || (folder !== file && isNamed(folder))
    );
  };
  return (id) => isNamed(id) || isNamed(splitId(id).file);
}
