// Rewrites what varies in output, before it is compared.
import { replaceBytes } from '../util/bytes.js';
import { quotePattern } from '../util/expand.js';
import { rewrite, type RewriteContext } from './rewrite.js';

export interface Rule {
  pattern: string;
  replacement: string;
}

interface NormalizeSettings extends RewriteContext {
  workDir: string;
}

/** As a pattern, `$WORK` could match nothing, so it is free to stand for the directory. */
const WORK_IN_PATTERN = /\\Q.*?(?:\\E|$)|\\.|\[\^?\]?(?:\\.|[^\]\\])*\]|(\$WORK\b|\$\{WORK\})/gs;

/** Writes the work directory as `$WORK`, and then applies the rules. */
export function normalizeOutput(
  output: Buffer,
  rules: readonly Rule[],
  settings: NormalizeSettings,
): Promise<Buffer> {
  return applyRulesTo(replaceBytes(output, settings.workDir, '$WORK'), rules, settings);
}

/** In a pattern, `$WORK` matches the work directory whether or not it has been written as `$WORK`. */
export async function applyRulesTo(
  output: Buffer,
  rules: readonly Rule[],
  settings: NormalizeSettings,
): Promise<Buffer> {
  const directory = `(?:\\$WORK|${quotePattern(settings.workDir)})`;
  let text = output;
  for (const { pattern, replacement } of rules) {
    const named = pattern.replace(WORK_IN_PATTERN, (other, work?: string) => (work ? directory : other));
    text = await rewrite('replaceAll', [text, named, replacement], settings);
  }
  return text;
}
