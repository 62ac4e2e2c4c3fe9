"use strict";
exports.id = 2430;
exports.ids = [2430];
exports.modules = {

/***/ 2430:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  withdrawReports: () => (/* binding */ withdrawReports)
});

// EXTERNAL MODULE: ./build/config/options.js
var options = __webpack_require__(6441);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(8815);
// EXTERNAL MODULE: ./build/results/reports.js
var reports = __webpack_require__(8422);
// EXTERNAL MODULE: ./build/txtar/encoding.js
var encoding = __webpack_require__(4311);
// EXTERNAL MODULE: ./build/config/config-file.js
var config_file = __webpack_require__(9772);
// EXTERNAL MODULE: ./build/config/value-types.js
var value_types = __webpack_require__(4246);
;// CONCATENATED MODULE: ./build/config/salvage.js
// Finds single options when the options as a whole cannot be read, so that earlier reports can be withdrawn.







/** Whatever is not a valid name for a report is passed over, and so is never removed. */
function salvageReportPaths(taken, given) {
    const config = configOf(given);
    const configured = topLevelOf(config);
    return (0,reports/* perReport */.mb)((_, name) => {
        const text = configured(name);
        const file = given(name).at(-1) ?? (text && external_node_path_.resolve(external_node_path_.dirname(config), text));
        return taken.has(name) && file ? value_types/* OUTPUT_FILE */.f4.parse(file) : undefined;
    });
}
/** The text that the configuration file has for an option that is neither a list nor a path. */
function salvageConfigured(name, given) {
    return topLevelOf(configOf(given))(name);
}
/** Empty if there is none. */
function configOf(given) {
    return given('config').at(-1) ?? (0,config_file/* findConfig */.u0)(process.cwd()) ?? '';
}
/** The parser keeps what it could read of a file with errors. */
function topLevelOf(file) {
    try {
        const document = (0,dist.parseDocument)((0,encoding/* decode */.D)(external_node_fs_.readFileSync(file)).clean.toString(), { schema: 'failsafe' });
        return (key) => {
            const value = document.get(key);
            return typeof value === 'string' && value !== '' ? value : undefined;
        };
    }
    catch {
        return () => undefined;
    }
}

// EXTERNAL MODULE: ./build/report/files.js
var report_files = __webpack_require__(6376);
// EXTERNAL MODULE: ./build/cli/merge-inputs.js + 1 modules
var merge_inputs = __webpack_require__(3278);
// EXTERNAL MODULE: ./build/cli/patch-copies.js
var patch_copies = __webpack_require__(4833);
// EXTERNAL MODULE: ./build/cli/unfinished-leg.js
var unfinished_leg = __webpack_require__(3045);
;// CONCATENATED MODULE: ./build/cli/stale-reports.js








/** Removes the earlier reports. For a leg of a merge, it leaves results that fail with `problem`. */
function withdrawReports(entryPoint, given, problem) {
    const files = salvageReportPaths((0,options/* optionsOf */.cz)(entryPoint), given);
    (0,patch_copies.copyUnknownPatch)(files.patch);
    // A merge may have been told to write over a shard's results, which are its input.
    const isInput = (file) => entryPoint === 'merge' && (0,merge_inputs/* holdsRunResults */.u)(file);
    (0,report_files/* removeReports */.CU)((0,reports/* perReport */.mb)((_, name) => (files[name] && !isInput(files[name]) ? files[name] : undefined)));
    if (entryPoint !== 'run' || !files.json)
        return;
    const [name, shard] = ['name', 'shard'].map((key) => given(key).at(-1) ?? salvageConfigured(key, given));
    if (name !== undefined || shard !== undefined)
        (0,unfinished_leg/* markUnfinished */.b)(files.json, { name, shard: value_types/* SHARD */.hh.parse(shard ?? '') }, problem);
}


/***/ })

};
;