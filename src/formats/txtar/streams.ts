// Finds sections that are named after a stream, and that no line compares with it.
import type { RawWarning } from '../../results/events.js';
import type { Vocabulary } from '../../script/command.js';
import { isBlank, roughWords } from '../../script/syntax/words.js';
import { BUILT_IN } from '../../script/vocabulary.js';
import type { ParsedSection } from '../../txtar/archive.js';
import { toText } from '../../util/bytes.js';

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
