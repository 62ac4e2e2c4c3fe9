// `txtest unpack`: an archive's sections as files. It runs no program, and writes nothing outside its folder.
import fs from 'node:fs';
import path from 'node:path';
import { expandWord, isBlank, splitWords } from '../script/syntax/words.js';
import { parse } from '../txtar/archive.js';
import { decode } from '../txtar/encoding.js';
import { unescape } from '../txtar/escape.js';
import { isFolderSection } from '../txtar/folder.js';
import { unquote } from '../txtar/quote.js';
import { toText } from '../util/bytes.js';
import { causeOf, fromSystem, SetupError } from '../util/errors.js';
import { readFile } from '../util/files.js';
import { readStdin } from './choose.js';
import { EXIT } from './subcommand.js';

/** By path from the folder. An entry with neither data nor a target is a directory. */
type Entries = Map<string, { data?: Buffer; target?: string; mode?: number }>;

export async function unpack({ paths }: { paths: string[] }): Promise<number> {
  const [file, root = '.', ...rest] = paths;
  if (file === undefined || rest.length > 0)
    throw new SetupError('unpack: want an archive, and at most one folder');
  let entries: Entries;
  try {
    entries = entriesOf(decode(file === '-' ? await readStdin() : await readFile(file, file)).clean);
    for (const name of entries.keys()) checkFree(root, name, entries);
  } catch (error) {
    throw new SetupError(`unpack: ${causeOf(error, `cannot look into ${root}`)}; nothing was written`);
  }

  for (const [name, { data, target, mode }] of entries) {
    const destination = path.join(root, name);
    try {
      fs.mkdirSync(data || target !== undefined ? path.dirname(destination) : destination, {
        recursive: true,
      });
      if (data) fs.writeFileSync(destination, data, { flag: 'wx', mode });
    } catch (error) {
      throw fromSystem(error, `unpack: cannot write ${destination}`);
    }
  }
  // Last, so that nothing is written through one even where names differ only in case.
  for (const [name, { target }] of entries)
    if (target !== undefined) fs.symlinkSync(target, path.join(root, name));
  return EXIT.ok;
}

/** The sections, with the effect of the script's leading lines as long as they are of the kinds that `pack` writes. */
function entriesOf(bytes: Buffer): Entries {
  const { comment, sections } = parse(bytes);
  const entries: Entries = new Map(
    sections.map(({ name, data }) => [
      inside(name.replace(/^\$WORK\//, '')),
      isFolderSection({ name, data }) ? {} : { data },
    ]),
  );
  for (const line of toText(comment)
    .split('\n')
    .filter((text) => !isBlank(text))) {
    if (!/^\s*(?:unquote|unescape|chmod|mkdir|symlink)\s/.test(line)) break;
    const [command, ...args] = splitWords(line).map((word) =>
      expandWord(word, (name) => (name === 'WORK' ? '.' : undefined)),
    );
    const mode = command === 'chmod' ? parseInt(args.shift() ?? '', 8) & 0o777 : undefined;
    for (const name of (command === 'symlink' ? args.slice(0, 1) : args).map(inside)) {
      const entry = entries.get(name) ?? {};
      if (command === 'symlink') entries.set(name, { target: args[2] ?? '' });
      else if (command === 'mkdir') entries.set(name, entry);
      else if (command === 'chmod') entry.mode = mode;
      else if (!(entry.data &&= (command === 'unquote' ? unquote : unescape)(entry.data)))
        throw new Error(`cannot ${command ?? ''} ${name}`);
    }
  }
  return entries;
}

function inside(name: string): string {
  const tidy = path.normalize(name).replace(/(?<=.)[\\/]$/, '');
  if (path.parse(tidy).root !== '' || tidy.split(path.sep)[0] === '..')
    throw new Error(`${name} is outside the folder`);
  return tidy;
}

/** Nothing may be replaced, and every folder on the way must be a real one. */
function checkFree(root: string, name: string, entries: Entries): void {
  const isFolder = (key: string): boolean =>
    !entries.get(key)?.data && entries.get(key)?.target === undefined;
  for (let part = name; part !== '.'; part = path.dirname(part)) {
    const stats = fs.lstatSync(path.join(root, part), { throwIfNoEntry: false });
    if (stats && !(stats.isDirectory() && isFolder(part)))
      throw new Error(`${path.join(root, part)} is already there`);
    if (part !== name && !isFolder(part))
      throw new Error(`${name} is below ${part}, which is not a directory`);
  }
}
