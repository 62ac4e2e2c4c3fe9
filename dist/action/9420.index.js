export const id = 9420;
export const ids = [9420];
export const modules = {

/***/ 50758:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CO: () => (/* binding */ MISTYPED),
/* harmony export */   I: () => (/* binding */ kindOf),
/* harmony export */   YX: () => (/* binding */ ANNOTATION),
/* harmony export */   sS: () => (/* binding */ parseComments),
/* harmony export */   wX: () => (/* binding */ namesIn)
/* harmony export */ });
// Another language's comment marker may come first.
const DIRECTIVE = /^[\s#;%-]*\/\/@(.*)/s;
const ANNOTATION = /\/\/(?:\[([\w\-, ]{0,200})\])?~/;
const AFTER_MARK = /^(\^+|v+|[|?])?\s*(ERROR|WARNING|WARN|NOTE|HELP|SUGGESTION)\b:?(.*)/is;
const MISTYPED = /\/\/ +~[\^v|?]* *(?:ERROR|WARN|NOTE|HELP)/;
function parseComments(harness) {
    const directives = [];
    const annotations = [];
    for (const [index, text] of harness.lines.entries()) {
        const line = index + 1;
        const mark = ANNOTATION.exec(text);
        const rest = mark ? text.slice(mark.index + mark[0].length) : '';
        // A directive's value may contain the mark, as in a rule that removes it.
        const isAnnotated = mark && (!DIRECTIVE.test(text) || AFTER_MARK.test(rest));
        const directive = DIRECTIVE.exec(isAnnotated ? text.slice(0, mark.index) : text)?.[1]?.trim();
        if (directive !== undefined) {
            const [, only, name, value = ''] = /^(?:\[([^\]]*)\]\s*)?([\w.-]+)(?:[: ](.*))?$/s.exec(directive) ?? [];
            if (!name)
                throw harness.syntaxError(line, 'a directive is //@ name, or //@ name: value');
            directives.push({ line, revisions: namesIn(only), name, value: value.trim() });
        }
        if (isAnnotated) {
            const annotation = parseAnnotation(harness, line, rest, annotations.at(-1));
            annotations.push({ ...annotation, revisions: namesIn(mark[1]) });
        }
        else if (MISTYPED.test(text)) {
            harness.test.warn({ code: 'never-runs', message: 'this annotation is ignored, because a space comes between // and ~' }, line);
        }
    }
    const revisions = [];
    for (const { line, name, value } of directives) {
        if (name !== 'revisions')
            continue;
        if (!/^[\w\s-]+$/.test(value))
            throw harness.syntaxError(line, 'revisions needs names, with spaces between');
        revisions.push(...value.split(/\s+/));
    }
    for (const comment of [...directives, ...annotations]) {
        const unknown = comment.revisions?.find((name) => !revisions.includes(name));
        if (unknown !== undefined)
            throw harness.syntaxError(comment.line, `there is no revision [${unknown}]`);
    }
    return { revisions: [...new Set(revisions)], directives, annotations };
}
function parseAnnotation(harness, line, rest, previous) {
    const [, arrow = '', kind, text = ''] = AFTER_MARK.exec(rest) ?? [];
    if (!kind)
        throw harness.syntaxError(line, 'an annotation needs a kind: ERROR, WARN, NOTE, HELP or SUGGESTION');
    if (arrow === '|' && !previous)
        throw harness.syntaxError(line, 'no annotation comes before this //~|');
    const pointed = line + (arrow.startsWith('^') ? -arrow.length : arrow.length);
    const target = arrow === '|' ? previous?.target : arrow === '?' ? undefined : pointed;
    if (target !== undefined && (target < 1 || target > harness.lines.length))
        throw harness.syntaxError(line, 'the annotation points outside the file');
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


/***/ }),

