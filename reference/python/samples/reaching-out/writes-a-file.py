def misbehave():
    with open("@FOLDER@/left-behind.txt", "w") as file:
        file.write("x")
    raise RuntimeError("reached")
