export const id = 5119;
export const ids = [5119];
export const modules = {

/***/ 2585:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ fit)
/* harmony export */ });
// Lays out sections under a size limit. Rows are dropped whole, least important first, and counted.
function layOut({ title, rows, folded, lead }, kept) {
    if (!rows.length)
        return '';
    const shown = kept ? [...(lead ? [lead] : []), ...rows.slice(0, kept)].join('\n') : '';
    const dropped = kept < rows.length ? `_${rows.length - kept} more left out for size; the JSON report has all of them._` : '';
    const body = [shown, dropped].filter(Boolean).join('\n\n');
    return folded
        ? `<details><summary>${title}</summary>\n\n${body}\n\n</details>`
        : [title, body].filter(Boolean).join('\n\n');
}
/** `sections` come most important first. `limit` is in bytes, which are never fewer than characters. */
function fit(head, sections, foot, limit) {
    const join = (parts) => [head, ...parts, foot].filter(Boolean).join('\n\n');
    const frames = sections.map((section) => `${layOut(section, 0)}${section.lead ?? ''}    `);
    let room = limit - Buffer.byteLength(join(frames));
    return join(sections.map((section) => {
        const over = section.rows.findIndex((row) => (room -= Buffer.byteLength(row) + 1) < 0);
        return layOut(section, over < 0 ? section.rows.length : over);
    }));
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

/***/ 2794:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ reportJson)
/* harmony export */ });
/* harmony import */ var _feedback_finding_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4562);
/* harmony import */ var _secrets_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7663);
/* harmony import */ var _tally_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6900);
// The JSON report. Fields may be added; none is removed or changes its meaning. See docs/formats.md.



function itemJson(item) {
    const { ref, source, line, category, confidence, checks, result, link, checked, ticked, unticked, settledBy } = item;
    const [text, evidence] = [item.text, item.evidence].map(_secrets_js__WEBPACK_IMPORTED_MODULE_0__/* .maskSecrets */ .Q);
    const [outstanding, contradicted] = [(0,_tally_js__WEBPACK_IMPORTED_MODULE_1__/* .isOutstanding */ .p5)(item), (0,_tally_js__WEBPACK_IMPORTED_MODULE_1__/* .isContradicted */ .ZA)(item)];
    return {
        ref,
        text,
        source,
        line,
        category,
        confidence,
        checks,
        result,
        evidence,
        link,
        checked,
        ticked,
        unticked,
        outstanding,
        contradicted,
        settledBy,
    };
}
function findingJson(finding, full) {
    const { ref, id, kind, url, section, severity, severityDeclared, effort, afterLastPush, theme } = finding;
    const { state, confidence, fixedBy, doubt, reopened, replied, resolved, attempt, change, suggestion, agentPrompt } = finding;
    const whole = {
        body: (0,_secrets_js__WEBPACK_IMPORTED_MODULE_0__/* .maskSecrets */ .Q)(finding.text),
        suggestion: suggestion && (0,_secrets_js__WEBPACK_IMPORTED_MODULE_0__/* .maskSecrets */ .Q)(suggestion),
        agentPrompt: agentPrompt && (0,_secrets_js__WEBPACK_IMPORTED_MODULE_0__/* .maskSecrets */ .Q)(agentPrompt),
        alsoAppliesTo: finding.alsoAppliesTo,
        change: change && { before: (0,_secrets_js__WEBPACK_IMPORTED_MODULE_0__/* .maskSecrets */ .Q)(change.before), after: (0,_secrets_js__WEBPACK_IMPORTED_MODULE_0__/* .maskSecrets */ .Q)(change.after) },
        replies: finding.thread?.comments
            .slice(1)
            .map(({ author, body }) => ({ author: author.login, body: (0,_secrets_js__WEBPACK_IMPORTED_MODULE_0__/* .maskSecrets */ .Q)(body) })) ?? [],
    };
    return {
        ...{ ref, id, kind, url, reviewer: finding.reviewer.login, title: (0,_secrets_js__WEBPACK_IMPORTED_MODULE_0__/* .maskSecrets */ .Q)(finding.title) },
        ...{
            path: (0,_feedback_finding_js__WEBPACK_IMPORTED_MODULE_2__/* .pathOf */ .XM)(finding),
            line: finding.place?.line ?? finding.range?.start ?? null,
            section,
        },
        ...{ severity, severityDeclared, effort, afterLastPush, theme, hasSuggestion: suggestion !== null },
        ...{
            state,
            confidence,
            fixedBy,
            evidence: (0,_secrets_js__WEBPACK_IMPORTED_MODULE_0__/* .maskSecrets */ .Q)(finding.evidence),
            doubt,
            reopened,
            replied,
            resolved,
            attempt,
        },
        ...(full && whole),
    };
}
function targetJson(target, full) {
    const { snapshot, feedback, fix, done, notDone, warnings } = target;
    return {
        number: snapshot.number,
        url: snapshot.description.url,
        headSha: snapshot.pull?.headSha ?? null,
        status: (0,_tally_js__WEBPACK_IMPORTED_MODULE_1__/* .tally */ .N4)([target]).status,
        waitingFor: feedback.waiting.map(({ login }) => login),
        checklist: target.items.map(itemJson),
        feedback: feedback.findings.map((finding) => findingJson(finding, full)),
        groups: feedback.groups,
        clusters: feedback.clusters,
        ...(fix && { fix: { pushed: fix.pushed, patch: fix.patch && (0,_secrets_js__WEBPACK_IMPORTED_MODULE_0__/* .maskSecrets */ .Q)(fix.patch), notes: fix.notes } }),
        ...{ done, notDone, warnings },
    };
}
/** `full` adds each finding's whole text. `extra` holds a mode's own keys, such as `pulse`. */
function reportJson(settings, outcome, full, extra = {}) {
    return {
        version: 1,
        mode: settings.mode,
        reportOnly: settings.reportOnly,
        status: (0,_tally_js__WEBPACK_IMPORTED_MODULE_1__/* .tallyOf */ .sv)(outcome).status,
        targets: outcome.targets.map((target) => targetJson(target, full)),
        failures: outcome.failures.map(({ number, message }) => ({ number, message })),
        left: outcome.left,
        ...extra,
    };
}


