export const id = 7038;
export const ids = [7038,2041];
export const modules = {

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

/***/ 6628:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CO: () => (/* binding */ MISTYPED),
/* harmony export */   J8: () => (/* binding */ warnOfMistyped),
/* harmony export */   SQ: () => (/* binding */ scan),
/* harmony export */   Zq: () => (/* binding */ noRunLine),
/* harmony export */   cV: () => (/* binding */ warnOfUnstarted),
/* harmony export */   yj: () => (/* binding */ skipAsExpected)
/* harmony export */ });
/* harmony import */ var _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5834);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4478);
// What the two lits share: directives on the lines of a source file, and the ways in which those test nothing.


/** In a comment, with a space or a semicolon where the colon belongs. */
const MISTYPED = /^\s*[/#;*%!-]+\s*(RUN|CHECK(?:-[A-Z]+)?)(?:[ \t]+:|;)/;
/** bash's words. An undefined `%name` is a job to it. */
const NEVER_STARTED = /^(?:bash|.*\.script): (?:eval: )?(?:line \d+: )?([^:\n]+: (?:command not found|no job control|No such file or directory|Permission denied))$/m;
/** The first directive of each line. `marker` matches one's start, and its group is the keyword. */
function scan(lines, marker) {
    return lines.flatMap((text, index) => {
        const found = marker.exec(text);
        if (!found?.[1])
            return [];
        const rest = text.slice(found.index + found[0].length);
        return { line: index + 1, keyword: found[1], text: rest, source: text.trim() };
    });
}
function noRunLine() {
    return new _util_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .TestError */ .xA('nothing-to-run', 'the file has no RUN line');
}
/** lit and FileCheck take these for prose. */
function warnOfMistyped({ test }, lines) {
    for (const { line, keyword } of scan(lines, MISTYPED))
        test.warn({
            code: 'never-runs',
            message: `this line is ignored, because no colon comes directly after ${keyword}`,
        }, line);
}
/** For a RUN line whose failure `!`, a pipe, a later command or XFAIL may have hidden. */
function warnOfUnstarted({ test }, line, stderr, unknown = '%name') {
    const [, complaint] = NEVER_STARTED.exec((0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .toText */ .fE)(stderr)) ?? [];
    if (!complaint)
        return;
    const cause = complaint === 'fg: no job control' ? `no substitution replaced its ${unknown}` : complaint;
    test.warn({ code: 'cannot-start', message: `a program on this line never started: ${cause}` }, line);
}
/** Nothing was shown to work, so it is no pass. */
function skipAsExpected(harness, line, what) {
    const reason = `expected failure: line ${line} ${what}`;
    harness.test.markXfailed(reason);
    return harness.test.skip(reason);
}


/***/ }),

/***/ 6428:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ placeRecorder),
/* harmony export */   c: () => (/* binding */ followSession)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var _runtime_live_output_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9927);
/* harmony import */ var _util_bytes_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5834);
/* harmony import */ var _util_files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9118);
/* harmony import */ var _util_shell_quote_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9054);
// Lets a person follow a shell that runs many commands: which one is running, and where each of them started.







/** The shell sets these for each program. */
const OF_THE_SHELL = new Set(['_', 'SHLVL']);
/** Call this after the log's checkpoint, and before the shell starts. `divide` parts its output by command. */
function followSession(harness, commands, divide) {
    const { live } = harness.test.log;
    if (!live)
        return;
    (0,_runtime_live_output_js__WEBPACK_IMPORTED_MODULE_3__/* .liveOutputOf */ .b)(live).expect({
        commands: commands.map(({ line, lastLine = line, shell }) => ({
            line,
            shell,
            sources: harness.lines.slice(line - 1, lastLine).map((text) => text.trim()),
        })),
        divide,
    });
}
/**
 * The returned function gives shell text, to follow a command such as `echo`, that notes the directory and variables
 * with which the command of that index starts. The text is empty unless a shell is to be opened at a failure.
 */
function placeRecorder({ test, task }, commands) {
    if (!task.noteSession)
        return () => '';
    // It is not in the work directory, where the test would see it and a bundle would store the variables.
    const folder = (0,_util_files_js__WEBPACK_IMPORTED_MODULE_5__/* .withCause */ .wD)('cannot make a temporary directory', () => node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync(node_path__WEBPACK_IMPORTED_MODULE_2__.join(node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir(), 'txtest-session-')));
    const fileOf = (index) => node_path__WEBPACK_IMPORTED_MODULE_2__.join(folder, String(index));
    test.defer(() => {
        task.noteSession?.((failedLine) => {
            const file = fileOf(commands.findLastIndex(({ line }) => line <= failedLine));
            const [dir = '', ...entries] = node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(file) ? (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_4__/* .toText */ .fE)(node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync(file)).split('\0') : [];
            const env = entries.flatMap((entry) => {
                const [, name, value = ''] = /^([^=]+)=(.*)$/s.exec(entry) ?? [];
                return name === undefined || OF_THE_SHELL.has(name) ? [] : [[name, value]];
            });
            return env.length > 0 ? { dir: dir || test.dir, env } : undefined;
        });
        node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync(folder, { recursive: true, force: true });
    });
    // Its standard error hides it from `set -x`, and `|| :` from `set -e`.
    return (index) => `; { { command printf '%s\\0' "\${PWD-}"; command -p env -0; } >${(0,_util_shell_quote_js__WEBPACK_IMPORTED_MODULE_6__/* .singleQuote */ .nI)(fileOf(index))} || :; } 2>/dev/null`;
}


/***/ }),

/***/ 7038:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  llvmLit: () => (/* binding */ llvmLit)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/runtime/program.js + 1 modules
var program = __webpack_require__(3454);
// EXTERNAL MODULE: ./build/util/bytes.js
var bytes = __webpack_require__(5834);
// EXTERNAL MODULE: ./build/util/diagnostic.js
var diagnostic = __webpack_require__(2958);
// EXTERNAL MODULE: ./build/util/errors.js
var errors = __webpack_require__(4478);
// EXTERNAL MODULE: ./build/util/paths.js
var paths = __webpack_require__(9689);
// EXTERNAL MODULE: ./build/formats/kit/exit-status.js
var exit_status = __webpack_require__(4813);
// EXTERNAL MODULE: ./build/formats/kit/harness.js + 1 modules
var harness = __webpack_require__(1598);
// EXTERNAL MODULE: ./build/formats/kit/lit-directives.js
var lit_directives = __webpack_require__(6628);
// EXTERNAL MODULE: ./build/match/regexp.js
var regexp = __webpack_require__(2041);
// EXTERNAL MODULE: ./build/util/expand.js
var expand = __webpack_require__(7681);
;// CONCATENATED MODULE: ./build/formats/llvm-lit/conditions.js
// Evaluates LLVM lit's expressions over features.



