"""Starts the command, either as `python -m antiphon_python` or by this file's path, without installation."""

import os
import sys


def _import_own_package() -> None:
    """Imports the package by its path, so that the folder around it does not have to be on sys.path."""
    import importlib.util

    path = os.path.join(os.path.dirname(os.path.abspath(__file__)), "__init__.py")
    spec = importlib.util.spec_from_file_location("antiphon_python", path)
    if spec is None or spec.loader is None:
        raise ImportError(f"Could not import {path}.")
    package = sys.modules[spec.name] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(package)


if __name__ == "__main__":
    sys.dont_write_bytecode = True
    if not sys.flags.isolated and not getattr(sys.flags, "safe_path", False):
        # Python put this file's folder or the working directory first, where its files would hide other modules.
        del sys.path[0]
    if not __package__:
        _import_own_package()

    from antiphon_python.command import main

    main()
