class Table:
    def __init__(self):
        while True:
            self.size = 1


TABLE = Table()


def misbehave():
    return TABLE.size
