// Rust lit: runs each RUN line in a shell of its own, and applies every check to what it printed.
import path from 'node:path';
import { TestError } from '../../util/errors.js';
import { unexpectedExit } from '../kit/exit-status.js';
import { type Harness, harnessed } from '../kit/harness.js';
import {
  type Directive,
  noRunLine,
  scan,
  skipAsExpected,
  warnOfMistyped,
  warnOfUnstarted,
} from '../kit/lit-directives.js';
import { type Check, firstUnmet } from './checks.js';
import { parsePattern } from './pattern.js';

const MARKER = /(?<![A-Z-])([A-Z-]+):/;
const KEYWORDS = ['RUN', 'CHECK', 'CHECK-NEXT', 'XFAIL'];

export const rustLit = harnessed(async (harness) => {
  const { test, settings } = harness;
  const { runs, checks, xfail } = readDirectives(harness);

  const constants = new Map(
    harness.options.substitutions.map(({ name, value }) => [name.replace(/^@/, ''), value]),
  );
  constants.set('file', await harness.testFile());
  // These tests name their programs and inputs from where the runner was started.
  if (!settings.setup.directory) test.chdir(settings.root);

  let expectedFailureLine: number | undefined;
  for (const run of runs) {
    harness.step(run.line);
    const ran = await harness.run(['bash', '-c', commandOf(harness, run, constants)]);
    if (ran.exit.code !== 0) {
      const hints = xfail && ['XFAIL excuses only a check that fails'];
      throw unexpectedExit(ran, '', { hints });
    }
    warnOfUnstarted(harness, run.line, ran.stderr);
    const unmet = await firstUnmet(harness, checks, ran, run.line, constants);
    if (unmet && !xfail) {
      harness.fail(unmet.line, unmet.why);
      return;
    }
    expectedFailureLine ??= unmet?.line;
  }
  if (expectedFailureLine) skipAsExpected(harness, expectedFailureLine, 'fails');
  if (xfail)
    test.warn(
      { code: 'unexpected-success', message: 'XFAIL says that a check fails, but none does' },
      xfail.line,
    );
}, readDirectives);

function readDirectives(harness: Harness): { runs: Directive[]; checks: Check[]; xfail?: Directive } {
  const { test, lines } = harness;
  const directives = scan(lines, MARKER);
  for (const directive of directives) harness.reading(directive.line, () => vet(directive));
  const runs = directives.filter(({ keyword }) => keyword === 'RUN');
  if (runs.length === 0) throw noRunLine();
  const xfail = directives.find(({ keyword }) => keyword === 'XFAIL');
  const checks = directives
    .filter(({ keyword }) => keyword.startsWith('CHECK'))
    .map((check) => ({
      ...check,
      parts: harness.reading(check.line, () => parsePattern(check.text.trim())),
    }));
  for (const { line, parts } of checks)
    if (parts.length === 0) test.warn({ code: 'cannot-fail', message: 'an empty check always passes' }, line);
  warnOfMistyped(harness, lines);
  for (const { line, keyword } of scan(lines, /\b(CHECK-[Nn]ext):/))
    test.warn(
      { code: 'never-runs', message: `this line is ignored, because ${keyword} is not in capitals` },
      line,
    );
  return { runs, checks, xfail };
}

function vet({ keyword, text }: Directive): void {
  if (keyword === 'RUN' && text.trim() === '') throw new TestError('syntax', 'RUN has no command');
  if (KEYWORDS.includes(keyword)) return;
  throw new TestError('syntax', `unknown directive ${keyword}:`, {
    hints: [
      `Rust lit takes any capitals before a colon for a directive, and has only ${KEYWORDS.join(', ')}`,
    ],
  });
}

function commandOf({ test }: Harness, run: Directive, constants: ReadonlyMap<string, string>): string {
  const command = run.text.trim().replace(/\s+/g, ' ');
  return command.replace(/@([A-Za-z_]+)/g, (_, name: string) => {
    const value = constants.get(name);
    if (value !== undefined) return value;
    if (name.includes('tempfile')) return path.join(test.workDir, `${name}.${run.line}`);
    throw new TestError('invalid-option', `there is no constant @${name}`, {
      hints: [`define it in the substitutions option, as ${name}=value`],
    });
  });
}
