"use strict";
exports.id = 186;
exports.ids = [186,902];
exports.modules = {

/***/ 5186:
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
var errors = __webpack_require__(3763);
// EXTERNAL MODULE: ./build/txtar/bytes.js
var bytes = __webpack_require__(2187);
// EXTERNAL MODULE: ./build/formats/command.js
var command = __webpack_require__(2518);
// EXTERNAL MODULE: ./build/formats/harness.js
var harness = __webpack_require__(1959);
// EXTERNAL MODULE: ./build/formats/cases/verdicts.js
var verdicts = __webpack_require__(983);
;// CONCATENATED MODULE: ./build/formats/cases/jq-file.js
// Reads a jq test file into its cases, and its values into strict JSON.


const SEPARATOR = /^[ \t]*(?:#|\r?$)/;
/** jq 1.8 indents the excerpt below a message. In 1.6 the next case may follow the message at once. */
const EXCERPT = /^ {4}/;
function parseJqFile(source) {
    const lines = (0,verdicts/* linesOf */.Dx)((0,bytes/* toText */.fE)(source));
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

;// CONCATENATED MODULE: ./build/formats/cases/jq.js
// jq's test files: each case is a program, with an input and its outputs, or with the error of compiling it.







const COMPILE_ERROR = 3;
const RUNTIME_ERROR = 5;
const jq = {
    ...(0,harness/* harnessed */.i)(async (harness) => {
        const { caseIndex } = harness.task;
        const reviser = new verdicts/* Reviser */.FM(harness);
        for (const [index, test] of parseJqFile(harness.source).entries()) {
            if (caseIndex !== undefined && index !== caseIndex)
                continue;
            harness.step(test.line, test.program ?? test.directive ?? '');
            await (test.directive ? checkError : checkOutputs)(harness, reviser, test);
        }
    }),
    cases: (source) => parseJqFile(source).map(({ line }) => line),
};
async function runProgram(harness, program, input) {
    const data = (0,bytes/* toBytes */.ZJ)(`${input}\n`);
    await harness.write('input', data);
    // The space keeps a program from being read as a flag. Elsewhere it would shift the columns in messages.
    const args = ['-c', program.startsWith('-') ? ` ${program}` : program];
    return (0,command/* runCommand */.d)(harness, { files: ['input'], data, args }, 'command', 'jq');
}
async function checkOutputs(harness, reviser, test) {
    const { line, program = '', input, expected } = test;
    if (input === undefined)
        throw new errors/* ScriptError */.mC('the file ends before the input of this program');
    if (!strictJson(input)) {
        const hints = ['a case is a program, its input on the very next line, and then a line for each output'];
        harness.fail(line + 1, { message: 'the input is not one JSON value', hints });
        return;
    }
    const ran = await runProgram(harness, program, input);
    const stopped = ran.exit.code === RUNTIME_ERROR;
    if (ran.exit.code !== 0 && !stopped) {
        harness.fail(line, (0,verdicts/* wrongEnd */.Rv)(harness, ran));
        return;
    }
    const actual = (0,verdicts/* linesOf */.Dx)((0,bytes/* toText */.fE)(await (0,command/* normalize */.S)(harness, ran.stdout)));
    const values = actual.map(strictJson);
    if (values.includes(undefined)) {
        harness.fail(line, (0,verdicts/* wrongEnd */.Rv)(harness, ran, ', and printed a line that is not one JSON value'));
        return;
    }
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
    const { evidence = [], hints } = await (0,verdicts/* textDifference */.nh)(harness, expected, actual, 'outputs', 'stdout');
    const why = stopped
        ? (0,verdicts/* wrongEnd */.Rv)(harness, ran, `: ${first.message}`)
        : { message: first.message, evidence: [], hints };
    reviser.acceptOrFail([{ line: line + 2 + first.at, why: { ...why, evidence: [...evidence, ...(why.evidence ?? [])] } }], 
    // Output that an error cut short would make a case that passes for ever.
    stopped ? undefined : { line: line + 2, count: expected.length, lines: actual });
}
/** Why they differ, if they do. */
async function compareValue(harness, value, text, number) {
    const wanted = strictJson(text);
    if (!wanted)
        return 'the expected output is not one JSON value';
    if (!value)
        return `output ${number} is missing`;
    const found = await (0,verdicts/* jsonDifference */.q_)(harness, value, wanted);
    return found && `output ${number} differs: ${found.message}`;
}
async function checkError(harness, reviser, test) {
    const { line, program, directive, expected } = test;
    const ignoresMessage = directive === '%%FAIL IGNORE MSG';
    if (!ignoresMessage && directive !== '%%FAIL')
        throw new errors/* ScriptError */.mC(`"${directive ?? ''}" is neither %%FAIL nor %%FAIL IGNORE MSG`);
    if (program === undefined)
        throw new errors/* ScriptError */.mC('the file ends before the program that must fail');
    const ran = await runProgram(harness, program, 'null');
    if (ran.exit.code !== COMPILE_ERROR) {
        harness.fail(line, (0,verdicts/* wrongEnd */.Rv)(harness, ran, `, but a compile error (${COMPILE_ERROR}) is expected`));
        return;
    }
    if (ignoresMessage)
        return;
    const message = lastMessage((0,verdicts/* linesOf */.Dx)((0,bytes/* toText */.fE)(await (0,command/* normalize */.S)(harness, ran.stderr))));
    if (message.length === 0) {
        harness.fail(line, (0,verdicts/* wrongEnd */.Rv)(harness, ran, ', but no line of stderr starts with "jq: error"'));
        return;
    }
    const actual = expected.length > 1 ? message : message.slice(0, 1);
    if (actual.join('\n') === expected.join('\n'))
        return;
    const at = expected.findIndex((text, index) => text !== actual[index]);
    const why = {
        message: 'the compile error differs',
        ...(await (0,verdicts/* textDifference */.nh)(harness, expected, actual, 'message', 'stderr')),
    };
    // Only an indented excerpt reads back as part of the message.
    const lines = actual.slice(1).every((text) => /^ {4} *[^ #]/.test(text)) ? actual : actual.slice(0, 1);
    reviser.acceptOrFail([{ line: line + (at < 0 ? expected.length : at + 1), why }], {
        line: line + 1,
        count: expected.length,
        lines,
    });
}
function lastMessage(stderr) {
    const start = stderr.findLastIndex((text) => text.startsWith('jq: error'));
    if (start < 0)
        return [];
    const end = stderr.findIndex((text, at) => at > start && (text === '' || text.startsWith('jq: ')));
    return stderr.slice(start, end < 0 ? undefined : end);
}


/***/ }),

/***/ 983:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dx: () => (/* binding */ linesOf),
/* harmony export */   FM: () => (/* binding */ Reviser),
/* harmony export */   Rv: () => (/* binding */ wrongEnd),
/* harmony export */   nh: () => (/* binding */ textDifference),
/* harmony export */   q_: () => (/* binding */ jsonDifference)
/* harmony export */ });
/* harmony import */ var _script_excerpt_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5307);
/* harmony import */ var _script_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2902);
/* harmony import */ var _script_offload_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8470);
/* harmony import */ var _txtar_bytes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2187);




