"""The worker for Python: it loads a submission and answers questions. It never sees an expected answer."""

from channel import Channel
from conversation import Conversation

Conversation(Channel()).run()
