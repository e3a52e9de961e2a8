#!/usr/bin/env bash
# Times one prediction in the kernel, in plain Java and in DL4J, with JMH: prediction-benchmark.sh MODEL
set -euo pipefail
model=$(cd "$1" && pwd)
cd "$(dirname "$0")/../.."
./flowcast --version >/dev/null
mvn --quiet --batch-mode -Dquick -pl experiments -am compile dependency:build-classpath \
  -DincludeArtifactIds=jmh-core,jopt-simple -Dmdep.outputFile=target/jmh-classpath
OMP_NUM_THREADS=1 exec java -cp "$(<cli/target/classpath):$(<experiments/target/jmh-classpath)" \
  org.openjdk.jmh.Main PredictionBenchmark -p "model=$model"
