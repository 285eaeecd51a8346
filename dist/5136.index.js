export const id = 5136;
export const ids = [5136];
export const modules = {

/***/ 2277:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ parseOrder),
/* harmony export */   y: () => (/* binding */ isCommand)
/* harmony export */ });
/* harmony import */ var _settings_nearest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3491);
// Reads a `/triage` comment.

const ITEM_VERBS = ['pass', 'fail', 'skip'];
const FINDING_VERBS = ['reply', 'resolve', 'dismiss', 'defer', 'fix'];
const VERBS = [...ITEM_VERBS, ...FINDING_VERBS, 'help'];
const isCommand = (body) => /^\s{0,3}\/triage(\s|$)/i.test(body);
const wrong = (problem) => ({ verb: 'wrong', problem });
/** The verb and the refs stand on the first line. What follows them is a reason, or a remark. */
function parseOrder(body) {
    const [first = '', ...more] = body.trim().split('\n');
    const [word, ...words] = first.trim().split(/\s+/).slice(1);
    if (word === undefined)
        return { verb: 'run' };
    const verb = VERBS.find((known) => known === word.toLowerCase());
    if (!verb)
        return wrong(`"${word.slice(0, 40)}" is not a command; ${(0,_settings_nearest_js__WEBPACK_IMPORTED_MODULE_0__/* .suggest */ .Z)(word, VERBS)}`);
    if (verb === 'help')
        return { verb };
    const end = words.findIndex((entry) => !/^(?:`?[CF]\d+`?[,:.]?)+$|^and$/i.test(entry));
    const named = end < 0 ? words : words.slice(0, end);
    const rest = words.slice(named.length);
    const refs = [
        ...new Set(named
            .join(' ')
            .toUpperCase()
            .match(/[CF]\d+/g)),
    ];
    const isItemVerb = verb === 'pass' || verb === 'fail' || verb === 'skip';
    const [letter, noun] = isItemVerb ? ['C', 'a checklist item'] : ['F', 'a finding'];
    // Without this, a mistyped ref would widen the command to the whole thread or the whole pull request.
    const mistyped = !refs.length && rest.length > 0 && verb !== 'dismiss';
    if (mistyped || refs.some((ref) => !ref.startsWith(letter)) || (isItemVerb && !refs.length)) {
        return wrong(`\`${verb}\` takes the ref of ${noun} from the report, as in \`/triage ${verb} ${letter}1\`.`);
    }
    const reason = [rest.join(' '), ...more].join('\n').trim();
    if (more.some(isCommand) || (verb !== 'dismiss' && /\b[CF]\d+\b/i.test(reason))) {
        return wrong('Give one command in a comment, with all its refs right after the verb, as in `/triage pass C1 C2`.');
    }
    if (isItemVerb)
        return { verb, refs };
    return verb === 'dismiss' && !reason
        ? wrong('`dismiss` needs a reason, as in `/triage dismiss F2 the caller checks this`.')
        : { verb, refs, reason };
}


/***/ }),

/***/ 1992:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  lc: () => (/* binding */ authorMeaning),
  B2: () => (/* binding */ botMeaning),
  VE: () => (/* binding */ reviewerMeaning)
});

// EXTERNAL MODULE: ./src/feedback/tone.ts
var tone = __webpack_require__(3011);
// EXTERNAL MODULE: ./src/feedback/words.ts
var feedback_words = __webpack_require__(5686);
;// CONCATENATED MODULE: ./src/feedback/phrases.ts
// The vocabularies by which replies are read. They match one clause in lower case, where CODE stands for code or a
// quotation, SHA for a commit and REF for an issue or a ticket.


// Saying that something was changed
const REPAIRED = (0,feedback_words/* anyOf */.EB)('fixed, done, addressed, resolved, corrected, implemented, applied, handled, solved, sorted, taken care of');
const EDITED = (0,feedback_words/* anyOf */.EB)(`added, removed, deleted, dropped, updated, changed, renamed, moved, replaced, refactored, extracted,
  reworded, rewritten, reworked, simplified, switched, adjusted, inlined, documented, clarified, reverted, restored,
  pushed, committed, gone, introduced, created, converted, wrapped, merged, combined, reduced, improved, tweaked,
  bumped, rephrased, reordered, expanded, extended, cleaned`);
const IRREGULAR = (0,feedback_words/* anyOf */.EB)(`made, put, cut, split, wrote, rewrote, redid, took (?:\\w+ ){1,2}?out, took (?:your|the) (?:suggestion|advice),
  got rid of, got around, got (?:it|this) working, threw in, (?:went|gone) (?:with|for|back to), left a (?:comment|note|todo), ended up,
  did (?:it|that|this|so|both)`);
/** Past tenses that tell of thought or research, not of an edit. */
const NOT_AN_EDIT = (0,feedback_words/* opening */.zs)(`wanted, tried, attempted, missed, overlooked, copied, borrowed, considered, checked, double-checked,
  tested, looked, assumed, used to, noticed, wondered, asked, decided, followed, liked, preferred, needed, expected,
  hoped, started, verified, confirmed, agreed, disagreed, noted, acknowledged, intended, generated, realized,
  realised, figured, believed, discussed, talked, reviewed, investigated, benchmarked, measured, searched, mentioned,
  explained, answered, replied, suggested, planned, based, related, indeed, need, speed, confused, surprised, tempted,
  worried, skipped, ignored, declined, rejected, failed, happened, worked, seemed, learned, reproduced,
  made (?:no )?sense, made an? (?:mistake|typo|note), (?:used|\\w+ed) (?:as|by)(?<!(?:${REPAIRED}|${EDITED}) \\w+), \\w+ (?:nothing|none), added to (?:my|the|our) (?:\\w+ )?list`);
const ADVERBS = `(?:${(0,feedback_words/* anyOf */.EB)('just, now, also, already, all, both, since, actually, finally, indeed, fully, properly, correctly')} )*`;
/** When or where a change was made, as a claim would put it. */
const JUST_NOW = (0,feedback_words/* anyOf */.EB)(`now, already, too, as well, here, SHA, as (?:suggested|requested|discussed),
  (?:in|by|with|as of) (?:the |my )?(?:commit )?(?:SHA|latest|last|new|recent)`);
const FOREIGN_CLAIM = /^(?:已(?:经)?(?:修复|修改|处理|解决)|.{0,40}(?:修正|対応)しました|수정했습니다|corrigido|corregido|corrigé|behoben|erledigt|исправ(?:лено|ил))/u;
/** The verb tells how the code came to be, not that it was changed since. */
const HISTORY = (0,feedback_words/* vocabulary */.vP)(`on purpose, intentionally, deliberately, originally, initially, at first, previously, ago, last (?:year|month|week),
  in (?:19|20)\\d\\d, (?:put|added|did|made|wrote) (?:it|this|that|them) (?:here |there )?(?:because|since),
  already (?:\\w+ed|done) (?:by|in|at|upstream|elsewhere|above|below)(?! SHA| commit)`);
