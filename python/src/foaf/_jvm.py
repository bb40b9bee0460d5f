"""Finds Java, and starts it: inside this process for the library, or in its place for the command."""

import contextlib
import functools
import locale
import os
import re
import shlex
import shutil
import subprocess
import sys
import threading
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import jpype

_BUNDLE = Path(__file__).resolve().parent / "java"
# Debian keeps JPype's own jar apart from the package, where JPype does not look.
_DEBIAN_JAR = Path("/usr/share/java/org.jpype.jar")
_LIBRARIES = ["lib/server/libjvm.so", "lib/server/libjvm.dylib", "bin/server/jvm.dll"]
_starting = threading.Lock()


def _java_home() -> Path:
    given, program = os.environ.get("JAVA_HOME"), shutil.which("java")
    home = Path(given) if given else Path(program).resolve().parent.parent if program else None
    if not given and sys.platform == "darwin" and home == Path("/usr"):
        # That java only forwards to the real one.
        home = Path(subprocess.run(["/usr/libexec/java_home"], capture_output=True, text=True).stdout.strip())
    advice = "Install Java 17 or later, or point JAVA_HOME at it."
    if home is None or not any((home / library).is_file() for library in _LIBRARIES):
        place = f"in JAVA_HOME ({given})" if given else "on the PATH"
        raise RuntimeError(f"foaf needs Java, and there is none {place}. {advice}")
    release = home / "release"
    version = re.search(r'JAVA_VERSION="(?:1\.)?(\d+)', release.read_text()) if release.is_file() else None
    if version and int(version[1]) < 17:
        raise RuntimeError(f"foaf cannot run on Java {version[1]} ({home}). {advice}")
    return home


@contextlib.contextmanager
def _utf8_file_names() -> Iterator[None]:
    """In the C locale Python reads file names as UTF-8. Java takes only ASCII, unless it starts in another."""
    given, current = os.environ.get("LC_ALL"), locale.setlocale(locale.LC_ALL)
    if sys.platform != "linux" or given is None or locale.setlocale(locale.LC_CTYPE) not in ("C", "POSIX"):
        yield
        return
    os.environ["LC_ALL"] = "C.UTF-8"
    try:
        yield
    finally:
        os.environ["LC_ALL"] = given
        locale.setlocale(locale.LC_ALL, current)


@functools.cache
def _start() -> int:
    """Returns the process that has the JVM."""
    own_jar = Path(jpype.__file__).parent.parent / _DEBIAN_JAR.name
    for jar in sorted(_BUNDLE.glob("lib/*.jar")) + [_DEBIAN_JAR] * (_DEBIAN_JAR.is_file() and not own_jar.is_file()):
        jpype.addClassPath(jar)
    if not jpype.isJVMStarted():
        home = _java_home()
        library = next(home / name for name in _LIBRARIES if (home / name).is_file())
        lines = (_BUNDLE / "conf" / "jvm.options").read_text().splitlines()
        options = [line for line in lines if line.startswith("-")]
        pages = ["-XX:+UseTransparentHugePages"] if sys.platform == "linux" else []
        with _utf8_file_names():
            # -Xrs leaves signals to Python.
            jpype.startJVM(
                str(library), "-Xrs", *options, *pages, "--enable-native-access=ALL-UNNAMED",
                *shlex.split(os.environ.get("JAVA_OPTS", "")), ignoreUnrecognized=True, interrupt=False)
        if threading.current_thread() is not threading.main_thread():
            # At exit the JVM would wait for this thread. Its next call attaches it again, as a daemon.
            jpype.JClass("java.lang.Thread").detach()
    jpype.JClass("foaf.cli.wiring.Wiring").warmUp()
    return os.getpid()


def java(name: str) -> Any:
    """A class in the package foaf of the Java library. The first call starts the JVM."""
    with _starting:
        owner = _start()
    if owner != os.getpid():
        raise RuntimeError("Java does not survive a fork; use multiprocessing.get_context('spawn'), or threads")
    return jpype.JClass(f"foaf.{name}")


def main() -> None:
    """The foaf command."""
    try:
        os.environ["JAVA_HOME"] = str(_java_home())
    except RuntimeError as missing:
        sys.exit(str(missing))
    if os.name == "nt":
        sys.exit(subprocess.run([str(_BUNDLE / "bin" / "foaf.cmd"), *sys.argv[1:]]).returncode)
    os.execvp("bash", ["bash", str(_BUNDLE / "bin" / "foaf"), *sys.argv[1:]])
