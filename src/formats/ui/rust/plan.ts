// Turns the directives of one revision, or of an auxiliary crate, into what to build and what to expect.
import { suggest } from '../../../util/suggest.js';
import type { UiDirective } from '../comments.js';
import type { Refuse, RustPreset } from './comments.js';

export interface RustRule {
  line: number;
  stream: 'stderr' | 'stdout';
  pattern: string;
  replacement: string;
  /** The only pointer width that it is for. */
  bits?: string;
}

/** Undefined unsets a variable. */
export type EnvChanges = [name: string, value: string | undefined][];

export interface RustPlan {
  /** The directive that says how far the test goes, and whether it passes. */
  mode?: UiDirective;
  /** Of `failure-status`, or of ui_test's `run`. */
  status?: number;
  flags: string[];
  runFlags: string[];
  compilerEnv: EnvChanges;
  programEnv: EnvChanges;
  auxiliaries: UiDirective[];
  /** What the output must, or must not, contain. */
  patterns: UiDirective[];
  rules: RustRule[];
  /** The directives that need no parsing, by name. */
  switches: Map<string, UiDirective>;
}

type DirectiveRole =
  | 'mode'
  | 'switch'
  | 'auxiliary'
  | 'pattern'
  | 'rule'
  | 'flags'
  | 'edition'
  | 'env'
  | 'status';

function rolesOf(names: Partial<Record<DirectiveRole, string>>): Map<string, DirectiveRole> {
  return new Map(
    Object.entries(names).flatMap(([role, list]) =>
      list.split(/\s+/).map((name) => [name, role as DirectiveRole] as const),
    ),
  );
}

const RULES = 'normalize-stderr normalize-stdout normalize-stderr-test normalize-stdout-test';

const ROLES = {
  rustc: rolesOf({
    mode: 'check-pass build-pass run-pass check-fail build-fail run-fail',
    switch: `revisions unused-revision-names reference known-bug run-rustfix rustfix-only-machine-applicable
      check-run-results check-stdout dont-check-compiler-stderr dont-check-compiler-stdout
      dont-check-failure-status stderr-per-bitwidth no-prefer-dynamic force-host no-auto-check-cfg incremental
      add-core-stubs remap-src-base pp-exact pretty-mode pretty-compare-only`,
    auxiliary: 'aux-build aux-crate aux-bin proc-macro',
    pattern: 'error-pattern regex-error-pattern forbid-output',
    rule: `${RULES} normalize-stderr-32bit normalize-stderr-64bit`,
    flags: 'compile-flags run-flags',
    edition: 'edition',
    env: 'rustc-env exec-env unset-rustc-env unset-exec-env',
    status: 'failure-status',
  }),
  clippy: rolesOf({
    mode: 'check-pass run',
    switch: 'revisions no-rustfix stderr-per-bitwidth',
    auxiliary: 'aux-build',
    pattern: 'error-in-other-file',
    rule: RULES,
    flags: 'compile-flags',
    edition: 'edition',
    env: 'rustc-env',
  }),
};

/** conditions.ts reads these. */
export const CONDITION = /^(ignore|only|needs|min(?=-llvm-version$))-(.+)/;

export function planRust(directives: UiDirective[], preset: RustPreset, refuse: Refuse): RustPlan {
  const plan: RustPlan = {
    flags: [],
    runFlags: [],
    compilerEnv: [],
    programEnv: [],
    auxiliaries: [],
    patterns: [],
    rules: [],
    switches: new Map(),
  };
  for (const directive of directives.filter(({ name }) => !CONDITION.test(name))) {
    const { line, name, value } = directive;
    const role = ROLES[preset].get(name);
    if (!role)
      throw refuse(
        line,
        `the directive ${name} is not supported by the preset ${preset}`,
        ...suggest(name, ROLES[preset].keys()),
      );
    if (!value && !['mode', 'switch', 'flags'].includes(role)) throw refuse(line, `${name} needs a value`);
    add(plan, directive, role, preset, (message) => refuse(line, message));
  }
  const idle = plan.mode?.name.endsWith('-pass') && directives.find(({ name }) => name === 'failure-status');
  if (idle) throw refuse(idle.line, `failure-status contradicts ${plan.mode?.name ?? ''}`);
  return plan;
}

function add(
  plan: RustPlan,
  directive: UiDirective,
  role: DirectiveRole,
  preset: RustPreset,
  refuse: (message: string) => Error,
): void {
  const { line, name, value } = directive;
  if (role === 'status' || (name === 'run' && value)) {
    if (!/^\d+$/.test(value)) throw refuse(`${name} needs a number`);
    plan.status = Number(value);
  }
  if (role === 'mode') {
    if (plan.mode) throw refuse(`${name} comes after ${plan.mode.name} on line ${plan.mode.line}`);
    plan.mode = directive;
  } else if (role === 'switch') {
    plan.switches.set(name, directive);
  } else if (role === 'edition') {
    plan.switches.set(name, directive);
    plan.flags.push(`--edition=${value}`);
  } else if (role === 'auxiliary') {
    if (name === 'aux-crate' && !/.=./.test(value)) throw refuse('aux-crate needs name=file');
    plan.auxiliaries.push(directive);
  } else if (role === 'pattern') {
    plan.patterns.push(directive);
  } else if (role === 'flags') {
    const words = splitFlags(value, preset);
    if (!words) throw refuse('a quote is not closed');
    (name === 'run-flags' ? plan.runFlags : plan.flags).push(...words);
  } else if (role === 'env') {
    for (const word of preset === 'clippy' ? value.split(/\s+/) : [value]) {
      const [key = '', ...rest] = word.split('=');
      const changes = name.endsWith('exec-env') ? plan.programEnv : plan.compilerEnv;
      changes.push([key.trim(), name.startsWith('unset') ? undefined : rest.join('=')]);
    }
  } else if (role === 'rule') {
    const [, pattern, text = ''] = /^"(.*?)"\s*->\s*"(.*)"$/s.exec(value.endsWith('"') ? value : '') ?? [];
    if (!pattern) throw refuse(`${name} needs "pattern" -> "replacement"`);
    const replacement = preset === 'rustc' ? text.replaceAll('\\n', '\n') : text;
    const stream = name.includes('stdout') ? 'stdout' : 'stderr';
    plan.rules.push({ line, stream, pattern, replacement, bits: /(\d+)bit$/.exec(name)?.[1] });
  }
}

/** Undefined if a quote is not closed. For compiletest only `'` quotes, and what it quotes is a word of its own. */
function splitFlags(value: string, preset: RustPreset): string[] | undefined {
  const word = preset === 'rustc' ? /'[^']*'|[^\s']+/g : /(?:'[^']*'|"[^"]*"|\\.|[^\s'"\\])+/g;
  if (value.replace(word, '').trim()) return undefined;
  const quoted = preset === 'rustc' ? /'([^']*)'/g : /'([^']*)'|"([^"]*)"|\\(.)/g;
  return (value.match(word) ?? []).map((one) => one.replace(quoted, preset === 'rustc' ? '$1' : '$1$2$3'));
}