// Saying that it was not, or not wholly
const QUITE = (0,feedback_words/* anyOf */.EB)('yet, been, be, fully, quite, really, actually, completely, entirely, look, seem, to, get');
const AMISS = (0,feedback_words/* anyOf */.EB)(`fails?, failing, broken, wrong, missing, open, there, present, applies, stands, happens, crash\\w*, needs?,
  todo, to do, to be, pending, left, see, not, \\w+n't, working on`);
const UNDONE = (0,feedback_words/* vocabulary */.vP)(`(?:not|never|\\w+n't) (?:${QUITE} )*${REPAIRED}, not (?:\\w+ ){0,4}yet, not quite, partly,
  partial(?:ly)?(?= ${REPAIRED}| fix| address| resolv| solv|$), in part, half(?:way)? done, only ${REPAIRED}, mostly ${REPAIRED},
  ${REPAIRED} (?:only |just )?(?:some|most|part|half|one|the first)(?= of| one|$), (?:is|are) back, came back,
  lost in, reintroduced, (?:had|have) to revert, reverted (?:the|my|that|this) (?:fix|commit),
  (?:fix|it|that) (?:was|got) reverted, rolled (?:it |this )?back, backed (?:it|this|that) out, undid,
  (?:does|did)(?:n't| not) (?:fix|solve|address), thought (?:i|this|it) (?:had|was|\\w+ed),
  (?:fix|change) (?:didn't|doesn't) work, no luck, an attempt, wip, reopen\\w*`);
const REMAINS = (0,feedback_words/* vocabulary */.vP)(`still (?:\\w+ ){0,2}${AMISS}, (?:is|are) (?:pending|outstanding|todo|to come),
  remains? (?:open|to be|unaddressed|unfixed|unresolved|valid),
  (?:issue|problem|bug|concern|gap) (?:remains|persists), (?:has|have) the same (?:problem|issue|bug|race|flaw|gap),
  (?:one|a) (?:remaining|more|last|further) (?:issue|problem|concern|gap|thing|nit)`);
const TAKEN_BACK = (0,feedback_words/* vocabulary */.vP)('reverted, (?:changed|put|switched|moved) (?:it |this |that )?back');
const HARM = (0,feedback_words/* vocabulary */.vP)('broke, breaks, caused, fail(?:s|ed|ing), regress\\w+, slower');
/** Opens the part of a reply that is about what a claim leaves out. */
const THE_REST = /^(?:but|except|though|although|however|not)\b|\b(?:the rest|the others?|the second|the remaining)\b|^the \w+ (?:is|are) missing/;
/** "The tests still pass" is no confession. */
const STILL = /\bstill\b(?! (?:pass|work|green|valid|cover|support|compil|build|hold))/;
const MORE_TO_DO = (0,feedback_words/* vocabulary */.vP)(`(?:haven't|have not|didn't|did not) (?:\\w+ed|do|done|get|add),
  (?:will|i'll) (?:do|${(0,feedback_words/* anyOf */.EB)(tone/* EDITS */._1)}) the`);
const SHORTFALL = (0,feedback_words/* vocabulary */.vP)("not, \\w+n't, except, missing, harder, more, others, fail\\w*, (?:is|are) left, later, next, flaky, broke, worse");
// Not now, or not at all
const CONDITION = (0,feedback_words/* vocabulary */.vP)(`if, once, until, unless, whether, assuming, provided, as soon as, as long as, maybe, perhaps, hopefully,
  (?:could|can|would|might|must|to|will|\\w+'ll) (?:be|have|get), (?:would|could|should) have, tried, trying,
  attempted`);
const FUTURE = (0,feedback_words/* vocabulary */.vP)("\\w+'ll, will, going to, gonna, plan(?:ning)? to, about to, let me(?! know), tomorrow, shortly, soon");
const PROMISE = (0,feedback_words/* vocabulary */.vP)(`^(?:will|can|shall) \\w+,
  ^(?:fixing|adding|removing|updating|changing|renaming|on it|todo|happy to|needs to be),
  (?:i|we)(?:'ll| will| can| could| need to| should| plan| intend), let me(?! know), going to, gonna, working on,
  looking into, will (?:be|do|${(0,feedback_words/* anyOf */.EB)(tone/* EDITS */._1)}), next (?:push|commit|revision), locally, incoming, (?:my|todo) list`);
const ASSENT = (0,feedback_words/* opening */.zs)(`sure, ok, okay, ack, agreed?, i agree, makes sense, fair enough, sounds good, good (?:idea|point|call),
  yes, yep, yeah`);
const OTHER = (0,feedback_words/* anyOf */.EB)('separate, another, different, later, future, next, own, new, subsequent, dedicated, other, second');
const LATER = (0,feedback_words/* vocabulary */.vP)(`follow.?up(?! (?:call|request|message|quer)), ${OTHER} (?:pr|mr|pull request|issue|ticket|change|patch|release|iteration|milestone|sprint),
  another (?:day|time), out.of.scope, (?:outside|beyond) (?:of )?(?:the |this )?(?:pr's )?scope,
  not in (?:the )?scope, not (?:in|for|part of) this (?:pr|change), defer(?:red|ring)?, postpon\\w+, backlog,
  post-merge, after (?:the |this )?(?:merge|release|lands|is merged), revisit, in the future, future work,
  (?:it|this|that|them) (?:\\w+ )?(?:later|separately), (?:for|until|till) (?:later$|a later), not block(?:ing)? on,
  ^see REF, (?:not|skip|leave|punt) (?:\\w+ ){0,2}for now, ^(?:tracked|handled|addressed) separately,
  (?:track(?:ed|ing)?|covered|${REPAIRED}) (?:\\w+ ){0,2}(?:in|as|by|under|at|with) (?:issue |ticket |pr )?REF,
  (?:filed|opened|created|made|raised|logged|moved to|file|open) (?:an? |the )?(?:\\w+ )?(?:issue|ticket|REF),
  (?:send|open|make|submit|put up) an? (?:pr|mr|pull request), (?:it|this|that) (?:up )?afterwards, maybe later,
  (?:once|when) this (?:\\w+ )?(?:lands|merges|is merged|ships), for v\\d`);
