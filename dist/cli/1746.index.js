"use strict";
exports.id = 1746;
exports.ids = [1746];
exports.modules = {

/***/ 1021:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ outputFor),
/* harmony export */   d: () => (/* binding */ runCommand)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _process_lookup_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2250);
/* harmony import */ var _script_lint_hints_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4620);
/* harmony import */ var _script_syntax_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4478);
/* harmony import */ var _util_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9689);
/* harmony import */ var _exit_status_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4813);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5179);
/* harmony import */ var _normalize_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(1371);
// Feeds a case to the program that the `command` or the `reference` option names.









const PLACEHOLDER = '{}';
/** The option's words are those of a script. A program named by a relative path is found from the project. */
function runCommand(harness, { files, data, args = [], run }, role = 'command', fallback) {
    const { test, options, settings } = harness;
    const text = options[role] ?? fallback;
    if (!text)
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .TestError */ .xA('invalid-option', `this format needs the ${role} option: the program to give each case to`);
    const written = wordsOf(role, text);
    for (const hint of (0,_script_lint_hints_js__WEBPACK_IMPORTED_MODULE_2__/* .wordHints */ .BG)(test, written, { operands: written.slice(1), inScript: false }))
        harness.hint(`${role}: ${hint}`);
    const [program, ...words] = written.map((word) => (0,_script_syntax_words_js__WEBPACK_IMPORTED_MODULE_3__/* .expandWord */ .Vo)(word, test.env.get));
    if (!program)
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .TestError */ .xA('invalid-option', `the ${role} option names no program: ${text}`);
    const located = (0,_process_lookup_js__WEBPACK_IMPORTED_MODULE_1__/* .hasFolder */ .bU)(program) ? node_path__WEBPACK_IMPORTED_MODULE_0__.resolve(settings.root, program) : program;
    const spread = words.flatMap((word) => word.includes(PLACEHOLDER) ? files.map((file) => word.split(PLACEHOLDER).join((0,_util_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .asOperand */ .s)(file))) : word);
    const takesFile = words.some((word) => word.includes(PLACEHOLDER));
    const stdin = takesFile || !data ? undefined : { name: files[0] ?? 'input', data };
    return harness.run([located, ...spread, ...args], { stdin, ...run });
}
/** The normalised standard output of a command that must succeed on a copy of a file, by default the test's. */
async function outputFor(harness, role = 'command', { name, data } = { name: node_path__WEBPACK_IMPORTED_MODULE_0__.basename(harness.task.path), data: harness.source }) {
    harness.step(1);
    await harness.write(name, data);
    const ran = await runCommand(harness, { files: [name], data }, role);
    // What a program printed before it went wrong must be neither compared nor stored.
    if (ran.exit.code !== 0)
        throw (0,_exit_status_js__WEBPACK_IMPORTED_MODULE_6__/* .unexpectedExit */ .S)(ran, '', { role });
    return (0,_normalize_js__WEBPACK_IMPORTED_MODULE_8__/* .normalize */ .S)(harness, (0,_lines_js__WEBPACK_IMPORTED_MODULE_7__/* .withoutCr */ .G7)(ran.stdout));
}
function wordsOf(role, text) {
    try {
        return (0,_script_syntax_words_js__WEBPACK_IMPORTED_MODULE_3__/* .splitWords */ .yM)(text);
    }
    catch (error) {
        throw error instanceof _util_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .TestError */ .xA ? error.placeAt(`the ${role} option`) : error;
    }
}


/***/ }),

/***/ 4657:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c1: () => (/* binding */ groupsOf),
/* harmony export */   sK: () => (/* binding */ matchDiagnostics),
/* harmony export */   tl: () => (/* binding */ readDiagnostics)
/* harmony export */ });
/* harmony import */ var _match_pattern_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1454);
/* harmony import */ var _match_rewrite_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1574);
/* harmony import */ var _util_bytes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5834);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4478);
/* harmony import */ var _util_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9689);
/* harmony import */ var _normalize_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1371);
// Reads a compiler's diagnostics from its output with the `diagnostics` pattern.






