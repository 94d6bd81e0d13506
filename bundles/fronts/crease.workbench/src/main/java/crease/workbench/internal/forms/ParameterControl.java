package crease.workbench.internal.forms;

import com.formdev.flatlaf.util.UIScale;
import crease.base.BadInputException;
import crease.exact.Interval;
import crease.exact.Rational;
import crease.model.Assignment;
import crease.model.Parameter;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.event.MouseWheelEvent;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSlider;
import javax.swing.KeyStroke;

/** A parameter's field, and under it a slider. The keys and the wheel step the value on both. */
public final class ParameterControl {
  private static final Rational FINE = Rational.of(1, 10);
  private static final Rational COARSE = Rational.of(10);

  /** How many steps each key makes. */
  private static final Map<String, Rational> KEYS =
      Map.of(
          "UP",
          Rational.ONE,
          "DOWN",
          Rational.ONE.negate(),
          "shift UP",
          FINE,
          "shift DOWN",
          FINE.negate(),
          "PAGE_UP",
          COARSE,
          "PAGE_DOWN",
          COARSE.negate());

  /** In the field, these move the caret. */
  private static final Map<String, Rational> SLIDER_KEYS =
      Map.of(
          "RIGHT",
          Rational.ONE,
          "LEFT",
          Rational.ONE.negate(),
          "shift RIGHT",
          FINE,
          "shift LEFT",
          FINE.negate());

  /** A longer pause begins a new run of steps. */
  private static final long MILLIS_WITHIN_A_RUN = 1000;

  private static final int END_LABEL_WIDTH = 22;

  private final FormField field;
  private final JSlider slider =
      Styles.styled(
          new JSlider(), "thumbSize: 11,11; focusWidth: 2; trackValueColor: $Slider.trackColor");
  private final JLabel low = endLabel(JLabel.LEADING);
  private final JLabel high = endLabel(JLabel.TRAILING);
  private final Optional<Interval> overview;
  private final Listener listener;
  private SliderScale scale = SliderScale.ABOUT_ZERO;
  private Optional<Assignment> shown = Optional.empty();
  private boolean quiet;
  private Object run = new Object();
  private long lastStepMillis;

  /** Is told of the user's changes, once the field has the new text. */
  public interface Listener {
    /** The value was typed, or the slider was dragged. */
    void changed(FormField field);

    /**
     * The value was stepped.
     *
     * @param run the same object for steps that follow each other quickly
     */
    void stepped(FormField field, Object run);
  }

  /**
   * A control with no value yet.
   *
   * @param overview the family's ranges, of which one may be for this parameter
   */
  public ParameterControl(Parameter parameter, List<Assignment> overview, Listener listener) {
    this.listener = listener;
    this.overview =
        overview.stream()
            .filter(range -> range.name().equals(parameter.name()))
            .findFirst()
            .map(Assignment::range);
    field = new FormField(parameter.name(), parameter.description(), listener::changed);
    slider.setName("slider:" + parameter.name());
    slider.getAccessibleContext().setAccessibleName(parameter.name());
    slider.addChangeListener(event -> slide());
    for (JComponent input : List.of(field.input(), slider)) {
      bind(input, KEYS);
      WheelSteps.listen(input, this::turn);
    }
    bind(slider, SLIDER_KEYS);
  }

  public FormField field() {
    return field;
  }

  public void addTo(FormSection rows) {
    JPanel row = new JPanel(new BorderLayout());
    row.add(low, BorderLayout.WEST);
    row.add(slider);
    row.add(high, BorderLayout.EAST);
    field.addTo(rows, row);
  }

  /**
   * Shows a value. The scale stays if it suits the value, and always if the value is this control's
   * own: so it never changes during a drag.
   */
  public void set(Assignment value) {
    adopt(value);
    show(value);
  }

  /** The value in the field. If the text is none, the field says why. */
  public Optional<Assignment> read() {
    return field.read(this::parse);
  }

  private void adopt(Assignment value) {
    Rational middle = value.range().middle();
    if (shown.isEmpty() || !(shown.get().equals(value) || scale.suits(middle))) {
      scale = SliderScale.of(middle, overview);
    }
  }

  private void show(Assignment value) {
    shown = Optional.of(value);
    field.set(value.written());
    if (!slider.getValueIsAdjusting()) {
      scale = scale.reaching(value.range().middle());
      quiet = true;
      slider.setMaximum(scale.position(scale.range().high()));
      slider.setValue(scale.position(value.range().middle()));
      quiet = false;
      low.setText(scale.range().low().toShortString());
      high.setText(scale.range().high().toShortString());
    }
  }

  /** The slider also reports a press and a release, which must not round the value. */
  private void slide() {
    if (!quiet
        && shown.isPresent()
        && slider.getValue() != scale.position(shown.get().range().middle())) {
      show(scale.moved(shown.get(), slider.getValue()));
      listener.changed(field);
    }
  }

  private void turn(MouseWheelEvent event) {
    Rational steps = Rational.of(-event.getWheelRotation());
    step(event.isShiftDown() ? steps.times(FINE) : steps, event.getWhen());
  }

  /** Steps from the text in the field, even if that has not been entered. */
  private void step(Rational steps, long millis) {
    if (millis - lastStepMillis > MILLIS_WITHIN_A_RUN) {
      run = new Object();
    }
    lastStepMillis = millis;
    read()
        .ifPresent(
            value -> {
              adopt(value);
              show(scale.stepped(value, steps));
              listener.stepped(field, run);
            });
  }

  private void bind(JComponent input, Map<String, Rational> keys) {
    keys.forEach(
        (key, steps) ->
            input.registerKeyboardAction(
                event -> step(steps, event.getWhen()),
                KeyStroke.getKeyStroke(key),
                JComponent.WHEN_FOCUSED));
  }

  private Assignment parse(String text) {
    if (text.isEmpty()) {
      throw new BadInputException("give a value, such as 1.35 or 27/20");
    }
    Assignment value = Assignment.parse(field.name() + "=" + text);
    if (value.count().isPresent()) {
      throw new BadInputException("this is a grid; give a value or a range");
    }
    return value;
  }

  /** Its least width aligns the sliders of most parameters. */
  private static JLabel endLabel(int alignment) {
    @SuppressWarnings("serial")
    JLabel label =
        new JLabel("", alignment) {
          @Override
          public Dimension getPreferredSize() {
            Dimension size = super.getPreferredSize();
            return new Dimension(Math.max(size.width, UIScale.scale(END_LABEL_WIDTH)), size.height);
          }
        };
    return Styles.styled(label, "font: 80%; foreground: $Crease.faint");
  }
}
