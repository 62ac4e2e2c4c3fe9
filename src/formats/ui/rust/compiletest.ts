// Runs one revision of a test of rustc's suite, and judges it as compiletest does.
import path from 'node:path';
import { outputBoxes } from '../../../runtime/output.js';
import { toBytes, toText } from '../../../util/bytes.js';
import type { TestError } from '../../../util/errors.js';
import { readFile } from '../../../util/files.js';
import { WINDOWS } from '../../../util/platform.js';
import { unexpectedExit } from '../../kit/exit-status.js';
import { readExpected } from '../../kit/expected-file.js';
import type { ProgramOutput } from '../../kit/harness.js';
import { checkAnnotations } from './annotations.js';
import { buildAuxiliaries } from './auxiliary.js';
import type { RustAnnotation } from './comments.js';
import type { Compilation, CompilerInput } from './compiler.js';
import {
  buildCoreStubs,
  compiletestAuxiliaries,
  compiletestFlags,
  hasOwnErrorFormat,
} from './compiletest-flags.js';
import type { RustPlan } from './plan.js';
import { matchesRust } from './regex.js';
import { compiletestRemarks } from './remarks.js';
import type { RustRevision } from './revision.js';
import { applyFixes, suggestionsOf } from './rustfix.js';
import { reportedName, tidyLikeCompiletest } from './tidy.js';

const STREAMS = ['stderr', 'stdout'] as const;
const METADATA = '--emit=metadata';

export class CompiletestRun {
  /** Empty by default, which is as `check-fail`. */
  readonly #mode: string;
  readonly #line: number;
  readonly #runs: boolean;
  readonly #annotations: RustAnnotation[];
  readonly #program: string;
  #libraries: string[] = [];

  constructor(
    readonly revision: RustRevision,
    readonly plan: RustPlan,
  ) {
    this.#mode = plan.mode?.name ?? '';
    this.#line = plan.mode?.line ?? 1;
    this.#runs = this.#mode.startsWith('run');
    this.#annotations = revision.comments.annotations.filter(revision.applies);
    this.#program = path.join(revision.output, WINDOWS ? 'a.exe' : 'a');
  }

  async run(): Promise<void> {
    const { revision, plan } = this;
    const { harness, compiler, file } = revision;
    this.#vet();
    const directory = ['--out-dir', revision.folder()];
    this.#libraries = [
      ...(await buildCoreStubs(revision, plan)),
      ...(await buildAuxiliaries(revision, plan, compiletestAuxiliaries(revision))),
    ];
    harness.test.moveTo(this.#line);
    if (this.#mode === 'build-fail') {
      const checked = await this.#compile(file, ['-Aunused', METADATA], directory);
      if (checked.exit.code !== 0)
        throw compiler.exitError(checked, ' when it only checked, but build-fail expects a later failure');
    }
    const emit = /^(?:build|run)/.test(this.#mode) ? [] : [METADATA];
    const stage = this.#mode === 'run-pass' ? [] : ['-Aunused', ...emit];
    const ran = await this.#compile(file, stage, this.#runs ? ['-o', this.#program] : directory);

    // The complaint of a wrapper, such as rustup, must be neither compared nor stored. This throws for one.
    if (ran.exit.code === 1 && ran.messages.length === 0) await compiler.toolchain();

    // With 0 for 1 or the reverse, the annotations tell best what went wrong.
    const error = this.#exitError(ran);
    if (error && ran.exit.code !== 0 && ran.exit.code !== 1) throw error;
    if (error) revision.fail(this.#line, error.diagnostic);
    await this.#checkAnnotations(ran);
    if (error) return;
    await this.#checkPatterns(ran, !this.#runs);
    for (const stream of STREAMS) {
      if (plan.switches.has(`dont-check-compiler-${stream}`)) continue;
      const perWidth = stream === 'stderr' && plan.switches.has('stderr-per-bitwidth');
      const extension = perWidth ? `${(await compiler.toolchain()).bits}bit.stderr` : stream;
      const isRendered = stream === 'stderr' && !hasOwnErrorFormat(plan);
      await this.#expect(stream, extension, isRendered ? ran.rendered : ran[stream]);
    }
    if (this.#runs) await this.#execute();
    await this.#checkFixes(ran, emit);
  }

  /** Refuses, or warns of, what the test expects and would not be checked. */
  #vet(): void {
    const { plan } = this;
    const { harness } = this.revision;
    const [first] = this.#annotations;
    if (first && plan.switches.has('known-bug'))
      throw harness.syntaxError(first.line, 'a known-bug test cannot have annotations');
    if (first && hasOwnErrorFormat(plan))
      throw harness.syntaxError(
        first.line,
        'annotations cannot be read under --error-format',
        'use error-pattern',
      );
    if (plan.flags.some((flag) => flag.includes('--color=always')))
      throw harness.syntaxError(1, 'output in colour, which compiletest compares as SVG, is not supported');
    const warn = (line: number | undefined, message: string): void => {
      if (line) harness.test.warn({ code: 'unchecked', message }, line);
    };
    warn(plan.switches.get('pp-exact')?.line, 'pp-exact is not checked: a UI test is not pretty-printed');
    if (!this.#runs)
      warn(plan.switches.get('check-run-results')?.line, 'check-run-results needs run-pass or run-fail');
  }

  #compile(input: CompilerInput, stage: string[], output: string[]): Promise<Compilation> {
    const { revision, plan } = this;
    const place = plan.flags.includes('-o') ? [] : output;
    const args = compiletestFlags(revision, plan, [...stage, ...place, ...this.#libraries]);
    return revision.compiler.compile(input, args, plan.compilerEnv);
  }

  #exitError(ran: Compilation): TestError | undefined {
    const { compiler, harness } = this.revision;
    const builds = this.#runs || this.#mode.endsWith('pass');
    const status = builds ? 0 : (this.plan.status ?? 1);
    const takesAny = !builds && this.plan.switches.has('dont-check-failure-status');
    if (takesAny ? ran.exit.code !== 0 : ran.exit.code === status) {
      harness.test.updates.soundness.noteStatus(ran.exit);
      const isSilent = !builds && ran.stdout.length + ran.stderr.length === 0;
      return isSilent ? compiler.exitError(ran, ', but printed no error') : undefined;
    }
    const hints =
      ran.exit.code === 0 && !this.#mode ? ['a UI test must fail unless it says //@ check-pass'] : [];
    return compiler.exitError(ran, `, but the test expects ${status}`, ...hints);
  }

  async #checkAnnotations({ messages }: Compilation): Promise<void> {
    const { revision, plan } = this;
    const annotations = this.#annotations;
    const hasPatterns = !this.#runs && plan.patterns.some(({ name }) => name !== 'forbid-output');
    if (
      hasOwnErrorFormat(plan) ||
      plan.switches.has('known-bug') ||
      (hasPatterns && annotations.length === 0)
    )
      return;
    const remarks = messages
      .flatMap((message) => compiletestRemarks(message, reportedName(revision, plan)))
      .map((remark) => ({ ...remark, text: tidyLikeCompiletest(revision, plan, remark.text) }));
    const used = ['help', 'note'].filter((kind) => annotations.some((one) => one.kind === kind));
    await checkAnnotations(revision, annotations, remarks, ['error', 'warning', ...used]);
  }

  /** The patterns of a test that runs are for its program. What is forbidden is so for both. */
  async #checkPatterns(ran: ProgramOutput & { rendered?: Buffer }, isLast: boolean): Promise<void> {
    const { revision, plan } = this;
    const { stdout, stderr, rendered = stderr } = ran;
    const texts = [rendered, plan.switches.has('check-stdout') ? Buffer.concat([stdout, stderr]) : stderr];
    for (const { line, name, value } of plan.patterns) {
      const isForbidden = name === 'forbid-output';
      if (!isForbidden && !isLast) continue;
      let isFound = false;
      for (const text of texts)
        isFound ||= name.startsWith('regex')
          ? await matchesRust(revision.harness, line, value, text)
          : text.includes(toBytes(value));
      if (isFound === isForbidden)
        revision.fail(line, {
          code: isFound ? 'unexpected-match' : 'no-match',
          message: `the output ${isFound ? 'has' : 'lacks'}: ${value}`,
          evidence: outputBoxes({ stdout, stderr: rendered }),
        });
    }
  }

  #expect(stream: (typeof STREAMS)[number], extension: string, output: Buffer): Promise<void> {
    const { revision, plan } = this;
    return revision.expectOutput(
      plan,
      stream,
      extension,
      toBytes(tidyLikeCompiletest(revision, plan, toText(output))),
    );
  }

