"use strict";
exports.id = 567;
exports.ids = [567];
exports.modules = {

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

/***/ 5087:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c1: () => (/* binding */ groupsOf),
/* harmony export */   sK: () => (/* binding */ matchDiagnostics),
/* harmony export */   tl: () => (/* binding */ readDiagnostics)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _script_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3763);
/* harmony import */ var _script_pattern_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6333);
/* harmony import */ var _txtar_bytes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2187);
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2518);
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
            throw new _script_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ScriptError */ .mC(`the diagnostics pattern has two groups named ${name}`);
        if (!GROUPS.includes(name)) {
            throw new _script_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ScriptError */ .mC(`the diagnostics pattern has an unknown group, ${name}`, {
                hints: [HINT],
            });
        }
        names.add(name);
    }
    return names;
}
/** One for each match. A group that matched no text is absent. */
async function matchDiagnostics({ state }, pattern, output) {
    if (groupsOf(pattern).size === 0)
        throw new _script_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ScriptError */ .mC('the diagnostics pattern has no named group', { hints: [HINT] });
    return (await (0,_script_pattern_js__WEBPACK_IMPORTED_MODULE_2__/* .locateMatches */ .G_)(pattern, output, 'all', state.signal)).map(({ groups }) => {
        const textOf = (name) => {
            const [from = 0, to = 0] = groups.get(name) ?? [];
            return to > from ? (0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_3__/* .toText */ .fE)(output.subarray(from, to)) : undefined;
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
    const read = async (stream) => matchDiagnostics(harness, pattern, await (0,_command_js__WEBPACK_IMPORTED_MODULE_4__/* .normalize */ .S)(harness, stream));
    const diagnostics = [...(await read(ran.stdout)), ...(await read(ran.stderr))];
    return diagnostics.map((one) => ({ ...one, file: one.file && relativeName(harness, one.file) }));
}
function toNumber(name, text) {
    if (text === undefined)
        return undefined;
    if (/^-?\d+$/.test(text))
        return Number(text);
    throw new _script_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ScriptError */ .mC(`the diagnostics pattern's group ${name} matched "${text}", which is not a number`);
}
function relativeName({ state }, file) {
    const absolute = state.tidyPath(file.replace(/^\$WORK/, () => state.workDir));
    return node_path__WEBPACK_IMPORTED_MODULE_0__.relative(state.dir, absolute).replaceAll(node_path__WEBPACK_IMPORTED_MODULE_0__.sep, '/');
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

/***/ 4568:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MO: () => (/* binding */ expectedPath),
/* harmony export */   UD: () => (/* binding */ compare),
/* harmony export */   at: () => (/* binding */ firstDifference),
/* harmony export */   vX: () => (/* binding */ readExpected)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _script_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3763);
/* harmony import */ var _txtar_bytes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2187);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6163);
// Finds the file that holds a test's expected text, compares with it, and updates it.




/** The `expected` option, or else the format's own template, as an absolute path. */
function expectedPath({ task, options }, template, ending = '') {
    const { dir, name } = node_path__WEBPACK_IMPORTED_MODULE_0__.parse(task.path);
    const file = node_path__WEBPACK_IMPORTED_MODULE_0__.resolve(dir, (options.expected ?? template).split('{}').join(name) + ending);
    if (file === task.path)
        throw new _script_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ScriptError */ .mC('the test would be its own expected output', {
            hints: ['leave expected files out of paths, or change the expected option'],
        });
    return file;
}
async function readExpected(harness, file) {
    const bytes = await harness.companion(file);
    return bytes && (0,_run_js__WEBPACK_IMPORTED_MODULE_3__/* .withoutCr */ .G7)(bytes);
}
/** Fails the test if the texts differ, or under `update` accepts the actual one. */
async function compare(harness, comparison) {
    const { file, expected, actual, header = _txtar_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .EMPTY */ .wg } = comparison;
    if (expected && actual ? expected.equals(actual) : expected === actual)
        return;
    const isOwn = file === harness.task.path;
    const updatable = harness.canStore(actual ?? _txtar_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .EMPTY */ .wg);
    if (updatable && harness.state.update) {
        const text = actual && Buffer.concat([header, actual]);
        if (isOwn)
            harness.revise(text ?? header);
        else
            await harness.reviseCompanion(file, text);
        return;
    }
    const differing = (0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .countNewlines */ .Dn)(header) + firstDifference(expected ?? _txtar_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .EMPTY */ .wg, actual ?? _txtar_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .EMPTY */ .wg);
    const why = await explain(harness, comparison, differing);
    if (!updatable)
        (why.hints ??= []).push('update cannot accept this output: it holds a secret or the work directory');
    const line = isOwn ? Math.min(differing, (0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .countNewlines */ .Dn)(harness.source) || 1) : (comparison.line ?? 1);
    if (line !== harness.state.line)
        (0,_run_js__WEBPACK_IMPORTED_MODULE_3__/* .goTo */ .mH)(harness, line);
    harness.fail(line, { ...why, updatable: updatable || undefined });
}
async function explain(harness, { name, file, expected, actual = _txtar_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .EMPTY */ .wg }, line) {
    const shown = node_path__WEBPACK_IMPORTED_MODULE_0__.relative(node_path__WEBPACK_IMPORTED_MODULE_0__.dirname(harness.task.path), file).replaceAll(node_path__WEBPACK_IMPORTED_MODULE_0__.sep, '/');
    const message = expected
        ? `${name} differs from ${shown}:${line}`
        : `there is no ${shown} to compare ${name} with`;
    if (actual.equals(expected ?? _txtar_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .EMPTY */ .wg))
        return { message };
    return { message, ...(await harness.difference(expected ?? _txtar_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .EMPTY */ .wg, actual, shown, name)) };
}
/** The number of the first line in which two texts differ. */
function firstDifference(a, b) {
    let at = 0;
    while (at < a.length && a[at] === b[at])
        at++;
    return (0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .countNewlines */ .Dn)(a, 0, at) + 1;
}


/***/ }),

