// Collects the new expected text that a format proposes. This is where the update pipeline starts, for every format;
// runner/update/ has the rest.
import path from 'node:path';
import type { Splice } from '../results/changes/record.js';
import type { Redactor } from '../results/redact.js';
import { findConflicts } from '../txtar/conflicts.js';
import { type Diagnostic, withHints } from '../util/diagnostic.js';
import { readFile, statFile } from '../util/files.js';
import { namesFolder } from '../util/paths.js';
import { Soundness } from './soundness.js';

/** Edits to the test's file, or the content of a file beside it, where undefined stands for no file. */
export type ProposedChange =
  | { edits: Splice[]; isIndivisible?: boolean }
  | { file: string; content: Buffer | undefined };

export interface Proposal {
  /** The new text, before any escaping. */
  text: Buffer;
  /** The expected text that it replaces. */
  old: Buffer;
  /** What the program printed, if `text` is only derived from that. */
  output?: Buffer[];
  /** Called only if the change is wanted, so it may be costly. */
  change(): ProposedChange;
  /** What this format offers for output that names the work directory or the checkout. */
  pathAdvice: string;
}

/** Files beside a test that contain what it expects, by absolute path. Undefined stands for no file. */
export type Companions = ReadonlyMap<string, Buffer | undefined>;

export interface UpdateSettings {
  /** Accept proposals rather than fail. The test is run again before anything is written. */
  accept: boolean;
  /** The user asked for an update, so it is worth saying why there can be none. */
  isRequested: boolean;
  /** The change for a longer text is never built, and so not accepted. */
  maxBytes: number;
  /** These are read in place of what is on disk. */
  companions: Companions;
  source: Buffer;
  redactor: Redactor;
  workDir: string;
  /** The folder of the repository or the project, which has another path in every other clone. */
  checkout: string;
}

export class ProposedUpdates {
  readonly soundness = new Soundness();
  readonly #settings: UpdateSettings;
  /** By the place that each is for, so that a later one for a place replaces an earlier one. */
  readonly #changes = new Map<string | number | undefined, ProposedChange>();
  readonly #read = new Map<string, Buffer | undefined>();
  #pauses = 0;
  /** The length of the longest text that was proposed, whether it was accepted or not. */
  largest = 0;
  /** A test that stops at a proposal sets this, unless its remaining lines are known to pass with it. */
  rest?: 'unknown' | { line: number; source: string };

  constructor(settings: UpdateSettings) {
    this.#settings = settings;
  }

  get isRequested(): boolean {
    return this.#settings.isRequested && this.#pauses === 0;
  }

  /** These were accepted, or would have been. */
  get changes(): ProposedChange[] {
    return [...this.#changes.values()];
  }

  /** The companions that the test has read, as it found them. */
  get read(): Companions {
    return this.#read;
  }

  /** Accepts nothing until the returned function is called: for checks whose output is not meant to be equal. */
  pause(): () => void {
    this.#pauses++;
    return () => {
      this.#pauses--;
    };
  }

  /** A file beside the test, as earlier rounds of the update left it. Undefined if there is none. */
  async readCompanion(file: string): Promise<Buffer | undefined> {
    const { companions } = this.#settings;
    if (!this.#read.has(file))
      this.#read.set(
        file,
        companions.has(file)
          ? companions.get(file)
          : statFile(file) && (await readFile(file, path.basename(file))),
      );
    const text = this.#read.get(file);
    if (text) this.soundness.noteExpected(text);
    return text;
  }

  /**
   * Undefined if the proposal is accepted. Otherwise the test must fail, and this completes its diagnostics. A string
   * is the format's reason why it has no proposal.
   */
  propose(proposal: Proposal | string): ((diagnostic: Diagnostic) => Diagnostic) | undefined {
    if (typeof proposal === 'string') return (diagnostic) => refused(diagnostic, proposal);
    const { accept, maxBytes, source } = this.#settings;
    const refusal = this.#refusalOf(proposal);
    if (!refusal && this.#pauses === 0) {
      this.largest = Math.max(this.largest, proposal.text.length);
      if (this.largest <= maxBytes) {
        const change = proposal.change();
        this.#changes.set('file' in change ? change.file : change.edits[0]?.start, change);
        // It may be stale input that broke a program, so only the last round of an update must be sound.
        if (accept) return undefined;
      }
    }
    const why = this.soundness.refusal(source) ?? refusal;
    return (diagnostic) => (why ? refused(diagnostic, why) : { ...diagnostic, updatable: true });
  }

  #refusalOf({ text, old, output = [], pathAdvice }: Proposal): string | undefined {
    const { redactor, workDir, checkout } = this.#settings;
    if ([text, ...output].some((bytes) => redactor.finds(bytes))) return 'it contains a secret';
    if (text.includes(workDir))
      return `it names the work directory, which changes on every run; ${pathAdvice}`;
    if (namesFolder(text, checkout) && !namesFolder(old, checkout))
      return `it names the folder of this checkout, which is elsewhere in every other clone; ${pathAdvice}`;
    if (findConflicts(old).length > findConflicts(text).length)
      return 'the expected text has a merge conflict; resolve that first';
    return this.soundness.refusalOf(text, old);
  }
}

export function refused<T extends Diagnostic>(diagnostic: T, why: string): T {
  return {
    ...diagnostic,
    ...withHints(diagnostic, [`update cannot accept this output: ${why}`]),
    updatable: undefined,
  };
}
