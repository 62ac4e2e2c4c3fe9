export const id = 2704;
export const ids = [2704];
export const modules = {

/***/ 72704:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   agreement: () => (/* binding */ agreement)
/* harmony export */ });
/* harmony import */ var _match_explain_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44445);
/* harmony import */ var _kit_command_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31021);
/* harmony import */ var _kit_harness_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51598);
/* harmony import */ var _kit_lines_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75179);
/* harmony import */ var _kit_new_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(74128);
// Agreement: two commands must both succeed on a file, and print the same.





const agreement = (0,_kit_harness_js__WEBPACK_IMPORTED_MODULE_2__/* .harnessed */ .ij)(async (harness) => {
    const made = (0,_kit_new_files_js__WEBPACK_IMPORTED_MODULE_4__/* .watchFiles */ .N)(harness.test);
    const expected = await (0,_kit_command_js__WEBPACK_IMPORTED_MODULE_1__/* .outputFor */ .J)(harness, 'reference');
    // A command whose compiler failed could otherwise run the program that the reference built.
    made.remove();
    const actual = await (0,_kit_command_js__WEBPACK_IMPORTED_MODULE_1__/* .outputFor */ .J)(harness, 'command');
    if (!expected.equals(actual)) {
        harness.fail(1, {
            message: `the command and the reference disagree at line ${await (0,_match_explain_js__WEBPACK_IMPORTED_MODULE_0__/* .differingLine */ .bp)(expected, actual)} of their output`,
            ...(await harness.difference(expected, actual, 'reference', 'command')),
        });
    }
    else if (!(0,_kit_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .hasText */ .I3)(actual)) {
        harness.fail(1, {
            code: 'nothing-to-run',
            message: 'neither the command nor the reference printed anything to compare',
            hints: ['make the file print its result, or leave it out of paths'],
        });
    }
});


/***/ }),

/***/ 31021:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ outputFor),
/* harmony export */   d: () => (/* binding */ runCommand)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _process_lookup_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(52250);
/* harmony import */ var _script_lint_hints_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(24620);
/* harmony import */ var _script_syntax_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(70041);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(34478);
/* harmony import */ var _util_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(49689);
/* harmony import */ var _exit_status_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(74813);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(75179);
/* harmony import */ var _normalize_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(21371);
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

/***/ 74813:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ unexpectedExit)
/* harmony export */ });
/* harmony import */ var _runtime_exit_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8131);
/* harmony import */ var _runtime_output_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(55362);
/* harmony import */ var _runtime_program_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(83454);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34478);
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

/***/ 51598:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  ij: () => (/* binding */ harnessed),
  WK: () => (/* binding */ nothingToRun)
});

// UNUSED EXPORTS: Harness

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/match/explain.js
var explain = __webpack_require__(44445);
// EXTERNAL MODULE: ./build/runtime/program.js + 1 modules
var program = __webpack_require__(83454);
// EXTERNAL MODULE: ./build/txtar/encoding.js
var encoding = __webpack_require__(14311);
// EXTERNAL MODULE: ./build/util/bytes.js
var bytes = __webpack_require__(85834);
// EXTERNAL MODULE: ./build/util/errors.js
var errors = __webpack_require__(34478);
// EXTERNAL MODULE: ./build/util/files.js
var files = __webpack_require__(9118);
// EXTERNAL MODULE: ./build/util/line-index.js
var line_index = __webpack_require__(63742);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: ./build/results/log.js
var results_log = __webpack_require__(80099);
// EXTERNAL MODULE: ./build/results/redact.js + 3 modules
var redact = __webpack_require__(20470);
// EXTERNAL MODULE: ./build/runtime/context.js + 2 modules
var context = __webpack_require__(17164);
// EXTERNAL MODULE: ./build/runtime/updates.js + 1 modules
var updates = __webpack_require__(59501);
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
var lines = __webpack_require__(75179);
// EXTERNAL MODULE: ./build/formats/kit/setup.js + 6 modules
var setup = __webpack_require__(35039);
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

/***/ 75179:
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
/* harmony import */ var _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85834);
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

/***/ 74128:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ watchFiles)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _util_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9118);
// Tells what a program has added to the work directory, outside the temporary folder.



function watchFiles({ workDir, tempDir }) {
    const walk = (folder) => node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
        const file = node_path__WEBPACK_IMPORTED_MODULE_1__.join(folder, entry.name);
        if (file === tempDir)
            return [];
        return [{ file, isPlain: entry.isFile() }, ...(entry.isDirectory() ? walk(file) : [])];
    });
    const all = () => (0,_util_files_js__WEBPACK_IMPORTED_MODULE_2__/* .withCause */ .wD)('cannot list the work directory', () => walk(workDir));
    const before = new Set(all().map(({ file }) => file));
    const added = () => all().filter(({ file }) => !before.has(file));
    return {
        list: () => added()
            .flatMap(({ file, isPlain }) => (isPlain ? file : []))
            .sort(),
        remove() {
            for (const { file } of added())
                (0,_util_files_js__WEBPACK_IMPORTED_MODULE_2__/* .withCause */ .wD)(`cannot remove ${file}`, () => node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync(file, { recursive: true, force: true }));
        },
    };
}


/***/ }),

/***/ 21371:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ applyRules),
/* harmony export */   S: () => (/* binding */ normalize)
/* harmony export */ });
/* harmony import */ var _match_normalize_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16585);
// The `normalize` rules, for a format's harness.

/** Writes the work directory as `$WORK`, and then applies the rules. */
function normalize({ test, options }, output, rules = options.normalize) {
    return (0,_match_normalize_js__WEBPACK_IMPORTED_MODULE_0__/* .normalizeOutput */ .Z)(output, rules, test);
}
function applyRules({ test, options }, output) {
    return (0,_match_normalize_js__WEBPACK_IMPORTED_MODULE_0__/* .applyRulesTo */ .B)(output, options.normalize, test);
}


/***/ })

};
