// The private directories in which tests run, all under one root unless their format has a layout.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { Layout } from '../formats/format.js';
import { removeTree } from '../runtime/remove.js';
import { causeOf, SetupError } from '../util/errors.js';
import { withCause } from '../util/files.js';

const MAX_PENDING = 8;

export class WorkDirs {
  private readonly root: string;
  private readonly removals: Promise<void>[] = [];
  /** Those beside the root that are still there. */
  private readonly outside = new Set<string>();
  private made = 0;

  constructor(private readonly keep: boolean) {
    try {
      // Programs print real paths, and $WORK must match them where the temporary folder is behind a link.
      this.root = fs.realpathSync.native(fs.mkdtempSync(path.join(os.tmpdir(), 'txtest-')));
    } catch (error) {
      throw new SetupError(causeOf(error, `cannot make work directories in ${os.tmpdir()}`));
    }
  }

  create(file: string): string {
    // Scripts put $WORK in patterns and shell commands, so its name contains no special character.
    const name = path.parse(file).name.replace(/\W+/g, '-').slice(0, 40);
    const dir = path.join(this.root, `${++this.made}-${name}`);
    // With its parents, in case another test has removed the root.
    withCause('cannot make the work directory', () => fs.mkdirSync(dir, { recursive: true }));
    return dir;
  }

  /** Returns the layout's outermost folder. */
  createFor({ prefix, work }: Layout): string {
    return withCause('cannot make the work directory', () => {
      const dir = fs.mkdtempSync(path.join(path.dirname(this.root), prefix));
      this.outside.add(dir);
      if (work) fs.mkdirSync(path.join(dir, work));
      return dir;
    });
  }

  /**
   * Removes a directory while the next test runs, and waits only if removal has fallen behind. What cannot be
   * removed now is tried again, and reported, by `close`.
   */
  async discard(dir: string | undefined): Promise<void> {
    if (this.keep || dir === undefined) return;
    const removal = removeTree(dir).then(
      () => void this.outside.delete(dir),
      () => undefined,
    );
    if (this.removals.push(removal) > MAX_PENDING) await this.removals.shift();
  }

  /** Returns a warning if something is left behind. */
  async close(): Promise<string | undefined> {
    await Promise.all(this.removals);
    const unwanted = !this.keep ? [this.root, ...this.outside] : this.made === 0 ? [this.root] : [];
    let warning: string | undefined;
    for (const dir of unwanted) {
      await removeTree(dir).catch((error: unknown) => (warning ??= causeOf(error, `cannot remove ${dir}`)));
    }
    return warning;
  }
}
