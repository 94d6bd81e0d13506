package crease.workbench.internal.forms;

import crease.workbench.internal.work.Failures;
import java.awt.KeyboardFocusManager;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JTextArea;
import javax.swing.KeyStroke;

/** The text of a map that is written as formulas, which the user may change. */
public final class FormulaEditor {
  private final JTextArea text =
      Styles.styled(new JTextArea(), "font: 90% $monospaced.font; margin: 4,4,4,4");
  private final JButton use = new JButton("Use these formulas");
  private final Refusal refusal = new Refusal("formulas");
  private final FormSection rows = new FormSection();

  /** An editor that hands over its text on request. The reader refuses a text by throwing. */
  public FormulaEditor(Consumer<String> reader) {
    text.setName("field:formulas");
    text.setLineWrap(true);
    text.setWrapStyleWord(true);
    // Tab moves on through the form, as it does in the other fields.
    text.setFocusTraversalKeys(KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS, null);
    text.setFocusTraversalKeys(KeyboardFocusManager.BACKWARD_TRAVERSAL_KEYS, null);
    text.registerKeyboardAction(
        event -> use.doClick(), KeyStroke.getKeyStroke("control ENTER"), JComponent.WHEN_FOCUSED);
    use.setName("use-formulas");
    use.setToolTipText("Selects the map that this text defines (Ctrl+Enter)");
    use.addActionListener(
        event -> {
          refusal.clear();
          Failures.guard(
              () -> reader.accept(text.getText().strip()),
              thrown -> refusal.show(Failures.message(thrown)));
        });
    rows.addHeading("FORMULAS");
    rows.add(text);
    refusal.addTo(rows);
    rows.add(use);
  }

  public JComponent component() {
    return rows;
  }

  /** Shows a text, or hides the editor if there is none. */
  public void show(Optional<String> formulas) {
    text.setText(formulas.orElse(""));
    refusal.clear();
    rows.setVisible(formulas.isPresent());
  }
}
