// Records one execution of a test, in bounded space. Nothing here is redacted or shown: see sanitize.ts.
import type { Box } from '../util/box.js';
import { Deferred } from '../util/deferred.js';
import { withHints } from '../util/diagnostic.js';
import type { Secrets } from '../util/secrets.js';
import type { RawFailure, RawLine, RawPhase, RawWarning } from './events.js';
import type { LiveLog, LogOpening, RawBox } from './live.js';
import type { Redactor } from './redact.js';

export interface LogSettings {
  redactor: Redactor;
  /** Keep the steps of phases that passed. */
  verbose: boolean;
  /** Record warnings as failures. */
  strict: boolean;
  /** It is told each entry when that is made. */
  live?: LiveLog;
}

export interface ExecutionRecord {
  /** Empty unless the test failed, was cancelled or is verbose. */
  readonly phases: readonly RawPhase[];
  readonly failures: readonly RawFailure[];
  readonly warnings: readonly RawWarning[];
}

export type { LogOpening };

const HEAD_STEPS = 20;
const MAX_STEPS = 200;
/** Smaller output is kept whole, since most of it is never shown and then costs nothing. */
const MAX_KEPT = 16 * 1024;

export class Log {
  readonly live?: LiveLog;
  readonly #settings: LogSettings;
  readonly #failures: RawFailure[] = [];
  readonly #warnings: RawWarning[] = [];
  readonly #phases: RawPhase[] = [];
  readonly #lasting: RawLine[] = [];
  readonly #hintSources: ((failure: RawFailure) => Iterable<string>)[] = [];
  #current: RawPhase = { title: '', durationMs: 0, steps: [] };
  #lastingAtStart = 0;
  #startedAt = performance.now();
  #phaseFailed = false;
  #opening?: LogOpening;

  constructor(settings: LogSettings) {
    this.#settings = settings;
    this.live = settings.live;
  }

  /** Whatever rewrites text that may reach the log reports here; see match/rewrite.ts. */
  get secrets(): Secrets {
    return this.#settings.redactor;
  }

  get hasFailure(): boolean {
    return this.#failures.length > 0;
  }

  get firstFailedLine(): number | undefined {
    return this.#failures[0]?.line;
  }

  /** A log that shows a command starts with these lines. */
  openWith(opening: LogOpening): void {
    this.#opening = opening;
    if (this.live) this.live.opening = opening;
  }

  phase(title: string): void {
    this.live?.phase(title);
    this.#closePhase();
    this.#current = { title, durationMs: 0, steps: [] };
  }

  step(line: number, source: string): void {
    const { steps } = this.#current;
    this.live?.step(line, source);
    steps.push({ line, source, boxes: [] });
    const [oldest, next] = [steps[HEAD_STEPS], steps[HEAD_STEPS + 1]];
    if (steps.length > MAX_STEPS && oldest && next) {
      next.omittedBefore = (oldest.omittedBefore ?? 0) + 1;
      steps.splice(HEAD_STEPS, 1);
    }
  }

  /** The current step as a shell command. A lasting one changes the state that later phases start in. */
  shell(command: RawLine, lasting = false): void {
    const step = this.#current.steps.at(-1);
    if (step) {
      step.shell = command;
      this.live?.shell(command);
    }
    if (lasting) this.#lasting.push(command);
  }

  box(box: Deferred<Box>): void {
    this.#add(this.#small(box), box);
  }

  note(title: RawLine): void {
    this.#add({ kind: 'note', title, text: '' });
  }

  /** The step's further boxes are those of the background job that `line` started. */
  job(line: number): void {
    const title = `the background job of line ${line}:`;
    this.#add({ kind: 'note', title, text: '', jobLine: line });
  }

  /** Takes time that was spent waiting for other tests out of the phase's duration. */
  discount(ms: number): void {
    this.#startedAt += ms;
  }

  /** Returns a function that forgets the steps and boxes recorded since. `hasSteps` says that there will be steps. */
  checkpoint({ hasSteps = false } = {}): () => void {
    const { steps } = this.#current;
    const [count, last] = [steps.length, steps.at(-1)];
    const boxes = last?.boxes.length ?? 0;
    const drop = this.live?.hold(hasSteps);
    return () => {
      drop?.();
      steps.splice(count);
      last?.boxes.splice(boxes);
    };
  }

  /** For likely mistakes that are legal, and so worth a mention only if the test fails. */
  hintOnFirstFailure(source: (failure: RawFailure) => Iterable<string>): void {
    this.#hintSources.push(source);
  }

  fail(failure: RawFailure): void {
    const step = this.#current.steps.at(-1);
    // Expected text comes after its command, and so does its failure in the log.
    if (step && step.line <= failure.line) (step.failures ??= []).push(this.#failures.length);
    const hints = this.#hintSources.splice(0).flatMap((source) => [...source(failure)]);
    this.#failures.push({
      ...failure,
      ...withHints(failure, hints),
      evidence: failure.evidence?.map((evidence) => this.#small(evidence)),
      source: step?.line === failure.line ? step.source : undefined,
    });
    this.#phaseFailed = true;
  }

  /** For what passes while testing nothing. */
  warn(warning: RawWarning): void {
    if (this.#settings.strict)
      this.fail({ ...warning, hints: [...(warning.hints ?? []), 'strict makes this warning a failure'] });
    else this.#warnings.push(warning);
  }

  /** Ends the record. A cancelled test keeps its last phase, to show how far it came. */
  finish(cancelled: boolean): ExecutionRecord {
    this.live?.release();
    this.#phaseFailed ||= cancelled;
    const isShown = this.#settings.verbose || this.#phaseFailed || this.hasFailure;
    if (isShown) {
      this.#closePhase();
      this.#addOpening();
    }
    return { phases: isShown ? this.#phases : [], failures: this.#failures, warnings: this.#warnings };
  }

  #add(kept: RawBox, whole = kept): void {
    const step = this.#current.steps.at(-1);
    step?.boxes.push(kept);
    if (step) this.live?.box(whole);
  }

  #addOpening(): void {
    const commandsOf = ({ prelude = [], steps }: RawPhase): RawLine[] => [
      ...prelude,
      ...steps.flatMap(({ shell }) => shell ?? []),
    ];
    const first = this.#phases.find((phase) => phase.steps.some(({ shell }) => shell) || phase.prelude);
    if (!first || !this.#opening) return;
    const texts = this.#phases
      .flatMap(commandsOf)
      .flatMap((line) => (typeof line === 'string' ? line : line.texts));
    first.prelude = [...this.#opening(texts.join('\n')), ...(first.prelude ?? [])];
  }

  /** Large output is redacted and cut now, so that its memory is freed. */
  #small<T>(deferred: Deferred<T>): Deferred<T> {
    if (deferred.texts.every(({ length }) => length <= MAX_KEPT)) return deferred;
    const rendered = this.#settings.redactor.render(deferred);
    return Deferred.of([], () => rendered);
  }

  #closePhase(): void {
    const phase = this.#current;
    const { verbose } = this.#settings;
    const now = performance.now();
    phase.durationMs = Math.round(now - this.#startedAt);
    const shown = this.#phaseFailed || verbose;
    if (phase.steps.length > 0 && (shown || phase.title)) this.#phases.push(phase);
    if (!shown) phase.steps = [];
    else if (!verbose && this.#lastingAtStart > 0)
      phase.prelude = this.#lasting.slice(0, this.#lastingAtStart).slice(-MAX_STEPS);
    this.#lastingAtStart = this.#lasting.length;
    this.#startedAt = now;
    this.#phaseFailed = false;
  }
}
