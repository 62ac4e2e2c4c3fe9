// Replaces what an earlier run left, which may be green, when this step fails before it can report.
import { OPTIONS } from '../config/option-table.js';
import type { OptionName, OptionValues } from '../config/options.js';
import { salvageReportPaths } from '../config/salvage.js';
import { removeReports } from '../report/files.js';
import { summaryMarkdown } from '../report/summary.js';
import type { Results } from '../results/types.js';
import { resultsWithoutTests } from '../results/verdict.js';
import { eventCommit } from './checkout.js';
import { connect } from './github/connect.js';
import { givenInput, INPUTS } from './inputs.js';
import { labelFor, titleFor, uploadResults, writeSummary } from './publish.js';
import { runAttempt } from './workflow.js';

/** It reads each input by itself, since any other may be the wrong one. It never rejects. */
export async function reportNoStart(problem: string): Promise<void> {
  const [mode, name, shard] = [inputOrDefault('mode'), inputOrDefault('name'), inputOrDefault('shard')];
  if (mode === 'plan') return;
  removeReports(salvageReportPaths(INPUTS, givenInput));
  const results: Results = {
    ...resultsWithoutTests(problem),
    name,
    shard: shard && { ...shard, attempt: runAttempt(), suite: '', suiteSize: 0 },
  };
  const context = { title: titleFor({ name }, results), links: [], notes: [] };
  writeSummary(summaryMarkdown(results, context));
  // The merge might otherwise take an earlier attempt, or not miss this leg.
  if (shard && mode === 'run')
    await uploadResults(labelFor({ name }, results), results).catch(() => undefined);

  const posts = {
    name,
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

function inputOrDefault<Name extends OptionName>(name: Name): OptionValues[Name] {
  const read = (texts: readonly string[]): OptionValues[Name] =>
    OPTIONS[name].read(name, texts) as OptionValues[Name];
  try {
    return read(givenInput(name));
  } catch {
    return read([]);
  }
}
