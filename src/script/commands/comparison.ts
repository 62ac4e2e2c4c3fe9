// What every comparison of two files shares: its operands, `normalize`, its failure, and its proposal for `update`.
import { comparisonHints, differingLine, diffEvidence } from '../../match/explain.js';
import { normalizeOutput } from '../../match/normalize.js';
import { rewrite } from '../../match/rewrite.js';
import type { CheckResult } from '../../runtime/job.js';
import { outputBox } from '../../runtime/output.js';
import type { Proposal } from '../../runtime/updates.js';
import { lostSectionRefusal } from '../../txtar/near-marker.js';
import type { Awaitable } from '../../util/awaitable.js';
import type { DiffSide } from '../../util/box.js';
import { countNewlines, replaceBytes } from '../../util/bytes.js';
import type { Diagnostic } from '../../util/diagnostic.js';
import { TestError, UsageError } from '../../util/errors.js';
import type { PlainCommand, ScriptCommand, ScriptState, VetContext } from '../command.js';
import type { SectionFile } from '../sections.js';
import { isStreamName } from '../streams.js';
import type { Expect } from '../syntax/statement.js';
import { readFileOrStream, readNamedFile } from './operands.js';

export interface Side {
  name: string;
  /** As read. */
  raw: Buffer;
  /** As compared. */
  data: Buffer;
}

export interface Sides {
  actual: Side;
  expected: Side;
  flags: ReadonlySet<string>;
  /** Variables have been expanded in `expected`. */
  isTemplate?: boolean;
}

/** How two sides differ. */
export interface Difference {
  /** What to show, and for `update` to store, in place of the actual text. */
  actual?: Buffer;
  /** Says how they differ, in place of a diff. */
  reword?: (diagnostic: Diagnostic) => Diagnostic;
  /** Why `update` cannot accept the actual text. */
  refusal?: string;
  /** They cannot be compared at all, which no prefix accepts. */
  error?: TestError;
}

interface ComparisonKind extends Pick<PlainCommand, 'summary'> {
  /** Besides `-q`. */
  flags?: string[];
  /** Which sides have their variables expanded. */
  expands?(state: ScriptState, flags: ReadonlySet<string>): 'second' | 'both' | undefined;
  /** Undefined if they are the same. By default they are compared byte for byte. */
  differ?(sides: Sides, state: ScriptState, expect: Expect): Promise<Difference | undefined>;
}

export function comparison(kind: ComparisonKind): ScriptCommand {
  const known = ['-q', ...(kind.flags ?? [])];
  return {
    usage: `${known.map((flag) => `[${flag}]`).join(' ')} actual expected`,
    summary: kind.summary,
    arity: [2, 2 + known.length],
    role: 'checks',
    vet: (args, context) => parseOperands(args, known, context),
    async run(state, args, expect) {
      const { test } = state;
      const differ = (sides: Sides): Awaitable<Difference | undefined> =>
        kind.differ
          ? kind.differ(sides, state, expect)
          : sides.actual.data.equals(sides.expected.data)
            ? undefined
            : {};
      let sides = await readSides(state, args, known);
      const expands = kind.expands?.(state, sides.flags);
      if (expands) {
        sides.isTemplate = true;
        for (const side of expands === 'both' ? [sides.actual, sides.expected] : [sides.expected])
          side.data = await rewrite('expand', [side.raw, test.env.entries()], test);
      }
      let difference = await differ(sides);
      // Output that is right as it is passes, whatever the rules would make of it.
      if (difference && state.settings.normalize.length > 0)
        difference = await differ((sides = await normalized(state, sides)));
      if (difference?.error) throw difference.error;
      const { soundness } = test.updates;
      if (state.sections.isSection(test.resolve(sides.expected.name)))
        soundness.noteExpected(sides.expected.raw);
      if (!difference) soundness.noteChecked(sides.actual.raw);
      if (!difference) return same(sides);
      const actual = { ...sides.actual, data: difference.actual ?? sides.actual.data };
      return differs(state, { ...sides, actual }, difference);
    },
  };
}

function parseOperands(
  args: string[],
  known: string[],
  { dialect, warn }: Omit<VetContext, 'expect'>,
): { flags: Set<string>; first: string; second: string } {
  const [first = '', second = ''] = args.slice(-2);
  const flags = new Set(args.slice(0, -2));
  for (const flag of flags) if (!known.includes(flag)) throw new UsageError(`unexpected ${flag}`, flag);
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
  return { flags, first, second };
}

async function readSides(state: ScriptState, args: string[], known: string[]): Promise<Sides> {
  const warn = (warning: Diagnostic): void => state.test.warn(warning);
  const { flags, first, second } = parseOperands(args, known, { dialect: state.dialect, warn });
  const side = (name: string, raw: Buffer): Side => ({ name, raw, data: raw });
  return {
    flags,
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

/** A section is what the user wrote. Any other file is output too, as in a comparison of two runs. */
async function normalized(state: ScriptState, sides: Sides): Promise<Sides> {
  const { test, settings } = state;
  const { actual, expected, isTemplate } = sides;
  const apply = async (side: Side, rules = settings.normalize): Promise<Side> => ({
    ...side,
    data: await normalizeOutput(side.data, rules, test),
  });
  const isWritten = originOf(state, expected) !== undefined;
  return {
    ...sides,
    actual: await apply(actual),
    expected: !isWritten ? await apply(expected) : isTemplate ? await apply(expected, []) : expected,
  };
}

function same({ actual, expected, flags }: Sides): CheckResult {
  const message = `${actual.name} and ${expected.name} do not differ`;
  return {
    passed: true,
    explain: () => ({
      code: 'unexpected-success',
      message,
      evidence: flags.has('-q') ? [] : [outputBox(actual.name, actual.data)],
    }),
  };
}

/** Undefined if `update` accepts the actual text. */
async function differs(
  state: ScriptState,
  sides: Sides,
  { reword, refusal }: Difference,
): Promise<CheckResult | undefined> {
  const { actual, expected, flags } = sides;
  const quiet = flags.has('-q');
  const { updates } = state.test;
  const proposal = refusal ?? (await proposalFor(state, sides));
  // Many comparisons are not of expected text at all, so only someone who asks for an update is told why not.
  const complete =
    typeof proposal === 'string' && !updates.isRequested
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

async function proposalFor(
  state: ScriptState,
  { actual, expected, isTemplate }: Sides,
): Promise<Proposal | string> {
  const { test, sections, settings } = state;
  if (!sections.isSection(test.resolve(expected.name)))
    return `${expected.name} is not a section of the archive; the expected file comes second`;
  const origin = originOf(state, expected);
  if (!origin) return `the script has changed ${expected.name}`;
  let text = actual.data;
  if (isTemplate) {
    // Normalizing has written the directory as a variable already.
    const output = settings.normalize.length > 0 ? replaceBytes(text, '$WORK', test.workDir) : text;
    text = await rewrite('toTemplate', [expected.raw, output, test.env.entries()], test);
  }
  return (
    lostSectionRefusal(origin.section.data, text) ?? {
      text,
      old: expected.raw,
      change: () => sections.changeFor(origin, text),
      pathAdvice: isTemplate
        ? 'txtest.yaml gives tests its folder as $TXTEST_ROOT, and a normalize rule can hide any other'
        : 'use cmpenv, or match -env',
    }
  );
}

function originOf(state: ScriptState, { name, raw }: Side): SectionFile | undefined {
  return state.sections.originOf(state.test.resolve(name), raw);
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
