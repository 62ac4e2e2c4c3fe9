// Tracks the files that came from sections, so that a difference can be placed in the archive and accepted there.
import path from 'node:path';
import { type ParsedSection, replaceSections } from '../txtar/archive.js';
import { escape, protectionFor, unescape } from '../txtar/escape.js';
import { quote, unquote } from '../txtar/quote.js';
import { lineEnd, toBytes } from '../util/bytes.js';
import { WINDOWS } from '../util/platform.js';
import { quoteWord } from './syntax/words.js';

const CODINGS = {
  unquote: { decode: unquote, encode: quote },
  unescape: { decode: unescape, encode: escape },
};

export type Decoding = keyof typeof CODINGS;

export interface SectionFile {
  file: string;
  section: ParsedSection;
  /** What the script has applied to the file, in order. */
  decodings: { name: Decoding; line: number }[];
}

const keyOf = (file: string): string => (WINDOWS ? file.toUpperCase() : file);

export class SectionFiles {
  private readonly origins = new Map<string, SectionFile>();
  private readonly accepted = new Map<SectionFile, Buffer>();

  /** Where the script starts. */
  start: string;

  constructor(private readonly workDir: string) {
    this.start = workDir;
  }

  /** Returns the section that this one replaces, if any. Paths are tidy and absolute. */
  unpacked(file: string, section: ParsedSection): ParsedSection | undefined {
    const earlier = this.origins.get(keyOf(file));
    this.origins.set(keyOf(file), { file, section, decodings: [] });
    return earlier?.section;
  }

  decoded(file: string, name: Decoding, line: number): void {
    this.origins.get(keyOf(file))?.decodings.push({ name, line });
  }

  isSection(file: string): boolean {
    return this.origins.has(keyOf(file));
  }

  /** Undefined if the file is no section, or the script has changed it other than by decoding it. */
  originOf(file: string, content: Buffer): SectionFile | undefined {
    const origin = this.origins.get(keyOf(file));
    let data = origin?.section.data;
    for (const { name } of origin?.decodings ?? []) data &&= CODINGS[name].decode(data);
    return data?.equals(content) ? origin : undefined;
  }

  accept(origin: SectionFile, actual: Buffer): void {
    this.accepted.set({ ...origin, decodings: [...origin.decodings] }, actual);
  }

  /** The archive with the accepted text, and with a line to decode each section that newly needs one. */
  revise(archive: Buffer): Buffer | undefined {
    if (this.accepted.size === 0) return undefined;
    const sections = new Map<ParsedSection, Buffer>();
    const additions = new Map<ParsedSection, { after: number; text: string }>();
    for (const [{ file, section, decodings }, actual] of this.accepted) {
      const names = decodings.map(({ name }) => name);
      const missing = missingDecoding(actual, names);
      const chain = missing ? [...names, missing] : names;
      sections.set(
        section,
        chain.reduceRight((data, name) => CODINGS[name].encode(data), actual),
      );
      additions.delete(section);
      if (!missing) continue;
      // After another decoding, the script may no longer be where it started.
      const last = decodings.at(-1);
      const name = quoteWord(path.relative(last ? this.workDir : this.start, file).replaceAll(path.sep, '/'));
      additions.set(section, {
        after: last?.line ?? leadingComments(archive),
        text: `${missing} ${last ? '$WORK/' : ''}${name}\n`,
      });
    }
    const latestFirst = [...additions.values()].reverse().sort((a, b) => b.after - a.after);
    return latestFirst.reduce(
      (bytes, { after, text }) => insertLine(bytes, after, text),
      replaceSections(archive, sections),
    );
  }
}

function missingDecoding(data: Buffer, present: Decoding[]): Decoding | undefined {
  const needed = protectionFor(data);
  if (!needed || present.includes('unescape')) return undefined;
  if (needed === 'escape') return 'unescape';
  return present.includes('unquote') ? undefined : 'unquote';
}

function leadingComments(archive: Buffer): number {
  let count = 0;
  for (
    let at = 0;
    /^[ \t\r]*[#\n]/.test(archive.toString('latin1', at, lineEnd(archive, at)));
    at = lineEnd(archive, at)
  )
    count++;
  return count;
}

function insertLine(bytes: Buffer, after: number, text: string): Buffer {
  let at = 0;
  for (let line = 0; line < after; line++) at = lineEnd(bytes, at);
  return Buffer.concat([bytes.subarray(0, at), toBytes(text), bytes.subarray(at)]);
}
