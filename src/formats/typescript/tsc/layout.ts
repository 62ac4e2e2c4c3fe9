// TypeScript's runner compiles in a file system of its own. This maps its paths into the work directory, and back.
import path from 'node:path';
import { relativePath, slashed } from '../../../util/paths.js';
import type { Harness } from '../../kit/harness.js';

const ROOTED = /^(?:[a-z]:)?\//i;
/** The runner's own folders, which it leaves out of baselines. */
const HIDDEN = /(?:(file:\/{3})|\/)\.(?:ts|lib|src)\//g;

export class CaseLayout {
  /** The folder of TypeScript's repository, if the case is below `tests/cases`. */
  readonly repository?: string;
  /** Where the runner puts files with relative names, from the current directory. */
  readonly folder: string;
  readonly #work: string;
  readonly #current: string;

  constructor({ task, test }: Harness, currentDirectory = '/.src') {
    const [, repository, below = ''] = /^(.*)\/(tests\/cases\/.*)$/s.exec(slashed(task.path)) ?? [];
    this.repository = repository === undefined ? undefined : `${repository}/`;
    this.folder = below.includes('conformance') ? path.posix.dirname(below) : 'tests/cases/compiler';
    this.#work = slashed(test.workDir);
    this.#current = absolute('/', currentDirectory);
  }

  /** How the runner spells the name of one of the case's files. */
  unitName(written: string): string {
    const name = written.replaceAll('\\', '/');
    return ROOTED.test(name) ? path.posix.normalize(name) : path.posix.join(this.folder, name);
  }

  /** Where a path of the case is on this machine. It is always in the work directory. */
  real(name: string): string {
    return this.#work + absolute(this.#current, name);
  }

  /** A path for the compiler. A relative one stays as it is, unless it would lead out of the work directory. */
  argument(name: string, from = '.'): string {
    const file = name.replaceAll('\\', '/');
    if (ROOTED.test(file)) return this.real(file);
    const base = absolute(this.#current, from);
    const leaves = /^\.\.(?:\/|$)/.test(path.posix.join(`.${base}`, file));
    return leaves ? this.real(path.posix.join(base, file)) : name;
  }

  /** A file that the compiler named or made, as a baseline spells it. */
  baselineName(file: string): string {
    const real = path.resolve(this.real('.'), file);
    // The compiler's own libraries are all that it reads elsewhere.
    const isOutside = /^(?:\.\.\/|[a-z]:)/i.test(relativePath(this.#work, real));
    return isOutside ? path.basename(file) : this.baselineText(slashed(real));
  }

  /** Spells the absolute paths in a text as a baseline does. */
  baselineText(text: string): string {
    return text
      .replaceAll(`${this.#work}/`, '/')
      .replaceAll(this.#work, '/')
      .replace(/\/\.drive-([a-z])\//gi, '$1:/')
      .replace(HIDDEN, '$1');
  }
}

/** A drive becomes a folder, whose name cannot have a colon on Windows. */
function absolute(from: string, name: string): string {
  const file = name.replaceAll('\\', '/').replace(/^([a-z]):\//i, '/.drive-$1/');
  return path.posix.join(file.startsWith('/') ? '/' : from, file).replace(/\/$/, '') || '/';
}
