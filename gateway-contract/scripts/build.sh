#!/usr/bin/env bash
# Builds gateway-contract/artifacts. With --check, fails if the committed ones are stale.
set -euo pipefail
cd "$(dirname "$0")/../.."
exec node --conditions=sealgate-source scripts/from-source.mjs gateway-contract/scripts/build.ts "$@"
