// The private directories in which tests run, all under one root.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { removeTree } from '../runtime/remove.js';
import { causeOf, SetupError } from '../util/errors.js';
import { withCause } from '../util/files.js';

const MAX_PENDING = 8;

export class WorkDirs {
  private readonly root: string;
  private readonly removals: Promise<void>[] = [];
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

  /**
   * Removes a directory while the next test runs, and waits only if removal has fallen behind. What cannot be
   * removed now is tried again, and reported, by `close`.
   */
  async discard(dir: string | undefined): Promise<void> {
    if (this.keep || dir === undefined) return;
    const removal = removeTree(dir).catch(() => undefined);
    if (this.removals.push(removal) > MAX_PENDING) await this.removals.shift();
  }

  /** Returns a warning if something is left behind. */
  async close(): Promise<string | undefined> {
    const { root } = this;
    try {
      await Promise.all(this.removals);
      if (!this.keep) await removeTree(root);
      return undefined;
    } catch (error) {
      return causeOf(error, `cannot remove ${root}`);
    }
  }
}
