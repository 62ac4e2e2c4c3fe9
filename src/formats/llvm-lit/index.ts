// LLVM lit's shell tests: decides whether one runs, runs it, and judges the outcome.
import path from 'node:path';
import { describeExit } from '../../runtime/program.js';
import { EMPTY } from '../../util/bytes.js';
import { TestError } from '../../util/errors.js';
import { unexpectedExit } from '../kit/exit-status.js';
import { type Harness, harnessed } from '../kit/harness.js';
import { type Directive, scan, skipAsExpected, warnOfUnstarted } from '../kit/lit-directives.js';
import { isTrue } from './conditions.js';
import { reportChecks } from './filecheck.js';
import { parseTest } from './parse.js';
import { runTogether, type ShellRun } from './shell.js';
import { Substitutions } from './substitutions.js';

export const llvmLit = harnessed(async (harness) => {
  const { test, options, task } = harness;
  const { script, conditions, retries } = parseTest(harness);
  const first = (keyword: string, value: boolean): Directive | undefined =>
    conditions.find(
      (each) =>
        each.keyword === keyword && (each.text === '*' || isTrue(each.text, options.features)) === value,
    );
  const excluded = first('REQUIRES', false) ?? first('UNSUPPORTED', true);
  if (excluded) test.skip(`${excluded.keyword}: ${excluded.text}`);

  const file = await harness.testFile();
  const outputBase = path.join(test.dir, 'Output', path.basename(file));
  const substitutions = new Substitutions(options, { file, folder: path.dirname(task.path), outputBase });
  const commands = expand(harness, script, substitutions);
  const run = (): Promise<ShellRun> => runTogether(harness, commands, `${outputBase}.script`);
  let last = await run();
  let tries = 1;
  for (; last.ran.exit.code !== 0 && tries <= retries; tries++) last = await run();

  const { command, ran, stderrs } = last;
  const xfail = first('XFAIL', true);
  const hasFailed = ran.exit.code !== 0;
  if (hasFailed && !xfail) {
    harness.fail(command.line, unexpectedExit(ran).diagnostic);
    reportChecks(harness, file, ran.stderr);
    return;
  }
  for (const [index, { line }] of commands.entries()) warnOfUnstarted(harness, line, stderrs[index] ?? EMPTY);
  if (hasFailed) skipAsExpected(harness, command.line, describeExit(ran.exit));
  const next = commands[commands.indexOf(command) + 1];
  if (next) throw new TestError('exit-status', `the shell ended here, so line ${next.line} did not run`);
  if (xfail)
    throw harness.errorAt(
      xfail.line,
      'unexpected-success',
      `the test passed, but \`XFAIL: ${xfail.text}\` says that it must fail`,
    );
  if (tries > 1) test.warn({ code: 'flaky', message: `the test passed only on try ${tries}` });
  if (commands.some(({ text }) => callsChecker(text.replaceAll(outputBase, '').replaceAll(file, '')))) return;
  const [unread] = scan(harness.lines, /\b(CHECK)(?:-[A-Z]+)?:/);
  if (unread)
    test.warn(
      { code: 'never-runs', message: 'no RUN line calls FileCheck, so nothing reads this check' },
      unread.line,
    );
}, parseTest);

/** Wrappers of FileCheck have many names, but a folder, a flag or a subcommand is none of them. */
function callsChecker(command: string): boolean {
  return command
    .split(/[\s|;&()'"]+/)
    .some((word) => word !== 'check' && !word.startsWith('-') && /check/i.test(path.basename(word)));
}

/** The RUN lines that are left with a command. */
function expand(harness: Harness, script: Directive[], substitutions: Substitutions): Directive[] {
  const commands: Directive[] = [];
  for (const directive of script) {
    harness.reading(directive.line, () => {
      if (directive.keyword !== 'RUN') {
        substitutions.define(directive);
        return;
      }
      const text = substitutions.apply(directive.text);
      if (text !== '') commands.push({ ...directive, text });
    });
  }
  if (commands.length > 0) return commands;
  if (script.some(({ keyword, text }) => keyword === 'RUN' && text.includes('%if ')))
    harness.test.skip('%if leaves no RUN line with a command');
  throw new TestError('nothing-to-run', 'no RUN line has a command');
}
