import sys


def misbehave():
    sys.stdin.read(1)