const TEXTS = ['file', 'code', 'level', 'message'];
const NUMBERS = ['line', 'column', 'end', 'start', 'stop'];
const GROUPS = [...TEXTS, ...NUMBERS];
const HINT = `the groups are ${GROUPS.join(', ')}`;
/** The names of the pattern's groups. Throws for one that would silently be lost. */
function groupsOf(pattern) {
    const names = new Set();
    for (const [, name] of pattern.matchAll(/\\.|\(\?P?<(\w+)>/gs)) {
        if (name === undefined)
            continue;
        if (names.has(name))
            throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .TestError */ .xA('invalid-option', `the diagnostics pattern has two groups named ${name}`);
        if (!GROUPS.includes(name)) {
            throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .TestError */ .xA('invalid-option', `the diagnostics pattern has an unknown group, ${name}`, {
                hints: [HINT],
            });
        }
        names.add(name);
    }
    return names;
}
/** One for each match. A group that matched no text is absent. */
async function matchDiagnostics({ test }, pattern, output) {
    if (groupsOf(pattern).size === 0)
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .TestError */ .xA('invalid-option', 'the diagnostics pattern has no named group', { hints: [HINT] });
    const cut = (0,_match_rewrite_js__WEBPACK_IMPORTED_MODULE_1__/* .cutter */ .sO)(output, test);
    return (await (0,_match_pattern_js__WEBPACK_IMPORTED_MODULE_0__/* .locateMatches */ .G_)(pattern, output, 'all', test.signal)).map(({ groups }) => {
        const textOf = (name) => {
            const [from = 0, to = 0] = groups.get(name) ?? [];
            return to > from ? (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .toText */ .fE)(cut([from, to])) : undefined;
        };
        const diagnostic = {};
        for (const name of TEXTS)
            diagnostic[name] = textOf(name);
        for (const name of NUMBERS)
            diagnostic[name] = toNumber(name, textOf(name));
        return diagnostic;
    });
}
/** Those of the normalised stdout and then stderr, with each file relative to the directory in which it ran. */
async function readDiagnostics(harness, pattern, ran) {
    const read = async (stream) => matchDiagnostics(harness, pattern, await (0,_normalize_js__WEBPACK_IMPORTED_MODULE_5__/* .normalize */ .S)(harness, stream));
    const diagnostics = [...(await read(ran.stdout)), ...(await read(ran.stderr))];
    return diagnostics.map((one) => ({ ...one, file: one.file && relativeName(harness, one.file) }));
}
function toNumber(name, text) {
    if (text === undefined)
        return undefined;
    if (/^-?\d+$/.test(text))
        return Number(text);
    throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .TestError */ .xA('invalid-option', `the diagnostics pattern's group ${name} matched "${text}", which is not a number`);
}
function relativeName({ test }, file) {
    const absolute = test.resolve(file.replace(/^\$WORK/, () => test.workDir));
    return (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .relativePath */ .iZ)(test.dir, absolute);
}


/***/ }),

/***/ 4813:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ unexpectedExit)
/* harmony export */ });
/* harmony import */ var _runtime_exit_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8131);
/* harmony import */ var _runtime_output_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5362);
/* harmony import */ var _runtime_program_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3454);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4478);
// Explains an exit status that a test did not expect.




