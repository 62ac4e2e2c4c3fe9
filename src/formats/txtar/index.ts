// The txtar script format: the comment is a script, and the sections are the files that it starts with.
import { leadingLocks } from '../../script/commands/running.js';
import { parse } from '../../txtar/archive.js';
import { countNewlines, toText } from '../../util/bytes.js';
import type { Format } from '../format.js';
import { withSetup } from '../kit/setup.js';
import { uncomparedStreams } from './streams.js';

const MAX_HINTED = 1024 * 1024;

export const txtarScript: Format = {
  async run(test, { source, onPass }, settings) {
    const { comment, sections } = parse(source);
    test.log.hintOnFirstFailure(() => nearMarkerHints(source));
    const text = toText(comment);
    // Any number of tests may be waiting, so they do so before their set-up has filled the disk or started a server.
    const locks = leadingLocks(text, settings.script.vocabulary);
    if (locks.length > 0) await test.lock(locks);
    return withSetup(test, settings, sections, async (script) => {
      for (const warning of uncomparedStreams(comment, sections, settings.script.vocabulary))
        test.warn(warning, warning.line);
      script.sections.begin(comment, test.dir);
      await script.runScript(text);
      if (!test.log.hasFailure && !test.isSkipped && !test.signal.aborted) await onPass?.();
    });
  },
  check: async ({ source }, { script, setup }) =>
    (await import('./check.js')).checkTxtarScript(source, script, setup),
};

/** A marker that is slightly wrong is plain text, and little on screen shows why its file is missing. */
function nearMarkerHints(source: Buffer): string[] {
  if (source.length >= MAX_HINTED) return [];
  const near = /^(?:-- .+ --([ \t]+)|--(?:\w[\w./]* ?| \w[\w./]*)--)$/m.exec(source.toString('latin1'));
  if (!near) return [];
  const why = near[1] ? 'it ends in a space' : 'a marker has a space on each side of its name';
  return [`line ${countNewlines(source, 0, near.index) + 1} is not a marker, because ${why}`];
}
