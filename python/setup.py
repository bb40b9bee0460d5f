"""Builds the jars into the package. A source distribution already holds them."""

import shutil
import subprocess
from pathlib import Path

from setuptools import setup

HERE = Path(__file__).resolve().parent
CLI = HERE.parent / "foaf-cli"
JAVA = HERE / "src" / "foaf" / "java"

if CLI.is_dir():
    maven = shutil.which("mvn")
    if maven is None:
        raise SystemExit("building foaf-networks needs Maven (mvn) and JDK 17 or later on the PATH")
    # Jars of an earlier version would otherwise end up in the wheel.
    for stale in (JAVA, HERE / "build", CLI / "target" / "lib"):
        shutil.rmtree(stale, ignore_errors=True)
    quick = ["-Dquick", "-DskipTests", "-Dmaven.test.skip=true"]
    subprocess.run([maven, "-B", "-q", *quick, "-am", "-pl", "foaf-cli", "package"], cwd=HERE.parent, check=True)
    shutil.copytree(CLI / "src" / "main" / "dist", JAVA)
    shutil.copytree(CLI / "target" / "lib", JAVA / "lib")
    shutil.copy(CLI / "target" / "foaf-cli.jar", JAVA / "lib")

setup()
