// The txtar script format: the comment is a script, and the sections are the files that it starts with.
import type { Warning } from '../../results/types.js';
import type { Vocabulary } from '../../script/command.js';
import { runScript } from '../../script/engine.js';
import type { ScriptState } from '../../script/state.js';
import { isBlank, roughWords } from '../../script/syntax/words.js';
import { BUILT_IN } from '../../script/vocabulary.js';
import { parse, type ParsedSection } from '../../txtar/archive.js';
import { countNewlines, toText } from '../../util/bytes.js';
import type { Format } from '../format.js';
import { inWorkDir } from '../kit/setup.js';

const MAX_HINTED = 1024 * 1024;

export const txtarScript: Format = {
  async run(source, task, settings) {
    const { comment, sections } = parse(source);
    const { state, ...outcome } = await inWorkDir(task, settings, sections, (ready) => {
      for (const { line, message } of uncomparedStreams(comment, sections, settings.script.vocabulary))
        ready.warn(message, line);
      return runScript(ready, toText(comment));
    });
    hintAtNearMarker(state, source);
    return { ...outcome, revised: state.sections.revise(source) };
  },
};

/** Other tools compare a section called `stdout` by themselves. Here only a line does. */
export function uncomparedStreams(
  script: Buffer,
  sections: ParsedSection[],
  { commands, programs }: Vocabulary,
): Warning[] {
  const mayRead = (name: string, line: string): boolean => {
    const [command = '', ...operands] = roughWords(line);
    const isProjects =
      commands.has(command) && !BUILT_IN.has(commands.get(command)) && !programs.includes(command);
    return isProjects || operands.some((operand) => operand.includes(name));
  };
  return sections
    .filter(({ name }) => name === 'stdout' || name === 'stderr')
    .filter(
      ({ name }) =>
        !toText(script)
          .split('\n')
          .some((line) => !isBlank(line) && mayRead(name, line)),
    )
    .map(({ name, line }) => ({
      line,
      message: `no line compares the section ${name}: call it want, and add: cmp ${name} want`,
    }));
}

/** A marker that is slightly wrong is plain text, and little on screen shows why its file is missing. */
function hintAtNearMarker({ log }: ScriptState, source: Buffer): void {
  const [failure] = log.failures;
  if (!failure || source.length >= MAX_HINTED) return;
  const near = /^(?:-- .+ --([ \t]+)|--(?:\w[\w./]* ?| \w[\w./]*)--)$/m.exec(source.toString('latin1'));
  if (!near) return;
  const why = near[1] ? 'it ends in a space' : 'a marker has a space on each side of its name';
  (failure.hints ??= []).push(
    `line ${countNewlines(source, 0, near.index) + 1} is not a marker, because ${why}`,
  );
}
