"use strict";
exports.id = 2905;
exports.ids = [2905,9817];
exports.modules = {

/***/ 4890:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  InteractiveReporter: () => (/* binding */ InteractiveReporter)
});

// EXTERNAL MODULE: ./node_modules/picocolors/picocolors.js
var picocolors = __webpack_require__(7336);
// EXTERNAL MODULE: ./build/report/groups/index.js
var groups = __webpack_require__(9604);
// EXTERNAL MODULE: ./build/report/log.js
var log = __webpack_require__(6945);
// EXTERNAL MODULE: ./build/cli/terminal.js
var terminal = __webpack_require__(8565);
;// CONCATENATED MODULE: ./build/cli/interactive/live-area.js
// The rows at the bottom of the terminal that are drawn again and again, below all else that the process prints.
// In two parts, because tmux takes an erasure from the top left corner for `clear`, and keeps the screen in its history.
const ERASE_DOWN = '\r\x1b[K\x1b[B\x1b[J\x1b[A';
// With wrapping off, a row cannot spill onto another and so upset the count of rows.
const [NO_WRAP, WRAP] = ['\x1b[?7l', '\x1b[?7h'];
class LiveArea {
    #write = process.stdout.write.bind(process.stdout);
    #originals = new Map();
    #isDrawn = false;
    #isMidLine = false;
    /** Until `close`, whatever is printed, by a plugin too, first erases the area. */
    constructor() {
        for (const stream of [process.stdout, process.stderr].filter(({ isTTY }) => isTTY)) {
            const original = stream.write.bind(stream);
            this.#originals.set(stream, original);
            stream.write = (...args) => {
                const [chunk] = args;
                this.#erase();
                if (chunk.length > 0)
                    this.#isMidLine = chunk.at(-1) !== (typeof chunk === 'string' ? '\n' : 10);
                return original(...args);
            };
        }
    }
    /**
     * The cursor is left on an empty row above the others. What the terminal echoes, such as ^C, lands there, and a
     * change of the window's width cannot move the area's start away from it.
     */
    draw(rows) {
        const text = rows.map((row) => `\n${row}\x1b[K`).join('');
        // Each row is overwritten rather than the area erased first, which would flicker.
        this.#write(`${this.#isMidLine ? '\n' : ''}${NO_WRAP}\r\x1b[K${text}\x1b[J\r\x1b[${rows.length}A${WRAP}`);
        this.#isDrawn = true;
        this.#isMidLine = false;
    }
    close() {
        this.#erase();
        for (const [stream, original] of this.#originals)
            stream.write = original;
        this.#originals.clear();
    }
    #erase() {
        if (this.#isDrawn)
            this.#write(ERASE_DOWN);
        this.#isDrawn = false;
    }
}

// EXTERNAL MODULE: ./build/cli/interactive/next-commands.js
var next_commands = __webpack_require__(4028);
// EXTERNAL MODULE: ./build/results/verdict.js
var verdict = __webpack_require__(5852);
// EXTERNAL MODULE: ./build/util/text.js
var util_text = __webpack_require__(3506);
// EXTERNAL MODULE: ./build/cli/layout.js
var layout = __webpack_require__(2435);
;// CONCATENATED MODULE: ./build/cli/interactive/progress.js



const MAX_RUNNING = 8;
const BAR_COLUMNS = 20;
/** So many tests must have been timed, in this run or an earlier one, to guess at the others. */
const MIN_SAMPLES = 3;
class Progress {
    #expected;
    #started = performance.now();
    #waiting;
    /** When each began. */
    #running = new Map();
    /** How far the repetitions of each have come. */
    #repeated = new Map();
    #total;
    #counts = { done: 0, passed: 0, failed: 0, skipped: 0 };
    /** Of the finished tests that had an earlier duration. Their ratio corrects for a busier machine or a slower build. */
    #pace = { expectedMs: 0, actualMs: 0 };
    #typical = { count: 0, totalMs: 0 };
    #atOnce = 1;
    /** `expected` gives a test's duration in an earlier run. */
    constructor(ids, expected) {
        this.#expected = expected;
        this.#waiting = new Set(ids);
        this.#total = ids.length;
        for (const id of ids)
            this.#sample(expected(id));
    }
    start(id) {
        this.#waiting.delete(id);
        this.#atOnce = Math.max(this.#atOnce, this.#running.set(id, performance.now()).size);
    }
    repeat({ id, planned, ended, failed }) {
        this.#repeated.set(id, ` ${ended}/${planned}${failed > 0 ? `, ${failed} failed` : ''}`);
    }
    finish(test) {
        this.#repeated.delete(test.id);
        this.#running.delete(test.id);
        if ((0,verdict/* isFailure */.N6)(test))
            this.#counts.failed++;
        if (test.setupOnce)
            return;
        this.#counts.done++;
        if (test.status === 'passed' || test.status === 'skipped')
            this.#counts[test.status]++;
        const expectedMs = this.#expected(test.id);
        if (expectedMs === undefined)
            this.#sample(test.durationMs);
        else if (test.status === 'passed') {
            this.#pace.expectedMs += expectedMs;
            this.#pace.actualMs += test.durationMs;
        }
    }
    /** At most `height` rows, each of which fits the width. */
    rows({ paint, columns }, height) {
        const now = performance.now();
        const limit = Math.max(0, Math.min(MAX_RUNNING, height - 1));
        const running = [...this.#running]
            .slice(0, this.#running.size > limit ? Math.max(0, limit - 1) : limit)
            .map(([id, since]) => {
            const time = (this.#repeated.get(id) ?? '') + (now - since < 1000 ? '' : ` ${clock(now - since)}`);
            return ` ${paint.yellow('running')} ${(0,layout/* truncateStart */.fl)((0,util_text/* oneLine */.TN)(id), columns - 10 - time.length)}${paint.dim(time)}`;
        });
        const hidden = this.#running.size - running.length;
        if (hidden > 0 && limit > 0)
            running.push(paint.dim(`         and ${hidden} more`));
        const { done, passed, failed, skipped } = this.#counts;
        const left = this.#msLeft(now);
        const counts = [
            paint.green(`${passed} passed`),
            ...(failed > 0 ? [paint.red(`${failed} failed`)] : []),
            ...(skipped > 0 ? [paint.yellow(`${skipped} skipped`)] : []),
        ];
        const time = clock(now - this.#started) + (left === undefined ? '' : `, about ${clock(left + 999)} left`);
        const text = ` ${done}/${this.#total}  ${counts.join(', ')}  ${paint.dim(time)}`;
        const width = Math.min(BAR_COLUMNS, columns - (0,layout/* widthOf */.qz)(text) - 2);
        const filled = Math.floor((width * done) / Math.max(1, this.#total));
        const bar = width < 5
            ? ''
            : ` ${(failed > 0 ? paint.red : paint.green)('━'.repeat(filled))}${paint.dim('─'.repeat(width - filled))}`;
        return [...running, bar + text];
    }
    /** Undefined while too little is known, and once all that remains is overdue. */
    #msLeft(now) {
        const { count, totalMs } = this.#typical;
        if (count < Math.min(MIN_SAMPLES, this.#total))
            return undefined;
        // The added second keeps a few quick tests from setting the pace.
        const pace = (this.#pace.actualMs + 1000) / (this.#pace.expectedMs + 1000);
        const estimate = (id) => (this.#expected(id) ?? totalMs / count) * pace;
        let [sum, longest] = [0, 0];
        const add = (ms) => {
            sum += ms;
            longest = Math.max(longest, ms);
        };
        for (const id of this.#waiting)
            add(estimate(id));
        for (const [id, since] of this.#running)
            add(Math.max(0, estimate(id) - (now - since)));
        return sum > 0 ? Math.max(sum / this.#atOnce, longest) : undefined;
    }
    #sample(ms) {
        if (ms === undefined)
            return;
        this.#typical.count++;
        this.#typical.totalMs += ms;
    }
}
function clock(ms) {
    const seconds = Math.floor(ms / 1000);
    return seconds < 60
        ? `${seconds}s`
        : `${Math.floor(seconds / 60)}m${String(seconds % 60).padStart(2, '0')}s`;
}

// EXTERNAL MODULE: ./build/cli/interactive/summary.js
var summary = __webpack_require__(6738);
// EXTERNAL MODULE: ./build/cli/interactive/test-report.js + 2 modules
var test_report = __webpack_require__(4068);
;// CONCATENATED MODULE: ./build/cli/interactive/index.js
// The reporter for a person at a terminal. It prints each failure when it happens, above the run's progress.









const REFRESH_MS = 100;
const MIN_COLUMNS = 40;
/** Of the tests that skip or do not run for one reason, only the first are named. */
const MAX_ALIKE = 3;
const MIN_ROWS = 4;
class InteractiveReporter {
    #settings;
    #commands;
    /** How many tests have had each failure, or each reason not to run. */
    #seen = new Map();
    #live;
    #lastHeight = 0;
    #shown = [];
    #hasEnded = false;
    constructor(settings) {
        this.#settings = settings;
        this.#commands = new next_commands/* NextCommands */._(settings.run);
    }
    onEvent(event) {
        if (event.type === 'run-started') {
            const ids = event.tests.map(({ id }) => id);
            const progress = new Progress(ids, this.#settings.expectedMs ?? (() => undefined));
            this.#live = {
                area: new LiveArea(),
                progress,
                timer: setInterval(() => this.#draw(), REFRESH_MS).unref(),
            };
        }
        else if (event.type === 'test-started')
            this.#live?.progress.start(event.id);
        else if (event.type === 'repeated')
            this.#live?.progress.repeat(event);
        else if (event.type === 'run-warning')
            (0,terminal/* warn */.R8)(event.message);
        else if (event.type === 'problem' && this.#hasEnded)
            (0,terminal/* complain */.cc)(event.message);
        else if (event.type === 'run-finished')
            this.onAbort();
    }
    onTestResult(test) {
        this.#live?.progress.finish(test);
        const rows = (0,log/* isNoteworthy */.e$)(test) && !this.#settings.quiet ? this.#report(test) : [];
        if (rows.length === 0)
            return;
        this.#print(rows, rows.length > 1 || this.#lastHeight > 1);
        this.#shown.push(test.id);
        this.#draw();
    }
    onRunEnd({ results }) {
        this.#print((0,summary/* summary */.z)(results, this.#view(), this.#settings.quiet ? undefined : this.#shown), this.#lastHeight > 0);
    }
    onAbort() {
        this.#hasEnded = true;
        clearInterval(this.#live?.timer);
        this.#live?.area.close();
        this.#live = undefined;
    }
    /** Nothing for a repetition, which the summary counts. A test that has more to say than the first is shown whole. */
    #report(test) {
        const { status, warnings, workDir, log, reason = '' } = test;
        const view = this.#view();
        const saysMore = view.verbose || warnings.length > 0 || workDir !== undefined;
        // The summary shows what was written.
        if (test.change?.status === 'written' && !saysMore)
            return [];
        if (saysMore || status === 'passed')
            return (0,test_report/* testReport */.PK)(test, view);
        if (status !== 'failed')
            return !log && this.#count(`${status} ${reason}`) > MAX_ALIKE ? [] : (0,test_report/* testReport */.PK)(test, view);
        return this.#count((0,groups/* groupKey */.$6)(test)) > 1 ? [] : (0,test_report/* testReport */.PK)(test, view);
    }
    #count(key) {
        const count = (this.#seen.get(key) ?? 0) + 1;
        this.#seen.set(key, count);
        return count;
    }
    #print(rows, isApart) {
        process.stdout.write(`${isApart ? '\n' : ''}${rows.join('\n')}\n`);
        this.#lastHeight = rows.length;
    }
    #draw() {
        const rows = process.stdout.rows || 24;
        if (rows >= MIN_ROWS)
            this.#live?.area.draw(this.#live.progress.rows(this.#view(), rows - 2));
    }
    #view() {
        return {
            paint: (0,picocolors.createColors)((0,terminal/* wantsColour */.Ml)()),
            columns: Math.max(MIN_COLUMNS, process.stdout.columns || 80),
            verbose: this.#settings.verbose,
            commands: this.#commands,
        };
    }
}


/***/ }),

/***/ 6738:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ summary)
/* harmony export */ });
/* harmony import */ var _report_comparison_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(182);
/* harmony import */ var _report_groups_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9604);
/* harmony import */ var _report_wording_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2867);
/* harmony import */ var _results_verdict_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5852);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3506);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2435);
/* harmony import */ var _group_report_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6772);
/* harmony import */ var _test_report_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4068);
// The end of a run on a terminal: what failed, the totals, and what to type next.








