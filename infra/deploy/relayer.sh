#!/bin/sh
# The image's command. It reads Redis's password from a file, which keeps it out of `docker inspect`.
set -eu
if [ -n "${REDIS_PASSWORD_FILE:-}" ]; then
  # Every byte is percent-encoded, so any password fits in the URL.
  password=$(tr -d '\r\n' <"$REDIS_PASSWORD_FILE")
  export REDIS_URL="redis://:$(printf %s "$password" | od -An -v -tx1 | tr -d '\n' | tr ' ' %)@${REDIS_ADDRESS:-redis:6379}"
fi
exec node bin.js "$@"
