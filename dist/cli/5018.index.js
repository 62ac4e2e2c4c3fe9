"use strict";
exports.id = 5018;
exports.ids = [5018];
exports.modules = {

/***/ 5018:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   runOnChange: () => (/* binding */ runOnChange)
/* harmony export */ });
/* harmony import */ var chokidar__WEBPACK_IMPORTED_MODULE_18__ = __webpack_require__(9518);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8474);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8500);
/* harmony import */ var _config_configure_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6555);
/* harmony import */ var _config_options_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6441);
/* harmony import */ var _config_repository_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5091);
/* harmony import */ var _process_lookup_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2250);
/* harmony import */ var _report_files_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(6376);
/* harmony import */ var _runner_signals_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(7674);
/* harmony import */ var _select_walk_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(3436);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(4478);
/* harmony import */ var _util_paths_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(9689);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_17__ = __webpack_require__(3506);
/* harmony import */ var _choose_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(4901);
/* harmony import */ var _local_record_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(330);
/* harmony import */ var _subcommand_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(2994);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(8565);
// `--watch`: runs the tests, and again after each change.



















/** A build or a checkout changes many files, and the run waits for the last. */
const QUIET_MS = 200;
/** Resolves, once txtest is told to stop, to the status of the last run. */
async function runOnChange(options, given) {
    if (options.paths.includes('-'))
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_11__/* .SetupError */ .w3('watch: cannot watch standard input');
    const watcher = await startWatching(options, await (0,_choose_js__WEBPACK_IMPORTED_MODULE_13__/* .choose */ .S)(options));
    const interrupt = (0,_runner_signals_js__WEBPACK_IMPORTED_MODULE_9__/* .watchSignals */ .RQ)();
    const changed = new Set();
    watcher.on('all', (_, file) => changed.add(file));
    let status = await runInChild(given, interrupt);
    while (!interrupt.aborted) {
        process.stdout.write((0,_terminal_js__WEBPACK_IMPORTED_MODULE_16__/* .isInteractive */ .b4)()
            ? '\nWatching for changes. Press Ctrl-C to stop.\n'
            : '# watching for changes; Ctrl-C ends\n');
        if (changed.size === 0)
            await (0,node_events__WEBPACK_IMPORTED_MODULE_1__.once)(watcher, 'all', { signal: interrupt }).catch(() => undefined);
        for (let seen = 0; seen < changed.size;) {
            seen = changed.size;
            await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_3__.setTimeout)(QUIET_MS);
        }
        const files = new Set(changed);
        changed.clear();
        if (files.size === 0)
            continue;
        const paths = await affected(given, files, status).catch(() => undefined);
        if ((0,_terminal_js__WEBPACK_IMPORTED_MODULE_16__/* .isInteractive */ .b4)())
            process.stdout.write(`\n${changeLine(files)}\n`);
        status = await runInChild(paths ? new Map([...given, ['paths', paths]]) : given, interrupt);
    }
    return status;
}
function changeLine(files) {
    const names = (0,_util_text_js__WEBPACK_IMPORTED_MODULE_17__/* .listSome */ .XT)([...files].map((file) => node_path__WEBPACK_IMPORTED_MODULE_2__.relative('', file)), 2);
    return `═══ ${new Date().toTimeString().slice(0, 8)}  ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_17__/* .oneLine */ .TN)(names)} changed ═══`;
}
/** If only tests changed: those, and the ones that are still failing. Anything else may bear on any test. */
async function affected(given, files, lastStatus) {
    const { tests } = await (0,_choose_js__WEBPACK_IMPORTED_MODULE_13__/* .choose */ .S)(await (0,_config_configure_js__WEBPACK_IMPORTED_MODULE_4__/* .configure */ .j)((0,_config_options_js__WEBPACK_IMPORTED_MODULE_5__/* .optionsOf */ .cz)('run'), (name) => given.get(name) ?? []));
    const sources = new Set(tests.map(({ source }) => source));
    const { failed } = (0,_local_record_js__WEBPACK_IMPORTED_MODULE_14__/* .readRecord */ .aE)();
    const areFailuresKnown = lastStatus === _subcommand_js__WEBPACK_IMPORTED_MODULE_15__/* .EXIT */ .dc.ok || (lastStatus === _subcommand_js__WEBPACK_IMPORTED_MODULE_15__/* .EXIT */ .dc.failed && tests.some(({ id }) => failed.has(id)));
    if (!areFailuresKnown || given.has('shard') || ![...files].every((file) => sources.has(file)))
        return undefined;
    return tests.flatMap(({ id, source }) => typeof source === 'string' && (files.has(source) || failed.has(id)) ? source : []);
}
/** Each run is a process of its own, which reads the configuration and loads its plugins afresh. */
async function runInChild(given, interrupt) {
    const flags = [...given].flatMap(([name, texts]) => name === 'paths' ? [] : texts.map((text) => `--${name}=${text}`));
    const args = [process.argv[1] ?? '', 'run', ...flags, '--watch=false', '--', ...(given.get('paths') ?? [])];
    const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(process.execPath, args, { stdio: 'inherit' });
    const stop = () => void child.kill('SIGINT');
    interrupt.addEventListener('abort', stop);
    const [status] = (await (0,node_events__WEBPACK_IMPORTED_MODULE_1__.once)(child, 'exit'));
    interrupt.removeEventListener('abort', stop);
    return status ?? _subcommand_js__WEBPACK_IMPORTED_MODULE_15__/* .EXIT */ .dc.failed;
}
/** The project without what Git ignores, and the tests and programs wherever they are. */
async function startWatching(options, { tests }) {
    const root = (0,_config_repository_js__WEBPACK_IMPORTED_MODULE_6__/* .projectRoot */ .YQ)();
    const programs = options.programs.flatMap((name) => (0,_process_lookup_js__WEBPACK_IMPORTED_MODULE_7__/* .findProgram */ .Kp)(name, process.env.PATH ?? '', root) ?? []);
    const bin = [options, ...(options.project?.suites ?? []).map((suite) => suite.options)]
        .flatMap((own) => own.bin)
        .map((folder) => node_path__WEBPACK_IMPORTED_MODULE_2__.resolve(folder));
    const testFiles = tests.flatMap(({ source }) => (typeof source === 'string' ? source : []));
    const wanted = new Set([...programs, ...bin, ...testFiles]);
    const timings = options['save-timings'];
    const reports = new Set([
        (0,_local_record_js__WEBPACK_IMPORTED_MODULE_14__/* .recordFolder */ .ae)(),
        ...(0,_report_files_js__WEBPACK_IMPORTED_MODULE_8__/* .reportPaths */ .Rs)(options),
        ...(timings ? [node_path__WEBPACK_IMPORTED_MODULE_2__.resolve(timings)] : []),
    ]);
    const ignored = await (0,_config_repository_js__WEBPACK_IMPORTED_MODULE_6__/* .gitIgnored */ .Vf)(root);
    const isIgnored = (file) => file !== node_path__WEBPACK_IMPORTED_MODULE_2__.dirname(file) &&
        (ignored.has(file) || _select_walk_js__WEBPACK_IMPORTED_MODULE_10__/* .NEVER_SEARCHED */ .BH.includes(node_path__WEBPACK_IMPORTED_MODULE_2__.basename(file)) || isIgnored(node_path__WEBPACK_IMPORTED_MODULE_2__.dirname(file)));
    const isOutside = (file) => !file.startsWith(root + node_path__WEBPACK_IMPORTED_MODULE_2__.sep);
    // A clean build removes the folders above a program, and only a watch on those sees it come back.
    const onTheWay = new Set([...wanted].flatMap(_util_paths_js__WEBPACK_IMPORTED_MODULE_12__/* .ancestors */ .T1));
    const watcher = (0,chokidar__WEBPACK_IMPORTED_MODULE_18__/* .watch */ .wB)([root, ...[...wanted].filter(isOutside)], {
        ignoreInitial: true,
        ignorePermissionErrors: true,
        ignored: (given) => {
            const file = node_path__WEBPACK_IMPORTED_MODULE_2__.resolve(given);
            return (reports.has(file) || (isIgnored(file) && !onTheWay.has(file) && !bin.includes(node_path__WEBPACK_IMPORTED_MODULE_2__.dirname(file))));
        },
    });
    watcher.on('error', (error) => (0,_terminal_js__WEBPACK_IMPORTED_MODULE_16__/* .warn */ .R8)(`watch: ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_17__/* .messageOf */ .bD)(error)}`));
    await new Promise((resolve) => watcher.once('ready', resolve));
    return watcher;
}


/***/ })

};
;