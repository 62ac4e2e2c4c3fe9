export const id = 423;
export const ids = [423];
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


/***/ })

};