/***/ 9872:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ readMessages),
/* harmony export */   c: () => (/* binding */ GNU_DIAGNOSTICS)
/* harmony export */ });
/* harmony import */ var _txtar_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2187);
/* harmony import */ var _diagnostics_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5087);
// A compiler's diagnostics as the tests of source files compare them: each with a level and a text.


/** `file:line:column: level[code]: message`, in which the place may be partial or absent. */
const GNU_DIAGNOSTICS = String.raw `^(?:(?P<file>(?:[A-Za-z]:)?[^\s:|][^\n:|]*):(?:(?P<line>\d+):(?:(?P<column>\d+):)?)? )?` +
    String.raw `(?P<level>(?:fatal )?error|warning|note|help)(?:\[(?P<code>[^\]\n]+)\])?: (?P<message>.*)`;
async function readMessages(harness, output, pattern) {
    const diagnostics = await (0,_diagnostics_js__WEBPACK_IMPORTED_MODULE_1__/* .matchDiagnostics */ .sK)(harness, pattern, (0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .toBytes */ .ZJ)(output));
    return diagnostics.map((one) => ({
        ...one,
        level: one.level?.toLowerCase() ?? 'error',
        message: one.message ?? '',
    }));
}


/***/ }),

/***/ 4654:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ watchFiles)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _script_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1993);
// Tells which files a program has added to the work directory.



function watchFiles({ workDir, dialect }) {
    const temp = node_path__WEBPACK_IMPORTED_MODULE_1__.join(workDir, dialect.tempFolder);
    const walk = (folder) => node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
        const file = node_path__WEBPACK_IMPORTED_MODULE_1__.join(folder, entry.name);
        if (entry.isDirectory())
            return file === temp ? [] : walk(file);
        return entry.isFile() ? [file] : [];
    });
    const all = () => (0,_script_files_js__WEBPACK_IMPORTED_MODULE_2__/* .attempt */ .CD)('cannot list the work directory', () => walk(workDir));
    const before = new Set(all());
    const list = () => all()
        .filter((file) => !before.has(file))
        .sort();
    return {
        list,
        remove() {
            for (const file of list())
                (0,_script_files_js__WEBPACK_IMPORTED_MODULE_2__/* .attempt */ .CD)(`cannot remove ${file}`, () => node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync(file));
        },
    };
}


/***/ }),

/***/ 6163:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G7: () => (/* binding */ withoutCr),
/* harmony export */   Jf: () => (/* binding */ outputFor),
/* harmony export */   Jj: () => (/* binding */ sourceLines),
/* harmony export */   Xu: () => (/* binding */ badEnding),
/* harmony export */   mH: () => (/* binding */ goTo),
/* harmony export */   s: () => (/* binding */ asOperand),
/* harmony export */   x5: () => (/* binding */ refusal)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _script_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3763);
/* harmony import */ var _script_excerpt_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5307);
/* harmony import */ var _txtar_bytes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2187);
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2518);
// Gives a whole file to a command, and decides whether its output can be trusted.





