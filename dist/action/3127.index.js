export const id = 3127;
export const ids = [3127];
export const modules = {

/***/ 63127:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  readConfig: () => (/* binding */ readConfig)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/script/fragment.js
var fragment = __webpack_require__(84916);
// EXTERNAL MODULE: ./build/script/slips.js
var slips = __webpack_require__(25105);
// EXTERNAL MODULE: ./build/suite/environment.js
var environment = __webpack_require__(93850);
// EXTERNAL MODULE: ./build/suite/option-types.js
var option_types = __webpack_require__(33998);
// EXTERNAL MODULE: ./build/suite/options.js + 1 modules
var options = __webpack_require__(60142);
// EXTERNAL MODULE: ./build/suite/repository.js
var repository = __webpack_require__(99467);
// EXTERNAL MODULE: ./build/suite/setup-error.js
var setup_error = __webpack_require__(86601);
// EXTERNAL MODULE: ./build/suite/config/project.js
var project = __webpack_require__(94815);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(38815);
// EXTERNAL MODULE: ./build/script/errors.js
var errors = __webpack_require__(63763);
// EXTERNAL MODULE: ./build/txtar/encoding.js
var encoding = __webpack_require__(14311);
;// CONCATENATED MODULE: ./build/suite/config/yaml.js
// A YAML file as nodes that know their line, so that every complaint about it can name one.





function readYaml(file) {
    let text;
    try {
        text = new TextDecoder('utf-8', { fatal: true }).decode((0,encoding/* decode */.D)(external_node_fs_.readFileSync(file)).clean);
    }
    catch (error) {
        const cause = error instanceof TypeError ? 'it is not UTF-8' : (0,errors/* causeOf */.rl)(error, 'it cannot be read');
        throw new setup_error/* SetupError */.w(`config: ${file} cannot be used: ${cause}`);
    }
    const lines = new dist.LineCounter();
    // Every value is text, as a flag's is, so that `1.10` and `no` stay what they were typed as.
    const document = (0,dist.parseDocument)(text, { schema: 'failsafe', lineCounter: lines, prettyErrors: false });
    // An unquoted `!` reads as a tag, which the parser only warns of, and drops.
    const [fault] = [...document.errors, ...document.warnings];
    if (fault) {
        const hint = /tag/i.test(fault.message) || fault.code === 'BAD_ALIAS'
            ? '; put text that starts with ! or * in quotes'
            : '';
        throw new setup_error/* SetupError */.w(fault.message + hint, { file, line: lines.linePos(fault.pos[0]).line });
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
            throw this.fault('there is no such anchor; put text that starts with * in quotes');
        // A lone `!` is a tag that the parser accepts, and dropping it would turn a check into its opposite.
        if (this.node?.tag)
            throw this.fault('put text that starts with ! in quotes');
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
    fault(message) {
        return new setup_error/* SetupError */.w(this.key ? `${this.key}: ${message}` : message, this.where);
    }
    text() {
        if (this.node !== null && !(0,dist.isScalar)(this.node))
            throw this.fault('want one value, not a list or a map');
        return this.node === null ? '' : String(this.node.value);
    }
    /** A single value is a list of one. */
    items() {
        if ((0,dist.isSeq)(this.node))
            return this.node.items.map((item) => new YamlNode(this.source, item, this.key, this.line));
        if (this.isMap)
            throw this.fault('want a list, not a map');
        return this.text() === '' ? [] : [this];
    }
    /** Each key's node, for complaints about the key, and its value. */
    entries() {
        if (!(0,dist.isMap)(this.node)) {
            if (!(0,dist.isSeq)(this.node) && this.text() === '')
                return [];
            throw this.fault('want a map of names and values');
        }
        return this.node.items.map((pair) => {
            const key = new YamlNode(this.source, pair.key, '', this.line);
            return [key, new YamlNode(this.source, pair.value, key.text(), key.line)];
        });
    }
}

;// CONCATENATED MODULE: ./build/suite/config/read.js
// Reads and checks the configuration file.










/** These add up, so that `-e DEBUG=1` does not cost a suite its own variables. */
const CUMULATIVE = ['env', 'bin', 'programs', 'secrets'];
const NAME = /^[\w.+-]+$/;
function readConfig(file, given) {
    const root = external_node_path_.dirname(external_node_path_.resolve(file));
    const top = keysOf(readYaml(file), [...Object.keys(options/* CONFIG_OPTIONS */.y3), ...Object.keys(project/* EXTRA_KEYS */.e), 'suites']);
    const texts = optionTexts(top, root);
    const base = readSuite(top, root, read_layer(given, texts), texts);
    const suites = (top.get('suites')?.entries() ?? []).map(([key, node]) => {
        const keys = keysOf(node, [...project/* SUITE_OPTIONS */.s, ...Object.keys(project/* EXTRA_KEYS */.e)]);
        const own = optionTexts(keys, root);
        if (!own.get('paths')?.length)
            throw key.fault(`the suite ${key.text()} has no paths`);
        return { ...readSuite(keys, root, read_layer(given, own, texts), own, base), name: nameOf(key, NAME) };
    });
    if (suites.length > 0 && top.has('paths'))
        throw top.get('paths').fault('with suites, each suite has its own');
    return {
        layered: read_layer(given, texts),
        project: { root, base, suites: suites.length > 0 ? suites : [base] },
    };
}
/** `files` are in order of precedence. The file's `paths` belong to its suites, and flags only narrow them. */
function read_layer(given, ...files) {
    return (name) => {
        const layers = [given(name), ...files.map((texts) => (name === 'paths' ? [] : (texts.get(name) ?? [])))];
        if (!CUMULATIVE.includes(name))
            return layers.find((texts) => texts.length > 0) ?? [];
        // The last variable of a name counts, and the first folder on PATH.
        return (name === 'env' ? layers.reverse() : layers).flat();
    };
}
function keysOf(node, known) {
    return new Map(node.entries().map(([key, value]) => {
        const name = key.text();
        if (known.includes(name))
            return [name, value];
        if (Object.hasOwn(options/* CONFIG_OPTIONS */.y3, name))
            throw key.fault(`${name} is the whole run's, and belongs at the top level`);
        throw key.fault([`unknown key ${name}`, ...(0,slips/* suggest */.ZA)(name, known)].join('; '));
    }));
}
function optionTexts(keys, root) {
    const texts = new Map();
    for (const [name, option] of Object.entries(options/* CONFIG_OPTIONS */.y3)) {
        const node = keys.get(name);
        if (node)
            texts.set(name, name === 'env'
                ? variableTexts(node)
                : (option.kind === 'list' ? node.items() : [node]).map((item) => checked(option, item, root)));
    }
    return texts;
}
function checked(option, node, root, text = node.text()) {
    try {
        option.read(node.key, [text]);
    }
    catch (error) {
        throw new setup_error/* SetupError */.w(error.message, node.where);
    }
    if (!['PATH', 'FILE', 'FOLDER'].includes(option.placeholder ?? ''))
        return text;
    // Paths start at the file. They stay relative, because a folder above may have a name that reads as a glob.
    const [, not = '', target = ''] = /^(!?)(.*)$/s.exec(text) ?? [];
    const prefix = (0,repository/* slashed */.df)(external_node_path_.relative(process.cwd(), root));
    return external_node_path_.isAbsolute(target) || prefix === '' ? text : `${not}${prefix}/${target}`;
}
/** A list of `NAME=value` and `NAME`, or a map. */
function variableTexts(node) {
    if (!node.isMap)
        return node.items().map((item) => checked(options/* OPTIONS */.lw.env, item, ''));
    return node
        .entries()
        .map(([key, value]) => checked(options/* OPTIONS */.lw.env, value, '', `${key.text()}=${value.text()}`));
}
/** A suite adds to what the top level has, but its own variants replace those there. */
function readSuite(keys, root, given, own, base) {
    const table = Object.fromEntries(project/* SUITE_OPTIONS */.s.map((name) => [name, options/* OPTIONS */.lw[name]]));
    const files = (key) => (keys.get(key)?.items() ?? []).map((item) => ({
        file: external_node_path_.resolve(root, item.text()),
        where: item.where,
    }));
    const named = (key, form, read) => (keys.get(key)?.entries() ?? []).map(([name, node]) => [nameOf(name, form), read(node)]);
    const variants = named('variants', NAME, (node) => (0,environment/* passedVariables */.a7)({ env: options/* OPTIONS */.lw.env.read('env', variableTexts(node)) }));
    const directory = keys.get('directory');
    return {
        options: { ...(0,option_types/* readOptions */.Tt)(table, given), paths: own.get('paths') ?? [] },
        directory: directory ? readDirectory(directory) : base?.directory,
        setup: [...(base?.setup ?? []), ...files('setup')],
        plugins: [...(base?.plugins ?? []), ...files('plugins')],
        commands: new Map([...(base?.commands ?? []), ...named('commands', NAME, readFragment)]),
        conditions: new Map([
            ...(base?.conditions ?? []),
            ...named('conditions', /^[\w.+-]+(?::[^\s\]]+)?$/, readCondition),
        ]),
        variants: keys.has('variants') || !base ? new Map(variants) : base.variants,
    };
}
function nameOf(key, form) {
    if (!form.test(key.text()))
        throw key.fault(`invalid name "${key.text()}"; want letters, digits and . _ + -`);
    return key.text();
}
function readDirectory(node) {
    const folder = external_node_path_.posix.normalize(node.text().replace(/^\$WORK(?:\/|$)/, ''));
    if (/^(?:\/|\.\.(?:\/|$))|[$\\:]/.test(folder))
        throw node.fault(`invalid value "${node.text()}"; want a folder below $WORK`);
    return folder;
}
function readFragment(node) {
    const file = (0,repository/* slashed */.df)(node.where.file);
    if (node.items().some((item) => item.isFolded))
        throw node.fault('YAML joins these lines into one; write | after the colon');
    const lines = node.items().flatMap((item) => (0,fragment/* fragmentOf */.UB)(file, item.text(), item.textLine).lines);
    if (lines.length === 0)
        throw node.fault('want at least one line of script');
    return { file, lines };
}
function readCondition(node) {
    const fragment = readFragment(node);
    const text = fragment.lines.map(({ source }) => source).join('\n');
    // As commands, the first two would be right by luck and the others not found.
    if (/^(?:yes|no|on|off|0|1)$/i.test(text))
        throw node.fault(`invalid value "${text}"; want true, false or a command`);
    return /^(?:true|false)$/i.test(text) ? text.toLowerCase() === 'true' : fragment;
}


/***/ })

};
