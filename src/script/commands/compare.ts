// Checks that compare two files byte for byte, and that accept new output under `update`.
import { comparisonHints, differingLine, diffEvidence } from '../../match/explain.js';
import { compute } from '../../match/worker-pool.js';
import type { CheckResult } from '../../runtime/job.js';
import { outputBox } from '../../runtime/output.js';
import type { Proposal } from '../../runtime/updates.js';
import type { DiffSide } from '../../util/box.js';
import { countNewlines } from '../../util/bytes.js';
import type { Diagnostic } from '../../util/diagnostic.js';
import { TestError, UsageError } from '../../util/errors.js';
import type { ScriptCommand, ScriptState, VetContext } from '../command.js';
import type { SectionFile } from '../sections.js';
import { isStreamName } from '../streams.js';
import { readFileOrStream, readNamedFile, takeFlags } from './operands.js';

const DETAIL = ['`actual` may be `stdout`, `stderr` or `ttyout`. `-q` leaves the diff out of the report.'];

interface Side {
  name: string;
  /** As read. */
  raw: Buffer;
  /** As compared. */
  data: Buffer;
}

interface Sides {
  actual: Side;
  expected: Side;
  quiet: boolean;
}

/** What every comparison of two files shares. */
export const COMPARISON = {
  usage: '[-q] actual expected',
  arity: [2, 3] as [number, number],
  role: 'checks',
  vet: parseOperands,
} as const;

export const cmp: ScriptCommand = {
  ...COMPARISON,
  summary: 'check that two files are the same',
  detail: [...DETAIL, 'Under `update`, a differing section named as `expected` is rewritten.'],
  async run(state, args) {
    const sides = await readSides(state, args);
    return sides.actual.data.equals(sides.expected.data) ? same(sides) : differs(state, sides);
  },
};

export const cmpenv: ScriptCommand = {
  ...COMPARISON,
  summary: 'check that two files are the same once variables are expanded',
  detail: [...DETAIL, 'Variables are expanded in `expected`, and in the `script` dialect in `actual` too.'],
  async run(state, args) {
    const sides = await readSides(state, args);
    const { actual, expected } = sides;
    for (const side of state.dialect.cmpenvExpands === 'both' ? [actual, expected] : [expected]) {
      side.data = await compute('expand', [side.raw, state.test.env.entries()], state.test.signal);
    }
    if (actual.data.equals(expected.data)) return same(sides);
    return differs(state, sides, { refusal: 'it would replace the variables that cmpenv expands' });
  },
};

function parseOperands(
  args: string[],
  { dialect, warn }: Omit<VetContext, 'expect'>,
): { quiet: boolean; first: string; second: string } {
  const quiet = args.length === 3 && takeFlags(args, '-q').size > 0;
  const [first = '', second = ''] = args;
  if (args.length !== 2) throw new UsageError(`unexpected ${first}`, first);
  if (first === second) {
    const itself: Diagnostic = {
      code: 'cannot-fail',
      message: `${first} is compared with itself`,
      fields: { argument: first },
    };
    if (dialect.selfComparison === 'fails') throw TestError.from(itself);
    // The first is then the stream, and the second a file of that name.
    if (!isStreamName(first)) warn(itself);
  }
  return { quiet, first, second };
}

export async function readSides(state: ScriptState, args: string[]): Promise<Sides> {
  const warn = (warning: Diagnostic): void => state.test.warn(warning);
  const { quiet, first, second } = parseOperands(args, { dialect: state.dialect, warn });
  const side = (name: string, raw: Buffer): Side => ({ name, raw, data: raw });
  return {
    quiet,
    actual: side(first, await readFileOrStream(state, first)),
    expected: side(second, await readNamedFile(state, second, () => adviceOnExpected(state, first, second))),
  };
}

function adviceOnExpected(state: ScriptState, first: string, second: string): string | undefined {
  if (state.streams.named(second))
    return state.streams.named(first)
      ? undefined
      : `${second} must be the first of the two, and ${first} the second`;
  if (!state.streams.named(first) || state.sections.isSection(state.test.resolve(second))) return undefined;
  return `the second word is a file: add a section \`-- ${second} --\`, which update fills in if it is empty`;
}

function originOf(state: ScriptState, { name, raw }: Side): SectionFile | undefined {
  return state.sections.originOf(state.test.resolve(name), raw);
}

export function same({ actual, expected, quiet }: Sides): CheckResult {
  const message = `${actual.name} and ${expected.name} do not differ`;
  return {
    passed: true,
    explain: () => ({
      code: 'unexpected-success',
      message,
      evidence: quiet ? [] : [outputBox(actual.name, actual.data)],
    }),
  };
}

interface DifferenceOptions {
  /** Says how they differ, in place of a diff. */
  reword?: (diagnostic: Diagnostic) => Diagnostic;
  /** Why `update` cannot accept the actual text. */
  refusal?: string;
}

/** Undefined if `update` accepts the actual text. */
export function differs(
  state: ScriptState,
  sides: Sides,
  { reword, refusal }: DifferenceOptions = {},
): CheckResult | undefined {
  const { actual, expected, quiet } = sides;
  const { updates } = state.test;
  const proposal = refusal ?? proposalFor(state, sides);
  // Many comparisons are not of expected text at all, so only someone who asks for an update is told why not.
  const complete =
    typeof proposal === 'string' && !updates.isAccepting
      ? (why: Diagnostic) => why
      : updates.propose(proposal);
  if (!complete) return undefined;
  return {
    passed: false,
    async explain() {
      const why = await explainDifference(state, actual, expected, quiet || reword !== undefined);
      if (!reword) return complete(why);
      return complete({
        ...reword(why),
        expectedLine: undefined,
        evidence: quiet ? [] : [outputBox(actual.name, actual.data)],
      });
    },
  };
}

function proposalFor(state: ScriptState, { actual, expected }: Sides): Proposal | string {
  if (!state.sections.isSection(state.test.resolve(expected.name)))
    return `${expected.name} is not a section of the archive; the expected file comes second`;
  const origin = originOf(state, expected);
  if (!origin) return `the script has changed ${expected.name}`;
  return {
    text: actual.data,
    change: () => state.sections.changeFor(origin, actual.data),
    workDirAdvice: 'use cmpenv and $WORK',
  };
}

async function explainDifference(
  state: ScriptState,
  actual: Side,
  expected: Side,
  quiet: boolean,
): Promise<Diagnostic> {
  const why: Diagnostic = {
    code: 'mismatch',
    message: `${actual.name} and ${expected.name} differ`,
    fields: { actual: actual.name, expected: expected.name },
    hints: comparisonHints(expected.data, actual.data, state.test.env.get),
  };
  const placed = originOf(state, expected) || isStreamName(actual.name) ? expected : actual;
  const origin = originOf(state, placed);
  if (origin) {
    const { line, data } = origin.section;
    // Extra output has no line of its own in the section, so it is placed on the last.
    why.expectedLine = line + Math.min(await differingLine(expected.data, actual.data), countNewlines(data));
  }
  if (quiet) return why;
  const labelled = (side: Side): DiffSide =>
    side === placed && why.expectedLine
      ? { name: side.name, file: state.test.file, line: why.expectedLine }
      : { name: side.name };
  const sides = { expected: labelled(expected), actual: labelled(actual) };
  return { ...why, evidence: [await diffEvidence(sides, expected.data, actual.data)] };
}
