"""The module shares a process with the interpreter and with numpy."""
import os
import subprocess

import pytest

import multroot

# Each would take a minute or more. Another thread can only send the signal if the call lets it run, and the
# signal can only end the call early if the call looks for it.
# The limit is in processor time, so that a busy machine does not matter.
INTERRUPTED = """
import os, signal, threading, time
import numpy as np
import multroot

hard = np.random.default_rng(1).normal(size=100_001)
easy = np.poly([1, 1, 2, 2, 2, 3.3])

def interrupt():
    while time.process_time() < start + 1:
        time.sleep(0.01)
    os.kill(os.getpid(), signal.SIGINT)

signal.signal(signal.SIGINT, signal.default_int_handler)
start = time.process_time()
threading.Thread(target=interrupt, daemon=True).start()
try:
    {call}
except KeyboardInterrupt:
    print(time.process_time() - start < 15, multroot.roots([1, -2, 1]))
"""


@pytest.mark.parametrize("call", ["multroot.solve(hard)", "multroot.solve_ratio([1], hard)",
                                  "multroot.solve_many([hard] * 4)"])
def test_other_threads_run_during_a_solve_and_ctrl_c_ends_it(python, call):
    assert python("-c", INTERRUPTED.format(call=call)) == "True [1. 1.]\n"


UNDISTURBED = """
import ctypes, os, signal
import numpy as np
from threadpoolctl import threadpool_info

def state():
    getenv = ctypes.CDLL(None).getenv
    getenv.restype = ctypes.c_char_p
    names = [f"{library}_NUM_THREADS".encode() for library in ("OPENBLAS", "OMP", "MKL", "BLIS")]
    return (threadpool_info(), list(map(getenv, names)), len(os.listdir("/proc/self/task")),
            signal.getsignal(signal.SIGINT), np.float64(5e-324) * 2)

before = state()
import multroot
multroot.roots(np.poly([1.1] * 40 + [2.3] * 40))
assert state() == before, (before, state())
"""


def test_numpys_blas_and_threads_stay_as_they_were(python):
    python("-c", UNDISTURBED, env={k: v for k, v in os.environ.items() if not k.endswith("_NUM_THREADS")})


def test_the_module_exports_no_blas():
    symbols = subprocess.check_output(["nm", "-D", "--defined-only", multroot._core.__file__], text=True)
    assert "PyInit__core" in symbols and "blas" not in symbols.lower() and "dgeqrf" not in symbols
