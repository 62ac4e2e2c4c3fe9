// Finds the parts of a terminal's text that only echo what was typed, and so are no answer of the program's.
import { LF } from '../../util/bytes.js';
import type { Span } from '../../util/secrets.js';
import type { JobTerminal, Typing } from '../job.js';

/** The echo of a control key depends on the terminal's settings, so only the text between such keys is looked for. */
const PRINTABLE = /[\t\n -~\x80-\xff]+/g;
/** This much output may come between a key and its echo. It is what the kernel holds for a terminal. */
const MAX_DISTANCE = 68 * 1024;

export interface Echo {
  span: Span;
  typing: Typing;
}

/** Returns the echo that contains the whole of a span of the terminal's text, if there is one. */
export function echoAround([start, end]: Span, { text, typings }: JobTerminal): Echo | undefined {
  const last = typings.findLastIndex(({ offset }) => offset <= start);
  // Keys that are typed in quick succession may all come before the first echo.
  let first = last;
  while (first > 0 && typings[first - 1]?.offset === typings[last]?.offset) first--;
  const echoes = echoesOf(typings.slice(Math.max(0, first - 1), last + 1), text.bytes);
  return echoes.find(({ span }) => span[0] <= start && start < end && end <= span[1]);
}

function echoesOf(typings: readonly Typing[], text: Buffer): Echo[] {
  const echoes: Echo[] = [];
  let at = 0;
  for (const typing of typings.filter((each) => each.echoer === 'terminal' || isEchoedByEditor(each, text))) {
    at = Math.max(at, typing.offset);
    for (const run of typing.keys.toString('latin1').replaceAll('\r', '\n').match(PRINTABLE) ?? []) {
      // The program may answer one line before the next is echoed.
      for (const line of run.split(/(?<=\n)/)) {
        const distance = text.subarray(at, at + MAX_DISTANCE + line.length).indexOf(line, 0, 'latin1');
        if (distance < 0) continue;
        const [start, previous] = [at + distance, echoes.at(-1)];
        at = start + line.length;
        if (previous?.span[1] === start) echoes.splice(-1, 1, { span: [previous.span[0], at], typing });
        else echoes.push({ span: [start, at], typing });
      }
    }
  }
  return echoes;
}

/** A line editor, as in a shell or a REPL, turns the terminal's echo off and puts the line after its prompt itself. */
function isEchoedByEditor({ keys, offset, echoer }: Typing, text: Buffer): boolean {
  const line = /^([ -~\x80-\xff]+)[\r\n]$/.exec(keys.toString('latin1'))?.[1];
  if (echoer !== 'program' || !line || offset === 0 || text[offset - 1] === LF) return false;
  return text.toString('latin1', offset, offset + line.length + 1) === `${line}\n`;
}
