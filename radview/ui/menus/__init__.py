"""Every action, with its menu entry and shortcut."""
