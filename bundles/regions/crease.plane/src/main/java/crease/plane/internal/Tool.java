package crease.plane.internal;

import java.awt.Cursor;
import java.awt.event.MouseEvent;
import javax.swing.SwingUtilities;

/** What a drag in the plane does. */
enum Tool {
  SELECT("Select", "Click or drag to move the selection", Cursor.CROSSHAIR_CURSOR),
  PAN("Pan", "Drag to move the plane; the right button always does", Cursor.MOVE_CURSOR),
  BOX("Box", "Drag a rectangle to cover or zoom to; Shift always does", Cursor.CROSSHAIR_CURSOR);

  final String title;
  final String tip;
  final int cursor;

  Tool(String title, String tip, int cursor) {
    this.title = title;
    this.tip = tip;
    this.cursor = cursor;
  }

  /** The tool that a press calls for, when this one is chosen. */
  Tool forPress(MouseEvent press) {
    if (!SwingUtilities.isLeftMouseButton(press)) {
      return PAN;
    }
    return press.isShiftDown() ? BOX : this;
  }
}
