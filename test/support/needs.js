// Skips a test for what the machine lacks, and says how to get it. The names are those of scripts/needs.js.
import { test } from 'node:test';
import { explain, SKIPS_FAIL, unmet } from '../../scripts/needs.js';

/** Options for `test` or `describe`. Throws where nothing may be skipped. */
export function needs(...names) {
  const reason = unmet(names).map(explain).join('; ');
  if (reason && SKIPS_FAIL) throw new Error(`TEST_NO_SKIPS is set, but a test ${reason}`);
  return { skip: reason || false };
}

/** `test`, for a file in which every test has the same needs. */
export function testThatNeeds(...names) {
  const options = needs(...names);
  return options.skip ? (name) => test(name, options) : test;
}