/** Up to this size, JSON is compared on the shared thread. */
const INLINE_BYTES = 256 * 1024;
function linesOf(text) {
    return text === '' ? [] : text.replace(/\n$/, '').split('\n');
}
/** A failure that says how the command ended, and then `rest`. */
function wrongEnd({ state }, ran, rest = '') {
    const { code, signal } = ran.exit;
    const how = signal ? `died of ${signal}` : `exited with status ${String(code)}`;
    // The cause is most often on stderr, so that comes first.
    return { message: `the command ${how}${rest}`, evidence: (0,_script_excerpt_js__WEBPACK_IMPORTED_MODULE_0__/* .outputBoxes */ .Xt)(state, ran).reverse() };
}
function textDifference(harness, expected, actual, ...names) {
    const join = (lines) => (0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .toBytes */ .ZJ)(lines.map((line) => `${line}\n`).join(''));
    return harness.difference(join(expected), join(actual), ...names);
}
async function jsonDifference({ state }, actual, expected) {
    const compare = async (a, b) => a.length + b.length <= INLINE_BYTES ? (0,_script_json_js__WEBPACK_IMPORTED_MODULE_3__.compareJson)(a, b) : (0,_script_offload_js__WEBPACK_IMPORTED_MODULE_1__/* .offload */ .Um)('compareJson', [a, b], state.signal);
    const sides = [(0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .toBytes */ .ZJ)(actual), (0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .toBytes */ .ZJ)(expected)];
    const found = await compare(...sides);
    // The message quotes values cut short, and part of a secret would not be recognised later.
    const hasSecret = found && sides.some((side) => state.log.settings.redactor.bytes(side) !== side);
    return hasSecret ? { ...found, message: 'the details are hidden, as the text holds a secret' } : found;
}
/** Collects the edits of one run, whose lines are all those of the file as it was read. */
class Reviser {
    harness;
    edits = [];
    constructor(harness) {
        this.harness = harness;
    }
    /** Makes the edit under `update`, and otherwise fails. True if it was made. */
    acceptOrFail(mismatches, edit) {
        const { harness } = this;
        const updatable = edit && harness.canStore((0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .toBytes */ .ZJ)(edit.lines.join('\n'))) ? true : undefined;
        if (!edit || !updatable || !harness.state.update) {
            for (const { line, why } of mismatches)
                harness.fail(line, { ...why, updatable });
            return false;
        }
        this.edits.push(edit);
        let lines = linesOf((0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .toText */ .fE)(harness.source));
        for (const { line, count, lines: fresh } of this.edits.toSorted((a, b) => b.line - a.line))
            lines = [...lines.slice(0, line - 1), ...fresh, ...lines.slice(line - 1 + count)];
        harness.revise((0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .toBytes */ .ZJ)(`${lines.join('\n')}\n`));
        return true;
    }
}


