"""Lists the import statements of one module."""

from __future__ import annotations

import ast
import warnings
from dataclasses import dataclass
from pathlib import Path
from typing import Iterator


@dataclass(frozen=True)
class Import:
    file: Path
    line: int
    module: str
    level: int
    """The number of leading dots."""
    names: tuple[str, ...]
    """The names after `from module import`, any of which may be a module too."""
    certain: bool
    """False inside a function, a condition or a try statement, where the module can load without it."""


def read_imports(file: Path) -> list[Import]:
    """Raises SyntaxError if this Python cannot compile the file."""
    try:
        source = file.read_bytes()
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            # Some errors, such as a return outside a function, are found only after parsing.
            compile(source, str(file), "exec", dont_inherit=True)
            return list(_imports(file, ast.parse(source, str(file)), certain=True))
    except (OSError, ValueError, RecursionError, MemoryError) as error:
        raise SyntaxError(str(error) or "the code is nested too deeply") from error


def _imports(file: Path, node: ast.AST, *, certain: bool) -> Iterator[Import]:
    if isinstance(node, ast.Import):
        yield from (Import(file, node.lineno, alias.name, 0, (), certain) for alias in node.names)
    elif isinstance(node, ast.ImportFrom):
        names = tuple(alias.name for alias in node.names)
        yield Import(file, node.lineno, node.module or "", node.level, names, certain)
    elif not isinstance(node, ast.expr):
        children = node.orelse if isinstance(node, ast.If) and _never_holds(node.test) else ast.iter_child_nodes(node)
        for child in children:
            yield from _imports(file, child, certain=certain and isinstance(node, (ast.Module, ast.ClassDef)))


def _never_holds(condition: ast.expr) -> bool:
    """Recognizes `if TYPE_CHECKING:` and `if __name__ == "__main__":`."""
    if isinstance(condition, ast.Compare):
        return getattr(condition.left, "id", None) == "__name__" and isinstance(condition.ops[0], ast.Eq)
    return "TYPE_CHECKING" in (getattr(condition, "id", None), getattr(condition, "attr", None))