/** Of each kind. */
const MAX_LISTED = 10;
const MAX_NAMED = 3;
/** `shown` has the ids of the tests whose reports are above, in order. Without it, none was to be. */
function summary(results, view, shown, { omitsWritten = false } = {}) {
    const { paint, columns, commands } = view;
    const compared = (0,_report_comparison_js__WEBPACK_IMPORTED_MODULE_4__/* .comparisonHeadline */ .Se)(results);
    const untested = (0,_report_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .untestedWarnings */ .Eq)(results, MAX_LISTED);
    const groups = (0,_report_groups_index_js__WEBPACK_IMPORTED_MODULE_0__/* .groupResults */ .Wr)(results);
    const [failed, written] = [
        groups.filter(({ kind }) => kind !== 'written'),
        groups.filter(({ kind }) => kind === 'written' && !omitsWritten),
    ];
    const isRecapped = compared !== undefined || failed.some(({ members }) => members.some(({ id }) => id !== shown?.at(-1)));
    const listed = [
        ...(compared ? (0,_layout_js__WEBPACK_IMPORTED_MODULE_1__/* .paragraph */ .FY)(' ', compared, columns).map(paint.bold) : []),
        ...groupList(written, results, view, Infinity),
        ...(isRecapped ? groupList(failed, results, view, shown ? MAX_LISTED : Infinity) : []),
        ...notRunRows(results.tests, view),
        ...flakyRows(results.tests, view),
        ...(0,_report_comparison_js__WEBPACK_IMPORTED_MODULE_4__/* .differenceLines */ .Ze)(results).map((line) => ` ${line}`),
        ...untested.flatMap((text) => (0,_layout_js__WEBPACK_IMPORTED_MODULE_1__/* .paragraph */ .FY)(`${(0,_test_report_js__WEBPACK_IMPORTED_MODULE_3__/* .badge */ .qS)('WARN', view)} `, (0,_util_text_js__WEBPACK_IMPORTED_MODULE_6__/* .oneLine */ .TN)(text), columns)),
        ...results.problems.flatMap((text) => (0,_layout_js__WEBPACK_IMPORTED_MODULE_1__/* .paragraph */ .FY)(`${(0,_test_report_js__WEBPACK_IMPORTED_MODULE_3__/* .badge */ .qS)('FAIL', view)} `, (0,_util_text_js__WEBPACK_IMPORTED_MODULE_6__/* .oneLine */ .TN)(text), columns)),
    ];
    const colour = !(0,_results_verdict_js__WEBPACK_IMPORTED_MODULE_7__/* .isGreen */ .gf)(results)
        ? paint.red
        : untested.length > 0 || results.tests.some(_results_verdict_js__WEBPACK_IMPORTED_MODULE_7__/* .isQuarantinedFailure */ .bo)
            ? paint.yellow
            : paint.green;
    return [
        ...(listed.length > 0 ? [paint.dim('─'.repeat(columns)), ...listed, ...(listed.at(-1) ? [''] : [])] : []),
        ...(0,_layout_js__WEBPACK_IMPORTED_MODULE_1__/* .paragraph */ .FY)('  Tests: ', `${(0,_report_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .totals */ .Sd)(results)} in ${(0,_report_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .elapsed */ .vk)(results)}`, columns).map((row) => paint.bold(colour(row))),
        ...(isRecapped
            ? [
                ...(0,_test_report_js__WEBPACK_IMPORTED_MODULE_3__/* .labelled */ .wW)(' Review:', commands.review(failed, results), view),
                ...(0,_test_report_js__WEBPACK_IMPORTED_MODULE_3__/* .labelled */ .wW)('  Rerun:', commands.rerunAll(results), view),
            ]
            : []),
        ...(0,_test_report_js__WEBPACK_IMPORTED_MODULE_3__/* .labelled */ .wW)('   Undo:', written.length > 0 ? commands.undo() : undefined, view),
    ];
}
/** Without a limit, no report is above, so a failure is shown whole. */
function groupList(groups, results, view, limit) {
    const { paint, columns, commands } = view;
    const priorities = new _report_comparison_js__WEBPACK_IMPORTED_MODULE_4__/* .Priorities */ .Vq(results);
    const rows = groups.slice(0, limit).flatMap((group) => {
        const [example] = group.members;
        if (group.kind === 'failure' && limit === Infinity)
            return [...(0,_test_report_js__WEBPACK_IMPORTED_MODULE_3__/* .testReport */ .PK)(example, view), ...(0,_group_report_js__WEBPACK_IMPORTED_MODULE_2__/* .sameFailureRows */ .M)(group, view), ''];
        // The badge says that a test is quarantined.
        const note = priorities.note({ ...example, quarantined: false });
        const own = (0,_group_report_js__WEBPACK_IMPORTED_MODULE_2__/* .groupRows */ .f)(group, view, { note, command: commands.acceptGroup(group, results) });
        return group.kind === 'failure' ? own : ['', ...own, ''];
    });
    const rest = groups.slice(limit);
    return [
        ...(groups.length > 1 ? (0,_layout_js__WEBPACK_IMPORTED_MODULE_1__/* .paragraph */ .FY)(' ', (0,_report_groups_index_js__WEBPACK_IMPORTED_MODULE_0__/* .groupsHeadline */ .nz)(groups), columns).map(paint.bold) : []),
        ...rows,
        ...(rest.length > 0
            ? (0,_layout_js__WEBPACK_IMPORTED_MODULE_1__/* .paragraph */ .FY)('       ', `and ${(0,_report_groups_index_js__WEBPACK_IMPORTED_MODULE_0__/* .groupsHeadline */ .nz)(rest, 'more')}; --quiet shows them all`, columns)
            : []),
    ].filter((row, at, all) => row !== '' || Boolean(all[at - 1]));
}
function notRunRows(tests, view) {
    const groups = grouped(tests.filter(({ status }) => status === 'not-run'), ({ reason = '' }) => reason);
    return groups.slice(0, MAX_LISTED).flatMap((group) => {
        const names = (0,_util_text_js__WEBPACK_IMPORTED_MODULE_6__/* .listSome */ .XT)(group.map((test) => (0,_report_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .localPlace */ .N$)(test)), MAX_NAMED);
        return (0,_layout_js__WEBPACK_IMPORTED_MODULE_1__/* .paragraph */ .FY)(`${(0,_test_report_js__WEBPACK_IMPORTED_MODULE_3__/* .badge */ .qS)('NOT RUN', view)} `, `${names}: ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_6__/* .oneLine */ .TN)(group[0].reason ?? '')}`, view.columns);
    });
}
function flakyRows(tests, view) {
    return tests
        .filter(({ flaky }) => flaky)
        .slice(0, MAX_LISTED)
        .flatMap((test) => (0,_test_report_js__WEBPACK_IMPORTED_MODULE_3__/* .headline */ .Pl)((0,_test_report_js__WEBPACK_IMPORTED_MODULE_3__/* .badge */ .qS)('FLAKY', view), (0,_report_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .localPlace */ .N$)(test), (0,_report_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .flakyNote */ .Ag)(test), view));
}
function grouped(tests, keyOf) {
    const groups = new Map();
    for (const test of tests) {
        const key = keyOf(test);
        if (!groups.get(key)?.push(test))
            groups.set(key, [test]);
    }
    return [...groups.values()];
}