/***/ 29420:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  ui: () => (/* binding */ ui)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/runtime/output.js
var runtime_output = __webpack_require__(55362);
// EXTERNAL MODULE: ./build/util/bytes.js
var util_bytes = __webpack_require__(85834);
// EXTERNAL MODULE: ./build/formats/detectors.js
var detectors = __webpack_require__(35696);
// EXTERNAL MODULE: ./build/formats/kit/command.js
var command = __webpack_require__(31021);
// EXTERNAL MODULE: ./build/formats/kit/compiler-messages.js
var compiler_messages = __webpack_require__(21104);
// EXTERNAL MODULE: ./build/formats/kit/exit-status.js
var exit_status = __webpack_require__(74813);
// EXTERNAL MODULE: ./build/formats/kit/expected-file.js
var expected_file = __webpack_require__(3493);
// EXTERNAL MODULE: ./build/formats/kit/harness.js + 1 modules
var harness = __webpack_require__(51598);
// EXTERNAL MODULE: ./build/formats/kit/lines.js
var lines = __webpack_require__(75179);
// EXTERNAL MODULE: ./build/formats/kit/new-files.js
var new_files = __webpack_require__(74128);
// EXTERNAL MODULE: ./build/formats/kit/normalize.js
var normalize = __webpack_require__(21371);
// EXTERNAL MODULE: ./build/formats/ui/comments.js
var comments = __webpack_require__(50758);
// EXTERNAL MODULE: ./build/match/pattern.js + 2 modules
var match_pattern = __webpack_require__(41454);
;// CONCATENATED MODULE: ./build/formats/ui/plan.js
// Turns the directives of one revision of a UI test into what to run and what to expect.


const STREAMS = ['stderr', 'stdout'];
/** A string is the reason to skip. */
async function planFor(harness, directives) {
    const skipping = directives.find((directive) => skipsTest(directive, harness.options.features));
    if (skipping)
        return `${skipping.name} ${skipping.value}`.trim();
    const plan = { args: [], status: 1, patterns: [], streams: { stderr: [], stdout: [] } };
    for (const directive of directives) {
        const { line, name, value } = directive;
        const refuse = (message, ...hints) => harness.syntaxError(line, message, ...hints);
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
            if (value.split("'").length % 2 === 0)
                throw refuse("the quote ' is not closed");
            plan.args.push(...(value.match(/(?:'[^']*'|[^\s'])+/g) ?? []).map((word) => word.replaceAll("'", '')));
        }
        else if (name === 'edition') {
            if (!value)
                throw refuse('edition needs a year');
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
            // An error in the pattern belongs on this line.
            harness.step(line);
            await (0,match_pattern/* findMatches */.Np)(pattern, util_bytes/* EMPTY */.wg, 'any', harness.test.signal);
            plan.streams[stream]?.push({ pattern, replacement: replacement.replaceAll('\\n', '\n') });
        }
        else if (/^dont-check-compiler-std(?:err|out)$/.test(name)) {
            plan.streams[stream] = undefined;
        }
        else if (!/^(?:revisions$|ignore-|only-)/.test(name)) {
            const hint = 'txtest runs only the command; if that runs the program too, use check-pass or check-fail';
            throw refuse(`the directive ${name} is not supported`, ...(/^run-(?:pass|fail)/.test(name) ? [hint] : []));
        }
    }
    if (!plan.mode?.name.endsWith('pass'))
        return plan;
    const idle = directives.find(({ name }) => name === 'failure-status');
    if (idle)
        throw harness.syntaxError(idle.line, `failure-status contradicts ${plan.mode.name} on line ${plan.mode.line}`);
    return { ...plan, status: 0 };
}
function skipsTest({ name, value }, features) {
    const [, word, feature = ''] = /^(ignore|only)-(.+)/.exec(name) ?? [];
    // In ui_test's spelling the names follow a colon, and one of them is enough.
    const names = [feature, ...(/^(?:target|host|bitwidth)$/.test(feature) ? value.split(/\s+/) : [])];
    const holds = names.some((one) => features.includes(one));
    if (word === 'only')
        return !holds;
    return word === 'ignore' && (['test', 'auxiliary'].includes(feature) || holds);
}

