// Finds the line under a command that gives its exit status: cram's `[N]`, or the `? N` of trycmd and tryscript.
import { shellError } from '../../runtime/exit.js';
import type { LineList } from '../kit/line-list.js';
import { isStatusLine } from './lines.js';
import type { MarkdownCommand } from './parse.js';

const QUESTION = /^\? +(\d+|success|failed|interrupted)\s*$/;
/** A shell gives 128 and the number of the signal. */
const isSignal = (status: number): boolean => status > 128 && status <= 128 + 64;

export interface StatusForm {
  /** trycmd puts the status before the output, and the others after it. */
  isFirst: boolean;
  /** How the real status is written there: as the page has it if that fits, and not at all if it need not be. */
  text?: string;
  /** What follows the page's `?`, if it has such a line. */
  wanted?: string;
  fits?: boolean;
}

/** This tells whether a page was written for trycmd, which has its own way to write a status and a last newline. */
export function isForTrycmd(commands: MarkdownCommand[]): boolean {
  return commands.some(
    ({ block, output }) =>
      block.language === 'trycmd' ||
      (output.length > 1 && QUESTION.test(output[0] ?? '')) ||
      output[0] === '? failed' ||
      output.some((text) => text.includes('[EXE]')),
  );
}

/** This chooses the form for one command. A `? 3` that the command printed in that very place is output. */
export function statusForm(
  { output }: MarkdownCommand,
  printed: LineList,
  status: number,
  isTrycmd: boolean,
): StatusForm {
  let end = printed.length - 1;
  while (end > 0 && printed.at(end) === '') end--;
  const places = [
    { isFirst: true, text: output[0] ?? '', actual: printed.at(0) },
    {
      isFirst: false,
      text: output.length > 1 ? (output.at(-1) ?? '') : '',
      actual: printed.at(Math.max(0, end)),
    },
  ].filter(({ text }) => QUESTION.test(text));
  const hasBrackets = isStatusLine(output.at(-1) ?? '');
  const place =
    places.find(({ text, actual }) => text !== actual) ??
    (status === 0 || hasBrackets ? undefined : places.at(-1));
  if (!place) {
    const isFirst = isTrycmd && !hasBrackets;
    return { isFirst, text: status === 0 ? undefined : isFirst ? `? ${status}` : `[${status}]` };
  }
  const { isFirst, text } = place;
  const wanted = text.slice(1).trim();
  const fits = statusFits(wanted, status);
  return { isFirst, wanted, fits, text: fits ? text : isFirst && status === 0 ? undefined : `? ${status}` };
}

function statusFits(wanted: string, status: number): boolean {
  if (wanted === 'interrupted') return isSignal(status);
  if (wanted === 'failed') return status !== 0 && !isSignal(status) && !shellError({ code: status });
  return status === (wanted === 'success' ? 0 : Number(wanted));
}

/** This words a status that does not fit what follows the page's `?`. */
export function wrongStatus(wanted: string, status: number): string {
  const start = `the command exited with status ${status}`;
  if (wanted === 'interrupted') return `${start}, but "? interrupted" expects a signal to end it`;
  if (wanted !== 'failed') return `${start}, not ${wanted === 'success' ? 0 : wanted}`;
  return status === 0
    ? `${start}, but "? failed" expects it to fail`
    : `${start}, which a shell gives for a program that ${shellError({ code: status }) ?? 'died of a signal'}; "? failed" does not accept that`;
}
