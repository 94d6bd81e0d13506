package crease.workbench.internal.forms;

import com.formdev.flatlaf.FlatClientProperties;
import crease.workbench.Lane;
import crease.workbench.internal.work.Failures;
import java.awt.KeyboardFocusManager;
import java.awt.event.KeyEvent;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JTextArea;
import javax.swing.Timer;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import javax.swing.text.BadLocationException;
import javax.swing.text.DefaultCaret;
import org.jspecify.annotations.Nullable;

/** The formulas of a map, which the user may change. They are checked as they are typed. */
public final class FormulaEditor {
  /** The pause in typing after which the text is checked. */
  private static final int MILLIS_BEFORE_A_CHECK = 250;

  private final JTextArea text =
      Styles.styled(
          new JTextArea(),
          "font: 90% $monospaced.font; border: com.formdev.flatlaf.ui.FlatTextBorder; margin: 3,4,3,4");
  private final TextUndo undo = new TextUndo(text);
  private final JTextArea reason = Styles.note("bad", "90%");
  private final JButton use =
      Styles.button("Use", "Selects the map that this text defines (Ctrl+Enter)", this::use);
  private final FormSection rows = new FormSection();
  private final JComponent buttons;
  private final Timer pause = new Timer(MILLIS_BEFORE_A_CHECK, event -> check());
  private final Lane checking;
  private final Consumer<String> reader;

  /** Each edited text that was left unused, by the formulas that it began as. */
  private final Map<String, String> drafts = new HashMap<>();

  private String original = "";
  private List<String> parameters = List.of();
  private @Nullable Object underline;

  /** A hidden editor, which hands over its text on request. The reader may refuse by throwing. */
  public FormulaEditor(Lane checking, Consumer<String> reader) {
    this.checking = checking;
    this.reader = reader;
    pause.setRepeats(false);
    text.setName("field:formulas");
    text.setToolTipText("Edit the formulas, and press Ctrl+Enter");
    text.setLineWrap(true);
    text.setWrapStyleWord(true);
    // Tab moves on through the form, as it does in the other fields.
    text.setFocusTraversalKeys(KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS, null);
    text.setFocusTraversalKeys(KeyboardFocusManager.BACKWARD_TRAVERSAL_KEYS, null);
    text.registerKeyboardAction(
        event -> use(), Keys.shortcut(KeyEvent.VK_ENTER), JComponent.WHEN_FOCUSED);
    text.getDocument().addDocumentListener(new Edits());
    reason.setName("reason:formulas");
    use.setName("use-formulas");
    rows.addHeading("FORMULAS");
    rows.add(text);
    rows.add(reason);
    buttons =
        rows.addButtons(
            use,
            Styles.button(
                "Revert", "Returns to the selected map's formulas", () -> text.setText(original)));
    rows.setVisible(false);
    // A change of theme loses the underline, so the text is checked again.
    text.addPropertyChangeListener("UI", event -> followEdit());
  }

  public JComponent component() {
    return rows;
  }

  /** Selects the whole text, so that typing replaces it. */
  public void focus() {
    text.requestFocusInWindow();
    text.selectAll();
  }

  /**
   * Shows the formulas of another map, as the user last left them, or hides the editor if it has
   * none.
   *
   * @param names the map's parameters
   */
  public void show(Optional<String> formulas, List<String> names) {
    if (isEdited()) {
      drafts.put(original, text.getText());
    }
    original = formulas.orElse("");
    parameters = names;
    replace(Optional.ofNullable(drafts.remove(original)).orElse(original));
    rows.setVisible(formulas.isPresent());
  }

  /** Sets the text, with a caret that does not scroll the form to it. */
  private void replace(String formulas) {
    if (!formulas.equals(text.getText())) {
      DefaultCaret caret = (DefaultCaret) text.getCaret();
      caret.setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
      text.setText(formulas);
      caret.setUpdatePolicy(DefaultCaret.UPDATE_WHEN_ON_EDT);
    }
    undo.forget();
    followEdit();
  }

  private boolean isEdited() {
    return !text.getText().equals(original);
  }

  private void followEdit() {
    checking.cancel();
    buttons.setVisible(isEdited());
    if (isEdited()) {
      pause.restart();
    } else {
      pause.stop();
      mark(Optional.empty());
    }
  }

  private void check() {
    String typed = text.getText();
    List<String> known = parameters;
    checking.start(
        feedback -> {
          Optional<FormulaFault> fault = FormulaFault.find(typed, known);
          feedback.post(() -> mark(fault));
        });
  }

  private void use() {
    String typed = text.getText();
    Optional<FormulaFault> fault = FormulaFault.find(typed, parameters);
    mark(fault);
    if (isEdited() && fault.filter(FormulaFault::refused).isEmpty()) {
      // The button is about to be hidden.
      text.requestFocusInWindow();
      String before = original;
      Failures.guard(
          () -> {
            reader.accept(typed.strip());
            drafts.remove(before);
          },
          thrown ->
              mark(Optional.of(new FormulaFault(true, Failures.line(thrown), Optional.empty()))));
    }
  }

  private void mark(Optional<FormulaFault> fault) {
    reason.setText(fault.map(FormulaFault::reason).orElse(""));
    reason.setVisible(fault.isPresent());
    text.putClientProperty(
        FlatClientProperties.OUTLINE,
        fault
            .map(
                one ->
                    one.refused()
                        ? FlatClientProperties.OUTLINE_ERROR
                        : FlatClientProperties.OUTLINE_WARNING)
            .orElse(null));
    if (underline != null) {
      text.getHighlighter().removeHighlight(underline);
    }
    underline = fault.flatMap(FormulaFault::place).map(this::underline).orElse(null);
    text.repaint();
  }

  private Object underline(FormulaFault.Span span) {
    try {
      return text.getHighlighter().addHighlight(span.start(), span.end(), new WavyUnderline());
    } catch (BadLocationException e) {
      throw new IllegalStateException("an edit cancels the check of the text before it", e);
    }
  }

  private final class Edits implements DocumentListener {
    @Override
    public void insertUpdate(DocumentEvent event) {
      followEdit();
    }

    @Override
    public void removeUpdate(DocumentEvent event) {
      followEdit();
    }

    @Override
    public void changedUpdate(DocumentEvent event) {}
  }
}
