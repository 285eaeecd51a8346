export const id = 7430;
export const ids = [7430];
export const modules = {

/***/ 3440:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $L: () => (/* binding */ withoutIdentities),
/* harmony export */   PC: () => (/* binding */ errorClass),
/* harmony export */   eI: () => (/* binding */ errorPlace)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _report_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5655);
// No pattern can find every name in free text. So of an error we keep only what has the form of code, and drop the rest.


const IDENTIFIER = /^[A-Za-z_$<][\w$<>.:#\\/-]*$/;
const ERROR_CLASS = /(?:Error|Exception|Fault|Timeout|Rejection|Warning|Violation|DoesNotExist|NotFound)$/;
const ROUTE = /^(?:(get|post|put|patch|delete|head|options)[ _])?(\/[^\s?#]*)/i;
const PLACEHOLDER = /^(?::\w+|\{[\w:]+\}|<[\w:]+>|\[[\w.]+\]|_[a-z_]+_|\*)$/i;
/** What a tracer puts in place of a number in a raw path, whose other values it leaves. */
const GUESSED = /^[{_]?(?:\*|num|guid|param:\w+)[}_]?$/i;
const ROUTE_PREFIX = /^(?:api|v\d{1,2})?$/i;
const WORDS = /^[a-z][a-z_-]{0,30}$/i;
/** Four digits or more in one word make an id: a number, a UUID, a hash or a vendor's `cus_…`. */
const looksLikeId = (word) => word.replace(/\D/g, '').length >= 4 || /\b(?:cus|acct|usr|user|org|sub)_(?=[a-z]{0,30}[A-Z\d])\w{6}/.test(word);
const isCode = (text) => text.length <= 80 && IDENTIFIER.test(text) && !looksLikeId(text);
/** The class of an error, without its message. `declared` is the class where the source names it apart. */
function errorClass(title, declared) {
    if (declared && isCode(declared))
        return declared;
    const [first = ''] = title.trim().split(/:\s|\s|:$/, 1);
    if (Object.hasOwn(node_os__WEBPACK_IMPORTED_MODULE_0__.constants.errno, first))
        return first;
    return isCode(first) && ERROR_CLASS.test(first) ? first : 'Error';
}
/** A path with a placeholder is a template that a programmer wrote. In any other, values can follow the first name. */
function routeOf(method, path) {
    const segments = path.split('/').slice(0, 8);
    const template = segments.some((segment) => PLACEHOLDER.test(segment) && !GUESSED.test(segment));
    const first = segments.findIndex((segment) => !ROUTE_PREFIX.test(segment));
    const shown = segments.map((segment, i) => {
        if (PLACEHOLDER.test(segment) || ROUTE_PREFIX.test(segment))
            return segment;
        return WORDS.test(segment) && !looksLikeId(segment) && (template || i === first) ? segment : '*';
    });
    return `${method ? `${method.toUpperCase()} ` : ''}${shown.join('/')}`;
}
/** Where an error happened, as a route or a function; null if the text is neither. */
function errorPlace(text) {
    const line = text.slice(0, 300).trim();
    const [, method, path] = ROUTE.exec(line) ?? [];
    if (path)
        return routeOf(method, path);
    // Tracers write `module in function` or `function(file)`. A file's path may pass through someone's home folder.
    const inModule = /^\S*[./]\S* in (\S+)$/.exec(line)?.[1];
    const name = inModule ?? /^([^\s(]+) ?\(\S*\)$/.exec(line)?.[1] ?? line;
    return isCode(name) && !/[\\/]/.test(name) ? name : null;
}
/** A name that a programmer chose, such as a job's. It stays, apart from addresses, mentions and long ids. */
function withoutIdentities(name) {
    const word = (text) => {
        if (/(?:^|[("'])@\w[\w-]*(?![\w/-])|@[\w-]+\.[a-z]/i.test(text))
            return '[name]';
        return /\d{6}|[\da-f]{8}-[\da-f]{4}-/i.test(text) ? '[id]' : text;
    };
    return (0,_report_text_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)((0,_report_text_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(name, 300).replace(/\S+/g, word), 60);
}


/***/ }),

/***/ 7083:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ pulse),
/* harmony export */   t: () => (/* binding */ SOURCE_NAMES)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2047);
/* harmony import */ var _settings_fields_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(764);
// The `pulse` section of the config. Every run with a config loads this file, so it imports nothing but the schema's parts.


const SOURCE_NAMES = ['posthog', 'mixpanel', 'sentry', 'datadog', 'stripe', 'command', 'postgres'];
const name = zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().min(1).max(200);
const id = zod__WEBPACK_IMPORTED_MODULE_1__/* .union */ .KCZ([name, zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig()], 'expected a name or a number');
/** A credential travels to this address, so it is encrypted unless it stays on the machine. */
const ADDRESS = /^(?:https:\/\/[\w.-]+|http:\/\/(?:localhost|127\.0\.0\.1))(?::\d+)?(?:\/[\w./-]*)?$/;
const url = (fallback) => zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()
    .regex(ADDRESS, `expected an https address with no login or query, such as ${fallback}`)
    .default(fallback)
    .describe("The API's address, for another region or your own server.");
const posthog = zod__WEBPACK_IMPORTED_MODULE_1__/* .strictObject */ .rej({
    project: id.describe("The project's id."),
    url: url('https://us.posthog.com'),
});
const mixpanel = zod__WEBPACK_IMPORTED_MODULE_1__/* .strictObject */ .rej({
    project: id.describe("The project's id."),
    workspace: id.optional().describe("The workspace's id, for a project with Data Views."),
    timezone: name.default('UTC').describe("The project's time zone, such as Europe/Berlin."),
    url: url('https://mixpanel.com'),
});
const sentry = zod__WEBPACK_IMPORTED_MODULE_1__/* .strictObject */ .rej({
    organization: name.describe("The organization's slug."),
    projects: (0,_settings_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(id).describe('Ids or slugs. Without it: all projects.'),
    environment: name.optional().describe('Without it: all environments.'),
    url: url('https://sentry.io'),
});
const datadog = zod__WEBPACK_IMPORTED_MODULE_1__/* .strictObject */ .rej({
    span: name.describe("The name of the service's entry span, such as http.request."),
    tags: (0,_settings_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(name).describe('Tags to filter by, such as service:web.'),
    queries: zod__WEBPACK_IMPORTED_MODULE_1__/* .record */ .g1P(name, zod__WEBPACK_IMPORTED_MODULE_1__/* .strictObject */ .rej({
        query: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().min(1).describe('A metrics query without `by`.'),
        aggregator: zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(['sum', 'avg', 'min', 'max', 'last', 'percentile'])
            .default('sum')
            .describe('How its points become one number.'),
    }))
        .default({})
        .describe('Further figures, by name.'),
    url: url('https://api.datadoghq.com'),
});
const stripe = zod__WEBPACK_IMPORTED_MODULE_1__/* .strictObject */ .rej({ url: url('https://api.stripe.com') }, 'expected a mapping; write `stripe: {}`');
const postgres = zod__WEBPACK_IMPORTED_MODULE_1__/* .strictObject */ .rej({
    queries: zod__WEBPACK_IMPORTED_MODULE_1__/* .record */ .g1P(name, zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().min(1))
        .describe("Figures by name: one SELECT that gives one number. $1 and $2 are the window's start and end."),
    'max-cost': zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig().positive().default(100_000).describe('A query with a higher estimated cost is skipped.'),
    'max-scan-rows': zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig()
        .positive()
        .default(100_000)
        .describe('A query that would scan all of a table with more rows is skipped.'),
    'statement-timeout': (0,_settings_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .seconds */ .YA)(5).describe('Seconds that one query may take.'),
});
const metric = zod__WEBPACK_IMPORTED_MODULE_1__/* .strictObject */ .rej({
    source: zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(SOURCE_NAMES).optional().describe('Without it: the analytics source.'),
    name: name.optional().describe('The event, query or figure at that source, where its name differs.'),
});
const pulse = (0,_settings_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .section */ .uW)({
    product: name.optional().describe("The name in the page's title. Without it: from STRATEGY.md, or the repository's."),
    events: (0,_settings_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .section */ .uW)({
        primary: name.optional().describe('The event that shows that someone uses the product.'),
        value: name.optional().describe('The event that shows that they got what they came for.'),
        completions: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(name).max(3).default([]).describe('Up to three events that end a flow.'),
    }).describe('Events to count at the analytics source.'),
    metrics: zod__WEBPACK_IMPORTED_MODULE_1__/* .record */ .g1P(name, metric).default({}).describe('Where each key metric comes from, by its name.'),
    pending: (0,_settings_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(name).describe('Key metrics that are not measured yet.'),
    excluded: (0,_settings_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(name).describe('Key metrics to leave off the page.'),
    analytics: zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(['posthog', 'mixpanel', 'command'])
        .optional()
        .describe('Which source counts events, where several are set up.'),
    tracing: zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(['sentry', 'datadog', 'command'])
        .optional()
        .describe('Which source gives latency and errors, where several are set up.'),
    posthog: posthog.optional().describe('Events from PostHog. Needs POSTHOG_API_KEY.'),
    mixpanel: mixpanel.optional().describe('Events from Mixpanel. Needs MIXPANEL_USERNAME and MIXPANEL_SECRET.'),
    sentry: sentry.optional().describe('Latency and errors from Sentry. Needs SENTRY_AUTH_TOKEN.'),
    datadog: datadog.optional().describe('Latency and errors from Datadog. Needs DD_API_KEY and DD_APP_KEY.'),
    stripe: stripe.optional().describe('New customers, churn and revenue from Stripe. Needs STRIPE_API_KEY.'),
    postgres: postgres.optional().describe('Figures from PostgreSQL. Needs PULSE_DATABASE_URL, a read-only login.'),
    command: _settings_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .command */ .G5.optional().describe('A command that prints figures as JSON. It runs once for each window.'),
    quality: zod__WEBPACK_IMPORTED_MODULE_1__/* .strictObject */ .rej({
        samples: _settings_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .command */ .G5.describe('A command that prints a JSON list of samples.'),
        dimension: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().min(1).optional().describe('What to score, and what 1 and 5 mean.'),
        timeout: (0,_settings_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .seconds */ .YA)(300).describe('Seconds that the agent may take.'),
    })
        .optional()
        .describe('Has the agent score up to ten samples from 1 to 5.'),
    timeout: (0,_settings_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .seconds */ .YA)(60).describe('Seconds that one source may take.'),
});


/***/ }),

/***/ 8117:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N4: () => (/* binding */ tally),
/* harmony export */   TN: () => (/* binding */ keyOf),
/* harmony export */   fy: () => (/* binding */ PERCENTILES),
/* harmony export */   jg: () => (/* binding */ spreadOf),
/* harmony export */   pq: () => (/* binding */ countOf)
/* harmony export */ });
const PERCENTILES = ['p50', 'p95', 'p99'];
/** By nearest rank, so each percentile is a value that occurred. */
function spreadOf(values) {
    const sorted = values.toSorted((a, b) => a - b);
    const rank = (percent) => sorted[Math.ceil((percent * sorted.length) / 100) - 1] ?? null;
    return { count: sorted.length, p50: rank(50), p95: rank(95), p99: rank(99) };
}
/** How often each name occurs, most often first. */
function tally(names) {
    const counts = new Map();
    for (const name of names)
        counts.set(name, (counts.get(name) ?? 0) + 1);
    return [...counts]
        .map(([name, count]) => ({ name, count }))
        .sort((a, b) => b.count - a.count || a.name.localeCompare(b.name));
}
const countOf = (counts, name) => counts.find((entry) => entry.name === name)?.count ?? 0;
/** `Weekly orders` and `weekly_orders` name the same figure. */
const keyOf = (name) => name.toLowerCase().replace(/[^\p{L}\p{N}%]+/gu, '');


/***/ }),

/***/ 7430:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runPulse: () => (/* binding */ runPulse)
});

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(1455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/run/failure.ts
var failure = __webpack_require__(71);
// EXTERNAL MODULE: ./src/pulse/anonymous.ts
var anonymous = __webpack_require__(3440);
// EXTERNAL MODULE: ./src/pulse/figure.ts
var figure = __webpack_require__(8117);
;// CONCATENATED MODULE: ./src/pulse/ci.ts


const TOP_JOBS = 5;
/** Runs on comments, labels and schedules are not what a change waits for, and do not test the commit that they name. */
const testsChange = (run) => ['push', 'pull_request', 'merge_group'].includes(run.event);
const failed = ({ conclusion }) => conclusion === 'failure' || conclusion === 'timed_out';
const passed = ({ conclusion }) => conclusion === 'success';
/** Runs with the same key did the same work on the same commit. */
const workOf = (run) => (testsChange(run) ? `${run.workflow} ${run.event} ${run.sha}` : String(run.id));
const ciSeconds = (runs) => (0,figure/* spreadOf */.jg)(runs
    .filter((run) => testsChange(run) && (passed(run) || failed(run)))
    .map((run) => Math.max(0, Math.round((run.endedAt - run.startedAt) / 1000))));
/** Jobs cost a request for each run, so only those are read that can hold a failure, or the pass that followed one. */
function runsToOpen(runs) {
    const suspect = runs.filter((run) => failed(run) || run.attempts > 1);
    const firstFailure = new Map();
    for (const run of suspect)
        firstFailure.set(workOf(run), Math.min(run.createdAt, firstFailure.get(workOf(run)) ?? Infinity));
    const later = runs.filter((run) => passed(run) && run.createdAt > (firstFailure.get(workOf(run)) ?? Infinity));
    return [...new Set([...suspect, ...later])];
}
function counted(jobs) {
    const named = jobs.map((job) => ({ ...job, name: (0,anonymous/* withoutIdentities */.$L)(job.name) })).sort((a, b) => b.endedAt - a.endedAt);
    return (0,figure/* tally */.N4)(named.map((job) => job.name)).map((entry) => ({
        ...entry,
        url: named.find((job) => job.name === entry.name)?.url ?? null,
    }));
}
function jobFigures(jobsOf) {
    const attempts = new Map();
    for (const [run, jobs] of jobsOf)
        for (const job of jobs) {
            const key = `${workOf(run)} ${job.name}`;
            attempts.set(key, [...(attempts.get(key) ?? []), job]);
        }
    const recovered = [...attempts.values()].flatMap((jobs) => jobs.find((job) => failed(job) && jobs.some((next) => passed(next) && next.endedAt > job.endedAt)) ?? []);
    return { failures: counted([...attempts.values()].flat().filter(failed)), failedThenPassed: counted(recovered) };
}

// EXTERNAL MODULE: ./src/pulse/window.ts
var pulse_window = __webpack_require__(9209);
;// CONCATENATED MODULE: ./src/pulse/json.ts
// The `pulse` of the JSON report. docs/pulse.md describes it.


function windowJson(figures, which, window) {
    const [pulls, jobs] = [figures.pulls?.[which], figures.jobs?.[which]];
    const counts = (list) => list?.slice(0, TOP_JOBS).map(({ name, count }) => ({ name, count })) ?? null;
    return {
        window: { from: (0,pulse_window/* iso */.KH)(window.from), to: (0,pulse_window/* iso */.KH)(window.to) },
        ...(pulls ?? { opened: null, merged: null, firstReviewSeconds: null, mergeSeconds: null }),
        threads: figures.threads?.[which] ?? null,
        ciSeconds: figures.ciSeconds?.[which] ?? null,
        failures: counts(jobs?.failures),
        failedThenPassed: counts(jobs?.failedThenPassed),
    };
}
function jsonOf({ name, windows, repository, product, quality, problems }) {
    const partial = [
        repository.pulls?.partial && ['opened', 'merged', 'firstReviewSeconds', 'mergeSeconds'],
        repository.threads?.partial && ['threads'],
        repository.ciSeconds?.partial && ['ciSeconds'],
        repository.jobs?.partial && ['failures', 'failedThenPassed'],
        repository.openPartial && ['waiting', 'critical'],
    ];
    const { payments } = product;
    return {
        ...windowJson(repository, 'current', windows.current),
        before: windowJson(repository, 'before', windows.before),
        waiting: repository.waiting,
        critical: repository.critical,
        partial: partial.flatMap((fields) => fields || []),
        product: {
            name,
            ...product,
            payments: payments && { ...payments, revenue: Object.fromEntries(payments.revenue) },
            quality,
        },
        problems: [...problems.usage, ...problems.performance],
    };
}

// EXTERNAL MODULE: ./src/report/text.ts
var report_text = __webpack_require__(5655);
// EXTERNAL MODULE: ./src/feedback/rank.ts
var rank = __webpack_require__(9957);
// EXTERNAL MODULE: ./src/feedback/replies.ts
var replies = __webpack_require__(7375);
// EXTERNAL MODULE: ./src/feedback/theme.ts
var theme = __webpack_require__(7962);
// EXTERNAL MODULE: ./src/report/markers.ts
var markers = __webpack_require__(605);
;// CONCATENATED MODULE: ./src/pulse/threads.ts






const FATES = ['fixed', 'answered', 'declined', 'deferred', 'resolved', 'open'];
/** Stands for every reviewer who is not a bot, so that nobody is named. */
const PEOPLE = 'people';
const FATE_OF = {
    confirmed: 'fixed',
    acknowledged: 'fixed',
    answered: 'answered',
    declined: 'declined',
    deferred: 'deferred',
};
function fateOf(thread, pullAuthor) {
    const state = (0,replies/* stateFromReplies */.Qm)(thread, pullAuthor);
    const said = state && FATE_OF[state];
    if (said)
        return said;
    const last = thread.comments.at(-1);
    if (thread.complete && last?.ours && (0,markers/* hasMarker */.xY)(last.body, 'fixed'))
        return 'fixed';
    if (thread.complete && last?.ours && (0,markers/* hasMarker */.xY)(last.body, 'deferred'))
        return 'deferred';
    return thread.resolved ? 'resolved' : 'open';
}
/** Leaves out the threads that raise nothing: praise, and an author's notes on their own pull request. */
function feedbackOn(pull, threads, wanted) {
    return threads.flatMap((thread) => {
        const first = (0,replies/* raisedIn */.qh)(thread, pull.author);
        if (!first || !wanted(first.author))
            return [];
        const { author } = first;
        const { text, severity } = (0,rank.rankText)(first.body, author);
        return {
            pull: pull.number,
            url: first.url,
            at: Date.parse(first.createdAt),
            reviewer: author.bot ? author.login.replace(/\[bot\]$/, '') : PEOPLE,
            fate: fateOf(thread, pull.author),
            theme: (0,theme/* themeOf */.j)(text),
            severity,
            pullOpen: pull.open,
        };
    });
}
function threadFigures(all, window) {
    const raised = all.filter(({ at }) => (0,pulse_window/* within */.ux)(window, at));
    const reviewers = (0,figure/* tally */.N4)(raised.map((thread) => thread.reviewer)).map(({ name, count }) => {
        const fates = FATES.map((fate) => [fate, raised.filter((t) => t.reviewer === name && t.fate === fate).length]);
        return { name, count, ...Object.fromEntries(fates) };
    });
    const themes = (0,figure/* tally */.N4)(raised.map((thread) => thread.theme))
        .filter(({ name }) => name !== 'other')
        .map((theme) => ({
        ...theme,
        pulls: new Set(raised.filter((t) => t.theme === theme.name).map((t) => t.pull)).size,
    }));
    return {
        count: raised.length,
        reviewers: reviewers.sort((a, b) => Number(b.name === PEOPLE) - Number(a.name === PEOPLE)),
        themes,
    };
}
/** The critical findings on open pull requests that nobody has settled, oldest first. */
function openCritical(all, now) {
    return all
        .filter(({ pullOpen, fate, severity }) => pullOpen && fate === 'open' && severity === 'critical')
        .sort((a, b) => a.at - b.at)
        .map(({ pull, url, theme, at }) => ({ number: pull, url, theme, seconds: Math.round((now - at) / 1000) }));
}

;// CONCATENATED MODULE: ./src/pulse/page/charts.ts
// Mermaid charts for the job summary. The saved page has none, so that it stays one screen of text.




/** Mermaid has no dependable escapes, so a label keeps only what cannot end it. */
const label = (text) => `"${text
    .replace(/[^\p{L}\p{N} ().,:/+-]/gu, ' ')
    .trim()
    .slice(0, 30) || '-'}"`;
function plot(title, labels, series) {
    // Equal labels would share one bar.
    const distinct = labels.map((text, i) => label(labels.findIndex((other) => label(other) === label(text)) < i ? `${i + 1}. ${text}` : text));
    return [
        'xychart-beta',
        `  title "${title}"`,
        `  x-axis [${distinct.join(', ')}]`,
        `  y-axis 0 --> ${Math.max(1, ...Object.values(series).flat())}`,
        ...Object.entries(series).map(([kind, values]) => `  ${kind} [${values.join(', ')}]`),
    ];
}
const titled = (title, partial) => `${title}${partial ? ' (partial)' : ''}`;
function chartsOf({ repository: { pulls, slices, threads, jobs }, windows: { current } }) {
    const charts = [];
    if (pulls && pulls.current.opened + pulls.current.merged > 0) {
        const width = (current.to - current.from) / slices.length;
        const [start, end] = width >= pulse_window/* DAY */.d_ ? [5, 10] : width * slices.length > pulse_window/* DAY */.d_ ? [5, 16] : [11, 16];
        charts.push(plot(titled('Pull requests opened (bars) and merged (line)', pulls.partial), slices.map((slice) => (0,pulse_window/* wallClock */.Xb)(slice.from).slice(start, end)), { bar: slices.map((slice) => slice.opened), line: slices.map((slice) => slice.merged) }));
    }
    if (threads?.current.count) {
        const total = (fate) => threads.current.reviewers.reduce((sum, reviewer) => sum + reviewer[fate], 0);
        charts.push([
            'pie showData',
            `  title ${titled('What became of review threads', threads.partial)}`,
            ...FATES.filter(total).map((fate) => `  "${fate === 'resolved' ? 'otherwise resolved' : fate}" : ${total(fate)}`),
        ]);
    }
    if (jobs?.current.failures.length) {
        const top = jobs.current.failures.slice(0, TOP_JOBS);
        charts.push(plot(titled('Job failures', jobs.partial), top.map((job) => job.name), { bar: top.map((job) => job.count) }));
    }
    return charts.map((lines) => `${(0,report_text/* fenced */.OF)(lines.join('\n'), 'mermaid')}\n`);
}

;// CONCATENATED MODULE: ./src/pulse/page/entry.ts

/** A line without data is left out. */
const entry = (label, text) => (text ? [{ label, text }] : []);
const listed = (label, items) => (items.length ? [{ label, items }] : []);
const problemEntry = ({ source, reason }) => ({ label: source, text: (0,report_text/* inline */.mG)(reason, 300) });
function linesOf({ label, text, items = [], numbered }, folded) {
    const head = `- **${label}:**${text ? ` ${text}` : ''}`;
    if (folded && items.length)
        return [`${head}${text ? ' ·' : ''} ${items.join(' · ')}`];
    return [head, ...items.map((item, i) => `  ${numbered ? `${i + 1}.` : '-'} ${item}`)];
}

;// CONCATENATED MODULE: ./src/pulse/page/numbers.ts
// How numbers read on the page.

const amount = (value) => value.toLocaleString('en-US', Math.abs(value) < 1 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 2 });
const milliseconds = (value) => `${amount(value < 10 ? value : Math.round(value))} ms`;
const money = (currency) => (value) => `${value.toLocaleString('en-US', { minimumFractionDigits: Number.isInteger(value) ? 0 : 2 })} ${currency}`;
const numbers_counted = (count, noun) => `${amount(count)} ${noun}${count === 1 ? '' : 's'}`;
/** In its two largest units: `3h 20m`. */
const duration = (seconds) => {
    const parts = [
        [Math.floor(seconds / 86_400), 'd'],
        [Math.floor(seconds / 3600) % 24, 'h'],
        [Math.floor(seconds / 60) % 60, 'm'],
        [Math.floor(seconds) % 60, 's'],
    ];
    const first = parts.findIndex(([count]) => count > 0);
    if (first < 0)
        return '0s';
    return parts
        .slice(first, first + 2)
        .flatMap(([count, unit]) => (count ? `${count}${unit}` : []))
        .join(' ');
};
/** ` (+12%)`, ` (partial)`, or nothing. */
function change({ value, before, partial }) {
    if (partial)
        return ' (partial)';
    if (before === null)
        return '';
    if (value === before)
        return ' (no change)';
    // A percentage of nothing, or of a loss, means nothing.
    if (before <= 0)
        return ` (was ${amount(before)})`;
    const percent = ((value - before) / before) * 100;
    const size = Math.abs(percent) < 1 ? Number(Math.abs(percent).toPrecision(1)) : Math.round(Math.abs(percent));
    return ` (${percent > 0 ? '+' : '-'}${amount(size)}%)`;
}
const shown = (figure, unit = amount) => `${unit(figure.value)}${change(figure)}`;
/** One number out of the figures of both windows. */
function pick(figures, number) {
    const before = figures.before === null ? null : number(figures.before);
    return { value: number(figures.current) ?? 0, before, ...(figures.partial && { partial: true }) };
}
/** `p50 2h (+5%), p95 …, of 12 PRs`; null when nothing was measured. */
function spread(figures, of, noun) {
    const count = figures ? of(figures.current).count : 0;
    if (!figures || !count)
        return null;
    const values = figure/* PERCENTILES */.fy.map((percentile) => {
        const { value, before } = pick(figures, (one) => of(one)[percentile]);
        return `${percentile} ${shown({ value, before }, duration)}`;
    });
    return `${values.join(', ')}, of ${numbers_counted(count, noun)}${figures.partial ? ' (partial)' : ''}`;
}

;// CONCATENATED MODULE: ./src/pulse/page/performance.ts
// The System performance section: the product in service, and then CI.





const errorName = ({ signature, place, url }) => `${(0,report_text/* link */.nf)(`**${(0,report_text/* code */.aY)(signature)}**`, url)}${place ? ` in ${(0,report_text/* code */.aY)(place)}` : ''}`;
function serviceEntries({ latency, errors }) {
    const percentiles = figure/* PERCENTILES */.fy.flatMap((name) => latency[name] ? `${name} ${shown(latency[name], milliseconds)}` : []);
    const items = errors?.map((error) => `${errorName(error)}: ${shown(error.count)}`);
    return [
        ...entry('Latency', percentiles.join(', ')),
        ...(items?.length
            ? [{ label: 'Top errors', items, numbered: true }]
            : entry('Top errors', items && 'none')),
    ];
}
function jobEntries(jobs) {
    const top = (list) => jobs.current[list].slice(0, TOP_JOBS).map(({ name, url }) => {
        const count = pick(jobs, (figures) => (0,figure/* countOf */.pq)(figures[list], name));
        return `${(0,report_text/* link */.nf)((0,report_text/* inline */.mG)(name), url)}: ${shown(count)}`;
    });
    const total = pick(jobs, ({ failures }) => failures.reduce((sum, { count }) => sum + count, 0));
    return [
        { label: 'Job failures', text: shown(total), items: top('failures'), numbered: true },
        ...entry('Failed, then passed on one commit', top('failedThenPassed').join(', ')),
    ];
}
function performanceOf({ product, repository: { ciSeconds, jobs }, problems }) {
    const ran = jobs && (ciSeconds?.current.count || jobs.current.failures.length || jobs.partial);
    return [
        ...serviceEntries(product),
        ...entry('CI time', spread(ciSeconds, (seconds) => seconds, 'run')),
        ...(ran ? jobEntries(jobs) : entry('CI', jobs && 'no finished run on a push or a pull request')),
        ...problems.performance.map(problemEntry),
    ];
}

;// CONCATENATED MODULE: ./src/pulse/page/followups.ts
// The Followups section. Each line names one thing to open, and links to it.



const MOST = 5;
/** Most pressing first. */
function followupsOf({ repository, product }) {
    const { critical, waiting, jobs, openPartial } = repository;
    const among = (count, what) => count > 1 || openPartial ? ` (${amount(count)} ${what}${openPartial ? ', partial' : ' in all'})` : '';
    const findings = critical.map(({ number, url, theme, seconds }, i) => {
        const finding = (0,report_text/* link */.nf)(`critical ${theme === 'other' ? '' : `${theme} `}finding on PR ${number}`, url);
        return `Settle the ${finding}, open for ${duration(seconds)}${i ? '' : among(critical.length, 'open')}.`;
    });
    const reviews = waiting.map(({ number, url, seconds }, i) => {
        const wait = `${duration(seconds)} for a first review${i ? '' : among(waiting.length, 'waiting')}`;
        return `Review ${(0,report_text/* link */.nf)(`PR ${number}`, url)}, which has waited ${wait}.`;
    });
    const errors = (product.errors ?? [])
        .filter(({ count }) => count.before === 0)
        .map((error) => `Look into ${errorName(error)}: ${numbers_counted(error.count.value, 'event')}, none in the window before.`);
    const retried = (jobs?.current.failedThenPassed ?? []).map(({ name, url, count }) => `Find why ${(0,report_text/* link */.nf)((0,report_text/* inline */.mG)(name), url)} failed and then passed, on ${numbers_counted(count, 'commit')}.`);
    // Each kind gets a line before any gets a second.
    const kinds = [findings, reviews, errors, retried];
    const turns = Array.from({ length: MOST }, (_, turn) => kinds.flatMap((kind) => kind[turn] ?? []));
    const chosen = new Set(turns.flat().slice(0, MOST));
    if (chosen.size)
        return kinds
            .flat()
            .filter((line) => chosen.has(line))
            .slice(0, MOST);
    return [
        openPartial
            ? 'None found, but not every open pull request was read.'
            : 'None: no pull request waits for a first review, and no critical finding is open.',
    ];
}

;// CONCATENATED MODULE: ./src/pulse/page/headlines.ts
// The headlines are the figures that moved most. They give numbers, and leave the verdict to the reader.


const headlines_MOST = 3;
/** From 1 to 3 is +200%, and no news. */
const FEWEST = 5;
function productCandidates({ product: { primary, value, payments, latency } }) {
    const events = [primary, value?.name === primary?.name ? null : value].flatMap((event) => event ?? []);
    return [
        ...events.map((figure) => ({ label: `${(0,report_text/* oneLine */.TN)(figure.name, 60)} events`, figure })),
        ...[...(payments?.revenue ?? [])].map(([currency, figure]) => ({
            label: 'Revenue',
            figure,
            unit: money(currency),
        })),
        ...(payments
            ? [
                { label: 'New customers', figure: payments.customers },
                { label: 'Subscriptions ended', figure: payments.churn },
            ]
            : []),
        ...(latency.p95 ? [{ label: 'Latency at p95', figure: latency.p95, unit: milliseconds }] : []),
    ];
}
function repositoryCandidates({ repository: { pulls, threads, ciSeconds, jobs } }) {
    const found = [];
    const median = (label, figure, counts) => {
        if (counts.value)
            found.push({ label, figure, unit: duration, basis: Math.min(counts.value, counts.before ?? 0) });
    };
    if (pulls) {
        found.push({ label: 'Pull requests merged', figure: pick(pulls, (of) => of.merged) });
        found.push({ label: 'Pull requests opened', figure: pick(pulls, (of) => of.opened) });
        for (const [label, key] of [
            ['first review', 'firstReviewSeconds'],
            ['merge', 'mergeSeconds'],
        ])
            median(`Median time to ${label}`, pick(pulls, (of) => of[key].p50), pick(pulls, (of) => of[key].count));
    }
    if (threads)
        found.push({ label: 'Review threads started', figure: pick(threads, (of) => of.count) });
    if (ciSeconds)
        median('Median CI time', pick(ciSeconds, (of) => of.p50), pick(ciSeconds, (of) => of.count));
    if (jobs)
        found.push({
            label: 'Job failures',
            figure: pick(jobs, (of) => of.failures.reduce((sum, job) => sum + job.count, 0)),
        });
    return found;
}
/** From 0 to 1, and the same for a doubling as for a halving. */
function movement({ figure: { value, before }, basis }) {
    const larger = Math.max(Math.abs(value), Math.abs(before ?? 0));
    return before === null || !larger || (basis ?? larger) < FEWEST ? 0 : Math.abs(value - before) / larger;
}
/** Plain text, the most notable first. */
function headlinesOf(pulse) {
    const candidates = [...productCandidates(pulse), ...repositoryCandidates(pulse)];
    const lines = candidates
        .filter(({ figure }) => figure.value || figure.before)
        .sort((a, b) => movement(b) - movement(a))
        .slice(0, headlines_MOST)
        .map(({ label, figure, unit = amount }) => {
        const moved = figure.before !== null && figure.before > 0 && figure.before !== figure.value;
        return `${label}: ${unit(figure.value)}${moved ? `, from ${unit(figure.before ?? 0)}` : ''}${change(figure)}.`;
    });
    if (lines.length)
        return lines;
    const { pulls } = pulse.repository;
    return [pulls && !pulls.partial ? 'No pull request was opened or merged.' : 'Pull requests could not be counted.'];
}

;// CONCATENATED MODULE: ./src/pulse/page/usage.ts
// The Usage section: the product, and then the work on it.





const TOP_THEMES = 5;
const eventText = (event) => `${(0,report_text/* inline */.mG)(event.name, 60)} ${shown(event)}`;
function valueText({ primary, value }) {
    if (!value || !primary?.value || value.name === primary.name)
        return value && eventText(value);
    return `${eventText(value)}, ${amount(Number(((value.value / primary.value) * 100).toPrecision(3)))}% of engagement`;
}
function metricText({ name, figure, reason, defaultSource }) {
    const absent = reason?.startsWith('DB query') ? reason : `no data${reason ? ` (${reason})` : ''}`;
    return `${(0,report_text/* inline */.mG)(name, 60)}: ${figure ? shown(figure) : absent}${defaultSource ? ' (default source)' : ''}`;
}
function paymentsText({ customers, churn, revenue }) {
    const amounts = [...revenue].map(([currency, figure]) => shown(figure, money((0,report_text/* inline */.mG)(currency))));
    return `new customers ${shown(customers)}, subscriptions ended ${shown(churn)}, revenue ${amounts.join(' and ') || '0'}`;
}
function qualityText({ samples, scores }) {
    const unscored = samples - scores.reduce((sum, { count }) => sum + count, 0);
    const parts = [
        ...scores.map(({ score, count }) => `${count}x ${score}`),
        ...(unscored ? [`${unscored} not scored`] : []),
    ];
    return parts.join(', ') || 'no samples';
}
function threadEntries({ threads }) {
    if (!threads || !(threads.current.count || threads.before?.count))
        return [];
    const items = threads.current.reviewers.map((reviewer) => {
        const fates = FATES.filter((fate) => reviewer[fate]).map((fate) => `${amount(reviewer[fate])} ${fate === 'resolved' ? 'otherwise resolved' : fate}`);
        const count = pick(threads, (figures) => (0,figure/* countOf */.pq)(figures.reviewers, reviewer.name));
        return `${reviewer.name === PEOPLE ? 'People' : (0,report_text/* inline */.mG)(reviewer.name)} ${shown(count)}: ${fates.join(', ')}`;
    });
    const themes = threads.current.themes
        .filter(({ count }) => count > 1)
        .slice(0, TOP_THEMES)
        .map(({ name, pulls }) => `${name} ${shown(pick(threads, (one) => (0,figure/* countOf */.pq)(one.themes, name)))} in ${numbers_counted(pulls, 'PR')}`);
    const total = pick(threads, (figures) => figures.count);
    return [
        { label: 'Review threads', text: `${amount(total.value)} started${change(total)}`, items },
        ...entry('Recurring themes', themes.join(', ')),
    ];
}
function pullEntries({ pulls }) {
    if (!pulls)
        return [];
    const counts = ['opened', 'merged'].map((what) => {
        const figure = pick(pulls, (figures) => figures[what]);
        return `${amount(figure.value)} ${what}${change(figure)}`;
    });
    return [
        ...entry('Pull requests', counts.join(', ')),
        ...entry('Time to first review', spread(pulls, (figures) => figures.firstReviewSeconds, 'PR')),
        ...entry('Time to merge', spread(pulls, (figures) => figures.mergeSeconds, 'PR')),
    ];
}
function usageOf({ product, quality, repository, problems }) {
    return [
        ...entry('Primary engagement', product.primary && eventText(product.primary)),
        ...entry('Value realization', valueText(product)),
        ...listed('Completions', product.completions.map(eventText)),
        ...listed('Strategy metrics', product.metrics.map(metricText)),
        ...listed('Other figures', product.others.map(metricText)),
        ...entry('Payments', product.payments && paymentsText(product.payments)),
        ...entry('Quality sample', quality && qualityText(quality)),
        ...pullEntries(repository),
        ...threadEntries(repository),
        ...problems.usage.map(problemEntry),
    ];
}

;// CONCATENATED MODULE: ./src/pulse/page/index.ts
// Lays the page out within its 40 lines. Lists fold onto one line to make room, so no figure is dropped.







const MOST_LINES = 40;
function footer({ sources, windows: { current }, lookback }, path) {
    const exact = `${(0,pulse_window/* wallClock */.Xb)(current.from)} to ${(0,pulse_window/* wallClock */.Xb)(current.to)} ${(0,pulse_window/* zoneAt */.Uu)(current.to)}`;
    const spans = [...new Set(sources.map(({ covered }) => covered ?? exact))].map((span) => {
        const names = sources.filter(({ covered }) => (covered ?? exact) === span).map(({ name }) => name);
        return `${names.join(', ')}: ${span.replaceAll('_', ' ')}.`;
    });
    const notes = `Changes are against the ${lookback} before. The last ${pulse_window/* BUFFER */.ZD / pulse_window/* MINUTE */.pY}m are left out.`;
    return `_${spans.join(' ')} ${notes} Saved as ${(0,report_text/* code */.aY)(path)}._`;
}
function pageOf(pulse, path) {
    const [usage, performance] = [usageOf(pulse), performanceOf(pulse)];
    const headlines = headlinesOf(pulse).map((line) => `- ${(0,report_text/* inline */.mG)(line)}`);
    const followups = followupsOf(pulse).map((line) => `- ${line}`);
    const folded = new Set();
    const layOut = (gap) => {
        const section = (title, lines) => ['', `## ${title}`, ...gap, ...lines];
        const bullets = (entries) => entries.flatMap((entry) => linesOf(entry, folded.has(entry)));
        return [
            `# ${(0,report_text/* inline */.mG)(pulse.name, 80)} Pulse - ${pulse.lookback} - ${(0,pulse_window/* wallClock */.Xb)(pulse.at)} ${(0,pulse_window/* zoneAt */.Uu)(pulse.at)}`,
            ...section('Headlines', headlines),
            ...section('Usage', bullets(usage)),
            ...section('System performance', bullets(performance)),
            ...section('Followups', followups),
            ...['', '---', ...gap, footer(pulse, path)],
        ];
    };
    // The list that makes the shortest line folds first.
    const width = ({ items = [] }) => items.join('').replace(/\]\([^)]*\)/g, '').length;
    for (const entry of [...usage, ...performance].sort((a, b) => width(a) - width(b)))
        if (layOut([]).length > MOST_LINES)
            folded.add(entry);
    while (layOut([]).length > MOST_LINES && followups.length > 1)
        followups.pop();
    const airy = layOut(['']);
    return `${(airy.length <= MOST_LINES ? airy : layOut([])).join('\n')}\n`;
}

