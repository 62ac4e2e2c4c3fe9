export const id = 1735;
export const ids = [1735];
export const modules = {

/***/ 5185:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ align),
/* harmony export */   k: () => (/* binding */ matchingPrefix)
/* harmony export */ });
/* harmony import */ var _util_event_loop_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5892);
/* harmony import */ var _line_list_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1325);


/** With more pairs than this to try, lines are paired by position alone. */
const MAX_PAIRS = 250_000;
/** How many lines match, from the first on. */
function matchingPrefix(expected, actual, signal) {
    const length = Math.min(expected.length, actual.length);
    return (0,_line_list_js__WEBPACK_IMPORTED_MODULE_1__/* .eachIndex */ .c3)(0, length, signal, (at) => expected.at(at)?.matches(actual.at(at) ?? ''));
}
/** Visits every line of both sides, in order, with as many pairs as there can be. */
async function align(expected, actual, signal, visit) {
    const head = await matchingPrefix(expected, actual, signal);
    const tail = await (0,_line_list_js__WEBPACK_IMPORTED_MODULE_1__/* .eachIndex */ .c3)(0, Math.min(expected.length, actual.length) - head, signal, (back) => expected.at(expected.length - 1 - back)?.matches(actual.at(actual.length - 1 - back) ?? ''));
    const [left, right] = [expected.length - head - tail, actual.length - head - tail];
    const middle = (list, length) => Array.from({ length }, (_, at) => list.at(head + at));
    const rows = left * right > 0 && left * right <= MAX_PAIRS
        ? await longest(middle(expected, left), middle(actual, right), signal)
        : undefined;
    // Each pair is tried again in order, which also leaves the captures with the values of their own lines.
    const check = (e, a) => {
        const wanted = e === undefined ? undefined : expected.at(e);
        const report = (isRow) => {
            visit(wanted, isRow ? a : undefined);
            if (!isRow)
                visit(undefined, a);
        };
        const isRow = !wanted || a === undefined || wanted.matches(actual.at(a) ?? '');
        if (isRow instanceof Promise)
            return isRow.then(report);
        report(isRow);
        return undefined;
    };
    await (0,_line_list_js__WEBPACK_IMPORTED_MODULE_1__/* .eachIndex */ .c3)(0, head, signal, (at) => check(at, at));
    await (0,_line_list_js__WEBPACK_IMPORTED_MODULE_1__/* .eachIndex */ .c3)(0, rows?.length ?? Math.max(left, right), signal, (at) => {
        const { e = left, a = right } = rows?.[at] ?? { e: at, a: at };
        return check(e < left ? head + e : undefined, a < right ? head + a : undefined);
    });
    await (0,_line_list_js__WEBPACK_IMPORTED_MODULE_1__/* .eachIndex */ .c3)(0, tail, signal, (at) => check(head + left + at, head + right + at));
}
/** The longest common subsequence. The diff package cannot wait for a pattern that runs on a worker. */
async function longest(expected, actual, signal) {
    const width = actual.length + 1;
    const pairs = new Uint32Array((expected.length + 1) * width);
    const fits = new Set();
    const best = (e, a) => pairs[e * width + a] ?? 0;
    for (const [e, wanted] of [...expected.entries()].reverse()) {
        for (let a = actual.length - 1; a >= 0; a--) {
            const cell = e * width + a;
            if (await wanted.matches(actual[a] ?? ''))
                fits.add(cell);
            pairs[cell] = fits.has(cell) ? best(e + 1, a + 1) + 1 : Math.max(best(e + 1, a), best(e, a + 1));
            await (0,_util_event_loop_js__WEBPACK_IMPORTED_MODULE_0__/* .yieldIfDue */ .H)();
            signal.throwIfAborted();
        }
    }
    const rows = [];
    for (let e = 0, a = 0; e < expected.length || a < actual.length;) {
        if (fits.has(e * width + a))
            rows.push({ e: e++, a: a++ });
        else if (e < expected.length && best(e + 1, a) === best(e, a))
            rows.push({ e: e++ });
        else
            rows.push({ a: a++ });
    }
    return rows;
}


/***/ }),

/***/ 1598:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  ij: () => (/* binding */ harnessed),
  WK: () => (/* binding */ nothingToRun)
});

