package crease.prompt.internal;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.felix.gogo.runtime.Parser;
import org.apache.felix.gogo.runtime.Token;

/**
 * Gogo reads a bare number in a list as a double. This class quotes the numbers that would be
 * rounded.
 */
final class ListNumbers {
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?([0-9]+(\\.[0-9]*)?|\\.[0-9]+)([eE][+-]?[0-9]+)?");

  private ListNumbers() {}

  static String keepExact(String line) {
    StringBuilder text = new StringBuilder(line);
    rounded(new Parser(line).program())
        .sorted((a, b) -> Integer.compare(b.start(), a.start()))
        .forEach(n -> text.insert(n.start() + n.length(), '"').insert(n.start(), '"'));
    return text.toString();
  }

  private static Stream<Token> rounded(Token token) {
    boolean inList = token instanceof Parser.Array;
    return parts(token).stream()
        .flatMap(part -> inList && isRounded(part.toString()) ? Stream.of(part) : rounded(part));
  }

  private static Collection<? extends Token> parts(Token token) {
    if (token instanceof Parser.Program program) {
      return program.tokens();
    } else if (token instanceof Parser.Pipeline pipeline) {
      return pipeline.tokens();
    } else if (token instanceof Parser.Statement statement) {
      return statement.tokens();
    } else if (token instanceof Parser.Sequence sequence) {
      return List.of(sequence.program());
    } else if (token instanceof Parser.Closure closure) {
      return List.of(closure.program());
    } else if (token instanceof Parser.Array array) {
      return Objects.requireNonNullElseGet(array.list(), () -> array.map().values());
    }
    return List.of();
  }

  /** Whether the word is a number that a double would not write back with the same value. */
  private static boolean isRounded(String word) {
    if (!DECIMAL.matcher(word).matches()) {
      return false;
    }
    try {
      return new BigDecimal(word).compareTo(BigDecimal.valueOf(Double.parseDouble(word))) != 0;
    } catch (NumberFormatException outOfRange) {
      return true;
    }
  }
}
