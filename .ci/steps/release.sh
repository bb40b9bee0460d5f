#!/usr/bin/env bash
# Builds the last release from git history, and holds this build to it: first the Java API, then .ci/release/guard.py.
set -euo pipefail
cd "$(dirname "$0")/../.."
commit=ebb9610
version=1.0.0

released=$PWD/target/release-$commit
if [[ ! -d $released/jars ]]; then
  git cat-file -e "$commit^{commit}" || { echo "the guard needs commit $commit; run git fetch --unshallow" >&2; exit 1; }
  rm -rf "$released"
  mkdir -p "$released/staged"
  git archive "$commit" | tar -x -C "$released"
  (cd "$released" && mvn -B -ntp -q package -Dquick -Dmaven.test.skip=true -Pspark -pl foaf-spark -am)
  cp "$released"/foaf-*/target/foaf-*-"$version".jar "$released/staged"
  cp "$released/foaf-cli/target/foaf-cli.jar" "$released/staged/foaf-cli-$version.jar"
  mv "$released/staged" "$released/jars"
fi

rm -rf foaf-*/target/japicmp
mvn -B -ntp -q verify -Dquick -Dmaven.test.skip=true -Pspark,compat -pl foaf-spark -am \
  -Dbaseline="$released/jars" -Dbaseline.version="$version"
for jar in "$released"/jars/*.jar; do
  module=$(basename "$jar" "-$version.jar")
  test -s "$module/target/japicmp/compat.diff" || { echo "japicmp did not compare $module" >&2; exit 1; }
done
echo "japicmp finds no break of the API of $version"

python3 .ci/release/guard.py "$released" "$PWD"
