// Evaluates LLVM lit's expressions over features.
import { compile } from '../../match/regexp.js';
import { TestError } from '../../util/errors.js';
import { quotePattern } from '../../util/expand.js';

const TOKEN = /&&|\|\||(?:[-+=.\w]|\{\{.+?\}\})+|\S/g;
const NAME = /^(?:[-+=.\w]|\{\{)/;

/** Throws if any part is malformed, whether or not the value depends on it. */
export function isTrue(expression: string, features: readonly string[]): boolean {
  const tokens = expression.match(TOKEN) ?? [];
  let at = 0;
  const accept = (token: string): boolean => tokens[at] === token && ++at > 0;
  const malformed = (why: string): TestError =>
    new TestError('syntax', `invalid condition \`${expression.trim()}\`: ${why}`);
  const wanted = (what: string): TestError => malformed(`expected ${what}, found ${tokens[at] ?? 'the end'}`);

  function either(): boolean {
    let value = both();
    while (accept('||')) value = both() || value;
    return value;
  }
  function both(): boolean {
    let value = operand();
    while (accept('&&')) value = operand() && value;
    return value;
  }
  function operand(): boolean {
    if (accept('!')) return !operand();
    if (accept('(')) {
      const value = either();
      if (!accept(')')) throw wanted(')');
      return value;
    }
    const name = tokens[at] ?? '';
    if (!NAME.test(name)) throw wanted('a feature');
    at++;
    try {
      return isAmong(name, ['true', ...features]);
    } catch (error) {
      throw error instanceof SyntaxError ? malformed(error.message) : error;
    }
  }

  const value = either();
  if (at < tokens.length) throw wanted('&& or ||');
  return value;
}

function isAmong(name: string, features: string[]): boolean {
  if (!name.includes('{{')) return features.includes(name);
  const pieces = name
    .split(/\{\{(.+?)\}\}/)
    .map((piece, at) => (at % 2 ? `(?:${piece})` : quotePattern(piece)));
  const pattern = compile(pieces.join(''));
  return features.some((feature) => pattern.matches(feature));
}
