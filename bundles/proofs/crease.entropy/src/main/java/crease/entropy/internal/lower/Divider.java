package crease.entropy.internal.lower;

import java.util.List;
import java.util.Optional;

/** Divides the parts of a tower's cells into slabs, and makes the cells that those need. */
final class Divider {
  /** Cells are sought for bits of an image down to this share of what would earn a new one. */
  private static final double SMALLEST_SOUGHT = 0.25;

  /** The cells that are sought for a bit go down to this share of its size at least. */
  private static final double SMALLEST_SHARE = 0.125;

  /** A new cell is divided once its image is this share of what would earn another. */
  private static final double EARLY = 1.0 / 64;

  /** On average, a cell may cost so many looks at others, and so many steps of the formulas. */
  private static final long LOOKS_PER_CELL = 5000;

  private static final double STEPS_PER_CELL = 50_000;

  private final Setting setting;
  private final Grain grain;
  private final List<Cell> cells;
  private final int mostCells;
  private final double lastStep;
  private final CellFitter fitter;
  private final CellIndex index = new CellIndex();

  /** New cells are added to the list, until it has so many. */
  Divider(Setting setting, Grain grain, List<Cell> cells, int mostCells) {
    this.setting = setting;
    this.grain = grain;
    this.cells = cells;
    this.mostCells = mostCells;
    this.lastStep = setting.work.spent() + STEPS_PER_CELL * mostCells;
    this.fitter = new CellFitter(setting);
  }

  /** Adds a cell about a point, in no special direction. */
  void seed(double[] point, int directions, double length) {
    fitter.about(point, directions, length, grain).ifPresent(cell -> add(cell, 1));
  }

  boolean isSpent() {
    return cells.size() >= mostCells
        || index.looks() > LOOKS_PER_CELL * mostCells
        || setting.work.spent() > lastStep;
  }

  /** Divides anew each part of a cell that has a loss of more than a least worth. */
  void divide(Cell cell, double least) {
    cell.gain = 0;
    for (Part part : cell.parts) {
      if (part.gain > least) {
        part.clear();
        // With half, the part need not be divided again as soon as its flux rises a little.
        give(part, image(part, part.outline), least / 2);
      }
      cell.gain = Math.max(cell.gain, part.gain);
    }
    cell.sumUp();
  }

  private void add(Cell cell, double flux) {
    cell.index = cells.size();
    cell.flux = flux;
    Cutter.cut(cell, setting);
    for (Part part : cell.parts) {
      part.unused = image(part, part.outline).worth;
    }
    cell.sumUp();
    cell.gain = cell.imageWorth / EARLY;
    cells.add(cell);
    index.add(cell);
  }

  private Image image(Part part, Outline bit) {
    return new Image(bit, part.image, setting, grain);
  }

  /** Gives the image of a bit of a part to cells, which are new where that wins a least worth. */
  private void give(Part part, Image image, double least) {
    if (image.isNegligible()) {
      part.spent += image.worth;
      return;
    }
    try {
      giveWhole(part, image, least);
    } catch (ArithmeticException flat) {
      if (!image.isStraight() && image.worth > least) {
        giveEach(part, image.source.halves(), least);
      }
    }
  }

  private void giveWhole(Part part, Image image, double least) {
    double smallest = Math.min(SMALLEST_SHARE, SMALLEST_SOUGHT * least / image.worth);
    Optional<Part.Slab> known = index.largest(image, smallest * image.size);
    double used = known.map(slab -> image(part, slab.outline()).worth).orElse(0.0);
    double loss = Math.max(0, image.worth - used);
    boolean earnsCell = loss > least && !isSpent();
    if (earnsCell && image.isStraight()) {
      double knownSize = known.map(slab -> slab.next().size).orElse(0.0);
      fresh(image, knownSize + image.size * least / 2 / image.worth)
          .or(() -> known)
          .ifPresent(part.slabs::add);
      part.spent += image.worth;
    } else if (earnsCell && known.isEmpty()) {
      giveEach(part, image.source.halves(), least);
    } else {
      known.ifPresent(part.slabs::add);
      part.spent += used;
      // Of a polygon there would be left only slivers.
      if (known.isPresent() && image.middle.length == 1) {
        giveEach(part, image.source.without(known.get().outline(), part.gap), least);
      } else {
        leave(part, loss);
      }
    }
  }

  private void giveEach(Part part, List<Outline> bits, double least) {
    for (Outline bit : bits) {
      Image image = image(part, bit);
      if (image.worth >= SMALLEST_SOUGHT * least || image.isNegligible()) {
        give(part, image, least);
      } else {
        leave(part, image.worth);
      }
    }
  }

  /** The slab for a new cell, if that has more than a size. */
  private Optional<Part.Slab> fresh(Image image, double size) {
    Optional<Part.Slab> fresh =
        fitter
            .fit(image)
            .filter(cell -> cell.size > size)
            .flatMap(cell -> image.slabFor(cell).map(outline -> new Part.Slab(outline, cell)));
    fresh.ifPresent(slab -> add(slab.next(), 0));
    return fresh;
  }

  private void leave(Part part, double loss) {
    part.unused += loss;
    part.gain = isSpent() ? 0 : Math.max(part.gain, loss);
  }
}
