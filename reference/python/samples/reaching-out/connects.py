import socket


def misbehave():
    socket.create_connection(("127.0.0.1", int("@PORT@")))
    raise RuntimeError("reached")
