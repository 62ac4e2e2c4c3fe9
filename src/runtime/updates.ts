// Collects the new expected text that a format proposes. This is where the update pipeline starts, for every format;
// runner/update/ has the rest.
import path from 'node:path';
import type { Exit } from '../process/backend.js';
import type { Redactor } from '../results/redact.js';
import { type Diagnostic, withHints } from '../util/diagnostic.js';
import { readFile, statFile } from '../util/files.js';
import { type UncaughtError, uncaughtRefusal } from './uncaught.js';

/** A range of the test's source, in bytes, and the text that it should become. */
export interface Edit {
  start: number;
  end: number;
  text: Buffer;
}

/** Edits to the test's file, or the content of a file beside it, where undefined stands for no file. */
export type Change =
  { edits: Edit[]; isIndivisible?: boolean } | { file: string; content: Buffer | undefined };

export interface Proposal {
  /** The new text, before any escaping. */
  text: Buffer;
  /** What the program printed, if `text` is only derived from that. */
  output?: Buffer[];
  /** Called only if it is accepted, so it may be costly. */
  change(): Change;
  /** What this format offers for output that names the work directory. */
  workDirAdvice: string;
}

/** Files beside a test that contain what it expects, by absolute path. Undefined stands for no file. */
export type Companions = ReadonlyMap<string, Buffer | undefined>;

export interface UpdateSettings {
  /** Accept proposals rather than fail. The test is run again before anything is written. */
  accept: boolean;
  /** The user asked for an update, so it is worth saying why there can be none. */
  isRequested: boolean;
  /** Longer text is not accepted, and its change is never built. */
  maxBytes: number;
  /** These are read in place of what is on disk. */
  companions: Companions;
  /** The test's file, and the companions that an update has changed, as the user wrote them. */
  originals: readonly Buffer[];
  redactor: Redactor;
  workDir: string;
}

export class ProposedUpdates {
  readonly #settings: UpdateSettings;
  /** By the place that each is for, so that a later one for a place replaces an earlier one. */
  readonly #accepted = new Map<string | number | undefined, Change>();
  readonly #read = new Map<string, Buffer | undefined>();
  /** By the exit or the warning that showed it. */
  readonly #unsound = new Map<object, string>();
  readonly #uncaught = new Map<Exit, UncaughtError & { line: number }>();
  #pauses = 0;
  /** The length of the longest text that was proposed, whether it was accepted or not. */
  largest = 0;

  constructor(settings: UpdateSettings) {
    this.#settings = settings;
  }

  get isAccepting(): boolean {
    return this.#settings.accept && this.#pauses === 0;
  }

  get isRequested(): boolean {
    return this.#settings.isRequested && this.#pauses === 0;
  }

  get accepted(): Change[] {
    return [...this.#accepted.values()];
  }

  /** The companions that the test has read, as it found them. */
  get read(): Companions {
    return this.#read;
  }

  /** Why no output of this execution may be recorded, if one of its programs did not start or crashed. */
  get unsound(): string | undefined {
    return this.#unsound.values().next().value ?? this.#unexpectedError();
  }

  markUncaught(exit: Exit, error: UncaughtError, line: number): void {
    this.#uncaught.set(exit, { ...error, line });
  }

  /** The test has checked what this program printed to stderr, so it knows of the error. */
  excuseUncaught(exit: Exit): void {
    this.#uncaught.delete(exit);
  }

  /** Returns a function that forgets the uncaught errors since, for a command that is tried again. */
  checkpoint(): () => void {
    const known = new Set(this.#uncaught.keys());
    return () => {
      for (const exit of this.#uncaught.keys()) if (!known.has(exit)) this.#uncaught.delete(exit);
    };
  }

  markUnsound(cause: object, why: string): void {
    this.#unsound.set(cause, why);
  }

  /** The test expects exactly this exit status, so it is no sign of an accident. */
  excuse(exit: Exit): void {
    this.#unsound.delete(exit);
    // Most languages give an uncaught error 1 or 2, which are also the statuses of ordinary errors.
    if ((exit.code ?? 0) > 2) this.excuseUncaught(exit);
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
    return this.#read.get(file);
  }

  /**
   * Undefined if the proposal is accepted. Otherwise the test must fail, and this completes its diagnostics. A string
   * is the format's reason why it has no proposal.
   */
  propose(proposal: Proposal | string): ((diagnostic: Diagnostic) => Diagnostic) | undefined {
    if (typeof proposal === 'string') return (diagnostic) => refused(diagnostic, proposal);
    // While accepting, it may be stale input that broke a program, so only the last round must be sound.
    const refusal = this.#refusalOf(proposal) ?? (this.isAccepting ? undefined : this.unsound);
    if (refusal) return (diagnostic) => refused(diagnostic, refusal);
    if (this.#pauses === 0) this.largest = Math.max(this.largest, proposal.text.length);
    if (!this.isAccepting || this.largest > this.#settings.maxBytes)
      return (diagnostic) => ({ ...diagnostic, updatable: true });
    const change = proposal.change();
    this.#accepted.set('file' in change ? change.file : change.edits[0]?.start, change);
    return undefined;
  }

  #unexpectedError(): string | undefined {
    const { originals, companions } = this.#settings;
    const texts = [
      ...originals,
      ...[...this.#read].flatMap(([file, text]) => (companions.has(file) ? [] : (text ?? []))),
    ];
    const error = [...this.#uncaught.values()].find(
      ({ marker }) => !texts.some((text) => text.includes(marker)),
    );
    return error && `a program on line ${error.line} ${uncaughtRefusal(error)}`;
  }

  #refusalOf({ text, output = [], workDirAdvice }: Proposal): string | undefined {
    const { redactor, workDir } = this.#settings;
    if ([text, ...output].some((bytes) => redactor.finds(bytes))) return 'it contains a secret';
    if (text.includes(workDir))
      return `it names the work directory, which changes on every run; ${workDirAdvice}`;
    return undefined;
  }
}

export function refused<T extends Diagnostic>(diagnostic: T, why: string): T {
  return {
    ...diagnostic,
    ...withHints(diagnostic, [`update cannot accept this output: ${why}`]),
    updatable: undefined,
  };
}
