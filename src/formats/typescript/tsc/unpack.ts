// Writes a case's files where TypeScript's runner would have them, with the paths in them moved to the work directory.
import fs from 'node:fs';
import path from 'node:path';
import { toBytes } from '../../../util/bytes.js';
import { makeFolders, readFile, statFile, withCause } from '../../../util/files.js';
import type { Harness } from '../../kit/harness.js';
import { editConfig, isConfig } from '../tsconfig.js';
import { refuseOutsideOutputs } from '../output-paths.js';
import type { Unit } from '../parse.js';
import { flagOptions } from './flags.js';
import type { CaseLayout } from './layout.js';
import { type CompilerCase, optionOf } from './parse.js';

const REFERENCE = /^(\/\/\/\s*<reference\s+path\s*=\s*["'])(\/[^"'\n]*)/gm;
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

  const configs: Unit[] = [];
  for (const unit of config ? [config, ...sources] : sources) {
    const name = layout.unitName(unit.name);
    const files = unit === config ? names.map((root) => layout.real(root)) : undefined;
    const hasOptions = unit === config || isConfig(unit);
    const content = hasOptions
      ? movedConfig(unit.content, (value) => layout.argument(value, path.posix.dirname(name)), files)
      : unit.content.replace(REFERENCE, (_, start: string, file: string) => start + layout.real(file));
    if (hasOptions) configs.push({ ...unit, name: layout.real(name), content });
    await harness.write(
      harness.reading(unit.line, () => harness.place(layout.real(name))),
      toBytes(content),
    );
  }
  refuseOutsideOutputs(harness, { options: flagOptions(parsed, layout), configs });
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

/** The runner takes only options from the file, so `files` says what to compile. */
function movedConfig(text: string, move: (value: string) => string, files?: string[]): string {
  const first = files && `"files": ${JSON.stringify(files)},`;
  return editConfig(text, (value, key) => (NOT_FILES.includes(key) ? value : move(value)), first);
}
