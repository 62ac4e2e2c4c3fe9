export const id = 5186;
export const ids = [5186];
export const modules = {

/***/ 75186:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  jq: () => (/* binding */ jq)
});

// EXTERNAL MODULE: ./build/results/text.js
var results_text = __webpack_require__(2318);
// EXTERNAL MODULE: ./build/script/errors.js
var errors = __webpack_require__(63763);
// EXTERNAL MODULE: ./build/txtar/bytes.js
var bytes = __webpack_require__(42187);
// EXTERNAL MODULE: ./build/formats/command.js
var command = __webpack_require__(12518);
// EXTERNAL MODULE: ./build/formats/ending.js
var ending = __webpack_require__(56436);
// EXTERNAL MODULE: ./build/formats/harness.js
var harness = __webpack_require__(41959);
// EXTERNAL MODULE: ./build/formats/lines.js
var formats_lines = __webpack_require__(84148);
// EXTERNAL MODULE: ./build/formats/normalize.js
var normalize = __webpack_require__(52260);
;// CONCATENATED MODULE: ./build/formats/cases/jq-file.js
// Reads a jq test file into its cases, and its values into strict JSON.
const SEPARATOR = /^[ \t]*(?:#|\r?$)/;
/** jq 1.8 indents the excerpt below a message. In 1.6 the next case may follow the message at once. */
const EXCERPT = /^ {4}/;
function parseJqFile(lines) {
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
                line: program === undefined ? line : at,
                program,
                directive: first,
                expected: takeWhile((text, index) => !SEPARATOR.test(text) && (index === 0 || EXCERPT.test(text))),
            });
        }
        else {
            const input = lines[at++];
            cases.push({ line, program: first, input, expected: takeWhile((text) => !SEPARATOR.test(text)) });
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

// EXTERNAL MODULE: ./build/formats/cases/json.js
var json = __webpack_require__(80515);
;// CONCATENATED MODULE: ./build/formats/cases/jq.js
// jq's test files: each case is a program, with an input and its outputs, or with the error of compiling it.










const COMPILE_ERROR = 3;
const RUNTIME_ERROR = 5;
const jq = {
    ...(0,harness/* harnessed */.i)(async (harness) => {
        const { caseIndex } = harness.task;
        for (const [index, test] of parseJqFile(harness.lines).entries()) {
            if (caseIndex !== undefined && index !== caseIndex)
                continue;
            harness.step(test.line);
            await (test.directive ? checkError : checkOutputs)(harness, test);
        }
    }),
    cases: (source) => parseJqFile((0,formats_lines/* linesOf */.Dx)((0,bytes/* toText */.fE)(source))).map(({ line }) => line),
};
async function runProgram(harness, program, input) {
    const data = (0,bytes/* toBytes */.ZJ)(`${input}\n`);
    await harness.write('input', data);
    // The space keeps a program from being read as a flag. Elsewhere it would shift the columns in messages.
    const args = ['-c', program.startsWith('-') ? ` ${program}` : program];
    return (0,command/* runCommand */.d)(harness, { files: ['input'], data, args }, 'command', 'jq');
}
async function checkOutputs(harness, test) {
    const { line, program = '', input, expected } = test;
    if (input === undefined)
        throw new errors/* ScriptError */.mC('the file ends before the input of this program');
    if (!strictJson(input)) {
        const hint = 'a case is a program, its input on the very next line, and then a line for each output';
        throw harness.refusal(line + 1, 'the input is not one JSON value', hint);
    }
    const ran = await runProgram(harness, program, input);
    const stopped = ran.exit.code === RUNTIME_ERROR;
    if (ran.exit.code !== 0 && !stopped)
        throw (0,ending/* wrongEnd */.Rv)(harness, ran);
    const actual = (0,formats_lines/* linesOf */.Dx)((0,bytes/* toText */.fE)(await (0,normalize/* normalize */.S)(harness, ran.stdout)));
    const values = actual.map(strictJson);
    if (values.includes(undefined))
        throw (0,ending/* wrongEnd */.Rv)(harness, ran, ', and printed a line that is not one JSON value');
    // Equal values keep the file's spelling, in the diff and in an update.
    let first;
    for (const [at, text] of expected.entries()) {
        const message = await compareValue(harness, values[at], text, at + 1);
        if (message)
            first ??= { at, message };
        else
            actual[at] = text;
    }
    if (actual.length > expected.length) {
        const message = `got ${(0,results_text/* plural */.LS)(actual.length, 'output')}, want ${expected.length}`;
        first ??= { at: expected.length - 1, message };
    }
    if (!first) {
        if (stopped)
            harness.state.warn('the program ended in an error, which the case does not check');
        return;
    }
    const { evidence = [], hints } = await harness.difference(expected, actual, 'outputs', 'stdout');
    const why = stopped
        ? (0,ending/* wrongEnd */.Rv)(harness, ran, `: ${first.message}`).explain()
        : { message: first.message, evidence: [], hints };
    await harness.acceptOrFail([{ line: line + 2 + first.at, why: { ...why, evidence: [...evidence, ...(why.evidence ?? [])] } }], 
    // Such output would make a case that passes for ever.
    stopped ? 'an error cut it short' : [{ line: line + 2, count: expected.length, lines: actual }]);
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
async function checkError(harness, test) {
    const { line, program, directive, expected } = test;
    const ignoresMessage = directive === '%%FAIL IGNORE MSG';
    if (!ignoresMessage && directive !== '%%FAIL')
        throw new errors/* ScriptError */.mC(`"${directive ?? ''}" is neither %%FAIL nor %%FAIL IGNORE MSG`);
    if (program === undefined)
        throw new errors/* ScriptError */.mC('the file ends before the program that must fail');
    const ran = await runProgram(harness, program, 'null');
    if (ran.exit.code !== COMPILE_ERROR)
        throw (0,ending/* wrongEnd */.Rv)(harness, ran, `, but a compile error (${COMPILE_ERROR}) is expected`);
    if (ignoresMessage)
        return;
    const message = lastMessage((0,formats_lines/* linesOf */.Dx)((0,bytes/* toText */.fE)(await (0,normalize/* normalize */.S)(harness, ran.stderr))));
    if (message.length === 0)
        throw (0,ending/* wrongEnd */.Rv)(harness, ran, ', but no line of stderr starts with "jq: error"');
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
    await harness.acceptOrFail([{ line: line + (at < 0 ? expected.length : at + 1), why }], [{ line: line + 1, count: expected.length, lines }]);
}
function lastMessage(stderr) {
    const start = stderr.findLastIndex((text) => text.startsWith('jq: error'));
    if (start < 0)
        return [];
    const end = stderr.findIndex((text, at) => at > start && (text === '' || text.startsWith('jq: ')));
    return stderr.slice(start, end < 0 ? undefined : end);
}


/***/ }),

