// Turns output of any size into a box that keeps its head and its tail.
import type { Box } from '../results/types.js';
import type { JobResult } from '../script/command.js';
import type { ScriptState } from '../script/state.js';
import { LF, toText } from '../util/bytes.js';
import { clipLines, plural, shorten } from '../util/text.js';

const EDGE_BYTES = 8 * 1024;
const EDGE_LINES = 50;
const MAX_COLUMNS = 2000;

export function outputBox(state: ScriptState, title: string, output: Buffer): Box {
  if (output.length === 0) return { kind: 'note', title: `${title} is empty`, text: '' };
  const bytes = state.log.settings.redactor.bytes(output);
  const complete = bytes.at(-1) === LF;
  const text = excerpt(complete ? bytes.subarray(0, -1) : bytes);
  return { kind: 'output', title, text, footer: complete ? undefined : 'no final newline' };
}

/** A box for each stream that has output. */
export function outputBoxes(
  state: ScriptState,
  streams: Pick<JobResult, 'stdout' | 'stderr' | 'tty'>,
): Box[] {
  const boxes: Box[] = [];
  if (streams.stdout.length > 0) boxes.push(outputBox(state, 'stdout', streams.stdout));
  if (streams.stderr.length > 0) boxes.push(outputBox(state, 'stderr', streams.stderr));
  if (streams.tty?.length) boxes.push(outputBox(state, 'ttyout', streams.tty));
  return boxes;
}

export function logOutput(
  state: ScriptState,
  result: Pick<JobResult, 'stdout' | 'stderr' | 'tty' | 'exitText'>,
): void {
  const boxes = outputBoxes(state, result);
  const last = boxes.at(-1);
  if (result.exitText && last)
    last.footer = last.footer ? `${last.footer}; ${result.exitText}` : result.exitText;
  else if (result.exitText) state.log.note(`no output; ${result.exitText}`);
  for (const box of boxes) state.log.box(box);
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
