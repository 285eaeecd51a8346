export const id = 5714;
export const ids = [5714];
export const modules = {

/***/ 2819:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ blocksOf),
/* harmony export */   u: () => (/* binding */ splitLines)
/* harmony export */ });
/* harmony import */ var markdown_it__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5251);
// A Markdown text as its top-level blocks, by line, so that they can be copied without being rendered.

const markdown = new markdown_it__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A({ html: true });
// The inline rules are not needed, and are where hostile text gets slow.
markdown.core.ruler.enableOnly(['normalize', 'block']);
const splitLines = (text) => text.split(/\r\n?|\n/);
function blocksOf(text) {
    const blocks = [];
    const tokens = markdown.parse(text, {});
    for (const [index, token] of tokens.entries()) {
        if (token.level === 0 && token.map) {
            const [start, end] = token.map;
            const level = token.type === 'heading_open' ? Number(token.tag.slice(1)) : 0;
            blocks.push({ type: token.type, start, end, level, prose: '', hasTasks: false });
        }
        const block = blocks.at(-1);
        if (!block || (token.type !== 'inline' && token.type !== 'html_block'))
            continue;
        block.prose += `${block.prose && '\n'}${token.content}`;
        block.hasTasks ||= tokens[index - 2]?.type === 'list_item_open' && /^\[[ xX]\](?:\s|$)/.test(token.content);
    }
    return blocks;
}


/***/ }),

/***/ 1217:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ sizeOf),
/* harmony export */   F: () => (/* binding */ plainBody)
/* harmony export */ });
/* harmony import */ var _report_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5655);
/* harmony import */ var _closing_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2890);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3946);



