"""The names in force for one edition and one kind, each compiled when it is first needed.

An edition's formulas see its own names, then those of the editions that it uses, then the catalogue's.
"""

from collections.abc import Iterable, MutableMapping
from dataclasses import replace
from typing import TypeVar

from kaidah.base.frozen import frozen
from kaidah.base.nodes import Fields, Scalar
from kaidah.base.problems import Place, Problems, refusal, suggestion
from kaidah.base.text import Text
from kaidah.editions.edition import Edition
from kaidah.editions.inputs import InputSpec
from kaidah.editions.model import (
    INDEX,
    METHOD,
    ROW_SETS,
    Clause,
    Definition,
    Input,
    ItemIndex,
    ItemList,
    Rule,
    Table,
)
from kaidah.editions.rules import RuleBuilder, as_body, parameter_type
from kaidah.editions.size import TOO_DEEP, Size, size_of
from kaidah.editions.tables import axis_type, compile_table
from kaidah.editions.vocabulary import Kind, defined_twice
from kaidah.language.builtins import BUILTINS, CONSTANTS, GIVEN
from kaidah.language.linker import Meaning
from kaidah.language.types import NUMBER, UNKNOWN, Type

Defined = TypeVar("Defined", bound=Definition)

_SECTIONS = ("tables", "functions", "lists", "quantities")
_LANGUAGE_NAMES = {*BUILTINS, *CONSTANTS, GIVEN, METHOD, INDEX, "true", "false", "and", "or", "not", "in", "for", "if"}


@frozen(slots=True)
class Declaration:
    section: str
    name: Scalar
    node: Fields
    clause: Clause | None
    edition: Edition | None


def _key(edition: Edition | None, name: str) -> str:
    return f"{edition.reference}:{name}" if edition else str(name)


class Namespace:
    def __init__(self, edition: Edition, kind: Kind, problems: Problems) -> None:
        self.edition, self.kind, self.problems = edition, kind, problems
        self.definitions: MutableMapping[str, Definition] = {}
        self.declarations: dict[str, Declaration] = {}
        self.shadowed: dict[str, Place] = {}
        self._defaults: dict[str, Declaration] = {}
        self._chain: list[str] = []
        self.sizes: dict[str, Size] = {}
        for part in kind.parts:
            self._declare(part, None, None)
        for owner in (*reversed(edition.uses), edition):
            clauses = owner.clauses_for(kind)
            for clause in clauses:
                self._declare(clause.content, clause, owner)
            self._declare_defaults(clauses, owner)
        self._declare_builtin_inputs()

    def scope(self, edition: Edition | None) -> "Scope":
        return Scope(self, edition)

    def builder(self, edition: Edition | None, clause: Clause | None) -> RuleBuilder:
        return RuleBuilder(self.scope(edition), clause, self.problems)

    def add(self, definition: Defined) -> Defined:
        size = size_of(definition, self.sizes)
        if size.excess:
            self.problems.error(definition.place, size.excess)
        # What uses a rule that is too large is not reported again.
        self.sizes[definition.key] = Size() if size.excess else size
        self.definitions[definition.key] = definition
        return definition

    def _declare(self, content: Fields, clause: Clause | None, edition: Edition | None) -> None:
        for section in _SECTIONS:
            for name, node in content.get(section, {}).items():
                key, spec = _key(edition, name), self.kind.named_inputs.get(name)
                if key in self.declarations:
                    self.problems.error(name.place, defined_twice(name, self.declarations[key].name.place))
                elif spec and (edition is None or name in self.kind.reserved):
                    hint = Text("to give an input a default, use `defaults`", "nilai baku masukan ada di `defaults`")
                    self.problems.error(name.place, defined_twice(name, spec.node.place), hint)
                elif name in _LANGUAGE_NAMES or name in self.kind.forces:
                    self.problems.error(name.place, Text(f"the name '{name}' is taken", f"nama '{name}' sudah dipakai"))
                else:
                    self.declarations[key] = Declaration(section, name, node, clause, edition)
                    if spec:
                        self.shadowed[str(name)] = name.place

    def _declare_defaults(self, clauses: list[Clause], edition: Edition) -> None:
        """The default written for the more specific kind wins."""
        lineage = self.kind.lineage
        seen: dict[tuple[str, int], Place] = {}
        ranks = {c: max((lineage.index(name) for name in c.kinds if name in lineage), default=-1) for c in clauses}
        for clause in sorted(clauses, key=ranks.__getitem__):
            for name, node in clause.content.get("defaults", {}).items():
                spec = self.kind.named_inputs.get(name)
                if not spec or spec.fields:
                    message = Text(f"'{name}' is not an input", f"'{name}' bukan masukan")
                    self.problems.error(name.place, message, suggestion(name, self.kind.named_inputs))
                elif (first := seen.setdefault((name, ranks[clause]), name.place)) != name.place:
                    self.problems.error(name.place, defined_twice(name, first))
                else:
                    self._defaults[name] = Declaration("defaults", name, as_body(node), clause, edition)

    def _declare_builtin_inputs(self) -> None:
        title, methods = Text("Design method", "Metode desain"), Type("text", None, frozenset(ROW_SETS))
        self.definitions[METHOD] = Input(key=METHOD, name=METHOD, title=title, type=methods)
        self.definitions.update({name: force.as_input() for name, force in self.kind.forces.items()})

    def own_keys(self) -> list[str]:
        """What the edition itself defines for this kind."""
        declared = [*self.declarations.items(), *self._defaults.items()]
        return [str(key) for key, declaration in declared if declaration.edition is self.edition]

    def catalogue_keys(self) -> list[str]:
        quantities = [key for key, declaration in self.declarations.items() if declaration.edition is None]
        return [*self.kind.named_inputs, *quantities, *self.kind.forces, METHOD]

    def define(self, key: str, used_at: Place | None = None) -> Definition | None:
        """None where the definition depends on itself."""
        if key in self.definitions:
            return self.definitions[key]
        if key in self._chain:
            path = " -> ".join(each.split(":")[-1] for each in [*self._chain[self._chain.index(key) :], key])
            self.problems.error(used_at, Text(f"these depend on each other: {path}", f"saling bergantung: {path}"))
            return None
        self._chain.append(key)
        declaration = self.declarations.get(key)
        try:
            definition = self._declared(key, declaration) if declaration else self._input(self.kind.named_inputs[key])
        except RecursionError:
            if len(self._chain) > 1:
                raise
            raise refusal(declaration.name.place if declaration else used_at, TOO_DEEP) from None
        finally:
            self._chain.pop()
        self.add(definition)
        if isinstance(definition, ItemList):
            index = f"{key}.{INDEX}"
            title = Text("Position in the list", "Urutan dalam daftar")
            self.definitions[index] = ItemIndex(
                key=index, name=INDEX, title=title, type=NUMBER, symbol="i", item_of=key
            )
        return definition

    def _declared(self, key: str, declaration: Declaration) -> Definition:
        name, node, clause = declaration.name, declaration.node, declaration.clause
        builder = self.builder(declaration.edition, clause)
        if declaration.section == "tables":
            return compile_table(key, name, node, clause, self.problems)
        if declaration.section == "lists":
            title = Text.read(node.get("title"), name)
            count = builder.rule(f"{key} count", name, as_body(node["count"]), title, NUMBER)
            return ItemList(
                key=key, name=str(name), title=title, type=NUMBER, clause=clause, place=name.place, count=count
            )
        return builder.rule(key, name, node)

    def _input(self, spec: InputSpec) -> Definition:
        node, name = spec.node, spec.name
        if spec.form == "list":
            optional = node.get("optional", False)
            return ItemList(key=name, name=name, title=spec.title, type=NUMBER, place=node.place, is_optional=optional)
        return Input(
            key=name,
            name=name,
            title=spec.title,
            type=spec.type,
            symbol=str(node.get("symbol", "")),
            unit=spec.unit,
            place=node.place,
            item_of=spec.item_of,
            fallback=self._fallback(spec),
        )

    def _fallback(self, spec: InputSpec) -> Rule | None:
        if default := self._defaults.get(spec.name):
            body, builder, assumed = default.node, self.builder(default.edition, default.clause), True
        elif node := spec.node.get("default") or spec.node.get("derived"):
            body, builder, assumed = as_body(node), self.builder(None, None), "default" in spec.node
        else:
            return None
        if (word := body.get("formula")) and word in spec.node.get("choices", []):
            body = as_body(body, formula=Scalar(f'"{word}"', word.place))
        rule = builder.rule(f"{spec.name} default", spec.name, body, spec.title, spec.type, assumed)
        return replace(rule, unit=spec.unit, symbol=str(spec.node.get("symbol", "")))


