"use strict";
exports.id = 9851;
exports.ids = [9851];
exports.modules = {

/***/ 7971:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ diffRows),
/* harmony export */   z: () => (/* binding */ boxRows)
/* harmony export */ });
/* harmony import */ var _report_diff_lines_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4466);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3506);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2435);
// A program's output, a diff or a note.



const GUTTER = 4;
/** `remark` follows the title of output, as in `stderr of line 2`. */
function boxRows(box, style, remark = '') {
    const { paint, columns } = style;
    if (box.kind === 'note')
        return (0,_layout_js__WEBPACK_IMPORTED_MODULE_0__/* .paragraph */ .FY)('  ', (0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(box.title), columns).map(paint.dim);
    if (box.kind === 'diff')
        return [
            ...legend(box, style),
            '',
            ...(0,_report_diff_lines_js__WEBPACK_IMPORTED_MODULE_2__/* .diffLines */ .P)((0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .visible */ .RK)(box.text)).flatMap((line) => diffRows(line, style)),
        ];
    const title = (0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(box.title + remark + (box.footer ? ` (${box.footer})` : ''));
    const rows = (0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .visible */ .RK)(box.text)
        .split('\n')
        .flatMap((text) => (0,_layout_js__WEBPACK_IMPORTED_MODULE_0__/* .intoRows */ .go)([{ text }], box.isScreen ? Infinity : columns - GUTTER)
        .map(_layout_js__WEBPACK_IMPORTED_MODULE_0__/* .painted */ .C$)
        .map((row, at) => `  ${paint.dim(at === 0 ? '│' : '↳')} ${row}`));
    return [...(0,_layout_js__WEBPACK_IMPORTED_MODULE_0__/* .paragraph */ .FY)('  ', title, columns).map(paint.dim), ...rows];
}
function legend({ title, sides }, { paint, columns }) {
    if (!sides)
        return (0,_layout_js__WEBPACK_IMPORTED_MODULE_0__/* .paragraph */ .FY)('  ', (0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(title), columns).map(paint.dim);
    const name = ({ name: own, file, line }) => paint.dim((0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(file && line ? `${own}, at ${file}:${line}` : own));
    return [
        `  ${paint.red('- expected')}  ${name(sides.expected)}`,
        `  ${paint.green('+ actual')}    ${name(sides.actual)}`,
    ];
}
function diffRows({ kind, sign, pieces }, { paint, columns }) {
    const colour = kind === 'removed' ? paint.red : kind === 'added' ? paint.green : paint.dim;
    const marked = (text) => colour(paint.inverse(text));
    const spans = pieces.map(({ text, isChanged }) => ({
        text,
        colour: isChanged ? marked : colour,
        isMarked: isChanged,
    }));
    return (0,_layout_js__WEBPACK_IMPORTED_MODULE_0__/* .intoRows */ .go)(spans, columns - GUTTER).flatMap((row, at) => [
        `  ${colour(at === 0 ? sign || ' ' : '↳')} ${(0,_layout_js__WEBPACK_IMPORTED_MODULE_0__/* .painted */ .C$)(row)}`,
        ...(paint.isColorSupported ? [] : carets(row)),
    ]);
}
/** Without colour, a row of its own points at the changed words. */
function carets(row) {
    const under = row.map(({ text, isMarked }) => (isMarked ? '^' : ' ').repeat((0,_layout_js__WEBPACK_IMPORTED_MODULE_0__/* .widthOf */ .qz)(text))).join('');
    return under.includes('^') ? [' '.repeat(GUTTER) + under.trimEnd()] : [];
}


/***/ }),

/***/ 6772:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ sameFailureRows),
/* harmony export */   f: () => (/* binding */ groupRows)
/* harmony export */ });
/* harmony import */ var _report_diff_lines_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4466);
/* harmony import */ var _report_groups_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9604);
/* harmony import */ var _report_groups_shown_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1690);
/* harmony import */ var _report_wording_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2867);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3506);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2435);
/* harmony import */ var _boxes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7971);
/* harmony import */ var _test_report_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4068);
// One group, as a person at a terminal reads it: what changed, one example, its tests, and the command that accepts it.








