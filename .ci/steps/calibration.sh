#!/usr/bin/env bash
# Usage: .ci/steps/calibration.sh [quick|full] [SEED] [ONLY]
# Fits networks of known origin, and fails if the intervals, the test or the ranking miss their targets.
# ONLY is a regular expression that picks rows by "MODEL N", or the tables "power" and "ranks".
set -euo pipefail
cd "$(dirname "$0")/../.."
plan=${1:-quick}
seed=${2:-1}
if [[ ! $plan =~ ^(quick|full)$ || ! $seed =~ ^[0-9]{1,12}$ ]]; then
  echo "usage: $0 [quick|full] [SEED] [ONLY]" >&2
  exit 2
fi

./foaf --version >/dev/null # Builds the jars if they are stale.
bin=${JAVA_HOME:+$JAVA_HOME/bin/}
classes=$(mktemp -d)
trap 'rm -rf "$classes"' EXIT
study=foaf-stats/src/test/java/foaf/stats/fit
"${bin}javac" -encoding UTF-8 -proc:none -cp 'foaf-cli/target/lib/*' -d "$classes" \
  "$study/CalibrationStudy.java" "$study/SharedSimulations.java" "$study/HardRules.java"
"${bin}java" -Xmx2g -XX:+UseParallelGC -Dfile.encoding=UTF-8 -Dstdout.encoding=UTF-8 \
  -cp "$classes:foaf-cli/target/lib/*" foaf.stats.fit.CalibrationStudy "$plan" "$seed" "${3:-}"
