"use strict";
exports.id = 9630;
exports.ids = [9630];
exports.modules = {

/***/ 7763:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ checkCram),
/* harmony export */   j: () => (/* binding */ vetPatterns)
/* harmony export */ });
/* harmony import */ var _kit_harness_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1598);
/* harmony import */ var _cramrc_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2887);
/* harmony import */ var _dune_project_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3265);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8412);
/* harmony import */ var _parse_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5320);





async function checkCram(harness) {
    if (harness.source.length === 0)
        return;
    const [indent, isDune] = [(0,_parse_js__WEBPACK_IMPORTED_MODULE_4__/* .indentOf */ ._)(harness.source), (0,_dune_project_js__WEBPACK_IMPORTED_MODULE_2__/* .duneProjectOf */ .rB)(harness.task.path) !== undefined];
    const commands = await (0,_parse_js__WEBPACK_IMPORTED_MODULE_4__/* .parseCram */ .L)(harness, indent, isDune);
    if (commands.length === 0)
        throw (0,_kit_harness_js__WEBPACK_IMPORTED_MODULE_0__/* .nothingToRun */ .WK)();
    if (!isDune)
        await (0,_cramrc_js__WEBPACK_IMPORTED_MODULE_1__/* .warnOfCramrc */ .I)(harness, indent);
    for (const { expected } of commands)
        await vetPatterns(harness, expected);
}
/** Fails each line whose pattern is invalid, which a line knows once it has been tried. */
async function vetPatterns(harness, lines) {
    for (let at = 0, expected; (expected = lines.at(at)); at++) {
        if ((0,_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .isPattern */ .Pt)(expected.text))
            await expected.matches('');
        if (expected.error)
            harness.fail(expected.line, expected.error);
    }
}


/***/ }),

/***/ 2887:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ warnOfCramrc)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _util_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9118);
/* harmony import */ var _util_once_per_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9454);
/* harmony import */ var _util_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9689);
// Says what a .cramrc would change under cram, since txtest does not follow it.




const warnedOf = (0,_util_once_per_js__WEBPACK_IMPORTED_MODULE_3__/* .oncePer */ .P)(() => new Set());
/** Each setting that would make the test run differently gets a warning of the run. Call it before `TESTSHELL` is set. */
async function warnOfCramrc(harness, indent) {
    const { test, task, settings, options } = harness;
    // cram reads the one in the folder where it is started, which may be any from the test's to the project's.
    const below = (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .ancestors */ .T1)(node_path__WEBPACK_IMPORTED_MODULE_0__.dirname(task.path)).filter((folder) => folder.startsWith(settings.root + node_path__WEBPACK_IMPORTED_MODULE_0__.sep));
    const file = [...below, settings.root]
        .map((folder) => node_path__WEBPACK_IMPORTED_MODULE_0__.join(folder, '.cramrc'))
        .find((candidate) => (0,_util_files_js__WEBPACK_IMPORTED_MODULE_1__/* .statFile */ .T1)(candidate)?.isFile());
    if (!file)
        return;
    const name = (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .relativePath */ .iZ)(settings.root, file);
    const values = cramSection((await (0,_util_files_js__WEBPACK_IMPORTED_MODULE_1__/* .readFile */ .TA)(file, name).catch(() => '')).toString());
    const hasShell = test.env.get('TESTSHELL') !== undefined || options.env.some((item) => item.name === 'TESTSHELL');
    const shell = values.get('shell') ?? 'sh';
    const advice = {
        shell: !hasShell && !/^(?:(?:\/usr)?\/bin\/)?sh$/.test(shell) && `put TESTSHELL=${shell} in the env option`,
        'shell-opts': !hasShell && values.get('shell-opts') && 'set TESTSHELL to a script that passes them to the shell',
        'preserve-env': options.env.length === 0 &&
            /^(?:1|yes|true|on)$/i.test(values.get('preserve-env') ?? '') &&
            'name the variables to keep in the env option',
        indent: Number(values.get('indent') ?? indent.length) !== indent.length && "each file's indent is detected",
    };
    const warned = warnedOf(settings.run);
    for (const [key, text] of Object.entries(advice)) {
        if (!text)
            continue;
        const notice = `txtest does not follow ${key} in ${name}; ${text}`;
        harness.hint(notice);
        if (!warned.has(notice))
            settings.run.warn(notice);
        warned.add(notice);
    }
}
function cramSection(text) {
    const values = new Map();
    let section;
    for (const line of text.split('\n').map((each) => each.trim())) {
        section = /^\[(.*)\]/.exec(line)?.[1] ?? section;
        const [, key, value = ''] = /^([\w-]+)\s*[=:]\s*(.*)/.exec(line) ?? [];
        if (key && section === 'cram')
            values.set(key.toLowerCase(), value);
    }
    return values;
}