const MAX_NAMED = 3;
/** `note` says how the example stands with the baseline, and `command` is what accepts the change. */
function groupRows(group, style, { note = '', command } = {}) {
    const { paint, columns } = style;
    const [example, ...others] = group.members;
    const remark = note && `(${note}) `;
    if (group.kind === 'failure') {
        const start = `${(0,_test_report_js__WEBPACK_IMPORTED_MODULE_4__/* .failureBadge */ .i_)(example, style)} ${where(example)}  `;
        return [
            start + (0,_layout_js__WEBPACK_IMPORTED_MODULE_2__/* .truncate */ .xv)((0,_util_text_js__WEBPACK_IMPORTED_MODULE_5__/* .oneLine */ .TN)(remark + group.title), Math.max(20, columns - (0,_layout_js__WEBPACK_IMPORTED_MODULE_2__/* .widthOf */ .qz)(start))),
            ...sameFailureRows(group, style),
        ];
    }
    const { file, line, diff } = group.example();
    const mark = (0,_test_report_js__WEBPACK_IMPORTED_MODULE_4__/* .badge */ .qS)(group.kind === 'written' ? 'UPDATED' : 'CHANGE', style);
    const notes = [
        ...(others.length > 0
            ? [
                `Also in ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_5__/* .listSome */ .XT)(others.map((test) => (0,_report_groups_shown_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .shownPlace */ .z)(group, test)), MAX_NAMED)}.`,
            ]
            : []),
        ...(0,_report_groups_index_js__WEBPACK_IMPORTED_MODULE_0__/* .groupNotes */ .tq)(group),
    ];
    return [
        ...(0,_test_report_js__WEBPACK_IMPORTED_MODULE_4__/* .headline */ .Pl)(mark, paint.bold((0,_util_text_js__WEBPACK_IMPORTED_MODULE_5__/* .plural */ .LS)(group.members.length, 'test')), remark + group.title, style),
        `  ${paint.dim((0,_report_wording_js__WEBPACK_IMPORTED_MODULE_6__/* .place */ .ik)((0,_report_wording_js__WEBPACK_IMPORTED_MODULE_6__/* .localFile */ .C1)(example, file), line))}`,
        ...(0,_report_diff_lines_js__WEBPACK_IMPORTED_MODULE_7__/* .diffLines */ .P)(diff).flatMap((each) => (0,_boxes_js__WEBPACK_IMPORTED_MODULE_3__/* .diffRows */ .V)(each, style)),
        ...notes.flatMap((text) => (0,_layout_js__WEBPACK_IMPORTED_MODULE_2__/* .paragraph */ .FY)('  ', (0,_util_text_js__WEBPACK_IMPORTED_MODULE_5__/* .oneLine */ .TN)(text), columns).map(paint.dim)),
        ...(0,_test_report_js__WEBPACK_IMPORTED_MODULE_4__/* .labelled */ .wW)('  Accept:', command, style),
    ];
}
function sameFailureRows({ members: [, ...others] }, { paint, columns }) {
    const text = `the same failure in ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_5__/* .plural */ .LS)(others.length, 'more test')}: ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_5__/* .listSome */ .XT)(others.map(where), MAX_NAMED)}`;
    return others.length > 0 ? (0,_layout_js__WEBPACK_IMPORTED_MODULE_2__/* .paragraph */ .FY)('       ', text, columns).map(paint.dim) : [];
}
function where(test) {
    return (0,_report_wording_js__WEBPACK_IMPORTED_MODULE_6__/* .localPlace */ .N$)(test, test.failures[0]?.line);
}


/***/ }),

/***/ 4028:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ NextCommands)
/* harmony export */ });
/* harmony import */ var _config_rerun_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3705);
/* harmony import */ var _report_groups_accept_command_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6618);
/* harmony import */ var _report_wording_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2867);
/* harmony import */ var _results_verdict_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5852);
/* harmony import */ var _invocation_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1151);





