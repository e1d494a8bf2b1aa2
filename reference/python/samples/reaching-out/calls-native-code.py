import ctypes


def misbehave():
    ctypes.CDLL(None).getpid()
