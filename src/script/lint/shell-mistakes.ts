// Syntax of a shell or a word processor with which a line can pass while it does something else than it seems to.
// Only text outside quotes counts, and each rule keeps to the arguments in which the syntax has no other use.
import type { Diagnostic } from '../../util/diagnostic.js';
import type { ScriptCommand, Vocabulary } from '../command.js';
import type { Statement } from '../syntax/statement.js';
import { bareText, spanOf, type Word } from '../syntax/words.js';
import { type ArgumentKind, argumentKinds, builtInName } from './arguments.js';
import { flagAdvice } from './shell-flags.js';

/** What is known of the script around a line. */
export interface LineContext {
  vocabulary: Vocabulary;
  /** Whether there is a file of exactly that name. */
  hasFile(word: Word): boolean;
  hasVariable(name: string): boolean;
}

interface Argument {
  builtIn?: string;
  word: Word;
  kind: ArgumentKind;
  /** The word with `QUOTED` in place of each quoted piece. */
  bare: string;
  /** The word as the script has it. */
  written: string;
  /** `bare` of the arguments around it. */
  before: string[];
  after: string[];
  isNegated: boolean;
  /** The line can pass although a file is missing. */
  allowsMissing: boolean;
  context: LineContext;
}

type MistakeRule = (argument: Argument) => string | undefined;

const QUOTED = '\0';
const IF_MEANT = "; if it is meant as text, put it in 'single quotes'";

/** Nearly every line has none of this, and then no rule needs to be tried. */
const UNUSUAL = /[^\w./:=,+@^$-]|\$(?![A-Za-z_])/;
/** These keep the time linear for a line that was generated. */
const [LONGEST_WORD, MOST_NEIGHBOURS] = [1024, 32];

/** Not `<b>` or `>=1.0`. */
const OPERATOR =
  /^(?:\|[|&]?|&&|(?:<|[12&]?>>?)(?:[a-z_./$][\w./${}-]*|\0)?|[12]?>&[12-]|<<[<-]?[\w\0]*|<\([a-z]\w*\)?)$/i;
const JOINED_REDIRECTION = /[\w\0](>>?(?:\/dev\/null|[\w/-]+\.(?:txt|log|out|json)))$/;
const PLAIN_GLOB = /(?:^|\/)\*(?:\.\w+)?$|(?<!\$)\{[^{}]*(?:,|\.\.)[^{}]*\}/;
/** A test of odd names may make such a file, so this counts only where a missing file goes unnoticed. */
const POSSIBLE_GLOB = /(?<!\$)[*?]|\[\w-\w\]/;
const QUOTE_PAIRS = [
  ['"', '"', 'double quotes'],
  ['`', '`', 'backquotes'],
  ['“„”', '”“', 'typographic quotes'],
  ['‘‚’', '’‘', 'typographic quotes'],
] as const;

const cutByHash: MistakeRule = ({ word, written }) => {
  const rest = word.at(-1)?.cutOff;
  return rest && `# starts a comment, so ${written}${rest} is only ${written}: put it in 'single quotes'`;
};

