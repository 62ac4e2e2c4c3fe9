// Reads and checks the configuration file.
import path from 'node:path';
import { type Fragment, fragmentOf } from '../script/fragment.js';
import { SetupError } from '../util/errors.js';
import { slashed } from '../util/paths.js';
import { suggest } from '../util/suggest.js';
import { OPTIONS } from './option-table.js';
import { type Given, type Option, parseValue } from './option-types.js';
import { ALL_OPTIONS, comesFrom, optionsWhere, readSuiteOptions, SUITE_OPTIONS } from './options.js';
import { EXTRA_KEYS, type Named, type Project, type Suite } from './project.js';
import { readYaml, type YamlNode } from './yaml.js';

type Texts = Map<string, string[]>;

const CONFIG_OPTIONS = optionsWhere((option) => comesFrom(option, 'config'));
interface NameForm {
  pattern: RegExp;
  want: string;
}

const NAME: NameForm = { pattern: /^[\w.+-]+$/, want: 'letters, digits and . _ + -' };
// As in a plugin, whatever a script can call.
const COMMAND_NAME: NameForm = {
  pattern: /^(?![!?]$|\[[^]*\]$)[^\n]+$/,
  want: 'one line that a script does not read as !, ? or a [condition]',
};
const CONDITION_NAME: NameForm = {
  pattern: /^(?![!\s])[^\n]*\S$/,
  want: 'one line with no ! before it and no space around it',
};

export function readConfig(file: string, given: Given): { layered: Given; project: Project } {
  const root = path.dirname(path.resolve(file));
  const top = keysOf(readYaml(file), [...CONFIG_OPTIONS.keys(), ...Object.keys(EXTRA_KEYS), 'suites']);
  const texts = optionTexts(top, root);
  const base = readSuite(top, root, layer(given, texts), texts);

  const suites = (top.get('suites')?.entries() ?? []).map(([key, node]) => {
    const keys = keysOf(node, [...SUITE_OPTIONS.keys(), ...Object.keys(EXTRA_KEYS)]);
    const own = optionTexts(keys, root);
    if (!own.get('paths')?.length) throw key.error(`the suite ${key.text()} has no paths`);
    return { ...readSuite(keys, root, layer(given, own, texts), own, base), name: nameOf(key, NAME) };
  });
  if (suites.length > 0 && top.has('paths'))
    throw (top.get('paths') as YamlNode).error('with suites, each suite has its own');
  return {
    layered: layer(given, texts),
    project: {
      file: path.resolve(file),
      isChosen: given('config').length > 0,
      root,
      base,
      suites: suites.length > 0 ? suites : [base],
    },
  };
}

/** `files` are in order of precedence. */
function layer(given: Given, ...files: Texts[]): Given {
  return (name) => {
    const { merge, type } = ALL_OPTIONS.get(name) ?? {};
    if (merge === 'narrow') return given(name);
    const layers = [given(name), ...files.map((texts) => texts.get(name) ?? [])];
    if (merge === 'extend' && given(name).length === 0)
      return layers.reduce((own, inherited) => type?.extend?.(own, inherited) ?? [...own, ...inherited]);
    if (!merge || merge === 'extend') return layers.find((texts) => texts.length > 0) ?? [];
    return (merge === 'append' ? layers.reverse() : layers).flat();
  };
}

function keysOf(node: YamlNode, known: readonly string[]): Map<string, YamlNode> {
  return new Map(
    node.entries().map(([key, value]) => {
      const name = key.text();
      if (known.includes(name)) return [name, value];
      if (CONFIG_OPTIONS.has(name))
        throw key.error(`${name} is the whole run's, and belongs at the top level`);
      throw key.error([`unknown key ${name}`, ...suggest(name, known)].join('; '));
    }),
  );
}

function optionTexts(keys: Map<string, YamlNode>, root: string): Texts {
  const texts: Texts = new Map();
  for (const [name, option] of CONFIG_OPTIONS) {
    const node = keys.get(name);
    if (node) texts.set(name, textsOf(option, node, root));
  }
  return texts;
}