const linesOf = new WeakMap();
function sourceLines(harness) {
    const lines = linesOf.get(harness) ?? (0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_3__/* .toText */ .fE)(harness.source).split('\n');
    linesOf.set(harness, lines);
    return lines;
}
/** Moves to a line of the test's file, so that a failure there quotes it. */
function goTo(harness, line) {
    harness.step(line, sourceLines(harness)[line - 1]?.trim() || node_path__WEBPACK_IMPORTED_MODULE_0__.basename(harness.task.path));
}
/** For a line that is not understood. */
function refusal(harness, line, message, hint) {
    goTo(harness, line);
    return new _script_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ScriptError */ .mC(message, { hints: hint ? [hint] : undefined });
}
/** The normalised standard output of a command that must succeed on a copy of a file, by default the test's. */
async function outputFor(harness, role = 'command', { name, data } = { name: node_path__WEBPACK_IMPORTED_MODULE_0__.basename(harness.task.path), data: harness.source }) {
    await harness.write(name, data);
    const ran = await (0,_command_js__WEBPACK_IMPORTED_MODULE_4__/* .runCommand */ .d)(harness, { files: [asOperand(name)], data }, role);
    if (ran.exit.code !== 0)
        throw badEnding(harness, ran, { role });
    return (0,_command_js__WEBPACK_IMPORTED_MODULE_4__/* .normalize */ .S)(harness, withoutCr(ran.stdout));
}
/** Ends the test: what a program printed before it went wrong must be neither compared nor stored. */
function badEnding({ state }, ran, { role = 'command', but, hints }) {
    const { signal, code } = ran.exit;
    const how = signal ? `died of ${signal}` : `exited with status ${String(code)}${but ? `, but ${but}` : ''}`;
    return new _script_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ScriptError */ .mC(`the ${role} ${how}`, {
        evidence: (0,_script_excerpt_js__WEBPACK_IMPORTED_MODULE_2__/* .outputBoxes */ .Xt)(state, ran).reverse(),
        hints: signal ? undefined : hints,
    });
}
/** Expected files lose their CRs when they are read, so output must too. */
function withoutCr(bytes) {
    return bytes.includes('\r\n') ? (0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_3__/* .toBytes */ .ZJ)((0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_3__/* .toText */ .fE)(bytes).replaceAll('\r\n', '\n')) : bytes;
}
/** A file's name that no program takes for a flag. */
function asOperand(name) {
    return name.startsWith('-') ? `./${name}` : name;
}


/***/ }),

/***/ 9567:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  ui: () => (/* binding */ ui)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/script/excerpt.js
var excerpt = __webpack_require__(5307);
// EXTERNAL MODULE: ./build/txtar/bytes.js
var bytes = __webpack_require__(2187);
// EXTERNAL MODULE: ./build/formats/command.js
var command = __webpack_require__(2518);
// EXTERNAL MODULE: ./build/formats/harness.js
var harness = __webpack_require__(1959);
// EXTERNAL MODULE: ./build/formats/sources/messages.js
var messages = __webpack_require__(9872);
// EXTERNAL MODULE: ./build/formats/sources/expected.js
var sources_expected = __webpack_require__(4568);
// EXTERNAL MODULE: ./build/formats/sources/new-files.js
var new_files = __webpack_require__(4654);
// EXTERNAL MODULE: ./build/formats/sources/run.js
var run = __webpack_require__(6163);
;// CONCATENATED MODULE: ./build/formats/sources/ui-comments.js

