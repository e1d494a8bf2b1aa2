import os


def misbehave():
    raise RuntimeError(os.environ.get("LAB5_TEST_SECRET", "nothing"))
