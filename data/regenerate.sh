#!/usr/bin/env bash
# Writes permits.csv.gz again from permits.bpmn and permits.json. Like a real log, it has no enablement times.
set -euo pipefail
cd "$(dirname "$0")"
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
../flowcast simulate permits.bpmn --parameters permits.json --seed 1 --out "$scratch/run"
cut -d, -f1-3,5,6 "$scratch/run/log-001.csv" | gzip -9n >permits.csv.gz

# The cases that were open at one instant, as they stood then.
gzip -dc permits.csv.gz >"$scratch/log.csv"
awk -F, -v OFS=, -v at=2025-06-16T11:00 '
  NR == FNR { if ($5 > at) open[$1] = 1; next }
  FNR == 1 { print; next }
  ($1 in open) && $4 <= at { if ($5 > at) $5 = ""; print }
' "$scratch/log.csv" "$scratch/log.csv" >permits-open.csv
