export const id = 7942;
export const ids = [7942];
export const modules = {

/***/ 7942:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  readConfig: () => (/* binding */ readConfig)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/script/fragment.js
var fragment = __webpack_require__(4916);
// EXTERNAL MODULE: ./build/util/errors.js
var errors = __webpack_require__(4478);
// EXTERNAL MODULE: ./build/util/paths.js
var paths = __webpack_require__(9689);
// EXTERNAL MODULE: ./build/util/suggest.js
var suggest = __webpack_require__(8639);
// EXTERNAL MODULE: ./build/config/option-table.js + 2 modules
var option_table = __webpack_require__(1352);
// EXTERNAL MODULE: ./build/config/option-types.js
var option_types = __webpack_require__(7718);
// EXTERNAL MODULE: ./build/config/options.js
var options = __webpack_require__(6441);
// EXTERNAL MODULE: ./build/config/project.js
var project = __webpack_require__(5614);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(8815);
// EXTERNAL MODULE: ./build/txtar/encoding.js
var encoding = __webpack_require__(4311);
;// CONCATENATED MODULE: ./build/config/yaml.js
// A YAML file as nodes that know their line, so that every complaint about it can name one.




function readYaml(file) {
    let text;
    try {
        text = new TextDecoder('utf-8', { fatal: true }).decode((0,encoding/* decode */.D)(external_node_fs_.readFileSync(file)).clean);
    }
    catch (error) {
        const cause = error instanceof TypeError ? 'it is not UTF-8' : (0,errors/* causeOf */.rl)(error, 'it cannot be read');
        throw new errors/* SetupError */.w3(`config: ${file} cannot be used: ${cause}`);
    }
    const lines = new dist.LineCounter();
    // Every value is text, as a flag's is, so that `1.10` and `no` stay what they were typed as.
    const document = (0,dist.parseDocument)(text, { schema: 'failsafe', lineCounter: lines, prettyErrors: false });
    // An unquoted `!` reads as a tag, which the parser only warns of, and drops.
    const [error] = [...document.errors, ...document.warnings];
    if (error) {
        const hint = /tag/i.test(error.message) || error.code === 'BAD_ALIAS'
            ? '; put text that starts with ! or * in quotes'
            : '';
        throw new errors/* SetupError */.w3(error.message + hint, { file, line: lines.linePos(error.pos[0]).line });
    }
    return new YamlNode({ file, text, document, lines }, document.contents, '', 1);
}
class YamlNode {
    source;
    key;
    line;
    node;
    /** `key` is what messages call it. */
    constructor(source, node, key, keyLine) {
        this.source = source;
        this.key = key;
        const start = node?.range?.[0];
        this.line = start === undefined ? keyLine : source.lines.linePos(start).line;
        this.node = (0,dist.isAlias)(node) ? node.resolve(source.document) : node;
        if ((0,dist.isAlias)(node) && !this.node)
            throw this.error('there is no such anchor; put text that starts with * in quotes');
        // A lone `!` is a tag that the parser accepts, and dropping it would turn a check into its opposite.
        if (this.node?.tag)
            throw this.error('put text that starts with ! in quotes');
    }
    get where() {
        return { file: this.source.file, line: this.line };
    }
    get isMap() {
        return (0,dist.isMap)(this.node);
    }
    /** The line on which its text starts, which for a `|` block is the next. */
    get textLine() {
        return (0,dist.isScalar)(this.node) && this.node.type?.startsWith('BLOCK') ? this.line + 1 : this.line;
    }
    /** Whether YAML has joined several of its lines into one. */
    get isFolded() {
        if (!(0,dist.isScalar)(this.node) || this.node.type === 'BLOCK_LITERAL')
            return false;
        const [start = 0, end = 0] = this.node.range ?? [];
        return this.source.text
            .slice(start, end)
            .replace(/^>.*\n/, '')
            .trim()
            .includes('\n');
    }
    error(message) {
        return new errors/* SetupError */.w3(this.key ? `${this.key}: ${message}` : message, this.where);
    }
    text() {
        if (this.node !== null && !(0,dist.isScalar)(this.node))
            throw this.error('want one value, not a list or a map');
        return this.node === null ? '' : String(this.node.value);
    }
    /** A single value is a list of one. */
    items() {
        if ((0,dist.isSeq)(this.node))
            return this.node.items.map((item) => new YamlNode(this.source, item, this.key, this.line));
        if (this.isMap)
            throw this.error('want a list, not a map');
        return this.text() === '' ? [] : [this];
    }
    /** Each key's node, for complaints about the key, and its value. */
    entries() {
        if (!(0,dist.isMap)(this.node)) {
            if (!(0,dist.isSeq)(this.node) && this.text() === '')
                return [];
            throw this.error('want a map of names and values');
        }
        return this.node.items.map((pair) => {
            const key = new YamlNode(this.source, pair.key, '', this.line);
            return [key, new YamlNode(this.source, pair.value, key.text(), key.line)];
        });
    }
}

;// CONCATENATED MODULE: ./build/config/read.js
// Reads and checks the configuration file.










const CONFIG_OPTIONS = (0,options/* optionsWhere */.Ml)((option) => (0,options/* comesFrom */._7)(option, 'config'));
const NAME = { pattern: /^[\w.+-]+$/, want: 'letters, digits and . _ + -' };
// As in a plugin, whatever a script can call.
const COMMAND_NAME = {
    pattern: /^(?![!?]$|\[[^]*\]$)[^\n]+$/,
    want: 'one line that a script does not read as !, ? or a [condition]',
};
const CONDITION_NAME = {
    pattern: /^(?![!\s])[^\n]*\S$/,
    want: 'one line with no ! before it and no space around it',
};
function readConfig(file, given) {
    const root = external_node_path_.dirname(external_node_path_.resolve(file));
    const top = keysOf(readYaml(file), [...CONFIG_OPTIONS.keys(), ...Object.keys(project/* EXTRA_KEYS */.e), 'suites']);
    const texts = optionTexts(top, root);
    const base = readSuite(top, root, read_layer(given, texts), texts);
    const suites = (top.get('suites')?.entries() ?? []).map(([key, node]) => {
        const keys = keysOf(node, [...options/* SUITE_OPTIONS */.s0.keys(), ...Object.keys(project/* EXTRA_KEYS */.e)]);
        const own = optionTexts(keys, root);
        if (!own.get('paths')?.length)
            throw key.error(`the suite ${key.text()} has no paths`);
        return { ...readSuite(keys, root, read_layer(given, own, texts), own, base), name: nameOf(key, NAME) };
    });
    if (suites.length > 0 && top.has('paths'))
        throw top.get('paths').error('with suites, each suite has its own');
    return {
        layered: read_layer(given, texts),
        project: {
            file: external_node_path_.resolve(file),
            isChosen: given('config').length > 0,
            root,
            base,
            suites: suites.length > 0 ? suites : [base],
        },
    };
}
/** `files` are in order of precedence. */
function read_layer(given, ...files) {
    return (name) => {
        const { merge, type } = options/* ALL_OPTIONS */.Pd.get(name) ?? {};
        if (merge === 'narrow')
            return given(name);
        const layers = [given(name), ...files.map((texts) => texts.get(name) ?? [])];
        if (merge === 'extend' && given(name).length === 0)
            return layers.reduce((own, inherited) => type?.extend?.(own, inherited) ?? [...own, ...inherited]);
        if (!merge || merge === 'extend')
            return layers.find((texts) => texts.length > 0) ?? [];
        return (merge === 'append' ? layers.reverse() : layers).flat();
    };
}
function keysOf(node, known) {
    return new Map(node.entries().map(([key, value]) => {
        const name = key.text();
        if (known.includes(name))
            return [name, value];
        if (CONFIG_OPTIONS.has(name))
            throw key.error(`${name} is the whole run's, and belongs at the top level`);
        throw key.error([`unknown key ${name}`, ...(0,suggest/* suggest */.Z)(name, known)].join('; '));
    }));
}
function optionTexts(keys, root) {
    const texts = new Map();
    for (const [name, option] of CONFIG_OPTIONS) {
        const node = keys.get(name);
        if (node)
            texts.set(name, textsOf(option, node, root));
    }
    return texts;
}
function textsOf(option, node, root) {
    if (option.acceptsMap && node.isMap)
        return node
            .entries()
            .map(([key, value]) => checked(option, value, root, `${key.text()}=${value.text()}`));
    return (option.kind === 'list' ? node.items() : [node]).map((item) => checked(option, item, root));
}
function checked(option, node, root, text = node.text()) {
    try {
        (0,option_types/* parseValue */.$x)(node.key, option.type, text);
    }
    catch (error) {
        throw new errors/* SetupError */.w3(error.message, node.where);
    }
    if (!option.type.isPath)
        return text;
    // Paths start at the file. They stay relative, because a folder above may have a name that reads as a glob.
    const [, not = '', target = ''] = /^(!?)(.*)$/s.exec(text) ?? [];
    const prefix = (0,paths/* slashed */.df)(external_node_path_.relative(process.cwd(), root));
    return external_node_path_.isAbsolute(target) || prefix === '' ? text : `${not}${prefix}/${target}`;
}
/** A suite adds to what the top level has, but its own variants replace those there. */
function readSuite(keys, root, given, own, base) {
    const files = (key) => (keys.get(key)?.items() ?? []).map((item) => ({
        file: external_node_path_.resolve(root, item.text()),
        where: item.where,
    }));
    const named = (key, form, read) => (keys.get(key)?.entries() ?? []).map(([name, node]) => [nameOf(name, form), read(node)]);
    const variants = named('variants', NAME, (node) => option_table/* OPTIONS */.lw.env.read('env', textsOf(option_table/* OPTIONS */.lw.env, node, root)));
    const directory = keys.get('directory');
    // It is a further limit, within the run's, so neither a flag nor the top level replaces it.
    const jobs = base && option_table/* OPTIONS */.lw.jobs.read('jobs', own.get('jobs') ?? []);
    const setupOnce = [...(base?.setupOnce ?? []), ...files('setup-once')];
    return {
        options: { ...(0,options/* readSuiteOptions */.H4)(given), paths: own.get('paths') ?? [], jobs },
        directory: directory ? readDirectory(directory) : base?.directory,
        setup: [...(base?.setup ?? []), ...files('setup')],
        setupOnce: setupOnce.filter(({ file }, at) => setupOnce.findIndex((other) => other.file === file) === at),
        plugins: [...(base?.plugins ?? []), ...files('plugins')],
        commands: new Map([...(base?.commands ?? []), ...named('commands', COMMAND_NAME, readFragment)]),
        conditions: new Map([...(base?.conditions ?? []), ...named('conditions', CONDITION_NAME, readCondition)]),
        variants: keys.has('variants') || !base ? new Map(variants) : base.variants,
    };
}
function nameOf(key, { pattern, want }) {
    if (!pattern.test(key.text()))
        throw key.error(`invalid name "${key.text()}"; want ${want}`);
    return key.text();
}
function readDirectory(node) {
    const folder = external_node_path_.posix.normalize(node.text().replace(/^\$WORK(?:\/|$)/, ''));
    if (/^(?:\/|\.\.(?:\/|$))|[$\\:]/.test(folder))
        throw node.error(`invalid value "${node.text()}"; want a folder below $WORK`);
    return folder;
}
function readFragment(node) {
    const file = (0,paths/* slashed */.df)(node.where.file);
    if (node.items().some((item) => item.isFolded))
        throw node.error('YAML joins these lines into one; write | after the colon');
    const lines = node.items().flatMap((item) => (0,fragment/* fragmentOf */.UB)(file, item.text(), item.textLine).lines);
    if (lines.length === 0)
        throw node.error('want at least one line of script');
    return { file, lines };
}
function readCondition(node) {
    const fragment = readFragment(node);
    const text = fragment.lines.map(({ source }) => source).join('\n');
    // As commands, the first two would be right by luck and the others not found.
    if (/^(?:yes|no|on|off|0|1)$/i.test(text))
        throw node.error(`invalid value "${text}"; want true, false or a command`);
    return /^(?:true|false)$/i.test(text) ? text.toLowerCase() === 'true' : fragment;
}


/***/ })

};
