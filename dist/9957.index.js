export const id = 9957;
export const ids = [9957];
export const modules = {

/***/ 3444:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  cY: () => (/* binding */ bareLogin),
  rW: () => (/* binding */ botNamed),
  z2: () => (/* binding */ botOf),
  wi: () => (/* binding */ isReviewBot),
  bi: () => (/* binding */ replyPrefix)
});

;// CONCATENATED MODULE: ./src/feedback/bots/amazon-q.ts
// Its stop sign names a kind of problem, not a level.
const amazonQ = {
    logins: ['amazon-q-developer', 'amazon-q'],
    boilerplate: /^(?::[a-z_]{3,20}:|🛑) |^\[\^\d+\]: .*|\[\^\d+\]/gm,
    delay(body) {
        if (/not able to complete the code review/i.test(body))
            return 'failed';
        return /^⏳|working on it|I.m reviewing this pull request/i.test(body.slice(0, 300)) ? 'working' : null;
    },
};

// EXTERNAL MODULE: ./src/feedback/bots/locations.ts
var locations = __webpack_require__(3686);
;// CONCATENATED MODULE: ./src/feedback/bots/claude.ts

const MARKS = [
    ['🔴', 'high'],
    ['🟡', 'low'],
    ['🟣', 'low'],
];
// No mention: `@claude` starts its coding agent.
const claude = {
    logins: ['claude'],
    severity: (body) => MARKS.find(([mark]) => body.replace(/^[\s*#]+/, '').startsWith(mark))?.[1] ?? null,
    boilerplate: /^🤖 Generated with.*|^<sub>.*|^(?:🔴|🟡|🟣) /gm,
    hidden(body) {
        if (!/^#{1,4} Code review/im.test(body))
            return [];
        return (0,locations/* entries */.jO)(body, /^\d{1,3}\. /gm).flatMap((item) => {
            // The link to the code stands on a line of its own; one in the words may be to a guideline.
            const place = (0,locations/* permalinkIn */.D1)(/^ {0,4}https?:.*/m.exec(item.body)?.[0] ?? item.body);
            return place ? [{ ...place, section: 'other', body: (0,locations/* unindented */.Vg)(item.body.replace(locations/* PERMALINK */.aB, '')) }] : [];
        });
    },
    delay: (body) => (/^Claude Code is working/.test(body) ? 'working' : null),
};

// EXTERNAL MODULE: ./src/feedback/markup.ts
var markup = __webpack_require__(5943);
;// CONCATENATED MODULE: ./src/feedback/bots/coderabbit.ts


/** A colour outranks the type, which is all that the oldest comments have. */
const LABELS = [
    [/^critical$/, 'critical'],
    [/^major$/, 'high'],
    [/^(?:minor|trivial|info)$/, 'low'],
    [/^potential issue$/, 'high'],
    [/^refactor suggestion$/, 'medium'],
    [/^nitpick/, 'low'],
];
const DELAYS = [
    [/review in progress by coderabbit|Currently processing new changes/i, 'working'],
    [/rate limited by coderabbit|Rate limit exceeded|Review limit reached|Review rate limited/i, 'rate-limited'],
    [/review paused by coderabbit|Reviews paused/i, 'paused'],
    [/skip review by coderabbit/i, 'skipped'],
    [/failure by coderabbit/i, 'failed'],
];
const LABEL_LINE = /^\s{0,4}(?:_[^\w\s][^_\n]{3,60}_(?: \|.*)?|\*\*.{0,600}\*\* [·|] \*\*.*|\*\*Reachability:.*)$/;
const STATUS_LINE = /^(?:✅ (?:Review thread resolved|Confirmed as addressed).*|_You are interacting with an AI.*)$/;
const UNRESOLVED_NOTE = /I (?:couldn.t|could not|was unable to) resolve this (?:review )?thread.*|^> Committable sugg.*/;
const SECTION = /^\W*(outside diff range|nitpick|duplicate|critical|major|minor|other)(?: and nitpick)? comments/i;
const SECTION_HEADING = /^(?:\*\*|#{1,6} )(?:<picture>.{0,600}<\/picture>)?[^\n*]{0,60} comments(?:\*\*)?(?: \(\d+\)|: \d+)/gm;
/** These folds may follow a heading, and are no part of its section. */
const AFTERWORD = /^\W*(?:additional comments|review details|review info|prompt for)/i;
/** `12-20`: starts a finding under its file's title, and `path:12-20` one that stands alone. */
const FINDING = /^`(?:(\d+)(?:-(\d+))?`:|([^`\n]{1,500}):(\d+)(?:-(\d+))?`:? {0,4}$)|^Line range hint `(\d+)-(\d+)`:/gm;
const FILE_TITLE = /^`?(.+?)`?(?:-\d+-\d+)?(?: \(\d+\)|: \d+)$/;
function severity(body) {
    const labels = (0,markup/* plain */.pj)((0,markup/* withoutComments */.fx)(body).trimStart().split('\n', 1)[0] ?? '')
        .split(/[|·]/)
        .map((label) => label
        .replace(/:\w+:/g, '')
        .replace(/[^a-z ]/gi, '')
        .trim()
        .toLowerCase());
    return LABELS.find(([name]) => labels.some((label) => name.test(label)))?.[1] ?? null;
}
function findingsIn(text, section, file) {
    return (0,locations/* entries */.jO)(text, FINDING).flatMap(({ heading, body }) => {
        const path = heading[3] ?? file;
        const range = (0,locations/* rangeOf */.be)(heading[1] ?? heading[4] ?? heading[6], heading[2] ?? heading[5] ?? heading[7]);
        return path ? [{ path, range, section, body }] : [];
    });
}
function sectionName(title) {
    const name = SECTION.exec(title)?.[1]?.toLowerCase();
    return name?.startsWith('outside') ? 'outside-diff' : name;
}
function coderabbit_hidden(review) {
    // Findings outside the diff stand in a callout.
    const body = review.replace(/^> ?/gm, '');
    const headings = [...(0,markup/* maskBlocks */.ND)(body).matchAll(SECTION_HEADING)];
    const found = [];
    let section = null;
    let readTo = 0;
    for (const fold of (0,markup/* folds */.hF)(body)) {
        if (fold.start < readTo)
            continue;
        if (section && fold.start >= section.end)
            section = null;
        if (!section && sectionName(fold.summary)) {
            section = fold;
            continue;
        }
        const name = sectionName(section?.summary ?? (0,markup/* plain */.pj)(headings.findLast(({ index }) => index < fold.start)?.[0] ?? ''));
        const file = section && (FILE_TITLE.exec(fold.summary)?.[1] ?? null);
        if (name && !AFTERWORD.test(fold.summary))
            found.push(...findingsIn(body.slice(fold.inner, fold.end), name, file));
        readTo = fold.end;
    }
    return found;
}
const coderabbit = {
    logins: ['coderabbitai', 'coderabbit'],
    mention: '@coderabbitai',
    severity,
    boilerplate: new RegExp([LABEL_LINE, STATUS_LINE, UNRESOLVED_NOTE].map(({ source }) => source).join('|'), 'gm'),
    hidden: coderabbit_hidden,
    verdict(reply) {
        if (/^<!-- <review_comment_withdrawn> -->/m.test(reply))
            return 'withdrawn';
        return /^<!-- <review_comment_addressed> -->|^✅ Review thread resolved/m.test(reply) ||
            /^I couldn.t resolve this review thread/m.test(reply)
            ? 'addressed'
            : null;
    },
    delay(body) {
        // Its notices are callouts and hidden comments; the rest of a walkthrough may be about rate limits.
        const notices = body.match(/^(?:>|<!--|Review rate limited).*/gm)?.join('\n') ?? '';
        return DELAYS.find(([notice]) => notice.test(notices))?.[1] ?? null;
    },
    reviewed: (body) => /^Reviewing files that changed .{0,60}between \w{7,40} and ([0-9a-f]{7,40})/m.exec(body)?.[1],
};

// EXTERNAL MODULE: ./src/feedback/bots/priority.ts
var priority = __webpack_require__(2544);
;// CONCATENATED MODULE: ./src/feedback/bots/codex.ts


const LINK_LINE = new RegExp(`^${locations/* PERMALINK */.aB.source}`, 'gm');
// No mention: `@codex` asks it to change the pull request.
const codex = {
    logins: ['chatgpt-codex-connector', 'codex'],
    severity: (body) => (0,priority/* byPriority */.m)(/!\[P(\d) Badge\]/.exec(body)?.[1]),
    boilerplate: /^Useful\? React with.*/gm,
    hidden: (body) => (0,locations/* entries */.jO)(body, LINK_LINE).flatMap(({ heading, body: finding }) => {
        const place = (0,locations/* permalinkIn */.D1)(heading[0]);
        return place && /^\s*\*\*/.test(finding) ? [{ ...place, section: 'other', body: finding }] : [];
    }),
    delay: (body) => (/You have reached your Codex usage limits/.test(body) ? 'rate-limited' : null),
    reviewed: (body) => /\*\*Reviewed commit:\*\* `([0-9a-f]{7,40})`/.exec(body)?.[1],
};

;// CONCATENATED MODULE: ./src/feedback/bots/copilot.ts


const SUPPRESSED = /^(?:Comments suppressed due to low confidence|Suppressed comments)/i;
const SUPPRESSED_HEADING = /^(?:#{1,6} |\*\*)(?:Comments suppressed due to low confidence|Suppressed comments).*/gim;
/** `**path:12**`, or a path alone for a comment on the whole file. */
const ENTRY = /^\*\*`?(?:([^\n`]{1,500}?):(\d+)(?:-(\d+))?|([\w./-]{0,500}\.\w{1,10}))`?\*\* {0,4}$/gm;
function copilot_hidden(body) {
    const folded = (0,markup/* folds */.hF)(body).find((fold) => SUPPRESSED.test(fold.summary));
    const list = folded ? body.slice(folded.inner, folded.end) : ((0,locations/* entries */.jO)(body, SUPPRESSED_HEADING)[0]?.body ?? '');
    return (0,locations/* entries */.jO)(list, ENTRY).map(({ heading, body: entry }) => ({
        path: heading[1] ?? heading[4] ?? null,
        range: (0,locations/* rangeOf */.be)(heading[2], heading[3]),
        section: 'suppressed',
        body: (entry.split(/^(?:---$|<\/details>)/m, 1)[0] ?? '').trim().replace(/^[*-] /, ''),
    }));
}
// No mention: `@copilot` starts its coding agent.
const copilot = {
    logins: ['copilot-pull-request-reviewer', 'copilot'],
    hidden: copilot_hidden,
    delay(body) {
        if (/^Copilot .{0,80}(?:quota|rate) limit/m.test(body))
            return 'rate-limited';
        return /^Copilot encountered an error/m.test(body) ? 'failed' : null;
    },
};

// EXTERNAL MODULE: ./src/feedback/finding.ts
var finding = __webpack_require__(4562);
;// CONCATENATED MODULE: ./src/feedback/bots/cursor.ts

// No mention: `@cursor` starts its coding agent.
const cursor = {
    logins: ['cursor', 'bugbot'],
    severity(body) {
        const level = /^(?:<!-- )?\*\*(\w+) Severity\*\*/m.exec(body)?.[1]?.toLowerCase();
        return finding/* SEVERITIES */.oC.find((severity) => severity === level) ?? null;
    },
    // The links to its editor hold signed tokens.
    boilerplate: /^\*\*\w+ Severity\*\*$|^<sup>.*|\[Fix in \w+\]\([^()\s]*\)(?: • )?|https:\/\/cursor\.com\/(?:open|agents)\?[^\s"<>)]*/gm,
    reviewed: (body) => /^<sup>Reviewed by .{0,100} for commit ([0-9a-f]{7,40})/m.exec(body)?.[1],
};

;// CONCATENATED MODULE: ./src/feedback/bots/gemini.ts

const gemini = {
    logins: ['gemini-code-assist', 'gemini'],
    severity(body) {
        // A security badge may stand before the priority; the worse of the two holds.
        const badges = [...body.slice(0, 400).matchAll(/codereviewagent\/(?:security-)?([a-z]+)/g)].map((badge) => badge[1]);
        return finding/* SEVERITIES */.oC.find((severity) => badges.includes(severity)) ?? null;
    },
    delay: (body) => (/You have reached your daily quota limit/.test(body) ? 'rate-limited' : null),
};

;// CONCATENATED MODULE: ./src/feedback/bots/greptile.ts


const greptile_ENTRY = /^\d{1,3}\. `([^`\n]{1,500})`(?:, line (\d+)(?:-(\d+))?)?(.*)/gm;
function greptile_hidden(body) {
    const list = body
        .split(/<!-- greptile_failed_comments -->|Comments Outside Diff \(\d+\)/)
        .slice(1)
        .join('')
        .split(/^<!-- \/greptile|^<\/details>/m, 1)[0];
    return (0,locations/* entries */.jO)(list ?? '', greptile_ENTRY).map(({ heading, body: finding }) => ({
        commit: (0,locations/* permalinkIn */.D1)(heading[4] ?? '')?.commit,
        path: heading[1] ?? null,
        range: (0,locations/* rangeOf */.be)(heading[2], heading[3]),
        section: 'outside-diff',
        body: (0,locations/* unindented */.Vg)(finding),
    }));
}
// No mention: `@greptileai` starts a review.
const greptile = {
    logins: ['greptile-apps', 'greptile', 'greptileai'],
    severity: (body) => (0,priority/* byPriority */.m)(/<img [^<>]*alt="P(\d)"/.exec(body.slice(0, 400))?.[1]),
    boilerplate: /^<sub>.*/gm,
    hidden: greptile_hidden,
    reviewed: (body) => /Last reviewed commit:(?:.{0,300}\/commit\/| )([0-9a-f]{7,40})/.exec(body)?.[1],
};

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
;// CONCATENATED MODULE: ./src/feedback/bots/qodo.ts




const qodo_LABELS = {
    'action required': 'high',
    'remediation recommended': 'medium',
    'review recommended': 'medium',
    'advisory comments': 'low',
};
/** GitHub's link to lines of a diff, which names the file by the SHA-256 of its path. */
const DIFF_LINK = /#diff-(\w{1,64})R(\d+)(?:-R?(\d+))?/;
/** `[path[R12-20]](link)` */
const NAMED_LINK = /[[>]([\w./-]{1,500})\[R?\d+(?:-\d+)?\]/;
function qodo_severity(body) {
    const badge = /<img [^<>]*>/.exec(body.slice(0, 400))?.[0].toLowerCase() ?? '';
    const level = /badge\/([a-z]+)-/.exec(badge)?.[1];
    return finding/* SEVERITIES */.oC.find((name) => name === level) ?? qodo_LABELS[/alt="([^"]*)"/.exec(badge)?.[1] ?? ''] ?? null;
}
function qodo_hidden(review, paths) {
    if (!/PR Reviewer Guide|Code Review by Qodo/.test(review))
        return [];
    const byHash = new Map(paths.map((path) => [(0,external_node_crypto_.createHash)('sha256').update(path).digest('hex'), path]));
    const body = review.replace(/^> ?/gm, '');
    const badges = [...body.matchAll(/^<img [^<>]*>/gm)].filter(([badge]) => qodo_severity(badge));
    const found = [];
    let readTo = 0;
    for (const fold of (0,markup/* folds */.hF)(body)) {
        const title = body.slice(fold.start, fold.inner);
        if (fold.start < readTo || !(/^\d+\. /.test(fold.summary) || DIFF_LINK.test(title)))
            continue;
        readTo = fold.end;
        const [, hash = '', first, last] = DIFF_LINK.exec(body.slice(fold.start, fold.end)) ?? [];
        const path = byHash.get(hash) ?? NAMED_LINK.exec(body.slice(fold.start, fold.end))?.[1];
        // It strikes out what it holds to be settled.
        if (!path || /<s>|<del>|~~/.test(title))
            continue;
        const heading = /<strong>([^<>]*)<\/strong>/.exec(title)?.[1] ?? fold.summary.replace(/^\d+\. | `[^\w\s].*/g, '');
        const explanation = fold.summary.startsWith(heading) ? fold.summary.slice(heading.length) : '';
        // A badge heads each group of findings.
        const badge = badges.findLast(({ index }) => index < fold.start)?.[0] ?? '';
        const text = `${badge}\n**${heading}**\n\n${explanation}${body.slice(fold.inner, fold.end)}`;
        found.push({ path, range: (0,locations/* rangeOf */.be)(first, last), section: 'other', body: text });
    }
    return found;
}
const qodo = {
    logins: [
        'qodo-code-review',
        'qodo',
        'qodo-merge-pro',
        'qodo-merge-for-open-source',
        'qodo-free-for-open-source-projects',
    ],
    severity: qodo_severity,
    boilerplate: /^\[Dismiss ↗\].*|^\d+\\\. | <code>[^\w\s][^<>\n]{1,40}<\/code>/gm,
    hidden: qodo_hidden,
    reviewed: (body) => /<!-- https:\S{1,300}\/commit\/([0-9a-f]{40}) -->/.exec(body)?.[1],
};

;// CONCATENATED MODULE: ./src/feedback/bots/sourcery.ts

// No mention: it takes replies as commands, and has opened issues for them.
const sourcery = {
    logins: ['sourcery-ai', 'sourcery'],
    hidden(body) {
        // The prompt for agents that follows repeats these bullets and the inline comments.
        const overview = body.split(/^(?:<details>|\*\*\*|---)/m, 1)[0] ?? '';
        if (!/high.level feedback|here's some feedback/i.test(overview))
            return [];
        return (0,locations/* entries */.jO)(overview, /^[-*] /gm).map((bullet) => ({
            path: null,
            range: null,
            section: 'overall',
            body: (0,locations/* unindented */.Vg)(bullet.body),
        }));
    },
    delay: (body) => (/^Sorry .{0,80}you have reached your .{0,20}rate limit/im.test(body) ? 'rate-limited' : null),
};

;// CONCATENATED MODULE: ./src/feedback/bots/index.ts










const BOTS = [coderabbit, copilot, gemini, cursor, codex, sourcery, greptile, amazonQ, qodo, claude];
const bareLogin = (login) => login.toLowerCase().replace(/^@|\[bot\]$/g, '');
const botNamed = (login) => BOTS.find((bot) => bot.logins.includes(bareLogin(login)));
/** A person may have a bot's name, so only an app counts. */
const botOf = (actor) => (actor.bot ? botNamed(actor.login) : undefined);
const isReviewBot = (actor) => botOf(actor) !== undefined;
function replyPrefix(reviewer) {
    const mention = botOf(reviewer)?.mention;
    return mention ? `${mention} ` : '';
}


/***/ }),

/***/ 3686:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D1: () => (/* binding */ permalinkIn),
/* harmony export */   Vg: () => (/* binding */ unindented),
/* harmony export */   aB: () => (/* binding */ PERMALINK),
/* harmony export */   be: () => (/* binding */ rangeOf),
/* harmony export */   jO: () => (/* binding */ entries)
/* harmony export */ });
/* harmony import */ var _markup_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5943);

/** Groups: commit, path, first line, last line. */
const PERMALINK = /https?:\/\/[^\s/]{1,100}\/[\w.-]{1,100}\/[\w.-]{1,100}\/blob\/([0-9a-f]{7,40})\/([^\s#?]{1,500})(?:\?plain=1)?#L(\d+)(?:C\d+)?(?:-L(\d+))?/;
function rangeOf(first, last) {
    const start = Number(first);
    return start > 0 ? { start, end: Math.max(start, Number(last) || start) } : null;
}
function permalinkIn(text) {
    const [, commit, path, first, last] = PERMALINK.exec(text) ?? [];
    return commit && path ? { commit, path: decoded(path), range: rangeOf(first, last) } : null;
}
function decoded(path) {
    try {
        return decodeURIComponent(path);
    }
    catch {
        return path;
    }
}
/** Cuts `text` at each match of `heading` (global) outside code blocks, and gives each with what follows it. */
function entries(text, heading) {
    const found = [...(0,_markup_js__WEBPACK_IMPORTED_MODULE_0__/* .maskBlocks */ .ND)(text).matchAll(heading)];
    return found.map((match, i) => ({
        heading: match,
        body: text.slice(match.index + match[0].length, found[i + 1]?.index),
    }));
}
/** A list item's text, without the indent of its later lines. */
const unindented = (item) => item.replace(/^ {2,3}/gm, '').trim();


/***/ }),

/***/ 2544:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ byPriority)
/* harmony export */ });
/* harmony import */ var _finding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4562);

/** P0 is the worst; all from P3 on are low. */
const byPriority = (digit) => digit === undefined ? null : (_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .SEVERITIES */ .oC[Number(digit)] ?? 'low');


/***/ }),

/***/ 7496:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   cp: () => (/* binding */ badged),
/* harmony export */   rO: () => (/* binding */ withoutLabel),
/* harmony export */   wW: () => (/* binding */ labelled)
/* harmony export */ });
/* harmony import */ var _bots_priority_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2544);
/* harmony import */ var _finding_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4562);
/* harmony import */ var _markup_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5943);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5686);
// The labels and badges by which anyone may declare a severity.




const LABELS = [
    ['low', 'non-?blocking, non blocking, not blocking, not a blocker, if-minor, nits?, nitpick, nitpicking, optional'],
    ['critical', 'blocking, blocker, critical, must.fix'],
    ['high', 'major, high, important'],
    ['medium', 'medium, moderate, should.fix'],
    ['low', 'minor, low, trivial, cosmetic'],
];
/** `nit:`, `[nit]`, `(nit)`, `nit (style):`, `tiny nit -`, or a conventional comment's `issue (ux, blocking):`. */
function labelPattern(names) {
    const name = `${(0,_words_js__WEBPACK_IMPORTED_MODULE_1__/* .anyOf */ .EB)(names)}(?: (?:priority|severity|issue|suggestion|comment|point))?`;
    const leading = `(?:(?:tiny|small|minor|super|very|severity:|priority:) )?${name}(?: ?\\([^()]{1,40}\\))?(?: ?[:\\])—–,.!]| -|$)`;
    return new RegExp(`^(?:${leading}|\\w+ ?\\((?:[^()]{1,30}, ?)?${name}(?:,[^()]{1,30})?\\))`);
}
const DECLARED = LABELS.map(([severity, names]) => ({ severity, pattern: labelPattern(names) }));
const ASIDE = /^nit\b|[([](?:nit|nitpick|non-?blocking|optional)[)\]]/;
const PRIORITY = /^p(\d)(?:[:\])]| [-—–:]|$)/;
const LEADING_MARKS = /^[^a-z`]+/i;
function labelled(text) {
    const line = (0,_markup_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutQuotes */ .Yg)(text).trimStart().slice(0, 300).split('\n', 1)[0] ?? '';
    // Bold sets a label apart as a colon does.
    const opening = (0,_markup_js__WEBPACK_IMPORTED_MODULE_0__/* .plain */ .pj)(line.replace(/^(\W{0,8}\*\*[\w -]{2,20})\*\* (?=[A-Z`])/, '$1:** '))
        .toLowerCase()
        .replace(LEADING_MARKS, '');
    const label = (0,_bots_priority_js__WEBPACK_IMPORTED_MODULE_2__/* .byPriority */ .m)(PRIORITY.exec(opening)?.[1]) ?? DECLARED.find(({ pattern }) => pattern.test(opening))?.severity;
    return label ?? (ASIDE.test(opening) ? 'low' : null);
}
/** A leading image that names a level. Teams' own agents copy those of the known bots. */
function badged(body) {
    const [, level, digit] = /^(?:\W|sub){0,30}!\[(?:(critical|high|medium|low)|p(\d))\b/.exec(body.slice(0, 100).toLowerCase()) ?? [];
    return _finding_js__WEBPACK_IMPORTED_MODULE_3__/* .SEVERITIES */ .oC.find((severity) => severity === level) ?? (0,_bots_priority_js__WEBPACK_IMPORTED_MODULE_2__/* .byPriority */ .m)(digit);
}
/** One line of plain text without its leading label, since the severity is shown beside it. */
function withoutLabel(line) {
    const words = line.replace(LEADING_MARKS, '');
    const opening = words.slice(0, 100).toLowerCase();
    const label = [PRIORITY, ...DECLARED.map(({ pattern }) => pattern)]
        .map((pattern) => pattern.exec(opening)?.[0])
        .find(Boolean);
    // After a comma the sentence goes on, and needs its first words.
    return (label && !label.endsWith(',') && words.slice(label.length).replace(/^[\s:—–\]]*(?:- )?/, '')) || line;
}


/***/ }),

/***/ 5943:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cb: () => (/* binding */ withoutTags),
/* harmony export */   Gg: () => (/* binding */ replaceSpans),
/* harmony export */   ND: () => (/* binding */ maskBlocks),
/* harmony export */   RI: () => (/* binding */ withoutBlocks),
/* harmony export */   V4: () => (/* binding */ splice),
/* harmony export */   W_: () => (/* binding */ withoutLinks),
/* harmony export */   Yg: () => (/* binding */ withoutQuotes),
/* harmony export */   cK: () => (/* binding */ unixLines),
/* harmony export */   d5: () => (/* binding */ withoutTasks),
/* harmony export */   fx: () => (/* binding */ withoutComments),
/* harmony export */   hF: () => (/* binding */ folds),
/* harmony export */   kB: () => (/* binding */ removeFromProse),
/* harmony export */   pj: () => (/* binding */ plain),
/* harmony export */   ss: () => (/* binding */ codeBlocks)
/* harmony export */ });
// Takes a comment's Markdown apart. Anyone can write one, so every step is linear in its length.
const FENCE = /^([ \t>]{0,40}(?:[-*] |\d{1,3}\. )?)(`{3,}(?=[^`]*$)|~{3,})(.*)$/;
const SPAN = /(?<!`)(`{1,2})(?!`)([^\n]{1,300}?)(?<!`)\1(?!`)/g;
const LAYOUT_TAGS = 'a|b|i|p|em|strong|sub|sup|br|hr|div|span|pre|ins|h[1-6]|img|picture|source';
const BLOCK_TAGS = 'details|summary|blockquote|dl|dd|table|tr|td|ul|li';
const TAG = new RegExp(`</?(?:${LAYOUT_TAGS}|${BLOCK_TAGS})(?:[ /][^<>]*)?>`, 'g');
const IMAGE = /!\[[^[\]\n]{0,200}\]\([^()\s]{0,2000}\)/g;
const LINK = /\[((?:[^[\]\n]|\[[^[\]\n]{0,40}\]){0,200})\]\([^()\s]{0,2000}\)/g;
const ENTITIES = { amp: '&', lt: '<', gt: '>', quot: '"', nbsp: ' ', '#39': "'", '#x27': "'" };
const unixLines = (text) => text.replaceAll('\r\n', '\n');
function codeBlocks(text) {
    const blocks = [];
    let open = null;
    let start = 0;
    for (const line of text.split('\n')) {
        const [, margin = '', mark = '', info = ''] = FENCE.exec(line) ?? [];
        const end = start + line.length;
        if (!open) {
            const language = info.trim().toLowerCase();
            const block = { language, code: '', quoted: margin.includes('>'), start, end: text.length };
            if (mark)
                open = { block, mark, margin: margin.length, lines: [] };
        }
        else if (mark.startsWith(open.mark) && !info.trim() && margin.length < open.margin + 4) {
            blocks.push({ ...open.block, code: open.lines.join('\n'), end });
            open = null;
        }
        else {
            const indent = line.search(open.block.quoted ? /[^ >]|$/ : /[^ ]|$/);
            open.lines.push(line.slice(Math.min(indent, open.margin)));
        }
        start = end + 1;
    }
    return open ? [...blocks, { ...open.block, code: open.lines.join('\n') }] : blocks;
}
/** Replaces ranges, which are in order of their start. One inside another goes with it. */
function splice(text, ranges, replacement = () => '') {
    let [result, at] = ['', 0];
    for (const range of ranges) {
        if (range.start < at)
            continue;
        result += text.slice(at, range.start) + replacement(range);
        at = range.end;
    }
    return result + text.slice(at);
}
const withoutBlocks = (text) => splice(text, codeBlocks(text));
/** The text with its code blocks blotted out, so that offsets found in it hold for the original. */
const maskBlocks = (text) => splice(text, codeBlocks(text), ({ start, end }) => '\0'.repeat(end - start));
const maskCode = (text) => maskBlocks(text).replace(SPAN, (span) => '\0'.repeat(span.length));
const replaceSpans = (text, replacement) => text.replace(SPAN, (_span, _mark, code) => replacement(code.trim()));
/** Removes what `pattern` (global) matches outside code. */
function removeFromProse(text, pattern) {
    const found = [...maskCode(text).matchAll(pattern)];
    return splice(text, found.map((match) => ({ start: match.index, end: match.index + match[0].length })));
}
const withoutComments = (text) => text.includes('<!--') ? removeFromProse(text, /<!--[\s\S]*?(?:-->|$)/g) : text;
const withoutTags = (text) => removeFromProse(removeFromProse(text, TAG), IMAGE);
const withoutQuotes = (text) => text.replace(/^ {0,3}>.*$/gm, '');
/** In order of their start, so a fold comes before those inside it. */
function folds(text) {
    if (!text.includes('<details'))
        return [];
    const [all, open] = [[], []];
    for (const tag of maskCode(text).matchAll(/<details(?: [^<>]*)?>|<\/details>|<\/summary>/g)) {
        const [after, fold] = [tag.index + tag[0].length, open.at(-1)];
        if (tag[0].startsWith('<details')) {
            const opened = { summary: '', start: tag.index, inner: after, end: text.length };
            all.push(opened);
            open.push(opened);
        }
        else if (fold && tag[0] === '</details>') {
            fold.end = after;
            open.pop();
        }
        else if (fold && !fold.summary) {
            fold.summary = plain(text.slice(fold.inner, tag.index)) || ' ';
            fold.inner = after;
        }
    }
    return all;
}
/** One line of words. Code keeps its backticks. */
function plain(markdown) {
    const text = withoutTags(markdown.slice(0, 4000).replace(/<\/?code>/g, '`')).replace(LINK, '$1');
    return removeFromProse(text, /\*\*|~~|^ {0,3}#{1,6} |\\(?=[.\-_*])/gm)
        .replace(/&(#?\w{2,4});/g, (entity, name) => ENTITIES[name] ?? entity)
        .replace(/\s+/g, ' ')
        .trim();
}
const withoutLinks = (text) => text.replace(LINK, '$1').replace(/https?:\/\/\S+/g, ' ');
/** A task item, with the lines that are indented under it. */
const TASK = /^[ \t]{0,40}(?:[-*+]|\d{1,9}[.)]) {1,4}\[[ xX]\][ \t].*(?:\n[ \t]{2}.*)*/gm;
const LEAD_IN = /^(?:#{1,6} .*|\*\*.*\*\*|.{0,100}:)$/;
/** What a text says beside its task items. Nothing, if the rest only leads in to them. */
function withoutTasks(markdown) {
    const text = unixLines(markdown);
    const rest = removeFromProse(text, TASK);
    const leadsIn = (line) => !line.trim() || LEAD_IN.test(line.trim());
    return rest !== text && withoutComments(rest).split('\n').every(leadsIn) ? '' : rest;
}


/***/ }),

/***/ 9957:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   rank: () => (/* binding */ rank),
/* harmony export */   rankText: () => (/* binding */ rankText)
/* harmony export */ });
/* harmony import */ var _bots_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3444);
/* harmony import */ var _labels_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7496);
/* harmony import */ var _remark_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2515);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5686);




const SECTION_SEVERITY = { nitpick: 'low', minor: 'low', major: 'high', critical: 'critical' };
const INFERRED = [
    [
        'critical',
        (0,_words_js__WEBPACK_IMPORTED_MODULE_3__/* .vocabulary */ .vP)(`(?:sql|command|shell|code) injection, remote code execution, xss, path traversal,
    privilege escalation, auth\\w* bypass, data corruption, security (?:hole|vulnerability),
    (?:leak|expose)s? (?:the |a )?(?:secret|token|password|credential)s?`),
    ],
    [
        'high',
        (0,_words_js__WEBPACK_IMPORTED_MODULE_3__/* .vocabulary */ .vP)(`bug, crash\\w*, panics?, breaks?, broken, regression, race, deadlock, leaks?, data loss, overflow,
    vulnerab\\w+, insecure, incorrect\\w*, wrong, must, will (?:fail|throw|raise), never (?:handled|closed|released),
    infinite loop, off.by.one`),
    ],
    [
        'low',
        (0,_words_js__WEBPACK_IMPORTED_MODULE_3__/* .vocabulary */ .vP)(`typo, spelling, grammar, wording, whitespace, indentation, formatting, cosmetic, readability,
    unused import, up to you, feel free to ignore, not a big deal, no big deal, personal preference, not critical,
    fyi`),
    ],
];
const DENIED = /\b(?:not|no|isn't|doesn't|won't|nothing) (?:a |an |really )?(?!critical|big)\w+/g;
const LARGE = (0,_words_js__WEBPACK_IMPORTED_MODULE_3__/* .vocabulary */ .vP)(`heavy lift, redesign, re-?architect\\w*, rewrite, restructur\\w+, migrat\\w+,
  split (?:this|the|it|in)\\w*, across the (?:codebase|project), whole (?:module|file|class), everywhere`);
const SMALL = (0,_words_js__WEBPACK_IMPORTED_MODULE_3__/* .vocabulary */ .vP)('quick win, typo, rename, unused, remove, delete, drop, spelling, wording, comment, nit, import');
function effortOf(body, words, { suggestion }) {
    const tag = /quick win|heavy lift/i.exec(body.trimStart().split('\n', 1)[0] ?? '')?.[0].toLowerCase();
    if (tag)
        return tag === 'quick win' ? 'S' : 'L';
    if (suggestion !== null)
        return suggestion.split('\n').length <= 15 ? 'S' : 'M';
    if (LARGE.test(words))
        return 'L';
    return SMALL.test(words) && words.length < 400 ? 'S' : 'M';
}
function rank(body, remark, author, section = null) {
    const declared = (0,_bots_index_js__WEBPACK_IMPORTED_MODULE_0__/* .botOf */ .z2)(author)?.severity?.(body) ?? (0,_labels_js__WEBPACK_IMPORTED_MODULE_1__/* .labelled */ .wW)(remark.text) ?? (0,_labels_js__WEBPACK_IMPORTED_MODULE_1__/* .badged */ .cp)(body) ?? SECTION_SEVERITY[section ?? ''];
    const words = (0,_words_js__WEBPACK_IMPORTED_MODULE_3__/* .ownWords */ .I1)(remark.text.slice(0, 4000));
    const asserted = words.replace(DENIED, '');
    const inferred = section === 'suppressed' ? 'low' : INFERRED.find(([, cue]) => cue.test(asserted))?.[0];
    return {
        severity: declared ?? inferred ?? 'medium',
        severityDeclared: declared !== undefined,
        effort: effortOf(body, words, remark),
    };
}
function rankText(body, author) {
    const remark = (0,_remark_js__WEBPACK_IMPORTED_MODULE_2__/* .readRemark */ .RC)(body, author);
    return { title: remark.title, text: remark.text, ...rank(body, remark, author) };
}


/***/ }),

/***/ 2515:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EY: () => (/* binding */ addressedNote),
/* harmony export */   RC: () => (/* binding */ readRemark),
/* harmony export */   b6: () => (/* binding */ textOf)
/* harmony export */ });
/* harmony import */ var _bots_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3444);
/* harmony import */ var _bots_locations_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3686);
/* harmony import */ var _labels_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7496);
/* harmony import */ var _markup_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5943);




