"""Imports the skill's entry module and finds its handler."""

from __future__ import annotations

import io
import os
import sys
from dataclasses import dataclass

from ..discovery.locate import SkillCode
from ..discovery.sources import read_sources
from ..errors import HostError
from .compatibility import support_older_code
from .environment import use_utf8_for_files
from .failures import SkillFiles, explain_load_failure
from .frameworks import Handler, as_handler, prepare_frameworks
from .skill_imports import SkillImports


@dataclass(frozen=True)
class LoadedSkill:
    handler: Handler
    files: SkillFiles


def load_handler(code: SkillCode) -> LoadedSkill:
    """Loads the handler with its folder as the working directory."""
    files = SkillFiles(code.folder, frozenset(str(file) for file in read_sources(code.folder, code.file).files))
    os.chdir(code.folder)
    # The host's arguments and input are not meant for the skill.
    sys.argv = [str(code.file)]
    sys.stdin = io.StringIO()
    use_utf8_for_files()
    support_older_code()
    prepare_frameworks()
    imports = SkillImports(files)
    imports.install()
    try:
        module = imports.import_entry(code.file)
        handler = as_handler(getattr(module, code.handler, None), module)
    except BaseException as error:  # This includes a call of sys.exit().
        raise HostError(f"Could not load {code.file}: {explain_load_failure(error, files)}") from error
    if handler is None:
        raise HostError(
            f'{code.file} has no function "{code.handler}". '
            "Define it, or name the handler with --handler FILE.FUNCTION."
        )
    return LoadedSkill(handler, files)
