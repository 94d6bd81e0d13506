package crease.proof.smooth;

import crease.base.BadInputException;
import crease.certificate.polytope.Chart;
import crease.certificate.polytope.Collision;
import crease.certificate.polytope.Row;
import crease.certificate.polytope.Work;
import crease.exact.interval.Jet;
import crease.exact.interval.Range;
import crease.exact.interval.TaylorModel;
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
 * A family's maps in a box, in the coordinates of a {@link Chart}. Of the symbols of a {@link
 * TaylorModel}, the first are the caller's, one for each coordinate of the cube. Then comes one for
 * each of the tree's {@link SmoothTree#parameters}, which runs through its range unless the chart
 * carries it. For one thread.
 */
public final class SmoothMaps {
  /** About how many steps it takes to multiply and add two ranges. */
  private static final int PER_PRODUCT = 100;

  private final SmoothTree tree;
  private final Rows outward;
  private final Rows inward;
  private final Chart chart;
  private final Work work;
  private final List<Range> ranges;
  private final Optional<Magnification> magnification;

  private SmoothMaps(SmoothTree tree, ParameterBox box, Chart chart, Work work) {
    this.work = work;
    this.tree = tree;
    this.chart = chart;
    this.outward = new Rows(chart.outward());
    this.inward = new Rows(chart.inward());
    this.ranges = tree.parameters().stream().map(box::range).map(Range::of).toList();
    this.magnification =
        chart
            .collision()
            .map(
                collision ->
                    new Magnification(tree, box, collision, chart.coordinates() + ranges.size()));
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
    if (!tree.parameters().containsAll(chart.carried())) {
      throw new BadInputException("what is carried must be a parameter with a range");
    }
    charge(chart, work);
    try {
      return new SmoothMaps(tree, box, chart, work);
    } catch (ArithmeticException e) {
      throw new BadInputException("the maps cannot be enclosed: " + e.getMessage(), e);
    }
  }

  /** For inverting a chart exactly. An entry of the inverse multiplies up to n of the shear's. */
  private static void charge(Chart chart, Work work) {
    int n = chart.dimension();
    Stream<Row> bounds = chart.bounds().stream().map(range -> new Row(range.ends()));
    int bits = n * work.measure(chart.shear()) + work.measure(bounds.toList());
    work.spendOnFractions((long) n * n * n, bits);
  }

  public Chart chart() {
    return chart;
  }

  public SmoothTree tree() {
    return tree;
  }

  /**
   * The points of the cube where each row of a frame is from -1 to 1. The symbol k is row k.
   *
   * @param frame a row for each coordinate, or none for the coordinates themselves
   * @throws ArithmeticException if the rows are not independent
   */
  public List<TaylorModel> within(List<Row> frame) {
    work.measure(frame);
    chargeForAChangeOfCoordinates();
    return Rows.within(frame, chart.coordinates());
  }

  /** The maps on some points, with derivatives along the first n coordinates. */
  public Patch on(List<TaylorModel> points) {
    chargeForAChangeOfCoordinates();
    List<Jet> own = outward.at(Jet.variables(points.subList(0, chart.dimension())));
    List<TaylorModel> shares =
        IntStream.range(0, ranges.size()).mapToObj(k -> share(k, points)).toList();
    List<Jet> parameters =
        IntStream.range(0, ranges.size())
            .mapToObj(k -> Jet.of(shares.get(k).onto(ranges.get(k))))
            .toList();
    Patch patch =
        magnification
            .map(about -> about.on(own, parameters, shares))
            .orElseGet(
                () ->
                    new Plain(tree.at(Stream.concat(own.stream(), parameters.stream()).toList())));
    return new Patch() {
      @Override
      public TaylorModel tested(SmoothTree.Fork fork) {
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

  private void chargeForAChangeOfCoordinates() {
    long size = 1L + chart.coordinates() + ranges.size();
    work.spend(PER_PRODUCT * size * size * size, 0);
  }

  /** Where a parameter is within its range, from -1 to 1. */
  private TaylorModel share(int parameter, List<TaylorModel> points) {
    int place = chart.carried().indexOf(tree.parameters().get(parameter));
    return place < 0
        ? TaylorModel.symbol(chart.coordinates() + parameter)
        : points.get(chart.dimension() + place);
  }

  /** The formulas as they are, at some inputs. */
  record Plain(Jets jets) implements Patch {
    @Override
    public TaylorModel tested(SmoothTree.Fork fork) {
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
