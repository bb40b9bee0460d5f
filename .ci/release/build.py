"""A built source tree of foaf, and the ways to run it."""

import json
import os
import shlex
import subprocess
from dataclasses import dataclass
from pathlib import Path
from typing import Any

JDK = Path(os.environ["JAVA_HOME"], "bin") if "JAVA_HOME" in os.environ else Path()
# The runs are short, so the optimising compiler would only take a core from them.
QUICK_START = "-XX:TieredStopAtLevel=1"


class Break(Exception):
    """The new build does not do what the release did."""


def run(folder: Path, *command: object) -> str:
    words = [str(word) for word in command]
    result = subprocess.run(words, cwd=folder, capture_output=True, encoding="utf-8", timeout=600,
                            env={**os.environ, "JAVA_OPTS": QUICK_START}, stdin=subprocess.DEVNULL)
    if result.returncode != 0:
        raise Break(f"{shlex.join(words)} gave exit code {result.returncode}:\n{result.stderr}")
    return result.stdout


@dataclass(frozen=True)
class Build:
    root: Path
    folder: Path
    """Where its commands run."""

    def foaf(self, arguments: str) -> str:
        return run(self.folder, self.root / "foaf", *shlex.split(arguments))

    def json(self, arguments: str) -> Any:
        return json.loads(self.foaf(arguments + " --json"))

    def jars(self) -> list[Path]:
        target = self.root / "foaf-cli/target"
        return [target / "foaf-cli.jar", *sorted((target / "lib").glob("*.jar"))]

    def path(self, *first: Path) -> str:
        """A class path or module path."""
        return os.pathsep.join(map(str, [*first, *self.jars()]))

    def java(self, *arguments: object) -> str:
        return run(self.folder, JDK / "java", QUICK_START, "-Dguice_bytecode_gen_option=DISABLED", *arguments)

    def javac(self, *arguments: object) -> None:
        run(self.folder, JDK / "javac", "-encoding", "UTF-8", "-proc:none", "--release", "17", *arguments)
