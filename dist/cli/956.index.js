"use strict";
exports.id = 956;
exports.ids = [956,902];
exports.modules = {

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
// EXTERNAL MODULE: ./build/txtar/bytes.js
var bytes = __webpack_require__(2187);
// EXTERNAL MODULE: ./build/formats/command.js
var command = __webpack_require__(2518);
// EXTERNAL MODULE: ./build/formats/diagnostics.js
var diagnostics = __webpack_require__(5087);
// EXTERNAL MODULE: ./build/formats/harness.js
var harness = __webpack_require__(1959);
// EXTERNAL MODULE: ./build/formats/cases/verdicts.js
var verdicts = __webpack_require__(983);
;// CONCATENATED MODULE: ./build/formats/cases/whiley-file.js
// Reads a Whiley test file into its configuration and its frames, each with the files as they then stand.



function parseWhileyFile(source, refuse) {
    const lines = (0,verdicts/* linesOf */.Dx)((0,bytes/* toText */.fE)(source)).map((text, at) => ({ line: at + 1, text }));
    const { before, groups } = splitAt(lines, /^===/);
    const config = new Map();
    for (const entry of before.filter(hasText)) {
        const [, key, bare, quoted] = /^([^=\s]+)\s*=\s*(?:(-?\d+|true|false)|"(.*)")$/.exec(entry.text.trim()) ?? [];
        if (!key)
            refuse(entry, 'expected === or key=value, where the value is an integer, true, false or "text"');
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
            refuse(stray[0], 'expected >>>, <<< or --- at the start of a frame');
        for (const action of actions)
            apply(files, action, refuse);
        const markers = rule < 0 ? [] : body.slice(rule + 1).map((line) => parseMarker(line, refuse));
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
function apply(files, { head, body }, refuse) {
    const [, kind, name, first, last = first] = /^(>>>|<<<) (\S+)(?: (\d+)(?::(\d+))?)?$/.exec(head.text.trimEnd()) ?? [];
    if (!name || (kind === '<<<' && first))
        refuse(head, 'expected >>> FILE, >>> FILE M:N or <<< FILE');
    if (name.split(/[/\\]/).some((part) => ['', '.', '..'].includes(part)))
        refuse(head, `${name} is not a plain relative path`);
    if (kind === '>>>' && !first) {
        files.set(name, body);
        return;
    }
    const old = files.get(name) ?? refuse(head, `there is no file ${name} to ${first ? 'patch' : 'delete'}`);
    if (!first) {
        const text = body.find(hasText);
        if (text)
            refuse(text, 'a deletion takes no text');
        files.delete(name);
        return;
    }
    // Whiley's harness takes lines that are to be deleted past the end from the end, and its tests rely on that.
    const overshoot = body.length === 0 ? Math.max(0, Number(last) - old.length - 1) : 0;
    const [from, to] = [Number(first) - overshoot, Number(last) - overshoot];
    if (from < 1 || to < from || to > old.length + 1)
        refuse(head, `the range ${first}:${last ?? ''} does not fit ${name}, which has ${(0,results_text/* plural */.LS)(old.length, 'line')}`);
    files.set(name, [...old.slice(0, from - 1), ...body, ...old.slice(to - 1)]);
}
function parseMarker(line, refuse) {
    const [, code, file, row, from, to = from] = /^[A-Za-z](\d+) (\S+) (\d+),(-?\d+)(?::(-?\d+))?$/.exec(line.text.trimEnd()) ?? [];
    if (!file)
        refuse(line, 'expected a marker, such as E400 main.whiley 2,12:15');
    return {
        ...line,
        code: Number(code),
        place: { file, row: Number(row), from: Number(from), to: Number(to) },
    };
}
function hasText({ text }) {
    return text.trim() !== '';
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
    const { config, frames } = parseWhileyFile(harness.source, ({ line, text }, message) => {
        harness.step(line, text);
        throw new errors/* ScriptError */.mC(message);
    });
    for (const [key, { value }] of config)
        state.env.set(`CONFIG_${key.toUpperCase().replace(/\W/g, '_')}`, value);
    const start = state.dir;
    const reviser = new verdicts/* Reviser */.FM(harness);
    for (const [index, frame] of frames.entries()) {
        state.log.phase(`frame ${index + 1}`);
        harness.step(frame.line, frame.text);
        const ran = await compile(harness, frame, external_node_path_.join(start, `frame-${index + 1}`));
        const reported = (await (0,diagnostics/* readDiagnostics */.tl)(harness, pattern, ran)).map((one) => toMarker(one, frame));
        const judged = await judge(harness, frame, ran, reported);
        const isIgnored = applyIgnores(harness, config, judged, index === frames.length - 1);
        if (judged.mismatches.length === 0)
            continue;
        const isAccepted = reviser.acceptOrFail(judged.mismatches, isIgnored ? undefined : judged.edit);
        if (!isAccepted && !state.settings.continue)
            return;
    }
});
/** A folder for each frame keeps deleted files, and what the compiler wrote, from the next. */
async function compile(harness, frame, folder) {
    (0,files/* attempt */.CD)('cannot make the directory of the frame', () => (0,files/* makeFolders */.wZ)(folder));
    harness.state.chdir(folder);
    const bytesOf = (lines = []) => (0,bytes/* toBytes */.ZJ)(lines.map(({ text }) => `${text}\n`).join(''));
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
    if (ran.exit.signal || (ran.exit.code !== 0 && !isExplained)) {
        const kind = reported.length > 0 ? 'that is within codes' : 'that the pattern matches';
        const why = (0,verdicts/* wrongEnd */.Rv)(harness, ran, ran.exit.signal ? '' : `, with no diagnostic ${kind}`);
        return { mismatches: [{ line: missing[0]?.line ?? frame.line, why }], reported };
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
        return { mismatches, reported };
    const old = frame.markers.map(({ text }) => text);
    const fresh = [...frame.markers.filter((one) => !missing.includes(one)), ...extra].map(({ text }) => text);
    Object.assign(mismatches[0].why, await (0,verdicts/* textDifference */.nh)(harness, old, fresh, 'markers', 'diagnostics'));
    const lines = frame.hasRule ? fresh : ['---', ...fresh];
    const fits = extra.every(({ place }) => !/\s/.test(place.file) && place.row >= 0);
    const edit = fits ? { line: frame.end - old.length, count: old.length, lines } : undefined;
    return { mismatches, reported, edit };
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
            harness.skip(`${key}: ${mismatches[0]?.why.message ?? ''}`);
        if (isLast)
            harness.fail(entry.line, { message: `${key} expects a mismatch, but there is none` });
    }
    return stages.some(({ key }) => config.get(key)?.value === 'true');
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