// UNUSED EXPORTS: Harness

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/match/explain.js + 1 modules
var explain = __webpack_require__(6811);
// EXTERNAL MODULE: ./build/runtime/program.js + 1 modules
var program = __webpack_require__(3454);
// EXTERNAL MODULE: ./build/txtar/encoding.js
var encoding = __webpack_require__(4311);
// EXTERNAL MODULE: ./build/util/bytes.js
var bytes = __webpack_require__(5834);
// EXTERNAL MODULE: ./build/util/errors.js
var errors = __webpack_require__(4478);
// EXTERNAL MODULE: ./build/util/files.js
var files = __webpack_require__(9118);
// EXTERNAL MODULE: ./build/util/line-index.js
var line_index = __webpack_require__(3742);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: ./build/results/log.js
var results_log = __webpack_require__(99);
// EXTERNAL MODULE: ./build/results/redact.js + 3 modules
var redact = __webpack_require__(470);
// EXTERNAL MODULE: ./build/runtime/context.js + 2 modules
var context = __webpack_require__(7164);
// EXTERNAL MODULE: ./build/runtime/updates.js + 1 modules
var updates = __webpack_require__(9501);
;// CONCATENATED MODULE: ./build/formats/kit/findings.js
// Lets `txtest check` use the parsers of a run, which report to a test's context.








/** The failures and warnings of `read`, in a context that has had no set-up. It must start no program. */
async function findingsOf(task, read) {
    const workDir = (0,files/* withCause */.wD)('cannot make a temporary directory', () => external_node_fs_.mkdtempSync(external_node_path_.join(external_node_os_.tmpdir(), 'txtest-check-')));
    try {
        const redactor = new redact/* Redactor */.p([]);
        const log = new results_log/* Log */.t({ redactor, verbose: false, strict: false });
        const companions = new Map();
        const { signal } = new AbortController();
        const test = new context/* TestContext */.s({
            name: task.path,
            file: task.path,
            workDir,
            env: [],
            log,
            updates: new updates/* ProposedUpdates */.x({
                source: task.source,
                accept: false,
                isRequested: false,
                maxBytes: 0,
                companions,
                redactor,
                workDir,
                checkout: workDir,
            }),
            signal,
            interrupt: signal,
            lock: () => Promise.resolve(),
            settings: { tempFolder: 'tmp', noInput: 'null-device', programs: [], continue: false },
            redactor,
        });
        await test.guard(async () => {
            await read(test);
        });
        const { failures, warnings } = log.finish(false);
        return [
            ...failures.map((failure) => ({ ...failure, level: 'error' })),
            ...warnings.map((warning) => ({ ...warning, level: 'warning' })),
        ].sort((a, b) => a.line - b.line);
    }
    finally {
        external_node_fs_.rmSync(workDir, { recursive: true, force: true });
    }
}

// EXTERNAL MODULE: ./build/formats/kit/lines.js
var lines = __webpack_require__(5179);
// EXTERNAL MODULE: ./build/formats/kit/setup.js + 6 modules
var setup = __webpack_require__(5039);
;// CONCATENATED MODULE: ./build/formats/kit/harness.js
// What the formats other than txtar share: running programs, reporting failures, and proposing new text.











/**
 * A format whose test is `body`. A test in which no program ran fails, unless it was skipped. `read` is for
 * `txtest check`: it fails, warns and throws as `body` does, but runs nothing.
 */