/***/ }),

/***/ 6545:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E5: () => (/* binding */ runShell),
/* harmony export */   Fo: () => (/* binding */ enterCramDirectory),
/* harmony export */   Qr: () => (/* binding */ divide),
/* harmony export */   XS: () => (/* binding */ newMarker),
/* harmony export */   c3: () => (/* binding */ cramLayout),
/* harmony export */   jN: () => (/* binding */ SHELL),
/* harmony export */   sx: () => (/* binding */ checkStarted),
/* harmony export */   w7: () => (/* binding */ followMarked)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _runtime_output_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5362);
/* harmony import */ var _util_bytes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5834);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4478);
/* harmony import */ var _util_files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9118);
/* harmony import */ var _kit_session_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6428);
/* harmony import */ var _dune_project_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3265);
// Runs the commands of a cram file in one shell, and tells their outputs apart.








const SHELL = '/bin/sh';
const TEMP = 'tmp';
const DEFAULTS = {
    TESTSHELL: SHELL,
    LANG: 'C',
    LC_ALL: 'C',
    LANGUAGE: 'C',
    TZ: 'GMT',
    COLUMNS: '80',
    CDPATH: '',
    GREP_OPTIONS: '',
};
/**
 * cram's: the test starts in `cramtests-…/NAME`, beside `tmp`. A set-up puts its files in `$WORK`, so with one that
 * is the inner folder, where the test sees nothing else.
 */
