import threading


def misbehave():
    threading.Thread(target=lambda: 1 // 0).start()
