package crease.proof.prose;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The symbols for a user's names within one theorem: {@code tauL} is set as τ with the subscript L.
 * Two names never share a symbol. The later of {@code x1} and {@code x_1} is set as it was typed.
 */
final class Symbols {
  /** The shortest stem after which a capital, digits, or an underscore and more are left. */
  private static final Pattern SUBSCRIPTED =
      Pattern.compile("(\\p{L}+?)(?:_([A-Za-z0-9]+)|([0-9]+|[A-Z]))?");

  /** The name that each symbol stands for. The constant pi has its own. */
  private final Map<String, String> owners = new HashMap<>(Map.of("\\pi", ""));

  private final Letters letters;

  Symbols(Letters letters) {
    this.letters = letters;
  }

  Letters letters() {
    return letters;
  }

  String of(String name) {
    if (name.endsWith("'")) {
      return of(name.substring(0, name.length() - 1)) + "'";
    }
    return customary(name)
        .filter(symbol -> owners.computeIfAbsent(symbol, free -> name).equals(name))
        .orElseGet(() -> "\\mbox{" + Tex.code(literal(name)) + "}");
  }

  /** Here a τ must not look like the symbol of tau. */
  private static String literal(String name) {
    return name.codePoints()
        .mapToObj(c -> Tex.greek(c).isPresent() ? Tex.numbered(c) : Character.toString(c))
        .collect(Collectors.joining());
  }

  private static Optional<String> customary(String name) {
    Matcher parts = SUBSCRIPTED.matcher(name);
    if (!parts.matches()) {
      return Optional.empty();
    }
    Optional<String> subscript =
        Optional.ofNullable(parts.group(2)).or(() -> Optional.ofNullable(parts.group(3)));
    return letter(parts.group(1))
        .map(stem -> stem + subscript.map(Symbols::subscript).orElse(""))
        .or(() -> Optional.of("\\mathit{" + name + "}").filter(any -> name.matches("[A-Za-z]+")));
  }

  private static Optional<String> letter(String stem) {
    if (Tex.GREEK.contains(stem) || Tex.GREEK_CAPITALS.contains(stem)) {
      return Optional.of("\\" + stem);
    }
    if (stem.length() > 1) {
      return Optional.empty();
    }
    return stem.matches("[A-Za-z]")
        ? Optional.of(stem)
        : Tex.greek(stem.charAt(0)).map("\\"::concat);
  }

  private static String subscript(String text) {
    return text.matches(".|[0-9]+") ? "_{" + text + "}" : "_{\\mathrm{" + text + "}}";
  }
}