function cramLayout(task, { setup }) {
    const hasSetup = Boolean(setup.directory ?? setup.inherited) || setup.archives.length + setup.hooks.length > 0;
    // A set-up may put $WORK in patterns and shell commands.
    const work = hasSetup ? folderName(task).replace(/[^\w.-]+/g, '-') : undefined;
    return { prefix: 'cramtests-', work, temp: TEMP };
}
function folderName(task) {
    const name = (0,_dune_project_js__WEBPACK_IMPORTED_MODULE_7__/* .testName */ .UU)(task.path);
    return name === TEMP ? `${name}.t` : name;
}
/** The test starts in `folder` below `CRAMTMP`, unless a set-up has made files for it. */
function enterCramDirectory({ test, task }, folder = folderName(task)) {
    const { workDir, tempDir } = test;
    const isUntouched = test.dir === workDir &&
        (0,_util_files_js__WEBPACK_IMPORTED_MODULE_5__/* .withCause */ .wD)('cannot list the work directory', () => node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync(workDir)).every((name) => node_path__WEBPACK_IMPORTED_MODULE_1__.join(workDir, name) === tempDir);
    // A test stays with the files that its set-up made. Any other leaves $WORK, which may be its HOME.
    const root = isUntouched ? workDir : node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(tempDir);
    const temp = isUntouched ? node_path__WEBPACK_IMPORTED_MODULE_1__.join(root, TEMP) : tempDir;
    const own = isUntouched ? node_path__WEBPACK_IMPORTED_MODULE_1__.join(root, folder) : test.dir;
    (0,_util_files_js__WEBPACK_IMPORTED_MODULE_5__/* .withCause */ .wD)("cannot make cram's directories", () => [temp, own].forEach((folder) => (0,_util_files_js__WEBPACK_IMPORTED_MODULE_5__/* .makeFolders */ .wZ)(folder)));
    test.chdir(own, { logged: false });
    for (const [name, value] of Object.entries(DEFAULTS))
        test.env.set(name, test.env.get(name) ?? value);
    for (const name of ['TMPDIR', 'TEMP', 'TMP'])
        test.env.set(name, temp);
    test.env.set('CRAMTMP', root);
    test.env.set('TESTDIR', node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(task.path));
    test.env.set('TESTFILE', node_path__WEBPACK_IMPORTED_MODULE_1__.basename(task.path));
}
function checkStarted({ test }, { preamble, replies }) {
    if (preamble.length === 0 && replies.length > 0)
        return;
    throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .TestError */ .xA('cannot-start', `the shell ${test.env.get('TESTSHELL') ?? ''} did not start cleanly`, {
        evidence: [(0,_runtime_output_js__WEBPACK_IMPORTED_MODULE_2__/* .outputBox */ .hG)('output', preamble)],
    });
}
/** Leaves nothing in the log, which is for the caller to write command by command. */
async function runShell(harness, commands, places) {
    const { test } = harness;
    const marker = newMarker();
    const notePlace = (0,_kit_session_js__WEBPACK_IMPORTED_MODULE_6__/* .placeRecorder */ .U)(harness, places);
    // On standard input, and with one line for each marker, so that the shell's messages read as under cram.
    const script = [...commands, '']
        .map((text, index) => `echo ${marker} ${index} $?${notePlace(index)}\n${text}`)
        .join('');
    const stdin = { name: 'script', data: (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_3__/* .toBytes */ .ZJ)(script) };
    const forget = test.log.checkpoint({ hasSteps: true });
    followMarked(harness, places, marker);
    harness.step(test.line, 'the shell');
    // A shell may outlive an interrupt and go on, and a later command would get the blame.
    const { stdout, exit, stopped } = await harness.runCatching([SHELL, '-c', 'exec "$TESTSHELL" - 2>&1'], {
        stdin,
        killAtOnce: true,
    });
    forget();
    return { ...divide(stdout, marker, commands.length), exit, stopped };
}
/** This has `--verbose` show each command while it runs. */
function followMarked(harness, commands, marker) {
    (0,_kit_session_js__WEBPACK_IMPORTED_MODULE_6__/* .followSession */ .c)(harness, commands, ({ stdout }) => divide(stdout, marker, commands.length).replies.map(({ output }) => ({ stdout: output, stderr: _util_bytes_js__WEBPACK_IMPORTED_MODULE_3__/* .EMPTY */ .wg })));
}
/** Splits the output at the lines `MARKER INDEX STATUS`, which stand before each command and after the last. */
function divide(output, marker, count) {
    const parts = [];
    let chunks = [];
    let start = 0;
    const join = () => (chunks.length === 1 && chunks[0]) || Buffer.concat(chunks);
    for (let at = output.indexOf(marker); at >= 0; at = output.indexOf(marker, at + marker.length)) {
        const end = at + marker.length;
        const match = /^ (\d+) (\d+)\n/.exec(output.toString('latin1', end, end + 32));
        if (!match)
            continue;
        chunks.push(output.subarray(start, at));
        start = end + match[0].length;
        // `set -x` shows each marker twice. After one that is missing, no other counts.
        if (Number(match[1]) !== parts.length)
            continue;
        parts.push({ output: join(), status: Number(match[2]) });
        chunks = [];
    }
    chunks.push(output.subarray(start));
    const rest = join();
    const isComplete = parts.length > count;
    const [first, ...replies] = isComplete ? parts : [...parts, { output: rest }];
    return { preamble: first?.output ?? _util_bytes_js__WEBPACK_IMPORTED_MODULE_3__/* .EMPTY */ .wg, replies, epilogue: isComplete ? rest : _util_bytes_js__WEBPACK_IMPORTED_MODULE_3__/* .EMPTY */ .wg };
}
/** No output has it by chance. It need not be secret, and `node:crypto` takes longer to load than a short test to run. */
function newMarker() {
    const part = () => Math.random().toString(36).slice(2);
    return `CRAM${part()}${part()}`;
}


/***/ }),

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


/***/ })

};
;