/***/ }),

/***/ 2518:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ normalize),
/* harmony export */   d: () => (/* binding */ runCommand)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _process_lookup_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2250);
/* harmony import */ var _script_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3763);
/* harmony import */ var _script_offload_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8470);
/* harmony import */ var _script_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1671);
/* harmony import */ var _txtar_bytes_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2187);
// Feeds a case to the configured `command`, and normalises what comes back.






const PLACEHOLDER = '{}';
/** Up to this size, patterns are applied on the shared thread. */
const INLINE_BYTES = 16 * 1024;
/** The option's words are those of a script. A program named by a relative path is found from the project. */
function runCommand(harness, { files, data, args = [] }, option = 'command', fallback) {
    const text = harness.options[option] ?? fallback ?? '';
    const [program, ...words] = (0,_script_words_js__WEBPACK_IMPORTED_MODULE_4__/* .splitWords */ .yM)(text).map((word) => (0,_script_words_js__WEBPACK_IMPORTED_MODULE_4__/* .expandWord */ .Vo)(word, harness.state.env.get));
    if (!program)
        throw new _script_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ScriptError */ .mC(`this format needs the ${option} option: the program to give each case to`);
    const located = (0,_process_lookup_js__WEBPACK_IMPORTED_MODULE_1__/* .hasFolder */ .bU)(program) ? node_path__WEBPACK_IMPORTED_MODULE_0__.resolve(harness.settings.root, program) : program;
    const spread = words.flatMap((word) => word.includes(PLACEHOLDER) ? files.map((file) => word.split(PLACEHOLDER).join(file)) : word);
    const takesFile = words.some((word) => word.includes(PLACEHOLDER));
    return harness.run([located, ...spread, ...args], takesFile ? undefined : { name: files[0] ?? 'input', data });
}
/** Writes the work directory as `$WORK`, and then applies each of the `normalize` option's rules. */
async function normalize({ state, options }, output, rules = options.normalize) {
    let text = output.includes(state.workDir) ? (0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_5__/* .toBytes */ .ZJ)(state.abbreviate((0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_5__/* .toText */ .fE)(output))) : output;
    for (const { pattern, replacement } of rules) {
        text =
            text.length <= INLINE_BYTES
                ? (await Promise.all(/* import() */[__webpack_require__.e(856), __webpack_require__.e(581)]).then(__webpack_require__.bind(__webpack_require__, 7581))).replaceAll(text, pattern, replacement)
                : await (0,_script_offload_js__WEBPACK_IMPORTED_MODULE_3__/* .offload */ .Um)('replaceAll', [text, pattern, replacement], state.signal);
    }
    return text;
}


/***/ }),

