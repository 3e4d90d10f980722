"""Translation of the words that users read, without depending on Qt.

The window installs a translator; the command line and Python callers get English.
"""

from collections.abc import Callable

# Han characters have regional forms, so each language has its own fonts, the best first.
HAN_FONTS = {
    "ko": ("Noto Sans CJK KR", "Malgun Gothic", "Apple SD Gothic Neo", "NanumGothic"),
    "ja": ("Noto Sans CJK JP", "Yu Gothic", "Meiryo", "Hiragino Sans", "IPAGothic"),
    "zh_CN": ("Noto Sans CJK SC", "Microsoft YaHei", "PingFang SC", "WenQuanYi Zen Hei"),
    "zh_TW": ("Noto Sans CJK TC", "Microsoft JhengHei", "PingFang TC"),
}

_translate: Callable[[str], str] = str


def tr(text: str) -> str:
    """The text in the user's language. Fill `{names}` in afterwards, with `format`."""
    return _translate(text)


def N_(text: str) -> str:
    """Mark a constant for the translation catalogue; `tr` translates it where it is shown."""
    return text


def set_translator(translate: Callable[[str], str]) -> None:
    global _translate
    _translate = translate