function textsOf(option: Option, node: YamlNode, root: string): string[] {
  if (option.acceptsMap && node.isMap)
    return node
      .entries()
      .map(([key, value]) => checked(option, value, root, `${key.text()}=${value.text()}`));
  return (option.kind === 'list' ? node.items() : [node]).map((item) => checked(option, item, root));
}

function checked(option: Option, node: YamlNode, root: string, text = node.text()): string {
  try {
    parseValue(node.key, option.type, text);
  } catch (error) {
    throw new SetupError((error as Error).message, node.where);
  }
  if (!option.type.isPath) return text;
  // Paths start at the file. They stay relative, because a folder above may have a name that reads as a glob.
  const [, not = '', target = ''] = /^(!?)(.*)$/s.exec(text) ?? [];
  const prefix = slashed(path.relative(process.cwd(), root));
  return path.isAbsolute(target) || prefix === '' ? text : `${not}${prefix}/${target}`;
}

/** A suite adds to what the top level has, but its own variants replace those there. */
function readSuite(keys: Map<string, YamlNode>, root: string, given: Given, own: Texts, base?: Suite): Suite {
  const files = (key: string): Named[] =>
    (keys.get(key)?.items() ?? []).map((item) => ({
      file: path.resolve(root, item.text()),
      where: item.where,
    }));
  const named = <T>(key: string, form: NameForm, read: (node: YamlNode) => T): [string, T][] =>
    (keys.get(key)?.entries() ?? []).map(([name, node]) => [nameOf(name, form), read(node)]);
  const variants = named('variants', NAME, (node) =>
    OPTIONS.env.read('env', textsOf(OPTIONS.env, node, root)),
  );
  const directory = keys.get('directory');
  // It is a further limit, within the run's, so neither a flag nor the top level replaces it.
  const jobs = base && OPTIONS.jobs.read('jobs', own.get('jobs') ?? []);
  const setupOnce = [...(base?.setupOnce ?? []), ...files('setup-once')];
  return {
    options: { ...readSuiteOptions(given), paths: own.get('paths') ?? [], jobs },
    directory: directory ? readDirectory(directory) : base?.directory,
    setup: [...(base?.setup ?? []), ...files('setup')],
    setupOnce: setupOnce.filter(({ file }, at) => setupOnce.findIndex((other) => other.file === file) === at),
    plugins: [...(base?.plugins ?? []), ...files('plugins')],
    commands: new Map([...(base?.commands ?? []), ...named('commands', COMMAND_NAME, readFragment)]),
    conditions: new Map([...(base?.conditions ?? []), ...named('conditions', CONDITION_NAME, readCondition)]),
    variants: keys.has('variants') || !base ? new Map(variants) : base.variants,
  };
}

function nameOf(key: YamlNode, { pattern, want }: NameForm): string {
  if (!pattern.test(key.text())) throw key.error(`invalid name "${key.text()}"; want ${want}`);
  return key.text();
}

function readDirectory(node: YamlNode): string {
  const folder = path.posix.normalize(node.text().replace(/^\$WORK(?:\/|$)/, ''));
  if (/^(?:\/|\.\.(?:\/|$))|[$\\:]/.test(folder))
    throw node.error(`invalid value "${node.text()}"; want a folder below $WORK`);
  return folder;
}

function readFragment(node: YamlNode): Fragment {
  const file = slashed(node.where.file);
  if (node.items().some((item) => item.isFolded))
    throw node.error('YAML joins these lines into one; write | after the colon');
  const lines = node.items().flatMap((item) => fragmentOf(file, item.text(), item.textLine).lines);
  if (lines.length === 0) throw node.error('want at least one line of script');
  return { file, lines };
}

function readCondition(node: YamlNode): boolean | Fragment {
  const fragment = readFragment(node);
  const text = fragment.lines.map(({ source }) => source).join('\n');
  // As commands, the first two would be right by luck and the others not found.
  if (/^(?:yes|no|on|off|0|1)$/i.test(text))
    throw node.error(`invalid value "${text}"; want true, false or a command`);
  return /^(?:true|false)$/i.test(text) ? text.toLowerCase() === 'true' : fragment;
}
