// One revision of a Rust UI test: its places, its plans, and the files that contain what it expects.
import path from 'node:path';
import { differingLine } from '../../../match/explain.js';
import { EMPTY, toText } from '../../../util/bytes.js';
import { type Diagnostic, reworded } from '../../../util/diagnostic.js';
import { quotePattern } from '../../../util/expand.js';
import { makeFolders, readFile, statFile, withCause } from '../../../util/files.js';
import { compare, expectedPath, readExpected } from '../../kit/expected-file.js';
import type { Harness } from '../../kit/harness.js';
import { linesOf, withoutCr } from '../../kit/lines.js';
import { normalize } from '../../kit/normalize.js';
import type { UiDirective } from '../comments.js';
import { parseDirectives, type Refuse, type RustComments, type RustPreset } from './comments.js';
import type { CompilerInput, RustCompiler } from './compiler.js';
import { planRust, type RustPlan, type RustRule } from './plan.js';
import { replaceRust } from './regex.js';

export interface AuxiliarySource {
  text: string;
  plan: RustPlan;
}

export class RustRevision {
  readonly harness: Harness;
  readonly preset: RustPreset;
  /** The `tests/ui` that the test is in, or else the configuration's folder. */
  readonly suite: string;
  /** The folder that has `tests`, or else the configuration's. */
  readonly project: string;
  readonly buildBase: string;
  /** Laid out as compiletest's, since messages name it. */
  readonly output: string;

  /** `name` is empty in a test without revisions. */
  constructor(
    readonly compiler: RustCompiler,
    readonly comments: RustComments,
    readonly file: string,
    readonly name: string,
  ) {
    ({ harness: this.harness, preset: this.preset } = compiler);
    const { settings, test } = this.harness;
    const [, suite, project] = /^((.*)[\\/]tests[\\/]ui[\w-]*)[\\/]/s.exec(file) ?? [];
    this.suite = suite ?? settings.root;
    this.project = project ?? settings.root;
    this.buildBase = path.join(test.workDir, 'build');
    const { dir, name: stem } = path.parse(file);
    const below = dir.startsWith(this.suite + path.sep) ? dir.slice(this.suite.length) : '';
    this.output = path.join(this.buildBase, below, name ? `${stem}.${name}` : stem);
  }

  readonly applies = (comment: { revisions?: string[] }): boolean =>
    comment.revisions?.includes(this.name) ?? true;

  /** Makes a folder of the output, or that itself. */
  folder(...names: string[]): string {
    const folder = path.join(this.output, ...names);
    withCause(`cannot make ${folder}`, () => makeFolders(folder));
    return folder;
  }

  fail(line: number, why: Diagnostic): void {
    const { name } = this;
    this.harness.fail(line, name ? reworded(why, (text) => `revision ${name}: ${text}`) : why);
  }

  async plan(directives: UiDirective[], refuse: Refuse): Promise<RustPlan> {
    const expanded: UiDirective[] = [];
    for (const directive of directives.filter(this.applies))
      expanded.push({ ...directive, value: await this.#expand(directive.value) });
    return planRust(expanded, this.preset, refuse);
  }

  /** Reads an auxiliary crate. Its errors are put on `line`, of the test. */
  async auxiliary(file: string, line: number): Promise<AuxiliarySource> {
    const name = path.relative(path.dirname(this.file), file);
    this.harness.test.moveTo(line);
    const text = toText(withoutCr(await readFile(file, name)));
    const refuse: Refuse = (own, message, ...hints) =>
      this.harness.syntaxError(line, `${name}:${own}: ${message}`, ...hints);
    const { directives } = parseDirectives(linesOf(text), this.preset, refuse);
    return { text, plan: await this.plan(directives, refuse) };
  }

  /** Compares a stream, already tidied, with the file of that extension. */
  async expectOutput(
    plan: RustPlan,
    stream: RustRule['stream'],
    extension: string,
    output: Buffer,
  ): Promise<void> {
    let text = await normalize(this.harness, output);
    for (const rule of plan.rules)
      if (rule.stream === stream && (!rule.bits || rule.bits === (await this.compiler.toolchain()).bits))
        text = await replaceRust(this.harness, rule, text);
    await this.#expect(stream, extension, text, (differing) => this.#lineOfMessage(text, differing));
  }

  /** Resolves to the fixed source as the compiler can read it. Empty text stands for no file. */
  async expectFixed(extension: string, fixed: Buffer): Promise<CompilerInput> {
    const last = this.harness.lines.length;
    const side = await this.#expect('the fixed source', extension, withoutCr(fixed), (line) =>
      Math.min(line, last),
    );
    // An update writes the file only when the test has passed.
    const isStored = statFile(side) && withoutCr(await readFile(side, extension)).equals(withoutCr(fixed));
    return isStored ? side : { data: fixed, folder: path.dirname(this.file) };
  }

  companion(extension: string): string {
    return expectedPath(this.harness, '{}', `${this.name && `.${this.name}`}.${extension}`);
  }

  async #expect(
    name: string,
    extension: string,
    actual: Buffer,
    blame: (line: number) => number,
  ): Promise<string> {
    const file = this.companion(extension);
    const expected = await readExpected(this.harness, file);
    if (!actual.equals(expected ?? EMPTY)) {
      const line = blame(await differingLine(expected ?? EMPTY, actual));
      await compare(this.harness, { name, file, expected, actual: actual.length ? actual : undefined, line });
    }
    return file;
  }

  /** The line of the test that the message at a line of the output is about, or else the first. */
  #lineOfMessage(output: Buffer, differing: number): number {
    const lines = toText(output).split('\n');
    const starts = (text: string): boolean => /^(?:error|warning)\b/.test(text);
    const start = lines.slice(0, differing).findLastIndex(starts);
    const next = lines.findIndex((text, index) => index > start && starts(text));
    const message = start < 0 ? '' : lines.slice(start, next < 0 ? undefined : next).join('\n');
    const place = new RegExp(`--> (?:.*/)?${quotePattern(path.basename(this.file))}:(\\d+)`);
    return Math.max(1, Math.min(Number(place.exec(message)?.[1] ?? 1), this.harness.lines.length));
  }

  async #expand(value: string): Promise<string> {
    if (this.preset !== 'rustc' || !value.includes('{{')) return value;
    const { host, sysroot } = await this.compiler.toolchain();
    const values = new Map([
      ['cwd', this.harness.test.dir],
      ['src-base', this.suite],
      ['build-base', this.buildBase],
      ['sysroot-base', sysroot],
      ['rust-src-base', path.join(sysroot, 'lib/rustlib/src/rust')],
      ['target', host],
      ['target-linker', ''],
    ]);
    return value.replace(/\{\{([\w-]+)\}\}/g, (whole, name: string) => values.get(name) ?? whole);
  }
}
