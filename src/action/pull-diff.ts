// Works out what a pull request does to the tests. Nothing here can change the verdict.
import type { Options } from '../config/project.js';
import { repositoryRoot } from '../config/repository.js';
import { diffTests } from '../diff/index.js';
import { redactorFor } from '../diff/redactor.js';
import type { PullDiff } from '../report/diff-markdown.js';
import { diffReport } from '../report/groups/test-diff.js';
import { readPlan } from '../sharding/plan.js';
import { messageOf } from '../util/text.js';
import { inspectCheckout } from './checkout.js';
import { Api, statusOf } from './github/api.js';
import { pullRevisions } from './pull-revisions.js';
import { workspace } from './workflow.js';

/** The tests wait for this. */
const PATIENCE_MS = 60_000;

/** The list is empty if the job does not test the pull request. It never rejects for a fault of Git or of the API. */
export async function diffOfPull(inputs: Options, interrupt: AbortSignal): Promise<PullDiff[]> {
  const { holdsHead, root } = inspectCheckout([]);
  if (!holdsHead) return [];
  const unknown = (reason: string): PullDiff[] => [{ kind: 'unknown', reason }];
  if (root === undefined || root !== (repositoryRoot(process.cwd(), workspace()) ?? root))
    return unknown("the working directory is not in a Git checkout of the workflow's repository");

  const redactor = redactorFor(inputs);
  const deadline = AbortSignal.timeout(PATIENCE_MS);
  try {
    const revisions = await pullRevisions(
      root,
      new Api(inputs.token, AbortSignal.any([interrupt, deadline])),
    );
    const paths = inputs.paths.length === 0 && inputs.plan ? readPlan(inputs.plan).paths : inputs.paths;
    const diff = await diffTests(revisions, { options: { ...inputs, paths }, redactor, guesses: false });
    return [{ kind: 'compared', base: revisions.base, report: diffReport(diff) }];
  } catch (error) {
    const cause = deadline.aborted ? 'it took too long' : redactor.text(messageOf(error));
    if (!deadline.aborted && statusOf(error) === undefined) return unknown(cause);
    return unknown(
      `the checkout lacks the base, and the API did not give it (${cause}); fetch-depth: 0 on the checkout needs no API`,
    );
  }
}
