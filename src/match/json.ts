// Compares JSON by value, with numbers exact however many digits they have.
import { shorten } from '../util/text.js';

/** `invalid` names the side, 0 or 1, that is not JSON. `message` quotes fragments of the texts. Undefined if the values are equal. */
export type JsonDifference = { invalid?: number; path?: string; message: string } | undefined;

const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|(-?)(\d+)(?:\.(\d+))?(?:[eE]([+-]?\d+))?/g;

export function compareJson(actual: Buffer, expected: Buffer): JsonDifference {
  const values: unknown[] = [];
  for (const [side, bytes] of [actual, expected].entries()) {
    try {
      values.push(parseExactly(new TextDecoder('utf-8', { fatal: true }).decode(bytes)));
    } catch (error) {
      return { invalid: side, message: (error as Error).message };
    }
  }
  return difference(values[0], values[1], '$');
}

/** Strings get an `s` in front, and numbers become `n`, their value in one spelling, a space and their text. */
function parseExactly(text: string): unknown {
  JSON.parse(text);
  const tagged = text.replace(
    TOKEN,
    (token, sign?: string, whole?: string, fraction: string = '', exponent: string = '0') => {
      if (whole === undefined) return `"s${token.slice(1)}`;
      const digits = (whole + fraction).replace(/^0+/, '');
      let end = digits.length;
      while (digits[end - 1] === '0') end--;
      const power = BigInt(exponent) + BigInt(digits.length - end - fraction.length);
      return `"n${end === 0 ? '0' : `${sign ?? ''}${digits.slice(0, end)}e${String(power)}`} ${token}"`;
    },
  );
  return JSON.parse(tagged);
}

function difference(actual: unknown, expected: unknown, path: string): JsonDifference {
  if (!isContainer(actual) || !isContainer(expected) || Array.isArray(actual) !== Array.isArray(expected)) {
    return identity(actual) === identity(expected)
      ? undefined
      : { path, message: `at ${path}: got ${show(actual)}, want ${show(expected)}` };
  }
  for (const key of new Set([...Object.keys(expected), ...Object.keys(actual)])) {
    const name = key.slice(1);
    const step = Array.isArray(actual)
      ? `[${key}]`
      : /^[a-z_]\w*$/i.test(name)
        ? `.${name}`
        : `[${JSON.stringify(name)}]`;
    const found = difference(actual[key], expected[key], path + step);
    if (found) return found;
  }
  return undefined;
}

function isContainer(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

function identity(value: unknown): unknown {
  return typeof value === 'string' && value.startsWith('n') ? value.split(' ')[0] : value;
}

function show(value: unknown): string {
  if (isContainer(value)) return Array.isArray(value) ? 'an array' : 'an object';
  if (typeof value !== 'string') return value === undefined ? 'nothing' : JSON.stringify(value);
  return shorten(
    value.startsWith('n') ? value.slice(value.indexOf(' ') + 1) : JSON.stringify(value.slice(1)),
    200,
  );
}
