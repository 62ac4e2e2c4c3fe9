// Reads a script without running it, and so also sees the lines that a skip or a condition would hide.
import type { Code } from '../../util/codes.js';
import type { Diagnostic } from '../../util/diagnostic.js';
import { TestError } from '../../util/errors.js';
import type { Language, ScriptCommand } from '../command.js';
import { refuseToDefer } from '../commands/defer.js';
import { findCondition } from '../conditions/index.js';
import type { Fragment } from '../fragment.js';
import { checkShape, findCommand, withUsage } from '../invocation.js';
import { isStreamName } from '../streams.js';
import { parseStatement, type Statement } from '../syntax/statement.js';
import { expandWord, splitWords, type Word } from '../syntax/words.js';
import { AbsentStreamFinder, nothingRan } from './absent-streams.js';
import { builtInName, isPause, streamRead } from './arguments.js';
import { droppedArguments } from './dropped-arguments.js';
import { FakeFinder } from './fakes.js';
import { NO_COMMAND, outputNotYetThere } from './hints.js';
import { JobNames } from './job-names.js';
import { strayDollar } from './missed-patterns.js';
import { Misspellings } from './misspellings.js';
import { shellMistake } from './shell-mistakes.js';
import { StandInNames } from './stand-in-names.js';
import { UnseenTerminal } from './unseen-terminal.js';

export interface Finding extends Diagnostic {
  line: number;
  /** A warning is for what would pass while testing nothing. */
  level: 'error' | 'warning';
}

/** Stands for the value of any variable. A diagnostic that has it in a field depends on that value, and is not reported. */
const UNKNOWN = '\u{f0000}';
const unknown = (): string => UNKNOWN;

const ALWAYS_WRONG: ReadonlySet<Code> = new Set(['shell-mistake', 'plugin-error', 'unused-input']);

/** A fragment is called in many states and with any arguments, so only what is wrong in all of them is reported. */
export async function checkFragment(
  { lines }: Fragment,
  language: Language,
  adapt?: (words: Word[]) => Word[],
): Promise<Finding[]> {
  const checker = new Checker(language);
  for (const { line, source } of lines) await checker.checkLine(line, source, adapt);
  await checker.checkDeferred();
  const spreads = new Set(lines.filter(({ source }) => source.includes('$@')).map(({ line }) => line));
  return checker.findings.filter(({ level, line, code, fields }) =>
    level === 'error'
      ? !(spreads.has(line) && code === 'usage')
      : ALWAYS_WRONG.has(code) || fields?.cause === 'syntax',
  );
}

/**
 * `files` are the test's sections, as paths from `$WORK`. With `hasHooks`, their modes are not known. Any set-up may
 * make fakes, servers and jobs.
 */
export async function checkScript(
  script: string,
  language: Language,
  files: readonly string[],
  { hasHooks, archives }: { hasHooks: boolean; archives: Fragment[] },
): Promise<Finding[]> {
  const [standIns, jobs] = hasHooks || archives.length > 0 ? [] : [new StandInNames(UNKNOWN), new JobNames()];
  const lines = script.split('\n');
  const fakes = new FakeFinder(hasHooks ? [] : files);
  const spelling = hasHooks ? undefined : new Misspellings(language, lines, archives, files);
  const checker = new Checker(language, files, fakes, standIns, jobs, spelling);
  for (const [index, source] of lines.entries()) await checker.checkLine(index + 1, source);
  await checker.checkDeferred();
  const { warning } = checker.unseen;
  if (warning) checker.warn(warning, warning.line);
  if (!checker.hasCommand) checker.warn(NO_COMMAND, 1);
  return checker.findings;
}

class Checker {
  readonly findings: Finding[] = [];
  readonly unseen = new UnseenTerminal();
  private readonly absent = new AbsentStreamFinder();
  hasCommand = false;
  private line = 0;
  /** Why stdout and stderr are empty, unless some line may have filled them. */
  private emptyBecause?: 'nothing ran' | 'a job started' = 'nothing ran';
  /** The variables that `env` has set. */
  private readonly variables = new Set<string>();
  /** The line of a `stop` without a condition, until the first line that it hides has been reported. */
  private stoppedAt?: number;
  private readonly deferred: { line: number; statement: Statement }[] = [];

  /** A fragment has no `files`. */
  constructor(
    private readonly language: Language,
    private readonly files?: readonly string[],
    private readonly fakes?: FakeFinder,
    private readonly standIns?: StandInNames,
    private readonly jobs?: JobNames,
    private readonly spelling?: Misspellings,
  ) {}

