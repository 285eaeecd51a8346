export const id = 4539;
export const ids = [4539];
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

/***/ 4539:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   read: () => (/* binding */ read)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2047);
/* harmony import */ var _vendor_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8891);
/* harmony import */ var _window_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9209);
// Stripe's lists have no totals, so they are paged and counted. The schemas keep nothing personal of an entry.



const API_VERSION = '2026-07-29.dahlia';
const MOST_PAGES = 30;
const EVENTS_KEPT = 30 * _window_js__WEBPACK_IMPORTED_MODULE_1__/* .DAY */ .d_ - 10 * _window_js__WEBPACK_IMPORTED_MODULE_1__/* .MINUTE */ .pY;
/** Payouts, transfers and fees are in the same list, and would cancel the revenue out. */
const SALES = new Set(['charge', 'charge_failure', 'partial_capture_reversal', 'refund', 'refund_failure']);
/** Stripe's own minor units, which differ from ISO 4217 for some currencies. */
const WHOLE = new Set('BIF CLP DJF GNF JPY KMF KRW MGA PYG RWF VND VUV XAF XOF XPF'.split(' '));
const THOUSANDTHS = new Set('BHD JOD KWD OMR TND'.split(' '));
const minorUnits = (currency) => (WHOLE.has(currency) ? 1 : THOUSANDTHS.has(currency) ? 1000 : 100);
const entry = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ id: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP() });
const subscription = entry.extend({ ended_at: zod__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig().nullable() });
const transaction = entry.extend({
    amount: zod__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig(),
    currency: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().length(3).toUpperCase(),
    reporting_category: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
});
const created = ({ from, to }) => ({ 'created[gte]': from / 1000, 'created[lt]': to / 1000 });
function figureOf({ current, before }, total) {
    if (!current.whole)
        return { value: total(current.entries), before: null, partial: true };
    return { value: total(current.entries), before: before.whole ? total(before.entries) : null };
}
async function endedSubscriptions(list, windows) {
    const fromEvents = (window) => list('/v1/events', { type: 'customer.subscription.deleted', ...created(window) }, entry);
    // Further back there are no events, and subscriptions cannot be filtered by when they ended.
    let cancelled;
    return (0,_window_js__WEBPACK_IMPORTED_MODULE_1__/* .forBoth */ .jg)(windows, async (window) => {
        if (Date.now() - window.from < EVENTS_KEPT)
            return fromEvents(window);
        const { entries, whole } = await (cancelled ??= list('/v1/subscriptions', { status: 'canceled' }, subscription));
        return { entries: entries.filter(({ ended_at }) => (0,_window_js__WEBPACK_IMPORTED_MODULE_1__/* .within */ .ux)(window, ended_at && ended_at * 1000)), whole };
    });
}
function revenueOf(listings) {
    const sales = [...listings.current.entries, ...listings.before.entries].filter((t) => SALES.has(t.reporting_category));
    const revenue = new Map();
    for (const currency of new Set(sales.map((sale) => sale.currency))) {
        const total = (entries) => entries
            .filter((t) => t.currency === currency && SALES.has(t.reporting_category))
            .reduce((sum, t) => sum + t.amount, 0) / minorUnits(currency);
        revenue.set(currency, figureOf(listings, total));
    }
    return revenue;
}
const read = async (config, question) => {
    const vendor = {
        url: config.url,
        headers: { authorization: `Bearer ${(0,_vendor_js__WEBPACK_IMPORTED_MODULE_0__/* .credential */ .e)('STRIPE_API_KEY', question)}`, 'stripe-version': API_VERSION },
        remedy: 'STRIPE_API_KEY must be able to read customers, subscriptions, events and the balance',
    };
    // A count that is labelled partial says more than a source that ran out of time.
    const lastStart = Date.now() + 0.75 * question.seconds * 1000;
    const list = async (path, filter, shape) => {
        const answer = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ data: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(shape), has_more: zod__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY() });
        const entries = [];
        for (let page = 0; page < MOST_PAGES && Date.now() < lastStart; page++) {
            const last = entries.at(-1);
            const query = Object.entries({ ...filter, limit: 100, ...(last && { starting_after: last.id }) });
            const { data, has_more } = (await (0,_vendor_js__WEBPACK_IMPORTED_MODULE_0__/* .ask */ .k)(vendor, { path, query, answer }, question)).answer;
            entries.push(...data);
            if (!has_more)
                return { entries, whole: true };
        }
        return { entries, whole: false };
    };
    const { windows } = question;
    const [customers, ended, transactions] = await Promise.all([
        (0,_window_js__WEBPACK_IMPORTED_MODULE_1__/* .forBoth */ .jg)(windows, (window) => list('/v1/customers', created(window), entry)),
        endedSubscriptions(list, windows),
        (0,_window_js__WEBPACK_IMPORTED_MODULE_1__/* .forBoth */ .jg)(windows, (window) => list('/v1/balance_transactions', created(window), transaction)),
    ]);
    const count = (entries) => entries.length;
    return {
        payments: {
            customers: figureOf(customers, count),
            churn: figureOf(ended, count),
            revenue: revenueOf(transactions),
        },
    };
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
