export const id = 1132;
export const ids = [1132];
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

/***/ 1132:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   read: () => (/* binding */ read)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2047);
/* harmony import */ var _source_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1112);
/* harmony import */ var _vendor_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8891);
/* harmony import */ var _window_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9209);




// PostHog fills the placeholders itself, so an event's name never becomes part of the query.
const QUERY = `
  SELECT event,
    countIf(timestamp >= toDateTime({middle}, 'UTC')) AS in_window,
    countIf(timestamp < toDateTime({middle}, 'UTC')) AS in_window_before
  FROM events
  WHERE event IN {events} AND timestamp >= toDateTime({start}, 'UTC') AND timestamp < toDateTime({end}, 'UTC')
  GROUP BY event
  LIMIT 1000`;
const answer = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ results: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .tuple */ .PVZ([zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig(), zod__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig()])) });
const stamp = (time) => `${(0,_window_js__WEBPACK_IMPORTED_MODULE_1__/* .wallClock */ .Xb)(time, 'UTC')}:00`;
const read = async (config, question) => {
    const { windows } = question;
    const vendor = {
        url: config.url,
        headers: { authorization: `Bearer ${(0,_vendor_js__WEBPACK_IMPORTED_MODULE_0__/* .credential */ .e)('POSTHOG_API_KEY', question)}` },
        remedy: 'POSTHOG_API_KEY must be a personal API key with query:read',
    };
    const values = {
        events: (0,_source_js__WEBPACK_IMPORTED_MODULE_3__/* .eventsAsked */ .I)(question),
        start: stamp(windows.before.from),
        middle: stamp(windows.current.from),
        end: stamp(windows.current.to),
    };
    const body = { name: 'pr-triage pulse', refresh: 'blocking', query: { kind: 'HogQLQuery', query: QUERY, values } };
    const path = `/api/projects/${encodeURIComponent(config.project)}/query/`;
    const { results } = (await (0,_vendor_js__WEBPACK_IMPORTED_MODULE_0__/* .ask */ .k)(vendor, { path, body, answer }, question)).answer;
    return { events: new Map(results.map(([event, value, before]) => [event, { value, before }])) };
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