;// CONCATENATED MODULE: ./build/formats/ui/check.js
// What can be found wrong with a UI test without running it.



async function checkUi(harness) {
    const { preset } = harness.options;
    if ((0,detectors/* isRustPreset */.MV)(preset)) {
        const { parseRustComments } = await __webpack_require__.e(/* import() */ 879).then(__webpack_require__.bind(__webpack_require__, 30879));
        parseRustComments(harness.lines, preset, (...args) => harness.syntaxError(...args));
        return;
    }
    const { revisions, directives } = (0,comments/* parseComments */.sS)(harness);
    for (const name of revisions.length > 0 ? revisions : [''])
        await planFor(harness, directives.filter((directive) => directive.revisions?.includes(name) ?? true));
}

;// CONCATENATED MODULE: ./build/formats/ui/match.js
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
        kind: (0,comments/* kindOf */.I)(level),
        text: code ? `${message} [${code}]` : message,
    }));
    const left = new Set(all);
    const unmet = annotations.filter(({ target, kind, text }) => {
        const found = all.find((one) => left.has(one) && one.line === target && one.kind === kind && one.text.includes(text));
        return !(found && left.delete(found));
    });
    const listed = [...left].map(({ line, kind, text }) => `${line ?? '?'}: ${kind}: ${text}\n`).join('');
    const evidence = listed ? [(0,runtime_output/* outputBox */.hG)('diagnostics without an annotation', (0,util_bytes/* toBytes */.ZJ)(listed))] : [];
    const hints = all.length === 0 ? ['no diagnostic was read from the output; see the diagnostics option'] : [];
    for (const { line, target, kind, text } of unmet) {
        const place = target === undefined ? 'without a line' : `on line ${target}`;
        harness.fail(line, {
            code: 'no-match',
            message: `${prefix}no ${kind} ${place}${text && ` says: ${text}`}`,
            evidence,
            hints,
        });
    }
    const complete = new Set(['error', 'warning', ...annotations.map(({ kind }) => kind)]);
    const unexpected = [...left].filter(({ kind }) => complete.has(kind));
    for (const { line, kind, text } of unexpected.slice(0, MAX_UNEXPECTED)) {
        const at = Math.max(1, Math.min(line ?? 1, harness.lines.length));
        harness.fail(at, {
            code: 'unexpected-match',
            message: `${prefix}unexpected ${kind}: ${text}`,
            hints: line === undefined
                ? [`it has no line in this file; //~? ${kind.toUpperCase()} expects one such`]
                : [],
        });
    }
}

// EXTERNAL MODULE: ./build/formats/ui/output-paths.js
var output_paths = __webpack_require__(59184);
;// CONCATENATED MODULE: ./build/formats/ui/index.js
// UI tests, as Rust's compiler has them: diagnostics annotated in the source, and output in files beside it.

















