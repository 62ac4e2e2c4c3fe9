// What a setup-once hands to each of its tests: a copy of its files, and its variables.
import fs from 'node:fs';
import path from 'node:path';
import type { Inheritance } from '../../formats/format.js';
import type { TestContext } from '../../runtime/context.js';
import { toNative, toText } from '../../util/bytes.js';
import { errnoName, fromSystem } from '../../util/errors.js';
import { yieldIfDue } from '../../util/event-loop.js';
import { WINDOWS } from '../../util/platform.js';
import { type Variable, Variables } from '../../util/variables.js';

/** Larger copies go to Node's thread pool. */
const SMALL_FILE = 1024 * 1024;

/** Names are from the work directory. A folder comes before what is in it. */
type Entry =
  | { kind: 'file' | 'folder'; name: string; stats: fs.Stats }
  | { kind: 'link'; name: string; target: string; isToFolder: boolean };

/**
 * Copies the files of `setup` into `store`, so that every test gets the same whatever its jobs go on to write.
 * `ownEnv` is what a test's variables would be in the same directory.
 */
export async function captureInheritance(
  setup: TestContext,
  ownEnv: readonly Variable[],
  store: string,
): Promise<Inheritance> {
  const { workDir, tempDir, signal } = setup;
  const entries: Entry[] = [];
  /** What is not copied stays where it is, for all the tests. */
  const shared = [setup.settings.tempFolder];
  const folders = [''];
  for (const folder of folders) {
    for (const name of await copying(folder || '$WORK', () => namesIn(workDir, folder), [])) {
      const file = path.join(workDir, name);
      if (file === tempDir) continue;
      signal.throwIfAborted();
      const entry = await copying(name, () => storeEntry(file, name, store), undefined);
      if (entry === 'special') shared.push(name);
      else if (entry) entries.push(entry);
      if (entry !== 'special' && entry?.kind === 'folder') folders.push(name);
    }
  }

  const defaults = new Variables([...ownEnv, ['PWD', setup.dir]]);
  const variables = setup.env
    .entries()
    .filter(([name, value]) => value !== defaults.get(name))
    .filter(([name, value]) => !(/^(?:TMPDIR|TMP|TEMP)$/.test(name) && value === tempDir));

  return {
    async giveTo(test) {
      const rebase = (text: string): string => rebased(text, workDir, test.workDir, shared);
      for (const [name, value] of variables) test.env.set(name, rebase(value));
      for (const entry of entries) {
        test.signal.throwIfAborted();
        await copying(entry.name, () => restoreEntry(entry, store, test.workDir, rebase));
      }
      // Last, since a folder may be read-only, and its time changes as it is filled.
      for (const entry of entries.toReversed()) {
        if (entry.kind === 'folder')
          await copying(entry.name, () => setMetadata(path.join(test.workDir, entry.name), entry.stats));
      }
    },
  };
}

function rebased(text: string, from: string, to: string, shared: readonly string[]): string {
  const [first = '', ...rests] = text.split(from);
  const isShared = (rest: string): boolean => {
    const below = WINDOWS ? rest.replaceAll('/', '\\') : rest;
    return shared.some(
      (name) => below.startsWith(path.sep + name) && !/^[\w.-]/.test(below.slice(name.length + 1)),
    );
  };
  return first + rests.map((rest) => (isShared(rest) ? from : to) + rest).join('');
}

function namesIn(root: string, folder: string): string[] {
  const names = fs.readdirSync(toNative(path.join(root, folder)), { encoding: 'buffer' });
  return names.map((name) => path.join(folder, toText(name)));
}

async function storeEntry(file: string, name: string, store: string): Promise<Entry | 'special'> {
  const stats = fs.lstatSync(toNative(file));
  if (stats.isSymbolicLink()) {
    const target = toText(fs.readlinkSync(toNative(file), { encoding: 'buffer' }));
    const isToFolder = WINDOWS && Boolean(fs.statSync(file, { throwIfNoEntry: false })?.isDirectory());
    return { kind: 'link', name, target, isToFolder };
  }
  if (stats.isDirectory()) fs.mkdirSync(toNative(path.join(store, name)));
  else if (stats.isFile()) await copyFile(file, path.join(store, name), stats);
  else return 'special';
  return { kind: stats.isFile() ? 'file' : 'folder', name, stats };
}

async function restoreEntry(
  entry: Entry,
  store: string,
  workDir: string,
  rebase: (text: string) => string,
): Promise<void> {
  const file = path.join(workDir, entry.name);
  if (entry.kind === 'link')
    fs.symlinkSync(toNative(rebase(entry.target)), toNative(file), entry.isToFolder ? 'dir' : 'file');
  else if (entry.kind === 'folder') fs.mkdirSync(toNative(file));
  else {
    await copyFile(path.join(store, entry.name), file, entry.stats);
    setMetadata(file, entry.stats);
  }
}

async function copyFile(from: string, to: string, { size }: fs.Stats): Promise<void> {
  const args = [toNative(from), toNative(to), fs.constants.COPYFILE_FICLONE] as const;
  if (size > SMALL_FILE) await fs.promises.copyFile(...args);
  else fs.copyFileSync(...args);
}

/** The times are kept for tools such as make. */
function setMetadata(file: string, { mode, atimeMs, mtimeMs }: fs.Stats): void {
  fs.utimesSync(toNative(file), atimeMs / 1000, mtimeMs / 1000);
  fs.chmodSync(toNative(file), mode & 0o7777);
}

/** `ifGone` is for a file that a job of the setup-once may have removed since it was listed. */
async function copying<T>(name: string, work: () => T | Promise<T>, ...ifGone: [T] | []): Promise<T> {
  try {
    await yieldIfDue();
    return await work();
  } catch (error) {
    if (ifGone.length === 1 && errnoName(error) === 'ENOENT') return ifGone[0];
    throw fromSystem(error, `cannot copy ${name} from the setup-once`);
  }
}
