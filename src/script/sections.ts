// Tracks the files that came from sections, so that a difference can be placed in the archive and accepted there.
import type { ProposedChange } from '../runtime/updates.js';
import type { ParsedSection } from '../txtar/archive.js';
import { escape, protectionFor, unescape } from '../txtar/escape.js';
import { quote, unquote } from '../txtar/quote.js';
import { EMPTY, lineEnd, LineIndex, toBytes } from '../util/bytes.js';
import { relativePath } from '../util/paths.js';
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
  #script = EMPTY;
  #start = '';

  constructor(private readonly workDir: string) {}

  /** `script` is the archive's comment, and `start` the directory in which it starts. */
  begin(script: Buffer, start: string): void {
    this.#script = script;
    this.#start = start;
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

  /** The edits that put `actual` in a section, with a line to decode it if it newly needs one. */
  changeFor({ file, section, decodings }: SectionFile, actual: Buffer): ProposedChange {
    const names = decodings.map(({ name }) => name);
    const missing = missingDecoding(actual, names);
    const text = (missing ? [...names, missing] : names).reduceRight(
      (data, name) => CODINGS[name].encode(data),
      actual,
    );
    const edits = [{ start: section.start, end: section.end, text }];
    if (!missing) return { edits };
    // After another decoding, the script may no longer be where it started.
    const last = decodings.at(-1);
    const name = quoteWord(relativePath(last ? this.workDir : this.#start, file));
    const at = last ? new LineIndex(this.#script).start(last.line + 1) : afterPreamble(this.#script);
    const decoder = { start: at, end: at, text: toBytes(`${missing} ${last ? '$WORK/' : ''}${name}\n`) };
    return { edits: [...edits, decoder], isIndivisible: true };
  }
}

function missingDecoding(data: Buffer, present: Decoding[]): Decoding | undefined {
  const needed = protectionFor(data);
  if (!needed || present.includes('unescape')) return undefined;
  if (needed === 'escape') return 'unescape';
  return present.includes('unquote') ? undefined : 'unquote';
}

/** The preamble is the comments and the lines that decode sections. */
function afterPreamble(script: Buffer): number {
  let at = 0;
  while (/^[ \t\r]*(?:[#\n]|un(?:quote|escape) )/.test(script.toString('latin1', at, lineEnd(script, at))))
    at = lineEnd(script, at);
  return at;
}
