export const id = 267;
export const ids = [267];
export const modules = {

/***/ 12518:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ normalize),
/* harmony export */   d: () => (/* binding */ runCommand)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _process_lookup_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(52250);
/* harmony import */ var _script_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(63763);
/* harmony import */ var _script_offload_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(98470);
/* harmony import */ var _script_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1671);
/* harmony import */ var _txtar_bytes_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(42187);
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
                ? (await Promise.all(/* import() */[__webpack_require__.e(856), __webpack_require__.e(581)]).then(__webpack_require__.bind(__webpack_require__, 97581))).replaceAll(text, pattern, replacement)
                : await (0,_script_offload_js__WEBPACK_IMPORTED_MODULE_3__/* .offload */ .Um)('replaceAll', [text, pattern, replacement], state.signal);
    }
    return text;
}


/***/ }),

/***/ 65087:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c1: () => (/* binding */ groupsOf),
/* harmony export */   sK: () => (/* binding */ matchDiagnostics),
/* harmony export */   tl: () => (/* binding */ readDiagnostics)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _script_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63763);
/* harmony import */ var _script_pattern_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76333);
/* harmony import */ var _txtar_bytes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(42187);
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(12518);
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
/* harmony import */ var _txtar_encoding_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(14311);
/* harmony import */ var _preparation_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(79300);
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
        const { diffText } = await Promise.all(/* import() */[__webpack_require__.e(725), __webpack_require__.e(779)]).then(__webpack_require__.bind(__webpack_require__, 80779));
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

/***/ 54568:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MO: () => (/* binding */ expectedPath),
/* harmony export */   UD: () => (/* binding */ compare),
/* harmony export */   at: () => (/* binding */ firstDifference),
/* harmony export */   vX: () => (/* binding */ readExpected)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _script_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63763);
/* harmony import */ var _txtar_bytes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(42187);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(26163);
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

/***/ 39872:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ readMessages),
/* harmony export */   c: () => (/* binding */ GNU_DIAGNOSTICS)
/* harmony export */ });
/* harmony import */ var _txtar_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(42187);
/* harmony import */ var _diagnostics_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(65087);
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

/***/ 14654:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ watchFiles)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _script_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(61993);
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

/***/ 26163:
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
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _script_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63763);
/* harmony import */ var _script_excerpt_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85307);
/* harmony import */ var _txtar_bytes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(42187);
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(12518);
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

/***/ 3267:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  typescript: () => (/* binding */ typescript)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/script/files.js
var files = __webpack_require__(61993);
// EXTERNAL MODULE: ./build/txtar/bytes.js
var bytes = __webpack_require__(42187);
// EXTERNAL MODULE: ./build/formats/command.js
var command = __webpack_require__(12518);
// EXTERNAL MODULE: ./build/formats/harness.js
var harness = __webpack_require__(41959);
// EXTERNAL MODULE: ./build/formats/sources/messages.js
var messages = __webpack_require__(39872);
// EXTERNAL MODULE: ./build/formats/sources/new-files.js
var new_files = __webpack_require__(14654);
// EXTERNAL MODULE: ./build/formats/sources/run.js
var run = __webpack_require__(26163);
// EXTERNAL MODULE: ./build/formats/sources/expected.js
var sources_expected = __webpack_require__(54568);
;// CONCATENATED MODULE: ./build/formats/sources/typescript-baselines.js
// Compares what a compiler emitted and printed with a TypeScript case's .js and .errors.txt baselines.



