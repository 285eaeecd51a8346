export const id = 7986;
export const ids = [7986];
export const modules = {

/***/ 9304:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ childEnvironment)
/* harmony export */ });
// What a child process may see of our environment.
const WITHHELD = [
    /^(GH|GITHUB)_(ENTERPRISE_)?TOKEN$/,
    // The action's inputs, and the runner's own credentials.
    /^(INPUT|ACTIONS)_/,
    // The files through which a step sets outputs, paths and variables for later steps.
    /^GITHUB_(ENV|PATH|OUTPUT|STATE|STEP_SUMMARY)$/,
    /^GIT_CONFIG_(COUNT|KEY_\d+|VALUE_\d+|PARAMETERS)$/,
];
/** Our environment without the token, under any name, plain or as a basic-auth header. */
function childEnvironment(token, extra = {}) {
    const forms = token ? [token, Buffer.from(`x-access-token:${token}`).toString('base64')] : [];
    const kept = Object.entries(process.env).filter((entry) => {
        const [name, value] = entry;
        return (value !== undefined &&
            !WITHHELD.some((pattern) => pattern.test(name)) &&
            !forms.some((form) => value.includes(form)));
    });
    return { ...Object.fromEntries(kept), ...extra };
}


/***/ }),

/***/ 7986:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   read: () => (/* binding */ read)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2047);
/* harmony import */ var _run_failure_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(71);
/* harmony import */ var _anonymous_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3440);
/* harmony import */ var _figure_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8117);
/* harmony import */ var _vendor_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8891);
/* harmony import */ var _window_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9209);






const MOST_GROUPS = 500;
const numbers = zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({
    type: zod__WEBPACK_IMPORTED_MODULE_3__/* .literal */ .euz('number'),
    values: zod__WEBPACK_IMPORTED_MODULE_3__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_3__/* .number */ .aig().nullable()),
    meta: zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({ unit: zod__WEBPACK_IMPORTED_MODULE_3__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({ scale_factor: zod__WEBPACK_IMPORTED_MODULE_3__/* .number */ .aig() }).nullable()).nullish() }).nullish(),
});
const groups = zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({ type: zod__WEBPACK_IMPORTED_MODULE_3__/* .literal */ .euz('group'), values: zod__WEBPACK_IMPORTED_MODULE_3__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_3__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP())) });
const answer = zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({
    data: zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({ attributes: zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({ columns: zod__WEBPACK_IMPORTED_MODULE_3__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_3__/* .discriminatedUnion */ .gMt('type', [numbers, groups])) }) })
        .nullish(),
    errors: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP().nullish(),
});
function rowsOf({ data, errors }) {
    if (errors || !data)
        throw new _run_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .Failure */ .HR('it refused a query; check span, tags and queries in the config');
    const names = data.attributes.columns.find((column) => column.type === 'group');
    const column = data.attributes.columns.find((column) => column.type === 'number');
    const scale = column?.meta?.unit?.[0]?.scale_factor ?? 1;
    return (column?.values ?? []).flatMap((value, i) => value === null ? [] : [{ group: names?.values[i]?.[0] ?? '', value, scale }]);
}
function figureOf({ current: [now], before: [then] }, valueOf) {
    return now && { value: valueOf(now), before: then ? valueOf(then) : null };
}
async function tracing(scalar, span, scope) {
    const latency = {};
    for (const percentile of _figure_js__WEBPACK_IMPORTED_MODULE_5__/* .PERCENTILES */ .fy) {
        const rows = await scalar(`${percentile}:trace.${span}{${scope}}`, 'percentile');
        const figure = figureOf(rows, (row) => row.value * row.scale * 1000);
        if (figure)
            latency[percentile] = figure;
    }
    // Trace metrics know which endpoint failed, but not with which exception.
    const { current, before } = await scalar(`sum:trace.${span}.errors{${scope}} by {resource_name}.as_count()`, 'sum');
    const errors = current.map(({ group, value }) => {
        const earlier = before.find((row) => row.group === group)?.value ?? (before.length < MOST_GROUPS ? 0 : null);
        return { signature: (0,_anonymous_js__WEBPACK_IMPORTED_MODULE_0__/* .errorPlace */ .eI)(group) ?? 'Error', place: null, url: null, count: { value, before: earlier } };
    });
    return { latency, errors };
}
const read = async (config, question) => {
    const vendor = {
        url: config.url,
        headers: {
            'dd-api-key': (0,_vendor_js__WEBPACK_IMPORTED_MODULE_1__/* .credential */ .e)('DD_API_KEY', question),
            'dd-application-key': (0,_vendor_js__WEBPACK_IMPORTED_MODULE_1__/* .credential */ .e)('DD_APP_KEY', question),
        },
        remedy: 'DD_API_KEY and DD_APP_KEY must be keys of this site, with timeseries_query',
        wait: (headers) => Number(headers.get('x-ratelimit-reset') ?? NaN),
    };
    const scalar = (query, aggregator) => (0,_window_js__WEBPACK_IMPORTED_MODULE_2__/* .forBoth */ .jg)(question.windows, async ({ from, to }) => {
        const queries = [{ data_source: 'metrics', name: 'figure', query, aggregator }];
        const formulas = [{ formula: 'figure', limit: { count: MOST_GROUPS, order: 'desc' } }];
        const body = { data: { type: 'scalar_request', attributes: { from, to, queries, formulas } } };
        return rowsOf((await (0,_vendor_js__WEBPACK_IMPORTED_MODULE_1__/* .ask */ .k)(vendor, { path: '/api/v2/query/scalar', body, answer }, question)).answer);
    });
    const figures = new Map();
    for (const [name, { query, aggregator }] of Object.entries(config.queries)) {
        const figure = figureOf(await scalar(query, aggregator), (row) => row.value);
        if (figure)
            figures.set(name, figure);
    }
    return { figures, ...(question.tracing && (await tracing(scalar, config.span, config.tags.join(',') || '*'))) };
};


