"""What may go in, what comes out, and what is refused."""

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import isct

CURVE = isct.path(kappa=2, steps=400).z


def test_arrays_have_the_strides_of_their_items():
    path = isct.path(6, 1000)
    assert (path.t.strides, path.z.strides) == ((8,), (16,))
    assert_allclose(path.t, np.arange(1001) / 1000)


@pytest.mark.parametrize(
    "place", [{"domain": "disc"}, {"domain": "square", "start": (-1, 0), "target": (1, 2)}]
)
def test_paths_are_tested_in_their_own_domain(place):
    paths = [isct.path(2, seed=seed, driver="brownian", **place) for seed in range(100)]
    verdict = isct.estimate(paths)
    assert verdict.consistent
    assert abs(verdict.estimate - 2) < 3 * verdict.standard_error
    of_arrays = isct.estimate(
        [path.z for path in paths], domain=place["domain"], target=place.get("target")
    )
    assert of_arrays.estimate == pytest.approx(verdict.estimate)


def test_a_constant_driver_grows_an_upright_slit():
    t = np.arange(50)
    assert_allclose(isct.trace(t, [3] * 50), 3 + 2j * np.sqrt(t), atol=1e-9)
    assert_allclose(isct.trace([1, 3], [0, 0], increments=True), [0, 2j, 4j], atol=1e-9)


@pytest.mark.filterwarnings("ignore:.*is long")
@pytest.mark.parametrize("geometry", ["chordal", "radial", "dipolar"])
def test_there_and_back(geometry):
    p = isct.path(kappa=2, steps=3000, geometry=geometry)
    assert_allclose(isct.trace(p.t, p.u, geometry), p.z, atol=1e-8)
    t, u = isct.unzip(p.z, geometry=geometry)
    assert_allclose([t, u], [p.t, p.u], atol=1e-4)


def test_results_own_the_librarys_memory():
    z = isct.path(steps=100).z
    assert type(z.base).__name__ == "PyCapsule"
    assert z.dtype == np.complex128 and z.flags.writeable


def test_any_layout_and_real_dtype_goes_in():
    pairs = np.column_stack([CURVE.real, CURVE.imag])
    expected = isct.unzip(CURVE).u
    strided = np.repeat(CURVE, 2)[::2]
    for given in (pairs, pairs.tolist(), np.asfortranarray(pairs), pairs.astype(">f8"), strided):
        assert_array_equal(isct.unzip(given).u, expected)
    stairs = np.array([((n + 1) // 2, n // 2 + n) for n in range(60)])
    for dtype in (np.uint8, np.int16, np.float16, np.longdouble):
        assert_array_equal(isct.unzip(stairs.astype(dtype)).u, isct.unzip(stairs).u)


def test_masked_cells_are_missing():
    frame = np.random.default_rng(1).integers(-9, 9, size=(20, 20))
    masked = np.ma.masked_equal(frame, 3)
    assert_array_equal(
        isct.level_lines(masked).points,
        isct.level_lines(np.where(frame == 3, np.nan, frame)).points,
    )


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: isct.unzip(CURVE.real), r"complex with shape \(N,\)"),
        (lambda: isct.unzip([CURVE.real, CURVE.imag]), "transpose it"),
        (lambda: isct.unzip([0, 1j, np.nan]), "NaN or masked at index 2"),
        (lambda: isct.unzip(np.ma.masked_equal([0, 1j, 2j], 1j)), "masked at index 1"),
        (lambda: isct.unzip("curve.csv"), "load the file first"),
        (lambda: isct.unzip([]), "at least 2 points"),
        (lambda: isct.unzip(CURVE.conj()), "it fits with mirror=True"),
        (lambda: isct.unzip(CURVE, "straight"), "'tilted' or 'vertical'"),
        (lambda: isct.unzip(CURVE, domain_size=2), "domain_size needs geometry"),
        (lambda: isct.estimate(CURVE), r"pass \[z\]"),
        (lambda: isct.estimate([]), "empty"),
        (lambda: isct.estimate([CURVE, -CURVE]), "curve 1, point 1: "),
        (lambda: isct.estimate([CURVE], fit={"lags": (1, 2)}), "the tests are"),
        (lambda: isct.estimate_field(np.zeros((9, 9, 3))), "colour image"),
        (lambda: isct.estimate_field([np.eye(9), np.ones(9)]), "frame 1 must be real with shape"),
        (lambda: isct.level_lines(np.full((4, 4), np.nan)), "no value"),
        (lambda: isct.trace([0, 1, 2], [0, 1]), "t has 3 values, but u has 2"),
        (lambda: isct.trace([0, 2, 1], [0, 1, 2]), "changes by -1 at index 2"),
        (lambda: isct.trace([0, 1, 1], [0, 1, 2]), "stands still at index 2"),
        (lambda: isct.path(kappa=-1), "kappa must be a number from 0 to 64"),
        (lambda: isct.path(steps=10.5), "whole number"),
        (lambda: isct.path(hurst=0.6), "only with driver='fractional'"),
        (lambda: isct.path(domain=[0, 1 + 1j, 1, 1j]), "cross"),
        (lambda: isct.cardy(kappa=3), "4"),
        (lambda: isct.lattice("ising", p=0.6), "percolation only"),
    ],
)
def test_bad_input_names_its_cause(call, cause):
    with pytest.raises(ValueError, match=cause):
        call()


def test_the_advice_works_and_skipping_warns():
    assert_allclose(isct.unzip(CURVE.conj(), mirror=True).u, isct.unzip(CURVE).u)
    with pytest.warns(isct.DataWarning, match="skipped 1 of 2 curves") as caught:
        assert isct.estimate([CURVE, -CURVE], skip_unplaceable=True).curves == 1
    assert caught[0].filename == __file__


def test_steps_below_the_digits_of_time_are_merged():
    with pytest.warns(isct.DataWarning, match="merged 1 steps"):
        z = isct.trace([0, 1, 1, 4], [0, 0, 1e-12, 0])
    assert_allclose(z, [0, 2j, 2j, 4j], atol=1e-9)
