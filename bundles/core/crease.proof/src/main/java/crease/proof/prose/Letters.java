package crease.proof.prose;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The letters that a theorem uses for its own ends. Each gives way to a user's name: if the map has
 * a parameter h, its entropy is called H.
 */
final class Letters {
  /** For the map, the trap, a point, the entropy, a step, a diameter and a polygon. */
  private static final List<List<String>> CHOICES =
      List.of(
          List.of("f", "F", "T", "G"),
          List.of("X", "K", "U", "V"),
          List.of("Z", "P", "Q", "W"),
          List.of("h", "H", "E", "S"),
          List.of("n", "N", "j", "m"),
          List.of("\\delta", "\\epsilon", "\\eta", "\\zeta"),
          List.of("\\Omega", "\\Lambda", "\\Gamma", "\\Sigma"));

  private static final Pattern LETTER = Pattern.compile("\\\\[A-Za-z]+|[A-Za-z]");

  private final Map<String, String> replaced = new HashMap<>();

  Letters(Set<String> names) {
    Set<String> taken = names.stream().map(Letters::spelt).collect(Collectors.toSet());
    for (List<String> choices : CHOICES) {
      if (taken.contains(spelt(choices.get(0)))) {
        choices.stream()
            .filter(other -> !taken.contains(spelt(other)))
            .findFirst()
            .ifPresent(other -> replaced.put(choices.get(0), other));
      }
    }
  }

  /** δ, delta and its command are one letter. */
  private static String spelt(String name) {
    return name.length() == 1 ? Tex.greek(name.charAt(0)).orElse(name) : name.replace("\\", "");
  }

  /** The mathematics of a template, in these letters. */
  String in(String mathematics) {
    return replaced.isEmpty()
        ? mathematics
        : LETTER
            .matcher(mathematics)
            .replaceAll(
                found ->
                    Matcher.quoteReplacement(replaced.getOrDefault(found.group(), found.group())));
  }
}
