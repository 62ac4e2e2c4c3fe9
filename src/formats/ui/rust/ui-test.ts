// Runs one revision of a test of Clippy's suite, and judges it as ui_test does with Clippy's settings.
import path from 'node:path';
import { EMPTY, toText } from '../../../util/bytes.js';
import { readFile } from '../../../util/files.js';
import { WINDOWS } from '../../../util/platform.js';
import { unexpectedExit } from '../../kit/exit-status.js';
import { checkAnnotations } from './annotations.js';
import { buildAuxiliaries } from './auxiliary.js';
import { textOrPattern } from './comments.js';
import type { Compilation } from './compiler.js';
import { missingCrateHints } from './messages.js';
import type { RustPlan } from './plan.js';
import { uiTestRemarks } from './remarks.js';
import type { RustRevision } from './revision.js';
import { applyFixes, suggestionsOf } from './rustfix.js';
import { tidyLikeUiTest } from './tidy.js';

const ALWAYS = [
  '--error-format=json',
  '--emit=metadata',
  '-Aunused',
  '-Ainternal_features',
  '-Zui-testing',
  '-Zdeduplicate-diagnostics=no',
  '-Dwarnings',
];

function flagsFor(source: string, { flags }: RustPlan): string[] {
  const edition = flags.some((flag) => flag.startsWith('--edition')) ? [] : ['--edition=2021'];
  return [...ALWAYS, ...crateType(source), ...flags, ...edition];
}

function crateType(source: string): string[] {
  if (/#\[proc_macro(?:_derive|_attribute)?[\](]/.test(source)) return ['--crate-type=proc-macro'];
  if (source.includes('#[test]')) return ['--test'];
  return /fn main|#\[start\]/.test(source) ? [] : ['--crate-type=lib'];
}

export async function runLikeUiTest(revision: RustRevision, plan: RustPlan): Promise<void> {
  const { harness, compiler, file, name } = revision;
  const { mode } = plan;
  const line = mode?.line ?? 1;
  const libraries = await buildAuxiliaries(revision, plan, {
    alwaysExtern: true,
    folderFor: (auxiliary) => path.dirname(auxiliary),
    flags: (source) => [...flagsFor(source.text, source.plan), '--emit=link'],
  });
  const args = [
    ...flagsFor(toText(harness.source), plan),
    ...(name ? [`--cfg=${name}`] : []),
    ...['--out-dir', revision.folder(), ...libraries],
  ];
  harness.test.moveTo(line);
  const ran = await compiler.compile(
    file,
    mode?.name === 'run' ? [...args, '--emit=link'] : args,
    plan.compilerEnv,
  );
  // Without a mode either status is right, and the expected output says which.
  if (ran.exit.code !== 0 && (mode || ran.exit.code !== 1))
    throw compiler.exitError(ran, `, but the test expects ${mode ? '0' : '0 or 1'}`);
  if (ran.exit.code !== 0 && ran.messages.length === 0)
    throw compiler.exitError(ran, ', but printed no diagnostic');

  for (const hint of missingCrateHints(ran.messages)) harness.hint(hint);

  const annotations = [
    ...revision.comments.annotations.filter(revision.applies),
    ...plan.patterns.map((pattern) => ({ line: pattern.line, ...textOrPattern(pattern.value) })),
  ];
  await checkAnnotations(
    revision,
    annotations,
    ran.messages.flatMap((message) => uiTestRemarks(message, file)),
    [],
  );
  const width = plan.switches.has('stderr-per-bitwidth') ? `${(await compiler.toolchain()).bits}bit.` : '';
  await revision.expectOutput(plan, 'stderr', `${width}stderr`, tidyLikeUiTest(revision, ran.rendered));
  await revision.expectOutput(plan, 'stdout', `${width}stdout`, tidyLikeUiTest(revision, ran.stdout));
  if (mode?.name === 'run') await execute(revision, plan, line);
  await checkFixes(revision, plan, ran, args, width);
}

async function execute(revision: RustRevision, plan: RustPlan, line: number): Promise<void> {
  const { output, file } = revision;
  const program = path.join(output, path.parse(file).name + (WINDOWS ? '.exe' : ''));
  const ran = await revision.compiler.execute([program], plan.compilerEnv, path.join(output, 'auxiliary'));
  const { status = 0 } = plan;
  if (ran.exit.code !== status) {
    revision.fail(line, unexpectedExit(ran, `, but run expects ${status}`, { role: 'program' }).diagnostic);
    return;
  }
  for (const stream of ['stderr', 'stdout'] as const)
    await revision.expectOutput(plan, stream, `run.${stream}`, tidyLikeUiTest(revision, ran[stream]));
}

/** Diagnostics with several solutions give `a.1.fixed`, `a.2.fixed` and so on. The others give each their first. */
async function checkFixes(
  revision: RustRevision,
  plan: RustPlan,
  { messages }: Compilation,
  args: string[],
  width: string,
): Promise<void> {
  const { harness, compiler, file } = revision;
  const suggestions = plan.mode || plan.switches.has('no-rustfix') ? [] : suggestionsOf(messages);
  const count = suggestions.reduce((most, { length }) => Math.max(most, length), 0);
  if (count !== 1) await revision.expectFixed(`${width}fixed`, EMPTY);
  const source = await readFile(file, path.basename(file));
  for (let index = 0; index < count; index++) {
    const spans = suggestions.flatMap((solutions) => solutions[index] ?? solutions[0] ?? []);
    const extension = count === 1 ? 'fixed' : `${index + 1}.fixed`;
    const input = await revision.expectFixed(width + extension, applyFixes(source, file, spans));
    if (harness.test.log.hasFailure) continue;
    const crate = `__${path.parse(file).name.replace(/\W/g, '_')}_${index + 1}`;
    harness.test.moveTo(1);
    const ran = await compiler.compile(input, [...args, `--crate-name=${crate}`], plan.compilerEnv);
    if (ran.exit.code !== 0) {
      const hint = 'if the suggestions are not meant to compile, say //@no-rustfix';
      revision.fail(1, compiler.exitError(ran, ' for the fixed source', hint).diagnostic);
    }
  }
}
