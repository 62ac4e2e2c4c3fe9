// The flags that compiletest gives to rustc for a UI test.
import path from 'node:path';
import type { AuxiliaryStyle } from './auxiliary.js';
import type { RustPlan } from './plan.js';
import type { RustRevision } from './revision.js';
import { FAKE_SUITE } from './tidy.js';

const ALWAYS = [
  '-Zthreads=1',
  '-Zsimulate-remapped-rust-src-base=/rustc/FAKE_PREFIX',
  '-Ztranslate-remapped-path-to-local-path=no',
  '-Zui-testing',
  '-Zdeduplicate-diagnostics=no',
  '-Zwrite-long-types-to-disk=no',
  '-Ccodegen-units=1',
  '-Cstrip=debuginfo',
  '-Ainternal_features',
];

export function hasOwnErrorFormat({ flags }: RustPlan): boolean {
  return flags.some((flag) => flag.startsWith('--error-format'));
}

/** The plan's own flags come last, so that they win. */
export function compiletestFlags(revision: RustRevision, plan: RustPlan, stage: string[]): string[] {
  const { name, comments } = revision;
  const has = (directive: string): boolean => plan.switches.has(directive);
  const asCfg = (one: string): string => one.toLowerCase().replaceAll('-', '_');
  const flags = [...ALWAYS];
  if (name) flags.push('--cfg', asCfg(name));
  if (!has('no-auto-check-cfg'))
    flags.push('--check-cfg', `cfg(${['test', 'FALSE', ...comments.revisions.map(asCfg)].join(',')})`);
  if (!hasOwnErrorFormat(plan)) flags.push('--error-format=json', '--json=future-incompat');
  if (has('incremental'))
    flags.push(`-Cincremental=${path.join(revision.output, 'incremental')}`, '-Zincremental-verify-ich');
  if (has('remap-src-base')) flags.push(`--remap-path-prefix=${revision.suite}=${FAKE_SUITE}`);
  if (!has('no-prefer-dynamic')) flags.push('-Cprefer-dynamic');
  const setsLevel = plan.flags.some((flag) => flag === '-O' || flag.includes('opt-level'));
  if (plan.mode?.name === 'run-pass' && !setsLevel) flags.push('-O');
  return [...flags, ...stage, ...plan.flags, ...(has('add-core-stubs') ? ['-Cpanic=abort'] : [])];
}

export function compiletestAuxiliaries(revision: RustRevision): AuxiliaryStyle {
  return {
    alwaysExtern: false,
    folderFor: () => path.join(path.dirname(revision.file), 'auxiliary'),
    async flags({ plan }, { name }) {
      const flags = compiletestFlags(revision, plan, []);
      if (name === 'aux-bin') return [...flags, '--crate-type=bin'];
      if (name === 'proc-macro') return [...flags, '--crate-type=proc-macro', '--extern', 'proc_macro'];
      if (plan.switches.has('no-prefer-dynamic')) return flags;
      // Without a shared standard library, as in Debian, no program could link two shared crates.
      const { libraries } = await revision.compiler.toolchain();
      const isShared = libraries.some((file) => /^(?:lib)?std-.*\.(?:so|dylib|dll)$/.test(file));
      return [...flags, `--crate-type=${isShared ? 'dylib' : 'lib'}`];
    },
  };
}

/** Builds the stand-in for `core` that tests of other targets use. Resolves to the flags that name it. */
export async function buildCoreStubs(revision: RustRevision, plan: RustPlan): Promise<string[]> {
  const directive = plan.switches.get('add-core-stubs');
  if (!directive) return [];
  const { compiler, harness } = revision;
  const library = path.join(revision.folder(), 'libminicore.rlib');
  const args = [...compiletestFlags(revision, plan, ['-Aunused', '-o', library]), '--crate-type=rlib'];
  harness.test.moveTo(directive.line);
  const ran = await compiler.compile(path.join(revision.project, 'tests/auxiliary/minicore.rs'), args, []);
  if (ran.exit.code !== 0) throw compiler.exitError(ran, ' for minicore.rs');
  return ['--extern', `minicore=${library}`];
}
