// Builds the crates that a test names, and those that they name.
import path from 'node:path';
import { statFile } from '../../../util/files.js';
import type { UiDirective } from '../comments.js';
import { missingCrateHints } from './messages.js';
import type { RustPlan } from './plan.js';
import type { AuxiliarySource, RustRevision } from './revision.js';

/** What the runners do differently. */
export interface AuxiliaryStyle {
  /** The folder in which the crates that this auxiliary file names are found. */
  folderFor(file: string): string;
  flags(source: AuxiliarySource, directive: UiDirective): Promise<string[]> | string[];
  /** Whether `aux-build` is enough for `--extern`. */
  alwaysExtern: boolean;
}

/** Resolves to the flags with which the test finds them. */
export async function buildAuxiliaries(
  revision: RustRevision,
  plan: RustPlan,
  style: AuxiliaryStyle,
): Promise<string[]> {
  const { compiler, harness } = revision;
  if (plan.auxiliaries.length === 0) return [];
  const output = revision.folder('auxiliary');
  const built = new Set<string>();

  /** `line` is that of the test which leads here, and `above` are the files on the way. */
  const buildAll = async (
    own: RustPlan,
    folder: string,
    above: string[],
    line?: number,
  ): Promise<string[]> => {
    const flags = ['-L', output];
    for (const directive of own.auxiliaries) {
      const { name, value } = directive;
      const at = line ?? directive.line;
      const split = name === 'aux-crate' ? value.indexOf('=') : -1;
      const given = value.slice(split + 1).trim();
      // ui_test takes `..` from the test's folder.
      const file = path.resolve(
        style.alwaysExtern && given.startsWith('..') ? path.dirname(folder) : folder,
        given,
      );
      if (above.includes(file)) throw harness.syntaxError(at, `the auxiliary crate ${given} needs itself`);
      if (!built.has(`${name} ${file}`)) {
        built.add(`${name} ${file}`);
        const source = await revision.auxiliary(file, at);
        const needs = await buildAll(source.plan, style.folderFor(file), [...above, file], at);
        const target = name === 'aux-bin' ? revision.folder('auxiliary', 'bin') : output;
        const args = [...(await style.flags(source, directive)), '--out-dir', target, ...needs];
        harness.test.moveTo(at);
        const ran = await compiler.compile(file, args, source.plan.compilerEnv);
        if (ran.exit.code !== 0)
          throw compiler.exitError(
            ran,
            ` for the auxiliary crate ${given}`,
            ...missingCrateHints(ran.messages),
          );
      }
      const crate = path.basename(file, '.rs').replaceAll('-', '_');
      if (style.alwaysExtern || split >= 0 || name === 'proc-macro')
        flags.push(
          '--extern',
          `${split >= 0 ? value.slice(0, split).trim() : crate}=${libraryOf(output, crate)}`,
        );
    }
    return flags;
  };
  return buildAll(plan, path.join(path.dirname(revision.file), 'auxiliary'), []);
}

function libraryOf(folder: string, crate: string): string {
  const shared = [`lib${crate}.so`, `lib${crate}.dylib`, `${crate}.dll`].map((name) =>
    path.join(folder, name),
  );
  return shared.find((file) => statFile(file)) ?? path.join(folder, `lib${crate}.rlib`);
}
