"""Choosing the language, and loading its Qt catalogue."""

from functools import cache

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator

from radview.assets import resource
from radview.i18n import set_translator

CONTEXT = "radview"
# Each in its own language, so that it can be found from any other.
LANGUAGE_NAMES = {
    "en": "English",
    "ko": "한국어",
    "ja": "日本語",
    "zh_CN": "简体中文",
    "zh_TW": "繁體中文",
}

_installed: list[QTranslator] = []


def system_language() -> str:
    """The first of the user's languages that radview speaks."""
    for tag in QLocale.system().uiLanguages():
        locale = QLocale(tag)
        if locale.language() == QLocale.Language.Chinese:
            return "zh_TW" if locale.script() == QLocale.Script.TraditionalHanScript else "zh_CN"
        if tag[:2] in LANGUAGE_NAMES:
            return tag[:2]
    return "en"


def install(language: str) -> None:
    """Call it once the application exists, and before any widget does."""
    while _installed:
        QCoreApplication.removeTranslator(_installed.pop())
    set_translator(str)
    if language == "en":
        return
    # The locale also decides which regional form of a Han character is drawn.
    QLocale.setDefault(QLocale(language))
    qt_own = QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)
    for name, folder in (("qtbase", qt_own), (CONTEXT, str(resource("translations")))):
        translator = QTranslator()
        if translator.load(f"{name}_{language}", folder):
            QCoreApplication.installTranslator(translator)
            _installed.append(translator)
    set_translator(cache(lambda text: QCoreApplication.translate(CONTEXT, text)))
