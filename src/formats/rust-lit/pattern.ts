// Reads the pattern of a Rust lit check, and writes it in Go's syntax.
import { TestError } from '../../util/errors.js';
import { quotePattern } from '../../util/expand.js';

export interface PatternPart {
  kind: 'text' | 'variable' | 'regex';
  text: string;
}

const WORD = String.raw`\pL\pM\p{Nd}\p{Pc}`;
const SPACE = String.raw`\t-\r\x{85}\pZ`;
/** What goes between brackets for the classes that cover Unicode in Rust, and only ASCII in Go. */
const CLASSES: Record<string, string> = { d: String.raw`\p{Nd}`, w: WORD, s: SPACE };
const REGEX_TOKEN = /\\.|\[:\^?[a-z]+:\]|\[\^?\]?|&&|--|~~|./gsu;

export function parsePattern(pattern: string): PatternPart[] {
  const parts: PatternPart[] = [];
  const names = new Set<string>();
  let rest = pattern;
  for (let start; (start = rest.search(/\$\$|\[\[/)) >= 0;) {
    if (start > 0) parts.push({ kind: 'text', text: rest.slice(0, start) });
    const isVariable = rest[start] === '$';
    rest = rest.slice(start + 2);
    if (isVariable) {
      const name = /^[\p{L}\p{N}]+/u.exec(rest)?.[0];
      if (!name)
        throw new TestError('syntax', '$$ needs a name after it', { hints: ['[[\\$\\$]] matches $$'] });
      parts.push({ kind: 'variable', text: name });
      rest = rest.slice(name.length);
      continue;
    }
    const end = closingBrackets(rest);
    const [, name, regex = ''] = /^(?:([A-Za-z_]\w*):)?(.*)$/s.exec(rest.slice(0, end)) ?? [];
    if (name && names.has(name)) throw new TestError('syntax', `the check captures ${name} twice`);
    if (name) names.add(name);
    parts.push({ kind: 'regex', text: name ? `(?P<${name}>${inGoSyntax(regex)})` : inGoSyntax(regex) });
    rest = rest.slice(end + 2);
  }
  return rest ? [...parts, { kind: 'text', text: rest }] : parts;
}

/** As in the reference, no part is grouped, a variable's value is a regex, and `^` and `$` ignore lines. */
export function toRegex(parts: PatternPart[], variables: ReadonlyMap<string, string>): string {
  const pieces = parts.map(({ kind, text }) => {
    if (kind === 'text') return quotePattern(text);
    if (kind === 'regex') return text;
    const value = variables.get(text);
    if (value === undefined)
      throw new TestError('syntax', `$$${text} is neither an earlier capture nor a constant`);
    return inGoSyntax(value);
  });
  return `(?-m)${pieces.join('')}`;
}

/** Without them, the regex takes the rest of the line. */
function closingBrackets(text: string): number {
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    if (depth === 0 && text.startsWith(']]', at)) return at;
    if (text[at] === '[') depth++;
    else if (text[at] === ']') depth--;
  }
  return text.length;
}

function inGoSyntax(regex: string): string {
  let inClass = false;
  return regex.replace(REGEX_TOKEN, (token) => {
    const members = token.startsWith('\\') ? CLASSES[token.slice(1).toLowerCase()] : undefined;
    const isNegated = token !== token.toLowerCase();
    if (members && !inClass) return `[${isNegated ? '^' : ''}${members}]`;
    if (members && !isNegated) return members;
    const opens = /^\[(?!:)/.test(token);
    // Go would read these too, with another meaning.
    if (token === '\\<' || token === '\\>' || (inClass && (opens || ['&&', '--', '~~'].includes(token))))
      throw new TestError(
        'invalid-pattern',
        `${token} ${inClass ? 'inside a class ' : ''}is not supported in a regex`,
      );
    inClass = opens || (inClass && token !== ']');
    return token;
  });
}