// Another language's comment marker may come first.
const DIRECTIVE = /^[\s#;%-]*\/\/@(.*)/s;
const ANNOTATION = /\/\/(?:\[([\w\-, ]{0,200})\])?~/;
function parseComments(harness) {
    const lines = (0,run/* sourceLines */.Jj)(harness);
    const directives = [];
    const annotations = [];
    for (const [index, text] of lines.entries()) {
        const line = index + 1;
        const directive = DIRECTIVE.exec(text)?.[1]?.trim();
        const mark = ANNOTATION.exec(text);
        if (directive !== undefined) {
            const [, only, name, value = ''] = /^(?:\[([^\]]*)\]\s*)?([\w.-]+)(?:[: ](.*))?$/s.exec(directive) ?? [];
            if (!name)
                throw (0,run/* refusal */.x5)(harness, line, 'a directive is //@ name, or //@ name: value');
            directives.push({ line, revisions: namesIn(only), name, value: value.trim() });
        }
        else if (mark) {
            const rest = text.slice(mark.index + mark[0].length);
            const annotation = parseAnnotation(harness, line, rest, annotations.at(-1));
            annotations.push({ ...annotation, revisions: namesIn(mark[1]) });
        }
    }
    const revisions = [];
    for (const { line, name, value } of directives) {
        if (name !== 'revisions')
            continue;
        if (!/^[\w\s-]+$/.test(value))
            throw (0,run/* refusal */.x5)(harness, line, 'revisions needs names, with spaces between');
        revisions.push(...value.split(/\s+/));
    }
    for (const comment of [...directives, ...annotations]) {
        const unknown = comment.revisions?.find((name) => !revisions.includes(name));
        if (unknown !== undefined)
            throw (0,run/* refusal */.x5)(harness, comment.line, `there is no revision [${unknown}]`);
    }
    return { revisions: [...new Set(revisions)], directives, annotations };
}
function parseAnnotation(harness, line, rest, previous) {
    const [, arrow = '', kind, text = ''] = /^(\^+|v+|[|?])?\s*(ERROR|WARNING|WARN|NOTE|HELP|SUGGESTION)\b:?(.*)/is.exec(rest) ?? [];
    if (!kind)
        throw (0,run/* refusal */.x5)(harness, line, 'an annotation needs a kind: ERROR, WARN, NOTE, HELP or SUGGESTION');
    if (arrow === '|' && !previous)
        throw (0,run/* refusal */.x5)(harness, line, 'no annotation comes before this //~|');
    const pointed = line + (arrow.startsWith('^') ? -arrow.length : arrow.length);
    const target = arrow === '|' ? previous?.target : arrow === '?' ? undefined : pointed;
    if (target !== undefined && (target < 1 || target > (0,run/* sourceLines */.Jj)(harness).length))
        throw (0,run/* refusal */.x5)(harness, line, 'the annotation points outside the file');
    return { line, target, kind: kindOf(kind.toLowerCase()), text: text.trim() };
}
/** A level that is not known counts as an error, so that it cannot go unnoticed. */
function kindOf(level) {
    if (level.startsWith('warn'))
        return 'warning';
    if (level === 'info' || level === 'remark')
        return 'note';
    return ['note', 'help', 'suggestion'].includes(level) ? level : 'error';
}
function namesIn(list) {
    return list?.split(',').map((name) => name.trim());
}

;// CONCATENATED MODULE: ./build/formats/sources/ui-match.js
// Pairs a UI test's annotations with the compiler's diagnostics, and fails whatever is left of either.




/** rustc's closing counts, which have no place. */
const SUMMARY = /^(?:aborting due to|\d+ warnings? emitted)/;
const MAX_UNEXPECTED = 20;
/** A diagnostic's `line` must be undefined unless it is in the test's file. `prefix` starts each message. */
function matchAnnotations(harness, annotations, diagnostics, prefix) {
    const all = diagnostics
        .filter(({ line, message }) => line !== undefined || !SUMMARY.test(message))
        .map(({ line, level, code, message }) => ({
        line,
        kind: kindOf(level),
        text: code ? `${message} [${code}]` : message,
    }));
    const left = new Set(all);
    const unmet = annotations.filter(({ target, kind, text }) => {
        const found = all.find((one) => left.has(one) && one.line === target && one.kind === kind && one.text.includes(text));
        return !(found && left.delete(found));
    });
    const listed = [...left].map(({ line, kind, text }) => `${line ?? '?'}: ${kind}: ${text}\n`).join('');
    const evidence = listed
        ? [(0,excerpt/* outputBox */.hG)(harness.state, 'diagnostics without an annotation', (0,bytes/* toBytes */.ZJ)(listed))]
        : [];
    const hints = all.length === 0 ? ['no diagnostic was read from the output; see the diagnostics option'] : [];
    for (const { line, target, kind, text } of unmet) {
        const place = target === undefined ? 'without a line' : `on line ${target}`;
        (0,run/* goTo */.mH)(harness, line);
        harness.fail(line, {
            message: `${prefix}no ${kind} ${place}${text && ` says: ${text}`}`,
            evidence,
            hints,
        });
    }
    const complete = new Set(['error', 'warning', ...annotations.map(({ kind }) => kind)]);
    const unexpected = [...left].filter(({ kind }) => complete.has(kind));
    for (const { line, kind, text } of unexpected.slice(0, MAX_UNEXPECTED)) {
        const at = Math.min(line ?? 1, (0,run/* sourceLines */.Jj)(harness).length);
        (0,run/* goTo */.mH)(harness, at);
        harness.fail(at, {
            message: `${prefix}unexpected ${kind}: ${text}`,
            hints: line === undefined
                ? [`it has no line in this file; //~? ${kind.toUpperCase()} expects one such`]
                : [],
        });
    }
}

