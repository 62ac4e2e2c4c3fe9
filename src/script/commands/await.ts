// The `await` command.
import { findMatches } from '../../match/pattern.js';
import type { JobReader } from '../../runtime/interactive/reader.js';
import { outputBoxes } from '../../runtime/output.js';
import { describeExit } from '../../runtime/program.js';
import { EMPTY } from '../../util/bytes.js';
import { NEVER_ABORTED } from '../../util/cancel.js';
import type { Diagnostic } from '../../util/diagnostic.js';
import { parseDuration } from '../../util/duration.js';
import { TestError, UsageError } from '../../util/errors.js';
import type { ScriptCommand } from '../command.js';

const FLAG = '-timeout=';
const DEFAULT = '10s';

interface AwaitArguments {
  name: string;
  pattern: string;
  timeout: { text: string; ms: number };
}

export const awaitOutput: ScriptCommand = {
  usage: '[-timeout=duration] job pattern',
  summary: "wait until a background job's output matches a pattern",
  arity: [2, 3],
  patternAt: (count) => count - 1,
  async vet(args, { jobs, warn }) {
    const { name, pattern } = parseAwait(args);
    jobs?.need(name);
    await vetPattern(pattern, warn);
  },
  async run(state, args, expect) {
    const { test } = state;
    const parsed = parseAwait(args);
    const started = state.jobs.named(parsed.name);
    await vetPattern(parsed.pattern, (warning) => test.warn(warning));
    const { JobReader } = await import('../../runtime/interactive/reader.js');
    const reader = (started.reader ??= new JobReader(started.job, test));
    const outcome = await reader.waitFor(parsed.pattern, parsed.timeout.ms).finally(() => {
      // The evidence for a time-out. A screen is shown in any case.
      if (test.signal.aborted && !started.job.terminal)
        test.showOutput({ ...reader.output, exitText: undefined });
    });
    test.signal.throwIfAborted();
    if (reader.result?.fatal) throw TestError.from(reader.result.fatal);
    if (outcome.found && expect !== 'failure') (started.awaited ??= new Set()).add(parsed.pattern);
    const { terminal, done } = started.job;
    if (terminal && outcome.found && outcome.span && expect === 'success') {
      const { EchoMatches } = await import('../../runtime/interactive/echo-matches.js');
      started.echoMatches ??= new EchoMatches(test, terminal, done);
      started.echoMatches.add(parsed.pattern, outcome.span, parsed.timeout.ms);
    }
    return { passed: outcome.found, explain: () => explain(parsed, reader, outcome.found) };
  },
};

function parseAwait(args: string[]): AwaitArguments {
  const [name = '', pattern = ''] = args.slice(-2);
  const [flag = FLAG + DEFAULT] = args.slice(0, -2);
  if (!flag.startsWith('-')) throw new UsageError('', flag, "put a pattern with spaces in 'single quotes'");
  if (!flag.startsWith(FLAG)) throw new UsageError(`unexpected ${flag}`, flag);
  if (name.startsWith('-')) throw new UsageError();
  const text = flag.slice(FLAG.length);
  const ms = parseDuration(text);
  if (ms === undefined || ms < 0)
    throw new UsageError(`invalid duration ${text}`, text, 'give a unit, as in 100ms or 2s');
  return { name, pattern, timeout: { text, ms } };
}

/** Throws for an invalid pattern, which a silent job would otherwise hide. */
async function vetPattern(pattern: string, warn: (warning: Diagnostic) => void): Promise<void> {
  for (const sample of [EMPTY, Buffer.from('a'), Buffer.from(' ')])
    if ((await findMatches(pattern, sample, 'any', NEVER_ABORTED)).count === 0) return;
  warn({
    code: 'cannot-fail',
    message: `the pattern \`${pattern}\` matches any output`,
    fields: { pattern },
  });
}

async function explain(
  { name, pattern, timeout }: AwaitArguments,
  reader: JobReader,
  isFound: boolean,
): Promise<Diagnostic> {
  const { result, output } = reader;
  const subject = `match for \`${pattern}\` in the output of ${name}`;
  const boxes = outputBoxes(output, output.exitText);
  const details = {
    fields: { pattern, job: name, status: result?.exit?.code, signal: result?.exit?.signal },
    evidence: boxes.reverse(),
  };
  if (isFound) return { code: 'unexpected-match', message: `unexpected ${subject}`, ...details };
  const state = result
    ? `, which ${result.exit ? describeExit(result.exit) : 'has ended'}`
    : ` after ${timeout.text}; it is still running`;
  return {
    code: 'no-match',
    message: `no ${subject}${state}${boxes.length === 0 ? ' and has printed nothing' : ''}`,
    ...details,
    hints: await reader.hints(pattern),
  };
}
