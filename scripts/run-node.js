// Runs one step of a build in a Node of its own, with the flags of this one.
import { spawnSync } from 'node:child_process';

/** Ends this process if the step fails, which has then said why. */
export function runNode(args, options) {
  const { status } = spawnSync(process.execPath, [...process.execArgv, ...args], {
    stdio: 'inherit',
    ...options,
  });
  if (status !== 0) process.exit(1);
}