// EXTERNAL MODULE: ./src/pulse/config.ts
var pulse_config = __webpack_require__(7083);
;// CONCATENATED MODULE: ./src/pulse/setup.ts
// What to measure, from three places. Our config wins over the plugin's keys, and those over STRATEGY.md.


/** The plugin calls a source of one's own `custom`, and has several words for the database. */
function sourceCalled(word) {
    const name = word.trim().toLowerCase();
    if (name === 'custom')
        return 'command';
    return ['db', 'database', 'postgresql'].includes(name) ? 'postgres' : name;
}
const asSource = (word) => pulse_config/* SOURCE_NAMES */.t.find((name) => name === sourceCalled(word ?? ''));
function metricsOf(config, keys, strategy, excluded) {
    const routed = keys.pulse_metric_sources.map((pair) => pair.split('=').map((part) => part.trim()));
    const pluginSources = new Map(routed.map(([name = '', source = '']) => [(0,figure/* keyOf */.TN)(name), sourceCalled(source)]));
    const own = new Map(Object.entries(config.metrics).map(([name, metric]) => [(0,figure/* keyOf */.TN)(name), metric]));
    const pending = new Set([...config.pending, ...keys.pulse_pending_metrics].map(figure/* keyOf */.TN));
    const names = [...strategy.metrics, ...Object.keys(config.metrics), ...config.pending];
    return names
        .filter((name, i) => !excluded.has((0,figure/* keyOf */.TN)(name)) && names.findIndex((other) => (0,figure/* keyOf */.TN)(other) === (0,figure/* keyOf */.TN)(name)) === i)
        .map((name) => ({
        name,
        sourceKey: own.get((0,figure/* keyOf */.TN)(name))?.name ?? name,
        source: own.get((0,figure/* keyOf */.TN)(name))?.source ?? (pluginSources.get((0,figure/* keyOf */.TN)(name)) || null),
        pending: pending.has((0,figure/* keyOf */.TN)(name)),
    }));
}
function eventsOf({ events }, keys) {
    const primary = events.primary ?? keys.pulse_primary_event ?? null;
    const said = keys.pulse_value_event;
    const value = said === 'same-as-engagement' ? primary : said === 'not-defined' ? null : said;
    const completions = events.completions.length ? events.completions : keys.pulse_completion_events.slice(0, 3);
    return { primary, value: events.value ?? value ?? null, completions };
}
function setupOf(config, keys, strategy) {
    const excluded = new Set([...config.excluded, ...keys.pulse_excluded_metrics].map(figure/* keyOf */.TN));
    const analytics = config.analytics ?? asSource(keys.pulse_analytics_source);
    const tracing = config.tracing ?? asSource(keys.pulse_tracing_source);
    const firstSetUp = (...names) => names.find((name) => name && config[name]) ?? null;
    const asked = [
        analytics,
        tracing,
        asSource(keys.pulse_payments_source),
        keys.pulse_db_enabled ? 'postgres' : undefined,
        keys.pulse_quality_scoring ? 'quality' : undefined,
    ];
    return {
        product: config.product ?? keys.pulse_product_name ?? strategy.product,
        events: eventsOf(config, keys),
        metrics: metricsOf(config, keys, strategy, excluded),
        excluded,
        analytics: firstSetUp(analytics, 'posthog', 'mixpanel', 'command'),
        tracing: firstSetUp(tracing, 'sentry', 'datadog', 'command'),
        dimension: config.quality?.dimension ?? keys.pulse_quality_dimension ?? null,
        missing: [...new Set(asked.flatMap((name) => (name && !config[name] ? name : [])))],
    };
}
/** The events that one source has to count. */
function eventsFor(source, { events, metrics, analytics }) {
    const named = source === analytics ? [events.primary ?? [], events.value ?? [], events.completions].flat() : [];
    const routed = metrics.filter((metric) => !metric.pending && (metric.source ?? analytics) === source);
    return [...new Set([...named, ...routed.map((metric) => metric.sourceKey)])];
}

