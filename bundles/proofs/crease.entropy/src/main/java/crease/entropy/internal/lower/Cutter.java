package crease.entropy.internal.lower;

import crease.exact.interval.Jet;
import crease.exact.interval.TaylorModel;
import crease.orbits.Matrices;
import crease.proof.pieces.Jets;
import crease.proof.pieces.SmoothTree;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Cuts a cell into parts: at the borders, and in halves where the formulas are too curved. */
final class Cutter {
  private static final int MOST_HALVINGS = 8;

  /** A cell whose formulas take more steps than this loses the rest of its parts. */
  private static final double MOST_STEPS = 3e7;

  private final Cell cell;
  private final Setting setting;
  private final int halvings;
  private final double lastStep;

  // The formulas, on the box about an outline.
  private final double[] middle;
  private final double[] reach;
  private final Jets formulas;

  private Cutter(Cell cell, Setting setting, Outline outline, int halvings, double lastStep) {
    this.cell = cell;
    this.setting = setting;
    this.halvings = halvings;
    this.lastStep = lastStep;
    this.middle = outline.middle();
    this.reach = outline.reach(middle);
    this.formulas = setting.maps.at(cell.points(middle, reach));
  }

  /** Gives a cell its parts. */
  static void cut(Cell cell, Setting setting) {
    new Cutter(cell, setting, cell.outline, 0, setting.work.spent() + MOST_STEPS)
        .cut(cell.outline, setting.maps.tree().root());
  }

  private void cut(Outline outline, SmoothTree.Node node) {
    if (setting.work.spent() > lastStep) {
      return;
    }
    boolean done;
    try {
      done =
          node instanceof SmoothTree.Fork fork
              ? atFork(outline, fork)
              : !(node instanceof SmoothTree.Leaf leaf) || atLeaf(outline, leaf);
    } catch (ArithmeticException undefined) {
      done = !mayHalve();
    }
    if (!done) {
      outline
          .halves()
          .forEach(half -> new Cutter(cell, setting, half, halvings + 1, lastStep).cut(half, node));
    }
  }

  /** False if the border is too curved to be cut along. */
  private boolean atFork(Outline outline, SmoothTree.Fork fork) {
    Height tested = height(formulas.of(fork.function()).value(), false);
    double[] values = tested.range(outline);
    double steepness = steepness(tested);
    boolean isMet = values[0] <= 0 && values[1] >= 0;
    if (isMet && tested.error() > cell.grain.slack() * steepness && mayHalve()) {
      return false;
    }
    for (int side = -1; side <= 1; side += 2) {
      double[] face = Matrices.scaled(tested.tangent(middle), side);
      face[middle.length] -= tested.blur(middle) + cell.grain.margin() * steepness;
      Optional<Outline> part = outline.cut(face);
      if (part.isPresent()) {
        cell.grazed -= part.get().volume();
        cut(part.get(), fork.side(side > 0));
      }
    }
    cell.grazed += outline.volume();
    return true;
  }

  private double steepness(Height height) {
    double steepness = 0;
    for (int k = 0; k < cell.axes.length; k++) {
      double length = Matrices.length(setting.metric.vector(cell.axes[k]));
      steepness += Math.abs(height.slope(k, middle)) / length;
    }
    return steepness;
  }

  /** False if the piece is too curved to be followed. */
  private boolean atLeaf(Outline outline, SmoothTree.Leaf leaf) {
    List<Jet> next = formulas.next(leaf);
    Height[] image = new Height[next.size()];
    Arrays.setAll(image, a -> height(next.get(a).value(), true));
    Optional<Outline> staying = Optional.of(outline);
    boolean isCurved = false;
    for (int a = 0; a < image.length; a++) {
      int variable = a;
      staying = staying.flatMap(part -> setting.mayStay(variable, image[variable], part));
      isCurved |= image[a].error() > cell.grain.slack() * setting.units[a];
    }
    if (staying.isPresent() && isCurved && mayHalve()) {
      return false;
    }
    staying.ifPresent(part -> cell.parts.add(new Part(part, image, cell.grain.gap())));
    return true;
  }

  private Height height(TaylorModel model, boolean bent) {
    return Height.of(model, middle, reach, setting.symbols(), bent);
  }

  /** Below this length, what is left of an error is not due to curvature. */
  private boolean mayHalve() {
    return halvings < MOST_HALVINGS && Matrices.largest(reach) > Math.sqrt(cell.grain.slack()) / 4;
  }
}
