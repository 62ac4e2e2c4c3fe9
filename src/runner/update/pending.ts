// A test's files as an update would have them, built up from the changes that its format proposes.
import type { Change, Companions, Edit } from '../../runtime/updates.js';
import { decode, decodeIfText } from '../../txtar/encoding.js';
import { EMPTY, isSame, LF } from '../../util/bytes.js';
import type { TestContent } from '../execution.js';
import type { FileChange } from '../write/index.js';

export class PendingUpdate {
  readonly #file: string;
  /** By absolute path. `before` is what the test first read. */
  readonly #files = new Map<string, FileChange>();
  #source: Buffer;
  #isIndivisible = false;

  constructor(file: string, source: Buffer) {
    this.#file = file;
    this.#source = source;
    this.#files.set(file, { file, before: source, after: source });
  }

  get content(): TestContent {
    const others = [...this.#files.values()].filter(({ file }) => file !== this.#file);
    return {
      source: this.#source,
      companions: new Map(others.map(({ file, after }) => [file, after])),
    };
  }

  get changes(): FileChange[] {
    return [...this.#files.values()].filter(({ before, after }) => !isSame(before, after));
  }

  /** Some of the edits are wrong without the others. */
  get isIndivisible(): boolean {
    return this.#isIndivisible;
  }

  /** `changes` were proposed by an execution of `content`, which found its companions as in `read`. */
  add(changes: readonly Change[], read: Companions): void {
    const edits = changes.flatMap((change) => ('edits' in change ? change.edits : []));
    if (edits.length > 0) {
      const { clean, restore } = decode(this.#source);
      this.#set(this.#file, this.#source, (this.#source = restore(applyEdits(clean, edits))));
    }
    for (const change of changes) {
      if ('edits' in change) this.#isIndivisible ||= change.isIndivisible ?? false;
      else this.#set(change.file, read.get(change.file), encodedLike(read.get(change.file), change.content));
    }
  }

  #set(file: string, before: Buffer | undefined, after: Buffer | undefined): void {
    this.#files.set(file, { file, before, ...this.#files.get(file), after });
  }
}

/** Every byte outside the edits is kept. */
export function applyEdits(source: Buffer, edits: readonly Edit[]): Buffer {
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
