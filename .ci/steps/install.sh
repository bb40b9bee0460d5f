#!/usr/bin/env bash
# mvn install must give jars, sources and Javadoc, and the benchmarks must build.
set -euo pipefail
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# A repository that borrows everything but foaf from the usual one, which is left without a build of foaf.
mkdir "$work/repository"
for group in "$HOME"/.m2/repository/*; do
  [[ $group == */foaf ]] || ln -s "$group" "$work/repository/"
done
mvn -B -ntp -q install -DskipTests -Dquick -Dmaven.repo.local="$work/repository" -Pbenchmarks
for module in core analytics stats io study cli; do
  for kind in sources javadoc; do
    test -s "$work/repository/foaf/foaf-$module"/*/*-"$kind".jar
  done
done
echo "installed six modules with sources and Javadoc"
