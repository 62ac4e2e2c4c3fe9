// Finds single options when the options as a whole cannot be read, so that earlier reports can be withdrawn.
import fs from 'node:fs';
import path from 'node:path';
import { parseDocument } from 'yaml';
import { perReport, type ReportName } from '../results/reports.js';
import { decode } from '../txtar/encoding.js';
import { findConfig } from './config-file.js';
import type { Given } from './option-types.js';
import type { OptionSet } from './options.js';
import { OUTPUT_FILE } from './value-types.js';

/** Whatever is not a valid name for a report is passed over, and so is never removed. */
export function salvageReportPaths(taken: OptionSet, given: Given): Partial<Record<ReportName, string>> {
  const config = configOf(given);
  const configured = topLevelOf(config);
  return perReport((_, name) => {
    const text = configured(name);
    const file = given(name).at(-1) ?? (text && path.resolve(path.dirname(config), text));
    return taken.has(name) && file ? OUTPUT_FILE.parse(file) : undefined;
  });
}

/** The text that the configuration file has for an option that is neither a list nor a path. */
export function salvageConfigured(name: string, given: Given): string | undefined {
  return topLevelOf(configOf(given))(name);
}

/** Empty if there is none. */
function configOf(given: Given): string {
  return given('config').at(-1) ?? findConfig(process.cwd()) ?? '';
}

/** The parser keeps what it could read of a file with errors. */
function topLevelOf(file: string): (key: string) => string | undefined {
  try {
    const document = parseDocument(decode(fs.readFileSync(file)).clean.toString(), { schema: 'failsafe' });
    return (key) => {
      const value = document.get(key);
      return typeof value === 'string' && value !== '' ? value : undefined;
    };
  } catch {
    return () => undefined;
  }
}
