#!/usr/bin/env bash
# mvn install must give jars, sources and Javadoc, and the API comparison and the benchmarks must build.
set -euo pipefail
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# A repository that borrows everything but foaf from the usual one, which is left without a build of foaf.
mkdir "$work/repository"
for group in "$HOME"/.m2/repository/*; do
  [[ $group == */foaf ]] || ln -s "$group" "$work/repository/"
done
tar -xzf foaf-cli/target/foaf-*.tar.gz -C "$work"
mvn -B -ntp -q install -DskipTests -Dquick -Dmaven.repo.local="$work/repository" \
  -Pbenchmarks,compat -Dbaseline="$(echo "$work"/foaf-*/lib)"
for module in core analytics stats io cli; do
  for kind in sources javadoc; do
    test -s "$work/repository/foaf/foaf-$module"/*/*-"$kind".jar
  done
  test -s "foaf-$module/target/japicmp/compat.diff"
done
echo "installed five modules with sources and Javadoc"
