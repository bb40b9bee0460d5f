#!/usr/bin/env bash
# flake8 on all Python, and mypy on the scripts that are not tests.
set -euo pipefail
cd "$(dirname "$0")/../.."
python=/usr/bin/python3
if ! $python -c 'import flake8, mypy' 2>/dev/null; then
  sudo=$([[ $EUID -eq 0 ]] || echo sudo)
  $sudo apt-get update -qq
  $sudo apt-get install -y -qq flake8 mypy
fi

git ls-files -z '*.py' benchmarks/compare benchmarks/real-networks | xargs -0 $python -m flake8 --max-line-length 120
$python -m mypy --strict --scripts-are-modules --cache-dir target/mypy .ci/release/*.py benchmarks/*.py benchmarks/compare benchmarks/real-networks
