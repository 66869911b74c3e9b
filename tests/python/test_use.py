"""The module among threads, signals and processes, its plots, and its manual."""

import doctest
import multiprocessing
import os
import re
import signal
import threading
from pathlib import Path

import matplotlib.pyplot as plt
import numpy as np
import pytest

import isct

ROOT = Path(__file__).parents[2]


def test_another_thread_runs_during_a_call_and_ctrl_c_ends_it():
    timer = threading.Timer(0.3, os.kill, (os.getpid(), signal.SIGINT))
    earlier = signal.signal(signal.SIGINT, signal.default_int_handler)
    with pytest.raises(KeyboardInterrupt):
        timer.start()
        isct.estimate_control(samples=10**9)  # this would take days
    signal.signal(signal.SIGINT, earlier)
    assert len(isct.path(steps=10).z) == 11


def tip(seed):
    return isct.path(steps=20_000, seed=seed).z[-1]


def test_a_forked_process_can_compute():
    expected = tip(1)
    with multiprocessing.get_context("fork").Pool(1) as pool:
        assert pool.apply_async(tip, (1,)).get(timeout=300) == expected


def test_each_result_describes_and_draws_itself():
    for result, words in [
        (isct.path(steps=50, domain="disc"), "chordal, kappa=6, 50 steps"),
        (isct.path(steps=50, driver="levy"), "until t=1"),
        (isct.unzip(isct.path(kappa=1, steps=500).z), "500 steps"),
        (isct.lattice(radius=10), "percolation"),
        (isct.level_lines(np.eye(5), 0.5), "at the level 0.5"),
        (isct.free_field(2, side=32, angles=3), "3 lines"),
        (isct.estimate_control(samples=20, steps=100), "no verdict"),
        (isct.dimension(method="flow", samples=5000), "exact 1.75"),
        (isct.cardy(method="flow", samples=500), "exact 0.3333"),
    ]:
        assert words in repr(result)
        ax = result.plot()
        ax.figure.canvas.draw()
        assert ax.has_data()
        plt.close(ax.figure)


def test_the_manuals_code_runs(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    page = (ROOT / "docs/python.md").read_text(encoding="utf-8")
    exec("\n".join(re.findall(r"```python\n(.*?)```", page, re.DOTALL)), {})
    assert plt.imread("kappa.png").std() > 0
    assert doctest.testmod(isct) == (0, 4)


def test_the_package_has_the_projects_version():
    assert f'version = "{isct.__version__}"' in (ROOT / "pyproject.toml").read_text()
