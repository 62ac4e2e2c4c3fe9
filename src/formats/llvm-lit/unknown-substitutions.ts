// Names the `%name` that nothing defines, when a command goes wrong.
import { suggest } from '../../util/suggest.js';

/** Two letters at least, since `%d` is more likely for printf. */
const NAME = /(?<![\w%])%(?:\{[A-Za-z_][-:\w]*\}|[A-Za-z_][\w-]*[A-Za-z\d](?:\+\+|xx)?)/g;

/**
 * `text` is a command as it is before the built-in substitutions. Those have no word boundary, so `%python` becomes
 * `%p` and `ython`, which only counts where a program's name belongs: elsewhere `%tfoo` is a usual temporary file.
 */
export function unknownNames(text: string, builtIn: readonly string[]): string[] {
  const names = [...text.matchAll(NAME)].flatMap(({ 0: name, index }) => {
    const start = builtIn.find((each) => name.startsWith(each));
    if (!start) return name;
    const isProgram = /(?:^|[|;&(])\s*(?:(?:not|!)\s+)?$/.test(text.slice(Math.max(0, index - 40), index));
    return isProgram && /^%[sSpt][A-Za-z_]/.test(name) && start !== name ? name : [];
  });
  return [...new Set(names)];
}

export function unknownHints(names: readonly string[], known: readonly string[]): string[] {
  return names.flatMap((name) => [`no substitution is named ${name}`, ...suggest(name, known)]);
}