;// CONCATENATED MODULE: ./src/pulse/read-sources.ts



const TITLES = {
    posthog: 'PostHog',
    mixpanel: 'Mixpanel',
    sentry: 'Sentry',
    datadog: 'Datadog',
    stripe: 'Stripe',
    command: 'Command',
    postgres: 'PostgreSQL',
    quality: 'Quality sample',
};
const SOURCES = {
    posthog: () => __webpack_require__.e(/* import() */ 1132).then(__webpack_require__.bind(__webpack_require__, 1132)),
    mixpanel: () => __webpack_require__.e(/* import() */ 7018).then(__webpack_require__.bind(__webpack_require__, 7018)),
    sentry: () => __webpack_require__.e(/* import() */ 9453).then(__webpack_require__.bind(__webpack_require__, 9453)),
    datadog: () => __webpack_require__.e(/* import() */ 7986).then(__webpack_require__.bind(__webpack_require__, 7986)),
    stripe: () => __webpack_require__.e(/* import() */ 4539).then(__webpack_require__.bind(__webpack_require__, 4539)),
    command: () => __webpack_require__.e(/* import() */ 4409).then(__webpack_require__.bind(__webpack_require__, 4409)),
    postgres: () => Promise.all(/* import() */[__webpack_require__.e(3849), __webpack_require__.e(5528)]).then(__webpack_require__.bind(__webpack_require__, 5528)),
};
async function readOne(name, config, asked) {
    const stop = new AbortController();
    let timer;
    try {
        const { read } = await SOURCES[name]();
        const late = new Promise((resolve) => {
            timer = setTimeout(resolve, asked.seconds * 1000, `no answer in ${asked.seconds} s; pulse.timeout sets the limit`);
        });
        return await Promise.race([read(config, { ...asked, signal: stop.signal }), late]);
    }
    catch (error) {
        // Only our own messages are known to hold no key and no customer.
        return error instanceof failure/* Failure */.HR
            ? error.message
            : `it failed with ${error instanceof Error ? error.name : 'an error'}`;
    }
    finally {
        clearTimeout(timer);
        stop.abort();
    }
}
async function readSources(config, setup, windows, { settings, log }) {
    const ask = async (name) => {
        const section = config[name];
        if (!section)
            return [];
        const asked = {
            windows,
            events: eventsFor(name, setup),
            tracing: name === setup.tracing,
            seconds: config.timeout,
            workspace: settings.workspace,
            token: settings.server.token,
            info: log.info.bind(log),
        };
        return [[name, await readOne(name, section, asked)]];
    };
    const inParallel = await Promise.all(pulse_config/* SOURCE_NAMES */.t.filter((name) => name !== 'postgres').map(ask));
    const readings = { read: new Map(), failed: new Map() };
    for (const [name, result] of [...inParallel.flat(), ...(await ask('postgres'))]) {
        if (typeof result === 'string')
            readings.failed.set(name, result);
        else
            readings.read.set(name, result);
    }
    return readings;
}

