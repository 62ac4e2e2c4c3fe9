// Puts files and whole trees into a tar: redacted, within an allowance, and without following links.
import fs from 'node:fs';
import path from 'node:path';
import type { Pack } from 'tar-stream';
import type { Redactor } from '../../results/redact.js';
import { toText } from '../../util/bytes.js';
import { messageOf, oneLine } from '../../util/text.js';

export interface Allowance {
  bytes: number;
  entries: number;
}

type Header = Parameters<Pack['entry']>[0];

/** A file is read whole, to be redacted. */
const MAX_FILE = 64 * 1024 * 1024;
const SEPARATOR = Buffer.from(path.sep);

export class TarWriter {
  constructor(
    private readonly tar: Pack,
    private readonly redactor: Redactor,
  ) {}

  /** For what txtest generates from redacted parts. Redacting it whole could break its syntax. */
  addFile(name: string, content: string | Buffer): Promise<void> {
    return this.add({ name, mode: 0o644 }, Buffer.from(content));
  }

  /** `target` is the name of an earlier file of the tar. */
  addLink(name: string, target: string): Promise<void> {
    return this.add({ name, mode: 0o644, type: 'link', linkname: target }, Buffer.alloc(0));
  }

  /** Draws on `allowance`, and returns a line for each path that was left out or renamed. */
  async addTree(name: string, root: string, allowance: Allowance, hurry?: AbortSignal): Promise<string[]> {
    const notes: string[] = [];
    const visit = async (file: Buffer, entry: string): Promise<void> => {
      const note = (why: string): void => void notes.push(oneLine(`${entry}: ${this.redactor.text(why)}`));
      let found: Found;
      try {
        found = await inspect(file, allowance);
      } catch (error) {
        note(messageOf(error));
        return;
      }
      if (!entry.isWellFormed()) note('stored under this spelling, because its name is not UTF-8');
      const linkname = found.header.linkname && this.redactor.text(found.header.linkname);
      await this.add({ ...found.header, name: entry, linkname }, this.redactor.bytes(found.content));
      for (const [index, child] of found.children.entries()) {
        if (allowance.entries <= 0 || hurry?.aborted) {
          note(
            `${found.children.length - index} entries; ${hurry?.aborted ? 'no time was left' : 'too many files'}`,
          );
          break;
        }
        await visit(Buffer.concat([file, SEPARATOR, child]), `${entry}/${this.redactor.text(toText(child))}`);
      }
      found.relock?.();
    };
    await visit(Buffer.from(root), name);
    return notes;
  }

  private add(header: Header, content: Buffer): Promise<void> {
    const spell = (text: string): string => text.replace(/\p{Cs}/gu, oneLine);
    const clean = {
      ...header,
      name: spell(header.name),
      linkname: header.linkname && spell(header.linkname),
    };
    return new Promise((resolve, reject) => {
      this.tar.entry(clean, content, (error) => {
        if (error) reject(error);
        else resolve();
      });
    });
  }
}

interface Found {
  header: Omit<Header, 'name'>;
  content: Buffer;
  children: Buffer[];
  /** Restores the mode of a folder that had to be opened up. */
  relock?: () => void;
}

/** Throws, with the reason, for what cannot go into the tar. */
async function inspect(file: Buffer, allowance: Allowance): Promise<Found> {
  const stats = fs.lstatSync(file);
  const mode = stats.mode & 0o7777;
  // The whole mode, with its type bits: tar-stream takes a mode of 0 for none.
  const found: Found = {
    header: { mode: stats.mode, mtime: stats.mtime },
    content: Buffer.alloc(0),
    children: [],
  };
  const unlock = (needed: number): (() => void) | undefined => {
    if ((mode & needed) === needed) return undefined;
    fs.chmodSync(file, mode | needed);
    return () => fs.chmodSync(file, mode);
  };
  allowance.entries--;
  if (stats.isDirectory()) {
    found.header.type = 'directory';
    found.relock = unlock(0o500);
    found.children = fs.readdirSync(file, { encoding: 'buffer' });
  } else if (stats.isSymbolicLink()) {
    found.header.type = 'symlink';
    found.header.linkname = toText(fs.readlinkSync(file, 'buffer'));
  } else if (stats.isFIFO()) {
    found.header.type = 'fifo';
  } else if (!stats.isFile()) {
    throw new Error('a socket or a device');
  } else if (stats.size > Math.min(MAX_FILE, allowance.bytes)) {
    throw new Error(
      `${stats.size} bytes; ${stats.size > MAX_FILE ? 'a file may have 64 MiB' : 'no room was left'}`,
    );
  } else {
    allowance.bytes -= stats.size;
    const relock = unlock(0o400);
    found.content = await fs.promises.readFile(file);
    relock?.();
  }
  return found;
}
