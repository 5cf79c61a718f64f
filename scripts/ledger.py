"""Records the hash of each shipped edition's version, so that its rules cannot change unseen."""

import argparse
import json
import sys
from pathlib import Path

from kaidah.editions.folder import SHIPPED
from kaidah.editions.library import Library

LEDGER = Path(__file__).parents[1] / "tests" / "editions" / "ledger.json"


def shipped_hashes() -> dict[str, str]:
    library = Library()
    return {reference: library.edition(reference).hash for reference in library.references(SHIPPED)}


def update(path: Path, hashes: dict[str, str], force: list[str] | None) -> list[str]:
    """Adds the new versions, and returns those whose rules changed. An empty `force` stands for every edition."""
    ledger = json.loads(path.read_text(encoding="utf-8")) if path.exists() else {}
    for reference, digest in hashes.items():
        forced = force is not None and (not force or reference in force or reference.partition("@")[0] in force)
        if forced or reference not in ledger:
            ledger[reference] = digest
    path.write_text(json.dumps(ledger, indent=2, sort_keys=True) + "\n", encoding="utf-8")
    return [reference for reference, digest in hashes.items() if ledger[reference] != digest]


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--force", nargs="*", metavar="ID", help="rewrite these unreleased editions' entries, or all")
    if changed := update(LEDGER, shipped_hashes(), parser.parse_args().force):
        sys.exit(f"The rules changed, so raise the version of: {', '.join(changed)}")
