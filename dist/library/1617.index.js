export const id = 1617;
export const ids = [1617];
export const modules = {

/***/ 1617:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  jq: () => (/* binding */ jq)
});

// EXTERNAL MODULE: ./build/util/bytes.js
var bytes = __webpack_require__(5834);
// EXTERNAL MODULE: ./build/util/once-per.js
var once_per = __webpack_require__(9454);
// EXTERNAL MODULE: ./build/util/text.js
var util_text = __webpack_require__(3506);
// EXTERNAL MODULE: ./build/formats/kit/command.js
var command = __webpack_require__(1021);
// EXTERNAL MODULE: ./build/formats/kit/exit-status.js
var exit_status = __webpack_require__(4813);
// EXTERNAL MODULE: ./build/formats/kit/harness.js + 1 modules
var kit_harness = __webpack_require__(1598);
// EXTERNAL MODULE: ./build/formats/kit/json.js
var json = __webpack_require__(6688);
// EXTERNAL MODULE: ./build/formats/kit/line-list.js
var line_list = __webpack_require__(1325);
// EXTERNAL MODULE: ./build/formats/kit/lines.js
var kit_lines = __webpack_require__(5179);
// EXTERNAL MODULE: ./build/formats/kit/normalize.js
var normalize = __webpack_require__(1371);
// EXTERNAL MODULE: ./build/util/line-index.js
var line_index = __webpack_require__(3742);
;// CONCATENATED MODULE: ./build/formats/jq/parse.js
// Reads a jq test file into its cases, and its values into strict JSON.
const SEPARATOR = /^[ \t]*(?:#|\r?$)/;
/** jq 1.8 indents the excerpt below a message. In 1.6 the next case may follow the message at once. */
const EXCERPT = /^ {4}/;
function parseJqFile(source) {
    // A file with mixed line endings still has its CRs, and no case can need one.
    const lines = source.map((line) => line.replace(/\r$/, ''));
    const cases = [];
    let at = 0;
    const takeWhile = (fits) => {
        const from = at;
        while (at < lines.length && fits(lines[at] ?? '', at - from))
            at++;
        return lines.slice(from, at);
    };
    const skipSeparators = () => takeWhile((text) => SEPARATOR.test(text));
    for (skipSeparators(); at < lines.length; skipSeparators()) {
        const line = at + 1;
        const first = lines[at++] ?? '';
        if (first.startsWith('%%FAIL')) {
            skipSeparators();
            const program = lines[at++];
            cases.push({
                firstLine: line,
                line: program === undefined ? line : at,
                program,
                directive: first,
                expected: takeWhile((text, index) => !SEPARATOR.test(text) && (index === 0 || EXCERPT.test(text))),
            });
        }
        else {
            const input = lines[at++];
            cases.push({
                firstLine: line,
                line,
                program: first,
                input,
                expected: takeWhile((text) => !SEPARATOR.test(text)),
            });
        }
    }
    return cases;
}
const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"?|[\w.+-]+/g;
const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
/** One value in jq's looser syntax, as JSON with the numbers that jq would print. Undefined if it is not that. */
function strictJson(text) {
    const json = text.replace(/^\ufeff/, '').replace(TOKEN, (token) => {
        if (token.startsWith('"'))
            return token.replace(/[^ -\uffff]/g, (raw) => JSON.stringify(raw).slice(1, -1));
        if (/^[+-]?nan$/i.test(token))
            return 'null';
        const spelt = token.replace(/(?<=^[+-]?)inf(?:inity)?$/i, '9e999');
        if (!NUMBER.test(spelt))
            return token;
        return String(Math.max(-Number.MAX_VALUE, Math.min(Number(spelt), Number.MAX_VALUE)));
    });
    try {
        JSON.parse(json);
        return json;
    }
    catch {
        return undefined;
    }
}

;// CONCATENATED MODULE: ./build/formats/jq/cases.js
// Finds a case of a jq file. Each is a test of its own, and must not parse the whole file again.





/** This gives all the cases of a file. */
const casesOf = (0,once_per/* oncePer */.P)((source) => parseJqFile((0,kit_lines/* linesOf */.Dx)((0,bytes/* toText */.fE)(source))));
/** This gives the case with that index, or none if the file has too few. */
function caseAt({ source, original }, index) {
    const changed = original && inChangedCopy(source, original, index);
    return changed ? [changed] : casesOf(source).slice(index, index + 1);
}
/** An update tries a new copy of the file for each case, so only the lines near that case are parsed, if they suffice. */
function inChangedCopy(source, original, index) {
    const [cases, lines] = [casesOf(original), (0,line_index/* lineIndexOf */.c)(original)];
    const [own, later] = [cases[index], cases[index + 2]];
    if (!own || !later)
        return undefined;
    // The first line of the case is what ends the one before it.
    const same = lines.start(own.firstLine + 1);
    if (!source.subarray(0, same).equals(original.subarray(0, same)))
        return undefined;
    const end = lines.start(later.firstLine) + source.length - original.length;
    const [found, next] = parseJqFile((0,kit_lines/* linesOf */.Dx)((0,bytes/* toText */.fE)(source.subarray(lines.start(own.firstLine), Math.max(0, end)))));
    return found && next && { ...found, firstLine: own.firstLine, line: found.line + own.firstLine - 1 };
}

// EXTERNAL MODULE: ./build/util/errors.js
var errors = __webpack_require__(4478);
;// CONCATENATED MODULE: ./build/formats/jq/check.js
// What can be found wrong with a jq test file without running it.



function checkJq(harness) {
    const cases = parseJqFile(harness.lines);
    if (cases.length === 0)
        throw (0,kit_harness/* nothingToRun */.WK)();
    for (const jqCase of cases) {
        harness.step(jqCase.line);
        try {
            vetWhole(harness, jqCase);
        }
        catch (error) {
            harness.test.fail(error);
        }
    }
}
/** A run takes a malformed output for a mismatch, so that an update can replace it. */
function vetWhole(harness, jqCase) {
    vetCase(harness, jqCase);
    const at = jqCase.directive ? -1 : jqCase.expected.findIndex((text) => !strictJson(text));
    if (at >= 0)
        throw harness.syntaxError(jqCase.line + 2 + at, 'the expected output is not one JSON value');
}
/** Throws for a case that cannot be run. */
function vetCase(harness, { line, program, directive, input }) {
    if (directive) {
        if (directive !== '%%FAIL' && directive !== '%%FAIL IGNORE MSG')
            throw new errors/* TestError */.xA('syntax', `"${directive}" is neither %%FAIL nor %%FAIL IGNORE MSG`);
        if (program === undefined)
            throw new errors/* TestError */.xA('syntax', 'the file ends before the program that must fail');
    }
    else if (input === undefined) {
        throw new errors/* TestError */.xA('syntax', 'the file ends before the input of this program');
    }
    else if (!strictJson(input)) {
        const hint = 'a case is a program, its input on the very next line, and then a line for each output';
        throw harness.syntaxError(line + 1, 'the input is not one JSON value', hint);
    }
}

;// CONCATENATED MODULE: ./build/formats/jq/index.js
// jq's test files: each case is a program, with an input and its outputs, or with the error of compiling it.













const COMPILE_ERROR = 3;
const RUNTIME_ERROR = 5;
const jq = {
    ...(0,kit_harness/* harnessed */.ij)(async (harness) => {
        const { caseIndex } = harness.task;
        for (const jqCase of caseIndex === undefined
            ? casesOf(harness.source)
            : caseAt(harness.task, caseIndex)) {
            harness.step(jqCase.line);
            vetCase(harness, jqCase);
            await (jqCase.directive ? checkError : checkOutputs)(harness, jqCase);
        }
    }, checkJq),
    cases: (0,once_per/* oncePer */.P)((source) => casesOf(source).map(({ line }) => line)),
};
async function runProgram(harness, program, input) {
    const data = (0,bytes/* toBytes */.ZJ)(`${input}\n`);
    await harness.write('input', data);
    // The space keeps a program from being read as a flag. Elsewhere it would shift the columns in messages.
    const args = ['-c', program.startsWith('-') ? ` ${program}` : program];
    return (0,command/* runCommand */.d)(harness, { files: ['input'], data, args }, 'command', 'jq');
}
async function checkOutputs(harness, jqCase) {
    const { line, program = '', input = '', expected } = jqCase;
    const ran = await runProgram(harness, program, input);
    const stopped = ran.exit.code === RUNTIME_ERROR;
    if (ran.exit.code !== 0 && !stopped)
        throw (0,exit_status/* unexpectedExit */.S)(ran);
    const { signal } = harness.test;
    const stdout = await (0,normalize/* normalize */.S)(harness, ran.stdout);
    const actual = (0,line_list/* textLines */.Fy)(stdout);
    const valueAt = (at) => strictJson(actual.at(at) ?? '');
    if ((await (0,line_list/* eachIndex */.c3)(0, actual.length, signal, (at) => valueAt(at) !== undefined)) < actual.length)
        throw (0,exit_status/* unexpectedExit */.S)(ran, ', and printed a line that is not one JSON value');
    // Equal values keep the file's spelling, in the diff and in an update.
    let first;
    const head = [];
    await (0,line_list/* eachIndex */.c3)(0, expected.length, signal, async (at) => {
        const text = expected[at] ?? '';
        const message = text === actual.at(at) ? undefined : await compareValue(harness, valueAt(at), text, at + 1);
        if (message)
            first ??= { at, message };
        if (at < actual.length)
            head.push(message ? (actual.at(at) ?? '') : text);
    });
    if (actual.length > expected.length) {
        const message = `got ${(0,util_text/* plural */.LS)(actual.length, 'output')}, want ${expected.length}`;
        first ??= { at: expected.length - 1, message };
    }
    if (!first) {
        if (stopped)
            harness.test.warn({
                code: 'unchecked',
                message: 'the program ended in an error, which the case does not check',
            });
        return;
    }
    const surplus = stdout.subarray(new bytes/* LineIndex */.rr(stdout).start(expected.length + 1));
    const lines = Buffer.concat([
        (0,kit_lines/* joinLines */.cT)(head),
        surplus,
        (0,kit_lines/* joinLines */.cT)(surplus.length > 0 && surplus.at(-1) !== bytes.LF ? [''] : []),
    ]);
    const { code, evidence = [], hints, } = await harness.difference((0,kit_lines/* joinLines */.cT)(expected), lines, 'outputs', 'stdout');
    const why = stopped
        ? (0,exit_status/* unexpectedExit */.S)(ran, `: ${first.message}`).diagnostic
        : { code, message: first.message, evidence: [], hints };
    harness.acceptOrFail([{ line: line + 2 + first.at, why: { ...why, evidence: [...evidence, ...(why.evidence ?? [])] } }], 
    // Such output would make a case that passes for ever.
    stopped ? 'an error ended it early' : [{ line: line + 2, count: expected.length, lines }]);
}
/** Why they differ, if they do. */
async function compareValue(harness, value, text, number) {
    const wanted = strictJson(text);
    if (!wanted)
        return 'the expected output is not one JSON value';
    if (!value)
        return `output ${number} is missing`;
    const found = await (0,json/* jsonDifference */.q)(harness, value, wanted);
    return found && `output ${number} differs: ${found.message}`;
}
async function checkError(harness, jqCase) {
    const { line, program = '', directive, expected } = jqCase;
    const ignoresMessage = directive === '%%FAIL IGNORE MSG';
    const ran = await runProgram(harness, program, 'null');
    if (ran.exit.code !== COMPILE_ERROR)
        throw (0,exit_status/* unexpectedExit */.S)(ran, `, but a compile error (${COMPILE_ERROR}) is expected`);
    if (ignoresMessage)
        return;
    const message = lastMessage((0,bytes/* toText */.fE)(await (0,normalize/* normalize */.S)(harness, ran.stderr)));
    if (message.length === 0)
        throw (0,exit_status/* unexpectedExit */.S)(ran, ', but no line of stderr starts with "jq: error"');
    const actual = expected.length > 1 ? message : message.slice(0, 1);
    if (actual.join('\n') === expected.join('\n'))
        return;
    const at = expected.findIndex((text, index) => text !== actual[index]);
    const why = {
        message: 'the compile error differs',
        ...(await harness.difference(expected, actual, 'message', 'stderr')),
    };
    // Only an indented excerpt reads back as part of the message.
    const lines = actual.slice(1).every((text) => /^ {4} *[^ #]/.test(text)) ? actual : actual.slice(0, 1);
    harness.acceptOrFail([{ line: line + (at < 0 ? expected.length : at + 1), why }], [{ line: line + 1, count: expected.length, lines }]);
}
function lastMessage(stderr) {
    const start = `\n${stderr}`.lastIndexOf('\njq: error');
    if (start < 0)
        return [];
    const [message = ''] = stderr.slice(start).split(/\n(?:\n|jq: )/, 1);
    return (0,kit_lines/* linesOf */.Dx)(message);
}


/***/ }),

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

/***/ 6688:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ jsonDifference)
/* harmony export */ });
/* harmony import */ var _match_worker_pool_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3173);
/* harmony import */ var _util_bytes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5834);


async function jsonDifference(harness, actual, expected) {
    const [got, want] = [(0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .asBytes */ .Yd)(actual), (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .asBytes */ .Yd)(expected)];
    const found = await (0,_match_worker_pool_js__WEBPACK_IMPORTED_MODULE_0__/* .compute */ .OX)('compareJson', [got, want], harness.test.signal);
    // The message quotes truncated values, and part of a secret would not be recognised later.
    return found && [got, want].some((text) => harness.test.redact(text) !== text)
        ? { ...found, message: 'the details are hidden, as the text contains a secret' }
        : found;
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


/***/ })

};
