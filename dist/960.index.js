export const id = 960;
export const ids = [960];
export const modules = {

/***/ 960:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   hasFields: () => (/* binding */ hasFields),
/* harmony export */   isSorted: () => (/* binding */ isSorted),
/* harmony export */   parses: () => (/* binding */ parses)
/* harmony export */ });
/* harmony import */ var js_yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3243);
/* harmony import */ var _language_lexicon_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7382);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6828);
/* harmony import */ var _check_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8880);
// Reads a file as JSON, YAML or frontmatter. Loaded on demand.




const MOST_ALIASES = 100;
const UNKNOWN = { holds: null, why: 'is not JSON, YAML or Markdown with frontmatter' };
function syntaxOf(path, { terms }) {
    const said = (0,_language_lexicon_js__WEBPACK_IMPORTED_MODULE_1__/* .textsOf */ .CB)(terms, 'syntax').join(' ');
    if (said.includes('front') || (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isProse */ .y6)(path))
        return 'frontmatter';
    if (said.includes('json') || (!said.includes('ml') && (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .extension */ .ck)(path) === 'json'))
        return 'JSON';
    return /ya?ml/.test(`${said} ${(0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .extension */ .ck)(path)}`) ? 'YAML' : null;
}
function frontmatterOf(text) {
    const lines = text.split(/\r?\n/);
    const end = lines.findIndex((line, i) => i > 0 && line.trimEnd() === '---');
    if (lines[0]?.trimEnd() !== '---' || end < 0)
        throw new SyntaxError('no frontmatter');
    return lines.slice(1, end).join('\n');
}
/** A parser's message quotes the file, which may hold a secret, so it is not passed on. */
function parse(path, content, claim) {
    const [syntax, text] = [syntaxOf(path, claim), content.replace(/^\ufeff/, '')];
    if (!syntax)
        return UNKNOWN;
    try {
        if (syntax === 'JSON')
            return { data: JSON.parse(text), syntax };
        const [data] = (0,js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .loadAll */ .gh)(syntax === 'YAML' ? text : frontmatterOf(text), { maxAliases: MOST_ALIASES });
        if (syntax === 'frontmatter' && !isMapping(data))
            throw new SyntaxError('not a mapping');
        return { data, syntax };
    }
    catch (error) {
        // Tags such as `!Ref` are valid YAML that only their own tools can read.
        const beyondUs = syntax !== 'JSON' && /^unknown .{0,20}tag|maxAliases|maxDepth/.test(String(error.reason));
        if (beyondUs)
            return { holds: null, why: 'has YAML tags, aliases or nesting that could not be followed' };
        return { holds: false, why: syntax === 'frontmatter' ? 'has no valid frontmatter' : `is not valid ${syntax}` };
    }
}
const isMapping = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);
/** `scripts.test` is looked up as one key first, then as a path. */
function valueAt(data, field) {
    const step = (value, key) => isMapping(value) && Object.hasOwn(value, key) ? value[key] : undefined;
    return step(data, field) ?? field.split('.').reduce(step, data);
}
function parses(path, text, claim) {
    if ((0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isProse */ .y6)(path) && !(0,_language_lexicon_js__WEBPACK_IMPORTED_MODULE_1__/* .mentions */ .wy)(claim.terms, 'syntax'))
        return UNKNOWN;
    const parsed = parse(path, text, claim);
    if ('why' in parsed)
        return parsed;
    return { holds: true, why: parsed.syntax === 'frontmatter' ? 'has valid frontmatter' : `is valid ${parsed.syntax}` };
}
function hasFields(path, text, claim) {
    const parsed = parse(path, text, claim);
    if ('why' in parsed)
        return parsed;
    const literals = (0,_language_lexicon_js__WEBPACK_IMPORTED_MODULE_1__/* .textsOf */ .CB)(claim.terms, 'literal');
    const edge = claim.terms.find((term) => (0,_language_lexicon_js__WEBPACK_IMPORTED_MODULE_1__.is)(term, 'prefix', 'suffix'));
    if (edge) {
        const [field = '', part = ''] = literals.length === 1 ? ['name', ...literals] : literals;
        const value = valueAt(parsed.data, field);
        if (typeof value !== 'string' || literals.length > 2)
            return { holds: null, why: `has no text at ${field}` };
        const [holds, side] = (0,_language_lexicon_js__WEBPACK_IMPORTED_MODULE_1__.is)(edge, 'prefix') ? [value.startsWith(part), 'start'] : [value.endsWith(part), 'end'];
        return { holds, why: `has a ${field} that ${holds ? `${side}s` : `does not ${side}`} with ${part}` };
    }
    if (literals.some((field) => !/^[\w@$./-]+$/.test(field)))
        return { holds: null, why: 'is asked for more than a field' };
    const missing = literals.filter((field) => (valueAt(parsed.data, field) ?? '') === '');
    if (missing.length === 0)
        return { holds: true, why: `has ${(0,_check_js__WEBPACK_IMPORTED_MODULE_3__/* .few */ .H$)(literals)}` };
    // The field may be nested somewhere that the item does not spell out.
    return {
        holds: missing.some((field) => text.includes(field)) ? null : false,
        why: `has no ${(0,_check_js__WEBPACK_IMPORTED_MODULE_3__/* .few */ .H$)(missing)} at its top level`,
    };
}
function namesIn(value) {
    if (isMapping(value))
        return Object.keys(value);
    if (!Array.isArray(value))
        return null;
    const names = value.map((entry) => (isMapping(entry) ? (entry.name ?? entry.id) : entry));
    return names.every((name) => typeof name === 'string') ? names : null;
}
/** Projects sort by code point, without case, or as a dictionary does; any one of them counts. */
const ORDERS = [
    (a, b) => a <= b,
    (a, b) => a.toLowerCase() <= b.toLowerCase(),
    (a, b) => a.localeCompare(b, 'en', { numeric: true }) <= 0,
];
function isSorted(path, text, claim) {
    const [field] = (0,_language_lexicon_js__WEBPACK_IMPORTED_MODULE_1__/* .textsOf */ .CB)(claim.terms, 'literal');
    let names;
    if ((0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isProse */ .y6)(path) || !syntaxOf(path, claim)) {
        const lines = text.split('\n').map((line) => line.trim());
        const isFlat = !field && (!(0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isProse */ .y6)(path) || lines.filter((line) => line.startsWith('#')).length <= 1);
        names = isFlat
            ? lines.filter((line) => ((0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isProse */ .y6)(path) ? /^[-*] /.test(line) : line && !line.startsWith('#')))
            : null;
    }
    else {
        const parsed = parse(path, text, claim);
        if ('why' in parsed)
            return parsed;
        const lists = isMapping(parsed.data) ? Object.values(parsed.data).filter(Array.isArray) : [];
        const isOneList = lists.length === 1 && !claim.terms.some((term) => term.text.startsWith('key'));
        names = namesIn(field ? valueAt(parsed.data, field) : isOneList ? lists[0] : parsed.data);
    }
    const list = names;
    if (!list?.length)
        return { holds: null, why: 'has no single list of names' };
    const breaks = ORDERS.map((inOrder) => list.findIndex((name, i) => i > 0 && !inOrder(list[i - 1] ?? '', name)));
    return breaks.includes(-1)
        ? { holds: true, why: 'is sorted' }
        : { holds: false, why: `is out of order at entry ${Math.max(...breaks) + 1}` };
}


/***/ })

};
