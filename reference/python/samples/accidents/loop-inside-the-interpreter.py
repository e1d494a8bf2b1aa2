def misbehave():
    return sum(range(10 ** 15))
