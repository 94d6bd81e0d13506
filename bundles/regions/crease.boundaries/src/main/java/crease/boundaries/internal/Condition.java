package crease.boundaries.internal;

import crease.figure.Shade;
import java.util.OptionalInt;

/**
 * What fails on a curve.
 *
 * @param word the cycle's; empty for a step
 * @param point for a border, the letter whose point meets it, counted from 0
 */
record Condition(Kind kind, String word, OptionalInt point) {
  private static final int WINE = 0x882255;
  private static final int OLIVE = 0x999933;

  /** The ways to fail, each with its name in tables and its colour. */
  enum Kind {
    BORDER("border", "border collision", Shade.BLACK),
    PLUS_ONE("plus-one", "multiplier 1", Shade.VERMILION),
    MINUS_ONE("minus-one", "multiplier -1", Shade.GREEN),
    COMPLEX("complex", "complex multipliers of modulus 1", Shade.PURPLE),
    STEP_1("step-1", "step 1 fails", WINE),
    STEP_2("step-2", "step 2 fails", Shade.SKY),
    STEP_3("step-3", "step 3 fails", Shade.ORANGE),
    STEP_4("step-4", "step 4 fails", Shade.DARK_GREY),
    STEP_5("step-5", "step 5 fails", OLIVE);

    private final String label;
    private final String meaning;
    private final int rgb;

    Kind(String label, String meaning, int rgb) {
      this.label = label;
      this.meaning = meaning;
      this.rgb = rgb;
    }

    String label() {
      return label;
    }

    /** Its entry in a legend, which names the words if they are short and cannot be markup. */
    Shade shade(String words) {
      String of = words.matches("[\\w ,]{1,24}") ? words + ": " : "";
      return new Shade(of + meaning + " (estimate)", rgb);
    }
  }

  Condition(Kind kind, String word) {
    this(kind, word, OptionalInt.empty());
  }

  /** The point as a cell of a table. */
  String pointText() {
    return point.isPresent() ? Integer.toString(point.getAsInt()) : "";
  }
}
