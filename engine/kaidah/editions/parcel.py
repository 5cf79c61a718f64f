"""Editions by content, for a machine that does not have their folders."""

import hashlib
import tempfile
from collections.abc import Iterator, Sequence
from pathlib import Path

from kaidah import __version__
from kaidah.base.files import DATA
from kaidah.base.frozen import frozen
from kaidah.base.problems import refusal
from kaidah.base.text import Text
from kaidah.editions.edition import Edition
from kaidah.editions.folder import edition_files, is_yaml
from kaidah.editions.library import Library

_OTHER_INSTALLATION = Text(
    "a worker has another version of Kaidah, or other catalogues",
    "sebuah pekerja memiliki versi Kaidah atau katalog yang berbeda",
)
_OTHER_RULES = Text(
    "{reference} has the hash {found} on a worker, not {sent}",
    "hash {reference} pada sebuah pekerja adalah {found}, bukan {sent}",
)


def _installation() -> str:
    """Units and sections are outside an edition's hash, and do not travel."""
    digest, folder = hashlib.sha256(__version__.encode()), DATA / "catalogues"
    for path in sorted(folder.rglob("*.yaml"), key=Path.as_posix):
        digest.update(path.read_bytes().replace(b"\r\n", b"\n"))
    return digest.hexdigest()


def _foundations_first(edition: Edition) -> Iterator[Edition]:
    for other in (*([edition.parent] if edition.parent else []), *edition.uses):
        yield from _foundations_first(other)
    yield edition


@frozen()
class Packed:
    reference: str
    hash: str
    files: tuple[tuple[str, bytes], ...]

    @classmethod
    def of(cls, edition: Edition) -> "Packed":
        paths = filter(is_yaml, edition_files(edition.folder))
        files = tuple((path.relative_to(edition.folder).as_posix(), path.read_bytes()) for path in paths)
        return cls(edition.reference, edition.hash, files)


@frozen()
class Parcel:
    """`editions` holds those that are `wanted`, after all that they build on."""

    editions: tuple[Packed, ...]
    wanted: tuple[str, ...]
    installation: str

    @classmethod
    def of(cls, editions: Sequence[Edition]) -> "Parcel":
        needed = dict.fromkeys(each for edition in editions for each in _foundations_first(edition))
        return cls(tuple(map(Packed.of, needed)), tuple(each.reference for each in editions), _installation())

    def opened(self) -> tuple[Library, list[Edition]]:
        """The wanted editions, compiled from the files that were sent and held to their hashes."""
        if self.installation != _installation():
            raise refusal(None, _OTHER_INSTALLATION)
        library = Library()
        with tempfile.TemporaryDirectory(prefix="kaidah-") as scratch:
            for packed in self.editions:
                folder = Path(scratch, packed.reference)
                for name, content in packed.files:
                    (folder / name).parent.mkdir(parents=True, exist_ok=True)
                    (folder / name).write_bytes(content)
                if (found := library.edition_at(folder).hash) != packed.hash:
                    raise refusal(None, _OTHER_RULES.format(reference=packed.reference, found=found, sent=packed.hash))
            return library, [library.edition(reference) for reference in self.wanted]