;// CONCATENATED MODULE: ./src/pulse/product.ts



function lookUp(entries, name) {
    const all = [...(entries ?? [])];
    return (all.find(([key]) => key === name) ?? all.find(([key]) => (0,figure/* keyOf */.TN)(key) === (0,figure/* keyOf */.TN)(name)))?.[1];
}
/** Everything in a reading that a key metric can name. */
function named({ figures = new Map(), events = new Map(), payments, latency }) {
    const all = [...figures, ...events];
    for (const percentile of figure/* PERCENTILES */.fy)
        if (latency?.[percentile])
            all.push([percentile, latency[percentile]]);
    if (!payments)
        return all;
    all.push(['new customers', payments.customers], ['churn', payments.churn]);
    for (const [currency, figure] of payments.revenue)
        all.push([`revenue ${currency}`, figure]);
    // Amounts in several currencies cannot be added up.
    const [only, ...more] = payments.revenue.values();
    return only && !more.length ? [...all, ['revenue', only]] : all;
}
function measure(metric, setup, { read, failed }) {
    const { name, sourceKey, pending } = metric;
    const holds = ({ figures, skipped }) => Boolean(lookUp(figures, sourceKey) ?? lookUp(skipped, sourceKey));
    const said = metric.source ?? [...read].find(([, reading]) => holds(reading))?.[0];
    const source = said ?? setup.analytics;
    const without = (reason) => ({
        name,
        source,
        defaultSource: false,
        figure: null,
        reason,
    });
    if (pending)
        return { ...without('instrumentation pending'), source: null };
    if (!source)
        return without('no source');
    const known = asSource(source);
    if (!known)
        return without('not a source that can be read');
    const reading = read.get(known);
    if (!reading)
        return without(`${TITLES[known]} ${failed.has(known) ? 'was not read' : 'is not set up'}`);
    const figure = lookUp(named(reading), sourceKey) ?? null;
    return { name, source, defaultSource: !said, figure, reason: lookUp(reading.skipped, sourceKey) ?? null };
}
function unclaimed(source, { figures = new Map(), skipped = new Map() }, setup) {
    const claimed = new Set(setup.metrics.map((metric) => (0,figure/* keyOf */.TN)(metric.sourceKey)));
    return [...figures.keys(), ...skipped.keys()]
        .filter((name) => !claimed.has((0,figure/* keyOf */.TN)(name)) && !setup.excluded.has((0,figure/* keyOf */.TN)(name)))
        .map((name) => ({
        name,
        source,
        defaultSource: false,
        figure: figures.get(name) ?? null,
        reason: skipped.get(name) ?? null,
    }));
}
function productFigures(setup, readings) {
    const from = (source) => (source && readings.read.get(source)) ?? {};
    const { events, skipped } = from(setup.analytics);
    const { latency = {}, errors } = from(setup.tracing);
    const counted = (name) => name && events && !skipped?.has(name) ? { name, ...(events.get(name) ?? { value: 0, before: 0 }) } : null;
    return {
        primary: counted(setup.events.primary),
        value: counted(setup.events.value),
        completions: setup.events.completions.flatMap((name) => counted(name) ?? []),
        metrics: setup.metrics.map((metric) => measure(metric, setup, readings)),
        others: [...readings.read].flatMap(([source, reading]) => unclaimed(source, reading, setup)),
        payments: from('stripe').payments ?? null,
        latency,
        errors: errors
            ?.toSorted((a, b) => b.count.value - a.count.value)
            .filter(({ count }) => count.value > 0)
            .slice(0, 5) ?? null,
    };
}

