// The txtar script format: the comment is a script, and the sections are the files that it starts with.
import type { RawWarning } from '../../results/events.js';
import type { Vocabulary } from '../../script/command.js';
import { leadingLocks } from '../../script/commands/running.js';
import { isBlank, roughWords } from '../../script/syntax/words.js';
import { BUILT_IN } from '../../script/vocabulary.js';
import { parse, type ParsedSection } from '../../txtar/archive.js';
import { countNewlines, toText } from '../../util/bytes.js';
import type { Format } from '../format.js';
import { withSetup } from '../kit/setup.js';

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
};

/** Other tools compare a section called `stdout` by themselves. Here only a line does. */
export function uncomparedStreams(
  script: Buffer,
  sections: ParsedSection[],
  { commands, programs }: Vocabulary,
): RawWarning[] {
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
      code: 'unused-input',
      message: `no line compares the section ${name}: call it want, and add: cmp ${name} want`,
    }));
}

/** A marker that is slightly wrong is plain text, and little on screen shows why its file is missing. */
function nearMarkerHints(source: Buffer): string[] {
  if (source.length >= MAX_HINTED) return [];
  const near = /^(?:-- .+ --([ \t]+)|--(?:\w[\w./]* ?| \w[\w./]*)--)$/m.exec(source.toString('latin1'));
  if (!near) return [];
  const why = near[1] ? 'it ends in a space' : 'a marker has a space on each side of its name';
  return [`line ${countNewlines(source, 0, near.index) + 1} is not a marker, because ${why}`];
}
