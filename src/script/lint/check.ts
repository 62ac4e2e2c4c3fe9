// Reads a script without running it, and so also sees the lines that a skip or a condition would hide.
import type { Diagnostic } from '../../util/diagnostic.js';
import { TestError } from '../../util/errors.js';
import type { Language, ScriptCommand } from '../command.js';
import { findCondition } from '../conditions/index.js';
import type { Fragment } from '../fragment.js';
import { checkShape, findCommand, withUsage } from '../invocation.js';
import { isStreamName } from '../streams.js';
import { parseStatement, type Statement } from '../syntax/statement.js';
import { expandWord, splitWords, type Word } from '../syntax/words.js';
import { NO_COMMAND } from './hints.js';
import { shellMistake } from './shell-mistakes.js';

export interface Finding extends Diagnostic {
  line: number;
  /** A warning is for what would pass while testing nothing. */
  level: 'error' | 'warning';
}

/** Stands for the value of any variable. A diagnostic that has it in a field depends on that value, and is not reported. */
const UNKNOWN = '\u{f0000}';
const unknown = (): string => UNKNOWN;

/** A fragment is called in many states and with any arguments, so only what is wrong in all of them is reported. */
export async function checkFragment({ lines }: Fragment, language: Language): Promise<Finding[]> {
  const checker = new Checker(language);
  for (const { line, source } of lines) await checker.checkLine(line, source);
  const spreads = new Set(lines.filter(({ source }) => source.includes('$@')).map(({ line }) => line));
  return checker.findings.filter(
    ({ level, line, code }) => level === 'error' && !(spreads.has(line) && code === 'usage'),
  );
}

export async function checkScript(script: string, language: Language): Promise<Finding[]> {
  const checker = new Checker(language);
  for (const [index, source] of script.split('\n').entries()) await checker.checkLine(index + 1, source);
  if (!checker.hasCommand) checker.warn(NO_COMMAND, 1);
  return checker.findings;
}

class Checker {
  readonly findings: Finding[] = [];
  hasCommand = false;
  private line = 0;
  /** Some line so far may have filled stdout or stderr. */
  private hasOutput = false;
  /** The line of a `stop` without a condition, until the first line that it hides has been reported. */
  private stoppedAt?: number;

  constructor(private readonly language: Language) {}

  async checkLine(line: number, source: string): Promise<void> {
    this.line = line;
    let statement: Statement | undefined;
    await this.report(() => {
      const words = splitWords(source);
      if (words.length > 0) statement = parseStatement(words, unknown);
    });
    this.hasCommand ||= statement !== undefined || this.findings.length > 0;
    if (statement) await this.checkStatement(statement);
  }

  readonly warn = (warning: Diagnostic, line = this.line): void =>
    this.add({ ...warning, line, level: 'warning' });

  private add(finding: Finding): void {
    const values = Object.values(finding.fields ?? {});
    if (!values.some((value) => String(value).includes(UNKNOWN))) this.findings.push(finding);
  }

  private async checkStatement(statement: Statement): Promise<void> {
    const { name, conditions, expect } = statement;
    if (this.stoppedAt)
      this.warn({
        code: 'never-runs',
        message: `this never runs, because of the stop on line ${this.stoppedAt}`,
      });
    this.stoppedAt = name === 'stop' && conditions.length === 0 ? this.line : undefined;
    for (const condition of conditions) {
      await this.report(() => findCondition(this.language.vocabulary, condition.name, this.warn));
    }

    const hadOutput = this.hasOutput;
    this.hasOutput = true;
    await this.report(async () => {
      const command = findCommand(this.language.vocabulary, statement);
      this.hasOutput = hadOutput || !('run' in command) || command.role === 'prints';
      await this.checkArguments(command, statement).catch((error: unknown) => {
        throw withUsage(error, name, command);
      });
      if (command.role !== 'checks') return;
      if (expect === 'either')
        this.warn({ code: 'cannot-fail', message: `? lets ${name} fail, so this checks nothing` });
      else if (!hadOutput && expect === 'failure' && isStreamName(name)) {
        this.warn({
          code: 'cannot-fail',
          message: `nothing has run yet, so ${name} is empty and this cannot fail`,
        });
      }
    });
  }

  private async checkArguments(command: ScriptCommand, statement: Statement): Promise<void> {
    const words = checkShape(command, statement, this.language.dialect);
    const args = words.map((word: Word) => expandWord(word, unknown));
    const { warn } = this;
    const mistake = shellMistake(statement.name, command, words, statement.expect);
    if (mistake) warn(mistake);
    await command.vet?.([...args], { expect: statement.expect, dialect: this.language.dialect, warn });
    const inner = 'wraps' in command ? command.wraps?.(args) : undefined;
    if (inner !== undefined) await this.checkStatement(parseStatement(words.slice(inner), unknown));
  }

  private async report(check: () => unknown): Promise<void> {
    try {
      await check();
    } catch (error) {
      if (!(error instanceof TestError)) throw error;
      this.add({ ...error.diagnostic, line: this.line, level: 'error' });
    }
  }
}