// EXTERNAL MODULE: ./src/github/files.ts
var files = __webpack_require__(5772);
// EXTERNAL MODULE: ./src/settings/decode.ts
var decode = __webpack_require__(1587);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 5 modules
var schemas = __webpack_require__(2047);
// EXTERNAL MODULE: ./src/settings/yaml.ts
var settings_yaml = __webpack_require__(6990);
;// CONCATENATED MODULE: ./src/pulse/plugin-keys.ts
// The `pulse_*` keys of the Compound Engineering plugin's config. They name events and pick among the sources that our
// own config sets up; none of them can name a command or a host.




const PLUGIN_CONFIG = '.compound-engineering/config.local.yaml';
const plugin_keys_text = schemas/* union */.KCZ([schemas/* string */.YjP(), schemas/* number */.aig()], 'expected text')
    .nullish()
    .transform((value) => String(value ?? '').trim() || undefined);
const names = schemas/* union */.KCZ([schemas/* string */.YjP(), schemas/* array */.YOg(schemas/* string */.YjP())], 'expected names separated by commas')
    .nullish()
    .transform((value) => [value ?? []].flat().flatMap((entry) => entry.split(',').map((name) => name.trim())))
    .transform((all) => all.filter(Boolean));
const flag = schemas/* union */.KCZ([schemas/* boolean */.zMY(), schemas/* stringbool */.uEf()], 'expected true or false').nullish();
const lookback = schemas/* string */.YjP()
    .regex(/^[1-9]\d?[hd]$/, 'expected hours or days, such as 24h or 7d')
    .transform((text) => ({ text, ms: parseInt(text) * (text.endsWith('h') ? pulse_window/* HOUR */.dp : pulse_window/* DAY */.d_) }))
    .nullish();
const keys = schemas/* object */.Ikc({
    pulse_product_name: plugin_keys_text,
    pulse_lookback_default: lookback,
    pulse_primary_event: plugin_keys_text,
    pulse_value_event: plugin_keys_text,
    pulse_completion_events: names,
    pulse_quality_scoring: flag,
    pulse_quality_dimension: plugin_keys_text,
    pulse_analytics_source: plugin_keys_text,
    pulse_tracing_source: plugin_keys_text,
    pulse_payments_source: plugin_keys_text,
    pulse_db_enabled: flag,
    pulse_metric_sources: names,
    pulse_pending_metrics: names,
    pulse_excluded_metrics: names,
});
/** Throws a Failure that names the key. */
function parsePluginKeys(yaml) {
    const parsed = keys.safeParse((0,settings_yaml/* parseYaml */.h)(yaml, PLUGIN_CONFIG) ?? {});
    if (parsed.success)
        return parsed.data;
    const [issue] = parsed.error.issues;
    throw new failure/* Failure */.HR(`${PLUGIN_CONFIG}: ${[...(issue?.path ?? []), issue?.message].join(': ')}`);
}

