export const id = 3373;
export const ids = [3373];
export const modules = {

/***/ 3373:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  createCodeJudge: () => (/* binding */ createCodeJudge)
});

// EXTERNAL MODULE: ./src/feedback/words.ts
var feedback_words = __webpack_require__(5686);
// EXTERNAL MODULE: ./node_modules/diff/libesm/diff/array.js + 1 modules
var array = __webpack_require__(8965);
;// CONCATENATED MODULE: ./src/feedback/code/comparison.ts
// What changed in substance between two versions of a file. Moved, re-indented and re-wrapped lines did not.

/** Bounds the time of a diff. It counts lines that changed places, since new and deleted ones cost nothing. */
const MOST_EDITS = 1000;
const MOST_LINES = 20_000;
const MOST_WRAPPED = 200;
const keyOf = (text) => text.replace(/\s+/g, '').replaceAll("'", '"').replace(/[,;]$/, '');
/** Blank lines and lone brackets match anywhere, and would tie unrelated code together. */
const read = (line) => /[^\s()[\]{},;]/.test(line) ? { text: line.trimEnd(), key: keyOf(line) } : null;
/** Versions of a file share most of their lines, so `known` lets them read each once. */
function linesOf(text, known = new Map()) {
    const lines = [];
    text.split('\n').forEach((line, i) => {
        let found = known.get(line);
        if (found === undefined)
            known.set(line, (found = read(line)));
        if (found)
            lines.push({ number: i + 1, text: found.text, key: found.key });
    });
    return lines;
}
/** The lines that stayed in order, each with its old self; null if the versions are too far apart to tell. */
function align(before, after) {
    let [head, tail] = [0, 0];
    const shortest = Math.min(before.length, after.length);
    while (head < shortest && before[head]?.key === after[head]?.key)
        head++;
    while (head + tail < shortest && before.at(-1 - tail)?.key === after.at(-1 - tail)?.key)
        tail++;
    const middle = (lines) => lines.slice(head, lines.length - tail);
    const common = (lines, others) => {
        const keys = new Set(others.map(({ key }) => key));
        return lines.filter(({ key }) => keys.has(key));
    };
    const old = common(middle(before), middle(after));
    const now = common(middle(after), old);
    const keys = (lines) => lines.map(({ key }) => key);
    const parts = (0,array/* diffArrays */.E)(keys(old), keys(now), { maxEditLength: MOST_EDITS });
    if (!parts)
        return null;
    const [left, right] = [before.slice(0, head), after.slice(0, head)];
    let [i, j] = [0, 0];
    for (const { added, removed, count } of parts) {
        if (!added && !removed) {
            left.push(...old.slice(i, i + count));
            right.push(...now.slice(j, j + count));
        }
        if (!added)
            i += count;
        if (!removed)
            j += count;
    }
    const partners = right.concat(after.slice(after.length - tail));
    return left.concat(before.slice(before.length - tail)).map((line, at) => [line, partners[at] ?? line]);
}
/** Wrapping adds and drops brackets, commas, joined quotes and the marks that continue a comment. */
const unwrapped = ({ key }) => key.replace(/^(?:\/\/+|#|\*|>)|[(){},;"]/g, '');
/** Takes out of a hunk each run of lines that reads the same on both sides, but is broken at other places. */
function dropRewrapped(hunk, kept) {
    if (hunk.removed.length > MOST_WRAPPED || hunk.added.length > MOST_WRAPPED)
        return;
    const [old, now] = [hunk.removed.map(unwrapped), hunk.added.map(unwrapped)];
    const same = new Set();
    for (let i = 0, from = 0; i < old.length; i++) {
        for (let j = from; j < now.length; j++) {
            if (old[i] && now[j] && old[i]?.[0] !== now[j]?.[0])
                continue;
            let [a, b, endA, endB] = [old[i] ?? '', now[j] ?? '', i + 1, j + 1];
            while (a !== b) {
                if (b.startsWith(a) && endA < old.length)
                    a += old[endA++] ?? '';
                else if (a.startsWith(b) && endB < now.length)
                    b += now[endB++] ?? '';
                else
                    break;
            }
            if (a !== b)
                continue;
            const [left, right] = [hunk.removed.slice(i, endA), hunk.added.slice(j, endB)];
            const [first] = right;
            // Between two single lines, brackets matter, unless the rest of them went to a line of their own.
            const single = left.length === 1 && right.length === 1 && !/[({]$/.test(left[0]?.key ?? '') && !/[({]$/.test(first?.key ?? '');
            if (!first || single)
                continue;
            for (const line of left)
                kept.set(line.number, first);
            for (const line of [...left, ...right])
                same.add(line);
            [i, from] = [endA - 1, endB];
            break;
        }
    }
    hunk.removed = hunk.removed.filter((line) => !same.has(line));
    hunk.added = hunk.added.filter((line) => !same.has(line));
}
function dropMoved(hunks, kept) {
    const arrivals = new Map();
    for (const line of hunks.flatMap(({ added }) => added).reverse()) {
        const same = arrivals.get(line.key);
        if (same)
            same.push(line);
        else
            arrivals.set(line.key, [line]);
    }
    const moved = new Set();
    for (const line of hunks.flatMap(({ removed }) => removed)) {
        const arrival = arrivals.get(line.key)?.pop();
        if (!arrival)
            continue;
        kept.set(line.number, arrival);
        moved.add(arrival);
    }
    for (const hunk of hunks) {
        hunk.removed = hunk.removed.filter((line) => !kept.has(line.number));
        hunk.added = hunk.added.filter((line) => !moved.has(line));
    }
}
function compare(before, after) {
    const pairs = Math.max(before.length, after.length) <= MOST_LINES ? align(before, after) : null;
    if (!pairs)
        return null;
    const kept = new Map(pairs.map(([old, now]) => [old.number, now]));
    const hunks = [];
    let [i, j] = [0, 0];
    for (const [old, now] of [...pairs, []]) {
        const [fromI, fromJ] = [i, j];
        while (before[i] !== old)
            i++;
        while (after[j] !== now)
            j++;
        if (i > fromI || j > fromJ) {
            const end = before[i - 1]?.number ?? 0;
            hunks.push({
                start: before[fromI]?.number ?? end + 1,
                end,
                removed: before.slice(fromI, i),
                added: after.slice(fromJ, j),
            });
        }
        i++;
        j++;
    }
    for (const hunk of hunks)
        dropRewrapped(hunk, kept);
    dropMoved(hunks, kept);
    return { before, after, kept, hunks: hunks.filter(({ removed, added }) => removed.length || added.length) };
}
const within = ({ number }, range, margin = 0) => number >= range.start - margin && number <= range.end + margin;
/** 0 for a hunk that overlaps the range; an insertion just above or below it is 1 away. */
function distance(hunk, range) {
    if (hunk.end >= hunk.start)
        return Math.max(0, hunk.start - range.end, range.start - hunk.end);
    return Math.max(0, hunk.end + 1 - range.end, range.start + 1 - hunk.start);
}
/** Where an old line is now, or the place where it was. */
function lineNow({ before, hunks, kept }, number) {
    const hunk = hunks.find(({ start, end }) => start <= number && number <= end);
    const known = kept.get(number) ?? hunk?.added[0];
    if (known)
        return known.number;
    // A deleted line was just under the line above it; a blank line or a bracket keeps its distance from the one below.
    const stays = (line) => kept.has(line.number);
    const below = hunk ? undefined : before.find((line) => line.number > number && stays(line));
    if (below)
        return Math.max(1, (kept.get(below.number)?.number ?? 0) - (below.number - number));
    const above = before.findLast((line) => line.number < number && stays(line));
    return (kept.get(above?.number ?? 0)?.number ?? 0) + 1;
}

;// CONCATENATED MODULE: ./src/feedback/code/tokens.ts
// Code as words and operators, whatever its language.


const TOKEN = /\d+\.\d+|[\p{L}\p{N}_$]+|[=!<>&|?+\-*/%^~\\]+/gu;
const COMMENT = /^\s*(?:\/\/|\/\*|\* |#(?:\s|$)|-- |<!--)/;
/** How alike a new line must be to count as an old one, edited. */
const EDITED = 0.6;
const EDITED_AND_MOVED = 0.75;
const MOST_CANDIDATES = 2000;
const MOST_TIMES = 10;
const isComment = ({ text }) => COMMENT.test(text);
const isReminder = ({ text }) => /\b(?:TODO|FIXME|XXX)\b/.test(text);
const isWord = (token) => /^[\p{L}_$]/u.test(token) && token !== 'not';
const tokenCache = new WeakMap();
function tokensOfLine(line) {
    const known = tokenCache.get(line);
    if (known)
        return known;
    const tokens = line.text.slice(0, 1000).match(TOKEN) ?? [];
    tokenCache.set(line, tokens);
    return tokens;
}
const tokensOf = (lines) => lines.flatMap(tokensOfLine);
/** The tokens of `tokens` that `others` lacks, counting repeats. */
function lacking(tokens, others) {
    const left = new Map();
    for (const token of others)
        left.set(token, (left.get(token) ?? 0) + 1);
    return tokens.filter((token) => {
        left.set(token, (left.get(token) ?? 0) - 1);
        return (left.get(token) ?? 0) < 0;
    });
}
/** Each two tokens in a row. */
const pairsOf = (lines) => new Set(lines.flatMap((line) => tokensOfLine(line)
    .map((token, i, all) => `${all[i - 1] ?? ''} ${token}`)
    .slice(tokensOfLine(line).length > 1 ? 1 : 0)));
/** How often the lines hold this piece of code, as whole words. `name()` stands for any call of it. */
function occurrences(code, lines) {
    const wanted = code.replace(/\((?:\.\.\.|…)?\)$/, '').trim();
    if (!wanted)
        return 0;
    if (/^[=!<>&|?]+$/.test(wanted))
        return tokensOf(lines).filter((token) => token === wanted).length;
    if (!/^[\w$.]+$/.test(wanted))
        return (lines
            .map(({ key }) => key)
            .join('')
            .split(keyOf(wanted)).length - 1);
    const holding = lines.filter(({ text }) => text.includes(wanted));
    if (!holding.length)
        return 0;
    const word = new RegExp(`${wanted.startsWith('.') ? '' : '(?<![\\w$])'}${wanted.replace(/[$.]/g, '\\$&')}(?![\\w$])`, 'g');
    return holding.reduce((count, { text }) => count + (text.match(word)?.length ?? 0), 0);
}
const lowered = new WeakMap();
/** How often a file holds a word, in any case and also inside longer names. Counts to `MOST_TIMES`. */
function timesIn(file, word) {
    const text = lowered.get(file) ??
        file
            .map((line) => line.text)
            .join('\n')
            .toLowerCase();
    lowered.set(file, text);
    return text.split(word.toLowerCase(), MOST_TIMES + 1).length - 1;
}
function likest(line, candidates, least) {
    const tokens = new Set(tokensOfLine(line));
    let best = { heir: null, score: 0 };
    for (const heir of candidates.slice(0, MOST_CANDIDATES)) {
        const others = tokensOfLine(heir);
        // Most lines share too little to be worth an exact count.
        if (2 * others.filter((token) => tokens.has(token)).length < least * tokens.size)
            continue;
        const score = (0,feedback_words/* likeness */.$R)(tokens, new Set(others));
        if (score >= least && score > best.score)
            best = { heir, score };
    }
    return best.heir;
}
const heirCache = new WeakMap();
/** What became of an old line: itself, or the new line most like it, anywhere in the file. Null if it was deleted. */
function heirOf(line, comparison) {
    const { kept, hunks } = comparison;
    const known = heirCache.get(comparison) ?? new Map();
    if (!known.has(line)) {
        const own = hunks.find(({ start, end }) => start <= line.number && line.number <= end)?.added ?? [];
        const all = () => hunks.flatMap(({ added }) => added);
        const heir = kept.get(line.number) ?? likest(line, own, EDITED) ?? likest(line, all(), EDITED_AND_MOVED);
        heirCache.set(comparison, known.set(line, heir));
    }
    return known.get(line) ?? null;
}

;// CONCATENATED MODULE: ./src/feedback/code/sign.ts
// What the rules of evidence share. A rule looks at one request and one comparison, and says what they show.


/** In lines. A fix is often near the commented line, not on it. */
const BESIDE = 3;
const NEAR = 20;
/** A comment on more lines than this does not say which of them must change. */
const NARROW = 12;
/** A comment on more lines than this could be met by a change that came for another reason. */
const WIDE = 50;
/** More lines than this are not followed one by one. */
const MOST_FOLLOWED = 200;
const added = (hunks) => hunks.flatMap((hunk) => hunk.added);
const removed = (hunks) => hunks.flatMap((hunk) => hunk.removed);
const heirs = (lines, comparison) => [
    ...new Set(lines.flatMap((line) => heirOf(line, comparison) ?? [])),
];
const around = ({ range }, { hunks }, margin) => hunks.filter((hunk) => distance(hunk, range) <= margin);
const holding = (lines, { hunks }) => hunks.filter((hunk) => hunk.removed.some((line) => lines.includes(line)));
/** Code that vanishes with all around it may only have gone to another file. */
function cutOutAlone(lines, comparison) {
    const gone = removed(holding(lines, comparison));
    return (gone.length <= MOST_FOLLOWED &&
        gone.filter((line) => !lines.includes(line) && !heirOf(line, comparison)).length <= 2 * BESIDE);
}

;// CONCATENATED MODULE: ./src/feedback/code/edit.ts
// The edit that was made at the commented lines, word by word.




const edit_MOST_LINES = 300;
/** A comment at the end of a line of code. */
const REMARK = /\s(?:#|\/\/) [A-Za-z]+ .*/;
const textOf = (lines) => lines
    .slice(0, edit_MOST_LINES)
    .map(({ text }) => text.slice(0, 500))
    .join('\n');
/** A comment or a TODO that speaks of a change does not make it. */
function live(lines, { commented }) {
    const aboutProse = commented.some(isComment);
    return lines
        .filter((line) => (aboutProse || !isComment(line)) && !isReminder(line))
        .map((line) => {
        const text = aboutProse ? line.text : line.text.replace(REMARK, '');
        return text === line.text ? line : { ...line, text, key: keyOf(text) };
    });
}
const turnover = new WeakMap();
/** The comment's topics that a hunk brings in or takes out. */
function touched(hunk, request) {
    let changed = turnover.get(hunk);
    if (!changed) {
        const [old, now] = [(0,feedback_words/* topics */.vp)(textOf(hunk.removed)), (0,feedback_words/* topics */.vp)(textOf(hunk.added.filter((line) => !isReminder(line))))];
        changed = [...old, ...now].filter((topic) => old.has(topic) !== now.has(topic));
        turnover.set(hunk, changed);
    }
    return changed.filter((topic) => request.topics.has(topic));
}
const edits = new WeakMap();
function editOf(request, comparison) {
    const known = edits.get(request) ?? new Map();
    const found = known.get(comparison);
    if (found)
        return found;
    const hunks = around(request, comparison, 1).filter((hunk) => !hunk.removed.length || hunk.removed.some((line) => within(line, request.range)));
    const [old, now] = [live(removed(hunks), request), live(added(hunks), request)];
    const had = now.length ? (0,feedback_words/* topics */.vp)(textOf([...old, ...live(request.commented, request)])) : new Set();
    const edit = {
        hunks,
        old,
        now,
        came: lacking(tokensOf(now), tokensOf(old)),
        went: lacking(tokensOf(old), tokensOf(now)),
        news: new Set([...(0,feedback_words/* topics */.vp)(textOf(now))].filter((topic) => !had.has(topic))),
    };
    edits.set(request, known.set(comparison, edit));
    return edit;
}

;// CONCATENATED MODULE: ./src/feedback/code/proposed.ts
// Rules for a comment that proposes code.




/** A long proposal is seldom taken to the letter: this share of its new pairs of tokens will do. */
const LONG = { pairs: 12, share: 0.8 };
/** Fewer tokens than this turn up by chance. */
const TELLING = 4;
const RESTYLED_SHARE = 0.75;
const STRING = /"[^"]{0,200}"|'[^']{0,200}'/g;
const SENSE = /^(?:!|not|[=!]==?|[<>]=?|&&|\|\||true|false)$/i;
/** Comments are not needed for a match, unless they are all there is. */
const code = (lines) => (lines.every(isComment) ? lines : lines.filter((line) => !isComment(line)));
/** Where a proposal would be carried out: on the lines that it replaces, or else near the comment. */
function siteOf({ minus, source }, request, comparison) {
    if (!minus.length)
        return around(request, comparison, source === 'suggestion' ? BESIDE : NEAR);
    const numbers = minus.map(({ number }) => number);
    const span = { start: Math.min(...numbers), end: Math.max(...numbers) };
    return comparison.hunks.filter((hunk) => distance(hunk, span) <= BESIDE || distance(hunk, request.range) === 0);
}
function newPairs(plus, old) {
    const known = pairsOf(old);
    return new Set([...pairsOf(plus)].filter((pair) => !known.has(pair)));
}
/** The same edit in other surroundings: what the proposal takes out went, and what it puts in came. */
function sameEdit(minus, plus, descendants, fresh) {
    const [old, proposed] = [tokensOf(minus), tokensOf(plus)];
    const now = plus.length > minus.length || !descendants.length ? fresh : descendants;
    const went = lacking(old, tokensOf(descendants));
    if (lacking(lacking(old, proposed), went).length)
        return false;
    const wanted = newPairs(plus, minus);
    const found = (0,feedback_words/* shared */.ue)(wanted, pairsOf(now)).length;
    const missing = lacking(lacking(proposed, old), lacking(tokensOf(now), old));
    // A missing operator may turn the meaning round.
    if (wanted.size >= LONG.pairs)
        return found >= LONG.share * wanted.size && missing.every(isWord);
    const changes = wanted.size > 0 || old.length > proposed.length;
    return descendants.length > 0 && changes && found === wanted.size && !missing.length;
}
/** An inserted block: half of its lines are there to the letter, and each of the others has one that starts like it. */
function adapted(minus, plus, fresh) {
    const among = (line, lines) => lines.some(({ key }) => key === line.key);
    const start = (line) => tokensOf([line]).slice(0, 2).join(' ');
    const taken = plus.filter((line) => among(line, fresh));
    const starts = fresh.filter((line) => !among(line, plus)).map(start);
    const others = plus.filter((line) => !taken.includes(line)).map(start);
    return (!minus.length &&
        taken.length >= others.length &&
        tokensOf(taken).length >= TELLING &&
        !lacking(others, starts).length);
}
const withoutStrings = (lines) => lines.map((line) => ({ ...line, text: line.text.replace(STRING, '""') }));
/** The proposal in the author's own style: its messages and the names that it makes up may differ, but no call or operator. */
function restyled(minus, plus, site, fresh, { before }) {
    const [old = [], proposed = [], gone = [], now = []] = [minus, plus, removed(site), fresh].map((lines) => tokensOf(withoutStrings(lines)));
    const madeUp = (token) => isWord(token) && proposed.indexOf(token) !== proposed.lastIndexOf(token) && !occurrences(token, before);
    const wanted = lacking(proposed, old).filter((token) => !madeUp(token));
    const missing = lacking(wanted, lacking(now, gone));
    return (wanted.filter(isWord).length >= 2 &&
        missing.length <= wanted.length * (1 - RESTYLED_SHARE) &&
        missing.every((token) => /\w/.test(token) && !plus.some(({ key }) => key.includes(`${token}(`) || key.includes(`.${token}`))) &&
        !lacking(lacking(old, proposed), lacking(gone, now)).length);
}
/** The edit negates or compares otherwise than the proposal does. */
function turnedRound({ minus, plus }, site) {
    const senses = (old, now) => lacking(tokensOf(code(now)), tokensOf(code(old))).filter((token) => SENSE.test(token));
    const [proposed, made] = [senses(minus, plus), senses(removed(site), added(site))];
    return (lacking(proposed, made).length > 0 ||
        (tokensOf(added(site)).length <= 2 * tokensOf(plus).length && lacking(made, proposed).length > 0));
}
function carriedOut(proposal, request, comparison) {
    const ofCode = ![...proposal.minus, ...proposal.plus].every(isComment);
    const plus = ofCode ? proposal.plus.filter((line) => !isComment(line)) : proposal.plus;
    const minus = ofCode ? proposal.minus.filter((line) => !isComment(line)) : proposal.minus;
    if (minus.some((line) => comparison.kept.has(line.number)))
        return null;
    const site = siteOf(proposal, request, comparison);
    const live = (lines) => lines.filter((line) => !ofCode || !isComment(line));
    const fresh = live(added(site));
    const keys = (lines) => lines.map(({ key }) => key);
    if (!plus.length)
        return !heirs(minus, comparison).length && !fresh.length && cutOutAlone(minus, comparison) ? site : null;
    if (proposal.source === 'example' && tokensOf(plus).length < TELLING)
        return null;
    if (!lacking(keys(plus), keys(fresh)).length || adapted(minus, plus, fresh))
        return site;
    if (sameEdit(minus, plus, live(heirs(minus, comparison)), fresh))
        return site;
    return restyled(minus, plus, site, fresh, comparison) && !turnedRound(proposal, site) ? site : null;
}
const untouched = ({ minus }, { kept }) => minus.length > 0 && minus.every(({ number }) => kept.has(number));
const proposedCode = (request, comparison) => {
    for (const proposal of request.proposals) {
        const hunks = carriedOut(proposal, request, comparison);
        if (!hunks?.length)
            continue;
        if (!request.offersChoice && request.proposals.some((other) => untouched(other, comparison))) {
            return { confidence: 'medium', says: 'made one of the proposed changes', hunks };
        }
        return {
            confidence: 'high',
            says: proposal.source === 'suggestion' ? 'applied the suggestion' : 'made the proposed change',
            hunks,
        };
    }
    return null;
};
const likeProposedCode = (request, comparison) => {
    for (const proposal of request.proposals) {
        const hunks = [...new Set([...siteOf(proposal, request, comparison), ...around(request, comparison, NEAR)])];
        const wanted = newPairs(code(proposal.plus), [...proposal.minus, ...removed(hunks)]);
        const weight = (0,feedback_words/* shared */.ue)(wanted, pairsOf(code(added(hunks)))).length;
        if (weight >= 2 && weight >= wanted.size / 2 && !untouched(proposal, comparison)) {
            return { confidence: 'medium', says: 'made a change like the proposed one', hunks, weight };
        }
    }
    return null;
};
/** Some line that a proposal replaces is still there, letter for letter. */
const proposalUnfinished = ({ proposals }, { kept }) => proposals.some(({ minus }) => code(minus).some(({ number }) => kept.has(number)));
const proposalTurnedRound = (request, comparison) => request.proposals.some((proposal) => turnedRound(proposal, siteOf(proposal, request, comparison)));
/** The lines that the comment would replace live on, and are no nearer to what it proposes. */
function proposalIgnored(request, comparison) {
    const ignored = (proposal) => {
        if (untouched(proposal, comparison))
            return true;
        const [old, proposed] = [tokensOf(proposal.minus), tokensOf(proposal.plus)];
        const now = tokensOf(heirs(proposal.minus, comparison));
        const out = lacking(old, proposed);
        if (out.length)
            return lacking(out, lacking(old, now)).length > out.length / 2;
        const site = siteOf(proposal, request, comparison);
        const came = new Set(lacking(tokensOf(added(site)), tokensOf(removed(site))));
        return old.some(isWord) && now.length > 0 && !lacking(proposed, old).some((token) => came.has(token));
    };
    const edits = request.proposals.filter(({ minus }) => minus.length);
    return edits.length > 0 && edits.every(ignored);
}

;// CONCATENATED MODULE: ./src/feedback/code/asked.ts
// Rules for what a comment asks in words: use this, drop that, delete these lines, add a test.






/** How much of what a test should be about must be in the new test's name. */
const SUBJECT_SHARE = 0.75;
/** How a test starts in Python, Rust, Go, JavaScript, C, Java and C#. */
const TEST_STARTS = (0,feedback_words/* anyOf */.EB)(`(?:async |pub )?(?:def|fn|func|void) test, (?:it|t\\.run|test(?:_\\w+)?)(?:\\.each)?[( ]['"\`\\w], @test,
  #\\[(?:\\w+::)?test, \\[(?:fact|theory|test)`);
const TEST_CASE = new RegExp(`^\\s{0,40}${TEST_STARTS}`, 'i');
const IDENTIFIER = /^(?=.*(?:_|[a-z][A-Z]))[\w$.]{6,80}(?:\(\))?$/;
const ANNOTATION = /^\s{0,40}[@#[]/;
/** Code on the commented lines that should go is still there. */
function unwantedStays({ unwanted, commented }, comparison) {
    const there = unwanted.filter((name) => occurrences(name, commented));
    if (!there.length || commented.length > MOST_FOLLOWED)
        return false;
    const now = heirs(commented, comparison);
    return there.every((name) => occurrences(name, now) >= occurrences(name, commented));
}
/** Code on the commented lines was to give way to something else, and none of those lines changed. */
const nothingReplaced = ({ asksToReplace, named, commented }, comparison) => asksToReplace && named.some((name) => occurrences(name, commented)) && !holding(commented, comparison).length;
/** The edit was made to another line of the same kind, and the commented ones are as they were. */
function onLookalike(hunks, { commented }, { kept }) {
    const words = (line) => new Set(tokensOf([line]));
    const alike = (line) => commented.some((other) => (0,feedback_words/* likeness */.$R)(words(line), words(other)) >= 0.5);
    return commented.every(({ number }) => kept.has(number)) && removed(hunks).some(alike);
}
const nameCame = (request, comparison) => {
    const { range, commented, wanted } = request;
    const nearby = comparison.before.filter((line) => within(line, range, BESIDE));
    const asked = wanted.filter((name) => !occurrences(name, commented));
    // A correction may ask for a word that the line already has elsewhere.
    const corrects = request.unwanted.some((name) => occurrences(name, commented));
    const arrivals = (corrects ? wanted : asked).flatMap((name) => {
        // The more common a name is in the file, the closer it has to land.
        const common = occurrences(name, nearby) > 0 || /^\w{1,5}$/.test(name);
        const site = around(request, comparison, common ? 0 : occurrences(name, comparison.before) ? 1 : NEAR);
        const came = occurrences(name, live(added(site), request)) > occurrences(name, live(removed(site), request));
        return came ? [{ name, hunks: site.filter((hunk) => occurrences(name, hunk.added)) }] : [];
    });
    const [first] = arrivals;
    if (!first || unwantedStays(request, comparison))
        return null;
    const whole = request.offersChoice || asked.every((name) => arrivals.some((arrival) => arrival.name === name));
    // A helper that was written or imported, but is not yet used on the commented lines, is half a fix.
    const touched = request.asksToAdd || around(request, comparison, BESIDE).length > 0;
    const sure = whole &&
        touched &&
        !nothingReplaced(request, comparison) &&
        commented.length <= WIDE &&
        !proposalUnfinished(request, comparison) &&
        !request.testSubject &&
        !onLookalike(first.hunks, request, comparison);
    return { confidence: sure ? 'high' : 'medium', says: `brought in \`${first.name}\`, as asked`, hunks: first.hunks };
};
/** An identifier that the comment brings up, and that the file did not have, is now on the commented lines. */
const nameAdopted = (request, comparison) => {
    const { named, unwanted, commented, range } = request;
    if (commented.length > NARROW || request.testSubject || (request.wanted.length && !request.offersChoice))
        return null;
    const hunks = around(request, comparison, 0).filter((hunk) => hunk.added.length <= NARROW && hunk.removed.some((line) => within(line, range)));
    const fresh = live(added(hunks), request);
    const name = named.find((name) => IDENTIFIER.test(name) &&
        !unwanted.includes(name) &&
        occurrences(name, fresh) &&
        !occurrences(name, comparison.before));
    if (!name || unwantedStays(request, comparison) || proposalUnfinished(request, comparison))
        return null;
    return { confidence: 'high', says: `brought in \`${name}\`, which the comment names`, hunks };
};
const nameWent = (request, comparison) => {
    const there = request.unwanted.filter((name) => occurrences(name, request.commented));
    const lines = request.commented.filter((line) => there.some((name) => occurrences(name, [line])));
    if (lines.length > MOST_FOLLOWED)
        return null;
    const hunks = holding(lines, comparison);
    const now = [...heirs(lines, comparison), ...added(hunks)];
    if (!hunks.length || there.some((name) => occurrences(name, now)))
        return null;
    // Where the comment also says what should take its place, that is the test.
    const replaced = (request.wanted.length > 0 && !request.asksToRename) || proposalUnfinished(request, comparison);
    const gained = (name) => comparison.hunks.some((hunk) => occurrences(name, hunk.added) > occurrences(name, hunk.removed));
    const moved = there.some(gained);
    // What takes the place of dangerous code may be as dangerous, and the comment names nothing to compare it with.
    const swapped = request.aboutSecurity && editOf(request, comparison).came.length > 0;
    const sure = cutOutAlone(lines, comparison) && !replaced && !moved && !swapped;
    return { confidence: sure ? 'high' : 'medium', says: `took out \`${there[0] ?? ''}\`, as asked`, hunks };
};
const linesDeleted = ({ commented, asksToDelete, proposals, wanted }, comparison) => {
    if (!asksToDelete || wanted.length || proposals.some(({ plus }) => plus.length))
        return null;
    if (!commented.length || commented.length > MOST_FOLLOWED)
        return null;
    const hunks = holding(commented, comparison);
    if (added(hunks).length || heirs(commented, comparison).length || !cutOutAlone(commented, comparison))
        return null;
    return { confidence: 'high', says: 'deleted the lines, as asked', hunks };
};
/** The line that names each test: its first, or the one under its annotation. */
const titles = (lines) => lines.flatMap(({ text }, i) => TEST_CASE.test(text) ? [ANNOTATION.test(text) ? (lines[i + 1]?.text ?? '') : text] : []);
const testAdded = ({ testSubject, named }, comparison) => {
    if (!testSubject)
        return null;
    const hunks = comparison.hunks.filter((hunk) => titles(hunk.added).length > titles(hunk.removed).length);
    const weight = titles(added(hunks)).reduce((most, title) => Math.max(most, (0,feedback_words/* shared */.ue)(testSubject, (0,feedback_words/* topics */.vp)(title)).length), 0);
    if (weight && weight >= SUBJECT_SHARE * testSubject.size)
        return { confidence: 'high', says: 'added a test for it', hunks, weight };
    const related = weight
        ? weight >= Math.min(2, testSubject.size / 2)
        : named.some((name) => occurrences(name, added(hunks)));
    return related ? { confidence: 'medium', says: 'added a test that may be the one asked for', hunks, weight } : null;
};

;// CONCATENATED MODULE: ./src/feedback/code/described.ts
// Rules for a comment that describes its remedy in plain words.







/** An edit of more lines than this has other reasons too. */
const MOST_EDITED = 30;
const CONDITIONAL = /\b(?:if|elif|unless|guard|assert|require)\b|\?\.|\?\?/;
const ABSENT = ['null', 'NULL', 'nil', 'None', 'undefined', 'empty', 'missing', 'zero'];
const OBJECT = new RegExp(`\\b${(0,feedback_words/* anyOf */.EB)('add, adding, use, using, missing, set, setting, pass, passing, include, including, specify, specifying')} (?=(.{1,80}))`, 'g');
const AFTER_OBJECT = /[,;:(]|\.(?: |$)| (?:to|for|in|on|at|of|so|with|from|that|which|as|when|if|or|before|after|like|here)\b/;
const KINDS = (0,feedback_words/* topics */.vp)('parameter argument option attribute property field flag keyword value block statement explicit proper');
const LITERAL = /["'`][^"'`]|(?<![\w.])\d/g;
const MOVE = (0,feedback_words/* vocabulary */.vP)('mov(?:e|ed|ing), hoist\\w*, reorder\\w*, (?:be|go) (?:\\w+ )?(?:at the top|before|after|until)');
const TOP = (0,feedback_words/* vocabulary */.vP)('top of the (?:file|module), (?:module|top).level');
const count = (lines, shape) => textOf(lines).match(shape)?.length ?? 0;
const more = (shape) => ({ old, now }) => count(now, shape) > count(old, shape);
/** A value may be absent, and a new condition is about all that the comment names on its lines. */
function guarded({ old, now }, { named, commented, spoken }) {
    const conditions = (lines) => lines.filter(({ text }) => CONDITIONAL.test(text));
    const values = named.filter((name) => /^[\w$.]+$/.test(name) && occurrences(name, commented));
    return (ABSENT.some((word) => spoken.has(word)) &&
        values.some((name) => occurrences(name, conditions(now)) > occurrences(name, conditions(old))) &&
        values.every((name) => occurrences(name, conditions(now))));
}
const REMEDIES = [
    {
        name: 'added the check',
        cue: (0,feedback_words/* vocabulary */.vP)('guard\\w*, check(?:ing)?, validat(?:e|ing|ion), verify(?:ing)?, handl(?:e|ing)'),
        made: guarded,
    },
    {
        name: 'added the error handling',
        cue: (0,feedback_words/* vocabulary */.vP)(`try\\W{1,3}(?:catch|except), (?:error|exception) handling, errors? should be (?:checked|handled),
      (?:handl|check|catch)(?:e|ing)? (?:the |this |that |potential |any )?(?:errors?|exceptions?)`),
        made: more(/^\s*(?:try|begin)\b|\.catch\(|\berr != nil/gm),
    },
    {
        name: 'narrowed what is caught',
        cue: (0,feedback_words/* vocabulary */.vP)('specific (?:\\w+ )?(?:exception|error)s?'),
        made: ({ old, came }) => count(old, /\b(?:catch|except|rescue)\b/g) > 0 && came.some((token) => /\w(?:Error|Exception)$/.test(token)),
    },
    {
        name: 'added the logging',
        cue: (0,feedback_words/* vocabulary */.vP)('(?:log|logging) (?:an?|the|this|it|that), add(?:ing)? (?:\\w+ ){0,2}(?:log|logging), be logged'),
        made: more(/(?:\b|_)(?:log|logger|logging|console)\.\w+\(/gi),
    },
    { name: 'awaited it', cue: (0,feedback_words/* vocabulary */.vP)('await, awaited, awaiting'), made: more(/\bawait\b/g) },
    {
        name: 'took the lock',
        cue: (0,feedback_words/* vocabulary */.vP)('(?:an?|the) (?:\\w+ )?(?:lock|mutex), synchroni[sz]\\w+'),
        made: more(/lock\(|\bwith [\w.]{0,40}lock\b|\block_guard\b|\bsynchronized\b/gi),
    },
    {
        name: 'gave the value a name',
        cue: (0,feedback_words/* vocabulary */.vP)('(?:an?|named) constants?, magic (?:number|string|value)s?'),
        made: ({ old, now, came }) => count(now, LITERAL) < count(old, LITERAL) && came.some((token) => /^[A-Z_][A-Z\d_]{3,}$/.test(token)),
    },
];
/** The edit is small, and nothing that the comment spells out speaks against it. */
function mayBeWhole({ hunks, now }, request, comparison) {
    const { commented, wanted, offersChoice, testSubject } = request;
    const missing = wanted.filter((name) => !occurrences(name, [...commented, ...now]));
    return (hunks.length > 0 &&
        now.length <= MOST_EDITED &&
        commented.length <= WIDE &&
        !testSubject &&
        (offersChoice || !missing.length) &&
        !request.unwanted.some((name) => occurrences(name, now)) &&
        !nothingReplaced(request, comparison) &&
        !unwantedStays(request, comparison) &&
        !proposalUnfinished(request, comparison) &&
        !proposalTurnedRound(request, comparison));
}
/** The comment asks for several things, and nothing in the file's changes answers to one of them. */
function partLeft(request, comparison) {
    if (!request.parts.length)
        return false;
    const edit = editOf(request, comparison);
    const hunks = [
        ...around(request, comparison, NEAR),
        ...comparison.hunks.filter((hunk) => request.named.some((name) => occurrences(name, hunk.added))),
    ];
    const changed = new Set(hunks.flatMap((hunk) => touched(hunk, request)));
    return request.parts.some((part) => !(0,feedback_words/* shared */.ue)((0,feedback_words/* topics */.vp)(part), changed).length &&
        !request.named.some((name) => part.includes(name) && occurrences(name, edit.now) !== occurrences(name, edit.old)) &&
        !REMEDIES.some((remedy) => remedy.cue.test(part) && remedy.made(edit, request)));
}
const remedyCame = (request, comparison) => {
    const edit = editOf(request, comparison);
    const asked = edit.now.length ? REMEDIES.filter(({ cue }) => request.asks.some((ask) => cue.test(ask))) : [];
    const remedy = asked.find((remedy) => remedy.made(edit, request));
    if (!remedy || !mayBeWhole(edit, request, comparison))
        return null;
    return { confidence: 'high', says: `${remedy.name}, as asked`, hunks: edit.hunks };
};
/** What each sentence asks to have: the "timeout" of "add a timeout parameter to the call". */
const objectsOf = (asks) => asks
    .flatMap((ask) => [...ask.matchAll(OBJECT)])
    .map(([, object = '']) => [...(0,feedback_words/* topics */.vp)(object.split(AFTER_OBJECT, 1)[0] ?? '')].filter((topic) => !KINDS.has(topic)));
/** The request names words of code that the file did not have, and all of them are in the edit. */
function keywordsCame({ now }, { named, asks }, { before }) {
    const asked = named.filter((name) => asks.some((ask) => ask.includes(name)) && !occurrences(name, before));
    return asked.length > 0 && asked.every((name) => occurrences(name, now));
}
/** What is new at the commented lines is what the words ask for, and little else. */
const wordsCame = (request, comparison) => {
    const edit = editOf(request, comparison);
    const { came, went, news, now, hunks } = edit;
    if (!came.length)
        return null;
    const quoted = (token) => request.spoken.has(token) &&
        (/^\d/.test(token) || request.named.some((name) => name.match(/[\w$]+/g)?.includes(token)));
    // "It says 8080, but the port is 3000."
    const swapped = went.length > 0 && [...came, ...went].every(quoted);
    const told = (0,feedback_words/* shared */.ue)(news, request.topics);
    const isThere = (object) => object.some((topic) => news.has(topic)) && (0,feedback_words/* shared */.ue)(new Set(object), (0,feedback_words/* topics */.vp)(textOf(now))).length === object.length;
    const explained = told.length > 0 && told.length >= news.size / 2 && objectsOf(request.asks).some(isThere);
    if (!(swapped || explained || keywordsCame(edit, request, comparison)) || !mayBeWhole(edit, request, comparison))
        return null;
    return { confidence: 'high', says: 'made the change that the comment describes', hunks };
};
/** Moved code is no fix, unless the move is what was asked for. Only the top of the file is a place that we can check. */
const linesMoved = ({ asks, commented, range }, { before, kept }) => {
    const ask = asks.find((ask) => MOVE.test(ask));
    const places = commented.map((line) => kept.get(line.number));
    if (!ask || !commented.length || commented.length > NARROW || !places.every((line) => line !== undefined))
        return null;
    const neighbours = before.filter((line) => within(line, range, BESIDE) && !within(line, range));
    const [above, below] = [
        neighbours.filter(({ number }) => number < range.start),
        neighbours.filter(({ number }) => number > range.end),
    ];
    const passed = (lines, direction) => lines.some(({ number }) => places.every((place) => direction * (place.number - (kept.get(number)?.number ?? NaN)) > 0));
    const up = passed(above, -1);
    if (!up && !passed(below, 1))
        return null;
    const hoisted = up &&
        TOP.test(ask) &&
        commented.every(({ text }) => /^\s/.test(text)) &&
        places.every(({ text }) => /^\S/.test(text));
    return { confidence: hoisted ? 'high' : 'medium', says: 'moved the lines, as asked', hunks: [], plausible: true };
};

;// CONCATENATED MODULE: ./src/feedback/code/documented.ts
// The rule for a comment that asks for documentation.





/** How much of a sentence that asks for documentation must be in the new text. */
const SHARE = 0.6;
const FEWEST_WORDS = 6;
const DOCUMENT = (0,feedback_words/* vocabulary */.vP)(`document(?:ing|ed|ation)?, mention\\w*, explain\\w*, describing, describe, clarif\\w+,
  docstring, (?:an?|the) (?:\\w+ )?(?:comment|note)`);
const OF_ANY_NOTE = (0,feedback_words/* topics */.vp)(`document mention explain describe clarify docstring comment note short brief section
  probably missing help helpful`);
const NEW_NOTE = (0,feedback_words/* vocabulary */.vP)('add(?:ing)? an? (?:\\w+ )?(?:comment|docstring|doc comment|jsdoc)');
/** A comment or a docstring of some length, where there was none. */
function explains({ removed, added }) {
    const notes = added.filter((line) => !isReminder(line) && (isComment(line) || /^\s*"""/.test(line.text)));
    return !removed.some(isComment) && tokensOf(notes).filter(isWord).length >= FEWEST_WORDS;
}
function isProse(line) {
    const marks = line.text.replace(/`[^`]*`/g, '').match(/[=(){};[\]]/g)?.length ?? 0;
    return !isReminder(line) && (isComment(line) || tokensOf([line]).length >= 4 * (marks + 1));
}
/** New prose names all that was said to be missing, or says most of what the request says, in words that the file hardly had. */
const noteAdded = ({ asks, named, wanted, commented, range, testSubject }, { hunks, before }) => {
    const requests = asks.filter((ask) => DOCUMENT.test(ask));
    if (!requests.length || testSubject)
        return null;
    const there = (0,feedback_words/* topics */.vp)(commented.length <= NARROW ? textOf(commented) : '');
    const subjects = requests.map((ask) => [...(0,feedback_words/* topics */.vp)(ask)].filter((topic) => !OF_ANY_NOTE.has(topic) && !there.has(topic)));
    const names = [
        ...wanted,
        ...named.filter((name) => requests.some((ask) => ask.includes(name)) && !occurrences(name, before)),
    ];
    function answers(hunk) {
        const prose = hunk.added.filter(isProse);
        const near = distance(hunk, range) <= NEAR;
        const told = (name) => occurrences(name, prose) > occurrences(name, hunk.removed) && (near || !occurrences(name, before));
        if (names.length)
            return names.every(told);
        if (!near)
            return false;
        if (distance(hunk, range) <= 1 && requests.some((ask) => NEW_NOTE.test(ask)) && explains(hunk))
            return true;
        const [old, now] = [(0,feedback_words/* topics */.vp)(textOf(hunk.removed)), (0,feedback_words/* topics */.vp)(textOf(prose))];
        return subjects.some((subject) => {
            const said = subject.filter((topic) => now.has(topic) && !old.has(topic));
            return said.length >= Math.max(2, SHARE * subject.length) && said.some((topic) => timesIn(before, topic) <= 1);
        });
    }
    const found = hunks.filter(answers);
    return found.length ? { confidence: 'high', says: 'wrote the documentation, as asked', hunks: found } : null;
};

;// CONCATENATED MODULE: ./src/feedback/code/hollow.ts
// An edit can have the words of a fix without its substance. These signs keep it from counting as proof.


const SWITCHED_OFF = /(\w{3,40})["']? ?[:=] ?(false|False|null|None|nil|0)\b(?!\.)/g;
const SUPPRESSION = /eslint-disable|@ts-(?:ignore|expect-error|nocheck)|noqa|type: ?ignore|nolint|nosec|SuppressWarnings/;
const EMPTY_HANDLER = /\bcatch ?(?:\([^()]{0,80}\))? ?\{\s*\}|\bexcept\b[^\n]{0,80}:\s+pass\b/;
const hollow_LITERAL = /"[^"\n]{4,80}"|'[^'\n]{4,80}'|(?<![\w.])\d{2,}(?![\w.])/g;
const HARD_CODED = (0,feedback_words/* vocabulary */.vP)('hard.?coded, magic');
const EVERYWHERE = (0,feedback_words/* vocabulary */.vP)('both, all (?:of )?(?:these|those|three|four), each of');
const came = (shape, before, after) => shape.test(after) && !shape.test(before);
const asksFor = ({ asks }, cue) => asks.some((ask) => cue.test(ask));
const literals = (text) => text.match(hollow_LITERAL) ?? [];
const FLAWS = [
    {
        says: 'what it adds is switched off',
        shown: ({ now, news }, request) => [...textOf(now).matchAll(SWITCHED_OFF)].some(([, name = '', value = '']) => !request.spoken.has(value) && [...(0,feedback_words/* topics */.vp)(name)].some((topic) => news.has(topic) && request.topics.has(topic))),
    },
    {
        says: 'it silences a checker',
        shown: ({ hunks }, { spoken }) => !['disable', 'ignore', 'noqa', 'suppress'].some((word) => spoken.has(word)) &&
            hunks.some(({ removed, added }) => came(SUPPRESSION, textOf(removed), textOf(added))),
    },
    { says: 'it swallows the error', shown: ({ old, now }) => came(EMPTY_HANDLER, textOf(old), textOf(now)) },
    {
        says: 'the value is still written out',
        shown({ old, now }, request) {
            const [before, after] = [literals(textOf(old)), literals(textOf(now))];
            const named = before.filter((literal) => request.spoken.has(literal));
            const meant = named.length ? named : before.length === 1 ? before : [];
            // A constant's own declaration is where the value belongs.
            const declares = /^\W*(?:\w+ ){0,4}[A-Z_][A-Z\d_]{2,}\b[^=\n]{0,40}=/m.test(textOf(now));
            return (!declares &&
                HARD_CODED.test([...request.spoken].join(' ').toLowerCase()) &&
                meant.some((literal) => after.includes(literal)));
        },
    },
    {
        says: 'in one place only',
        shown: ({ came, now }, request) => asksFor(request, EVERYWHERE) && now.length === 1 && came.length === 1,
    },
];
/** Why the edit at the commented lines may not do what it seems to; null if nothing speaks against it. */
function flawIn(request, comparison) {
    const edit = editOf(request, comparison);
    return FLAWS.find((flaw) => flaw.shown(edit, request))?.says ?? null;
}

;// CONCATENATED MODULE: ./src/feedback/code/nearby.ts
// Rules for a change that may be the fix. None of them gives high confidence.







const MOST_HUNKS = 200;
/** A word that the file has more often than this says little about a change. */
const RARE = 5;
/** A long insertion shares words with any comment: each this many characters ask for one more. */
const CHARACTERS_PER_WORD = 300;
/** A comment with this many topics would share one with its fix. */
const TALKATIVE = 8;
function refuted(request, comparison) {
    if (request.onlyAsksForTest || unwantedStays(request, comparison))
        return true;
    // An author may leave the proposal, and do what the words ask in another way.
    return proposalIgnored(request, comparison) && (0,feedback_words/* shared */.ue)(editOf(request, comparison).news, request.topics).length < 2;
}
/** The lines live on, and gained words that a comment of some length has nothing to do with. */
function editedForAnotherReason(request, comparison) {
    const { old, came, went } = editOf(request, comparison);
    return (request.topics.size >= TALKATIVE &&
        came.some((token) => /[a-z]{3}/i.test(token)) &&
        ![...came, ...went].some((token) => request.spoken.has(token)) &&
        old.length > 0 &&
        old.every((line) => heirOf(line, comparison)));
}
const linesChanged = (request, comparison) => {
    const hunks = around(request, comparison, 0).filter((hunk) => hunk.end < hunk.start || hunk.removed.some((line) => within(line, request.range)));
    if (!hunks.length || refuted(request, comparison))
        return null;
    const weight = new Set(hunks.slice(0, MOST_HUNKS).flatMap((hunk) => touched(hunk, request))).size;
    if (request.commented.length > NARROW && weight < 2)
        return null;
    if (!weight && editedForAnotherReason(request, comparison))
        return null;
    // It named what it wants, and the lines only gained something else.
    const onlyGrew = !lacking(tokensOf(removed(hunks)), tokensOf(added(hunks))).length;
    if (onlyGrew && request.wanted.length && weight < 2)
        return null;
    return { confidence: 'medium', says: 'changed the commented code', hunks, weight, plausible: true };
};
/** A word that is new to the file tells most. One that the commented lines or many others use tells next to nothing. */
function telling(word, { commented }, { before }) {
    const times = timesIn(before, word);
    if (!times)
        return 1.5;
    return times > RARE || (commented.length <= NARROW && timesIn(commented, word)) ? 0.25 : 1;
}
const relatedChange = (request, comparison) => {
    if (refuted(request, comparison))
        return null;
    const scored = comparison.hunks.slice(0, MOST_HUNKS).map((hunk) => {
        const away = Math.min(...[request.range, ...request.mentioned].map((range) => distance(hunk, range)));
        const names = request.named.map((name) => {
            const [old, now] = [occurrences(name, hunk.removed), occurrences(name, hunk.added)];
            if (!old && !now)
                return 0;
            // Code that the comment quotes was changed or came; a name that is only used once more says less.
            const rare = timesIn(comparison.before, name) <= RARE;
            return rare && old ? 1 + Number(!now) : telling(name, request, comparison);
        });
        const words = touched(hunk, request).map((word) => telling(word, request, comparison));
        const weight = [...names, ...words].reduce((sum, one) => sum + one, 0);
        const close = away <= BESIDE && request.commented.length <= NARROW;
        const needed = (close ? 1.5 : away <= NEAR ? 2 : 3) +
            Math.floor(textOf(hunk.added).replace(/\s+/g, ' ').length / CHARACTERS_PER_WORD);
        return { hunk, weight, close, margin: weight - needed };
    });
    const [best] = scored.sort((a, b) => b.margin - a.margin);
    if (!best || best.margin < 0)
        return null;
    const { hunk, weight, close } = best;
    return { confidence: 'medium', says: 'made a change on the same subject', hunks: [hunk], weight, plausible: close };
};

// EXTERNAL MODULE: ./src/feedback/bots/locations.ts
var locations = __webpack_require__(3686);
// EXTERNAL MODULE: ./src/feedback/markup.ts
var markup = __webpack_require__(5943);
// EXTERNAL MODULE: ./src/feedback/test-request.ts
var test_request = __webpack_require__(8963);
// EXTERNAL MODULE: ./src/feedback/theme.ts
var theme = __webpack_require__(7962);
// EXTERNAL MODULE: ./src/feedback/tone.ts
var tone = __webpack_require__(3011);
;// CONCATENATED MODULE: ./src/feedback/code/wording.ts
// What the words of a comment say about code: use this, drop that.



const MOST_NAMES = 30;
/** These are code even without backticks. */
const CAMEL_CASE = '[A-Za-z][a-z\\d]{0,40}(?:[A-Z][a-z\\d]{1,40}){1,8}';
const SNAKE_CASE = '[A-Za-z\\d]{0,40}(?:_[A-Za-z\\d]{1,40}){1,8}';
const CALL = '\\w{2,40}(?=\\(\\))';
const KEYWORD = `(?<=\\b(?:be|it|this|use|add|missing|as) )${(0,feedback_words/* anyOf */.EB)('static, const, final, private, protected, readonly, async, await')}`;
const BARE_CODE = new RegExp(`(?<![\\w.'"/-])(?:${[CAMEL_CASE, SNAKE_CASE, CALL, KEYWORD].join('|')})(?![\\w/-])`, 'g');
const QUOTED = /(?<!\w)['"“‘]([^'"“”‘’\n]{2,80})['"”’](?!\w)/g;
const SUBSTITUTION = /(?<![\w/])`?s\/([^/\n`]{1,80})\/([^/\n`]{1,80})(?:\/g?)?`?/g;
const ending = (phrases) => new RegExp(`(?<!\\w)${(0,feedback_words/* anyOf */.EB)(phrases)} \\(?$`);
/** Up to `most` words that describe a name, such as "the existing". */
const described = (most) => `(?: (?!${(0,feedback_words/* anyOf */.EB)('to, with, by, from, in, on, of, for, and, or, after, before')}\\b)[\\w-]+){0,${most}}`;
const ASKS = (0,feedback_words/* vocabulary */.vP)(`consider, should, please, suggest, recommend\\w*, prefer, better, instead, could, can we, let's, needs?,
  must, maybe, how about, what about, why not, missing, use, using, add, adding, replace, rename, change, switch,
  wrap, call, pass, set, return, make, try, typo, spelling`);
const SWAPS = (0,feedback_words/* anyOf */.EB)('chang\\w+, renam\\w+, switch\\w*, set\\w*, default\\w*, updat\\w+, convert\\w*, correct\\w*, replac\\w+');
const BEFORE_WANTED = ending(`(?:use|using|add|adding|call|calling|prefer|pass|passing|set|return|import|try|missing)${described(3)},
  ${SWAPS}(?: \\S+){0,6} (?:to|with|by)(?: an?| the)?, be, read, about, maybe, like, e\\.g\\.?,?, such as, § or,
  in an?, ->, →`);
const AFTER_WANTED = /^(?: \w+){0,6} (?:(?:is|are|be) missing|(?:needs to|should|must) be (?:added|documented|listed|mentioned))/;
const RID_OF = (0,feedback_words/* anyOf */.EB)(`remov(?:e|ing), delet(?:e|ing), drop(?:ping)?, avoid(?:ing)?, renam(?:e|ing), replac(?:e|ing), instead of,
  rather than, get rid of, hard-?coded, unused, no need for`);
const BEFORE_UNWANTED = ending(`${RID_OF}${described(3)}, (?:don't|shouldn't|mustn't|never|not) (?:use|call|need)${described(2)}`);
const CONTRAST = ending(`(?:instead of|rather than)${described(3)}`);
const BEFORE_SWAPPED = ending('(?:change|changing|correct|corrected)(?: the)?(?: spelling of)?');
const LISTED = /§(?:,|,? and) $/;
const USELESS = (0,feedback_words/* anyOf */.EB)('unused, not used, never (?:used|read|called), (?:not|no longer) needed, redundant, unnecessary');
const CONDEMNED = (0,feedback_words/* anyOf */.EB)(`(?:is|are) (?:\\w+ but )?(?:${USELESS}|deprecated|misspelled),
  (?:can|should) be (?:removed|deleted|dropped|renamed|replaced)`);
const AFTER_UNWANTED = new RegExp(`^(?:(?: \\w+){0,3} ${CONDEMNED}| (?:should (?:be|read)|->|→) §)`);
/** "Remove self": a plain word is code if the commented lines hold it. */
const PLAIN_UNWANTED = /(?:^|\bplease )(?:remove|delete|drop) (?:(?:the|this|unused|unnecessary|redundant) ){0,2}(\w{3,40})[.!]?$/;
/** The comment is against the removal that it speaks of, or warns against the code. */
const KEEPS = /\b(?:don't|do not|not|never|why|without|if you|shouldn't|after|by) (?:\w+ ){0,2}(?:remov|delet|drop|renam|replac)/;
const DENIES = /(?:\bnot|\bnever|n't|\bavoid|\bwithout|\bcurrently) (?:\w+ ){0,3}$/;
const DELETE = (0,feedback_words/* vocabulary */.vP)(`^(?:please |pls |just |nit: )*(?:remove|delete|drop), consider (?:removing|deleting|dropping),
  ${USELESS}, (?:can|could|should|please|let's)(?: \\w+){0,2} (?:remove|delete|drop|removed|deleted|dropped|go),
  leftover, dead code, commented.out, (?:is|are) (?:this|that|these)(?: \\w+){0,2} (?:needed|necessary),
  do (?:we|you) (?:still |really )?need, why (?:is|are) (?:\\S+ ){1,3}(?:needed|necessary), has no effect,
  accidentally (?:left|committed|added), (?:^|stray |left.?over )debug(?:ging)?(?: \\w+)?(?=\\W*$)`);
const AGAINST = (0,feedback_words/* anyOf */.EB)(`(?:not|never|\\w+n't)(?: \\w+){0,3} ${(0,feedback_words/* anyOf */.EB)(`${tone/* EDITS */._1}, need, want, log`)}, avoid\\w*, instead of,
  rather than, without`);
const WARNING = new RegExp(`\\b${AGAINST}\\b[^,;:]*`, 'g');
const ADD = (0,feedback_words/* vocabulary */.vP)('add, adding, added, missing, documented, mention');
const MISSING = (0,feedback_words/* vocabulary */.vP)('missing, recommend\\w*, better to, best practice, ^(?:[\\w -]+[:,] )?(?:[a-z]+ ){0,2}?(?:catch|include|define|initiali[sz]e|await|close|log|pin|quote|convert|wrap|prefer)');
const VERB = `${(0,feedback_words/* anyOf */.EB)(`${tone/* EDITS */._1}, log, close, raise, throw, include, clear`)}(?:ing)?`;
const AND_THEN = new RegExp(`,? and (?:also |then )?(?=${VERB} )`);
const ADDITION = /^(?:\d+[.)] |[-*] )|\b(?:also|additionally|in addition)\b/;
const SWAP = (0,feedback_words/* vocabulary */.vP)('use, using, instead, replace, replacing, extract, call, rename');
const REPLACE = (0,feedback_words/* vocabulary */.vP)('instead, rather than, replace, replacing');
const RENAME = (0,feedback_words/* vocabulary */.vP)('rename, renaming, renamed, (?:better|clearer|descriptive|specific|different) name, too (?:generic|vague|cryptic)');
const CHOICE = (0,feedback_words/* vocabulary */.vP)('or, either, alternative\\w*, options?, e\\.g, for example, such as, something like, etc');
const requests = (sentence) => (0,tone/* asksForChange */.AQ)(sentence) || MISSING.test(sentence);
/** The sentences of a comment, with each piece of code as a numbered placeholder. */
function parse(prose) {
    const code = [];
    const hold = (text) => `§${code.push(text) - 1}§`;
    const spelled = prose.replaceAll('§', '').replace(SUBSTITUTION, 'Replace `$1` with `$2`.');
    const text = (0,markup/* withoutLinks */.W_)((0,markup/* replaceSpans */.Gg)(spelled, hold))
        .replace(QUOTED, (_all, quoted) => (quoted.includes('§') ? quoted : hold(quoted)))
        .replace(BARE_CODE, hold)
        .replace(/[*#]+/g, '');
    return { said: (0,feedback_words/* sentences */.hC)(text.replace(/[^\S\n]+/g, ' ').toLowerCase()), code };
}
/** What a sentence asks of the piece of code that stands between `before` and `after`. */
function attitude(sentence, before, after) {
    // "It reads `width` instead of `height`" tells of the fault, not of the remedy.
    if (KEEPS.test(before) || (CONTRAST.test(before) && !requests(sentence.replace('instead', ''))))
        return 'neither';
    if (BEFORE_SWAPPED.test(before) && after.startsWith(' to §'))
        return 'unwanted';
    if (BEFORE_UNWANTED.test(before) || AFTER_UNWANTED.test(after))
        return 'unwanted';
    const asked = BEFORE_WANTED.test(before) && ASKS.test(sentence) && !DENIES.test(before.replace('why not', ''));
    return asked || AFTER_WANTED.test(after) ? 'wanted' : 'neither';
}
function wordingOf(prose) {
    const { said, code } = parse(prose);
    const [wanted, unwanted] = [new Set(), new Set()];
    for (const sentence of said) {
        const word = PLAIN_UNWANTED.exec(sentence)?.[1];
        if (word)
            unwanted.add(word);
        let list = null;
        for (const match of sentence.matchAll(/§(\d+)§/g)) {
            const name = code[Number(match[1])] ?? '';
            const before = sentence.slice(Math.max(0, match.index - 80), match.index).replace(/§\d+§/g, '§');
            const after = sentence.slice(match.index + match[0].length);
            // What is asked of the first name of a list is asked of all.
            list = (LISTED.test(before) && list) || { wanted, unwanted, neither: null }[attitude(sentence, before, after)];
            list?.add(name);
        }
    }
    const says = (cue) => said.some((sentence) => cue.test(sentence) && !KEEPS.test(sentence));
    const named = [...new Set(code)].filter((name) => name.length > 2).slice(0, MOST_NAMES);
    // "`foo` is vague. Rename it to `bar`."
    const [subject] = named;
    if (says(RENAME) && !unwanted.size && subject && !wanted.has(subject))
        unwanted.add(subject);
    const asks = said.filter(requests).map((sentence) => sentence
        .replace('why not', '')
        .replace(WARNING, '')
        .replace(/§(\d+)§/g, (_all, at) => code[Number(at)] ?? ''));
    const several = asks.some((ask) => AND_THEN.test(ask)) || asks.slice(1).some((ask) => ADDITION.test(ask));
    return {
        named,
        wanted: [...wanted].filter((name) => !unwanted.has(name) && !/^try\W+\w+$/.test(name)).slice(0, MOST_NAMES),
        unwanted: [...unwanted].slice(0, MOST_NAMES),
        asks,
        parts: several ? asks.flatMap((ask) => ask.split(AND_THEN)) : [],
        asksToReplace: says(REPLACE),
        asksToRename: says(RENAME),
        asksToDelete: says(DELETE),
        asksToAdd: says(ADD) && !says(SWAP),
        offersChoice: says(CHOICE),
    };
}

;// CONCATENATED MODULE: ./src/feedback/code/request.ts
// What a comment asks of the code, as far as its words and code blocks say.








const MOST_TEXT = 6000;
const MOST_PROPOSED_LINES = 300;
/** The lines of `lines` that `others` lacks, counting repeats. */
function surplus(lines, others) {
    const left = others.map(({ key }) => key);
    return lines.filter(({ key }) => !left.includes(key) || !left.splice(left.indexOf(key), 1));
}
function fromDiff(code, file, range) {
    const side = (mark) => linesOf(code
        .split('\n')
        .filter((line) => line.startsWith(mark) && !line.startsWith(`${mark.repeat(3)} `))
        .map((line) => line.slice(1))
        .join('\n'));
    const [old, now] = [side('-'), side('+')];
    const away = ({ number }) => Math.max(0, range.start - number, number - range.end);
    const minus = [];
    for (const { key } of surplus(old, now)) {
        const [nearest] = file.filter((line) => line.key === key && !minus.includes(line)).sort((a, b) => away(a) - away(b));
        if (nearest)
            minus.push(nearest);
    }
    return { minus, plus: surplus(now, old), source: 'diff' };
}
function proposalsOf(point, file, range, commented) {
    const blocks = (0,markup/* codeBlocks */.ss)(point.text)
        .filter(({ code }) => code.split('\n').length <= MOST_PROPOSED_LINES)
        .slice(0, 6);
    const proposals = blocks.flatMap(({ language, code }) => {
        if (language === 'suggestion')
            return [];
        if (language === 'diff')
            return [fromDiff(code, file, range)];
        const there = new Set(file.map(({ key }) => key));
        return [
            {
                minus: [],
                plus: linesOf(code).filter(({ key }) => !there.has(key) && !key.includes('...')),
                source: 'example',
            },
        ];
    });
    if (point.suggestion !== null && point.range && commented.length <= MOST_PROPOSED_LINES) {
        const lines = linesOf(point.suggestion).slice(0, MOST_PROPOSED_LINES);
        proposals.unshift({ minus: surplus(commented, lines), plus: surplus(lines, commented), source: 'suggestion' });
    }
    return proposals.filter(({ minus, plus }) => minus.length || plus.length);
}
function wordsOf(point) {
    const prose = (0,markup/* withoutQuotes */.Yg)((0,markup/* withoutBlocks */.RI)(point.text)).slice(0, MOST_TEXT);
    const wording = wordingOf(prose);
    // People quote the part of the line that they mean.
    const quoted = (0,markup/* plain */.pj)(/^> ?(.*)/.exec(point.text)?.[1] ?? '');
    const lines = [...prose.matchAll(/\b[Ll]ines? (\d+)(?:[-–](\d+))?/g)].flatMap(([, first, last]) => (0,locations/* rangeOf */.be)(first, last) ?? []);
    return {
        ...wording,
        named: quoted.length > 2 ? [...wording.named, quoted] : wording.named,
        unwanted: quoted && wording.asksToDelete && !wording.unwanted.length ? [quoted] : wording.unwanted,
        topics: (0,feedback_words/* topics */.vp)((0,markup/* withoutLinks */.W_)(prose)),
        spoken: new Set(prose.match(/\d+\.\d+|[\w$]+/g)),
        mentioned: [...point.alsoAppliesTo, ...lines],
        testSubject: (0,test_request/* testSubject */.lJ)(point.text),
        aboutSecurity: (0,theme/* themeOf */.j)(point.text) === 'security',
        onlyAsksForTest: (0,test_request/* asksForTest */.Es)(point.title),
    };
}
function requestOf(point, words, file) {
    const range = point.range ?? { start: 1, end: file.at(-1)?.number ?? 1 };
    const commented = file.filter((line) => within(line, range));
    const proposals = proposalsOf(point, file, range, commented);
    // A name that the words bring up and the proposed code brings in is the heart of the proposal.
    const plus = proposals.flatMap((proposal) => (proposal.source === 'example' ? [] : proposal.plus));
    const proposed = words.named.filter((name) => !words.unwanted.includes(name) && occurrences(name, plus));
    // Of a call that is new to the lines, the arguments are the author's to choose.
    const wanted = [...words.wanted, ...proposed].map((name) => {
        const called = /^([\w$.]{4,})\(.+\)$/.exec(name)?.[1];
        return called && !occurrences(called, commented) ? called : name;
    });
    return { ...words, wanted: [...new Set(wanted)], range, commented, proposals };
}

;// CONCATENATED MODULE: ./src/feedback/code/index.ts









/** The rules that can give high confidence. */
const PROOFS = [
    proposedCode,
    nameCame,
    nameWent,
    nameAdopted,
    linesDeleted,
    testAdded,
    remedyCame,
    wordsCame,
    noteAdded,
    linesMoved,
];
/** The most telling first. */
const RULES = [...PROOFS, likeProposedCode, linesChanged, relatedChange];
const SHOWN_LINES = 6;
/** The share of the head's weight from which a version counts as holding the fix. */
const ENOUGH = 0.6;
const DELETE_FILE = (0,feedback_words/* vocabulary */.vP)(`(?:remove|delete|drop|removing|deleting) (?:this|the) (?:\\w+ ){0,2}file(?!'s),
  file (?:\\w+ ){0,2}(?:should|can|must|could) be (?:removed|deleted),
  (?:not|n't|shouldn't) be (?:committed|checked in|tracked), git rm`);
function shown(hunks, { range }) {
    const [hunk] = hunks.toSorted((a, b) => distance(a, range) - distance(b, range));
    if (!hunk)
        return null;
    const from = Math.max(0, hunk.removed.findIndex(({ number }) => number >= range.start));
    const text = (lines) => lines
        .slice(Math.max(0, Math.min(from, lines.length - SHOWN_LINES)))
        .slice(0, SHOWN_LINES)
        .map((line) => line.text.slice(0, 200))
        .join('\n');
    return { before: text(hunk.removed), after: text(hunk.added) };
}
/** The commit from which `holds` is true all the way to the head, so never one whose work was reverted. */
function since(steps, holds) {
    const last = steps.slice(0, -1).findLastIndex(({ content }) => content === undefined || !holds(content));
    return last >= 0 && steps[last]?.content === undefined ? null : (steps[last + 1]?.sha ?? null);
}
function leftUndone({ alsoAppliesTo }, request, changes, rule) {
    if (!alsoAppliesTo.every((range) => changes.hunks.some((hunk) => distance(hunk, range) <= 1)))
        return 'not in every place that the comment names';
    // Proposed code stands for all that the words ask.
    if (rule === proposedCode)
        return null;
    return partLeft(request, changes) ? 'not all that the comment asks' : flawIn(request, changes);
}
/** A suggestion about layout alone, which the comparison cannot see, has to be there to the letter. */
function layoutFix({ suggestion, range }, { commented }, trail) {
    const keys = (lines) => lines
        .map(({ key }) => key)
        .sort()
        .join('');
    if (suggestion === null || !range || keys(commented) !== keys(linesOf(suggestion)))
        return null;
    const tidy = (text) => `\n${text.replaceAll('\r\n', '\n')}\n`;
    const lines = tidy(trail.before).split('\n');
    const old = lines.slice(range.start, range.end + 1).join('\n');
    if (old === suggestion)
        return null;
    const [above, below] = [
        lines.slice(Math.max(1, range.start - 1), range.start),
        lines.slice(range.end + 1, range.end + 2),
    ];
    const wanted = tidy([...above, ...(suggestion ? [suggestion] : []), ...below].join('\n'));
    const count = (content) => tidy(content ?? '').split(wanted).length;
    const holds = (content) => count(content) > count(trail.before);
    if (!holds(trail.after))
        return null;
    const change = { before: old.slice(0, 1000), after: suggestion.slice(0, 1000) };
    return { confidence: 'high', says: 'applied the suggestion', fixedBy: since(trail.steps, holds), change };
}
/** One judge serves a whole pull request, since its points share files and versions. It reads their words at once. */
function createCodeJudge(points) {
    const words = new Map(points.map((point) => [point, wordsOf(point)]));
    const parsed = new Map();
    const read = new Map();
    const compared = new Map();
    function lines(text) {
        const found = parsed.get(text) ?? linesOf(text, read);
        parsed.set(text, found);
        return found;
    }
    function comparison(before, after) {
        const [old, now] = [lines(before), lines(after)];
        const known = compared.get(old) ?? new Map();
        if (!known.has(now))
            compared.set(old, known.set(now, compare(old, now)));
        return known.get(now) ?? null;
    }
    function byRules(rules, point, request, trail) {
        const signAt = (rule, content) => {
            const changes = content === null ? null : comparison(trail.before, content);
            return changes && (changes.hunks.length || rule === linesMoved) ? rule(request, changes) : null;
        };
        let best = null;
        for (const rule of rules) {
            const sign = signAt(rule, trail.after);
            if (sign && (!best || sign.confidence === 'high'))
                best = { rule, sign };
            if (sign?.confidence === 'high')
                break;
        }
        if (!best)
            return null;
        const { rule, sign } = best;
        const fixedBy = since(trail.steps, (content) => {
            // A later commit may have made a fix match more closely, but it did not make the fix.
            if (sign.confidence === 'high' && rule !== testAdded)
                return [rule, ...PROOFS].some((any) => signAt(any, content)?.confidence === 'high');
            const earlier = signAt(rule, content);
            return earlier?.confidence === sign.confidence && (earlier.weight ?? 0) >= ENOUGH * (sign.weight ?? 0);
        });
        const changes = comparison(trail.before, trail.after ?? '');
        const left = changes && rule !== testAdded ? leftUndone(point, request, changes, rule) : null;
        const { confidence, says, plausible } = left
            ? { confidence: 'medium', says: `${sign.says}, but ${left}`, plausible: false }
            : sign;
        return { confidence, says, plausible, fixedBy, change: shown(sign.hunks, request) };
    }
    function fixOf(point, trail, tests) {
        if (trail?.after === null) {
            if (!DELETE_FILE.test(point.text.slice(0, 4000).toLowerCase()))
                return null;
            const fixedBy = since(trail.steps, (content) => content === null);
            return { confidence: 'high', says: 'deleted the file, as asked', fixedBy, change: null };
        }
        const changed = trail && trail.before !== trail.after ? trail : null;
        if (!changed && !tests.length)
            return null;
        const request = requestOf(point, words.get(point) ?? wordsOf(point), changed ? lines(changed.before) : []);
        const fixes = [
            changed && (layoutFix(point, request, changed) ?? byRules(RULES, point, request, changed)),
            ...tests.map((test) => byRules([testAdded], point, request, test)),
        ];
        return fixes.find((fix) => fix?.confidence === 'high') ?? fixes.find(Boolean) ?? null;
    }
    return {
        fixOf,
        fixAt: (point, trail, step) => step.content === undefined ? null : fixOf(point, { ...trail, after: step.content, steps: [step] }, []),
        lineAtHead(line, { before, after }) {
            if (before === after)
                return line;
            const changes = after === null ? null : comparison(before, after);
            return changes && lineNow(changes, line);
        },
    };
}


/***/ }),

/***/ 8965:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  E: () => (/* binding */ diffArrays)
});

// UNUSED EXPORTS: arrayDiff

;// CONCATENATED MODULE: ./node_modules/diff/libesm/diff/base.js
class Diff {
    diff(oldStr, newStr, 
    // Type below is not accurate/complete - see above for full possibilities - but it compiles
    options = {}) {
        let callback;
        if (typeof options === 'function') {
            callback = options;
            options = {};
        }
        else if ('callback' in options) {
            callback = options.callback;
        }
        // Allow subclasses to massage the input prior to running
        const oldString = this.castInput(oldStr, options);
        const newString = this.castInput(newStr, options);
        const oldTokens = this.removeEmpty(this.tokenize(oldString, options));
        const newTokens = this.removeEmpty(this.tokenize(newString, options));
        return this.diffWithOptionsObj(oldTokens, newTokens, options, callback);
    }
    diffWithOptionsObj(oldTokens, newTokens, options, callback) {
        var _a;
        const done = (value) => {
            value = this.postProcess(value, options);
            if (callback) {
                setTimeout(function () { callback(value); }, 0);
                return undefined;
            }
            else {
                return value;
            }
        };
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let editLength = 1;
        let maxEditLength = newLen + oldLen;
        if (options.maxEditLength != null) {
            maxEditLength = Math.min(maxEditLength, options.maxEditLength);
        }
        const maxExecutionTime = (_a = options.timeout) !== null && _a !== void 0 ? _a : Infinity;
        const abortAfterTimestamp = Date.now() + maxExecutionTime;
        const bestPath = [{ oldPos: -1, lastComponent: undefined }];
        // Seed editLength = 0, i.e. the content starts with the same values
        let newPos = this.extractCommon(bestPath[0], newTokens, oldTokens, 0, options);
        if (bestPath[0].oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
            // Identity per the equality and tokenizer
            return done(this.buildValues(bestPath[0].lastComponent, newTokens, oldTokens));
        }
        // Once we hit the right edge of the edit graph on some diagonal k, we can
        // definitely reach the end of the edit graph in no more than k edits, so
        // there's no point in considering any moves to diagonal k+1 any more (from
        // which we're guaranteed to need at least k+1 more edits).
        // Similarly, once we've reached the bottom of the edit graph, there's no
        // point considering moves to lower diagonals.
        // We record this fact by setting minDiagonalToConsider and
        // maxDiagonalToConsider to some finite value once we've hit the edge of
        // the edit graph.
        // This optimization is not faithful to the original algorithm presented in
        // Myers's paper, which instead pointlessly extends D-paths off the end of
        // the edit graph - see page 7 of Myers's paper which notes this point
        // explicitly and illustrates it with a diagram. This has major performance
        // implications for some common scenarios. For instance, to compute a diff
        // where the new text simply appends d characters on the end of the
        // original text of length n, the true Myers algorithm will take O(n+d^2)
        // time while this optimization needs only O(n+d) time.
        let minDiagonalToConsider = -Infinity, maxDiagonalToConsider = Infinity;
        // Main worker method. checks all permutations of a given edit length for acceptance.
        const execEditLength = () => {
            for (let diagonalPath = Math.max(minDiagonalToConsider, -editLength); diagonalPath <= Math.min(maxDiagonalToConsider, editLength); diagonalPath += 2) {
                let basePath;
                const removePath = bestPath[diagonalPath - 1], addPath = bestPath[diagonalPath + 1];
                if (removePath) {
                    // No one else is going to attempt to use this value, clear it
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath - 1] = undefined;
                }
                let canAdd = false;
                if (addPath) {
                    // what newPos will be after we do an insertion:
                    const addPathNewPos = addPath.oldPos - diagonalPath;
                    canAdd = addPath && 0 <= addPathNewPos && addPathNewPos < newLen;
                }
                const canRemove = removePath && removePath.oldPos + 1 < oldLen;
                if (!canAdd && !canRemove) {
                    // If this path is a terminal then prune
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath] = undefined;
                    continue;
                }
                // Select the diagonal that we want to branch from. We select the prior
                // path whose position in the old string is the farthest from the origin
                // and does not pass the bounds of the diff graph
                if (!canRemove || (canAdd && removePath.oldPos < addPath.oldPos)) {
                    basePath = this.addToPath(addPath, true, false, 0, options);
                }
                else {
                    basePath = this.addToPath(removePath, false, true, 1, options);
                }
                newPos = this.extractCommon(basePath, newTokens, oldTokens, diagonalPath, options);
                if (basePath.oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
                    // If we have hit the end of both strings, then we are done
                    return done(this.buildValues(basePath.lastComponent, newTokens, oldTokens)) || true;
                }
                else {
                    bestPath[diagonalPath] = basePath;
                    if (basePath.oldPos + 1 >= oldLen) {
                        maxDiagonalToConsider = Math.min(maxDiagonalToConsider, diagonalPath - 1);
                    }
                    if (newPos + 1 >= newLen) {
                        minDiagonalToConsider = Math.max(minDiagonalToConsider, diagonalPath + 1);
                    }
                }
            }
            editLength++;
        };
        // Performs the length of edit iteration. Is a bit fugly as this has to support the
        // sync and async mode which is never fun. Loops over execEditLength until a value
        // is produced, or until the edit length exceeds options.maxEditLength (if given),
        // in which case it will return undefined.
        if (callback) {
            (function exec() {
                setTimeout(function () {
                    if (editLength > maxEditLength || Date.now() > abortAfterTimestamp) {
                        return callback(undefined);
                    }
                    if (!execEditLength()) {
                        exec();
                    }
                }, 0);
            }());
        }
        else {
            while (editLength <= maxEditLength && Date.now() <= abortAfterTimestamp) {
                const ret = execEditLength();
                if (ret) {
                    return ret;
                }
            }
        }
    }
    addToPath(path, added, removed, oldPosInc, options) {
        const last = path.lastComponent;
        if (last && !options.oneChangePerToken && last.added === added && last.removed === removed) {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: last.count + 1, added: added, removed: removed, previousComponent: last.previousComponent }
            };
        }
        else {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: 1, added: added, removed: removed, previousComponent: last }
            };
        }
    }
    extractCommon(basePath, newTokens, oldTokens, diagonalPath, options) {
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let oldPos = basePath.oldPos, newPos = oldPos - diagonalPath, commonCount = 0;
        while (newPos + 1 < newLen && oldPos + 1 < oldLen && this.equals(oldTokens[oldPos + 1], newTokens[newPos + 1], options)) {
            newPos++;
            oldPos++;
            commonCount++;
            if (options.oneChangePerToken) {
                basePath.lastComponent = { count: 1, previousComponent: basePath.lastComponent, added: false, removed: false };
            }
        }
        if (commonCount && !options.oneChangePerToken) {
            basePath.lastComponent = { count: commonCount, previousComponent: basePath.lastComponent, added: false, removed: false };
        }
        basePath.oldPos = oldPos;
        return newPos;
    }
    equals(left, right, options) {
        if (options.comparator) {
            return options.comparator(left, right);
        }
        else {
            return left === right
                || (!!options.ignoreCase && left.toLowerCase() === right.toLowerCase());
        }
    }
    removeEmpty(array) {
        const ret = [];
        for (let i = 0; i < array.length; i++) {
            if (array[i]) {
                ret.push(array[i]);
            }
        }
        return ret;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    castInput(value, options) {
        return value;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    tokenize(value, options) {
        return Array.from(value);
    }
    join(chars) {
        // Assumes ValueT is string, which is the case for most subclasses.
        // When it's false, e.g. in diffArrays, this method needs to be overridden (e.g. with a no-op)
        // Yes, the casts are verbose and ugly, because this pattern - of having the base class SORT OF
        // assume tokens and values are strings, but not completely - is weird and janky.
        return chars.join('');
    }
    postProcess(changeObjects, 
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    options) {
        return changeObjects;
    }
    get useLongestToken() {
        return false;
    }
    buildValues(lastComponent, newTokens, oldTokens) {
        // First we convert our linked list of components in reverse order to an
        // array in the right order:
        const components = [];
        let nextComponent;
        while (lastComponent) {
            components.push(lastComponent);
            nextComponent = lastComponent.previousComponent;
            delete lastComponent.previousComponent;
            lastComponent = nextComponent;
        }
        components.reverse();
        const componentLen = components.length;
        let componentPos = 0, newPos = 0, oldPos = 0;
        for (; componentPos < componentLen; componentPos++) {
            const component = components[componentPos];
            if (!component.removed) {
                if (!component.added && this.useLongestToken) {
                    let value = newTokens.slice(newPos, newPos + component.count);
                    value = value.map(function (value, i) {
                        const oldValue = oldTokens[oldPos + i];
                        return oldValue.length > value.length ? oldValue : value;
                    });
                    component.value = this.join(value);
                }
                else {
                    component.value = this.join(newTokens.slice(newPos, newPos + component.count));
                }
                newPos += component.count;
                // Common case
                if (!component.added) {
                    oldPos += component.count;
                }
            }
            else {
                component.value = this.join(oldTokens.slice(oldPos, oldPos + component.count));
                oldPos += component.count;
            }
        }
        return components;
    }
}

;// CONCATENATED MODULE: ./node_modules/diff/libesm/diff/array.js

class ArrayDiff extends Diff {
    tokenize(value) {
        return value.slice();
    }
    join(value) {
        return value;
    }
    removeEmpty(value) {
        return value;
    }
}
const arrayDiff = new ArrayDiff();
function diffArrays(oldArr, newArr, options) {
    return arrayDiff.diff(oldArr, newArr, options);
}


/***/ })

};
