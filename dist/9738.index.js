export const id = 9738;
export const ids = [9738];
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

/***/ 3396:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ commitWithProof),
/* harmony export */   w: () => (/* binding */ commitLink)
/* harmony export */ });
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5655);

const commitLink = (snapshot, sha) => (0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .link */ .nf)((0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .shortSha */ .Fu)(sha), `${snapshot.repository.url}/commit/${sha}`);
/** Evidence that starts with the commit reads on from it: "1a2b3c4, which applied the suggestion". */
function commitWithProof(snapshot, sha, evidence, limit) {
    const subject = `${(0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .shortSha */ .Fu)(sha)} `;
    const proof = evidence.startsWith(subject)
        ? `, which ${(0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .inline */ .mG)(evidence.slice(subject.length), limit)}`
        : `; ${(0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .inline */ .mG)(evidence, limit)}`;
    return commitLink(snapshot, sha) + proof;
}


/***/ }),

/***/ 9724:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CY: () => (/* binding */ withStateLine),
/* harmony export */   p$: () => (/* binding */ emptyState),
/* harmony export */   qZ: () => (/* binding */ keyOfText),
/* harmony export */   qo: () => (/* binding */ stateLine),
/* harmony export */   sP: () => (/* binding */ keyOfId),
/* harmony export */   ti: () => (/* binding */ mergeStates),
/* harmony export */   un: () => (/* binding */ readState)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2047);
/* harmony import */ var _markers_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(605);
// What one run leaves for the next, hidden in the report comment. It is a stored format: see docs/formats.md.




/** A comment holds 65,536 characters, and the report needs some of them. */
const MAX_ENCODED = 50_000;
const MAX_DECODED = 2 << 20;
const keyed = (value) => zod__WEBPACK_IMPORTED_MODULE_2__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), value).default({});
const tick = zod__WEBPACK_IMPORTED_MODULE_2__/* ["enum"] */ .k5n(['ticking', 'ticked', 'unticking', 'unticked', 'declined']);
const ruling = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ state: zod__WEBPACK_IMPORTED_MODULE_2__/* ["enum"] */ .k5n(['acknowledged', 'declined', 'deferred']), evidence: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP() });
const attempt = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    outcome: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    detail: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    output: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    options: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()),
    recommendation: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
});
const saved = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    /** The highest number given out so far. A ref is never given twice. */
    last: zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ C: zod__WEBPACK_IMPORTED_MODULE_2__/* .int */ .Whr(), F: zod__WEBPACK_IMPORTED_MODULE_2__/* .int */ .Whr() }).default({ C: 0, F: 0 }),
    refs: keyed(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().regex(/^[CF]\d+$/)),
    /** An `-ing` form is saved ahead of a write that the edit history could not attribute to us. */
    ticks: keyed(tick),
    verdicts: keyed(zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ verdict: zod__WEBPACK_IMPORTED_MODULE_2__/* ["enum"] */ .k5n(['pass', 'fail', 'skip']), by: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), url: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP() })),
    scans: keyed(zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
        head: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
        result: zod__WEBPACK_IMPORTED_MODULE_2__/* ["enum"] */ .k5n(['pass', 'fail', 'manual']),
        evidence: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
        link: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().nullable(),
    })),
    rulings: keyed(ruling),
    /** Every thread that was ever seen resolved, with the commit that we found to have fixed it, or ''. */
    closed: keyed(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()),
    attempts: keyed(attempt),
    fixNotes: zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ head: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), notes: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()) })
        .nullable()
        .default(null),
    commands: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()).default([]),
    /** For each reviewer who was asked to look again, their newest point at the time. */
    requested: keyed(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()),
    /** The names under which our own job has appeared among the checks. */
    jobs: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()).default([]),
});
const EMPTY = saved.parse({}, { jitless: true });
const emptyState = () => structuredClone(EMPTY);
const digest = (text, length) => (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(text).digest('base64').slice(0, length);
/** The key of something that GitHub named. */
const keyOfId = (id) => digest(id, 7);
/** The key of text that an author chose, and so longer: two texts must not be made to share a verdict. */
const keyOfText = (text) => digest(text, 11);
const STATE_LINE = /^<!-- pr-triage:v1 state ([\w+/=]+) -->\r?$/m;
function decodeJson(body) {
    try {
        // zlib's checksum gives damage away.
        return (0,node_zlib__WEBPACK_IMPORTED_MODULE_1__.inflateSync)(Buffer.from(STATE_LINE.exec(body)?.[1] ?? '', 'base64'), {
            maxOutputLength: MAX_DECODED,
        }).toString();
    }
    catch {
        return null;
    }
}
/** Null when it is missing, damaged, or of a version that this release does not know. */
function readState(body) {
    try {
        return saved.parse(JSON.parse(decodeJson(body) ?? ''), { jitless: true });
    }
    catch {
        return null;
    }
}
/**
 * The hidden line. An unchanged state keeps the line that `previous` has, since zlib's output differs between Node
 * versions. One that outgrows the comment sheds what is least missed: caches, then the refs that are not `shown`.
 */
function stateLine(state, shown, previous = '') {
    const lean = { ...state, scans: {}, attempts: {} };
    const onlyShown = (record) => Object.fromEntries(Object.entries(record).filter(([key]) => shown.has(key)));
    const current = { ...lean, refs: onlyShown(state.refs), ticks: onlyShown(state.ticks) };
    for (const candidate of [state, lean, current, { ...current, refs: {} }]) {
        const json = JSON.stringify(candidate);
        if (json === decodeJson(previous))
            return STATE_LINE.exec(previous)?.[0].trim() ?? '';
        const encoded = (0,node_zlib__WEBPACK_IMPORTED_MODULE_1__.deflateSync)(json).toString('base64');
        if (encoded.length <= MAX_ENCODED)
            return (0,_markers_js__WEBPACK_IMPORTED_MODULE_3__/* .marker */ .xL)('state', encoded);
    }
    return '';
}
const withStateLine = (body, line) => `${body.replace(STATE_LINE, '').trimEnd()}\n\n${line}`;
/** Both runs' records. Refs come from `first` alone, because each run numbered new things in its own way. */
function mergeStates(first, second) {
    return {
        ...first,
        ticks: { ...first.ticks, ...second.ticks },
        verdicts: { ...first.verdicts, ...second.verdicts },
        rulings: { ...first.rulings, ...second.rulings },
        closed: { ...first.closed, ...second.closed },
        requested: { ...first.requested, ...second.requested },
        commands: [...new Set([...first.commands, ...second.commands])],
        jobs: [...new Set([...first.jobs, ...second.jobs])],
    };
}


/***/ }),

