#!/bin/sh
# Generates the secrets that are missing from the given folder. Each service gets a subfolder that only the service's own
# user and Postgres can read.
set -eu
cd "$1"

generate() {
  mkdir -p "$(dirname "$1")"
  [ -s "$1" ] || { od -An -N32 -tx1 /dev/urandom | tr -d ' \n' >"$1.next" && mv "$1.next" "$1"; }
}

own() {
  chmod 750 "$2"
  [ "$(id -u)" != 0 ] || chown "$1:999" "$2"
}

generate shared/antiphon.secret
generate gateway/antiphon.admin-key
generate postgres/password
own 999 postgres
user=10001
for service in gateway dialog events alerts lists tasks; do
  generate $service/spring.datasource.password
  own $user $service
  user=$((user + 1))
done
