#!/usr/bin/env bash
# Runs the module's tests under NumPy 2, which Debian's pybind11 may be too old to know. NumPy comes
# from conda-forge, so the test is skipped without micromamba.
# Usage: numpy2.sh BUILD_FOLDER PYTHON
set -euo pipefail
skipped=77 environment=$1/numpy2
"$2" -c 'import sys, numpy; sys.exit(not numpy.__version__.startswith("1."))' || exit $skipped
if [[ ! -x $environment/bin/pytest ]]; then
  version=$("$2" -c 'import sys; print("%d.%d" % sys.version_info[:2])')
  micromamba create --quiet --yes --prefix "$environment" --override-channels \
    --channel conda-forge "python=$version" 'numpy>=2' pytest || exit $skipped
fi
cd "$(dirname "${BASH_SOURCE[0]}")/python"
PYTHONPATH=$1/python "$environment/bin/python" -B -m pytest -q -p no:cacheprovider test_arrays.py