const REFUSAL = (0,feedback_words/* vocabulary */.vP)(`(?:won't|will not) (?:fix|do|change|be (?:fixed|changed|\\w+ing)), wontfix, disagree,
  declin(?:e|ed|ing), decided (?:against|not),
  not (?:going to|gonna|planning|changing|fixing|doing|addressing|applying|adding), by design, as designed,
  intentional(?:ly)?, intended, deliberate(?:ly)?, on purpose, false (?:positive|alarm),
  (?:not|isn't) (?:an? )?(?:real |actual )?(?:issue|bug|problem|concern),
  (?:not|isn't|aren't) (?:really )?(?:needed|necessary|applicable|worth|required|possible|relevant|valid),
  (?:does|do)(?:n't| not) apply, no (?:need|changes?|action), as.is, as it is, (?:i'd|i would|we'd) (?:rather|prefer),
  prefer (?:to|not|the current), overkill, yagni, ^(?:incorrect|invalid|rejected)$`);
const KEEPING = (0,feedback_words/* vocabulary */.vP)('keep, keeping, kept, leave, leaving, stick, sticking, stay, skip, skipping, ignoring');
/** Reasons. They refuse only in a reply that neither claims nor promises a change. */
const OBJECTION = (0,feedback_words/* vocabulary */.vP)(`^(?:no|nope|nah)(?! problem| worries| idea| strong),
  (?:i|we) (?:don't|do not) (?:think|want|see|need|agree|believe|like|feel), i'm not (?:a fan|convinced|keen),
  (?:suggestion|comment|finding|this) is (?:wrong|mistaken), ^(?:because|since),
  would be (?:a |too |more |less )?(?:breaking|worse|slower|confusing|wrong), (?:we |i |^)(?:can't|cannot),
  negligible, (?:can't|cannot|never) (?:happen|be|occur)s?, (?:would|will) (?:break|require|mean|make),
  (?:won't|wouldn't|doesn't|didn't|does not) (?:really )?(?:work|matter|help|compile), unnecessary, redundant,
  too much, pre-?existing, already, upstream,
  (?:is|are|it's|that's) (?:fine|ok|correct|expected|required|needed|necessary|safe|incorrect|clearer|simpler|guaranteed),
  we need (?:it|this|that), i (?:prefer|tried), not sure (?:it's|that's|this is) worth, consistent with,
  for consistency, (?:by|in) the caller`);
/** How a reason is worded, whatever it is about. */
const REASONING = (0,feedback_words/* vocabulary */.vP)("because, since, so, would, only, not, no, nothing, never, cannot, \\w+n't");
/** The writer grants the point, or does not know. */
const CONCEDING = (0,feedback_words/* vocabulary */.vP)(`you're right, you are right, (?:good|nice|great|fair) (?:catch|point|call|idea|spot|find),
  ^(?:true|right|valid|agreed?|yes|yeah|yep|indeed), i agree, oops, sorry, my (?:bad|mistake), forgot, missed, overlooked,
  not sure, no idea, (?:don't|didn't|do not|did not) (?:know|follow|understand|get|reali[sz]e|notice|think of), should`);
/** Promises that are about the branch, not about the point. */
const CHORE = (0,feedback_words/* vocabulary */.vP)('squash, rebase, merge (?:it|this|once|when), resolve (?:this|the), keep an eye');
// The reviewer's answers
const WITHDRAWAL = (0,feedback_words/* vocabulary */.vP)(`never ?mind, nvm, withdraw\\w*, retract\\w*, disregard, ignore (?:me|this|my|that), my (?:bad|mistake),
  i (?:was wrong|misread|misunderstood|missed that|stand corrected), false (?:positive|alarm),
  (?:fine|ok|okay) (?:as.is|as it is|to (?:leave|keep)), no changes? (?:is |are )?(?:needed|required)`);
const CONFIRMATION = (0,feedback_words/* vocabulary */.vP)(`^(?:confirmed|verified)(?= (?:in|on|at|locally|fixed|the fix)|$), it works,
  (?:confirm(?:ed)?|verified|see) (?:the|your) fix,
  thanks?(?: you)? for (?:the )?(?:quick )?(?:fix|fixing|addressing|update|updating|making (?:the|that|this) change), (?:looks?|seems?) (?:fixed|resolved),
  works (?:for me |as expected )?now, (?:good|fine|right|correct|great) now, (?:that|this) (?:does|did) (?:it|the trick),
  (?:fix|change) (?:looks|is) (?:good|right|correct),
  (?:addresses|resolves|fixes) (?:the|my) (?:\\w+ )?(?:finding|concern|issue|comment|problem)`);
const APPROVAL = (0,feedback_words/* vocabulary */.vP)(`lgtm, looks? (?:good|great|right|correct|fine|perfect), ^perfect, (?:much|that's|this is) (?:better|clearer|cleaner|nicer), reads (?:well|better),
  all good, that works, works for me, resolving, what i (?:had in mind|meant|wanted|was after)`);
/** All the words that a clause may have, and still confirm without any qualification. */
const UNQUALIFIED = new Set(`i can confirm confirmed verified tested checked see this that it that's it's is has been was all the
  your my a an and in on at with by for to me you now locally machine end side new latest commit SHA
  change changes fix fixes fixed fixing address addresses addressed addressing resolve resolves resolved
  resolving solves solved done corrected issue problem concern comment finding bug looks look seems good
  great right correct fine perfect lgtm works does did trick much better clearer cleaner thanks thank
  quick quickly so indeed what had mind meant wanted exactly after nicer reads well version update updating
  making as expected both have successfully correctly fully implemented current`.split(/\s+/));
const PLEASANTRY = (0,feedback_words/* anyOf */.EB)(`thanks?, thank you, many thanks, thx, ty, cheers, great, nice, cool, awesome, excellent,
  good (?:catch|point), true, right, got it, i see, ah, oh, ok, okay, yes, yep, yeah, understood, noted, you're right,
  fair enough, makes sense, well (?:done|spotted), a lot, so much, again`);
const COURTESY = new RegExp(`^(?:${PLEASANTRY}(?: |$))+(?:for .*)?$`);
/** A bot takes in an explanation, whatever marker it then adds. */
const HEARD = (0,feedback_words/* vocabulary */.vP)(`understood, noted, makes sense, fair (?:point|enough), you're right, keep (?:\\w+ )?in mind,
  for (?:the )?(?:explaining|explanation|clarifying|clarification|context)`);
/** What a bot says of a fix that it has not seen whole. */
const UNSEEN = (0,feedback_words/* vocabulary */.vP)(`(?:don't|do not|can't|cannot|couldn't|could not|unable to) (?:yet )?(?:see|find|verify|confirm),
  (?:is|are) (?:missing|absent)$, not (?:on|in) (?:this|the) (?:branch|pr|diff)`);
const SOME = (0,feedback_words/* vocabulary */.vP)('(?:the )?(?:first|second) (?:\\w+ )?(?:is|was|has|part|half|one|point|case), half, part of, (?:some|most|one) of');
const LIMIT = (0,feedback_words/* vocabulary */.vP)('first, second, one, half, part, some, most, here, there');
const CHECKED = (0,feedback_words/* opening */.zs)('(?:i )?(?:checked|tested|re-?ran)');
const OFFERS = (0,feedback_words/* anyOf */.EB)(`if you(?:'d| would)? (?:like|want), would you like, do you want, want me to, let me know, feel free,
  happy to`);