function harnessed(body, read) {
    return {
        run: (test, task, settings) => (0,setup/* withSetup */._h)(test, settings, [], async () => {
            const harness = new Harness(test, task, settings);
            await body(harness);
            if (!harness.hasRun && !test.log.hasFailure)
                throw nothingToRun();
        }),
        check: read && ((task, settings) => findingsOf(task, (test) => read(new Harness(test, task, settings)))),
    };
}
function nothingToRun() {
    return new errors/* TestError */.xA('nothing-to-run', 'the file has nothing to run');
}
/** Whatever `body` throws fails the line of the last `step`, and ends the test. */
class Harness {
    test;
    task;
    settings;
    source;
    options;
    #index;
    #hints = new Set();
    #lines;
    #hasRun = false;
    constructor(test, task, settings) {
        this.test = test;
        this.task = task;
        this.settings = settings;
        this.source = task.source;
        this.options = settings.options;
        this.#index = (0,line_index/* lineIndexOf */.c)(task.source);
        test.log.hintOnFirstFailure(() => this.#hints);
        test.updates.soundness.noteExpected(task.source);
    }
    /** Costly for a file that contains much expected output, which `textLines` reads cheaply. */
    get lines() {
        return (this.#lines ??= (0,lines/* linesOf */.Dx)((0,bytes/* toText */.fE)(this.source)));
    }
    get hasRun() {
        return this.#hasRun;
    }
    /** For a likely mistake in the options. It is legal, so only the first failure mentions it. */
    hint(text) {
        this.#hints.add(text);
    }
    /** Moves on to a line of the file, and starts its entry in the log. Line 1 may stand for the whole file. */
    step(line, source = this.#index.text(line).trim()) {
        this.test.moveTo(line, source || (line === 1 ? external_node_path_.basename(this.task.path) : ''));
    }
    /** To be thrown for a line that is not understood. */
    syntaxError(line, message, ...hints) {
        return this.errorAt(line, 'syntax', message, ...hints);
    }
    errorAt(line, code, message, ...hints) {
        this.step(line);
        return new errors/* TestError */.xA(code, message, { hints });
    }
    /** Puts what `read` throws on that line. */
    reading(line, read) {
        try {
            return read();
        }
        catch (error) {
            this.step(line);
            throw error;
        }
    }
    /** Runs a program, with its output in the log. How it exits is for the format to judge, but it must start. */
    async run(argv, settings) {
        const { stopped, stdout, stderr, exit } = await this.runCatching(argv, settings);
        if (stopped)
            throw stopped.error;
        return { exit: exit, stdout, stderr };
    }
    /** For a shell that runs many commands: what it printed shows which of them an error belongs to. */
    async runCatching(argv, { stdin, killAtOnce, readable } = {}) {
        const { test } = this;
        let result;
        try {
            const job = await (0,program/* startProgram */.Xd)(test, [...argv], { stdin });
            this.#hasRun = true;
            const stop = () => {
                if (killAtOnce)
                    job.signal('SIGKILL');
                job.stop();
            };
            result = await test.waitFor({ ...job, stop });
            test.showOutput(readable ? { ...result, stderr: readable(result.stderr) } : result);
            test.checkJob(result);
            // No prefix accepts a failure here: the format judges it.
            test.updates.soundness.noteRead(result.stderr);
            if (job.failedToStart)
                throw errors/* TestError */.xA.from(await result.check.explain());
            return result;
        }
        catch (error) {
            return { stdout: bytes/* EMPTY */.wg, stderr: bytes/* EMPTY */.wg, ...result, stopped: { error } };
        }
    }
    /** Records a failure, and goes on. */
    fail(line, why) {
        if (line !== this.test.line)
            this.step(line);
        this.test.fail(errors/* TestError */.xA.from(why));
    }
    /**
     * Returns whether `update` accepted the correction. If not, the mismatches fail. `output` is what it was made from,
     * and `old` all that the check expects, if that is more than the correction replaces.
     */
    acceptOrFail(mismatches, correction, more = {}) {
        const complete = this.test.updates.propose(typeof correction === 'string'
            ? correction
            : { ...this.#proposal(correction), ...more, pathAdvice: 'write a pattern' });
        if (!complete)
            return true;
        for (const { line, why } of mismatches)
            this.fail(line, complete(why));
        return false;
    }
    /** The diff of two texts, or of two lists of lines, with a hint if the eye would miss the difference. */
    async difference(expectedText, actualText, expectedName, actualName, cutLines = 0) {
        const [expected, actual] = [bytesOf(expectedText), bytesOf(actualText)];
        const sides = { expected: { name: expectedName }, actual: { name: actualName } };
        return {
            code: 'mismatch',
            evidence: [await (0,explain/* diffEvidence */.pt)(sides, expected, actual, cutLines)],
            hints: (0,explain/* comparisonHints */.kg)(expected, actual),
        };
    }
    /** The absolute path of a file below the work directory, whose folder is made. */
    place(name) {
        const file = this.test.resolve(name);
        if (!file.startsWith(this.test.workDir + external_node_path_.sep))
            throw new errors/* TestError */.xA('file-error', `the file ${name} is outside $WORK`);
        (0,files/* withCause */.wD)(`cannot make the directory for ${name}`, () => (0,files/* makeFolders */.wZ)(external_node_path_.dirname(file)));
        return file;
    }
    /** Writes a file below the work directory, and resolves to its path. */
    async write(name, data) {
        const file = this.place(name);
        await (0,files/* writeFile */._h)(file, name, data);
        return file;
    }
    /** Where commands can read the test: in its place, among its neighbours, or else in a copy. */
    async testFile() {
        const { path: file } = this.task;
        const name = external_node_path_.basename(file);
        const onDisk = (0,files/* statFile */.T1)(file)?.isFile() ? await (0,files/* readFile */.TA)(file, name) : undefined;
        if (onDisk && (0,encoding/* decodeIfText */.r)(onDisk).clean.equals(this.source))
            return file;
        return this.write(name.replace(/[<>]/g, ''), this.source);
    }
    #proposal(correction) {
        if (!Array.isArray(correction)) {
            const old = this.test.updates.read.get(correction.file) ?? bytes/* EMPTY */.wg;
            return { text: correction.content ?? bytes/* EMPTY */.wg, old, change: () => correction };
        }
        const edits = correction.map(({ line, count, lines }) => ({
            start: this.#index.start(line),
            end: this.#index.start(line + count),
            text: bytesOf(lines),
        }));
        return {
            text: joined(edits.map(({ text }) => text)),
            old: joined(edits.map(({ start, end }) => this.source.subarray(start, end))),
            change: () => ({ edits }),
        };
    }
}
/** One large text is not copied. */
function joined(all) {
    const texts = all.filter(({ length }) => length > 0);
    return (texts.length === 1 && texts[0]) || Buffer.concat(texts);
}
function bytesOf(text) {
    return Array.isArray(text) ? (0,lines/* joinLines */.cT)(text) : text;
}


/***/ }),

/***/ 1325:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E$: () => (/* binding */ LineWriter),
/* harmony export */   Fy: () => (/* binding */ textLines),
/* harmony export */   Ie: () => (/* binding */ textBetween),
/* harmony export */   XA: () => (/* binding */ lineList),
/* harmony export */   c3: () => (/* binding */ eachIndex),
/* harmony export */   jE: () => (/* binding */ outputLines),
/* harmony export */   su: () => (/* binding */ concatLists)
/* harmony export */ });
/* harmony import */ var _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5834);
/* harmony import */ var _util_event_loop_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5892);
// Lines that are read or written one at a time, since millions of strings would cost many times their text.


