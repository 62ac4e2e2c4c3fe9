export const id = 7382;
export const ids = [7382,423];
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

/***/ 27382:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   postSuggestions: () => (/* binding */ postSuggestions)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var _report_patch_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53941);
/* harmony import */ var _results_digest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(15073);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(63506);
/* harmony import */ var _step_log_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(64155);
/* harmony import */ var _api_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(90423);
// A review whose suggestions accept new output, on lines that the pull request's diff shows.






const MAX_SUGGESTIONS = 30;
const MAX_BODY = 60_000;
const TRIES = 3;
const BUSY_WAIT_MS = 1000;
async function postSuggestions(api, pull_number, head, results) {
    const tests = (0,_report_patch_js__WEBPACK_IMPORTED_MODULE_1__/* .patchedTests */ .X1)(results);
    if (tests.length === 0)
        return;
    const octokit = await api.octokit();
    const { pulls } = octokit.rest;
    const query = { ...api.repo, pull_number, per_page: 100 };
    // The files that GitHub lists are those of the latest push.
    if ((await pulls.get({ ...api.repo, pull_number })).data.head.sha !== head.sha) {
        (0,_step_log_js__WEBPACK_IMPORTED_MODULE_3__/* .remark */ .Vg)('suggest: not posted, because the pull request has a later commit');
        return;
    }
    const diffs = new Map((await octokit.paginate(pulls.listFiles, query)).map(({ filename, patch }) => [filename, patch]));
    const wanted = [];
    for (const test of tests) {
        const diff = diffs.get(test.file);
        const file = diff && (await head.fileOf(test));
        if (!file || !test.suggestion)
            continue;
        const { edits, indivisible } = test.suggestion;
        const suggestions = edits.flatMap((edit) => suggest(test.file, edit, file, diff) ?? []);
        if (!indivisible || suggestions.length === edits.length)
            wanted.push(...suggestions);
    }
    if (wanted.length === 0)
        return;
    // The changes of two variants may share a hunk.
    const distinct = [...new Map(wanted.map((each) => [JSON.stringify(each), each])).values()];
    for (let tries = 1;; tries++) {
        try {
            await postReview(api, pull_number, head, distinct);
            return;
        }
        catch (error) {
            // All jobs are one user to GitHub, who writes one review at a time.
            const isBusy = (0,_api_js__WEBPACK_IMPORTED_MODULE_4__.statusOf)(error) === 422 && (0,_util_text_js__WEBPACK_IMPORTED_MODULE_5__/* .messageOf */ .bD)(error).includes('one pending review');
            if (!isBusy || tries === TRIES)
                throw error;
            await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(BUSY_WAIT_MS * tries);
        }
    }
}
/** GitHub cannot post a comment only if it is new. So each leg looks again afterwards, and the lowest id stays. */
async function postReview(api, pull_number, head, wanted) {
    const octokit = await api.octokit();
    const { pulls } = octokit.rest;
    const pull = { ...api.repo, pull_number };
    const list = () => octokit.paginate(pulls.listReviewComments, { ...pull, per_page: 100 });
    const posted = new Set((await list()).map(({ body }) => markerOf(body)));
    const comments = wanted.filter(({ body }) => !posted.has(markerOf(body))).slice(0, MAX_SUGGESTIONS);
    if (comments.length === 0)
        return;
    const { data: review } = await pulls.createReview({
        ...pull,
        commit_id: head.sha,
        event: 'COMMENT',
        body: reviewBody(comments.length),
        comments,
    });
    try {
        const all = await list();
        const others = all.filter((comment) => comment.pull_request_review_id !== review.id);
        const repeats = all.filter(({ id, body, pull_request_review_id }) => pull_request_review_id === review.id &&
            others.some((other) => other.id < id && markerOf(other.body) === markerOf(body)));
        for (const { id } of repeats)
            await pulls.deleteReviewComment({ ...api.repo, comment_id: id }).catch(_api_js__WEBPACK_IMPORTED_MODULE_4__.unlessGone);
        // A submitted review cannot be deleted.
        if (repeats.length > 0)
            await pulls.updateReview({
                ...pull,
                review_id: review.id,
                body: reviewBody(comments.length - repeats.length),
            });
    }
    catch (error) {
        (0,_step_log_js__WEBPACK_IMPORTED_MODULE_3__/* .remark */ .Vg)(`suggest: posted, but may repeat another job's suggestions: ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_5__/* .messageOf */ .bD)(error)}`);
    }
}
function reviewBody(count) {
    return count === 0
        ? 'txtest: another job has made the same suggestions.'
        : `txtest: the output differs in ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_5__/* .plural */ .LS)(count, 'place')}. If it is right, commit the suggestions.`;
}
function suggest(path, { line, removed, added }, file, diff) {
    const first = file.locate(line);
    const last = first + removed.length - 1;
    const text = added.map((content) => `${content}\n`).join('');
    if (!removed.every((content, at) => file.lines[first - 1 + at] === content))
        return undefined;
    if (!isInOneHunk(diff, first, last) || text.length > MAX_BODY || (0,_util_text_js__WEBPACK_IMPORTED_MODULE_5__/* .visible */ .RK)(text) !== text)
        return undefined;
    // The marker leaves out the line number, which a later push may shift, and has the line before instead.
    const marker = `<!-- txtest ${(0,_results_digest_js__WEBPACK_IMPORTED_MODULE_2__.digest)([path, file.lines[first - 2], removed, added])} -->`;
    const fence = '`'.repeat((text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length + 1), 3));
    const range = first < last ? { start_side: 'RIGHT', start_line: first } : {};
    return {
        path,
        side: 'RIGHT',
        line: last,
        ...range,
        body: `${marker}\n${fence}suggestion\n${text}${fence}`,
    };
}
/** GitHub refuses a whole review for one comment that is not. */
function isInOneHunk(diff, first, last) {
    return [...diff.matchAll(/^@@ -\S+ \+(\d+)(?:,(\d+))? @@/gm)].some(([, start, count = 1]) => first >= Number(start) && last < Number(start) + Number(count));
}
function markerOf(body) {
    return /^<!-- txtest \w+ -->/.exec(body)?.[0];
}


/***/ })

};
