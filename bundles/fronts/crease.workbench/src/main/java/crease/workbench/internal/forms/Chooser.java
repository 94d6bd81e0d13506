package crease.workbench.internal.forms;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JComboBox;
import javax.swing.JComponent;

/**
 * A drop-down list of names. It reports the user's choices, but not changes made by the program.
 */
public final class Chooser {
  private static final int DESCRIBED_ROWS = 20;

  private final JComboBox<String> box = new JComboBox<>();
  private List<String> names = List.of();
  private boolean quiet;

  public Chooser(String name, Consumer<String> chosen) {
    box.setName(name);
    box.setPrototypeDisplayValue("a short name");
    box.addActionListener(
        event -> {
          if (!quiet && box.getSelectedItem() instanceof String choice) {
            chosen.accept(choice);
          }
        });
  }

  public JComponent component() {
    return box;
  }

  /** Lists each name with its description, and a heading above the first of each group. */
  public void describe(UnaryOperator<String> group, UnaryOperator<String> description) {
    // The box keeps its size, though its list becomes wider.
    box.setPreferredSize(box.getPreferredSize());
    box.setMinimumSize(box.getPreferredSize());
    box.setRenderer(new DescribedChoice(group, description));
    box.setMaximumRowCount(DESCRIBED_ROWS);
  }

  public void pullDown() {
    box.requestFocusInWindow();
    box.showPopup();
  }

  public void set(List<String> offered, String choice) {
    quiet = true;
    if (!offered.equals(names)) {
      names = List.copyOf(offered);
      box.setModel(new DefaultComboBoxModel<>(offered.toArray(new String[0])));
    }
    box.setSelectedItem(choice);
    quiet = false;
  }
}
