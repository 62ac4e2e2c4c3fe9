export const id = 6258;
export const ids = [6258];
export const modules = {

/***/ 96258:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  reportNoStart: () => (/* binding */ reportNoStart)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/config/option-table.js + 1 modules
var option_table = __webpack_require__(67266);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(38815);
// EXTERNAL MODULE: ./build/results/reports.js
var reports = __webpack_require__(98422);
// EXTERNAL MODULE: ./build/txtar/encoding.js
var encoding = __webpack_require__(14311);
// EXTERNAL MODULE: ./build/config/config-file.js
var config_file = __webpack_require__(79772);
// EXTERNAL MODULE: ./build/config/value-types.js
var value_types = __webpack_require__(24246);
;// CONCATENATED MODULE: ./build/config/salvage.js
// Finds single options when the options as a whole cannot be read, so that earlier reports can be withdrawn.







/** Whatever is not a valid name for a report is passed over, and so is never removed. */
function salvageReportPaths(taken, given) {
    const config = configOf(given);
    const configured = topLevelOf(config);
    return (0,reports/* perReport */.mb)((_, name) => {
        const text = configured(name);
        const file = given(name).at(-1) ?? (text && external_node_path_.resolve(external_node_path_.dirname(config), text));
        return taken.has(name) && file ? value_types/* OUTPUT_FILE */.f4.parse(file) : undefined;
    });
}
/** The text that the configuration file has for an option that is neither a list nor a path. */
function salvageConfigured(name, given) {
    return topLevelOf(configOf(given))(name);
}
/** Empty if there is none. */
function configOf(given) {
    return given('config').at(-1) ?? (0,config_file/* findConfig */.u0)(process.cwd()) ?? '';
}
/** The parser keeps what it could read of a file with errors. */
function topLevelOf(file) {
    try {
        const document = (0,dist.parseDocument)((0,encoding/* decode */.D)(external_node_fs_.readFileSync(file)).clean.toString(), { schema: 'failsafe' });
        return (key) => {
            const value = document.get(key);
            return typeof value === 'string' && value !== '' ? value : undefined;
        };
    }
    catch {
        return () => undefined;
    }
}

// EXTERNAL MODULE: ./build/report/files.js
var files = __webpack_require__(86376);
// EXTERNAL MODULE: ./build/report/summary.js + 3 modules
var summary = __webpack_require__(92995);
// EXTERNAL MODULE: ./build/results/verdict.js
var verdict = __webpack_require__(25852);
// EXTERNAL MODULE: ./build/action/checkout.js
var action_checkout = __webpack_require__(23003);
// EXTERNAL MODULE: ./build/action/github/connect.js
var connect = __webpack_require__(69521);
// EXTERNAL MODULE: ./build/action/inputs.js + 1 modules
var inputs = __webpack_require__(9204);
// EXTERNAL MODULE: ./build/action/publish.js + 1 modules
var publish = __webpack_require__(75216);
// EXTERNAL MODULE: ./build/action/uploads.js
var uploads = __webpack_require__(83361);
// EXTERNAL MODULE: ./build/action/workflow.js
var workflow = __webpack_require__(3398);
;// CONCATENATED MODULE: ./build/action/no-start.js
// Replaces what an earlier run left, which may be green, when this step fails before it can report.













/**
 * It reads each option by itself, since any other may be the wrong one. It sets no output: a count of 0 failures
 * would read as a pass. `hasEntered` is false if the working directory could not be. It never rejects.
 */
async function reportNoStart(problem, hasEntered) {
    const configured = (key) => hasEntered ? salvageConfigured(key, inputs/* givenInput */.CB) : undefined;
    const mode = inputOrDefault('mode');
    const [name, shard] = [
        inputOrDefault('name', configured('name')),
        inputOrDefault('shard', configured('shard')),
    ];
    const results = {
        ...(0,verdict/* resultsWithoutTests */.wf)(problem),
        name,
        shard: shard && { ...shard, attempt: (0,workflow/* runAttempt */.Tm)(), suite: '', suiteSize: 0 },
    };
    const context = { title: (0,publish/* titleFor */.Q$)({ name }, mode === 'plan' ? mode : results), links: [], notes: [] };
    (0,publish/* writeSummary */.Sy)((0,summary/* summaryMarkdown */.e)(results, context));
    if (mode === 'plan')
        return;
    (0,files/* removeReports */.CU)(hasEntered ? salvageReportPaths(inputs/* INPUTS */.mc, inputs/* givenInput */.CB) : absoluteReportPaths());
    // The merge might otherwise take an earlier attempt, or not miss this leg.
    if (shard && mode === 'run')
        await (0,uploads/* uploadResults */.g)((0,publish/* labelFor */.gt)({ name }, results), results, inputOrDefault('retention-days')).catch(() => undefined);
    const posts = {
        name,
        matrix: inputOrDefault('matrix'),
        token: inputOrDefault('token'),
        checks: inputOrDefault('checks') && mode === 'run',
        comment: inputOrDefault('comment') && !shard,
        suggest: false,
    };
    if (!posts.checks && !posts.comment)
        return;
    const checkout = { commit: (0,action_checkout/* eventCommit */.ef)(), holdsHead: true, originOf: () => ({}) };
    await (0,connect/* connect */.N)(posts, checkout)
        .then((github) => github?.post(results, context))
        .catch(() => undefined);
}
/** Outside the working directory, any other path would name some other file. */
function absoluteReportPaths() {
    return (0,reports/* perReport */.mb)((_, report) => {
        const file = inputOrDefault(report);
        return file && external_node_path_.isAbsolute(file) ? file : undefined;
    });
}
function inputOrDefault(name, configured) {
    const read = (texts) => option_table/* OPTIONS */.lw[name].read(name, texts);
    try {
        const given = (0,inputs/* givenInput */.CB)(name);
        return read(given.length > 0 || configured === undefined ? given : [configured]);
    }
    catch {
        return read([]);
    }
}


/***/ })

};