/** Characters of the main commit's explanation. */
const EXPLANATION = { tiny: 200, small: 600, medium: 1200, large: 2400 };
const LISTED = 12;
function sizeOf({ files }, story) {
    const [count, lines] = [(0,_files_js__WEBPACK_IMPORTED_MODULE_2__/* .handWritten */ .Vv)(files).length, (0,_files_js__WEBPACK_IMPORTED_MODULE_2__/* .linesOf */ .Dx)((0,_files_js__WEBPACK_IMPORTED_MODULE_2__/* .handWritten */ .Vv)(files))];
    if (story.length === 1 && count <= 3 && lines <= 20)
        return 'tiny';
    if (story.length <= 3 && count <= 8 && lines <= 150)
        return 'small';
    return count <= 20 && lines <= 600 ? 'medium' : 'large';
}
/** A web address is shown as code: escaped as text, it could not even be copied. */
const prose = (text) => (0,_report_text_js__WEBPACK_IMPORTED_MODULE_0__/* .inline */ .mG)(text.replace(/`[^`]*`|\bhttps?:\/\/[^\s`<>]*[\w/]/g, (found) => (found.startsWith('`') ? found : `\`${found}\``)), 4000);
function sentence(subject, limit = 160) {
    const text = subject.trim().replace(/^\p{Ll}+(?= |$)/u, (word) => word.charAt(0).toUpperCase() + word.slice(1));
    return (0,_report_text_js__WEBPACK_IMPORTED_MODULE_0__/* .inline */ .mG)(/[.!?]$/.test(text) ? text : `${text}.`, limit);
}
/** Whole sentences of the message's prose, as far as `limit` allows. Closing keywords have a place of their own. */
function explanation({ paragraphs }, limit) {
    const told = [];
    let left = limit;
    for (const paragraph of paragraphs.filter((text) => /\p{L}/u.test(text.replace(_closing_js__WEBPACK_IMPORTED_MODULE_1__/* .CLOSING */ .qc, '')))) {
        const listed = /^[-*] /.test(paragraph);
        const parts = listed ? paragraph.slice(2).split(/\n[-*] /) : (0,_report_text_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(paragraph, 4000).split(/(?<=[.!?]) /);
        const fitting = parts.filter((part) => (left -= part.length + 1) >= 0);
        const shown = listed ? fitting.map((item) => `- ${prose(item)}`) : [prose(fitting.join(' '))];
        told.push(shown.join('\n'));
    }
    return told.filter(Boolean);
}
function bullets(items) {
    const more = items.length > LISTED ? [`and ${items.length - LISTED} more`] : [];
    return [...items.slice(0, LISTED), ...more].map((item) => `- ${item}`).join('\n');
}
const counts = (files) => `+${(0,_files_js__WEBPACK_IMPORTED_MODULE_2__/* .total */ .X5)(files, 'additions')} −${(0,_files_js__WEBPACK_IMPORTED_MODULE_2__/* .total */ .X5)(files, 'deletions')}`;
function extent({ files, complete }) {
    const [first] = (0,_files_js__WEBPACK_IMPORTED_MODULE_2__/* .byArea */ .lg)(files);
    const where = first?.[0] && first[1].length === files.length ? ` in ${(0,_report_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(first[0])}` : '';
    const named = complete && files.length > 0 && files.length <= 3;
    const what = named ? files.map((file) => (0,_report_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(file.path)).join(', ') : (0,_report_text_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(files.length, 'file') + where;
    return `Changes ${complete ? '' : 'at least '}${what} (${counts(files)}).`;
}
function areaTable(files) {
    const rows = (0,_files_js__WEBPACK_IMPORTED_MODULE_2__/* .byArea */ .lg)(files).map(([area, inside]) => `| ${(0,_report_text_js__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .eu)((0,_report_text_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(area || '(root)'))} | ${inside.length} | ${counts(inside)} |`);
    const more = rows.length > LISTED ? [`| and ${rows.length - LISTED} more | | |`] : [];
    return ['| Folder | Files | Lines |', '| --- | --: | --: |', ...rows.slice(0, LISTED), ...more].join('\n');
}
const section = (heading, items) => items.length > 0 ? [`## ${heading}`, bullets(items)] : [];
/** The paragraphs of the body, outcome first. */
function plainBody(change, story) {
    const [[main, ...others], size] = [story, sizeOf(change, story)];
    const opening = [sentence(main.subject), ...explanation(main, EXPLANATION[size])];
    const breaking = story.flatMap((told) => (told.breaking ? [`BREAKING CHANGE: ${sentence(told.breaking, 500)}`] : []));
    if (size === 'tiny')
        return [...opening, ...breaking];
    if (size === 'small') {
        return [...opening, [...others.map((told) => sentence(told.subject)), extent(change)].join(' '), ...breaking];
    }
    const withReason = (told) => [sentence(told.subject), ...explanation(told, 240).slice(0, 1)].filter((part) => !part.startsWith('- ')).join(' ');
    const tests = (0,_files_js__WEBPACK_IMPORTED_MODULE_2__/* .handWritten */ .Vv)(change.files).filter((file) => (0,_files_js__WEBPACK_IMPORTED_MODULE_2__/* .kindOf */ .I)(file.path) === 'test' && file.change !== 'removed');
    return [
        ...opening,
        extent(change),
        ...breaking.slice(0, LISTED),
        ...section('Changes', others.map(withReason)),
        ...(size === 'large' && (0,_files_js__WEBPACK_IMPORTED_MODULE_2__/* .byArea */ .lg)(change.files).length > 1 ? ['## Where', areaTable(change.files)] : []),
        ...section('Tests', tests.map((file) => `${file.change === 'added' ? 'Adds' : 'Changes'} ${(0,_report_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(file.path)}`)),
    ];
}


/***/ }),

/***/ 2890:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cv: () => (/* binding */ closingPhrases),
/* harmony export */   dM: () => (/* binding */ distinct),
/* harmony export */   qc: () => (/* binding */ CLOSING)
/* harmony export */ });
// GitHub's closing keywords: `Closes #9`, `fixes acme/shop#9`, `Resolves: <link to an issue>`.
const KEYWORD = String.raw `\b(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?):?[ \t]{1,5}`;
const SLUG = String.raw `[\w.-]{1,100}/[\w.-]{1,100}`;
const ISSUE = String.raw `\[?(?:(?:${SLUG})?#|GH-|https?://[\w.:-]{1,100}/${SLUG}/(?:issues|pull)/)\d+\b`;
const LINK_END = String.raw `(?:\]\([^\s)]{1,300}\))?`;
const DENIAL = String.raw `(?:\b(?:does not|doesn't|will not|won't|not|partially|partly) (?:fully |yet )?)?`;
/** It takes in a denial too: GitHub ignores one, but dropping it would turn the author's meaning around. */
const CLOSING = new RegExp(`${DENIAL}${KEYWORD}${ISSUE}${LINK_END}(?:, ${ISSUE}${LINK_END}){0,20}`, 'gi');
/** Each phrase in `prose`, with a capital first letter. */
function closingPhrases(prose) {
    return (prose.match(CLOSING) ?? []).map((phrase) => {
        const whole = phrase.includes('](') ? phrase : phrase.replaceAll('[', '');
        return whole.charAt(0).toUpperCase() + whole.slice(1);
    });
}
/** One phrase for each issue. */
function distinct(phrases) {
    const issueOf = (phrase) => phrase.replace(new RegExp(`^.*?${KEYWORD}`, 'i'), '');
    const byIssue = new Map();
    for (const phrase of phrases)
        if (!byIssue.has(issueOf(phrase)))
            byIssue.set(issueOf(phrase), phrase);
    return [...byIssue.values()];
}


