"""`python run.py test`, by the clock, against clean builds of a release that stays the same."""

import io
import os
import shutil
import subprocess
import sys
import tarfile
import tempfile
from pathlib import Path
from statistics import median

from tests.benchmarks.builds import BUILD, timed
from tests.support import ROOT

RELEASE = "5081f99"


def unpacked(folder):
    archive = subprocess.check_output(["git", "archive", RELEASE], cwd=ROOT)
    with tarfile.open(fileobj=io.BytesIO(archive)) as files:
        files.extractall(folder / RELEASE)
    return folder / RELEASE


def clean_build(release):
    shutil.rmtree(release / "_build", ignore_errors=True)
    own_calcs = os.environ | {"PYTHONPATH": str(release)}
    return timed(f"clean build of {RELEASE}", release, *BUILD, environment=own_calcs)


def beside_the_release(compare):
    """What `compare` makes of our site and the release's, both newly built."""
    with tempfile.TemporaryDirectory() as folder:
        release = unpacked(Path(folder))
        clean_build(release)
        timed("clean build", ROOT, *BUILD, "--path-output", folder)
        return compare(Path(folder) / "_build/html", release / "_build/html")


def measure():
    with tempfile.TemporaryDirectory() as folder:
        release, caches = unpacked(Path(folder)), Path(folder) / "caches"
        # The tests build the book from nothing; so must the linters start, as in a new clone.
        cold = os.environ | {"MYPY_CACHE_DIR": str(caches), "RUFF_NO_CACHE": "true", "CI": "true"}
        builds = [clean_build(release) for _ in range(2)]
        tests = timed("run.py test", ROOT, sys.executable, "run.py", "test", environment=cold)
        builds.append(clean_build(release))
    against = f"a clean build of {RELEASE}"
    return [("python run.py test", against, tests / median(builds), "at most 20")]
