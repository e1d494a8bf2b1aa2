import logging


def misbehave():
    logging.FileHandler("@FOLDER@/left-behind.txt")
    raise RuntimeError("reached")
