#!/bin/sh
# Usage: paints.sh PROGRAM [ARGUMENT…]. Succeeds once the window shows an account.
log=$(mktemp)
SELFDESK_LOG=info "$@" >"$log" 2>&1 &
window=$!
trap 'kill $window; wait; rm "$log"' EXIT

for _ in $(seq 90); do
  grep -q 'account painted' "$log" && exit 0
  sleep 1
done
cat "$log" >&2
exit 1
