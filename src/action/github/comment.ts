// The one comment that txtest keeps on a pull request.
import { withoutMentions } from '../../report/markdown.js';
import { type SummaryContext, summaryMarkdown } from '../../report/summary.js';
import { digest } from '../../results/digest.js';
import type { Results } from '../../results/types.js';
import { isGreen } from '../../results/verdict.js';
import { remark, reportWarning } from '../step-log.js';
import { repositoryUrl, runAttempt, runUrl } from '../workflow.js';
import { type Api, unlessGone } from './api.js';

/** The limit is 65,536 characters. The rest is room for what disarms mentions. */
const MAX_BYTES = 50_000;

/** Who wrote a comment last, and what it said. */
interface Stamp {
  run: number;
  attempt: number;
  commit: string;
  verdict: string;
}

/** Each job and `name` has a comment of its own, so that one's pass cannot cover another's failure. */
export async function postComment(
  api: Api,
  pull: number,
  commit: string,
  name: string | undefined,
  results: Results,
  context: SummaryContext,
): Promise<void> {
  const octokit = await api.octokit();
  const { issues, users } = octokit.rest;
  const marker = `<!-- txtest ${digest([process.env.GITHUB_WORKFLOW, process.env.GITHUB_JOB, name])} -->`;
  const links = [
    ...context.links,
    { text: 'The run', url: runUrl() },
    // A later push whose run is cancelled leaves this comment standing.
    { text: `Commit ${commit.slice(0, 7)}`, url: `${repositoryUrl() ?? ''}/commit/${commit}` },
  ];
  const stamp = {
    run: Number(process.env.GITHUB_RUN_ID),
    attempt: runAttempt(),
    commit,
    verdict: isGreen(results) ? 'green' : 'red',
  };
  const summary = withoutMentions(summaryMarkdown(results, { ...context, links, maxBytes: MAX_BYTES }));
  const body = `${marker}\n${writeStamp(stamp)}\n\n${summary}`;

  const comments = await octokit.paginate(issues.listComments, {
    ...api.repo,
    issue_number: pull,
    per_page: 100,
  });
  const marked = comments.filter((comment) => comment.body?.startsWith(marker));
  let ours = marked.filter(({ user }) => user?.type === 'Bot');
  // A person's comment is ours only if the token is that person's. A job's token may not ask who it is.
  if (ours.length === 0 && marked.length > 0) {
    const login = await users.getAuthenticated().then(
      ({ data }) => data.login,
      () => undefined,
    );
    ours = marked.filter(({ user }) => login !== undefined && user?.login === login);
  }
  if (!ours.every((comment) => mayReplace(readStamp(comment.body), stamp))) return;
  const [first, ...copies] = ours;
  if (first) await issues.updateComment({ ...api.repo, comment_id: first.id, body });
  else await issues.createComment({ ...api.repo, issue_number: pull, body });
  // Runs that ended together have each made one, and a copy would keep its verdict for ever.
  for (const { id } of copies) await issues.deleteComment({ ...api.repo, comment_id: id }).catch(unlessGone);
}

/** Says why, if not. */
function mayReplace(old: Stamp | undefined, stamp: Stamp): boolean {
  if (!old) return true;
  if (old.run > stamp.run && old.commit !== stamp.commit) {
    remark('comment: not posted, because a later run has reported on another commit');
    return false;
  }
  // The legs of a matrix are one job to the runner.
  if (old.run === stamp.run && old.attempt === stamp.attempt) {
    reportWarning('comment: another leg or step of this run has the same comment; give each its own name');
    return old.verdict === 'green' || stamp.verdict === 'red';
  }
  return true;
}

function writeStamp({ run, attempt, commit, verdict }: Stamp): string {
  return `<!-- run ${run}.${attempt} at ${commit} was ${verdict} -->`;
}

function readStamp(body = ''): Stamp | undefined {
  const [, run, attempt, commit, verdict] =
    /^.*\r?\n<!-- run (\d+)\.(\d+) at (\w+) was (\w+) -->/.exec(body) ?? [];
  return commit && verdict ? { run: Number(run), attempt: Number(attempt), commit, verdict } : undefined;
}
