package crease.workbench.internal.panes;

import com.formdev.flatlaf.util.UIScale;
import crease.figure.Extent;
import crease.options.Option;
import crease.options.Options;
import crease.workbench.internal.forms.FormSection;
import crease.workbench.internal.forms.OptionForm;
import crease.workbench.internal.forms.Styles;
import java.awt.BorderLayout;
import java.awt.Container;
import java.awt.GridLayout;
import java.awt.event.HierarchyBoundsAdapter;
import java.awt.event.HierarchyEvent;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JToggleButton;

/** The form above a pane: a row of switches, over fields that a button may fold away. */
final class OptionBar {
  private static final int ABREAST = 2;

  /** The key in the pane's memory of whether the user has opened the fields or folded them. */
  private static final String OPEN = "(form is open)";

  /** Until the user chooses, a pane that is less high than this folds its fields. */
  private static final int ROOMY = 480;

  private final Map<String, String> memory;
  private final JPanel panel = new JPanel(new BorderLayout());
  private final SwitchRow switches = new SwitchRow(this::set);
  private final JPanel fields =
      Styles.styled(new JPanel(new GridLayout(1, ABREAST, 16, 0)), "border: 4,14,4,14");
  private Optional<JToggleButton> fold = Optional.empty();
  private OptionForm form = new OptionForm(List.of(), options -> {});
  private OptionMemory kept;
  private boolean needed;
  private Runnable listener = () -> {};

  OptionBar(Map<String, String> memory) {
    this.memory = memory;
    kept = new OptionMemory(memory, "", List.of());
    panel.add(switches.component(), BorderLayout.NORTH);
    panel.add(fields);
    panel.addHierarchyBoundsListener(
        new HierarchyBoundsAdapter() {
          @Override
          public void ancestorResized(HierarchyEvent event) {
            refold();
          }
        });
    refold();
  }

  /** The form, which tells of each change that the user makes. */
  JComponent component(Runnable changed) {
    listener = changed;
    return panel;
  }

  /** A button that folds the fields away. Without one they stay in sight. */
  JComponent foldButton() {
    JToggleButton button =
        Styles.small(
            new JToggleButton("Options"), "options", "Shows or hides the options of this pane");
    button.addActionListener(
        event -> {
          memory.put(OPEN, Boolean.toString(button.isSelected()));
          refold();
        });
    fold = Optional.of(button);
    return button;
  }

  /** Keeps the fields in sight while the pane has failed, if one of them may be the cause. */
  void setFailed(boolean failed) {
    needed = failed && (hasOwnOptions() || !kept.values().equals(Options.NONE));
    refold();
  }

  /** Offers these options for a family, and returns the values that they have now. */
  Options offer(String family, List<Option<?>> declared) {
    if (!declared.equals(kept.declared())) {
      build(declared);
    }
    if (!declared.equals(kept.declared()) || !family.equals(kept.family())) {
      kept = new OptionMemory(memory, family, declared);
      display();
    }
    return kept.values();
  }

  /** Sets an option, as if the user had. */
  void set(String name, List<String> texts) {
    change(kept.values().with(name, texts));
  }

  /** Gives a repeated option one more value, as if the user had. */
  void add(String name, String text) {
    set(name, Stream.concat(kept.values().texts(name).stream(), Stream.of(text)).toList());
  }

  private void change(Options values) {
    kept.keep(values);
    display();
    listener.run();
  }

  private void display() {
    form.show(kept.values());
    switches.show(kept.declared(), kept.values());
    refold();
  }

  private void build(List<Option<?>> declared) {
    List<Option<?>> typed =
        declared.stream().filter(option -> !option.is(Option.Trait.SWITCHES)).toList();
    form = new OptionForm(typed, this::change);
    fields.removeAll();
    int high = (typed.size() + ABREAST - 1) / ABREAST;
    for (int column = 0; column < ABREAST; column++) {
      FormSection rows = new FormSection();
      typed.stream()
          .skip((long) column * high)
          .limit(high)
          .forEach(option -> form.addTo(rows, option));
      JPanel atTheTop = new JPanel(new BorderLayout());
      atTheTop.add(rows, BorderLayout.NORTH);
      fields.add(atTheTop);
    }
    fields.revalidate();
  }

  private void refold() {
    boolean open =
        fold.isEmpty()
            || needed
            || Optional.ofNullable(memory.get(OPEN))
                .map(Boolean::valueOf)
                .orElseGet(this::startsOpen);
    fold.ifPresent(button -> button.setSelected(open));
    fields.setVisible(open && !form.declared().isEmpty());
  }

  /** Fields for no more than the axes and the ranges, or beside switches, are seldom needed. */
  private boolean startsOpen() {
    Container pane = panel.getParent();
    return pane != null
        && pane.getHeight() >= UIScale.scale(ROOMY)
        && form.declared().size() == kept.declared().size()
        && hasOwnOptions();
  }

  private boolean hasOwnOptions() {
    return kept.declared().stream()
        .anyMatch(option -> !option.is(Option.Trait.FRAMING) && !Extent.isReadBy(option));
  }
}
