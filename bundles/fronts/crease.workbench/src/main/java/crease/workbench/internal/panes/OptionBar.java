package crease.workbench.internal.panes;

import crease.options.Option;
import crease.options.Options;
import crease.workbench.internal.forms.FormSection;
import crease.workbench.internal.forms.OptionForm;
import crease.workbench.internal.forms.Styles;
import java.awt.BorderLayout;
import java.awt.GridLayout;
import java.util.List;
import java.util.Map;
import javax.swing.JComponent;
import javax.swing.JPanel;

/** The form above a pane. Its values are kept in the pane's memory. */
final class OptionBar {
  private static final int ABREAST = 2;

  private final Map<String, String> memory;
  private final JPanel panel =
      Styles.styled(new JPanel(new GridLayout(1, ABREAST, 16, 0)), "border: 4,14,4,14");
  private OptionForm form = new OptionForm(List.of(), options -> {});
  private Runnable listener = () -> {};

  OptionBar(Map<String, String> memory) {
    this.memory = memory;
    panel.setVisible(false);
  }

  /** The form, which tells of each change that the user makes. */
  JComponent component(Runnable changed) {
    listener = changed;
    return panel;
  }

  /** Offers these options, and returns the values that they have now. */
  Options offer(List<Option<?>> declared) {
    Options values = Options.read(memory, declared).only(declared);
    if (!declared.equals(form.declared())) {
      build(declared);
      form.show(values);
    }
    return values;
  }

  private void build(List<Option<?>> declared) {
    form = new OptionForm(declared, this::keep);
    panel.removeAll();
    int high = (declared.size() + ABREAST - 1) / ABREAST;
    for (int column = 0; column < ABREAST; column++) {
      FormSection rows = new FormSection();
      declared.stream()
          .skip((long) column * high)
          .limit(high)
          .forEach(option -> form.addTo(rows, option));
      JPanel atTheTop = new JPanel(new BorderLayout());
      atTheTop.add(rows, BorderLayout.NORTH);
      panel.add(atTheTop);
    }
    panel.setVisible(!declared.isEmpty());
    panel.revalidate();
  }

  private void keep(Options values) {
    form.declared().forEach(option -> memory.remove(option.name()));
    memory.putAll(values.written(form.declared()));
    listener.run();
  }
}
