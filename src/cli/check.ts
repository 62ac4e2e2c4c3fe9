// `txtest check`: finds errors in tests without running them.
import { resolve } from 'node:path';
import { checkCondition } from '../config/ask.js';
import { givenVariables } from '../config/given-variables.js';
import type { Options } from '../config/project.js';
import { languageFor, optionsFor } from '../config/resolve.js';
import { detectFormat } from '../formats/detect.js';
import type { FormatSettings, RunServices } from '../formats/format.js';
import { FORMATS } from '../formats/index.js';
import { withFormatHint } from '../formats/reasons.js';
import { checkSectionNames, checkTxtarScript } from '../formats/txtar/check.js';
import { place } from '../report/wording.js';
import { conflictWarning } from '../runner/merge-conflicts.js';
import { setupLanguage } from '../script/commands/running.js';
import { DIALECTS } from '../script/dialects.js';
import { checkFragment, type Finding } from '../script/lint/check.js';
import { namesDeclaredIn } from '../script/lint/variables.js';
import { selectTests } from '../select/select.js';
import type { TestFile } from '../select/test-file.js';
import { decode } from '../txtar/encoding.js';
import { toText } from '../util/bytes.js';
import { TestError } from '../util/errors.js';
import { readFile } from '../util/files.js';
import { relativePath } from '../util/paths.js';
import { messageOf, oneLine, plural } from '../util/text.js';
import { readStdin } from './choose.js';
import { EXIT } from './subcommand.js';
import { showLeftOut, warn } from './terminal.js';

const NO_RUN: RunServices = {
  files: () => [],
  runSeparately: () => Promise.reject(new Error('check starts no program')),
  warn,
};

export async function check(options: Options): Promise<number> {
  const { tests, leftOut, warnings } = await selectTests(options, { readStdin });
  warnings.forEach(warn);
  const failsOnLeftOut = showLeftOut(leftOut, options['fail-on']);
  // A file of several suites or variants has each error printed once.
  const printed = new Map<string, boolean>();
  const print = (file: string, findings: Finding[], strict: boolean): void => {
    for (const { line, level, message, hints = [] } of findings) {
      const isError = level === 'error' || strict;
      const text = `${place(file, line)}: ${isError ? '' : 'warning: '}${oneLine([message, ...hints].join('; '))}\n`;
      if (!printed.has(text)) process.stdout.write(text);
      printed.set(text, isError);
    }
  };

  for (const suite of new Set(tests.map((test) => test.suite))) {
    const own = optionsFor(options, { suite });
    const { vocabulary, setup, setupOnce } = await languageFor(own, suite);
    const language = {
      vocabulary,
      dialect: DIALECTS[own.dialect],
      givenVariables: givenVariables(options, suite),
    };
    for (const fragment of suite?.commands.values() ?? [])
      print(fragment.file, await checkFragment(fragment, language), own.strict);
    for (const { script, sections } of setup.archives) {
      print(script.file, await checkFragment(script, setupLanguage(language)), own.strict);
      print(script.file, checkSectionNames(sections), own.strict);
    }
    for (const { file, source } of setupOnce) {
      const findings = await checkTxtarScript(source, setupLanguage(language), { ...setup, hooks: [] });
      // Its files alone may be what it is for.
      const wanted = findings.filter(({ code }) => code !== 'nothing-to-run');
      print(relativePath('', file), wanted, own.strict);
    }
    for (const condition of suite?.conditions.values() ?? []) {
      if (typeof condition !== 'boolean')
        print(condition.file, await checkCondition(condition, language), own.strict);
    }
    const { short, verbose, normalize } = own;
    const inherited = setupOnce.flatMap(({ source }) => namesDeclaredIn(toText(source).split('\n')));
    const given = [...language.givenVariables, ...inherited];
    const script = { ...language, givenVariables: given, short, verbose, normalize };
    const settings = { script, setup, options: own, root: own.project?.root ?? process.cwd(), run: NO_RUN };
    // A file is checked once, however many cases it has.
    const files = new Map(tests.filter((test) => test.suite === suite).map((test) => [test.path, test]));
    for (const test of files.values()) print(test.path, await checkFile(test, settings, own), own.strict);
  }
  const errors = [...printed.values()].filter(Boolean).length;
  const files = new Set(tests.map(({ path }) => path)).size;
  process.stderr.write(
    `# ${plural(errors, 'error')} and ${plural(printed.size - errors, 'warning')} in ${plural(files, 'file')}\n`,
  );
  return errors > 0 || failsOnLeftOut ? EXIT.failed : EXIT.ok;
}

async function checkFile(
  { path, source }: TestFile,
  settings: FormatSettings,
  options: Options,
): Promise<Finding[]> {
  try {
    const bytes = typeof source === 'string' ? await readFile(source, path) : source;
    const task = { source: decode(bytes).clean, path: resolve(path) };
    const name = options.format ?? detectFormat(task.path, task.source, options);
    const findings = (await (await FORMATS[name]()).check?.(task, settings)) ?? [];
    const conflict = await conflictWarning(name, task);
    if (conflict) findings.unshift({ ...conflict, level: 'warning' });
    const errors = findings.filter(({ level }) => level === 'error');
    const hinted = withFormatHint(errors, name, task, options);
    return findings.map((finding) => hinted[errors.indexOf(finding)] ?? finding);
  } catch (error) {
    const hints = error instanceof TestError ? error.diagnostic.hints : undefined;
    return [{ line: 1, level: 'error', code: 'error', message: messageOf(error), hints }];
  }
}
