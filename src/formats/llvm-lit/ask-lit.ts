// Finds the installed lit, and runs it once to learn the configuration of many folders.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { findProgram } from '../../process/lookup.js';
import type { TestContext } from '../../runtime/context.js';
import { describeExit, startProgram } from '../../runtime/program.js';
import { toBytes, toText } from '../../util/bytes.js';
import { TestError } from '../../util/errors.js';
import { writeFile } from '../../util/files.js';
import { hostVariable, type Variable } from '../../util/variables.js';
import { type LitAnswer, parseAnswer, PROBE, QUESTION_FILE } from './probe.js';

export interface LitReply extends LitAnswer {
  /** What lit was started with, to tell what the configuration has changed. */
  given: Variable[];
  workDir: string;
}

/** A build's own `llvm-lit` comes first, because it knows where the site configuration is. */
const LAUNCHERS = ['llvm-lit', 'lit', 'lit.py'];
/** Debian's packages put no lit on PATH, but have one near their FileCheck. The newest comes first. */
const FILECHECKS = ['FileCheck', ...Array.from({ length: 34 }, (_, at) => `FileCheck-${40 - at}`)];

/**
 * `test` is one of lit's own, with the variables that tests get and no others. So a configuration that passes on all
 * of `os.environ` passes on nothing of the host's. Throws if lit gives no answer.
 */
export async function askLit(
  test: TestContext,
  root: string,
  question: [folder: string, suiteFile: string][],
): Promise<LitReply> {
  const lit = findLit(test);
  if (!lit)
    throw new TestError(
      'cannot-start',
      'lit is not on PATH; install it (pip install lit), or name its folder in bin',
    );
  const { env, workDir } = test;
  await writeFile(path.join(workDir, 'lit.cfg.py'), 'lit.cfg.py', toBytes(PROBE));
  await writeFile(path.join(workDir, QUESTION_FILE), QUESTION_FILE, toBytes(JSON.stringify(question)));
  test.chdir(root);
  // What the configuration makes there must outlast this work directory.
  for (const [name, value] of env.entries()) if (value === test.tempDir) env.set(name, os.tmpdir());
  env.set('PYTHONDONTWRITEBYTECODE', '1');
  // Without the real HOME, Python would not find what `pip install --user` installed.
  const home = hostVariable('HOME');
  const userBase = hostVariable('PYTHONUSERBASE') ?? (home && path.join(home, '.local'));
  if (userBase && !env.get('PYTHONUSERBASE')) env.set('PYTHONUSERBASE', userBase);

  const job = await startProgram(test, [lit, workDir]);
  const result = await test.waitFor(job);
  test.checkJob(result);
  if (!result.exit) throw TestError.from(await result.check.explain());
  const answer = parseAnswer(toText(result.stdout), question.length);
  if (answer) return { ...answer, given: env.entries(), workDir };
  const last = toText(test.redact(result.stderr)).trim().split('\n').at(-1);
  throw new TestError(
    'exit-status',
    `${lit} ${describeExit(result.exit)} and gave no answer${last ? `: ${last}` : ''}`,
  );
}

function findLit({ searchPath, dir }: TestContext): string | undefined {
  for (const name of LAUNCHERS) {
    const found = findProgram(name, searchPath, dir);
    if (found) return found;
  }
  for (const name of FILECHECKS) {
    const tool = findProgram(name, searchPath, dir);
    const near = tool && path.resolve(fs.realpathSync(tool), '../../build/utils/lit/lit.py');
    if (near && fs.existsSync(near)) return near;
  }
  return undefined;
}