// EXTERNAL MODULE: ./build/script/pattern.js + 1 modules
var script_pattern = __webpack_require__(6333);
;// CONCATENATED MODULE: ./build/formats/sources/ui-plan.js
// Turns the directives of one revision of a UI test into what to run and what to expect.



const STREAMS = ['stderr', 'stdout'];
/** A string is the reason to skip. */
async function planFor(harness, directives) {
    const excuse = directives.find(({ name }) => isExcused(name, harness.options.features));
    if (excuse)
        return `${excuse.name} ${excuse.value}`.trim();
    const plan = { args: [], status: 1, patterns: [], streams: { stderr: [], stdout: [] } };
    for (const directive of directives) {
        const { line, name, value } = directive;
        const refuse = (message, hint) => (0,run/* refusal */.x5)(harness, line, message, hint);
        const stream = name.includes('stdout') ? 'stdout' : 'stderr';
        if (/^(?:check|build)-(?:pass|fail)$/.test(name)) {
            if (plan.mode)
                throw refuse(`${name} comes after ${plan.mode.name} on line ${plan.mode.line}`);
            plan.mode = directive;
        }
        else if (name === 'failure-status') {
            if (!/^[1-9]\d*$/.test(value))
                throw refuse('failure-status needs a number above 0');
            plan.status = Number(value);
        }
        else if (name === 'compile-flags') {
            plan.args.push(...(value.match(/(?:'[^']*'|[^\s'])+/g) ?? []).map((word) => word.replaceAll("'", '')));
        }
        else if (name === 'edition') {
            plan.args.push(`--edition=${value}`);
        }
        else if (name === 'error-pattern') {
            if (!value)
                throw refuse('error-pattern needs a text');
            plan.patterns.push(directive);
        }
        else if (/^normalize-std(?:err|out)(?:-test)?$/.test(name)) {
            const [, pattern, replacement = ''] = /^"(.+?)" *-> *"(.*)"$/.exec(value.endsWith('"') ? value : '') ?? [];
            if (!pattern)
                throw refuse(`${name} needs "pattern" -> "replacement"`);
            // A fault in the pattern belongs on this line.
            (0,run/* goTo */.mH)(harness, line);
            await (0,script_pattern/* findMatches */.Np)(pattern, bytes/* EMPTY */.wg, 'any', harness.state.signal);
            plan.streams[stream]?.push({ pattern, replacement: replacement.replaceAll('\\n', '\n') });
        }
        else if (/^dont-check-compiler-std(?:err|out)$/.test(name)) {
            plan.streams[stream] = undefined;
        }
        else if (!/^(?:revisions$|ignore-|only-)/.test(name)) {
            const hint = 'txtest runs only the command; if that runs the program too, use check-pass or check-fail';
            throw refuse(`the directive ${name} is not supported`, /^run-(?:pass|fail)/.test(name) ? hint : undefined);
        }
    }
    if (plan.mode?.name.endsWith('pass'))
        plan.status = 0;
    return plan;
}
function isExcused(name, features) {
    const [, word, feature = ''] = /^(ignore|only)-(.+)/.exec(name) ?? [];
    if (word === 'only')
        return !features.includes(feature);
    return word === 'ignore' && (['test', 'auxiliary'].includes(feature) || features.includes(feature));
}

;// CONCATENATED MODULE: ./build/formats/sources/ui.js
// UI tests, as Rust's compiler has them: diagnostics annotated in the source, and output in files beside it.












