"use strict";
exports.id = 4357;
exports.ids = [4357];
exports.modules = {

/***/ 1690:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ shownFailure),
/* harmony export */   z: () => (/* binding */ shownPlace)
/* harmony export */ });
/* harmony import */ var _results_changes_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5998);
/* harmony import */ var _util_once_per_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9454);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2867);
// Finds where a group's own change is in each of its tests. A transcript may first fail for a commoner one.



/** This is the failure of a member that the group's example is about, or else the member's first. */
function shownFailure(group, test = group.members[0]) {
    const { failures } = test;
    if (group.kind === 'failure' || failures.length < 2)
        return failures[0];
    const example = exampleFailure(group);
    if (!example || test === group.members[0])
        return example ?? failures[0];
    const wanted = [...replacedIn(example)];
    const hasThem = (failure) => {
        const own = replacedIn(failure);
        return wanted.every((key) => own.has(key));
    };
    return failures.find(hasThem) ?? failures[0];
}
/** This names a member and that failure's line, as seen from where txtest ran. */
function shownPlace(group, test) {
    return (0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .localPlace */ .N$)(test, shownFailure(group, test)?.line);
}
const exampleFailure = (0,_util_once_per_js__WEBPACK_IMPORTED_MODULE_2__/* .oncePer */ .P)((group) => {
    // A hunk's line has the format's margin, which a failure's diff lacks.
    const bare = (row) => row.replace(/^(.)[\s>]*/, '$1');
    const wanted = changedRows(group.example().diff).map(bare);
    const { failures } = group.members[0];
    const having = (rows) => failures.find((failure) => {
        const own = new Set(changedRowsOf(failure).map(bare));
        return rows.every((row) => own.has(row));
    });
    // The same old line may become one thing under one command, and another under the next.
    const [first = ''] = wanted;
    const added = wanted.find((row) => row.startsWith('+')) ?? first;
    return having([first, added]) ?? having([first]) ?? failures[0];
});
const replacedIn = (0,_util_once_per_js__WEBPACK_IMPORTED_MODULE_2__/* .oncePer */ .P)((failure) => {
    const rows = changedRowsOf(failure);
    const side = (sign) => rows.flatMap((row) => (row.startsWith(sign) ? row.slice(1) : []));
    const lines = (0,_results_changes_words_js__WEBPACK_IMPORTED_MODULE_0__/* .changedLines */ .MA)({ line: 1, removed: side('-'), added: side('+'), before: [], after: [] });
    return new Set(lines.flatMap(({ replacements }) => replacements.map(_results_changes_words_js__WEBPACK_IMPORTED_MODULE_0__/* .replacementKey */ .id)));
});
function changedRowsOf({ evidence = [] }) {
    return evidence.flatMap(({ kind, text }) => (kind === 'diff' ? changedRows(text) : []));
}
function changedRows(diff) {
    return diff.match(/^[-+].*/gm) ?? [];
}


/***/ }),

/***/ 1744:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   recapLines: () => (/* binding */ recapLines)
/* harmony export */ });
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3506);
/* harmony import */ var _comparison_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(182);
/* harmony import */ var _groups_accept_command_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6618);
/* harmony import */ var _groups_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9604);
/* harmony import */ var _groups_shown_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1690);
/* harmony import */ var _log_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6945);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2867);







