export const id = 6514;
export const ids = [6514];
export const modules = {

/***/ 6514:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   withFormatHint: () => (/* binding */ withFormatHint)
/* harmony export */ });
/* harmony import */ var _util_diagnostic_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2958);
/* harmony import */ var _detect_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8416);
/* harmony import */ var _detectors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5696);



/** What a file gives that cannot be read as its format, or lacks what the format needs. */
const MISREAD = ['syntax', 'nothing-to-run', 'unknown-command', 'invalid-option'];
const byName = ({ extension }) => `its name ends in ${extension}`;
/** Each follows "because", and describes the format's entry in the list. */
const REASONS = {
    txtartesting: () => 'it has a section input, output or error, and no script',
    txtar: (file) => (0,_detectors_js__WEBPACK_IMPORTED_MODULE_1__/* .isMarkdownByName */ ["in"])(file)
        ? 'it has no fenced block, and its lines look like commands'
        : 'no other format fits it',
    agreement: () => 'the reference option is set',
    paired: () => 'the command option is set and its folder is called testcases',
    insta: byName,
    atr: (file) => `${byName(file)} and it starts with $, ! or *`,
    cram: (file) => byName(file) + (file.extension === '.t' ? ' and it has an indented $ line' : ''),
    whiley: (file) => `${byName(file)} and it has === and >>> lines`,
    'rust-lit': () => "it has RUN: with @file, or with CHECK lines and nothing of LLVM's",
    'llvm-lit': () => 'it contains RUN:',
    jq: (file) => `${byName(file)} and it has no RUN line`,
    typescript: (file) => file.preset
        ? `the preset option is ${file.preset}`
        : `the command option is set and ${file.extension.includes('ts') ? byName(file) : 'it has a // @filename: or //// line'}`,
    ui: ({ preset }) => (preset ? `the preset option is ${preset}` : 'the command option is set'),
    markdown: byName,
};
/** Adds the reason to the first failure that it may explain. */
function withFormatHint(failures, format, { path, source }, options) {
    if (failures.length === 0)
        return failures;
    const file = (0,_detect_js__WEBPACK_IMPORTED_MODULE_0__/* .candidateOf */ .R)(path, source, options);
    if (format === 'txtar' && (options.format ?? (0,_detectors_js__WEBPACK_IMPORTED_MODULE_1__/* .isScriptByName */ .cP)(file.path)))
        return failures;
    // A page that only mentions RUN: fails in any way at all.
    const isPage = !options.format && format !== 'markdown' && (0,_detectors_js__WEBPACK_IMPORTED_MODULE_1__/* .isMarkdownByName */ ["in"])(file) && (0,_detectors_js__WEBPACK_IMPORTED_MODULE_1__/* .hasConsoleFence */ .F_)(file);
    const first = failures.find(({ code }) => isPage || MISREAD.includes(code));
    const hint = options.format
        ? `the file was read as ${format}, because the format option says so`
        : `the file was read as ${format}, because ${REASONS[format](file)}; to override that, ${isPage ? 'set the format option to markdown' : 'set the format option'}`;
    return failures.map((failure) => failure === first ? { ...failure, ...(0,_util_diagnostic_js__WEBPACK_IMPORTED_MODULE_2__/* .withHints */ .z9)(failure, [hint]) } : failure);
}


/***/ })

};
