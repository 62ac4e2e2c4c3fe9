// A test's files as an update would have them, built up from the changes that its format proposes.
import type { Splice } from '../../results/changes/record.js';
import type { Companions, ProposedChange } from '../../runtime/updates.js';
import { decode, decodeIfText } from '../../txtar/encoding.js';
import { countNewlines, EMPTY, isSame, LF } from '../../util/bytes.js';
import type { TestContent } from '../execution.js';
import type { FileChange } from '../write/index.js';

export class PendingUpdate {
  readonly #file: string;
  readonly #original: Buffer;
  /** By absolute path. `before` is what the test first read. */
  readonly #companions = new Map<string, FileChange>();
  /** These are the edits of each round. They are applied only on demand, since one case may be a small part of its file. */
  readonly #rounds: Splice[][] = [];
  #applied: { rounds: number; source: Buffer };
  #isIndivisible = false;

  constructor(file: string, source: Buffer) {
    this.#file = file;
    this.#original = source;
    this.#applied = { rounds: 0, source };
  }

  get content(): TestContent {
    const companions = new Map([...this.#companions].map(([file, { after }]) => [file, after]));
    return { source: this.#source, original: this.#original, companions };
  }

  get changes(): FileChange[] {
    const own = { file: this.#file, before: this.#original, after: this.#source };
    return [own, ...this.#companions.values()].filter(({ before, after }) => !isSame(before, after));
  }

  /** This is the length of the longest text that changes, or takes the place of one. */
  get size(): number {
    return this.#texts.flat().reduce((most, { length }) => Math.max(most, length), 0);
  }

  /** At least so many lines change, since the texts gain or lose them. */
  get gainedLines(): number {
    return this.#texts.reduce(
      (sum, [old, text]) => sum + Math.abs(countNewlines(text) - countNewlines(old)),
      0,
    );
  }

  get #texts(): [old: Buffer, text: Buffer][] {
    return (
      this.splices?.map(({ start, end, text }) => [this.#original.subarray(start, end), text]) ??
      this.changes.map(({ before = EMPTY, after = EMPTY }) => [before, after])
    );
  }

  /** These are the whole update, in order and apart, if it is one round of edits to the file's own bytes. */
  get splices(): Splice[] | undefined {
    const [edits, more] = this.#rounds;
    const source = this.#original;
    if (!edits || more || this.#companions.size > 0) return undefined;
    const { clean } = decode(source);
    if (clean.buffer !== source.buffer || clean.length !== source.length) return undefined;
    const isApart = ({ start }: Splice, at: number): boolean =>
      start > (edits[at - 1]?.end ?? -1) && (start === 0 || source[start - 1] === LF);
    return edits.every(isApart) ? edits : undefined;
  }

  /** Some of the edits are wrong without the others. */
  get isIndivisible(): boolean {
    return this.#isIndivisible;
  }

  /** `changes` were proposed by an execution of `content`, which found its companions as in `read`. */
  add(changes: readonly ProposedChange[], read: Companions): void {
    const edits = changes.flatMap((change) => ('edits' in change ? change.edits : []));
    if (edits.length > 0) this.#rounds.push(edits.sort((a, b) => a.start - b.start));
    for (const change of changes) {
      if ('edits' in change) this.#isIndivisible ||= change.isIndivisible ?? false;
      else this.#set(change.file, read.get(change.file), encodedLike(read.get(change.file), change.content));
    }
  }

  get #source(): Buffer {
    for (const edits of this.#rounds.slice(this.#applied.rounds)) {
      const { clean, restore } = decode(this.#applied.source);
      this.#applied = { rounds: this.#applied.rounds + 1, source: restore(applyEdits(clean, edits)) };
    }
    return this.#applied.source;
  }

  #set(file: string, before: Buffer | undefined, after: Buffer | undefined): void {
    this.#companions.set(file, { file, before, ...this.#companions.get(file), after });
  }
}

/** Every byte outside the edits is kept. */
export function applyEdits(source: Buffer, edits: readonly Splice[]): Buffer {
  const parts: Buffer[] = [];
  let kept = 0;
  for (const { start, end, text } of edits.toSorted((a, b) => a.start - b.start)) {
    const between = source.subarray(kept, start);
    // Every edit starts a line, which after a last line without a newline takes one.
    parts.push(between, between.length > 0 && between.at(-1) !== LF ? Buffer.of(LF) : EMPTY, text);
    kept = Math.max(kept, end);
  }
  return Buffer.concat([...parts, source.subarray(kept)]);
}

/** A file keeps its encoding and line endings, unless the new text brings its own. */
function encodedLike(old: Buffer | undefined, text: Buffer | undefined): Buffer | undefined {
  return text && old && decodeIfText(text).clean.equals(text) ? decodeIfText(old).restore(text) : text;
}
