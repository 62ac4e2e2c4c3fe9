export const id = 423;
export const ids = [423];
export const modules = {

/***/ 90423:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Api: () => (/* binding */ Api),
/* harmony export */   isDenial: () => (/* binding */ isDenial)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);

const WRITE_GAP_MS = 1000;
const REQUEST_MS = 20_000;
const TRIES = 3;
const DEFAULT_WAIT_MS = 60_000;
/** A job is not held up for longer than this by one request. */
const LONGEST_WAIT_MS = 120_000;
class Api {
    token;
    interrupt;
    repo;
    client;
    lastWrite = -Infinity;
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
        this.client = (await __webpack_require__.e(/* import() */ 351).then(__webpack_require__.bind(__webpack_require__, 61351))).getOctokit(this.token);
        this.client.hook.wrap('request', (request, options) => {
            // The hooks inside this one keep the object that they were given, so it is changed in place.
            const send = async () => {
                const signals = [AbortSignal.timeout(REQUEST_MS), ...(this.interrupt ? [this.interrupt] : [])];
                options.request = { ...options.request, signal: AbortSignal.any(signals) };
                return request(options);
            };
            return this.pace(send, options.method !== 'GET');
        });
        return this.client;
    }
    /** A write that got a server error may have happened, and is not repeated: annotations would double. */
    async pace(send, isWrite) {
        const pause = (ms) => (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(Math.max(0, ms), undefined, { signal: this.interrupt });
        for (let tries = 1;; tries++) {
            if (isWrite)
                await pause(this.lastWrite + WRITE_GAP_MS - performance.now());
            let wait;
            try {
                return await send();
            }
            catch (error) {
                const refusal = error;
                wait =
                    rateLimitWait(refusal) ?? (!isWrite && (refusal.status ?? 0) >= 500 ? WRITE_GAP_MS : undefined);
                if (wait === undefined || wait > LONGEST_WAIT_MS || tries === TRIES)
                    throw error;
            }
            finally {
                if (isWrite)
                    this.lastWrite = performance.now();
            }
            await pause(wait);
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
/** The token lacks the permission. */
function isDenial(error) {
    return error.status === 403 && rateLimitWait(error) === undefined;
}


/***/ })

};
