#!/bin/sh
# Runs a command beside a throwaway PostgreSQL, whose address is in PARBOIL_TEST_POSTGRES.
# Usage: scripts/with-postgres.sh npx vitest run engine/feedback
set -eu

find_postgres() {
  for initdb in /usr/lib/postgresql/*/bin/initdb "$(command -v initdb || true)"; do
    if [ -x "$initdb" ]; then dirname "$initdb" && return; fi
  done
}

is_root() { [ "$(id -u)" = 0 ]; }
as_root() { if is_root; then "$@"; else sudo -n "$@"; fi; }
# PostgreSQL refuses to run as root.
as_owner() { (cd "$dir" && if is_root; then setpriv --reuid nobody --regid "$(id -g nobody)" --clear-groups "$@"; else "$@"; fi); }

dir=$(mktemp -d /tmp/parboil-postgres.XXXXXX)
clean_up() {
  if [ -f "$dir/data/postmaster.pid" ]; then
    as_owner "$bin/pg_ctl" stop --silent -D data --mode immediate || true
  fi
  rm -rf "$dir"
}
trap clean_up EXIT
trap 'exit 130' HUP INT TERM

if [ -z "$(find_postgres)" ]; then
  as_root sh -c 'apt-get update &&
    DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends postgresql' || true
fi
bin=$(find_postgres)
if [ -z "$bin" ]; then
  echo 'PostgreSQL is missing and could not be installed. As root: apt-get install postgresql' >&2
  exit 1
fi

password=$(node -p 'require("node:crypto").randomUUID()')
port=$(node -e 'const server = require("node:net").createServer().listen(0, "127.0.0.1", () => {
  process.stdout.write(String(server.address().port))
  server.close()
})')
echo "$password" >"$dir/password"
if is_root; then chown -R nobody "$dir"; fi

as_owner "$bin/initdb" -D data --username parboil --pwfile password --auth scram-sha-256 \
  --encoding UTF8 --no-locale --no-sync >/dev/null
as_owner "$bin/pg_ctl" start --silent --wait -D data --log log -o "-h 127.0.0.1 -p $port -k $dir" ||
  { cat "$dir/log" >&2 && exit 1; }

PARBOIL_TEST_POSTGRES="postgres://parboil:$password@127.0.0.1:$port/postgres" "$@"
