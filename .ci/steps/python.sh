#!/usr/bin/env bash
# flake8 on all Python and mypy on what is not a test. Then the wheel, tested in a fresh environment outside the checkout.
set -euo pipefail
cd "$(dirname "$0")/../.."
root=$PWD
python=/usr/bin/python3
packages=(flake8 mypy python3-{build,setuptools,wheel,venv,pip,pytest,jpype,numpy,pandas,scipy,networkx,igraph}
  python3-{matplotlib,nbconvert,nbclient,ipykernel})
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

# notebooks ENVIRONMENT NAME...
notebooks() {
  local environment=$work/$1
  shift
  for name; do cp "$root/examples/$name.ipynb" .; done
  PATH=$environment/bin:$PATH JUPYTER_DATA_DIR=$environment/jupyter bash -ec '
    python -m ipykernel install --user
    for name; do python -m nbconvert --to notebook --execute --inplace "$name.ipynb"; done' - "$@"
}

"${install[@]}" "$root/python"
venv/bin/foaf --version
"${install[@]}" "git+file://$root#subdirectory=python"
notebooks venv karate own-rule learning

# The translator depends on the version of Python, and the tables on that of pandas, so the newest are tried too.
if ! command -v micromamba >/dev/null; then
  echo "SKIPPED: no micromamba, so only Debian's Python was tested"
  exit
fi
micromamba create -y -q -p "$work/newest" -c conda-forge python pip jpype1 numpy pandas networkx matplotlib-base pytest \
  nbconvert-core ipykernel
newest/bin/python -m pip install --quiet --no-index --no-deps ./*.whl
newest/bin/python -m pytest -q -p no:cacheprovider "$root/python/tests/test_translation.py" -k 'random or meaning'
notebooks newest own-rule learning
