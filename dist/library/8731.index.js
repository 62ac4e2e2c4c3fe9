export const id = 8731;
export const ids = [8731];
export const modules = {

/***/ 8731:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   helpText: () => (/* binding */ helpText)
/* harmony export */ });
/* unused harmony exports commandEntry, conditionEntries, entryFor */
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4478);
/* harmony import */ var _util_suggest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8639);
/* harmony import */ var _manual_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2203);
// The reference for commands and conditions, as entries and as text.



/** A project may give a built-in command another name, or its name to another command. */
function commandEntry(name, command, builtIn) {
    const synopsis = [name, command.usage, 'start' in command ? '[&]' : ''].filter(Boolean).join(' ');
    const [ownName = ''] = [...builtIn].find(([, one]) => one === command) ?? [];
    return { synopsis, summary: command.summary, detail: command.detail, ..._manual_index_js__WEBPACK_IMPORTED_MODULE_2__/* .MANUAL */ .v.get(ownName) };
}
function conditionEntries({ conditions, families }) {
    return [
        ...families.map(({ title, summary }) => ({ synopsis: title, summary })),
        ...[...conditions].map(([name, { suffix, summary }]) => ({
            synopsis: suffix ? `[${name}:${suffix}]` : `[${name}]`,
            summary,
        })),
    ];
}
/** What the script command `help` prints. Without any topic, it lists everything. */
function helpText(vocabulary, builtIn, topics, verbose) {
    const text = (entries, detailed) => entries
        .flatMap(({ synopsis, summary, detail = [], example }) => [
        `${synopsis}\n`,
        ...[summary, ...(detailed ? detail : [])].map((line) => `\t${line}\n`),
        ...(detailed && example ? ['\tFor example:\n', `${example.trimEnd().replace(/^/gm, '\t\t')}\n`] : []),
    ])
        .join('');
    if (topics.length > 0)
        return text(topics.map((topic) => entryFor(vocabulary, builtIn, topic)), true);
    const commands = [...vocabulary.commands].map(([name, command]) => commandEntry(name, command, builtIn));
    return `conditions:\n\n${text(conditionEntries(vocabulary), verbose)}\ncommands:\n\n${text(commands, verbose)}`;
}
/** A topic is a command, or a condition in brackets. */
function entryFor(vocabulary, builtIn, topic) {
    const command = vocabulary.commands.get(topic);
    if (command)
        return commandEntry(topic, command, builtIn);
    const name = /^\[([^:]*).*\]$/.exec(topic)?.[1] ?? '';
    const condition = vocabulary.conditions.get(name) ?? vocabulary.families.find(({ names }) => names.test(name));
    if (condition)
        return { synopsis: topic, summary: condition.summary };
    throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TestError */ .xA('usage', `no command or condition is called ${topic}`, {
        hints: (0,_util_suggest_js__WEBPACK_IMPORTED_MODULE_1__/* .suggest */ .Z)(topic, vocabulary.commands.keys()),
    });
}


/***/ })

};