/***/ }),

/***/ 138:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  review: () => (/* binding */ review)
});

// EXTERNAL MODULE: ./build/runner/signals.js
var signals = __webpack_require__(7674);
// EXTERNAL MODULE: ./build/util/errors.js
var errors = __webpack_require__(4478);
// EXTERNAL MODULE: ./build/util/text.js
var util_text = __webpack_require__(3506);
// EXTERNAL MODULE: ./build/cli/choose.js + 1 modules
var choose = __webpack_require__(4901);
// EXTERNAL MODULE: ./build/cli/interactive/next-commands.js
var next_commands = __webpack_require__(4028);
// EXTERNAL MODULE: ./build/cli/subcommand.js + 1 modules
var subcommand = __webpack_require__(2138);
// EXTERNAL MODULE: ./build/cli/terminal-style.js
var terminal_style = __webpack_require__(6777);
// EXTERNAL MODULE: ./build/cli/review/keyboard.js
var keyboard = __webpack_require__(1617);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./build/baseline/index.js
var build_baseline = __webpack_require__(9086);
// EXTERNAL MODULE: ./build/config/repository.js
var repository = __webpack_require__(5091);
// EXTERNAL MODULE: ./build/report/files.js
var report_files = __webpack_require__(6376);
// EXTERNAL MODULE: ./build/runner/profiles.js
var profiles = __webpack_require__(809);
// EXTERNAL MODULE: ./build/runner/run.js + 2 modules
var run = __webpack_require__(7161);
// EXTERNAL MODULE: ./build/sharding/save-timings.js
var save_timings = __webpack_require__(3326);
// EXTERNAL MODULE: ./build/cli/interactive/index.js + 2 modules
var interactive = __webpack_require__(4890);
// EXTERNAL MODULE: ./build/cli/local-record.js + 1 modules
var local_record = __webpack_require__(8069);
// EXTERNAL MODULE: ./build/cli/recorder.js
var recorder = __webpack_require__(5011);
// EXTERNAL MODULE: ./build/cli/terminal.js
var terminal = __webpack_require__(8565);
;// CONCATENATED MODULE: ./build/cli/review/runs.js
// The runs of a review: all its tests once, and then those of each change that is accepted. They show only progress.











