"""What the data of a field are and how they are prepared, against NumPy and the program."""

from json import loads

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
    layouts = [(x, y, u, v), (x.T, y.T, u.T, v.T), (x[0], y[:, 0], u, v), (x[0], y[:, 0], u.T, v.T)]
    for arrays in (dict(zip("xyuv", layout, strict=True)) for layout in layouts):
        assert_allclose(isct.field(arrays, vorticity="u,v"), exact)
        np.savez(program.folder / "piv.npz", **arrays)
        program.output("field piv.npz --vorticity u,v -o w.npy")
        assert_allclose(np.load(program.folder / "w.npy"), exact)
    assert_allclose(isct.field(np.dstack([u, v]), vorticity=(1, 2), aspect=1.5), 2 * exact)
    program.output("field piv.npz --array u -o u.json")
    assert loads((program.folder / "u.json").read_text())["aspect"] == pytest.approx(2 / 3)
    with pytest.raises(ValueError, match="23 and 20 points"):
        isct.field({"x": x[0, 1:], "y": y[:, 0], "u": u, "v": v}, vorticity="u,v")
    np.savetxt(
        program.folder / "t.csv", table[:, [1, 0, 2, 3]], delimiter=",", header="y_mm,x_mm,u,v"
    )
    program.output("field t.csv --vorticity u,v -o w.npy")
    assert_allclose(np.load(program.folder / "w.npy"), exact)


def test_an_array_of_a_doubtful_shape_gets_a_warning():
    with pytest.warns(isct.DataWarning, match="frame_axis=-1"):
        isct.field(rng.normal(size=(48, 64, 20)))
    with pytest.warns(isct.DataWarning, match="columns="):
        isct.field(rng.normal(size=(3000, 3)))


def test_plain_discs_are_told_from_their_control():
    y, x = np.mgrid[:256, :256]
    radii = np.random.default_rng(0).uniform(25, 40, size=(12, 9))
    for own in radii:
        discs = [np.hypot(x - 43 - 85 * (i % 3), y - 43 - 85 * (i // 3)) < own[i] for i in range(9)]
        assert not isct.estimate_field(np.any(discs, axis=0)).control.agrees


def test_outlines_need_not_repeat_their_first_point():
    lines = isct.level_lines(rng.normal(size=(500, 500)))
    outlines = [line[:-1] for line in lines if line[0] == line[-1] and len(line) > 300]
    with pytest.warns(isct.DataWarning, match="as outlines"):
        assert isct.estimate(outlines).tests["dimension"].kappa == pytest.approx(6, abs=1.5)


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
