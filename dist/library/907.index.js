export const id = 907;
export const ids = [907];
export const modules = {

/***/ 4907:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   askedCondition: () => (/* binding */ askedCondition)
/* harmony export */ });
/* harmony import */ var _script_cancel_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1490);
/* harmony import */ var _script_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3763);
/* harmony import */ var _script_fragment_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4916);
/* harmony import */ var _script_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1671);
// Conditions of the configuration that are commands.




/** It is asked when a test first needs it. A line that starts with no known command is a program. */
function askedCondition(name, command, aside) {
    let answer;
    /** Resolves to why it does not hold. */
    const ask = async () => {
        let whyNot;
        const trouble = await aside(async (state) => {
            state.values.set(ASKING, name);
            try {
                await (0,_script_fragment_js__WEBPACK_IMPORTED_MODULE_2__/* .runFragment */ .Qw)(state, command, state.env.get, (words) => withExec(words, state.settings.vocabulary));
                if (state.ending?.kind === 'skip')
                    whyNot = 'it skipped';
            }
            catch (error) {
                if (!(error instanceof _script_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Unmet */ .G_ || error instanceof _script_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .FileError */ .f6))
                    throw error;
                whyNot = error.message;
            }
        });
        if (trouble !== undefined)
            throw new _script_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ScriptError */ .mC(`the condition [${name}] could not be asked: ${trouble}`);
        return whyNot;
    };
    return {
        summary: `${command.lines[0]?.source ?? ''} holds`,
        async holds(state) {
            // Two that asked each other would each wait for the other's answer.
            if (state.values.has(ASKING))
                throw new _script_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ScriptError */ .mC(`one condition's command cannot ask another, [${name}]`);
            const whyNot = await (0,_script_cancel_js__WEBPACK_IMPORTED_MODULE_0__/* .untilAborted */ .E)(state.signal, () => (answer ??= ask()));
            if (whyNot !== undefined)
                state.note(`[${name}] is false: ${whyNot}`);
            return whyNot === undefined;
        },
    };
}
const ASKING = Symbol('asking');
function withExec(words, { commands }) {
    const at = words.findIndex((word) => !/^(?:[!?]$|\[)/.test((0,_script_words_js__WEBPACK_IMPORTED_MODULE_3__/* .bareText */ .Op)(word) ?? ''));
    return at < 0 || commands.has((0,_script_words_js__WEBPACK_IMPORTED_MODULE_3__/* .bareText */ .Op)(words[at]) ?? '')
        ? words
        : words.toSpliced(at, 0, (0,_script_words_js__WEBPACK_IMPORTED_MODULE_3__/* .literalWord */ .CK)('exec'));
}


/***/ })

};