class ReviewRuns {
    #options;
    #selection;
    #interrupt;
    #recorder;
    #lastRuns = (0,local_record/* readRecord */.a)().lastRuns;
    /** By path, what each file of cases contained when this review last read or wrote it. */
    #caseFiles = new Map();
    #redact = String;
    constructor(options, selection, interrupt) {
        this.#options = options;
        this.#selection = selection;
        this.#interrupt = interrupt;
        this.#recorder = new recorder/* Recorder */.v(selection);
        for (const { source, caseFile } of selection.tests)
            if (caseFile)
                this.#caseFiles.set(source, caseFile);
    }
    get local() {
        return { options: this.#options, redact: this.#redact, isRecorded: () => this.#recorder.isSaved };
    }
    /** Report files are of this run, and so of the tests as they were before the review. */
    async runAll() {
        const options = this.#options;
        const baseline = await (0,build_baseline/* loadBaseline */.o)(options.baseline, terminal/* warn */.R8);
        (0,report_files/* prepareReports */.bE)(options);
        const prepared = await (0,profiles/* prepareRun */.Z)(options, this.#selection.tests, this.#interrupt);
        this.#redact = (text) => prepared.redactor.text(text);
        const files = [new report_files/* FileReporter */.A(options, (0,repository/* projectRoot */.YQ)()), (0,save_timings/* timingsReporter */.B)(options['save-timings'])];
        return (0,run/* runAndReport */.F)(prepared, this.#selection, [this.#recorder, ...files, this.#progress()], baseline);
    }
    /** This is `--accept` on the members. A case is known by its place, so those of an edited file are left out. */
    async accept(id, members) {
        const ids = new Set(members.map((test) => test.id));
        const wanted = this.#selection.tests.filter((test) => ids.has(test.id));
        const withCases = [...new Set(wanted.map(({ source }) => source))].filter((source) => this.#caseFiles.has(source));
        const edited = new Set(withCases.filter((source) => !this.#caseFiles.get(source)?.equals(contentOf(source))));
        const tests = wanted.filter(({ source }) => !edited.has(source));
        // `fail-on` is about the whole review, and not about these few tests.
        const options = { ...this.#options, accept: [id], 'fail-fast': false, 'fail-on': [] };
        const prepared = await (0,profiles/* prepareRun */.Z)(options, tests, this.#interrupt);
        // If nothing is written, the tests stay red or come up again.
        const results = await (0,run/* runAndReport */.F)({ ...prepared, mayAcceptNothing: true }, { tests }, [
            this.#progress(),
        ]);
        for (const source of withCases)
            if (!edited.has(source))
                this.#caseFiles.set(source, contentOf(source));
        return {
            results,
            edited: [...new Set(wanted.filter(({ source }) => edited.has(source)).map(({ path }) => path))],
        };
    }
    /** After this, `--failed` finds only what the review has left red. */
    record(results) {
        return this.#recorder.onRunEnd({ results });
    }
    #progress() {
        const expectedMs = (id) => this.#lastRuns.get(id)?.durationMs;
        const reporter = new interactive.InteractiveReporter({ verbose: false, quiet: true, expectedMs });
        return {
            // The end of the review has the problems.
            onEvent: (event) => (event.type === 'problem' ? undefined : reporter.onEvent(event)),
            onTestResult: (test) => reporter.onTestResult(test),
            onAbort: () => reporter.onAbort(),
        };
    }
}
function contentOf(source) {
    try {
        return external_node_fs_.readFileSync(source);
    }
    catch {
        return Buffer.alloc(0);
    }
}

// EXTERNAL MODULE: ./build/report/diff-lines.js
var diff_lines = __webpack_require__(4466);
// EXTERNAL MODULE: ./build/report/groups/example.js
var example = __webpack_require__(6862);
// EXTERNAL MODULE: ./build/report/groups/index.js
var report_groups = __webpack_require__(9604);
// EXTERNAL MODULE: ./build/report/wording.js
var wording = __webpack_require__(2867);
// EXTERNAL MODULE: ./build/results/changes/words.js
var words = __webpack_require__(5998);
// EXTERNAL MODULE: ./build/cli/interactive/boxes.js
var boxes = __webpack_require__(7971);
// EXTERNAL MODULE: ./build/cli/interactive/group-report.js
var group_report = __webpack_require__(6772);
// EXTERNAL MODULE: ./build/cli/interactive/summary.js
var summary = __webpack_require__(6738);
// EXTERNAL MODULE: ./build/cli/interactive/test-report.js + 2 modules
var test_report = __webpack_require__(4068);
// EXTERNAL MODULE: ./build/cli/layout.js
var layout = __webpack_require__(2435);
// EXTERNAL MODULE: ./build/report/groups/changes.js
var changes = __webpack_require__(5825);
// EXTERNAL MODULE: ./build/results/fail-on.js
var fail_on = __webpack_require__(8499);
;// CONCATENATED MODULE: ./build/cli/review/state.js
// What a review knows: the latest result of each test, and which changes it has yet to ask about.



class ReviewState {
    #results;
    /** Each is the id of a change, and that of a test which had it when it was accepted or skipped. */
    #decided = new Set();
    #writtenFiles = new Set();
    constructor(results) {
        this.#results = results;
    }
    get results() {
        return this.#results;
    }
    /** These groups can be accepted and have not been asked about, the rarest first. */
    get open() {
        return (0,report_groups/* groupResults */.Wr)(this.#results).filter((group) => group.kind === 'change' &&
            !group.objection &&
            group.members.some((test) => !this.#decided.has(`${group.id} ${test.id}`)));
    }
    decide({ id, members }) {
        for (const test of members)
            this.#decided.add(`${id} ${test.id}`);
    }
    /** This takes in the run that accepted a change, and returns the new results of its tests. */
    add(rerun) {
        const tests = new Map(this.#results.tests.map((test) => [test.id, test]));
        for (const { updated, change } of rerun.tests)
            for (const { file } of (updated && change?.files) || [])
                this.#writtenFiles.add(file);
        const fresh = rerun.tests
            .filter(({ status }) => status !== 'not-run')
            .map((test) => this.#following(tests.get(test.id), test));
        for (const test of fresh)
            tests.set(test.id, test);
        const results = { ...this.#results, tests: [...tests.values()] };
        const problems = [...rerun.problems, ...(0,fail_on/* failOnProblems */.c$)(results)];
        this.#results = {
            ...results,
            durationMs: results.durationMs + rerun.durationMs,
            problems: [...new Set([...results.problems, ...problems])],
        };
        return fresh;
    }
    addProblem(problem) {
        this.#results = { ...this.#results, problems: [...new Set([...this.#results.problems, problem])] };
    }
    /** A test that now passes with the files with which it failed is flaky. */
    #following(earlier, test) {
        if (!earlier?.change || test.status !== 'passed' || test.updated || test.flaky)
            return test;
        if (earlier.change.files.some(({ file }) => this.#writtenFiles.has(file)))
            return test;
        const { durationMs, failures, log } = earlier;
        return { ...test, flaky: true, earlierTries: [{ durationMs, failures, log }] };
    }
}
/** This says whether the test failed with a change other than `id`, which a review will ask about. */
function wantsOther({ status, change }, id) {
    return status === 'failed' && change !== undefined && (0,changes/* idOf */.TH)(change.files) !== id;
}

;// CONCATENATED MODULE: ./build/cli/review/screens.js
// What a review prints: a group, all of its tests, what came of accepting it, and the end.












/** Beyond so many groups, the end names a failure without its evidence. */
const MAX_WHOLE = 10;
const MAX_NAMED = 3;
const KEYS = {
    a: ['accept', 'Run these tests again, and write each that has exactly this change.'],
    s: ['skip', 'Leave these tests as they are, and go on.'],
    t: ['tests', 'Show every test that has this change, with its own diff.'],
    q: ['quit', 'End the review. What you have accepted stays, until txtest undo.'],
    '?': ['help', 'Show this list.'],
};
function question({ paint }) {
    const choices = Object.entries(KEYS).map(([key, [word]]) => `${paint.bold(paint.cyan(key))} ${word}`);
    return `  ${choices.join('   ')} ${paint.dim('›')} `;
}
function helpRows({ paint, columns }) {
    return Object.entries(KEYS).flatMap(([key, [, text]]) => (0,layout/* paragraph */.FY)(`  ${paint.bold(paint.cyan(key))}  `, text, columns));
}
/** `number` counts from 1, and `total` grows if a test turns out to want more. */
function changeRows(group, number, total, style) {
    const title = `── Change ${number} of ${total} ── ${group.id} `;
    return [style.paint.dim(title.padEnd(style.columns, '─')), ...(0,group_report/* groupRows */.f)(group, style)];
}
function memberRows({ members }, style) {
    return members.flatMap((test, at) => [
        ...(at > 0 ? [''] : []),
        `  ${style.paint.bold((0,wording/* localPlace */.N$)(test))}`,
        ...(test.change?.files ?? []).flatMap((changed) => changed.hunks.flatMap((hunk) => {
            // An example has each replacement once, so each hunk gets its own.
            const files = [{ ...changed, hunks: [hunk] }];
            const { file, line, diff } = (0,example/* exampleOf */.Q)(files, new Set((0,words/* replacementsOf */.P1)(files).keys()));
            const rows = (0,diff_lines/* diffLines */.P)(diff).flatMap((each) => (0,boxes/* diffRows */.V)(each, style));
            const where = file === test.file ? `line ${line}` : (0,wording/* place */.ik)((0,wording/* localFile */.C1)(test, file), line);
            return [`  ${style.paint.dim(where)}`, ...rows];
        })),
    ]);
}
/** `tests` are the results of accepting the change `id`, and `edited` the files that were left out of that. */
function outcomeRows(id, tests, edited, { paint, columns }) {
    const named = (some) => (0,util_text/* listSome */.XT)(some.map((test) => (0,wording/* localPlace */.N$)(test)), MAX_NAMED);
    const written = tests.filter(({ updated }) => updated);
    const others = tests.filter((test) => wantsOther(test, id));
    const refused = tests.filter((test) => test.status === 'failed' && !wantsOther(test, id));
    const needless = tests.filter(({ status, updated, setupOnce }) => status !== 'failed' && !updated && !setupOnce);
    const notes = [
        others.length > 0 && `Not written, and to be shown with all that it wants: ${named(others)}.`,
        refused.length > 0 && `Not written, for a reason that the end of the review gives: ${named(refused)}.`,
        needless.length > 0 && `Not written, because it did not fail this time: ${named(needless)}.`,
        edited.length > 0 && `Not written, because it was edited during the review: ${(0,util_text/* listSome */.XT)(edited)}.`,
    ];
    return [
        ...(written.length > 0 ? [paint.green(`  Wrote ${(0,util_text/* plural */.LS)(written.length, 'test')}.`)] : []),
        ...notes.flatMap((text) => (text ? (0,layout/* paragraph */.FY)('  ', (0,util_text/* oneLine */.TN)(text), columns).map(paint.yellow) : [])),
    ];
}
function endRows(results, view) {
    const { paint, columns, commands } = view;
    const groups = (0,report_groups/* groupResults */.Wr)(results);
    const written = groups.filter((group) => group.kind === 'written');
    const isBrief = groups.length - written.length > MAX_WHOLE;
    return [
        paint.dim('── End of the review '.padEnd(columns, '─')),
        paint.bold(written.length > 0 ? ` ${(0,report_groups/* groupsHeadline */.nz)(written)}` : ' Nothing was written.'),
        ...written.flatMap(({ members, title, includes }) => {
            const whole = [title, ...includes.map((part) => part.title)].join(', ');
            return (0,test_report/* headline */.Pl)((0,test_report/* badge */.qS)('UPDATED', view), paint.bold((0,util_text/* plural */.LS)(members.length, 'test')), whole, view);
        }),
        '',
        // What was accepted has been read, so it is only named.
        ...(0,summary/* summary */.z)(results, view, isBrief ? [] : undefined, { omitsWritten: true }),
        ...(0,test_report/* labelled */.wW)('   Undo:', written.length > 0 ? commands.undo() : undefined, view),
    ];
}

;// CONCATENATED MODULE: ./build/cli/review/index.js











async function review(options) {
    refuseUnusable(options);
    const selection = await (0,choose/* choose */.S)(options);
    const interrupt = (0,signals/* watchSignals */.RQ)();
    const runs = new ReviewRuns(options, selection, interrupt);
    const { results } = await (0,keyboard/* withKeyboard */.cL)(async (keyboard) => {
        const state = new ReviewState(await runs.runAll());
        // Whatever goes wrong, the end must still say what was written.
        await stepThrough(state, runs, keyboard, interrupt).catch((error) => state.addProblem(runs.local.redact((0,util_text/* messageOf */.bD)(error))));
        if (interrupt.aborted)
            state.addProblem(`the run was ${String(interrupt.reason)}`);
        return state;
    });
    await runs.record(results);
    print(endRows(results, {
        ...(0,terminal_style/* terminalStyle */.w)(),
        verbose: options.verbose,
        commands: new next_commands/* NextCommands */._(runs.local),
    }));
    return (0,subcommand/* exitStatus */.$u)(results);
}
function refuseUnusable({ update, accept, watch, shell, paths }) {
    const [flag] = Object.entries({ update, accept: accept.length > 0, watch, shell }).find(([, on]) => on) ?? [];
    if (flag)
        throw new errors/* SetupError */.w3(`review: it cannot be used with --${flag}; use one or the other`);
    if (paths.includes('-'))
        throw new errors/* SetupError */.w3('review: cannot rewrite standard input');
    if (!(0,keyboard/* hasKeyboard */.u$)())
        throw new errors/* SetupError */.w3('review: it needs a terminal; without one, run txtest --quiet to see each change, and txtest --accept ID to take one');
}
async function stepThrough(state, runs, keyboard, interrupt) {
    for (let asked = 0; !interrupt.aborted; asked++) {
        const { open } = state;
        const [group] = open;
        if (!group)
            return;
        print(changeRows(group, asked + 1, asked + open.length, (0,terminal_style/* terminalStyle */.w)()));
        const choice = await decision(group, keyboard, interrupt);
        if (choice === 'q')
            return;
        state.decide(group);
        if (choice === 's')
            continue;
        const { results, edited } = await runs.accept(group.id, group.members);
        print(outcomeRows(group.id, state.add(results), edited, (0,terminal_style/* terminalStyle */.w)()));
    }
}
async function decision(group, keyboard, interrupt) {
    for (;;) {
        const keys = Object.keys(KEYS);
        const key = (await keyboard.ask(question((0,terminal_style/* terminalStyle */.w)()), keys, interrupt)) ?? 'q';
        print([KEYS[key][0]]);
        if (key === 't')
            print(memberRows(group, (0,terminal_style/* terminalStyle */.w)()));
        else if (key === '?')
            print(helpRows((0,terminal_style/* terminalStyle */.w)()));
        else
            return key;
    }
}
function print(rows) {
    if (rows.length > 0)
        process.stdout.write(`${rows.join('\n')}\n\n`);
}


/***/ }),

/***/ 1617:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fm: () => (/* binding */ ENTER),
/* harmony export */   cL: () => (/* binding */ withKeyboard),
/* harmony export */   u$: () => (/* binding */ hasKeyboard)
/* harmony export */ });
/* unused harmony export Keyboard */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8500);
/* harmony import */ var _util_platform_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5298);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8565);
// Reads single keys from the terminal. A key counts only as the answer to a question that is on the screen.




const ENTER = '\r';
const [CTRL_C, CTRL_D, CTRL_Z] = ['\x03', '\x04', '\x1a'];
/** Nobody has read the screen sooner than this, so an earlier key was meant for something else. */
const REACTION_MS = 150;
/** This says whether a person can both see a question and answer it. */
function hasKeyboard() {
    return (0,_terminal_js__WEBPACK_IMPORTED_MODULE_3__/* .isInteractive */ .b4)() && 'setRawMode' in process.stdin && !isInBackground();
}
/** A background job is stopped if it reads the terminal. Only Linux says which job has it. */
function isInBackground() {
    try {
        const stat = node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync('/proc/self/stat', 'latin1');
        const [, , group, , , foreground] = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
        return foreground !== '-1' && foreground !== group;
    }
    catch {
        return false;
    }
}
/** While `work` runs, the terminal echoes nothing. It is put back however `work` ends. */
async function withKeyboard(work) {
    const keyboard = new Keyboard();
    try {
        return await work(keyboard);
    }
    finally {
        keyboard.close();
    }
}
class Keyboard {
    #ended = new AbortController();
    #onKey;
    constructor() {
        // A terminal that has gone away fails every call, even the one that puts it back.
        if (process.stdin.listenerCount('error') === 0)
            process.stdin.on('error', () => undefined);
        process.stdin.setRawMode(true).on('data', this.#read).on('close', this.#end).resume();
    }
    /** This prints the question, and resolves to one of `keys`. It is undefined once `signal` aborts or the input ends. */
    async ask(question, keys, signal) {
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_1__.setTimeout)(REACTION_MS);
        // A busy process may not yet have read what was typed before the timer ran out.
        await new Promise((resolve) => setImmediate(resolve));
        const signals = [signal, this.#ended.signal];
        if (signals.some(({ aborted }) => aborted))
            return undefined;
        process.stdout.write(question);
        return new Promise((resolve) => {
            const answer = (key) => {
                this.#onKey = undefined;
                for (const each of signals)
                    each.removeEventListener('abort', giveUp);
                resolve(key);
            };
            const giveUp = () => answer();
            for (const each of signals)
                each.addEventListener('abort', giveUp);
            this.#onKey = (typed) => {
                const key = keys.find((each) => each === typed);
                if (key !== undefined)
                    answer(key);
                else if (typed === CTRL_D)
                    answer();
            };
        });
    }
    close() {
        process.stdin.off('data', this.#read).off('close', this.#end).pause();
        if (!process.stdin.destroyed)
            process.stdin.setRawMode(false);
    }
    #end = () => this.#ended.abort();
    /** What arrives together, as an arrow key or pasted text does, matches no key. */
    #read = (chunk) => {
        const typed = chunk.toString();
        if (typed.includes(CTRL_C))
            process.emit('SIGINT', 'SIGINT');
        else if (typed === CTRL_Z && !_util_platform_js__WEBPACK_IMPORTED_MODULE_2__/* .WINDOWS */ .C) {
            process.stdin.setRawMode(false);
            process.kill(0, 'SIGTSTP');
            process.stdin.setRawMode(true);
        }
        else
            this.#onKey?.(typed === '\n' ? ENTER : typed);
    };
}


/***/ }),

/***/ 6777:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w: () => (/* binding */ terminalStyle)
/* harmony export */ });
/* harmony import */ var picocolors__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7336);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8565);
// The colours and the width to print with.


