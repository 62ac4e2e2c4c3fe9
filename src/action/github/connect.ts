// What the action does through GitHub's API. None of it can change the verdict.
import * as core from '@actions/core';
import type { Options } from '../../config/project.js';
import type { SummaryContext } from '../../report/summary.js';
import type { Results } from '../../results/types.js';
import { messageOf } from '../../util/text.js';
import type { Checkout } from '../checkout.js';
import { eventFacts } from '../event.js';
import { type Overflow, remark, reportWarning } from '../step-log.js';

export interface GitHub {
  /** The results with the line numbers of the pull request's head. */
  atHead(results: Results): Promise<Results>;
  /** Posts what the inputs ask for. */
  post(results: Results, context: SummaryContext, overflow?: Overflow): Promise<void>;
}

/** Undefined, and nothing is loaded, when there is neither a pull request nor anything to post. */
export async function connect(
  inputs: Pick<Options, 'name' | 'matrix' | 'token' | 'checks' | 'comment' | 'suggest'>,
  checkout: Checkout,
  interrupt?: AbortSignal,
): Promise<GitHub | undefined> {
  const event = eventFacts();
  // A verdict on other code, such as the default branch, must not be posted as the pull request's.
  const { pullNumber, headSha } = checkout.holdsHead ? event : {};
  if (!(headSha ?? (inputs.checks || inputs.comment || inputs.suggest)) || interrupt?.aborted)
    return undefined;
  const [{ Api, isDenial }, { Head }, { postCheck }, { postComment }, { postSuggestions }, { matrixLeg }] =
    await Promise.all([
      import('./api.js'),
      import('./head.js'),
      import('./checks.js'),
      import('./comment.js'),
      import('./suggestions.js'),
      import('./leg.js'),
    ]);
  const api = new Api(inputs.token, interrupt);
  const head = new Head(api, checkout, headSha);
  return {
    atHead: (results) => head.relocate(results),
    async post(results, context, overflow) {
      if (pullNumber === undefined) explainNoPull(inputs, event.pullNumber !== undefined);
      const leg = matrixLeg(inputs, results.shard !== undefined);
      const posts = {
        checks: () => postCheck(api, headSha ?? checkout.commit, leg, results, context, overflow),
        comment: () =>
          pullNumber &&
          postComment(
            api,
            pullNumber,
            headSha ?? checkout.commit,
            { name: inputs.name, leg },
            results,
            context,
          ),
        suggest: () => pullNumber && postSuggestions(api, pullNumber, head, results),
      };
      const denied: string[] = [];
      for (const name of ['checks', 'comment', 'suggest'] as const) {
        try {
          if (inputs[name] && !interrupt?.aborted) await posts[name]();
        } catch (error) {
          if (isDenial(error)) denied.push(name);
          else reportWarning(`${name}: not posted: ${messageOf(error)}`);
        }
      }
      if (denied.length === 0) return;
      core.notice(
        `${denied.join(', ')}: not posted, because the token may not write. A pull request from a fork never may; ` +
          'elsewhere, give the job checks: write and pull-requests: write',
      );
    },
  };
}

function explainNoPull(inputs: Pick<Options, 'comment' | 'suggest'>, isUntested: boolean): void {
  const names = (['comment', 'suggest'] as const).filter((name) => inputs[name]).join(', ');
  if (!names) return;
  if (isUntested) {
    core.notice(
      `${names}: not posted, because Git does not show that the pull request was tested. ` +
        'On this event actions/checkout takes another branch unless it is given a ref',
    );
  } else remark(`${names}: not posted, because the event names no pull request`);
}
