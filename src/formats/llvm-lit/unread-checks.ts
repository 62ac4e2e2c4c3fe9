// Finds the lines that are meant for FileCheck, but that no RUN line makes it read. It runs nothing.
import path from 'node:path';
import { distance } from 'fastest-levenshtein';
import { MISTYPED } from '../kit/lit-directives.js';

export interface UnreadCheck {
  line: number;
  message: string;
}

export interface CheckedTest {
  lines: string[];
  /** As `%s` expands. */
  file: string;
  /** The RUN lines after substitution. */
  commands: string[];
  /** The directives as they are written, with the branches of `%if` that were not taken. */
  written: string[];
  /** The values of the substitutions and variables from outside the test. */
  outside: string[];
}

const SUFFIX = String.raw`-(?:NEXT|SAME|NOT|DAG|LABEL|EMPTY|COUNT-\d+)`;
/** A word at the start of a comment or a line, then its suffix, its colon and the rest. */
const CANDIDATE = new RegExp(
  String.raw`^\s*([/#;*%!@-]*)\s*([A-Za-z][\w-]*?)(${SUFFIX})?(?:\{LITERAL\})?(?:(:)|\s+|$)(.*)`,
);
/** How a sentence goes on after CHECK. */
const PROSE =
  /^(?:that|the|this|if|how|whether|for|we|lines?|is|are|and|or|directives?|statements?)\b(?! *[(=])|^(?:[a-z]+ ){1,3}(?:the|that|we) /i;
/** The usual ways to turn a check off on purpose. */
const TURNED_OFF =
  /(?:^|[-_])(?:FIXME|TODO|TBD|XXX|XFAIL|DISABLED?|DONT)(?:[-_]|$)|^(?:X+|NO-?)CHECK|^CHECKX+$/i;
/** What may call FileCheck out of sight, or with prefixes that are only known then. */
const INDIRECT =
  /(?:^|[\s|;&("'/])(?:python[\d.]*|perl|(?:ba|da|z)?sh|make|xargs|eval|source)(?:\.exe)?["']?\s|\.(?:py|sh|pl)["']?\s|(?:^|[|;&(])\s*(?:not\s+)?[%$]|check-prefix(?:es)?(?:=| +)\S*[$`%]/;
const MAX_WARNINGS = 20;

/** Wrappers of FileCheck have many names, but a folder, a flag or a subcommand is none of them. */
export function checkersIn(command: string): string[] {
  return command
    .split(/[\s|;&()'"]+/)
    .filter((word) => word !== 'check' && !word.startsWith('-') && /check/i.test(path.basename(word)));
}

export function unreadChecks(test: CheckedTest): UnreadCheck[] {
  const calls = test.commands.flatMap((command) => [
    ...command.matchAll(/\bFileCheck(?:-\d+)?(?:\.exe)?["']?(?=\s|$)((?:"[^"]*"|'[^']*'|[^|;&])*)/g),
  ]);
  // A wrapper may have a syntax of its own. A test with no checker at all has its own warning.
  if (calls.length === 0) return [];
  const used = usedPrefixes(
    test,
    calls.map(([, args = '']) => args),
  );
  const isCertain = seesEveryPrefix(test);
  const candidates = test.lines.flatMap((source, index) => {
    const [, comment, prefix, suffix = '', colon, rest = ''] = CANDIDATE.exec(source) ?? [];
    return prefix ? { line: index + 1, source, comment, prefix, suffix, colon, rest } : [];
  });
  const suffixed = new Set(candidates.filter((each) => each.suffix && each.colon).map((each) => each.prefix));
  const readAnyway = new RegExp(
    String.raw`(?<![\w-])(?:${[...used.listed, 'RUN', 'COM'].join('|')})(?:${SUFFIX})?(?:\{LITERAL\})?:`,
  );

  const found: UnreadCheck[] = [];
  const reported = new Set<string>();
  for (const { line, source, comment, prefix, suffix, colon, rest } of candidates) {
    const word = prefix + suffix;
    if (colon) {
      if (!isCertain || reported.has(prefix) || used.mentioned.has(prefix) || used.mentioned.has(word))
        continue;
      if (!(suffixed.has(prefix) || isLikeCheck(prefix) || hasOddSuffix(prefix, used.listed))) continue;
      if (TURNED_OFF.test(prefix) || readAnyway.test(source)) continue;
      reported.add(prefix);
      found.push({
        line,
        message: `no RUN line of this test gives FileCheck the prefix ${prefix}, so it does not read this check`,
      });
    } else if (used.listed.has(prefix) && !MISTYPED.test(source) && !readAnyway.test(source)) {
      const isMeant = suffix
        ? !PROSE.test(rest) || rest.split(/\s+/).length < 3
        : comment && (prefix === 'CHECK' ? /\w/.test(rest) && !PROSE.test(rest) : rest.startsWith(':'));
      if (isMeant)
        found.push({ line, message: `this line is ignored, because no colon comes directly after ${word}` });
    }
  }
  return found.slice(0, MAX_WARNINGS);
}

/** `listed` are given to FileCheck. `mentioned` adds every word of a command, since `sed` or `grep` may read those. */
function usedPrefixes(
  { file, commands, written }: CheckedTest,
  calls: string[],
): Record<'listed' | 'mentioned', Set<string>> {
  const listed = new Set<string>();
  for (const args of calls) {
    const lists = [...args.matchAll(/-check-prefix(?:es)?(?:=|\s+)(\S+)/g)];
    for (const [, list = ''] of lists) for (const name of list.match(/[\w-]+/g) ?? []) listed.add(name);
    if (lists.length === 0 && !checksOtherFile(args, file)) listed.add('CHECK');
  }
  const words = [...commands, ...written].flatMap((text) => text.match(/[A-Za-z][\w-]*/g) ?? []);
  const mentioned = new Set([...listed, ...words]);
  if (written.some((text) => text.includes('%if '))) mentioned.add('CHECK');
  return { listed, mentioned };
}

/** Whether FileCheck's only argument is a neighbour of the test. */
function checksOtherFile(args: string, file: string): boolean {
  const only = args.trim();
  return (
    /^[^\s'"]+$/.test(only) &&
    only.startsWith(`${path.dirname(file)}/`) &&
    !only.endsWith(path.basename(file))
  );
}

/** False if a wrapper, a script, a variant or a rewritten copy of the test may bring in other prefixes. */
function seesEveryPrefix({ file, commands, written, outside }: CheckedTest): boolean {
  const isWrapper = (word: string): boolean =>
    !/^FileCheck(?:-\d+)?(?:\.exe)?$/.test(path.basename(word)) &&
    !word.includes(path.basename(file)) &&
    !/[=,]|^[A-Z\d_-]+$/.test(word);
  return (
    !outside.some((value) => value.includes('check-prefix')) &&
    !written.some((text) => /check-prefix(?:es)?(?:=| +)\S*%(?!\{)/.test(text)) &&
    !commands.some((command) => INDIRECT.test(command.replaceAll(file, 'file'))) &&
    !commands.flatMap(checkersIn).some(isWrapper)
  );
}

/** CHECK, a prefix that starts with it, or a misspelling of it. Other words before a colon may be prose. */
function isLikeCheck(prefix: string): boolean {
  const [start = ''] = prefix.split('-');
  if (/^CHECK(?!S$|ED$|ING$|SUM|ER|ME$)/.test(start)) return true;
  const isShuffled = start.length === 5 && start.split('').sort().join('') === 'CCEHK';
  return isShuffled || (/^[A-Z]{2}/.test(start) && start !== 'CHECKS' && distance(start, 'CHECK') === 1);
}

/** As in X86-NXET, if X86 is a prefix. */
function hasOddSuffix(prefix: string, listed: Set<string>): boolean {
  return [...listed].some((name) => prefix.startsWith(`${name}-`));
}
