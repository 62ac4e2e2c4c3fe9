export const id = 8844;
export const ids = [8844,423];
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

/***/ 98844:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Head: () => (/* binding */ Head)
});

// EXTERNAL MODULE: ./node_modules/diff/libesm/diff/array.js
var array = __webpack_require__(61318);
// EXTERNAL MODULE: ./build/config/git.js
var git = __webpack_require__(36191);
;// CONCATENATED MODULE: ./build/results/excerpt.js
/** This gives the stored text and the line that it starts on, be it the whole file or an excerpt. */
function storedText({ source, excerpt, }) {
    return source === undefined ? excerpt : { line: 1, text: source };
}

// EXTERNAL MODULE: ./build/txtar/encoding.js
var encoding = __webpack_require__(14311);
// EXTERNAL MODULE: ./build/util/box.js
var util_box = __webpack_require__(40452);
// EXTERNAL MODULE: ./build/util/bytes.js
var util_bytes = __webpack_require__(85834);
// EXTERNAL MODULE: ./build/util/text.js
var util_text = __webpack_require__(63506);
// EXTERNAL MODULE: ./build/action/step-log.js + 5 modules
var step_log = __webpack_require__(64155);
// EXTERNAL MODULE: ./build/action/github/api.js
var api = __webpack_require__(90423);
;// CONCATENATED MODULE: ./build/action/github/excerpt-shift.js
/** The result is how many lines further down `lines` has the excerpt: where most of it matches, and then the nearest. */
function shiftOf({ line, text }, lines) {
    // Only the first of equal lines counts, which keeps the cost linear.
    const numbers = new Map();
    for (const [at, content] of text.split('\n').entries())
        if (content.trim() !== '' && !numbers.has(content))
            numbers.set(content, line + at);
    const matches = new Map();
    for (const [at, content] of lines.entries()) {
        const tested = numbers.get(content);
        if (tested !== undefined)
            matches.set(at + 1 - tested, (matches.get(at + 1 - tested) ?? 0) + 1);
    }
    const [[shift, count] = [0, 0]] = [...matches].sort(([a, m], [b, n]) => n - m || Math.abs(a) - Math.abs(b));
    // A few lines match anywhere by chance, as when only the base has the case.
    return count * 2 > numbers.size ? shift : 0;
}

;// CONCATENATED MODULE: ./build/action/github/head.js
// A pull request is tested as merged with its base, but shown as its head. This translates between their lines.










/** A job's token has 1,000 requests an hour, for all its jobs. */
const MAX_FILES = 100;
const MAX_EDITS = 2000;
/** The annotations wait for this, so it must not take long. */
const PATIENCE_MS = 15_000;
class Head {
    api;
    checkout;
    sha;
    texts = new Map();
    isRefused = false;
    constructor(api, checkout, sha) {
        this.api = api;
        this.checkout = checkout;
        this.sha = sha;
    }
    /** Undefined if the head's version cannot be had. */
    async fileOf(test) {
        const [{ file }, stored] = [this.checkout.originOf(test), storedText(test)];
        if (!this.sha || file === undefined || !stored)
            return undefined;
        if (!this.texts.has(file) && this.texts.size < MAX_FILES) {
            this.texts.set(file, this.read(this.sha, file));
        }
        const lines = (await this.texts.get(file))?.split('\n');
        if (!lines)
            return undefined;
        if (!test.excerpt)
            return { lines, locate: locator(stored.text.split('\n'), lines.map(util_text/* visible */.RK)) };
        const shift = shiftOf(stored, lines.map(util_text/* visible */.RK));
        return { lines, locate: (line) => Math.max(1, line + shift) };
    }
    /** What cannot be translated in time keeps the lines that were tested. */
    async relocate(results) {
        const end = performance.now() + PATIENCE_MS;
        const deadline = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS, undefined).unref());
        const moved = new Map();
        const annotated = results.tests.filter((test) => test.failures.length + test.warnings.length > 0 || test.flaky);
        annotated.sort((a, b) => Math.sign(b.failures.length) - Math.sign(a.failures.length));
        for (const test of annotated.slice(0, MAX_FILES)) {
            // A timer's clock may run a little ahead of this one.
            if (performance.now() > end - 100)
                break;
            const file = await Promise.race([deadline, this.fileOf(test)]);
            if (file)
                moved.set(test, relocated(test, file.locate));
        }
        return { ...results, tests: results.tests.map((test) => moved.get(test) ?? test) };
    }
    /** A shallow checkout lacks the head commit, and then the API is asked. */
    async read(ref, path) {
        const { root } = this.checkout;
        const stored = root === undefined ? undefined : (0,git/* git */.$Y)(root, 'cat-file', 'blob', `${ref}:${path}`);
        const bytes = stored ?? (await this.download(ref, path));
        return bytes && (0,util_bytes/* toText */.fE)((0,encoding/* decode */.D)(bytes).clean);
    }
    async download(ref, path) {
        if (this.isRefused)
            return undefined;
        try {
            const { repos } = (await this.api.octokit()).rest;
            const { data } = await repos.getContent({ ...this.api.repo, path, ref });
            // A file over 1 MB comes without its content.
            return 'content' in data && data.encoding === 'base64'
                ? Buffer.from(data.content, 'base64')
                : undefined;
        }
        catch (error) {
            // Only the base has this file. Any other error would be the same for the next.
            if ((0,api.statusOf)(error) === 404)
                return undefined;
            this.isRefused = true;
            (0,step_log/* remark */.Vg)(`the head commit cannot be read, so annotations keep the lines that were tested: ${(0,util_text/* messageOf */.bD)(error)}`);
            return undefined;
        }
    }
}
function locator(tested, head) {
    const changes = (0,array/* diffArrays */.E)(tested, head, { maxEditLength: MAX_EDITS });
    if (!changes)
        return (line) => line;
    const numbers = [];
    let at = 0;
    for (const { added, removed, count } of changes) {
        for (let i = 0; i < count; i++) {
            if (!removed)
                at++;
            if (!added)
                numbers.push(Math.max(1, at));
        }
    }
    return (line) => numbers[line - 1] ?? line;
}
function relocated(test, locate) {
    const moveSide = (side) => ({ ...side, line: side.line && locate(side.line) });
    const move = (failure) => {
        const { line, expectedLine } = failure;
        const evidence = failure.evidence?.map((box) => {
            if (!box.sides)
                return box;
            const sides = { expected: moveSide(box.sides.expected), actual: moveSide(box.sides.actual) };
            return { ...box, sides, title: (0,util_box/* diffTitle */.S)(sides) };
        });
        return { ...failure, line: locate(line), expectedLine: expectedLine && locate(expectedLine), evidence };
    };
    return {
        ...test,
        failures: test.failures.map(move),
        warnings: test.warnings.map((warning) => ({ ...warning, line: locate(warning.line) })),
        earlierTries: test.earlierTries?.map((earlier) => ({ ...earlier, failures: earlier.failures.map(move) })),
    };
}


/***/ })

};
