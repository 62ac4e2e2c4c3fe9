// Records one test as it runs. Everything that leaves it is redacted, printable and bounded in size.
import { oneLine, shorten, visible } from '../util/text.js';
import type { Redactor } from './redact.js';
import type { Box, Failure, Phase, Step, Warning } from './types.js';

export interface LogSettings {
  redactor: Redactor;
  /** Keep the steps of phases that passed. */
  verbose: boolean;
  /** Record warnings as failures. */
  strict: boolean;
}

const MAX_LINE = 1000;
const HEAD_STEPS = 20;
const MAX_STEPS = 200;

export class Log {
  readonly failures: Failure[] = [];
  readonly warnings: Warning[] = [];
  private readonly phases: Phase[] = [];
  private readonly lasting: string[] = [];
  private current: Phase = { title: '', durationMs: 0, steps: [] };
  private lastingAtStart = 0;
  private startedAt = performance.now();
  private phaseFailed = false;

  constructor(readonly settings: LogSettings) {}

  phase(title: string): void {
    this.closePhase();
    this.current = { title, durationMs: 0, steps: [] };
  }

  step(line: number, source: string): void {
    const { steps } = this.current;
    steps.push({ line, source, boxes: [] });
    const [oldest, next] = [steps[HEAD_STEPS], steps[HEAD_STEPS + 1]];
    if (steps.length > MAX_STEPS && oldest && next) {
      next.omittedBefore = (oldest.omittedBefore ?? 0) + 1;
      steps.splice(HEAD_STEPS, 1);
    }
  }

  /** The current step as a shell command. A lasting one changes the state that later phases start in. */
  shell(command: string, lasting = false): void {
    const step = this.current.steps.at(-1);
    if (step) step.shell = command;
    if (lasting) this.lasting.push(command);
  }

  box(box: Box): void {
    this.current.steps.at(-1)?.boxes.push(box);
  }

  note(title: string): void {
    this.box({ kind: 'note', title, text: '' });
  }

  /** Returns a function that forgets the steps and boxes recorded since. */
  checkpoint(): () => void {
    const { steps } = this.current;
    const [count, last] = [steps.length, steps.at(-1)];
    const boxes = last?.boxes.length ?? 0;
    return () => {
      steps.splice(count);
      last?.boxes.splice(boxes);
    };
  }

  fail(line: number, why: Omit<Failure, 'line'>): void {
    const failure: Failure = { line, ...why, message: this.cleanLine(why.message) };
    if (why.evidence) failure.evidence = why.evidence.map((box) => this.cleanBox(box));
    if (why.command) failure.command = this.cleanLine(why.command);
    if (why.args) failure.args = why.args.slice(0, MAX_STEPS).map((arg) => this.cleanLine(arg));
    if (why.hints) failure.hints = why.hints.map((hint) => this.cleanLine(hint));
    const step = this.current.steps.at(-1);
    if (step?.line === line) failure.source = this.cleanLine(step.source);
    // Expected text comes after its command, and so does its failure in the log.
    if (step && step.line <= line) (step.failures ??= []).push(this.failures.length);
    this.failures.push(failure);
    this.phaseFailed = true;
  }

  /** For what passes while testing nothing. */
  warn(line: number, message: string): void {
    if (this.settings.strict) this.fail(line, { message, hints: ['strict makes this warning a failure'] });
    else this.warnings.push({ line, message: this.cleanLine(message) });
  }

  /** Ends the record. An interrupted test keeps its last phase, to show how far it came. */
  finish(interrupted: boolean): Phase[] | undefined {
    this.phaseFailed ||= interrupted;
    if (!this.settings.verbose && !this.phaseFailed && this.failures.length === 0) return undefined;
    this.closePhase();
    return this.phases.map((phase) => this.cleanPhase(phase));
  }

  cleanLine(text: string): string {
    return shorten(oneLine(this.settings.redactor.text(text)), MAX_LINE);
  }

  private closePhase(): void {
    const phase = this.current;
    const now = performance.now();
    phase.durationMs = Math.round(now - this.startedAt);
    const shown = this.phaseFailed || this.settings.verbose;
    if (phase.steps.length > 0 && (shown || phase.title)) this.phases.push(phase);
    if (!shown) phase.steps = [];
    else if (!this.settings.verbose && this.lastingAtStart > 0) {
      phase.prelude = this.lasting.slice(0, this.lastingAtStart).slice(-MAX_STEPS);
    }
    this.lastingAtStart = this.lasting.length;
    this.startedAt = now;
    this.phaseFailed = false;
  }

  private cleanPhase(phase: Phase): Phase {
    return {
      ...phase,
      title: this.cleanText(phase.title),
      prelude: phase.prelude?.map((command) => this.cleanShell(command)),
      steps: phase.steps.map((step): Step => ({
        ...step,
        source: this.cleanLine(step.source),
        shell: step.shell && this.cleanShell(step.shell),
        boxes: step.boxes.map((box) => this.cleanBox(box)),
      })),
    };
  }

  /** A command that had to be cut becomes a comment, so that pasting it runs nothing else. */
  private cleanShell(command: string): string {
    const line = this.cleanLine(command);
    return line.length < MAX_LINE ? line : `# ${line}`;
  }

  private cleanBox(box: Box): Box {
    return { ...box, title: this.cleanLine(box.title), text: this.cleanText(box.text) };
  }

  private cleanText(text: string): string {
    return visible(this.settings.redactor.text(text));
  }
}
