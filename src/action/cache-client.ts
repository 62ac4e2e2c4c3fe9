// Restores or saves one file of the current folder with the cache client. See timings-cache.ts.
import * as cache from '@actions/cache';

/** Exits with 0 only if the file was restored or saved. */
export async function useCache([verb, file = '', key = '', ...prefixes]: string[]): Promise<void> {
  const acrossSystems = true;
  const done =
    verb === 'save'
      ? (await cache.saveCache([file], key, {}, acrossSystems)) !== -1
      : (await cache.restoreCache([file], key, prefixes, {}, acrossSystems)) !== undefined;
  process.exit(done ? 0 : 1);
}
