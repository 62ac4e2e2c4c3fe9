// Checks that compare two files byte for byte, and that accept new output under `update`.
import { compute } from '../../match/worker-pool.js';
import type { Explanation } from '../../results/types.js';
import { comparisonHints, diffEvidence } from '../../runtime/mismatch.js';
import { outputBox } from '../../runtime/output.js';
import { countNewlines } from '../../util/bytes.js';
import { TestError, UsageError } from '../../util/errors.js';
import type { CheckResult, ScriptCommand, VetContext } from '../command.js';
import type { SectionFile } from '../sections.js';
import type { ScriptState } from '../state.js';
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
    return sides.actual.data.equals(sides.expected.data) ? passing(state, sides) : differs(state, sides);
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
      side.data = await compute('expand', [side.raw, state.env.entries()], state.signal);
    }
    if (actual.data.equals(expected.data)) return passing(state, sides);
    return differs(state, sides, { obstacle: 'it would replace the variables that cmpenv expands' });
  },
};

function parseOperands(
  args: string[],
  { dialect, warn }: Omit<VetContext, 'expect'>,
): { quiet: boolean; first: string; second: string } {
  const quiet = args.length === 3 && takeFlags(args, '-q').size > 0;
  const [first = '', second = ''] = args;
  if (args.length !== 2) throw new UsageError(`unexpected ${first}`);
  if (first === second) {
    const message = `${first} is compared with itself`;
    if (dialect.selfComparison === 'fails') throw new TestError(message);
    // The first is then the stream, and the second a file of that name.
    if (!['stdout', 'stderr', 'ttyout'].includes(first)) warn(message);
  }
  return { quiet, first, second };
}

export async function readSides(state: ScriptState, args: string[]): Promise<Sides> {
  const warn = (message: string): void => state.warn(message);
  const { quiet, first, second } = parseOperands(args, { dialect: state.dialect, warn });
  const side = (name: string, raw: Buffer): Side => ({ name, raw, data: raw });
  return {
    quiet,
    actual: side(first, await readFileOrStream(state, first)),
    expected: side(second, await readNamedFile(state, second, () => adviceOnExpected(state, first, second))),
  };
}

function adviceOnExpected(state: ScriptState, first: string, second: string): string | undefined {
  if (state.stream(second))
    return state.stream(first)
      ? undefined
      : `${second} must be the first of the two, and ${first} the second`;
  if (!state.stream(first) || state.sections.isSection(state.tidyPath(second))) return undefined;
  return `the second word is a file: add a section \`-- ${second} --\`, which update fills in if it is empty`;
}

export function passing(state: ScriptState, { actual, expected, quiet }: Sides): CheckResult {
  const message = `${actual.name} and ${expected.name} do not differ`;
  return {
    passed: true,
    explain: () => ({ message, evidence: quiet ? [] : [outputBox(state, actual.name, actual.data)] }),
  };
}

/** Undefined if `update` accepts the actual text. `where` replaces the diff's own account of the place. */
export function differs(
  state: ScriptState,
  sides: Sides,
  { where, obstacle = obstacleToUpdate(state, sides) }: { where?: string; obstacle?: string } = {},
): CheckResult | undefined {
  const { actual, expected, quiet } = sides;
  const origin = originOf(state, expected);
  if (state.update && origin && !obstacle) {
    state.sections.accept(origin, actual.data);
    return undefined;
  }
  const { update } = state;
  return {
    passed: false,
    explain: async () => {
      const why = await explainDifference(state, actual, expected, quiet || where !== undefined);
      if (where)
        Object.assign(why, {
          message: `${why.message} ${where}`,
          expectedLine: undefined,
          evidence: quiet ? [] : [outputBox(state, actual.name, actual.data)],
        });
      if (obstacle && update) why.hints?.push(`update cannot accept this output: ${obstacle}`);
      return { ...why, updatable: !obstacle || undefined };
    },
  };
}

function originOf(state: ScriptState, { name, raw }: Side): SectionFile | undefined {
  return state.sections.originOf(state.tidyPath(name), raw);
}

function obstacleToUpdate(state: ScriptState, { actual, expected }: Sides): string | undefined {
  if (!state.sections.isSection(state.tidyPath(expected.name))) {
    return `${expected.name} is not a section of the archive; the expected file comes second`;
  }
  if (!originOf(state, expected)) return `the script has changed ${expected.name}`;
  if (state.log.settings.redactor.bytes(actual.data) !== actual.data) return 'it holds a secret';
  if (actual.data.includes(state.workDir))
    return 'it names the work directory, which changes on every run; use cmpenv and $WORK';
  return undefined;
}

async function explainDifference(
  state: ScriptState,
  actual: Side,
  expected: Side,
  quiet: boolean,
): Promise<Explanation> {
  const { firstDifference } = await import('../../match/diff.js');
  const why: Explanation = {
    message: `${actual.name} and ${expected.name} differ`,
    hints: comparisonHints(state, expected.data, actual.data),
  };
  const placed = originOf(state, expected) || state.stream(actual.name) ? expected : actual;
  const origin = originOf(state, placed);
  if (origin) {
    const { line, data } = origin.section;
    const equalLines = countNewlines(expected.data, 0, firstDifference(expected.data, actual.data));
    // Extra output has no line of its own in the section, so it is placed on the last.
    why.expectedLine = line + Math.min(equalLines + 1, countNewlines(data));
  }
  if (quiet) return why;
  const labelled = (side: Side): [Buffer, string] => [
    side.data,
    side === placed && why.expectedLine ? `${side.name}, ${state.file}:${why.expectedLine}` : side.name,
  ];
  const { evidence, hints } = await diffEvidence(state, labelled(expected), labelled(actual));
  return { ...why, evidence, hints: [...(why.hints ?? []), ...hints] };
}
