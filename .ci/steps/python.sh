#!/usr/bin/env bash
# flake8 on all Python and mypy on what is not a test. Then the wheel, tested in a fresh environment outside the checkout.
set -euo pipefail
cd "$(dirname "$0")/../.."
root=$PWD
python=/usr/bin/python3
packages=(flake8 mypy python3-{build,setuptools,wheel,venv,pip,pytest,jpype,numpy,pandas,scipy,networkx,igraph}
  python3-{nbconvert,nbclient,ipykernel})
if ! dpkg -s "${packages[@]}" >/dev/null 2>&1; then
  sudo=$([[ $EUID -eq 0 ]] || echo sudo)
  $sudo apt-get update -qq
  $sudo apt-get install -y -qq --no-install-recommends "${packages[@]}"
fi

git ls-files -z '*.py' benchmarks/compare benchmarks/real-networks | xargs -0 $python -m flake8 --max-line-length 120
$python -m mypy --strict --scripts-are-modules --cache-dir target/mypy .ci/release/*.py benchmarks/*.py benchmarks/compare benchmarks/real-networks
$python -m mypy --config-file python/pyproject.toml --cache-dir target/mypy python/src/foaf python/setup.py

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
# The wheel is built from the source distribution, which tests both.
$python -m build --no-isolation --outdir "$work" python >"$work/build.log" 2>&1 || { cat "$work/build.log"; exit 1; }
cd "$work"
$python -m venv --system-site-packages venv
install=(venv/bin/pip install --quiet --no-index --no-build-isolation --no-deps --force-reinstall)
"${install[@]}" ./*.whl
venv/bin/python -m pytest -q -p no:cacheprovider "$root/python/tests"
cp "$root/examples/karate.ipynb" .
PATH=$work/venv/bin:$PATH JUPYTER_DATA_DIR=$work/jupyter bash -ec '
  python -m ipykernel install --user
  python -m nbconvert --to notebook --execute --inplace karate.ipynb'

for source in "$root/python" "git+file://$root#subdirectory=python"; do
  "${install[@]}" "$source"
  venv/bin/foaf --version
done