/***/ 1959:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ harnessed)
/* harmony export */ });
/* unused harmony export Harness */
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _script_engine_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1162);
/* harmony import */ var _script_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3763);
/* harmony import */ var _script_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1993);
/* harmony import */ var _script_mismatch_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6064);
/* harmony import */ var _txtar_encoding_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4311);
/* harmony import */ var _preparation_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9300);
// What the formats other than txtar share: running programs, reporting failures, and accepting new text.







/** A format whose test is `body`. A test in which no program ran fails, unless it was skipped. */
function harnessed(body) {
    return {
        async run(source, task, settings) {
            let harness;
            const { skipped, cutShort, atFailure } = await (0,_preparation_js__WEBPACK_IMPORTED_MODULE_6__/* .inWorkDir */ .q)(task, settings, [], async (state) => {
                await body((harness = new Harness(state, source, task, settings)));
                if (!harness.hasRun && state.log.failures.length === 0)
                    throw new _script_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ScriptError */ .mC('the file has nothing to run');
            });
            return {
                skipped,
                cutShort,
                atFailure,
                revised: harness?.revised,
                revisedCompanions: harness?.revisedCompanions,
            };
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
    revised;
    revisedCompanions = new Map();
    options;
    constructor(state, source, task, settings) {
        this.state = state;
        this.source = source;
        this.task = task;
        this.settings = settings;
        this.options = settings.options;
    }
    /** Moves on to a line of the file, and starts its entry in the log. */
    step(line, source) {
        this.state.line = line;
        this.state.log.step(line, source);
    }
    /** Runs a program as `? exec` does, with its output in the log. One that cannot start fails the line. */
    async run(argv, stdin) {
        const { state } = this;
        state.input = { stdin };
        state.lastProgram = { line: state.line, words: [] };
        const job = await state.start(...argv);
        this.hasRun = true;
        // A death by a signal is for the format to judge, so the warning that `?` would give is dropped.
        const done = job.done.then((result) => ({
            ...result,
            verdict: { ...result.verdict, hollow: undefined },
        }));
        await state.jobs.finish({
            job: { ...job, done },
            expect: job.stillborn ? 'success' : 'either',
            line: state.line,
            name: '',
        });
        return { exit: state.exit, stdout: state.stdout, stderr: state.stderr };
    }
    /** Records a failure, and goes on. */
    fail(line, why) {
        (0,_script_engine_js__WEBPACK_IMPORTED_MODULE_1__/* .recordFailure */ .C5)(this.state, line, new _script_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ScriptError */ .mC(why.message, why));
    }
    /** Ends the test as skipped. */
    skip(reason) {
        this.state.ending = { kind: 'skip', reason };
        throw new _script_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .Ended */ .lj();
    }
    /** The diff of two texts, with a hint if the eye would miss the difference. */
    async difference(expected, actual, expectedName, actualName) {
        const { diffText } = await Promise.all(/* import() */[__webpack_require__.e(725), __webpack_require__.e(779)]).then(__webpack_require__.bind(__webpack_require__, 779));
        const { redactor } = this.state.log.settings;
        const [before, after] = [redactor.bytes(expected), redactor.bytes(actual)];
        if (before.equals(after))
            return { hints: ['they differ only in a secret, which is hidden'] };
        const title = `- expected (${expectedName})  + actual (${actualName})`;
        return {
            evidence: [{ kind: 'diff', title, text: diffText(before, after) }],
            hints: (0,_script_mismatch_js__WEBPACK_IMPORTED_MODULE_4__/* .comparisonHints */ .kg)(this.state, expected, actual, false),
        };
    }
    /** Whether new expected text may be stored: it names no secret, and not the work directory, which will not be there again. */
    canStore(text) {
        return this.state.log.settings.redactor.bytes(text) === text && !text.includes(this.state.workDir);
    }
    /** Under `update`: the test's own file should read thus. It is run again before anything is written. */
    revise(source) {
        this.revised = source;
    }
    /** A file beside the test, with LF line ends. Undefined if there is none. */
    async companion(file) {
        const bytes = await this.rawCompanion(file);
        return bytes && (0,_txtar_encoding_js__WEBPACK_IMPORTED_MODULE_5__/* .decode */ .D)(bytes).clean;
    }
    /** Under `update`: that file should read thus, or not exist. It keeps its encoding and line ends. */
    async reviseCompanion(file, text) {
        const bytes = await this.rawCompanion(file);
        this.revisedCompanions.set(file, text && bytes ? (0,_txtar_encoding_js__WEBPACK_IMPORTED_MODULE_5__/* .decode */ .D)(bytes).restore(text) : text);
    }
    /** Writes a file below the work directory, and resolves to its path. */
    async write(name, data) {
        const file = this.state.tidyPath(name);
        if (!file.startsWith(this.state.workDir + node_path__WEBPACK_IMPORTED_MODULE_0__.sep))
            throw new _script_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ScriptError */ .mC(`the file ${name} is outside $WORK`);
        (0,_script_files_js__WEBPACK_IMPORTED_MODULE_3__/* .makeFolders */ .wZ)(node_path__WEBPACK_IMPORTED_MODULE_0__.dirname(file));
        await (0,_script_files_js__WEBPACK_IMPORTED_MODULE_3__/* .writeFile */ ._h)(file, name, data);
        return file;
    }
    async rawCompanion(file) {
        if (this.task.companions.has(file))
            return this.task.companions.get(file);
        return (0,_script_files_js__WEBPACK_IMPORTED_MODULE_3__/* .statFile */ .T1)(file) && (0,_script_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readFile */ .TA)(file, node_path__WEBPACK_IMPORTED_MODULE_0__.basename(file));
    }
}


/***/ }),