const MAX_GROUPS = 20;
const MAX_NAMED = 5;
/** This has each change and each other failure once, the tests that did not run, and what differs from the baseline. */
function recapLines(results, { paint = _log_js__WEBPACK_IMPORTED_MODULE_3__/* .PLAIN */ .tZ, isAlone = false, isRemote = false } = {}) {
    const all = (0,_groups_index_js__WEBPACK_IMPORTED_MODULE_1__/* .groupResults */ .Wr)(results);
    const compared = (0,_comparison_js__WEBPACK_IMPORTED_MODULE_4__/* .comparisonHeadline */ .Se)(results);
    const isWorthRepeating = isAlone || compared !== undefined || results.tests.length > 1;
    const groups = all.filter(({ kind }) => isWorthRepeating || kind === 'written');
    const priorities = new _comparison_js__WEBPACK_IMPORTED_MODULE_4__/* .Priorities */ .Vq(results);
    const lines = compared ? [`# ${paint.bold(compared)}`] : [];
    for (const part of [
        groups.filter(({ kind }) => kind !== 'written'),
        groups.filter(({ kind }) => kind === 'written'),
    ]) {
        const [first] = part;
        if (!first)
            continue;
        if (part.length > 1 || first.members.length > 1 || first.kind === 'written')
            lines.push(`# ${paint.bold((0,_groups_index_js__WEBPACK_IMPORTED_MODULE_1__/* .groupsHeadline */ .nz)(part))}`);
        const shown = isAlone || first.kind === 'written' ? part : part.slice(0, MAX_GROUPS);
        for (const group of shown) {
            // A headline already says that a test is quarantined.
            const note = priorities.note({ ...group.members[0], quarantined: false });
            const own = groupLines(group, results, note && ` (${note})`, { paint, isAlone });
            lines.push(...own, ...(own.length > 1 ? [''] : []));
        }
        const rest = part.slice(shown.length);
        if (rest.length > 0)
            lines.push(`# and ${(0,_groups_index_js__WEBPACK_IMPORTED_MODULE_1__/* .groupsHeadline */ .nz)(rest, 'more')}${isRemote ? '' : '; --quiet shows them all'}`);
        if (first.kind === 'written' && !isRemote)
            lines.push('# to put the old text back: txtest undo');
    }
    const notRun = isWorthRepeating ? results.tests.filter(({ status }) => status === 'not-run') : [];
    lines.push(...notRun.slice(0, MAX_GROUPS).map((test) => (0,_log_js__WEBPACK_IMPORTED_MODULE_3__/* .headline */ .Pl)(test, paint)));
    if (notRun.length > MAX_GROUPS)
        lines.push(`# and ${notRun.length - MAX_GROUPS} more`);
    return [...lines, ...(0,_comparison_js__WEBPACK_IMPORTED_MODULE_4__/* .differenceLines */ .Ze)(results).map((line) => `# ${line}`)];
}
function groupLines(group, results, note, { paint, isAlone }) {
    const [example, ...others] = group.members;
    const named = (tests) => (0,_util_text_js__WEBPACK_IMPORTED_MODULE_5__/* .listSome */ .XT)(tests.map((test) => (0,_groups_shown_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .shownPlace */ .z)(group, test)), MAX_NAMED);
    if (group.kind === 'failure')
        return [
            ...(isAlone ? (0,_log_js__WEBPACK_IMPORTED_MODULE_3__/* .testText */ .e5)(example, paint).split('\n') : [(0,_log_js__WEBPACK_IMPORTED_MODULE_3__/* .headline */ .Pl)(example, paint)]).map((line, at) => at === 0 ? line + note : line),
            ...(others.length > 0
                ? [`# the same failure in ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_5__/* .plural */ .LS)(others.length, 'more test')}: ${named(others)}`]
                : []),
        ];
    const { file, line, diff } = group.example();
    const command = (0,_groups_accept_command_js__WEBPACK_IMPORTED_MODULE_0__/* .acceptCommand */ .O)(group, results);
    return [
        ...(group.kind === 'change' ? [(0,_log_js__WEBPACK_IMPORTED_MODULE_3__/* .headline */ .Pl)(example, paint, (0,_groups_shown_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .shownFailure */ .O)(group)) + note] : []),
        `# ${paint.bold(`change ${group.id} in ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_5__/* .plural */ .LS)(group.members.length, 'test')}:`)} ${group.title}`,
        ...(0,_log_js__WEBPACK_IMPORTED_MODULE_3__/* .boxLines */ .du)({ kind: 'diff', title: (0,_wording_js__WEBPACK_IMPORTED_MODULE_6__/* .place */ .ik)((0,_wording_js__WEBPACK_IMPORTED_MODULE_6__/* .localFile */ .C1)(example, file), line), text: diff }, paint),
        ...(others.length > 0 ? [`# also in ${named(others)}`] : []),
        ...(0,_groups_index_js__WEBPACK_IMPORTED_MODULE_1__/* .groupNotes */ .tq)(group).map((text) => `# ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_5__/* .oneLine */ .TN)(text)}`),
        ...(command ? [`# to accept this change: ${command}`] : []),
    ];
}


/***/ }),

/***/ 1318:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ diffArrays)
/* harmony export */ });
/* unused harmony export arrayDiff */
/* harmony import */ var _base_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3102);

class ArrayDiff extends _base_js__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A {
    tokenize(value) {
        return value.slice();
    }
    join(value) {
        return value;
    }
    removeEmpty(value) {
        return value;
    }
}
const arrayDiff = new ArrayDiff();
function diffArrays(oldArr, newArr, options) {
    return arrayDiff.diff(oldArr, newArr, options);
}


/***/ }),

