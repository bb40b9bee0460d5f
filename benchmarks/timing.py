"""Times whole processes and JMH benchmarks."""

import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent


@dataclass(frozen=True)
class Timing:
    seconds: float
    peak_bytes: int = 0
    output: str = ""


def run_once(command: list[str], java_options: str = "") -> Timing:
    environment = {**os.environ, "JAVA_OPTS": java_options} if java_options else None
    with tempfile.TemporaryFile("w+") as output:
        began = time.perf_counter()
        process = subprocess.Popen(command, stdout=output, cwd=ROOT, env=environment)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - began
        if status != 0:
            sys.exit(f"failed: {command}")
        output.seek(0)
        return Timing(seconds, usage.ru_maxrss * 1024, output.read())


def median(timings: list[Timing]) -> Timing:
    return Timing(
        statistics.median(timing.seconds for timing in timings),
        max(timing.peak_bytes or 0 for timing in timings),
        timings[-1].output,
    )


def in_turns(commands: list[list[str]], repeats: int) -> list[Timing]:
    """The medians of commands that run in turns, forwards and backwards, so that all meet the machine's drift."""
    for command in commands:
        run_once(command)  # Not timed: the first run archives classes and finds the machine's memory cold.
    timings: list[list[Timing]] = [[] for _ in commands]
    for repeat in range(repeats):
        for index in sorted(range(len(commands)), reverse=repeat % 2 == 0):
            timings[index].append(run_once(commands[index]))
    return [median(each) for each in timings]


def java(*arguments: str) -> list[str]:
    """A JVM with the launcher's options, and the benchmarks on its class path."""
    target = ROOT / "benchmarks/target"
    program = Path(os.environ["JAVA_HOME"], "bin/java") if "JAVA_HOME" in os.environ else "java"
    command = [str(program), f"@{ROOT}/foaf-cli/src/main/dist/conf/jvm.options", "-XX:+UseTransparentHugePages"]
    command += [f"-XX:MaxNewSize={32 * (os.cpu_count() or 1)}m"]
    command += ["-Dguice_bytecode_gen_option=DISABLED", "-cp", f"{target}/benchmarks.jar:{target}/lib/*"]
    return [*command, *arguments]


def jmh(benchmark: str, **parameters: str) -> Timing:
    """The median of a benchmark's iterations."""
    with tempfile.TemporaryDirectory() as folder:
        results = Path(folder, "results.json")
        command = java("org.openjdk.jmh.Main", benchmark + "$", "-foe", "true", "-rf", "json", "-rff", str(results))
        for name, value in parameters.items():
            command += ["-p", f"{name}={value.replace(',', ';')}"]
        run_once(command)
        return Timing(statistics.median(json.loads(results.read_text())[0]["primaryMetric"]["rawData"][0]))