/***/ }),

/***/ 6015:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ sections),
/* harmony export */   W: () => (/* binding */ verdict)
/* harmony export */ });
/* harmony import */ var _feedback_finding_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4562);
/* harmony import */ var _commits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3396);
/* harmony import */ var _rows_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6425);
/* harmony import */ var _state_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9724);
/* harmony import */ var _tally_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6900);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5655);
// The report on one target: the verdict, then what needs a person, worst first, then what is settled, folded.
// It shows how things stand and never what this run did, so that a run with nothing new leaves the comment as it is.






const counted = (item) => item.blocking || item.settledBy !== null || (item.result !== 'skipped' && !item.optional);
/** A run that saw only a part must not speak for the whole. */
const scopeOf = ({ mode, feedback }) => mode === 'checklist'
    ? 'checklist only'
    : feedback.filtered
        ? 'some reviewers only'
        : mode === 'threads'
            ? 'feedback only'
            : null;
function verdict(target) {
    const { items, feedback, snapshot } = target;
    const { status, outstanding, unaddressed } = (0,_tally_js__WEBPACK_IMPORTED_MODULE_3__/* .tally */ .N4)([target]);
    const [boxes, points] = [items.filter(counted).length, feedback.findings.length + feedback.resolved.length];
    const doubts = feedback.findings.filter(_tally_js__WEBPACK_IMPORTED_MODULE_3__/* .isInDoubt */ .cd).length;
    const open = [
        outstanding && (0,_text_js__WEBPACK_IMPORTED_MODULE_4__/* .plural */ .LS)(outstanding, 'box', 'boxes'),
        unaddressed && (0,_text_js__WEBPACK_IMPORTED_MODULE_4__/* .plural */ .LS)(unaddressed, 'finding'),
    ].filter(Boolean);
    const settled = doubts ? `🔍 ${(0,_text_js__WEBPACK_IMPORTED_MODULE_4__/* .plural */ .LS)(doubts, 'fix', 'fixes')} to confirm` : '✅ All settled';
    const title = open.length ? `⚠️ Open: ${open.join(', ')}` : status === 'complete' ? settled : '⏳ Not settled yet';
    const progress = [
        boxes && `Checklist **${boxes - outstanding} of ${boxes}**`,
        points && `Feedback **${points - unaddressed} of ${points}**`,
        snapshot.pull && `at ${(0,_commits_js__WEBPACK_IMPORTED_MODULE_0__/* .commitLink */ .w)(snapshot, snapshot.pull.headSha)}`,
    ];
    const scope = scopeOf(target);
    return `### ${title}${scope ? ` (${scope})` : ''}\n\n${progress.filter(Boolean).join(' · ')}`;
}
function groupOf(item) {
    if (!(0,_tally_js__WEBPACK_IMPORTED_MODULE_3__/* .isOutstanding */ .p5)(item)) {
        if (item.result === 'skipped' && !item.settledBy)
            return 'unasked';
        if (item.ours && item.result !== 'pass')
            return 'waiting';
        return item.checked || item.settledBy ? 'settled' : 'optional';
    }
    if (item.blocking || item.declined)
        return item.result === 'fail' ? 'failing' : 'person';
    if ((0,_tally_js__WEBPACK_IMPORTED_MODULE_3__/* .isContradicted */ .ZA)(item))
        return 'contradicted';
    if (item.result === 'pass')
        return item.confidence === 'high' ? 'tickable' : 'person';
    return item.result === 'fail' ? 'failing' : item.result === 'pending' ? 'waiting' : 'person';
}
function remarkOn(item, { state }) {
    if (item.declined)
        return 'someone unticked it, so it is left alone';
    if (item.ours && item.result === 'pending')
        return 'our tick stays until this ends';
    if (item.ours && item.result === 'manual')
        return 'our tick stays, though it rests on earlier evidence';
    if (item.checked)
        return item.ours ? 'ticked by pr-triage' : item.result === 'pass' ? null : 'ticked by hand';
    if (state.ticks[item.key] === 'unticked' && item.refuted)
        return 'our tick was taken back';
    return item.result === 'pass' && item.confidence !== 'high'
        ? `not certain: \`/triage pass ${item.ref}\` agrees`
        : null;
}
function notes({ feedback, snapshot, state, warnings, fix }) {
    const open = new Map(feedback.findings.filter(_tally_js__WEBPACK_IMPORTED_MODULE_3__/* .isUnaddressed */ .TI).map((finding) => [finding.id, finding.ref]));
    const themes = feedback.clusters.flatMap(({ theme, area, ids, rounds }) => {
        const refs = ids.flatMap((id) => open.get(id) ?? []);
        const again = rounds >= 3 ? `, back for round ${rounds}: it may need a change of design` : '';
        const shown = refs.length > 10 ? [...refs.slice(0, 10), '…'] : refs;
        return refs.length > 1 || (refs.length && again)
            ? [`One theme, **${theme}**, in ${(0,_text_js__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)(area || '.')} (${shown.join(', ')})${again}.`]
            : [];
    });
    const fixNotes = fix?.notes ?? (state.fixNotes?.head === snapshot.pull?.headSha ? (state.fixNotes?.notes ?? []) : []);
    const { openMilestones } = snapshot.repository;
    const milestone = snapshot.pull && !snapshot.milestone && openMilestones
        ? [`No milestone is set; the repository has ${openMilestones} open.`]
        : [];
    return [...[...new Set([...warnings, ...fixNotes])].map((note) => (0,_text_js__WEBPACK_IMPORTED_MODULE_4__/* .inline */ .mG)(note, 600)), ...themes, ...milestone].map((note) => `- ${note}`);
}
function sections(target) {
    const { items, feedback, snapshot, state } = target;
    const boxes = (group) => items.filter((item) => groupOf(item) === group).map((item) => (0,_rows_js__WEBPACK_IMPORTED_MODULE_1__/* .itemRow */ .oy)(item, remarkOn(item, target)));
    const findings = feedback.findings.toSorted(_feedback_finding_js__WEBPACK_IMPORTED_MODULE_5__/* .bySeverity */ .Np);
    const open = (...severities) => findings.filter((finding) => (0,_tally_js__WEBPACK_IMPORTED_MODULE_3__/* .isUnaddressed */ .TI)(finding) && severities.includes(finding.severity)).map(_rows_js__WEBPACK_IMPORTED_MODULE_1__/* .openRow */ .zQ);
    const judged = (doubted) => findings
        .filter((finding) => finding.state !== 'unaddressed' && !finding.resolved && (0,_tally_js__WEBPACK_IMPORTED_MODULE_3__/* .isInDoubt */ .cd)(finding) === doubted)
        .map((finding) => (0,_rows_js__WEBPACK_IMPORTED_MODULE_1__/* .judgedRow */ .sV)(finding, snapshot));
    const resolved = [...feedback.resolved, ...findings.filter((finding) => finding.resolved)]
        .sort((a, b) => (a.createdAt + a.id < b.createdAt + b.id ? -1 : 1))
        .map((point) => (0,_rows_js__WEBPACK_IMPORTED_MODULE_1__/* .resolvedRow */ .fc)(point, state.closed[(0,_state_js__WEBPACK_IMPORTED_MODULE_2__/* .keyOfId */ .sP)(point.id)], snapshot));
    const awaited = feedback.waiting.map(({ login, reason }) => `- ${(0,_text_js__WEBPACK_IMPORTED_MODULE_4__/* .inline */ .mG)(login)}: ${(0,_text_js__WEBPACK_IMPORTED_MODULE_4__/* .inline */ .mG)(reason)}`);
    const shown = (title, rows) => ({ title: `**${title}**`, rows });
    const folded = (title, rows) => ({
        title: `${title} (${rows.length})`,
        rows,
        folded: true,
    });
    return [
        shown('🚩 Ticked against the evidence', boxes('contradicted')),
        shown('🔴 Must fix', open('critical', 'high')),
        shown('❌ Not true yet', boxes('failing')),
        shown('🟠 Should fix', open('medium')),
        shown('👤 Needs a person', boxes('person')),
        shown('🔍 Check these fixes', judged(true)),
        shown('⏳ Waiting', [...awaited, ...boxes('waiting')]),
        shown('☑️ Proven, and ready to tick', boxes('tickable')),
        shown('Notes', notes(target)),
        folded('Optional', [...open('low'), ...boxes('optional')]),
        folded('Settled', [...boxes('settled'), ...judged(false), ...resolved]),
    ];
}


