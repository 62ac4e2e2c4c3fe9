export const id = 9429;
export const ids = [9429,423];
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
            return this.throttle(send, options.method !== 'GET');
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

/***/ 79429:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Head: () => (/* binding */ Head)
/* harmony export */ });
/* harmony import */ var diff__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(61318);
/* harmony import */ var _config_git_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36191);
/* harmony import */ var _txtar_encoding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(14311);
/* harmony import */ var _util_box_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(40452);
/* harmony import */ var _util_bytes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85834);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(63506);
/* harmony import */ var _step_log_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(65979);
/* harmony import */ var _api_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(90423);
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
        const [{ file }, { source }] = [this.checkout.originOf(test), test];
        if (!this.sha || file === undefined || source === undefined)
            return undefined;
        if (!this.texts.has(file) && this.texts.size < MAX_FILES) {
            this.texts.set(file, this.read(this.sha, file));
        }
        const lines = (await this.texts.get(file))?.split('\n');
        return lines && { lines, locate: locator(source.split('\n'), lines.map(_util_text_js__WEBPACK_IMPORTED_MODULE_5__/* .visible */ .RK)) };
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
        const stored = root === undefined ? undefined : (0,_config_git_js__WEBPACK_IMPORTED_MODULE_0__/* .git */ .$)(root, 'cat-file', 'blob', `${ref}:${path}`);
        const bytes = stored ?? (await this.download(ref, path));
        return bytes && (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .toText */ .fE)((0,_txtar_encoding_js__WEBPACK_IMPORTED_MODULE_1__/* .decode */ .D)(bytes).clean);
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
            if ((0,_api_js__WEBPACK_IMPORTED_MODULE_4__.statusOf)(error) === 404)
                return undefined;
            this.isRefused = true;
            (0,_step_log_js__WEBPACK_IMPORTED_MODULE_3__/* .remark */ .Vg)(`the head commit cannot be read, so annotations keep the lines that were tested: ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_5__/* .messageOf */ .bD)(error)}`);
            return undefined;
        }
    }
}
function locator(tested, head) {
    const changes = (0,diff__WEBPACK_IMPORTED_MODULE_6__/* .diffArrays */ .E)(tested, head, { maxEditLength: MAX_EDITS });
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
            return { ...box, sides, title: (0,_util_box_js__WEBPACK_IMPORTED_MODULE_7__/* .diffTitle */ .S)(sides) };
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


/***/ }),

/***/ 61318:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ diffArrays)
/* harmony export */ });
/* unused harmony export arrayDiff */
/* harmony import */ var _base_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(63102);

class ArrayDiff extends _base_js__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A {
    tokenize(value) {
        return value.slice();
    }
    join(value) {
        return value;
    }
    removeEmpty(value) {
        return value;
    }
}
const arrayDiff = new ArrayDiff();
function diffArrays(oldArr, newArr, options) {
    return arrayDiff.diff(oldArr, newArr, options);
}


/***/ }),

