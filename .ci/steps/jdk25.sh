#!/usr/bin/env bash
# The packaged program must give the same bytes on JDK 17 and 25, on 1 and 2 threads, and print no warning.
set -euo pipefail
newest=$(compgen -G '/usr/lib/jvm/*-25-*' | head -1 || true)
if [[ -z $newest ]]; then
  echo "SKIPPED: no JDK 25 under /usr/lib/jvm"
  exit
fi
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
tar -xzf foaf-cli/target/foaf-*.tar.gz -C "$work"
home=$(echo "$work"/foaf-*)
export FOAF_CACHE=$work/cache

exercise() {
  mkdir "$work/$1"
  cd "$work/$1"
  local foaf=$home/bin/foaf common=(--seed 5 --threads "$2" --quiet)
  "$foaf" reproduce --out paper "${common[@]}" >/dev/null
  "$foaf" grow duplication:q=0.4,r=1 -n 1e5 -o grown.txt --measure --json "${common[@]}" >grown.json
  "$foaf" grow two-step:q=0.5 -n 300 -o small.gml.xz --plugins "$home/examples/TwoStep.java" "${common[@]}" >/dev/null
  for model in preferential:m=2,alpha=0.7 fitness:m=2 introductions:u=0.6; do
    "$foaf" grow "$model" -n 5000 -o "${model%%:*}.graphml" --measure --json "${common[@]}" >"${model%%:*}.json"
  done
  "$foaf" tail grown.txt --degrees --bootstrap 50 --json "${common[@]}" >tail.json
  "$foaf" fit small.gml.xz friend:nq=1 --json "${common[@]}" >fit.json
  "$foaf" simulate friend:q=0.1..0.5/0.2,nq=all -n 200 --runs 50 --out sweep "${common[@]}" >/dev/null
  find . -type f -print0 |
    sort -z | xargs -0 sha256sum >"$work/$1.sums"
}

(exercise default 1) 2>"$work/stderr" || { cat "$work/stderr"; exit 1; }
(export JAVA_HOME=$newest && exercise newest 2) 2>>"$work/stderr" || { cat "$work/stderr"; exit 1; }
if [[ -s $work/stderr ]]; then
  echo "unexpected words on standard error:"
  cat "$work/stderr"
  exit 1
fi
diff "$work/default.sums" "$work/newest.sums"
echo "$(wc -l <"$work/default.sums") files are the same on both JDKs"
