export const id = 7360;
export const ids = [7360];
export const modules = {

/***/ 7360:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   parseStrategy: () => (/* binding */ parseStrategy)
/* harmony export */ });
/* harmony import */ var markdown_it__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5251);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2047);
/* harmony import */ var _settings_yaml_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6990);
// Reads the product's name and key metrics from STRATEGY.md.



const markdown = new markdown_it__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A({ html: true });
markdown.core.ruler.enableOnly(['normalize', 'block']);
function splitFrontMatter(text) {
    const lines = text.replace(/^\uFEFF/, '').split(/\r?\n/);
    const end = lines[0]?.trim() === '---' ? lines.findIndex((line, i) => i > 0 && line.trim() === '---') : -1;
    const body = lines.slice(end + 1).join('\n');
    if (end < 0)
        return { name: null, body };
    try {
        const fields = (0,_settings_yaml_js__WEBPACK_IMPORTED_MODULE_1__/* .parseYaml */ .h)(lines.slice(1, end).join('\n'), 'STRATEGY.md');
        return { name: zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ name: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().min(1) }).parse(fields).name, body };
    }
    catch {
        // The title names the product too.
        return { name: null, body };
    }
}
/** An item's bold opening, or else what comes before its dash or colon. */
function metricName(item) {
    const line = item.slice(0, 300).split('\n', 1)[0] ?? '';
    const name = /^(\*\*|__)(.+?)\1/.exec(line)?.[2] ?? line.split(/ [-–—] |—|: /, 1)[0] ?? '';
    return name.replace(/[`*]|:$/g, '').trim();
}
function parseStrategy(text) {
    const { name, body } = splitFrontMatter(text);
    const tokens = markdown.parse(body, {});
    const metrics = [];
    let title = null;
    /** The tag of the `Key metrics` heading while we are under it. Tags sort as their levels do. */
    let section = null;
    for (const [i, token] of tokens.entries()) {
        const content = tokens[i + 1]?.content ?? '';
        if (token.type === 'heading_open') {
            if (token.tag === 'h1')
                title ??= content.slice(0, 200).replace(/[ :–—-]{0,3}\bStrategy$/i, '');
            if (section && token.tag <= section)
                section = null;
            if (/^key metrics\b/i.test(content))
                section = token.tag;
        }
        const opensItem = token.type === 'paragraph_open' && tokens[i - 1]?.type === 'list_item_open' && token.level === 2;
        if (section && opensItem)
            metrics.push(metricName(content));
    }
    return { product: name ?? (title || null), metrics: metrics.filter(Boolean) };
}


/***/ })

};
