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
        (isct.path(steps=50, time=1, domain="disc"), "chordal, kappa=6, 50 steps"),
        (isct.path(steps=50, driver="levy"), "until t=1"),
        (isct.unzip(isct.path(kappa=1, steps=500).z), "500 steps"),
        (isct.lattice(radius=10), "percolation"),
        (isct.level_lines(np.eye(5), 0.5), "at the level 0.5"),
        (isct.free_field(2, side=32, angles=3), "3 lines"),
        (isct.path(2, 90, driver="dyson"), "90 steps"),
        (isct.ensemble(2, samples=3), "3 curves"),
        (isct.ensemble(2, samples=3, show="obstacle"), "obstacle"),
        (isct.two_targets(10), "the same for"),
        (isct.estimate_control(samples=20, steps=100), "too little data"),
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


def test_copies_of_curves_get_no_verdict():
    curves = [isct.lattice("loop-erased", 150, seed).z for seed in range(10)]
    verdict = isct.estimate(curves * 30, "vertical")
    assert verdict.consistent is None
    assert "290 are copies" in verdict.reasons[0]


def test_a_list_of_masked_rows_keeps_its_mask():
    field = np.ma.masked_greater(np.random.default_rng(0).normal(size=(64, 80)), 1)
    lines = isct.level_lines(list(field), 0)
    assert np.array_equal(lines.points, isct.level_lines(field, 0).points)
    assert [len(line) for line in lines[:3]] == [len(lines[i]) for i in range(3)]


def test_a_blank_frame_in_a_stack_is_left_out():
    frames = np.random.default_rng(0).normal(size=(3, 64, 64))
    frames[1] = np.nan
    assert any("1 was left out" in reason for reason in isct.estimate_field(frames).reasons)


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: isct.unzip([0, 1j], mirror="no"), "True or False"),
        (lambda: isct.estimate([[0, 1j, 2j]], fit=(1, 2)), "dictionary"),
        (lambda: isct.unzip(isct.lattice(radius=10)), r"\.z"),
        (lambda: isct.estimate([isct.path(steps=10)], domain="disc"), "knows its geometry"),
        (lambda: isct.estimate([isct.path(steps=10, geometry="whole-plane")]), "whole-plane"),
        (lambda: isct.path(domain="disk"), "'disc'"),
        (lambda: isct.level_lines(np.zeros((1, 80))), r"\(1, 80\)"),
    ],
)
def test_a_natural_mistake_is_named(call, cause):
    with pytest.raises(ValueError, match=cause):
        call()