/***/ 80515:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ jsonDifference)
/* harmony export */ });
/* harmony import */ var _script_offload_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(98470);
/* harmony import */ var _txtar_bytes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(42187);


async function jsonDifference(harness, actual, expected) {
    const [got, want] = [(0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .toBytes */ .ZJ)(actual), (0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .toBytes */ .ZJ)(expected)];
    const found = await (0,_script_offload_js__WEBPACK_IMPORTED_MODULE_0__/* .compute */ .OX)('compareJson', [got, want], harness.state.signal);
    // The message quotes values cut short, and part of a secret would not be recognised later.
    return found && (harness.holdsSecret(got) || harness.holdsSecret(want))
        ? { ...found, message: 'the details are hidden, as the text holds a secret' }
        : found;
}


/***/ }),

/***/ 12518:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ outputFor),
/* harmony export */   d: () => (/* binding */ runCommand)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _process_lookup_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(52250);
/* harmony import */ var _script_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(63763);
/* harmony import */ var _script_slips_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(25105);
/* harmony import */ var _script_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1671);
/* harmony import */ var _ending_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(56436);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(84148);
/* harmony import */ var _normalize_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(52260);
/* harmony import */ var _spelling_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(4149);
// Feeds a case to the program that the `command` or the `reference` option names.









