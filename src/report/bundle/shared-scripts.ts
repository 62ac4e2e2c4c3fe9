// Each failed case of a file has that file as its script. A bundle stores a large one once, and links to it after that.
import fs from 'node:fs';
import type { TarEntry } from './read.js';
import type { TarWriter } from './tar-writer.js';

/** A copy up to this size costs little more than a link. */
const SMALL_SCRIPT = 4 * 1024;
const SCRIPT_NAME = /^[^/]+\/script[^/]*$/;

/** The returned function adds a script to the tar, as a hard link if the last one of that test file was the same. */
export function scriptAdder(
  writer: TarWriter,
): (name: string, file: string, script: Buffer) => Promise<void> {
  const stored = new Map<string, { name: string; script: Buffer }>();
  return (name, file, script) => {
    const last = stored.get(file);
    if (script.length > SMALL_SCRIPT && last?.script.equals(script)) return writer.addLink(name, last.name);
    stored.set(file, { name, script });
    return writer.addFile(name, script);
  };
}

/** This restores the links among a bundle's scripts. A link's target is never used as a path. */
export class LinkedScripts {
  readonly #scripts = new Map<string, { content: Buffer; restored?: string }>();

  /** It must see every entry, because a link may lead to the script of a test that is not restored. */
  async contentOf({ name, type, content }: TarEntry, isWanted: boolean): Promise<Buffer | undefined> {
    const isScript = SCRIPT_NAME.test(name);
    if (type !== 'file' || !(isWanted || isScript)) return undefined;
    const bytes = await content();
    if (isScript) this.#scripts.set(name, { content: bytes });
    return bytes;
  }

  has({ name, type, linkname }: TarEntry): boolean {
    return type === 'link' && SCRIPT_NAME.test(name) && this.#scripts.has(linkname);
  }

  restore({ linkname }: TarEntry, file: string): void {
    const script = this.#scripts.get(linkname);
    if (!script || (script.restored && tryLink(script.restored, file))) return;
    fs.writeFileSync(file, script.content, { flag: 'wx' });
    script.restored = file;
  }
}

/** A file system may have no links, or a limit on them. */
function tryLink(target: string, file: string): boolean {
  try {
    fs.linkSync(target, file);
    return true;
  } catch {
    return false;
  }
}

/** The returned function reads restored scripts, and gives the cases of one file the same buffer. */
export function scriptReader(): (file: string) => Buffer {
  const known = new Map<bigint, Buffer>();
  return (file) => {
    const { ino, nlink } = fs.statSync(file, { bigint: true });
    if (nlink < 2n) return fs.readFileSync(file);
    const script = known.get(ino) ?? fs.readFileSync(file);
    known.set(ino, script);
    return script;
  };
}