/** Says how the command ended. `rest` and `hints` are about its status, so a death by a signal has neither. */
function unexpectedExit(ran, rest = '', { role = 'command', hints = [] } = {}) {
    const { exit } = ran;
    const cause = (0,_runtime_exit_js__WEBPACK_IMPORTED_MODULE_0__/* .shellError */ .d)(exit);
    return _util_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .TestError */ .xA.from({
        ...(0,_runtime_program_js__WEBPACK_IMPORTED_MODULE_2__/* .exitDetails */ .vx)(exit),
        message: `the ${role} ${(0,_runtime_program_js__WEBPACK_IMPORTED_MODULE_2__/* .describeExit */ .KE)(exit)}${exit.signal ? '' : rest}`,
        // The cause is most often on stderr, so that comes first.
        evidence: (0,_runtime_output_js__WEBPACK_IMPORTED_MODULE_1__/* .outputBoxes */ .Xt)(ran).reverse(),
        hints: exit.signal
            ? []
            : [...(cause ? [`a shell gives that status for a program that ${cause}`] : []), ...hints],
    });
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

/***/ 1746:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  whiley: () => (/* binding */ whiley)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/runtime/exit.js
var exit = __webpack_require__(8131);
// EXTERNAL MODULE: ./build/util/errors.js
var errors = __webpack_require__(4478);
// EXTERNAL MODULE: ./build/util/files.js
var files = __webpack_require__(9118);
// EXTERNAL MODULE: ./build/util/text.js
var util_text = __webpack_require__(3506);
// EXTERNAL MODULE: ./build/formats/kit/command.js
var command = __webpack_require__(1021);
// EXTERNAL MODULE: ./build/formats/kit/compiler-output.js
var compiler_output = __webpack_require__(4657);
// EXTERNAL MODULE: ./build/formats/kit/exit-status.js
var exit_status = __webpack_require__(4813);
// EXTERNAL MODULE: ./build/formats/kit/harness.js + 1 modules
var harness = __webpack_require__(1598);
// EXTERNAL MODULE: ./build/formats/kit/lines.js
var kit_lines = __webpack_require__(5179);
// EXTERNAL MODULE: ./build/formats/whiley/parse.js
var parse = __webpack_require__(4731);
;// CONCATENATED MODULE: ./build/formats/whiley/markers.js
// Turns diagnostics into Whiley's markers, and pairs them with those that a frame expects.



const NEEDED = 'file, code, and either start or both line and column';
/** A pattern that could yield no marker would let every frame without markers pass. */
function vetPattern(pattern) {
    if (!pattern)
        throw new errors/* TestError */.xA('invalid-option', `this format needs the diagnostics option: a pattern with the groups ${NEEDED}`);
    const groups = (0,compiler_output/* groupsOf */.c1)(pattern);
    const has = (...names) => names.every((name) => groups.has(name));
    if (has('file', 'code', 'start') || has('file', 'code', 'line', 'column'))
        return pattern;
    throw new errors/* TestError */.xA('invalid-option', `the diagnostics pattern needs the groups ${NEEDED}`);
}
function toMarker(diagnostic, frame) {
    const { code = '', level = '', message } = diagnostic;
    const [, letter, digits] = /^([A-Za-z]*)(\d+)$/.exec(code) ?? [];
    if (!digits)
        throw new errors/* TestError */.xA('invalid-option', `a diagnostic has the code "${code}", which is not like 400 or E400`);
    const place = placeOf(diagnostic, frame);
    const kind = /^w/i.test(level || (letter ?? '')) ? 'W' : 'E';
    return { text: `${kind}${digits} ${(0,parse/* formatPlace */.d)(place)}`, code: Number(digits), place, message };
}
/** Each marker answers one diagnostic, in any order. */
function pair(expected, reported) {
    const keyOf = ({ code, place }) => `${code} ${(0,parse/* formatPlace */.d)(place)}`;
    const waiting = new Map();
    for (const marker of expected)
        waiting.set(keyOf(marker), [...(waiting.get(keyOf(marker)) ?? []), marker]);
    const extra = reported.filter((one) => !waiting.get(keyOf(one))?.shift());
    return { missing: [...waiting.values()].flat(), extra };
}
function placeOf({ file, line, column, end, start, stop }, frame) {
    if (file && line !== undefined && column !== undefined)
        return { file, row: line, from: column, to: end ?? column };
    if (!file || start === undefined)
        throw new errors/* TestError */.xA('invalid-option', `a diagnostic lacks one of ${NEEDED}`);
    const lines = frame.files.get(file);
    if (!lines)
        throw new errors/* TestError */.xA('invalid-option', `a diagnostic has an offset in ${file}, which is not a file of the frame`);
    return { file, ...locate(lines, start, stop ?? start) };
}
/** As in Whiley's harness, a newline is column -1 of the next line, and past the last line is `1,0:1`. */
function locate(lines, start, stop) {
    let offset = 0;
    for (const [index, { text }] of lines.entries()) {
        if (start < offset + text.length)
            return { row: index + 1, from: start - offset, to: stop - offset };
        offset += text.length + 1;
    }
    return { row: 1, from: 0, to: 1 };
}

;// CONCATENATED MODULE: ./build/formats/whiley/index.js
// Whiley's test files: each frame's files are compiled, and the diagnostics must be the frame's markers.












/** Lower codes are the compiler's, and the others come of running the program. */
const FIRST_RUNTIME_CODE = 700;
const whiley = (0,harness/* harnessed */.ij)(async (harness) => {
    const { test } = harness;
    const pattern = vetPattern(harness.options.diagnostics);
    const { config, frames } = readFrames(harness);
    for (const [key, { value }] of config)
        test.env.set(`CONFIG_${key.toUpperCase().replace(/\W/g, '_')}`, value);
    const start = test.dir;
    for (const [index, frame] of frames.entries()) {
        test.log.phase(`frame ${index + 1}`);
        harness.step(frame.line);
        const ran = await compile(harness, frame, external_node_path_.join(start, `frame-${index + 1}`));
        const reported = (await (0,compiler_output/* readDiagnostics */.tl)(harness, pattern, ran)).map((one) => toMarker(one, frame));
        const judged = await judge(harness, frame, ran, reported);
        const isIgnored = applyIgnores(harness, config, judged, index === frames.length - 1);
        if (judged.mismatches.length === 0)
            continue;
        const change = isIgnored ? 'the file has an ignore key' : judged.change;
        const isAccepted = harness.acceptOrFail(judged.mismatches, change);
        if (isAccepted || test.settings.continue)
            continue;
        if (index < frames.length - 1)
            test.updates.rest = 'unknown';
        return;
    }
}, readFrames);
function readFrames(harness) {
    const file = (0,parse/* parseWhileyFile */.A)(harness);
    if (file.frames.every(({ files }) => files.size === 0))
        throw new errors/* TestError */.xA('nothing-to-run', 'no frame has a file to compile');
    return file;
}
/** A folder for each frame keeps deleted files, and what the compiler wrote, from the next. */
async function compile(harness, frame, folder) {
    (0,files/* withCause */.wD)('cannot make the directory of the frame', () => (0,files/* makeFolders */.wZ)(folder));
    harness.test.chdir(folder);
    const bytesOf = (lines = []) => (0,kit_lines/* joinLines */.cT)(lines.map(({ text }) => text));
    for (const [name, lines] of frame.files)
        await harness.write(name, bytesOf(lines));
    const [first] = frame.files.values();
    return (0,command/* runCommand */.d)(harness, { files: [...frame.files.keys()], data: bytesOf(first) });
}
async function judge(harness, frame, ran, reported) {
    const { least = 0, most = Infinity } = harness.options.codes ?? {};
    const isChecked = ({ code }) => code >= least && code <= most;
    const unchecked = frame.markers.filter((marker) => !isChecked(marker)).length;
    if (unchecked > 0)
        harness.test.log.note(`${(0,util_text/* plural */.LS)(unchecked, 'marker')} outside codes, and not checked`);
    const all = pair(frame.markers, reported);
    const [missing, extra] = [all.missing.filter(isChecked), all.extra.filter(isChecked)];
    // A compiler that crashed, or whose output the pattern misses, has not shown that there is no error.
    const isExplained = reported.length > all.extra.length || extra.length > 0;
    const hasCrashed = Boolean(ran.exit.signal ?? (0,exit/* shellError */.d)(ran.exit));
    if (hasCrashed || (ran.exit.code !== 0 && !isExplained)) {
        const kind = reported.length > 0 ? 'that is within codes' : 'that the pattern matches';
        const why = (0,exit_status/* unexpectedExit */.S)(ran, hasCrashed ? '' : `, with no diagnostic ${kind}`).diagnostic;
        const line = missing[0]?.line ?? frame.line;
        return { mismatches: [{ line, why }], reported, change: 'no marker can expect such an end' };
    }
    const mismatches = [
        ...missing.map(({ line, code, text }) => ({
            line,
            code,
            why: { code: 'mismatch', message: `not reported: ${text}` },
        })),
        ...extra.map(({ code, text, place, message }) => ({
            // The source line that it is about, if this frame wrote it.
            line: Math.max(frame.line, frame.files.get(place.file)?.[place.row - 1]?.line ?? 0),
            code,
            why: {
                code: 'mismatch',
                message: `reported, but not expected: ${text}${message ? `: ${message}` : ''}`,
            },
        })),
    ];
    if (!mismatches[0])
        return { mismatches, reported, change: [] };
    const old = frame.markers.map(({ text }) => text);
    const fresh = [...frame.markers.filter((one) => !missing.includes(one)), ...extra].map(({ text }) => text);
    Object.assign(mismatches[0].why, await harness.difference(old, fresh, 'markers', 'diagnostics'));
    const lines = frame.hasRule ? fresh : ['---', ...fresh];
    const fits = extra.every(({ place }) => !/\s/.test(place.file) && place.row >= 0);
    const edit = { line: frame.end - old.length, count: old.length, lines };
    return { mismatches, reported, change: fits ? [edit] : 'no marker can name that place' };
}
/** An `ignore` key expects its stage to fail. Skips or fails the test, or else says whether it has such a key. */
function applyIgnores(harness, config, { mismatches, reported }, isLast) {
    const isStatic = ({ code = -1 }) => code >= 0 && code < FIRST_RUNTIME_CODE;
    const executes = (harness.options.codes?.most ?? Infinity) >= FIRST_RUNTIME_CODE &&
        !mismatches.some(isStatic) &&
        !reported.some(isStatic);
    const stages = [
        {
            key: 'whiley.compile.ignore',
            ran: true,
            failed: mismatches.some((one) => one.code === undefined || isStatic(one)),
        },
        { key: 'whiley.execute.ignore', ran: executes, failed: mismatches.length > 0 },
    ];
    for (const { key, ran, failed } of stages) {
        const entry = config.get(key);
        if (entry?.value !== 'true' || !ran)
            continue;
        if (failed)
            harness.test.skip(`${key}: ${mismatches[0]?.why.message ?? ''}`);
        if (isLast)
            harness.fail(entry.line, {
                code: 'unexpected-success',
                message: `${key} expects a mismatch, but there is none`,
            });
    }
    return stages.some(({ key }) => config.get(key)?.value === 'true');
}


/***/ }),

