def misbehave():
    exponent = 3_000_000
    return 4294967295 ** exponent
