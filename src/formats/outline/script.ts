// Outlines a txtar script. Its expected text is the sections that comparisons name second.
import path from 'node:path';
import type { Statement } from '../../script/syntax/statement.js';
import { expandWord, isBlank, spanOf } from '../../script/syntax/words.js';
import { BUILT_IN_COMMANDS } from '../../script/vocabulary.js';
import { parse, type ParsedSection } from '../../txtar/archive.js';
import { countNewlines } from '../../util/bytes.js';
import type { Lookup } from '../../util/expand.js';
import { countMatches } from './reader.js';
import { callsOf, statementOf, UNKNOWN, wordsOf } from './script-lines.js';
import type { OutlinedCheck, OutlinedFile, OutlineParts } from './types.js';

const SKIPS = ['skip', 'stop', 'xfail'];
/** Any other check is 1, or 2 with a count, and a line after `?` or a file compared with itself is 0. */
const STRICTNESS: Record<string, number> = { cmp: 5, cmpenv: 4, cmpjson: 4, match: 3 };
/** These test the program although they have not the role of checks. Unknown words are programs or plugins. */
const TESTING = ['exec', 'wait', 'await', 'http'];

export function outlineScript({ source, lines, options }: OutlinedFile): Partial<OutlineParts> {
  const { comment, sections } = parse(source);
  const commands = new Map(options.commands);
  const variables = new Map([
    ['WORK', '/'],
    ['/', '/'],
  ]);
  const lookup: Lookup = (name) => variables.get(name) ?? UNKNOWN;
  const sectionAt = sectionFinder(sections, lookup, comment.toString());
  const compared = new Set<ParsedSection>();
  const [checks, skips]: [OutlinedCheck[], number[]] = [[], []];
  let folder = '/';
  for (const [index, text] of lines.slice(0, countNewlines(comment)).entries()) {
    const statement = isBlank(text) ? undefined : statementOf(wordsOf(text), lookup);
    if (!statement) continue;
    const calls = [...callsOf(statement, lookup, commands)];
    for (const { name, args, isComparison } of calls) {
      const last = args.at(-1) ?? '';
      if (name === 'cd') folder = path.posix.resolve(folder, last);
      if (name === 'env')
        for (const [, key = '', value = ''] of args.map((arg) => /^(\w+)=(.*)/s.exec(arg) ?? []))
          variables.set(key, value);
      if (isComparison) for (const section of sectionAt(folder, last)) compared.add(section);
    }
    if (calls.some(({ name }) => SKIPS.includes(name))) skips.push(index + 1);
    const check = checkOn(index + 1, text, statement, commands.has(statement.name));
    if (check) checks.push(check);
  }
  return {
    checks,
    skips,
    expected: [...compared].map(({ name, line, data }) => ({
      name,
      owner: line,
      line: line + 1,
      count: countNewlines(data),
    })),
    wildcardsIn: (text, kind) =>
      kind === 'pattern'
        ? countMatches(
            text.replace(/\\[^dDsSwW]|\(\?[a-hj-zA-Z]*[:)]/g, ''),
            /[*+?|]|\[[^\]]*\w-\w[^\]]*\]|\\[dDsSwW]|\{\d*,\d*\}/g,
          )
        : checks.some(({ strictness }) => strictness === STRICTNESS.match) || commands.size > 0
          ? countMatches(text, /\[\.\.\]|^\.\.\.$/g)
          : 0,
  };
}

/** Where the folder is not known, as after a conditional `cd`, a name stands for each section that ends in it. */
function sectionFinder(
  sections: ParsedSection[],
  lookup: Lookup,
  script: string,
): (folder: string, name: string) => ParsedSection[] {
  const byBase = new Map<string, { file: string; section: ParsedSection }[]>();
  for (const section of sections) {
    const file = path.posix.resolve('/', expandWord([{ text: section.name, quoted: false }], lookup));
    const base = path.posix.basename(file);
    if (!byBase.get(base)?.push({ file, section })) byBase.set(base, [{ file, section }]);
  }
  return (folder, name) => {
    const wanted = path.posix.resolve(folder, name);
    const [start = '', end, ...more] = path.posix.basename(wanted).split(UNKNOWN);
    // A name such as `want-$VARIANT` stands for the sections that fit it, unless a line has another use for them.
    if (end !== undefined && more.length === 0 && start + end !== '')
      return [...byBase]
        .filter(([base]) => base.startsWith(start) && base.endsWith(end) && !script.includes(base))
        .flatMap(([, named]) => named.map(({ section }) => section));
    const named = byBase.get(path.posix.basename(wanted)) ?? [];
    const exact = named.filter(({ file }) => file === wanted);
    const ending = path.posix.resolve('/', name.slice(name.lastIndexOf(UNKNOWN) + 1));
    const found = exact.length > 0 ? exact : named.filter(({ file }) => file.endsWith(ending));
    return found.map(({ section }) => section);
  };
}

function checkOn(
  line: number,
  text: string,
  statement: Statement,
  isProjects: boolean,
): OutlinedCheck | undefined {
  const { name, args, expect } = statement;
  const command = isProjects ? undefined : BUILT_IN_COMMANDS.get(name);
  if (command && command.role !== 'checks' && !TESTING.includes(name) && expect !== 'failure')
    return undefined;
  const words = args.map((word) => expandWord(word, (key) => `$${key}`));
  const at = command?.patternAt?.(args.length);
  const [start = 0, end = 0] = (at === undefined ? undefined : spanOf(args[at])) ?? [];
  const pattern = at === undefined ? undefined : words[at];
  const isComparison = command !== undefined && name in STRICTNESS;
  // A pattern comes before its file, and the actual text before the expected.
  const subject = isComparison
    ? words.at(-2)
    : at === undefined
      ? [name, ...words].join(' ')
      : (words[at + 1] ?? name);
  const strictness = isComparison ? (STRICTNESS[name] ?? 0) : words[0]?.startsWith('-count=') ? 2 : 1;
  return {
    line,
    form: (text.slice(0, start) + text.slice(end)).trim(),
    pattern,
    subject: subject ?? name,
    strictness: expect === 'either' || (isComparison && words.at(-1) === words.at(-2)) ? 0 : strictness,
    isNegated: expect === 'failure',
    conditions: statement.conditions.map(({ name: condition, wanted }) => (wanted ? '' : '!') + condition),
  };
}
