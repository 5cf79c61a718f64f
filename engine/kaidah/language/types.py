"""The types of values: a number with its dimension, text, or true or false."""

from typing import Literal

from kaidah.base.frozen import frozen
from kaidah.base.text import Text
from kaidah.language.dimensions import PLAIN, Dimension


@frozen(slots=True)
class Type:
    """A literal 0 is a number of no fixed `dimension`. Text knows its `choices` where they are known.

    `unknown` follows an error that is already reported, and fits everything.
    """

    kind: Literal["number", "text", "boolean", "unknown"]
    dimension: Dimension | None = None
    choices: frozenset[str] | None = None

    @property
    def base_unit(self) -> str:
        return str(self.dimension or PLAIN)

    def describe(self) -> Text:
        if self.kind == "text":
            return Text("text", "teks")
        if self.kind == "boolean":
            return Text("true or false", "benar atau salah")
        if self.base_unit:
            return Text(f"a value in {self.base_unit}", f"nilai dalam {self.base_unit}")
        return Text("a plain number", "bilangan tanpa satuan")


def number(dimension: Dimension | None) -> Type:
    return Type("number", dimension)


NUMBER = number(PLAIN)
ZERO = number(None)
TEXT = Type("text")
BOOLEAN = Type("boolean")
UNKNOWN = Type("unknown")


def common(first: Type, second: Type) -> Type | None:
    """The type that both fit, if there is one."""
    if UNKNOWN in (first, second):
        return UNKNOWN
    if first.kind != second.kind:
        return None
    if first.kind == "text":
        return Type("text", None, first.choices | second.choices) if first.choices and second.choices else TEXT
    if first == ZERO:
        return second
    return first if second in (first, ZERO) else None
