// Looks at each line of a running script just before and just after its command.
import path from 'node:path';
import type { CheckResult } from '../../runtime/job.js';
import { EMPTY, toText } from '../../util/bytes.js';
import type { Diagnostic } from '../../util/diagnostic.js';
import { expand, type Lookup } from '../../util/expand.js';
import { statFile } from '../../util/files.js';
import type { ScriptCommand, ScriptState } from '../command.js';
import { isStreamName } from '../streams.js';
import type { Statement } from '../syntax/statement.js';
import { expandWord, isBlank, spanOf, type Word } from '../syntax/words.js';
import { nothingRan } from './absent-streams.js';
import { argumentKinds, builtInName, isComparison, programOf } from './arguments.js';
import { droppedArguments } from './dropped-arguments.js';
import { hollowMiss, withoutColour } from './missed-patterns.js';
import { meantSection, misspeltSection } from './section-names.js';
import { shellMistake } from './shell-mistakes.js';
import { isSlip } from './slips.js';
import { VanishedPaths } from './vanished-paths.js';
import { checksWhatWasPrinted, DeclaredNames, meantName, namesIn, unsetVariable } from './variables.js';

/** A line whose command is known and whose arguments are expanded. */
export interface Call {
  statement: Statement;
  command: ScriptCommand;
  words: Word[];
  args: string[];
  lookup: Lookup;
  /** The line is the test's own, and no other command runs it. */
  isOwn: boolean;
}

/** These warn of an empty word by themselves. */
const WARN_IF_EMPTY = new Set(['await', 'exists', 'grep', 'stderr', 'stdout', 'ttyout']);

/** A template is read on the shared thread. */
const LARGEST_TEMPLATE = 64 * 1024;

export class LineWatch {
  readonly declared: DeclaredNames;
  /** The files that came from the test's sections. */
  readonly sections: string[] = [];
  readonly #paths: VanishedPaths;
  /** The innermost command that has started last. */
  #last?: Call;
  /** A program or a plugin has run, and may have made any file. */
  #hasRun = false;
  /** The paths that `exists` has been told to find. */
  readonly #found = new Set<string>();

  constructor(private readonly state: ScriptState) {
    const { vocabulary, givenVariables } = state.settings;
    this.declared = new DeclaredNames(vocabulary, givenVariables);
    this.#paths = new VanishedPaths(state.test, this.#isUnknown);
  }

  /** Gives the line's warnings, and throws if it must not run. */
  before(call: Call): Diagnostic[] {
    const { statement, command, words, args, lookup } = call;
    // The line inside is looked at in its turn.
    if ('wraps' in command) return [];
    this.#last = { ...call, args: [...args] };
    const program = programOf(statement.name, command, args);
    this.#paths.guard({ builtIn: builtInName(command), program, words, args, lookup, isInner: !call.isOwn });
    const mistake = shellMistake(statement, command, words, {
      vocabulary: this.state.settings.vocabulary,
      hasFile: (word) => this.#exists(expandWord(word, lookup)),
      hasVariable: (key) => lookup(key) !== undefined,
    });
    const warning =
      mistake ?? this.#unsetVariable(call, program?.name) ?? this.#quotedPath(call) ?? this.#nothingRan(call);
    this.#hasRun ||= !builtInName(command) || 'start' in command;
    return [warning, droppedArguments(statement.name, command, words)].filter((found) => !!found);
  }

