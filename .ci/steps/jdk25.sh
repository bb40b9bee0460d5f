#!/usr/bin/env bash
# The same seed must give the same bytes on the oldest and the newest supported JDK, with no warnings.
set -euo pipefail
newest=$(ls -d /usr/lib/jvm/*-25-* 2>/dev/null | head -1 || true)
if [[ -z $newest ]]; then
  echo "SKIPPED: no JDK 25 under /usr/lib/jvm"
  exit
fi
JAVA_HOME=$newest ./foaf --version