@frozen(slots=True)
class Scope:
    """The names as one edition's formulas see them; with no edition, as the catalogue's do."""

    namespace: Namespace
    edition: Edition | None

    def _editions(self) -> tuple[Edition, ...]:
        return (self.edition, *self.edition.uses) if self.edition else ()

    def known(self) -> Iterable[str]:
        declarations = self.namespace.declarations.values()
        names = [each.name for each in declarations if each.edition in self._editions()]
        return [*names, *self.namespace.catalogue_keys()]

    def key_of(self, name: str, used_at: Place | None = None) -> str | None:
        space = self.namespace
        keys = [key for edition in self._editions() if (key := _key(edition, name)) in space.declarations]
        if len(keys) > 1 and keys[0] != _key(self.edition, name):
            first, second = (space.declarations[key].name.place for key in keys[:2])
            space.problems.error(
                used_at,
                Text(f"'{name}' is defined at {first} and at {second}", f"'{name}' ada di {first} dan di {second}"),
            )
        if keys:
            return keys[0]
        in_catalogue = name in space.kind.named_inputs or name in space.declarations or name in space.definitions
        return name if in_catalogue else None

    def find(self, name: str, used_at: Place) -> Meaning | None:
        owner, _, member = name.partition(".")
        if member == INDEX and (found := self.find(owner, used_at)) and found.is_list:
            return Meaning(f"{found.key}.{INDEX}", NUMBER, "i", item_of=found.key)
        if (key := self.key_of(name, used_at)) is None:
            return Meaning(name, UNKNOWN) if self.edition and name in self.edition.lost_names else None
        definition = self.namespace.define(key, used_at)
        if definition is None or (isinstance(definition, Table) and self.namespace.declarations[key].node.is_damaged):
            return Meaning(key, UNKNOWN)
        is_list = isinstance(definition, ItemList)
        is_input = key not in self.namespace.declarations
        parameters = self._parameters(definition)
        return Meaning(key, definition.type, definition.symbol, parameters, definition.item_of, is_list, is_input)

    @staticmethod
    def _parameters(definition: Definition) -> tuple[Type, ...] | None:
        if isinstance(definition, Table):
            return tuple(axis_type(axis) for axis in definition.axes)
        if isinstance(definition, Rule) and definition.parameters:
            with Problems().caught():  # a wrong unit was reported where it stands
                return tuple(parameter_type(unit) for _, unit in definition.parameters)
            return (UNKNOWN,) * len(definition.parameters)
        return None
