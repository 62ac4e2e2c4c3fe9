// Commands that make, move and remove files.
import fs from 'node:fs';
import path from 'node:path';
import { allowUnexecutable } from '../../runtime/passed-over.js';
import { removeTree } from '../../runtime/remove.js';
import { toNative } from '../../util/bytes.js';
import { FileError, fromSystem, UsageError } from '../../util/errors.js';
import { makeFolders, statFile, withCause, writeFile } from '../../util/files.js';
import type { ScriptCommand } from '../command.js';
import { readFileOrStream, readNamedFile } from './operands.js';

export const cat: ScriptCommand = {
  usage: 'file...',
  summary: 'print files to stdout',
  arity: [1, Infinity],
  role: 'prints',
  async run(state, names) {
    const parts: Buffer[] = [];
    try {
      for (const name of names) parts.push(await readNamedFile(state, name));
    } finally {
      state.print(Buffer.concat(parts));
    }
  },
};

export const chmod: ScriptCommand = {
  usage: 'mode path...',
  summary: 'set the permissions of files',
  arity: [2, Infinity],
  vet: ([mode = '']) => parseMode(mode),
  run(state, [mode = '', ...names]) {
    const bits = parseMode(mode);
    for (const name of names) {
      withCause(`cannot change the mode of ${name}`, () => {
        fs.chmodSync(toNative(state.path(name)), bits);
      });
      if (!(bits & 0o111)) allowUnexecutable(state.test, state.test.resolve(name));
    }
  },
};

function parseMode(mode: string): number {
  const digits = /^(?:0o)?0*([0-7]{1,3})$/.exec(mode)?.[1];
  if (!digits) throw new UsageError(`invalid mode ${mode}`, mode, 'a mode is octal, as in 755');
  return parseInt(digits, 8);
}

export const cp: ScriptCommand = {
  usage: 'source... target',
  summary: 'copy files to a file or into a directory',
  arity: [2, Infinity],
  async run(state, sources) {
    const target = sources.pop() ?? '';
    const intoFolder = statFile(state.path(target))?.isDirectory();
    if (sources.length > 1 && !intoFolder)
      throw new FileError(`cannot copy into ${target}: it is not a directory`);
    for (const source of sources) {
      const data = await readFileOrStream(state, source);
      const mode = (state.streams.named(source) ? undefined : statFile(state.path(source))?.mode) ?? 0o666;
      const name = intoFolder ? path.join(target, path.basename(source)) : target;
      await writeFile(state.path(name), name, data, { mode: mode & 0o777 });
    }
  },
};

export const mkdir: ScriptCommand = {
  usage: 'path...',
  summary: 'create directories, and any missing parents',
  arity: [1, Infinity],
  run(state, names) {
    for (const name of names) {
      withCause(`cannot make the directory ${name}`, () => makeFolders(state.path(name)));
    }
  },
};

export const mv: ScriptCommand = {
  usage: 'old new',
  summary: 'rename a file or a directory',
  arity: [2, 2],
  run(state, [from = '', to = '']) {
    const [source, target] = [toNative(state.path(from)), toNative(state.path(to))];
    const isSameName = state.path(from) === state.path(to);
    const doing = `cannot rename ${from} to ${to}`;
    withCause(doing, () => {
      // rename(2) would replace an empty directory, which Go refuses unless only the case changes.
      const existing = fs.lstatSync(target, { throwIfNoEntry: false });
      if (existing?.isDirectory() && (isSameName || existing.ino !== fs.lstatSync(source).ino)) {
        throw new FileError(`${doing}: a directory has that name`);
      }
      fs.renameSync(source, target);
    });
  },
};

export const rm: ScriptCommand = {
  usage: 'path...',
  summary: 'remove files, or whole directories',
  arity: [1, Infinity],
  async run(state, names) {
    for (const name of names) {
      await removeTree(state.test.resolve(name)).catch((error: unknown) => {
        throw fromSystem(error, `cannot remove ${name}`);
      });
    }
  },
};

export const symlink: ScriptCommand = {
  usage: 'link -> target',
  summary: 'create a symbolic link',
  arity: [3, 3],
  vet: parseLink,
  run(state, args) {
    const { link, target } = parseLink(args);
    withCause(`cannot make the link ${link}`, () => {
      fs.symlinkSync(toNative(target), toNative(state.path(link)));
    });
  },
};

function parseLink([link = '', arrow = '', target = '']: string[]): { link: string; target: string } {
  if (arrow !== '->') throw new UsageError(`${arrow} is not the arrow`, arrow);
  return { link, target };
}
