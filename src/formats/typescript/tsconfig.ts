// Edits a case's tsconfig.json in place, because it may be invalid on purpose, and errors name its lines.
import type { Unit } from './parse.js';

/** A comment, a string or a bare key with its colon if it has one, or the start of an object. */
const TOKEN = /\/\/.*|\/\*[^]*?\*\/|("(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|\w+)(\s*:)?|\{/g;

/** One configuration may extend another, of any name. */
export function isConfig({ name, content }: Unit): boolean {
  return !/\.[cm]?[jt]sx?$/i.test(name) && content.includes('compilerOptions');
}

/** `edit` gets each string with the last key before it. `first` becomes the start of the outermost object. */
export function editConfig(text: string, edit: (value: string, key: string) => string, first = ''): string {
  let [key, pending] = ['', first];
  return text.replace(TOKEN, (token, word?: string, colon?: string) => {
    if (token === '{') {
      const opening = token + pending;
      pending = '';
      return opening;
    }
    if (word === undefined) return token;
    const isString = /^["']/.test(word);
    const value = isString ? unquote(word) : word;
    if (colon) key = value;
    const edited = colon || !isString ? value : edit(value, key);
    return edited === value ? token : JSON.stringify(edited);
  });
}

/** tsc objects to single quotes, but uses the value all the same. */
function unquote(word: string): string {
  const inner = word.slice(1, -1);
  try {
    return JSON.parse(`"${inner}"`) as string;
  } catch {
    return inner;
  }
}
