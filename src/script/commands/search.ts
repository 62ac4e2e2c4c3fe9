// Checks that search output or a file for a pattern.
import { findMatches } from '../../match/pattern.js';
import type { Explanation } from '../../results/types.js';
import { closestLine, matchedLine, searchHints } from '../../runtime/mismatch.js';
import { outputBox } from '../../runtime/output.js';
import { EMPTY, LF } from '../../util/bytes.js';
import { NEVER_ABORTED } from '../../util/cancel.js';
import { TestError, UsageError } from '../../util/errors.js';
import { plural } from '../../util/text.js';
import type { CheckResult, Expect, ScriptCommand, VetContext } from '../command.js';
import type { Dialect } from '../dialects.js';
import type { ScriptState } from '../state.js';
import { readNamedFile } from './operands.js';

const FLAGS = '[-count=N] [-q]';
const DETAIL = [
  "`-count=N` asks for exactly N matches. `-q` leaves the searched text out of a failure's report.",
];

interface Search {
  pattern: string;
  /** The file or the stream. */
  name: string;
  count?: number;
  quiet: boolean;
}

function streamCheck(name: 'stdout' | 'stderr' | 'ttyout', what: string): ScriptCommand {
  return {
    usage: `${FLAGS} pattern`,
    summary: `check that ${what} matches a pattern`,
    detail: DETAIL,
    arity: [1, Infinity],
    patternAt: (count) => count - 1,
    role: 'checks',
    vet: (args, context) => vet([...args, name], context),
    run: (state, args, expect) =>
      check(state, parseSearch([...args, name], expect, state.dialect), state[name], expect),
  };
}

export const stdout = streamCheck('stdout', 'the last standard output');
export const stderr = streamCheck('stderr', 'the last standard error');
export const ttyout = streamCheck('ttyout', 'what the last program with `ttyin` wrote to its terminal');

export const grep: ScriptCommand = {
  usage: `${FLAGS} pattern file`,
  summary: 'check that a file matches a pattern',
  detail: DETAIL,
  arity: [2, Infinity],
  patternAt: (count) => count - 2,
  role: 'checks',
  vet,
  async run(state, args, expect) {
    const search = parseSearch(args, expect, state.dialect);
    const advise = (): string | undefined =>
      state.stream(search.name) && `to search the stream: ${search.name} pattern`;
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
  if (args.length === 2 && pattern.startsWith('-count=')) throw new UsageError('');
  const search: Search = { pattern, name, quiet: false };
  for (const flag of args.slice(0, -2)) {
    if (flag === '-q') {
      search.quiet = true;
    } else if (flag.startsWith('-count=')) {
      if (!/^-count=\+?0*[1-9]\d*$/.test(flag)) throw new UsageError(`${flag} needs a number from 1 up`);
      if (expect === 'failure' && !dialect.negatesCounts)
        throw new UsageError('! cannot be used with -count');
      search.count = Number(flag.slice('-count='.length));
    } else {
      throw new UsageError(`unexpected ${flag}`, {
        hints: [
          flag === '-i'
            ? 'to ignore case, start the pattern with (?i)'
            : "put a pattern with spaces in 'single quotes'",
        ],
      });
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
    warn(`the pattern \`${pattern}\` matches any text, so this cannot fail`);
}

async function check(
  state: ScriptState,
  search: Search,
  bytes: Buffer,
  expect: Expect,
): Promise<CheckResult> {
  if (search.pattern === '')
    state.warn('the pattern is empty, so it matches anything; is a variable not set?');
  if (search.pattern === '^$' && expect === 'success' && !search.count && endsButHasNoEmptyLine(bytes))
    state.warn(`^$ matches after the last newline; to check for no output, write as in: ! stderr .`);
  const question = search.count ? 'all' : 'any';
  const { count } = await findMatches(search.pattern, bytes, question, state.signal).catch(
    (error: unknown) => {
      // The message quotes a part of the pattern, in which redaction would not recognise a secret.
      const isSecret = state.log.settings.redactor.text(search.pattern) !== search.pattern;
      if (!isSecret || state.signal.aborted) throw error;
      throw new TestError('invalid pattern, which holds a secret', {
        hints: ['to match its text, write ${NAME@R}'],
      });
    },
  );
  return {
    passed: search.count ? count === search.count : count > 0,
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
): Promise<Explanation> {
  const { pattern, name, count } = search;
  const subject = `for \`${pattern}\` in ${name}`;
  const whole = outputBox(state, name, bytes);
  if (found === 0) {
    const closest = closestLine(state, pattern, name, bytes);
    const hints = await searchHints(state, pattern, name, bytes);
    if (state.sections.isSection(state.tidyPath(pattern)))
      hints.push(`${pattern} is a pattern here; to compare with that file: cmp ${name} ${pattern}`);
    return { message: `no match ${subject}`, evidence: closest ? [closest, whole] : [whole], hints };
  }
  if (count) {
    const wanted = found === count ? 'any other number' : String(count);
    return { message: `${plural(found, 'match', 'matches')} ${subject}, want ${wanted}`, evidence: [whole] };
  }
  const { start = 0 } = await findMatches(pattern, bytes, 'first', state.signal);
  const { number, line } = matchedLine(bytes, start);
  return {
    message: `unexpected match ${subject}`,
    evidence: [outputBox(state, `line ${number} of ${name}`, line)],
  };
}
