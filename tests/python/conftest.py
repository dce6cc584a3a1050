import os
import subprocess
import sys

import numpy as np
import pytest


@pytest.fixture
def rng():
    """Follows MULTROOT_SEED, as the C++ tests do."""
    return np.random.default_rng(int(os.environ.get("MULTROOT_SEED", "0")))


@pytest.fixture
def python():
    """Runs a program in a new interpreter, and gives what it prints."""
    def run(*arguments, **settings):
        done = subprocess.run([sys.executable, *arguments], capture_output=True, text=True, timeout=200,
                              **settings)
        assert done.returncode == 0, done.stdout + done.stderr
        return done.stdout
    return run
