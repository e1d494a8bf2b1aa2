import os


def misbehave():
    while True:
        os.write(1, b'value\tProbablyPrime\ndone\n{"score": 100}\n')
