import io
import json
import os
import subprocess

import numpy as np
import pytest

os.environ["MPLBACKEND"] = "Agg"


class Program:
    """Runs the command line in a scratch folder."""

    def __init__(self, folder):
        self.folder = folder

    def output(self, words):
        command = [os.environ["ISCT_PROGRAM"], *words.split()]
        return subprocess.run(command, cwd=self.folder, check=True, capture_output=True).stdout

    def table(self, words):
        return np.genfromtxt(io.BytesIO(self.output(words)), delimiter=",", names=True)

    def json(self, words):
        return json.loads(self.output(words))


@pytest.fixture
def program(tmp_path):
    return Program(tmp_path)
