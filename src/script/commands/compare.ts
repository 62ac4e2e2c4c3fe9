// Checks that compare two files byte for byte, and that accept new output under `update`.
import type { Explanation } from '../../results/types.js';
import { countNewlines } from '../../txtar/bytes.js';
import type { Command, Expectation, Verdict, VetContext } from '../command.js';
import { ScriptError, UsageError } from '../errors.js';
import { outputBox } from '../excerpt.js';
import type { Origin } from '../expected.js';
import { comparisonHints } from '../mismatch.js';
import { transform } from '../offload.js';
import type { State } from '../state.js';
import { readFileOrStream, readNamedFile, takeFlags } from './operands.js';

const USAGE = '[-q] actual expected';
const DETAIL = ['`actual` may be `stdout`, `stderr` or `ttyout`. `-q` leaves the diff out of the report.'];

interface Side {
  name: string;
  /** As read. */
  raw: Buffer;
  /** As compared. */
  data: Buffer;
}

export const cmp: Command = {
  usage: USAGE,
  summary: 'check that two files are the same',
  detail: [...DETAIL, 'Under `update`, a differing section named as `expected` is rewritten.'],
  arity: [2, 3],
  role: 'checks',
  vet: parseOperands,
  run: (state, args, expect) => compare(state, args, expect, false),
};

export const cmpenv: Command = {
  usage: USAGE,
  summary: 'check that two files are the same once variables are expanded',
  detail: [...DETAIL, 'Variables are expanded in `expected`, and in the `script` dialect in `actual` too.'],
  arity: [2, 3],
  role: 'checks',
  vet: parseOperands,
  run: (state, args, expect) => compare(state, args, expect, true),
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
    if (dialect.selfComparison === 'fails') throw new ScriptError(message);
    // The first is then the stream, and the second a file of that name.
    if (!['stdout', 'stderr', 'ttyout'].includes(first)) warn(message);
  }
  return { quiet, first, second };
}

async function compare(
  state: State,
  args: string[],
  expect: Expectation,
  expands: boolean,
): Promise<Verdict | undefined> {
  const { quiet, first, second } = parseOperands(args, {
    dialect: state.dialect,
    warn: (message) => state.warn(message),
  });
  const side = async (name: string, raw: Buffer, expanded: boolean): Promise<Side> => ({
    name,
    raw,
    data: expanded ? await transform('expand', [raw, state.env.entries()], state.signal) : raw,
  });
  const actual = await side(
    first,
    await readFileOrStream(state, first),
    expands && state.dialect.cmpenvExpands === 'both',
  );
  const expected = await side(second, await readNamedFile(state, second), expands);
  if (actual.data.equals(expected.data)) {
    const message = `${first} and ${second} do not differ`;
    return {
      holds: true,
      explain: () => ({ message, evidence: quiet ? [] : [outputBox(state, first, actual.data)] }),
    };
  }

  const origin = originOf(state, expected);
  const obstacle = obstacleToUpdate(state, actual, expected, expands);
  if (state.update && origin && !obstacle && expect === 'success') {
    state.expectations.accept(origin, actual.data);
    return undefined;
  }
  return {
    holds: false,
    explain: async () => {
      const why = await explainDifference(state, actual, expected, quiet);
      if (obstacle && state.update) why.hints?.push(`update cannot accept this output: ${obstacle}`);
      return { ...why, updatable: !obstacle || undefined };
    },
  };
}

function originOf(state: State, { name, raw }: Side): Origin | undefined {
  return state.expectations.originOf(state.tidyPath(name), raw);
}

function obstacleToUpdate(state: State, actual: Side, expected: Side, expands: boolean): string | undefined {
  if (expands) return 'it would replace the variables that cmpenv expands';
  if (!state.expectations.isSection(state.tidyPath(expected.name))) {
    return `${expected.name} is not a section of the archive; the expected file comes second`;
  }
  if (!originOf(state, expected)) return `the script has changed ${expected.name}`;
  if (state.log.settings.redactor.bytes(actual.data) !== actual.data) return 'it holds a secret';
  if (actual.data.includes(state.workDir))
    return 'it names the work directory, which changes on every run; use cmpenv and $WORK';
  return undefined;
}

async function explainDifference(
  state: State,
  actual: Side,
  expected: Side,
  quiet: boolean,
): Promise<Explanation> {
  const { diffText, firstDifference } = await import('../diff.js');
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
  const { redactor } = state.log.settings;
  const [before, after] = [redactor.bytes(expected.data), redactor.bytes(actual.data)];
  const label = (side: Side): string =>
    side === placed && why.expectedLine ? `${side.name}, ${state.file}:${why.expectedLine}` : side.name;
  const title = `- expected (${label(expected)})  + actual (${label(actual)})`;
  if (before.equals(after)) why.hints?.push('they differ only in a secret, which is hidden');
  else why.evidence = [{ kind: 'diff', title, text: diffText(before, after) }];
  return why;
}
