// Writes a case's files where TypeScript's runner would have them, with the paths in them moved to the work directory.
import fs from 'node:fs';
import path from 'node:path';
import { toBytes } from '../../../util/bytes.js';
import { makeFolders, readFile, statFile, withCause } from '../../../util/files.js';
import type { Harness } from '../../kit/harness.js';
import type { CaseLayout } from './layout.js';
import { type CompilerCase, optionOf } from './parse.js';

const REFERENCE = /^(\/\/\/\s*<reference\s+path\s*=\s*["'])(\/[^"'\n]*)/gm;
/** A comment, a string with its colon if it is a key, or the start of an object. */
const JSON_TOKEN = /\/\/.*|\/\*[^]*?\*\/|"((?:\\.|[^"\\\n])*)"(\s*:)?|\{/g;
/** These are only copied into source maps. */
const NOT_FILES = ['mapRoot', 'sourceRoot'];

/** Enters the case's current directory, and resolves to the arguments that name what is to be compiled. */
export async function unpack(harness: Harness, parsed: CompilerCase, layout: CaseLayout): Promise<string[]> {
  const { sources, roots, config, links } = parsed;
  withCause('cannot make the current directory', () => makeFolders(layout.real('.')));
  harness.test.chdir(layout.real('.'));
  const names = roots.map(({ name }) => layout.unitName(name)).filter((name) => !name.endsWith('.json'));
  names.push(...(await copyLibraries(harness, parsed, layout)));
  if (names.length === 0) throw harness.errorAt(1, 'nothing-to-run', 'the case has no file to compile');

  for (const unit of config ? [config, ...sources] : sources) {
    const name = layout.unitName(unit.name);
    const files = unit === config ? names.map((root) => layout.real(root)) : undefined;
    // One configuration may extend another, of any name.
    const isConfig =
      unit === config || (name.endsWith('.json') && unit.content.includes('"compilerOptions"'));
    const content = isConfig
      ? movedConfig(unit.content, (value) => layout.argument(value, path.posix.dirname(name)), files)
      : unit.content.replace(REFERENCE, (_, start: string, file: string) => start + layout.real(file));
    await harness.write(
      harness.reading(unit.line, () => harness.place(layout.real(name))),
      toBytes(content),
    );
  }
  for (const { line, name, target } of links) {
    const file = layout.real(typeof target === 'string' ? target : layout.unitName(target.name));
    harness.reading(line, () =>
      withCause('cannot make the link', () => fs.symlinkSync(file, harness.place(layout.real(name)))),
    );
  }
  return config
    ? ['--project', layout.argument(layout.unitName(config.name))]
    : names.map((name) => layout.argument(name));
}

/** Resolves to those that are compiled with the case. */
async function copyLibraries(harness: Harness, parsed: CompilerCase, layout: CaseLayout): Promise<string[]> {
  const copy = async (line: number, folder: string, mount: string, name: string): Promise<string> => {
    const shown = path.posix.join(folder, name);
    const file = path.join(layout.repository ?? harness.settings.root, shown);
    if (!statFile(file))
      throw harness.errorAt(line, 'file-error', `the case needs ${shown}, which does not exist`);
    await harness.write(layout.real(mount + name), await readFile(file, shown));
    return mount + name;
  };
  for (const { content, line } of parsed.sources)
    for (const [, , file = ''] of content.matchAll(REFERENCE))
      if (file.startsWith('/.lib/')) await copy(line, 'tests/lib', '/.lib/', file.slice('/.lib/'.length));

  const compiled: string[] = [];
  for (const [key, folder, mount] of [
    ['includebuiltfile', 'built/local', '/.ts/'],
    ['libfiles', 'tests/lib', '/.lib/'],
  ] as const) {
    const { line = 1, value = '' } = optionOf(parsed, key) ?? {};
    for (const name of value.split(',').filter(Boolean))
      compiled.push(await copy(line, folder, mount, name.trim()));
  }
  return compiled;
}

/**
 * The runner takes only options from the file, so `files` says what to compile. The text is edited in place, because
 * it may be invalid on purpose, and errors name its lines.
 */
function movedConfig(text: string, move: (value: string) => string, files?: string[]): string {
  let key = '';
  let pending = files && `"files": ${JSON.stringify(files)},`;
  return text.replace(JSON_TOKEN, (token, value?: string, colon?: string) => {
    if (token === '{') {
      const opening = token + (pending ?? '');
      pending = undefined;
      return opening;
    }
    if (value === undefined) return token;
    if (colon) key = value;
    const moved = colon || NOT_FILES.includes(key) ? value : move(value);
    return moved === value ? token : JSON.stringify(moved);
  });
}
