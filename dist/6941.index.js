export const id = 6941;
export const ids = [6941];
export const modules = {

/***/ 6828:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $P: () => (/* binding */ isChangelog),
/* harmony export */   Ee: () => (/* binding */ isVendored),
/* harmony export */   FN: () => (/* binding */ isMedia),
/* harmony export */   Fl: () => (/* binding */ baseName),
/* harmony export */   JM: () => (/* binding */ isInsideRepository),
/* harmony export */   Nu: () => (/* binding */ isTest),
/* harmony export */   Yh: () => (/* binding */ isManifest),
/* harmony export */   __: () => (/* binding */ isSource),
/* harmony export */   b4: () => (/* binding */ isMigration),
/* harmony export */   ck: () => (/* binding */ extension),
/* harmony export */   em: () => (/* binding */ isLockfile),
/* harmony export */   j8: () => (/* binding */ looksLikePath),
/* harmony export */   q5: () => (/* binding */ isDocs),
/* harmony export */   ro: () => (/* binding */ isReadme),
/* harmony export */   rv: () => (/* binding */ isTestData),
/* harmony export */   y6: () => (/* binding */ isProse)
/* harmony export */ });
// What a file is, going by its path.
const list = (words) => new Set(words.split(/\s+/));
const SOURCE = list(`js jsx mjs cjs ts tsx mts cts vue svelte astro py pyi go rs java kt kts scala groovy rb rake erb cs fs
  vb c h cc cpp cxx hpp m mm swift php dart ex exs erl hs lua pl r jl zig clj sh bash ps1 psm1 sql sol tf ml cr nim cu f90 elm cljs el gd`);
const PROSE = list('md mdx markdown rst adoc asciidoc rdoc pod texi qmd rmd');
const DATA = list(`json jsonc json5 yaml yml toml xml ini cfg conf txt lock csv tsv html css scss properties gradle mod sum
  csproj props gemspec proto graphql mk cmake nix example ipynb`);
const MEDIA = list('png jpg jpeg gif webp avif ico bmp woff woff2 ttf otf eot mp3 mp4 mov webm wav ogg');
const BARE_NAMES = /^(LICEN[CS]E|NOTICE|COPYING|AUTHORS|CONTRIBUTORS|CODEOWNERS|OWNERS|MAINTAINERS|VERSION|NEWS|CHANGES|[A-Z][a-z]+file)$/;
const LOCKFILES = list(`package-lock.json npm-shrinkwrap.json pnpm-lock.yaml bun.lockb go.sum packages.lock.json
  gradle.lockfile package.resolved`);
const MANIFESTS = list(`package.json deno.json pyproject.toml setup.py setup.cfg pipfile go.mod cargo.toml pom.xml
  build.gradle build.gradle.kts libs.versions.toml build.sbt gemfile composer.json pubspec.yaml mix.exs package.swift
  podfile packages.config directory.packages.props chart.yaml environment.yml vcpkg.json conanfile.txt`);
const baseName = (path) => path.slice(path.lastIndexOf('/') + 1);
const extension = (path) => /\.([^./]+)$/.exec(path)?.[1]?.toLowerCase() ?? '';
const inFolder = (path, folder) => path.split('/').some((name, i, names) => i < names.length - 1 && folder.test(name));
const isSource = (path) => SOURCE.has(extension(path));
const isProse = (path) => PROSE.has(extension(path));
const isMedia = (path) => MEDIA.has(extension(path));
const isReadme = (path) => /^readme(\.|$)/i.test(baseName(path));
const isLockfile = (path) => extension(path) === 'lock' || LOCKFILES.has(baseName(path).toLowerCase());
const isManifest = (path) => MANIFESTS.has(baseName(path).toLowerCase()) ||
    /(^|\/)requirements[\w/.-]*\.(txt|in)$|\.(gemspec|[cf]sproj)$/.test(path);
