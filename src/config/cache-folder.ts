// Where txtest keeps what it remembers between runs. It is the user's, and never in the project.
import os from 'node:os';
import path from 'node:path';

export function cacheFolder(): string {
  const cache = process.env.XDG_CACHE_HOME || process.env.LOCALAPPDATA || path.join(os.homedir(), '.cache');
  return path.resolve(cache, 'txtest');
}
