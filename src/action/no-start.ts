// Replaces what an earlier run left, which may be green, when this step fails before it can report.
import path from 'node:path';
import { OPTIONS } from '../config/option-table.js';
import type { OptionName, OptionValues } from '../config/options.js';
import { salvageConfigured, salvageReportPaths } from '../config/salvage.js';
import { removeReports, type ReportFiles } from '../report/files.js';
import { summaryMarkdown } from '../report/summary.js';
import { perReport } from '../results/reports.js';
import type { Results } from '../results/types.js';
import { resultsWithoutTests } from '../results/verdict.js';
import { eventCommit } from './checkout.js';
import { connect } from './github/connect.js';
import { givenInput, INPUTS } from './inputs.js';
import { labelFor, titleFor, writeSummary } from './publish.js';
import { uploadResults } from './uploads.js';
import { runAttempt } from './workflow.js';

/**
 * It reads each option by itself, since any other may be the wrong one. It sets no output: a count of 0 failures
 * would read as a pass. `hasEntered` is false if the working directory could not be. It never rejects.
 */
export async function reportNoStart(problem: string, hasEntered: boolean): Promise<void> {
  const configured = (key: string): string | undefined =>
    hasEntered ? salvageConfigured(key, givenInput) : undefined;
  const mode = inputOrDefault('mode');
  const [name, shard] = [
    inputOrDefault('name', configured('name')),
    inputOrDefault('shard', configured('shard')),
  ];
  const results: Results = {
    ...resultsWithoutTests(problem),
    name,
    shard: shard && { ...shard, attempt: runAttempt(), suite: '', suiteSize: 0 },
  };
  const context = { title: titleFor({ name }, mode === 'plan' ? mode : results), links: [], notes: [] };
  writeSummary(summaryMarkdown(results, context));
  if (mode === 'plan') return;
  removeReports(hasEntered ? salvageReportPaths(INPUTS, givenInput) : absoluteReportPaths());
  // The merge might otherwise take an earlier attempt, or not miss this leg.
  if (shard && mode === 'run')
    await uploadResults(labelFor({ name }, results), results, inputOrDefault('retention-days')).catch(
      () => undefined,
    );

  const posts = {
    name,
    matrix: inputOrDefault('matrix'),
    token: inputOrDefault('token'),
    checks: inputOrDefault('checks') && mode === 'run',
    comment: inputOrDefault('comment') && !shard,
    suggest: false,
  };
  if (!posts.checks && !posts.comment) return;
  const checkout = { commit: eventCommit(), holdsHead: true, originOf: () => ({}) };
  await connect(posts, checkout)
    .then((github) => github?.post(results, context))
    .catch(() => undefined);
}

/** Outside the working directory, any other path would name some other file. */
function absoluteReportPaths(): ReportFiles {
  return perReport((_, report) => {
    const file = inputOrDefault(report);
    return file && path.isAbsolute(file) ? file : undefined;
  });
}

function inputOrDefault<Name extends OptionName>(name: Name, configured?: string): OptionValues[Name] {
  const read = (texts: readonly string[]): OptionValues[Name] =>
    OPTIONS[name].read(name, texts) as OptionValues[Name];
  try {
    const given = givenInput(name);
    return read(given.length > 0 || configured === undefined ? given : [configured]);
  } catch {
    return read([]);
  }
}
