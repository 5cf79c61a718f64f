"""Finds editions by their headers: the shipped ones, and the user's own."""

import os
import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import lru_cache
from pathlib import Path

from kaidah.base.files import read_source
from kaidah.base.nodes import Fields
from kaidah.base.problems import KaidahError, Place, Problems, Source, refusal, suggestion
from kaidah.base.schema import load_schema, read_file
from kaidah.base.text import Text
from kaidah.editions.clauses import HEADER_NAMES, natural_order
from kaidah.editions.folder import SHIPPED, is_copy, refuse_link_out
from kaidah.editions.vocabulary import defined_twice

Folder = str | os.PathLike[str]
Folders = Folder | Iterable[Folder] | None


def header_in(folder: Path) -> Path | None:
    return next((folder / name for name in HEADER_NAMES if (folder / name).is_file()), None)


def header_paths(folder: Path) -> list[Path]:
    """The edition in this folder, or those in its subfolders."""
    if not folder.is_dir():
        raise refusal(Place(Source(str(folder))), Text("there is no such folder", "folder ini tidak ada"))
    own = header_in(folder)
    return [own] if own else [path for child in sorted(folder.iterdir()) if (path := header_in(child))]


def user_folders(codes_dir: Folders) -> list[Path]:
    named = [codes_dir] if isinstance(codes_dir, str | os.PathLike) else list(codes_dir or [])
    return [Path(folder) for folder in [*named, *filter(None, os.environ.get("KAIDAH_CODES", "").split(os.pathsep))]]


_sound_headers: dict[Path, Fields] = {}
_KEPT_HEADERS = 256
_ID_LINE = re.compile(rb"\nid: ([\w.-]+)\r?\n(?=\S)")


def _read_header(path: Path, problems: Problems) -> Fields:
    """One that gave nothing to report is kept, for as long as its text stays the same."""
    known = _sound_headers.get(path)
    if known and known.place.source.text == read_source(path).text:
        return known
    reports = problems.reports
    header = read_file(path, "edition", problems)
    if problems.reports == reports:
        if len(_sound_headers) >= _KEPT_HEADERS:
            _sound_headers.clear()
        _sound_headers[path] = header
    return header


@lru_cache(maxsize=_KEPT_HEADERS)
def _glance(name: str, changed: int) -> tuple[Path, str | None]:
    """A header's path, and its id in lower case if that can be told without parsing. `changed` dates the answer."""
    path = Path(name)
    with suppress(OSError):
        if len(found := _ID_LINE.findall(path.read_bytes())) == 1:
            return path, found[0].decode().lower()
    return path, None


def _shipped_ids() -> Iterator[tuple[Path, str | None]]:
    """Every call of the API pays for this, and pathlib would take ten times as long."""
    with os.scandir(SHIPPED) as listing:
        folders = sorted(each.path for each in listing)
    for folder in folders:
        for name in (f"{folder}/{header}" for header in HEADER_NAMES):
            with suppress(OSError):
                yield _glance(name, os.stat(name).st_mtime_ns)  # noqa: PTH116
                break


class Shelf:
    """An edition is named by its id, which means its highest version, or as `id@version`.

    A shipped header is read only once its id is asked for.
    """

    def __init__(self, folders: Iterable[Path]) -> None:
        self._headers: dict[str, tuple[Path, Fields]] = {}
        self._header_problems: dict[Path, Problems] = {}
        self._unread = dict(_shipped_ids())
        for path in (path for folder in folders for path in header_paths(folder)):
            self._discover(path, is_shipped=False)

    def _read_shipped(self, wanted: str | None = None) -> None:
        """Those that may have this id, or all."""
        for path in [path for path, own in self._unread.items() if wanted is None or own in (None, wanted)]:
            del self._unread[path]
            self._discover(path, is_shipped=True)

    def _discover(self, path: Path, is_shipped: bool) -> None:
        real_folder = path.parent.resolve()
        if real_folder.parent == SHIPPED and not is_shipped:
            self._read_shipped()
        if real_folder in self._header_problems:
            return
        # A broken edition stops only the runs that ask for it.
        problems = self._header_problems[real_folder] = Problems()
        with suppress(KaidahError), problems.caught():
            refuse_link_out(path, path.parent)
            header = _read_header(path, problems)
            if all(key in header for key in load_schema("edition")["required"]):
                if not is_shipped:
                    self._read_shipped(header["id"].lower())
                reference = f"{header['id']}@{header['version']}"
                folder, first = self._headers.setdefault(reference, (path.parent, header))
                if first is not header and folder.parent == SHIPPED and is_copy(path.parent, folder):
                    self._headers[reference] = path.parent, header  # a clone's own, beside an installed package
                elif first is not header:
                    hint = Text("give it an id or a version of its own", "beri id atau versi tersendiri")
                    problems.error(header.place_at("id"), defined_twice(reference, first.place_at("id")), hint)
                    self._header_problems[folder.resolve()].extend(problems.sorted())

    def _stand_in(self, folder: Path) -> str:
        """Puts the edition in this folder in the place of any other with its reference, and gives that."""
        self._read_shipped()
        path = header_in(folder)
        if not path:
            raise refusal(Place(Source(str(folder))), Text("no edition.yaml is here", "tidak ada edition.yaml di sini"))
        problems = self._header_problems[folder.resolve()] = Problems()
        refuse_link_out(path, folder)
        header = read_file(path, "edition", problems)
        problems.raise_errors()
        reference = f"{header['id']}@{header['version']}"
        self._headers[reference] = (folder, header)
        return reference

    def references(self, folder: Folder | None = None) -> list[str]:
        """Every edition as `id@version`, or only those in one folder."""
        self._read_shipped()
        wanted = {path.parent.resolve() for path in header_paths(Path(folder))} if folder else None
        if wanted == set():
            raise refusal(Place(Source(str(folder))), Text("no edition.yaml is here", "tidak ada edition.yaml di sini"))
        found = [name for name, (path, _) in self._headers.items() if not wanted or path.resolve() in wanted]
        return sorted(found, key=natural_order)

    def unreadable(self, folder: Folder | None = None) -> Problems:
        """What is wrong with the editions whose header could not be used."""
        self._read_shipped()
        wanted = [path.parent.resolve() for path in header_paths(Path(folder))] if folder else self._header_problems
        usable = {path.resolve() for path, _ in self._headers.values()}
        found = Problems()
        found.extend(each for path in wanted if path not in usable for each in self._header_problems[path].sorted())
        return found

    def resolve(self, name: str) -> str:
        """The `id@version` that a name means."""
        wanted, _, version = name.lower().partition("@")
        self._read_shipped(wanted)
        versions = [each for each in self._headers if each.lower().partition("@")[0] == wanted]
        versions.sort(key=lambda each: natural_order(each.lower()))
        if matching := [each for each in versions if not version or each.endswith(f"@{version}")]:
            return matching[-1]
        found = self.unreadable()
        place, known = getattr(name, "place", None), ", ".join(versions)
        if versions:
            message = Text(f"'{name}' is pinned, but here is {known}", f"'{name}' dipatok, tetapi yang ada {known}")
            found.error(place, message)
        else:
            hint = suggestion(name, {each.partition("@")[0] for each in self._headers})
            hint = hint or Text("'kaidah codes' lists them", "'kaidah codes' menampilkan daftarnya")
            found.error(place, Text(f"unknown edition '{name}'", f"edisi '{name}' tidak dikenal"), hint)
        raise KaidahError(found.sorted())