function lineList(length, make) {
    return { length, at: (index) => (index < length ? make(index) : undefined) };
}
function concatLists(first, ...others) {
    return others.reduce((head, tail) => lineList(head.length + tail.length, (at) => at < head.length ? head.at(at) : tail.at(at - head.length)), first);
}
/** The lines of a text, without their newlines. */
function textLines(bytes) {
    return listOf(bytes, new _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .LineIndex */ .rr(bytes), (start, end) => textBetween(bytes, start, bytes[end - 1] === _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__.LF ? end - 1 : end));
}
/** The lines of output, which end at LF, CRLF or CR. `read` gets the offsets of one, with its line ending. */
function outputLines(bytes, read) {
    return listOf(bytes, new _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .LineIndex */ .rr(bytes, bytes.includes(_util_bytes_js__WEBPACK_IMPORTED_MODULE_0__.CR) ? endAtCrOrLf : undefined), read);
}
function textBetween(bytes, start, end) {
    // A native call costs more than a few ASCII characters do.
    let text = '';
    for (let at = start; at < end; at++) {
        const byte = bytes[at] ?? 0;
        if (byte > 0x7f || end - start > 12)
            return (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .toText */ .fE)(bytes.subarray(start, end));
        text += String.fromCharCode(byte);
    }
    return text;
}
function listOf(bytes, index, read) {
    // A line is often asked for several times in a row, and it may be huge.
    let [lastAt, last] = [-1, ''];
    return lineList(bytes.length && index.count(), (at) => {
        if (at !== lastAt)
            last = read(index.start(at + 1), index.start(at + 2));
        lastAt = at;
        return last;
    });
}
function endAtCrOrLf(bytes, offset) {
    for (let at = offset; at < bytes.length; at++) {
        if (bytes[at] === _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__.LF || (bytes[at] === _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__.CR && bytes[at + 1] !== _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__.LF))
            return at + 1;
    }
    return bytes.length;
}
/** Collects lines as bytes, up to a limit. */
class LineWriter {
    limit;
    #bytes = Buffer.allocUnsafe(1024);
    #size = 0;
    constructor(limit) {
        this.limit = limit;
    }
    get size() {
        return this.#size;
    }
    get bytes() {
        return this.#bytes.subarray(0, this.#size);
    }
    /** False if the line was cut at the limit. */
    add(line, indent = '') {
        return this.#write(indent) && this.#write(line) && this.#write('\n');
    }
    #write(whole) {
        const room = this.limit - this.#size;
        const text = whole.slice(0, room);
        // Room that is never written takes no memory, so large steps are cheaper than many copies.
        const needed = this.#size + 3 * text.length;
        if (needed > this.#bytes.length) {
            const larger = Buffer.allocUnsafe(Math.max(needed + 3, Math.min(32 * needed, this.limit + 1024)));
            this.#bytes.copy(larger, 0, 0, this.#size);
            this.#bytes = larger;
        }
        if (text.length === 1 && text < '\x80')
            this.#bytes[this.#size++] = text.charCodeAt(0);
        else if (!text.isWellFormed())
            this.#size += (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .toBytes */ .ZJ)(text).copy(this.#bytes, this.#size);
        else if (text !== '')
            this.#size += this.#bytes.write(text, this.#size);
        this.#size = Math.min(this.#size, this.limit);
        return whole.length <= room;
    }
}
/** Calls `visit` with each index from `from` up to `to`, or until it gives false. Returns where it stopped. */
async function eachIndex(from, to, signal, visit) {
    for (let index = from; index < to; index++) {
        const result = visit(index);
        if ((result instanceof Promise ? await result : result) === false)
            return index;
        // Other tests, time-outs and signals get their turn. A look at the clock costs more than a plain line does.
        if (result instanceof Promise || index % 256 === 255) {
            await (0,_util_event_loop_js__WEBPACK_IMPORTED_MODULE_1__/* .yieldIfDue */ .H)();
            signal.throwIfAborted();
        }
    }
    return to;
}


