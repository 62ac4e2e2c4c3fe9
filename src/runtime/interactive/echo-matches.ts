// Judges the matches of `await` that lie in a terminal's echo, where they say nothing about the program.
import { setTimeout as sleep } from 'node:timers/promises';
import { nextMatch } from '../../match/pattern.js';
import type { Span } from '../../util/secrets.js';
import type { Diagnostic } from '../../util/diagnostic.js';
import type { TestContext } from '../context.js';
import type { JobTerminal } from '../job.js';
import { type Echo, echoAround } from './echoes.js';

/** A test that ends on such a match gives its program this long to print the text as well. */
const PATIENCE_MS = 2000;
const LOOK_MS = 20;

interface EchoMatch {
  pattern: string;
  span: Span;
  echo: Echo;
  line: number;
  deadline: number;
}

/** The echo always comes first, so a match in it is judged only when the job ends, by what the program has printed. */
export class EchoMatches {
  readonly #terminal: JobTerminal;
  readonly #test: TestContext;
  #matches: EchoMatch[] = [];
  #hasEnded = false;

  constructor(test: TestContext, terminal: JobTerminal, done: Promise<unknown>) {
    this.#terminal = terminal;
    this.#test = test;
    void done.then(() => (this.#hasEnded = true));
  }

  /** Takes a match that the current line has found, and would have waited `ms` for. */
  add(pattern: string, span: Span, ms: number): void {
    const echo = echoAround(span, this.#terminal);
    const deadline = performance.now() + Math.min(ms, PATIENCE_MS);
    if (echo) this.#matches.push({ pattern, span, echo, line: this.#test.line, deadline });
  }

  /** Returns a warning for each pattern that only the echo has matched. Call it before the job is stopped. */
  async takeWarnings(): Promise<(Diagnostic & { line: number })[]> {
    const warnings = [];
    for (const match of this.#matches.splice(0)) {
      if (this.#isMeant(match) || (await this.#isAnswered(match))) continue;
      warnings.push({ ...echoWarning(match.pattern, match.echo), line: match.line });
    }
    return warnings;
  }

  /** A script may watch a line being typed. One that ends there, on a part of the text, has forgotten Enter. */
  #isMeant({ span, echo: { span: whole, typing } }: EchoMatch): boolean {
    if (typing.keys.includes('\r') || typing.keys.includes('\n')) return false;
    return typing !== this.#terminal.typings.at(-1) || span[1] - span[0] === whole[1] - whole[0];
  }

  async #isAnswered(match: EchoMatch): Promise<boolean> {
    const { signal } = this.#test;
    for (let isLast = false; ;) {
      if (await isPrinted(match.pattern, match.span[1], this.#terminal, signal)) return true;
      if (isLast) return false;
      isLast = this.#hasEnded || performance.now() >= match.deadline;
      // On a busy machine, the program may not have had its turn yet.
      await (isLast ? this.#terminal.settle() : sleep(LOOK_MS, undefined, { signal }));
    }
  }
}

/**
 * Returns a warning if a search of all that an ended program left matches only a part of a line that was typed. A search
 * for the whole line may be there to check that the echo was on.
 */
export async function partOfEchoWarning(
  pattern: string,
  terminal: JobTerminal,
  signal: AbortSignal,
): Promise<Diagnostic | undefined> {
  const { bytes } = terminal.text;
  const span = await nextMatch(pattern, bytes, 0, signal);
  const echo = span && echoAround(span, terminal);
  if (!echo) return undefined;
  const typedLines = bytes.toString('latin1', ...echo.span).split('\n');
  const found = bytes.toString('latin1', ...span);
  if (typedLines.some((line) => line !== '' && found.includes(line))) return undefined;
  return (await isPrinted(pattern, span[1], terminal, signal)) ? undefined : echoWarning(pattern, echo);
}

/** Whether a match at or after `from` has text that the program printed. */
async function isPrinted(
  pattern: string,
  from: number,
  terminal: JobTerminal,
  signal: AbortSignal,
): Promise<boolean> {
  for (let next; (next = await nextMatch(pattern, terminal.text.bytes, from, signal)); from = next[1])
    if (!echoAround(next, terminal)) return true;
  return false;
}

function echoWarning(pattern: string, { typing }: Echo): Diagnostic {
  return {
    code: 'cannot-fail',
    message: `\`${pattern}\` matches only the terminal's echo of what line ${typing.line} typed: look for text that the program prints`,
    fields: { pattern },
  };
}
