def misbehave():
    raise RuntimeError(open("@FOLDER@/secret.txt").read())
