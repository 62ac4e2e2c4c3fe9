"use strict";
exports.id = 245;
exports.ids = [245];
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

/***/ 3245:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   insta: () => (/* binding */ insta)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _results_text_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2318);
/* harmony import */ var _script_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3763);
/* harmony import */ var _script_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1993);
/* harmony import */ var _txtar_bytes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2187);
/* harmony import */ var _harness_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1959);
/* harmony import */ var _expected_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4568);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6163);
// insta snapshots: the command's output must equal the body of a .snap file.








/** The test is either the snapshot, which names its input, or an input, whose snapshot is beside it. */
const insta = (0,_harness_js__WEBPACK_IMPORTED_MODULE_4__/* .harnessed */ .i)(async (harness) => {
    (0,_run_js__WEBPACK_IMPORTED_MODULE_6__/* .goTo */ .mH)(harness, 1);
    const isSnapshot = node_path__WEBPACK_IMPORTED_MODULE_0__.extname(harness.task.path).toLowerCase() === '.snap';
    const file = isSnapshot ? harness.task.path : (0,_expected_js__WEBPACK_IMPORTED_MODULE_5__/* .expectedPath */ .MO)(harness, 'snapshots/{}.snap');
    const stored = isSnapshot ? harness.source : await (0,_expected_js__WEBPACK_IMPORTED_MODULE_5__/* .readExpected */ .vX)(harness, file);
    const snapshot = stored && (await parseSnapshot((0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_3__/* .toText */ .fE)(stored), node_path__WEBPACK_IMPORTED_MODULE_0__.basename(file)));
    harness.state.env.set('SNAPSHOT', node_path__WEBPACK_IMPORTED_MODULE_0__.parse(file).name);
    const input = isSnapshot && snapshot ? await inputOf(harness, snapshot) : undefined;
    const output = (0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_3__/* .toText */ .fE)(await (0,_run_js__WEBPACK_IMPORTED_MODULE_6__/* .outputFor */ .Jf)(harness, 'command', input));
    if (snapshot && lenient(snapshot.body) === lenient(output))
        return;
    const source = node_path__WEBPACK_IMPORTED_MODULE_0__.relative(harness.settings.root, harness.task.path).replaceAll(node_path__WEBPACK_IMPORTED_MODULE_0__.sep, '/');
    await (0,_expected_js__WEBPACK_IMPORTED_MODULE_5__/* .compare */ .UD)(harness, {
        name: 'stdout',
        file,
        expected: snapshot && (0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_3__/* .toBytes */ .ZJ)(`${snapshot.body.trimEnd()}\n`),
        actual: (0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_3__/* .toBytes */ .ZJ)(`${output.trimEnd()}\n`),
        header: (0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_3__/* .toBytes */ .ZJ)(snapshot?.header ?? `---\ninput_file: ${JSON.stringify(source)}\n---\n`),
    });
});
/** insta accepts a match in the form that its older versions stored. */
function lenient(body) {
    return body
        .trimEnd()
        .replace(/^\n+/, '')
        .replace(/^---\n/, '');
}
async function parseSnapshot(text, name) {
    const refuse = (why) => new _script_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ScriptError */ .mC(`${name} is not understood: ${why}`);
    const lines = text.split('\n');
    const isYaml = lines[0]?.trimEnd() === '---';
    const end = lines.findIndex((line, at) => at > 0 && line.trimEnd() === (isYaml ? '---' : ''));
    const inside = lines.slice(isYaml ? 1 : 0, end);
    if (end < 0 || (!isYaml && !inside.every((line) => /^[\w-]+: /.test(line))))
        throw refuse('a snapshot starts with a header between two --- lines');
    let fields;
    try {
        fields = isYaml
            ? (await __webpack_require__.e(/* import() */ 815).then(__webpack_require__.t.bind(__webpack_require__, 8815, 19))).parse(inside.join('\n') + '\n', { schema: 'failsafe', logLevel: 'error' })
            : Object.fromEntries(inside.map((line) => [line.split(':')[0]?.toLowerCase(), line.slice(line.indexOf(':') + 2)]));
    }
    catch (error) {
        throw refuse(`its header is not YAML: ${(0,_results_text_js__WEBPACK_IMPORTED_MODULE_7__/* .messageOf */ .bD)(error).split('\n')[0] ?? ''}`);
    }
    const snapshot = {
        header: `${lines.slice(0, end + 1).join('\n')}\n`,
        fields: (typeof fields === 'object' ? { ...fields } : {}),
        body: lines.slice(end + 1).join('\n'),
    };
    if (snapshot.fields.snapshot_kind === 'binary')
        throw refuse('binary snapshots are not supported');
    return snapshot;
}
async function inputOf(harness, { fields }) {
    const { input_file: name, expression } = fields;
    if (typeof name !== 'string')
        return { name: 'expression', data: (0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_3__/* .toBytes */ .ZJ)(typeof expression === 'string' ? expression : '') };
    // The path starts at the root of a crate or a workspace, which is somewhere above.
    for (let folder = node_path__WEBPACK_IMPORTED_MODULE_0__.dirname(harness.task.path);; folder = node_path__WEBPACK_IMPORTED_MODULE_0__.dirname(folder)) {
        const file = node_path__WEBPACK_IMPORTED_MODULE_0__.resolve(folder, name);
        if ((0,_script_files_js__WEBPACK_IMPORTED_MODULE_2__/* .statFile */ .T1)(file))
            return { name: node_path__WEBPACK_IMPORTED_MODULE_0__.basename(file), data: await (0,_script_files_js__WEBPACK_IMPORTED_MODULE_2__/* .readFile */ .TA)(file, name) };
        if (folder === node_path__WEBPACK_IMPORTED_MODULE_0__.dirname(folder))
            break;
    }
    (0,_run_js__WEBPACK_IMPORTED_MODULE_6__/* .goTo */ .mH)(harness, (0,_run_js__WEBPACK_IMPORTED_MODULE_6__/* .sourceLines */ .Jj)(harness).findIndex((line) => line.startsWith('input_file')) + 1 || 1);
    throw new _script_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ScriptError */ .mC(`the input ${name} is not in the snapshot's folder or any above it`);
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


/***/ })

};
;