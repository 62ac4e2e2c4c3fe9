// Tells whether a configuration takes a file for a test. Discovery cannot, because the file or the configuration may be gone.
import path from 'node:path';
import * as v from 'valibot';
import { parse } from 'yaml';
import { isScriptByName } from '../formats/detectors.js';
import { isExclusion, type PathTest } from '../select/glob.js';
import { compileExclusions, compilePathList } from '../select/path-list.js';
import { presetTests } from '../select/preset-tests.js';
import { isWithin } from '../select/walk.js';
import { decodeIfText } from '../txtar/encoding.js';
import { slashed } from '../util/paths.js';

/** Files are absolute. */
export interface Membership {
  /** This gives the name of the file's first suite, which is empty for the top level, if the file is a test. */
  suiteOf(file: string): string | undefined;
  isQuarantined: PathTest;
  /** Neither the configuration nor the caller names any path. */
  isDefault: boolean;
}

const LIST = v.fallback(
  v.union([
    v.array(v.string()),
    v.pipe(
      v.string(),
      v.transform((one) => (one ? [one] : [])),
    ),
  ]),
  [],
);
const SUITE = v.object({ paths: LIST, preset: v.fallback(v.optional(v.string()), undefined) });
const CONFIG = v.object({
  ...SUITE.entries,
  quarantine: LIST,
  suites: v.fallback(v.record(v.string(), SUITE), {}),
});

/** `given` are flags or inputs. An old configuration may be wrong by today's rules, so only these keys are read. */
export async function membershipOf(
  config: { folder: string; content?: Buffer },
  given: { paths: readonly string[]; preset?: string },
): Promise<Membership> {
  const top = keysOf(config.content);
  const prefix = slashed(path.relative('', config.folder));
  const located = (entries: string[]): string[] =>
    entries.map((entry) =>
      entry.replace(/^(!?)(.*)$/s, (_, not: string, target: string) =>
        prefix === '' || path.isAbsolute(target) ? entry : `${not}${prefix}/${target}`,
      ),
    );
  const suites: { name: string; takes: PathTest }[] = [];
  for (const [name, { paths, preset }] of [...Object.entries(top.suites), ['', top] as const])
    if (paths.length > 0)
      suites.push({ name, takes: await compileSearch(located(paths), given.preset ?? preset ?? top.preset) });

  const ownSuite = (file: string): string | undefined => suites.find(({ takes }) => takes(file))?.name;
  const isKnown: PathTest = (file) => ownSuite(file) !== undefined;
  const namesPaths = !given.paths.every(isExclusion);
  const isGiven = await compileSearch(given.paths, given.preset ?? top.preset, isKnown);
  const isExcluded = await compileExclusions(given.paths);
  const isTest: PathTest =
    namesPaths || suites.length === 0 ? isGiven : (file) => isKnown(file) && !isExcluded(file);

  const quarantine = located(top.quarantine);
  const quarantining = await compilePathList(quarantine.filter((entry) => !isExclusion(entry)));
  const isExempt = await compileExclusions(quarantine);
  return {
    suiteOf: (file) => (isTest(file) ? (ownSuite(file) ?? '') : undefined),
    isQuarantined: (file) => quarantining(file).length > 0 && !isExempt(file),
    isDefault: !namesPaths && suites.length === 0,
  };
}

function keysOf(content: Buffer | undefined): v.InferOutput<typeof CONFIG> {
  try {
    const text = content ? decodeIfText(content).clean.toString() : '';
    return v.parse(CONFIG, parse(text, { schema: 'failsafe', logLevel: 'error' }));
  } catch {
    return { paths: [], preset: undefined, quarantine: [], suites: {} };
  }
}

/** As in discovery, a path takes the file that it names, and in a folder that it names the files that look like tests. */
async function compileSearch(
  paths: readonly string[],
  preset?: string,
  isKnown?: PathTest,
): Promise<PathTest> {
  const included = paths.filter((given) => !isExclusion(given));
  const naming = await compilePathList(included);
  const isExcluded = await compileExclusions(paths);
  const own = included.length > 0 ? presetTests(preset) : undefined;
  const cwd = process.cwd();
  return (file) => {
    const entries = included.length > 0 ? naming(file).length : Number(isWithin(cwd, file));
    if (entries === 0 || isExcluded(file) || own?.isSupport(file, cwd)) return false;
    if (included.length > 0 && entries > naming(path.dirname(file)).length) return true;
    const isFolderTest = included.length > 0 && /\.t[\\/]run\.t$/.test(file);
    return isScriptByName(file) || isFolderTest || Boolean(own?.takes(file)) || Boolean(isKnown?.(file));
  };
}
