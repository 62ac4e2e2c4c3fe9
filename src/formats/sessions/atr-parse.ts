// Reads an ATR transcript into commands, each with the lines that it must print.
import { ScriptError } from '../../script/errors.js';
import {
  atrExpectation,
  capturedNames,
  type Captures,
  pipeline,
  usedNames,
  withoutComments,
} from './atr-lines.js';
import type { Exchange, Transcript } from './transcript.js';

export interface Command extends Exchange {
  /** `$`, `!` or `*`. */
  prefix: string;
  text: string;
  /** How many blank lines follow `expected`. Each is an empty line of output if there is one, and else a gap. */
  blanks: number;
  /** Whatever comes after those is ignored. */
  isOpen: boolean;
}

/** The expectations read and write `captures` as they are matched. */
export function parseAtr(transcript: Transcript, captures: Captures): Command[] {
  const commands: Command[] = [];
  const known = new Set<string>();
  const { lines } = transcript;
  for (const [index, source] of (lines.at(-1) === '' ? lines.slice(0, -1) : lines).entries()) {
    const line = index + 1;
    const refuse = (message: string, ...hints: string[]): never =>
      transcript.refuse(line, new ScriptError(message, { hints }));
    const text = withoutComments(source);
    // The spaces before a comment at the end need not be output.
    const bare = text !== source && source.trimEnd().endsWith('#>') ? text.trimEnd() : text;
    if (bare === '' && source !== '') continue;

    const command = commands.at(-1);
    const unknown = usedNames(text).find((name) => !known.has(name));
    if (unknown) refuse(`no earlier line captures ${unknown}`, `capture it from output with <?${unknown}?>`);
    if (/^[$!*] /.test(text)) {
      try {
        pipeline(text.slice(2), captures);
      } catch (error) {
        transcript.refuse(line, error as Error);
      }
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
      if (new Set(names).size < names.length) refuse('the line captures one name twice');
      for (const name of names) known.add(name);
      command.expected.push(atrExpectation(line, source, [...new Set([text, bare])], captures));
      command.blanks = text === '' ? command.blanks + 1 : 0;
    } else if (text !== '') {
      refuse(
        command ? 'nothing can be expected after <.etc.>' : 'this line belongs to no command',
        'a comment is written <# so #>',
      );
    }
  }
  for (const { expected, blanks } of commands) expected.length -= blanks;
  return commands;
}