const ui = (0,harness/* harnessed */.i)(async (harness) => {
    const { revisions, directives, annotations } = parseComments(harness);
    const file = await sourceFile(harness);
    const made = (0,new_files/* watchFiles */.N)(harness.state);
    let excuse = '';
    for (const name of revisions.length > 0 ? revisions : ['']) {
        const applies = (comment) => comment.revisions?.includes(name) ?? true;
        if (name)
            harness.state.log.phase(`revision ${name}`);
        const plan = await planFor(harness, directives.filter(applies));
        if (typeof plan === 'string') {
            excuse = plan;
            continue;
        }
        made.remove();
        await runRevision(harness, file, { ...plan, name, annotations: annotations.filter(applies) });
    }
    if (!harness.hasRun)
        harness.skip(excuse);
});
/** The test is compiled where it is, so that it can include its neighbours. One that is not on disk is written. */
async function sourceFile(harness) {
    const { task, source } = harness;
    const isOnDisk = (await harness.companion(task.path))?.equals(source);
    return isOnDisk ? task.path : harness.write(external_node_path_.basename(task.path), source);
}
async function runRevision(harness, file, revision) {
    const { state, options } = harness;
    const { name } = revision;
    const prefix = name && `revision ${name}: `;
    (0,run/* goTo */.mH)(harness, revision.mode?.line ?? 1);
    const args = [...(name ? ['--cfg', name] : []), ...revision.args];
    const ran = await (0,command/* runCommand */.d)(harness, { files: [file], data: harness.source, args });
    const output = (0,bytes/* toText */.fE)((0,run/* withoutCr */.G7)(Buffer.concat([ran.stderr, Buffer.from('\n'), ran.stdout])));
    const diagnostics = (await (0,messages/* readMessages */.N)(harness, output, options.diagnostics ?? messages/* GNU_DIAGNOSTICS */.c)).map((one) => (isTheTest(harness, one.file, file) ? one : { ...one, line: undefined }));
    // With 0 for 1 or the reverse, the annotations tell best what went wrong.
    const fault = endingFault(harness, ran, revision);
    if (fault && ran.exit.code !== 0 && ran.exit.code !== 1)
        throw fault;
    if (fault)
        harness.fail(state.line, fault.explain());
    matchAnnotations(harness, revision.annotations, diagnostics, prefix);
    for (const { line, value } of revision.patterns.filter((pattern) => !output.includes(pattern.value))) {
        (0,run/* goTo */.mH)(harness, line);
        harness.fail(line, { message: `${prefix}the output lacks: ${value}`, evidence: (0,excerpt/* outputBoxes */.Xt)(state, ran) });
    }
    if (fault)
        return;
    for (const stream of STREAMS) {
        const rules = revision.streams[stream];
        if (!rules)
            continue;
        const actual = await (0,command/* normalize */.S)(harness, tidy(harness, ran[stream], file), [
            ...options.normalize,
            ...rules,
        ]);
        const side = (0,sources_expected/* expectedPath */.MO)(harness, '{}', `${name && `.${name}`}.${stream}`);
        const expected = await (0,sources_expected/* readExpected */.vX)(harness, side);
        if (actual.length > 0 || expected?.length)
            await (0,sources_expected/* compare */.UD)(harness, {
                name: stream,
                file: side,
                expected,
                actual: actual.length ? actual : undefined,
            });
    }
}
function endingFault(harness, ran, revision) {
    const { name, status, mode } = revision;
    if (ran.exit.code === status) {
        const isSilent = status !== 0 && ran.stdout.length + ran.stderr.length === 0;
        return isSilent ? (0,run/* badEnding */.Xu)(harness, ran, { but: 'printed no error' }) : undefined;
    }
    const hints = [];
    if (ran.exit.code === 0 && !mode)
        hints.push('a UI test must fail unless it says //@ check-pass');
    if (ran.exit.code && status)
        hints.push('if that is no crash, expect it with //@ failure-status');
    return (0,run/* badEnding */.Xu)(harness, ran, {
        but: `${name ? `revision ${name}` : 'the test'} expects ${status}`,
        hints,
    });
}
/** A program that reads standard input has names of its own for it. */
function isTheTest({ state }, named, file) {
    if (named === undefined || /^(?:-|<\w+>|(?:\/dev\/)?stdin)$/.test(named))
        return true;
    return named === external_node_path_.basename(file) || state.tidyPath(named) === file;
}
/** Output quotes the source, and must not change when an annotation does or the test moves. */
function tidy({ state }, output, file) {
    const folder = state.abbreviate(external_node_path_.dirname(file) + external_node_path_.sep);
    const lines = state.abbreviate((0,bytes/* toText */.fE)((0,run/* withoutCr */.G7)(output))).split('\n');
    const bare = lines.map((line) => {
        const at = line.search(ANNOTATION);
        return at < 0 ? line : line.slice(0, at).trimEnd();
    });
    return (0,bytes/* toBytes */.ZJ)(bare.join('\n').split(folder).join('$DIR/').replaceAll('\t', '\\t'));
}


/***/ })

};
;