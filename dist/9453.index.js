export const id = 9453;
export const ids = [9453];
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

/***/ 9453:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   read: () => (/* binding */ read)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2047);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9567);
/* harmony import */ var _run_failure_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(71);
/* harmony import */ var _anonymous_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3440);
/* harmony import */ var _figure_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8117);
/* harmony import */ var _vendor_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8891);
/* harmony import */ var _window_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9209);






/** How far down the list of the window before we look for today's top five. */
const EARLIER_PAGES = 5;
const issues = zod__WEBPACK_IMPORTED_MODULE_3__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({
    id: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(),
    title: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(),
    culprit: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP().nullish(),
    permalink: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP().nullish(),
    count: zod__WEBPACK_IMPORTED_MODULE_4__/* .number */ .ai(),
    metadata: zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({ type: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP().nullish() }).nullish(),
}));
const spans = zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({ data: zod__WEBPACK_IMPORTED_MODULE_3__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_3__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_3__/* .unknown */ .L5J())) });
/** The last page has a `next` link too, which says that it has no results. */
function nextCursor(headers) {
    const links = (headers.get('link') ?? '').split(/,\s*(?=<)/);
    const next = links.find((link) => link.includes('rel="next"') && link.includes('results="true"'));
    return next && /cursor="([^"]+)"/.exec(next)?.[1];
}
const byFrequency = (limit, cursor) => ({
    path: '/issues/',
    query: Object.entries({ sort: 'freq', query: 'issue.category:error', limit, ...(cursor && { cursor }) }),
    answer: issues,
});
async function topErrors(get, current, before) {
    const top = (await get(current, byFrequency(5))).answer;
    const earlier = new Map();
    let cursor;
    for (let page = 0; page < EARLIER_PAGES && top.some(({ id }) => !earlier.has(id)); page++) {
        const { answer, headers } = await get(before, byFrequency(100, cursor));
        for (const { id, count } of answer)
            earlier.set(id, count);
        cursor = nextCursor(headers);
        if (!cursor)
            break;
    }
    return top.map((issue) => ({
        signature: (0,_anonymous_js__WEBPACK_IMPORTED_MODULE_0__/* .errorClass */ .PC)(issue.title, issue.metadata?.type),
        place: (0,_anonymous_js__WEBPACK_IMPORTED_MODULE_0__/* .errorPlace */ .eI)(issue.culprit ?? ''),
        url: issue.permalink ?? null,
        count: { value: issue.count, before: earlier.get(issue.id) ?? (cursor ? null : 0) },
    }));
}
async function latencyOf(get, current, before) {
    const field = (percentile) => `${percentile}(span.duration)`;
    const fields = _figure_js__WEBPACK_IMPORTED_MODULE_5__/* .PERCENTILES */ .fy.map((percentile) => ['field', field(percentile)]);
    const query = [...Object.entries({ dataset: 'spans', query: 'is_transaction:true' }), ...fields];
    const rows = await (0,_window_js__WEBPACK_IMPORTED_MODULE_2__/* .forBoth */ .jg)({ current, before }, async (window) => {
        return (await get(window, { path: '/events/', query, answer: spans })).answer.data[0];
    });
    // Without any span, a percentile comes as null or as 0.
    const measured = (value) => (typeof value === 'number' && value > 0 ? value : null);
    const latency = {};
    for (const percentile of _figure_js__WEBPACK_IMPORTED_MODULE_5__/* .PERCENTILES */ .fy) {
        const value = measured(rows.current?.[field(percentile)]);
        if (value !== null)
            latency[percentile] = { value, before: measured(rows.before?.[field(percentile)]) };
    }
    return latency;
}
const read = async (config, question) => {
    if (!question.tracing)
        throw new _run_failure_js__WEBPACK_IMPORTED_MODULE_6__/* .Failure */ .HR('latency and errors come from another source; see pulse.tracing');
    const vendor = {
        url: `${config.url.replace(/\/$/, '')}/api/0/organizations/${encodeURIComponent(config.organization)}`,
        headers: { authorization: `Bearer ${(0,_vendor_js__WEBPACK_IMPORTED_MODULE_1__/* .credential */ .e)('SENTRY_AUTH_TOKEN', question)}` },
        remedy: 'SENTRY_AUTH_TOKEN needs event:read and org:read',
        wait: (headers) => Number(headers.get('x-sentry-rate-limit-reset') ?? NaN) - Date.now() / 1000,
    };
    const scope = [
        ...(config.projects.length ? config.projects : [-1]).map((id) => ['project', id]),
        ...Object.entries(config.environment ? { environment: config.environment } : {}),
    ];
    const get = (window, call) => {
        const dates = Object.entries({ start: (0,_window_js__WEBPACK_IMPORTED_MODULE_2__/* .iso */ .KH)(window.from), end: (0,_window_js__WEBPACK_IMPORTED_MODULE_2__/* .iso */ .KH)(window.to) });
        return (0,_vendor_js__WEBPACK_IMPORTED_MODULE_1__/* .ask */ .k)(vendor, { ...call, query: [...dates, ...scope, ...(call.query ?? [])] }, question);
    };
    const { current, before } = question.windows;
    const [errors, latency] = await Promise.all([topErrors(get, current, before), latencyOf(get, current, before)]);
    return { errors, latency };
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
