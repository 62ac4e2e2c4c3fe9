"use strict";
exports.id = 18;
exports.ids = [18];
exports.modules = {

/***/ 5018:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   runOnChange: () => (/* binding */ runOnChange)
/* harmony export */ });
/* harmony import */ var chokidar__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(9518);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8474);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8500);
/* harmony import */ var _process_lookup_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2250);
/* harmony import */ var _results_text_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(2318);
/* harmony import */ var _suite_discover_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2076);
/* harmony import */ var _suite_interrupt_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9992);
/* harmony import */ var _suite_option_types_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3998);
/* harmony import */ var _suite_repository_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9467);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(9490);
/* harmony import */ var _subcommand_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(2994);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(8565);
// `--watch`: runs the tests, and again after each change.













/** A build or a checkout changes many files, and the run waits for the last. */
const QUIET_MS = 200;
/** Resolves, once txtest is told to stop, to the status of the last run. */
async function runOnChange(options) {
    if (options.paths.includes('-'))
        throw new _suite_option_types_js__WEBPACK_IMPORTED_MODULE_6__/* .SetupError */ .w3('watch: cannot watch standard input');
    const first = await (0,_run_js__WEBPACK_IMPORTED_MODULE_8__/* .choose */ .Sw)(options);
    const interrupt = (0,_suite_interrupt_js__WEBPACK_IMPORTED_MODULE_5__/* .watchSignals */ .RQ)();
    const changed = new Set();
    const watcher = await startWatching(options, first);
    watcher.on('all', (_, file) => changed.add(file));
    try {
        let status = await (0,_run_js__WEBPACK_IMPORTED_MODULE_8__/* .runSelection */ .Uz)(options, first, interrupt);
        while (!interrupt.aborted) {
            process.stdout.write('# watching for changes; Ctrl-C ends\n');
            if (changed.size === 0)
                await (0,node_events__WEBPACK_IMPORTED_MODULE_0__.once)(watcher, 'all', { signal: interrupt }).catch(() => undefined);
            for (let seen = 0; seen < changed.size;) {
                seen = changed.size;
                await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_2__.setTimeout)(QUIET_MS);
            }
            const files = new Set(changed);
            changed.clear();
            if (files.size > 0)
                status = await rerun(options, files, interrupt);
        }
        return status;
    }
    finally {
        await watcher.close();
    }
}
/** If only tests changed, only they run. Anything else may bear on any test. */
async function rerun(options, files, interrupt) {
    try {
        const selection = await (0,_run_js__WEBPACK_IMPORTED_MODULE_8__/* .choose */ .Sw)(options);
        const touched = selection.tests.filter(({ source }) => typeof source === 'string' && files.has(source));
        const onlyTests = [...files].every((file) => (0,_suite_discover_js__WEBPACK_IMPORTED_MODULE_4__/* .isTestByDefault */ .r3)(file) || touched.some(({ source }) => source === file));
        return await (0,_run_js__WEBPACK_IMPORTED_MODULE_8__/* .runSelection */ .Uz)(options, onlyTests && touched.length > 0 ? { tests: touched } : selection, interrupt);
    }
    catch (error) {
        // A folder may be missing for a moment in the middle of a build.
        if (!(error instanceof _suite_option_types_js__WEBPACK_IMPORTED_MODULE_6__/* .SetupError */ .w3))
            throw error;
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_10__/* .complain */ .cc)(error.message);
        return _subcommand_js__WEBPACK_IMPORTED_MODULE_9__/* .EXIT */ .d.usage;
    }
}
/** The project without what Git ignores, and the tests and programs wherever they are. */
async function startWatching(options, { tests }) {
    const root = (0,_suite_repository_js__WEBPACK_IMPORTED_MODULE_7__/* .projectRoot */ .YQ)();
    const programs = options.programs.flatMap((name) => (0,_process_lookup_js__WEBPACK_IMPORTED_MODULE_3__/* .findProgram */ .Kp)(name, process.env.PATH ?? '', root) ?? []);
    const bin = options.bin.map((folder) => node_path__WEBPACK_IMPORTED_MODULE_1__.resolve(folder));
    const testFiles = tests.flatMap(({ source }) => (typeof source === 'string' ? source : []));
    const wanted = new Set([...programs, ...bin, ...testFiles]);
    const { json, junit, html, patch, bundle, 'save-timings': timings } = options;
    const reports = new Set([json, junit, html, patch, bundle, timings].flatMap((file) => (file ? node_path__WEBPACK_IMPORTED_MODULE_1__.resolve(file) : [])));
    const ignored = await (0,_suite_repository_js__WEBPACK_IMPORTED_MODULE_7__/* .gitIgnored */ .Vf)(root);
    const isIgnored = (file) => file !== node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(file) &&
        (ignored.has(file) || _suite_discover_js__WEBPACK_IMPORTED_MODULE_4__/* .NEVER_SEARCHED */ .BH.includes(node_path__WEBPACK_IMPORTED_MODULE_1__.basename(file)) || isIgnored(node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(file)));
    const isOutside = (file) => !file.startsWith(root + node_path__WEBPACK_IMPORTED_MODULE_1__.sep) || isIgnored(file);
    const watcher = (0,chokidar__WEBPACK_IMPORTED_MODULE_11__/* .watch */ .wB)([root, ...[...wanted].filter(isOutside)], {
        ignoreInitial: true,
        ignorePermissionErrors: true,
        ignored: (given) => {
            const file = node_path__WEBPACK_IMPORTED_MODULE_1__.resolve(given);
            return reports.has(file) || (isIgnored(file) && !wanted.has(file) && !bin.includes(node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(file)));
        },
    });
    watcher.on('error', (error) => (0,_terminal_js__WEBPACK_IMPORTED_MODULE_10__/* .warn */ .R8)(`watch: ${(0,_results_text_js__WEBPACK_IMPORTED_MODULE_12__/* .messageOf */ .bD)(error)}`));
    await new Promise((resolve) => watcher.once('ready', resolve));
    return watcher;
}


/***/ })

};
;