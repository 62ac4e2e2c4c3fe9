// What can be found wrong with a TypeScript case without running it.
import type { Harness } from '../kit/harness.js';
import { parseCase } from './parse.js';
import { flagOptions } from './tsc/flags.js';
import { CaseLayout } from './tsc/layout.js';
import { parseCompilerCase } from './tsc/parse.js';
import { warnOfUnread } from './unread-baselines.js';
import { variationsOf } from './variations.js';

export function checkCase(harness: Harness): void {
  const options =
    harness.options.preset === 'tsc'
      ? flagOptions(parseCompilerCase(harness), new CaseLayout(harness))
      : parseCase(harness).options;
  warnOfUnread(harness, variationsOf(harness, options));
}
