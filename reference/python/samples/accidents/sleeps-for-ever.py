import time


def misbehave():
    time.sleep(1_000_000)
