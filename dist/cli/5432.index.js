"use strict";
exports.id = 5432;
exports.ids = [5432];
exports.modules = {

/***/ 5432:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  merge: () => (/* binding */ merge_merge)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/report/files.js
var files = __webpack_require__(6376);
// EXTERNAL MODULE: ./build/report/log.js
var log = __webpack_require__(6945);
// EXTERNAL MODULE: ./build/results/merge.js
var merge = __webpack_require__(8601);
// EXTERNAL MODULE: ./build/results/redact.js
var redact = __webpack_require__(7040);
// EXTERNAL MODULE: ./build/results/text.js
var results_text = __webpack_require__(2318);
// EXTERNAL MODULE: ./build/script/files.js
var script_files = __webpack_require__(1993);
// EXTERNAL MODULE: ./build/suite/setup-error.js
var setup_error = __webpack_require__(6601);
// EXTERNAL MODULE: ./build/results/stored.js
var stored = __webpack_require__(8978);
// EXTERNAL MODULE: ./build/script/errors.js
var errors = __webpack_require__(3763);
// EXTERNAL MODULE: ./build/suite/sharding/plan.js + 1 modules
var plan = __webpack_require__(5485);
;// CONCATENATED MODULE: ./build/suite/sharding/gather.js
// Reads the files that a merge is given: the shards' results, and their plans.




class Gatherer {
    parts = [];
    plans = [];
    problems = [];
    /** A file that cannot be used is a problem of the merged run. `label` is what messages call it. Returns whether it could. */
    add(file, label, { attempt = 1, artifactUrl } = {}) {
        try {
            const value = (0,stored/* parseJson */.qF)(external_node_fs_.readFileSync(file, 'utf8'));
            if ((0,stored/* hasField */.RY)(value, 'asked')) {
                this.plans.push({ ...(0,plan.toPlan)(value), attempt });
            }
            else if (!(0,stored/* hasField */.RY)(value, 'durations')) {
                const results = (0,stored/* toResults */.Qw)(value);
                if (results.shards)
                    throw new Error('it is itself the result of a merge');
                this.parts.push({ results, artifactUrl });
            }
            return true;
        }
        catch (error) {
            this.problems.push(`${label} cannot be merged: ${(0,errors/* causeOf */.rl)(error, 'it cannot be read')}`);
            return false;
        }
    }
}

// EXTERNAL MODULE: ./build/cli/conclude.js
var conclude = __webpack_require__(548);
// EXTERNAL MODULE: ./build/cli/terminal.js
var cli_terminal = __webpack_require__(8565);
;// CONCATENATED MODULE: ./build/cli/merge.js
// `txtest merge`.












function merge_merge(options) {
    if (options.paths.length === 0)
        throw new setup_error/* SetupError */.w("merge: want the shards' results files, or folders of them");
    const outputs = (0,files/* reportPaths */.Rs)(options);
    const gatherer = new Gatherer();
    for (const [absolute, file] of new Map(options.paths.flatMap(jsonFiles).map((file) => [external_node_path_.resolve(file), file]))) {
        if (!outputs.some((output) => external_node_path_.relative(output, absolute) === ''))
            gatherer.add(file, file);
        // The output of an earlier merge may be replaced, but not a shard's.
        else if (new Gatherer().add(file, file))
            throw new setup_error/* SetupError */.w(`merge: ${file} is both an input and an output`);
    }
    (0,conclude/* prepare */.i)(options);
    const results = (0,merge/* merge */.h)(gatherer, options.legs);
    const terminal = new cli_terminal/* Terminal */.BK(results.tests.length);
    for (const test of results.tests.filter(log/* isNoteworthy */.e$))
        terminal.finished(test);
    const unpatched = results.tests.filter((test) => !test.patch && test.failures.some(({ updatable }) => updatable));
    if (options.patch && unpatched.length > 0)
        (0,cli_terminal/* warn */.R8)(`patch: it lacks ${(0,results_text/* listSome */.XT)(unpatched.map(({ id }) => id))}; only a shard that is run with --patch works one out`);
    return (0,conclude/* conclude */.E)(options, { results, scenes: new Map(), redactor: new redact/* Redactor */.p([]) }, terminal);
}
function jsonFiles(given) {
    if (!(0,script_files/* statFile */.T1)(given)?.isDirectory())
        return [given];
    const names = external_node_fs_.readdirSync(given, { recursive: true, encoding: 'utf8' });
    return names
        .filter((name) => name.endsWith('.json'))
        .sort()
        .map((name) => external_node_path_.join(given, name));
}


/***/ })

};
;