const MAX_NAMED = 10;
class NextCommands {
    #program = (0,_invocation_js__WEBPACK_IMPORTED_MODULE_2__/* .invocation */ .H)();
    #run;
    /** No command can name that test. */
    #readsStdin;
    constructor(run) {
        this.#readsStdin = run?.options.paths.includes('-') ?? false;
        this.#run = this.#readsStdin ? undefined : run;
    }
    accept(test) {
        if (!isAcceptable(test) || this.#readsStdin)
            return undefined;
        return this.#command(['--update', (0,_report_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .pathArgument */ .dO)(test)]) ?? (0,_report_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .updateCommand */ .hi)(test, this.#program);
    }
    rerun(test) {
        const isWanted = test.status === 'failed' && !test.setupOnce && !isAcceptable(test);
        return isWanted ? this.#command([(0,_report_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .pathArgument */ .dO)(test)]) : undefined;
    }
    acceptGroup(group, results) {
        const words = (0,_report_groups_accept_command_js__WEBPACK_IMPORTED_MODULE_1__/* .acceptWords */ .K)(group, results);
        return words && !this.#readsStdin
            ? (this.#command(words) ?? (0,_report_groups_accept_command_js__WEBPACK_IMPORTED_MODULE_1__/* .acceptCommand */ .O)(group, results, this.#program))
            : undefined;
    }
    /** It is worth a review only if there is a choice to make. */
    review(groups, results) {
        const open = groups.filter((group) => (0,_report_groups_accept_command_js__WEBPACK_IMPORTED_MODULE_1__/* .acceptWords */ .K)(group, results));
        return open.length > 1
            ? this.#onAll(open.flatMap(({ members }) => members), ['review'])
            : undefined;
    }
    undo() {
        return this.#run && `${this.#program} undo`;
    }
    rerunAll({ tests }) {
        return this.#onAll(tests.filter((test) => (0,_results_verdict_js__WEBPACK_IMPORTED_MODULE_4__/* .isFailure */ .N6)(test) && !test.setupOnce), []);
    }
    /** The shorter of two commands: one that names the files, and one with `--failed` and the run's own paths. */
    #onAll(tests, flags) {
        if (!this.#run || tests.length === 0)
            return undefined;
        const files = [...new Set(tests.map(_report_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .pathArgument */ .dO))];
        const paths = this.#given('paths').map((path) => path.replace(/^-/, './-'));
        const [shortest] = [
            ...(files.length <= MAX_NAMED ? [files] : []),
            ...(this.#run.isRecorded() ? [['--failed', ...paths]] : []),
        ].sort((a, b) => a.join(' ').length - b.join(' ').length);
        return shortest && this.#command([...flags, ...shortest]);
    }
    #given(name) {
        return this.#run?.options.given?.(name) ?? [];
    }
    #command(words) {
        if (!this.#run)
            return undefined;
        const { options, redact } = this.#run;
        // Without these it would take cases that this run left alone, or fail on a test that is known to.
        const scope = ['filter', 'quarantine'].flatMap((name) => this.#given(name).map((text) => `--${name}=${text}`));
        return (0,_report_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .commandLine */ .ay)(this.#program, [...words, ...scope, ...((0,_config_rerun_js__WEBPACK_IMPORTED_MODULE_0__/* .rerunFlags */ .qg)(options, ['update', 'replay']) ?? [])].map(redact));
    }
}
function isAcceptable({ failures }) {
    return failures.some(({ updatable }) => updatable);
}


/***/ }),

/***/ 4068:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  qS: () => (/* binding */ badge),
  i_: () => (/* binding */ failureBadge),
  Pl: () => (/* binding */ headline),
  wW: () => (/* binding */ labelled),
  PK: () => (/* binding */ testReport)
});

// EXTERNAL MODULE: ./build/report/wording.js
var wording = __webpack_require__(2867);
// EXTERNAL MODULE: ./build/util/text.js
var util_text = __webpack_require__(3506);
// EXTERNAL MODULE: ./build/report/repetitions.js
var repetitions = __webpack_require__(2411);
// EXTERNAL MODULE: ./build/results/failure-context.js
var failure_context = __webpack_require__(5749);
// EXTERNAL MODULE: ./build/cli/interactive/boxes.js
var interactive_boxes = __webpack_require__(7971);
;// CONCATENATED MODULE: ./build/results/excerpt.js
/** This gives the stored text and the line that it starts on, be it the whole file or an excerpt. */
function storedText({ source, excerpt, }) {
    return source === undefined ? excerpt : { line: 1, text: source };
}

// EXTERNAL MODULE: ./build/cli/layout.js
var layout = __webpack_require__(2435);
;// CONCATENATED MODULE: ./build/cli/interactive/excerpt.js
// The failing line, among a few lines of its file.