/***/ 2902:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   compareJson: () => (/* binding */ compareJson)
/* harmony export */ });
/* harmony import */ var _results_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2318);
// Compares JSON by value, with numbers exact however many digits they have.

const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|(-?)(\d+)(?:\.(\d+))?(?:[eE]([+-]?\d+))?/g;
function compareJson(actual, expected) {
    const values = [];
    for (const [side, bytes] of [actual, expected].entries()) {
        try {
            values.push(parseExactly(new TextDecoder('utf-8', { fatal: true }).decode(bytes)));
        }
        catch (error) {
            return { invalid: side, message: error.message };
        }
    }
    const message = difference(values[0], values[1], '$');
    return message === undefined ? undefined : { message };
}
/** Strings get an `s` in front, and numbers become `n`, their value in one spelling, a space and their text. */
function parseExactly(text) {
    JSON.parse(text);
    const tagged = text.replace(TOKEN, (token, sign, whole, fraction = '', exponent = '0') => {
        if (whole === undefined)
            return `"s${token.slice(1)}`;
        const digits = (whole + fraction).replace(/^0+/, '');
        let end = digits.length;
        while (digits[end - 1] === '0')
            end--;
        const power = BigInt(exponent) + BigInt(digits.length - end - fraction.length);
        return `"n${end === 0 ? '0' : `${sign ?? ''}${digits.slice(0, end)}e${String(power)}`} ${token}"`;
    });
    return JSON.parse(tagged);
}
function difference(actual, expected, path) {
    if (!isContainer(actual) || !isContainer(expected) || Array.isArray(actual) !== Array.isArray(expected)) {
        return identity(actual) === identity(expected)
            ? undefined
            : `at ${path}: got ${show(actual)}, want ${show(expected)}`;
    }
    for (const key of new Set([...Object.keys(expected), ...Object.keys(actual)])) {
        const name = key.slice(1);
        const step = Array.isArray(actual)
            ? `[${key}]`
            : /^[a-z_]\w*$/i.test(name)
                ? `.${name}`
                : `[${JSON.stringify(name)}]`;
        const found = difference(actual[key], expected[key], path + step);
        if (found)
            return found;
    }
    return undefined;
}
function isContainer(value) {
    return typeof value === 'object' && value !== null;
}
function identity(value) {
    return typeof value === 'string' && value.startsWith('n') ? value.split(' ')[0] : value;
}
function show(value) {
    if (isContainer(value))
        return Array.isArray(value) ? 'an array' : 'an object';
    if (typeof value !== 'string')
        return value === undefined ? 'nothing' : JSON.stringify(value);
    return (0,_results_text_js__WEBPACK_IMPORTED_MODULE_0__/* .shorten */ .ml)(value.startsWith('n') ? value.slice(value.indexOf(' ') + 1) : JSON.stringify(value.slice(1)), 200);
}


/***/ })

};
;