// A test's own file and those beside it, and the changes that `update` would make to them.
import path from 'node:path';
import { decode, type Decoded } from '../../txtar/encoding.js';
import { readFile, statFile } from '../../util/files.js';
import type { Companions, FormatResult } from '../format.js';
import { joinLines } from './lines.js';

/** Puts `lines` in the place of `count` lines of the test's file, from `line`, as the file was read. */
export interface LineReplacement {
  line: number;
  count: number;
  lines: string[];
}

/** Edits to the test's file, or what a file beside it should hold. No text stands for no file. */
export type Proposal = LineReplacement[] | { file: string; text: Buffer | undefined };

export class Revision {
  private edits: LineReplacement[] = [];
  private readonly revisedCompanions = new Map<string, Buffer | undefined>();

  constructor(private readonly companions: Companions) {}

  /** The bytes of a file beside the test, as earlier rounds of the update left it. Undefined if there is none. */
  async read(file: string): Promise<Buffer | undefined> {
    if (this.companions.has(file)) return this.companions.get(file);
    return statFile(file) && readFile(file, path.basename(file));
  }

  async add(change: Proposal): Promise<void> {
    if (Array.isArray(change)) {
      this.edits = this.edits.concat(change);
      return;
    }
    const { file, text } = change;
    const old = await this.read(file);
    // The file keeps its encoding and line ends, unless the text brings its own.
    const isPlain = text && decodeIfText(text).clean.equals(text);
    this.revisedCompanions.set(file, isPlain && old ? decodeIfText(old).restore(text) : text);
  }

  /** `lines` are those of the test's file. */
  outcome(lines: readonly string[]): Pick<FormatResult, 'revised' | 'revisedCompanions'> {
    const { revisedCompanions } = this;
    if (this.edits.length === 0) return { revisedCompanions };
    const parts: string[][] = [];
    let kept = 0;
    for (const edit of this.edits.toSorted((a, b) => a.line - b.line)) {
      parts.push(lines.slice(kept, edit.line - 1), edit.lines);
      kept = Math.max(kept, edit.line - 1 + edit.count);
    }
    return { revised: joinLines([...parts, lines.slice(kept)].flat()), revisedCompanions };
  }
}

/** A program may print any bytes, so a file of expected output is never refused. */
export function decodeIfText(bytes: Buffer): Decoded {
  try {
    return decode(bytes);
  } catch {
    return { clean: bytes, restore: (clean) => clean };
  }
}
