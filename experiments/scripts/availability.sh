#!/usr/bin/env bash
# Prints the tables of docs/papers.md.
set -euo pipefail
cd "$(dirname "$0")/../.."
./flowcast --version >/dev/null
exec "${JAVA_HOME:+$JAVA_HOME/bin/}java" -Dfile.encoding=UTF-8 -cp "$(<cli/target/classpath)" \
  dev.flowcast.experiments.availability.AvailabilityStudy