/** A bot's closing offer of more help. */
const OFFER = new RegExp(`(?:^|(?<=[.!] ))${OFFERS}\\b.*`, 'gim');
/** A denial that is good news. */
const RELIEF = (0,feedback_words/* vocabulary */.vP)('no longer, any ?more, no (?:further|more|other) \\w+, is gone');
const SYMPTOM = (0,feedback_words/* vocabulary */.vP)('crash\\w*, fail\\w*, errors?, warn\\w*, hangs?, leaks?, throws?, panics?, reproduc\\w+, issue, problem, bug');
const RESERVATION = (0,feedback_words/* vocabulary */.vP)(`still, but, however, though, although, except, unless, yet, again, only, apart from, other than,
  otherwise, not, no, nope, \\w+n't, cannot, missing, missed, forgot, wrong, broken, breaks?, fails?, crash\\w*, bug,
  lacks?, so far, almost, nearly, mostly, unresolved, unaddressed`);

;// CONCATENATED MODULE: ./src/feedback/clauses.ts
// Cuts a reply into clauses, and tells which of them claim a change.


const LONGEST_CLAUSE = 300;
const CLAUSE_END = /[,;:()—–!]| -+ |\.(?= |$)| (?=(?:but|though|although|however|except|so (?:i|we|it|this|that|the|CODE)) )/;
const INTERJECTIONS = (0,feedback_words/* anyOf */.EB)('ok, okay, yes, yep, yeah, sure, oh, ah, oops, and, so, also, thanks, good catch');
const LEAD_IN = new RegExp(`^(?:[^\\p{L}\\p{N}]|\\d+[.)] |${INTERJECTIONS} (?!for ))+`, 'u');
const ASKING = /^(?:(?:is|are|was|has|have|does|can|should|shall)(?:n't)? (?:i|we|you|it|this|that)|did (?:i|you|we)|do (?:you|we|i)|(?:how|what|why|which) (?:would|do|does|should|can)) /;
const EDIT = `(?:${IRREGULAR}|${REPAIRED}|${EDITED})(?![\\w'-])`;
const PAST = `(?:${EDIT}|[a-z-]{2,20}ed(?![\\w'-]))`;
const CHANGED = `(?:${REPAIRED}|${EDITED})`;
const IT = (0,feedback_words/* anyOf */.EB)(`it, this, that, these, they, both, all, everything, this one,
  (?:the|your|this) (?:\\w+ )?(?:issue|finding|comment|concern|problem|bug|typo)s?`);
/** The group of each is the verb with what follows it. */
const ACTIVE = [
    // "Removed the flag", but not "Updated values are written".
    new RegExp(`^(?:but |have )?${ADVERBS}(${PAST})(?! \\w+ (?:is|are|was|were)\\b)`),
    new RegExp(`\\b(?:i|we)(?:'ve| have| just| now) ${ADVERBS}(${PAST})`),
    // "I used a list" tells of the first draft, so the simple past needs a verb of editing.
    new RegExp(`\\b(?:i|we) ${ADVERBS}(?:went (?:ahead|through|back) and )?(${EDIT})`),
    new RegExp(`^(?:\\w+ed|checked \\w+) and ${ADVERBS}(${PAST})`),
];
/** A passive may as well describe the program ("errors are handled by the caller"), so it needs more to go on. */
const PASSIVE = [
    new RegExp(`^${IT}(?:'s| is| are| was| were| got| should be) ${ADVERBS}${CHANGED}$`),
    new RegExp(`\\b${CHANGED} (?:it |this )?${JUST_NOW}(?!\\w)`),
    new RegExp(`\\b(?:(?:has|have|\\w+'s) ${ADVERBS}been|now(?: be)?) ${ADVERBS}${CHANGED}\\b`),
    new RegExp(`^(?:should be |(?:(?!(?:well|not|never|be|is|are|get) )\\w+ ){1,2})${CHANGED}$`),
    new RegExp(`^(?:the \\w+|CODE) (?:was|were) ${EDITED}\\b(?! (?:in|by|from|when)\\b)`),
    /^(?:commit )?SHA \w+s |\bas of (?:SHA|the la)|\b(?:is|are) \w+ed in SHA/,
    /\b(?:that|this|SHA|commit|change) (?:should )?(?:fix|address|resolve|solve)(?:e?[sd])? (?:it|this|that|the)\b/,
    /\bshould (?:be (?:fine|good|ok|okay|better|correct|working)|work) now\b|^(?:see |in )?(?:commit )?SHA$/,
    FOREIGN_CLAIM,
];
/** What follows is the content of a new comment, not the story of the change. */
const EXPLAINING = /\b(?:explain|clarify|not|say|document)ing (?:that|why)\b/;
const HEDGES = [CONDITION, FUTURE, /\b(?:not|never|nothing|none)\b|n't\b/];
function clausesOf(reply) {
    const linked = reply
        .replace(/https?:\/\/\S{1,300}\/commits?\/([0-9a-f]{7,40})\b/g, '$1')
        .replace(/https?:\/\/\S{1,300}\/(?:issues|pull)\/(\d+)(?![\w#/])/g, '#$1')
        .replace(/\b(?!UTF|SHA|ISO|RFC|CVE|CWE)[A-Z]{2,10}-\d+\b/g, '#1');
    const words = (0,feedback_words/* ownWords */.I1)(linked)
        .replace(/"[^"\n]{1,200}"|“[^”\n]{1,200}”/g, 'CODE')
        .replace(/\b(?=[a-f]{0,39}\d)[0-9a-f]{7,40}\b/g, 'SHA')
        .replace(/#\d+/g, 'REF')
        .replace(/@[\w/[\]-]+|^.{0,4}(?:addressed by|generated with) claude code.*/gm, '');
    return (0,feedback_words/* sentences */.hC)(words).flatMap((sentence) => {
        const parts = sentence
            .split(CLAUSE_END)
            .map((part) => part.trim().slice(0, LONGEST_CLAUSE))
            .filter(Boolean);
        const condition = parts.findIndex((part) => /^(?:if|once|unless|assuming|when)\b/.test(part));
        const asks = /[?？]/.test(sentence);
        return parts.map((whole, i) => ({
            whole,
            text: whole.replace(LEAD_IN, '').replace(/[^\p{L}\p{N}]{1,20}$/u, ''),
            question: /[?？]/.test(whole) || (asks && i === parts.length - 1) || ASKING.test(whole),
            supposed: condition >= 0 && i >= condition,
        }));
    });
}
/** It has a verb of change, before any word that makes it a plan, a denial or a supposition. */
function claimsChange({ text, question, supposed }) {
    if (question ||
        supposed ||
        HISTORY.test(text.split(EXPLAINING, 1)[0] ?? '') ||
        /\blocally\b|\bnext (?:push|commit)/.test(text))
        return false;
    const active = ACTIVE.flatMap((form) => {
        const match = form.exec(text);
        const verb = match ? match.index + match[0].length - (match[1] ?? '').length : -1;
        return match && !NOT_AN_EDIT.test(text.slice(verb)) ? [verb] : [];
    });
    const at = Math.min(...active, ...PASSIVE.map((form) => form.exec(text)?.index ?? Infinity));
    return at < Infinity && HEDGES.every((hedge) => (hedge.exec(text)?.index ?? Infinity) > at);
}
/** Whether any of these clauses that is no question holds one of the cues. */
const says = (clauses, ...cues) => clauses.some(({ text, question }) => !question && cues.some((cue) => cue.test(text)));

;// CONCATENATED MODULE: ./src/feedback/meaning.ts
// What one reply means. Each clause is read alone, and the most cautious reading wins.




/** "It now returns early" tells of a change, if nothing else in the reply says more. */
const NOW = /^(?!.*\bi (?:see|get|understand|know|remember)\b).*(?<!\b(?:for|right|until|by|just) )\bnow\b(?! that\b)/;
const VERDICT = (0,feedback_words/* vocabulary */.vP)(`${REPAIRED}, fix(?:es)?, address(?:es)?, resolves?, solves?`);
/** Denials by which a bot tells what the fix achieves, or what it did not try. */
const ASSURANCE = /\b(?:cannot|can't|not only|only|did not run)\b/g;
const BRIEF = 40;
const OWN_PLAN = /^(?:and |but )?will \w|\b(?:i|we)(?:'ll| will)\b/;
/** "I added a sleep" may tell of the first draft as well as of a fix. */
const TALE = /^(?!.*\b(?:now|just|SHA|fixed|addressed)\b)(?:so |but )?(?:i|we) (?!have\b)/;
const isPolite = ({ whole }) => whole.length < BRIEF && (COURTESY.test(whole) || CHECKED.test(whole) || !/[\p{L}👎❌]/u.test(whole));
/** It confirms the whole point, not "the first half" of it. */
function unqualified({ text }) {
    if (/\b(?:right|correct|works) now$/.test(text))
        return !LIMIT.test(text);
    return (text.match(/[\p{L}\d']+/gu) ?? []).every((word) => UNQUALIFIED.has(word));
}
const isRelief = ({ text }) => RELIEF.test(text) && !/^but\b|\bnow\b/.test(text) && (SYMPTOM.test(text) || text.startsWith('no '));
/** A reply whose clause `at` claims a change: is that the whole story? */
function weighClaim(clauses, at) {
    const present = clauses.slice(at).filter(({ text }) => !/^(?:previously|before|it used to)\b/.test(text));
    const [claim, after] = [present.slice(0, 1), present.slice(1)];
    if (says(claim, LATER))
        return 'defers';
    if (says(clauses, LATER))
        return says(clauses, /SHA/) || (at === 0 && !says(claim, /\btodo\b/)) ? 'open' : 'defers';
    if (says(present, UNDONE, REMAINS))
        return 'open';
    // Before the claim, such words tell of the bug, unless they head the reply.
    if (says(clauses.slice(0, 1), /^(?:partly|partial|not done)/))
        return 'open';
    if (says(claim, TAKEN_BACK) && says(clauses, HARM))
        return 'open';
    if (says(after, STILL, MORE_TO_DO))
        return 'open';
    if (after.some(({ text, supposed }) => !supposed && OWN_PLAN.test(text) && !CHORE.test(text)))
        return 'open';
    const rest = after.filter(({ text }) => THE_REST.test(text));
    return says(rest, SHORTFALL, FUTURE, REFUSAL) ? 'open' : 'fixed';
}
/** A reply from the author, a maintainer or their agent. */
function authorMeaning(reply) {
    const clauses = clausesOf(reply);
    const claim = clauses.findIndex(claimsChange);
    const onlyTells = clauses.filter(claimsChange).every(({ text }) => TALE.test(text));
    const defends = says(clauses.slice(claim + 1), KEEPING, REFUSAL) || says(clauses, /\bat first\b/);
    if (claim >= 0 && !(onlyTells && defends && !says(clauses, /SHA/)))
        return weighClaim(clauses, claim);
    const changing = clauses.filter(({ text }) => !KEEPING.test(text));
    const promises = says(changing, PROMISE);
    if (says(clauses, LATER))
        return 'defers';
    if (says(clauses, REFUSAL))
        return 'declines';
    if (says(clauses, UNDONE, REMAINS))
        return promises ? 'promise' : says(clauses, KEEPING) ? 'declines' : 'open';
    if (promises)
        return 'promise';
    if (clauses.some(({ question }) => question))
        return 'question';
    const plainly = ({ text, supposed }) => !supposed && !RESERVATION.test(text) && !CONDITION.test(text);
    if (says(clauses.filter(plainly), NOW))
        return 'fixed';
    if (says(clauses, OBJECTION, KEEPING))
        return 'declines';
    const all = clauses.map(({ whole }) => whole).join(' ');
    if (all.length < BRIEF && ASSENT.test(all))
        return 'promise';
    if (clauses.every(isPolite))
        return 'courtesy';
    const reasons = all.length >= BRIEF && says(clauses, REASONING);
    return reasons && !clauses.some(({ whole }) => CONCEDING.test(whole)) ? 'declines' : 'other';
}
const confirms = (clause) => CONFIRMATION.test(clause.text) ||
    (VERDICT.test(clause.text) &&
        claimsChange({ ...clause, text: clause.text.replace(/^(?:i )?can confirm (?:that )?/, '') }));
/** What people and bots object with alike, or else how they let the point go. */
function objection(clauses, requests) {
    if (says(clauses, UNDONE, REMAINS))
        return 'open';
    if (says(clauses, WITHDRAWAL) && !says(clauses, /^(?:but|please)\b/))
        return 'withdraws';
    if (clauses.some(({ question }) => question))
        return 'question';
    if (says(clauses, LATER))
        return 'defers';
    return requests ? 'open' : null;
}
/** A reply from the person who raised the point. It confirms only if every clause is understood and content. */
function reviewerMeaning(reply) {
    const clauses = clausesOf(reply);
    const objects = objection(clauses, reply.includes('```suggestion') || clauses.some(({ text }) => (0,tone/* asksForChange */.AQ)(text)));
    if (objects)
        return objects;
    const rest = clauses.filter((clause) => !isRelief(clause));
    if (says(rest, RESERVATION, CONDITION))
        return 'open';
    const content = clauses.filter((clause) => unqualified(clause) && (confirms(clause) || APPROVAL.test(clause.text)));
    const understood = rest.every((clause) => content.includes(clause) || (isPolite(clause) && !LIMIT.test(clause.text)));
    if (!understood)
        return says(clauses, APPROVAL, FUTURE) ? 'mixed' : 'other';
    return content.some(confirms) ? 'fixed' : content.length ? 'approves' : 'courtesy';
}
/** A reply from the bot that raised the point. Bots explain at length, so "should" and "not" alone are no objection. */
function botMeaning(reply) {
    const clauses = clausesOf(reply.replace(OFFER, ''));
    const requests = reply.includes('```suggestion') || clauses.some(({ text }) => (0,tone/* asksOutright */.Js)(text));
    const turns = clauses.filter(({ text }) => !RELIEF.test(text));
    const objects = objection(clauses, requests || says(turns, /^(?:but|however|except|unfortunately)\b/));
    if (objects)
        return objects;
    const confirming = clauses.filter((clause) => confirms(clause) && !clause.supposed);
    if (says(clauses, UNSEEN) ||
        says(clauses.filter(({ text }) => VERDICT.test(text)), SOME))
        return 'open';
    const doubts = turns.some(({ text }) => RESERVATION.test(text.replace(ASSURANCE, '')));
    if (confirming.length)
        return doubts || !confirming.some(unqualified) ? 'mixed' : 'fixed';
    if (says(clauses, HEARD))
        return 'hears';
    if (!doubts && says(clauses, APPROVAL))
        return 'approves';
    return clauses.every(isPolite) ? 'courtesy' : doubts ? 'other' : 'mixed';
}


/***/ }),

/***/ 632:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CM: () => (/* binding */ sameActor),
/* harmony export */   Q2: () => (/* binding */ reportsStatus),
/* harmony export */   qh: () => (/* binding */ speaksForPull),
/* harmony export */   ru: () => (/* binding */ isSpoken)
/* harmony export */ });
/* harmony import */ var _commands_parse_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2277);
/* harmony import */ var _github_snapshot_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1127);
/* harmony import */ var _bots_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3444);
// Whose word counts for what.



/** Apps that change a pull request when its author or a maintainer asks. */
const CODING_AGENTS = /^(?:copilot|copilot-swe-agent|claude|cursor|chatgpt-codex-connector|devin-ai-integration|google-labs-jules)$/;
/** Apps whose comments report on builds, previews, coverage and housekeeping, by a word of their name. */
const STATUS_APPS = new Set(`actions ci circleci buildkite travis pipelines codecov coveralls codspeed sonarcloud sonarqubecloud codacy codeclimate
  vercel netlify cloudflare render railway amplify heroku supabase mintlify gitbook readthedocs chromatic percy argos
  codesandbox stackblitz pkg deploy preview nx cypress dependabot renovate mergify kodiakhq stale changeset cla easycla
  dco linear socket snyk gitguardian graphite trunk welcome allcontributors`.split(/\s+/));
/** Older services post from ordinary accounts. */
const STATUS_ACCOUNTS = /^(?:codecov-commenter|codecov-io|coveralls|claassistant|bors|[\w-]+-(?:ci-)?(?:ro)?bot)$/;
/** Deleted accounts all read `ghost`, and are not one person. */
const sameActor = (a, b) => a.login === b.login && a.login !== 'ghost';
/** The author, a maintainer, or their coding agent. */
function speaksForPull(post, pullAuthor) {
    if (sameActor(post.author, pullAuthor) || (0,_github_snapshot_js__WEBPACK_IMPORTED_MODULE_2__/* .isMaintainer */ .t)(post.association))
        return true;
    return post.author.bot && CODING_AGENTS.test((0,_bots_index_js__WEBPACK_IMPORTED_MODULE_1__/* .bareLogin */ .cY)(post.author.login));
}
function reportsStatus(actor) {
    const name = (0,_bots_index_js__WEBPACK_IMPORTED_MODULE_1__/* .bareLogin */ .cY)(actor.login);
    return actor.bot ? name.split('-').some((word) => STATUS_APPS.has(word)) : STATUS_ACCOUNTS.test(name);
}
/** Our own posts, commands to us and unsubmitted drafts are neither feedback nor replies. */
const isSpoken = (post) => !post.ours && !post.pending && !(0,_commands_parse_js__WEBPACK_IMPORTED_MODULE_0__/* .isCommand */ .y)(post.body);


/***/ }),

/***/ 7375:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Qm: () => (/* binding */ stateFromReplies),
/* harmony export */   ib: () => (/* binding */ repliesTo),
/* harmony export */   pQ: () => (/* binding */ standingAfter),
/* harmony export */   qh: () => (/* binding */ raisedIn)
/* harmony export */ });
/* unused harmony export UNANSWERED */
/* harmony import */ var _bots_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3444);
/* harmony import */ var _meaning_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1992);
/* harmony import */ var _people_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(632);
/* harmony import */ var _remark_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2515);
/* harmony import */ var _tone_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3011);





