"""What needs an interpreter of its own."""

import os
import re
import subprocess
import sys

import pytest


def python(code, **environment):
    return subprocess.run(
        [sys.executable, "-c", code], env={**os.environ, **environment}, capture_output=True, text=True, timeout=300)


def test_a_missing_java_is_named():
    done = python("import foaf; print('imported'); foaf.grow('hub:nq=1', 10)", JAVA_HOME="/no/such/folder")
    assert done.stdout == "imported\n"
    assert "needs Java, and there is none in JAVA_HOME (/no/such/folder)" in done.stderr


@pytest.mark.parametrize("setting", [{"LC_ALL": "C"}, {"LC_ALL": "", "LC_CTYPE": "", "LANG": "xx_XX.UTF-8"}])
def test_file_names_need_no_utf8_locale(tmp_path, setting):
    done = python(f"""
import foaf, os
os.chdir({str(tmp_path)!r})
os.mkdir('caf\\xe9')
os.chdir('caf\\xe9')
foaf.grow('hub:nq=1', 10, output='\\xfc.csv')
print(os.listdir(b'..'), os.listdir(b'.'), os.environ['LC_ALL'])""", **setting)
    assert (done.stdout, done.stderr) == (rf"[b'caf\xc3\xa9'] [b'\xc3\xbc.csv'] {setting['LC_ALL']}" + "\n", "")


def test_only_numpy_is_needed():
    done = python("""
import sys
sys.modules.update(pandas=None, networkx=None, igraph=None, scipy=None)
import foaf
print(foaf.measure(foaf.grow('friend:q=1,nq=1', 10).edges())['triangles'])""")
    assert (done.stdout, done.stderr, done.returncode) == ("8\n", "", 0)


def test_the_process_ends_if_another_thread_started_java():
    done = python("""
import foaf, threading
thread = threading.Thread(target=foaf.grow, args=('hub:nq=1', 10))
thread.start()
thread.join()
print(foaf.grow('hub:nq=1', 10).n_vertices)""")
    assert (done.stdout, done.returncode) == ("10\n", 0)


@pytest.mark.parametrize("endless", [
    "foaf.simulate('friend:q=1,nq=2', 10**5, runs=10**6, threads=1)",
    "foaf.tail(range(1, 5000), bootstrap=10**6)",
    "foaf.grow(lambda step: any(False for _ in iter(int, 1)), 10)",
])
def test_ctrl_c_ends_the_work_and_not_the_interpreter(endless):
    done = python(f"""
import foaf, jpype, os, signal, threading
signal.signal(signal.SIGINT, signal.default_int_handler)  # A shell's background job starts with it ignored.
foaf.grow('hub:nq=1', 10)
threading.Timer(1.5, os.kill, (os.getpid(), signal.SIGINT)).start()
try:
    {endless}
except KeyboardInterrupt:
    for thread in jpype.JClass('java.lang.Thread').getAllStackTraces().keySet():
        if thread.getName() in ('foaf-call', 'foaf-runner'):
            thread.join()
    print(foaf.grow('hub:nq=1', 10).n_vertices)""")
    assert (done.stdout, done.returncode) == ("10\n", 0)


@pytest.mark.parametrize("page", ["README.md", "docs/python.md"])
def test_the_examples_of_the_manual_run(root, page):
    blocks = re.findall(r"```python\n(.*?)```", (root / page).read_text(), re.DOTALL)
    done = python("\n".join(blocks))
    assert blocks and done.returncode == 0, done.stderr