/***/ }),

/***/ 5179:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dw: () => (/* binding */ trimStart),
/* harmony export */   Dx: () => (/* binding */ linesOf),
/* harmony export */   G7: () => (/* binding */ withoutCr),
/* harmony export */   I3: () => (/* binding */ hasText),
/* harmony export */   cT: () => (/* binding */ joinLines),
/* harmony export */   s8: () => (/* binding */ trimEnd),
/* harmony export */   yK: () => (/* binding */ addNewline)
/* harmony export */ });
/* harmony import */ var _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5834);
// Text as lines.

/** A final newline ends the last line, and starts no other. */
function linesOf(text) {
    return text === '' ? [] : text.replace(/\n$/, '').split('\n');
}
function joinLines(lines) {
    return (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .toBytes */ .ZJ)(lines.length === 0 ? '' : `${lines.join('\n')}\n`);
}
function hasText(text) {
    return (typeof text === 'string' ? text.trim() : trimEnd(text)).length > 0;
}
/** White space is decoded this many bytes at a time, so that trimming never reads the whole of a large text. */
const TRIM_STEP = 1024;
/** As the method of strings. */
function trimStart(bytes) {
    for (let start = 0;;) {
        const text = bytes.toString('utf8', start, start + TRIM_STEP);
        const space = Buffer.byteLength(text.slice(0, text.length - text.trimStart().length));
        if (space === 0)
            return bytes.subarray(start);
        start += space;
    }
}
function trimEnd(bytes) {
    for (let end = bytes.length;;) {
        const text = bytes.toString('utf8', Math.max(0, end - TRIM_STEP), end);
        const space = Buffer.byteLength(text.slice(text.trimEnd().length));
        if (space === 0)
            return bytes.subarray(0, end);
        end -= space;
    }
}
function addNewline(bytes) {
    return Buffer.concat([bytes, Buffer.of(_util_bytes_js__WEBPACK_IMPORTED_MODULE_0__.LF)]);
}
/** Expected files lose their CRs when they are read, so output must too. */
function withoutCr(bytes) {
    return (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .replaceBytes */ .kS)(bytes, '\r\n', '\n');
}