const BEFORE = 3;
const AFTER = 1;
const MAX_LENGTH = 400;
/** Where the test's stored text is missing or lacks the line, `fallback` is shown alone. */
function excerpt(test, { line, range }, fallback, { paint, columns }) {
    const lines = linesAround(test, line) ?? new Map(fallback === undefined ? [] : [[line, (0,util_text/* oneLine */.TN)(fallback)]]);
    const digits = String(Math.max(...lines.keys())).length;
    const room = columns - digits - 7;
    const gutter = (number) => `${String(number).padStart(digits)} │ `;
    const rows = [...lines].flatMap(([number, whole]) => {
        const text = (0,util_text/* shorten */.ml)(whole, MAX_LENGTH);
        if (number !== line)
            return `    ${paint.dim(gutter(number))}${(0,layout/* truncate */.xv)(text, room)}`.trimEnd();
        const [from, to] = markedPart(text, line, range);
        const spans = [
            { text: text.slice(0, from), colour: paint.bold },
            { text: text.slice(from, to), colour: (part) => paint.bold(paint.underline(paint.red(part))) },
            { text: text.slice(to), colour: paint.bold },
        ];
        return (0,layout/* intoRows */.go)(spans, room).map((row, at) => (at === 0 ? `  ${paint.red('>')} ${gutter(number)}` : `    ${gutter('')}`) + (0,layout/* painted */.C$)(row));
    });
    return { rows, lines };
}
function linesAround(test, line) {
    const { line: start = 1, text: source } = storedText(test) ?? {};
    const all = source
        ? (0,util_text/* visible */.RK)(source)
            .replace(/\n… the rest of the file is left out …\n$|\n$/, '')
            .split('\n')
        : [];
    const end = start + all.length - 1;
    if (line < start || line > end)
        return undefined;
    const isBlank = (number) => !all[number - start]?.trim();
    let [first, last] = [Math.max(start, line - BEFORE), Math.min(end, line + AFTER)];
    while (first < line && isBlank(first))
        first++;
    while (last > line && isBlank(last))
        last--;
    return new Map(all.slice(first - start, last - start + 1).map((text, at) => [first + at, text]));
}
/** The word that the failure is about, if that is less than the whole command. */
function markedPart(text, line, range) {
    if (range?.line !== line || range.endLine !== line)
        return [0, 0];
    const [from, to] = [range.column - 1, range.endColumn - 1];
    return text.slice(from, to) === text.trim() ? [0, 0] : [from, to];
}

;// CONCATENATED MODULE: ./build/cli/interactive/test-report.js
// One test, as a person at a terminal reads it: where it failed, the source, the evidence, hints, and what to type next.







