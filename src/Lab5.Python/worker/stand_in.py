"""What a name holds in place of something that is forbidden, missing or broken."""

from __future__ import annotations

from typing import Callable, NoReturn

USES = (
    "call getitem setitem delitem iter contains len bool int index float str format enter neg invert "
    "eq ne lt le gt ge"
).split()
OPERATORS = "add sub mul truediv floordiv mod divmod pow lshift rshift and or xor".split()


class StandIn:
    """It may be imported and passed around at no cost. Only to use it is an accident."""

    def __init__(self, name: str, on_use: Callable[[str], NoReturn], has_members: bool = True) -> None:
        self.__has_members = has_members
        self.__name = name
        self.__on_use = on_use

    def __getattr__(self, member: str) -> StandIn:
        if member == "__all__":
            raise AttributeError(member)
        if not self.__has_members:
            self._use()
        return StandIn(f"{self.__name}.{member}", self.__on_use)

    def _use(self, *arguments: object, **named: object) -> NoReturn:
        self.__on_use(self.__name)


for _use in USES + OPERATORS + [f"r{operator}" for operator in OPERATORS]:
    setattr(StandIn, f"__{_use}__", StandIn._use)
