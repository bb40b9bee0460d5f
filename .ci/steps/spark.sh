#!/usr/bin/env bash
# Spark must give the same bytes as local threads: on local[2], and on a real master and worker that lose an executor.
# The tests start their processes on 127.0.0.1 and stop them.
set -euo pipefail
newest=$(ls -d /usr/lib/jvm/*-25-* 2>/dev/null | head -1 || true)
[[ -n $newest ]] || echo "SKIPPED: no JDK 25 under /usr/lib/jvm, so Spark runs on the default JDK alone"
mvn verify -B -ntp -Dquick -Pspark,checks -pl foaf-spark -am -Dfoaf.newest.jdk="$newest" \
  -Dtest='foaf/spark/*Test,foaf/spark/*IT' -Dsurefire.failIfNoSpecifiedTests=false
