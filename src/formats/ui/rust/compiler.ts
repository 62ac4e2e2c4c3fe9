// Starts the compiler and the programs that it built, and asks it about its target.
import fs from 'node:fs';
import path from 'node:path';
import { homeHints } from '../../../runtime/hints.js';
import { shellLine } from '../../../runtime/shell.js';
import { EMPTY, toText } from '../../../util/bytes.js';
import { TestError } from '../../../util/errors.js';
import { statFile, withCause } from '../../../util/files.js';
import { WINDOWS } from '../../../util/platform.js';
import type { FormatSettings } from '../../format.js';
import { runCommand } from '../../kit/command.js';
import { unexpectedExit } from '../../kit/exit-status.js';
import type { Harness, ProgramOutput } from '../../kit/harness.js';
import { linesOf, withoutCr } from '../../kit/lines.js';
import type { RustPreset } from './comments.js';
import { type CompilerReport, readReport } from './messages.js';
import { refuseOutsideOutputs } from '../output-paths.js';
import type { EnvChanges } from './plan.js';

const PROGRAMS = { rustc: 'rustc', clippy: 'clippy-driver' };
const LIBRARY_PATH = WINDOWS
  ? 'PATH'
  : process.platform === 'darwin'
    ? 'DYLD_LIBRARY_PATH'
    : 'LD_LIBRARY_PATH';

export interface Toolchain {
  host: string;
  release: string;
  llvm: string;
  sysroot: string;
  /** The folder of the standard library, and the names in it. */
  libraryFolder: string;
  libraries: string[];
  /** The values of each name in `--print cfg`. */
  cfg: Map<string, string[]>;
  bits: string;
}

/** Its `stderr` is as printed, most often JSON. */
export interface Compilation extends ProgramOutput, CompilerReport {}

/** A source that is on no disk is read from standard input, and finds its modules in `folder`. */
export type CompilerInput = string | { data: Buffer; folder: string };

/** The tests of a suite and variant share their settings, and so one answer. */
const toolchains = new WeakMap<FormatSettings, Toolchain>();

/** Each program that it starts is a step of the log, on the test's current line. */
export class RustCompiler {
  constructor(
    readonly harness: Harness,
    readonly preset: RustPreset,
  ) {}

  async compile(input: CompilerInput, args: string[], env: EnvChanges): Promise<Compilation> {
    const { test } = this.harness;
    const isFile = typeof input === 'string';
    const ran = await this.#within(isFile ? test.dir : input.folder, env, () =>
      isFile ? this.#start([input], args) : this.#start([], ['-', ...args], input.data),
    );
    return { ...ran, ...readReport(ran.stderr) };
  }

  /** Runs a program in its own folder. It finds shared libraries in `libraries`, and in the toolchain. */
  async execute(argv: [string, ...string[]], env: EnvChanges, libraries: string): Promise<ProgramOutput> {
    const { libraryFolder } = await this.toolchain();
    const changes = [this.#libraryPath(libraries, libraryFolder), ...env];
    return this.#within(path.dirname(argv[0]), changes, () => {
      this.harness.step(this.harness.test.line);
      return this.harness.run(argv);
    });
  }

  #libraryPath(...folders: string[]): EnvChanges[number] {
    const before = this.harness.test.env.get(LIBRARY_PATH);
    return [LIBRARY_PATH, [...folders, ...(before ? [before] : [])].join(path.delimiter)];
  }

  async toolchain(): Promise<Toolchain> {
    const known = toolchains.get(this.harness.settings);
    if (known) return known;
    const version = (await this.#ask(['-vV'])).join('\n');
    const field = (name: string): string => new RegExp(`^${name}: (.*)`, 'm').exec(version)?.[1] ?? '';
    const questions = ['sysroot', 'target-libdir', 'cfg'].map((what) => `--print=${what}`);
    const [sysroot = '', libraryFolder = '', ...lines] = await this.#ask(questions);
    const cfg = new Map<string, string[]>();
    for (const [, name = '', value = ''] of lines.map((line) => /^(\w+)="(.*)"$/.exec(line) ?? []))
      cfg.set(name, [...(cfg.get(name) ?? []), value]);
    const [bits] = cfg.get('target_pointer_width') ?? [];
    if (!field('host') || !bits)
      throw new TestError('invalid-option', 'the command does not answer -vV and --print as rustc does');
    const libraries = statFile(libraryFolder)?.isDirectory()
      ? withCause(`cannot list ${libraryFolder}`, () => fs.readdirSync(libraryFolder))
      : [];
    const [host, release, llvm] = [field('host'), field('release'), field('LLVM version')];
    const toolchain = { host, release, llvm, sysroot, libraryFolder, libraries, cfg, bits };
    toolchains.set(this.harness.settings, toolchain);
    return toolchain;
  }

  /** For a compilation that did not end as it should. */
  exitError(ran: ProgramOutput & { rendered?: Buffer }, rest: string, ...hints: string[]): TestError {
    return unexpectedExit({ ...ran, stderr: ran.rendered ?? ran.stderr }, rest, {
      role: 'compiler',
      hints: [...homeHints(this.harness.test.env, ran.stderr), ...hints],
    });
  }

  async #ask(args: string[]): Promise<string[]> {
    const ran = await this.#start([], args);
    if (ran.exit.code !== 0) throw this.exitError(ran, ' when it was asked about its target');
    return linesOf(toText(withoutCr(ran.stdout)));
  }

  /** A command without `{}` gets the file as its next argument. */
  #start(files: string[], args: string[], data?: Buffer): Promise<ProgramOutput> {
    const { harness, preset } = this;
    const all = harness.options.command?.includes('{}') ? args : [...files, ...args];
    const run = {
      stdin: data && { name: 'fixed source', data, isStream: true },
      readable: (stderr: Buffer) => readReport(stderr).rendered,
    };
    harness.step(harness.test.line);
    refuseOutsideOutputs(harness.test, args);
    return runCommand(harness, { files, data: EMPTY, args: all, run }, 'command', PROGRAMS[preset]);
  }

  async #within<T>(folder: string, changes: EnvChanges, action: () => Promise<T>): Promise<T> {
    const { harness } = this;
    const { test } = harness;
    const { dir, env } = test;
    const before: EnvChanges = changes.map(([name]) => [name, env.get(name)]);
    this.setVariables(changes);
    if (folder !== dir) harness.step(test.line, 'the folder of the next command');
    test.chdir(folder);
    try {
      return await action();
    } finally {
      this.#apply(before);
      if (statFile(dir)) test.chdir(dir, { logged: false });
    }
  }

  /** The log has them too, so that its commands can be run again. */
  setVariables(changes: EnvChanges, lasting = false): void {
    const { test } = this.harness;
    this.#apply(changes);
    const set = changes.flatMap(([name, value]) => (value === undefined ? [] : `${name}=${value}`));
    if (set.length === 0) return;
    this.harness.step(test.line, 'variables');
    test.log.shell(shellLine(test.workDir, ['export', ...set]), lasting);
  }

  #apply(changes: EnvChanges): void {
    const { env } = this.harness.test;
    for (const [name, value] of changes) {
      if (value === undefined) env.delete(name);
      else env.set(name, value);
    }
  }
}
