// What can be found wrong with a txtar script without running it.
import path from 'node:path';
import type { Language } from '../../script/command.js';
import { checkScript, type Finding } from '../../script/lint/check.js';
import { parse } from '../../txtar/archive.js';
import { toText } from '../../util/bytes.js';
import { uncomparedStreams } from './index.js';

export async function checkTxtarScript(
  source: Buffer,
  language: Language,
  directory = '.',
): Promise<Finding[]> {
  const { comment, sections } = parse(source);
  const findings = await checkScript(toText(comment), language);
  for (const warning of uncomparedStreams(comment, sections, language.vocabulary))
    findings.push({ ...warning, level: 'warning' });
  const seen = new Map<string, number>();
  for (const { name, line } of sections) {
    const fromWork = name.replace(/^\$(?:WORK|\{WORK\})\/+/, '');
    const file =
      fromWork === name && !name.startsWith('/')
        ? path.posix.join(directory, name)
        : path.posix.normalize(fromWork);
    const earlier = seen.get(file);
    if (earlier)
      findings.push({
        line,
        level: 'warning',
        message: `the section ${name} replaces the one on line ${earlier}`,
      });
    if (/^(?:\/|\.\.(?:\/|$))/.test(file) && !name.includes('$')) {
      findings.push({ line, level: 'error', message: `the section ${name} is outside $WORK` });
    }
    seen.set(file, line);
  }
  return findings;
}