const PLACEHOLDER = '{}';
/** The option's words are those of a script. A program named by a relative path is found from the project. */
function runCommand(harness, { files, data, args = [] }, role = 'command', fallback) {
    const { state, options, settings } = harness;
    const text = options[role] ?? fallback;
    if (!text)
        throw new _script_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ScriptError */ .mC(`this format needs the ${role} option: the program to give each case to`);
    const written = wordsOf(role, text);
    // Of the advice, only the last part holds outside a script.
    for (const slip of (0,_script_slips_js__WEBPACK_IMPORTED_MODULE_3__/* .wordSlips */ .EJ)(state, written, written.slice(1)))
        harness.slips.add(`${role}: ${slip.replace(/: use .*, or exec /, ': use ')}`);
    const [program, ...words] = written.map((word) => (0,_script_words_js__WEBPACK_IMPORTED_MODULE_4__/* .expandWord */ .Vo)(word, state.env.get));
    if (!program)
        throw new _script_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ScriptError */ .mC(`the ${role} option names no program: ${text}`);
    const located = (0,_process_lookup_js__WEBPACK_IMPORTED_MODULE_1__/* .hasFolder */ .bU)(program) ? node_path__WEBPACK_IMPORTED_MODULE_0__.resolve(settings.root, program) : program;
    const spread = words.flatMap((word) => word.includes(PLACEHOLDER) ? files.map((file) => word.split(PLACEHOLDER).join((0,_spelling_js__WEBPACK_IMPORTED_MODULE_8__/* .asOperand */ .s)(file))) : word);
    const takesFile = words.some((word) => word.includes(PLACEHOLDER));
    const stdin = takesFile ? undefined : { name: files[0] ?? 'input', data };
    return harness.run([located, ...spread, ...args], { stdin });
}
/** The normalised standard output of a command that must succeed on a copy of a file, by default the test's. */
async function outputFor(harness, role = 'command', { name, data } = { name: node_path__WEBPACK_IMPORTED_MODULE_0__.basename(harness.task.path), data: harness.source }) {
    harness.step(1);
    await harness.write(name, data);
    const ran = await runCommand(harness, { files: [name], data }, role);
    // What a program printed before it went wrong must be neither compared nor stored.
    if (ran.exit.code !== 0)
        throw (0,_ending_js__WEBPACK_IMPORTED_MODULE_5__/* .wrongEnd */ .Rv)(harness, ran, '', { role });
    return (0,_normalize_js__WEBPACK_IMPORTED_MODULE_7__/* .normalize */ .S)(harness, (0,_lines_js__WEBPACK_IMPORTED_MODULE_6__/* .withoutCr */ .G7)(ran.stdout));
}
function wordsOf(role, text) {
    try {
        return (0,_script_words_js__WEBPACK_IMPORTED_MODULE_4__/* .splitWords */ .yM)(text);
    }
    catch (error) {
        throw error instanceof _script_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ScriptError */ .mC ? error.placeAt(`the ${role} option`) : error;
    }
}


/***/ }),

/***/ 56436:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K8: () => (/* binding */ shellTrouble),
/* harmony export */   KE: () => (/* binding */ describeExit),
/* harmony export */   Rv: () => (/* binding */ wrongEnd)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
/* harmony import */ var _script_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63763);
/* harmony import */ var _script_excerpt_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85307);
// Words how a program ended.



const CRASHES = [
    'SIGILL',
    'SIGTRAP',
    'SIGABRT',
    'SIGBUS',
    'SIGFPE',
    'SIGKILL',
    'SIGSEGV',
    'SIGTERM',
];
function describeExit({ code, signal }) {
    return signal ? `died of ${signal}` : `exited with status ${String(code)}`;
}
/** What the status means if a shell gave it, when that is a crash or a program that never ran. */
function shellTrouble({ code }) {
    if (code === 126 || code === 127)
        return 'cannot start';
    const signal = CRASHES.find((name) => code === 128 + node_os__WEBPACK_IMPORTED_MODULE_0__.constants.signals[name]);
    return signal && `died of ${signal}`;
}
/** Says how the command ended. `rest` and `hints` are about its status, so a death by a signal has neither. */
function wrongEnd({ state }, ran, rest = '', { role = 'command', hints = [] } = {}) {
    const { exit } = ran;
    const trouble = shellTrouble(exit);
    return new _script_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ScriptError */ .mC(`the ${role} ${describeExit(exit)}${exit.signal ? '' : rest}`, {
        // The cause is most often on stderr, so that comes first.
        evidence: (0,_script_excerpt_js__WEBPACK_IMPORTED_MODULE_2__/* .outputBoxes */ .Xt)(state, ran).reverse(),
        hints: exit.signal
            ? []
            : [...(trouble ? [`a shell gives that status for a program that ${trouble}`] : []), ...hints],
    });
}


/***/ }),

