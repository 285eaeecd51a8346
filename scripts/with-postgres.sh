#!/usr/bin/env bash
# Runs a command with a throw-away PostgreSQL server on loopback, whose superuser URL is in PR_TRIAGE_TEST_POSTGRES.
# Usage: scripts/with-postgres.sh npm test
set -euo pipefail

if [ $# -eq 0 ]; then
  echo "usage: $0 COMMAND [ARGUMENT...]" >&2
  exit 2
fi

# Debian keeps the server's programs off the PATH.
initdb=$(command -v initdb || printf '%s\n' /usr/lib/postgresql/*/bin/initdb | sort -V | tail -n 1)
if [ ! -x "$initdb" ]; then
  echo "$0: PostgreSQL's server is not installed; install the postgresql package, or put initdb on the PATH" >&2
  exit 1
fi
bin=$(dirname "$initdb")

# In /tmp rather than TMPDIR, which the server's account may not be able to enter.
folder=$(mktemp -d /tmp/pr-triage-postgres.XXXXXX)

# The server refuses to run as root.
as_owner() {
  if [ "$(id -u)" -eq 0 ]; then (cd "$folder" && runuser -u nobody -- "$@"); else "$@"; fi
}

stop() {
  if [ -f "$folder/data/postmaster.pid" ]; then
    as_owner "$bin/pg_ctl" stop --pgdata "$folder/data" --mode immediate --silent || true
  fi
  rm -rf "$folder"
}
trap stop EXIT
trap 'exit 129' HUP
trap 'exit 130' INT
trap 'exit 143' TERM

password=$(node -p "require('node:crypto').randomUUID()")
echo "$password" >"$folder/password"
if [ "$(id -u)" -eq 0 ]; then chown -R nobody "$folder"; fi
as_owner "$bin/initdb" --pgdata "$folder/data" --username postgres --pwfile "$folder/password" \
  --auth scram-sha-256 --encoding UTF8 --no-locale --no-sync >/dev/null

# Another process can take the port between our look and the server's start.
start() {
  port=$(node -e "const s = require('node:net').createServer().listen(0, '127.0.0.1', () => {
    process.stdout.write(String(s.address().port)); s.close() })")
  as_owner "$bin/pg_ctl" start --pgdata "$folder/data" --log "$folder/log" --silent --wait \
    --options "-h 127.0.0.1 -p $port -c unix_socket_directories= -c fsync=off"
}
if ! { start || start || start; }; then
  cat "$folder/log" >&2
  exit 1
fi

PR_TRIAGE_TEST_POSTGRES="postgres://postgres:$password@127.0.0.1:$port/postgres" "$@"