/***/ }),

/***/ 6425:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fh: () => (/* binding */ itemWords),
/* harmony export */   fc: () => (/* binding */ resolvedRow),
/* harmony export */   oy: () => (/* binding */ itemRow),
/* harmony export */   sV: () => (/* binding */ judgedRow),
/* harmony export */   zQ: () => (/* binding */ openRow)
/* harmony export */ });
/* harmony import */ var _feedback_finding_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4562);
/* harmony import */ var _commits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3396);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5655);
// One line of the report for each item and finding.



const indented = (text) => text.replace(/^/gm, '  ');
const below = (parts) => {
    const shown = parts.filter(Boolean);
    return shown.length ? `<br><sub>${shown.join(' · ')}</sub>` : '';
};
/** An item's words without its links and emphasis, which would show as bare punctuation. */
function itemWords(text) {
    return text
        .slice(0, 1000)
        .replace(/!?\[([^[\]]*)\]\([^()]*\)/g, '$1')
        .replace(/(\*\*|__|~~)(.+?)\1/g, '$2');
}
function itemRow(item, remark = null) {
    const shown = item.result !== 'manual' || item.checks.length > 0 || item.blocking;
    const evidence = shown && item.evidence ? (0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .link */ .nf)((0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .inline */ .mG)(item.evidence, 240), item.link) : null;
    const origin = item.source === 'comment' && (0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .link */ .nf)(`in a comment by ${(0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .inline */ .mG)(item.post.author.login)}`, item.post.url);
    return `- \`${item.ref}\` ${(0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .inline */ .mG)(itemWords(item.text), 140)}${below([evidence, remark, origin])}`;
}
const nameOf = ({ reviewer }) => (0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .inline */ .mG)(reviewer.login.replace('[bot]', ''));
const titleOf = (point) => (0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .link */ .nf)((0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .inline */ .mG)(point.title, 140) || 'A comment', point.url);
const ATTEMPTS = {
    fixed: 'A fix is ready, but was not pushed',
    dropped: 'A fix was dropped',
    skipped: 'Not fixed',
    'needs-human': 'The agent needs a decision',
};
function attemptLines({ outcome, detail, output, options, recommendation }) {
    const lines = [
        `- ${ATTEMPTS[outcome] ?? 'The agent answered'}${detail && `: ${(0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .inline */ .mG)(detail, 500)}`}`,
        ...options.map((option, i) => `- Option ${i + 1}: ${(0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .inline */ .mG)(option, 300)}`),
        ...(recommendation ? [`- **Recommended:** ${(0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .inline */ .mG)(recommendation, 300)}`] : []),
        ...(output ? [indented((0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .fenced */ .OF)(output))] : []),
    ];
    return `\n${indented(lines.join('\n'))}`;
}
function openRow(finding) {
    const place = (0,_feedback_finding_js__WEBPACK_IMPORTED_MODULE_2__/* .placeOf */ .$t)(finding);
    const details = [
        place && (0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(place),
        nameOf(finding),
        finding.severity === 'critical' && '**critical**',
        finding.suggestion !== null ? 'has a suggestion' : `effort ${finding.effort}`,
        finding.section !== null && (0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .inline */ .mG)(finding.section),
        finding.afterLastPush && 'since the last push',
        finding.reopened && 'left for a person to resolve',
        finding.doubt !== null && (0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .inline */ .mG)(finding.doubt),
    ];
    return `- \`${finding.ref}\` ${titleOf(finding)}${below(details)}${finding.attempt ? attemptLines(finding.attempt) : ''}`;
}
const STATES = {
    confirmed: 'confirmed by the reviewer',
    acknowledged: 'said to be fixed',
    'silently-fixed': 'fixed',
    answered: 'answered',
    declined: 'declined',
    deferred: 'deferred',
    stale: 'stale',
    unaddressed: 'unaddressed',
};
function beforeAndAfter({ before, after }) {
    const side = (sign, text) => text ? text.split('\n', 6).map((line) => `${sign} ${line.slice(0, 160)}`) : [];
    return `\n${indented((0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .fenced */ .OF)([...side('-', before), ...side('+', after)].join('\n'), 'diff'))}`;
}
/** A finding that is not unaddressed, with its proof. */
function judgedRow(finding, snapshot) {
    const { state, fixedBy, proven, doubt, change, evidence } = finding;
    const word = state === 'silently-fixed' && !proven ? 'changed' : STATES[state];
    const verdict = fixedBy
        ? `${word} in ${(0,_commits_js__WEBPACK_IMPORTED_MODULE_0__/* .commitWithProof */ .e)(snapshot, fixedBy, evidence)}`
        : `${word}: ${(0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .inline */ .mG)(evidence)}`;
    const details = [
        nameOf(finding),
        finding.severity === 'critical' && '**critical**',
        verdict,
        doubt && `**${(0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .inline */ .mG)(doubt)}**`,
        finding.reopened && 'left for a person to resolve',
    ];
    return `- \`${finding.ref}\` ${titleOf(finding)}${below(details)}${change ? beforeAndAfter(change) : ''}`;
}
/** It reads the same whether this run or an earlier one resolved the thread. */
function resolvedRow(point, sha, snapshot) {
    return `- ${titleOf(point)}${below([nameOf(point), sha ? `resolved: fixed in ${(0,_commits_js__WEBPACK_IMPORTED_MODULE_0__/* .commitLink */ .w)(snapshot, sha)}` : 'resolved'])}`;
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
/* harmony export */   xO: () => (/* binding */ decodeJson)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _markers_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(605);
// What one run leaves for the next, hidden in the report comment. It is a stored format: see docs/formats.md.



/** A comment holds 65,536 characters, and the report needs some of them. */
const MAX_ENCODED = 50_000;
const MAX_DECODED = 2 << 20;
const emptyState = () => ({
    last: { C: 0, F: 0 },
    refs: {},
    ticks: {},
    claims: {},
    verdicts: {},
    results: {},
    rulings: {},
    closed: {},
    attempts: {},
    fixNotes: null,
    commands: [],
    requested: {},
    jobs: [],
});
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
/**
 * The hidden line. An unchanged state keeps the line that `previous` has, since zlib's output differs between Node
 * versions. One that outgrows the comment sheds what is least missed: caches, then the refs that are not `shown`.
 */
function stateLine(state, shown, previous = '') {
    const lean = { ...state, results: {}, attempts: {} };
    const onlyShown = (record) => Object.fromEntries(Object.entries(record).filter(([key]) => shown.has(key)));
    const current = { ...lean, refs: onlyShown(state.refs), ticks: onlyShown(state.ticks), claims: {} };
    for (const candidate of [state, lean, current, { ...current, refs: {} }]) {
        const json = JSON.stringify(candidate);
        if (json === decodeJson(previous))
            return STATE_LINE.exec(previous)?.[0].trim() ?? '';
        const encoded = (0,node_zlib__WEBPACK_IMPORTED_MODULE_1__.deflateSync)(json).toString('base64');
        if (encoded.length <= MAX_ENCODED)
            return (0,_markers_js__WEBPACK_IMPORTED_MODULE_2__/* .marker */ .xL)('state', encoded);
    }
    return '';
}
const withStateLine = (body, line) => `${body.replace(STATE_LINE, '').trimEnd()}\n\n${line}`;
/** Both runs' records. Refs come from `first` alone, because each run numbered new things in its own way. */
function mergeStates(first, second) {
    return {
        ...first,
        ticks: { ...first.ticks, ...second.ticks },
        claims: { ...first.claims, ...second.claims },
        verdicts: {
            ...first.verdicts,
            ...Object.fromEntries(Object.entries(second.verdicts).filter(([key, { at }]) => at >= (first.verdicts[key]?.at ?? ''))),
        },
        rulings: { ...first.rulings, ...second.rulings },
        closed: { ...first.closed, ...second.closed },
        requested: { ...first.requested, ...second.requested },
        commands: [...new Set([...first.commands, ...second.commands])],
        jobs: [...new Set([...first.jobs, ...second.jobs])],
    };
}


/***/ }),

