// Checks that search output or a file for a pattern.
import { closestLine, matchedLine, searchHints } from '../../match/explain.js';
import { findMatches } from '../../match/pattern.js';
import type { CheckResult } from '../../runtime/job.js';
import { outputBox } from '../../runtime/output.js';
import { EMPTY, LF } from '../../util/bytes.js';
import { NEVER_ABORTED } from '../../util/cancel.js';
import type { Diagnostic } from '../../util/diagnostic.js';
import { UsageError } from '../../util/errors.js';
import { plural } from '../../util/text.js';
import type { ScriptCommand, ScriptState, VetContext } from '../command.js';
import type { Dialect } from '../dialects.js';
import { overlooksCrash } from '../lint/crash-checks.js';
import { hollowMiss, noteMatch } from '../lint/missed-patterns.js';
import type { StreamName } from '../streams.js';
import type { Expect } from '../syntax/statement.js';
import { readNamedFile } from './operands.js';

const FLAGS = '[-count=N] [-q]';

interface Search {
  pattern: string;
  /** The file or the stream. */
  name: string;
  count?: number;
  quiet: boolean;
}

function streamCheck(name: StreamName, what: string): ScriptCommand {
  return {
    usage: `${FLAGS} pattern`,
    summary: `check that ${what} matches a pattern`,
    arity: [1, Infinity],
    patternAt: (count) => count - 1,
    role: 'checks',
    vet: (args, context) => vet([...args, name], context),
    run: (state, args, expect) =>
      check(state, parseSearch([...args, name], expect, state.dialect), state.streams[name], expect),
  };
}

export const stdout = streamCheck('stdout', "the last command's stdout");
export const stderr = streamCheck('stderr', "the last command's stderr");
export const ttyout = streamCheck('ttyout', 'the output on a terminal');

export const grep: ScriptCommand = {
  usage: `${FLAGS} pattern file`,
  summary: 'check that a file matches a pattern',
  arity: [2, Infinity],
  patternAt: (count) => count - 2,
  role: 'checks',
  vet,
  async run(state, args, expect) {
    const search = parseSearch(args, expect, state.dialect);
    const advise = (): string | undefined =>
      state.streams.named(search.name) && `to search the stream: ${search.name} pattern`;
    const bytes = await readNamedFile(state, search.name, advise).catch(async (error: unknown) => {
      // A missing file may be excused, and must not hide an invalid pattern.
      await check(state, search, EMPTY, expect);
      throw error;
    });
    return check(state, search, bytes, expect);
  },
};

/** Only the words before the pattern can be flags, so a pattern may start with a dash. */
function parseSearch(args: string[], expect: Expect, dialect: Dialect): Search {
  const [pattern = '', name = ''] = args.slice(-2);
  if (args.length === 2 && pattern.startsWith('-count=')) throw new UsageError();
  const search: Search = { pattern, name, quiet: false };
  for (const flag of args.slice(0, -2)) {
    if (flag === '-q') {
      search.quiet = true;
    } else if (flag.startsWith('-count=')) {
      if (!/^-count=\+?0*[1-9]\d*$/.test(flag))
        throw new UsageError(`${flag} needs a number from 1 up`, flag);
      if (expect === 'failure' && !dialect.negatesCounts)
        throw new UsageError('! cannot be used with -count');
      search.count = Number(flag.slice('-count='.length));
    } else {
      throw new UsageError(
        `unexpected ${flag}`,
        flag,
        flag === '-i'
          ? 'to ignore case, start the pattern with (?i)'
          : "put a pattern with spaces in 'single quotes'",
      );
    }
  }
  return search;
}

/** A pattern that matches in each of these, the empty text too, is taken to match in any. */
const SAMPLES = ['', '\n', 'a', ' A9 ~\u00e9\0 and more', 'x\n\ny.\n'].map((text) => Buffer.from(text));

async function vet(args: string[], { expect, dialect, warn }: VetContext): Promise<void> {
  const { pattern, count } = parseSearch(args, expect, dialect);
  for (const sample of SAMPLES)
    if ((await findMatches(pattern, sample, 'any', NEVER_ABORTED)).count === 0) return;
  if (!count && expect === 'success')
    warn({
      code: 'cannot-fail',
      message: `the pattern \`${pattern}\` matches any text, so this cannot fail`,
      fields: { pattern },
    });
}

async function check(
  state: ScriptState,
  search: Search,
  bytes: Buffer,
  expect: Expect,
): Promise<CheckResult> {
  if (search.pattern === '')
    state.test.warn({
      code: 'cannot-fail',
      message: 'the pattern is empty, so it matches anything; is a variable not set?',
    });
  if (search.pattern === '^$' && expect === 'success' && !search.count && endsButHasNoEmptyLine(bytes))
    state.test.warn({
      code: 'cannot-fail',
      message: '^$ matches after the last newline; to check for no output, write as in: ! stderr .',
    });
  const question = search.count ? 'all' : 'any';
  const { count } = await findMatches(search.pattern, bytes, question, state.test.signal);
  if (count > 0 && expect !== 'failure') {
    const isOverlooked =
      state.streams.exit?.code && (await overlooksCrash(search.pattern, bytes, state.test.signal));
    if (!isOverlooked) state.test.updates.soundness.noteChecked(bytes);
  }
  if (count > 0) noteMatch(search.pattern, bytes);
  if (count > 0 && !search.count && expect === 'success')
    await state.jobs.warnIfEchoed(search.pattern, bytes);
  return {
    passed: search.count ? count === search.count : count > 0,
    vacuous: count > 0 ? undefined : await hollowMiss(search.pattern, search.name, bytes, state.test.signal),
    explain: async () => {
      const why = await explain(state, search, bytes, count);
      return search.quiet ? { ...why, evidence: undefined } : why;
    },
  };
}

function endsButHasNoEmptyLine(bytes: Buffer): boolean {
  return bytes.at(-1) === LF && bytes[0] !== LF && !bytes.includes('\n\n');
}

async function explain(
  state: ScriptState,
  search: Search,
  bytes: Buffer,
  found: number,
): Promise<Diagnostic> {
  const { pattern, name, count } = search;
  const subject = `for \`${pattern}\` in ${name}`;
  const fields = { pattern, actual: name, matches: count && found };
  const whole = outputBox(name, bytes);
  if (found === 0) {
    const otherName = name === 'stdout' ? 'stderr' : name === 'stderr' ? 'stdout' : undefined;
    const other = otherName && { name: otherName, bytes: state.streams[otherName] };
    const hints = await searchHints(pattern, bytes, other, state.test.signal);
    if (state.sections.isSection(state.test.resolve(pattern)))
      hints.push(`${pattern} is a pattern here; to compare with that file: cmp ${name} ${pattern}`);
    return {
      code: 'no-match',
      message: `no match ${subject}`,
      fields,
      evidence: [closestLine(pattern, name, bytes), whole],
      hints,
    };
  }
  if (count) {
    const wanted = found === count ? 'any other number' : String(count);
    return {
      code: 'no-match',
      message: `${plural(found, 'match', 'matches')} ${subject}, want ${wanted}`,
      fields,
      evidence: [whole],
    };
  }
  const { start = 0 } = await findMatches(pattern, bytes, 'first', state.test.signal);
  const { number, line } = matchedLine(bytes, start);
  return {
    code: 'unexpected-match',
    message: `unexpected match ${subject}`,
    fields,
    evidence: [outputBox(`line ${number} of ${name}`, line)],
  };
}
