// Turns output of any size into a box that keeps its head and its tail.
import type { Log } from '../results/log.js';
import type { Box } from '../util/box.js';
import { EMPTY, LF, toText } from '../util/bytes.js';
import { Deferred } from '../util/deferred.js';
import { clipLines, plural, shorten } from '../util/text.js';
import type { CapturedOutput } from './job.js';

const EDGE_BYTES = 8 * 1024;
const EDGE_LINES = 50;
const MAX_COLUMNS = 2000;

/** `note` ends the footer. */
export function outputBox(title: string, output: Buffer, note?: string): Deferred<Box> {
  return Deferred.of([output], ([bytes]): Box => {
    if (bytes.length === 0) return { kind: 'note', title: `${title} is empty`, text: '' };
    const complete = bytes.at(-1) === LF;
    const footer = [!complete && 'no final newline', note].filter(Boolean).join('; ') || undefined;
    return { kind: 'output', title, text: excerpt(complete ? bytes.subarray(0, -1) : bytes), footer };
  });
}

/** A box for each stream that has output. `note` goes under the last. */
export function outputBoxes(output: CapturedOutput, note?: string): Deferred<Box>[] {
  const { stdout, stderr, tty = EMPTY, screen } = output;
  if (screen) return [...screen];
  const streams = Object.entries({ stdout, stderr, ttyout: tty }).filter(([, bytes]) => bytes.length > 0);
  return streams.map(([name, bytes], at) =>
    outputBox(name, bytes, at === streams.length - 1 ? note : undefined),
  );
}

export function logOutput(log: Log, output: CapturedOutput): void {
  const boxes = outputBoxes(output, output.exitText);
  if (output.exitText && boxes.length === 0) log.note(`no output; ${output.exitText}`);
  for (const box of boxes) log.box(box);
  if (output.exitText && output.screen) log.note(output.exitText);
}

function excerpt(bytes: Buffer): string {
  if (bytes.length <= 2 * EDGE_BYTES) {
    const text = toText(bytes);
    return text.length <= 2 * EDGE_LINES ? text : clipLines(text, EDGE_LINES, EDGE_LINES);
  }
  const head = wholeLines(toText(bytes.subarray(0, EDGE_BYTES)).split('\n'));
  const tailLines = toText(bytes.subarray(-EDGE_BYTES)).split('\n').reverse();
  const tail =
    tailLines.length > 1 ? wholeLines(tailLines).reverse() : [`…${tailLines.join('').slice(-MAX_COLUMNS)}`];
  return [...head, `… the middle of ${plural(bytes.length, 'byte')} left out …`, ...tail].join('\n');
}

/** Drops the last line, which the cut went through, unless it is the only one. */
function wholeLines(lines: string[]): string[] {
  return lines
    .slice(0, Math.max(1, Math.min(lines.length - 1, EDGE_LINES)))
    .map((line) => shorten(line, MAX_COLUMNS));
}
