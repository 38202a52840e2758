"""Tells whether a module is standard, the skill's own, or a copy of a library in the skill's folder."""

from __future__ import annotations

import functools
import os
import re
import sys
from importlib.machinery import PathFinder
from pathlib import Path

from .distributions import distribution_of
from .project_files import read_text

# A file with one of these names never takes the place of the standard module. Either it is a backport for an older
# Python, or Lambda has loaded the standard module before it loads the skill.
_ALWAYS_STANDARD = frozenset(
    """
    argparse asyncio concurrent configparser contextvars dataclasses enum importlib ipaddress pathlib typing uuid
    __future__ abc builtins codecs collections decimal functools http io json logging os re site socket sys time
    traceback types warnings
    """.split()  # noqa: SIM905
)


def standard_library_paths() -> list[str]:
    home = os.path.dirname(os.__file__)
    return [path for path in sys.path if path == home or os.path.basename(path) in ("lib-dynload", "DLLs")]


@functools.lru_cache(maxsize=None)
def is_standard(name: str) -> bool:
    if name in sys.builtin_module_names or name in getattr(sys, "stdlib_module_names", ()):
        return True
    return PathFinder.find_spec(name, standard_library_paths()) is not None


def list_folder(folder: Path) -> list[Path]:
    """Returns an empty list for a folder that cannot be read."""
    try:
        return sorted(folder.iterdir()) if os.access(folder, os.X_OK) else []
    except OSError:
        return []


class CodeFolder:
    def __init__(self, path: Path) -> None:
        self.path = path

    def find(self, dotted_name: str) -> Path | None:
        """Returns the module's file, or its folder if it is a package without __init__.py."""
        if not all(dotted_name.split(".")):
            return None
        base = self.path.joinpath(*dotted_name.split("."))
        for file in (base / "__init__.py", base.with_name(f"{base.name}.py")):
            if os.path.isfile(file):
                return file
        return base if os.path.isdir(base) else None

    def is_own(self, name: str) -> bool:
        found = self.find(name)
        if found is None or name in _ALWAYS_STANDARD or self.is_vendored(name):
            return False
        # A folder without __init__.py is imported only when nothing else has its name.
        return found.is_file() or not (is_standard(name) or distribution_of(name))

    def is_vendored(self, name: str) -> bool:
        """Whether a library of this name was copied here, as `pip install --target` does."""
        if name in self._installed_names:
            return self.find(name) is not None
        if name == "six":
            return os.path.isfile(self.path / "six.py")
        is_library = distribution_of(name) is not None or name in _ALWAYS_STANDARD
        return is_library and os.path.isfile(self.path / name / "__init__.py")

    @functools.cached_property
    def _installed_names(self) -> set[str]:
        names: set[str] = set()
        for info in list_folder(self.path):
            # An .egg-info folder without installed-files.txt describes the project that it lies in.
            if info.suffix == ".dist-info" or (info.suffix == ".egg-info" and (info / "installed-files.txt").exists()):
                names.update(read_text(info / "top_level.txt").split())
                names.update(re.findall(r"^(\w+)(?:/|\.py,)", read_text(info / "RECORD"), re.MULTILINE))
        return names
