"""The map panes, the section pane and the readout."""
