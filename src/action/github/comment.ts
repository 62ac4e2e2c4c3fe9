// The one comment that txtest keeps on a pull request.
import { withoutMentions } from '../../report/markdown.js';
import { type SummaryContext, summaryMarkdown } from '../../report/summary.js';
import { digest } from '../../results/digest.js';
import type { Results } from '../../results/types.js';
import { isGreen } from '../../results/verdict.js';
import { remark, reportWarning } from '../step-log.js';
import { repositoryUrl, runAttempt, runUrl } from '../workflow.js';
import { type Api, type Octokit, unlessGone } from './api.js';

/** The limit is 65,536 characters. The rest is room for what disarms mentions. */
const MAX_BYTES = 50_000;

interface IssueComment {
  id: number;
  body?: string;
  user: { login: string; type: string } | null;
}

/** Who wrote a comment last, and what it said. */
interface Stamp {
  run: number;
  attempt: number;
  commit: string;
  verdict: string;
}

/** Each job, `name` and matrix leg has a comment of its own, so that one's pass cannot cover another's failure. */
export async function postComment(
  api: Api,
  pull: number,
  commit: string,
  { name, leg }: { name?: string; leg?: string },
  results: Results,
  context: SummaryContext,
): Promise<void> {
  const octokit = await api.octokit();
  const { issues } = octokit.rest;
  const job = [process.env.GITHUB_WORKFLOW, process.env.GITHUB_JOB, name];
  const jobMarker = `<!-- txtest ${digest(job)} -->`;
  const marker = leg ? `<!-- txtest ${digest([...job, leg])} -->` : jobMarker;
  const title = leg ? `${context.title} · ${leg}` : context.title;
  const otherLinks = [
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
  const summary = withoutMentions(
    summaryMarkdown(results, { ...context, title, otherLinks, maxBytes: MAX_BYTES }),
  );
  const body = `${marker}\n${writeStamp(stamp)}\n\n${summary}`;

  const comments = await octokit.paginate(issues.listComments, {
    ...api.repo,
    issue_number: pull,
    per_page: 100,
  });
  const ours = await ownComments(octokit, comments, marker);
  if (!ours.every((comment) => mayReplace(readStamp(comment.body), stamp))) return;
  const [first, ...copies] = ours;
  if (first) await issues.updateComment({ ...api.repo, comment_id: first.id, body });
  else await issues.createComment({ ...api.repo, issue_number: pull, body });
  // The job had one comment for all its legs, under an earlier release or before it had a matrix.
  const shared = (leg ? await ownComments(octokit, comments, jobMarker) : []).filter((comment) =>
    isEarlier(readStamp(comment.body), stamp),
  );
  // Runs that ended together have each made one, and a copy would keep its verdict for ever.
  for (const { id } of [...copies, ...shared])
    await issues.deleteComment({ ...api.repo, comment_id: id }).catch(unlessGone);
}

async function ownComments(
  octokit: Octokit,
  comments: IssueComment[],
  marker: string,
): Promise<IssueComment[]> {
  const marked = comments.filter((comment) => comment.body?.startsWith(marker));
  const ours = marked.filter(({ user }) => user?.type === 'Bot');
  if (ours.length > 0 || marked.length === 0) return ours;
  // A person's comment is ours only if the token is that person's. A job's token may not ask who it is.
  const login = await octokit.rest.users.getAuthenticated().then(
    ({ data }) => data.login,
    () => undefined,
  );
  return marked.filter(({ user }) => login !== undefined && user?.login === login);
}

function isEarlier(old: Stamp | undefined, { run, attempt }: Stamp): boolean {
  return !old || old.run < run || (old.run === run && old.attempt < attempt);
}

/** Says why, if not. */
function mayReplace(old: Stamp | undefined, stamp: Stamp): boolean {
  if (!old) return true;
  if (old.run > stamp.run && old.commit !== stamp.commit) {
    remark('comment: not posted, because a later run has reported on another commit');
    return false;
  }
  // Steps of one job, or legs that were given the same name.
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