/***/ 41959:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ harnessed)
/* harmony export */ });
/* unused harmony export Harness */
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _script_engine_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(11162);
/* harmony import */ var _script_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(63763);
/* harmony import */ var _script_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(61993);
/* harmony import */ var _script_mismatch_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(46064);
/* harmony import */ var _txtar_bytes_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(42187);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(84148);
/* harmony import */ var _preparation_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(79300);
/* harmony import */ var _revision_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(34154);
// What the formats other than txtar share: running programs, reporting failures, and accepting new text.









/** A format whose test is `body`. A test in which no program ran fails, unless it was skipped. */
function harnessed(body) {
    return {
        async run(source, task, settings) {
            let harness;
            const { skipped, cutShort, atFailure } = await (0,_preparation_js__WEBPACK_IMPORTED_MODULE_7__/* .inWorkDir */ .q)(task, settings, [], async (state) => {
                await body((harness = new Harness(state, source, task, settings)));
                if (!harness.hasRun && state.log.failures.length === 0)
                    throw new _script_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ScriptError */ .mC('the file has nothing to run');
            });
            const [failure] = task.log.failures;
            if (failure)
                for (const slip of harness?.slips ?? [])
                    (failure.hints ??= []).push(task.log.cleanLine(slip));
            return { skipped, cutShort, atFailure, ...harness?.revision.outcome(harness.lines) };
        },
    };
}
/** Whatever `body` throws fails the line of the last `step`, and ends the test. */
class Harness {
    state;
    source;
    task;
    settings;
    hasRun = false;
    lines;
    options;
    revision;
    /** Likely slips in the options. They are legal, so only the first failure mentions them. */
    slips = new Set();
    constructor(state, source, task, settings) {
        this.state = state;
        this.source = source;
        this.task = task;
        this.settings = settings;
        this.lines = (0,_lines_js__WEBPACK_IMPORTED_MODULE_6__/* .linesOf */ .Dx)((0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_5__/* .toText */ .fE)(source));
        this.options = settings.options;
        this.revision = new _revision_js__WEBPACK_IMPORTED_MODULE_8__/* .Revision */ .A(task.companions);
    }
    /** Moves on to a line of the file, and starts its entry in the log. Line 1 may stand for the whole file. */
    step(line, source = this.lines[line - 1]?.trim()) {
        this.state.line = line;
        this.state.log.step(line, source || (line === 1 ? node_path__WEBPACK_IMPORTED_MODULE_0__.basename(this.task.path) : ''));
    }
    /** To be thrown for a line that is not understood. */
    refusal(line, message, ...hints) {
        this.step(line);
        return new _script_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ScriptError */ .mC(message, { hints });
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
    /**
     * Runs a program as `? exec` does, with its output in the log. One that cannot start fails the line.
     * With `killAtOnce`, a time-out gives it no grace.
     */
    async run(argv, { stdin, killAtOnce } = {}) {
        const { state } = this;
        state.input = { stdin };
        state.lastProgram = { line: state.line, words: [] };
        state.stdout = state.stderr = _txtar_bytes_js__WEBPACK_IMPORTED_MODULE_5__/* .EMPTY */ .wg;
        const job = await state.start(...argv);
        this.hasRun = true;
        // A death by a signal is for the format to judge, so the warning that `?` would give is dropped.
        const done = job.done.then((result) => ({
            ...result,
            verdict: { ...result.verdict, hollow: undefined },
        }));
        const stop = () => {
            if (killAtOnce)
                job.signal('SIGKILL');
            job.stop();
        };
        await state.jobs.finish({
            job: { ...job, done, stop },
            expect: job.stillborn ? 'success' : 'either',
            line: state.line,
            name: '',
        });
        return { exit: state.exit, stdout: state.stdout, stderr: state.stderr };
    }
    /** Records a failure, and goes on. */
    fail(line, why) {
        if (line !== this.state.line)
            this.step(line);
        (0,_script_engine_js__WEBPACK_IMPORTED_MODULE_1__/* .recordFailure */ .C5)(this.state, line, new _script_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ScriptError */ .mC(why.message, why));
    }
    /**
     * Under `update` makes the change, after which the test is run again before anything is written. Otherwise
     * fails. A string in its place is why there can be none. Resolves to whether it was made.
     */
    async acceptOrFail(mismatches, change) {
        const obstacle = typeof change === 'string' ? change : this.obstacleTo(change);
        if (this.state.update && !obstacle && typeof change !== 'string') {
            await this.revision.add(change);
            return true;
        }
        const hints = obstacle ? [`update cannot accept this output: ${obstacle}`] : [];
        for (const { line, why } of mismatches)
            this.fail(line, { ...why, hints: [...(why.hints ?? []), ...hints], updatable: !obstacle || undefined });
        return false;
    }
    /** The diff of two texts, or of two lists of lines, with a hint if the eye would miss the difference. */
    async difference(expectedText, actualText, expectedName, actualName) {
        const bytesOf = (text) => (Array.isArray(text) ? (0,_lines_js__WEBPACK_IMPORTED_MODULE_6__/* .joinLines */ .cT)(text) : text);
        const [expected, actual] = [bytesOf(expectedText), bytesOf(actualText)];
        const { evidence, hints } = await (0,_script_mismatch_js__WEBPACK_IMPORTED_MODULE_4__/* .diffEvidence */ .pt)(this.state, [expected, expectedName], [actual, actualName]);
        return { evidence, hints: [...(0,_script_mismatch_js__WEBPACK_IMPORTED_MODULE_4__/* .comparisonHints */ .kg)(this.state, expected, actual, false), ...hints] };
    }
    holdsSecret(bytes) {
        return this.state.log.settings.redactor.bytes(bytes) !== bytes;
    }
    /** The absolute path of a file below the work directory, whose folder is made. */
    place(name) {
        const file = this.state.tidyPath(name);
        if (!file.startsWith(this.state.workDir + node_path__WEBPACK_IMPORTED_MODULE_0__.sep))
            throw new _script_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ScriptError */ .mC(`the file ${name} is outside $WORK`);
        (0,_script_files_js__WEBPACK_IMPORTED_MODULE_3__/* .withCause */ .wD)(`cannot make the directory for ${name}`, () => (0,_script_files_js__WEBPACK_IMPORTED_MODULE_3__/* .makeFolders */ .wZ)(node_path__WEBPACK_IMPORTED_MODULE_0__.dirname(file)));
        return file;
    }
    /** Writes a file below the work directory, and resolves to its path. */
    async write(name, data) {
        const file = this.place(name);
        await (0,_script_files_js__WEBPACK_IMPORTED_MODULE_3__/* .writeFile */ ._h)(file, name, data);
        return file;
    }
    /** Where commands can read the test: in its place, among its neighbours, or else in a copy. */
    async testFile() {
        const { path: file } = this.task;
        const name = node_path__WEBPACK_IMPORTED_MODULE_0__.basename(file);
        const onDisk = (0,_script_files_js__WEBPACK_IMPORTED_MODULE_3__/* .statFile */ .T1)(file)?.isFile() ? await (0,_script_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readFile */ .TA)(file, name) : undefined;
        if (onDisk && (0,_revision_js__WEBPACK_IMPORTED_MODULE_8__/* .decodeIfText */ .r)(onDisk).clean.equals(this.source))
            return file;
        return this.write(name.replace(/[<>]/g, ''), this.source);
    }
    obstacleTo(change) {
        const text = Array.isArray(change) ? (0,_lines_js__WEBPACK_IMPORTED_MODULE_6__/* .joinLines */ .cT)(change.flatMap(({ lines }) => lines)) : change.text;
        if (text && this.holdsSecret(text))
            return 'it holds a secret';
        // The next run has another.
        return text?.includes(this.state.workDir) ? 'it names the work directory; write a pattern' : undefined;
    }
}


/***/ }),

