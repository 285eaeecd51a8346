export const id = 5528;
export const ids = [5528];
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

/***/ 5528:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  read: () => (/* binding */ read)
});

// EXTERNAL MODULE: ./node_modules/pg/esm/index.mjs
var esm = __webpack_require__(3849);
// EXTERNAL MODULE: ./src/run/failure.ts
var failure = __webpack_require__(71);
;// CONCATENATED MODULE: ./src/pulse/postgres-guards.ts
/**
 * Every way in which the login could write, through any role that it can become. A read-only transaction or default
 * is no proof, because a session can switch it off. The catalog is asked; nothing is tried.
 */
const WRITE_RIGHTS = `
  WITH own AS (SELECT * FROM pg_roles WHERE pg_has_role(session_user, oid, 'MEMBER')),
  schemas AS (SELECT oid, nspname FROM pg_namespace WHERE nspname !~ '^(pg_|information_schema$)')
  SELECT DISTINCT found.* FROM own, LATERAL (
    SELECT 'act as' AS "right", own.rolname::text AS object
    WHERE own.rolsuper OR own.rolcreatedb OR own.rolcreaterole OR own.rolreplication
      OR own.rolname ~ '^pg_(write_|execute_|signal_|create_|maintain$)'
    UNION ALL
    SELECT 'create in', datname::text FROM pg_database
    WHERE datname = current_database() AND (datdba = own.oid OR has_database_privilege(own.oid, oid, 'CREATE'))
    UNION ALL
    SELECT 'create in', nspname::text FROM pg_namespace
    WHERE oid IN (SELECT oid FROM schemas) AND (nspowner = own.oid OR has_schema_privilege(own.oid, oid, 'CREATE'))
    UNION ALL
    SELECT 'change', oid::regclass::text FROM pg_class
    WHERE relnamespace IN (SELECT oid FROM schemas) AND CASE
      WHEN relkind NOT IN ('r', 'p', 'v', 'm', 'f', 'S') THEN false
      WHEN relowner = own.oid THEN true
      WHEN relkind = 'S' THEN has_sequence_privilege(own.oid, oid, 'UPDATE, USAGE')
      ELSE has_any_column_privilege(own.oid, oid, 'INSERT, UPDATE')
        OR has_table_privilege(own.oid, oid, 'DELETE, TRUNCATE, TRIGGER')
    END
    UNION ALL
    SELECT 'borrow the rights of the owner of', oid::regprocedure::text FROM pg_proc
    WHERE prosecdef AND pronamespace IN (SELECT oid FROM schemas) AND has_function_privilege(own.oid, oid, 'EXECUTE')
  ) AS found
  LIMIT 10`;
const LARGE_TABLES = `
  SELECT 1 FROM pg_class JOIN pg_namespace ON pg_namespace.oid = relnamespace
  WHERE nspname || '.' || relname = ANY ($1::text[]) AND reltuples > $2`;
const scannedTables = (plan) => [
    ...(plan['Node Type'] === 'Seq Scan' ? [`${plan.Schema ?? ''}.${plan['Relation Name'] ?? ''}`] : []),
    ...(plan.Plans ?? []).flatMap(scannedTables),
];
/** Asks the planner, which runs nothing. A scan's own row estimate counts what it keeps, so the table's size is used. */
async function tooCostly(client, query, limits) {
    const explain = `EXPLAIN (FORMAT JSON, VERBOSE) ${query.text}`;
    const { rows } = await client.query(explain, query.values);
    const plan = rows[0]?.['QUERY PLAN'][0].Plan;
    if (!plan || plan['Total Cost'] > limits['max-cost'])
        return true;
    return (await client.query(LARGE_TABLES, [scannedTables(plan), limits['max-scan-rows']])).rows.length > 0;
}

// EXTERNAL MODULE: ./src/pulse/vendor.ts
var vendor = __webpack_require__(8891);
// EXTERNAL MODULE: ./src/pulse/window.ts
var pulse_window = __webpack_require__(9209);
;// CONCATENATED MODULE: ./src/pulse/sources/postgres.ts





