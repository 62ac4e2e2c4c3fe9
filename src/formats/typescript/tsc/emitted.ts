// Compares the files that tsc made with a case's .js baseline.
import path from 'node:path';
import { EMPTY, toBytes, toText } from '../../../util/bytes.js';
import { readFile } from '../../../util/files.js';
import { compare, readExpected } from '../../kit/expected-file.js';
import type { Harness } from '../../kit/harness.js';
import { withoutCr } from '../../kit/lines.js';
import { normalize } from '../../kit/normalize.js';
import { baselinePath, DECLARATION, sectionsOf, TITLE } from '../baselines.js';
import type { CaseLayout } from './layout.js';
import { type CompilerCase, optionOf } from './parse.js';

/** The runner keeps source maps and build information out of this baseline. */
const NOT_IN_BASELINE = /\.(?:map|tsbuildinfo)$/;
/** What the runner got from compiling the emitted declarations. */
const DTS_ERRORS = '\n\n//// [DtsFileErrors]\n';

/** Resolves to whether the baseline has a part for errors in the emitted declarations. */
export async function checkJsBaseline(
  harness: Harness,
  parsed: CompilerCase,
  layout: CaseLayout,
  suffix: string,
  made: string[],
): Promise<boolean> {
  const file = baselinePath(harness, `${suffix}.js`);
  const expected = await readExpected(harness, file);
  const whole = toText(expected ?? EMPTY);
  const stored = whole.split(DTS_ERRORS, 1).join('');
  const trailer = whole.slice(stored.length);

  const { sources, roots } = parsed;
  const inputs = [...sources.filter((unit) => !roots.includes(unit)), ...roots]
    .map(({ name, content }) => `//// [${path.win32.basename(name)}]\n${content.replaceAll('\r\n', '\n')}`)
    .join('\n');
  const outputs = await renderOutputs(harness, parsed, layout, made, stored.slice(inputs.length));
  const name = path.basename(harness.task.path);
  const title =
    TITLE.exec(stored)?.[0] ?? (sources.length > 1 ? `//// [${layout.folder}/${name}] ////\n\n` : '');
  const actual = outputs && `${title}${inputs}\n\n${outputs}`;

  // The order of the files is the compiler's, which cannot be seen from outside.
  const [wanted, got] = [sectionsOf(stored), sectionsOf(actual)];
  if (!expected || wanted.length !== got.length || wanted.some((text, at) => text !== got[at])) {
    const odd = wanted.find((text) => !got.includes(text)) ?? got.find((text) => !wanted.includes(text));
    const stem = (text: string): string => path.win32.basename(text).replace(/\..*/, '');
    const blamed = stem(/^\/{4} \[(.*)\]/.exec(odd ?? '')?.[1] ?? '');
    await compare(harness, {
      name: 'what was emitted',
      file,
      expected,
      actual: actual ? toBytes(actual + trailer) : undefined,
      line: sources.find((unit) => stem(unit.name) === blamed)?.line,
    });
  }
  return trailer !== '';
}

/** Files keep the order that they have in `stored`, so that a diff shows only changes. */
async function renderOutputs(
  harness: Harness,
  parsed: CompilerCase,
  layout: CaseLayout,
  made: string[],
  stored: string,
): Promise<string> {
  const isFull = optionOf(parsed, 'fullemitpaths')?.value.toLowerCase() === 'true';
  const sections: { isDeclaration: boolean; text: string; rank: number }[] = [];
  for (const file of made.filter((name) => !NOT_IN_BASELINE.test(name))) {
    const name = isFull ? layout.baselineName(file) : path.basename(file);
    const content = layout.baselineText(toText(withoutCr(await readFile(file, name))));
    const heading = `//// [${name}]\n`;
    const text = heading + toText(await normalize(harness, toBytes(content)));
    const rank = stored.indexOf(text) + 1 || stored.indexOf(heading) + 1 || stored.length + 1;
    sections.push({ isDeclaration: DECLARATION.test(name), text, rank });
  }
  sections.sort((a, b) => a.rank - b.rank);
  const [code = '', declarations = ''] = [false, true].map((kind) =>
    sections
      .filter(({ isDeclaration }) => isDeclaration === kind)
      .reduce((all, { text }) => (all === '' || all.endsWith('\n') ? all + text : `${all}\n${text}`), ''),
  );
  return declarations ? `${code}\n\n${declarations}` : code;
}