;// CONCATENATED MODULE: ./src/pulse/read-setup.ts
// Fetches the two optional files that describe the product. A fault in either is a warning, and the pulse goes on.








async function readSetup(config, { client, settings, log }) {
    const optional = async (what, read) => {
        try {
            return await read();
        }
        catch (error) {
            if (!(error instanceof failure/* Failure */.HR))
                throw error;
            log.warn(`The pulse goes on without ${what}: ${error.message}`);
            return null;
        }
    };
    const committed = (path) => (0,files/* readFile */.TA)(client, settings.repository, 'HEAD', path);
    // The plugin's file is often not committed. On a runner, though, the folder may hold anybody's branch.
    const local = async (path) => settings.ownJob ? null : (0,promises_.readFile)((0,external_node_path_.join)(settings.workspace, path)).then(decode/* decodeText */.g, () => null);
    const [strategy, keys] = await Promise.all([
        optional('STRATEGY.md', async () => {
            const text = await committed('STRATEGY.md');
            return text ? (await Promise.all(/* import() */[__webpack_require__.e(5251), __webpack_require__.e(7360)]).then(__webpack_require__.bind(__webpack_require__, 7360))).parseStrategy(text) : null;
        }),
        optional('the pulse_* keys', async () => parsePluginKeys((await committed(PLUGIN_CONFIG)) ?? (await local(PLUGIN_CONFIG)) ?? '')),
    ]);
    return {
        setup: setupOf(config, keys ?? parsePluginKeys(''), strategy ?? { product: null, metrics: [] }),
        lookback: settings.lookback ?? keys?.pulse_lookback_default ?? { text: '24h', ms: pulse_window/* DAY */.d_ },
    };
}

// EXTERNAL MODULE: ./src/github/api.ts
var api = __webpack_require__(8943);
;// CONCATENATED MODULE: ./src/github/allowance.ts
// A share of the hourly rate limit for a long read, which ends early rather than starve the repository's other workflows.

const RESERVE = 100;
class Allowance {
    client;
    share;
    /** Why something was left unread; null while nothing was. */
    gap = null;
    #spent = 0;
    #ended = false;
    #halvings = 0;
    constructor(client, share) {
        this.client = client;
        this.share = share;
    }
    /** Null when it was not read. */
    get(path) {
        return this.#spend(() => this.client.get(path));
    }
    /** Null when it was not read. Once a query has timed out, the later ones start with the smaller pages too. */
    query(document, variables) {
        const earlier = this.#halvings;
        return this.#spend(async () => {
            const { data, errors } = await this.client.query(document, (size) => {
                this.#halvings = earlier + Math.round(Math.log2(64 / size(64)));
                return variables((full) => size(Math.max(1, full >> earlier)));
            });
            if (errors.some((error) => error.type === 'FORBIDDEN'))
                throw new api/* GitHubFailure */.i('denied', 'forbidden');
            if (errors.length)
                this.gap ??= 'GitHub left out part of an answer';
            return data;
        });
    }
    async #spend(read) {
        if (this.#ended)
            return null;
        if (this.#spent++ >= this.share.requests)
            return this.#end(`stopped after ${this.share.requests} requests`);
        if (this.client.remaining()[this.share.api] < RESERVE)
            return this.#end('stopped to spare the rate limit');
        try {
            return await read();
        }
        catch (error) {
            if ((0,api/* failedWith */.M)(error, 'denied'))
                return this.#end(`the token needs the permission ${this.share.permission}`);
            if ((0,api/* failedWith */.M)(error, 'rate-limit'))
                return this.#end('the rate limit is spent');
            if ((0,api/* failedWith */.M)(error, 'unreachable'))
                return this.#end('GitHub did not answer');
            if (!(0,api/* failedWith */.M)(error, 'missing', 'rejected'))
                throw error;
            this.gap ??= 'GitHub refused a request';
            return null;
        }
    }
    #end(reason) {
        this.#ended = true;
        this.gap = reason;
        return null;
    }
}

;// CONCATENATED MODULE: ./src/github/activity-runs.ts
// A repository's workflow runs and their jobs, for the pulse.

/** A filtered listing of runs ends here, whatever its `total_count` says. */
const LISTING_CAP = 1000;
const PAGE = 100;
const PERMISSION = 'actions: read';
const runOf = (raw) => ({
    id: raw.id,
    workflow: String(raw.workflow_id ?? raw.name),
    event: raw.event,
    sha: raw.head_sha,
    attempts: raw.run_attempt ?? 1,
    conclusion: raw.conclusion,
    createdAt: Date.parse(raw.created_at),
    startedAt: Date.parse(raw.run_started_at ?? raw.created_at),
    endedAt: Date.parse(raw.updated_at),
});
const stamp = (time) => new Date(time).toISOString().replace(/\.\d+/, '');
/** Reads runs and jobs within a share of the REST limit: 100 requests for runs and 300 for jobs. */
class RunReader {
    #runs;
    #jobs;
    #path;
    constructor(client, { owner, name }) {
        this.#runs = new Allowance(client, { api: 'rest', requests: 100, permission: PERMISSION });
        this.#jobs = new Allowance(client, { api: 'rest', requests: 300, permission: PERMISSION });
        this.#path = `/repos/${owner}/${name}/actions/runs`;
    }
    get gap() {
        return this.#runs.gap ?? this.#jobs.gap;
    }
    /** The runs created from `from` until just before `to`, newest first. */
    async runs(from, to) {
        const runs = new Map();
        const result = (whole) => ({ runs: [...runs.values()], whole });
        // Both ends of GitHub's range are inside it. At the cap, a new listing goes on from the oldest run so far.
        for (let [last, page] = [to - 1000, 1];; page++) {
            const filter = `created=${stamp(from)}..${stamp(last)}&exclude_pull_requests=true`;
            const answer = await this.#runs.get(`${this.#path}?${filter}&per_page=${PAGE}&page=${page}`);
            if (!answer)
                return result(false);
            const found = answer.workflow_runs.map(runOf);
            for (const run of found)
                runs.set(run.id, run);
            if (found.length < PAGE)
                return result(true);
            if (page * PAGE < LISTING_CAP)
                continue;
            const oldest = Math.min(...found.map((run) => run.createdAt));
            if (oldest >= last)
                return result(false);
            [last, page] = [oldest, 0];
        }
    }
    /** The jobs of every attempt; null when they were not all read. */
    async jobs(run) {
        const jobs = new Map();
        for (let page = 1;; page++) {
            const answer = await this.#jobs.get(`${this.#path}/${run.id}/jobs?filter=all&per_page=${PAGE}&page=${page}`);
            if (!answer)
                return null;
            for (const { name, conclusion, html_url, started_at, completed_at } of answer.jobs) {
                // A partial re-run lists the jobs that it did not repeat once more, with their first times.
                const job = { name, conclusion, url: html_url, endedAt: Date.parse(completed_at ?? started_at) };
                jobs.set(`${name} ${started_at} ${job.endedAt} ${conclusion}`, job);
            }
            if (page * PAGE >= answer.total_count)
                return [...jobs.values()];
        }
    }
}

// EXTERNAL MODULE: ./src/github/nodes.ts
var nodes = __webpack_require__(5070);
// EXTERNAL MODULE: ./src/github/posts.ts
var posts = __webpack_require__(4956);
;// CONCATENATED MODULE: ./src/github/activity.ts
// A repository's pull requests for the pulse. They are listed, not searched for: a search ends at 1,000 results.



const REVIEWS = `${nodes/* PAGE_INFO */.nW} nodes { author { __typename login } submittedAt }`;
const PULLS = `
  query PulsePulls($owner: String!, $name: String!, $states: [PullRequestState!], $direction: OrderDirection!,
      $size: Int!, $after: String) {
    repository(owner: $owner, name: $name) {
      pullRequests(states: $states, orderBy: { field: UPDATED_AT, direction: $direction }, first: $size, after: $after) {
        nodes {
          id number url author { __typename login } state isDraft createdAt updatedAt mergedAt
          timelineItems(itemTypes: [READY_FOR_REVIEW_EVENT, CONVERT_TO_DRAFT_EVENT], first: 30) {
            nodes { __typename ... on ReadyForReviewEvent { createdAt } ... on ConvertToDraftEvent { createdAt } }
          }
          reviews(first: 20) { ${REVIEWS} }
          reviewThreads { totalCount }
        }
        ${nodes/* PAGE_INFO */.nW}
      }
    }
  }`;
const MORE_REVIEWS = `
  query PulseReviews($id: ID!, $size: Int!, $after: String) {
    node(id: $id) { ... on PullRequest { reviews(first: $size, after: $after) { ${REVIEWS} } } }
  }`;
