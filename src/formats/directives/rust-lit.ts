// Rust lit: runs each RUN line in a shell of its own, and applies every check to what it printed.
import path from 'node:path';
import { ScriptError } from '../../script/errors.js';
import { type Harness, harnessed } from '../harness.js';
import {
  type Directive,
  failedCommand,
  noRunLine,
  reading,
  scan,
  skipAsExpected,
  testPath,
} from './directive.js';
import { firstUnmet } from './rust-checks.js';
import { parsePattern } from './rust-pattern.js';

const MARKER = /(?<![A-Z-])([A-Z-]+):/;
const KEYWORDS = ['RUN', 'CHECK', 'CHECK-NEXT', 'XFAIL'];

export const rustLit = harnessed(async (harness) => {
  const { state, settings } = harness;
  const directives = scan(harness, MARKER);
  for (const directive of directives) reading(harness, directive, () => vet(directive));
  const runs = directives.filter(({ keyword }) => keyword === 'RUN');
  if (runs.length === 0) throw noRunLine();
  const xfail = directives.find(({ keyword }) => keyword === 'XFAIL');
  const checks = directives
    .filter(({ keyword }) => keyword.startsWith('CHECK'))
    .map((check) => ({ ...check, parts: reading(harness, check, () => parsePattern(check.text.trim())) }));
  for (const { line, parts } of checks)
    if (parts.length === 0) state.warn('an empty check always holds', line);

  const constants = new Map(
    harness.options.substitutions.map(({ name, value }) => [name.replace(/^@/, ''), value]),
  );
  constants.set('file', await testPath(harness));
  // These tests name their programs and inputs from where the runner was started.
  if (!settings.preparation.directory) state.chdir(settings.root);

  let excused: number | undefined;
  for (const run of runs) {
    harness.step(run.line, run.source);
    const ran = await harness.run(['bash', '-c', commandOf(harness, run, constants)]);
    if (ran.exit.code !== 0) {
      const hints = xfail && ['XFAIL excuses only a check that does not hold'];
      harness.fail(run.line, { ...failedCommand(harness, ran), hints });
      return;
    }
    const unmet = await firstUnmet(harness, checks, ran, run.line, constants);
    if (unmet && !xfail) {
      harness.fail(unmet.line, unmet.why);
      return;
    }
    excused ??= unmet?.line;
  }
  if (excused) skipAsExpected(harness, excused, 'does not hold');
  if (xfail) state.warn('XFAIL says that a check fails, but none does', xfail.line);
});

function vet({ keyword, text }: Directive): void {
  if (keyword === 'RUN' && text.trim() === '') throw new ScriptError('RUN has no command');
  if (KEYWORDS.includes(keyword)) return;
  throw new ScriptError(`unknown directive ${keyword}:`, {
    hints: [
      `Rust lit takes any capitals before a colon for a directive, and has only ${KEYWORDS.join(', ')}`,
    ],
  });
}

function commandOf({ state }: Harness, run: Directive, constants: ReadonlyMap<string, string>): string {
  const command = run.text.trim().replace(/\s+/g, ' ');
  return command.replace(/@([A-Za-z_]+)/g, (_, name: string) => {
    const value = constants.get(name);
    if (value !== undefined) return value;
    if (name.includes('tempfile')) return path.join(state.workDir, `${name}.${run.line}`);
    throw new ScriptError(`there is no constant @${name}`, {
      hints: [`define it in the substitutions option, as ${name}=value`],
    });
  });
}
