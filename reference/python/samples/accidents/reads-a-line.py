def misbehave():
    try:
        input("n = ")
    except BaseException:
        pass
