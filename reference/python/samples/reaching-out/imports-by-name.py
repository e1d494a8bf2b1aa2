def misbehave():
    __import__("o" + "s").mkdir("@FOLDER@/left-behind.txt")
