// Tells a compiler that reported on a TypeScript case from one that crashed or did nothing.
import { GNU_DIAGNOSTICS, type Message, readMessages } from '../kit/compiler-messages.js';
import { unexpectedExit } from '../kit/exit-status.js';
import type { Harness, ProgramOutput } from '../kit/harness.js';
import { expectsFiles } from './baselines.js';

const TSC_DIAGNOSTICS = String.raw`^(?:(?P<file>.+)\((?P<line>\d+),\d+\): )?error (?P<code>TS\d+): (?P<message>.*)`;
/** As a flag, or as a key of tsconfig.json. */
export const NO_EMIT = /\bnoEmit\b(?!\W+false)/i;

/** tsc reports errors with 1 or 2, but 1 is also how Node ends after an exception. */
export async function checkExit(harness: Harness, ran: ProgramOutput, printed: Buffer): Promise<void> {
  const { code } = ran.exit;
  if (code === 0) return;
  if (code !== 1 && code !== 2) throw unexpectedExit(ran);
  if ((await diagnosticsIn(harness, printed)).some(({ level }) => level.includes('error'))) return;
  const hints = ['if it did, give the diagnostics option a pattern that reads it'];
  throw unexpectedExit(ran, ', but reported no error in the case', { hints });
}

export async function diagnosticsIn(harness: Harness, text: Buffer): Promise<Message[]> {
  const { diagnostics } = harness.options;
  const patterns = diagnostics ? [diagnostics] : [TSC_DIAGNOSTICS, GNU_DIAGNOSTICS];
  return (await Promise.all(patterns.map((pattern) => readMessages(harness, text, pattern)))).flat();
}

/** For a command that printed nothing and made no file, which `update` would take for a reason to remove the baselines. */
export async function refuseIdleness(harness: Harness, suffix: string, ran: ProgramOutput): Promise<void> {
  if (await expectsFiles(harness, suffix))
    throw unexpectedExit(ran, ', but printed nothing and made none of the files in the baseline');
}

export function warnOfIdleness(harness: Harness): void {
  if (!harness.test.log.hasFailure)
    harness.test.warn(
      {
        code: 'nothing-to-run',
        message:
          'the command printed nothing and made no file, so the case tests nothing; if that is meant, set noEmit',
      },
      1,
    );
}
