// The one comment that txtest keeps on a pull request.
import { withoutMentions } from '../../report/markdown.js';
import { type SummaryContext, summaryMarkdown } from '../../report/summary.js';
import { digest } from '../../results/digest.js';
import type { Results } from '../../results/types.js';
import { runUrl } from '../workflow.js';
import type { Api } from './api.js';

/** The limit is 65,536 characters. The rest is room for what disarms mentions. */
const MAX_BYTES = 50_000;

/** Each job and `name` has a comment of its own, so that one's pass cannot cover another's failure. */
export async function postComment(
  api: Api,
  pull: number,
  name: string | undefined,
  results: Results,
  context: SummaryContext,
): Promise<void> {
  const octokit = await api.octokit();
  const { issues, users } = octokit.rest;
  const marker = `<!-- txtest ${digest([process.env.GITHUB_WORKFLOW, process.env.GITHUB_JOB, name])} -->`;
  const links = [...context.links, { text: 'The run', url: runUrl() }];
  const body = `${marker}\n\n${withoutMentions(summaryMarkdown(results, { ...context, links, maxBytes: MAX_BYTES }))}`;

  const comments = await octokit.paginate(issues.listComments, {
    ...api.repo,
    issue_number: pull,
    per_page: 100,
  });
  const marked = comments.filter((comment) => comment.body?.startsWith(marker));
  let ours = marked.find(({ user }) => user?.type === 'Bot');
  // A person's comment is ours only if the token is that person's. A job's token may not ask who it is.
  if (!ours && marked.length > 0) {
    const login = await users.getAuthenticated().then(
      ({ data }) => data.login,
      () => undefined,
    );
    ours = marked.find(({ user }) => login !== undefined && user?.login === login);
  }
  if (ours) await issues.updateComment({ ...api.repo, comment_id: ours.id, body });
  else await issues.createComment({ ...api.repo, issue_number: pull, body });
}
