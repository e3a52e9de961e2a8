#!/usr/bin/env bash
# Times the studio's answer to a changed scenario on the sample, with ten replications. Needs curl.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
scratch=$(mktemp -d)
"$root/flowcast" serve --port 0 --workspace "$scratch/workspace" >"$scratch/out" &
studio=$!
trap 'kill "$studio"; wait "$studio" || true; rm -rf "$scratch"' EXIT

until address=$(grep -so 'http://.*' "$scratch/out"); do
  kill -0 "$studio"
  sleep 0.2
done
call() { curl --silent --show-error --fail --header 'X-Flowcast: benchmark' "${address}api/projects$1" "${@:2}"; }

call '?name=permits.csv.gz' --data-binary "@$root/data/permits.csv.gz" --output /dev/null
call /permits/training --data '{"holdOut": true}' --output /dev/null
while [[ $(call /permits) == *'"running":true'* ]]; do sleep 0.5; done

echo "Seconds for each scenario; the first also simulates the baseline:"
for engineers in 4 5 6 7 8; do
  call /permits/comparisons --output /dev/null --write-out '%{time_total}\n' \
    --data "{\"replications\": 10, \"scenario\": {\"name\": \"s\", \"roles\": {\"Engineer\": {\"size\": $engineers}}}}"
done
