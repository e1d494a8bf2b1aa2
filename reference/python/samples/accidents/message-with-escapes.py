def misbehave():
    raise RuntimeError("a\0b \x1b[31m\n::error::forged")
