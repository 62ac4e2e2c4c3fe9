// The txtar script format: the comment is a script, and the sections are the files that it starts with.
import { runScript } from '../script/engine.js';
import type { State } from '../script/state.js';
import { parse } from '../txtar/archive.js';
import { countNewlines, toText } from '../txtar/bytes.js';
import type { Format } from './format.js';
import { inWorkDir } from './preparation.js';

const MAX_HINTED = 1024 * 1024;

export const txtarScript: Format = {
  async run(source, task, settings) {
    const { comment, sections } = parse(source);
    const { state, ...outcome } = await inWorkDir(task, settings, sections, (ready) =>
      runScript(ready, toText(comment)),
    );
    hintAtNearMarker(state, source);
    return { ...outcome, revised: state.expectations.revise(source) };
  },
};

/** A marker with a space after it is plain text, and nothing on screen shows why its file is missing. */
function hintAtNearMarker({ log }: State, source: Buffer): void {
  const [failure] = log.failures;
  const at =
    failure && source.length < MAX_HINTED ? source.toString('latin1').search(/^-- .+ --[ \t]+$/m) : -1;
  if (!failure || at < 0) return;
  (failure.hints ??= []).push(
    `line ${countNewlines(source, 0, at) + 1} is not a marker, because it ends in a space`,
  );
}