/***/ }),

/***/ 8891:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ credential),
/* harmony export */   k: () => (/* binding */ ask)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _process_environment_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9304);
/* harmony import */ var _run_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71);
// How a source gets its credentials and talks to its vendor.



const ATTEMPTS = 3;
function credential(name, { token }) {
    const value = (0,_process_environment_js__WEBPACK_IMPORTED_MODULE_1__/* .childEnvironment */ .Q)(token)[name]?.trim();
    if (value)
        return value;
    throw new _run_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(process.env[name]?.trim()
        ? `${name} holds the GitHub token, which is sent nowhere else; give it the vendor's key`
        : `${name} is not set; pass it in the environment`);
}
function refusal(status, vendor) {
    if (status === 401 || status === 403)
        return new _run_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`access was refused (${status}); ${vendor.remedy}`);
    if (status === 402)
        return new _run_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR('the plan does not include this API (402)');
    if (status === 429)
        return new _run_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR('its rate limit is spent (429); run the pulse less often');
    if (status >= 500)
        return new _run_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`its server failed (${status})`);
    return new _run_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`it answered ${status}; check its url and its other settings in the config`);
}
/** Null when there was no answer. */
async function send(vendor, call, signal) {
    const url = new URL(`${vendor.url.replace(/\/$/, '')}${call.path}`);
    for (const [name, value] of call.query ?? [])
        url.searchParams.append(name, String(value));
    const post = call.body !== undefined;
    return fetch(url, {
        method: post ? 'POST' : 'GET',
        headers: { ...vendor.headers, accept: 'application/json', ...(post && { 'content-type': 'application/json' }) },
        body: post ? JSON.stringify(call.body) : null,
        // A redirect would carry the key to a host that the config does not name.
        redirect: 'manual',
        signal,
    }).catch(() => null);
}
function secondsAsked(headers, vendor) {
    const asked = [Number(headers.get('retry-after') ?? NaN), vendor.wait?.(headers) ?? NaN].find(Number.isFinite);
    return asked === undefined ? null : Math.max(0, asked);
}
async function ask(vendor, call, { signal, seconds }) {
    for (let attempt = 1;; attempt++) {
        const response = await send(vendor, call, signal);
        if (response?.ok) {
            const parsed = call.answer.safeParse(await response.json().catch(() => undefined));
            if (!parsed.success)
                throw new _run_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR('its answer is not in the documented form; check its url in the config');
            return { answer: parsed.data, headers: response.headers };
        }
        await response?.body?.cancel();
        const passing = !response || response.status === 429 || response.status >= 500;
        const wait = (response?.status === 429 ? secondsAsked(response.headers, vendor) : null) ?? 2 ** attempt / 4;
        if (!passing || attempt === ATTEMPTS || wait >= seconds)
            throw response ? refusal(response.status, vendor) : new _run_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR('it cannot be reached; check its url and its key');
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(wait * 1000, undefined, { signal });
    }
}


/***/ })

};
