"""Builds every edit of a function into it, each behind a switch, so that it is compiled only once."""

from __future__ import annotations

import ast
from typing import Any, Iterable, Iterator, NamedTuple

import statement_edits
from expression_edits import Idea, Scope, ideas_for, names_in, text
from statement_edits import SIMPLE

MOST_VARIABLES = 10
MOST_MODULI = 2

LOOPS = (ast.For, ast.While)


class Edit(NamedTuple):
    part: int
    line: int
    idea: Idea

    # The statement that a call must run for the edit to matter.
    statement: int

    # Each switch that it sets, with the position.
    settings: list[tuple[int, int]]


class Switchboard:
    """The edits of a whole program. The code reads the list _lab5_on, and writes to the list _lab5_ran."""

    def __init__(self) -> None:
        self.edits: list[Edit] = []
        self.switches = 0
        self.statements = 0


class Switching:
    """Rewrites one function. An edited piece is a plain copy, so of two edits that overlap the outer one counts."""

    def __init__(self, board: Switchboard, part: int, function: ast.FunctionDef, lent: list[str]) -> None:
        self._board = board
        self._part = part
        self._function = function
        self._parameters = [one.arg for one in function.args.args if one.arg not in ("self", "cls", "random")]
        self._scope = Scope(_variables(function, self._parameters), _moduli(function, self._parameters), lent)
        self._statement = 0

    def rewrite(self) -> None:
        function = self._function
        first = function.body[bool(ast.get_docstring(function)) and len(function.body) > 1]
        ideas = list(statement_edits.before_function(function, self._parameters[:3]))
        start = [self._mark(first), *self._statements_switch(first, [], ideas)]
        function.body = start + self._block(function.body)

    def _block(self, body: list[ast.stmt]) -> list[ast.stmt]:
        block: list[ast.stmt] = []
        plain = [text(node) if _is_simple(node) else None for node in body]
        pairs = [list(statement_edits.for_both(*pair)) for pair in zip(body, body[1:])]
        handed_on: list[tuple[Edit, Idea]] = []
        for at, node in enumerate(body):
            block.append(self._mark(node))
            if plain[at] is None:
                block += self._compound(node)
                handed_on = []
                continue

            own = list(statement_edits.in_place_of(node, self._scope))

            # An edit of two statements drops the first, as position 1 does, and puts both in the second's place.
            following = plain[at + 1] if at + 1 < len(body) else None
            joint = [Idea(f"{following}\n{plain[at]}", "TooEarly"), *pairs[at]] if following else []
            switch = self._new_switch()
            block += self._statements_switch(node, [self._inside(node)], own, handed_on, switch)
            handed_on = []
            for idea in joint:
                line = node.lineno if idea.kind == "TooEarly" else body[at + 1].lineno
                handed_on.append((self._add(line, idea, (switch, 1)), idea))
        return block

    def _compound(self, node: ast.stmt) -> list[ast.stmt]:
        if isinstance(node, ast.If):
            return [self._if(node)]
        if isinstance(node, LOOPS):
            return self._loop(node)
        if isinstance(node, (ast.Try, ast.With)):
            node.body = self._block(node.body)
        elif isinstance(node, ast.FunctionDef):
            Switching(self._board, self._part, node, self._scope.lent).rewrite()
        return [node]

    def _if(self, node: ast.If) -> ast.stmt:
        may_repeat = not node.orelse and not _has_jump(node)
        condition = text(node.test)
        ideas = [Idea(f"not ({condition})", "Opposite", (condition,)), Idea("False", "NeedlessStatement")]
        node.test = self._expression(node.test, extra=ideas)
        switch = self._new_switch()
        if may_repeat:
            self._add(node.lineno, Idea("", "RunsOnce"), (switch, 1))

        node.body, node.orelse = self._block(node.body), self._block(node.orelse)
        if not may_repeat:
            return node
        once = _parse(f"if not _lab5_on[{switch}]: break", node)
        loop = ast.copy_location(ast.While(node.test, node.body + once, []), node)
        setattr(loop, "is_written", False)
        return loop

    def _loop(self, node: ast.For | ast.While) -> list[ast.stmt]:
        ending = []
        if isinstance(node, ast.While):
            ending = self._statements_switch(node, [], list(statement_edits.at_end_of_loop(node, self._scope)))
            setattr(node, "tested", names_in(node.test))
            node.test = self._expression(node.test, is_loop_test=True)
        else:
            node.iter = self._expression(node.iter)

        after = self._moved_out_of(node)
        node.body, node.orelse = self._block(node.body) + ending, self._block(node.orelse)
        return [node, *after]

    def _moved_out_of(self, loop: ast.For | ast.While) -> list[ast.stmt]:
        """The edit for a last statement that is indented too far. Gives what follows the loop."""
        last = loop.body[-1]
        block = last.orelse if isinstance(last, ast.If) and last.orelse else loop.body
        moved = block[-1]
        if not isinstance(moved, (ast.Return, ast.Assign, ast.AugAssign)):
            return []

        switch = self._new_switch()
        self._add(moved.lineno, Idea("", "InsideLoop"), (switch, 1))
        setattr(moved, "dropped_by", switch)
        return _parse(f"if _lab5_on[{switch}]: {text(moved)}", moved)

    def _statements_switch(
        self,
        node: ast.stmt,
        usual: list[ast.stmt],
        ideas: list[Idea],
        handed_on: Iterable[tuple[Edit, Idea]] = (),
        switch: int | None = None,
    ) -> list[ast.stmt]:
        switch = self._new_switch() if switch is None else switch
        for position, idea in enumerate(ideas, 1):
            self._add(node.lineno, idea, (switch, position))
        for edit, idea in handed_on:
            ideas.append(idea)
            edit.settings.append((switch, len(ideas)))

        edited: list[ast.stmt] = []
        for position, idea in reversed(list(enumerate(ideas, 1))):
            test = _parse_expression(f"_lab5_on[{switch}] == {position}", node)
            edited = [ast.copy_location(ast.If(test, _parse(idea.code, node), edited), node)]
        if not edited:
            return usual

        whole = ast.copy_location(ast.If(_parse_expression(f"_lab5_on[{switch}]", node), edited, usual), node)
        if usual and hasattr(node, "dropped_by"):
            is_kept = _parse_expression(f"not _lab5_on[{getattr(node, 'dropped_by')}]", node)
            whole = ast.copy_location(ast.If(is_kept, [whole], []), node)
        return [whole]

    def _expression(self, node: ast.expr, is_loop_test: bool = False, extra: Iterable[Idea] = ()) -> ast.expr:
        if isinstance(node, ast.JoinedStr) or not isinstance(getattr(node, "ctx", ast.Load()), ast.Load):
            return node

        ideas = [*ideas_for(node, self._scope, is_loop_test), *extra]
        self._inside(node, is_loop_test and isinstance(node, ast.BoolOp))
        if not ideas:
            return node

        switch = self._new_switch()
        for position, idea in enumerate(ideas, 1):
            self._add(node.lineno, idea, (switch, position))
        choices = [f"({idea.code}) if _lab5_on[{switch}] == {at} else " for at, idea in enumerate(ideas, 1)]
        edited = _parse_expression("".join(choices) + "None", node)
        return ast.copy_location(ast.IfExp(_parse_expression(f"_lab5_on[{switch}]", node), edited, node), node)

    def _inside(self, node: Any, is_loop_test: bool = False) -> Any:
        """Switches the expressions that a node holds. What is raised, and the name of what is called, stay."""
        def switched(child: Any) -> Any:
            if isinstance(child, ast.expr):
                return self._expression(child, is_loop_test)
            return self._inside(child) if isinstance(child, (ast.comprehension, ast.keyword)) else child

        for field, value in ast.iter_fields(node):
            if field not in ("func", "annotation", "exc"):
                setattr(node, field, list(map(switched, value)) if isinstance(value, list) else switched(value))
        return node

    def _mark(self, node: ast.stmt) -> ast.stmt:
        self._statement = self._board.statements
        self._board.statements += 1
        return _parse(f"_lab5_ran[{self._statement}] = True", node)[0]

    def _new_switch(self) -> int:
        self._board.switches += 1
        return self._board.switches - 1

    def _add(self, line: int, idea: Idea, setting: tuple[int, int]) -> Edit:
        self._board.edits.append(Edit(self._part, line, idea, self._statement, [setting]))
        return self._board.edits[-1]