/** Of one test, unless it is verbose. */
const MAX_FAILURES = 5;
/** Of output that a failure is not about. */
const [HEAD_LINES, TAIL_LINES] = [4, 8];
function testReport(test, view) {
    const { paint, commands } = view;
    const groups = test.status === 'failed' ? failedTest(test, view) : otherTest(test, view);
    for (const other of (0,repetitions/* otherFailures */.c)(test))
        groups.push([`  ${other.title}:`], ...failedTest(other.test, view));
    const next = [
        (0,repetitions/* rateText */.L)(test)?.replace(/^r/, 'R'),
        test.earlierTries && !test.flaky && `It failed all ${test.earlierTries.length + 1} tries.`,
        test.workDir && `${paint.dim('Work directory:')} ${(0,util_text/* oneLine */.TN)(test.workDir)}`,
        ...labelled('Accept:', commands.accept(test), view),
        ...labelled('Rerun: ', commands.rerun(test), view),
    ];
    const warnings = test.warnings.flatMap(({ line, message }) => headline(badge('WARN', view), (0,wording/* localPlace */.N$)(test, line), message, view));
    const all = [...groups, next.flatMap((row) => (row ? `  ${row}` : [])), warnings].filter((rows) => rows.length > 0);
    return all.flatMap((rows, at) => (at === 0 ? rows : ['', ...rows]));
}
/** A command is never wrapped, so that it can be copied. */
function labelled(label, command, { paint }) {
    return command === undefined ? [] : [`${paint.dim(label)} ${paint.cyan((0,util_text/* oneLine */.TN)(command))}`];
}
function badge(word, { paint }) {
    const colour = /FAIL|CHANGE|NOT RUN/.test(word)
        ? paint.red
        : /PASS|UPDATED/.test(word)
            ? paint.green
            : paint.yellow;
    return paint.bold(paint.inverse(colour(` ${word} `)));
}
function failureBadge({ quarantined }, style) {
    return badge(quarantined ? 'QUARANTINED' : 'FAIL', style);
}
function headline(mark, where, text, { columns }) {
    return (0,layout/* paragraph */.FY)(`${mark} ${where}`, text && `  ${(0,util_text/* oneLine */.TN)(text)}`, columns, (0,layout/* widthOf */.qz)(mark) + 1);
}
function otherTest(test, view) {
    const where = (0,wording/* localPlace */.N$)(test);
    const line = (word, text = '') => headline(badge(word, view), where, text, view);
    const tries = (0,wording/* failedTries */.zN)(test).flatMap((earlier) => failedTest({ ...earlier, source: test.source, excerpt: test.excerpt }, view, true));
    // The log of a test that was cancelled shows how far it came.
    const log = wholeLog(test, view);
    if (test.status === 'not-run')
        return [line('NOT RUN', test.reason), log];
    if (test.status === 'skipped')
        return [line('SKIP', test.reason), log];
    if (test.flaky)
        return [line('FLAKY', (0,wording/* flakyNote */.Ag)(test)), ...tries, log];
    if (test.updated)
        return [line('UPDATED'), log];
    if (!test.log && !test.workDir && !test.quarantined && !test.repeated)
        return [];
    return [line('PASS', (0,util_text/* formatDuration */.a3)(test.durationMs) + (test.quarantined ? ', quarantined' : '')), log];
}
function failedTest(test, view, isEarlierTry = false) {
    const { paint, verbose } = view;
    const shown = verbose ? test.failures : test.failures.slice(0, MAX_FAILURES);
    const seen = new Set();
    const groups = shown.flatMap((failure, at) => {
        const mark = isEarlierTry ? paint.yellow('  An earlier try failed at') : failureBadge(test, view);
        const where = paint.bold((0,wording/* localPlace */.N$)(test, failure.line));
        return [
            isEarlierTry
                ? (0,layout/* paragraph */.FY)(`${mark} ${where}`, `  ${(0,util_text/* oneLine */.TN)(failure.message)}`, view.columns, 2)
                : headline(mark, where, failure.message, view),
            verbose && at === 0 ? wholeLog(test, view) : [],
            ...explanation(test, failure, view, seen),
        ];
    });
    const more = test.failures.length - shown.length;
    return more > 0
        ? [...groups, [paint.dim(`  … ${(0,util_text/* plural */.LS)(more, 'more failure')} in this test; --verbose shows all`)]]
        : groups;
}
/** `seen` has the output that earlier failures of the test have shown. */
function explanation(test, failure, view, seen) {
    const { paint, columns } = view;
    const source = excerpt(test, failure, failure.source, view);
    const { program, boxes } = view.verbose ? { boxes: [] } : (0,failure_context/* contextOf */.V)(test, failure);
    const logged = view.verbose
        ? (test.log ?? []).flatMap(({ steps }) => steps.flatMap((step) => step.boxes))
        : [];
    const evidence = (failure.evidence ?? []).filter((box) => !logged.some(({ title, text }) => title === box.title && text === box.text));
    const isNew = (key) => !seen.has(key) && Boolean(seen.add(key));
    const command = program && addsTo(program, source.lines) && isNew(`${program.line} ${program.shell ?? ''}`)
        ? program.shell
        : undefined;
    return [
        isNew(`line ${failure.line}`) ? source.rows : [],
        command ? [`  ${paint.dim('$')} ${(0,util_text/* oneLine */.TN)(command)}`] : [],
        ...evidence
            .filter((box) => box.kind === 'diff' || isNew(`${box.title} ${box.text}`))
            .map((box) => (0,interactive_boxes/* boxRows */.z)(seenFromHere(box, test), view)),
        ...boxes
            .filter(({ box }) => isNew(`${box.title} ${box.text}`))
            .map(({ origin, box }) => (0,interactive_boxes/* boxRows */.z)(clipped(box), view, origin)),
        (failure.hints ?? [])
            .filter((hint) => isNew(`${failure.line} ${hint}`))
            .flatMap((hint) => (0,layout/* paragraph */.FY)(`  ${paint.yellow('Hint:')} `, (0,util_text/* oneLine */.TN)(hint), columns)),
    ];
}
function clipped(box) {
    const lines = box.text.split('\n');
    if (box.isScreen || lines.length <= HEAD_LINES + TAIL_LINES + 1)
        return box;
    const kept = [...lines.slice(0, HEAD_LINES), '… --verbose shows more …', ...lines.slice(-TAIL_LINES)];
    return { ...box, text: kept.join('\n') };
}
/** Whether the command as it ran says more than the excerpt does. */
function addsTo({ line, shell = '' }, lines) {
    const bare = (text) => text.replace(/['"\\\s]/g, '');
    return !bare(lines.get(line) ?? '').includes(bare(shell));
}
/** A diff names the test's file from the repository's root, and a terminal opens paths from where txtest ran. */
function seenFromHere(box, { file, path = file }) {
    if (box.sides?.expected.file !== file)
        return box;
    return { ...box, sides: { ...box.sides, expected: { ...box.sides.expected, file: path } } };
}
function wholeLog({ log = [] }, view) {
    const { paint } = view;
    const inner = { ...view, columns: view.columns - 2 };
    return log.flatMap(({ title, steps }) => [
        ...(title ? title.split('\n') : []).map((line) => paint.dim(`  # ${(0,util_text/* oneLine */.TN)(line)}`)),
        ...steps.flatMap((step) => [
            ...(step.omittedBefore ? [paint.dim(`  … ${(0,util_text/* plural */.LS)(step.omittedBefore, 'command')} left out …`)] : []),
            `  ${paint.cyan(`line ${step.line}:`)} ${(0,util_text/* oneLine */.TN)(step.source)}`,
            ...(step.shell && addsTo(step, new Map([[step.line, step.source]]))
                ? [`    ${paint.dim('$')} ${(0,util_text/* oneLine */.TN)(step.shell)}`]
                : []),
            ...step.boxes.flatMap((box) => (0,interactive_boxes/* boxRows */.z)(box, inner)).map((row) => `  ${row}`),
        ]),
    ]);
}


/***/ }),

