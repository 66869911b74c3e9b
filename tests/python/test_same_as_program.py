"""The same seed and the same data give the same numbers as the command line."""

import json

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import isct


def points_of(table):
    return table["x"] + 1j * table["y"]


@pytest.mark.parametrize(
    "arguments",
    [
        {"steps": 700, "kappa": 3, "seed": 5},
        {"steps": 300, "geometry": "radial", "time": 2},
        {"steps": 300, "geometry": "dipolar", "domain": "square"},
        {"steps": 100, "geometry": "whole-plane"},
        {"driver": "brownian", "tolerance": 0.05},
        {"driver": "brownian", "tolerance": 0.1, "domain": "triangle", "kappa": 2},
        {"driver": "brownian", "tolerance": 0.1, "domain": "disc", "time": 0.5},
        {"steps": 300, "driver": "rho", "rho": -1, "force_point": 0.2},
        {"steps": 300, "driver": "fractional", "hurst": 0.6},
        {"steps": 300, "driver": "levy", "alpha": 1.2},
    ],
)
def test_paths(program, arguments):
    flags = " ".join(f"--{name.replace('_', '-')}={value}" for name, value in arguments.items())
    table = program.table("path " + flags)
    found = isct.path(**arguments)
    assert_array_equal(found.z, points_of(table))
    # The CSV sums the steps with more digits than a double has.
    assert_allclose([found.t, found.u], [table["t"], table["u"]], rtol=0, atol=1e-14)


def test_path_in_polygon(program):
    corners = [(0, 0), (30, 0), (30, 10), (10, 10), (10, 30), (0, 30)]
    np.savetxt(program.folder / "room.txt", corners)
    table = program.table("path --driver brownian --kappa 2 --domain room.txt --from 5,0 --to 5,30")
    found = isct.path(2, driver="brownian", domain=corners, start=5, target=(5, 30))
    assert_array_equal(found.z, points_of(table))


def test_lattice_and_unzip(program):
    curve = isct.lattice("harmonic", radius=30, seed=3).z
    table = program.table("lattice --model harmonic --radius 30 --seed 3")
    found = isct.unzip(curve)
    assert_array_equal(curve[found.kept], points_of(table))
    assert_array_equal(found.u, table["u"])


def assert_same_verdict(verdict, json):
    for key in ("estimate", "standard_error", "consistent", "weak", "curves", "reasons", "exact"):
        assert getattr(verdict, key) == json[key]
    assert verdict.tests.keys() == json["tests"].keys()
    for name, test in json["tests"].items():
        assert (verdict.tests[name] and verdict.tests[name]["kappa"]) == (test and test["kappa"])


def test_estimate_of_curves(program):
    curves = [isct.lattice(radius=40, seed=seed).z for seed in range(40)]
    np.savez(program.folder / "curves.npz", **{f"c{i:02}": z for i, z in enumerate(curves)})
    assert_same_verdict(isct.estimate(iter(curves)), program.json("estimate curves.npz"))


def test_estimate_of_field(program):
    frames = np.random.default_rng(1).integers(0, 200, size=(12, 96, 128)).astype(np.uint8)
    np.save(program.folder / "frames.npy", frames)
    json = program.json("estimate --field frames.npy")
    assert_same_verdict(isct.estimate_field(frames), json)
    assert_same_verdict(isct.estimate_field(frame for frame in frames), json)
    verdict = isct.estimate_field(frames)
    assert (verdict.verdict, verdict.p_value) == (json["verdict"], json["p_value"])
    assert verdict.control.p_value == json["control"]["p_value"]
    assert verdict.tests["winding"].systematic_error == json["tests"]["winding"]["systematic_error"]
    edges = [line for frame in frames for line in isct.edge_lines(frame)]
    table = program.table("field frames.npy --edge-lines")
    assert_array_equal(np.concatenate([line.u for line in edges]), table["u"])
    assert_array_equal(np.concatenate([line.z for line in edges]), points_of(table))
    lines = isct.level_lines(frames[0], level=90)
    table = program.table("field frames.npy --level 90")
    assert_array_equal(np.concatenate(list(lines)), points_of(table))
    assert len(lines) == len(set(table["curve"]))


def test_estimates_of_known_curves(program):
    assert_same_verdict(
        isct.estimate_control(3, 30, steps=200),
        program.json("estimate --kappa 3 --samples 30 --steps 200"),
    )
    assert_same_verdict(
        isct.estimate_lattice("ising", 50, radius=20),
        program.json("estimate --model ising --samples 50 --radius 20"),
    )
    assert_same_verdict(
        isct.estimate_free_field(2, 20, side=64),
        program.json("estimate --free-field --kappa 2 --samples 20 --side 64"),
    )


def test_free_field(program):
    found = isct.free_field(1.5, seed=2, side=48, angles=3)
    flags = "field --kappa 1.5 --seed 2 --side 48 --angles 3"
    assert_array_equal(np.concatenate(found.lines), points_of(program.table(flags)))
    program.output(flags + " -o field.npy")
    assert_array_equal(found.values, np.load(program.folder / "field.npy"))


def test_experiments(program):
    for found, words in [
        (isct.dimension(4, samples=3, steps=[500, 1000]), "dimension --steps 500,1000"),
        (isct.dimension(4, "flow", samples=20_000), "dimension --method flow"),
        (isct.cardy(7, samples=1000), "cardy"),
        (isct.cardy(5, "flow", samples=2000), "cardy --method flow"),
    ]:
        json = program.json(f"{words} --kappa {found.kappa} --samples {found.samples}")
        assert json["estimate"] is not None
        for key in ("estimate", "standard_error", "exact"):
            assert getattr(found, key) == json[key]


def test_version(program):
    assert program.output("--version").split()[1].decode() == isct.__version__


def test_several_curves(program):
    table = program.table("path --driver dyson --curves 3 --steps 400 --kappa 2")
    found = isct.path(2, 400, driver="dyson", curves=3)
    assert_array_equal(found.z, points_of(table))
    assert_array_equal([found.t, found.u, found.curve], [table["t"], table["u"], table["curve"]])
    assert found.branch_starts == list(np.flatnonzero(table["n"] == 0)[1:])


def test_followed_points_and_the_outer_boundary(program):
    flags = "--driver brownian --follow 0.5,1 --follow -0.6,0 --set path.show_outer=true"
    program.output(f"path {flags} -o a.json")
    printed = json.loads((program.folder / "a.json").read_text())
    found = isct.path(driver="brownian", follow=[(0.5, 1), (-0.6, 0)])
    for point, values in zip(found.followed, printed["followed"], strict=True):
        assert point.image[0] == point.point == complex(*values["point"])
        assert point.image[-1] == complex(*values["image"])
        assert point.swallowed == values["swallowed"]
    assert found.followed[0].left[-1] == printed["followed"][0]["left"]
    assert found.followed[1].left is None
    assert found.outer_boundary().dimension == printed["outer_boundary"]["dimension"]


@pytest.mark.parametrize("show", ["left", "density"])
def test_ensemble(program, show):
    table = program.table(f"ensemble --kappa 3 --samples 30 --domain triangle --show {show}")
    found = isct.ensemble(3, samples=30, domain="triangle", show=show)
    for column in ("x", "y", "measured", "exact"):
        assert_array_equal(getattr(found, column), table[column])


def test_two_targets(program):
    table = program.table("lattice --radius 15 --seed 4 --set lattice.two_targets=true")
    assert_array_equal(np.concatenate(isct.two_targets(15, 4).curves), points_of(table))
