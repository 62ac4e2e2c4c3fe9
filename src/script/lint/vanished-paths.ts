// Keeps a line from changing files in a place that its path names only because a variable was empty.
import path from 'node:path';
import type { TestContext } from '../../runtime/context.js';
import { TestError } from '../../util/errors.js';
import type { Lookup } from '../../util/expand.js';
import { statFile } from '../../util/files.js';
import { expandWord, spanOf, variablesIn, type Word } from '../syntax/words.js';

/** What a command does at a path. It `destroys` all below the path too, and what it `enters` later lines may change. */
type Effect = 'destroys' | 'writes' | 'enters';
type EffectAt = (at: number, args: string[]) => Effect | undefined;

const destroysAll: EffectAt = () => 'destroys';
const writesAll: EffectAt = () => 'writes';
/** GNU's programs also take their target after `-t`. */
const writesLast: EffectAt = (at, args) =>
  at === args.length - 1 || /^-[a-zA-Z]*t$|^--target-directory$/.test(args[at - 1] ?? '')
    ? 'writes'
    : undefined;
const moves: EffectAt = (at, args) => writesLast(at, args) ?? 'destroys';

const each = (names: string, effect: EffectAt): [string, EffectAt][] =>
  names.split(' ').map((name) => [name, effect]);

const BUILT_INS = new Map<string, EffectAt>([
  ['rm', destroysAll],
  ['chmod', (at) => (at > 0 ? 'destroys' : undefined)],
  ...each('chomp dos2unix mkdir unescape unix2dos unquote', writesAll),
  ...each('append cp replace', writesLast),
  ['mv', moves],
  ['symlink', (at) => (at === 0 ? 'writes' : 'enters')],
  ['cd', () => 'enters'],
]);

/** What another program does with an argument is not known: it may not even be a path. */
const PROGRAMS = new Map<string, EffectAt>([
  ...each('chgrp chmod chown rm rmdir shred unlink', destroysAll),
  ...each('mkdir mkfifo tee touch truncate', writesAll),
  ...each('cp install ln rsync', writesLast),
  ['mv', moves],
  ['find', (at, args) => (args.includes('-delete') && at < firstFlag(args) ? 'destroys' : undefined)],
]);

const firstFlag = (args: string[]): number => args.findIndex((arg) => /^-[a-z]/.test(arg));

/** Stands for a variable that is empty or not set. */
const GAP = '\0';

/** A line that is about to run. */
export interface PathLine {
  /** Undefined if the command is not built in. */
  builtIn?: string;
  /** The program that it starts, and the index of that program's first argument. */
  program?: { name: string; from: number };
  words: Word[];
  args: string[];
  lookup: Lookup;
  /** Another command has handed its arguments on to this one. */
  isInner: boolean;
}

/** How a path lost a part: its start, so that it became absolute, or its last name. */
interface PathLoss {
  part: 'start' | 'end';
  /** As in `$OUT is not set`. */
  cause: string;
}

interface Operand {
  word: Word;
  text: string;
  /** The text with `GAP` for each of the variables in `gaps`. */
  outline: string;
  gaps: string[];
  loss?: PathLoss;
}

export class VanishedPaths {
  /** The texts that went into a variable or into a project's command after they had lost a part. */
  readonly #handedOn = new Map<string, PathLoss>();

  /** `isMistake` says whether nothing at all sets a variable. */
  constructor(
    private readonly test: TestContext,
    private readonly isMistake: (name: string, lookup: Lookup) => boolean,
  ) {}

  /** Throws if the line must not run. No prefix excuses that. */
  guard(line: PathLine): void {
    const { builtIn, program, words, args, lookup } = line;
    const effectAt = program ? PROGRAMS.get(program.name) : BUILT_INS.get(builtIn ?? '');
    const handsOn = builtIn === 'env' || (!builtIn && !program);
    if (!effectAt && !handsOn) return;
    const from = program?.from ?? 0;
    const operands = args.slice(from);
    const pathIn = builtIn === 'env' ? valueOf : String;
    for (const [at, word] of words.entries()) {
      const gaps = variablesIn(word).filter((name) => !lookup(name));
      if (gaps.length === 0 && this.#handedOn.size === 0) continue;
      const text = pathIn(args[at] ?? '');
      const outline = pathIn(expandWord(word, (name) => (gaps.includes(name) ? GAP : lookup(name))));
      const loss = lossIn(text, outline, gaps, lookup) ?? this.#earlierLoss(word, text, line);
      if (loss && handsOn) this.#handedOn.set(text, loss);
      const effect = at >= from && effectAt?.(at - from, operands);
      // A program takes an empty word for no path at all.
      if (effect && !(program && text === ''))
        this.#check(effect, { word, text, outline, gaps, loss }, lookup);
    }
  }

  #check(effect: Effect, { word, text, outline, gaps, loss }: Operand, lookup: Lookup): void {
    const { workDir } = this.test;
    const place = this.test.resolve(text);
    const isOutside = place !== workDir && !place.startsWith(workDir + path.sep);
    // Such a line fails by itself, or leads nowhere.
    if (effect === 'enters' && !(isOutside && statFile(place))) return;
    if (isOutside && loss?.part === 'start') throw refusal(word, loss.cause, `the absolute path ${text}`);

    // A script may leave a name out on purpose, with an empty variable. Only destroying what is left is then refused.
    const mistaken = gaps.find((name) => this.isMistake(name, lookup));
    const gap = mistaken ?? (effect === 'destroys' ? gaps.at(-1) : undefined);
    const cause = gap ? describe(gap, lookup) : effect === 'destroys' && loss?.cause;
    if (!cause) return;
    if (place === workDir) throw refusal(word, cause, 'the whole work directory');
    if (text === '') throw refusal(word, cause, 'the whole current directory');
    if (isOutside && (loss || (mistaken && /[/\\]\0+[/\\]/.test(outline))))
      throw refusal(word, cause, `${text}, outside the work directory`);
  }

  #earlierLoss(word: Word, text: string, { lookup, isInner }: PathLine): PathLoss | undefined {
    const [first] = variablesIn(word);
    const start = first === undefined ? isInner && word.every(({ quoted }) => quoted) && text : lookup(first);
    const loss = start && first !== '/' && text.startsWith(start) ? this.#handedOn.get(start) : undefined;
    return loss?.part === 'start' || text === start ? loss : undefined;
  }
}

function lossIn(text: string, outline: string, gaps: string[], lookup: Lookup): PathLoss | undefined {
  const [first, last] = [gaps[0], gaps.at(-1)];
  if (first && outline.startsWith(GAP) && path.isAbsolute(text))
    return { part: 'start', cause: describe(first, lookup) };
  return last && /[/\\]\0+[/\\]*$/.test(outline) ? { part: 'end', cause: describe(last, lookup) } : undefined;
}

function valueOf(assignment: string): string {
  return assignment.slice(assignment.indexOf('=') + 1);
}

function describe(name: string, lookup: Lookup): string {
  return `$${name} is ${lookup(name) === undefined ? 'not set' : 'empty'}`;
}

function refusal(word: Word, cause: string, place: string): TestError {
  return new TestError('file-error', `${cause}, so this line would act on ${place}`, {
    span: spanOf(word),
    hints: ['nothing was changed; give the variable a value, or write the path without it'],
  });
}
