export const id = 2398;
export const ids = [2398,423];
export const modules = {

/***/ 90423:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Api: () => (/* binding */ Api),
/* harmony export */   isDenial: () => (/* binding */ isDenial),
/* harmony export */   statusOf: () => (/* binding */ statusOf),
/* harmony export */   unlessGone: () => (/* binding */ unlessGone)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63506);


const WRITE_GAP_MS = 1000;
const REQUEST_MS = 20_000;
const TRIES = 3;
const DEFAULT_WAIT_MS = 60_000;
/** Rate limits do not hold a step up for longer than this in all. */
const LONGEST_WAIT_MS = 120_000;
class Api {
    token;
    interrupt;
    repo;
    client;
    lastWrite = -Infinity;
    limitedUntil = -Infinity;
    waited = 0;
    /** The limit that was given up on. GitHub may ban a client that goes on asking. */
    exhausted;
    constructor(token, interrupt) {
        this.token = token;
        this.interrupt = interrupt;
        const [owner = '', repo = ''] = (process.env.GITHUB_REPOSITORY ?? '').split('/');
        this.repo = { owner, repo };
    }
    async octokit() {
        if (this.client)
            return this.client;
        if (!this.token)
            throw new Error('there is no token');
        this.client = (await __webpack_require__.e(/* import() */ 1351).then(__webpack_require__.bind(__webpack_require__, 61351))).getOctokit(this.token);
        this.client.hook.wrap('request', (request, options) => {
            // The hooks inside this one keep the object that they were given, so it is changed in place.
            const send = async () => {
                const signals = [AbortSignal.timeout(REQUEST_MS), ...(this.interrupt ? [this.interrupt] : [])];
                options.request = { ...options.request, signal: AbortSignal.any(signals) };
                const response = await request(options);
                // The client passes off a reply that broke off as an empty one, and that as a list of nothing.
                if (response.status !== 204 && typeof response.data !== 'object')
                    throw Object.assign(new Error('the reply broke off, or is not JSON'), { status: 502 });
                return response;
            };
            // txtest sends GraphQL only to read.
            return this.throttle(send, options.method !== 'GET' && !options.url.endsWith('/graphql'));
        });
        return this.client;
    }
    /** A write that got a server error may have happened, and is not repeated: annotations would double. */
    async throttle(send, isWrite) {
        const pauseUntil = (time) => (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(Math.max(0, time - performance.now()), undefined, { signal: this.interrupt });
        for (let tries = 1;; tries++) {
            if (this.exhausted)
                throw this.exhausted;
            await pauseUntil(Math.max(this.limitedUntil, isWrite ? this.lastWrite + WRITE_GAP_MS : 0));
            try {
                return await send();
            }
            catch (error) {
                const wait = rateLimitWait(error);
                if (wait === undefined) {
                    if (isWrite || (statusOf(error) ?? 0) < 500 || tries >= TRIES)
                        throw error;
                    await pauseUntil(performance.now() + WRITE_GAP_MS);
                }
                else {
                    this.waited += Math.max(0, wait);
                    this.limitedUntil = performance.now() + wait;
                    if (this.waited > LONGEST_WAIT_MS || tries >= TRIES)
                        this.exhausted = error;
                }
            }
            finally {
                if (isWrite)
                    this.lastWrite = performance.now();
            }
        }
    }
}
/** Undefined if the refusal is not about a rate limit. */
function rateLimitWait({ status, message = '', response }) {
    if (status !== 403 && status !== 429)
        return undefined;
    const headers = response?.headers ?? {};
    const retryAfter = Number(headers['retry-after']);
    if (retryAfter >= 0)
        return retryAfter * 1000;
    const reset = Number(headers['x-ratelimit-reset']) * 1000;
    if (headers['x-ratelimit-remaining'] === '0' && reset > 0)
        return reset - Date.now() + 1000;
    return status === 429 || /rate limit/i.test(message) ? DEFAULT_WAIT_MS : undefined;
}
function statusOf(error) {
    return error.status;
}
/** The job's token lacks the permission. 403 is also the answer for a locked conversation or a personal token. */
function isDenial(error) {
    return statusOf(error) === 403 && (0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error).includes('not accessible by integration');
}
/** For a deletion that another job may have made first. */
function unlessGone(error) {
    if (statusOf(error) !== 404)
        throw error;
}


/***/ }),

/***/ 72398:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   postComment: () => (/* binding */ postComment)
/* harmony export */ });
/* harmony import */ var _report_markdown_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(34902);
/* harmony import */ var _report_summary_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92995);
/* harmony import */ var _results_digest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(15073);
/* harmony import */ var _results_verdict_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(25852);
/* harmony import */ var _step_log_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(64155);
/* harmony import */ var _workflow_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3398);
/* harmony import */ var _api_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(90423);
// The one comment that txtest keeps on a pull request.







