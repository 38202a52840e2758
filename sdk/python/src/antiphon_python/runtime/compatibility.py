"""Restores a few things that older skills and their libraries use, and that Python or botocore have since removed."""

from __future__ import annotations

import collections
import collections.abc
import importlib
import importlib.util
import inspect
import sys
import warnings
from importlib.machinery import ModuleSpec
from typing import Any, NamedTuple

from ..import_hooks import after_import


def support_older_code() -> None:
    # Python 3.10 removed aliases such as collections.Mapping.
    for name in collections.abc.__all__:
        if name not in vars(collections) and name != "ByteString":
            setattr(collections, name, getattr(collections.abc, name))
    # Python 3.11 removed inspect.getargspec, which Flask-Ask calls for every intent.
    vars(inspect).setdefault("getargspec", _getargspec)
    if sys.version_info >= (3, 12):
        sys.meta_path.append(_OldFinders())
    # Since Python 3.12, older releases of the ASK SDK print dozens of these warnings, which bury the skill's output.
    warnings.filterwarnings("ignore", ".*invalid escape sequence", SyntaxWarning)
    after_import("botocore.vendored.requests", _restore_requests)


class _ArgSpec(NamedTuple):
    args: list[str]
    varargs: str | None
    keywords: str | None
    defaults: tuple[Any, ...] | None


def _getargspec(function: Any) -> _ArgSpec:
    spec = inspect.getfullargspec(function)
    return _ArgSpec(spec.args, spec.varargs, spec.varkw, spec.defaults)


class _OldFinders:
    """Python 3.12 ignores import finders that have only find_module. That is how six before 1.16 offers six.moves."""

    def find_spec(self, fullname: str, path: Any = None, target: Any = None) -> ModuleSpec | None:
        finders: list[Any] = [finder for finder in sys.meta_path if not hasattr(finder, "find_spec")]
        for finder in finders:
            loader = finder.find_module(fullname, path) if hasattr(finder, "find_module") else None
            if loader is not None:
                return importlib.util.spec_from_loader(fullname, _OldLoader(loader))  # type: ignore[arg-type]
        return None


class _OldLoader:
    def __init__(self, loader: Any) -> None:
        self._loader = loader

    def create_module(self, spec: ModuleSpec) -> Any:
        return self._loader.load_module(spec.name)

    def exec_module(self, module: Any) -> None:
        """Does nothing, because load_module has already run the module."""


def _restore_requests(module: Any) -> None:
    """`from botocore.vendored import requests` was the usual way to make HTTP calls on Lambda until 2019."""

    def from_requests(name: str) -> Any:
        if name.startswith("__") or name == "packages" or importlib.util.find_spec("requests") is None:
            raise AttributeError(f"botocore no longer has requests.{name}. Add requests to requirements.txt.")
        return getattr(importlib.import_module("requests"), name)

    if not hasattr(module, "get"):
        module.__getattr__ = from_requests
