#!/usr/bin/env bash
# Files that foaf writes must load in NetworkX, igraph, SciPy, pandas and Graphviz, and theirs must load in foaf.
set -euo pipefail
python=/usr/bin/python3
if ! $python -c 'import igraph, networkx, pandas, scipy' 2>/dev/null || ! command -v gvpr >/dev/null; then
  sudo=$([[ $EUID -eq 0 ]] || echo sudo)
  $sudo apt-get update -qq
  $sudo apt-get install -y -qq python3-igraph python3-networkx python3-pandas python3-scipy graphviz
fi

folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT
./foaf --version
# One JVM converts everything, since there are dozens of files.
convert=("${JAVA_HOME:+$JAVA_HOME/bin/}java" -cp 'foaf-cli/target/lib/*' .ci/interop/ConvertAll.java)
$python .ci/interop/interop.py "$folder" "${convert[@]}"