/** The limit is 65,536 characters. The rest is room for what disarms mentions. */
const MAX_BYTES = 50_000;
/** Each job, `name` and matrix leg has a comment of its own, so that one's pass cannot cover another's failure. */
async function postComment(api, pull, commit, { name, leg }, results, context) {
    const octokit = await api.octokit();
    const { issues } = octokit.rest;
    const job = [process.env.GITHUB_WORKFLOW, process.env.GITHUB_JOB, name];
    const jobMarker = `<!-- txtest ${(0,_results_digest_js__WEBPACK_IMPORTED_MODULE_1__.digest)(job)} -->`;
    const marker = leg ? `<!-- txtest ${(0,_results_digest_js__WEBPACK_IMPORTED_MODULE_1__.digest)([...job, leg])} -->` : jobMarker;
    const title = leg ? `${context.title} · ${leg}` : context.title;
    const otherLinks = [
        { text: 'The run', url: (0,_workflow_js__WEBPACK_IMPORTED_MODULE_3__/* .runUrl */ .Vp)() },
        // A later push whose run is cancelled leaves this comment standing.
        { text: `Commit ${commit.slice(0, 7)}`, url: `${(0,_workflow_js__WEBPACK_IMPORTED_MODULE_3__/* .repositoryUrl */ .Ek)() ?? ''}/commit/${commit}` },
    ];
    const stamp = {
        run: Number(process.env.GITHUB_RUN_ID),
        attempt: (0,_workflow_js__WEBPACK_IMPORTED_MODULE_3__/* .runAttempt */ .Tm)(),
        commit,
        verdict: (0,_results_verdict_js__WEBPACK_IMPORTED_MODULE_5__/* .isGreen */ .gf)(results) ? 'green' : 'red',
    };
    const summary = (0,_report_markdown_js__WEBPACK_IMPORTED_MODULE_6__/* .withoutMentions */ .Cw)((0,_report_summary_js__WEBPACK_IMPORTED_MODULE_0__/* .summaryMarkdown */ .e)(results, { ...context, title, otherLinks, maxBytes: MAX_BYTES }));
    const body = `${marker}\n${writeStamp(stamp)}\n\n${summary}`;
    const comments = await octokit.paginate(issues.listComments, {
        ...api.repo,
        issue_number: pull,
        per_page: 100,
    });
    const ours = await ownComments(octokit, comments, marker);
    if (!ours.every((comment) => mayReplace(readStamp(comment.body), stamp)))
        return;
    const [first, ...copies] = ours;
    if (first)
        await issues.updateComment({ ...api.repo, comment_id: first.id, body });
    else
        await issues.createComment({ ...api.repo, issue_number: pull, body });
    // The job had one comment for all its legs, under an earlier release or before it had a matrix.
    const shared = (leg ? await ownComments(octokit, comments, jobMarker) : []).filter((comment) => isEarlier(readStamp(comment.body), stamp));
    // Runs that ended together have each made one, and a copy would keep its verdict for ever.
    for (const { id } of [...copies, ...shared])
        await issues.deleteComment({ ...api.repo, comment_id: id }).catch(_api_js__WEBPACK_IMPORTED_MODULE_4__.unlessGone);
}
async function ownComments(octokit, comments, marker) {
    const marked = comments.filter((comment) => comment.body?.startsWith(marker));
    const ours = marked.filter(({ user }) => user?.type === 'Bot');
    if (ours.length > 0 || marked.length === 0)
        return ours;
    // A person's comment is ours only if the token is that person's. A job's token may not ask who it is.
    const login = await octokit.rest.users.getAuthenticated().then(({ data }) => data.login, () => undefined);
    return marked.filter(({ user }) => login !== undefined && user?.login === login);
}
function isEarlier(old, { run, attempt }) {
    return !old || old.run < run || (old.run === run && old.attempt < attempt);
}
/** Says why, if not. */
function mayReplace(old, stamp) {
    if (!old)
        return true;
    if (old.run > stamp.run && old.commit !== stamp.commit) {
        (0,_step_log_js__WEBPACK_IMPORTED_MODULE_2__/* .remark */ .Vg)('comment: not posted, because a later run has reported on another commit');
        return false;
    }
    // Steps of one job, or legs that were given the same name.
    if (old.run === stamp.run && old.attempt === stamp.attempt) {
        (0,_step_log_js__WEBPACK_IMPORTED_MODULE_2__/* .reportWarning */ .rb)('comment: another leg or step of this run has the same comment; give each its own name');
        return old.verdict === 'green' || stamp.verdict === 'red';
    }
    return true;
}
function writeStamp({ run, attempt, commit, verdict }) {
    return `<!-- run ${run}.${attempt} at ${commit} was ${verdict} -->`;
}
function readStamp(body = '') {
    const [, run, attempt, commit, verdict] = /^.*\r?\n<!-- run (\d+)\.(\d+) at (\w+) was (\w+) -->/.exec(body) ?? [];
    return commit && verdict ? { run: Number(run), attempt: Number(attempt), commit, verdict } : undefined;
}


/***/ })

};