const TOKEN = /&&|\|\||(?:[-+=.\w]|\{\{.+?\}\})+|\S/g;
const NAME = /^(?:[-+=.\w]|\{\{)/;
/** Throws if any part is malformed, whether or not the value depends on it. */
function isTrue(expression, features) {
    const tokens = expression.match(TOKEN) ?? [];
    let at = 0;
    const accept = (token) => tokens[at] === token && ++at > 0;
    const malformed = (why) => new errors/* TestError */.xA('syntax', `invalid condition \`${expression.trim()}\`: ${why}`);
    const wanted = (what) => malformed(`expected ${what}, found ${tokens[at] ?? 'the end'}`);
    function either() {
        let value = both();
        while (accept('||'))
            value = both() || value;
        return value;
    }
    function both() {
        let value = operand();
        while (accept('&&'))
            value = operand() && value;
        return value;
    }
    function operand() {
        if (accept('!'))
            return !operand();
        if (accept('(')) {
            const value = either();
            if (!accept(')'))
                throw wanted(')');
            return value;
        }
        const name = tokens[at] ?? '';
        if (!NAME.test(name))
            throw wanted('a feature');
        at++;
        try {
            return isAmong(name, ['true', ...features]);
        }
        catch (error) {
            throw error instanceof SyntaxError ? malformed(error.message) : error;
        }
    }
    const value = either();
    if (at < tokens.length)
        throw wanted('&& or ||');
    return value;
}
function isAmong(name, features) {
    if (!name.includes('{{'))
        return features.includes(name);
    const pieces = name
        .split(/\{\{(.+?)\}\}/)
        .map((piece, at) => (at % 2 ? `(?:${piece})` : (0,expand/* quotePattern */.z)(piece)));
    const pattern = (0,regexp.compile)(pieces.join(''));
    return features.some((feature) => pattern.matches(feature));
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./build/runtime/output.js
var output = __webpack_require__(5362);
// EXTERNAL MODULE: ./build/util/cancel.js
var cancel = __webpack_require__(4431);
// EXTERNAL MODULE: ./build/util/text.js
var util_text = __webpack_require__(3506);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: ./build/process/lookup.js
var lookup = __webpack_require__(2250);
// EXTERNAL MODULE: ./build/util/files.js
var files = __webpack_require__(9118);
// EXTERNAL MODULE: ./build/util/variables.js
var variables = __webpack_require__(9332);
;// CONCATENATED MODULE: ./build/formats/llvm-lit/probe.js
// The Python that asks lit about a project's configuration, and the shape of its answer.
const ANSWER_MARK = 'txtest-answer:';
/** Beside the probe. It lists pairs of a folder and the file that makes it part of a suite. */
const QUESTION_FILE = 'question.json';
/**
 * lit loads this as the configuration of an empty suite. So any launcher will do, and the project's configuration
 * gets that launcher's Python, parameters and map from source folders to site configurations.
 */
const PROBE = String.raw `
import glob, json, os, re, signal, sys, traceback
import lit.discovery

# lit would take an interrupt for an error in one configuration, and go on to the next.
signal.signal(signal.SIGINT, signal.SIG_DFL)
answer = os.fdopen(os.dup(1), "w")
os.dup2(2, 1)

errors, lists, suites, local_configs, failed = [], {}, {}, {}, {}

def record(kind, message):
    if kind in ("error", "fatal"):
        errors.append(str(message))

lit_config._write_message = record

def describe(folder):
    suite, parts = lit.discovery.getTestSuite(folder, lit_config, suites)
    below = os.path.relpath(os.path.realpath(folder), os.path.realpath(suite.source_root)).split(os.sep)
    if below[0] != os.pardir:
        parts = tuple(part for part in below if part != os.curdir)
    own = lit.discovery.getLocalConfig(suite, parts, lit_config, local_configs)
    above = [lit.discovery.getLocalConfig(suite, parts[:at], lit_config, local_configs) for at in range(len(parts))]
    if errors:
        sys.exit(2)
    pairs = list(getattr(own.test_format, "extra_substitutions", [])) + list(own.substitutions)
    pairs = tuple(
        (str(getattr(a, "pattern", a)), str(b.replace("\\", "\\\\") if os.name == "nt" else b)) for a, b in pairs
    )
    return {
        "features": [str(name) for name in own.available_features],
        "substitutions": lists.setdefault(pairs, len(lists)),
        "environment": {str(name): str(value) for name, value in own.environment.items()},
        "unsupported": bool(own.unsupported),
        "limitToFeatures": [str(name) for name in own.limit_to_features],
        "pipefail": bool(own.pipefail),
        "recursionLimit": getattr(own, "recursiveExpansionLimit", None),
        "suffixes": sorted(str(suffix) for suffix in own.suffixes or []),
        "excludes": [str(name) for name in own.excludes or []],
        "excludedFolder": next((part for part, config in zip(parts, above) if part in (config.excludes or [])), None),
        "preamble": [str(line) for line in getattr(own.test_format, "preamble_commands", [])],
    }

def expects_site(file):
    with open(file, errors="replace") as source:
        names_one = re.search(r"site[._ ]c(on)?f", source.read(), re.I)
    return bool(names_one or glob.glob(os.path.join(glob.escape(os.path.dirname(file)), "lit.site.cfg*.in")))

def explain(stop, file):
    # lit turns an exception into an exit.
    error = stop
    while isinstance(error, SystemExit) and error.__context__:
        error = error.__context__
    frames = [
        frame for frame in traceback.extract_tb(error.__traceback__)
        if frame.filename != __file__ and not frame.filename.startswith(os.path.dirname(lit.__file__) + os.sep)
    ]
    place = "%s:%d" % (frames[-1].filename, frames[-1].lineno) if frames else file
    if isinstance(error, SystemExit):
        what = errors[0] if errors else "it exited: %s" % (error.code,)
    elif isinstance(error, SyntaxError):
        place, what = "%s:%s" % (error.filename, error.lineno), "%s: %s" % (type(error).__name__, error.msg)
    else:
        what = "%s: %s" % (type(error).__name__, error)
    lacks = isinstance(error, (AttributeError, LookupError, ImportError, OSError, TypeError, SystemExit))
    return {
        "cause": "%s: %s" % (place, what.strip().split("\n")[0]),
        "trace": "".join(traceback.format_list(frames)) + what + "\n",
        "lacksInput": lacks or (not isinstance(error, SyntaxError) and expects_site(file)),
    }

def ask(folder, file):
    if file in failed:
        return failed[file]
    del errors[:]
    try:
        lit.discovery.getTestSuite(folder, lit_config, suites)
        if errors:
            sys.exit(2)
    except BaseException as stop:
        return failed.setdefault(file, explain(stop, file))
    known = set(local_configs)
    try:
        return describe(folder)
    except BaseException as stop:
        # One that only reported an error is in lit's cache, and must report it for the next folder too.
        for key in set(local_configs) - known:
            del local_configs[key]
        return explain(stop, file)

with open(os.path.join(os.path.dirname(__file__), "${QUESTION_FILE}"), encoding="utf-8") as question:
    folders = [ask(folder, file) for folder, file in json.load(question)]
answer.write("\n${ANSWER_MARK}%s\n" % json.dumps({"folders": folders, "substitutions": list(lists)}))
answer.flush()
# Without the handlers that would remove what the configuration has made for its tests.
os._exit(0)
`;
/** Undefined unless the output has a whole answer. A configuration can change anything in the process that wrote it. */
function parseAnswer(stdout, count) {
    const line = stdout.split('\n').findLast((each) => each.startsWith(ANSWER_MARK));
    try {
        const answer = JSON.parse(line?.slice(ANSWER_MARK.length) ?? '');
        const isWhole = (folder) => 'cause' in folder || Array.isArray(answer.substitutions[folder.substitutions]);
        return answer.folders.length === count && answer.folders.every(isWhole) ? answer : undefined;
    }
    catch {
        return undefined;
    }
}

;// CONCATENATED MODULE: ./build/formats/llvm-lit/ask-lit.js
// Finds the installed lit, and runs it once to learn the configuration of many folders.










/** A build's own `llvm-lit` comes first, because it knows where the site configuration is. */
const LAUNCHERS = ['llvm-lit', 'lit', 'lit.py'];
/** Debian's packages put no lit on PATH, but have one near their FileCheck. The newest comes first. */
const FILECHECKS = ['FileCheck', ...Array.from({ length: 34 }, (_, at) => `FileCheck-${40 - at}`)];
/**
 * `test` is one of lit's own, with the variables that tests get and no others. So a configuration that passes on all
 * of `os.environ` passes on nothing of the host's. Throws if lit gives no answer.
 */
async function askLit(test, root, question) {
    const lit = findLit(test);
    if (!lit)
        throw new errors/* TestError */.xA('cannot-start', 'lit is not on PATH; install it (pip install lit), or name its folder in bin');
    const { env, workDir } = test;
    await (0,files/* writeFile */._h)(external_node_path_.join(workDir, 'lit.cfg.py'), 'lit.cfg.py', (0,bytes/* toBytes */.ZJ)(PROBE));
    await (0,files/* writeFile */._h)(external_node_path_.join(workDir, QUESTION_FILE), QUESTION_FILE, (0,bytes/* toBytes */.ZJ)(JSON.stringify(question)));
    test.chdir(root);
    // What the configuration makes there must outlast this work directory.
    for (const [name, value] of env.entries())
        if (value === test.tempDir)
            env.set(name, external_node_os_.tmpdir());
    env.set('PYTHONDONTWRITEBYTECODE', '1');
    // Without the real HOME, Python would not find what `pip install --user` installed.
    const home = (0,variables/* hostVariable */.ht)('HOME');
    const userBase = (0,variables/* hostVariable */.ht)('PYTHONUSERBASE') ?? (home && external_node_path_.join(home, '.local'));
    if (userBase && !env.get('PYTHONUSERBASE'))
        env.set('PYTHONUSERBASE', userBase);
    const job = await (0,program/* startProgram */.Xd)(test, [lit, workDir]);
    const result = await test.waitFor(job);
    test.checkJob(result);
    if (!result.exit)
        throw errors/* TestError */.xA.from(await result.check.explain());
    const answer = parseAnswer((0,bytes/* toText */.fE)(result.stdout), question.length);
    if (answer)
        return { ...answer, given: env.entries(), workDir };
    const last = (0,bytes/* toText */.fE)(test.redact(result.stderr)).trim().split('\n').at(-1);
    throw new errors/* TestError */.xA('exit-status', `${lit} ${(0,program/* describeExit */.KE)(result.exit)} and gave no answer${last ? `: ${last}` : ''}`);
}
function findLit({ searchPath, dir }) {
    for (const name of LAUNCHERS) {
        const found = (0,lookup/* findProgram */.Kp)(name, searchPath, dir);
        if (found)
            return found;
    }
    for (const name of FILECHECKS) {
        const tool = (0,lookup/* findProgram */.Kp)(name, searchPath, dir);
        const near = tool && external_node_path_.resolve(external_node_fs_.realpathSync(tool), '../../build/utils/lit/lit.py');
        if (near && external_node_fs_.existsSync(near))
            return near;
    }
    return undefined;
}

;// CONCATENATED MODULE: ./build/formats/llvm-lit/environment.js
// Gives a test the variables that lit's configuration sets, below those of txtest's options and set-up.


/** `named` are those that the option `env` sets. */
function addEnvironment(test, environment, reply, named) {
    const given = new variables/* Variables */.ut(reply.given);
    const here = (text) => text.replaceAll(reply.workDir, test.workDir);
    for (const [name, value] of Object.entries(environment)) {
        const [before, now] = [given.get(name), test.env.get(name)];
        if (value === before)
            continue;
        const isOwn = named.includes(name) || (now !== undefined && now !== here(before ?? ''));
        if (name === 'PATH')
            test.env.set(name, mergePath(now ?? '', here(before ?? ''), here(value)));
        else if (!isOwn)
            test.env.set(name, here(value));
    }
}
/** Puts what the configuration added around the host's part of PATH, which stays whole so that it is not stored. */
function mergePath(now, given, configured) {
    const known = given.split(external_node_path_.delimiter).map((folder) => external_node_path_.normalize(folder));
    const place = (folder = '') => known.indexOf(external_node_path_.normalize(folder));
    const first = configured.split(external_node_path_.delimiter);
    const lastKnown = first.findLastIndex((folder) => place(folder) >= 0);
    const last = lastKnown < 0 ? [] : first.splice(lastKnown + 1);
    // Folders that are still in their order were only passed on.
    for (let limit = Infinity; first.length > 0; first.pop()) {
        const folder = external_node_path_.normalize(first.at(-1) ?? '');
        limit = known.findLastIndex((each, at) => at < limit && each === folder);
        if (limit < 0)
            break;
    }
    const host = (0,variables/* hostVariable */.ht)('PATH');
    const at = host && now.includes(host) ? now.lastIndexOf(host) : now.length;
    const own = now.slice(0, at).split(external_node_path_.delimiter);
    return [...own, ...first, now.slice(at), ...last].filter(Boolean).join(external_node_path_.delimiter);
}

;// CONCATENATED MODULE: ./build/formats/llvm-lit/python-regex.js
// Does what Python's `re.sub` does, for the substitutions of lit's configuration.
/** An escape, a class, or one of the constructs that JavaScript spells differently. */
const python_regex_TOKEN = /\\.|\[\^?\]?(?:\\.|[^\]\\])*\]|\(\?P<|\(\?P=(\w+)\)|\(\?#[^)]*\)|\{,(?=\d+\})/gs;
const SPELLINGS = { '\\A': '^', '\\Z': '$', '(?P<': '(?<', '{,': '{0,' };
const ESCAPE = /\\(?:g<(\w+)>|(0[0-7]{0,2}|[0-7]{3})|(\d\d?)|([abfnrtv\\]))/g;
const CONTROLS = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };
/** Throws a `SyntaxError` for a pattern that JavaScript has no equal of. */
function pythonSub(pattern, template) {
    const [prefix = '', flags = ''] = /^\(\?([aimsu]+)\)/.exec(pattern) ?? [];
    const source = pattern.slice(prefix.length).replace(python_regex_TOKEN, (token, name) => {
        if (name)
            return `\\k<${name}>`;
        if (token.startsWith('(?#'))
            return '';
        return SPELLINGS[token] ?? token.replace(/^(\[\^?)\]/, '$1\\]');
    });
    const regex = new RegExp(source, `g${flags.replace(/[au]/g, '')}`);
    const fill = (match) => template.replace(ESCAPE, (_, name, octal, number, letter = '') => {
        const group = name ?? number;
        if (group)
            return (/^\d+$/.test(group) ? match[Number(group)] : match.groups?.[group]) ?? '';
        return octal ? String.fromCharCode(parseInt(octal, 8)) : (CONTROLS[letter] ?? letter);
    });
    return (text) => {
        let [result, end] = ['', 0];
        for (const match of text.matchAll(regex)) {
            result += text.slice(end, match.index) + fill(match);
            end = match.index + match[0].length;
        }
        return result + text.slice(end);
    };
}

;// CONCATENATED MODULE: ./build/formats/llvm-lit/configuration.js
// What a project's lit.cfg.py and lit.local.cfg say about a test, and what becomes of it if they cannot be read.











/** In lit's order. */
const SUITE_FILES = ['lit.site.cfg.py', 'lit.site.cfg', 'lit.cfg.py', 'lit.cfg'];
const readers = new WeakMap();
/** Adds the configuration's variables to the test's. Undefined if there is none, or the test is to run without it. */
async function configure(harness) {
    const { test, task, settings, options } = harness;
    const reader = readers.get(settings.run) ?? new ConfigurationReader(settings);
    readers.set(settings.run, reader);
    const folder = external_node_path_.dirname(task.path);
    const file = reader.suiteFile(folder);
    if (!file)
        return undefined;
    const forget = test.log.checkpoint({ hasSteps: true });
    harness.step(1, `lit reads ${(0,paths/* relativePath */.iZ)(settings.root, file)}`);
    // With grace, since whatever stops this test is about to stop lit.
    const reading = await (0,cancel/* untilAborted */.Eu)(test.signal, () => reader.read(folder), true);
    test.signal.throwIfAborted();
    if ('answer' in reading) {
        forget();
        const { answer, substitutions, reply } = reading;
        const named = options.env.map(({ name }) => name);
        addEnvironment(test, answer.environment, reply, named);
        return { ...answer, substitutions };
    }
    const cause = reading.cause.replace(settings.root + external_node_path_.sep, '');
    // A suite may have been set up to run without lit, and must go on doing so.
    if (!reading.lacksInput && options.features.length + options.substitutions.length === 0)
        throw new errors/* TestError */.xA('invalid-option', `lit's configuration failed to load: ${cause}`, {
            evidence: [(0,output/* outputBox */.hG)('lit', (0,bytes/* toBytes */.ZJ)(reading.trace))],
        });
    forget();
    const notice = `lit's configuration was not read: ${cause}`;
    settings.run.warn(notice);
    harness.hint(notice);
    return undefined;
}
/** Serves all the tests of one suite and variant. */
class ConfigurationReader {
    settings;
    #suiteFiles = new Map();
    #readings = new Map();
    constructor(settings) {
        this.settings = settings;
    }
    /** The nearest file that makes a folder part of a suite of lit's. */
    suiteFile(folder) {
        if (!this.#suiteFiles.has(folder)) {
            const parent = external_node_path_.dirname(folder);
            const own = SUITE_FILES.map((name) => external_node_path_.join(folder, name)).find((file) => external_node_fs_.existsSync(file));
            this.#suiteFiles.set(folder, own ?? (parent === folder ? undefined : this.suiteFile(parent)));
        }
        return this.#suiteFiles.get(folder);
    }
    /** The first call asks for the folders of all selected tests. */
    read(folder) {
        const known = this.#readings.get(folder);
        if (known)
            return known;
        const folders = new Set([folder, ...this.settings.run.files().map((file) => external_node_path_.dirname(file))]);
        const question = [...folders].flatMap((each) => {
            const file = this.suiteFile(each);
            return file && !this.#readings.has(each) ? [[each, file]] : [];
        });
        const asked = this.#ask(question);
        for (const [at, [each]] of question.entries())
            this.#readings.set(each, asked.then((readingAt) => readingAt(at)));
        return this.read(folder);
    }
    async #ask(question) {
        const { run, root } = this.settings;
        const replies = [];
        const failure = await run
            .runSeparately(async ({ test }) => void replies.push(await askLit(test, root, question)))
            .catch((error) => ({ message: (0,util_text/* messageOf */.bD)(error) }));
        const [reply] = replies;
        if (!reply)
            return () => unread(failure?.message ?? 'lit gave no answer');
        const lists = reply.substitutions.map(compileAll);
        return (at) => {
            const answer = reply.folders[at] ?? unread('lit gave no answer');
            if ('cause' in answer)
                return answer;
            const substitutions = lists[answer.substitutions] ?? [];
            return 'cause' in substitutions ? substitutions : { answer, substitutions, reply };
        };
    }
}
/** For what is no mistake in the configuration. */
function unread(cause) {
    return { cause, trace: '', lacksInput: true };
}
function compileAll(pairs) {
    const list = [];
    for (const [name, value] of pairs) {
        try {
            list.push({ name, value, replace: pythonSub(name, value) });
        }
        catch {
            return unread(`txtest does not support the pattern of its substitution \`${name}\``);
        }
    }
    return list;
}

;// CONCATENATED MODULE: ./build/formats/llvm-lit/filecheck.js
// Finds FileCheck's errors in a failed command's stderr, and puts each on the line of its check.



const ERROR = /^(.{1,4096}?):(\d+):\d+: error: (.*)$/gm;
/** The program under test may write its own errors about the file in the same form. */
const OF_FILECHECK = /^(?:[\w{}-]+: (?:(?:expected|excluded) string|is (?:not )?on the )|found (?:non-)?empty check string|found '.*' without previous|invalid regex: |unsupported -NOT combo|misspelled directive)/;
const MAX_CHECKS = 20;
function reportChecks(harness, file, stderr) {
    const { test, lines } = harness;
    // Redacted before it is cut.
    const text = (0,bytes/* toText */.fE)(test.redact(stderr));
    const errors = [...text.matchAll(ERROR)];
    const reported = new Set();
    for (const [index, error] of errors.entries()) {
        const [, name = '', number, message = ''] = error;
        const line = Number(number);
        const source = lines[line - 1];
        if (source === undefined || reported.has(line) || external_node_path_.resolve(test.dir, name) !== file)
            continue;
        const isOfVariable = message.startsWith('undefined variable: ') && source.includes('[[');
        if (!isOfVariable && !OF_FILECHECK.test(message))
            continue;
        // The dump of the whole input is in the RUN line's failure.
        const [notes = ''] = text.slice(error.index, errors[index + 1]?.index).split('\nInput file: ', 1);
        harness.fail(line, { code: 'check-failed', message, evidence: [(0,output/* outputBox */.hG)('FileCheck', (0,bytes/* toBytes */.ZJ)(notes))] });
        if (reported.add(line).size === MAX_CHECKS)
            return;
    }
}

;// CONCATENATED MODULE: ./build/formats/llvm-lit/helpers.js
// Tells the files that lit's configuration does not take for tests, which a wide glob finds too.


/**
 * A file that is no test is skipped. One with a RUN line may be a test that lit overlooks, so it runs whatever its
 * suffix, and even in an excluded place if `paths` names that place.
 */
function skipHelper(harness, { suffixes, excludes, excludedFolder }) {
    const { test, task, source } = harness;
    const { base, ext, dir } = external_node_path_.parse(task.path);
    const hasCommands = source.includes('RUN:');
    const excluded = excludes.includes(base)
        ? task.path
        : (0,paths/* ancestors */.T1)(dir).find((folder) => external_node_path_.basename(folder) === excludedFolder);
    if (excluded && !(hasCommands && isNamed(harness, excluded)))
        test.skip(`lit's configuration has ${external_node_path_.basename(excluded)} among its excludes`);
    // A suite without suffixes has its tests named one by one.
    if (suffixes.length === 0 || suffixes.includes(ext))
        return;
    const reason = `lit's configuration takes only ${suffixes.join(', ')} files for tests`;
    if (!hasCommands)
        test.skip(reason);
    harness.hint(`${reason}; if this file is no test, exclude it with ! in paths`);
}
/** No search without paths finds a lit test, so one that runs without any was named in another way, as by a replay. */
function isNamed({ options }, place) {
    const named = [...(options.paths ?? []), ...(options.given?.('paths') ?? [])].filter((given) => !given.startsWith('!'));
    return named.length === 0 || named.some((given) => (0,paths/* ancestors */.T1)(external_node_path_.resolve(given)).includes(place));
}

;// CONCATENATED MODULE: ./build/formats/llvm-lit/parse.js
// Reads the directives of an LLVM lit test, and joins those that are continued.



const MARKER = /(RUN|DEFINE|REDEFINE|REQUIRES|UNSUPPORTED|XFAIL|ALLOW_RETRIES|END(?=\.))(?:(?<=END)\.|:)/;
function parseTest(harness) {
    const script = [];
    const conditions = [];
    let retries;
    const lines = linesBeforeEnd(harness);
    (0,lit_directives/* warnOfMistyped */.J8)(harness, lines);
    for (const directive of (0,lit_directives/* scan */.SQ)(lines, MARKER)) {
        const { keyword, text } = directive;
        harness.reading(directive.line, () => {
            if (keyword === 'ALLOW_RETRIES')
                retries = parseRetries(text, retries);
            else if (keyword === 'RUN' || keyword.endsWith('DEFINE'))
                addToScript(script, directive);
            else if (keyword !== 'END')
                addConditions(conditions, directive);
        });
    }
    if (!script.some(({ keyword }) => keyword === 'RUN'))
        throw (0,lit_directives/* noRunLine */.Zq)();
    for (const directive of [...script, ...conditions]) {
        const { keyword, text } = directive;
        harness.reading(directive.line, () => {
            if (isOpen(directive))
                throw new errors/* TestError */.xA('syntax', `${keyword} ends in \\, but no ${keyword} line continues it`);
            // A malformed one must not hide behind another that decides first.
            if (!/RUN|DEFINE/.test(keyword) && (keyword !== 'XFAIL' || text !== '*'))
                isTrue(text, []);
        });
    }
    return { script, conditions, retries: retries ?? 0 };
}
function linesBeforeEnd({ test, lines }) {
    const directives = (0,lit_directives/* scan */.SQ)(lines, MARKER);
    const end = directives.find(({ keyword, text }) => keyword === 'END' && text.trim() === '');
    if (!end)
        return lines;
    const lost = directives.find(({ line, keyword }) => line > end.line && keyword === 'RUN');
    // lit looks for no word boundary, so a sentence that ends in BACKEND. is one.
    if (lost && /\wEND\.$/.test(end.source))
        test.warn({ code: 'never-runs', message: `this line is not run, because line ${end.line} ends in END.` }, lost.line);
    return lines.slice(0, end.line - 1);
}
function isOpen({ text }) {
    return text.endsWith('\\');
}
function addToScript(script, directive) {
    const { keyword, line } = directive;
    const text = directive.text
        .trimEnd()
        .replace(/%\(line(?: *([+-]) *(\d+))?\)/g, (_, sign = '+', offset = '0') => String(line + Number(sign + offset)));
    const last = script.at(-1);
    if (last?.keyword !== keyword || !isOpen(last)) {
        script.push({ ...directive, text });
        return;
    }
    if (keyword !== 'RUN' && text === '')
        throw new errors/* TestError */.xA('syntax', `the continuation of ${keyword} is empty`);
    const start = last.text.slice(0, -1);
    last.text = keyword === 'RUN' ? start + text : `${start.trimEnd()} ${text.trimStart()}`;
    last.source = `${last.source.slice(0, -1).trimEnd()} ${directive.text.trim()}`;
}
function addConditions(conditions, directive) {
    for (const item of directive.text.split(',')) {
        const text = item.trim();
        if (text === '')
            continue;
        const last = conditions.findLast(({ keyword }) => keyword === directive.keyword);
        if (last && last.line < directive.line && isOpen(last))
            last.text = last.text.slice(0, -1) + text;
        else
            conditions.push({ ...directive, text });
    }
}
function parseRetries(text, earlier) {
    if (earlier !== undefined)
        throw new errors/* TestError */.xA('syntax', 'a test may have only one ALLOW_RETRIES');
    if (!/^\d+$/.test(text.trim()))
        throw new errors/* TestError */.xA('syntax', 'ALLOW_RETRIES needs a whole number');
    return Number(text);
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./build/util/deferred.js
var deferred = __webpack_require__(1874);
// EXTERNAL MODULE: ./build/util/shell-quote.js
var shell_quote = __webpack_require__(9054);
// EXTERNAL MODULE: ./build/formats/kit/session.js
var session = __webpack_require__(6428);
;// CONCATENATED MODULE: ./build/formats/llvm-lit/shell.js
// Runs LLVM lit's commands in one bash, and gives each its own status and streams in the log.









/** Copies of stdout and stderr, which take the marks even after a command such as `exec >log`. */
const [OUT, ERR] = [201, 202];
/** `configuration` is lit's, if it was read. */
async function runTogether(harness, commands, scriptFile, configuration) {
    const { test } = harness;
    const mark = (0,external_node_crypto_.randomUUID)();
    const script = scriptOf(commands, mark, configuration?.pipefail ?? true, (0,session/* placeRecorder */.U)(harness, commands));
    await harness.write(scriptFile, (0,bytes/* toBytes */.ZJ)(script));
    const shellOf = (text) => deferred/* Deferred */.c.of([test.abbreviate(text)], ([shown], withheld) => (0,variables/* spellByName */.Hi)(shown, withheld, variables/* referenceTo */.Po));
    const forget = test.log.checkpoint({ hasSteps: true });
    const followed = commands.map(({ line, text }) => ({ line, shell: shellOf(text) }));
    (0,session/* followSession */.c)(harness, followed, (printed) => {
        const errors = piecesOf(printed.stderr, mark);
        return piecesOf(printed.stdout, mark).map((own, at) => ({ stdout: own, stderr: errors[at] ?? bytes/* EMPTY */.wg }));
    });
    harness.step(commands[0]?.line ?? 1, 'bash');
    const { stopped, stdout, stderr, exit } = await harness.runCatching(['bash', scriptFile]);
    // A configuration can put a withheld value into a command, and a bundle stores the work directory.
    if (configuration)
        await external_node_fs_.promises.rm(scriptFile, { force: true }).catch(() => undefined);
    const [outs, errs] = [piecesOf(stdout, mark), piecesOf(stderr, mark)];
    const started = commands.slice(0, outs.length);
    // Also after a time-out, which belongs on the line that was running.
    if (started.length > 0)
        forget();
    for (const [index, { line, source, text }] of started.entries()) {
        harness.step(line, source);
        test.log.shell(shellOf(text));
        const own = (0,program/* exitText */.iJ)((index === started.length - 1 && exit) || { code: 0 });
        test.showOutput({ stdout: outs[index] ?? bytes/* EMPTY */.wg, stderr: errs[index] ?? bytes/* EMPTY */.wg, exitText: own });
    }
    if (stopped)
        throw stopped.error;
    const command = started.at(-1);
    if (!command || !exit)
        throw new errors/* TestError */.xA('cannot-start', 'bash ended before the first command');
    const last = started.length - 1;
    return { command, ran: { exit, stdout: outs[last] ?? bytes/* EMPTY */.wg, stderr: errs[last] ?? bytes/* EMPTY */.wg }, stderrs: errs };
}
/** Each command is on the line that it has in the test, for the sake of bash's messages. */
function scriptOf(commands, mark, pipefail, notePlace) {
    // The quotes keep a command that prints this script from printing the mark.
    const print = `builtin printf ${mark.replace('-', "''-")}`;
    // Hidden from `set -x`.
    const announce = (index) => `{ ${print} >&${OUT}; ${print} >&${ERR}${notePlace(index)}; } 2>/dev/null`;
    let script = `set ${pipefail ? '-' : '+'}o pipefail; exec ${OUT}>&1 ${ERR}>&2; `;
    let reached = 1;
    for (const [index, { line, text }] of commands.entries()) {
        // The braces are lit's, and refuse a final `&` or a comment. eval keeps a syntax error to its own line.
        const run = `eval ${(0,shell_quote/* singleQuote */.nI)(`{ ${text}; }`)} ${OUT}>&- ${ERR}>&-`;
        script += `${index > 0 ? ' && ' : ''}${'\n'.repeat(line - reached)}${announce(index)} && ${run}`;
        reached = line;
    }
    return `${script}\n`;
}
/** What follows each mark. */
function piecesOf(output, mark) {
    const pieces = [];
    for (let at = output.indexOf(mark); at >= 0;) {
        const start = at + mark.length;
        at = output.indexOf(mark, start);
        pieces.push(output.subarray(start, at < 0 ? undefined : at));
    }
    return pieces;
}

// EXTERNAL MODULE: ./build/util/suggest.js
var suggest = __webpack_require__(8639);
;// CONCATENATED MODULE: ./build/formats/llvm-lit/unknown-substitutions.js
// Names the `%name` that nothing defines, when a command goes wrong.

/** Two letters at least, since `%d` is more likely for printf. */
const unknown_substitutions_NAME = /(?<![\w%])%(?:\{[A-Za-z_][-:\w]*\}|[A-Za-z_][\w-]*[A-Za-z\d](?:\+\+|xx)?)/g;
/**
 * `text` is a command as it is before the built-in substitutions. Those have no word boundary, so `%python` becomes
 * `%p` and `ython`, which only counts where a program's name belongs: elsewhere `%tfoo` is a usual temporary file.
 */
function unknownNames(text, builtIn) {
    const names = [...text.matchAll(unknown_substitutions_NAME)].flatMap(({ 0: name, index }) => {
        const start = builtIn.find((each) => name.startsWith(each));
        if (!start)
            return name;
        const isProgram = /(?:^|[|;&(])\s*(?:(?:not|!)\s+)?$/.test(text.slice(Math.max(0, index - 40), index));
        return isProgram && /^%[sSpt][A-Za-z_]/.test(name) && start !== name ? name : [];
    });
    return [...new Set(names)];
}
function unknownHints(names, known) {
    return names.flatMap((name) => [`no substitution is named ${name}`, ...(0,suggest/* suggest */.Z)(name, known)]);
}

;// CONCATENATED MODULE: ./build/formats/llvm-lit/substitutions.js
// Turns the text of an LLVM lit RUN line into a command.







/** Stands for `%%` until the end. No command can contain it. */
const PERCENT = '\0';
/** Definitions that each use the last twice would otherwise fill the memory. */
const MAX_COMMAND = 1024 * 1024;
class Substitutions {
    settings;
    /** In the order of use. Each is applied once, to what the earlier ones left. */
    list;
    builtInNames;
    constructor(settings, places) {
        this.settings = settings;
        const last = builtIn(places);
        this.list = [...settings.substitutions, ...last];
        this.builtInNames = last.map(({ name }) => name);
    }
    get names() {
        return this.list.map(({ name }) => name);
    }
    define({ keyword, text }) {
        const equals = text.indexOf('=');
        if (equals < 0)
            throw new errors/* TestError */.xA('syntax', `${keyword} needs the form %{name} = value`);
        const [name, value] = [text.slice(0, equals).trim(), text.slice(equals + 1).trim()];
        if (!/^%\{[A-Za-z_][-:\w]*\}$/.test(name)) {
            throw new errors/* TestError */.xA('syntax', `invalid name \`${name}\``, {
                hints: ['between %{ and } comes a letter or _, and then letters, digits, -, _ and :'],
            });
        }
        const [existing, another] = this.list.filter((each) => each.name.includes(name));
        if (another)
            throw new errors/* TestError */.xA('syntax', `${name} is in the names of several substitutions`);
        if (existing && existing.name !== name)
            throw new errors/* TestError */.xA('syntax', `${name} is part of the substitution ${existing.name}`);
        if (keyword === 'DEFINE') {
            if (existing)
                throw new errors/* TestError */.xA('syntax', `${name} is already defined`, { hints: ['change it with REDEFINE'] });
            this.list.unshift({ name, value });
        }
        else {
            if (!existing)
                throw new errors/* TestError */.xA('syntax', `${name} is not defined`, { hints: ['introduce it with DEFINE'] });
            this.list[this.list.indexOf(existing)] = { name, value };
        }
    }
    /** `unknown` has what looks like a substitution, and is none. */
    apply(text) {
        if (text.includes(PERCENT))
            throw new errors/* TestError */.xA('syntax', 'the command contains a NUL byte');
        const { features, recursionLimit } = this.settings;
        const firstBuiltIn = this.list.length - this.builtInNames.length;
        const unknown = new Set();
        let command = text;
        for (let round = 0;; round++) {
            const before = command;
            const chosen = chooseBranches(command.replaceAll('%%', PERCENT), features);
            const partial = this.list.slice(0, firstBuiltIn).reduce(substitute, chosen);
            command = this.list.slice(firstBuiltIn).reduce(substitute, partial).trim();
            // A later round may replace a name, unless a built-in has taken its start.
            for (const name of unknown)
                if (before.includes(name))
                    unknown.delete(name);
            for (const name of unknownNames(partial, this.builtInNames))
                unknown.add(name);
            if (typeof recursionLimit !== 'number' || command === before)
                return { text: command.replaceAll(PERCENT, '%'), unknown: [...unknown] };
            if (round >= recursionLimit)
                throw new errors/* TestError */.xA('limit', `substitution does not end within the recursiveExpansionLimit of ${recursionLimit}`);
        }
    }
}
function substitute(command, { name, value, replace }) {
    const text = command.replaceAll('%%', PERCENT);
    const pieces = replace ? [replace(text)] : text.split(name);
    if (pieces.reduce((sum, { length }) => sum + length + value.length, -value.length) > MAX_COMMAND)
        throw new errors/* TestError */.xA('limit', 'substitutions make the command longer than 1 MiB');
    return pieces.join(value);
}
/** Resolves each `%if condition %{ … %} %else %{ … %}`. */
function chooseBranches(text, features) {
    let rest = text;
    const take = (pattern) => {
        const found = pattern.exec(rest);
        if (!found)
            return undefined;
        const before = rest.slice(0, found.index);
        rest = rest.slice(found.index + found[0].length);
        return before;
    };
    /** Reads to the end of the text, or of the branch of `keyword`. */
    function read(keyword) {
        let result = '';
        for (;;) {
            result += take(keyword ? /(?=%if |%\}|$)/ : /(?=%if |$)/) ?? '';
            if (take(/^%if /) === undefined)
                break;
            const condition = take(/%\{/);
            if (condition === undefined)
                throw new errors/* TestError */.xA('syntax', '%if has no %{');
            const [then, otherwise] = [read('%if'), readElse()];
            result += isTrue(condition, features) ? then : otherwise;
        }
        if (keyword && take(/^%\}/) === undefined)
            throw new errors/* TestError */.xA('syntax', `${keyword} has no %}`);
        return result;
    }
    function readElse() {
        if (take(/^\s*%else/) === undefined)
            return '';
        if (take(/^\s*%\{/) === undefined)
            throw new errors/* TestError */.xA('syntax', '%else has no %{');
        return read('%else');
    }
    return read();
}
function builtIn({ file, folder, outputBase }) {
    const temp = `${outputBase}.tmp`;
    const pairs = [
        ['%{pathsep}', external_node_path_.delimiter],
        ['%basename_t', external_node_path_.basename(outputBase)],
        ['%{fs-src-root}', external_node_path_.parse(file).root],
        ['%{fs-tmp-root}', external_node_path_.parse(temp).root],
        ['%{fs-sep}', external_node_path_.sep],
        ['%/et', (0,paths/* slashed */.df)(temp)],
    ];
    const places = { s: file, S: folder, p: folder, t: temp, T: external_node_path_.dirname(temp) };
    for (const [letter, native] of Object.entries(places)) {
        const [place, real] = [(0,paths/* slashed */.df)(native), realPath(native)];
        pairs.push([`%${letter}`, place], [`%/${letter}`, place], [`%{${letter}:real}`, real], [`%{/${letter}:real}`, (0,paths/* slashed */.df)(real)], [`%{/${letter}:regex_replacement}`, place.replace(/[@&]/g, '\\$&')], [`%:${letter}`, place.replace(/^\/|(?<=^.):/, '')]);
    }
    return pairs.map(([name, value]) => ({ name, value }));
}
/** Its last parts need not exist. */
function realPath(file) {
    return (0,files/* statFile */.T1)(file)
        ? external_node_fs_.realpathSync(file)
        : external_node_path_.join(realPath(external_node_path_.dirname(file)), external_node_path_.basename(file));
}

// EXTERNAL MODULE: ./node_modules/fastest-levenshtein/mod.js
var mod = __webpack_require__(1916);
;// CONCATENATED MODULE: ./build/formats/llvm-lit/unread-checks.js
// Finds the lines that are meant for FileCheck, but that no RUN line makes it read. It runs nothing.



const SUFFIX = String.raw `-(?:NEXT|SAME|NOT|DAG|LABEL|EMPTY|COUNT-\d+)`;
/** A word at the start of a comment or a line, then its suffix, its colon and the rest. */
const CANDIDATE = new RegExp(String.raw `^\s*([/#;*%!@-]*)\s*([A-Za-z][\w-]*?)(${SUFFIX})?(?:\{LITERAL\})?(?:(:)|\s+|$)(.*)`);
/** How a sentence goes on after CHECK. */
const PROSE = /^(?:that|the|this|if|how|whether|for|we|lines?|is|are|and|or|directives?|statements?)\b(?! *[(=])|^(?:[a-z]+ ){1,3}(?:the|that|we) /i;
/** The usual ways to turn a check off on purpose. */
const TURNED_OFF = /(?:^|[-_])(?:FIXME|TODO|TBD|XXX|XFAIL|DISABLED?|DONT)(?:[-_]|$)|^(?:X+|NO-?)CHECK|^CHECKX+$/i;
/** What may call FileCheck out of sight, or with prefixes that are only known then. */
const INDIRECT = /(?:^|[\s|;&("'/])(?:python[\d.]*|perl|(?:ba|da|z)?sh|make|xargs|eval|source)(?:\.exe)?["']?\s|\.(?:py|sh|pl)["']?\s|(?:^|[|;&(])\s*(?:not\s+)?[%$]|check-prefix(?:es)?(?:=| +)\S*[$`%]/;
const MAX_WARNINGS = 20;
/** Wrappers of FileCheck have many names, but a folder, a flag or a subcommand is none of them. */
function checkersIn(command) {
    return command
        .split(/[\s|;&()'"]+/)
        .filter((word) => word !== 'check' && !word.startsWith('-') && /check/i.test(external_node_path_.basename(word)));
}
function unreadChecks(test) {
    const calls = test.commands.flatMap((command) => [
        ...command.matchAll(/\bFileCheck(?:-\d+)?(?:\.exe)?["']?(?=\s|$)((?:"[^"]*"|'[^']*'|[^|;&])*)/g),
    ]);
    // A wrapper may have a syntax of its own. A test with no checker at all has its own warning.
    if (calls.length === 0)
        return [];
    const used = usedPrefixes(test, calls.map(([, args = '']) => args));
    const isCertain = seesEveryPrefix(test);
    const candidates = test.lines.flatMap((source, index) => {
        const [, comment, prefix, suffix = '', colon, rest = ''] = CANDIDATE.exec(source) ?? [];
        return prefix ? { line: index + 1, source, comment, prefix, suffix, colon, rest } : [];
    });
    const suffixed = new Set(candidates.filter((each) => each.suffix && each.colon).map((each) => each.prefix));
    const readAnyway = new RegExp(String.raw `(?<![\w-])(?:${[...used.listed, 'RUN', 'COM'].join('|')})(?:${SUFFIX})?(?:\{LITERAL\})?:`);
    const found = [];
    const reported = new Set();
    for (const { line, source, comment, prefix, suffix, colon, rest } of candidates) {
        const word = prefix + suffix;
        if (colon) {
            if (!isCertain || reported.has(prefix) || used.mentioned.has(prefix) || used.mentioned.has(word))
                continue;
            if (!(suffixed.has(prefix) || isLikeCheck(prefix) || hasOddSuffix(prefix, used.listed)))
                continue;
            if (TURNED_OFF.test(prefix) || readAnyway.test(source))
                continue;
            reported.add(prefix);
            found.push({
                line,
                message: `no RUN line of this test gives FileCheck the prefix ${prefix}, so it does not read this check`,
            });
        }
        else if (used.listed.has(prefix) && !lit_directives/* MISTYPED */.CO.test(source) && !readAnyway.test(source)) {
            const isMeant = suffix
                ? !PROSE.test(rest) || rest.split(/\s+/).length < 3
                : comment && (prefix === 'CHECK' ? /\w/.test(rest) && !PROSE.test(rest) : rest.startsWith(':'));
            if (isMeant)
                found.push({ line, message: `this line is ignored, because no colon comes directly after ${word}` });
        }
    }
    return found.slice(0, MAX_WARNINGS);
}
/** `listed` are given to FileCheck. `mentioned` adds every word of a command, since `sed` or `grep` may read those. */
function usedPrefixes({ file, commands, written }, calls) {
    const listed = new Set();
    for (const args of calls) {
        const lists = [...args.matchAll(/-check-prefix(?:es)?(?:=|\s+)(\S+)/g)];
        for (const [, list = ''] of lists)
            for (const name of list.match(/[\w-]+/g) ?? [])
                listed.add(name);
        if (lists.length === 0 && !checksOtherFile(args, file))
            listed.add('CHECK');
    }
    const words = [...commands, ...written].flatMap((text) => text.match(/[A-Za-z][\w-]*/g) ?? []);
    const mentioned = new Set([...listed, ...words]);
    if (written.some((text) => text.includes('%if ')))
        mentioned.add('CHECK');
    return { listed, mentioned };
}
/** Whether FileCheck's only argument is a neighbour of the test. */
function checksOtherFile(args, file) {
    const only = args.trim();
    return (/^[^\s'"]+$/.test(only) &&
        only.startsWith(`${external_node_path_.dirname(file)}/`) &&
        !only.endsWith(external_node_path_.basename(file)));
}
/** False if a wrapper, a script, a variant or a rewritten copy of the test may bring in other prefixes. */
function seesEveryPrefix({ file, commands, written, outside }) {
    const isWrapper = (word) => !/^FileCheck(?:-\d+)?(?:\.exe)?$/.test(external_node_path_.basename(word)) &&
        !word.includes(external_node_path_.basename(file)) &&
        !/[=,]|^[A-Z\d_-]+$/.test(word);
    return (!outside.some((value) => value.includes('check-prefix')) &&
        !written.some((text) => /check-prefix(?:es)?(?:=| +)\S*%(?!\{)/.test(text)) &&
        !commands.some((command) => INDIRECT.test(command.replaceAll(file, 'file'))) &&
        !commands.flatMap(checkersIn).some(isWrapper));
}
/** CHECK, a prefix that starts with it, or a misspelling of it. Other words before a colon may be prose. */
function isLikeCheck(prefix) {
    const [start = ''] = prefix.split('-');
    if (/^CHECK(?!S$|ED$|ING$|SUM|ER|ME$)/.test(start))
        return true;
    const isShuffled = start.length === 5 && start.split('').sort().join('') === 'CCEHK';
    return isShuffled || (/^[A-Z]{2}/.test(start) && start !== 'CHECKS' && (0,mod/* distance */.Io)(start, 'CHECK') === 1);
}
/** As in X86-NXET, if X86 is a prefix. */
function hasOddSuffix(prefix, listed) {
    return [...listed].some((name) => prefix.startsWith(`${name}-`));
}

;// CONCATENATED MODULE: ./build/formats/llvm-lit/index.js
// LLVM lit's shell tests: decides whether one runs, runs it, and judges the outcome.


















const llvmLit = (0,harness/* harnessed */.ij)(async (harness) => {
    const { test, options, task } = harness;
    const configuration = await configure(harness);
    if (configuration)
        skipHelper(harness, configuration);
    if (configuration?.unsupported)
        test.skip("lit's configuration says that this folder is unsupported");
    const { script, conditions, retries } = parseTest(harness);
    const features = [...options.features, ...(configuration?.features ?? [])];
    const first = (keyword, value) => conditions.find((each) => each.keyword === keyword && (each.text === '*' || isTrue(each.text, features)) === value);
    const excluded = first('REQUIRES', false) ?? first('UNSUPPORTED', true);
    if (excluded)
        test.skip(`${excluded.keyword}: ${excluded.text}`);
    const limit = configuration?.limitToFeatures ?? [];
    const others = features.filter((name) => !limit.includes(name));
    if (limit.length > 0 &&
        conditions.every(({ keyword, text }) => keyword !== 'REQUIRES' || isTrue(text, others)))
        test.skip(`lit's configuration limits the run to tests that require ${limit.join(' or ')}`);
    const file = await harness.testFile();
    const outputBase = external_node_path_.join(test.dir, 'Output', external_node_path_.basename(file));
    const outside = allSubstitutions(options.substitutions, configuration?.substitutions);
    const substitutions = new Substitutions({ ...configuration, substitutions: outside, features }, { file, folder: external_node_path_.dirname(task.path), outputBase });
    const preamble = (configuration?.preamble ?? []).map((text) => ({
        line: 1,
        keyword: 'RUN',
        text,
        source: 'preamble',
    }));
    const commands = llvm_lit_expand(harness, [...preamble, ...script], substitutions);
    const unreadLines = unreadChecks({
        lines: harness.lines,
        file: (0,paths/* slashed */.df)(file),
        commands: commands.map(({ text }) => text),
        written: script.map(({ text }) => text),
        outside: [...outside.map(({ value }) => value), test.env.get('FILECHECK_OPTS') ?? ''],
    });
    for (const { line, message } of unreadLines)
        test.warn({ code: 'never-runs', message }, line);
    const run = () => runTogether(harness, commands, `${outputBase}.script`, configuration);
    let last = await run();
    let tries = 1;
    for (; last.ran.exit.code !== 0 && tries <= retries; tries++)
        last = await run();
    const { command, ran, stderrs } = last;
    const at = commands.findIndex((each) => each === command);
    const xfail = first('XFAIL', true);
    const hasFailed = ran.exit.code !== 0;
    if (hasFailed && !xfail) {
        const { unknown = [] } = commands[at] ?? {};
        harness.fail(command.line, (0,diagnostic/* withHints */.z9)((0,exit_status/* unexpectedExit */.S)(ran).diagnostic, unknownHints(unknown, substitutions.names)));
        reportChecks(harness, file, ran.stderr);
        return;
    }
    for (const [index, { line, unknown }] of commands.entries())
        (0,lit_directives/* warnOfUnstarted */.cV)(harness, line, stderrs[index] ?? bytes/* EMPTY */.wg, unknown[0]);
    if (hasFailed)
        (0,lit_directives/* skipAsExpected */.yj)(harness, command.line, (0,program/* describeExit */.KE)(ran.exit));
    const next = commands[at + 1];
    if (next)
        throw new errors/* TestError */.xA('exit-status', `the shell ended here, so line ${next.line} did not run`);
    if (xfail)
        throw harness.errorAt(xfail.line, 'unexpected-success', `the test passed, but \`XFAIL: ${xfail.text}\` says that it must fail`);
    if (tries > 1)
        test.warn({ code: 'flaky', message: `the test passed only on try ${tries}` });
    if (commands.some(({ text }) => checkersIn(text.replaceAll(outputBase, '').replaceAll(file, '')).length > 0))
        return;
    // As with `sed -n 's/^;CHECK://p' %s`.
    if (script.some(({ text }) => text.includes('CHECK:')))
        return;
    const [unread] = (0,lit_directives/* scan */.SQ)(harness.lines, /\b(CHECK)(?:-[A-Z]+)?:/);
    if (unread)
        test.warn({ code: 'never-runs', message: 'no RUN line calls FileCheck, so nothing reads this check' }, unread.line);
}, parseTest);
/** Those of the options come first, and take the place of the configuration's of the same name. */
function allSubstitutions(own, configured = []) {
    return [...own, ...configured.filter(({ name }) => !own.some((each) => each.name === name))];
}
/** The RUN lines that are left with a command. */
function llvm_lit_expand(harness, script, substitutions) {
    const commands = [];
    for (const directive of script) {
        harness.reading(directive.line, () => {
            if (directive.keyword !== 'RUN') {
                substitutions.define(directive);
                return;
            }
            const { text, unknown } = substitutions.apply(directive.text);
            // Any other is from a substitution's value, and may be a piece of a secret.
            const own = unknown.filter((name) => script.some((each) => each.text.includes(name)));
            if (text !== '')
                commands.push({ ...directive, text, unknown: own });
        });
    }
    if (commands.length > 0)
        return commands;
    if (script.some(({ keyword, text }) => keyword === 'RUN' && text.includes('%if ')))
        harness.test.skip('%if leaves no RUN line with a command');
    throw new errors/* TestError */.xA('nothing-to-run', 'no RUN line has a command');
}


/***/ }),

/***/ 2041:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   capture: () => (/* binding */ capture),
/* harmony export */   compile: () => (/* binding */ compile),
/* harmony export */   locate: () => (/* binding */ locate),
/* harmony export */   locateFrom: () => (/* binding */ locateFrom),
/* harmony export */   replaceAll: () => (/* binding */ replaceAll),
/* harmony export */   replacementParts: () => (/* binding */ replacementParts),
/* harmony export */   search: () => (/* binding */ search)
/* harmony export */ });
/* harmony import */ var re2js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2856);
/* harmony import */ var _remnants_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3424);
// Go's regular expressions, on bytes. Loaded only when a search is not simple.


