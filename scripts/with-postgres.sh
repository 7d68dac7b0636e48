#!/bin/sh
# Runs a command beside a throwaway PostgreSQL, whose address is in PARBOIL_TEST_POSTGRES.
# It offers TLS, and its certificates are in the folder PARBOIL_TEST_CERTIFICATES.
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

if [ -z "$(find_postgres)" ] || ! command -v openssl >/dev/null; then
  as_root sh -c 'apt-get update &&
    DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends postgresql openssl' || true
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
certify() {
  openssl req -x509 -newkey rsa:2048 -nodes -days 2 -subj "/CN=$2" \
    -keyout "$dir/$1.key" -out "$dir/$1.crt" 2>"$dir/log" || { cat "$dir/log" >&2 && exit 1; }
  chmod 600 "$dir/$1.key"
}
certify server 127.0.0.1
certify client parboil
if is_root; then chown -R nobody "$dir"; fi

as_owner "$bin/initdb" -D data --username parboil --pwfile password --auth scram-sha-256 \
  --encoding UTF8 --no-locale --no-sync >/dev/null
cat >>"$dir/data/postgresql.conf" <<END
ssl = on
ssl_cert_file = '$dir/server.crt'
ssl_key_file = '$dir/server.key'
ssl_ca_file = '$dir/client.crt'
END
cat >"$dir/data/pg_hba.conf" <<END
hostnossl tls_only,cert_only all 127.0.0.1/32 reject
hostssl   plain_only         all 127.0.0.1/32 reject
hostssl   cert_only          all 127.0.0.1/32 cert
host      all                all 127.0.0.1/32 scram-sha-256
local     all                all              scram-sha-256
END
as_owner "$bin/pg_ctl" start --silent --wait -D data --log log -o "-h 127.0.0.1 -p $port -k $dir" ||
  { cat "$dir/log" >&2 && exit 1; }

url="postgres://parboil:$password@127.0.0.1:$port/postgres"
for name in tls_only plain_only cert_only; do "$bin/psql" -Xq -c "CREATE DATABASE $name" "$url"; done

PATH="$PATH:$bin" PARBOIL_TEST_POSTGRES="$url" PARBOIL_TEST_CERTIFICATES="$dir" "$@"