const RUST_COMPILER = /\b(?:rustc|clippy-driver)\b(?![\\/-])/;
const ui = (0,harness/* harnessed */.ij)(async (harness) => {
    const { preset } = harness.options;
    if ((0,detectors/* isRustPreset */.MV)(preset))
        return (await __webpack_require__.e(/* import() */ 7380).then(__webpack_require__.bind(__webpack_require__, 27380))).runRustTest(harness, preset);
    const { revisions, directives, annotations } = (0,comments/* parseComments */.sS)(harness);
    const file = await harness.testFile();
    const made = (0,new_files/* watchFiles */.N)(harness.test);
    let skipReason = '';
    for (const name of revisions.length > 0 ? revisions : ['']) {
        const applies = (comment) => comment.revisions?.includes(name) ?? true;
        if (name)
            harness.test.log.phase(`revision ${name}`);
        const plan = await planFor(harness, directives.filter(applies));
        if (typeof plan === 'string') {
            skipReason = plan;
            continue;
        }
        made.remove();
        await runRevision(harness, file, { ...plan, name, annotations: annotations.filter(applies) });
    }
    if (!harness.hasRun)
        harness.test.skip(skipReason);
}, checkUi);
async function runRevision(harness, file, revision) {
    const { test, options } = harness;
    const { name } = revision;
    const prefix = name && `revision ${name}: `;
    const start = revision.mode?.line ?? 1;
    harness.step(start);
    const args = [...(name ? ['--cfg', name] : []), ...revision.args];
    // To another program the same flags may mean something else.
    if (RUST_COMPILER.test(options.command ?? ''))
        (0,output_paths/* refuseOutsideOutputs */.I)(test, args);
    const ran = await (0,command/* runCommand */.d)(harness, { files: [file], data: harness.source, args });
    const output = (0,lines/* withoutCr */.G7)(Buffer.concat([ran.stderr, Buffer.from('\n'), ran.stdout]));
    const diagnostics = (await (0,compiler_messages/* readMessages */.N)(harness, output, options.diagnostics ?? compiler_messages/* GNU_DIAGNOSTICS */.c)).map((one) => (isTheTest(harness, one.file, file) ? one : { ...one, line: undefined }));
    // With 0 for 1 or the reverse, the annotations tell best what went wrong.
    const error = exitError(harness, ran, revision);
    if (error && ran.exit.code !== 0 && ran.exit.code !== 1)
        throw error;
    if (error)
        harness.fail(start, error.diagnostic);
    matchAnnotations(harness, revision.annotations, diagnostics, prefix);
    for (const { line, value } of revision.patterns.filter((pattern) => !output.includes((0,util_bytes/* toBytes */.ZJ)(pattern.value)))) {
        harness.fail(line, {
            code: 'no-match',
            message: `${prefix}the output lacks: ${value}`,
            evidence: (0,runtime_output/* outputBoxes */.Xt)(ran),
        });
    }
    if (error)
        return;
    const checks = revision.annotations.length + revision.patterns.length;
    const isCompared = STREAMS.some((stream) => revision.streams[stream] && ran[stream].length > 0);
    if (revision.status !== 0 && checks === 0 && !isCompared)
        test.warn({
            code: 'unchecked',
            message: `${prefix}nothing checks why the command failed: add an annotation or an error-pattern`,
        }, start);
    for (const stream of STREAMS) {
        const rules = revision.streams[stream];
        if (!rules)
            continue;
        const actual = await (0,normalize/* normalize */.S)(harness, tidy(harness, ran[stream], file), [
            ...options.normalize,
            ...rules,
        ]);
        const side = (0,expected_file/* expectedPath */.MO)(harness, '{}', `${name && `.${name}`}.${stream}`);
        const expected = await (0,expected_file/* readExpected */.vX)(harness, side);
        if (actual.length > 0 || expected?.length)
            await (0,expected_file/* compare */.UD)(harness, {
                name: stream,
                file: side,
                expected,
                actual: actual.length ? actual : undefined,
            });
    }
}
function exitError(harness, ran, revision) {
    const { name, status, mode } = revision;
    if (ran.exit.code === status) {
        harness.test.updates.soundness.noteStatus(ran.exit);
        const isSilent = status !== 0 && ran.stdout.length + ran.stderr.length === 0;
        return isSilent ? (0,exit_status/* unexpectedExit */.S)(ran, ', but printed no error') : undefined;
    }
    const hints = [];
    if (ran.exit.code === 0 && !mode)
        hints.push('a UI test must fail unless it says //@ check-pass');
    if (ran.exit.code && status)
        hints.push('if that is no crash, expect it with //@ failure-status');
    return (0,exit_status/* unexpectedExit */.S)(ran, `, but ${name ? `revision ${name}` : 'the test'} expects ${status}`, {
        hints,
    });
}
/** A program that reads standard input has names of its own for it. */
function isTheTest({ test }, named, file) {
    if (named === undefined || /^(?:-|<\w+>|(?:\/dev\/)?stdin)$/.test(named))
        return true;
    return named === external_node_path_.basename(file) || test.resolve(named) === file;
}
/** Output quotes the source, and must not change when an annotation does or the test moves. */
function tidy({ test }, output, file) {
    const folder = test.abbreviate(external_node_path_.dirname(file) + external_node_path_.sep);
    const bytes = (0,util_bytes/* replaceBytes */.kS)((0,lines/* withoutCr */.G7)(output), test.workDir, '$WORK');
    const text = bytes.toString('latin1');
    const marks = new RegExp(comments/* ANNOTATION */.YX, 'g');
    const room = Buffer.allocUnsafe(bytes.length);
    let [size, from] = [0, 0];
    for (let mark; (mark = marks.exec(text));) {
        const start = (0,util_bytes/* lineStart */.PT)(bytes, mark.index);
        size += bytes.copy(room, size, from, start + (0,lines/* trimEnd */.s8)(bytes.subarray(start, mark.index)).length);
        const end = text.indexOf('\n', mark.index);
        marks.lastIndex = from = end < 0 ? text.length : end;
    }
    const bare = from === 0 ? bytes : room.subarray(0, size + bytes.copy(room, size, from));
    return (0,util_bytes/* replaceBytes */.kS)((0,util_bytes/* replaceBytes */.kS)(bare, folder, '$DIR/'), '\t', '\\t');
}


