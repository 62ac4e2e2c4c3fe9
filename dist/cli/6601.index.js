"use strict";
exports.id = 6601;
exports.ids = [6601,7890];
exports.modules = {

/***/ 6601:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  merge: () => (/* binding */ merge_merge)
});

// EXTERNAL MODULE: ./build/baseline/index.js
var build_baseline = __webpack_require__(9086);
// EXTERNAL MODULE: ./build/config/repository.js
var repository = __webpack_require__(5091);
// EXTERNAL MODULE: ./build/report/files.js
var files = __webpack_require__(6376);
// EXTERNAL MODULE: ./build/report/log.js
var log = __webpack_require__(6945);
// EXTERNAL MODULE: ./build/results/merge.js + 2 modules
var merge = __webpack_require__(1356);
// EXTERNAL MODULE: ./build/results/reporting.js
var reporting = __webpack_require__(1115);
// EXTERNAL MODULE: ./build/runner/signals.js
var signals = __webpack_require__(7674);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/select/quarantine.js
var quarantine = __webpack_require__(5509);
// EXTERNAL MODULE: ./build/select/select.js + 3 modules
var select_select = __webpack_require__(5533);
;// CONCATENATED MODULE: ./build/sharding/quarantine.js
// Applies a merge's own `quarantine` to the results of its shards.



/** It adds to the shards' marks. An idle entry gets no warning here, since a merge cannot tell which files exist. */
async function quarantineParts(parts, options, place) {
    if (options.quarantine.length === 0)
        return;
    const { base } = (0,select_select/* namingIn */.Y)(place);
    const tests = parts.flatMap(({ results }) => results.tests).filter(({ setupOnce }) => !setupOnce);
    const files = tests.map(({ id, label }) => ({
        source: external_node_path_.resolve(base, label ? id.slice(0, -` (${label})`.length) : id),
    }));
    await (0,quarantine.markQuarantined)(files, options.quarantine);
    for (const [at, test] of tests.entries())
        test.quarantined ??= files[at]?.quarantined;
}

// EXTERNAL MODULE: ./build/sharding/save-timings.js
var save_timings = __webpack_require__(3326);
// EXTERNAL MODULE: ./build/util/errors.js
var errors = __webpack_require__(4478);
// EXTERNAL MODULE: ./build/util/text.js
var util_text = __webpack_require__(3506);
// EXTERNAL MODULE: ./build/cli/console-reporter.js + 2 modules
var console_reporter = __webpack_require__(9929);
// EXTERNAL MODULE: ./build/cli/merge-inputs.js + 1 modules
var merge_inputs = __webpack_require__(3278);
// EXTERNAL MODULE: ./build/cli/patch-copies.js
var patch_copies = __webpack_require__(4833);
// EXTERNAL MODULE: ./build/cli/subcommand.js + 1 modules
var subcommand = __webpack_require__(2138);
// EXTERNAL MODULE: ./build/cli/terminal.js
var cli_terminal = __webpack_require__(8565);
;// CONCATENATED MODULE: ./build/cli/merge.js
// `txtest merge`.
















async function merge_merge(options) {
    if (options.paths.length === 0)
        throw new errors/* SetupError */.w3("merge: want the shards' results files, or folders of them");
    const gatherer = (0,merge_inputs/* gatherInputs */.n)(options);
    const baseline = await (0,build_baseline/* loadBaseline */.o)(options.baseline, cli_terminal/* warn */.R8);
    (0,patch_copies.copyUnknownPatch)(options.patch);
    (0,files/* prepareReports */.bE)(options);
    await quarantineParts(gatherer.parts, options, {});
    const results = await (0,build_baseline/* withComparison */.a)((0,merge/* merge */.h)(gatherer, options.legs, options['fail-on']), baseline, cli_terminal/* warn */.R8);
    const terminal = await (0,console_reporter/* consoleReporter */.P)({ verbose: false, quiet: options.quiet });
    for (const test of results.tests.filter(log/* isNoteworthy */.e$))
        terminal.onTestResult?.(test);
    const unpatched = results.tests.filter((test) => !test.patch && !test.quarantined && test.failures.some(({ updatable }) => updatable));
    if (options.patch && unpatched.length > 0)
        (0,cli_terminal/* warn */.R8)(`patch: it lacks ${(0,util_text/* listSome */.XT)(unpatched.map(({ id }) => id))}; only a shard that is run with --patch works one out`);
    const reporters = [
        new files/* FileReporter */.A(options, (0,repository/* projectRoot */.YQ)()),
        (0,patch_copies.patchRecorder)(options.patch),
        (0,save_timings/* timingsReporter */.B)(options['save-timings']),
        terminal,
    ];
    return (0,subcommand/* exitStatus */.$u)(await (0,reporting/* reportResults */.zO)(results, reporters, (0,signals/* watchSignals */.RQ)()));
}


/***/ }),

/***/ 5509:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   idleWarnings: () => (/* binding */ idleWarnings),
/* harmony export */   markQuarantined: () => (/* binding */ markQuarantined)
/* harmony export */ });
/* harmony import */ var _util_files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9118);
/* harmony import */ var _discover_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3970);
/* harmony import */ var _glob_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(843);
/* harmony import */ var _locate_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3119);
/* harmony import */ var _path_list_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4991);
/* harmony import */ var _walk_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3436);






/** `tests` are all that discovery found, before a filter or a shard. The result is the entries that name none. */
async function markQuarantined(tests, quarantine) {
    const isExempt = await (0,_path_list_js__WEBPACK_IMPORTED_MODULE_4__/* .compileExclusions */ .h)(quarantine);
    const idle = new Set(quarantine.filter((given) => !(0,_glob_js__WEBPACK_IMPORTED_MODULE_2__/* .isExclusion */ .VB)(given)));
    const entriesNaming = await (0,_path_list_js__WEBPACK_IMPORTED_MODULE_4__/* .compilePathList */ .x)([...idle]);
    for (const test of tests) {
        if (typeof test.source !== 'string')
            continue;
        const entries = entriesNaming(test.source);
        for (const entry of entries)
            idle.delete(entry);
        if (entries.length > 0 && !isExempt(test.source))
            test.quarantined = true;
    }
    return [...idle];
}
/** Each idle entry gets a warning, unless it is for a test that the run's paths or its folder leave out. */
async function idleWarnings(idle, { paths }) {
    const [finder, locate] = [new _discover_js__WEBPACK_IMPORTED_MODULE_1__/* .Finder */ .v(), (0,_locate_js__WEBPACK_IMPORTED_MODULE_3__/* .locator */ .fl)()];
    const warnings = [];
    for (const entry of idle) {
        const mayBeElsewhere = paths.length > 0 || !(0,_walk_js__WEBPACK_IMPORTED_MODULE_5__/* .isWithin */ .UO)(process.cwd(), locate(entry));
        if (!(mayBeElsewhere && (await namesFile(finder, entry))))
            warnings.push(`quarantine: ${entry} matches no test`);
    }
    return warnings;
}
async function namesFile(finder, entry) {
    if ((0,_util_files_js__WEBPACK_IMPORTED_MODULE_0__/* .statFile */ .T1)(entry))
        return true;
    if ((0,_glob_js__WEBPACK_IMPORTED_MODULE_2__/* .isPlainPath */ .qW)(entry))
        return false;
    return finder.discover([entry]).then(() => true, () => false);
}


/***/ })

};
;