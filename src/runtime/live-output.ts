// Shows what a slow program has printed so far, and keeps the log from showing that again once the program has ended.
import type { RawLine } from '../results/events.js';
import type { LiveFilter, LiveLog, RawBox } from '../results/live.js';
import type { Box } from '../util/box.js';
import { EMPTY, LF } from '../util/bytes.js';
import { Deferred } from '../util/deferred.js';
import { oncePer } from '../util/once-per.js';
import { plural } from '../util/text.js';
import type { JobResult, RunningJob } from './job.js';
import { outputBox } from './output.js';

/** A program that ends sooner is shown whole, as in any log. */
const LOOK_MS = 400;
const NEWLINE = Buffer.of(LF);
const STREAMS = ['stdout', 'stderr'] as const;

type LiveStreamName = (typeof STREAMS)[number];
export type Printed = Record<LiveStreamName, Buffer>;

/** One shell that runs many commands of a test. */
export interface LiveSession {
  commands: readonly { line: number; sources: string[]; shell?: RawLine }[];
  /** It gives what each command that has started has printed. */
  divide(printed: Printed): Printed[];
}

/** How far one stream of one command has been shown. */
class ShownStream {
  offset = 0;
  /** How long the stream was at the last look, and when its unfinished line was last shown. */
  seen = 0;
  previewed = 0;
  isEnded = false;

  constructor(readonly name: LiveStreamName) {}
}

const newStreams = (): ShownStream[] => STREAMS.map((name) => new ShownStream(name));

export const liveOutputOf = oncePer((live: LiveLog): LiveOutput => (live.filter = new LiveOutput(live)));

export class LiveOutput implements LiveFilter {
  readonly #live: LiveLog;
  readonly #followed = new WeakSet<RunningJob>();
  /** By the whole of a stream, as the log will get it. */
  readonly #ofOutput = new WeakMap<object, ShownStream>();
  /** By line, the commands of a session that have been shown, and that its format has yet to log. */
  readonly #ofLine = new Map<number, ShownStream[]>();
  #ofStep?: ShownStream[];
  #loggedLine = Infinity;
  #session?: LiveSession;
  /** Its box is the last thing that was shown. */
  #open?: ShownStream;

  constructor(live: LiveLog) {
    this.#live = live;
  }

  /** The next job that is followed is this shell. */
  expect(session: LiveSession): void {
    this.#session = session;
  }

  /** The returned function is for when the job has ended. */
  follow(job: RunningJob): (result: JobResult) => void {
    const session = this.#session;
    this.#session = undefined;
    if (job.terminal || this.#followed.has(job) || (this.#live.isHolding && !session)) return () => undefined;
    this.#followed.add(job);
    const commands: ShownStream[][] = session ? [] : [newStreams()];
    const printed: Printed = { stdout: EMPTY, stderr: EMPTY };
    const timer = setInterval(() => {
      for (const name of STREAMS) {
        const more = job.printed?.(name, printed[name].length) ?? EMPTY;
        if (more.length > 0) printed[name] = Buffer.concat([printed[name], more]);
      }
      const parts = session?.divide(printed) ?? [printed];
      for (let at = Math.max(0, commands.length - 1); at < parts.length; at++) {
        const streams = (commands[at] ??= this.#announce(session?.commands[at]));
        for (const stream of streams) {
          const bytes = parts[at]?.[stream.name] ?? EMPTY;
          if (at === parts.length - 1) this.#showSoFar(stream, bytes);
          else if (bytes.length > 0) this.#showRest(stream, outputBox(stream.name, bytes));
        }
      }
    }, LOOK_MS).unref();
    return (result) => {
      clearInterval(timer);
      for (const stream of session ? [] : commands.flat())
        if (stream.offset > 0) this.#ofOutput.set(result[stream.name], stream);
    };
  }

  step(line: number): boolean {
    // A line of expected text is logged for its failure, and would now stand under a later command.
    const isPast = line > this.#loggedLine && this.#ofLine.size > 0;
    this.#ofStep = this.#ofLine.get(line) ?? (isPast ? [] : undefined);
    if (this.#ofLine.delete(line)) this.#loggedLine = line;
    if (!this.#ofStep) this.#open = undefined;
    return !this.#ofStep;
  }

  get isStepShown(): boolean {
    return this.#ofStep !== undefined;
  }

  box(box: RawBox): boolean {
    if (!(box instanceof Deferred) && box.jobLine !== undefined) this.#ofStep = undefined;
    const [output] = box instanceof Deferred ? box.texts : [];
    if (!(box instanceof Deferred) || !Buffer.isBuffer(output)) {
      // A note about a command that has been shown would now stand under a later one.
      if (this.#ofStep && (box instanceof Deferred || this.#ofLine.size > 0)) return false;
      this.#open = undefined;
      return true;
    }
    const title = this.#ofStep && box.render([NEWLINE], []).title;
    const stream = this.#ofOutput.get(output) ?? this.#ofStep?.find(({ name }) => name === title);
    if (stream) this.#showRest(stream, box);
    else if (!this.#ofStep) this.#open = undefined;
    return !stream && !this.#ofStep;
  }

  #announce(
    { line, sources, shell }: LiveSession['commands'][number] = { line: 1, sources: [] },
  ): ShownStream[] {
    const streams = newStreams();
    this.#open = undefined;
    this.#ofLine.set(line, streams);
    for (const [at, source] of sources.entries()) this.#live.showStep(line + at, source);
    if (shell) this.#live.showShell(shell);
    return streams;
  }

  #showSoFar(stream: ShownStream, bytes: Buffer): void {
    const { redactor } = this.#live;
    const isQuiet = stream.seen === bytes.length;
    stream.seen = bytes.length;
    const rest = bytes.subarray(stream.offset);
    const settled = redactor.settledLength(rest);
    if (settled > 0) {
      const isContinued = this.#open === stream;
      this.#live.showBox(outputBox(stream.name, rest.subarray(0, settled)), { isOpen: true, isContinued });
      stream.offset += settled;
      this.#open = stream;
    }
    if (!isQuiet || settled === rest.length || stream.previewed === bytes.length) return;
    // It may be a prompt. It is shown again with the rest of its line, so that it is always redacted from its start.
    stream.previewed = bytes.length;
    this.#open = undefined;
    const unfinished = rest.subarray(settled);
    const title = `${stream.name} has ${plural(unfinished.length, 'more byte')}, which could be the start of a secret`;
    this.#live.showBox(
      redactor.hasSecrets
        ? { kind: 'note', title, text: '' }
        : outputBox(`${stream.name}, an unfinished line`, Buffer.concat([unfinished, NEWLINE])),
    );
  }

  /** `whole` is the box that the log has for the stream. */
  #showRest(stream: ShownStream, whole: Deferred<Box>): void {
    const [bytes = EMPTY] = whole.texts as Buffer[];
    const [rest, isContinued] = [bytes.subarray(stream.offset), this.#open === stream];
    if (stream.isEnded && rest.length === 0) return;
    stream.offset = bytes.length;
    stream.isEnded = true;
    this.#open = undefined;
    const hasNoText = rest.length === 0;
    const box = Deferred.of([hasNoText ? NEWLINE : rest], whole.render);
    this.#live.showBox(box, { isContinued, hasNoText });
  }
}
