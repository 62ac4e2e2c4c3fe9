export const id = 30;
export const ids = [30];
export const modules = {

/***/ 9030:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   loadLanguage: () => (/* binding */ loadLanguage)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3136);
/* harmony import */ var _script_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3763);
/* harmony import */ var _script_fragment_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4916);
/* harmony import */ var _script_plugin_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5491);
/* harmony import */ var _script_vocabulary_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3302);
/* harmony import */ var _txtar_archive_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(246);
/* harmony import */ var _txtar_bytes_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(2187);
/* harmony import */ var _txtar_encoding_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(4311);
/* harmony import */ var _repository_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(9467);
/* harmony import */ var _setup_error_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(6601);
// Gathers the words and the set-up of a suite: from the options, the configuration file and its plugins.












/** `ask` answers a condition that is a command. */
async function loadLanguage(programs, suite, plugin, ask) {
    const extensions = [];
    for (const named of suite?.plugins ?? [])
        extensions.push(await loadPlugin(named));
    if (plugin)
        extensions.push((0,_script_plugin_js__WEBPACK_IMPORTED_MODULE_5__/* .adoptPlugin */ .G)(plugin));
    const { commands, conditions, families } = (0,_script_vocabulary_js__WEBPACK_IMPORTED_MODULE_6__/* .createVocabulary */ .R8)(programs);
    if (plugin?.isComplete) {
        for (const [name, command] of commands)
            if (_script_vocabulary_js__WEBPACK_IMPORTED_MODULE_6__/* .BUILT_IN */ .$A.has(command) && !plugin.commands?.[name])
                commands.delete(name);
        conditions.clear();
    }
    for (const extension of extensions) {
        for (const [name, command] of extension.commands) {
            // A built-in command that is in its own place must not displace a program that took it.
            if (!(programs.includes(name) && _script_vocabulary_js__WEBPACK_IMPORTED_MODULE_6__/* .BUILT_IN */ .$A.has(command)))
                commands.set(name, command);
        }
        for (const [name, condition] of extension.conditions)
            conditions.set(name, condition);
    }
    for (const [name, fragment] of suite?.commands ?? [])
        commands.set(name, (0,_script_fragment_js__WEBPACK_IMPORTED_MODULE_4__/* .fragmentCommand */ .YY)(name, fragment, commands.get(name)));
    for (const [name, value] of suite?.conditions ?? []) {
        conditions.set(name, typeof value === 'boolean'
            ? { summary: `always ${String(value)}`, holds: () => value }
            : ask(name, value));
    }
    const preparation = {
        directory: suite?.directory,
        archives: (suite?.setup ?? []).map(loadArchive),
        hooks: extensions.flatMap(({ hooks }) => hooks),
    };
    return { vocabulary: { commands, conditions, families, programs }, preparation };
}
async function loadPlugin({ file, where }) {
    try {
        node_fs__WEBPACK_IMPORTED_MODULE_0__.accessSync(file);
        const exported = (await import(/* webpackIgnore: true */ (0,node_url__WEBPACK_IMPORTED_MODULE_2__.pathToFileURL)(file).href));
        const { commands, conditions, setup } = { ...exported.default, ...exported };
        if (!(commands ?? conditions ?? setup))
            throw new Error('it exports no commands, conditions or setup');
        return (0,_script_plugin_js__WEBPACK_IMPORTED_MODULE_5__/* .adoptPlugin */ .G)({ commands, conditions, setup });
    }
    catch (error) {
        throw new _setup_error_js__WEBPACK_IMPORTED_MODULE_11__/* .SetupError */ .w(`plugins: ${shown(file)} cannot be used: ${(0,_script_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .causeOf */ .rl)(error, 'it cannot be read')}`, where);
    }
}
function loadArchive({ file, where }) {
    try {
        const { comment, sections } = (0,_txtar_archive_js__WEBPACK_IMPORTED_MODULE_7__/* .parse */ .qg)((0,_txtar_encoding_js__WEBPACK_IMPORTED_MODULE_9__/* .decode */ .D)(node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync(file)).clean);
        return { script: (0,_script_fragment_js__WEBPACK_IMPORTED_MODULE_4__/* .fragmentOf */ .UB)(shown(file), (0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_8__/* .toText */ .fE)(comment)), sections };
    }
    catch (error) {
        throw new _setup_error_js__WEBPACK_IMPORTED_MODULE_11__/* .SetupError */ .w(`setup: ${shown(file)} cannot be used: ${(0,_script_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .causeOf */ .rl)(error, 'it cannot be read')}`, where);
    }
}
function shown(file) {
    return (0,_repository_js__WEBPACK_IMPORTED_MODULE_10__/* .slashed */ .df)(node_path__WEBPACK_IMPORTED_MODULE_1__.relative(process.cwd(), file));
}


/***/ })

};
