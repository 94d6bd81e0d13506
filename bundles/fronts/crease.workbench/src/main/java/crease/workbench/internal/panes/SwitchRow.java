package crease.workbench.internal.panes;

import crease.options.Option;
import crease.options.Options;
import crease.workbench.internal.forms.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javax.swing.Box;
import javax.swing.BoxLayout;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JPanel;

/** A check box for each choice of an option of switches, and a button that clears picked points. */
final class SwitchRow {
  static final String NONE = "none";

  private final BiConsumer<String, List<String>> set;
  private final JPanel row = Styles.styled(new JPanel(), "border: 1,8,1,4");
  private final List<Consumer<Options>> displays = new ArrayList<>();
  private List<Option<?>> declared = List.of();

  /** A row that is given a way to set an option by its name. */
  SwitchRow(BiConsumer<String, List<String>> set) {
    this.set = set;
    row.setLayout(new BoxLayout(row, BoxLayout.X_AXIS));
    row.setVisible(false);
  }

  JComponent component() {
    return row;
  }

  void show(List<Option<?>> options, Options values) {
    if (!options.equals(declared)) {
      declared = options;
      build();
    }
    displays.forEach(display -> display.accept(values.withPresets(declared)));
  }

  private void build() {
    row.removeAll();
    displays.clear();
    declared.stream().filter(option -> option.is(Option.Trait.SWITCHES)).forEach(this::addSwitches);
    row.add(Box.createHorizontalGlue());
    declared.stream().filter(option -> option.is(Option.Trait.PICKED)).forEach(this::addClearing);
    row.setVisible(!displays.isEmpty());
    row.revalidate();
  }

  private void addSwitches(Option<?> option) {
    List<JCheckBox> boxes = new ArrayList<>();
    for (String choice : option.choices()) {
      JCheckBox box = Styles.styled(new JCheckBox(), "font: 90%; margin: 2,2,2,4");
      box.putClientProperty("html.disable", true);
      box.setText(choice);
      box.setName("switch:" + choice);
      box.addActionListener(event -> choose(option, boxes));
      displays.add(
          values ->
              box.setSelected(
                  values.texts(option.name()).stream()
                      .anyMatch(text -> List.of(text.split(",", -1)).contains(choice))));
      boxes.add(box);
      row.add(box);
    }
  }

  private void choose(Option<?> option, List<JCheckBox> boxes) {
    List<String> on = boxes.stream().filter(JCheckBox::isSelected).map(JCheckBox::getText).toList();
    String text = on.isEmpty() ? NONE : String.join(",", on);
    set.accept(
        option.name(),
        option.preset().filter(text::equals).isPresent() ? List.of() : List.of(text));
  }

  private void addClearing(Option<?> option) {
    JButton clear =
        Styles.small(
            new JButton("Clear"),
            "clear:" + option.name(),
            "Removes each " + option.name() + " that a click has added");
    clear.addActionListener(event -> set.accept(option.name(), List.of()));
    displays.add(values -> clear.setEnabled(values.has(option)));
    row.add(clear);
  }
}
