"""Formula text to an expression tree. A formula that an earlier run parsed does not wait for the grammar."""

import json
from collections import deque
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from dataclasses import fields
from functools import lru_cache
from typing import Any

from kaidah.base.nodes import Scalar
from kaidah.base.problems import refusal
from kaidah.language import tree
from kaidah.language.tree import Expr

_KEPT_FORMULAS, _KEPT_EDITIONS = 8192, 64
# One character for one, so that columns hold.
_TYPOGRAPHY = str.maketrans("−–×·“”‘’", "--**\"\"''")

_packed: dict[str, str] = {}
_unread: deque[Callable[[], Mapping[str, str] | None]] = deque(maxlen=_KEPT_EDITIONS)
_recorded: ContextVar[dict[str, Expr] | None] = ContextVar("recorded", default=None)


def pack_formula(expr: Expr) -> str:
    """A tree as JSON text, which is read only if the formula is needed."""
    return json.dumps(_pack(expr), separators=(",", ":"))


def _pack(node: object) -> object:
    if isinstance(node, Expr):
        parts = [_pack(getattr(node, each.name)) for each in fields(node) if each.name != "span"]
        return {type(node).__name__: [node.span, *parts]}
    return list(map(_pack, node)) if isinstance(node, tuple) else node


def _unpack(packed: Any) -> Any:
    if isinstance(packed, dict):
        ((name, (span, *parts)),) = packed.items()
        return getattr(tree, name)(*map(_unpack, parts), span=tuple(span))
    return tuple(map(_unpack, packed)) if isinstance(packed, list) else packed


def learn_formulas(read: Callable[[], Mapping[str, str] | None]) -> None:
    """`read` gives packed trees, by the text that `recorded_formulas` gave them. Most runs never call it."""
    _unread.append(read)


def _packed_form(text: str) -> str | None:
    with suppress(IndexError):  # none is left unread
        while text not in _packed:
            packed = _unread.pop()()
            if len(_packed) > _KEPT_FORMULAS:
                _packed.clear()
            _packed.update(packed or {})
    return _packed.get(text)


@contextmanager
def recorded_formulas() -> Iterator[dict[str, Expr]]:
    """The formulas that are parsed within the block."""
    formulas: dict[str, Expr] = {}
    token = _recorded.set(formulas)
    try:
        yield formulas
    finally:
        _recorded.reset(token)


@lru_cache(maxsize=_KEPT_FORMULAS)
def _known(text: str) -> Expr:
    if packed := _packed_form(text):
        return _unpack(json.loads(packed))  # type: ignore[no-any-return]
    from kaidah.language.grammar import read_formula

    return read_formula(text.translate(_TYPOGRAPHY))


def parse(text: str) -> Expr:
    try:
        expr = _known(str(text))
    except tree.MalformedError as error:
        place = text.place_of(*error.span) if isinstance(text, Scalar) else None
        raise refusal(place, error.message, error.hint) from None
    if (recorded := _recorded.get()) is not None:
        recorded[str(text)] = expr
    return expr
