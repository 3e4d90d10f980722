import copy
import sys
from argparse import Namespace
from contextlib import nullcontext

import pytest

from radview.commands import desktop
from radview.desktop import macos, windows
from radview.desktop.launcher import launch_command

CLASSES = r"Software\Classes"
COMMAND = [r"C:\My Python\pythonw.exe", "-P", "-m", "radview"]


class FakeWinreg:
    HKEY_CURRENT_USER, REG_SZ, KEY_SET_VALUE = "HKCU", 1, 2

    def __init__(self):
        self.keys = {"Software": {}, CLASSES: {}}

    def CreateKey(self, root, path):
        parts = path.split("\\")
        for count in range(len(parts)):
            self.keys.setdefault("\\".join(parts[: count + 1]), {})
        return self.OpenKey(root, path)

    def OpenKey(self, root, path, reserved=0, access=0):
        assert root == "HKCU"
        if path not in self.keys:
            raise FileNotFoundError(path)
        return nullcontext(path)

    def SetValueEx(self, key, name, reserved, kind, value):
        self.keys[key][name] = value

    def QueryValueEx(self, key, name):
        if name not in self.keys[key]:
            raise FileNotFoundError(name)
        return self.keys[key][name], self.REG_SZ

    def DeleteValue(self, key, name):
        self.QueryValueEx(key, name)
        del self.keys[key][name]

    def QueryInfoKey(self, key):
        return sum(each.startswith(f"{key}\\") for each in self.keys), len(self.keys[key]), 0

    def DeleteKey(self, root, path):
        if self.QueryInfoKey(path)[0]:
            raise PermissionError(path)
        del self.keys[path]

    def put(self, path, name, value):
        with self.CreateKey("HKCU", rf"{CLASSES}\{path}") as key:
            self.keys[key][name] = value


@pytest.fixture
def registry(monkeypatch):
    monkeypatch.setitem(sys.modules, "winreg", fake := FakeWinreg())
    return fake


def test_windows_offers_radview_without_taking_defaults(registry):
    registry.put(".grib", "", "Other.Viewer")
    windows.install(COMMAND)
    line = registry.keys[rf"{CLASSES}\radview.file\shell\open\command"][""]
    assert line == r'"C:\My Python\pythonw.exe" -P -m radview "%1"'
    assert registry.keys[rf"{CLASSES}\.grib"] == {"": "Other.Viewer"}
    assert registry.keys[rf"{CLASSES}\.radview\OpenWithProgids"] == {"radview.file": ""}
    assert not {rf"{CLASSES}\.{x}" for x in ("gz", "zip", "bin", "h5", "nc")} & set(registry.keys)
    assert '~"*RDR_CMP_*.bin.gz"' in registry.keys[rf"{CLASSES}\*\shell\radview"]["AppliesTo"]


def test_windows_uninstall_restores_the_registry(registry):
    registry.put(r".grib\OpenWithProgids", "Other.Viewer", "")
    registry.CreateKey("HKCU", rf"{CLASSES}\.uf")
    before = copy.deepcopy(registry.keys)
    for step in (lambda: windows.install(COMMAND),) * 2 + (windows.uninstall,) * 2:
        step()
    assert registry.keys == before


def test_windows_uninstall_keeps_what_came_later(registry):
    windows.install(COMMAND)
    registry.put(r".grb\OpenWithProgids", "Later.Viewer", "")
    windows.uninstall()
    assert registry.keys[rf"{CLASSES}\.grb\OpenWithProgids"] == {"Later.Viewer": ""}


@pytest.mark.parametrize(("name", "rest"), [("python", COMMAND[1:]), ("radview", [])])
def test_windows_starts_the_program_that_has_no_console(tmp_path, monkeypatch, name, rest):
    (windowed := tmp_path / f"{name}w.exe").touch()
    monkeypatch.setattr(sys, "platform", "win32")
    monkeypatch.setattr(sys, "executable", str(tmp_path / f"{name}.exe"))
    monkeypatch.setattr(sys, "frozen", not rest, raising=False)
    assert launch_command() == [str(windowed), *rest]


def test_macos_leaves_it_to_the_bundle(monkeypatch, capsys):
    monkeypatch.setattr(sys, "platform", "darwin")
    desktop.main(Namespace(action="install"))
    assert "Nothing was changed" in capsys.readouterr().out
    types = macos.document_types()
    ranks = {x: each["LSHandlerRank"] for each in types for x in each["CFBundleTypeExtensions"]}
    assert (ranks["radview"], ranks["gz"], ranks["zip"]) == ("Default", "Alternate", "Alternate")