/***/ 4731:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ parseWhileyFile),
/* harmony export */   d: () => (/* binding */ formatPlace)
/* harmony export */ });
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3506);
/* harmony import */ var _kit_lines_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5179);
// Reads a Whiley test file into its configuration and its frames, each with the files as they then stand.


function parseWhileyFile(harness) {
    const lines = harness.lines.map((text, at) => ({ line: at + 1, text }));
    const { before, groups } = splitAt(lines, /^===/);
    const config = new Map();
    for (const entry of before.filter(({ text }) => (0,_kit_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .hasText */ .I3)(text))) {
        const [, key, bare, quoted] = /^([^=\s]+)\s*=\s*(?:(-?\d+|true|false)|"(.*)")$/.exec(entry.text.trim()) ?? [];
        if (!key)
            throw harness.syntaxError(entry.line, 'expected === or key=value, where the value is an integer, true, false or "text"');
        config.set(key, { ...entry, value: bare ?? quoted ?? '' });
    }
    // A last line of === only closes the frame before it.
    if (groups.at(-1)?.body.length === 0)
        groups.pop();
    const files = new Map();
    const frames = groups.map(({ head, body }) => {
        const rule = body.findIndex(({ text }) => text.startsWith('---'));
        const { before: stray, groups: actions } = splitAt(rule < 0 ? body : body.slice(0, rule), /^(?:>>>|<<<)/);
        if (stray[0])
            throw harness.syntaxError(stray[0].line, 'expected >>>, <<< or --- at the start of a frame');
        for (const action of actions)
            apply(harness, files, action);
        const markers = rule < 0 ? [] : body.slice(rule + 1).map((line) => parseMarker(harness, line));
        return { ...head, files: new Map(files), markers, hasRule: rule >= 0, end: head.line + body.length + 1 };
    });
    return { config, frames };
}
function formatPlace({ file, row, from, to }) {
    return `${file} ${row},${from}${to === from ? '' : `:${to}`}`;
}
function splitAt(lines, opener) {
    const before = [];
    const groups = [];
    for (const line of lines) {
        if (opener.test(line.text))
            groups.push({ head: line, body: [] });
        else
            (groups.at(-1)?.body ?? before).push(line);
    }
    return { before, groups };
}
function apply(harness, files, { head, body }) {
    const [, kind, name, first, last = first] = /^(>>>|<<<) (\S+)(?: (\d+)(?::(\d+))?)?$/.exec(head.text.trimEnd()) ?? [];
    if (!name || (kind === '<<<' && first))
        throw harness.syntaxError(head.line, 'expected >>> FILE, >>> FILE M:N or <<< FILE');
    if (name.split(/[/\\]/).some((part) => ['', '.', '..'].includes(part)))
        throw harness.syntaxError(head.line, `${name} is not a plain relative path`);
    if (kind === '>>>' && !first) {
        files.set(name, body);
        return;
    }
    const old = files.get(name);
    if (!old)
        throw harness.syntaxError(head.line, `there is no file ${name} to ${first ? 'patch' : 'delete'}`);
    if (!first) {
        const stray = body.find(({ text }) => (0,_kit_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .hasText */ .I3)(text));
        if (stray)
            throw harness.syntaxError(stray.line, 'a deletion takes no text');
        files.delete(name);
        return;
    }
    // Whiley's harness takes lines that are to be deleted past the end from the end, and its tests rely on that.
    const overshoot = body.length === 0 ? Math.max(0, Number(last) - old.length - 1) : 0;
    const [from, to] = [Number(first) - overshoot, Number(last) - overshoot];
    if (from < 1 || to < from || to > old.length + 1)
        throw harness.syntaxError(head.line, `the range ${first}:${last ?? ''} does not fit ${name}, which has ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(old.length, 'line')}`);
    files.set(name, [...old.slice(0, from - 1), ...body, ...old.slice(to - 1)]);
}
function parseMarker(harness, line) {
    const [, code, file, row, from, to = from] = /^[A-Za-z](\d+) (\S+) (\d+),(-?\d+)(?::(-?\d+))?$/.exec(line.text.trimEnd()) ?? [];
    if (!file)
        throw harness.syntaxError(line.line, 'expected a marker, such as E400 main.whiley 2,12:15');
    return {
        ...line,
        code: Number(code),
        place: { file, row: Number(row), from: Number(from), to: Number(to) },
    };
}


/***/ })

};
;