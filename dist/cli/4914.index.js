"use strict";
exports.id = 4914;
exports.ids = [4914];
exports.modules = {

/***/ 5008:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ textWriter)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var _results_output_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8645);
// What each module of writers/ exports, as `write`.


function textWriter(render) {
    return async (file, { results }) => {
        const text = render(results);
        // A pipe may keep the write waiting, and signals must still be heard meanwhile.
        if ((0,_results_output_file_js__WEBPACK_IMPORTED_MODULE_1__/* .redirectedStream */ ._2)(file) === undefined)
            await node_fs__WEBPACK_IMPORTED_MODULE_0__.promises.writeFile(file, text);
        else
            (0,_results_output_file_js__WEBPACK_IMPORTED_MODULE_1__/* .writeOutput */ .zh)(file, text);
        return { isEmpty: text.length === 0 };
    };
}


/***/ }),

/***/ 4914:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  write: () => (/* binding */ write)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/results/verdict.js
var results_verdict = __webpack_require__(5852);
// EXTERNAL MODULE: ./build/util/text.js
var util_text = __webpack_require__(3506);
// EXTERNAL MODULE: ./node_modules/junit-report-builder/dist/index.js
var dist = __webpack_require__(1072);
;// CONCATENATED MODULE: ./build/report/junit-builder.js
// junit-report-builder, with what it has no method for. Only this file reaches into its internals.

function newReport(name, seconds) {
    // The package's types take its default export for the module.
    const builder = dist.newBuilder().name(name);
    builder._rootTestSuites.time(seconds);
    return builder;
}
/**
 * Lets `finish` add to the case's element once it is built. Text goes in this way because the builder writes CDATA,
 * which it leaves malformed after a second `]]>`, and whose pieces action-junit-report joins with commas.
 */
function finishWith(testCase, finish) {
    const buildable = testCase;
    const build = buildable.build.bind(testCase);
    buildable.build = (parent) => {
        const element = build(parent);
        finish(element);
        return element;
    };
}

// EXTERNAL MODULE: ./build/report/log.js
var log = __webpack_require__(6945);
// EXTERNAL MODULE: ./build/report/repetitions.js
var repetitions = __webpack_require__(2411);
// EXTERNAL MODULE: ./build/report/wording.js
var wording = __webpack_require__(2867);
// EXTERNAL MODULE: ./build/report/writer.js
var writer = __webpack_require__(5008);
;// CONCATENATED MODULE: ./build/report/writers/junit.js








