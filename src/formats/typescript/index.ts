// TypeScript's compiler cases: several files and options in one source, with baselines for errors and output.
import fs from 'node:fs';
import path from 'node:path';
import { toBytes, toText } from '../../util/bytes.js';
import { readFile, withCause } from '../../util/files.js';
import { asOperand } from '../../util/paths.js';
import { runCommand } from '../kit/command.js';
import { type Harness, harnessed } from '../kit/harness.js';
import { hasText, withoutCr } from '../kit/lines.js';
import { type NewFiles, watchFiles } from '../kit/new-files.js';
import { normalize } from '../kit/normalize.js';
import { type BaselineFile, checkEmitted, checkErrors, DECLARATION } from './baselines.js';
import { checkCase } from './check.js';
import { editConfig, isConfig } from './tsconfig.js';
import { checkExit, diagnosticsIn, NO_EMIT, refuseIdleness, warnOfIdleness } from './outcome.js';
import { movedOutput, refuseOutsideOutputs } from './output-paths.js';
import { type CompilerOption, insideWork, parseCase, type Unit } from './parse.js';
import { runCompilerCase } from './tsc/index.js';
import { warnOfUnread } from './unread-baselines.js';
import { variationsOf } from './variations.js';

/** TypeScript keeps these out of the .js baseline. */
const NOT_IN_BASELINE = /\.(?:map|tsbuildinfo)$/;

export const typescript = harnessed(async (harness) => {
  if (harness.options.preset === 'tsc') return runCompilerCase(harness);
  const { units, options: written } = parseCase(harness);
  const options = written.map((option) => ({
    ...option,
    value: movedOutput(harness, option.name, option.value),
  }));
  const variations = variationsOf(harness, options);
  await unpack(harness, units, options);
  const sources = units.filter((unit) => !isProject(unit));
  const config = units.find((unit) => !sources.includes(unit));
  const roots = config ? [] : rootsOf(sources, options);
  if (roots.length !== 1 && !config && harness.options.command?.includes('{}') === false)
    throw harness.syntaxError(1, 'the case has several files, so the command needs {} to stand for them');
  const input = {
    files: roots.map(({ name }) => name),
    data: toBytes(roots[0]?.content ?? ''),
  };
  const project = config ? ['--project', asOperand(config.name)] : [];
  const locate = async (text: string): Promise<number | undefined> => {
    const [{ file = '', line = 0 } = {}] = await diagnosticsIn(harness, toBytes(text));
    return units.find(({ name }) => name === insideWork(file))?.origins[line - 1];
  };

  const hasCode = sources.some(({ name }) => !DECLARATION.test(name) && !name.endsWith('.json'));
  const made = watchFiles(harness.test);
  let wasIdle = false;
  for (const { suffix, args } of variations) {
    if (suffix) harness.test.log.phase(`variation ${suffix}`);
    harness.step(1);
    made.remove();
    const ran = await runCommand(harness, { ...input, args: [...project, ...args] });
    const printed = withoutCr(Buffer.concat([ran.stdout, ran.stderr]));
    await checkExit(harness, ran, printed);
    const emitted = await emittedFiles(harness, made);
    const mustEmit = hasCode && !NO_EMIT.test([harness.options.command, config?.content, ...args].join(' '));
    if (mustEmit && emitted.length === 0 && !hasText(printed)) {
      await refuseIdleness(harness, suffix, ran);
      wasIdle = true;
    }
    await checkErrors(harness, suffix, await normalize(harness, printed), locate);
    await checkEmitted(harness, suffix, sources, emitted);
  }
  if (wasIdle) warnOfIdleness(harness);
  warnOfUnread(harness, variations);
}, checkCase);

function isProject({ name }: Unit): boolean {
  return path.posix.basename(name) === 'tsconfig.json';
}

async function unpack(harness: Harness, units: Unit[], options: CompilerOption[]): Promise<void> {
  const configs: Unit[] = [];
  for (const unit of units) {
    const name = harness.reading(unit.line, () => harness.place(unit.name));
    let { content } = unit;
    if (isConfig(unit) || isProject(unit)) {
      content = editConfig(content, (value, key) =>
        movedOutput(harness, key, value, path.posix.dirname(unit.name)),
      );
      configs[unit === units.find(isProject) ? 'unshift' : 'push']({ ...unit, name, content });
    }
    await harness.write(name, toBytes(content));
  }
  refuseOutsideOutputs(harness, { options, configs });
  for (const { line, value } of options.filter(({ name }) => name.toLowerCase() === 'link')) {
    const [target, link, extra] = value.split('->').map((name) => insideWork(name.trim()));
    if (!target || !link || extra) throw harness.syntaxError(line, 'a link is written as target -> name');
    harness.reading(line, () =>
      withCause('cannot make the link', () => fs.symlinkSync(harness.place(target), harness.place(link))),
    );
  }
}

/** A last file that refers to others is left to bring them in. */
function rootsOf(sources: Unit[], options: CompilerOption[]): Unit[] {
  const isAlone =
    /require\(|reference\spath/.test(sources.at(-1)?.content ?? '') ||
    options.some(({ name }) => name.toLowerCase() === 'noimplicitreferences');
  return (isAlone ? sources.slice(-1) : sources).filter(({ name }) => !name.endsWith('.json'));
}

async function emittedFiles(harness: Harness, made: NewFiles): Promise<BaselineFile[]> {
  const sections: BaselineFile[] = [];
  for (const file of made.list().filter((name) => !NOT_IN_BASELINE.test(name))) {
    const name = path.basename(file);
    sections.push({ name, content: toText(await normalize(harness, withoutCr(await readFile(file, name)))) });
  }
  return sections;
}