/** Code that the project did not write. */
const isVendored = (path) => inFolder(path, /^(node_modules|vendor|third_party|dist)$/) || /\.min\.(js|css)$/.test(path);
const TEST_FOLDER = /^(tests?|__tests__|specs?|e2e|cypress|testsuite|(unit|integration)[-_]?tests?|.+\.(unit)?tests?)$/i;
/** Gradle's `androidTest` and Xcode's `ShopTests`. */
const TEST_TARGET = /[a-zI]Tests?$/;
const TEST_NAME = /^test[_-]|[._-]((unit)?tests?|cy|e2e)\.|\.spec\.|_spec\.(rb|lua|cr)$|^tests?\.(?!sh|ps1)|[a-z]Tests?\./;
const TEST_SETUP = /\.config\.|^(conftest|__init__|setup\w*|tsconfig.*|package(-lock)?)\.|^\./;
/** What tests lean on holds no test. */
const TEST_SUPPORT = /^((test|spec|rails)[-_]?)?(helpers?|utils?|setup|support|factories|(__)?(mocks|fixtures)(__)?)(\.\w+)?$/i;
const inTestFolder = (path) => inFolder(path, TEST_FOLDER) || inFolder(path, TEST_TARGET);
function isTest(path) {
    const name = baseName(path);
    if (isVendored(path) || isProse(path) || isManifest(path) || TEST_SETUP.test(name) || TEST_SUPPORT.test(name))
        return false;
    if (/\.(feature|bats|t|phpt|robot|tftest\.hcl)$/.test(name))
        return true;
    return isSource(path) && (TEST_NAME.test(name) || (inTestFolder(path) && !inFolder(path, TEST_SUPPORT)));
}
/** Fixtures and snapshots: in some projects they are the tests, and in others they are not. */
const isTestData = (path) => inTestFolder(path) || inFolder(path, /^(testdata|__snapshots__|(__)?fixtures(__)?)$/);
const CHANGELOG_NAME = /^(\w*change[-_]?log|\w*release[-_]?notes?|whats[-_]?new)([-_.][\w.-]*)?$/i;
/** These are everyday words too: `history-api.md` is no changelog. */
const PLAIN_CHANGELOG_NAME = /^(changes|history|news|releases)([-_.]v?\d[\w.]*)?(\.\w+){0,2}$/i;
const CHANGELOG_FOLDER = /^\.?(change(set|log)s?(\.d|_unreleased)?|news(\.d|fragments)|release[-_]?notes|(next_)?whats_?new|upcoming_changes|chloggen)$/i;
const PLAIN_CHANGELOG_FOLDER = /(^|\/)(\.?changes(\.d)?|news|\.unreleased)(\/(unreleased|next|v?\d[\d.]*))?\/[^/]+$/i;
/** Articles of a site, and Liquibase's "changelogs" of a database. */
const NO_CHANGELOG_FOLDER = /^(workflows|_posts|blog|db|liquibase)$/;
function isChangelog(path) {
    const name = baseName(path);
    if (isSource(path) || isMedia(path) || isVendored(path) || isTestData(path) || inFolder(path, NO_CHANGELOG_FOLDER))
        return false;
    if (inFolder(path, CHANGELOG_FOLDER) || (PLAIN_CHANGELOG_FOLDER.test(path) && !inFolder(path, /^(content|src)$/)))
        return !/^(readme|config|\.|_?template)/i.test(name);
    if (inFolder(path, /^change$/))
        return extension(path) === 'json';
    const isText = isProse(path) || /^(txt|)$/.test(extension(path)) || /^changelog\.\w+$/i.test(name);
    return isText && (CHANGELOG_NAME.test(name) || PLAIN_CHANGELOG_NAME.test(name));
}
/** Prose that is not written for the project's users. */
const NOT_DOCS = /^(licen[cs]e|notice|authors|contributors|code_of_conduct|agents|claude|gemini|todo|pull_request_template)\b/i;
const NOT_DOCS_FOLDER = /^(\..*|plans|openspec|_posts)$/;
function isDocs(path) {
    const name = baseName(path);
    if (isChangelog(path) || isVendored(path) || NOT_DOCS.test(name) || inFolder(path, NOT_DOCS_FOLDER))
        return false;
    if (isReadme(path) || /^(openapi|swagger)\.(ya?ml|json)$/.test(name))
        return true;
    if (inFolder(path, /^(docs?|documentation|man)$/i)) {
        return isProse(path) || (!isManifest(path) && /^(txt|html|xml|tex|ipynb|rd|\d)$/.test(extension(path)));
    }
    return isProse(path) && !isTestData(path);
}
const isMigration = (path) => !isProse(path) &&
    !isTest(path) &&
    (inFolder(path, /^(migrations?|migrate|alembic|liquibase|flyway)$/i) ||
        /(^|\/)db\/changelog\//.test(path) ||
        /^V\d[\d._]*__/.test(baseName(path)));
