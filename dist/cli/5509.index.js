"use strict";
exports.id = 5509;
exports.ids = [5509];
exports.modules = {

/***/ 5509:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   markQuarantined: () => (/* binding */ markQuarantined)
/* harmony export */ });
/* harmony import */ var _util_files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9118);
/* harmony import */ var _discover_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4069);
/* harmony import */ var _glob_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(843);
/* harmony import */ var _walk_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3436);




/** `tests` are all that discovery found, before a filter or a shard. Returns a warning for each entry that is idle. */
async function markQuarantined(tests, { quarantine, paths }) {
    const isExempt = await (0,_glob_js__WEBPACK_IMPORTED_MODULE_2__/* .compileExclusions */ .h9)(quarantine);
    const warnings = [];
    for (const entry of new Set(quarantine.filter((given) => !(0,_glob_js__WEBPACK_IMPORTED_MODULE_2__/* .isExclusion */ .VB)(given)))) {
        const isNamed = await (0,_glob_js__WEBPACK_IMPORTED_MODULE_2__/* .compileExclusions */ .h9)([`!${entry}`]);
        const named = tests.filter(({ source }) => typeof source === 'string' && isNamed(source));
        for (const test of named)
            if (!isExempt(test.source))
                test.quarantined = true;
        // The entry may be meant for a test that this run's paths do not ask for, or that is outside its folder.
        const mayBeElsewhere = paths.length > 0 || !(0,_walk_js__WEBPACK_IMPORTED_MODULE_3__/* .isWithin */ .UO)(process.cwd(), (0,_glob_js__WEBPACK_IMPORTED_MODULE_2__/* .locate */ .x5)(entry));
        if (named.length === 0 && !(mayBeElsewhere && (await namesFile(entry))))
            warnings.push(`quarantine: ${entry} matches no test`);
    }
    return warnings;
}
async function namesFile(entry) {
    if ((0,_util_files_js__WEBPACK_IMPORTED_MODULE_0__/* .statFile */ .T1)(entry))
        return true;
    return new _discover_js__WEBPACK_IMPORTED_MODULE_1__/* .Finder */ .v().discover([entry]).then(() => true, () => false);
}


/***/ })

};
;