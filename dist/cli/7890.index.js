"use strict";
exports.id = 7890;
exports.ids = [7890];
exports.modules = {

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