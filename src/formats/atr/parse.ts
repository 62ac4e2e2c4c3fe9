// Reads an ATR transcript into commands, each with the lines that it must print.
import type { Harness } from '../kit/harness.js';
import type { Exchange } from '../kit/transcript.js';
import {
  atrExpectedLine,
  capturedNames,
  type Captures,
  pipeline,
  usedNames,
  withoutComments,
} from './lines.js';

export interface AtrCommand extends Exchange {
  /** `$`, `!` or `*`. */
  prefix: string;
  text: string;
  /** How many blank lines follow `expected`. Each is an empty line of output if there is one, and else a gap. */
  blanks: number;
  /** Whatever comes after those is ignored. */
  isOpen: boolean;
}

/** The expected lines read and write `captures` as they are matched. */
export function parseAtr(harness: Harness, captures: Captures): AtrCommand[] {
  const commands: AtrCommand[] = [];
  const known = new Set<string>();
  for (const [index, source] of harness.lines.entries()) {
    const line = index + 1;
    const text = withoutComments(source);
    // The spaces before a comment at the end need not be output.
    const bare = text !== source && source.trimEnd().endsWith('#>') ? text.trimEnd() : text;
    if (bare === '' && source !== '') continue;

    const command = commands.at(-1);
    const unknown = usedNames(text).find((name) => !known.has(name));
    if (unknown)
      throw harness.syntaxError(
        line,
        `no earlier line captures ${unknown}`,
        `capture it from output with <?${unknown}?>`,
      );
    if (/^[$!*] /.test(text)) {
      harness.reading(line, () => pipeline(text.slice(2), captures));
      const prefix = text.charAt(0);
      commands.push({
        line,
        lastLine: line,
        prefix,
        text: text.slice(2),
        expected: [],
        blanks: 0,
        isOpen: false,
      });
    } else if (bare === '<.etc.>' || bare === '<.exit.>') {
      if (command) command.isOpen = true;
      if (bare === '<.exit.>') break;
    } else if (command && !command.isOpen) {
      const names = capturedNames(text);
      if (new Set(names).size < names.length)
        throw harness.syntaxError(line, 'the line captures one name twice');
      for (const name of names) known.add(name);
      command.expected.push(atrExpectedLine(line, source, [...new Set([text, bare])], captures));
      command.blanks = text === '' ? command.blanks + 1 : 0;
    } else if (text !== '') {
      throw harness.syntaxError(
        line,
        command ? 'nothing can be expected after <.etc.>' : 'this line belongs to no command',
        'a comment is written <# so #>',
      );
    }
  }
  for (const { expected, blanks } of commands) expected.length -= blanks;
  return commands;
}
