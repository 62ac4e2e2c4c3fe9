// What the formats of cases share in judging a run: how it ended, JSON values, and accepting new lines.
import type { Explanation } from '../../results/types.js';
import { outputBoxes } from '../../script/excerpt.js';
import { compareJson, type JsonDifference } from '../../script/json.js';
import { offload } from '../../script/offload.js';
import { toBytes, toText } from '../../txtar/bytes.js';
import type { Harness, Ran } from '../harness.js';

/** Up to this size, JSON is compared on the shared thread. */
const INLINE_BYTES = 256 * 1024;

/** Puts `lines` in the place of `count` lines of the test's file, from `line`. */
export interface Edit {
  line: number;
  count: number;
  lines: string[];
}

export interface Mismatch {
  line: number;
  why: Explanation;
}

export function linesOf(text: string): string[] {
  return text === '' ? [] : text.replace(/\n$/, '').split('\n');
}

/** A failure that says how the command ended, and then `rest`. */
export function wrongEnd({ state }: Harness, ran: Ran, rest = ''): Explanation {
  const { code, signal } = ran.exit;
  const how = signal ? `died of ${signal}` : `exited with status ${String(code)}`;
  // The cause is most often on stderr, so that comes first.
  return { message: `the command ${how}${rest}`, evidence: outputBoxes(state, ran).reverse() };
}

export function textDifference(
  harness: Harness,
  expected: string[],
  actual: string[],
  ...names: [expected: string, actual: string]
): Promise<Pick<Explanation, 'evidence' | 'hints'>> {
  const join = (lines: string[]): Buffer => toBytes(lines.map((line) => `${line}\n`).join(''));
  return harness.difference(join(expected), join(actual), ...names);
}

export async function jsonDifference(
  { state }: Harness,
  actual: string,
  expected: string,
): Promise<JsonDifference> {
  const compare = async (a: Buffer, b: Buffer): Promise<JsonDifference> =>
    a.length + b.length <= INLINE_BYTES ? compareJson(a, b) : offload('compareJson', [a, b], state.signal);
  const sides = [toBytes(actual), toBytes(expected)] as const;
  const found = await compare(...sides);
  // The message quotes values cut short, and part of a secret would not be recognised later.
  const hasSecret = found && sides.some((side) => state.log.settings.redactor.bytes(side) !== side);
  return hasSecret ? { ...found, message: 'the details are hidden, as the text holds a secret' } : found;
}

/** Collects the edits of one run, whose lines are all those of the file as it was read. */
export class Reviser {
  private readonly edits: Edit[] = [];

  constructor(private readonly harness: Harness) {}

  /** Makes the edit under `update`, and otherwise fails. True if it was made. */
  acceptOrFail(mismatches: Mismatch[], edit: Edit | undefined): boolean {
    const { harness } = this;
    const updatable = edit && harness.canStore(toBytes(edit.lines.join('\n'))) ? true : undefined;
    if (!edit || !updatable || !harness.state.update) {
      for (const { line, why } of mismatches) harness.fail(line, { ...why, updatable });
      return false;
    }
    this.edits.push(edit);
    let lines = linesOf(toText(harness.source));
    for (const { line, count, lines: fresh } of this.edits.toSorted((a, b) => b.line - a.line))
      lines = [...lines.slice(0, line - 1), ...fresh, ...lines.slice(line - 1 + count)];
    harness.revise(toBytes(`${lines.join('\n')}\n`));
    return true;
  }
}
