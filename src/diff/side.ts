// One state of the repository, with its tests and their outlines.
import path from 'node:path';
import { configFolders } from '../config/config-file.js';
import { CONFIG_NAMES } from '../config/option-table.js';
import type { Options, Suite } from '../config/project.js';
import { optionsFor } from '../config/resolve.js';
import { isScriptByName } from '../formats/detectors.js';
import { linesOf } from '../formats/kit/lines.js';
import { outlineOf } from '../formats/outline/index.js';
import type { Redactor } from '../results/redact.js';
import { decodeIfText } from '../txtar/encoding.js';
import { LF, toText } from '../util/bytes.js';
import { relativePath } from '../util/paths.js';
import type { Version } from './align.js';
import type { Membership } from './membership.js';

/** Without any path, a file with such a name is taken for a test if its format understands it. */
const TELLING_NAME = /\.(?:t|cram|test|snap|md|markdown|ll|mlir)$/i;

/** Files are relative to the root of the repository. */
export class ComparedTree {
  readonly #versions = new Map<string, Promise<Version | undefined>>();

  /** `stored` gives the bytes of a file that was read. */
  constructor(
    private readonly context: { root: string; options: Options; redactor: Redactor; guesses: boolean },
    private readonly membership: Membership,
    readonly stored: (file: string) => Buffer | undefined,
  ) {}

  /** Secrets go before anything is compared, so that no piece of one can be shown. */
  text(file: string): Buffer | undefined {
    const bytes = this.stored(file);
    return bytes && this.context.redactor.bytes(decodeIfText(bytes).clean);
  }

  isTest(file: string): boolean {
    return this.membership.suiteOf(path.join(this.context.root, file)) !== undefined;
  }

  isQuarantined(file: string): boolean {
    return this.membership.isQuarantined(path.join(this.context.root, file));
  }

  /** There is none for a file that is no test, or that was not read. */
  version(file: string): Promise<Version | undefined> {
    const version = this.#versions.get(file) ?? this.#read(file);
    this.#versions.set(file, version);
    return version;
  }

  async ownerOf(file: string, candidates: readonly string[]): Promise<string | undefined> {
    for (const test of candidates)
      if ((await this.version(test))?.outline.isCompanion(path.join(this.context.root, file))) return test;
    return undefined;
  }

  async #read(file: string): Promise<Version | undefined> {
    const { root, options, guesses } = this.context;
    const name = this.membership.suiteOf(path.join(root, file));
    const isGuess = name === undefined && guesses && this.membership.isDefault && mayBeGuessed(file);
    const text = name !== undefined || isGuess ? this.text(file) : undefined;
    if (!text) return undefined;
    const source = text.length === 0 || text.at(-1) === LF ? text : Buffer.concat([text, Buffer.of(LF)]);
    const suite = suiteNamed(options, name);
    const own = isGuess ? {} : { ...optionsFor(options, { suite }), commands: suite?.commands };
    const outline = await outlineOf(path.join(root, file), source, own);
    if (isGuess && (outline.error !== undefined || outline.format === 'txtar')) return undefined;
    return { file, source, lines: linesOf(toText(source)), outline };
  }
}

export function mayBeGuessed(file: string): boolean {
  return TELLING_NAME.test(file);
}

/** Only a format that gives its cases to a command has files of expected text. */
export function mayHaveCompanions(options: Options): (file: string) => boolean {
  const all = [options, ...(options.project?.suites.map((suite) => suite.options) ?? [])];
  const anyHas = all.some(({ command, preset, format }) => command ?? preset ?? format);
  return (file) => anyHas && !isScriptByName(file);
}

/** These are the files that may be the configuration, the nearest first. One that was deleted is among them. */
export function configFiles(root: string, { project }: Options): string[] {
  const usual = configFolders(process.cwd()).flatMap((folder) =>
    CONFIG_NAMES.map((name) => path.join(folder, name)),
  );
  return (project?.isChosen ? [project.file] : usual).map((file) => relativePath(root, file));
}

/** These are the archives and the plugins, an edit of which may change what any test does. */
export function setupFiles(root: string, { project }: Options): string[] {
  return (project ? [project.base, ...project.suites] : [])
    .flatMap(({ setup, setupOnce, plugins }) => [...setup, ...setupOnce, ...plugins])
    .map(({ file }) => relativePath(root, file));
}

function suiteNamed({ project }: Options, name: string | undefined): Suite | undefined {
  return project?.suites.find((suite) => suite.name === name) ?? project?.base;
}
