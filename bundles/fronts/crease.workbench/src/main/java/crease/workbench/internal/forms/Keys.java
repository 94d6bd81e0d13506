package crease.workbench.internal.forms;

import java.awt.Toolkit;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.List;
import javax.swing.KeyStroke;

/** The window's shortcuts, which are pressed with Ctrl, or with Command on a Mac. */
public final class Keys {
  private Keys() {}

  public static KeyStroke shortcut(int code) {
    return KeyStroke.getKeyStroke(code, modifier());
  }

  public static KeyStroke shiftedShortcut(int code) {
    return KeyStroke.getKeyStroke(code, modifier() | InputEvent.SHIFT_DOWN_MASK);
  }

  public static KeyStroke undo() {
    return shortcut(KeyEvent.VK_Z);
  }

  /** The two keys that redo. */
  public static List<KeyStroke> redo() {
    return List.of(shiftedShortcut(KeyEvent.VK_Z), shortcut(KeyEvent.VK_Y));
  }

  private static int modifier() {
    return Toolkit.getDefaultToolkit().getMenuShortcutKeyMaskEx();
  }
}
