// Finds where the reports go when the options as a whole cannot be read, so that earlier ones can be removed.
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
  const config = given('config').at(-1) ?? findConfig(process.cwd());
  const configured = config ? topLevelOf(config) : () => undefined;
  return perReport((_, name) => {
    const file = given(name).at(-1) ?? configured(name);
    return taken.has(name) && file ? OUTPUT_FILE.parse(file) : undefined;
  });
}

/** The parser keeps what it could read of a file with errors. */
function topLevelOf(file: string): (key: string) => string | undefined {
  try {
    const document = parseDocument(decode(fs.readFileSync(file)).clean.toString(), { schema: 'failsafe' });
    return (key) => {
      const value = document.get(key);
      return typeof value === 'string' && value !== '' ? path.resolve(path.dirname(file), value) : undefined;
    };
  } catch {
    return () => undefined;
  }
}