/***/ }),

/***/ 1371:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ applyRules),
/* harmony export */   S: () => (/* binding */ normalize)
/* harmony export */ });
/* harmony import */ var _match_normalize_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6585);
// The `normalize` rules, for a format's harness.

/** Writes the work directory as `$WORK`, and then applies the rules. */
function normalize({ test, options }, output, rules = options.normalize) {
    return (0,_match_normalize_js__WEBPACK_IMPORTED_MODULE_0__/* .normalizeOutput */ .Z)(output, rules, test);
}
function applyRules({ test, options }, output) {
    return (0,_match_normalize_js__WEBPACK_IMPORTED_MODULE_0__/* .applyRulesTo */ .B)(output, options.normalize, test);
}


/***/ }),

/***/ 4176:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ checkReply)
/* harmony export */ });
/* harmony import */ var _match_keep_wildcards_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5995);
/* harmony import */ var _util_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9118);
/* harmony import */ var _align_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5185);
/* harmony import */ var _line_list_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1325);
/* harmony import */ var _normalize_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1371);
// What cram and ATR share: comparing a command's output with the lines under it, and rewriting those lines.





/** Output is kept for the diff up to this far beyond the expected text, which is more than a diff reads. */
const DIFF_MARGIN = 1024 * 1024;
/** Whether the reply is as expected, or was accepted. If not, a failure has been recorded. */
async function checkReply(harness, exchange, reply) {
    const { test } = harness;
    const { expected } = exchange;
    // The work directory keeps its name: these files match it as an absolute path, and pass it on.
    const streams = await Promise.all(reply.streams.map((stream) => (0,_normalize_js__WEBPACK_IMPORTED_MODULE_4__/* .applyRules */ .I)(harness, stream)));
    const actual = reply.render(streams);
    const index = await (0,_align_js__WEBPACK_IMPORTED_MODULE_2__/* .matchingPrefix */ .k)(expected, actual, test.signal);
    if (index === expected.length && index === actual.length)
        return true;
    // Before it is rendered, because an escaped secret would not be recognised.
    const redacted = streams.map((stream) => test.redact(stream));
    const shown = redacted.every((stream, at) => stream === streams[at]) ? actual : reply.render(redacted);
    const written = new _line_list_js__WEBPACK_IMPORTED_MODULE_3__/* .LineWriter */ .E$(harness.source.length + 1);
    await (0,_line_list_js__WEBPACK_IMPORTED_MODULE_3__/* .eachIndex */ .c3)(0, expected.length, test.signal, (at) => written.add(expected.at(at)?.text ?? ''));
    const fitted = new _line_list_js__WEBPACK_IMPORTED_MODULE_3__/* .LineWriter */ .E$(written.size + DIFF_MARGIN);
    let cutLines = 0;
    const rewrite = new Rewrite(exchange, reply);
    await (0,_align_js__WEBPACK_IMPORTED_MODULE_2__/* .align */ .M)(expected, shown, test.signal, (wanted, at) => {
        // A pattern that matched stands on both sides, so that the diff shows only what is wrong.
        if (at !== undefined && (cutLines > 0 || !fitted.add(wanted?.text ?? shown.at(at) ?? '')))
            cutLines++;
        if (rewrite.refusal)
            return;
        if (wanted)
            rewrite.pass(wanted, at !== undefined);
        else
            rewrite.insert(shown.at(at ?? 0) ?? '');
    });
    if (reply.expectsComplaint)
        streams.forEach((stream) => test.updates.soundness.noteMeant(stream));
    const name = `under line ${exchange.lastLine}`;
    const { evidence, hints = [] } = await harness.difference(written.bytes, fitted.bytes, name, 'output', cutLines);
    const unmet = expected.at(index);
    const plain = !unmet
        ? 'the command printed more than is expected'
        : index < actual.length
            ? 'the output differs from this line'
            : 'the output ended before this line';
    const why = {
        code: unmet?.error?.code ?? 'mismatch',
        endLine: unmet ? undefined : exchange.lastLine,
        ifSecret: unmet?.error?.ifSecret,
        message: unmet?.error?.message ?? reply.explain(actual, index) ?? plain,
        evidence,
        hints: [...(unmet?.error?.hints ?? []), ...hints],
    };
    return harness.acceptOrFail([{ line: unmet?.line ?? exchange.line, why }], rewrite.refusal ?? rewrite.edits(), { output: streams, old: written.bytes });
}
/** The edits to one command's expected lines. Lines that match, and comments among them, stay as they are. */
class Rewrite {
    reply;
    /** Why there can be no edits. */
    refusal;
    #text = new _line_list_js__WEBPACK_IMPORTED_MODULE_3__/* .LineWriter */ .E$(_util_files_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_FILE */ .SG);
    /** Each has the text from its `start` to that of the next. */
    #edits = [];
    #wildcards = new _match_keep_wildcards_js__WEBPACK_IMPORTED_MODULE_0__/* .WildcardKeeper */ .$();
    #anchor;
    constructor({ lastLine }, reply) {
        this.reply = reply;
        this.#anchor = lastLine;
        this.refusal = reply.refusal;
    }
    /** Moves past an expected line, and removes it unless it is met. */
    pass({ line, captures, error, pattern }, isMet) {
        this.#anchor = line;
        if (isMet) {
            this.#wildcards.clear();
            return;
        }
        this.#wildcards.add(pattern?.());
        if (captures || error)
            this.refusal = `it would remove the ${captures ? 'capture' : 'pattern'} on line ${line}`;
        this.#editAt(line).count++;
    }
    insert(actual) {
        const plain = this.reply.spell(actual);
        // A line that the format must escape would not be read as the pattern.
        const kept = plain?.endsWith(actual) && !/^\[\d+\]$/.test(actual) ? this.#wildcards.respell(actual) : undefined;
        const text = kept === undefined ? plain : plain?.slice(0, plain.length - actual.length).concat(kept);
        this.#editAt(this.#anchor + 1);
        if (text === undefined)
            this.refusal = "a line would be read as the format's own syntax";
        else if (!this.#text.add(text, this.reply.indent))
            this.refusal = 'the file would be larger than txtest reads';
    }
    edits() {
        const { bytes } = this.#text;
        return this.#edits.map(({ line, count, start }, at) => ({
            line,
            count,
            lines: bytes.subarray(start, this.#edits[at + 1]?.start),
        }));
    }
    /** Edits that touch become one. */
    #editAt(line) {
        let edit = this.#edits.at(-1);
        if (!edit || edit.line + edit.count !== line)
            this.#edits.push((edit = { line, count: 0, start: this.#text.size }));
        return edit;
    }
}


