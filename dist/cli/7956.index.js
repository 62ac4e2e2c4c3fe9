"use strict";
exports.id = 7956;
exports.ids = [7956];
exports.modules = {

/***/ 7956:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  whiley: () => (/* binding */ whiley)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/results/text.js
var results_text = __webpack_require__(2318);
// EXTERNAL MODULE: ./build/script/errors.js
var errors = __webpack_require__(3763);
// EXTERNAL MODULE: ./build/script/files.js
var files = __webpack_require__(1993);
// EXTERNAL MODULE: ./build/formats/command.js
var command = __webpack_require__(2518);
// EXTERNAL MODULE: ./build/formats/diagnostics.js
var diagnostics = __webpack_require__(5087);
// EXTERNAL MODULE: ./build/formats/ending.js
var ending = __webpack_require__(6436);
// EXTERNAL MODULE: ./build/formats/harness.js
var harness = __webpack_require__(1959);
// EXTERNAL MODULE: ./build/formats/lines.js
var formats_lines = __webpack_require__(4148);
;// CONCATENATED MODULE: ./build/formats/cases/whiley-file.js
// Reads a Whiley test file into its configuration and its frames, each with the files as they then stand.


function parseWhileyFile(harness) {
    const lines = harness.lines.map((text, at) => ({ line: at + 1, text }));
    const { before, groups } = splitAt(lines, /^===/);
    const config = new Map();
    for (const entry of before.filter(({ text }) => (0,formats_lines/* hasText */.I3)(text))) {
        const [, key, bare, quoted] = /^([^=\s]+)\s*=\s*(?:(-?\d+|true|false)|"(.*)")$/.exec(entry.text.trim()) ?? [];
        if (!key)
            throw harness.refusal(entry.line, 'expected === or key=value, where the value is an integer, true, false or "text"');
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
            throw harness.refusal(stray[0].line, 'expected >>>, <<< or --- at the start of a frame');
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
        throw harness.refusal(head.line, 'expected >>> FILE, >>> FILE M:N or <<< FILE');
    if (name.split(/[/\\]/).some((part) => ['', '.', '..'].includes(part)))
        throw harness.refusal(head.line, `${name} is not a plain relative path`);
    if (kind === '>>>' && !first) {
        files.set(name, body);
        return;
    }
    const old = files.get(name);
    if (!old)
        throw harness.refusal(head.line, `there is no file ${name} to ${first ? 'patch' : 'delete'}`);
    if (!first) {
        const stray = body.find(({ text }) => (0,formats_lines/* hasText */.I3)(text));
        if (stray)
            throw harness.refusal(stray.line, 'a deletion takes no text');
        files.delete(name);
        return;
    }
    // Whiley's harness takes lines that are to be deleted past the end from the end, and its tests rely on that.
    const overshoot = body.length === 0 ? Math.max(0, Number(last) - old.length - 1) : 0;
    const [from, to] = [Number(first) - overshoot, Number(last) - overshoot];
    if (from < 1 || to < from || to > old.length + 1)
        throw harness.refusal(head.line, `the range ${first}:${last ?? ''} does not fit ${name}, which has ${(0,results_text/* plural */.LS)(old.length, 'line')}`);
    files.set(name, [...old.slice(0, from - 1), ...body, ...old.slice(to - 1)]);
}
function parseMarker(harness, line) {
    const [, code, file, row, from, to = from] = /^[A-Za-z](\d+) (\S+) (\d+),(-?\d+)(?::(-?\d+))?$/.exec(line.text.trimEnd()) ?? [];
    if (!file)
        throw harness.refusal(line.line, 'expected a marker, such as E400 main.whiley 2,12:15');
    return {
        ...line,
        code: Number(code),
        place: { file, row: Number(row), from: Number(from), to: Number(to) },
    };
}

;// CONCATENATED MODULE: ./build/formats/cases/whiley-markers.js
// Turns diagnostics into Whiley's markers, and pairs them with those that a frame expects.



const NEEDED = 'file, code, and either start or both line and column';
/** A pattern that could yield no marker would let every frame without markers pass. */
function vetPattern(pattern) {
    if (!pattern)
        throw new errors/* ScriptError */.mC(`this format needs the diagnostics option: a pattern with the groups ${NEEDED}`);
    const groups = (0,diagnostics/* groupsOf */.c1)(pattern);
    const has = (...names) => names.every((name) => groups.has(name));
    if (has('file', 'code', 'start') || has('file', 'code', 'line', 'column'))
        return pattern;
    throw new errors/* ScriptError */.mC(`the diagnostics pattern needs the groups ${NEEDED}`);
}
function toMarker(diagnostic, frame) {
    const { code = '', level = '', message } = diagnostic;
    const [, letter, digits] = /^([A-Za-z]*)(\d+)$/.exec(code) ?? [];
    if (!digits)
        throw new errors/* ScriptError */.mC(`a diagnostic has the code "${code}", which is not like 400 or E400`);
    const place = placeOf(diagnostic, frame);
    const kind = /^w/i.test(level || (letter ?? '')) ? 'W' : 'E';
    return { text: `${kind}${digits} ${formatPlace(place)}`, code: Number(digits), place, message };
}
/** Each marker answers one diagnostic, in any order. */
function pair(expected, reported) {
    const keyOf = ({ code, place }) => `${code} ${formatPlace(place)}`;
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
        throw new errors/* ScriptError */.mC(`a diagnostic lacks one of ${NEEDED}`);
    const lines = frame.files.get(file);
    if (!lines)
        throw new errors/* ScriptError */.mC(`a diagnostic has an offset in ${file}, which is not a file of the frame`);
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

;// CONCATENATED MODULE: ./build/formats/cases/whiley.js
// Whiley's test files: each frame's files are compiled, and the diagnostics must be the frame's markers.











/** Lower codes are the compiler's, and the others come of running the program. */
const FIRST_RUNTIME_CODE = 700;
const whiley = (0,harness/* harnessed */.i)(async (harness) => {
    const { state } = harness;
    const pattern = vetPattern(harness.options.diagnostics);
    const { config, frames } = parseWhileyFile(harness);
    if (frames.every(({ files }) => files.size === 0))
        throw new errors/* ScriptError */.mC('no frame has a file to compile');
    for (const [key, { value }] of config)
        state.env.set(`CONFIG_${key.toUpperCase().replace(/\W/g, '_')}`, value);
    const start = state.dir;
    for (const [index, frame] of frames.entries()) {
        state.log.phase(`frame ${index + 1}`);
        harness.step(frame.line);
        const ran = await compile(harness, frame, external_node_path_.join(start, `frame-${index + 1}`));
        const reported = (await (0,diagnostics/* readDiagnostics */.tl)(harness, pattern, ran)).map((one) => toMarker(one, frame));
        const judged = await judge(harness, frame, ran, reported);
        const isIgnored = applyIgnores(harness, config, judged, index === frames.length - 1);
        if (judged.mismatches.length === 0)
            continue;
        const change = isIgnored ? 'the file has an ignore key' : judged.change;
        const isAccepted = await harness.acceptOrFail(judged.mismatches, change);
        if (!isAccepted && !state.settings.continue)
            return;
    }
});
/** A folder for each frame keeps deleted files, and what the compiler wrote, from the next. */
async function compile(harness, frame, folder) {
    (0,files/* withCause */.wD)('cannot make the directory of the frame', () => (0,files/* makeFolders */.wZ)(folder));
    harness.state.chdir(folder);
    const bytesOf = (lines = []) => (0,formats_lines/* joinLines */.cT)(lines.map(({ text }) => text));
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
        harness.state.note(`${(0,results_text/* plural */.LS)(unchecked, 'marker')} outside codes, and not checked`);
    const all = pair(frame.markers, reported);
    const [missing, extra] = [all.missing.filter(isChecked), all.extra.filter(isChecked)];
    // A compiler that crashed, or whose output the pattern misses, has not shown that there is no error.
    const isExplained = reported.length > all.extra.length || extra.length > 0;
    const hasCrashed = Boolean(ran.exit.signal ?? (0,ending/* shellTrouble */.K8)(ran.exit));
    if (hasCrashed || (ran.exit.code !== 0 && !isExplained)) {
        const kind = reported.length > 0 ? 'that is within codes' : 'that the pattern matches';
        const why = (0,ending/* wrongEnd */.Rv)(harness, ran, hasCrashed ? '' : `, with no diagnostic ${kind}`).explain();
        const line = missing[0]?.line ?? frame.line;
        return { mismatches: [{ line, why }], reported, change: 'no marker can expect such an end' };
    }
    const mismatches = [
        ...missing.map(({ line, code, text }) => ({ line, code, why: { message: `not reported: ${text}` } })),
        ...extra.map(({ code, text, place, message }) => ({
            // The source line that it is about, if this frame wrote it.
            line: Math.max(frame.line, frame.files.get(place.file)?.[place.row - 1]?.line ?? 0),
            code,
            why: { message: `reported, but not expected: ${text}${message ? `: ${message}` : ''}` },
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
            harness.state.skip(`${key}: ${mismatches[0]?.why.message ?? ''}`);
        if (isLast)
            harness.fail(entry.line, { message: `${key} expects a mismatch, but there is none` });
    }
    return stages.some(({ key }) => config.get(key)?.value === 'true');
}


/***/ }),

/***/ 2518:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ outputFor),
/* harmony export */   d: () => (/* binding */ runCommand)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _process_lookup_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2250);
/* harmony import */ var _script_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3763);
/* harmony import */ var _script_slips_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5105);
/* harmony import */ var _script_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1671);
/* harmony import */ var _ending_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6436);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4148);
/* harmony import */ var _normalize_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2260);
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

