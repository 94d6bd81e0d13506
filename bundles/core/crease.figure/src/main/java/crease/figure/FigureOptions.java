package crease.figure;

import crease.base.BadInputException;
import crease.base.Names;
import crease.exact.Rational;
import crease.options.Option;
import crease.options.Options;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * The options that every figure takes, which {@link Figures} applies. Where a command or a view has
 * an option of the same name, the name is that one's.
 */
public final class FigureOptions {
  public static final Option<Axes> AXES = Axes.option("the figure's horizontal and vertical axis");

  public static final Option<PaperSize> SIZE =
      Option.of(
          "size",
          "WxH",
          "the figure's size, as in 8x6cm or 3.4x2.5in; each side from 2 to 60 cm",
          PaperSize::parse);

  public static final Option<Double> FONT_SIZE =
      Option.of(
          "font-size",
          "PT",
          "the size of the numbers and the legend, from 4 to 36; unless given 9, or down to 7 in a narrow figure",
          FigureOptions::points);

  public static final Option<Boolean> BARE =
      Option.flag("bare", "leaves out the figure's title and notes");

  public static final Option<String> XLABEL =
      Option.text(
          "xlabel",
          "TEXT",
          "the label of the horizontal axis; math goes between $ signs, as in 'slope $\\tau_L$'");

  public static final Option<String> YLABEL =
      Option.text("ylabel", "TEXT", "the label of the vertical axis");

  public static final Option<String> CURVE =
      Option.text("curve", "EQUATION|FILE.csv", "draws a curve, such as \"2*a + b = 4\"")
          .with(Option.Trait.REPEATED)
          .with(Option.Trait.TEXT_OR_FILE);

  public static final Option<Path> DATA =
      Option.of("data", "FILE.csv", "writes the figure's data as CSV", FigureOptions::csv)
          .with(Option.Trait.PATH);

  public static final List<Option<?>> ALL =
      List.of(Extent.OPTION, AXES, SIZE, FONT_SIZE, BARE, XLABEL, YLABEL, CURVE, DATA);

  private static final int SMALLEST_FONT = 4;
  private static final int LARGEST_FONT = 36;

  private FigureOptions() {}

  /** Those whose names are not taken by some others. */
  public static List<Option<?>> besides(List<Option<?>> others) {
    return ALL.stream()
        .filter(option -> others.stream().noneMatch(other -> takes(other, option.name())))
        .toList();
  }

  /**
   * Those of a command's options that are for its figure.
   *
   * @param own the options that the command declares for itself
   * @param drawn whether it was asked for a figure
   * @throws BadInputException if one is given for no figure, or {@code --data} names the file of
   *     another option
   */
  public static Options among(Options given, List<Option<?>> own, boolean drawn) {
    Options chosen = given.only(besides(own));
    if (!drawn && !chosen.names().isEmpty()) {
      throw new BadInputException(
          "--" + chosen.names().get(0) + " goes with a picture; add --plot FILE");
    }
    Optional<Path> data = chosen.find(DATA);
    for (Option<?> other : own) {
      boolean file = other.is(Option.Trait.PATH) || other.is(Option.Trait.PLACE);
      if (file && data.isPresent() && namesFile(given.texts(other.name()), data.get())) {
        throw new BadInputException(
            "--data and %s both name %s; choose two paths".formatted(other, data.get()));
      }
    }
    return chosen;
  }

  private static boolean namesFile(List<String> texts, Path file) {
    return texts.stream().map(text -> Path.of(text).normalize()).anyMatch(file.normalize()::equals);
  }

  private static boolean takes(Option<?> option, String name) {
    return option.name().equals(name) || option.aliases().contains(name);
  }

  private static double points(String text) {
    Rational points =
        Option.number("font-size", "PT", "points").read(text.replaceFirst(" *pt$", ""));
    if (points.isBelow(Rational.of(SMALLEST_FONT)) || points.isAbove(Rational.of(LARGEST_FONT))) {
      throw new BadInputException(
          "--font-size must be from %s to %s points, not %s"
              .formatted(SMALLEST_FONT, LARGEST_FONT, Names.quote(text)));
    }
    return points.toDouble();
  }

  private static Path csv(String text) {
    if (!text.toLowerCase(Locale.ROOT).endsWith(".csv")) {
      throw new BadInputException("--data writes CSV, so its name must end in .csv");
    }
    return Path.of(text);
  }
}
