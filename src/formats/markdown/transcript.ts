// Splits the lines of a block into commands and their output.
import { HereDocuments } from './here-document.js';

export interface ShownCommand {
  /** The command's first line, and its last. */
  line: number;
  lastLine: number;
  script: string;
  /** The lines from `lastLine + 1` on, without the empty ones at the end. */
  output: string[];
  /** How many those are. Each is an empty line of output if there is one, and else a gap. */
  blanks: number;
  /** It starts a here-document that nothing in its block ends. */
  isUnfinished?: boolean;
}

/** Editors remove the space after a prompt that stands alone. */
const PROMPT = /^\$(?: |$)/;
const CONTINUATION = /^>(?: |$)/;
/** An odd number of backslashes. */
const CONTINUED = /(?<!\\)\\(?:\\\\)*$/;

/** This reads lines of which the first has the number `firstLine`. It passes over any before the first prompt. */
export function readTranscript(lines: string[], firstLine: number): ShownCommand[] {
  const commands: ShownCommand[] = [];
  for (let at = 0; at < lines.length;) {
    const text = lines[at] ?? '';
    if (!PROMPT.test(text)) {
      commands.at(-1)?.output.push(text);
      at++;
      continue;
    }
    const prompted = promptedLines(lines, at);
    const script = prompted.some((part) => part.includes('<<')) ? typedLines(lines, at, prompted) : prompted;
    const { length } = script ?? prompted;
    commands.push({
      line: firstLine + at,
      lastLine: firstLine + at + length - 1,
      script: (script ?? prompted).join('\n'),
      output: [],
      blanks: 0,
      isUnfinished: !script,
    });
    at += length;
  }
  for (const command of commands) {
    const length = command.output.findLastIndex((text) => text !== '') + 1;
    command.blanks = command.output.splice(length).length;
  }
  return commands;
}

/** The command at `start`, as far as `> ` and backslashes continue it. */
function promptedLines(lines: string[], start: number): string[] {
  const script = [(lines[start] ?? '').replace(PROMPT, '')];
  for (let text; (text = lines[start + script.length]) !== undefined && !PROMPT.test(text);) {
    if (!CONTINUATION.test(text) && !CONTINUED.test(script.at(-1) ?? '')) break;
    script.push(text.replace(CONTINUATION, ''));
  }
  return script;
}

/** The command with a here-document that is shown as it is typed, with no prompts. Undefined if that has no end. */
function typedLines(lines: string[], start: number, prompted: string[]): string[] | undefined {
  const whole = new HereDocuments();
  // From here on, a "> " is the document's own text.
  let plainFrom = 0;
  for (const [at, text] of prompted.entries()) {
    if (!whole.isInside) plainFrom = at + 1;
    whole.read(text);
  }
  if (!whole.isInside) return prompted;

  const script = prompted.slice(0, plainFrom);
  const reader = new HereDocuments();
  for (const text of script) reader.read(text);
  while (reader.isOpen) {
    const text = lines[start + script.length];
    if (text === undefined || (reader.isInside && startsDocument(text, reader.word))) return undefined;
    reader.read(text);
    script.push(text);
  }
  return script;
}

/** No document can quote a command whose own document ends in the same word, so the next such word is that command's. */
function startsDocument(text: string, word: string | undefined): boolean {
  if (!PROMPT.test(text)) return false;
  const inner = new HereDocuments();
  inner.read(text);
  return inner.word === word;
}