const MIN_COLUMNS = 40;
/** This is asked each time, because a window may be resized. */
function terminalStyle() {
    return { paint: (0,picocolors__WEBPACK_IMPORTED_MODULE_0__.createColors)((0,_terminal_js__WEBPACK_IMPORTED_MODULE_1__/* .wantsColour */ .Ml)()), columns: Math.max(MIN_COLUMNS, process.stdout.columns || 80) };
}


/***/ }),

/***/ 1318:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ diffArrays)
/* harmony export */ });
/* unused harmony export arrayDiff */
/* harmony import */ var _base_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3102);

class ArrayDiff extends _base_js__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A {
    tokenize(value) {
        return value.slice();
    }
    join(value) {
        return value;
    }
    removeEmpty(value) {
        return value;
    }
}
const arrayDiff = new ArrayDiff();
function diffArrays(oldArr, newArr, options) {
    return arrayDiff.diff(oldArr, newArr, options);
}


/***/ }),

/***/ 3102:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ Diff)
/* harmony export */ });
class Diff {
    diff(oldStr, newStr, 
    // Type below is not accurate/complete - see above for full possibilities - but it compiles
    options = {}) {
        let callback;
        if (typeof options === 'function') {
            callback = options;
            options = {};
        }
        else if ('callback' in options) {
            callback = options.callback;
        }
        // Allow subclasses to massage the input prior to running
        const oldString = this.castInput(oldStr, options);
        const newString = this.castInput(newStr, options);
        const oldTokens = this.removeEmpty(this.tokenize(oldString, options));
        const newTokens = this.removeEmpty(this.tokenize(newString, options));
        return this.diffWithOptionsObj(oldTokens, newTokens, options, callback);
    }
    diffWithOptionsObj(oldTokens, newTokens, options, callback) {
        var _a;
        const done = (value) => {
            value = this.postProcess(value, options);
            if (callback) {
                setTimeout(function () { callback(value); }, 0);
                return undefined;
            }
            else {
                return value;
            }
        };
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let editLength = 1;
        let maxEditLength = newLen + oldLen;
        if (options.maxEditLength != null) {
            maxEditLength = Math.min(maxEditLength, options.maxEditLength);
        }
        const maxExecutionTime = (_a = options.timeout) !== null && _a !== void 0 ? _a : Infinity;
        const abortAfterTimestamp = Date.now() + maxExecutionTime;
        const bestPath = [{ oldPos: -1, lastComponent: undefined }];
        // Seed editLength = 0, i.e. the content starts with the same values
        let newPos = this.extractCommon(bestPath[0], newTokens, oldTokens, 0, options);
        if (bestPath[0].oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
            // Identity per the equality and tokenizer
            return done(this.buildValues(bestPath[0].lastComponent, newTokens, oldTokens));
        }
        // Once we hit the right edge of the edit graph on some diagonal k, we can
        // definitely reach the end of the edit graph in no more than k edits, so
        // there's no point in considering any moves to diagonal k+1 any more (from
        // which we're guaranteed to need at least k+1 more edits).
        // Similarly, once we've reached the bottom of the edit graph, there's no
        // point considering moves to lower diagonals.
        // We record this fact by setting minDiagonalToConsider and
        // maxDiagonalToConsider to some finite value once we've hit the edge of
        // the edit graph.
        // This optimization is not faithful to the original algorithm presented in
        // Myers's paper, which instead pointlessly extends D-paths off the end of
        // the edit graph - see page 7 of Myers's paper which notes this point
        // explicitly and illustrates it with a diagram. This has major performance
        // implications for some common scenarios. For instance, to compute a diff
        // where the new text simply appends d characters on the end of the
        // original text of length n, the true Myers algorithm will take O(n+d^2)
        // time while this optimization needs only O(n+d) time.
        let minDiagonalToConsider = -Infinity, maxDiagonalToConsider = Infinity;
        // Main worker method. checks all permutations of a given edit length for acceptance.
        const execEditLength = () => {
            for (let diagonalPath = Math.max(minDiagonalToConsider, -editLength); diagonalPath <= Math.min(maxDiagonalToConsider, editLength); diagonalPath += 2) {
                let basePath;
                const removePath = bestPath[diagonalPath - 1], addPath = bestPath[diagonalPath + 1];
                if (removePath) {
                    // No one else is going to attempt to use this value, clear it
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath - 1] = undefined;
                }
                let canAdd = false;
                if (addPath) {
                    // what newPos will be after we do an insertion:
                    const addPathNewPos = addPath.oldPos - diagonalPath;
                    canAdd = addPath && 0 <= addPathNewPos && addPathNewPos < newLen;
                }
                const canRemove = removePath && removePath.oldPos + 1 < oldLen;
                if (!canAdd && !canRemove) {
                    // If this path is a terminal then prune
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath] = undefined;
                    continue;
                }
                // Select the diagonal that we want to branch from. We select the prior
                // path whose position in the old string is the farthest from the origin
                // and does not pass the bounds of the diff graph
                if (!canRemove || (canAdd && removePath.oldPos < addPath.oldPos)) {
                    basePath = this.addToPath(addPath, true, false, 0, options);
                }
                else {
                    basePath = this.addToPath(removePath, false, true, 1, options);
                }
                newPos = this.extractCommon(basePath, newTokens, oldTokens, diagonalPath, options);
                if (basePath.oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
                    // If we have hit the end of both strings, then we are done
                    return done(this.buildValues(basePath.lastComponent, newTokens, oldTokens)) || true;
                }
                else {
                    bestPath[diagonalPath] = basePath;
                    if (basePath.oldPos + 1 >= oldLen) {
                        maxDiagonalToConsider = Math.min(maxDiagonalToConsider, diagonalPath - 1);
                    }
                    if (newPos + 1 >= newLen) {
                        minDiagonalToConsider = Math.max(minDiagonalToConsider, diagonalPath + 1);
                    }
                }
            }
            editLength++;
        };
        // Performs the length of edit iteration. Is a bit fugly as this has to support the
        // sync and async mode which is never fun. Loops over execEditLength until a value
        // is produced, or until the edit length exceeds options.maxEditLength (if given),
        // in which case it will return undefined.
        if (callback) {
            (function exec() {
                setTimeout(function () {
                    if (editLength > maxEditLength || Date.now() > abortAfterTimestamp) {
                        return callback(undefined);
                    }
                    if (!execEditLength()) {
                        exec();
                    }
                }, 0);
            }());
        }
        else {
            while (editLength <= maxEditLength && Date.now() <= abortAfterTimestamp) {
                const ret = execEditLength();
                if (ret) {
                    return ret;
                }
            }
        }
    }
    addToPath(path, added, removed, oldPosInc, options) {
        const last = path.lastComponent;
        if (last && !options.oneChangePerToken && last.added === added && last.removed === removed) {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: last.count + 1, added: added, removed: removed, previousComponent: last.previousComponent }
            };
        }
        else {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: 1, added: added, removed: removed, previousComponent: last }
            };
        }
    }
    extractCommon(basePath, newTokens, oldTokens, diagonalPath, options) {
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let oldPos = basePath.oldPos, newPos = oldPos - diagonalPath, commonCount = 0;
        while (newPos + 1 < newLen && oldPos + 1 < oldLen && this.equals(oldTokens[oldPos + 1], newTokens[newPos + 1], options)) {
            newPos++;
            oldPos++;
            commonCount++;
            if (options.oneChangePerToken) {
                basePath.lastComponent = { count: 1, previousComponent: basePath.lastComponent, added: false, removed: false };
            }
        }
        if (commonCount && !options.oneChangePerToken) {
            basePath.lastComponent = { count: commonCount, previousComponent: basePath.lastComponent, added: false, removed: false };
        }
        basePath.oldPos = oldPos;
        return newPos;
    }
    equals(left, right, options) {
        if (options.comparator) {
            return options.comparator(left, right);
        }
        else {
            return left === right
                || (!!options.ignoreCase && left.toLowerCase() === right.toLowerCase());
        }
    }
    removeEmpty(array) {
        const ret = [];
        for (let i = 0; i < array.length; i++) {
            if (array[i]) {
                ret.push(array[i]);
            }
        }
        return ret;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    castInput(value, options) {
        return value;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    tokenize(value, options) {
        return Array.from(value);
    }
    join(chars) {
        // Assumes ValueT is string, which is the case for most subclasses.
        // When it's false, e.g. in diffArrays, this method needs to be overridden (e.g. with a no-op)
        // Yes, the casts are verbose and ugly, because this pattern - of having the base class SORT OF
        // assume tokens and values are strings, but not completely - is weird and janky.
        return chars.join('');
    }
    postProcess(changeObjects, 
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    options) {
        return changeObjects;
    }
    get useLongestToken() {
        return false;
    }
    buildValues(lastComponent, newTokens, oldTokens) {
        // First we convert our linked list of components in reverse order to an
        // array in the right order:
        const components = [];
        let nextComponent;
        while (lastComponent) {
            components.push(lastComponent);
            nextComponent = lastComponent.previousComponent;
            delete lastComponent.previousComponent;
            lastComponent = nextComponent;
        }
        components.reverse();
        const componentLen = components.length;
        let componentPos = 0, newPos = 0, oldPos = 0;
        for (; componentPos < componentLen; componentPos++) {
            const component = components[componentPos];
            if (!component.removed) {
                if (!component.added && this.useLongestToken) {
                    let value = newTokens.slice(newPos, newPos + component.count);
                    value = value.map(function (value, i) {
                        const oldValue = oldTokens[oldPos + i];
                        return oldValue.length > value.length ? oldValue : value;
                    });
                    component.value = this.join(value);
                }
                else {
                    component.value = this.join(newTokens.slice(newPos, newPos + component.count));
                }
                newPos += component.count;
                // Common case
                if (!component.added) {
                    oldPos += component.count;
                }
            }
            else {
                component.value = this.join(oldTokens.slice(oldPos, oldPos + component.count));
                oldPos += component.count;
            }
        }
        return components;
    }
}


/***/ }),

