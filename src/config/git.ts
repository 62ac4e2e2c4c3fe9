// Asks Git about a checkout, without ever reaching for the network.
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { findGit, GIT_SETTINGS } from './repository.js';

/** The output of a command that only reads, or undefined if it fails. `root` is the top of the checkout. */
export function git(root: string, ...args: string[]): Buffer | undefined {
  const program = findGit();
  if (!program) return undefined;
  const { status, stdout } = spawnSync(program, [...GIT_SETTINGS, ...args], {
    cwd: root,
    env: {
      ...process.env,
      GIT_CEILING_DIRECTORIES: path.dirname(root),
      // A sparse checkout is a partial clone, which would fetch each object that it lacks.
      GIT_NO_LAZY_FETCH: '1',
      GIT_TERMINAL_PROMPT: '0',
    },
    maxBuffer: Infinity,
    timeout: 10_000,
  });
  return status === 0 ? stdout : undefined;
}

/** Empty if the command fails. */
export function gitText(root: string, ...args: string[]): string {
  return (
    git(root, ...args)
      ?.toString()
      .trim() ?? ''
  );
}
