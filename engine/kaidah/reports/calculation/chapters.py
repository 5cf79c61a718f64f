"""A chapter for each element: inputs, figures, then each edition's forces, values and checks."""

from collections.abc import Iterator
from dataclasses import replace

from kaidah.base.text import Text
from kaidah.checking.findings import Figure, Verdict
from kaidah.checking.runner import Outcome
from kaidah.editions.edition import Edition
from kaidah.evaluation.steps import Step
from kaidah.projects.model import Element, Link
from kaidah.reports import wording as words
from kaidah.reports.calculation.checks import check_blocks, value_blocks
from kaidah.reports.calculation.citations import Citations
from kaidah.reports.calculation.derivation import Derivation
from kaidah.reports.calculation.givens import force_blocks, input_blocks
from kaidah.reports.calculation.typeset import Pen
from kaidah.reports.document import Block, Heading, Line, Paragraph

Finding = Verdict | Figure

_TAKEN = Text("Taken from {element}", "Diambil dari {element}")


class Chapters:
    """`anchors` tells where each finding was derived."""

    def __init__(self, outcome: Outcome, pen: Pen, citations: Citations) -> None:
        self._outcome, self._pen, self._citations = outcome, pen, citations
        self._numbers = {element: number for number, element in enumerate(outcome.project.elements.values(), 1)}
        self._work: dict[Element, Derivation] = {}
        self._bodies: dict[Element, list[Block]] = {}
        self.anchors: dict[Finding, str] = {}

    def _derivation(self, element: Element) -> Derivation:
        if element not in self._work:
            self._work[element] = Derivation(element, f"e{self._numbers[element]}", self._pen, self._citations)
        return self._work[element]

    def work_out(self, element: Element, findings: list[Finding]) -> None:
        """Every element is worked out before any chapter is put together, since a link may point forward."""
        groups: dict[tuple[Edition | None, str | None], list[Finding]] = {}
        for finding in findings:
            groups.setdefault((finding.edition, finding.method), []).append(finding)
        work = self._derivation(element)
        self._bodies[element] = [block for key, group in groups.items() for block in self._under(*key, group, work)]

    def _under(
        self, edition: Edition | None, method: str | None, findings: list[Finding], work: Derivation
    ) -> Iterator[Block]:
        say, element = self._pen.say, work.element
        if edition and method:
            subject = self._outcome.subjects.of(element, edition, method)
            work.learn_functions(subject.batch.ruleset)
            title = [element.id, say.edition(edition.name), *([say.method(method)] if element.kind.forces else [])]
            yield Heading(2, (" · ".join(title),), f"{work.anchor}-part{len(self.anchors) + 1}")
            spots = [each.spot for each in findings if each.spot and isinstance(each, Verdict)]
            for row_set in dict.fromkeys(spot.row_set for spot in spots):
                governing = {spot.row for spot in spots if spot.row_set == row_set}
                if forces := list(force_blocks(subject.rows(row_set), governing, self._pen)):
                    work.forces_anchor = f"{work.anchor}-{row_set}{len(self.anchors) + 1}"
                    yield Heading(3, (f"{say(words.FORCES)}: {say(words.ROW_SETS[row_set])}",), work.forces_anchor)
                    yield from forces
        for finding in findings:
            anchor = self.anchors[finding] = f"{work.anchor}-r{len(self.anchors) + 1}"
            roots = self._outcome.trace(finding)
            if isinstance(finding, Verdict):
                yield Heading(3, (say(finding.title),), anchor)
                yield from check_blocks(finding, roots, work)
            else:
                yield Heading(3, (say(finding.definition.title),), anchor)
                work.note_inputs(roots)
                yield from value_blocks(roots[1:] or roots, work)

    def _source(self, element: Element, step: Step) -> Element | None:
        rows = [row.inputs for listed in element.rows.values() for row in listed]
        records = [element.inputs, *rows, *(item for items in element.lists.values() for item in items)]
        links = (given.value for record in records for given in record.values() if given.origin == step.origin)
        return next((self._outcome.project.elements[link.element] for link in links if isinstance(link, Link)), None)

    def _borrowed(self, work: Derivation, linked: dict[Step, str]) -> Iterator[Block]:
        """Refers to the other element's derivation; what its own chapter lacks is derived here, under its name."""
        say = self._pen.say
        for step in list(work.inputs.values()):
            if not (step.uses and (source := self._source(work.element, step))):
                continue
            other, target = self._derivation(source), next(iter(step.uses.values()))
            other.note_inputs([target])
            if blocks := list(other.derive(target)):
                yield Heading(3, (say(_TAKEN.format(element=source.id)),))
                for block in blocks:
                    if isinstance(block, Line):
                        block = replace(block, description=f"{source.id}: {block.description}")
                    yield block
            linked[step] = other.anchor_of(target)

    def chapter(self, element: Element, figures: list[Block]) -> Iterator[Block]:
        say, work = self._pen.say, self._work[element]
        linked: dict[Step, str] = {}
        borrowed = list(self._borrowed(work, linked))
        yield Heading(1, (f"{element.id}: {say(element.kind.title)}",), work.anchor)
        specs = element.kind.named_inputs
        labels = [f"{say(specs[name].title)}: {label}" for name, label in element.labels.items() if name in specs]
        yield from [Paragraph(("; ".join(labels),))] if labels else []
        if element.ignored:
            yield Paragraph((f"{say(words.IGNORED)}: {', '.join(element.ignored)}",), "alert")
        if inputs := list(input_blocks(work, linked)):
            yield Heading(3, (say(words.INPUTS),), f"{work.anchor}-inputs")
        yield from (*inputs, *figures, *borrowed, *self._bodies[element])