/** action-junit-report sends a case's text uncut to the Checks API, which takes 64 KB. */
const MAX_LOG_BYTES = 56_000;
/** GitLab takes a file of 30 MB. The rest is for the markup and the escapes. */
const MAX_ALL_LOGS_BYTES = 12_000_000;
const write = (0,writer/* textWriter */.b)(junitXml);
function junitXml(results) {
    const builder = newReport('txtest', seconds(results.durationMs));
    const logs = results.tests
        .filter(log/* isNoteworthy */.e$)
        .flatMap((test) => [test, ...(0,wording/* failedTries */.zN)(test), ...(0,repetitions/* otherFailures */.c)(test)]);
    const logOf = (test) => (0,log/* testTextWithin */.LF)(withOwnFailureOnly(test), Math.min(MAX_LOG_BYTES, MAX_ALL_LOGS_BYTES / logs.length));
    const folders = new Map();
    for (const test of results.tests) {
        const folder = (0,util_text/* oneLine */.TN)(external_node_path_.posix.dirname(test.file));
        const name = folder === '.' ? 'txtest' : folder;
        if (!folders.get(name)?.push(test))
            folders.set(name, [test]);
    }
    for (const [name, tests] of folders) {
        const time = tests.reduce((sum, test) => sum + test.durationMs, 0);
        const suite = builder.testSuite().name(name).time(seconds(time));
        if (results.startedAt)
            suite.timestamp((0,util_text/* oneLine */.TN)(results.startedAt).slice(0, 19));
        // Jenkins takes what follows the last dot for the class.
        for (const test of tests)
            describe(suite.testCase().className(name.replaceAll('.', '_')), test, logOf);
    }
    if (results.leftOut?.length) {
        const suite = builder.testSuite().name('txtest left out').time(0);
        for (const { path: name, reason } of results.leftOut) {
            const testCase = suite
                .testCase()
                .className('txtest')
                .name(`left out: ${(0,util_text/* oneLine */.TN)(name)}`)
                .time(0)
                .skipped();
            finishWith(testCase, (element) => element.children[0]?.txt((0,util_text/* oneLine */.TN)(reason)));
        }
    }
    if (results.problems.length > 0) {
        const suite = builder.testSuite().name('txtest run').time(0);
        for (const problem of results.problems.map(util_text/* oneLine */.TN)) {
            const testCase = suite.testCase().className('txtest').name(problem).time(0).error(problem, 'problem');
            finishWith(testCase, (element) => element.children[0]?.txt(problem));
        }
    }
    return `${builder.build()}\n`;
}
function describe(testCase, test, logOf) {
    // A reader has no word for a failure that does not count, and would turn a green run red.
    const { status, reason = '' } = (0,results_verdict/* isQuarantinedFailure */.bo)(test)
        ? { status: 'skipped', reason: `failed in quarantine: ${test.failures[0]?.message ?? ''}` }
        : test;
    const tries = (0,results_verdict/* isQuarantinedFailure */.bo)(test) ? [] : (0,wording/* failedTries */.zN)(test);
    const failure = test.failures[0] ?? tries[0]?.failures[0];
    const line = failure?.line ?? 1;
    const message = (0,util_text/* oneLine */.TN)(status === 'not-run' ? `not run: ${reason}` : (failure?.message ?? 'failed'));
    testCase.name((0,util_text/* oneLine */.TN)(test.id)).file((0,util_text/* oneLine */.TN)(test.file)).time(seconds(test.durationMs));
    if (status === 'failed')
        testCase.failure(message, failure?.timedOut ? 'timeout' : 'failure');
    // An error, because a reader would count a skip as green.
    if (status === 'not-run')
        testCase.error(message, 'not-run');
    if (status === 'skipped')
        testCase.skipped();
    finishWith(testCase, (element) => {
        const [verdict] = element.children;
        if (status === 'failed' || status === 'not-run' || failure)
            element.att('line', line);
        if (status === 'failed' || status === 'not-run') {
            // test-reporter takes the place from the first line that ends like a stack frame. The colon keeps the
            // message, which may quote a compiler, from being that line.
            verdict?.txt(`${message}:\n    at script (${(0,wording/* place */.ik)(test.file, line)}:1)\n\n${logOf(test)}`);
        }
        else if ((0,log/* isNoteworthy */.e$)(test)) {
            if (status === 'skipped' && reason)
                verdict?.txt((0,util_text/* oneLine */.TN)(reason));
            // GitLab and Jenkins would attach the file that this tag names.
            element.ele('system-out').txt(logOf(test).replaceAll('[[ATTACHMENT|', '[[ATTACHMENT |'));
        }
        for (const { title, test: other } of (0,results_verdict/* isQuarantinedFailure */.bo)(test) ? [] : (0,repetitions/* otherFailures */.c)(test)) {
            const attributes = {
                message: (0,util_text/* oneLine */.TN)(`${title}: ${other.failures[0]?.message ?? ''}`),
                type: 'failure',
            };
            element.ele('rerunFailure', attributes).ele('stackTrace').txt(logOf(other));
        }
        // As Maven Surefire writes them.
        for (const earlier of tries) {
            const attributes = { message: (0,util_text/* oneLine */.TN)(earlier.failures[0]?.message ?? 'failed'), type: 'failure' };
            element
                .ele(test.flaky ? 'flakyFailure' : 'rerunFailure', attributes)
                .ele('stackTrace')
                .txt(logOf(earlier));
        }
    });
}
/** The other failures of its repetitions have elements of their own, and would crowd out this one's log. */
function withOwnFailureOnly(test) {
    return (0,repetitions/* otherFailures */.c)(test).length > 0 && !(0,results_verdict/* isQuarantinedFailure */.bo)(test)
        ? { ...test, repeated: undefined }
        : test;
}
function seconds(ms) {
    return Math.round(ms) / 1000;
}


/***/ })

};
;