/** Whether a word of an item names a file or a folder, rather than a property or a host. */
function looksLikePath(word) {
    if (!/^[\w.@*/-]+$/.test(word) || /^(node|next|vue|react|nuxt)\.js$/i.test(word))
        return false;
    if (/^\*?\.(?!env$)\w{1,4}$/.test(word))
        return false;
    const type = extension(word);
    if ([SOURCE, PROSE, DATA, MEDIA].some((known) => known.has(type)) || word.endsWith('/'))
        return true;
    return BARE_NAMES.test(baseName(word)) || /^\.[a-z][\w.-]{2,}$/.test(baseName(word));
}
/** One plain path from the root: no wildcard, and no way out of the repository. */
const isInsideRepository = (path) => !/[*?\\]/.test(path) && path.split('/').every((name) => name !== '' && name !== '.' && name !== '..');


/***/ }),

/***/ 1209:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   QE: () => (/* binding */ firstMatches),
/* harmony export */   QF: () => (/* binding */ LONGEST_PATTERN),
/* harmony export */   _W: () => (/* binding */ matchesWildcard),
/* harmony export */   jB: () => (/* binding */ regexOf),
/* harmony export */   jE: () => (/* binding */ MATCHING_MS)
/* harmony export */ });
/* harmony import */ var node_vm__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(714);
/* harmony import */ var node_vm__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_vm__WEBPACK_IMPORTED_MODULE_0__);
// The config's patterns: text in any case, /regex/, and names with wildcards.

const LONGEST_PATTERN = 500;
/** For all patterns on all items of one pull request. */
const MATCHING_MS = 1000;
/** Null for a pattern that is plain text. Throws a SyntaxError for a regular expression that is invalid. */
function regexOf(pattern) {
    const [, source, flags = ''] = /^\/(.+)\/([imsu]*)$/s.exec(pattern) ?? [];
    return source === undefined ? null : new RegExp(source, flags);
}
/** `*` stands for any characters; case is ignored. */
function matchesWildcard(name, pattern) {
    const text = name.toLowerCase();
    const [first = '', ...rest] = pattern.toLowerCase().split('*');
    const last = rest.pop();
    if (last === undefined)
        return text === first;
    let at = text.startsWith(first) ? first.length : -1;
    for (const part of rest) {
        const found = at < 0 ? -1 : text.indexOf(part, at);
        at = found < 0 ? -1 : found + part.length;
    }
    return at >= 0 && text.length - last.length >= at && text.endsWith(last);
}
/**
 * For each text, the index of the first pattern that it matches, or -1. Anyone can write a text that makes a careless
 * regular expression run for years, so matching is stopped in time, and the list then ends at the text it had reached.
 */