/***/ 7994:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   WL: () => (/* binding */ leftOver),
/* harmony export */   md: () => (/* binding */ worstFirst),
/* harmony export */   z: () => (/* binding */ summary)
/* harmony export */ });
/* harmony import */ var _budget_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2585);
/* harmony import */ var _page_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6015);
/* harmony import */ var _tally_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6900);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5655);




/** GitHub takes 1 MiB. */
const LIMIT = 1_000_000;
const steps = (title, list) => ({
    title: `**${title}**`,
    rows: list.map((step) => `- ${(0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .inline */ .mG)(step, 2000)}`),
});
/** A row for each file, so that a patch too large to show loses whole files. */
const patchRows = (patch) => patch.split(/^(?=diff --git )/m).map((file) => (0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .fenced */ .OF)(file, 'diff'));
function fixSections({ fix, snapshot }) {
    return [
        {
            title: `**The patch for ${(0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .link */ .nf)(`pull request ${snapshot.number}`, snapshot.description.url)}, not pushed**`,
            rows: fix?.patch ? patchRows(fix.patch) : [],
        },
        {
            title: `What the agent did on pull request ${snapshot.number}`,
            rows: fix?.digest ? [(0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .fenced */ .OF)(fix.digest)] : [],
            folded: true,
        },
    ];
}
function oneTarget(target) {
    const { snapshot, readOnly } = target;
    const title = `## PR triage: ${(0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .link */ .nf)((0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .inline */ .mG)(snapshot.title), snapshot.description.url)}`;
    const head = [title, readOnly && `> Nothing was written, because ${readOnly}.`, (0,_page_js__WEBPACK_IMPORTED_MODULE_0__/* .verdict */ .W)(target)]
        .filter(Boolean)
        .join('\n\n');
    const report = (0,_page_js__WEBPACK_IMPORTED_MODULE_0__/* .sections */ .V)(target);
    const run = [
        steps('Done in this run', target.done),
        steps(readOnly ? 'A run that may write would' : 'Not done', target.notDone),
        ...fixSections(target),
    ];
    return (0,_budget_js__WEBPACK_IMPORTED_MODULE_3__/* .fit */ .U)(head, [...report.filter((part) => !part.folded), ...run, ...report.filter((part) => part.folded)], '', LIMIT);
}
/** Counts in the order in which they make a target worse. */
function weights(target) {
    const { outstanding, unaddressed } = (0,_tally_js__WEBPACK_IMPORTED_MODULE_1__/* .tally */ .N4)([target]);
    const [critical, mustFix] = [(0,_tally_js__WEBPACK_IMPORTED_MODULE_1__/* .unaddressedFrom */ .z2)('critical', [target]).length, (0,_tally_js__WEBPACK_IMPORTED_MODULE_1__/* .unaddressedFrom */ .z2)('high', [target]).length];
    return [
        critical,
        mustFix,
        target.items.filter(_tally_js__WEBPACK_IMPORTED_MODULE_1__/* .isContradicted */ .ZA).length,
        unaddressed,
        outstanding,
        target.feedback.waiting.length,
    ];
}
function worstFirst(targets) {
    const weighed = targets.map((target) => ({ target, weights: weights(target) }));
    weighed.sort((a, b) => b.weights.map((weight, i) => weight - (a.weights[i] ?? 0)).find(Boolean) ??
        a.target.snapshot.number - b.target.snapshot.number);
    return weighed.map(({ target }) => target);
}
function tableRow(target) {
    const { snapshot, readOnly, done, notDone } = target;
    const { status, outstanding, unaddressed } = (0,_tally_js__WEBPACK_IMPORTED_MODULE_1__/* .tally */ .N4)([target]);
    const name = (0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .link */ .nf)(`${snapshot.number}: ${(0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .literal */ .eu)((0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(snapshot.title, 70))}`, snapshot.description.url);
    const work = readOnly
        ? notDone.map((step) => `would ${step}`)
        : [...done, ...notDone.map((step) => `could not ${step}`)];
    const cells = [
        status === 'complete' ? '✅' : '⚠️',
        name,
        (0,_tally_js__WEBPACK_IMPORTED_MODULE_1__/* .unaddressedFrom */ .z2)('high', [target]).length,
        unaddressed,
        outstanding,
        (0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .literal */ .eu)((0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(work.join('; '), 120)),
    ];
    return `| ${cells.join(' | ')} |`;
}
/** What a sweep did not get to; null if it finished. */
function leftOver({ left }) {
    const numbers = `${left.slice(0, 50).join(', ')}${left.length > 50 ? ', …' : ''}`;
    return left.length
        ? `Stopped early to spare GitHub's rate limit, or because GitHub did not answer. ${(0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(left.length, 'pull request is', 'pull requests are')} left: ${numbers}.`
        : null;
}
function summary(outcome) {
    const { targets, failures } = outcome;
    const left = leftOver(outcome);
    if (!failures.length && !left && targets.length <= 1)
        return targets[0] ? oneTarget(targets[0]) : '## PR triage\n\nNo open pull request was found.';
    const needy = targets.filter((target) => (0,_tally_js__WEBPACK_IMPORTED_MODULE_1__/* .tally */ .N4)([target]).status === 'attention').length;
    const { ticked, resolved } = (0,_tally_js__WEBPACK_IMPORTED_MODULE_1__/* .tallyOf */ .sv)(outcome);
    const head = `## PR triage: ${needy} of ${(0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(targets.length, 'pull request')} need attention\n\nIn them, this run ticked ${(0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(ticked, 'box', 'boxes')} and resolved ${(0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(resolved, 'thread')}. ${left ?? ''}`;
    const rows = [
        ...failures.map(({ number, message }) => `| ❌ | ${number} | | | | ${(0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .literal */ .eu)((0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(message))} |`),
        ...worstFirst(targets).map(tableRow),
    ];
    const lead = '| | Pull request | Must fix | Unaddressed | Open boxes | This run |\n|---|---|--:|--:|--:|---|';
    return (0,_budget_js__WEBPACK_IMPORTED_MODULE_3__/* .fit */ .U)(head.trimEnd(), [{ title: '', lead, rows }, ...targets.flatMap(fixSections)], '', LIMIT);
}


/***/ }),

/***/ 6900:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N4: () => (/* binding */ tally),
/* harmony export */   Q1: () => (/* binding */ hasUnread),
/* harmony export */   TI: () => (/* binding */ isUnaddressed),
/* harmony export */   ZA: () => (/* binding */ isContradicted),
/* harmony export */   cd: () => (/* binding */ isInDoubt),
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
/** It is said or seems to be fixed, but a person has to look. */
const isInDoubt = ({ state, doubt, proven, resolved }) => !resolved && state !== 'unaddressed' && (doubt !== null || (state === 'silently-fixed' && !proven));
function unaddressedFrom(severity, targets) {
    return targets
        .flatMap((target) => target.feedback.findings)
        .filter((finding) => isUnaddressed(finding) && (0,_feedback_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .isAtLeast */ .du)(finding, severity));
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