def _parse(code: str, place: ast.stmt | ast.expr) -> list[ast.stmt]:
    return ast.parse("\n" * (place.lineno - 1) + code).body


def _parse_expression(code: str, place: ast.stmt | ast.expr) -> ast.expr:
    return ast.parse("\n" * (place.lineno - 1) + code, mode="eval").body


def _is_simple(node: ast.stmt) -> bool:
    is_docstring = isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant)
    return isinstance(node, SIMPLE) and not is_docstring


def _has_jump(node: ast.AST) -> bool:
    """Whether it may leave a loop around it, or ends by leaving the function."""
    def jumps(inner: ast.AST) -> bool:
        children = [] if isinstance(inner, LOOPS) else ast.iter_child_nodes(inner)
        return isinstance(inner, (ast.Break, ast.Continue)) or any(map(jumps, children))

    return jumps(node) or isinstance(getattr(node, "body")[-1], (ast.Return, ast.Raise))


def _variables(function: ast.FunctionDef, parameters: list[str]) -> list[str]:
    stored = [one.id for one in ast.walk(function) if isinstance(one, ast.Name) and isinstance(one.ctx, ast.Store)]
    return [name for name in dict.fromkeys(parameters + stored) if name != "_"][:MOST_VARIABLES]


def _moduli(function: ast.FunctionDef, parameters: list[str]) -> list[str]:
    """The variables that a remainder is taken by, or else the parameters."""
    def used() -> Iterator[ast.expr]:
        for node in ast.walk(function):
            if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Mod):
                yield node.right
            elif isinstance(node, ast.Call) and len(node.args) == 3:
                yield node.args[2]

    names = [node.id for node in used() if isinstance(node, ast.Name) and node.id != "random"]
    return list(dict.fromkeys(names))[:MOST_MODULI] or parameters[:3]
