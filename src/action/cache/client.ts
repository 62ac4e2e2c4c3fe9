// Restores or saves one file of the current folder with the cache client. See files.ts.
import * as cache from '@actions/cache';

const ACROSS_SYSTEMS = true;

/** Exits with 0 only if the file was restored or saved. */
export async function useCache([verb, file = '', ...keys]: string[]): Promise<void> {
  // One request for each key: given several, the cache tries them all on this branch before it tries another branch.
  for (const key of keys) {
    const done =
      verb === 'save'
        ? (await cache.saveCache([file], key, {}, ACROSS_SYSTEMS)) !== -1
        : (await cache.restoreCache([file], key, [key], {}, ACROSS_SYSTEMS)) !== undefined;
    if (done) process.exit(0);
  }
  process.exit(1);
}
