"""Entries for "Open with", under HKEY_CURRENT_USER. No other program's default is replaced.

Windows goes by the last extension alone, so names such as RDR_CMP_….bin.gz get an entry in the
context menu instead, which Explorer shows only for names that match.
"""

import ctypes
import importlib
import subprocess
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from typing import Any

from radview.assets import resource
from radview.desktop.file_types import extension_of, file_types
from radview.errors import FileError, describe_os_error

_CLASSES = r"Software\Classes"
_PROGRAM_ID = "radview.file"
_PROGRAM = rf"{_CLASSES}\{_PROGRAM_ID}"
_VERB = rf"{_CLASSES}\*\shell\radview"
_MADE = "KeysMade"  # the keys that did not exist before, which uninstalling may remove
_ASSOCIATIONS_CHANGED = 0x08000000


def install(command: Sequence[str]) -> list[str]:
    with _registry() as registry:
        values = list(_values(command))
        keys = {key for path, _, _ in values for key in _lineage(path)}
        made = {*registry.made(), *(key for key in keys if not registry.has(key))}
        registry.put(_PROGRAM, _MADE, "|".join(sorted(made)))
        for value in values:
            registry.put(*value)
    return []


def uninstall() -> list[str]:
    with _registry() as registry:
        made = registry.made()
        for path, name, _ in _values(()):
            registry.remove_value(path, name)
        registry.remove_value(_PROGRAM, _MADE)
        for key in sorted(made, reverse=True):  # children first
            registry.remove_if_empty(key)
    return []


def _values(command: Sequence[str]) -> Iterator[tuple[str, str, str]]:
    """Key, name and text."""
    line = f'{subprocess.list2cmdline(command).replace("%", "%%")} "%1"'
    icon = str(resource("icons", "radview.ico"))
    yield _PROGRAM, "", "Weather radar data"
    yield rf"{_PROGRAM}\DefaultIcon", "", icon
    # Without these, the menu would offer "Python".
    yield rf"{_PROGRAM}\Application", "ApplicationName", "radview"
    yield rf"{_PROGRAM}\Application", "ApplicationIcon", icon
    yield rf"{_PROGRAM}\shell\open", "FriendlyAppName", "radview"
    yield rf"{_PROGRAM}\shell\open\command", "", line
    patterns = [name for each in file_types() for name in each.names]
    for extension in filter(None, map(extension_of, patterns)):
        yield rf"{_CLASSES}\.{extension}\OpenWithProgids", _PROGRAM_ID, ""
    by_name = (f'System.FileName:~"{name}"' for name in patterns if not extension_of(name))
    yield _VERB, "", "Open with radview"
    yield _VERB, "Icon", icon
    yield _VERB, "AppliesTo", " OR ".join(by_name)
    yield rf"{_VERB}\command", "", line


def _lineage(path: str) -> list[str]:
    parts = path.split("\\")
    return ["\\".join(parts[:count]) for count in range(3, len(parts) + 1)]


class _Registry:
    def __init__(self) -> None:
        self._api: Any = importlib.import_module("winreg")
        self._root = self._api.HKEY_CURRENT_USER

    def has(self, path: str) -> bool:
        with suppress(FileNotFoundError), self._api.OpenKey(self._root, path):
            return True
        return False

    def made(self) -> list[str]:
        with suppress(FileNotFoundError), self._api.OpenKey(self._root, _PROGRAM) as key:
            return list(filter(None, self._api.QueryValueEx(key, _MADE)[0].split("|")))
        return []

    def put(self, path: str, name: str, text: str) -> None:
        with self._api.CreateKey(self._root, path) as key:
            self._api.SetValueEx(key, name, 0, self._api.REG_SZ, text)

    def remove_value(self, path: str, name: str) -> None:
        access = self._api.KEY_SET_VALUE
        with suppress(FileNotFoundError), self._api.OpenKey(self._root, path, 0, access) as key:
            self._api.DeleteValue(key, name)

    def remove_if_empty(self, path: str) -> None:
        with suppress(FileNotFoundError):
            with self._api.OpenKey(self._root, path) as key:
                children, values, _ = self._api.QueryInfoKey(key)
            if not (children or values):
                self._api.DeleteKey(self._root, path)


@contextmanager
def _registry() -> Iterator[_Registry]:
    try:
        yield _Registry()
    except OSError as error:
        cause = f"cannot be changed: {describe_os_error(error)}"
        raise FileError(rf"HKEY_CURRENT_USER\{_CLASSES}", cause) from error
    if system := getattr(ctypes, "windll", None):
        system.shell32.SHChangeNotify(_ASSOCIATIONS_CHANGED, 0, None, None)
