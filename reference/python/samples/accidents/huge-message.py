def misbehave():
    raise RuntimeError("x" * 10_000_000)
