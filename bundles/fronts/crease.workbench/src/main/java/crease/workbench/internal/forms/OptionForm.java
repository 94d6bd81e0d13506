package crease.workbench.internal.forms;

import crease.options.Option;
import crease.options.Options;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.JCheckBox;

/**
 * A control for each of some options. An empty field leaves its option to its preset. For Swing's
 * thread.
 */
public final class OptionForm {
  private static final String NO_CHOICE = "(default)";

  private final List<Option<?>> declared;
  private final Consumer<Options> changed;
  private final Map<Option<?>, Control> controls = new LinkedHashMap<>();
  private Options values = Options.NONE;

  /** How a control joins a form, and shows the text of its option. */
  private record Control(Consumer<FormSection> place, Consumer<String> show) {}

  /**
   * An empty form.
   *
   * @param changed is given all the values, whenever the user has changed one to a fit text
   */
  public OptionForm(List<Option<?>> declared, Consumer<Options> changed) {
    this.declared = List.copyOf(declared);
    this.changed = changed;
    declared.forEach(option -> controls.put(option, control(option)));
  }

  public List<Option<?>> declared() {
    return declared;
  }

  /** Adds the control of one of its options. */
  public void addTo(FormSection rows, Option<?> option) {
    Objects.requireNonNull(controls.get(option)).place().accept(rows);
  }

  public void show(Options shown) {
    values = shown;
    Map<String, String> written = shown.written(declared);
    controls.forEach(
        (option, control) -> control.show().accept(written.getOrDefault(option.name(), "")));
  }

  private Control control(Option<?> option) {
    if (option.is(Option.Trait.FLAG)) {
      return checkBox(option);
    }
    return option.choices().isEmpty() || option.is(Option.Trait.REPEATED)
        ? field(option)
        : chooser(option);
  }

  private Control checkBox(Option<?> option) {
    String preset = option.preset().orElse("false");
    JCheckBox box = new JCheckBox();
    box.setName("flag:" + option.name());
    box.setToolTipText(option.name() + ": " + option.help());
    box.addActionListener(event -> choose(option, Boolean.toString(box.isSelected()), preset));
    return new Control(
        rows -> rows.add(option.name(), box),
        text -> box.setSelected(Boolean.parseBoolean(text.isEmpty() ? preset : text)));
  }

  private Control chooser(Option<?> option) {
    String preset = option.preset().orElse(NO_CHOICE);
    List<String> offered =
        Stream.concat(Stream.of(preset), option.choices().stream()).distinct().toList();
    Chooser chooser = new Chooser(option.name(), choice -> choose(option, choice, preset));
    chooser.component().setToolTipText(option.name() + ": " + option.help());
    return new Control(
        rows -> rows.add(option.name(), chooser.component()),
        text -> chooser.set(offered, text.isEmpty() ? preset : text));
  }

  private Control field(Option<?> option) {
    FormField field =
        new FormField(
            option.name(),
            option.help(),
            edited ->
                edited.read(text -> texts(option, text)).ifPresent(texts -> set(option, texts)));
    field.setPlaceholder(option.preset().orElse(option.label()));
    return new Control(field::addTo, field::set);
  }

  private static List<String> texts(Option<?> option, String text) {
    List<String> texts =
        Options.read(Map.of(option.name(), text), List.of(option)).texts(option.name());
    texts.forEach(option::read);
    return texts;
  }

  private void choose(Option<?> option, String choice, String preset) {
    set(option, choice.equals(preset) ? List.of() : List.of(choice));
  }

  private void set(Option<?> option, List<String> texts) {
    Options next = values.with(option.name(), texts);
    if (!next.equals(values)) {
      values = next;
      changed.accept(next);
    }
  }
}