function firstMatches(patterns, texts) {
    const regexes = patterns.map(regexOf);
    // An item's text has single plain spaces, and a pattern that was copied from a page may not.
    const plain = patterns.map((pattern) => pattern.toLowerCase().replace(/\s+/g, ' '));
    const found = [];
    const matchAll = () => {
        for (const text of texts) {
            // "Storybook **builds**" is matched as it reads, too.
            const forms = [text, text.replace(/[*`]/g, '')];
            const lower = forms.map((form) => form.toLowerCase());
            const matches = (pattern, i) => {
                const regex = regexes[i];
                return regex ? forms.some((form) => regex.test(form)) : lower.some((form) => form.includes(plain[i] ?? ''));
            };
            found.push(patterns.findIndex(matches));
        }
    };
    if (!regexes.some(Boolean))
        matchAll();
    else {
        try {
            // A script's time limit is the one way to interrupt a regular expression on this thread.
            new node_vm__WEBPACK_IMPORTED_MODULE_0__.Script('matchAll()').runInNewContext({ matchAll }, { timeout: MATCHING_MS });
        }
        catch (error) {
            if (error.code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT')
                throw error;
        }
    }
    return found;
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

/***/ 6941:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  w: () => (/* binding */ schema)
});

// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 5 modules
var schemas = __webpack_require__(2047);
// EXTERNAL MODULE: ./src/run/failure.ts
var failure = __webpack_require__(71);
// EXTERNAL MODULE: ./src/settings/fields.ts
var fields = __webpack_require__(764);
// EXTERNAL MODULE: ./src/checklist/paths.ts
var paths = __webpack_require__(6828);
// EXTERNAL MODULE: ./src/checklist/patterns.ts
var patterns = __webpack_require__(1209);
;// CONCATENATED MODULE: ./src/checklist/rule-schema.ts
// The shape of a rule in the config, and of the patterns that pick items.





const CONDITIONS = ['ci', 'changed', 'exists', 'absent', 'label', 'run'];
const rule_schema_text = schemas/* string */.YjP().min(1).max(patterns/* LONGEST_PATTERN */.QF);
const path = rule_schema_text.refine(paths/* isInsideRepository */.JM, 'expected one path from the root, without wildcards, such as docs/api.md');
/** Text in any case, or /regex/. */
const pattern = rule_schema_text.superRefine((value, context) => {
    try {
        (0,patterns/* regexOf */.jB)(value);
    }
    catch (error) {
        context.addIssue({
            code: 'custom',
            message: `${(0,failure/* messageOf */.bD)(error)}; mend it, or leave out the slashes to match plain text`,
        });
    }
});
const rule = schemas/* strictObject */.rej({
    match: pattern.describe('The items that this rule decides: text in any case, or /regex/ with the flags i, m, s, u.'),
    ci: rule_schema_text.optional().describe('The jobs, workflows or steps of this name must succeed. * stands for any text.'),
    changed: rule_schema_text.optional().describe('A file that matches this glob must have changed.'),
    exists: path.optional().describe('This path must exist.'),
    absent: path.optional().describe('This path must not exist.'),
    label: rule_schema_text.optional().describe('This label must be set. * stands for any text.'),
    human: schemas/* boolean */.zMY().optional().describe('Leave the item to a person.'),
    run: fields/* command */.G5
        .optional()
        .describe('A command that must succeed in a checkout of the head; never for a fork. With ci, only if no job matches.'),
})
    .superRefine((value, context) => {
    const given = CONDITIONS.filter((name) => value[name] !== undefined);
    if (value.human && given.length > 0) {
        context.addIssue({
            code: 'custom',
            message: `human: true cannot go with ${given.join(' or ')}; remove one of them`,
        });
    }
    else if (!value.human && given.length === 0) {
        const message = `a rule needs at least one condition; add ${CONDITIONS.join(', ')} or human: true`;
        context.addIssue({ code: 'custom', message });
    }
});

// EXTERNAL MODULE: ./src/pulse/config.ts
var config = __webpack_require__(7083);
;// CONCATENATED MODULE: ./src/settings/schema.ts
// The config file's shape. `schema/pr-triage.schema.json` is generated from it.




const schema = schemas/* strictObject */.rej({
    checklist: (0,fields/* section */.uW)({
        tick: schemas/* enum */.k5n(['description', 'all', 'never'])
            .default('description')
            .describe("Which posts may be ticked: the description, people's comments too, or none."),
        ignore: (0,fields/* list */.p_)(pattern).describe('Items to skip: text in any case, or /regex/.'),
        rules: (0,fields/* list */.p_)(rule).describe('Your own checks, tried before the built-in ones.'),
        timeout: (0,fields/* seconds */.YA)(300).describe('Seconds that the command of a `run` rule may take.'),
    }),
    threads: (0,fields/* section */.uW)({
        reply: schemas/* boolean */.zMY().default(true).describe('Tell a thread which commit fixed it, at high confidence only.'),
        resolve: schemas/* enum */.k5n(['bots', 'all', 'never']).default('bots').describe('Whose confirmed or proven threads to resolve.'),
        'wait-for': (0,fields/* list */.p_)(schemas/* string */.YjP().min(1)).describe('Reviewers who must have seen the head before the status is complete.'),
        're-request': schemas/* boolean */.zMY()
            .default(false)
            .describe('Ask people for a new review once all their feedback is settled.'),
    }),
    fix: (0,fields/* section */.uW)({
        verify: (0,fields/* list */.p_)(fields/* command */.G5).describe('Commands that a fix must pass.'),
        regenerate: (0,fields/* list */.p_)(fields/* command */.G5).describe('Commands that rebuild generated files after a fix.'),
        generated: (0,fields/* list */.p_)(schemas/* string */.YjP().min(1)).describe('Globs of files that a fix never edits directly.'),
        timeout: (0,fields/* seconds */.YA)(600).describe('Seconds that one command, or one call of the agent, may take.'),
    }),
    pulse: config/* pulse */.U,
});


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