/***/ }),

/***/ 59184:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ refuseOutsideOutputs)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34478);
/* harmony import */ var _util_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9118);
// Keeps what a test's flags make Rust's compiler write inside the work directory.



/** Its groups are a flag that takes a value, and that value if it is in the same word. */
const FLAG = /^(-[oCZ]|--(?:out-dir|emit|print|codegen)(?:=|$))(.*)/s;
/** These settings of `-C` and `-Z` name a place to write. */
const SETTING = /^(?:incremental|temps[-_]dir|self[-_]profile|(?:dump[-_]mir|metrics|remark|split[-_]dwarf[-_]out)[-_]dir)=(.+)/s;
const STREAM = /^(?:-|\/dev\/(?:null|stdout|stderr))$/;
/** This throws if an argument names an output outside the work directory. Call it in the compiler's folder. */
function refuseOutsideOutputs(test, args) {
    for (const [at, arg] of args.entries()) {
        const [, spelt = '', inline] = FLAG.exec(arg) ?? [];
        const flag = spelt.replace('=', '');
        for (const output of outputsOf(flag, inline || (args[at + 1] ?? ''))) {
            const file = test.resolve(output);
            if (STREAM.test(output) || (file + node_path__WEBPACK_IMPORTED_MODULE_0__.sep).startsWith(test.workDir + node_path__WEBPACK_IMPORTED_MODULE_0__.sep))
                continue;
            // rustc makes no folder for a file, and some tests check the error that it gives.
            if (['-o', '--emit', '--print'].includes(flag) && !(0,_util_files_js__WEBPACK_IMPORTED_MODULE_2__/* .statFile */ .T1)(node_path__WEBPACK_IMPORTED_MODULE_0__.dirname(file)))
                continue;
            throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .TestError */ .xA('file-error', `${flag} would write ${output}, outside $WORK`, {
                hints: ['name a relative path in compile-flags'],
            });
        }
    }
}
function outputsOf(flag, value) {
    if (flag === '')
        return [];
    if (flag === '-o' || flag === '--out-dir')
        return [value];
    const items = flag === '--emit' ? value.split(',') : [value];
    const place = flag === '--emit' || flag === '--print' ? /=(.+)/s : SETTING;
    return items.flatMap((item) => place.exec(item)?.[1] ?? []);
}


/***/ })

};
