package crease.workbench.internal.forms;

import java.awt.event.ActionEvent;
import java.util.function.BooleanSupplier;
import javax.swing.AbstractAction;
import javax.swing.KeyStroke;
import javax.swing.text.JTextComponent;
import javax.swing.undo.UndoManager;

/** Gives a text the keys of undo and redo while it has edits. Otherwise they reach the menu. */
final class TextUndo {
  private static final int MOST_EDITS = 5000;

  private final UndoManager edits = new UndoManager();

  TextUndo(JTextComponent text) {
    edits.setLimit(MOST_EDITS);
    text.getDocument().addUndoableEditListener(edits);
    bind(text, Keys.undo(), edits::canUndo, edits::undo);
    Keys.redo().forEach(key -> bind(text, key, edits::canRedo, edits::redo));
  }

  void forget() {
    edits.discardAllEdits();
  }

  @SuppressWarnings("serial")
  private static void bind(
      JTextComponent text, KeyStroke key, BooleanSupplier possible, Runnable action) {
    text.getInputMap().put(key, key);
    text.getActionMap()
        .put(
            key,
            new AbstractAction() {
              @Override
              public boolean accept(Object sender) {
                return possible.getAsBoolean();
              }

              @Override
              public void actionPerformed(ActionEvent event) {
                action.run();
              }
            });
  }
}
