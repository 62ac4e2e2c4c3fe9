"use strict";
exports.id = 227;
exports.ids = [227];
exports.modules = {

/***/ 4227:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   junitXml: () => (/* binding */ junitXml)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var junit_report_builder__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1072);
/* harmony import */ var _results_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2318);
/* harmony import */ var _log_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6945);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2867);
// JUnit XML, shaped for the readers that docs/reports.md lists.





function junitXml(results) {
    // The package's types take its default export for the module.
    const builder = junit_report_builder__WEBPACK_IMPORTED_MODULE_1__.newBuilder().name('txtest');
    const folders = new Map();
    for (const test of results.tests) {
        const folder = (0,_results_text_js__WEBPACK_IMPORTED_MODULE_3__/* .oneLine */ .TN)(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(test.file));
        const name = folder === '.' ? 'txtest' : folder;
        if (!folders.get(name)?.push(test))
            folders.set(name, [test]);
    }
    for (const [name, tests] of folders) {
        const time = tests.reduce((sum, test) => sum + test.durationMs, 0);
        const suite = builder.testSuite().name(name).time(seconds(time));
        if (results.startedAt)
            suite.timestamp((0,_results_text_js__WEBPACK_IMPORTED_MODULE_3__/* .oneLine */ .TN)(results.startedAt).slice(0, 19));
        // Jenkins takes what follows the last dot for the class.
        for (const test of tests)
            describe(suite.testCase().className(name.replaceAll('.', '_')), test);
    }
    if (results.problems.length > 0) {
        const suite = builder.testSuite().name('txtest run').time(0);
        for (const problem of results.problems.map(_results_text_js__WEBPACK_IMPORTED_MODULE_3__/* .oneLine */ .TN)) {
            suite.testCase().className('txtest').name(problem).time(0).error(problem, 'problem', cdata(problem));
        }
    }
    return `${builder.build()}\n`;
}
function describe(testCase, test) {
    testCase.name((0,_results_text_js__WEBPACK_IMPORTED_MODULE_3__/* .oneLine */ .TN)(test.id)).file((0,_results_text_js__WEBPACK_IMPORTED_MODULE_3__/* .oneLine */ .TN)(test.file)).time(seconds(test.durationMs));
    addEarlierTries(testCase, test);
    const [failure] = test.failures;
    if (test.status === 'failed') {
        const line = failure?.line ?? 1;
        const message = (0,_results_text_js__WEBPACK_IMPORTED_MODULE_3__/* .oneLine */ .TN)(failure?.message ?? 'failed');
        // The builder has no method for this attribute.
        testCase._attributes.line = line;
        // test-reporter ignores the attributes, and takes the place from the first line that looks like a stack frame.
        const body = `${message}\n    at script (${(0,_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .place */ .ik)(test.file, line)}:1)\n\n${(0,_log_js__WEBPACK_IMPORTED_MODULE_2__/* .testText */ .e5)(test)}`;
        testCase.failure(message, failure?.timedOut ? 'timeout' : 'failure').stacktrace(cdata(body));
    }
    else if (test.status === 'not-run') {
        // An error, because a reader would count a skip as green.
        testCase.error((0,_results_text_js__WEBPACK_IMPORTED_MODULE_3__/* .oneLine */ .TN)(`not run: ${test.reason ?? ''}`), 'not-run', cdata((0,_log_js__WEBPACK_IMPORTED_MODULE_2__/* .testText */ .e5)(test)));
    }
    else {
        if (test.status === 'skipped')
            testCase.skipped();
        // GitLab and Jenkins would attach the file that this tag names.
        if ((0,_log_js__WEBPACK_IMPORTED_MODULE_2__/* .isNoteworthy */ .e$)(test))
            testCase.standardOutput(cdata((0,_log_js__WEBPACK_IMPORTED_MODULE_2__/* .testText */ .e5)(test).replaceAll('[[ATTACHMENT|', '[[ATTACHMENT |')));
    }
}
/** As Maven Surefire writes them. The builder has no method for these, so they join the element that it builds. */
function addEarlierTries(testCase, test) {
    const buildable = testCase;
    const build = buildable.build.bind(testCase);
    buildable.build = (parent) => {
        const element = build(parent);
        for (const earlier of (0,_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .failedTries */ .zN)(test)) {
            const attributes = { message: (0,_results_text_js__WEBPACK_IMPORTED_MODULE_3__/* .oneLine */ .TN)(earlier.failures[0]?.message ?? 'failed'), type: 'failure' };
            element
                .ele(test.flaky ? 'flakyFailure' : 'rerunFailure', attributes)
                .ele('stackTrace')
                .txt((0,_log_js__WEBPACK_IMPORTED_MODULE_2__/* .testText */ .e5)(earlier));
        }
        return element;
    };
}
/** The builder splits the section at the first `]]>` only. This does the same for the others. */
function cdata(text) {
    let seen = 0;
    return text.replaceAll(']]>', (end) => (seen++ === 0 ? end : ']]]]><![CDATA[>'));
}
function seconds(ms) {
    return Math.round(ms) / 1000;
}


/***/ })

};
;