const UNANSWERED = { state: null, evidence: '', claim: null, disputedAt: null };
/** The comment that raises a thread's point: not the author's own note, and not praise. */
function raisedIn(thread, pullAuthor) {
    return thread.comments.find((post) => (0,_people_js__WEBPACK_IMPORTED_MODULE_2__/* .isSpoken */ .ru)(post) &&
        ((0,_bots_index_js__WEBPACK_IMPORTED_MODULE_0__/* .isReviewBot */ .wi)(post.author)
            ? post === thread.comments[0]
            : !(0,_people_js__WEBPACK_IMPORTED_MODULE_2__/* .sameActor */ .CM)(post.author, pullAuthor) && !(0,_tone_js__WEBPACK_IMPORTED_MODULE_4__/* .asksNothing */ .kt)(post.body)));
}
const disputedBy = ({ author, createdAt }) => (state, said) => ({
    state,
    evidence: `${author.login} ${said}`,
    claim: null,
    disputedAt: createdAt,
});
function afterAuthor(standing, reply, question) {
    const meaning = (0,_meaning_js__WEBPACK_IMPORTED_MODULE_1__/* .authorMeaning */ .lc)((0,_remark_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(reply.body, reply.author));
    const who = reply.author.login;
    const disputed = disputedBy(reply);
    if (meaning === 'open')
        return disputed('unaddressed', 'says that it is not fully fixed');
    if (standing.state === 'confirmed' && meaning !== 'question' && meaning !== 'promise')
        return standing;
    switch (meaning) {
        case 'fixed':
            return { ...standing, state: 'acknowledged', evidence: `${who} says that it is fixed`, claim: reply };
        case 'promise':
            return { ...standing, state: 'unaddressed', evidence: `${who} promised a change`, claim: null };
        case 'question':
            return disputed('unaddressed', 'asked a question in return');
        case 'defers':
            return disputed('deferred', 'moved it elsewhere');
        case 'declines':
            return question ? disputed('answered', 'answered') : disputed('declined', 'gave a reason not to change it');
        case 'other':
            return question && !standing.claim ? { ...standing, state: 'answered', evidence: `${who} answered` } : standing;
        default:
            return standing;
    }
}
function markedMeaning(reply) {
    const meaning = (reply.author.bot ? _meaning_js__WEBPACK_IMPORTED_MODULE_1__/* .botMeaning */ .B2 : _meaning_js__WEBPACK_IMPORTED_MODULE_1__/* .reviewerMeaning */ .VE)((0,_remark_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(reply.body, reply.author));
    const verdict = (0,_bots_index_js__WEBPACK_IMPORTED_MODULE_0__/* .botOf */ .z2)(reply.author)?.verdict?.(reply.body);
    if (verdict === 'withdrawn')
        return 'withdraws';
    // A marker also follows an accepted excuse, so it counts as approval of whatever was last said.
    return verdict && ['mixed', 'other', 'courtesy'].includes(meaning) ? 'approves' : meaning;
}
function afterReviewer(standing, reply) {
    const meaning = markedMeaning(reply);
    const who = reply.author.login;
    const disputed = disputedBy(reply);
    const confirmed = {
        ...standing,
        state: 'confirmed',
        evidence: `${who} confirmed the fix`,
        disputedAt: null,
    };
    const excused = standing.state === 'declined' || standing.state === 'deferred' || standing.state === 'answered';
    switch (meaning) {
        case 'fixed':
            // A bot that agrees with an excuse, or thanks for a promise, uses the words of a confirmation.
            return reply.author.bot && standing.state && !standing.claim ? standing : confirmed;
        case 'approves':
            return standing.claim ? confirmed : standing;
        case 'withdraws':
            return disputed('declined', 'withdrew it');
        case 'defers':
            return disputed('deferred', 'agreed to leave it for later');
        case 'open':
            return disputed('unaddressed', 'asked for more');
        case 'question':
            // Bots end a reply with an offer of help.
            return reply.author.bot && excused ? standing : disputed('unaddressed', 'asked a further question');
        case 'courtesy':
        case 'hears':
            return standing;
        default: {
            // What we cannot read may be an objection: it takes back a confirmation, and a claim unless it sounds content.
            const stands = standing.state !== 'confirmed' && (meaning === 'mixed' || !standing.claim);
            return stands ? { ...standing, disputedAt: reply.createdAt } : disputed('unaddressed', 'has replied since');
        }
    }
}
/** `repeats` are the later reviews in which a bot raised the point again. */
function standingAfter(raised, replies, pullAuthor, repeats = []) {
    const posts = [...replies.filter(_people_js__WEBPACK_IMPORTED_MODULE_2__/* .isSpoken */ .ru), ...repeats];
    if (!posts.length)
        return UNANSWERED;
    if (repeats.length)
        posts.sort((a, b) => a.createdAt.localeCompare(b.createdAt));
    const question = (0,_tone_js__WEBPACK_IMPORTED_MODULE_4__/* .isQuestion */ .J6)(raised.text);
    return posts.reduce((standing, post) => {
        if (repeats.includes(post)) {
            if (standing.state === 'declined' || standing.state === 'deferred')
                return standing;
            return disputedBy(post)('unaddressed', 'raised it again');
        }
        // An app that reviews its own pull request cannot confirm its own work.
        if ((0,_people_js__WEBPACK_IMPORTED_MODULE_2__/* .sameActor */ .CM)(post.author, raised.reviewer) && !(0,_people_js__WEBPACK_IMPORTED_MODULE_2__/* .sameActor */ .CM)(post.author, pullAuthor))
            return afterReviewer(standing, post);
        return (0,_people_js__WEBPACK_IMPORTED_MODULE_2__/* .speaksForPull */ .qh)(post, pullAuthor) ? afterAuthor(standing, post, question) : standing;
    }, UNANSWERED);
}
const repliesTo = (raised, thread) => thread.comments.slice(thread.comments.findIndex(({ id }) => id === raised.id) + 1);
/** The state that a thread's words alone give it; null where they decide nothing. */
function stateFromReplies(thread, pullAuthor) {
    const raised = raisedIn(thread, pullAuthor);
    if (!raised || !thread.complete)
        return null;
    const text = (0,_remark_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(raised.body, raised.author);
    return standingAfter({ reviewer: raised.author, text }, repliesTo(raised, thread), pullAuthor).state;
}


/***/ }),

/***/ 7962:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ themeOf)
/* harmony export */ });
/* harmony import */ var _markup_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5943);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5686);


