// Splits a case exactly as TypeScript's runner does, because the baselines record what that made of it.
import path from 'node:path';
import type { Harness } from '../../kit/harness.js';
import { type CompilerOption, type Unit, usesFourSlashes } from '../parse.js';

export interface CompilerCase {
  /** Without `config`. */
  sources: Unit[];
  /** Those of `sources` that the compiler is given. */
  roots: Unit[];
  config?: Unit;
  options: CompilerOption[];
  /** A `target` that is a unit comes from that unit's `@symlink`. */
  links: { line: number; name: string; target: string | Unit }[];
}

const OPTION = /^\/\/\s*@(\w+)\s*:[^\S\n]*(.*)/;

export function parseCompilerCase(harness: Harness): CompilerCase {
  const text = harness.source.toString();
  if (/^\/\/\/ *<reference .*fourslash\.ts/m.test(text) && usesFourSlashes(text.split(/\r?\n/)))
    throw harness.syntaxError(1, "a fourslash case needs the compiler's internals");

  let unit: Unit = { name: path.basename(harness.task.path), line: 1, content: '', origins: [] };
  const units = [unit];
  const options: CompilerOption[] = [];
  const links: CompilerCase['links'] = [];
  let isNamed = false;
  let next = 1;
  // In a file with both line endings only CRLF divides, and an option takes the rest of its piece with it.
  for (const piece of text.split(text.includes('\r\n') ? '\r\n' : '\n')) {
    const lines = piece.split('\n').map((written) => ({ written, line: next++ }));
    const found = lines.flatMap(({ written, line }) => {
      const [, name, value = ''] = OPTION.exec(written) ?? [];
      return name ? { line, name, value: value.trim() } : [];
    });
    const [first] = found;
    if (!first) {
      if (unit.content === '') unit.origins = [];
      unit.content += unit.content === '' ? piece : `\n${piece}`;
      for (const { line } of lines) unit.origins.push(line);
    } else if (first.name.toLowerCase() === 'filename') {
      if (!first.value) throw harness.syntaxError(first.line, `${first.name} has no value`);
      // What comes before the first name belongs to the first file.
      if (isNamed) units.push((unit = { ...unit, content: '', origins: [] }));
      Object.assign(unit, { name: first.value, line: first.line });
      isNamed = true;
    }
    for (const option of found) {
      const { line, value } = option;
      const key = option.name.toLowerCase();
      if (key === 'link') links.push(linkOf(harness, option));
      else if (key === 'symlink')
        links.push(...value.split(',').map((name) => ({ line, name: name.trim(), target: unit })));
      else if (key !== 'filename') options.push(option);
    }
  }

  const config = units.find(({ name }) => /(?:^|[\\/])[tj]sconfig\.json$/i.test(name));
  const sources = units.filter((one) => one !== config);
  // A last file that refers to others is left to bring them in.
  const isAlone =
    /require\(|reference\spath/.test(sources.at(-1)?.content ?? '') ||
    options.some(({ name, value }) => name === 'noImplicitReferences' && value !== '');
  return { sources, roots: isAlone ? sources.slice(-1) : sources, config, options, links };
}

/** The last one counts. `key` is in lower case. */
export function optionOf({ options }: CompilerCase, key: string): CompilerOption | undefined {
  return options.findLast(({ name }) => name.toLowerCase() === key);
}

function linkOf(harness: Harness, { line, value }: CompilerOption): CompilerCase['links'][number] {
  const [target, name, extra] = value.split('->').map((part) => part.trim());
  if (!target || !name || extra) throw harness.syntaxError(line, 'a link is written as target -> name');
  return { line, name, target };
}
