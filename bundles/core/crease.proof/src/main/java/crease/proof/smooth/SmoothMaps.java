package crease.proof.smooth;

import crease.base.BadInputException;
import crease.certificate.polytope.Chart;
import crease.certificate.polytope.Collision;
import crease.certificate.polytope.Row;
import crease.certificate.polytope.Work;
import crease.exact.interval.AffineForm;
import crease.exact.interval.Jet;
import crease.exact.interval.Range;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.proof.pieces.Expression;
import crease.proof.pieces.Jets;
import crease.proof.pieces.SmoothTree;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A family's maps in a box, in the coordinates of a {@link Chart}. Of the symbols of an {@link
 * AffineForm}, the first n are the caller's. Then comes one for each of the tree's {@link
 * SmoothTree#parameters}, which runs through its range. For one thread.
 */
public final class SmoothMaps {
  private final SmoothTree tree;
  private final Rows outward;
  private final Rows inward;
  private final List<Jet> parameters;
  private final Optional<Magnification> magnification;

  private SmoothMaps(SmoothTree tree, ParameterBox box, Chart chart) {
    List<String> names = tree.parameters();
    this.tree = tree;
    this.outward = new Rows(chart.outward());
    this.inward = new Rows(chart.inward());
    this.parameters =
        IntStream.range(0, names.size())
            .mapToObj(
                k -> AffineForm.spanning(Range.of(box.range(names.get(k))), tree.dimension() + k))
            .map(Jet::of)
            .toList();
    this.magnification =
        chart.collision().map(collision -> new Magnification(tree, box, collision, parameters));
  }

  /**
   * The maps of a box or, if the chart has a collision, those on its side of that.
   *
   * @throws BadInputException if the family has no formulas or other variables than the chart, if a
   *     number is too large for a double, or if the collision is not proved
   */
  public static SmoothMaps of(MapFamily family, ParameterBox box, Chart chart, Work work) {
    if (family.variables().size() != chart.dimension()) {
      throw new BadInputException("the bounds are not one for each variable of " + family.name());
    }
    SmoothTree tree =
        SmoothTree.of(
            family,
            box,
            chart.collision().stream().map(Collision::parameter).collect(Collectors.toSet()),
            work);
    try {
      return new SmoothMaps(tree, box, chart);
    } catch (ArithmeticException e) {
      throw new BadInputException("the maps cannot be enclosed: " + e.getMessage(), e);
    }
  }

  public SmoothTree tree() {
    return tree;
  }

  /**
   * The points of the cube where each row of a frame is from -1 to 1. The symbol k is row k.
   *
   * @param frame n rows, or none for the coordinates themselves
   * @throws ArithmeticException if the rows are not independent
   */
  public List<AffineForm> within(List<Row> frame) {
    return Rows.within(frame, tree.dimension());
  }

  /** The maps on some points, with derivatives along the chart's coordinates. */
  public Patch on(List<AffineForm> points) {
    List<Jet> own = outward.at(Jet.variables(points));
    Patch patch = magnification.map(about -> about.on(own)).orElseGet(() -> plain(own));
    return new Patch() {
      @Override
      public AffineForm tested(SmoothTree.Fork fork) {
        return patch.tested(fork);
      }

      @Override
      public List<Jet> next(SmoothTree.Leaf leaf) {
        return inward.at(patch.next(leaf));
      }

      @Override
      public boolean isRarelyZero(Expression expression) {
        return patch.isRarelyZero(expression);
      }
    };
  }

  private Patch plain(List<Jet> variables) {
    return new Plain(tree.at(Stream.concat(variables.stream(), parameters.stream()).toList()));
  }

  /** The formulas as they are, at some inputs. */
  record Plain(Jets jets) implements Patch {
    @Override
    public AffineForm tested(SmoothTree.Fork fork) {
      return jets.of(fork.function()).value();
    }

    @Override
    public List<Jet> next(SmoothTree.Leaf leaf) {
      return jets.next(leaf);
    }

    @Override
    public boolean isRarelyZero(Expression expression) {
      Jet jet = jets.of(expression);
      return Stream.concat(Stream.of(jet.value()), jet.slopes().stream())
          .anyMatch(form -> !form.range().hasZero());
    }
  }
}
