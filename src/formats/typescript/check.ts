// What can be found wrong with a TypeScript case without running it.
import type { Harness } from '../kit/harness.js';
import { parseCase } from './parse.js';
import { parseCompilerCase } from './tsc/parse.js';
import { variationsOf } from './variations.js';

export function checkCase(harness: Harness): void {
  if (harness.options.preset === 'tsc') parseCompilerCase(harness);
  else variationsOf(harness, parseCase(harness).options);
}
