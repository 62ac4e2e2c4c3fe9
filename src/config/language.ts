// Gathers the words and the set-up of a suite: from the options, the configuration file and its plugins.
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Setup } from '../formats/format.js';
import type { ScriptCondition, Vocabulary } from '../script/command.js';
import { type Fragment, fragmentCommand, fragmentOf } from '../script/fragment.js';
import { adoptPlugin, type Extension } from '../script/plugin/adopt.js';
import type { Plugin } from '../script/plugin/api.js';
import { BUILT_IN, createVocabulary } from '../script/vocabulary.js';
import { parse } from '../txtar/archive.js';
import { decode } from '../txtar/encoding.js';
import { toText } from '../util/bytes.js';
import { causeOf, SetupError } from '../util/errors.js';
import { slashed } from '../util/paths.js';
import type { Named, Options, SetupArchive, Suite } from './project.js';

/** `ask` answers a condition that is a command. */
export async function loadLanguage(
  programs: string[],
  suite: Suite | undefined,
  plugin: Options['plugin'],
  ask: (name: string, command: Fragment) => ScriptCondition,
): Promise<{ vocabulary: Vocabulary; setup: Setup; setupOnce: SetupArchive[] }> {
  const extensions: Extension[] = [];
  for (const named of suite?.plugins ?? []) extensions.push(await loadPlugin(named));
  if (plugin) extensions.push(adoptPlugin(plugin));

  const { commands, conditions, families } = createVocabulary(programs);
  if (plugin?.isComplete) {
    for (const [name, command] of commands)
      if (BUILT_IN.has(command) && !plugin.commands?.[name]) commands.delete(name);
    conditions.clear();
  }
  for (const extension of extensions) {
    for (const [name, command] of extension.commands) {
      // A built-in command that is in its own place must not displace a program that took it.
      if (!(programs.includes(name) && BUILT_IN.has(command))) commands.set(name, command);
    }
    for (const [name, condition] of extension.conditions) conditions.set(name, condition);
  }
  for (const [name, fragment] of suite?.commands ?? [])
    commands.set(name, fragmentCommand(name, fragment, commands.get(name)));
  for (const [name, value] of suite?.conditions ?? []) {
    conditions.set(
      name,
      typeof value === 'boolean'
        ? { summary: `always ${String(value)}`, isTrue: () => value }
        : ask(name, value),
    );
  }
  const setup = {
    directory: suite?.directory,
    archives: (suite?.setup ?? []).map(loadArchive),
    hooks: extensions.flatMap(({ hooks }) => hooks),
  };
  const setupOnce = (suite?.setupOnce ?? []).map((named) => ({
    file: named.file,
    source: readArchive('setup-once', named),
  }));
  return { vocabulary: { commands, conditions, families, programs }, setup, setupOnce };
}

async function loadPlugin({ file, where }: Named): Promise<Extension> {
  const cwd = process.cwd();
  try {
    fs.accessSync(file);
    const loading = import(/* webpackIgnore: true */ pathToFileURL(file).href).finally(() => {
      // The paths of other suites' options start there.
      if (process.cwd() !== cwd) process.chdir(cwd);
    });
    const exported = (await loading) as Plugin & {
      default?: Plugin;
    };
    const { commands, conditions, setup } = { ...exported.default, ...exported };
    if (!(commands ?? conditions ?? setup)) throw new Error('it exports no commands, conditions or setup');
    return adoptPlugin({ commands, conditions, setup });
  } catch (error) {
    throw new SetupError(
      `plugins: ${shown(file)} cannot be used: ${causeOf(error, 'it cannot be read')}`,
      where,
    );
  }
}

function loadArchive(named: Named): Setup['archives'][number] {
  const { comment, sections } = parse(readArchive('setup', named));
  return { script: fragmentOf(shown(named.file), toText(comment)), sections };
}

function readArchive(key: string, { file, where }: Named): Buffer {
  try {
    return decode(fs.readFileSync(file)).clean;
  } catch (error) {
    throw new SetupError(
      `${key}: ${shown(file)} cannot be used: ${causeOf(error, 'it cannot be read')}`,
      where,
    );
  }
}

function shown(file: string): string {
  return slashed(path.relative(process.cwd(), file));
}
