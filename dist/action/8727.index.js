export const id = 8727;
export const ids = [8727];
export const modules = {

/***/ 28727:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   useCache: () => (/* binding */ useCache)
/* harmony export */ });
/* harmony import */ var _actions_cache__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(60142);
// Restores or saves one file of the current folder with the cache client. See files.ts.

const ACROSS_SYSTEMS = true;
/** Exits with 0 only if the file was restored or saved. */
async function useCache([verb, file = '', ...keys]) {
    // One request for each key: given several, the cache tries them all on this branch before it tries another branch.
    for (const key of keys) {
        const done = verb === 'save'
            ? (await _actions_cache__WEBPACK_IMPORTED_MODULE_0__/* .saveCache */ .Io([file], key, {}, ACROSS_SYSTEMS)) !== -1
            : (await _actions_cache__WEBPACK_IMPORTED_MODULE_0__/* .restoreCache */ .P3([file], key, [key], {}, ACROSS_SYSTEMS)) !== undefined;
        if (done)
            process.exit(0);
    }
    process.exit(1);
}


/***/ })

};
