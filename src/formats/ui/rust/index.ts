// The presets `rustc` and `clippy`: UI tests as those projects' own runners read them.
import fs from 'node:fs';
import path from 'node:path';
import { statFile, withCause } from '../../../util/files.js';
import { expectedPath } from '../../kit/expected-file.js';
import type { Harness } from '../../kit/harness.js';
import { parseRustComments, type Refuse, type RustPreset } from './comments.js';
import { RustCompiler } from './compiler.js';
import { CompiletestRun } from './compiletest.js';
import { reasonToSkip } from './conditions.js';
import type { EnvChanges } from './plan.js';
import { RustRevision } from './revision.js';
import { runLikeUiTest } from './ui-test.js';

/** Other ways to run rustc's suite, which have expected files of their own. */
const COMPARE_MODES = ['polonius', 'next-solver', 'next-solver-coherence'];

export async function runRustTest(harness: Harness, preset: RustPreset): Promise<void> {
  const { test } = harness;
  const refuse: Refuse = (...args) => harness.syntaxError(...args);
  const comments = parseRustComments(harness.lines, preset, refuse);
  const file = await harness.testFile();
  const compiler = new RustCompiler(harness, preset);
  // The first lets a released compiler take -Z flags and #![feature].
  const defaults: EnvChanges = [
    ['RUSTC_BOOTSTRAP', '1'],
    ['RUSTC_ICE', '0'],
  ];
  // The hashes of crates, which some tests print, then do not depend on the compiler's version.
  if (preset === 'rustc') defaults.push(['RUSTC_FORCE_RUSTC_VERSION', 'compiletest']);
  else defaults.push(['CLIPPY_CONF_DIR', path.dirname(file)], ['CLIPPY_DISABLE_DOCS_LINKS', '1']);
  compiler.setVariables(
    defaults.filter(([name]) => test.env.get(name) === undefined),
    true,
  );

  const names = comments.revisions.length > 0 ? comments.revisions : [''];
  const skipped = new Map<string, string>();
  for (const name of names) {
    const revision = new RustRevision(compiler, comments, file, name);
    if (name) test.log.phase(`revision ${name}`);
    test.moveTo(1);
    const reason = await reasonToSkip(compiler, comments.directives.filter(revision.applies));
    if (reason !== undefined) {
      skipped.set(name, reason);
      if (name) test.log.note(`skipped: ${reason}`);
      continue;
    }
    const plan = await revision.plan(comments.directives, refuse);
    await (preset === 'rustc' ? new CompiletestRun(revision, plan).run() : runLikeUiTest(revision, plan));
  }
  if (skipped.size === names.length) test.skip([...new Set(skipped.values())].join('; '));
  for (const { line, message } of comments.ignored) test.warn({ code: 'never-runs', message }, line);
  if (!test.log.hasFailure) warnOfUnread(harness, [...skipped.keys()]);
}

/** A file of expected output that no revision has compared would go stale unnoticed. */
function warnOfUnread(harness: Harness, skipped: string[]): void {
  const { test } = harness;
  const { dir, base } = path.parse(expectedPath(harness, '{}', '.stderr'));
  if (!statFile(dir)?.isDirectory()) return;
  const stem = base.slice(0, -'stderr'.length);
  const names = withCause(`cannot list ${dir}`, () => fs.readdirSync(dir)).filter((name) =>
    name.startsWith(stem),
  );
  const otherTests = names.filter((name) => name.endsWith('.rs') && name !== `${stem}rs`);
  const notOurs = [
    ...otherTests.map((name) => name.slice(0, -'rs'.length)),
    ...[...skipped, ...COMPARE_MODES].map((name) => `${stem}${name}.`),
  ];
  const read = [...test.updates.read.keys()].map((file) => path.basename(file));
  const anyWidth = (name: string): string => name.replace(/\.\d+bit\./, '.Nbit.');
  for (const name of names) {
    if (!/\.(?:stderr|stdout|fixed)$/.test(name) || notOurs.some((start) => name.startsWith(start))) continue;
    if (read.some((one) => anyWidth(one) === anyWidth(name))) continue;
    test.warn({ code: 'unused-input', message: `nothing is compared with ${name}` }, 1);
  }
}
