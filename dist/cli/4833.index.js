"use strict";
exports.id = 4833;
exports.ids = [4833];
exports.modules = {

/***/ 4833:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   copyUnknownPatch: () => (/* binding */ copyUnknownPatch),
/* harmony export */   patchRecorder: () => (/* binding */ patchRecorder)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _config_cache_folder_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6494);
/* harmony import */ var _results_digest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5073);
/* harmony import */ var _results_output_file_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8645);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8565);
// A patch has no place for a mark, so a user's own can look like txtest's. One is copied before it is replaced, unless
// txtest remembers writing it. To refuse it would stop every run that finds the patch of another release or machine.






const MAX_AGE_MS = 30 * 24 * 60 * 60 * 1000;
/** This copies the patch at `file` to the cache and says so, if txtest would replace it but may not have written it. */
function copyUnknownPatch(file) {
    withPatch(file, (content, stem) => {
        if (node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(`${stem}.own`))
            return;
        node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync(`${stem}.patch`, content, { mode: 0o600 });
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_5__/* .warn */ .R8)(`patch: there is no record that txtest wrote "${file ?? ''}" as it is; a copy is in ${stem}.patch`);
    });
}
/** This reporter remembers the patch that the one before it has written. */
function patchRecorder(file) {
    const absolute = file && node_path__WEBPACK_IMPORTED_MODULE_1__.resolve(file);
    return { onRunEnd: () => withPatch(absolute, (_, stem) => node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync(`${stem}.own`, '')) };
}
/** `stem` is a path in the cache that stands for the content. */
function withPatch(file, use) {
    try {
        if (!file || (0,_results_output_file_js__WEBPACK_IMPORTED_MODULE_4__/* .occupantOf */ .Z9)(file, 'report') !== 'own')
            return;
        const content = node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync(file);
        if (!content.toString('latin1', 0, 5).startsWith('diff '))
            return;
        const folder = node_path__WEBPACK_IMPORTED_MODULE_1__.join((0,_config_cache_folder_js__WEBPACK_IMPORTED_MODULE_2__/* .cacheFolder */ .n)(), 'patches');
        // A home that does not exist is not ours to make.
        for (const each of [node_path__WEBPACK_IMPORTED_MODULE_1__.dirname((0,_config_cache_folder_js__WEBPACK_IMPORTED_MODULE_2__/* .cacheFolder */ .n)()), (0,_config_cache_folder_js__WEBPACK_IMPORTED_MODULE_2__/* .cacheFolder */ .n)(), folder])
            if (!node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(each))
                node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync(each, { mode: each === folder ? 0o700 : undefined });
        for (const old of node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync(folder).map((name) => node_path__WEBPACK_IMPORTED_MODULE_1__.join(folder, name)))
            if (Date.now() - node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync(old).mtimeMs > MAX_AGE_MS)
                node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync(old);
        use(content, node_path__WEBPACK_IMPORTED_MODULE_1__.join(folder, (0,_results_digest_js__WEBPACK_IMPORTED_MODULE_3__.digest)(content.toString('latin1'))));
    }
    catch {
        // Without a cache, the patch's form alone decides.
    }
}


/***/ })

};
;