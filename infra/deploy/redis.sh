#!/bin/sh
# Starts Redis with the settings on standard input, which keeps the password out of the process list.
set -eu
password=$(tr -d '\r\n' <"$REDIS_PASSWORD_FILE")
: "${password:?$REDIS_PASSWORD_FILE is empty}"
# Eviction would drop jobs, leases and the sponsor's budget.
exec redis-server - "$@" <<SETTINGS
appendonly yes
appendfsync everysec
maxmemory-policy noeviction
requirepass "$(printf %s "$password" | sed 's/["\\]/\\&/g')"
SETTINGS