/***/ 3102:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ Diff)
/* harmony export */ });
class Diff {
    diff(oldStr, newStr, 
    // Type below is not accurate/complete - see above for full possibilities - but it compiles
    options = {}) {
        let callback;
        if (typeof options === 'function') {
            callback = options;
            options = {};
        }
        else if ('callback' in options) {
            callback = options.callback;
        }
        // Allow subclasses to massage the input prior to running
        const oldString = this.castInput(oldStr, options);
        const newString = this.castInput(newStr, options);
        const oldTokens = this.removeEmpty(this.tokenize(oldString, options));
        const newTokens = this.removeEmpty(this.tokenize(newString, options));
        return this.diffWithOptionsObj(oldTokens, newTokens, options, callback);
    }
    diffWithOptionsObj(oldTokens, newTokens, options, callback) {
        var _a;
        const done = (value) => {
            value = this.postProcess(value, options);
            if (callback) {
                setTimeout(function () { callback(value); }, 0);
                return undefined;
            }
            else {
                return value;
            }
        };
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let editLength = 1;
        let maxEditLength = newLen + oldLen;
        if (options.maxEditLength != null) {
            maxEditLength = Math.min(maxEditLength, options.maxEditLength);
        }
        const maxExecutionTime = (_a = options.timeout) !== null && _a !== void 0 ? _a : Infinity;
        const abortAfterTimestamp = Date.now() + maxExecutionTime;
        const bestPath = [{ oldPos: -1, lastComponent: undefined }];
        // Seed editLength = 0, i.e. the content starts with the same values
        let newPos = this.extractCommon(bestPath[0], newTokens, oldTokens, 0, options);
        if (bestPath[0].oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
            // Identity per the equality and tokenizer
            return done(this.buildValues(bestPath[0].lastComponent, newTokens, oldTokens));
        }
        // Once we hit the right edge of the edit graph on some diagonal k, we can
        // definitely reach the end of the edit graph in no more than k edits, so
        // there's no point in considering any moves to diagonal k+1 any more (from
        // which we're guaranteed to need at least k+1 more edits).
        // Similarly, once we've reached the bottom of the edit graph, there's no
        // point considering moves to lower diagonals.
        // We record this fact by setting minDiagonalToConsider and
        // maxDiagonalToConsider to some finite value once we've hit the edge of
        // the edit graph.
        // This optimization is not faithful to the original algorithm presented in
        // Myers's paper, which instead pointlessly extends D-paths off the end of
        // the edit graph - see page 7 of Myers's paper which notes this point
        // explicitly and illustrates it with a diagram. This has major performance
        // implications for some common scenarios. For instance, to compute a diff
        // where the new text simply appends d characters on the end of the
        // original text of length n, the true Myers algorithm will take O(n+d^2)
        // time while this optimization needs only O(n+d) time.
        let minDiagonalToConsider = -Infinity, maxDiagonalToConsider = Infinity;
        // Main worker method. checks all permutations of a given edit length for acceptance.
        const execEditLength = () => {
            for (let diagonalPath = Math.max(minDiagonalToConsider, -editLength); diagonalPath <= Math.min(maxDiagonalToConsider, editLength); diagonalPath += 2) {
                let basePath;
                const removePath = bestPath[diagonalPath - 1], addPath = bestPath[diagonalPath + 1];
                if (removePath) {
                    // No one else is going to attempt to use this value, clear it
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath - 1] = undefined;
                }
                let canAdd = false;
                if (addPath) {
                    // what newPos will be after we do an insertion:
                    const addPathNewPos = addPath.oldPos - diagonalPath;
                    canAdd = addPath && 0 <= addPathNewPos && addPathNewPos < newLen;
                }
                const canRemove = removePath && removePath.oldPos + 1 < oldLen;
                if (!canAdd && !canRemove) {
                    // If this path is a terminal then prune
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath] = undefined;
                    continue;
                }
                // Select the diagonal that we want to branch from. We select the prior
                // path whose position in the old string is the farthest from the origin
                // and does not pass the bounds of the diff graph
                if (!canRemove || (canAdd && removePath.oldPos < addPath.oldPos)) {
                    basePath = this.addToPath(addPath, true, false, 0, options);
                }
                else {
                    basePath = this.addToPath(removePath, false, true, 1, options);
                }
                newPos = this.extractCommon(basePath, newTokens, oldTokens, diagonalPath, options);
                if (basePath.oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
                    // If we have hit the end of both strings, then we are done
                    return done(this.buildValues(basePath.lastComponent, newTokens, oldTokens)) || true;
                }
                else {
                    bestPath[diagonalPath] = basePath;
                    if (basePath.oldPos + 1 >= oldLen) {
                        maxDiagonalToConsider = Math.min(maxDiagonalToConsider, diagonalPath - 1);
                    }
                    if (newPos + 1 >= newLen) {
                        minDiagonalToConsider = Math.max(minDiagonalToConsider, diagonalPath + 1);
                    }
                }
            }
            editLength++;
        };
        // Performs the length of edit iteration. Is a bit fugly as this has to support the
        // sync and async mode which is never fun. Loops over execEditLength until a value
        // is produced, or until the edit length exceeds options.maxEditLength (if given),
        // in which case it will return undefined.
        if (callback) {
            (function exec() {
                setTimeout(function () {
                    if (editLength > maxEditLength || Date.now() > abortAfterTimestamp) {
                        return callback(undefined);
                    }
                    if (!execEditLength()) {
                        exec();
                    }
                }, 0);
            }());
        }
        else {
            while (editLength <= maxEditLength && Date.now() <= abortAfterTimestamp) {
                const ret = execEditLength();
                if (ret) {
                    return ret;
                }
            }
        }
    }
    addToPath(path, added, removed, oldPosInc, options) {
        const last = path.lastComponent;
        if (last && !options.oneChangePerToken && last.added === added && last.removed === removed) {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: last.count + 1, added: added, removed: removed, previousComponent: last.previousComponent }
            };
        }
        else {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: 1, added: added, removed: removed, previousComponent: last }
            };
        }
    }
    extractCommon(basePath, newTokens, oldTokens, diagonalPath, options) {
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let oldPos = basePath.oldPos, newPos = oldPos - diagonalPath, commonCount = 0;
        while (newPos + 1 < newLen && oldPos + 1 < oldLen && this.equals(oldTokens[oldPos + 1], newTokens[newPos + 1], options)) {
            newPos++;
            oldPos++;
            commonCount++;
            if (options.oneChangePerToken) {
                basePath.lastComponent = { count: 1, previousComponent: basePath.lastComponent, added: false, removed: false };
            }
        }
        if (commonCount && !options.oneChangePerToken) {
            basePath.lastComponent = { count: commonCount, previousComponent: basePath.lastComponent, added: false, removed: false };
        }
        basePath.oldPos = oldPos;
        return newPos;
    }
    equals(left, right, options) {
        if (options.comparator) {
            return options.comparator(left, right);
        }
        else {
            return left === right
                || (!!options.ignoreCase && left.toLowerCase() === right.toLowerCase());
        }
    }
    removeEmpty(array) {
        const ret = [];
        for (let i = 0; i < array.length; i++) {
            if (array[i]) {
                ret.push(array[i]);
            }
        }
        return ret;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    castInput(value, options) {
        return value;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    tokenize(value, options) {
        return Array.from(value);
    }
    join(chars) {
        // Assumes ValueT is string, which is the case for most subclasses.
        // When it's false, e.g. in diffArrays, this method needs to be overridden (e.g. with a no-op)
        // Yes, the casts are verbose and ugly, because this pattern - of having the base class SORT OF
        // assume tokens and values are strings, but not completely - is weird and janky.
        return chars.join('');
    }
    postProcess(changeObjects, 
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    options) {
        return changeObjects;
    }
    get useLongestToken() {
        return false;
    }
    buildValues(lastComponent, newTokens, oldTokens) {
        // First we convert our linked list of components in reverse order to an
        // array in the right order:
        const components = [];
        let nextComponent;
        while (lastComponent) {
            components.push(lastComponent);
            nextComponent = lastComponent.previousComponent;
            delete lastComponent.previousComponent;
            lastComponent = nextComponent;
        }
        components.reverse();
        const componentLen = components.length;
        let componentPos = 0, newPos = 0, oldPos = 0;
        for (; componentPos < componentLen; componentPos++) {
            const component = components[componentPos];
            if (!component.removed) {
                if (!component.added && this.useLongestToken) {
                    let value = newTokens.slice(newPos, newPos + component.count);
                    value = value.map(function (value, i) {
                        const oldValue = oldTokens[oldPos + i];
                        return oldValue.length > value.length ? oldValue : value;
                    });
                    component.value = this.join(value);
                }
                else {
                    component.value = this.join(newTokens.slice(newPos, newPos + component.count));
                }
                newPos += component.count;
                // Common case
                if (!component.added) {
                    oldPos += component.count;
                }
            }
            else {
                component.value = this.join(oldTokens.slice(oldPos, oldPos + component.count));
                oldPos += component.count;
            }
        }
        return components;
    }
}


/***/ })

};
;