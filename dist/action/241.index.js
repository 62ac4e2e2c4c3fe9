export const id = 241;
export const ids = [241];
export const modules = {

/***/ 70241:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   useCache: () => (/* binding */ useCache)
/* harmony export */ });
/* harmony import */ var _actions_cache__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(37761);
// Restores or saves one file of the current folder with the cache client. See timings-cache.ts.

/** Exits with 0 only if the file was restored or saved. */
async function useCache([verb, file = '', key = '', ...prefixes]) {
    const acrossSystems = true;
    const done = verb === 'save'
        ? (await _actions_cache__WEBPACK_IMPORTED_MODULE_0__/* .saveCache */ .Io([file], key, {}, acrossSystems)) !== -1
        : (await _actions_cache__WEBPACK_IMPORTED_MODULE_0__/* .restoreCache */ .P3([file], key, prefixes, {}, acrossSystems)) !== undefined;
    process.exit(done ? 0 : 1);
}


/***/ })

};