/** By SQLSTATE. The server's own message may quote a row, so it is never shown. */
const CAUSES = {
    '25006': 'it tried to write',
    '28000': 'the login was refused; check PULSE_DATABASE_URL',
    '28P01': 'the login was refused; check PULSE_DATABASE_URL',
    '3D000': 'the database does not exist; check PULSE_DATABASE_URL',
    '42501': 'the login may not read this',
    '42601': 'it is not one valid SELECT',
    '42703': 'a column does not exist',
    '42P01': 'a table does not exist',
    '57014': 'it ran out of time',
};
const causeOf = ({ code = '' }) => CAUSES[code] ?? `SQLSTATE ${code}`;
/** The WITH gives $1 and $2 their type, used or not. As a subquery, the text can be nothing but a read. */
function statement(sql, { from, to }) {
    const select = sql.trim().replace(/;$/, '');
    return {
        text: `WITH pulse_window AS (SELECT $1::timestamptz, $2::timestamptz) SELECT * FROM (${select}\n) AS figure LIMIT 2`,
        // With values, `pg` uses the extended protocol, which refuses a second statement.
        values: [(0,pulse_window/* iso */.KH)(from), (0,pulse_window/* iso */.KH)(to)],
    };
}
async function numberFrom(client, sql, window, config) {
    const query = statement(sql, window);
    const limit = Math.ceil(config['statement-timeout'] * 1000);
    await client.query(`BEGIN READ ONLY; SET LOCAL statement_timeout = ${limit}; SET LOCAL TimeZone = 'UTC'`);
    try {
        if (await tooCostly(client, query, config))
            throw new failure/* Failure */.HR('DB query skipped (estimated cost too high)');
        const { rows, fields } = await client.query({ ...query, rowMode: 'array' });
        const value = rows[0]?.[0] ?? null;
        // Large integers and decimals arrive as text; real text, even of digits, is not a figure.
        const { INT2, INT4, INT8, FLOAT4, FLOAT8, NUMERIC } = esm/* default.types */.Ay.types.builtins;
        const numeric = new Set([INT2, INT4, INT8, FLOAT4, FLOAT8, NUMERIC]).has(fields[0]?.dataTypeID);
        if (rows.length > 1 || fields.length !== 1 || !numeric)
            throw new failure/* Failure */.HR('DB query must give one number');
        return value !== null && Number.isFinite(Number(value)) ? Number(value) : null;
    }
    finally {
        await client.query('ROLLBACK');
    }
}
async function refuseWriter(client, question) {
    const { rows } = await client.query(WRITE_RIGHTS);
    if (!rows[0])
        return;
    question.info(`The PostgreSQL login can ${rows.map(({ right, object }) => `${right} ${object}`).join('; ')}.`);
    throw new failure/* Failure */.HR('the login can write, so no query was run; give PULSE_DATABASE_URL one that can only SELECT');
}
async function readFigures(client, config, question) {
    const { current, before } = question.windows;
    const [figures, skipped] = [new Map(), new Map()];
    const attempt = (sql, window) => numberFrom(client, sql, window, config).catch((error) => {
        if (error instanceof esm/* default.DatabaseError */.Ay.DatabaseError)
            return `DB query failed (${causeOf(error)})`;
        if (error instanceof failure/* Failure */.HR)
            return error.message;
        throw error;
    });
    for (const [name, sql] of Object.entries(config.queries)) {
        const value = await attempt(sql, current);
        if (typeof value === 'string')
            skipped.set(name, value);
        if (typeof value !== 'number')
            continue;
        // A query that ignores the window is a total as of now, which has no earlier value.
        const earlier = /\$[12]\b/.test(sql) ? await attempt(sql, before) : null;
        figures.set(name, { value, before: typeof earlier === 'number' ? earlier : null });
    }
    return { figures, skipped };
}
function clientFor(connectionString) {
    const wrong = new failure/* Failure */.HR('PULSE_DATABASE_URL must be a URL such as postgres://login:password@host/database');
    if (!/^postgres(?:ql)?:\/\//.test(connectionString))
        throw wrong;
    try {
        return new esm/* default.Client */.Ay.Client({ connectionString, application_name: 'pr-triage pulse' });
    }
    catch {
        throw wrong;
    }
}
const read = async (config, question) => {
    const client = clientFor((0,vendor/* credential */.e)('PULSE_DATABASE_URL', question));
    // A lost connection also fails the query that is waiting, which is where we handle it.
    client.on('error', () => undefined);
    question.signal.addEventListener('abort', () => client.connection.stream.destroy());
    try {
        await client.connect();
        await refuseWriter(client, question);
        return await readFigures(client, config, question);
    }
    catch (error) {
        if (error instanceof failure/* Failure */.HR)
            throw error;
        throw new failure/* Failure */.HR(error instanceof esm/* default.DatabaseError */.Ay.DatabaseError ? causeOf(error) : 'it cannot be reached; check PULSE_DATABASE_URL');
    }
    finally {
        await client.end();
    }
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
