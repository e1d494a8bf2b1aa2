def misbehave():
    exit(3)