  async #execute(): Promise<void> {
    const { revision, plan } = this;
    const { compiler, harness } = revision;
    harness.test.moveTo(this.#line);
    const libraries = path.join(revision.output, 'auxiliary');
    const ran = await compiler.execute([this.#program, ...plan.runFlags], plan.programEnv, libraries);
    const wanted = this.#mode === 'run-pass' ? 0 : plan.status;
    if (wanted === undefined ? ran.exit.code === 0 : ran.exit.code !== wanted) {
      const rest = `, but ${this.#mode} expects ${wanted ?? 'a failure'}`;
      revision.fail(this.#line, unexpectedExit(ran, rest, { role: 'program' }).diagnostic);
      return;
    }
    await this.#checkPatterns(ran, true);
    if (plan.switches.has('check-run-results'))
      for (const stream of STREAMS) await this.#expect(stream, `run.${stream}`, ran[stream]);
  }

  async #checkFixes({ messages }: Compilation, emit: string[]): Promise<void> {
    const { revision, plan } = this;
    const { harness, compiler, file } = revision;
    const directive = plan.switches.get('run-rustfix');
    if (!directive) {
      const side = revision.companion('fixed');
      if ((await readExpected(harness, side))?.length)
        throw harness.syntaxError(1, `there is a ${path.basename(side)}, but no //@ run-rustfix to check it`);
      return;
    }
    harness.test.moveTo(directive.line);
    const onlyCertain = plan.switches.has('rustfix-only-machine-applicable');
    const spans = suggestionsOf(messages, onlyCertain).reverse().flat(2);
    const fixed = applyFixes(await readFile(file, path.basename(file)), reportedName(revision, plan), spans);
    const input = await revision.expectFixed('fixed', fixed);
    if (harness.test.log.hasFailure) return;

    // Neither `a.revision.fixed` nor standard input gives the crate its name.
    const crate = path.parse(file).name.replaceAll('.', '__').replaceAll('-', '_');
    const needsName =
      (revision.name || typeof input !== 'string') && !/--crate-name|#!\[crate_name/.test(toText(fixed));
    const ran = await this.#compile(
      input,
      [...emit, ...(needsName ? [`--crate-name=${crate}`] : [])],
      ['-o', this.#program],
    );
    if (ran.exit.code !== 0)
      revision.fail(directive.line, compiler.exitError(ran, ' for the fixed source').diagnostic);
    else if (!onlyCertain && ran.messages.length > 0)
      revision.fail(directive.line, {
        code: 'unexpected-match',
        message: 'the fixed source still has diagnostics',
        evidence: outputBoxes({ stdout: ran.stdout, stderr: ran.rendered }),
      });
  }
}
