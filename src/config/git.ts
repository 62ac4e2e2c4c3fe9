// Asks Git about a checkout, without ever reaching for the network.
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { EMPTY } from '../util/bytes.js';
import { findGit, GIT_SETTINGS } from './repository.js';

const QUICK_MS = 10_000;

export interface GitReply {
  isDone: boolean;
  stdout: Buffer;
  /** This says in one line why the command failed. */
  complaint: string;
}

/** This is for a command that only reads. `root` is the top of the checkout. */
export function runGit(root: string, args: string[], input?: string, timeout = 12 * QUICK_MS): GitReply {
  const program = findGit();
  if (!program) return { isDone: false, stdout: EMPTY, complaint: 'there is no git on PATH' };
  const { status, output, error } = spawnSync(program, [...GIT_SETTINGS, ...args], {
    cwd: root,
    env: {
      ...process.env,
      GIT_CEILING_DIRECTORIES: path.dirname(root),
      // A sparse checkout is a partial clone, which would fetch each object that it lacks.
      GIT_NO_LAZY_FETCH: '1',
      GIT_TERMINAL_PROMPT: '0',
    },
    input,
    maxBuffer: Infinity,
    timeout,
  });
  // A program that did not start has no output at all.
  const [, stdout, stderr] = (output as typeof output | null) ?? [];
  const complaint = stderr?.toString().trim().split('\n')[0] || (error?.message ?? 'it gave no reason');
  return { isDone: status === 0, stdout: stdout ?? EMPTY, complaint };
}

/** The output of a quick command, or undefined if it fails. */
export function git(root: string, ...args: string[]): Buffer | undefined {
  const { isDone, stdout } = runGit(root, args, undefined, QUICK_MS);
  return isDone ? stdout : undefined;
}

/** Empty if the command fails. */
export function gitText(root: string, ...args: string[]): string {
  return (
    git(root, ...args)
      ?.toString()
      .trim() ?? ''
  );
}
