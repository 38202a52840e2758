"""Adjusts a library at the moment that the skill imports it, whether it is installed or copied into the skill."""

from __future__ import annotations

import sys
from importlib.machinery import ModuleSpec, PathFinder
from types import ModuleType
from typing import Any, Callable, Sequence


def after_import(name: str, adjust: Callable[[Any], None]) -> None:
    """Calls `adjust` with each module that has this name, or that is a copy of it inside another package."""
    sys.meta_path.insert(0, _Finder(name, adjust))


class _Finder:
    def __init__(self, name: str, adjust: Callable[[Any], None]) -> None:
        self._name = name
        self._adjust = adjust

    def find_spec(
        self, fullname: str, path: Sequence[str] | None = None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        if fullname != self._name and not fullname.endswith(f".{self._name}"):
            return None
        spec = PathFinder.find_spec(fullname, path, target)
        if spec is not None and spec.loader is not None:
            spec.loader = _Loader(spec.loader, self._adjust)  # type: ignore[assignment]
        return spec


class _Loader:
    def __init__(self, loader: Any, adjust: Callable[[Any], None]) -> None:
        self._loader = loader
        self._adjust = adjust

    def exec_module(self, module: ModuleType) -> None:
        self._loader.exec_module(module)
        self._adjust(module)

    def __getattr__(self, name: str) -> Any:
        return getattr(self._loader, name)
