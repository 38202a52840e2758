"""Makes the skill's modules importable without letting them hide the standard library.

The code folder comes after the standard library on sys.path, and before the installed packages. A module of the skill
that has a standard name, such as secrets.py or calendar.py, is seen by the skill's own files only.
"""

from __future__ import annotations

import builtins
import importlib
import importlib.machinery
import importlib.util
import sys
from pathlib import Path
from types import ModuleType
from typing import Any

from ..discovery.modules import CodeFolder, is_standard, standard_library_paths
from .failures import SkillFiles

# The package under which the modules with standard names are loaded.
_PACKAGE = "antiphon_skill"


class SkillImports:
    def __init__(self, files: SkillFiles) -> None:
        self._files = files
        self._folder = CodeFolder(files.folder)
        top_level = {self._top_level_name(file) for file in files.own}
        self._standard_names = {name for name in top_level if is_standard(name) and self._folder.is_own(name)}
        self._import = builtins.__import__

    def install(self) -> None:
        position = max((sys.path.index(path) + 1 for path in standard_library_paths()), default=len(sys.path))
        sys.path.insert(position, str(self._files.folder))
        spec = importlib.machinery.ModuleSpec(_PACKAGE, None, is_package=True)
        spec.submodule_search_locations = [str(self._files.folder)]
        sys.modules[_PACKAGE] = importlib.util.module_from_spec(spec)
        if self._standard_names:
            builtins.__import__ = self._import_for_caller

    def import_entry(self, file: Path) -> ModuleType:
        parts = file.relative_to(self._files.folder).with_suffix("").parts
        name = ".".join(parts[:-1] if parts[-1] == "__init__" and len(parts) > 1 else parts)
        if "." not in file.stem and parts[0] != "__main__" and not file.with_suffix("").is_dir():
            return importlib.import_module(f"{_PACKAGE}.{name}" if is_standard(parts[0]) else name)
        # No import statement could name this file.
        loader = importlib.machinery.SourceFileLoader("antiphon_entry", str(file))
        module = sys.modules[loader.name] = ModuleType(loader.name)
        module.__file__ = str(file)
        loader.exec_module(module)
        return module

    def _import_for_caller(
        self, name: str, globals: Any = None, locals: Any = None, fromlist: Any = (), level: int = 0
    ) -> ModuleType:
        top_level = name.partition(".")[0]
        caller = (globals or {}).get("__file__")
        is_skills = level == 0 and top_level in self._standard_names and caller in self._files.own
        # A calendar.py that imports calendar means the standard module.
        if not is_skills or Path(str(caller)) == self._files.folder / f"{top_level}.py":
            return self._import(name, globals, locals, fromlist, level)
        module = self._import(f"{_PACKAGE}.{name}", globals, locals, fromlist, 0)
        return module if fromlist else sys.modules[f"{_PACKAGE}.{top_level}"]

    def _top_level_name(self, file: str) -> str:
        return Path(Path(file).relative_to(self._files.folder).parts[0]).stem
