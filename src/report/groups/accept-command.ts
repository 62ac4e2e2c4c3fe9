// The command that accepts one group's change.
import type { Results } from '../../results/types.js';
import { oncePer } from '../../util/once-per.js';
import { commandLine, localFile, pathArgument, updateCommand } from '../wording.js';
import type { ResultGroup } from './index.js';

const MAX_NAMED = 3;

/** This gives the words after the program's name, without the flags of the run, or undefined if none would work. */
export function acceptWords(group: ResultGroup, results: Results): string[] | undefined {
  if (group.kind !== 'change' || group.objection) return undefined;
  const files = [...new Set(group.members.map(pathArgument))];
  const paths = files.length <= MAX_NAMED ? files : pathsOfRun(results);
  // The run's paths start at the repository's root, and the command is typed where txtest ran.
  const local = (given: string): string => {
    const not = given.startsWith('!') ? '!' : '';
    return not + (localFile(group.members[0], given.slice(not.length)) || '.').replace(/^[-!]/, './$&');
  };
  return ['--accept', group.id, ...(paths.length < files.length ? paths.map(local) : files)];
}

/** A shell's glob may have given thousands, so they are worked out once. */
const pathsOfRun = oncePer(({ scope, shards }: Results): string[] => {
  const scopes = shards?.map((shard) => shard.scope) ?? [scope];
  // If one shard had no paths, it had all the tests.
  const paths = scopes.every((each) => each?.paths.length) ? scopes.flatMap((each) => each?.paths ?? []) : [];
  return [...new Set(paths)];
});

/** A failure may be updatable and have no change: one that is too large, or is in the results of an early release. */
export function acceptCommand(group: ResultGroup, results: Results, program = 'txtest'): string | undefined {
  const [example] = group.members;
  const words = acceptWords(group, results);
  if (words) return commandLine(program, [...words, ...(example.flags ?? [])]);
  const isUpdatable =
    group.kind === 'failure' && !group.isContested && example.failures.some(({ updatable }) => updatable);
  return isUpdatable ? updateCommand(example, program) : undefined;
}