/***/ 6900:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N4: () => (/* binding */ tally),
/* harmony export */   Q1: () => (/* binding */ hasUnread),
/* harmony export */   TI: () => (/* binding */ isUnaddressed),
/* harmony export */   Tm: () => (/* binding */ rank),
/* harmony export */   ZA: () => (/* binding */ isContradicted),
/* harmony export */   g5: () => (/* binding */ failureOf),
/* harmony export */   p5: () => (/* binding */ isOutstanding),
/* harmony export */   sv: () => (/* binding */ tallyOf),
/* harmony export */   z2: () => (/* binding */ unaddressedFrom)
/* harmony export */ });
/* harmony import */ var _feedback_finding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4562);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5655);
// What counts as open, for the outputs, the gate and the report alike.


/** A tick that the evidence contradicts. */
const isContradicted = (item) => item.checked && item.result === 'fail' && item.confidence === 'high';
function isOutstanding(item) {
    if (item.blocking)
        return true;
    if (item.optional || item.result === 'skipped')
        return false;
    if (item.settledBy)
        return item.result === 'fail';
    return !item.checked || isContradicted(item);
}
const isUnaddressed = (finding) => finding.state === 'unaddressed' && !finding.resolved;
const rank = (severity) => _feedback_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .SEVERITIES */ .o.indexOf(severity);
function unaddressedFrom(severity, targets) {
    return targets
        .flatMap((target) => target.feedback.findings)
        .filter((finding) => isUnaddressed(finding) && rank(finding.severity) <= rank(severity));
}
/** What was not read may hold an open item or an open thread. */
const hasUnread = ({ snapshot }) => snapshot.gaps.some((gap) => ['comments', 'reviews', 'threads'].includes(gap));
function tally(targets, incomplete = false) {
    const [items, findings] = [
        targets.flatMap((target) => target.items),
        targets.flatMap((target) => target.feedback.findings),
    ];
    const [outstanding, unaddressed] = [items.filter(isOutstanding).length, findings.filter(isUnaddressed).length];
    const unknown = incomplete || targets.some((target) => target.feedback.waiting.length || hasUnread(target));
    return {
        status: outstanding || unaddressed || unknown ? 'attention' : 'complete',
        ticked: items.filter((item) => item.ticked).length,
        resolved: findings.filter((finding) => finding.resolved).length,
        outstanding,
        unaddressed,
    };
}
const tallyOf = ({ targets, failures, left }) => tally(targets, failures.length + left.length > 0);
/** Why the run has to fail, once it has reported; null if it passes. */
function failureOf(outcome, failOn) {
    const fatal = outcome.failures.filter((failure) => failure.fatal);
    if (fatal[0])
        return `${(0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(fatal.length, 'pull request')} could not be handled; the first, ${fatal[0].number}: ${fatal[0].message}`;
    if (!failOn.checklist && !failOn.severity)
        return null;
    const open = outcome.targets.filter((target) => target.snapshot.open);
    const outstanding = failOn.checklist ? tally(open).outstanding : 0;
    const unaddressed = failOn.severity ? unaddressedFrom(failOn.severity, open).length : 0;
    const reasons = [
        outstanding && `${(0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(outstanding, 'checklist item is', 'checklist items are')} outstanding`,
        unaddressed &&
            `${(0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(unaddressed, 'finding is', 'findings are')} unaddressed at ${failOn.severity ?? ''} or above`,
        (outcome.failures.length || open.some(hasUnread)) && 'not everything could be read',
    ].filter(Boolean);
    return reasons.length ? `fail-on: ${reasons.join(', and ')}; see the report` : null;
}


/***/ })

};
