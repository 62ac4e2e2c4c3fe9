export const id = 2007;
export const ids = [2007,8051];
export const modules = {

/***/ 62007:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  postCheck: () => (/* binding */ postCheck)
});

// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 7 modules
var core = __webpack_require__(33838);
// EXTERNAL MODULE: ./build/report/summary.js + 3 modules
var summary = __webpack_require__(92995);
// EXTERNAL MODULE: ./build/report/wording.js
var wording = __webpack_require__(62867);
// EXTERNAL MODULE: ./build/results/verdict.js
var verdict = __webpack_require__(25852);
// EXTERNAL MODULE: ./build/util/text.js
var util_text = __webpack_require__(63506);
// EXTERNAL MODULE: ./build/action/event.js
var action_event = __webpack_require__(98623);
// EXTERNAL MODULE: ./build/action/workflow.js
var action_workflow = __webpack_require__(3398);
// EXTERNAL MODULE: ./build/action/github/leg.js
var github_leg = __webpack_require__(38051);
;// CONCATENATED MODULE: ./build/action/github/required-checks.js
/** By its protection or by a ruleset. What cannot be read requires nothing. */
async function requiredChecks(api, branch) {
    const octokit = await api.octokit();
    const { repos } = octokit.rest;
    const query = { ...api.repo, branch };
    const byProtection = async () => (await repos.getBranch(query)).data.protection.required_status_checks?.contexts ?? [];
    const byRulesets = async () => (await octokit.paginate(repos.getBranchRules, { ...query, per_page: 100 })).flatMap((rule) => rule.type === 'required_status_checks'
        ? (rule.parameters?.required_status_checks.map(({ context }) => context) ?? [])
        : []);
    return [...(await byProtection().catch(() => [])), ...(await byRulesets().catch(() => []))];
}

;// CONCATENATED MODULE: ./build/action/github/checks.js
// A check run that carries the annotations for which the step had no room.









const PER_REQUEST = 50;
/** Twenty requests: a repository may make only 500 writes an hour. */
const MAX_ANNOTATIONS = 1000;
/** The limit is 65,535. */
const MAX_SUMMARY = 60_000;
const MAX_NAME = 200;
/** It is made even with nothing to carry, so that after a re-run it replaces the one that failed. */
async function postCheck(api, sha, leg, results, context, overflow) {
    const { checks } = (await api.octokit()).rest;
    const convert = (annotation_level) => ({ file, line, title, message }) => file === undefined
        ? []
        : [{ path: file, start_line: line, end_line: line, annotation_level, title, message }];
    const { failures = [], warnings = [] } = overflow ?? {};
    const all = [...failures.flatMap(convert('failure')), ...warnings.flatMap(convert('warning'))];
    const leftOut = failures.length + warnings.length - Math.min(all.length, MAX_ANNOTATIONS);
    const notes = leftOut > 0 ? [`${(0,util_text/* plural */.LS)(leftOut, 'annotation')} left out`] : [];
    const output = {
        title: (0,wording/* totals */.Sd)(results),
        summary: (0,summary/* summaryMarkdown */.e)(results, {
            ...context,
            notes: [...context.notes, ...notes],
            maxBytes: MAX_SUMMARY,
        }),
    };
    const { GITHUB_WORKFLOW: workflow = '', GITHUB_JOB: job = '' } = process.env;
    const name = (0,github_leg.shortenDistinctly)(`${context.title} (${[workflow, job, leg].filter(Boolean).join(' / ')})`, MAX_NAME);
    // It is complete from the first request, so that an error in a later one cannot leave it running for ever.
    const check = {
        ...api.repo,
        head_sha: sha,
        details_url: (0,action_workflow/* runUrl */.Vp)(),
        status: 'completed',
        conclusion: (0,verdict/* isGreen */.gf)(results) ? 'success' : 'failure',
    };
    const { data } = await checks.create({
        ...check,
        name,
        output: { ...output, annotations: all.slice(0, PER_REQUEST) },
    });
    // A branch that requires the name of earlier releases would wait for it for ever.
    const oldName = (0,util_text/* shorten */.ml)((0,util_text/* oneLine */.TN)(`${context.title} (${job})`), MAX_NAME);
    const { defaultBranch, baseBranch: targetBranch = defaultBranch } = (0,action_event/* eventFacts */.I)();
    if (targetBranch && oldName !== name && (await requiredChecks(api, targetBranch)).includes(oldName)) {
        await checks.create({ ...check, name: oldName, output: { ...output, annotations: [] } });
        core/* notice */.lm(`checks: also posted as "${oldName}", which ${targetBranch} requires. ` +
            `Other workflows and matrix legs may share that name, so require "${name}" in its place`);
    }
    for (let at = PER_REQUEST; at < Math.min(all.length, MAX_ANNOTATIONS); at += PER_REQUEST) {
        await checks.update({
            ...api.repo,
            check_run_id: data.id,
            output: { ...output, annotations: all.slice(at, at + PER_REQUEST) },
        });
    }
}


/***/ }),

/***/ 38051:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   matrixLeg: () => (/* binding */ matrixLeg),
/* harmony export */   shortenDistinctly: () => (/* binding */ shortenDistinctly)
/* harmony export */ });
/* harmony import */ var _config_value_types_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(24246);
/* harmony import */ var _results_digest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(15073);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(63506);



const MAX_LABEL = 100;
/** As in `os=ubuntu-latest, node=24`. Undefined outside a matrix, and where `name` does the job. */
function matrixLeg({ name, matrix }, isShard) {
    if (name !== undefined || matrix === undefined)
        return undefined;
    // A shard is named already, and its value has the id of a plan, which changes from run to run.
    const label = describe(matrix, (value) => !(isShard && _config_value_types_js__WEBPACK_IMPORTED_MODULE_0__/* .SHARD */ .hh.parse(value)));
    return label ? shortenDistinctly(label, MAX_LABEL) : undefined;
}
/** Texts that differ only in what is cut still differ. */
function shortenDistinctly(text, limit) {
    const line = (0,_util_text_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(text);
    return line.length <= limit ? line : `${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)(line, limit - 9)} ${(0,_results_digest_js__WEBPACK_IMPORTED_MODULE_1__.digest)(text).slice(0, 8)}`;
}
function describe(matrix, isKept) {
    let values;
    try {
        values = JSON.parse(matrix);
    }
    catch {
        return matrix;
    }
    if (typeof values !== 'object')
        return matrix;
    return Object.entries(values ?? {})
        .map(([key, value]) => [key, typeof value === 'string' ? value : JSON.stringify(value)])
        .filter(([, value]) => isKept(value))
        .map(([key, value]) => `${key}=${value}`)
        .join(', ');
}


/***/ })

};
