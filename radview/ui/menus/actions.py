"""Making actions, and keeping their icons, ticks and availability up to date."""

from collections.abc import Callable, Iterable

from PySide6.QtCore import QObject, Qt
from PySide6.QtGui import QAction, QKeySequence, QShortcut
from PySide6.QtWidgets import QMenu, QWidget

from radview.ui.app.pacer import Pacer
from radview.ui.app.session import Session
from radview.ui.widgets.icons import icon

# The property that holds an action's second key, which works only while the map has the focus:
# arrows and the space bar belong to whichever list or button has it otherwise.
MAP_KEY = "map_key"
_NATIVE = QKeySequence.SequenceFormat.NativeText

Test = Callable[[], object]


class Actions(QObject):
    """Indexed by name."""

    def __init__(self, session: Session, window: QWidget, map_area: QWidget) -> None:
        super().__init__(window)
        self._session, self._window, self._map_area = session, window, map_area
        self._named: dict[str, QAction] = {}
        self._icons: dict[QAction, Callable[[], str]] = {}
        self._ticks: dict[QAction, Test] = {}
        self._conditions: dict[QAction, Test] = {}
        self._drawn: dict[QAction, tuple[str, str]] = {}
        self.pacer = Pacer(session, window)
        self.pacer.outdated.connect(self.refresh)

    def __getitem__(self, name: str) -> QAction:
        return self._named[name]

    def some(self, names: str) -> list[QAction]:
        return [self._named[name] for name in names.split()]

    def add(
        self,
        menu: QMenu,
        name: str,
        text: str,
        run: Callable[[], object],
        keys: str = "",
        *,
        map_key: str = "",
        picture: str | Callable[[], str] = "",
        ticked: Test | None = None,
        when: Test | None = None,
    ) -> QAction:
        """`keys` are separated by spaces."""
        action = self._named[name] = QAction(text, self._window)
        action.setShortcuts([QKeySequence(key) for key in keys.split()])
        action.setMenuRole(_ROLES.get(name, QAction.MenuRole.NoRole))
        action.triggered.connect(lambda: run())
        action.triggered.connect(self.refresh)
        menu.addAction(action)
        self._window.addAction(action)  # so that its keys work with the menu bar hidden
        if keys:
            key = action.shortcut().toString(_NATIVE)
            action.setToolTip(f"{action.iconText()}  ({key})")
        if map_key:
            action.setProperty(MAP_KEY, map_key)
            if not keys:  # a menu shows what follows a tab as the shortcut
                action.setIconText(text)
                action.setText(f"{text}\t{QKeySequence(map_key).toString(_NATIVE)}")
            shortcut = QShortcut(QKeySequence(map_key), self._map_area, action.trigger)
            shortcut.setContext(Qt.ShortcutContext.WidgetWithChildrenShortcut)
        if picture:
            self._icons[action] = picture if callable(picture) else lambda: picture
            action.setIconVisibleInMenu(ticked is None)
        if ticked:
            action.setCheckable(True)
            self._ticks[action] = ticked
        if when:
            self._conditions[action] = when
        return action

    def add_menu(self, parent: QMenu, name: str, text: str, picture: str) -> QMenu:
        """A submenu that can also stand on the toolbar."""
        menu = parent.addMenu(text)
        self._named[name] = menu.menuAction()
        self._icons[menu.menuAction()] = lambda: picture
        return menu

    def refresh(self) -> None:
        for action, ticked in self._ticks.items():
            action.setChecked(bool(ticked()))
        for action, when in self._conditions.items():
            action.setEnabled(bool(when()))
        for action, picture in self._icons.items():
            if self._drawn.get(action) != (wanted := (picture(), self._session.theme.text)):
                self._drawn[action] = wanted
                action.setIcon(icon(*wanted))


_ROLES = {
    "quit": QAction.MenuRole.QuitRole,
    "about": QAction.MenuRole.AboutRole,
    "preferences": QAction.MenuRole.PreferencesRole,
}


def fill_on_show(
    menu: QMenu, entries: Callable[[], Iterable[tuple[str, Callable[[], object]]]], empty: str
) -> None:
    """For lists that change, whose texts come from files and hold no mnemonics."""

    def fill() -> None:
        menu.clear()
        for text, run in entries():
            menu.addAction(text.replace("&", "&&")).triggered.connect(
                lambda _=False, run=run: run()
            )
        if menu.isEmpty():
            menu.addAction(empty).setEnabled(False)

    menu.aboutToShow.connect(fill)