/***/ }),

/***/ 3946:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dx: () => (/* binding */ linesOf),
/* harmony export */   I: () => (/* binding */ kindOf),
/* harmony export */   Od: () => (/* binding */ scopeOf),
/* harmony export */   Vv: () => (/* binding */ handWritten),
/* harmony export */   X5: () => (/* binding */ total),
/* harmony export */   lg: () => (/* binding */ byArea)
/* harmony export */ });
const KINDS = [
    ['generated', [/(^|\/)(dist|vendor)\//, /(\.lockb?|-lock\.(json|yaml)|go\.sum|\.min\.(js|css)|\.snap)$/]],
    ['test', [/(^|\/)(tests?|__tests__|spec|e2e)\//, /[._-](test|spec)\.\w+$/, /(^|\/)test_[^/]+$/]],
    ['docs', [/^docs?\//, /\.(mdx?|rst|adoc)$/i]],
    [
        'config',
        [/(^|\/)\.[^/]/, /\.(json|ya?ml|toml|ini|cfg)$/, /(^|\/)(Dockerfile|Makefile|go\.mod|requirements\.txt)$/],
    ],
];
const kindOf = (path) => KINDS.find(([, patterns]) => patterns.some((pattern) => pattern.test(path)))?.[0] ?? 'source';
const total = (files, side) => files.reduce((sum, file) => sum + file[side], 0);
const linesOf = (files) => total(files, 'additions') + total(files, 'deletions');
/** A lockfile makes a change long, not large. */
const handWritten = (files) => files.filter((file) => kindOf(file.path) !== 'generated');
/** The files by folder, two levels deep, most changed first. The root is the empty string. */
function byArea(files) {
    const areas = new Map();
    for (const file of files) {
        const area = file.path.split('/').slice(0, -1).slice(0, 2).join('/');
        if (!areas.get(area)?.push(file))
            areas.set(area, [file]);
    }
    return [...areas].sort(([, a], [, b]) => linesOf(b) - linesOf(a));
}
const CONTAINERS = new Set(['src', 'lib', 'app', 'apps', 'packages', 'crates', 'pkg', 'internal', 'cmd', 'main']);
/** The one named folder that holds all changed source, if there is one. */
function scopeOf(files) {
    const source = files.filter((file) => kindOf(file.path) === 'source');
    const [scope = '', ...others] = new Set(source.map(({ path }) => path
        .split('/')
        .slice(0, -1)
        .find((folder) => !CONTAINERS.has(folder))));
    return others.length === 0 && /^[\w-]{1,20}$/.test(scope) ? scope.toLowerCase() : '';
}


/***/ }),

/***/ 5714:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  describeChange: () => (/* binding */ describeChange),
  describePull: () => (/* binding */ describePull)
});

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(1455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/github/pull-diff.ts
var pull_diff = __webpack_require__(3138);
// EXTERNAL MODULE: ./src/run/failure.ts
var failure = __webpack_require__(71);
// EXTERNAL MODULE: ./src/describe/body.ts
var body = __webpack_require__(1217);
// EXTERNAL MODULE: ./src/describe/closing.ts
var describe_closing = __webpack_require__(2890);
// EXTERNAL MODULE: ./src/describe/files.ts
var describe_files = __webpack_require__(3946);
// EXTERNAL MODULE: ./src/describe/blocks.ts
var describe_blocks = __webpack_require__(2819);
;// CONCATENATED MODULE: ./src/describe/bot-blocks.ts
const EDGE_WORDS = new Set(['start', 'begin', 'end', 'stop', 'of', 'this', 'is', 'a', 'an']);
function marksIn({ prose }) {
    return prose
        .split('<!--')
        .slice(1)
        .map((rest) => {
        const comment = (rest.split('-->')[0] ?? '').trim();
        const words = comment.toLowerCase().match(/[a-z\d]+/g) ?? [''];
        return {
            key: words.filter((word) => !EDGE_WORDS.has(word)).join(' '),
            closes: comment.startsWith('/') || words.includes('end') || words.includes('stop'),
            machine: !/\s/.test(comment) && /[_:=-]/.test(comment),
        };
    });
}
/** Pairs of indexes into `blocks`, both included. */
function botBlocks(blocks) {
    const ranges = [];
    const opened = new Map();
    for (const [index, block] of blocks.entries()) {
        for (const { key, closes, machine } of marksIn(block)) {
            const start = opened.get(key);
            // Some tools close with the very comment that they open with.
            if (start !== undefined && (closes || machine)) {
                ranges.push([start, index]);
                opened.delete(key);
            }
            else {
                opened.set(key, index);
                if (machine && block.type === 'html_block')
                    ranges.push([index, index]);
            }
        }
    }
    return ranges;
}

;// CONCATENATED MODULE: ./src/describe/kept.ts
// The parts of the present description that a new one must not lose.



const MEDIA = /!\[[^[\]]*\][([]|<(?:img|video|picture)\b|\/user-attachments\/|user-images\.githubusercontent\.com/i;
const SHOWS = /\b(?:demos?|screenshots?|recordings?|videos?)\b/i;
const BY_BOT = /^summary by /i;
/** The new description has its own headings for these. */
const REWRITTEN = /^(?:summary|description|changes|overview)$/i;
/** Without comments and code spans, in which nothing is shown or linked. */
const visible = ({ prose }) => prose.replace(/<!--[\s\S]*?(?:-->|$)|`[^`\n]*`/g, ' ');
const hasMedia = (block) => MEDIA.test(visible(block));
/** The index of the last block under the heading at `index`. */
function sectionEnd(blocks, index) {
    const level = blocks[index]?.level ?? 0;
    let end = index;
    while (end + 1 < blocks.length && (blocks[end + 1]?.level || 7) > level)
        end++;
    return end;
}
/** A line such as `Type of change:` that belongs to the block after it. */
const leadsIn = (block) => block?.type === 'html_block'
    ? /^<!-- ?checkmate/i.test(block.prose)
    : block?.type === 'paragraph_open' && block.end - block.start === 1 && /(?::|\*\*)$/.test(block.prose);
function chosen(blocks) {
    const keep = blocks.map(() => false);
    for (const [first, last] of botBlocks(blocks))
        keep.fill(true, first, last + 1);
    let heading = -1;
    for (const [index, block] of blocks.entries()) {
        if (keep[index])
            continue;
        if (block.level > 0) {
            heading = REWRITTEN.test(block.prose) ? -1 : index;
            const end = sectionEnd(blocks, index) + 1;
            const whole = BY_BOT.test(block.prose) || (SHOWS.test(block.prose) && blocks.slice(index, end).some(hasMedia));
            if (whole)
                keep.fill(true, index, end);
        }
        else if (block.hasTasks || hasMedia(block)) {
            keep[index] = true;
            if (heading >= 0)
                keep[heading] = true;
            if (leadsIn(blocks[index - 1]))
                keep[index - 1] = true;
        }
    }
    return keep;
}
/** Also keeps the `[name]: address` lines that the kept blocks refer to. */
function withDefinitions(keep, blocks, lines) {
    const kept = blocks.map((block, index) => (keep[index] ? block.prose.toLowerCase() : '')).join('\n');
    const names = new Set(kept.match(/\[[^[\]]+\]/g));
    return blocks.map(({ type, start }, index) => {
        const name = type === 'reference_definition' && /\[[^\]]+\]/.exec(lines[start] ?? '')?.[0];
        return keep[index] === true || (typeof name === 'string' && names.has(name.toLowerCase()));
    });
}
function keptFrom(body) {
    const [blocks, lines] = [(0,describe_blocks/* blocksOf */.S)(body), (0,describe_blocks/* splitLines */.u)(body)];
    const keep = withDefinitions(chosen(blocks), blocks, lines);
    const passages = [];
    let start = 0;
    for (const [index, block] of blocks.entries()) {
        if (!keep[index])
            continue;
        if (!keep[index - 1])
            start = block.start;
        if (!keep[index + 1])
            passages.push(lines.slice(start, block.end).join('\n').trimEnd());
    }
    return {
        closing: blocks.flatMap((block, index) => (keep[index] ? [] : (0,describe_closing/* closingPhrases */.Cv)(visible(block)))),
        passages,
    };
}

;// CONCATENATED MODULE: ./src/describe/message.ts
// Reads one commit message.

const TYPES = ['feat', 'fix', 'perf', 'refactor', 'docs', 'test', 'chore'];
const OTHER_PREFIXES = new Map([
    ['feature', 'feat'],
    ['bugfix', 'fix'],
    ['hotfix', 'fix'],
    ['doc', 'docs'],
    ['tests', 'test'],
    ...['build', 'ci', 'deps', 'style', 'revert'].map((prefix) => [prefix, 'chore']),
]);
/** The verbs that start subjects, by the purpose that they give away. */
const VERBS = [
    ['feat', 'add allow create enable expose implement introduce support'],
    ['fix', 'avoid correct fix guard handle prevent reject repair resolve restore stop'],
    ['perf', 'optimise optimize speed'],
    ['refactor', 'extract inline refactor rename reorganise reorganize restructure simplify'],
    ['docs', 'document'],
    ['test', 'test'],
    ['chore', 'bump downgrade pin release revert upgrade'],
    [null, 'address apply change clean delete drop improve make move remove replace update use'],
];
const PURPOSES = new Map(VERBS.flatMap(([type, verbs]) => verbs.split(' ').map((verb) => [verb, type])));
/** `Added`, `adds` and `adding` become `add`. Any other word stays. */
function imperative(word) {
    const stem = word.toLowerCase().replace(/(?:ed|es|s|ing)$/, '');
    const guesses = [word.toLowerCase(), stem, `${stem}e`, stem.replace(/i$/, 'y'), stem.replace(/(.)\1$/, '$1')];
    const verb = guesses.find((guess) => PURPOSES.has(guess));
    // "Tests", "Changes" and "Documents" open a subject as nouns at least as often.
    return verb && !/^(?:test|change|document|release)s$/i.test(word) ? verb : word;
}
const purposeOf = (subject) => PURPOSES.get(subject.split(' ')[0] ?? '') ?? null;
const TRAILER = /^(?:\w+(?:-\w+)+|Refs?|Cc): |^\(cherry picked from |^This reverts commit /i;
const BREAKING = /^BREAKING[ -]CHANGE: ?/;
/** An emoji or its code, and a ticket as `[SHOP-42]` or `SHOP-42:`. Either would hide the prefix or the verb after it. */
const EMOJI = /^(?:(?:\p{Extended_Pictographic}|\ufe0f|\u200d|:[a-z_]+:) *)+/u;
const TICKET = /^(?:\[([A-Z][A-Z\d]{1,9}-\d{1,7})\]:?|([A-Z][A-Z\d]{1,9}-\d{1,7}):) +/;
/** Closing keywords have their place in the body. One that opens the subject with "fixes" gives the type. */
function withoutClosing(subject) {
    return subject
        .replace(new RegExp(`(?: \\(|[,.;] )${describe_closing/* CLOSING */.qc.source}\\)?$`, 'i'), '')
        .replace(new RegExp(`^${describe_closing/* CLOSING */.qc.source}(?::| -) +(?=\\S)`, 'i'), (phrase) => (/^fix/i.test(phrase) ? 'fix: ' : ''));
}
function readMessage(text) {
    const [first = '', ...rest] = text.trim().slice(0, 10_000).split(/\r?\n/);
    const plain = first.slice(0, 300).trim().replace(EMOJI, '');
    const [opening = '', bracketed, ticket = bracketed] = TICKET.exec(plain) ?? [];
    const line = withoutClosing(plain.slice(opening.length));
    const [prefix = '', name = '', scope = '', bang] = /^(\w+)(?:\(([^()]*)\))?(!)?: +/.exec(line) ?? [];
    const type = TYPES.find((known) => known === name.toLowerCase()) ?? OTHER_PREFIXES.get(name.toLowerCase()) ?? null;
    // An unknown prefix names a part of the project, as in `parser: accept tabs`.
    const area = type ? scope || (/^(?:ci|deps)$/.test(name) ? name : '') : name.replace(/^wip$/i, '');
    const subject = line
        .slice(prefix.length)
        .replace(/ \(#\d+\)$|\.+$/, '')
        .replace(/^[a-z]+(?= |$)/i, imperative);
    const paragraphs = rest
        .filter((line) => BREAKING.test(line) || !TRAILER.test(line))
        .join('\n')
        .split(/\n[ \t]*\n|\n(?=BREAKING[ -]CHANGE:)/)
        .map((paragraph) => paragraph.trim())
        .filter(Boolean);
    const footer = paragraphs.find((paragraph) => BREAKING.test(paragraph));
    return {
        type,
        scope: /^[\w./-]{1,20}$/.test(area) ? area.toLowerCase() : '',
        ticket: ticket ?? '',
        subject,
        paragraphs: paragraphs.filter((paragraph) => paragraph !== footer),
        breaking: footer?.replace(BREAKING, '') ?? (bang ? subject : null),
    };
}

;// CONCATENATED MODULE: ./src/describe/story.ts


const vocabulary = (words) => new Set(words.split(/\s+/));
/** A subject of only these words says nothing about the product. */
const HOUSEKEEPING = vocabulary(`
  fix fixes fixup address apply update run rerun retrigger trigger make appease satisfy resolve revert tweak tweaks
  clean cleanup tidy polish merge rebase try retry remove lint linter linting eslint prettier rubocop clippy ruff black
  gofmt fmt format formatting style whitespace typo typos spelling nit nits nitpicks test tests spec specs snapshot
  snapshots ci build type types typecheck mypy tsc check checks error errors warning warnings issue issues failure
  failures failing broken conflict conflicts review reviews reviewer feedback comment comments suggestion suggestions
  pr cr code change changes wip oops tmp temp stuff things misc minor small more again final last pass happy up
  debug unused import imports a an the and from for to per after on in of with some`);
const ANSWERS_REVIEW = /^(?:address|apply|incorporate|respond to)\b.{0,40}\b(?:review|feedback|comments?|suggestions?)\b/i;
const MENDS_SLIP = /^(?:fix|correct) (?:an? |the |some )?(?:typos?|lint(?:ing)?|formatting|merge conflicts?)(?: \w+)? in /i;
const MENDS_OMISSION = /^(?:oops|whoops|forgot)\b|^add (?:an? |the )?(?:missing|forgotten) (?:import|semicolon|newline|file)s?$/i;
/** The subject that GitHub gives a committed suggestion or an edit in the browser. */
const WEB_EDIT = /^update \S+\.\w+$/i;
function isFixUp(text) {
    if (/^(?:fixup|squash|amend)! |^Merge (?:branch|remote-tracking|pull request) /.test(text))
        return true;
    const { subject, type, breaking } = readMessage(text);
    if (breaking !== null || type === 'feat')
        return false;
    const words = subject.toLowerCase().match(/\p{L}+/gu) ?? [];
    return (words.every((word) => HOUSEKEEPING.has(word)) ||
        [ANSWERS_REVIEW, MENDS_SLIP, MENDS_OMISSION, WEB_EDIT].some((pattern) => pattern.test(subject)));
}
/** A commit and its revert cancel out. Newest first, so that a reverted revert undoes nothing. */
function lastingCommits(commits) {
    const undone = new Set();
    for (const commit of commits.toReversed()) {
        const sha = /^This reverts commit ([0-9a-f]{7,})/m.exec(commit.message)?.[1];
        const subject = /^Revert "(.+)"/.exec(commit.message)?.[1];
        if (undone.has(commit) || !(sha ?? subject))
            continue;
        const earlier = commits.slice(0, commits.indexOf(commit));
        // A rebase leaves the id in the message behind, but not the subject.
        const target = earlier.findLast((other) => (sha && other.sha.startsWith(sha)) || other.message.split('\n')[0] === subject);
        if (target)
            undone.add(target).add(commit);
    }
    return commits.filter((commit) => !commit.merge && !undone.has(commit));
}
const TYPE_OF_KIND = { docs: 'docs', test: 'test' };
function typeOf(message, { files }) {
    if (message.type)
        return message.type;
    const kinds = [...new Set((0,describe_files/* handWritten */.Vv)(files).map((file) => (0,describe_files/* kindOf */.I)(file.path)))];
    const only = kinds.length === 1 && kinds[0] && TYPE_OF_KIND[kinds[0]];
    if (only)
        return only;
    const object = /^(?:add|update|improve) (?:\w+ )?(?:(tests?|specs?)|docs|documentation|readme)(?: for | of |$)/i;
    const added = object.exec(message.subject);
    if (added)
        return added[1] ? 'test' : 'docs';
    const purpose = purposeOf(message.subject);
    if (!kinds.includes('source'))
        return purpose === 'fix' ? 'fix' : 'chore';
    return purpose ?? ((0,describe_files/* total */.X5)(files, 'additions') > (0,describe_files/* total */.X5)(files, 'deletions') ? 'feat' : 'chore');
}
/** With no commit to go by, the paths are all that is known. */
function fromPaths({ files }) {
    const [first, ...others] = (0,describe_files/* handWritten */.Vv)(files).length > 0 ? (0,describe_files/* handWritten */.Vv)(files) : files;
    const alike = others.every((file) => file.change === first?.change);
    const verb = { added: 'add', removed: 'remove', renamed: 'move', modified: 'update' }[(alike && first?.change) || 'modified'];
    const more = others.length > 0 ? ` and ${others.length} more` : '';
    const subject = first ? `${verb} ${first.path.split('/').at(-1) ?? ''}${more}` : 'change no files';
    return { type: first ? null : 'chore', scope: '', ticket: '', subject, paragraphs: [], breaking: null };
}
/** The commits worth telling. The first is the main one: the earliest of the weightiest type. */
function storyOf(change) {
    const lasting = lastingCommits(change.commits).map((commit) => commit.message);
    const telling = lasting.filter((text) => !isFixUp(text)).map(readMessage);
    // A change that only mends a typo has nothing else to tell.
    const slight = lasting.map(readMessage).find(({ subject }) => /^\w+ \S/.test(subject) && !/^wip/i.test(subject));
    const [first = slight ?? fromPaths(change), ...rest] = telling.filter((message, index) => telling.findIndex(({ subject }) => subject === message.subject) === index);
    const tell = (message) => ({ ...message, type: typeOf(message, change) });
    // A type that the message gives away counts for more than one guessed from line counts.
    const weight = (message) => TYPES.indexOf(typeOf(message, change)) + ((message.type ?? purposeOf(message.subject)) || message === first ? 0 : 3);
    const main = rest.reduce((best, message) => (weight(message) < weight(best) ? message : best), first);
    return [tell(main), ...[first, ...rest].filter((message) => message !== main).map(tell)];
}

// EXTERNAL MODULE: ./src/report/text.ts
var report_text = __webpack_require__(5655);
;// CONCATENATED MODULE: ./src/describe/title.ts

const LONGEST = 71;
const DANGLING = /(?: (?:a|an|the|and|or|but|of|to|in|on|for|with|from|by|when|that|so|is|are|its|their|as|at|into|not))+$/i;
/** Cuts after a clause if one ends in the second half; otherwise between words, without what that leaves hanging. */
function shortened(text, limit) {
    if (text.length <= limit)
        return text;
    const clause = [...text.slice(0, limit + 6).matchAll(/[,;] (?:and|but|so) |; | \(/g)].findLast(({ index }) => index <= limit);
    if (clause && clause.index > limit / 2)
        return text.slice(0, clause.index);
    const space = text.lastIndexOf(' ', limit);
    const start = text.slice(0, space > limit / 2 ? space : limit).replace(/[\ud800-\udbff]$/, '');
    return start.replace(/ \([^)]*$/, '').replace(DANGLING, '');
}
/** `type(scope)!: subject (TICKET-1)`, under 72 characters. The scope goes before any of the subject does. */
function titleOf({ type, scope, ticket, subject }, breaking) {
    const text = (0,report_text/* oneLine */.TN)(subject, 300)
        .replace(new RegExp(`^${type} (?=\\S+ )`), '')
        // A name such as `GitHub` or `API` keeps its capitals.
        .replace(/^\p{Lu}[\p{Ll}'-]*(?= |$)/u, (word) => word.toLowerCase());
    const [bare, scoped] = [`${type}${breaking ? '!' : ''}: `, `${type}(${scope})${breaking ? '!' : ''}: `];
    const suffix = ticket && ` (${ticket})`;
    const room = LONGEST - suffix.length;
    const prefix = scope && scope !== type && scoped.length + text.length <= room ? scoped : bare;
    return prefix + (shortened(text, room - prefix.length).replace(/[.,;:… ]+$/, '') || 'update') + suffix;
}

;// CONCATENATED MODULE: ./src/describe/compose.ts
// Puts a description together: the new prose, then what is kept of the old.






/** `written` replaces what the commits alone would give. */
function compose(change, story, written) {
    const [main] = story;
    const headline = written?.headline ?? { ...main, scope: main.scope || (0,describe_files/* scopeOf */.Od)(change.files) };
    const breaking = [headline, ...story].some((told) => told.breaking !== null);
    const kept = keptFrom(change.body);
    const inCommits = lastingCommits(change.commits).flatMap((commit) => (0,describe_closing/* closingPhrases */.Cv)(commit.message));
    const closing = (0,describe_closing/* distinct */.dM)([...kept.closing, ...inCommits]).join('\n');
    const parts = [...(written?.paragraphs ?? (0,body/* plainBody */.F)(change, story)), closing, ...kept.passages].filter(Boolean);
    const needsHeading = !/^#{1,6} /.test(parts[0] ?? '') && parts.some((part) => /^## /m.test(part));
    return {
        title: titleOf(headline, breaking),
        body: `${needsHeading ? '## Summary\n\n' : ''}${parts.join('\n\n')}\n`,
    };
}

;// CONCATENATED MODULE: ./src/describe/index.ts
// Proposes a title and a description. Nothing here writes to GitHub.







const GITHUB_BODY_LIMIT = 65_536;
async function draft(change, config, context) {
    const story = storyOf(change);
    if (!context.settings.agent) {
        if (context.settings.steer)
            context.log.warn('The steering text was not used, because no agent is set.');
        return compose(change, story);
    }
    const { agentDescription, tamed } = await Promise.all(/* import() */[__webpack_require__.e(2047), __webpack_require__.e(7647), __webpack_require__.e(180)]).then(__webpack_require__.bind(__webpack_require__, 180));
    const answer = await agentDescription(change, story, config.fix.timeout, context);
    if (!answer)
        return compose(change, story);
    const [message, paragraphs] = [readMessage(answer.title), tamed(answer.body)];
    return compose(change, story, { headline: { ...message, type: typeOf(message, change) }, paragraphs });
}
async function describeChange(change, config, context) {
    const { settings, log } = context;
    if (!change.complete)
        log.warn('GitHub did not list all commits or files, so the description may leave some out.');
    const { title, body } = await draft(change, config, context);
    if (body.length > GITHUB_BODY_LIMIT)
        log.warn('The description is longer than GitHub takes; shorten what was kept.');
    await (0,promises_.mkdir)(settings.tempDir, { recursive: true });
    const bodyFile = (0,external_node_path_.resolve)(await (0,promises_.mkdtemp)((0,external_node_path_.join)(settings.tempDir, 'pr-triage-describe-')), 'body.md');
    await (0,promises_.writeFile)(bodyFile, body);
    return { title, bodyFile };
}
async function describePull(snapshot, config, context) {
    const { number, pull, gaps } = snapshot;
    if (!snapshot.open)
        throw new failure/* Failure */.HR(`#${number} is not open; describe works on an open pull request.`);
    if (pull.commits.length === 0)
        throw new failure/* Failure */.HR(`#${number} has no commits that can be read, so nothing to describe.`);
    const change = {
        commits: pull.commits,
        files: pull.files,
        complete: !gaps.includes('commits') && !gaps.includes('files'),
        body: snapshot.description.body,
        readDiff: () => (0,pull_diff/* readPullDiff */.x)(context.client, snapshot.repository, number),
    };
    return describeChange(change, config, context);
}


/***/ }),

/***/ 3138:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ readPullDiff)
/* harmony export */ });
/* harmony import */ var _api_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8943);

/** The patches of a pull request's first 100 files, as reading matter. Empty when the token may not read them. */
async function readPullDiff(client, { owner, name }, number) {
    try {
        const files = await client.get(`/repos/${owner}/${name}/pulls/${number}/files?per_page=100`);
        return files.map(({ filename, patch }) => `+++ ${filename}\n${patch ?? '(binary, or too large)'}\n`).join('');
    }
    catch (error) {
        if ((0,_api_js__WEBPACK_IMPORTED_MODULE_0__/* .failedWith */ .M)(error, 'denied', 'missing', 'rejected'))
            return '';
        throw error;
    }
}


/***/ })

};