/***/ 1151:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ invocation)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _process_lookup_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2250);
/* harmony import */ var _util_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9689);
/* harmony import */ var _util_shell_quote_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9054);
// How the user starts txtest, for the commands that it suggests.





/** Never `npx` without a local install, since that would fetch whichever package has the name. */
function invocation() {
    const script = process.argv[1] ?? '';
    const isInProject = (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .ancestors */ .T1)(process.cwd()).some((folder) => {
        const modules = node_path__WEBPACK_IMPORTED_MODULE_1__.join(folder, 'node_modules');
        return script.startsWith(modules + node_path__WEBPACK_IMPORTED_MODULE_1__.sep) && node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(node_path__WEBPACK_IMPORTED_MODULE_1__.join(modules, '.bin', 'txtest'));
    });
    if (isInProject)
        return 'npx txtest';
    // While it runs, npx has its own cache on PATH.
    const onPath = (0,_process_lookup_js__WEBPACK_IMPORTED_MODULE_2__/* .findProgram */ .Kp)('txtest', process.env.PATH ?? '', process.cwd());
    return onPath && !onPath.split(node_path__WEBPACK_IMPORTED_MODULE_1__.sep).includes('_npx') ? 'txtest' : `node ${(0,_util_shell_quote_js__WEBPACK_IMPORTED_MODULE_4__/* .shellQuote */ .ZL)(script)}`;
}


/***/ }),

/***/ 2435:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C$: () => (/* binding */ painted),
/* harmony export */   FY: () => (/* binding */ paragraph),
/* harmony export */   fl: () => (/* binding */ truncateStart),
/* harmony export */   go: () => (/* binding */ intoRows),
/* harmony export */   qz: () => (/* reexport safe */ fast_string_width__WEBPACK_IMPORTED_MODULE_0__.A),
/* harmony export */   xv: () => (/* binding */ truncate)
/* harmony export */ });
/* harmony import */ var fast_string_width__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3223);
// Fits text to the terminal's width.

const TAB_STOP = 4;