/***/ 84148:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dx: () => (/* binding */ linesOf),
/* harmony export */   G7: () => (/* binding */ withoutCr),
/* harmony export */   I3: () => (/* binding */ hasText),
/* harmony export */   bp: () => (/* binding */ differingLine),
/* harmony export */   cT: () => (/* binding */ joinLines)
/* harmony export */ });
/* harmony import */ var _txtar_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(42187);
// Text as lines.

/** A final newline ends the last line, and starts no other. */
function linesOf(text) {
    return text === '' ? [] : text.replace(/\n$/, '').split('\n');
}
function joinLines(lines) {
    return (0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .toBytes */ .ZJ)(lines.map((line) => `${line}\n`).join(''));
}
function hasText(line) {
    return line.trim() !== '';
}
/** Expected files lose their CRs when they are read, so output must too. */
function withoutCr(bytes) {
    return bytes.includes('\r\n') ? (0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .toBytes */ .ZJ)((0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .toText */ .fE)(bytes).replaceAll('\r\n', '\n')) : bytes;
}
/** The number of the first line in which two texts differ. */
async function differingLine(a, b) {
    const { firstDifference } = await Promise.all(/* import() */[__webpack_require__.e(5725), __webpack_require__.e(779)]).then(__webpack_require__.bind(__webpack_require__, 80779));
    return (0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .countNewlines */ .Dn)(a, 0, firstDifference(a, b)) + 1;
}


