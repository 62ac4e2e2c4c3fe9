// What Node runs as the CLI. It loads the bundle with the bytecode that V8 compiled in an earlier run.
// Node's own compile cache is made before a file runs, so it lacks most functions and saves a third as much.
// scripts/bundle.js turns this file alone into CommonJS, so it imports nothing of the project's.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import vm from 'node:vm';

/** Set by scripts/bundle.js. */
declare const TXTEST_VERSION: string;

type ModuleFunction = (module: object, exports: object, require: typeof load, dirname: string) => void;

/** So that the code of versions which are no longer used does not pile up. */
const MAX_AGE_MS = 30 * 24 * 60 * 60 * 1000;
const OTHERS_MAY_WRITE = 0o022;

const user = process.geteuid?.();
const folder = codeFolder();
const unsaved: { entry: string; source: Buffer; script: vm.Script }[] = [];

Object.assign(globalThis, { TXTEST_SAVE_CODE: save });
load('./main.js');

/** Undefined if nothing is to be cached. Windows has no owners or modes by which to trust a file. */
function codeFolder(): string | undefined {
  const { NODE_DISABLE_COMPILE_CACHE, NODE_COMPILE_CACHE, XDG_CACHE_HOME, CI } = process.env;
  if (NODE_DISABLE_COMPILE_CACHE || user === undefined) return undefined;
  // A CI job starts without a cache and most often runs txtest once, so writing one would only cost it time.
  if (CI && !NODE_COMPILE_CACHE) return undefined;
  const cache = attempt(
    () => [NODE_COMPILE_CACHE, XDG_CACHE_HOME].find(Boolean) ?? path.join(os.homedir(), '.cache'),
  );
  // A relative path would lead into the project, whose files anyone may have written.
  return cache && path.isAbsolute(cache) ? path.join(cache, 'txtest', 'code') : undefined;
}

/** Stands for `require`, with which the bundle loads its chunks and Node's modules. */
function load(name: string): unknown {
  if (!folder || !name.startsWith('./')) return module.require(name);
  const filename = path.join(__dirname, name);
  const source = fs.readFileSync(filename);
  // This marks an `import()` that the bundler left for Node, as of a plugin. It works only in a file that Node compiled.
  if (source.includes('webpackIgnore')) return module.require(name);

  const entry = path.join(
    folder,
    `${TXTEST_VERSION}-${process.version}-${process.arch}-${name.slice(2)}.bin`,
  );
  const cachedData = attempt(() => readCode(entry, source));
  const text = `(function (module, exports, require, __dirname) {${source.toString()}\n})`;
  const script = new vm.Script(text, { filename, cachedData });
  if (!cachedData || script.cachedDataRejected) unsaved.push({ entry, source, script });
  const loaded = { exports: {} };
  (script.runInThisContext() as ModuleFunction)(loaded, loaded.exports, load, __dirname);
  return loaded.exports;
}

/** An entry is the code and then its source, of which V8 itself would compare only the length. */
function readCode(entry: string, source: Buffer): Buffer | undefined {
  if (!isPrivate(fs.lstatSync(path.dirname(entry)))) return undefined;
  const fd = fs.openSync(entry, 'r');
  try {
    if (!isPrivate(fs.fstatSync(fd))) return undefined;
    const bytes = fs.readFileSync(fd);
    return bytes.subarray(-source.length).equals(source) ? bytes.subarray(0, -source.length) : undefined;
  } finally {
    fs.closeSync(fd);
  }
}

function save(): void {
  if (!folder || unsaved.length === 0) return;
  attempt(() => {
    if (!makeOwnFolder(folder, 3) || !isPrivate(fs.lstatSync(folder))) return;
    for (const file of fs.readdirSync(folder).map((name) => path.join(folder, name)))
      attempt(() => Date.now() - fs.statSync(file).mtimeMs > MAX_AGE_MS && fs.unlinkSync(file));
    for (const { entry, source, script } of unsaved.splice(0)) {
      // Another run may be reading the entry, or writing it.
      const partial = `${entry}.${Math.random().toString(36).slice(2)}`;
      const fd = fs.openSync(partial, 'wx', 0o600);
      try {
        for (const part of [script.createCachedData(), source]) fs.writeFileSync(fd, part);
        fs.renameSync(partial, entry);
      } catch {
        fs.unlinkSync(partial);
      } finally {
        fs.closeSync(fd);
      }
    }
  });
}

/** Makes at most `levels` folders, so never a home, and none in another user's, as under sudo. */
function makeOwnFolder(target: string, levels: number): boolean {
  if (!fs.existsSync(target)) {
    if (levels === 0 || !makeOwnFolder(path.dirname(target), levels - 1)) return false;
    fs.mkdirSync(target, { mode: 0o700 });
  }
  return fs.statSync(target).uid === user;
}

/** The cache is run as code, so nobody else may have been able to write it. */
function isPrivate({ uid, mode }: fs.Stats): boolean {
  return uid === user && (mode & OTHERS_MAY_WRITE) === 0;
}

/** Without a cache, txtest only starts later. */
function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
