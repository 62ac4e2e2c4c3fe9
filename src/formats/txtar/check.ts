// What can be found wrong with a txtar script without running it.
import path from 'node:path';
import type { Language } from '../../script/command.js';
import { checkScript, type Finding } from '../../script/lint/check.js';
import { folderWithText } from '../../script/lint/section-names.js';
import { type ParsedSection, parse } from '../../txtar/archive.js';
import { isFolderSection } from '../../txtar/folder.js';
import { toText } from '../../util/bytes.js';
import type { Setup } from '../format.js';
import { duplicateSection, outsideWork } from '../kit/setup.js';
import { uncomparedStreams } from './streams.js';

/** This is for the sections of a test, and for those of a set-up archive. */
export function checkSectionNames(sections: ParsedSection[]): Finding[] {
  return sections.flatMap((section) => {
    const warning = folderWithText(section);
    return warning ? { ...warning, line: section.line, level: 'warning' } : [];
  });
}

export async function checkTxtarScript(
  source: Buffer,
  language: Language,
  { directory = '.', hooks, archives }: Setup,
): Promise<Finding[]> {
  const { comment, sections } = parse(source);
  const findings = checkSectionNames(sections);
  for (const warning of uncomparedStreams(comment, sections, language.vocabulary))
    findings.push({ ...warning, level: 'warning' });
  const seen = new Map<string, number>();
  for (const section of sections) {
    const { name, line } = section;
    const fromWork = name.replace(/^\$(?:WORK|\{WORK\})\/+/, '');
    const file =
      fromWork === name && !name.startsWith('/')
        ? path.posix.join(directory, name)
        : path.posix.normalize(fromWork);
    const earlier = seen.get(file);
    if (earlier && !isFolderSection(section))
      findings.push({
        line,
        level: 'warning',
        ...duplicateSection(name, earlier),
      });
    if (/^(?:\/|\.\.(?:\/|$))/.test(file) && !name.includes('$')) {
      findings.push({ line, level: 'error', ...outsideWork(name) });
    }
    seen.set(file, line);
  }
  const setup = { hasHooks: hooks.length > 0, archives: archives.map(({ script }) => script) };
  return [...(await checkScript(toText(comment), language, [...seen.keys()], setup)), ...findings];
}