/***/ 63102:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ Diff)
/* harmony export */ });
class Diff {
    diff(oldStr, newStr, 
    // Type below is not accurate/complete - see above for full possibilities - but it compiles
    options = {}) {
        let callback;
        if (typeof options === 'function') {
            callback = options;
            options = {};
        }
        else if ('callback' in options) {
            callback = options.callback;
        }
        // Allow subclasses to massage the input prior to running
        const oldString = this.castInput(oldStr, options);
        const newString = this.castInput(newStr, options);
        const oldTokens = this.removeEmpty(this.tokenize(oldString, options));
        const newTokens = this.removeEmpty(this.tokenize(newString, options));
        return this.diffWithOptionsObj(oldTokens, newTokens, options, callback);
    }
    diffWithOptionsObj(oldTokens, newTokens, options, callback) {
        var _a;
        const done = (value) => {
            value = this.postProcess(value, options);
            if (callback) {
                setTimeout(function () { callback(value); }, 0);
                return undefined;
            }
            else {
                return value;
            }
        };
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let editLength = 1;
        let maxEditLength = newLen + oldLen;
        if (options.maxEditLength != null) {
            maxEditLength = Math.min(maxEditLength, options.maxEditLength);
        }
        const maxExecutionTime = (_a = options.timeout) !== null && _a !== void 0 ? _a : Infinity;
        const abortAfterTimestamp = Date.now() + maxExecutionTime;
        const bestPath = [{ oldPos: -1, lastComponent: undefined }];
        // Seed editLength = 0, i.e. the content starts with the same values
        let newPos = this.extractCommon(bestPath[0], newTokens, oldTokens, 0, options);
        if (bestPath[0].oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
            // Identity per the equality and tokenizer
            return done(this.buildValues(bestPath[0].lastComponent, newTokens, oldTokens));
        }
        // Once we hit the right edge of the edit graph on some diagonal k, we can
        // definitely reach the end of the edit graph in no more than k edits, so
        // there's no point in considering any moves to diagonal k+1 any more (from
        // which we're guaranteed to need at least k+1 more edits).
        // Similarly, once we've reached the bottom of the edit graph, there's no
        // point considering moves to lower diagonals.
        // We record this fact by setting minDiagonalToConsider and
        // maxDiagonalToConsider to some finite value once we've hit the edge of
        // the edit graph.
        // This optimization is not faithful to the original algorithm presented in
        // Myers's paper, which instead pointlessly extends D-paths off the end of
        // the edit graph - see page 7 of Myers's paper which notes this point
        // explicitly and illustrates it with a diagram. This has major performance
        // implications for some common scenarios. For instance, to compute a diff
        // where the new text simply appends d characters on the end of the
        // original text of length n, the true Myers algorithm will take O(n+d^2)
        // time while this optimization needs only O(n+d) time.
        let minDiagonalToConsider = -Infinity, maxDiagonalToConsider = Infinity;
        // Main worker method. checks all permutations of a given edit length for acceptance.
        const execEditLength = () => {
            for (let diagonalPath = Math.max(minDiagonalToConsider, -editLength); diagonalPath <= Math.min(maxDiagonalToConsider, editLength); diagonalPath += 2) {
                let basePath;
                const removePath = bestPath[diagonalPath - 1], addPath = bestPath[diagonalPath + 1];
                if (removePath) {
                    // No one else is going to attempt to use this value, clear it
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath - 1] = undefined;
                }
                let canAdd = false;
                if (addPath) {
                    // what newPos will be after we do an insertion:
                    const addPathNewPos = addPath.oldPos - diagonalPath;
                    canAdd = addPath && 0 <= addPathNewPos && addPathNewPos < newLen;
                }
                const canRemove = removePath && removePath.oldPos + 1 < oldLen;
                if (!canAdd && !canRemove) {
                    // If this path is a terminal then prune
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath] = undefined;
                    continue;
                }
                // Select the diagonal that we want to branch from. We select the prior
                // path whose position in the old string is the farthest from the origin
                // and does not pass the bounds of the diff graph
                if (!canRemove || (canAdd && removePath.oldPos < addPath.oldPos)) {
                    basePath = this.addToPath(addPath, true, false, 0, options);
                }
                else {
                    basePath = this.addToPath(removePath, false, true, 1, options);
                }
                newPos = this.extractCommon(basePath, newTokens, oldTokens, diagonalPath, options);
                if (basePath.oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
                    // If we have hit the end of both strings, then we are done
                    return done(this.buildValues(basePath.lastComponent, newTokens, oldTokens)) || true;
                }
                else {
                    bestPath[diagonalPath] = basePath;
                    if (basePath.oldPos + 1 >= oldLen) {
                        maxDiagonalToConsider = Math.min(maxDiagonalToConsider, diagonalPath - 1);
                    }
                    if (newPos + 1 >= newLen) {
                        minDiagonalToConsider = Math.max(minDiagonalToConsider, diagonalPath + 1);
                    }
                }
            }
            editLength++;
        };
        // Performs the length of edit iteration. Is a bit fugly as this has to support the
        // sync and async mode which is never fun. Loops over execEditLength until a value
        // is produced, or until the edit length exceeds options.maxEditLength (if given),
        // in which case it will return undefined.
        if (callback) {
            (function exec() {
                setTimeout(function () {
                    if (editLength > maxEditLength || Date.now() > abortAfterTimestamp) {
                        return callback(undefined);
                    }
                    if (!execEditLength()) {
                        exec();
                    }
                }, 0);
            }());
        }
        else {
            while (editLength <= maxEditLength && Date.now() <= abortAfterTimestamp) {
                const ret = execEditLength();
                if (ret) {
                    return ret;
                }
            }
        }
    }
    addToPath(path, added, removed, oldPosInc, options) {
        const last = path.lastComponent;
        if (last && !options.oneChangePerToken && last.added === added && last.removed === removed) {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: last.count + 1, added: added, removed: removed, previousComponent: last.previousComponent }
            };
        }
        else {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: 1, added: added, removed: removed, previousComponent: last }
            };
        }
    }
    extractCommon(basePath, newTokens, oldTokens, diagonalPath, options) {
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let oldPos = basePath.oldPos, newPos = oldPos - diagonalPath, commonCount = 0;
        while (newPos + 1 < newLen && oldPos + 1 < oldLen && this.equals(oldTokens[oldPos + 1], newTokens[newPos + 1], options)) {
            newPos++;
            oldPos++;
            commonCount++;
            if (options.oneChangePerToken) {
                basePath.lastComponent = { count: 1, previousComponent: basePath.lastComponent, added: false, removed: false };
            }
        }
        if (commonCount && !options.oneChangePerToken) {
            basePath.lastComponent = { count: commonCount, previousComponent: basePath.lastComponent, added: false, removed: false };
        }
        basePath.oldPos = oldPos;
        return newPos;
    }
    equals(left, right, options) {
        if (options.comparator) {
            return options.comparator(left, right);
        }
        else {
            return left === right
                || (!!options.ignoreCase && left.toLowerCase() === right.toLowerCase());
        }
    }
    removeEmpty(array) {
        const ret = [];
        for (let i = 0; i < array.length; i++) {
            if (array[i]) {
                ret.push(array[i]);
            }
        }
        return ret;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    castInput(value, options) {
        return value;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    tokenize(value, options) {
        return Array.from(value);
    }
    join(chars) {
        // Assumes ValueT is string, which is the case for most subclasses.
        // When it's false, e.g. in diffArrays, this method needs to be overridden (e.g. with a no-op)
        // Yes, the casts are verbose and ugly, because this pattern - of having the base class SORT OF
        // assume tokens and values are strings, but not completely - is weird and janky.
        return chars.join('');
    }
    postProcess(changeObjects, 
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    options) {
        return changeObjects;
    }
    get useLongestToken() {
        return false;
    }
    buildValues(lastComponent, newTokens, oldTokens) {
        // First we convert our linked list of components in reverse order to an
        // array in the right order:
        const components = [];
        let nextComponent;
        while (lastComponent) {
            components.push(lastComponent);
            nextComponent = lastComponent.previousComponent;
            delete lastComponent.previousComponent;
            lastComponent = nextComponent;
        }
        components.reverse();
        const componentLen = components.length;
        let componentPos = 0, newPos = 0, oldPos = 0;
        for (; componentPos < componentLen; componentPos++) {
            const component = components[componentPos];
            if (!component.removed) {
                if (!component.added && this.useLongestToken) {
                    let value = newTokens.slice(newPos, newPos + component.count);
                    value = value.map(function (value, i) {
                        const oldValue = oldTokens[oldPos + i];
                        return oldValue.length > value.length ? oldValue : value;
                    });
                    component.value = this.join(value);
                }
                else {
                    component.value = this.join(newTokens.slice(newPos, newPos + component.count));
                }
                newPos += component.count;
                // Common case
                if (!component.added) {
                    oldPos += component.count;
                }
            }
            else {
                component.value = this.join(oldTokens.slice(oldPos, oldPos + component.count));
                oldPos += component.count;
            }
        }
        return components;
    }
}


/***/ })

};
