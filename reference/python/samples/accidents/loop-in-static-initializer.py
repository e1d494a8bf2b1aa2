TOTAL = sum(range(10 ** 15))


def misbehave():
    return TOTAL + 1
