import json
import os
import subprocess
import sys
from pathlib import Path

import matplotlib.pyplot
import pytest

matplotlib.use("agg")


@pytest.fixture(autouse=True, scope="session")
def with_an_empty_cache(tmp_path_factory):
    os.environ["FOAF_CACHE"] = str(tmp_path_factory.mktemp("cache"))


@pytest.fixture(autouse=True)
def in_an_empty_folder(tmp_path, monkeypatch):
    """The JVM starts in the folder of the first test, so all others also test a change of folder."""
    monkeypatch.chdir(tmp_path)
    yield
    matplotlib.pyplot.close("all")


@pytest.fixture
def root():
    return Path(__file__).resolve().parents[2]


@pytest.fixture
def command():
    """Runs the installed command, and gives its JSON or else its message."""
    def run(words):
        done = subprocess.run([Path(sys.executable).with_name("foaf"), *words.split(), "--json"], capture_output=True)
        return json.loads(done.stdout) if done.stdout else done.stderr.decode().removeprefix("foaf: ").strip()
    return run