/***/ 5087:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c1: () => (/* binding */ groupsOf),
/* harmony export */   sK: () => (/* binding */ matchDiagnostics),
/* harmony export */   tl: () => (/* binding */ readDiagnostics)
/* harmony export */ });
/* harmony import */ var _script_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3763);
/* harmony import */ var _script_pattern_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6333);
/* harmony import */ var _txtar_bytes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2187);
/* harmony import */ var _normalize_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2260);
/* harmony import */ var _spelling_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4149);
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
            throw new _script_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ScriptError */ .mC(`the diagnostics pattern has two groups named ${name}`);
        if (!GROUPS.includes(name)) {
            throw new _script_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ScriptError */ .mC(`the diagnostics pattern has an unknown group, ${name}`, {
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
        throw new _script_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ScriptError */ .mC('the diagnostics pattern has no named group', { hints: [HINT] });
    return (await (0,_script_pattern_js__WEBPACK_IMPORTED_MODULE_1__/* .locateMatches */ .G_)(pattern, output, 'all', state.signal)).map(({ groups }) => {
        const textOf = (name) => {
            const [from = 0, to = 0] = groups.get(name) ?? [];
            return to > from ? (0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .toText */ .fE)(output.subarray(from, to)) : undefined;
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
    const read = async (stream) => matchDiagnostics(harness, pattern, await (0,_normalize_js__WEBPACK_IMPORTED_MODULE_3__/* .normalize */ .S)(harness, stream));
    const diagnostics = [...(await read(ran.stdout)), ...(await read(ran.stderr))];
    return diagnostics.map((one) => ({ ...one, file: one.file && relativeName(harness, one.file) }));
}
function toNumber(name, text) {
    if (text === undefined)
        return undefined;
    if (/^-?\d+$/.test(text))
        return Number(text);
    throw new _script_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ScriptError */ .mC(`the diagnostics pattern's group ${name} matched "${text}", which is not a number`);
}
function relativeName({ state }, file) {
    const absolute = state.tidyPath(file.replace(/^\$WORK/, () => state.workDir));
    return (0,_spelling_js__WEBPACK_IMPORTED_MODULE_4__/* .relativePath */ .iZ)(state.dir, absolute);
}


/***/ }),

/***/ 6436:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K8: () => (/* binding */ shellTrouble),
/* harmony export */   KE: () => (/* binding */ describeExit),
/* harmony export */   Rv: () => (/* binding */ wrongEnd)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8161);
/* harmony import */ var _script_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3763);
/* harmony import */ var _script_excerpt_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5307);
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
/* harmony import */ var _txtar_bytes_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2187);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4148);
/* harmony import */ var _preparation_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9300);
/* harmony import */ var _revision_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(4154);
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

/***/ 4148:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dx: () => (/* binding */ linesOf),
/* harmony export */   G7: () => (/* binding */ withoutCr),
/* harmony export */   I3: () => (/* binding */ hasText),
/* harmony export */   bp: () => (/* binding */ differingLine),
/* harmony export */   cT: () => (/* binding */ joinLines)
/* harmony export */ });
/* harmony import */ var _txtar_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2187);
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
    const { firstDifference } = await Promise.all(/* import() */[__webpack_require__.e(5725), __webpack_require__.e(779)]).then(__webpack_require__.bind(__webpack_require__, 779));
    return (0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .countNewlines */ .Dn)(a, 0, firstDifference(a, b)) + 1;
}


/***/ }),

/***/ 2260:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ applyRules),
/* harmony export */   S: () => (/* binding */ normalize)
/* harmony export */ });
/* harmony import */ var _script_offload_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8470);
/* harmony import */ var _txtar_bytes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2187);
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

/***/ 4154:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ Revision),
/* harmony export */   r: () => (/* binding */ decodeIfText)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _script_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1993);
/* harmony import */ var _txtar_encoding_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4311);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4148);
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
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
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
;