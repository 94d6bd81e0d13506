package crease.plane.internal;

import java.util.List;
import java.util.function.Consumer;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JComboBox;
import javax.swing.JComponent;

/** A drop-down list of names. Only a user's choice of another name is passed on. */
final class Picker {
  private final JComboBox<String> list = new JComboBox<>();
  private List<String> names = List.of();
  private String present = "";

  Picker(String name, Consumer<String> chosen) {
    list.setName(name);
    Widgets.styled(list, "minimumWidth: 40; padding: 2,4,2,0");
    list.addActionListener(
        event -> {
          if (list.getSelectedItem() instanceof String item && !item.equals(present)) {
            chosen.accept(item);
          }
        });
  }

  JComponent component() {
    return list;
  }

  void offer(List<String> offered, String choice) {
    present = choice;
    if (!offered.equals(names)) {
      names = offered;
      list.setModel(new DefaultComboBoxModel<>(offered.toArray(String[]::new)));
    }
    list.setSelectedItem(choice);
    list.setEnabled(offered.size() > 1);
  }
}
