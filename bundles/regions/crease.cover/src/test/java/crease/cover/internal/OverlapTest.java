package crease.cover.internal;

import static org.assertj.core.api.Assertions.assertThat;

import crease.exact.Rational;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OverlapTest {
  /** Boxes that do not overlap, in order. */
  private static Stream<BoxNode> tree(BoxNode box, Random random) {
    boolean halved = box.level() < BoxNode.DEEPEST && (box.level() < 4 || random.nextInt(5) < 2);
    return halved
        ? box.halves().stream().flatMap(half -> tree(half, random))
        : Stream.of(box).filter(any -> random.nextBoolean());
  }

  private static Stream<Iterator<BoxNode>> levels(List<BoxNode> boxes) {
    return boxes.stream().collect(Collectors.groupingBy(BoxNode::level)).values().stream()
        .map(List::iterator);
  }

  /** Two boxes share volume just if the name of one starts that of the other. */
  private static Rational shared(BoxNode one, BoxNode other) {
    boolean nested =
        one.toString().startsWith(other.toString()) || other.toString().startsWith(one.toString());
    return nested ? one.share().min(other.share()) : Rational.ZERO;
  }

  @Test
  void itIsTheSumOverAllPairsOfBoxes() {
    Random random = new Random(1);
    for (int trial = 0; trial < 20; trial++) {
      List<BoxNode> first = tree(BoxNode.ROOT, random).toList();
      List<BoxNode> second = tree(BoxNode.ROOT, random).toList();
      Rational pairs =
          first.stream()
              .flatMap(one -> second.stream().map(other -> shared(one, other)))
              .reduce(Rational.ZERO, Rational::plus);

      assertThat(Overlap.of(Stream.concat(levels(first), levels(second)).toList()))
          .isEqualTo(pairs);
    }
  }
}
