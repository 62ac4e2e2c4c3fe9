// This checkout, as a change from an artifact may touch it: its tests, and the files of their expected text.
import fs from 'node:fs';
import path from 'node:path';
import { defaultOptions } from '../../config/options.js';
import type { Options, Project } from '../../config/project.js';
import { projectRoot } from '../../config/repository.js';
import { optionsFor } from '../../config/resolve.js';
import { outlineOf, type OutlineOptions } from '../../formats/outline/index.js';
import { selectTests } from '../../select/select.js';
import type { TestFile } from '../../select/test-file.js';
import { SetupError } from '../../util/errors.js';
import { readFile } from '../../util/files.js';
import { WINDOWS } from '../../util/platform.js';

/** Every `name` is from the repository's root. A method throws a `SetupError` that says why a name cannot be used. */
export class LocalCheckout {
  readonly root = projectRoot();
  /** By file, one test for each suite that has it. */
  readonly #tests = new Map<string, TestFile[]>();
  readonly #options: Options;

  /** This finds the tests that a run with these paths would. The artifact has no say in that. */
  static async search(project: Project | undefined, paths: string[]): Promise<LocalCheckout> {
    const options = { ...defaultOptions(), project, paths };
    const { tests } = await selectTests(options, {}).catch((error: unknown) => {
      if (paths.length > 0 || !(error instanceof SetupError)) throw error;
      return { tests: [] };
    });
    return new LocalCheckout(options, tests);
  }

  private constructor(options: Options, tests: readonly TestFile[]) {
    this.#options = options;
    for (const test of tests) {
      const known = this.#tests.get(test.file) ?? [];
      if (!known.some(({ suite }) => suite === test.suite)) this.#tests.set(test.file, [...known, test]);
    }
  }

  hasTest(name: string): boolean {
    return this.#tests.has(name);
  }

  /** This counts the suites and variants in which each test of the file runs. */
  variantCount(name: string): number {
    return this.#tests.get(name)?.[0]?.family?.length ?? 1;
  }

  /** Each suite that has the test may read it in its own way. */
  readingsOf(name: string): OutlineOptions[] {
    return (this.#tests.get(name) ?? []).map((test) => ({
      ...optionsFor(this.#options, test),
      commands: test.suite?.commands,
    }));
  }

  async isCompanion(name: string, test: string): Promise<boolean> {
    if (this.hasTest(name)) return false;
    const { file, content } = await this.read(test);
    for (const options of this.readingsOf(test)) {
      const outline = content && (await outlineOf(file, content, options));
      if (outline?.isCompanion(path.join(this.root, name))) return true;
    }
    return false;
  }

  /** This gives the absolute path, and no content if there is no such file. */
  async read(name: string): Promise<{ file: string; content?: Buffer }> {
    const parts = name.split('/');
    if (!parts.every(isPlainPart)) throw new SetupError(`${name} is not a path inside this repository`);
    const file = path.join(this.root, ...parts);
    for (let depth = 1; depth <= parts.length; depth++) {
      const stats = fs.lstatSync(path.join(this.root, ...parts.slice(0, depth)), { throwIfNoEntry: false });
      if (!stats) return { file };
      if (stats.isSymbolicLink()) throw new SetupError(`${name} is a link, or is reached through one`);
      if (!(depth < parts.length ? stats.isDirectory() : stats.isFile()))
        throw new SetupError(`${name} is not a file`);
    }
    return { file, content: await readFile(file, name) };
  }
}

function isPlainPart(part: string): boolean {
  return !/^\.{0,2}$|^\.git$|\0/i.test(part) && !(WINDOWS && /[\\:]|[. ]$/.test(part));
}