/** For each theme, the words that settle it and those that only hint at it. A tie goes to the earlier theme. */
const CUES = [
    [
        'security',
        'security, insecure, injection, xss, csrf, ssrf, vulnerab\\w+, cve, credentials?, secrets?, traversal, authori[sz]ation',
        'passwords?, permissions?, sanitis\\w+, sanitiz\\w+, escap\\w+, authenticat\\w+, attacker, untrusted, token',
    ],
    [
        'error-handling',
        'error.handling, exceptions?, try.?catch, swallow\\w*, unhandled, uncaught, never handled, rejected promise, unwrap',
        'errors?, catch\\w*, throws?, raises?, panics?, retry, retries, fails?, failures?, crash\\w*, timeout, silently',
    ],
    [
        'validation',
        'validat\\w+, (?:null|nil|bounds|range) checks?, unchecked, out of (?:range|bounds), check (?:its|the) (?:argument|input)s?',
        'invalid, empty, null, nil, undefined, guard, inputs?, negative, malformed, edge cases?',
    ],
    [
        'type-safety',
        'type.safe\\w*, type (?:hint|annotation|assertion|error|guard)s?, as any, mypy, ts-ignore, untyped, return type',
        'types?, typed, typing, casts?, generics?, nullable',
    ],
    [
        'testing',
        '(?:unit|integration|regression|add|a|no|missing) tests?, test cases?, coverage, untested, flaky',
        'tests?, testing, tested, mocks?, asserts?, assertions?, fixtures?',
    ],
    [
        'performance',
        'performance, n\\+1, quadratic, inefficient, expensive, slow\\w*, memoi[sz]\\w+, hot path, latency',
        'cach\\w+, allocat\\w+, faster, efficient\\w*, memory, loop, batch\\w*, redundant',
    ],
    [
        'naming',
        'renam\\w+, naming, misnamed, (?:better|clearer|shorter|descriptive) name',
        'names?, named, called, prefix',
    ],
    [
        'documentation',
        'document\\w*, docs?, docstrings?, jsdoc, godoc, readme, changelog, typos?, spelling, grammar',
        'comments?, wording, sentence, guide, explain\\w*, mention',
    ],
    [
        'architecture',
        'architect\\w+, coupl\\w+, abstraction, separation of concerns, responsibilit\\w+, circular, duplicat\\w+, refactor\\w*',
        'extract, split, modules?, layers?, reuse, belongs?, design, move',
    ],
    [
        'style',
        'style, formatting, indent\\w*, whitespace, lint\\w*, unused, magic numbers?, dead code',
        'nit, readab\\w+, consisten\\w+, simplif\\w+, simpler, conventions?, idiomatic, blank line, const',
    ],
];
const words = (phrases) => new RegExp(`\\b${(0,_words_js__WEBPACK_IMPORTED_MODULE_1__/* .anyOf */ .EB)(phrases)}\\b`, 'g');
const THEMES = CUES.map(([theme, strong, weak]) => ({ theme, strong: words(strong), weak: words(weak) }));
function themeOf(text) {
    const prose = (0,_markup_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutLinks */ .W_)((0,_markup_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutBlocks */ .RI)(text).slice(0, 2000)).toLowerCase();
    const count = (cue) => new Set(prose.match(cue)).size;
    let best = { theme: 'other', score: 0 };
    for (const { theme, strong, weak } of THEMES) {
        const score = 3 * count(strong) + count(weak);
        if (score > best.score)
            best = { theme, score };
    }
    return best.theme;
}


