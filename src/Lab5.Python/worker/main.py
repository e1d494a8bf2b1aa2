"""The worker for Python: it loads a submission and answers questions. It never sees an expected answer."""

import _thread
import sys

import limits


def serve() -> None:
    # These modules take the thread that imports them for the student's.
    from channel import Channel
    from conversation import Conversation

    Conversation(Channel()).run()


def serve_on_a_large_stack() -> None:
    """On Windows the first thread's stack cannot grow, and is too small for a recursion that is right elsewhere."""
    import threading

    def run() -> None:
        _thread.stack_size(0)
        serve()

    _thread.stack_size(limits.STACK_BYTES)
    thread = threading.Thread(target=run)
    thread.start()
    thread.join()


if sys.platform == "win32":
    serve_on_a_large_stack()
else:
    serve()
