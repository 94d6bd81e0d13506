package crease.cover;

import crease.exact.Interval;
import crease.exact.Rational;
import crease.figure.Table;
import crease.model.ParameterBox;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The proved boxes of a covering or an atlas, one in a row. A corner that has no exact decimal is
 * rounded into its box, and a rate is rounded down, so that no row claims more than is proved.
 *
 * @param claims the names of those whose boxes are listed
 */
public record CoveringTable(ParameterBox whole, List<String> claims, Parts parts) implements Table {
  /** The name and version of its columns. */
  public static final String LAYOUT = "crease-boxes-2";

  /** A rounded number is this many digits finer than its box. */
  private static final int DIGITS = 17;

  /** The source of a covering's parts. */
  @ConsumerType
  public interface Parts {
    /** Passes those of one claim to an action, one by one. */
    void forEach(String claim, Consumer<Part> action) throws IOException;
  }

  public CoveringTable {
    claims = List.copyOf(claims);
  }

  @Override
  public Optional<String> layout() {
    return Optional.of(LAYOUT);
  }

  @Override
  public List<String> columns() {
    List<String> columns = new ArrayList<>();
    whole.ranged().forEach(name -> columns.addAll(List.of(name + "_low", name + "_high")));
    columns.addAll(fixed());
    columns.addAll(List.of("claim", "rate", "period"));
    return columns;
  }

  /** A fixed parameter cannot be rounded, so it stays as it was typed. */
  @Override
  public List<Integer> fractional() {
    List<String> fixed = fixed();
    return IntStream.range(0, fixed.size())
        .filter(i -> whole.written(fixed.get(i)).matches("-?\\d+/\\d+"))
        .mapToObj(i -> 2 * whole.ranged().size() + i)
        .toList();
  }

  @Override
  public Stream<List<String>> rows() {
    return claims.stream().mapMulti(this::addRows);
  }

  private void addRows(String claim, Consumer<List<String>> rows) {
    try {
      parts.forEach(
          claim,
          part -> {
            if (part.fate() == Fate.PROVED) {
              rows.accept(row(claim, part));
            }
          });
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private List<String> row(String claim, Part part) {
    List<String> cells = new ArrayList<>();
    for (String name : whole.ranged()) {
      Interval side = part.box().range(name);
      cells.add(decimal(side.low(), side.width(), RoundingMode.CEILING));
      cells.add(decimal(side.high(), side.width(), RoundingMode.FLOOR));
    }
    fixed().forEach(name -> cells.add(whole.written(name)));
    cells.add(claim);
    cells.add(part.rate().map(rate -> decimal(rate, Rational.ONE, RoundingMode.FLOOR)).orElse(""));
    cells.add(part.period().map(String::valueOf).orElse(""));
    return cells;
  }

  private List<String> fixed() {
    List<String> ranged = whole.ranged();
    return whole.ranges().keySet().stream().filter(name -> !ranged.contains(name)).toList();
  }

  /** A number with no exponent: exact if it can be, and else rounded far below a length. */
  private static String decimal(Rational value, Rational length, RoundingMode mode) {
    BigDecimal numerator = new BigDecimal(value.numerator());
    BigDecimal denominator = new BigDecimal(value.denominator());
    BigDecimal decimal =
        value.isDecimal()
            ? numerator.divide(denominator)
            : numerator.divide(denominator, DIGITS + length.round(1, mode).scale(), mode);
    return decimal.stripTrailingZeros().toPlainString();
  }
}