/***/ }),

/***/ 3011:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AQ: () => (/* binding */ asksForChange),
/* harmony export */   EG: () => (/* binding */ raisesAnything),
/* harmony export */   J6: () => (/* binding */ isQuestion),
/* harmony export */   Js: () => (/* binding */ asksOutright),
/* harmony export */   _1: () => (/* binding */ EDITS),
/* harmony export */   kt: () => (/* binding */ asksNothing)
/* harmony export */ });
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5686);
// Whether a comment asks for something, asks a question, or only passes the time of day.

/** Verbs that open a request. */
const EDITS = `add, remove, delete, drop, use, rename, move, change, update, fix, make, handle, check,
  replace, extract, split, revert, restore, document, avoid, keep, wrap, return, guard,
  validate, test, put, set, pass, call, ensure, try, switch, rebase`;
const COMMAND = (0,_words_js__WEBPACK_IMPORTED_MODULE_0__/* .opening */ .zs)(`(?:(?:also|just|maybe|now|then|but|and|so) )*(?:${(0,_words_js__WEBPACK_IMPORTED_MODULE_0__/* .anyOf */ .EB)(EDITS)}|don't|do not)(?= )`);
const POLITE = (0,_words_js__WEBPACK_IMPORTED_MODULE_0__/* .vocabulary */ .vP)(`please, pls, (?:can|could|would|will) you, (?:can|could|shall) we, let's, consider, how about,
  what about, why not, would you mind, i'd (?:prefer|suggest|rather|like), i (?:suggest|recommend|prefer),
  (?:would|might) be (?:better|nice|good|great)`);