/** With their reviews, 100 pull requests can take GitHub more than its ten seconds. */
const activity_PAGE = 50;
const activity_PERMISSION = 'pull-requests: read';
const nextOf = (page) => page?.pageInfo.hasNextPage ? page.pageInfo.endCursor : null;
const reviewsOf = (page) => (0,nodes/* nodesOf */.Nh)(page).flatMap(({ author, submittedAt }) => submittedAt ? [{ author: (0,posts/* toActor */.D3)(author), at: Date.parse(submittedAt) }] : []);
const pullOf = (raw) => ({
    id: raw.id,
    number: raw.number,
    url: raw.url,
    author: (0,posts/* toActor */.D3)(raw.author),
    open: raw.state === 'OPEN',
    draft: raw.isDraft,
    createdAt: Date.parse(raw.createdAt),
    updatedAt: Date.parse(raw.updatedAt),
    mergedAt: raw.mergedAt ? Date.parse(raw.mergedAt) : null,
    switches: (0,nodes/* nodesOf */.Nh)(raw.timelineItems).map((event) => ({
        at: Date.parse(event.createdAt),
        ready: event.__typename === 'ReadyForReviewEvent',
    })),
    reviews: reviewsOf(raw.reviews),
    moreReviews: nextOf(raw.reviews),
    threadCount: raw.reviewThreads.totalCount,
});
async function listUntil(allowance, filter, last) {
    const pulls = [];
    for (let pages = 1, after = null;; pages++) {
        const variables = { ...filter, after };
        const data = await allowance.query(PULLS, (size) => ({
            ...variables,
            size: size(activity_PAGE),
        }));
        const page = data?.repository?.pullRequests;
        if (!page)
            return { pulls, whole: false, pages };
        const found = (0,nodes/* nodesOf */.Nh)(page).map(pullOf);
        pulls.push(...found);
        after = nextOf(page);
        if (!after || found.some(last))
            return { pulls, whole: true, pages };
    }
}
async function readMoreReviews(allowance, pull) {
    const data = await allowance.query(MORE_REVIEWS, (size) => ({
        id: pull.id,
        after: pull.moreReviews,
        size: size(100),
    }));
    if (!data?.node?.reviews)
        return false;
    pull.reviews.push(...reviewsOf(data.node.reviews));
    pull.moreReviews = nextOf(data.node.reviews);
    return true;
}
/** The pull requests updated since a time, and the open ones. Reviews are read on until `enough` holds. */
async function readActivity(client, { owner, name }, since, enough) {
    const share = (requests) => new Allowance(client, { api: 'graphql', requests, permission: activity_PERMISSION });
    const [forRecent, forIdle, forReviews] = [share(120), share(20), share(50)];
    const newestFirst = { owner, name, direction: 'DESC' };
    const recent = await listUntil(forRecent, newestFirst, (pull) => pull.updatedAt < since);
    const idle = await listUntil(forIdle, { owner, name, direction: 'ASC', states: ['OPEN'] }, (p) => p.updatedAt >= since);
    // A pull request that was updated meanwhile jumped to the front of the list, past our cursor.
    const newest = recent.pulls[0]?.updatedAt ?? 0;
    const missed = recent.pages > 1 || idle.pages > 1 ? await listUntil(share(3), newestFirst, (p) => p.updatedAt < newest) : null;
    const listed = [...recent.pulls, ...idle.pulls, ...(missed?.pulls ?? [])];
    const pulls = [...new Map(listed.map((pull) => [pull.number, pull])).values()].filter((pull) => pull.open || pull.updatedAt >= since);
    for (const pull of pulls)
        while (pull.moreReviews && !enough(pull) && (await readMoreReviews(forReviews, pull)))
            ;
    const holes = recent.whole && forRecent.gap !== null;
    const reached = recent.whole ? since : (recent.pulls.at(-1)?.updatedAt ?? Infinity) + 1;
    return {
        pulls: pulls.sort((a, b) => b.updatedAt - a.updatedAt),
        wholeSince: holes ? Infinity : reached,
        allOpen: recent.whole && idle.whole && !holes,
        gap: forRecent.gap ?? forIdle.gap ?? forReviews.gap,
    };
}

;// CONCATENATED MODULE: ./src/github/activity-threads.ts
// The review threads of many pull requests, for the pulse.




const THREADS = `
  query PulseThreads($ids: [ID!]!, $size: Int!, $after: String) {
    nodes(ids: $ids) {
      ... on PullRequest {
        id
        reviewThreads(first: $size, after: $after) {
          ${nodes/* PAGE_INFO */.nW}
          nodes { id path isResolved comments(first: 30) { ${nodes/* PAGE_INFO */.nW} nodes { ${nodes/* COMMENT */.YK} state } } }
        }
      }
    }
  }`;
/** GitHub charges for the threads asked for, not for those found: this many cost about two points. */
const THREADS_A_QUERY = 200;
const MOST_IDS = 50;
const MOST_THREADS = 100;
/** The pulse reads what was said, not where: lines and commits stay null. */
function threadsOf(raw) {
    const comments = (0,nodes/* nodesOf */.Nh)(raw.comments).map((node) => (0,posts/* toThreadComment */.fP)(node, null));
    const place = { line: null, startLine: null, originalLine: null, originalStartLine: null, commit: null };
    const complete = nextOf(raw.comments) === null;
    return comments.length
        ? [{ id: raw.id, path: raw.path, ...place, side: 'RIGHT', resolved: raw.isResolved, comments, complete }]
        : [];
}
/** Reads the groups in order, so that the first is whole if any is. */
async function readThreads(client, groups) {
    const allowance = new Allowance(client, { api: 'graphql', requests: 100, permission: 'pull-requests: read' });
    const threads = new Map();
    /** Reads the first of `queue` that fit in one query, and returns how many those were; 0 when it could not. */
    async function readSome(queue, after, found) {
        let asked = [];
        const data = await allowance.query(THREADS, (size) => {
            const each = Math.min(queue[0]?.threadCount ?? 1, MOST_THREADS, size(THREADS_A_QUERY));
            asked = queue.slice(0, Math.min(MOST_IDS, Math.max(1, Math.floor(size(THREADS_A_QUERY) / each))));
            return { ids: asked.map((pull) => pull.id), size: each, after };
        });
        for (const node of (0,nodes/* nodesOf */.Nh)(data)) {
            const [all, next] = [[...found, ...(0,nodes/* nodesOf */.Nh)(node.reviewThreads).flatMap(threadsOf)], nextOf(node.reviewThreads)];
            const again = asked.filter((pull) => pull.id === node.id);
            if (next)
                await readSome(again, next, all);
            else if (!node.reviewThreads.nodes?.includes(null))
                threads.set(node.id, all);
        }
        return asked.length;
    }
    for (const group of groups) {
        // Pull requests with about as many threads share a query, so that little is asked for in vain.
        const queue = group.filter((pull) => pull.threadCount > 0).sort((a, b) => b.threadCount - a.threadCount);
        while (queue.length && queue.splice(0, await readSome(queue, null, [])).length)
            ;
    }
    return { threads, gap: allowance.gap };
}

;// CONCATENATED MODULE: ./src/pulse/pulls.ts


const seconds = (from, to) => Math.max(0, Math.round((to - from) / 1000));
/** The stretches in which it was not a draft. The first switch tells how it was opened. */
function readyTimes(pull) {
    const openedReady = pull.switches[0] ? !pull.switches[0].ready : !pull.draft;
    const switches = [{ at: pull.createdAt, ready: openedReady }, ...pull.switches];
    const end = pull.mergedAt === null ? Infinity : pull.mergedAt + 1;
    return switches.flatMap(({ at, ready }, i) => (ready ? [{ from: at, to: switches[i + 1]?.at ?? end }] : []));
}
const reviewsByOthers = (pull) => pull.reviews.filter(({ author }) => !author.bot && author.login !== pull.author.login).sort((a, b) => a.at - b.at);
/** The first review that a person other than the author gave while it was ready, and how long it had been ready. */
function firstReview(pull) {
    const stretches = readyTimes(pull);
    for (const { at } of reviewsByOthers(pull)) {
        const ready = stretches.find((stretch) => (0,pulse_window/* within */.ux)(stretch, at));
        if (ready)
            return { at, seconds: seconds(ready.from, at) };
    }
    return null;
}
function pullFigures(pulls, window) {
    const merged = pulls.filter((pull) => (0,pulse_window/* within */.ux)(window, pull.mergedAt));
    const reviewed = pulls.flatMap((pull) => firstReview(pull) ?? []).filter(({ at }) => (0,pulse_window/* within */.ux)(window, at));
    return {
        opened: pulls.filter((pull) => (0,pulse_window/* within */.ux)(window, pull.createdAt)).length,
        merged: merged.length,
        firstReviewSeconds: (0,figure/* spreadOf */.jg)(reviewed.map((review) => review.seconds)),
        mergeSeconds: (0,figure/* spreadOf */.jg)(merged.map((pull) => seconds(readyTimes(pull)[0]?.from ?? pull.createdAt, pull.mergedAt ?? 0))),
    };
}
/** The open, ready pull requests that no other person has reviewed, longest wait first. */
function waitingFor(pulls, now) {
    return pulls
        .filter((pull) => pull.open && !pull.draft && !pull.moreReviews && !reviewsByOthers(pull).length)
        .map((pull) => ({
        number: pull.number,
        url: pull.url,
        seconds: seconds(readyTimes(pull).at(-1)?.from ?? pull.createdAt, now),
    }))
        .sort((a, b) => b.seconds - a.seconds || a.number - b.number);
}
/** The window in equal slices, for a chart. */
function slicesOf(pulls, { from, to }, count) {
    const width = (to - from) / count;
    return Array.from({ length: count }, (_, i) => {
        const slice = { from: from + i * width, to: from + (i + 1) * width };
        const inSlice = (time) => pulls.filter((p) => (0,pulse_window/* within */.ux)(slice, p[time])).length;
        return { from: slice.from, opened: inSlice('createdAt'), merged: inSlice('mergedAt') };
    });
}

;// CONCATENATED MODULE: ./src/pulse/repository.ts
// The part of the pulse that needs no set-up: what GitHub knows about both windows.







const JOBS_AT_ONCE = 4;
function compared(figures, whole) {
    const before = whole.current && whole.before ? figures.before : null;
    return { current: figures.current, before, partial: !whole.current };
}
const each = ({ current, before }, map) => ({
    current: map(current),
    before: map(before),
});
/** Whether all that was updated since a window began is there, and has what a figure needs. */
const wholeFor = (activity, windows, has) => each(windows, ({ from }) => activity.wholeSince <= from && activity.pulls.every((p) => p.updatedAt < from || has(p)));
async function readReviews(windows, now, { client, settings }) {
    const reviewed = (pull) => firstReview(pull) !== null;
    const activity = await readActivity(client, settings.repository, windows.before.from, reviewed);
    const { pulls } = activity;
    const age = (pull) => [windows.current, windows.before].filter((w) => pull.updatedAt < w.from).length;
    const groups = [0, 1, 2].map((windowsBack) => pulls.filter((pull) => age(pull) === windowsBack));
    const { threads, gap } = await readThreads(client, groups);
    const raised = pulls.flatMap((pull) => feedbackOn(pull, threads.get(pull.id) ?? [], settings.reviewer));
    const hasReviews = (pull) => !pull.moreReviews || reviewed(pull);
    const hasThreads = (pull) => pull.threadCount === 0 || threads.has(pull.id);
    const measure = (figures, has) => activity.gap && !pulls.length ? null : compared(each(windows, figures), wholeFor(activity, windows, has));
    const days = (windows.current.to - windows.current.from) / pulse_window/* DAY */.d_;
    return {
        pulls: measure((window) => pullFigures(pulls, window), hasReviews),
        threads: measure((window) => threadFigures(raised, window), hasThreads),
        slices: slicesOf(pulls, windows.current, Number.isInteger(days) && days >= 3 && days <= 14 ? days : 6),
        waiting: waitingFor(pulls, now),
        critical: openCritical(raised, now),
        openPartial: !activity.allOpen || pulls.some((pull) => pull.open && !(hasReviews(pull) && hasThreads(pull))),
        gaps: [
            ...(activity.gap ? [{ part: 'Pull requests', reason: activity.gap }] : []),
            ...(gap ? [{ part: 'Review threads', reason: gap }] : []),
        ],
    };
}
async function readRuns(reader, { from, to }) {
    const { runs, whole } = await reader.runs(from, to);
    const queue = runsToOpen(runs);
    const [wanted, jobsOf] = [queue.length, new Map()];
    const work = async () => {
        for (let run = queue.shift(); run; run = queue.shift()) {
            const jobs = await reader.jobs(run);
            if (jobs)
                jobsOf.set(run, jobs);
        }
    };
    await Promise.all(Array.from({ length: JOBS_AT_ONCE }, work));
    return { runs, allRuns: whole, jobs: jobFigures(jobsOf), allJobs: whole && jobsOf.size === wanted };
}
/** The window is read before the one that it is compared with, in case the allowance does not cover both. */
async function readCi(windows, { client, settings }) {
    const reader = new RunReader(client, settings.repository);
    const both = { current: await readRuns(reader, windows.current), before: await readRuns(reader, windows.before) };
    const gaps = reader.gap ? [{ part: 'CI', reason: reader.gap }] : [];
    if (!both.current.allRuns && !both.current.runs.length)
        return { ciSeconds: null, jobs: null, gaps };
    const [seconds, allRuns] = [each(both, (one) => ciSeconds(one.runs)), each(both, (one) => one.allRuns)];
    const [jobs, allJobs] = [each(both, (one) => one.jobs), each(both, (one) => one.allJobs)];
    return { ciSeconds: compared(seconds, allRuns), jobs: compared(jobs, allJobs), gaps };
}
async function readRepository(windows, now, context) {
    const [reviews, ci] = await Promise.all([readReviews(windows, now, context), readCi(windows, context)]);
    return { ...reviews, ...ci, gaps: [...reviews.gaps, ...ci.gaps] };
}