const TITLE_LENGTH = 120;
const PROMPT_FOLD = /prompt (?:for|to fix)|agent prompt/i;
const BOILERPLATE_FOLD = /committable suggestion|analysis chain|\btools$|learnings|additional locations|about codex|context used|extended reasoning/i;
/** Some bots append this to their own comment. */
const ADDRESSED_NOTE = /^✅ Addressed in (?:commits? )?([0-9a-f]{7,40}(?: to [0-9a-f]{7,40})?).*/gm;
const OTHER_PLACES = /(?:Also applies to:|This issue also appears (?:on|in the following locations)[^\d]{0,40})((?:[\s,-]|lines?|and|\d){1,400})/g;
const addressedNote = (body) => [...body.matchAll(ADDRESSED_NOTE)].at(-1)?.[1] ?? null;
/** What the writer said, as Markdown. */
function textOf(body, author) {
    const visible = (0,_markup_js__WEBPACK_IMPORTED_MODULE_3__/* .withoutComments */ .fx)((0,_markup_js__WEBPACK_IMPORTED_MODULE_3__/* .unixLines */ .cK)(body));
    if (!author.bot)
        return visible.trim();
    const extras = (0,_markup_js__WEBPACK_IMPORTED_MODULE_3__/* .folds */ .hF)(visible).filter(({ summary }) => PROMPT_FOLD.test(summary) || BOILERPLATE_FOLD.test(summary));
    const own = (0,_bots_index_js__WEBPACK_IMPORTED_MODULE_0__/* .botOf */ .z2)(author)?.boilerplate;
    const core = (0,_markup_js__WEBPACK_IMPORTED_MODULE_3__/* .splice */ .V4)(visible, extras).replace(ADDRESSED_NOTE, '');
    const text = (0,_markup_js__WEBPACK_IMPORTED_MODULE_3__/* .withoutTags */ .Cb)(own ? (0,_markup_js__WEBPACK_IMPORTED_MODULE_3__/* .removeFromProse */ .kB)(core, own) : core);
    return (0,_markup_js__WEBPACK_IMPORTED_MODULE_3__/* .removeFromProse */ .kB)(text, /(?<=\n\n)\n+|^---$/gm).trim();
}
function titleOf(text) {
    const lines = (0,_markup_js__WEBPACK_IMPORTED_MODULE_3__/* .withoutQuotes */ .Yg)((0,_markup_js__WEBPACK_IMPORTED_MODULE_3__/* .withoutBlocks */ .RI)(text)).split('\n');
    const first = lines.find((line) => /[\p{L}\p{N}]/u.test(line)) ?? '';
    const line = (0,_labels_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutLabel */ .rO)((0,_markup_js__WEBPACK_IMPORTED_MODULE_3__/* .plain */ .pj)(first).replace(/^(?:[-*+]|\d{1,3}[.)]) (?:\[[ xX]\] )?/, ''));
    const heading = /^(?:#|\*\*.*\*\*$)/.test(first.trim());
    const title = heading ? line : (/^.{30,}?(?<!\be\.g|\bi\.e)[.?!](?= )/.exec(line.slice(0, 400))?.[0] ?? line);
    if (!title)
        return text.includes('```suggestion') ? 'Suggested change' : (0,_markup_js__WEBPACK_IMPORTED_MODULE_3__/* .plain */ .pj)(text).slice(0, 40) || 'No text';
    if (title.length <= TITLE_LENGTH)
        return title;
    const cut = title.lastIndexOf(' ', TITLE_LENGTH - 1);
    return `${title.slice(0, cut > 0 ? cut : TITLE_LENGTH - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}
function otherPlaces(body) {
    const listed = [...body.matchAll(OTHER_PLACES)].flatMap(([, list = '']) => [...list.matchAll(/(\d+)(?:-(\d+))?/g)]);
    return listed.flatMap(([, first, last]) => (0,_bots_locations_js__WEBPACK_IMPORTED_MODULE_1__/* .rangeOf */ .be)(first, last) ?? []);
}
/** Cursor lists every location, the commented one first. */
function listedLocations(body) {
    const list = body.split('<!-- LOCATIONS START\n')[1]?.split('LOCATIONS END', 1)[0] ?? '';
    const [first, ...others] = list.split('\n').map((line) => line.split(/#L|-L(?=\d+$)/));
    return others.flatMap(([path, start, end]) => (path === first?.[0] ? ((0,_bots_locations_js__WEBPACK_IMPORTED_MODULE_1__/* .rangeOf */ .be)(start, end) ?? []) : []));
}
function readRemark(written, author) {
    const body = (0,_markup_js__WEBPACK_IMPORTED_MODULE_3__/* .unixLines */ .cK)(written);
    const text = textOf(body, author);
    const prompt = (0,_markup_js__WEBPACK_IMPORTED_MODULE_3__/* .folds */ .hF)(body).find(({ summary }) => PROMPT_FOLD.test(summary));
    // One that is hidden in an HTML comment was never shown to a reader.
    const blocks = (0,_markup_js__WEBPACK_IMPORTED_MODULE_3__/* .codeBlocks */ .ss)((0,_markup_js__WEBPACK_IMPORTED_MODULE_3__/* .withoutComments */ .fx)(body));
    return {
        title: titleOf(text),
        text,
        suggestion: blocks.find(({ language, quoted }) => language === 'suggestion' && !quoted)?.code ?? null,
        agentPrompt: (prompt && (0,_markup_js__WEBPACK_IMPORTED_MODULE_3__/* .codeBlocks */ .ss)(body.slice(prompt.inner, prompt.end))[0]?.code) ?? null,
        alsoAppliesTo: [...otherPlaces(text), ...listedLocations(body)],
    };
}


/***/ }),

/***/ 5686:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $R: () => (/* binding */ likeness),
/* harmony export */   EB: () => (/* binding */ anyOf),
/* harmony export */   I1: () => (/* binding */ ownWords),
/* harmony export */   hC: () => (/* binding */ sentences),
/* harmony export */   ue: () => (/* binding */ shared),
/* harmony export */   vP: () => (/* binding */ vocabulary),
/* harmony export */   vp: () => (/* binding */ topics),
/* harmony export */   zs: () => (/* binding */ opening)
/* harmony export */ });
/* harmony import */ var _markup_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5943);
// Small tools for rules about language.

/** The alternatives of a vocabulary, which is written as phrases between commas, as part of a pattern. */
const anyOf = (phrases) => `(?:${phrases.trim().split(/,\s+/).join('|')})`;
/** Matches any of the phrases as whole words. */
const vocabulary = (phrases) => new RegExp(`(?<![\\w'])${anyOf(phrases)}(?![\\w'])`);
/** Matches any of the phrases at the start. */
const opening = (phrases) => new RegExp(`^${anyOf(phrases)}(?![\\w'])`);
/** What the writer says in their own words, in lower case: no quotes, and `CODE` for each piece of code. */
function ownWords(markdown) {
    const prose = (0,_markup_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutQuotes */ .Yg)((0,_markup_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutBlocks */ .RI)(markdown)).toLowerCase();
    return (0,_markup_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutLinks */ .W_)((0,_markup_js__WEBPACK_IMPORTED_MODULE_0__/* .replaceSpans */ .Gg)(prose, (code) => (/^(?:@\S+|[0-9a-f]{7,40})$/.test(code) ? code : 'CODE')))
        .replace(/[‘’]/g, "'")
        .replace(/~~[^~\n]{1,500}~~|[*]+|(?<!\w)_|_(?!\w)/g, '')
        .replace(/[^\S\n]+/g, ' ');
}
const sentences = (text) => text
    .split(/(?<=[.!?])(?<!\be\.g\.|\bi\.e\.|\betc\.) |(?<=[。！？])|\n/)
    .map((sentence) => sentence.trim())
    .filter(Boolean);
const COMMON = new Set(`the and for this that with from are was were will would should could can not but you your has have had its into when
  then than also only just which what where while there here these those they them their been being does did use used uses
  using may might must all any each other same such more most some like instead consider please because before after about
  how why one two now new see still even both either since make makes need needs line lines file code add added adding
  change changed fix fixed issue currently current ensure better avoid example above below without out via per way
  return const let var def function self true false null none else import public private static void`.split(/\s+/));
const stem = (word) => word.replace(/(?<=.{3})(?:ations?|ing|ion|ed|es|ly|(?<!s)s|e)$/, '').slice(0, 7);
/** The stems of the words that say what a text or a piece of code is about. Identifiers count by their parts. */
function topics(text) {
    const words = text.match(/[A-Z]{3,}(?![a-z])|[A-Z][a-z]{2,}|[a-z]{3,}|[^\p{ASCII}\P{L}]{2,}/gu) ?? [];
    return new Set(words
        .map((word) => word.toLowerCase())
        .filter((word) => !COMMON.has(word))
        .map(stem));
}
const shared = (a, b) => [...a].filter((item) => b.has(item));
/** From 0 for nothing in common to 1 for the same. */
const likeness = (a, b) => (2 * shared(a, b).length) / (a.size + b.size || 1);


/***/ })

};