const NEED = (0,_words_js__WEBPACK_IMPORTED_MODULE_0__/* .vocabulary */ .vP)(`should(?! (?:be (?:fine|good|ok|okay)|work|do)\\b)(?:n't)?, must, needs?, ha(?:s|ve) to, ought, make sure,
  worth, nit, todo, instead, one more, another thing`);
const PROBLEM = (0,_words_js__WEBPACK_IMPORTED_MODULE_0__/* .vocabulary */ .vP)(`bug, breaks?, broken, fails?, failing, crash\\w*, wrong, incorrect, missing, typo, regression, leaks?,
  (?:does|do|did|is|are|wo|ca)n't, (?:does|do|is|will) not, concern\\w*, but, however, except`);
const PRAISE = (0,_words_js__WEBPACK_IMPORTED_MODULE_0__/* .vocabulary */ .vP)(`lgtm, sgtm, thanks?, thx, ty, cheers, kudos, nice\\w*, great, good, awesome, excellent, perfect, lovely,
  love, neat, cool, beautiful, brilliant, amazing, clean, clever, elegant, well done, ship it, approved?, approving,
  congrats, praise, appreciated?, wonderful, fantastic, merging, merged, til`);
const FILLER = (0,_words_js__WEBPACK_IMPORTED_MODULE_0__/* .vocabulary */ .vP)(`\\+1, ok, okay, ping, bump, cc, ptal,
  (?:see|left|added|some|few|couple of)(?: \\w+){0,3} (?:comments?|nits?|notes?|suggestions?|questions?),
  (?:comments?|notes?) (?:inline|below), (?:take|have) a look`);
const asksOutright = (sentence) => POLITE.test(sentence);
const asksForChange = (sentence) => COMMAND.test(sentence.replace(/^(?:@\S+|[^a-zA-Z])+/, '')) || POLITE.test(sentence) || NEED.test(sentence);
const raisesSomething = (sentence) => sentence.includes('?') || asksForChange(sentence) || PROBLEM.test(sentence);
/** Praise, thanks, an emoji, or a pointer to the inline comments. */
function asksNothing(text) {
    if (/```|~~~|!\[|<img/.test(text))
        return false;
    const said = (0,_words_js__WEBPACK_IMPORTED_MODULE_0__/* .sentences */ .hC)((0,_words_js__WEBPACK_IMPORTED_MODULE_0__/* .ownWords */ .I1)(text).replace(/:\w+:|@[\w/-]+/g, '')).filter((part) => /[\p{L}?]/u.test(part));
    const rest = said.filter((sentence) => !(sentence.length < 60 && FILLER.test(sentence) && !PROBLEM.test(sentence)));
    if (!said.length)
        return !/https?:|^>|👎|❌|:-1:/m.test(text);
    return !rest.some(raisesSomething) && (!rest.length || (rest.length <= 4 && PRAISE.test(rest[0] ?? '')));
}
const raisesAnything = (text) => (0,_words_js__WEBPACK_IMPORTED_MODULE_0__/* .sentences */ .hC)((0,_words_js__WEBPACK_IMPORTED_MODULE_0__/* .ownWords */ .I1)(text)).some(raisesSomething);
/** It wants an answer, not a change. */
function isQuestion(text) {
    const said = (0,_words_js__WEBPACK_IMPORTED_MODULE_0__/* .sentences */ .hC)((0,_words_js__WEBPACK_IMPORTED_MODULE_0__/* .ownWords */ .I1)(text));
    const questions = said.filter((sentence) => sentence.includes('?') || /^(?:why|what|how|question:) /.test(sentence));
    const requests = said.filter((sentence) => questions.includes(sentence) ? POLITE.test(sentence) : asksForChange(sentence));
    return questions.length > 0 && !requests.length && !text.includes('```suggestion');
}


/***/ })

};
