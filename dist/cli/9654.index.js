"use strict";
exports.id = 9654;
exports.ids = [9654];
exports.modules = {

/***/ 9654:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   help: () => (/* binding */ help)
/* harmony export */ });
/* harmony import */ var _config_options_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6441);
/* harmony import */ var _script_help_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8731);
/* harmony import */ var _script_vocabulary_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7273);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4478);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3506);





function help(subcommands, topics) {
    const [topic] = topics;
    const named = subcommands.get(topic ?? 'run');
    if (named && topic)
        return `txtest ${topic} [flags] ${named.usage}\n\n${named.summary}\n\n${flagList(named)}`;
    if (named)
        return overview(subcommands, named);
    try {
        return (0,_script_help_js__WEBPACK_IMPORTED_MODULE_1__/* .helpText */ .BK)((0,_script_vocabulary_js__WEBPACK_IMPORTED_MODULE_2__/* .createVocabulary */ .R8)(), topic === 'commands' ? [] : topics, true);
    }
    catch (error) {
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .SetupError */ .w3(`help: ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error)}; see txtest help commands`);
    }
}
function overview(subcommands, run) {
    const rows = [...subcommands].map(([name, { usage, summary }]) => [`txtest ${name} ${usage}`, summary]);
    rows.push([
        'txtest help [commands | NAME]',
        "Show a subcommand's flags, or the script language's commands.",
    ]);
    return [
        'txtest runs plain-text tests of command-line programs.\n',
        columns(rows),
        `Flags of run, which is the default:\n${flagList(run)}`,
        'Exit status: 0 if all is well, 1 if a test failed or did not run, 2 for wrong usage or no tests.\n',
    ].join('\n');
}
function flagList({ entryPoint }) {
    const flags = [...(0,_config_options_js__WEBPACK_IMPORTED_MODULE_0__/* .optionsOf */ .cz)(entryPoint)].filter(([name]) => name !== 'paths');
    return columns(flags.map(([name, option]) => [flagSynopsis(name, option), describe(option)]));
}
function flagSynopsis(name, { alias, type: { placeholder } }) {
    return `${alias ? `-${alias}, ` : ''}--${name}${placeholder ? ` ${placeholder}` : ''}`;
}
function describe({ summary, kind, fallback }) {
    const more = kind === 'list' ? ' May be repeated.' : kind === 'value' && fallback ? ` Default: ${fallback}.` : '';
    return (summary + more).replaceAll('`', '');
}
function columns(rows) {
    const width = Math.max(...rows.map(([left = '']) => left.length));
    return rows.map(([left = '', right = '']) => `  ${left.padEnd(width)}  ${right}\n`).join('');
}


/***/ })

};
;