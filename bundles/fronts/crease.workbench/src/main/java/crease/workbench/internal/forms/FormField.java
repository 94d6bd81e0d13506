package crease.workbench.internal.forms;

import com.formdev.flatlaf.FlatClientProperties;
import crease.base.MarkedMessage;
import crease.workbench.internal.work.Failures;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.swing.JComponent;
import javax.swing.JTextField;

/** A line of the form: a name, a text, and under them the reason if the text is refused. */
public final class FormField {
  private final String name;
  private final JTextField text = new JTextField();
  private final Refusal refusal;

  /** The field commits on Enter, and when it is left. */
  public FormField(String name, String description, Consumer<FormField> commit) {
    this.name = name;
    this.refusal = new Refusal(name);
    text.setName("field:" + name);
    text.setToolTipText(name + ": " + description);
    text.addActionListener(event -> commit.accept(this));
    text.addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusLost(FocusEvent event) {
            if (!event.isTemporary() && text.isShowing()) {
              commit.accept(FormField.this);
            }
          }
        });
  }

  public String name() {
    return name;
  }

  public String text() {
    return text.getText().strip();
  }

  public void addTo(FormSection rows) {
    rows.add(name, text);
    refusal.addTo(rows);
  }

  /** As {@link #addTo}, with a control between the text and the reason, which so never moves it. */
  void addTo(FormSection rows, JComponent under) {
    rows.add(name, text);
    rows.add(under);
    refusal.addTo(rows);
  }

  JComponent input() {
    return text;
  }

  public void setPlaceholder(String preset) {
    text.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, preset);
  }

  public void set(String value) {
    if (!value.equals(text.getText())) {
      text.setText(value);
      text.setCaretPosition(0);
    }
    mark(MarkedMessage.of(""));
  }

  public void focus() {
    text.requestFocusInWindow();
    text.selectAll();
    if (text.getParent() instanceof JComponent rows) {
      rows.scrollRectToVisible(text.getBounds());
    }
  }

  /**
   * Parses the text with a reader. If that refuses it, the field shows the reason and the result is
   * empty.
   */
  public <T> Optional<T> read(Function<String, T> reader) {
    try {
      T value = reader.apply(text());
      mark(MarkedMessage.of(""));
      return Optional.of(value);
    } catch (RuntimeException e) {
      mark(Failures.message(e));
      return Optional.empty();
    }
  }

  private void mark(MarkedMessage fault) {
    text.putClientProperty(
        FlatClientProperties.OUTLINE,
        fault.line().isEmpty() ? null : FlatClientProperties.OUTLINE_ERROR);
    refusal.show(fault);
  }
}