/***/ 3223:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ fast_string_width_dist)
});

;// CONCATENATED MODULE: ./node_modules/fast-string-truncated-width/dist/utils.js
/* MAIN */
const getCodePointsLength = (() => {
    const SURROGATE_PAIR_RE = /[\uD800-\uDBFF][\uDC00-\uDFFF]/g;
    return (input) => {
        let surrogatePairsNr = 0;
        SURROGATE_PAIR_RE.lastIndex = 0;
        while (SURROGATE_PAIR_RE.test(input)) {
            surrogatePairsNr += 1;
        }
        return input.length - surrogatePairsNr;
    };
})();
const isFullWidth = (x) => {
    return x === 0x3000 || x >= 0xFF01 && x <= 0xFF60 || x >= 0xFFE0 && x <= 0xFFE6;
};
const isWideNotCJKTNotEmoji = (x) => {
    return x === 0x231B || x === 0x2329 || x >= 0x2FF0 && x <= 0x2FFF || x >= 0x3001 && x <= 0x303E || x >= 0x3099 && x <= 0x30FF || x >= 0x3105 && x <= 0x312F || x >= 0x3131 && x <= 0x318E || x >= 0x3190 && x <= 0x31E3 || x >= 0x31EF && x <= 0x321E || x >= 0x3220 && x <= 0x3247 || x >= 0x3250 && x <= 0x4DBF || x >= 0xFE10 && x <= 0xFE19 || x >= 0xFE30 && x <= 0xFE52 || x >= 0xFE54 && x <= 0xFE66 || x >= 0xFE68 && x <= 0xFE6B || x >= 0x1F200 && x <= 0x1F202 || x >= 0x1F210 && x <= 0x1F23B || x >= 0x1F240 && x <= 0x1F248 || x >= 0x20000 && x <= 0x2FFFD || x >= 0x30000 && x <= 0x3FFFD;
};
/* EXPORT */


