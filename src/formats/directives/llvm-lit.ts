// LLVM lit's shell tests: decides whether one runs, runs it, and judges the outcome.
import path from 'node:path';
import { ScriptError } from '../../script/errors.js';
import { type Harness, harnessed } from '../harness.js';
import {
  type Directive,
  ending,
  failedCommand,
  reading,
  scan,
  skipAsExpected,
  testPath,
} from './directive.js';
import { reportChecks } from './filecheck.js';
import { holds } from './llvm-conditions.js';
import { parseTest } from './llvm-parse.js';
import { runTogether } from './llvm-shell.js';
import { Substitutions } from './llvm-substitutions.js';

export const llvmLit = harnessed(async (harness) => {
  const { state, options } = harness;
  const { script, conditions, retries } = parseTest(harness);
  const first = (keyword: string, value: boolean): Directive | undefined =>
    conditions.find(
      (each) =>
        each.keyword === keyword && (each.text === '*' || holds(each.text, options.features)) === value,
    );
  const obstacle = first('REQUIRES', false) ?? first('UNSUPPORTED', true);
  if (obstacle) harness.skip(`${obstacle.keyword}: ${obstacle.text}`);

  const file = await testPath(harness);
  const outputBase = path.join(state.dir, 'Output', path.basename(file));
  const commands = expand(harness, script, new Substitutions(options, file, outputBase));
  const run = (): ReturnType<typeof runTogether> => runTogether(harness, commands, `${outputBase}.script`);
  let last = await run();
  let tries = 1;
  for (; last.ran.exit.code !== 0 && tries <= retries; tries++) last = await run();

  const { command, ran } = last;
  const xfail = first('XFAIL', true);
  if (ran.exit.code !== 0) {
    if (xfail) skipAsExpected(harness, command.line, ending(ran));
    harness.fail(command.line, failedCommand(harness, ran));
    reportChecks(harness, file, ran.stderr);
    return;
  }
  const next = commands[commands.indexOf(command) + 1];
  if (next) throw new ScriptError(`the shell ended here, so line ${next.line} did not run`);
  if (xfail) {
    harness.step(xfail.line, xfail.source);
    throw new ScriptError(`the test passed, but \`XFAIL: ${xfail.text}\` says that it must fail`);
  }
  if (tries > 1) state.warn(`the test passed only on try ${tries}`);
  // Wrappers of FileCheck have many names.
  if (commands.some(({ text }) => /check/i.test(text.replaceAll(file, '').replaceAll(outputBase, ''))))
    return;
  const [unread] = scan(harness, /\b(CHECK)(?:-[A-Z]+)?:/);
  if (unread) state.warn('no RUN line calls FileCheck, so nothing reads this check', unread.line);
});

/** The RUN lines that are left with a command. */
function expand(harness: Harness, script: Directive[], substitutions: Substitutions): Directive[] {
  const commands: Directive[] = [];
  for (const directive of script) {
    reading(harness, directive, () => {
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
    harness.skip('%if leaves no RUN line with a command');
  throw new ScriptError('no RUN line has a command');
}
