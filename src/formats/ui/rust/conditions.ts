// Decides `ignore-`, `only-` and `needs-` from what the compiler says of its target, and from the `features` option.
import { WINDOWS } from '../../../util/platform.js';
import { suggest } from '../../../util/suggest.js';
import type { UiDirective } from '../comments.js';
import type { RustCompiler, Toolchain } from './compiler.js';
import { CONDITION } from './plan.js';

const ASM_ARCHITECTURES = ['x86', 'x86_64', 'arm', 'aarch64', 'riscv32', 'riscv64', 'loongarch64', 's390x'];
const SANITIZERS = {
  address: 'asan',
  dataflow: 'dfsan',
  hwaddress: 'hwasan',
  leak: 'lsan',
  memory: 'msan',
  safestack: 'safestack',
  thread: 'tsan',
};
/** Nothing tells whether these are met, so only `features` can. */
const UNKNOWABLE = `dlltool enzyme force-clang-based-tests git-hash llvm-zstd rust-lld rustc-debug-assertions
  std-debug-assertions wasmtime sanitizer-kasan sanitizer-memtag sanitizer-shadow-call-stack`.split(/\s+/);

/** Why a revision with these directives does not run, if it does not. */
export async function reasonToSkip(
  compiler: RustCompiler,
  directives: UiDirective[],
): Promise<string | undefined> {
  for (const directive of directives) {
    const [, word, subject = ''] = CONDITION.exec(directive.name) ?? [];
    // These are for other tools, and for other ways to run the suite.
    if (!word || (word === 'ignore' && /^(?:tidy-|compare-mode-|pass$)/.test(subject))) continue;
    if ((await holds(compiler, directive, word, subject)) === (word === 'ignore'))
      return `${directive.name} ${directive.value}`.trim();
  }
  return undefined;
}

async function holds(
  compiler: RustCompiler,
  directive: UiDirective,
  word: string,
  subject: string,
): Promise<boolean> {
  const { harness } = compiler;
  const { features } = harness.options;
  const { line, name, value } = directive;
  if (features.includes(subject) || ['ignore-test', 'ignore-auxiliary'].includes(name)) return true;
  const toolchain = await compiler.toolchain();
  const words = value.split(/[\s,]+/).filter(Boolean);
  if (word === 'needs') {
    const needs = needsOf(toolchain);
    const isMet = needs.get(subject);
    if (isMet !== undefined) return isMet;
    throw harness.syntaxError(
      line,
      `the directive ${name} is not known`,
      ...suggest(
        name,
        [...needs.keys()].map((need) => `needs-${need}`),
      ),
      `if the need is met, list ${subject} in features`,
    );
  }
  if (subject === 'llvm-version') {
    const [least, most = least] = value.match(/\d+(?:\.\d+)*/g) ?? [];
    if (!least || !most) throw harness.syntaxError(line, `${name} needs a version`);
    const { llvm } = toolchain;
    return ordinal(llvm) >= ordinal(least) && (word === 'min' || ordinal(llvm) <= ordinal(most));
  }
  if (['target', 'host', 'bitwidth'].includes(subject)) {
    if (words.length === 0) throw harness.syntaxError(line, `${name} needs a value`);
    return words.some(
      (one) =>
        features.includes(one) ||
        (subject === 'bitwidth' ? one === toolchain.bits : toolchain.host.includes(one)),
    );
  }
  return namesOf(toolchain).includes(subject);
}

function ordinal(version: string): number {
  const [major = 0, minor = 0, patch = 0] = version.split('.').map((part) => parseInt(part, 10));
  return major * 10_000 + minor * 100 + patch;
}

function namesOf({ host, release, cfg, bits }: Toolchain): string[] {
  const values = (name: string): string[] => cfg.get(`target_${name}`) ?? [];
  return [
    host,
    ...['os', 'env', 'abi', 'arch', 'family'].flatMap(values),
    [...values('os'), ...values('env')].join('-'),
    `${bits}bit`,
    ...values('endian').map((order) => `endian-${order}`),
    ...values('vendor').filter((vendor) => vendor === 'apple'),
    /nightly|dev/.test(release) ? 'nightly' : release.includes('beta') ? 'beta' : 'stable',
    'stage2',
    'on-host',
  ];
}

function needsOf({ cfg, libraries }: Toolchain): Map<string, boolean> {
  const [arch = ''] = cfg.get('target_arch') ?? [];
  const has = (part: string): boolean => libraries.some((name) => name.includes(part));
  const isMainstream =
    ['x86_64', 'aarch64'].includes(arch) && Boolean(cfg.get('target_os')?.includes('linux'));
  const sanitizers = Object.entries(SANITIZERS).map(
    ([name, library]) => [`sanitizer-${name}`, has(`_rt.${library}.`)] as const,
  );
  // The target is the host, so it runs programs, and a released LLVM has every target's components.
  const always =
    'threads subprocess run-enabled dynamic-linking relocation-model-pic deterministic-layouts llvm-components';
  return new Map([
    ...always.split(' ').map((name) => [name, true] as const),
    ...UNKNOWABLE.map((name) => [name, false] as const),
    ...['sanitizer-cfi', 'sanitizer-kcfi', 'xray'].map((name) => [name, isMainstream] as const),
    ...sanitizers,
    ['sanitizer-support', sanitizers.some(([, isThere]) => isThere)],
    ['asm-support', ASM_ARCHITECTURES.includes(arch)],
    ['unwind', Boolean(cfg.get('panic')?.includes('unwind'))],
    ['profiler-runtime', has('profiler_builtins')],
    ['symlink', !WINDOWS],
  ]);
}