;// CONCATENATED MODULE: ./node_modules/fast-string-truncated-width/dist/index.js
/* IMPORT */

/* HELPERS */
const ANSI_RE = /[\u001b\u009b][[()#;?]*(?:[0-9]{1,4}(?:;[0-9]{0,4})*)?[0-9A-ORZcf-nqry=><]|\u001b\]8;[^;]*;.*?(?:\u0007|\u001b\u005c)/y;
const CONTROL_RE = /[\x00-\x08\x0A-\x1F\x7F-\x9F]{1,1000}/y;
const CJKT_WIDE_RE = /(?:(?![\uFF61-\uFF9F\uFF00-\uFFEF])[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\p{Script=Tangut}]){1,1000}/yu;
const TAB_RE = /\t{1,1000}/y;
const EMOJI_RE = /[\u{1F1E6}-\u{1F1FF}]{2}|\u{1F3F4}[\u{E0061}-\u{E007A}]{2}[\u{E0030}-\u{E0039}\u{E0061}-\u{E007A}]{1,3}\u{E007F}|(?:\p{Emoji}\uFE0F\u20E3?|\p{Emoji_Modifier_Base}\p{Emoji_Modifier}?|\p{Emoji_Presentation})(?:\u200D(?:\p{Emoji_Modifier_Base}\p{Emoji_Modifier}?|\p{Emoji_Presentation}|\p{Emoji}\uFE0F\u20E3?))*/yu;
const LATIN_RE = /(?:[\x20-\x7E\xA0-\xFF](?!\uFE0F)){1,1000}/y;
const MODIFIER_RE = /\p{M}+/gu;
const NO_TRUNCATION = { limit: Infinity, ellipsis: '' };
/* MAIN */
const getStringTruncatedWidth = (input, truncationOptions = {}, widthOptions = {}) => {
    /* CONSTANTS */
    const LIMIT = truncationOptions.limit ?? Infinity;
    const ELLIPSIS = truncationOptions.ellipsis ?? '';
    const ELLIPSIS_WIDTH = truncationOptions?.ellipsisWidth ?? (ELLIPSIS ? getStringTruncatedWidth(ELLIPSIS, NO_TRUNCATION, widthOptions).width : 0);
    const ANSI_WIDTH = 0;
    const CONTROL_WIDTH = widthOptions.controlWidth ?? 0;
    const TAB_WIDTH = widthOptions.tabWidth ?? 8;
    const EMOJI_WIDTH = widthOptions.emojiWidth ?? 2;
    const FULL_WIDTH_WIDTH = 2;
    const REGULAR_WIDTH = widthOptions.regularWidth ?? 1;
    const WIDE_WIDTH = widthOptions.wideWidth ?? FULL_WIDTH_WIDTH;
    const PARSE_BLOCKS = [
        [LATIN_RE, REGULAR_WIDTH],
        [ANSI_RE, ANSI_WIDTH],
        [CONTROL_RE, CONTROL_WIDTH],
        [TAB_RE, TAB_WIDTH],
        [EMOJI_RE, EMOJI_WIDTH],
        [CJKT_WIDE_RE, WIDE_WIDTH],
    ];
    /* STATE */
    let indexPrev = 0;
    let index = 0;
    let length = input.length;
    let lengthExtra = 0;
    let truncationEnabled = false;
    let truncationIndex = length;
    let truncationLimit = Math.max(0, LIMIT - ELLIPSIS_WIDTH);
    let unmatchedStart = 0;
    let unmatchedEnd = 0;
    let width = 0;
    let widthExtra = 0;
    /* PARSE LOOP */
    outer: while (true) {
        /* UNMATCHED */
        if ((unmatchedEnd > unmatchedStart) || (index >= length && index > indexPrev)) {
            const unmatched = input.slice(unmatchedStart, unmatchedEnd) || input.slice(indexPrev, index);
            lengthExtra = 0;
            for (const char of unmatched.replaceAll(MODIFIER_RE, '')) {
                const codePoint = char.codePointAt(0) || 0;
                if (isFullWidth(codePoint)) {
                    widthExtra = FULL_WIDTH_WIDTH;
                }
                else if (isWideNotCJKTNotEmoji(codePoint)) {
                    widthExtra = WIDE_WIDTH;
                }
                else {
                    widthExtra = REGULAR_WIDTH;
                }
                if ((width + widthExtra) > truncationLimit) {
                    truncationIndex = Math.min(truncationIndex, Math.max(unmatchedStart, indexPrev) + lengthExtra);
                }
                if ((width + widthExtra) > LIMIT) {
                    truncationEnabled = true;
                    break outer;
                }
                lengthExtra += char.length;
                width += widthExtra;
            }
            unmatchedStart = unmatchedEnd = 0;
        }
        /* EXITING */
        if (index >= length) {
            break outer;
        }
        /* PARSE BLOCKS */
        for (let i = 0, l = PARSE_BLOCKS.length; i < l; i++) {
            const [BLOCK_RE, BLOCK_WIDTH] = PARSE_BLOCKS[i];
            BLOCK_RE.lastIndex = index;
            if (BLOCK_RE.test(input)) {
                lengthExtra = BLOCK_RE === CJKT_WIDE_RE ? getCodePointsLength(input.slice(index, BLOCK_RE.lastIndex)) : BLOCK_RE === EMOJI_RE ? 1 : BLOCK_RE.lastIndex - index;
                widthExtra = lengthExtra * BLOCK_WIDTH;
                if ((width + widthExtra) > truncationLimit) {
                    truncationIndex = Math.min(truncationIndex, index + Math.floor((truncationLimit - width) / BLOCK_WIDTH));
                }
                if ((width + widthExtra) > LIMIT) {
                    truncationEnabled = true;
                    break outer;
                }
                width += widthExtra;
                unmatchedStart = indexPrev;
                unmatchedEnd = index;
                index = indexPrev = BLOCK_RE.lastIndex;
                continue outer;
            }
        }
        /* UNMATCHED INDEX */
        index += 1;
    }
    /* RETURN */
    return {
        width: truncationEnabled ? truncationLimit : width,
        index: truncationEnabled ? truncationIndex : length,
        truncated: truncationEnabled,
        ellipsed: truncationEnabled && LIMIT >= ELLIPSIS_WIDTH
    };
};
/* EXPORT */
/* harmony default export */ const dist = (getStringTruncatedWidth);

;// CONCATENATED MODULE: ./node_modules/fast-string-width/dist/index.js
/* IMPORT */

/* HELPERS */
const dist_NO_TRUNCATION = {
    limit: Infinity,
    ellipsis: '',
    ellipsisWidth: 0,
};
/* MAIN */
const fastStringWidth = (input, options = {}) => {
    return dist(input, dist_NO_TRUNCATION, options).width;
};
/* EXPORT */
/* harmony default export */ const fast_string_width_dist = (fastStringWidth);


/***/ })

};
;