/***/ }),

/***/ 5995:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ WildcardKeeper)
/* harmony export */ });
// Rewrites an expected line for new output without losing its wildcards, which stand for what differs in every run.
const WORDS = /\p{L}+|\p{N}+|\s+|[^]/gu;
const IS_WORD = /[\p{L}\p{N}]/u;
/** These keep the work for one line of output small, however much has changed. */
const [MAX_LINE, MAX_WAITING, MAX_TRIES] = [1000, 20, 200];
/**
 * Any number of new words is rather written out than an old one lost, which would let a wildcard swallow them. A word
 * is rather replaced than dropped.
 */
const COST = { insert: 1, replace: 2 * MAX_LINE, remove: 3 * MAX_LINE };
/** A time, a version, an id or a path has one of these. */
const VARIES = /[\p{N}/\\]/u;
/** It is given a run of expected lines that no longer match, and the lines of output that take their place. */
class WildcardKeeper {
    #waiting = [];
    #tries = 0;
    clear() {
        if (this.#waiting.length > 0)
            this.#waiting = [];
    }
    add(pattern) {
        if (!pattern || pattern.text.length > MAX_LINE || this.#waiting.length === MAX_WAITING)
            return;
        const tokens = tokensOf(pattern);
        if (tokens.some(({ plain }) => !plain))
            this.#waiting.push({ pattern, tokens });
        this.#tries = 0;
    }
    /** This gives the expected line for `line`, if that is one of the waiting lines with a few words changed. */
    respell(line) {
        if (this.#waiting.length === 0 || line.length > MAX_LINE || this.#tries++ >= MAX_TRIES)
            return undefined;
        const words = line.match(WORDS) ?? [];
        const [best] = this.#waiting
            .flatMap(({ pattern, tokens }, at) => {
            const fitted = fit(tokens, words, pattern);
            return fitted ? { ...fitted, at } : [];
        })
            .sort((a, b) => a.cost - b.cost);
        if (best)
            this.#waiting.splice(0, best.at + 1);
        return best?.text;
    }
}
function tokensOf({ text, syntax }) {
    const tokens = [];
    const addPlain = (plain) => {
        for (const word of plain.match(WORDS) ?? [])
            tokens.push({ written: word, plain: word });
    };
    let at = 0;
    for (const { 0: written, 1: plain, index } of text.matchAll(syntax)) {
        addPlain(text.slice(at, index));
        const last = tokens.at(-1);
        if (plain === undefined && last && last.plain === undefined)
            last.written += written;
        else
            tokens.push({ written, plain });
        at = index + written.length;
    }
    addPlain(text.slice(at));
    return tokens;
}
/** The fewest edits to the plain tokens, with each wildcard taking any words. Undefined for a different line altogether. */
function fit(tokens, words, pattern) {
    const width = words.length + 1;
    const costs = new Uint32Array((tokens.length + 1) * width);
    const cost = (t, w) => costs[t * width + w] ?? 0;
    /** The ways on from a place, the preferred first: how many tokens and words each takes, and its price. */
    const moves = (t, w) => {
        const [token, word] = [tokens[t], words[w]];
        if (!token)
            return word === undefined ? [] : [[0, 1, COST.insert]];
        if (token.plain === undefined)
            return word === undefined
                ? [[1, 0, 0]]
                : [
                    [0, 1, 0],
                    [1, 0, 0],
                ];
        if (token.plain === '')
            return [[1, 0, 0]];
        if (word === undefined)
            return [[1, 0, COST.remove]];
        const isAlike = IS_WORD.test(token.plain) === IS_WORD.test(word);
        const replace = token.plain === word ? 0 : isAlike ? COST.replace : COST.remove + COST.insert;
        return [
            [1, 1, replace],
            [0, 1, COST.insert],
            [1, 0, COST.remove],
        ];
    };
    for (let t = tokens.length; t >= 0; t--)
        for (let w = words.length - (t === tokens.length ? 1 : 0); w >= 0; w--)
            costs[t * width + w] = Math.min(...moves(t, w).map(([dt, dw, price]) => price + cost(t + dt, w + dw)));
    let [text, swallowed, kept] = ['', '', 0];
    for (let [t, w] = [0, 0]; t < tokens.length || w < words.length;) {
        const [dt = 1, dw = 1] = moves(t, w).find(([a, b, price]) => price + cost(t + a, w + b) === cost(t, w)) ?? [];
        const [token, word = ''] = [tokens[t], words[w]];
        if (token && !token.plain) {
            if (dt)
                text += token.written;
            swallowed += dt ? ' ' : word;
        }
        else if (dt && dw && token?.plain === word) {
            text += token.written;
            if (IS_WORD.test(word))
                kept++;
        }
        else if (dw) {
            const quoted = pattern.quote(word);
            if (quoted === undefined)
                return undefined;
            text += quoted;
        }
        [t, w] = [t + dt, w + dw];
    }
    const wordCount = tokens.filter(({ plain = '' }) => IS_WORD.test(plain)).length;
    const total = cost(0, 0);
    // With no word in common, only what the wildcards take can show that it is the same line, and not a new message.
    const isSameLine = kept > 0 ? 2 * kept >= wordCount : total <= COST.replace && seemsToVary(swallowed);
    // With no edit at all, it is the wildcard itself that does not match.
    return isSameLine && total > 0 ? { text: text + (pattern.suffix ?? ''), cost: total } : undefined;
}
function seemsToVary(text) {
    const pieces = text.trim().split(/\s+/);
    return 2 * pieces.filter((piece) => VARIES.test(piece)).length >= pieces.length;
}


/***/ })

};
