"""The widgets' colours, to go with the map's theme."""

from PySide6.QtGui import QColor, QPalette
from PySide6.QtWidgets import QApplication

from radview.render.theme import Theme

# Window, fields, buttons, lines.
_SURFACES = {
    "dark": ("#1a1f26", "#12161c", "#272e37", "#343d48"),
    "light": ("#f1f3f6", "#ffffff", "#fafbfc", "#cdd3da"),
}

_SHEET = """
QMainWindow::separator {{ background: {line}; width: 1px; height: 1px; }}
QToolBar {{ border: none; border-bottom: 1px solid {line}; spacing: 2px; padding: 2px 6px; }}
QToolBar::separator {{ background: {line}; width: 1px; margin: 6px; }}
QStatusBar {{ border-top: 1px solid {line}; }}
QStatusBar::item {{ border: none; }}
QDockWidget::title {{ background: {window}; padding: 5px 8px; }}
QToolBar QToolButton::menu-indicator {{ image: none; }}
QCheckBox::indicator:unchecked, QListView::indicator:unchecked {{
    width: 11px; height: 11px; margin-right: 1px; border: 1px solid {faint}; border-radius: 2px;
}}
QToolTip {{ background: {button}; color: {text}; border: 1px solid {line}; padding: 3px; }}
"""


def apply_theme(theme: Theme) -> None:
    application = QApplication.instance()
    assert isinstance(application, QApplication)
    window, _, button, line = _SURFACES[theme.name]
    application.setStyle("Fusion")
    application.setPalette(_palette(theme))
    application.setStyleSheet(
        _SHEET.format(
            window=window, button=button, line=line, text=theme.text, faint=theme.faint_text
        )
    )


def _palette(theme: Theme) -> QPalette:
    window, field, button, line = map(QColor, _SURFACES[theme.name])
    role, text, faint = QPalette.ColorRole, QColor(theme.text), QColor(theme.faint_text)
    palette = QPalette(button, window)
    for roles, colour in (
        ((role.WindowText, role.Text, role.ButtonText, role.ToolTipText), text),
        ((role.Base,), field),
        ((role.AlternateBase,), window),
        ((role.ToolTipBase,), button),
        ((role.Mid, role.Dark), line),
        ((role.PlaceholderText,), faint),
        ((role.Link, role.Accent), QColor(theme.accent)),
        ((role.Highlight,), QColor("#2a5d9f" if theme.name == "dark" else theme.accent)),
        ((role.HighlightedText,), QColor("white")),
    ):
        for each in roles:
            palette.setColor(each, colour)
    faint.setAlpha(150)
    for each in (role.WindowText, role.Text, role.ButtonText):
        palette.setColor(QPalette.ColorGroup.Disabled, each, faint)
    return palette