function painted(spans) {
    return spans.map(({ text, colour }) => (colour && text ? colour(text) : text)).join('');
}
/** Breaks a line of output wherever a row is full, and expands its tabs. There is always a row. */
function intoRows(spans, columns) {
    const rows = [[]];
    let used = 0;
    for (const span of spans) {
        let current;
        for (const char of span.text.match(/\P{M}\p{M}*|\p{M}+/gu) ?? []) {
            const shown = char === '\t' ? (span.isMarked ? '→' : '').padEnd(TAB_STOP - (used % TAB_STOP)) : char;
            const width = /^[ -~]*$/.test(shown) ? shown.length : (0,fast_string_width__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A)(shown);
            if (used > 0 && used + width > columns) {
                rows.push([]);
                [used, current] = [0, undefined];
            }
            if (!current) {
                current = { ...span, text: '' };
                rows.at(-1)?.push(current);
            }
            current.text += shown;
            used += width;
        }
    }
    return rows;
}
function truncate(text, columns) {
    const fit = (width) => intoRows([{ text }], width).map(painted);
    const [whole = '', more] = fit(columns);
    return more === undefined ? whole : `${fit(columns - 1)[0] ?? ''}…`;
}
/** For a path, whose end tells most. */
function truncateStart(text, columns) {
    const reversed = (given) => Array.from(given).reverse().join('');
    return reversed(truncate(reversed(text), columns));
}
/**
 * A sentence after a label. No word is broken, so that a path can still be copied or clicked,
 * and `code` and a [note] stay on one row if they fit.
 */