  async checkLine(line: number, source: string, adapt = (words: Word[]) => words): Promise<void> {
    this.line = line;
    let statement: Statement | undefined;
    await this.report(() => {
      const words = adapt(splitWords(source));
      if (words.length > 0) statement = parseStatement(words, unknown);
    });
    this.hasCommand ||= statement !== undefined || this.findings.length > 0;
    if (statement) await this.checkStatement(statement);
  }

  /** The lines that `defer` wraps, in the order in which they run. Any line may be the last before them. */
  async checkDeferred(): Promise<void> {
    for (let next; (next = this.deferred.pop());) {
      this.line = next.line;
      this.emptyBecause = this.stoppedAt = undefined;
      this.absent.forget();
      this.unseen.startCleanUp();
      await this.checkStatement(next.statement);
    }
    this.findings.sort((a, b) => a.line - b.line);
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

    const misspelt = this.spelling?.see(statement);
    if (misspelt) this.warn(misspelt);

    const { emptyBecause } = this;
    this.emptyBecause = undefined;
    // An unknown command may print anything.
    if (!this.language.vocabulary.commands.has(name)) this.absent.forget();
    await this.report(async () => {
      const command = findCommand(this.language.vocabulary, statement);
      const args = statement.args.map((word) => expandWord(word, unknown));
      if ('start' in command && statement.jobName !== undefined) {
        if (emptyBecause || conditions.length === 0) this.emptyBecause = 'a job started';
      } else if (!mayPrint(command, args)) this.emptyBecause = emptyBecause;
      const stream = emptyBecause === 'a job started' && streamRead(command, args);
      const absent = this.absent.see(statement, command, args);
      if (stream) this.warn(outputNotYetThere(stream));
      else if (absent) this.warn(absent);
      this.unseen.see(statement, command, args, this.line);
      this.jobs?.see(statement, command);
      const fake = this.fakes?.see(statement, command);
      if (fake) this.warn(fake);
      await this.checkArguments(command, statement).catch((error: unknown) => {
        throw withUsage(error, name, command);
      });
      if (command.role !== 'checks') return;
      if (expect === 'either')
        this.warn({ code: 'cannot-fail', message: `? lets ${name} fail, so this checks nothing` });
      else if (emptyBecause === 'nothing ran' && expect === 'failure' && isStreamName(name))
        this.warn(nothingRan(name));
    });
  }

  private async checkArguments(command: ScriptCommand, statement: Statement): Promise<void> {
    const words = checkShape(command, statement, this.language.dialect);
    const args = words.map((word: Word) => expandWord(word, unknown));
    const { warn, jobs } = this;
    const mistake = shellMistake(statement, command, words, {
      vocabulary: this.language.vocabulary,
      hasFile: (word) => {
        const name = `/${expandWord(word, unknown).replace(`${UNKNOWN}/`, '')}`;
        return this.files?.some((file) => `/${file}/`.includes(`${name}/`)) ?? false;
      },
      hasVariable: (name) => this.variables.has(name) || (!this.files && /^[@1-9]$/.test(name)),
    });
    const pattern = statement.expect === 'failure' ? args[command.patternAt?.(args.length) ?? -1] : undefined;
    const dollar = pattern && strayDollar(pattern.replaceAll(UNKNOWN, '…'));
    for (const found of [mistake, dollar, droppedArguments(statement.name, command, words)])
      if (found) warn(found);
    if (builtInName(command) === 'env') for (const arg of args) this.variables.add(arg.split('=')[0] ?? '');
    this.standIns?.see(command, args);
    await command.vet?.([...args], { expect: statement.expect, dialect: this.language.dialect, warn, jobs });
    const inner = 'wraps' in command ? command.wraps?.(args) : undefined;
    if (inner === undefined) return;
    const wrapped = parseStatement(words.slice(inner), unknown);
    if (builtInName(command) !== 'defer') return this.checkStatement(wrapped);
    refuseToDefer(this.language.vocabulary.commands.get(wrapped.name), statement.jobName);
    this.deferred.push({ line: this.line, statement: wrapped });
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

function mayPrint(command: ScriptCommand, args: string[]): boolean {
  if (builtInName(command) === 'env') return args.length === 0 || args.some((arg) => !arg.includes('='));
  if (builtInName(command) === 'defer') return false;
  return 'run' in command ? command.role === 'prints' : !isPause(command, args);
}
