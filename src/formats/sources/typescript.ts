// TypeScript's compiler cases: several files and options in one source, with baselines for errors and output.
import fs from 'node:fs';
import path from 'node:path';
import { attempt, makeFolders, readFile } from '../../script/files.js';
import { toBytes, toText } from '../../txtar/bytes.js';
import { normalize, runCommand } from '../command.js';
import { type Harness, harnessed } from '../harness.js';
import { type Message, GNU_DIAGNOSTICS, readMessages } from './messages.js';
import { type NewFiles, watchFiles } from './new-files.js';
import { asOperand, badEnding, goTo, refusal, withoutCr } from './run.js';
import { checkEmitted, checkErrors, type Section } from './typescript-baselines.js';
import { insideWork, type Option, parseCase, type Unit } from './typescript-case.js';
import { variationsOf } from './typescript-variations.js';

const TSC_DIAGNOSTICS = String.raw`^(?:(?P<file>.+)\((?P<line>\d+),\d+\): )?error (?P<code>TS\d+): (?P<message>.*)`;
/** TypeScript keeps these out of the .js baseline. */
const NOT_IN_BASELINE = /\.(?:map|tsbuildinfo)$/;

export const typescript = harnessed(async (harness) => {
  const { units, options } = parseCase(harness);
  const variations = variationsOf(harness, options);
  await unpack(harness, units, options);
  const sources = units.filter(({ name }) => path.posix.basename(name) !== 'tsconfig.json');
  const config = units.find((unit) => !sources.includes(unit))?.name;
  const roots = config ? [] : rootsOf(sources, options);
  if (roots.length !== 1 && !config && harness.options.command?.includes('{}') === false)
    throw refusal(harness, 1, 'the case has several files, so the command needs {} to stand for them');
  const input = {
    files: roots.map(({ name }) => asOperand(name)),
    data: toBytes(roots[0]?.content ?? ''),
  };
  const project = config ? ['--project', asOperand(config)] : [];
  const locate = async (text: string): Promise<number | undefined> => {
    const [{ file = '', line = 0 } = {}] = await diagnosticsIn(harness, text);
    return units.find(({ name }) => name === insideWork(file))?.origins[line - 1];
  };

  const made = watchFiles(harness.state);
  for (const { suffix, args } of variations) {
    if (suffix) harness.state.log.phase(`variation ${suffix}`);
    goTo(harness, 1);
    made.remove();
    const ran = await runCommand(harness, { ...input, args: [...project, ...args] });
    const printed = withoutCr(Buffer.concat([ran.stdout, ran.stderr]));
    const { code } = ran.exit;
    // tsc reports errors with 1 or 2, but 1 is also how Node ends after an exception.
    if (code !== 0 && code !== 1 && code !== 2) throw badEnding(harness, ran, {});
    const reported = code === 0 ? [] : await diagnosticsIn(harness, toText(printed));
    if (code !== 0 && !reported.some(({ level }) => level.includes('error'))) {
      const hints = ['if it did, give the diagnostics option a pattern that reads it'];
      throw badEnding(harness, ran, { but: 'reported no error in the case', hints });
    }
    await checkErrors(harness, suffix, toText(await normalize(harness, printed)), locate);
    await checkEmitted(harness, suffix, sources, await emittedFiles(harness, made));
  }
});

async function unpack(harness: Harness, units: Unit[], options: Option[]): Promise<void> {
  const { state } = harness;
  const place = (name: string, line: number): string => {
    const file = state.tidyPath(insideWork(name));
    if (file.startsWith(state.workDir + path.sep)) return file;
    throw refusal(harness, line, `the file ${name} is outside $WORK`);
  };
  for (const { name, line, content } of units) {
    state.line = line;
    await harness.write(place(name, line), toBytes(content));
  }
  for (const { line, value } of options.filter(({ name }) => name.toLowerCase() === 'link')) {
    const [target, link, extra] = value.split('->').map((name) => place(name.trim(), line));
    if (!target || !link || extra) throw refusal(harness, line, 'a link is written as target -> name');
    state.line = line;
    attempt('cannot make the link', () => {
      makeFolders(path.dirname(link));
      fs.symlinkSync(target, link);
    });
  }
}

/** A last file that refers to others is left to bring them in. */
function rootsOf(sources: Unit[], options: Option[]): Unit[] {
  const isAlone =
    /require\(|reference\spath/.test(sources.at(-1)?.content ?? '') ||
    options.some(({ name }) => name.toLowerCase() === 'noimplicitreferences');
  return (isAlone ? sources.slice(-1) : sources).filter(({ name }) => !name.endsWith('.json'));
}

async function diagnosticsIn(harness: Harness, text: string): Promise<Message[]> {
  const { diagnostics } = harness.options;
  const patterns = diagnostics ? [diagnostics] : [TSC_DIAGNOSTICS, GNU_DIAGNOSTICS];
  return (await Promise.all(patterns.map((pattern) => readMessages(harness, text, pattern)))).flat();
}

async function emittedFiles(harness: Harness, made: NewFiles): Promise<Section[]> {
  const sections: Section[] = [];
  for (const file of made.list().filter((name) => !NOT_IN_BASELINE.test(name))) {
    const name = path.basename(file);
    sections.push({ name, content: toText(await normalize(harness, withoutCr(await readFile(file, name)))) });
  }
  return sections;
}
