package crease.plane.internal;

import crease.base.BadInputException;
import crease.options.Option;
import crease.sweep.Measure;
import java.awt.BorderLayout;
import java.awt.GridLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JToggleButton;

/**
 * The bar above the plane: one row for its axes and, behind Options, its measure with that one's
 * settings, its colouring and the tools.
 */
final class Controls {
  private static final List<String> PLACES = List.of("across", "up");
  private static final int SETTINGS_ABREAST = 3;

  private final Listener listener;
  private final JPanel panel = Widgets.strip(new BorderLayout(0, 4));
  private final ErrorLabel reason = new ErrorLabel("plane:reason");
  private final List<Picker> parameters = new ArrayList<>();
  private final List<ValidatedField> ranges = new ArrayList<>();
  private final List<JComponent> axes = new ArrayList<>();
  private final Picker measures;
  private final Picker colourings;
  private final JPanel settings = new JPanel(new GridLayout(0, SETTINGS_ABREAST, 12, 4));
  private List<Object> settingsOf = List.of();

  /** Told what the user asks for. It refuses text by throwing {@link BadInputException}. */
  interface Listener {
    void parameter(int place, String name);

    void range(int place, String text);

    void measure(String name);

    void setting(String name, String text);

    void colouring(String name);
  }

  /** A bar with some buttons that zoom, and some that choose a tool. */
  Controls(Listener listener, JComponent zooms, JComponent tools) {
    this.listener = listener;
    measures = new Picker("plane:measure", listener::measure);
    colourings = new Picker("plane:colour", listener::colouring);
    addAxis(0, "→");
    addAxis(1, "↑");
    JPanel options = new JPanel(new BorderLayout(0, 4));
    JToggleButton more =
        Widgets.flat(
            new JToggleButton("Options"),
            "plane:options",
            "Shows the measure, its options, the colouring and the tools",
            () -> options.setVisible(!options.isVisible()));
    JComponent what =
        Widgets.row(
            Widgets.caption("Measure"),
            measures.component(),
            Widgets.styled(Widgets.caption("Colour"), "foreground: $Crease.faint; border: 0,6,0,0"),
            colourings.component());
    options.add(
        new WrappingRow(List.of(Widgets.line(what, new JLabel())), tools), BorderLayout.NORTH);
    options.add(settings);
    options.setVisible(false);
    panel.add(new WrappingRow(axes, Widgets.buttons(zooms, more)), BorderLayout.NORTH);
    panel.add(options);
    panel.add(reason.component(), BorderLayout.SOUTH);
  }

  JComponent component() {
    return panel;
  }

  void showAxes(ParameterSlice slice) {
    List<String> names = List.copyOf(slice.box().ranges().keySet());
    List<AxisRange> sides = slice.viewport().sides();
    for (int place = 0; place < sides.size(); place++) {
      parameters.get(place).offer(names, sides.get(place).name());
      ranges.get(place).set(sides.get(place).range().toString());
    }
    axes.get(1).setVisible(sides.size() > 1);
  }

  void showMeasure(List<Measure> installed, Measure measure, Choices choices) {
    measures.offer(installed.stream().map(Measure::name).toList(), measure.name());
    measures.component().setToolTipText(measure.name() + ": " + measure.description());
    List<Object> key = List.of(choices.family(), measure, measure.options());
    if (!key.equals(settingsOf)) {
      settingsOf = key;
      settings.removeAll();
      Map<String, String> given = choices.settings(measure);
      measure.options().forEach(one -> addSetting(one, given.getOrDefault(one.name(), "")));
      settings.revalidate();
      settings.repaint();
    }
  }

  void showColourings(List<String> offered, String chosen) {
    colourings.offer(offered, chosen);
  }

  private void addAxis(int place, String caption) {
    String name = "plane:" + PLACES.get(place);
    Picker parameter = new Picker(name, chosen -> listener.parameter(place, chosen));
    parameter.component().setToolTipText("The parameter that runs " + PLACES.get(place));
    ValidatedField range =
        new ValidatedField(name + "-range", 3, reason, text -> listener.range(place, text));
    Widgets.styled(range.component(), "minimumWidth: 48");
    range.describe("LOW:HIGH", "The range in sight, as LOW:HIGH");
    parameters.add(parameter);
    ranges.add(range);
    axes.add(
        Widgets.line(
            Widgets.row(Widgets.caption(caption), parameter.component()), range.component()));
  }

  private void addSetting(Option<?> setting, String text) {
    String name = setting.name();
    ValidatedField entry =
        new ValidatedField("plane:--" + name, 4, reason, typed -> listener.setting(name, typed));
    entry.describe(setting.preset().orElse(""), name + ": " + setting.help());
    entry.set(text);
    JLabel caption = Widgets.caption(name);
    caption.setHorizontalAlignment(JLabel.TRAILING);
    JPanel cell = new JPanel(new GridLayout(1, 2, 6, 0));
    cell.add(caption);
    cell.add(entry.component());
    settings.add(cell);
  }
}
