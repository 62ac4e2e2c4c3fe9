// `txtest check`: finds faults in scripts without running them.
import { checkTxtarScript } from '../formats/txtar-check.js';
import { place } from '../report/wording.js';
import { messageOf, oneLine, plural } from '../results/text.js';
import type { Finding } from '../script/check.js';
import { DIALECTS } from '../script/dialects.js';
import { readFile } from '../script/files.js';
import { createVocabulary } from '../script/vocabulary.js';
import { callablePrograms } from '../suite/environment.js';
import { selectTests } from '../suite/select.js';
import { decode } from '../txtar/encoding.js';
import type { CheckOptions } from './options.js';
import { readStdin } from './run.js';
import { EXIT } from './subcommand.js';

export async function check(options: CheckOptions): Promise<number> {
  const language = {
    vocabulary: createVocabulary(callablePrograms(options)),
    dialect: DIALECTS[options.dialect],
  };
  const tests = await selectTests(options, { readStdin });
  const counts = { error: 0, warning: 0 };
  for (const { path, source } of tests) {
    let findings: Finding[];
    try {
      const bytes = typeof source === 'string' ? await readFile(source, path) : source;
      findings = await checkTxtarScript(decode(bytes).clean, language);
    } catch (error) {
      findings = [{ line: 1, level: 'error', message: messageOf(error) }];
    }
    for (const { line, level, message } of findings) {
      const isError = level === 'error' || options.strict;
      counts[isError ? 'error' : 'warning']++;
      process.stdout.write(`${place(path, line)}: ${isError ? '' : 'warning: '}${oneLine(message)}\n`);
    }
  }
  process.stderr.write(
    `# ${plural(counts.error, 'error')} and ${plural(counts.warning, 'warning')} in ${plural(tests.length, 'file')}\n`,
  );
  return counts.error > 0 ? EXIT.failed : EXIT.ok;
}