;// CONCATENATED MODULE: ./src/pulse/index.ts
// The pulse: reads GitHub and the product's sources, and saves one page about them. It writes nothing to GitHub.











const FOLDER = 'docs/pulse-reports';
async function readQuality(config, dimension, window, context) {
    if (!config.quality)
        return null;
    const { scoreQuality } = await Promise.all(/* import() */[__webpack_require__.e(7647), __webpack_require__.e(4412)]).then(__webpack_require__.bind(__webpack_require__, 4412));
    return scoreQuality(config, dimension, window, context).catch((error) => {
        if (error instanceof failure/* Failure */.HR)
            return error.message;
        throw error;
    });
}
async function takePulse(config, context) {
    const at = Date.now();
    const { setup, lookback } = await readSetup(config, context);
    const windows = (0,pulse_window/* windowsAt */.f0)(at, lookback.ms);
    const [repository, readings] = await Promise.all([
        readRepository(windows, at, context),
        readSources(config, setup, windows, context),
    ]);
    const quality = await readQuality(config, setup.dimension, windows.current, context);
    const unread = [
        ...readings.failed,
        ...setup.missing.map((name) => [name, `add pulse.${name} to the config`]),
    ];
    if (typeof quality === 'string')
        unread.push(['quality', quality]);
    const problems = [
        ...repository.gaps.map(({ part, reason }) => ({ source: part, reason: `not all read: ${reason}` })),
        ...unread.map(([name, reason]) => ({ source: TITLES[name], reason: `not read: ${reason}` })),
    ];
    if (!setup.analytics && Object.values(setup.events).flat().some(Boolean))
        problems.push({
            source: 'Events',
            reason: 'not read: add pulse.posthog, pulse.mixpanel or pulse.command to the config',
        });
    const aboutSystem = ({ source }) => ['CI', TITLES.sentry, TITLES.datadog].includes(source);
    return {
        name: setup.product ?? context.settings.repository.name,
        at,
        lookback: lookback.text,
        windows,
        repository,
        product: productFigures(setup, readings),
        quality: typeof quality === 'string' ? null : quality,
        sources: [
            { name: 'GitHub', covered: null },
            ...[...readings.read].map(([name, { covered = null }]) => ({ name: TITLES[name], covered })),
        ],
        problems: { usage: problems.filter((problem) => !aboutSystem(problem)), performance: problems.filter(aboutSystem) },
    };
}
/** The figures took a share of the rate limit, so a folder that cannot be written does not lose them. */
async function save(page, path, { settings, log }) {
    const under = async (folder) => {
        const file = (0,external_node_path_.join)(folder, path);
        await (0,promises_.mkdir)((0,external_node_path_.dirname)(file), { recursive: true });
        await (0,promises_.writeFile)(file, page);
        return file;
    };
    return under(settings.workspace).catch((error) => {
        log.warn(`The page cannot be saved in ${FOLDER} (${(0,failure/* messageOf */.bD)(error)}), so it goes under ${settings.tempDir}.`);
        return under(settings.tempDir);
    });
}
async function runPulse(config, context) {
    const pulse = await takePulse(config.pulse, context);
    for (const { source, reason } of [...pulse.problems.usage, ...pulse.problems.performance])
        context.log.warn(`${source}: ${reason}.`);
    const path = `${FOLDER}/${(0,pulse_window/* wallClock */.Xb)(pulse.at).replace(' ', '_').replace(':', '-')}.md`;
    const page = pageOf(pulse, path);
    return {
        json: jsonOf(pulse),
        page,
        summary: [page, ...chartsOf(pulse)].join('\n'),
        file: await save(page, path, context),
    };
}


/***/ }),

/***/ 9209:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KH: () => (/* binding */ iso),
/* harmony export */   Uu: () => (/* binding */ zoneAt),
/* harmony export */   Xb: () => (/* binding */ wallClock),
/* harmony export */   ZD: () => (/* binding */ BUFFER),
/* harmony export */   d_: () => (/* binding */ DAY),
/* harmony export */   dp: () => (/* binding */ HOUR),
/* harmony export */   f0: () => (/* binding */ windowsAt),
/* harmony export */   jg: () => (/* binding */ forBoth),
/* harmony export */   pY: () => (/* binding */ MINUTE),
/* harmony export */   ux: () => (/* binding */ within)
/* harmony export */ });
const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;
/** Sources take a while to ingest, so the newest minutes would be undercounted. */
const BUFFER = 15 * MINUTE;
function windowsAt(now, length) {
    const to = Math.floor((now - BUFFER) / MINUTE) * MINUTE;
    return { current: { from: to - length, to }, before: { from: to - 2 * length, to: to - length } };
}
const within = (window, time) => time !== null && time >= window.from && time < window.to;
const iso = (time) => new Date(time).toISOString().replace(/\.\d+/, '');
/** `2026-03-01 14:05` on the clocks of a time zone; the machine's, if none is given. */
function wallClock(time, timeZone) {
    // Swedish writes dates and times in the ISO order.
    return new Date(time).toLocaleString('sv-SE', { timeZone, dateStyle: 'short', timeStyle: 'short' });
}
function zoneAt(time) {
    const parts = new Intl.DateTimeFormat('en-US', { timeZoneName: 'short' }).formatToParts(time);
    return parts.find((part) => part.type === 'timeZoneName')?.value ?? 'UTC';
}
async function forBoth(windows, read) {
    const [current, before] = await Promise.all([read(windows.current), read(windows.before)]);
    return { current, before };
}


/***/ }),

/***/ 764:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G5: () => (/* binding */ command),
/* harmony export */   YA: () => (/* binding */ seconds),
/* harmony export */   p_: () => (/* binding */ list),
/* harmony export */   uW: () => (/* binding */ section)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2047);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9567);
// Building blocks of the config's schema.

/** A mapping that may be left out, and that refuses keys it does not know. */
function section(shape) {
    const mapping = zod__WEBPACK_IMPORTED_MODULE_0__/* .strictObject */ .rej(shape);
    return mapping.prefault({});
}
function list(entry) {
    return zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(entry).max(200).default([]);
}
const seconds = (fallback) => zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().positive().max(21_600).default(fallback);
/** A program and its arguments. No shell is involved. */
const command = zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .Yj(), 'expected a list of words, such as [npm, test]').min(1);


/***/ }),

/***/ 6990:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ parseYaml)
/* harmony export */ });
/* harmony import */ var js_yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3243);
/* harmony import */ var _run_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71);


// Aliases can nest, so that a small file stands for a huge value.
const MAX_ALIASES = 50;
const MAX_VALUES = 20_000;
function checkSize(value, name) {
    const queue = [value];
    for (const entry of queue) {
        if (typeof entry === 'object' && entry !== null)
            for (const child of Object.values(entry))
                queue.push(child);
        if (queue.length > MAX_VALUES)
            throw new _run_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`${name} holds more than ${MAX_VALUES} values once its aliases are expanded; shorten it`);
    }
}
/** The one document of a YAML file; null if it is empty. `name` is for the error. */
function parseYaml(text, name) {
    try {
        const documents = (0,js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .loadAll */ .gh)(text, { schema: js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .CORE_SCHEMA */ .OU.withTags(js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .mergeTag */ .LJ), maxAliases: MAX_ALIASES }).filter((document) => document !== null);
        if (documents.length > 1)
            throw new _run_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`${name} holds ${documents.length} YAML documents; remove the "---" between them`);
        checkSize(documents[0], name);
        return documents[0] ?? null;
    }
    catch (error) {
        if (!(error instanceof js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .YAMLException */ .tB))
            throw error;
        const place = error.mark ? `, line ${error.mark.line + 1}` : '';
        throw new _run_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`${name}${place}: ${error.reason}; correct the YAML there`);
    }
}


/***/ }),

/***/ 9567:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Yj: () => (/* binding */ string),
/* harmony export */   ai: () => (/* binding */ number)
/* harmony export */ });
/* unused harmony exports boolean, bigint, date */
/* harmony import */ var _core_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3759);
/* harmony import */ var _schemas_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2047);


function string(params) {
    return _core_index_js__WEBPACK_IMPORTED_MODULE_0__/* ._coercedString */ .K_(_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .ZodString */ .NDH, params);
}
function number(params) {
    return _core_index_js__WEBPACK_IMPORTED_MODULE_0__/* ._coercedNumber */ .qG(_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .ZodNumber */ .rSt, params);
}
function boolean(params) {
    return core._coercedBoolean(schemas.ZodBoolean, params);
}
function bigint(params) {
    return core._coercedBigint(schemas.ZodBigInt, params);
}
function date(params) {
    return core._coercedDate(schemas.ZodDate, params);
}


/***/ })

};
