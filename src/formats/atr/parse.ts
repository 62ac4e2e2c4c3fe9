// Reads an ATR transcript into commands, each with the lines that it must print.
import type { Harness } from '../kit/harness.js';
import { eachIndex, lineList, textLines } from '../kit/line-list.js';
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

/** Expected lines with no comment between them. From the index `from` on, the line is the index plus `offset`. */
interface LineRun {
  from: number;
  offset: number;
}

/** The expected lines read and write `captures` as they are matched. */
export async function parseAtr(harness: Harness, captures: Captures): Promise<AtrCommand[]> {
  const lines = textLines(harness.source);
  const commands: (Omit<AtrCommand, 'expected'> & { count: number; runs: LineRun[] })[] = [];
  const known = new Set<string>();
  await eachIndex(0, lines.length, harness.test.signal, (index) => {
    const line = index + 1;
    const source = lines.at(index) ?? '';
    const { text, bare } = formsOf(source);
    if (bare === '' && source !== '') return true;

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
        count: 0,
        runs: [],
        blanks: 0,
        isOpen: false,
      });
    } else if (bare === '<.etc.>' || bare === '<.exit.>') {
      if (command) command.isOpen = true;
      if (bare === '<.exit.>') return false;
    } else if (command && !command.isOpen) {
      const names = capturedNames(text);
      if (names.length > 1 && new Set(names).size < names.length)
        throw harness.syntaxError(line, 'the line captures one name twice');
      for (const name of names) known.add(name);
      const offset = line - command.count;
      if (command.runs.at(-1)?.offset !== offset) command.runs.push({ from: command.count, offset });
      command.count++;
      command.blanks = text === '' ? command.blanks + 1 : 0;
    } else if (text !== '') {
      throw harness.syntaxError(
        line,
        command ? 'nothing can be expected after <.etc.>' : 'this line belongs to no command',
        'a comment is written <# so #>',
      );
    }
    return true;
  });
  return commands.map(({ count, runs, ...command }) => ({
    ...command,
    expected: lineList(count - command.blanks, (at) => {
      const line = at + (runs.findLast(({ from }) => from <= at)?.offset ?? 0);
      const source = lines.at(line - 1) ?? '';
      const { text, bare } = formsOf(source);
      return atrExpectedLine(line, source, text === bare ? [text] : [text, bare], captures);
    }),
  }));
}

function formsOf(source: string): { text: string; bare: string } {
  const text = withoutComments(source);
  // The spaces before a comment at the end need not be output.
  return { text, bare: text !== source && source.trimEnd().endsWith('#>') ? text.trimEnd() : text };
}
