"""Follows the imports of the entry module through the skill's own files."""

from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import Path

from .imports import Import, read_imports
from .modules import CodeFolder, is_standard


@dataclass
class Sources:
    files: list[Path]
    """The skill's own modules, with the entry first."""
    external: list[Import] = field(default_factory=list)
    """The imports of standard modules, of libraries, and of anything else that is not the skill's own."""
    missing: list[Import] = field(default_factory=list)
    """The imports that point into the skill's own packages, at a file that is not there."""
    syntax_errors: dict[Path, SyntaxError] = field(default_factory=dict)


def read_sources(folder: Path, entry: Path) -> Sources:
    code = CodeFolder(folder)
    packages = _files_along(code, ".".join(entry.relative_to(folder).parts[:-1]))
    sources = Sources(list(dict.fromkeys([entry, *packages])))
    for file in sources.files:  # The list grows while it is read.
        try:
            for statement in read_imports(file):
                found = _follow(code, statement, sources)
                sources.files += [path for path in dict.fromkeys(found) if path not in sources.files]
        except SyntaxError as error:
            sources.syntax_errors[file] = error
    return sources


def _follow(code: CodeFolder, statement: Import, sources: Sources) -> list[Path]:
    name = statement.module
    if statement.level:
        package = statement.file.relative_to(code.path).parts[: -statement.level]
        if not package:
            sources.missing.append(statement)
            return []
        name = ".".join([*package, name] if name else package)
    elif not code.is_own(name.partition(".")[0]) or (is_standard(name) and code.find(name) == statement.file):
        sources.external.append(statement)
        return []
    if code.find(name) is None:
        sources.missing.append(statement)
    members = [code.find(f"{name}.{member}") for member in statement.names]
    return _files_along(code, name) + [file for file in members if file and file.is_file()]


def _files_along(code: CodeFolder, dotted_name: str) -> list[Path]:
    """Importing a.b.c also runs a and a.b."""
    parts = dotted_name.split(".")
    found = (code.find(".".join(parts[: count + 1])) for count in range(len(parts)))
    return [file for file in found if file and file.is_file()]
