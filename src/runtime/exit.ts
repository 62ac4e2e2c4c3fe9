// Describes how a program ended.
import os from 'node:os';
import type { Exit } from '../process/backend.js';

const CRASHES = [
  'SIGILL',
  'SIGTRAP',
  'SIGABRT',
  'SIGBUS',
  'SIGFPE',
  'SIGKILL',
  'SIGSEGV',
  'SIGTERM',
] as const;

/** What the status means if a shell gave it, when that is a crash or a program that never ran. */
export function shellError({ code }: Exit): string | undefined {
  if (code === 126 || code === 127) return 'cannot start';
  const signal = CRASHES.find((name) => code === 128 + os.constants.signals[name]);
  return signal && `died of ${signal}`;
}