const operator: MistakeRule = ({ bare, written, kind, after }) => {
  if (kind === 'pattern') return undefined;
  // To a plugin it may well be a comparison.
  if (kind === 'plugin' && /^[<>]$/.test(bare) && !/\.[a-z]+$|^\/dev\//.test(after[0] ?? ''))
    return undefined;
  const found = OPERATOR.test(bare) ? written : JOINED_REDIRECTION.exec(bare)?.[1];
  return found && operatorAdvice(found) + IF_MEANT;
};

/** A program may take `;` itself, as `find -exec` does, so there a command must follow it. */
const semicolon: MistakeRule = ({ bare, kind, before, after: [next = ''], context }) => {
  if (!/(?<!\\);$/.test(bare) || kind === 'pattern' || before.some((text) => /^-(?:exec|ok)/.test(text)))
    return undefined;
  const startsCommand = context.vocabulary.commands.has(next) || /^(?:!|true|false|exit|test)$/.test(next);
  return kind === 'path' || startsCommand ? operatorAdvice(';') + IF_MEANT : undefined;
};

const ampersand: MistakeRule = ({ bare, written, kind, after }) => {
  if (kind === 'pattern' || kind === 'plugin') return undefined;
  if (bare === '&' && (kind !== 'printed' || after.length === 0))
    return `& is a plain argument here: only a program goes to the background, and only with & as its last word${IF_MEANT}`;
  if (after.length === 0 && /^(?:&[\w.-]+|[\w./\0-]+)&$/.test(bare))
    return `${written} is a plain argument, so nothing goes to the background: end the line with & or &name& as a word, with only letters, digits and _ in the name${IF_MEANT}`;
  return undefined;
};

const backslash: MistakeRule = ({ bare, kind, after }) => {
  if (bare === '\\' && after.length === 0) return `a line cannot be continued with \\${IF_MEANT}`;
  if (kind === 'path' && /\w\\$/.test(bare) && after.length > 0)
    return "\\ does not escape a space, so these are two paths: put the name in 'single quotes'";
  // Not `\${/}`, which escapes the value.
  if (kind === 'pattern' && /(?<!\\)\\\$\{?[A-Z]/.test(bare))
    return "\\ does not keep a variable from being expanded: put the pattern in 'single quotes'";
  return undefined;
};

const dollar: MistakeRule = ({ bare, context }) => {
  const text = bare.replaceAll('$$', '');
  // Not `$(NAME)`, which make and Kubernetes take.
  if (/(?<!\\)\$\([a-z(]/.test(text))
    return `there is no shell, so $(…) runs nothing: run the program, then \`capture NAME pattern\`${IF_MEANT}`;
  if (text.startsWith(`$${QUOTED}`) && text.length === 2)
    return `there is no shell, so $'…' is a dollar sign and plain text${IF_MEANT}`;
  for (const [written, special, braced] of text.matchAll(
    /\$([?!*@\d])|\$\{((?:\w+|[@*])(?::?[-=+?]|[:%/^,[])[^}]*|!\w+|[@*\d])\}/g,
  )) {
    if (context.hasVariable(special ?? braced ?? '')) continue;
    const advice =
      special === '?'
        ? ': check the exit status with `status N`'
        : /^[@*]:/.test(braced ?? '')
          ? ': name each argument, as in $2 $3'
          : '';
    return `there is no shell, so ${written} is empty${advice}${IF_MEANT}`;
  }
  return undefined;
};

const tilde: MistakeRule = ({ bare, written, kind }) =>
  kind === 'path' && /^~(?:\/|$)/.test(bare)
    ? `there is no shell, so ${written} is ${bare === '~' ? '' : 'in '}a folder called ~: write $HOME`
    : undefined;

const isQuotedWork = ([first]: Word): boolean => !!first?.quoted && /^\$(?:WORK|\{WORK\})\//.test(first.text);

/** A test may well look for a file called `$HOME`, to see that its program expands nothing. */
const quotedWork: MistakeRule = ({ word, written, kind, allowsMissing, context }) =>
  kind === 'path' && allowsMissing && isQuotedWork(word) && !context.hasFile(word)
    ? `nothing is expanded in quotes, so ${written} is in a folder that has a dollar sign in its name: put the variable outside the quotes`
    : undefined;

const glob: MistakeRule = ({ word, bare, written, kind, allowsMissing, context }) => {
  const isGlob =
    kind === 'path'
      ? PLAIN_GLOB.test(bare) || (allowsMissing && POSSIBLE_GLOB.test(bare))
      : kind === 'printed' && /^[\w./$]*\*\.\w+$/.test(bare);
  return isGlob && !context.hasFile(word) ? globAdvice(written) : undefined;
};

const quotes: MistakeRule = (argument) => {
  const { bare, written, kind, after, isNegated } = argument;
  const start = /^[\w-]+=/.exec(bare)?.[0].length ?? 0;
  const pair = QUOTE_PAIRS.find(([opening]) => opening.includes(bare[start] ?? QUOTED));
  if (!pair) return undefined;
  const [, closing, called] = pair;
  const closes = (text: string): boolean => closing.includes(text.at(-1) ?? QUOTED);
  const inside = bare.slice(start + 1);
  const closedAt = inside.split('').findIndex((character) => closing.includes(character));
  const isWhole = inside !== '' && closedAt === inside.length - 1;
  if (kind === 'pattern') {
    // Without `!`, a match shows that they were meant.
    return isNegated && start === 0 && closes(inside)
      ? `the pattern ${written} includes its ${called}; write '${written.slice(1, -1)}', or '${written}' if that is meant`
      : undefined;
  }
  const isSplit = closedAt < 0 && after.some(closes);
  if (!isWhole && !isSplit) return undefined;
  if (called === 'backquotes')
    return kind === 'printed' && isProse(argument, isWhole)
      ? undefined
      : `there is no shell, so backquotes run nothing: run the program, then \`capture NAME pattern\`${IF_MEANT}`;
  if (kind === 'printed' && isProse(argument, isWhole)) return undefined;
  if (isSplit) return `${called} are plain characters, and do not join words: quote with 'single quotes'`;
  // A program may want a string of JSON or of its own language.
  const mayBeMeant = called === 'double quotes' && (kind === 'program' || kind === 'plugin');
  if (mayBeMeant && (start > 0 || !/^"(?:\$[\w{][\w{}./$-]*|[\w/-]+\.[a-z]+)?"$/.test(bare)))
    return undefined;
  if (kind === 'path' && argument.context.hasFile(argument.word)) return undefined;
  return `${written} includes its ${called}: leave them out${IF_MEANT}`;
};

/** Quotes around only a part of what echo prints are likely meant to be printed. */
function isProse({ before, after }: Argument, isWhole: boolean): boolean {
  return before.some((text) => text !== 'echo' && !text.startsWith('-')) || (isWhole && after.length > 0);
}

const typography: MistakeRule = ({ word, bare, written, kind, isNegated, context }) => {
  if (kind === 'pattern' && !isNegated) return undefined;
  const space = /[\u00a0\u2000-\u200b\u202f\u2060\ufeff]/.exec(bare)?.[0];
  const dash = kind !== 'printed' && /^-?([\u2010-\u2015\u2212])+-?[a-z]/i.exec(bare)?.[1];
  const message = space
    ? `${written} contains the invisible character ${codePoint(space)}, which does not separate words: type a space`
    : dash
      ? `${written} starts with the typographic dash ${codePoint(dash)}: type - or --`
      : /\/…$/.test(bare) && `${written} ends in the single character …: type three dots`;
  return message && !(kind === 'path' && context.hasFile(word)) ? message + IF_MEANT : undefined;
};

const programAfterEnv: MistakeRule = ({ bare, kind, before, context }) =>
  kind === 'variable' &&
  /^[a-z./][\w./-]*$/.test(bare) &&
  (/[./-]/.test(bare) || before.some((text) => text.includes('='))) &&
  !before.some((text) => text.startsWith(`${bare}=`)) &&
  !context.hasVariable(bare)
    ? `env runs no program, and takes ${bare} for a variable to show: put a program on a line of its own, or a value with spaces in 'single quotes'`
    : undefined;

const appendingEnv: MistakeRule = ({ bare, kind }) => {
  const name = kind === 'variable' && /^(\w+)\+=/.exec(bare)?.[1];
  return name
    ? `there is no shell, so this sets a variable called ${name}+: write ${name}=\${${name}}…`
    : undefined;
};

const flag: MistakeRule = ({ builtIn = '', word, bare, written, before, after, context }) => {
  if (bare !== written) return undefined;
  const advice = flagAdvice(builtIn, bare, { isFirst: before.length === 0, isLast: after.length === 0 });
  // An earlier `mkdir -p` has made a folder of that name.
  return advice && (builtIn === 'mkdir' || !context.hasFile(word)) ? advice + IF_MEANT : undefined;
};

// oxfmt-ignore
const RULES = [
  cutByHash, operator, semicolon, ampersand, backslash, dollar, tilde, quotedWork, quotes, glob, typography, flag,
  programAfterEnv, appendingEnv,
];

/** A warning for the line, which a run and `check` both give. `words` are the arguments without a background mark. */
export function shellMistake(
  { name, expect }: Statement,
  command: ScriptCommand,
  words: Word[],
  context: LineContext,
): Diagnostic | undefined {
  // The line inside is looked at in its turn.
  if ('wraps' in command) return undefined;
  const builtIn = builtInName(command);
  const mayHaveFlags = builtIn !== undefined && 'run' in command;
  const isOrdinary = (word: Word): boolean =>
    !(mayHaveFlags && word[0]?.text.startsWith('-')) &&
    !isQuotedWork(word) &&
    word.every(({ text, quoted, cutOff }) => quoted || (!cutOff && !UNUSUAL.test(text)));
  if (words.every(isOrdinary) && builtIn !== 'env') return undefined;

  const kinds = argumentKinds(name, command, words);
  const texts = words.map((word) => word.map(({ text, quoted }) => (quoted ? QUOTED : text)).join(''));
  const allowsMissing = expect !== 'success' || (name === 'exec' ? texts[0] : name) === 'rm';
  for (const [at, word] of words.entries()) {
    const [kind = 'text', bare = ''] = [kinds[at], texts[at]];
    if (bare.length > LONGEST_WORD || (kind !== 'variable' && isOrdinary(word))) continue;
    const written = bareText(word) ?? word.map(({ text, quoted }) => (quoted ? `'${text}'` : text)).join('');
    const before = texts.slice(Math.max(0, at - MOST_NEIGHBOURS), at);
    const after = texts.slice(at + 1, at + 1 + MOST_NEIGHBOURS);
    const argument = {
      builtIn,
      word,
      kind,
      bare,
      written,
      before,
      after,
      isNegated: expect === 'failure',
      allowsMissing,
      context,
    };
    for (const rule of kind === 'text' ? [cutByHash] : RULES) {
      const message = rule(argument);
      if (message)
        return { code: 'shell-mistake', message, fields: { argument: written }, span: spanOf(word) };
    }
  }
  return undefined;
}

/** A program may expand globs itself. One that says that there is no such file does not. */
export function unexpandedGlob(words: Word[], stderr: Buffer): Diagnostic | undefined {
  for (const word of words) {
    const text = bareText(word);
    if (!text?.includes('*')) continue;
    const lines = stderr.toString('utf8', 0, 4096).split('\n');
    if (lines.some((line) => line.includes(text) && /no such file/i.test(line)))
      return {
        code: 'shell-mistake',
        message: globAdvice(text),
        fields: { argument: text },
        span: spanOf(word),
      };
  }
  return undefined;
}

function globAdvice(text: string): string {
  return `there is no shell, so ${text} is not expanded: name each file, or use exec sh -c '…'${IF_MEANT}`;
}

function codePoint(character: string): string {
  return `U+${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
}

/** Outside a script, as in the `command` option, only a shell can help. */
export function operatorAdvice(operator: string, inScript = true): string {
  const instead = /^(?:\|\||&&|;)$/.test(operator)
    ? 'one line per command'
    : operator.startsWith('2>')
      ? '`stderr pattern`'
      : operator.includes('>')
        ? '`cp stdout file`'
        : operator.startsWith('<')
          ? '`stdin file`'
          : '`stdin stdout`';
  return `there is no shell, so ${operator} is a plain argument: use ${inScript ? `${instead}, or exec ` : ''}sh -c '…'`;
}
