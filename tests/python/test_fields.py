"""What the data of a field are and how they are prepared, against NumPy and the program."""

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import isct

rng = np.random.default_rng(7)


def test_vorticity_is_numpys_gradient_for_tables_arrays_and_channels(program):
    u, v = rng.normal(size=(2, 20, 24))
    x, y = np.meshgrid(2.0 * np.arange(24), 3.0 * np.arange(20))
    exact = np.gradient(v, 2, axis=1) - np.gradient(u, 3, axis=0)
    table = rng.permutation(np.column_stack([a.ravel() for a in (x, y, u, v)]))
    assert_allclose(isct.field(table, vorticity=(3, 4)), exact)
    for arrays in ({"x": x, "y": y, "u": u, "v": v}, {"x": x.T, "y": y.T, "u": u.T, "v": v.T}):
        assert_allclose(isct.field(arrays, vorticity="u,v"), exact)
        np.savez(program.folder / "piv.npz", **arrays)
        program.output("field piv.npz --vorticity u,v -o w.npy")
        assert_allclose(np.load(program.folder / "w.npy"), exact)
    assert_allclose(isct.field(np.dstack([u, v]), vorticity=(1, 2), aspect=1.5), 2 * exact)


def test_any_index_may_count_the_frames(program):
    stack = rng.normal(size=(30, 40, 5))
    assert_array_equal(isct.field(stack, 3, frame_axis=-1), stack[:, :, 3])
    runs = rng.normal(size=(3, 2, 20, 24))
    assert_array_equal(isct.field(runs, 3), runs[1, 1])
    assert_array_equal(isct.field(runs, 2, channel=2), runs[2, 1])
    np.save(program.folder / "last.npy", np.asfortranarray(stack))
    program.output("field last.npy --frame-axis -1 --frame 4 -o frame.npy")
    assert_array_equal(np.load(program.folder / "frame.npy"), stack[:, :, 3])


def test_preparation_is_the_programs(program):
    frames = rng.normal(size=(3, 70, 80)) + np.arange(80)
    frames[:, ::9, ::11] = 32767
    with pytest.warns(isct.DataWarning, match="missing=32767"):
        isct.field(frames)
    np.save(program.folder / "f.npy", frames)
    json = program.json("estimate --field f.npy --missing 32767 --fill-holes --flatten plane")
    verdict = isct.estimate_field(frames, missing=32767, fill_holes=True, flatten="plane")
    assert verdict.tests["dimension"].kappa == json["tests"]["dimension"]["kappa"]


def test_a_verdict_draws_each_chart():
    verdict = isct.estimate_field(rng.normal(size=(12, 96, 96)))
    charts = "tests scales variance lags dimension winding left-passage distribution correlation"
    for chart in [*charts.split(), "drivers"]:
        ax = verdict.plot(chart=chart, color="red")
        assert len(ax.lines[0].get_xdata()) > 1, chart
        ax.figure.clear()


def test_paths_are_those_of_successive_seeds():
    many = isct.paths(4, seed=5, samples=3, driver="brownian", tolerance=0.05)
    one = isct.path(4, seed=7, driver="brownian", tolerance=0.05)
    assert_array_equal(many[2].z, one.z)
    assert_allclose(isct.trace(one.dt, one.du, increments=True), one.z, atol=1e-6)
    assert one.plot(color="red", lw=3).collections[0].get_linewidth()[0] == 3


def test_a_long_call_reports_its_progress():
    seen = []
    isct.set_progress(seen.append)
    isct.paths(6, samples=200)
    isct.set_progress(False)
    assert seen == sorted(seen) and seen[0] < seen[-1] == 1


def test_a_walk_in_a_bounded_domain_warns():
    with pytest.warns(isct.DataWarning, match="short of its target"):
        isct.path(steps=100, domain="disc")
