#!/bin/sh
# Usage: logs-in.sh NAME COMMAND…. Starts COMMAND as a desktop does at login. Says how it ended, or that a process
# with this NAME runs. It is meant for the clean root, where every process ends with this one.
name=$1
shift
ended=$(mktemp)
("$@"; echo "ended with $?" >"$ended") >/dev/null 2>&1 &

for _ in $(seq 300); do
  grep -qsx "$name" /proc/[0-9]*/comm && echo "$name runs" && exit
  grep . "$ended" && exit
  sleep 0.2
done
echo "still running, with no $name"
