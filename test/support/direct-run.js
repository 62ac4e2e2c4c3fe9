// Runs tests through the runner of build/, in this process.
import './unbundled.js';
import { ALL_OPTIONS, readOptions } from '../../build/config/options.js';
import { prepareRun } from '../../build/runner/profiles.js';
import { runAndReport } from '../../build/runner/run.js';
import { selectTests } from '../../build/select/select.js';

/** Runs every test in `folder`. `given` has the texts of options, and `plugin` what a plugin exports. */
export async function runFolder(
  folder,
  given = {},
  { reporters = [], plugin, interrupt = new AbortController().signal } = {},
) {
  const texts = { paths: folder, ...given };
  const options = { ...readOptions(ALL_OPTIONS, (name) => [texts[name] ?? []].flat().map(String)), plugin };
  const { tests } = await selectTests(options, {});
  const events = [];
  const all = [{ onEvent: (event) => events.push(event) }, ...reporters];
  return { results: await runAndReport(await prepareRun(options, tests, interrupt), { tests }, all), events };
}