  /** Adds to a failed check why its pattern could not match. The commands that search do so by themselves. */
  async after(command: ScriptCommand, check: CheckResult): Promise<CheckResult> {
    if (check.passed || check.vacuous || command !== this.#last?.command) return check;
    const { args } = this.#last;
    const pattern = args[command.patternAt?.(args.length) ?? -1];
    const searched = pattern !== undefined && this.#searched(builtInName(command), args);
    if (!searched) return check;
    return { ...check, vacuous: await hollowMiss(pattern, ...searched, this.state.test.signal) };
  }

  /** Says which of the last command's files is missing through a mistake in the script, whose `lines` are given. */
  misnamedFile(lines: readonly string[]): string | undefined {
    if (!this.#last) return undefined;
    const { statement, command, words, args } = this.#last;
    const builtIn = builtInName(command);
    const { test, sections } = this.state;
    const earlier = lines.slice(0, test.line - 1).filter((line) => !isBlank(line));
    const kinds = argumentKinds(statement.name, command, words);
    for (const [at, name] of args.entries()) {
      const mayBeFile = kinds[at] === 'path' || (kinds[at] !== 'pattern' && path.extname(name) !== '');
      const file = test.resolve(name);
      if (!mayBeFile || name.startsWith('-') || this.#exists(name) || sections.isSection(file)) continue;
      if (isStreamName(name)) {
        if (isComparison(command) ? at === args.length - 1 : builtIn === 'grep' || builtIn === 'cat')
          return `here ${name} is the name of a file`;
        continue;
      }
      if (isComparison(command) && ['stdout', 'stderr'].some((stream) => isSlip(name, stream)))
        return `${name} is neither a file nor a stream`;
      // A program may have been told to write it.
      if (earlier.some((line) => line.includes(path.basename(name)))) continue;
      const section = meantSection(file, this.sections, lines);
      if (section) return misspeltSection(name, section);
      const isExpectedText = isComparison(command) && isStreamName(args[at - 1] ?? '');
      const isNeeded = !this.#hasRun && command.role !== 'checks' && at === (builtIn === 'chmod' ? 1 : 0);
      if (isExpectedText || builtIn === 'unquote' || builtIn === 'unescape')
        return `there is no section ${name}`;
      if (isNeeded) return `there is no ${name}, and no program has run that could have made it`;
    }
    return undefined;
  }

  /** This warns of a variable that nothing sets in an expected text whose variables are expanded. */
  inTemplate(text: Buffer): Diagnostic | undefined {
    if (text.length > LARGEST_TEMPLATE) return undefined;
    const { get } = this.state.test.env;
    const name = namesIn([{ text: toText(text), quoted: false }]).find((key) => this.#isUnknown(key, get));
    return name ? unsetVariable(name, [], this.#meant(name)) : undefined;
  }

  #nothingRan({ statement, command, isOwn }: Call): Diagnostic | undefined {
    const name = builtInName(command) ?? '';
    const isEmpty = !this.#hasRun && this.state.streams.isCleared && (name === 'stdout' || name === 'stderr');
    return isEmpty && isOwn && statement.expect === 'failure' ? nothingRan(name) : undefined;
  }

  /** A script that has found the expanded path may be checking that its program made no file of the unexpanded one. */
  #quotedPath({ statement, command, words, args, lookup }: Call): Diagnostic | undefined {
    if (builtInName(command) !== 'exists') return undefined;
    for (const [at, word] of words.entries()) {
      const argument = args[at] ?? '';
      if (statement.expect !== 'failure') this.#found.add(this.state.path(argument));
      else if (word.some(({ text, quoted }) => quoted && text.includes('$'))) {
        const names = namesIn([{ text: argument, quoted: false }]);
        if (names.length === 0 || !names.every((name) => lookup(name) && this.declared.has(name))) continue;
        const meant = expand(argument, lookup);
        if (!this.#exists(meant) || this.#found.has(this.state.path(meant))) continue;
        const message = `nothing is expanded in quotes, and only that hides the file '${argument}': put the variable outside the quotes`;
        return { code: 'cannot-fail', message, fields: { argument }, span: spanOf(word) };
      }
    }
    return undefined;
  }

  #meant(name: string): string | undefined {
    return meantName(name, [...this.declared.all, ...this.state.test.env.entries().map(([key]) => key)]);
  }

  #searched(builtIn: string | undefined, args: string[]): [name: string, bytes: Buffer] | undefined {
    const { streams, jobs } = this.state;
    if (builtIn === 'capture') return ['stdout', streams.stdout];
    // What a plugin searches is not known.
    if (builtIn !== 'await') return builtIn ? undefined : ['the output', EMPTY];
    const name = args.at(-2) ?? '';
    const { job, reader } = jobs.named(name);
    const { stdout = EMPTY, stderr = EMPTY } = reader?.output ?? {};
    const bytes = job.terminal?.text.bytes ?? Buffer.concat([stdout, stderr]);
    // An await ignores colour codes.
    return [`the output of ${name}`, withoutColour(bytes)];
  }

  #unsetVariable(call: Call, program: string | undefined): Diagnostic | undefined {
    const { command, words, args, lookup, isOwn } = call;
    const builtIn = builtInName(command) ?? '';
    for (const [at, word] of words.entries()) {
      const name = namesIn(word).find((key) => this.#isUnknown(key, lookup));
      if (!name) continue;
      const isChecked = builtIn === 'exists' || at === command.patternAt?.(args.length);
      if (args[at] === '' && isChecked && WARN_IF_EMPTY.has(builtIn)) continue;
      const meant = this.#meant(name);
      const isPrinted = builtIn === 'echo' || program === 'echo' || program === 'printf';
      const isOnPurpose = isPrinted
        ? !isOwn || checksWhatWasPrinted(this.state.linesToCome)
        : builtIn === 'skip' || builtIn === 'stop' || (program === 'test' && asksIfEmpty(call, at));
      if (meant || !isOnPurpose) return unsetVariable(name, word, meant);
    }
    return undefined;
  }

  readonly #isUnknown = (name: string, lookup: Lookup): boolean =>
    lookup(name) === undefined && !this.declared.has(name);

  #exists(name: string): boolean {
    return statFile(this.state.path(name)) !== undefined;
  }
}

/** As in `test -z $A`, `! test -n $A` and `test x$A = x`. */
function asksIfEmpty({ statement, words, args }: Call, at: number): boolean {
  const isWithText = args.includes('=') && words.filter((word) => namesIn(word).length > 0).length === 1;
  return /^-[nz]$/.test(args[at - 1] ?? '') || (isWithText && statement.expect === 'success');
}
