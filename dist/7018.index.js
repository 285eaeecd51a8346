export const id = 7018;
export const ids = [7018];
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

/***/ 1112:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ eventsAsked)
/* harmony export */ });
/* harmony import */ var _run_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71);
// What a product source is. Each file in sources/ implements it, and is loaded only when the config sets it up.

function eventsAsked({ events }) {
    if (!events.length)
        throw new _run_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR('it has no event to count; name some in pulse.events');
    return events;
}


/***/ }),

/***/ 7018:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   read: () => (/* binding */ read)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2047);
/* harmony import */ var _run_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71);
/* harmony import */ var _source_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1112);
/* harmony import */ var _vendor_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8891);
/* harmony import */ var _window_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9209);
// Mixpanel is asked for whole dates, and answers in buckets on the project's clock. We add up the buckets.





/** How much of `2026-03-01 14:05` names a bucket. */
const WIDTH = { day: 10, hour: 13, minute: 16 };
const bucket = zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().regex(/^\d{4}-\d\d-\d\d(?:[ T]\d\d:\d\d|$)/);
const answer = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ data: zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ values: zod__WEBPACK_IMPORTED_MODULE_2__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_2__/* .record */ .g1P(bucket, zod__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig())) }) });
/** The unit divides the length, so that both windows hold as many buckets. */
function unitFor(length) {
    if (length >= 14 * _window_js__WEBPACK_IMPORTED_MODULE_1__/* .DAY */ .d_ && length % _window_js__WEBPACK_IMPORTED_MODULE_1__/* .DAY */ .d_ === 0)
        return 'day';
    return length >= 6 * _window_js__WEBPACK_IMPORTED_MODULE_1__/* .HOUR */ .dp && length % _window_js__WEBPACK_IMPORTED_MODULE_1__/* .HOUR */ .dp === 0 ? 'hour' : 'minute';
}
const startOf = (clock, unit) => clock.replace('T', ' ').slice(0, WIDTH[unit]) + '0000-00-00 00:00'.slice(WIDTH[unit]);
function clockIn(timezone, time) {
    try {
        return (0,_window_js__WEBPACK_IMPORTED_MODULE_1__/* .wallClock */ .Xb)(time, timezone);
    }
    catch {
        throw new _run_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR('pulse.mixpanel.timezone is not a time zone; use a name such as Europe/Berlin');
    }
}
const read = async (config, question) => {
    const { current, before } = question.windows;
    const login = `${(0,_vendor_js__WEBPACK_IMPORTED_MODULE_0__/* .credential */ .e)('MIXPANEL_USERNAME', question)}:${(0,_vendor_js__WEBPACK_IMPORTED_MODULE_0__/* .credential */ .e)('MIXPANEL_SECRET', question)}`;
    const vendor = {
        url: config.url,
        headers: { authorization: `Basic ${Buffer.from(login).toString('base64')}` },
        remedy: 'MIXPANEL_USERNAME and MIXPANEL_SECRET must be those of a service account in the project',
    };
    const unit = unitFor(current.to - current.from);
    const edge = (time) => startOf(clockIn(config.timezone, time), unit);
    const [start, middle, end] = [edge(before.from), edge(current.from), edge(current.to)];
    const query = Object.entries({
        project_id: config.project,
        ...(config.workspace !== undefined && { workspace_id: config.workspace }),
        from_date: start.slice(0, WIDTH.day),
        to_date: end.slice(0, WIDTH.day),
        unit,
        type: 'general',
    });
    const events = new Map();
    // One at a time: a project allows five queries at once, and its dashboards need some.
    for (const event of (0,_source_js__WEBPACK_IMPORTED_MODULE_4__/* .eventsAsked */ .I)(question)) {
        const path = '/api/query/segmentation';
        const { data } = (await (0,_vendor_js__WEBPACK_IMPORTED_MODULE_0__/* .ask */ .k)(vendor, { path, query: [...query, ['event', event]], answer }, question)).answer;
        const buckets = Object.values(data.values).flatMap((counts) => Object.entries(counts));
        const sum = (from, to) => buckets
            .filter(([clock]) => startOf(clock, unit) >= from && startOf(clock, unit) < to)
            .reduce((total, [, count]) => total + count, 0);
        if (buckets.length)
            events.set(event, { value: sum(middle, end), before: sum(start, middle) });
    }
    return { events, covered: `${middle} to ${end} ${config.timezone}` };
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
