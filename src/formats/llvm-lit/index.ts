// LLVM lit's shell tests: decides whether one runs, runs it, and judges the outcome.
import path from 'node:path';
import { describeExit } from '../../runtime/program.js';
import { EMPTY } from '../../util/bytes.js';
import { withHints } from '../../util/diagnostic.js';
import { TestError } from '../../util/errors.js';
import { slashed } from '../../util/paths.js';
import { unexpectedExit } from '../kit/exit-status.js';
import { type Harness, harnessed } from '../kit/harness.js';
import { type Directive, scan, skipAsExpected, warnOfUnstarted } from '../kit/lit-directives.js';
import { isTrue } from './conditions.js';
import { configure } from './configuration.js';
import { reportChecks } from './filecheck.js';
import { skipHelper } from './helpers.js';
import { parseTest } from './parse.js';
import { runTogether, type ShellRun } from './shell.js';
import { type Substitution, Substitutions } from './substitutions.js';
import { unknownHints } from './unknown-substitutions.js';
import { checkersIn, unreadChecks } from './unread-checks.js';

type LitCommand = Directive & { unknown: string[] };

export const llvmLit = harnessed(async (harness) => {
  const { test, options, task } = harness;
  const configuration = await configure(harness);
  if (configuration) skipHelper(harness, configuration);
  if (configuration?.unsupported) test.skip("lit's configuration says that this folder is unsupported");
  const { script, conditions, retries } = parseTest(harness);
  const features = [...options.features, ...(configuration?.features ?? [])];
  const first = (keyword: string, value: boolean): Directive | undefined =>
    conditions.find(
      (each) => each.keyword === keyword && (each.text === '*' || isTrue(each.text, features)) === value,
    );
  const excluded = first('REQUIRES', false) ?? first('UNSUPPORTED', true);
  if (excluded) test.skip(`${excluded.keyword}: ${excluded.text}`);
  const limit = configuration?.limitToFeatures ?? [];
  const others = features.filter((name) => !limit.includes(name));
  if (
    limit.length > 0 &&
    conditions.every(({ keyword, text }) => keyword !== 'REQUIRES' || isTrue(text, others))
  )
    test.skip(`lit's configuration limits the run to tests that require ${limit.join(' or ')}`);

  const file = await harness.testFile();
  const outputBase = path.join(test.dir, 'Output', path.basename(file));
  const outside = allSubstitutions(options.substitutions, configuration?.substitutions);
  const substitutions = new Substitutions(
    { ...configuration, substitutions: outside, features },
    { file, folder: path.dirname(task.path), outputBase },
  );
  const preamble = (configuration?.preamble ?? []).map((text) => ({
    line: 1,
    keyword: 'RUN',
    text,
    source: 'preamble',
  }));
  const commands = expand(harness, [...preamble, ...script], substitutions);
  const unreadLines = unreadChecks({
    lines: harness.lines,
    file: slashed(file),
    commands: commands.map(({ text }) => text),
    written: script.map(({ text }) => text),
    outside: [...outside.map(({ value }) => value), test.env.get('FILECHECK_OPTS') ?? ''],
  });
  for (const { line, message } of unreadLines) test.warn({ code: 'never-runs', message }, line);
  const run = (): Promise<ShellRun> => runTogether(harness, commands, `${outputBase}.script`, configuration);
  let last = await run();
  let tries = 1;
  for (; last.ran.exit.code !== 0 && tries <= retries; tries++) last = await run();

  const { command, ran, stderrs } = last;
  const at = commands.findIndex((each) => each === command);
  const xfail = first('XFAIL', true);
  const hasFailed = ran.exit.code !== 0;
  if (hasFailed && !xfail) {
    const { unknown = [] } = commands[at] ?? {};
    harness.fail(
      command.line,
      withHints(unexpectedExit(ran).diagnostic, unknownHints(unknown, substitutions.names)),
    );
    reportChecks(harness, file, ran.stderr);
    return;
  }
  for (const [index, { line, unknown }] of commands.entries())
    warnOfUnstarted(harness, line, stderrs[index] ?? EMPTY, unknown[0]);
  if (hasFailed) skipAsExpected(harness, command.line, describeExit(ran.exit));
  const next = commands[at + 1];
  if (next) throw new TestError('exit-status', `the shell ended here, so line ${next.line} did not run`);
  if (xfail)
    throw harness.errorAt(
      xfail.line,
      'unexpected-success',
      `the test passed, but \`XFAIL: ${xfail.text}\` says that it must fail`,
    );
  if (tries > 1) test.warn({ code: 'flaky', message: `the test passed only on try ${tries}` });
  if (
    commands.some(({ text }) => checkersIn(text.replaceAll(outputBase, '').replaceAll(file, '')).length > 0)
  )
    return;
  // As with `sed -n 's/^;CHECK://p' %s`.
  if (script.some(({ text }) => text.includes('CHECK:'))) return;
  const [unread] = scan(harness.lines, /\b(CHECK)(?:-[A-Z]+)?:/);
  if (unread)
    test.warn(
      { code: 'never-runs', message: 'no RUN line calls FileCheck, so nothing reads this check' },
      unread.line,
    );
}, parseTest);

/** Those of the options come first, and take the place of the configuration's of the same name. */
function allSubstitutions(own: Substitution[], configured: Substitution[] = []): Substitution[] {
  return [...own, ...configured.filter(({ name }) => !own.some((each) => each.name === name))];
}

/** The RUN lines that are left with a command. */
function expand(harness: Harness, script: Directive[], substitutions: Substitutions): LitCommand[] {
  const commands: LitCommand[] = [];
  for (const directive of script) {
    harness.reading(directive.line, () => {
      if (directive.keyword !== 'RUN') {
        substitutions.define(directive);
        return;
      }
      const { text, unknown } = substitutions.apply(directive.text);
      // Any other is from a substitution's value, and may be a piece of a secret.
      const own = unknown.filter((name) => script.some((each) => each.text.includes(name)));
      if (text !== '') commands.push({ ...directive, text, unknown: own });
    });
  }
  if (commands.length > 0) return commands;
  if (script.some(({ keyword, text }) => keyword === 'RUN' && text.includes('%if ')))
    harness.test.skip('%if leaves no RUN line with a command');
  throw new TestError('nothing-to-run', 'no RUN line has a command');
}