function paragraph(label, text, columns, indent = (0,fast_string_width__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A)(label)) {
    const rows = [label];
    let used = (0,fast_string_width__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A)(label);
    const words = (text.match(/ *(?:`[^`]*`|\[[^\]]*\]|[^ ])+/g) ?? []).flatMap((unit) => (0,fast_string_width__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A)(unit.trimStart()) > columns - indent ? (unit.match(/ *[^ ]+/g) ?? []) : unit);
    for (const word of words) {
        if (used > indent && used + (0,fast_string_width__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A)(word) > columns) {
            rows.push(' '.repeat(indent) + word.trimStart());
            used = indent + (0,fast_string_width__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A)(word.trimStart());
        }
        else {
            rows.push((rows.pop() ?? '') + word);
            used += (0,fast_string_width__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A)(word);
        }
    }
    return rows;
}


/***/ }),

/***/ 4466:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ diffLines)
/* harmony export */ });
/* harmony import */ var diff__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1318);
// Reads a diff box into lines, and finds the words that changed within them.

/** Beyond this many changed words, marks would cover most of a line anyway. */
const MAX_EDITS = 60;
function diffLines(diff) {
    const lines = diff.split('\n').map(readLine);
    let [removed, added] = [[], []];
    for (const line of [...lines, undefined]) {
        if (line?.kind === 'added')
            added.push(line);
        else if (line?.kind !== 'info' && added.length > 0) {
            for (const pair of pairs(removed, added))
                markWords(...pair);
            [removed, added] = [[], []];
        }
        if (line?.kind === 'removed')
            removed.push(line);
        else if (line?.kind === 'same')
            removed = [];
    }
    return lines;
}
function readLine(text) {
    const sign = /^[-+ ]/.exec(text)?.[0] ?? '';
    const kind = sign === '-' ? 'removed' : sign === '+' ? 'added' : /^[@…\\]/.test(text) ? 'info' : 'same';
    return { kind, sign, pieces: [{ text: text.slice(sign.length), isChanged: false }] };
}
/** A spelled-out control character is one word. */
function wordsOf({ pieces }) {
    return pieces[0]?.text.match(/\\x..|\\r|[\p{L}\p{M}\p{N}]+|./gsu) ?? [];
}
/** Each line of the shorter side with the most similar of the other, keeping their order. */
function pairs(removed, added) {
    const [few, many] = removed.length <= added.length ? [removed, added] : [added, removed];
    let next = 0;
    return few.flatMap((line, at) => {
        const own = new Set(wordsOf(line));
        const candidates = many.slice(next, many.length - few.length + at + 1);
        const scores = candidates.map((other) => [...new Set(wordsOf(other))].filter((word) => own.has(word)).join('').length);
        const best = scores.indexOf(Math.max(...scores));
        const partner = candidates[best];
        next += best + 1;
        return partner ? [[line, partner]] : [];
    });
}
function markWords(first, second) {
    const changes = (0,diff__WEBPACK_IMPORTED_MODULE_0__/* .diffArrays */ .E)(wordsOf(first), wordsOf(second), { maxEditLength: MAX_EDITS }) ?? [];
    const parts = changes.map(({ value, added, removed }) => ({ text: value.join(''), added, removed }));
    const hasText = (isChanged) => parts.some(({ text, added, removed }) => (added || removed) === isChanged && text.trim() !== '');
    if (parts.length === 0 || (hasText(true) && !hasText(false)))
        return;
    const side = (other) => joinMarks(parts.flatMap((part) => part[other] ? [] : { text: part.text, isChanged: part.added || part.removed }));
    first.pieces = side('added');
    second.pieces = side('removed');
    first.isPaired = second.isPaired = true;
}
/** Changed words with only a space between them read better as one mark. */
function joinMarks(pieces) {
    const joined = [];
    for (const [at, piece] of pieces.entries()) {
        const last = joined.at(-1);
        const isChanged = piece.isChanged || (piece.text === ' ' && !!last?.isChanged && !!pieces[at + 1]?.isChanged);
        if (last?.isChanged === isChanged)
            last.text += piece.text;
        else
            joined.push({ text: piece.text, isChanged });
    }
    return joined;
}


/***/ }),

/***/ 1690:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ shownFailure),
/* harmony export */   z: () => (/* binding */ shownPlace)
/* harmony export */ });
/* harmony import */ var _results_changes_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5998);
/* harmony import */ var _util_once_per_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9454);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2867);
// Finds where a group's own change is in each of its tests. A transcript may first fail for a commoner one.



/** This is the failure of a member that the group's example is about, or else the member's first. */
function shownFailure(group, test = group.members[0]) {
    const { failures } = test;
    if (group.kind === 'failure' || failures.length < 2)
        return failures[0];
    const example = exampleFailure(group);
    if (!example || test === group.members[0])
        return example ?? failures[0];
    const wanted = [...replacedIn(example)];
    const hasThem = (failure) => {
        const own = replacedIn(failure);
        return wanted.every((key) => own.has(key));
    };
    return failures.find(hasThem) ?? failures[0];
}
/** This names a member and that failure's line, as seen from where txtest ran. */
function shownPlace(group, test) {
    return (0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .localPlace */ .N$)(test, shownFailure(group, test)?.line);
}
const exampleFailure = (0,_util_once_per_js__WEBPACK_IMPORTED_MODULE_2__/* .oncePer */ .P)((group) => {
    // A hunk's line has the format's margin, which a failure's diff lacks.
    const bare = (row) => row.replace(/^(.)[\s>]*/, '$1');
    const wanted = changedRows(group.example().diff).map(bare);
    const { failures } = group.members[0];
    const having = (rows) => failures.find((failure) => {
        const own = new Set(changedRowsOf(failure).map(bare));
        return rows.every((row) => own.has(row));
    });
    // The same old line may become one thing under one command, and another under the next.
    const [first = ''] = wanted;
    const added = wanted.find((row) => row.startsWith('+')) ?? first;
    return having([first, added]) ?? having([first]) ?? failures[0];
});
const replacedIn = (0,_util_once_per_js__WEBPACK_IMPORTED_MODULE_2__/* .oncePer */ .P)((failure) => {
    const rows = changedRowsOf(failure);
    const side = (sign) => rows.flatMap((row) => (row.startsWith(sign) ? row.slice(1) : []));
    const lines = (0,_results_changes_words_js__WEBPACK_IMPORTED_MODULE_0__/* .changedLines */ .MA)({ line: 1, removed: side('-'), added: side('+'), before: [], after: [] });
    return new Set(lines.flatMap(({ replacements }) => replacements.map(_results_changes_words_js__WEBPACK_IMPORTED_MODULE_0__/* .replacementKey */ .id)));
});
function changedRowsOf({ evidence = [] }) {
    return evidence.flatMap(({ kind, text }) => (kind === 'diff' ? changedRows(text) : []));
}
function changedRows(diff) {
    return diff.match(/^[-+].*/gm) ?? [];
}


/***/ })

};
;