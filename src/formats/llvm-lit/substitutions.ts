// Turns the text of an LLVM lit RUN line into a command.
import fs from 'node:fs';
import path from 'node:path';
import { TestError } from '../../util/errors.js';
import { statFile } from '../../util/files.js';
import { slashed } from '../../util/paths.js';
import type { Directive } from '../kit/lit-directives.js';
import { isTrue } from './conditions.js';
import { unknownNames } from './unknown-substitutions.js';

export interface Substitution {
  name: string;
  value: string;
  /** For one of lit's configuration, whose name is a pattern. */
  replace?: (text: string) => string;
}

interface SubstitutionSettings {
  substitutions: Substitution[];
  features: string[];
  /** How often the list is applied again to its own result. */
  recursionLimit?: number | null;
}

/** Stands for `%%` until the end. No command can contain it. */
const PERCENT = '\0';
/** Definitions that each use the last twice would otherwise fill the memory. */
const MAX_COMMAND = 1024 * 1024;

interface Places {
  file: string;
  /** Where the test's neighbours are, even if `file` is a copy. */
  folder: string;
  /** `%t` without its extension. */
  outputBase: string;
}

export class Substitutions {
  /** In the order of use. Each is applied once, to what the earlier ones left. */
  private readonly list: Substitution[];
  private readonly builtInNames: string[];

  constructor(
    private readonly settings: SubstitutionSettings,
    places: Places,
  ) {
    const last = builtIn(places);
    this.list = [...settings.substitutions, ...last];
    this.builtInNames = last.map(({ name }) => name);
  }

  get names(): string[] {
    return this.list.map(({ name }) => name);
  }

  define({ keyword, text }: Directive): void {
    const equals = text.indexOf('=');
    if (equals < 0) throw new TestError('syntax', `${keyword} needs the form %{name} = value`);
    const [name, value] = [text.slice(0, equals).trim(), text.slice(equals + 1).trim()];
    if (!/^%\{[A-Za-z_][-:\w]*\}$/.test(name)) {
      throw new TestError('syntax', `invalid name \`${name}\``, {
        hints: ['between %{ and } comes a letter or _, and then letters, digits, -, _ and :'],
      });
    }
    const [existing, another] = this.list.filter((each) => each.name.includes(name));
    if (another) throw new TestError('syntax', `${name} is in the names of several substitutions`);
    if (existing && existing.name !== name)
      throw new TestError('syntax', `${name} is part of the substitution ${existing.name}`);
    if (keyword === 'DEFINE') {
      if (existing)
        throw new TestError('syntax', `${name} is already defined`, { hints: ['change it with REDEFINE'] });
      this.list.unshift({ name, value });
    } else {
      if (!existing)
        throw new TestError('syntax', `${name} is not defined`, { hints: ['introduce it with DEFINE'] });
      this.list[this.list.indexOf(existing)] = { name, value };
    }
  }

  /** `unknown` has what looks like a substitution, and is none. */
  apply(text: string): { text: string; unknown: string[] } {
    if (text.includes(PERCENT)) throw new TestError('syntax', 'the command contains a NUL byte');
    const { features, recursionLimit } = this.settings;
    const firstBuiltIn = this.list.length - this.builtInNames.length;
    const unknown = new Set<string>();
    let command = text;
    for (let round = 0; ; round++) {
      const before = command;
      const chosen = chooseBranches(command.replaceAll('%%', PERCENT), features);
      const partial = this.list.slice(0, firstBuiltIn).reduce(substitute, chosen);
      command = this.list.slice(firstBuiltIn).reduce(substitute, partial).trim();
      // A later round may replace a name, unless a built-in has taken its start.
      for (const name of unknown) if (before.includes(name)) unknown.delete(name);
      for (const name of unknownNames(partial, this.builtInNames)) unknown.add(name);
      if (typeof recursionLimit !== 'number' || command === before)
        return { text: command.replaceAll(PERCENT, '%'), unknown: [...unknown] };
      if (round >= recursionLimit)
        throw new TestError(
          'limit',
          `substitution does not end within the recursiveExpansionLimit of ${recursionLimit}`,
        );
    }
  }
}

function substitute(command: string, { name, value, replace }: Substitution): string {
  const text = command.replaceAll('%%', PERCENT);
  const pieces = replace ? [replace(text)] : text.split(name);
  if (pieces.reduce((sum, { length }) => sum + length + value.length, -value.length) > MAX_COMMAND)
    throw new TestError('limit', 'substitutions make the command longer than 1 MiB');
  return pieces.join(value);
}

/** Resolves each `%if condition %{ … %} %else %{ … %}`. */
function chooseBranches(text: string, features: string[]): string {
  let rest = text;
  const take = (pattern: RegExp): string | undefined => {
    const found = pattern.exec(rest);
    if (!found) return undefined;
    const before = rest.slice(0, found.index);
    rest = rest.slice(found.index + found[0].length);
    return before;
  };
  /** Reads to the end of the text, or of the branch of `keyword`. */
  function read(keyword?: string): string {
    let result = '';
    for (;;) {
      result += take(keyword ? /(?=%if |%\}|$)/ : /(?=%if |$)/) ?? '';
      if (take(/^%if /) === undefined) break;
      const condition = take(/%\{/);
      if (condition === undefined) throw new TestError('syntax', '%if has no %{');
      const [then, otherwise] = [read('%if'), readElse()];
      result += isTrue(condition, features) ? then : otherwise;
    }
    if (keyword && take(/^%\}/) === undefined) throw new TestError('syntax', `${keyword} has no %}`);
    return result;
  }
  function readElse(): string {
    if (take(/^\s*%else/) === undefined) return '';
    if (take(/^\s*%\{/) === undefined) throw new TestError('syntax', '%else has no %{');
    return read('%else');
  }
  return read();
}

function builtIn({ file, folder, outputBase }: Places): Substitution[] {
  const temp = `${outputBase}.tmp`;
  const pairs: [string, string][] = [
    ['%{pathsep}', path.delimiter],
    ['%basename_t', path.basename(outputBase)],
    ['%{fs-src-root}', path.parse(file).root],
    ['%{fs-tmp-root}', path.parse(temp).root],
    ['%{fs-sep}', path.sep],
    ['%/et', slashed(temp)],
  ];
  const places = { s: file, S: folder, p: folder, t: temp, T: path.dirname(temp) };
  for (const [letter, native] of Object.entries(places)) {
    const [place, real] = [slashed(native), realPath(native)];
    pairs.push(
      [`%${letter}`, place],
      [`%/${letter}`, place],
      [`%{${letter}:real}`, real],
      [`%{/${letter}:real}`, slashed(real)],
      [`%{/${letter}:regex_replacement}`, place.replace(/[@&]/g, '\\$&')],
      [`%:${letter}`, place.replace(/^\/|(?<=^.):/, '')],
    );
  }
  return pairs.map(([name, value]) => ({ name, value }));
}

/** Its last parts need not exist. */
function realPath(file: string): string {
  return statFile(file)
    ? fs.realpathSync(file)
    : path.join(realPath(path.dirname(file)), path.basename(file));
}