const TITLE = /^\/\/\/\/ \[.*\] \/\/\/\/\n+/;
const DECLARATION = /\.d\.[cm]?ts$/;
/** In TypeScript's own layout the cases are below tests/cases, and their baselines are all in one folder. */
function baselinePath(harness, ending) {
    const tests = /^(.*[\\/]tests)[\\/]cases[\\/]/s.exec(harness.task.path)?.[1];
    return (0,sources_expected/* expectedPath */.MO)(harness, tests ? `${tests}/baselines/reference/{}` : 'baselines/{}', ending);
}
/** `locate` gives the line of the test that a line of output is about. */
async function checkErrors(harness, suffix, output, locate) {
    const file = baselinePath(harness, `${suffix}.errors.txt`);
    const stored = await (0,sources_expected/* readExpected */.vX)(harness, file);
    // What follows the list repeats it in the source, with spans that only the compiler knows.
    const [list = ''] = (0,bytes/* toText */.fE)(stored ?? bytes/* EMPTY */.wg).split(/\n\n(?:==== |!!! )/);
    const [wanted, got] = [list.trimEnd().split('\n'), output.trimEnd().split('\n')];
    const [inWanted, inGot] = [new Set(wanted), new Set(got)];
    const odd = wanted.find((text) => text && !inGot.has(text)) ?? got.find((text) => !inWanted.has(text));
    await (0,sources_expected/* compare */.UD)(harness, {
        name: 'the list of errors',
        file,
        expected: stored && (0,bytes/* toBytes */.ZJ)(`${wanted.join('\n')}\n`),
        actual: output.trim() ? (0,bytes/* toBytes */.ZJ)(`${got.join('\n')}\n`) : undefined,
        line: odd ? await locate(odd) : undefined,
    });
}
async function checkEmitted(harness, suffix, sources, emitted) {
    const file = baselinePath(harness, `${suffix}.js`);
    const expected = await (0,sources_expected/* readExpected */.vX)(harness, file);
    const stored = (0,bytes/* toText */.fE)(expected ?? bytes/* EMPTY */.wg);
    const test = external_node_path_.relative(harness.settings.root, harness.task.path).replaceAll(external_node_path_.sep, '/');
    const title = TITLE.exec(stored)?.[0] ?? (expected ? '' : `//// [${test}] ////\n\n`);
    const actual = emitted.length > 0 ? title + render(sources, emitted, stored) : '';
    // The order of the files is the compiler's, which cannot be seen from outside.
    const [wanted, got] = [sectionsOf(stored), sectionsOf(actual)];
    if (expected && wanted.length === got.length && wanted.every((text, at) => text === got[at]))
        return;
    const odd = wanted.find((text) => !got.includes(text)) ?? got.find((text) => !wanted.includes(text));
    const stem = (name) => external_node_path_.posix.basename(name).replace(/\..*/, '');
    await (0,sources_expected/* compare */.UD)(harness, {
        name: 'what was emitted',
        file,
        expected,
        actual: actual ? (0,bytes/* toBytes */.ZJ)(actual) : undefined,
        line: sources.find(({ name }) => odd?.startsWith(`//// [${stem(name)}.`))?.line,
    });
}
/** Files keep the order that they have in the stored baseline, so that a diff shows only changes. */
function render(sources, emitted, stored) {
    const heading = ({ name }) => `//// [${external_node_path_.posix.basename(name)}]\n`;
    const rank = (section) => stored.indexOf(heading(section)) + 1 || stored.length + 1;
    const texts = (sections) => sections.toSorted((a, b) => rank(a) - rank(b)).map((section) => heading(section) + section.content);
    const outputs = [false, true].map((isDeclaration) => texts(emitted.filter(({ name }) => DECLARATION.test(name) === isDeclaration))
        .map((text) => (text.endsWith('\n') ? text : `${text}\n`))
        .join(''));
    return [texts(sources).join('\n'), ...outputs].filter(Boolean).join('\n\n');
}
function sectionsOf(baseline) {
    return baseline
        .replace(TITLE, '')
        .split(/^(?=\/\/\/\/ \[)/m)
        .map((section) => section.trimEnd())
        .filter(Boolean)
        .sort();
}

;// CONCATENATED MODULE: ./build/formats/sources/typescript-case.js
// Splits a TypeScript test case into its files and its options.


const OPTION = /^\/\/\s*@(\w+)\s*:(.*)/s;
const MARKER = /\/\*[\w$]*\*\/|\[\||\|\]|\{\|(?:(?!\{\|).)*?\|\}/g;
function parseCase(harness) {
    const lines = (0,run/* sourceLines */.Jj)(harness);
    const isFourslash = usesFourSlashes(lines);
    const files = [{ name: external_node_path_.basename(harness.task.path), line: 1, origins: [] }];
    const options = [];
    for (const [index, text] of lines.entries()) {
        const line = index + 1;
        const [, name, value = ''] = OPTION.exec(text) ?? [];
        const origins = files.at(-1)?.origins ?? [];
        if (name?.toLowerCase() === 'filename') {
            files.push({ name: insideWork(value.trim()), line, origins: [] });
        }
        else if (name) {
            options.push({ line, name, value: value.trim() });
        }
        else if (isFourslash ? text.startsWith('////') : text !== '' || origins.length > 0) {
            origins.push(line);
        }
        else if (isCode(text)) {
            const hint = 'only the //// lines, comments and options of such a case can be run';
            throw (0,run/* refusal */.x5)(harness, line, "fourslash assertions need the compiler's internals", hint);
        }
    }
    const units = files.map((file) => {
        const own = file.origins.map((line) => lines[line - 1] ?? '');
        return { ...file, content: isFourslash ? fourslashContent(own) : own.join('\n') };
    });
    if (units.length > 1 && !(isFourslash && units[0]?.origins.length)) {
        const { content = '', origins = [] } = units.shift() ?? {};
        const bare = content.replace(/\/\*[^]*?(?:\*\/|$)|\/\/.*/g, (comment) => comment.replace(/[^\n]/g, ''));
        const stray = origins[bare.split('\n').findIndex(isCode)];
        if (stray)
            throw (0,run/* refusal */.x5)(harness, stray, 'this comes before the first @filename, so it is in no file');
    }
    const names = new Set();
    for (const { name, line } of units) {
        if (names.has(name))
            throw (0,run/* refusal */.x5)(harness, line, `there is already a file called ${name}`);
        names.add(name);
    }
    return { units, options };
}
/** Cases are written for a file system of their own, whose root the work directory stands for. */
function insideWork(name) {
    return external_node_path_.posix.normalize(name.replaceAll('\\', '/').replace(/^(?:[a-z]:)?\/+/i, ''));
}
/** In an ordinary case, a line that starts with four slashes is a comment among code. */
function usesFourSlashes(lines) {
    if (!lines.some((line) => /^\/{4}(?!\/)/.test(line)))
        return false;
    const sign = /^\/\/\/ *<reference .*fourslash\.ts|^\s*(?:verify|goTo|edit|format)\./;
    return !lines.some(isCode) || lines.some((line) => sign.test(line));
}
function isCode(line) {
    return line.trim() !== '' && !line.trimStart().startsWith('//');
}
function fourslashContent(lines) {
    const bare = lines.map((line) => line.slice('////'.length));
    const indent = bare.every((line) => line === '' || line.startsWith(' ')) ? 1 : 0;
    return bare.map((line) => line.slice(indent).replace(MARKER, '')).join('\n');
}

;// CONCATENATED MODULE: ./build/formats/sources/typescript-variations.js

const MAX_VARIATIONS = 25;
/** These, and the switches, take one value, so that a list asks for several runs. */
const CHOICES = /^(?:target|module|moduleresolution|moduledetection|jsx|newline|importsnotusedasvalues)$/;
/** These speak to the test runner, and no compiler knows them. */
const NOT_FLAGS = ['link', 'noimplicitreferences', 'notypesandsymbols'];
function variationsOf(harness, options) {
    const latest = new Map(options.map((option) => [option.name.toLowerCase(), option]));
    let variations = [{ labels: [], args: [] }];
    for (const [key, option] of [...latest].sort(([a], [b]) => (a < b ? -1 : 1))) {
        if (NOT_FLAGS.includes(key))
            continue;
        const values = valuesOf(harness, key, option);
        variations = variations.flatMap(({ labels, args }) => values.map((value) => ({
            labels: values.length > 1 ? [...labels, `${key}=${value}`] : labels,
            args: [...args, `--${option.name}`, value],
        })));
        if (variations.length > MAX_VARIATIONS)
            throw (0,run/* refusal */.x5)(harness, option.line, `the options make more than ${MAX_VARIATIONS} variations`);
    }
    return variations.map(({ labels, args }) => ({ suffix: labels.length ? `(${labels.join()})` : '', args }));
}
function valuesOf(harness, key, { line, name, value }) {
    const written = value.split(',').map((item) => item.trim());
    const items = written.filter(Boolean).map((item) => item.toLowerCase());
    const isChoice = CHOICES.test(key);
    const isSwitch = key !== 'types' && items.every((item) => /^(?:[-!]?(?:true|false)|\*)$/.test(item));
    if (!isChoice && !isSwitch)
        return [written.join()];
    if (isChoice && items.includes('*'))
        throw (0,run/* refusal */.x5)(harness, line, `only the compiler knows every value of ${name}`, 'list them in place of *');
    const values = items
        .flatMap((item) => (item === '*' ? ['true', 'false'] : item))
        .filter((item) => !/^[-!]/.test(item) && !items.includes(`-${item}`) && !items.includes(`!${item}`));
    if (values.length === 0)
        throw (0,run/* refusal */.x5)(harness, line, `${name} has no value`);
    // A name becomes part of a baseline's path.
    if (values.some((item) => /[\\/]/.test(item)))
        throw (0,run/* refusal */.x5)(harness, line, `${name} cannot hold a slash`);
    return [...new Set(values)];
}

;// CONCATENATED MODULE: ./build/formats/sources/typescript.js
// TypeScript's compiler cases: several files and options in one source, with baselines for errors and output.












const TSC_DIAGNOSTICS = String.raw `^(?:(?P<file>.+)\((?P<line>\d+),\d+\): )?error (?P<code>TS\d+): (?P<message>.*)`;
/** TypeScript keeps these out of the .js baseline. */
const NOT_IN_BASELINE = /\.(?:map|tsbuildinfo)$/;
const typescript = (0,harness/* harnessed */.i)(async (harness) => {
    const { units, options } = parseCase(harness);
    const variations = variationsOf(harness, options);
    await unpack(harness, units, options);
    const sources = units.filter(({ name }) => external_node_path_.posix.basename(name) !== 'tsconfig.json');
    const config = units.find((unit) => !sources.includes(unit))?.name;
    const roots = config ? [] : rootsOf(sources, options);
    if (roots.length !== 1 && !config && harness.options.command?.includes('{}') === false)
        throw (0,run/* refusal */.x5)(harness, 1, 'the case has several files, so the command needs {} to stand for them');
    const input = {
        files: roots.map(({ name }) => (0,run/* asOperand */.s)(name)),
        data: (0,bytes/* toBytes */.ZJ)(roots[0]?.content ?? ''),
    };
    const project = config ? ['--project', (0,run/* asOperand */.s)(config)] : [];
    const locate = async (text) => {
        const [{ file = '', line = 0 } = {}] = await diagnosticsIn(harness, text);
        return units.find(({ name }) => name === insideWork(file))?.origins[line - 1];
    };
    const made = (0,new_files/* watchFiles */.N)(harness.state);
    for (const { suffix, args } of variations) {
        if (suffix)
            harness.state.log.phase(`variation ${suffix}`);
        (0,run/* goTo */.mH)(harness, 1);
        made.remove();
        const ran = await (0,command/* runCommand */.d)(harness, { ...input, args: [...project, ...args] });
        const printed = (0,run/* withoutCr */.G7)(Buffer.concat([ran.stdout, ran.stderr]));
        const { code } = ran.exit;
        // tsc reports errors with 1 or 2, but 1 is also how Node ends after an exception.
        if (code !== 0 && code !== 1 && code !== 2)
            throw (0,run/* badEnding */.Xu)(harness, ran, {});
        const reported = code === 0 ? [] : await diagnosticsIn(harness, (0,bytes/* toText */.fE)(printed));
        if (code !== 0 && !reported.some(({ level }) => level.includes('error'))) {
            const hints = ['if it did, give the diagnostics option a pattern that reads it'];
            throw (0,run/* badEnding */.Xu)(harness, ran, { but: 'reported no error in the case', hints });
        }
        await checkErrors(harness, suffix, (0,bytes/* toText */.fE)(await (0,command/* normalize */.S)(harness, printed)), locate);
        await checkEmitted(harness, suffix, sources, await emittedFiles(harness, made));
    }
});
async function unpack(harness, units, options) {
    const { state } = harness;
    const place = (name, line) => {
        const file = state.tidyPath(insideWork(name));
        if (file.startsWith(state.workDir + external_node_path_.sep))
            return file;
        throw (0,run/* refusal */.x5)(harness, line, `the file ${name} is outside $WORK`);
    };
    for (const { name, line, content } of units) {
        state.line = line;
        await harness.write(place(name, line), (0,bytes/* toBytes */.ZJ)(content));
    }
    for (const { line, value } of options.filter(({ name }) => name.toLowerCase() === 'link')) {
        const [target, link, extra] = value.split('->').map((name) => place(name.trim(), line));
        if (!target || !link || extra)
            throw (0,run/* refusal */.x5)(harness, line, 'a link is written as target -> name');
        state.line = line;
        (0,files/* attempt */.CD)('cannot make the link', () => {
            (0,files/* makeFolders */.wZ)(external_node_path_.dirname(link));
            external_node_fs_.symlinkSync(target, link);
        });
    }
}
/** A last file that refers to others is left to bring them in. */
function rootsOf(sources, options) {
    const isAlone = /require\(|reference\spath/.test(sources.at(-1)?.content ?? '') ||
        options.some(({ name }) => name.toLowerCase() === 'noimplicitreferences');
    return (isAlone ? sources.slice(-1) : sources).filter(({ name }) => !name.endsWith('.json'));
}
async function diagnosticsIn(harness, text) {
    const { diagnostics } = harness.options;
    const patterns = diagnostics ? [diagnostics] : [TSC_DIAGNOSTICS, messages/* GNU_DIAGNOSTICS */.c];
    return (await Promise.all(patterns.map((pattern) => (0,messages/* readMessages */.N)(harness, text, pattern)))).flat();
}
async function emittedFiles(harness, made) {
    const sections = [];
    for (const file of made.list().filter((name) => !NOT_IN_BASELINE.test(name))) {
        const name = external_node_path_.basename(file);
        sections.push({ name, content: (0,bytes/* toText */.fE)(await (0,command/* normalize */.S)(harness, (0,run/* withoutCr */.G7)(await (0,files/* readFile */.TA)(file, name)))) });
    }
    return sections;
}


/***/ })

};