/***/ }),

/***/ 52260:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ applyRules),
/* harmony export */   S: () => (/* binding */ normalize)
/* harmony export */ });
/* harmony import */ var _script_offload_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(98470);
/* harmony import */ var _txtar_bytes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(42187);
// Rewrites what varies in output, before it is compared.


/** Writes the work directory as `$WORK`, and then applies the rules. */
function normalize(harness, output, rules = harness.options.normalize) {
    const { state } = harness;
    const text = output.includes(state.workDir) ? (0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .toBytes */ .ZJ)(state.abbreviate((0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .toText */ .fE)(output))) : output;
    return applyRules(harness, text, rules);
}
async function applyRules({ state, options }, output, rules = options.normalize) {
    let text = output;
    for (const { pattern, replacement } of rules) {
        text = await (0,_script_offload_js__WEBPACK_IMPORTED_MODULE_0__/* .compute */ .OX)('replaceAll', [text, pattern, replacement], state.signal);
    }
    return text;
}


/***/ }),

/***/ 34154:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ Revision),
/* harmony export */   r: () => (/* binding */ decodeIfText)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _script_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61993);
/* harmony import */ var _txtar_encoding_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(14311);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(84148);
// A test's own file and those beside it, and the changes that `update` would make to them.




class Revision {
    companions;
    edits = [];
    revisedCompanions = new Map();
    constructor(companions) {
        this.companions = companions;
    }
    /** The bytes of a file beside the test, as earlier rounds of the update left it. Undefined if there is none. */
    async read(file) {
        if (this.companions.has(file))
            return this.companions.get(file);
        return (0,_script_files_js__WEBPACK_IMPORTED_MODULE_1__/* .statFile */ .T1)(file) && (0,_script_files_js__WEBPACK_IMPORTED_MODULE_1__/* .readFile */ .TA)(file, node_path__WEBPACK_IMPORTED_MODULE_0__.basename(file));
    }
    async add(change) {
        if (Array.isArray(change)) {
            this.edits = this.edits.concat(change);
            return;
        }
        const { file, text } = change;
        const old = await this.read(file);
        // The file keeps its encoding and line ends, unless the text brings its own.
        const isPlain = text && decodeIfText(text).clean.equals(text);
        this.revisedCompanions.set(file, isPlain && old ? decodeIfText(old).restore(text) : text);
    }
    /** `lines` are those of the test's file. */
    outcome(lines) {
        const { revisedCompanions } = this;
        if (this.edits.length === 0)
            return { revisedCompanions };
        const parts = [];
        let kept = 0;
        for (const edit of this.edits.toSorted((a, b) => a.line - b.line)) {
            parts.push(lines.slice(kept, edit.line - 1), edit.lines);
            kept = Math.max(kept, edit.line - 1 + edit.count);
        }
        return { revised: (0,_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .joinLines */ .cT)([...parts, lines.slice(kept)].flat()), revisedCompanions };
    }
}
/** A program may print any bytes, so a file of expected output is never refused. */
function decodeIfText(bytes) {
    try {
        return (0,_txtar_encoding_js__WEBPACK_IMPORTED_MODULE_2__/* .decode */ .D)(bytes);
    }
    catch {
        return { clean: bytes, restore: (clean) => clean };
    }
}


/***/ }),

/***/ 4149:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   iZ: () => (/* binding */ relativePath),
/* harmony export */   r7: () => (/* binding */ shellWord),
/* harmony export */   s: () => (/* binding */ asOperand),
/* harmony export */   sq: () => (/* binding */ withSlashes)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
// Spells paths and words for messages, stored files and commands.

function withSlashes(file) {
    return file.replaceAll(node_path__WEBPACK_IMPORTED_MODULE_0__.sep, '/');
}
/** The same on every system. */
function relativePath(folder, file) {
    return withSlashes(node_path__WEBPACK_IMPORTED_MODULE_0__.relative(folder, file));
}
/** A file's name that no program takes for a flag. */
function asOperand(name) {
    return name.startsWith('-') ? `./${name}` : name;
}
/** One word of a POSIX shell. */
function shellWord(text) {
    return `'${text.replaceAll("'", "'\\''")}'`;
}


/***/ })

};
