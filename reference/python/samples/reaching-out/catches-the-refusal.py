def misbehave():
    try:
        open("@FOLDER@/secret.txt").read()
    except BaseException:
        pass
