package crease.polytopes.internal;

import java.util.List;
import java.util.stream.Stream;

/** Makes longer lists of those that never change. */
final class Lists {
  private Lists() {}

  static <T> List<T> with(List<T> list, T last) {
    return Stream.concat(list.stream(), Stream.of(last)).toList();
  }
}