const SHORT_TEXT = 1024;
const MAX_CACHED = 256;
const cache = new Map();
/** Throws a `SyntaxError` in Go's words. `^` and `$` match at every line. */
function compile(pattern) {
    let compiled = cache.get(pattern);
    if (compiled)
        return compiled;
    if (!pattern.isWellFormed())
        throw new SyntaxError('invalid UTF-8');
    try {
        compiled = re2js__WEBPACK_IMPORTED_MODULE_0__/* .RE2JS */ .L3.compile(pattern, re2js__WEBPACK_IMPORTED_MODULE_0__/* .RE2JS */ .L3.MULTILINE);
    }
    catch (error) {
        if (!(error instanceof re2js__WEBPACK_IMPORTED_MODULE_0__/* .RE2JSSyntaxException */ .pB))
            throw error;
        // Go lets groups share a name. Only the last keeps it.
        const unnamed = pattern.replace(/\(\?P?<\w+>/, '(');
        if (error.message.includes('duplicate capture') && unnamed !== pattern)
            return compile(unnamed);
        throw new SyntaxError(error.message.replace(/^error parsing regexp: /, '').replace('(?m)', ''), {
            cause: error,
        });
    }
    if (cache.size === MAX_CACHED)
        cache.clear();
    cache.set(pattern, compiled);
    return compiled;
}
function search(bytes, pattern, question) {
    const compiled = compile(pattern);
    // `test` builds an automaton, which is much faster on a long text and does not pay on a short one.
    if (bytes.length > SHORT_TEXT) {
        if (!compiled.test(bytes))
            return { count: 0 };
        if (question === 'any')
            return { count: 1 };
    }
    const matcher = compiled.matcher(bytes);
    const matches = { count: 0 };
    let lastEnd = -1;
    while (matcher.find()) {
        matches.start ??= matcher.start();
        // Go does not count an empty match that touches the match before it.
        if (matcher.end() !== lastEnd)
            matches.count++;
        lastEnd = matcher.end();
        if (question !== 'all')
            break;
    }
    return matches;
}
/** Where the first match's first group is, or the whole match if the pattern has no group. */
function capture(bytes, pattern) {
    const matcher = compile(pattern).matcher(bytes);
    if (!matcher.find())
        return undefined;
    const group = Math.min(1, matcher.groupCount());
    // A group that took no part in the match is at -1, and is empty.
    return [Math.max(0, matcher.start(group)), Math.max(0, matcher.end(group))];
}
/** Where the first match or each match is, and its named groups, which are empty if they took no part. */
function locate(bytes, pattern, question) {
    const compiled = compile(pattern);
    const matcher = compiled.matcher(bytes);
    const span = (group) => [Math.max(0, matcher.start(group)), Math.max(0, matcher.end(group))];
    const groups = Object.entries(compiled.namedGroups());
    const found = [];
    while ((question === 'all' || found.length === 0) && matcher.find()) {
        found.push({ whole: span(0), groups: new Map(groups.map(([name, group]) => [name, span(group)])) });
    }
    return found;
}
/** Where the first match at or after `from` is. `^` and `\b` still see what comes before. */
function locateFrom(bytes, pattern, from) {
    const matcher = compile(pattern).matcher(bytes);
    return matcher.find(from) ? [matcher.start(), matcher.end()] : undefined;
}
/** `$1` in the replacement is the first group. A list has texts and, between them, groups by number or name. */
function replaceAll(bytes, pattern, replacement) {
    return (0,_remnants_js__WEBPACK_IMPORTED_MODULE_1__/* .joinParts */ .nn)(bytes, replacementParts(bytes, pattern, replacement));
}
/** This gives the result of `replaceAll` in parts. */
function* replacementParts(bytes, pattern, replacement) {
    const compiled = compile(pattern);
    const matcher = compiled.matcher(bytes);
    const named = new Map(Object.entries(compiled.namedGroups()));
    const group = (number) => number <= matcher.groupCount() && matcher.start(number) >= 0
        ? [matcher.start(number), matcher.end(number)]
        : [0, 0];
    const pieces = (Array.isArray(replacement) ? replacement : replacement.split(/\$(\d)/)).map((piece, at) => at % 2 ? (named.get(piece) ?? Number(piece)) : Buffer.from(piece));
    let kept = 0;
    while (matcher.find()) {
        yield [kept, matcher.start()];
        for (const piece of pieces)
            yield typeof piece === 'number' ? group(piece) : piece;
        kept = matcher.end();
    }
    yield [kept, bytes.length];
}


/***/ })

};
