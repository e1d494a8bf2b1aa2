def misbehave():
    hoard = []
    while True:
        hoard.append(bytes(10_000_000))
