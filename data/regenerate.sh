#!/usr/bin/env bash
# Writes permits.csv.gz again from permits.bpmn and permits.json. Like a real log, it has no enablement times.
set -euo pipefail
cd "$(dirname "$0")"
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
../flowcast simulate permits.bpmn --parameters permits.json --seed 1 --out "$scratch/run"
cut -d, -f1-3,5,6 "$scratch/run/log-001.csv" | gzip -9n >permits.csv.gz
