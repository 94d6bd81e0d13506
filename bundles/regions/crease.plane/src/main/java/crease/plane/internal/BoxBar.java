package crease.plane.internal;

import crease.base.BadInputException;
import crease.cover.Coverings;
import crease.cover.Goal;
import crease.cover.Part;
import crease.exact.Rational;
import crease.figure.Selection;
import crease.model.ParameterBox;
import crease.workbench.Site;
import crease.workbench.Work;
import java.awt.BorderLayout;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;

/** The dragged rectangle, what can be done with it, and its covering. Hidden without one. */
final class BoxBar {
  private static final double WITH_MARGIN = 1.2;

  private final Site site;
  private final Coverings coverings;
  private final Runnable changed;
  private final JPanel panel = Widgets.strip(new BorderLayout(6, 4));
  private final JLabel ranges = Widgets.label("plane:rectangle");
  private final JLabel outcome =
      Widgets.styled(Widgets.label("plane:covered"), "font: bold; border: 0,6,0,0");
  private final ErrorLabel reason = new ErrorLabel("plane:cover-reason");
  private final ValidatedField resolution =
      new ValidatedField("plane:resolution", 6, reason, text -> {});
  private final ValidatedField folder = new ValidatedField("plane:folder", 12, reason, text -> {});
  private final JButton cover = new JButton("Cover");
  private Optional<ParameterSlice> rectangle = Optional.empty();
  private Optional<Boxes> boxes = Optional.empty();
  private Runnable cancel = () -> {};

  /**
   * A hidden bar.
   *
   * @param changed is told when the rectangle or its boxes change
   */
  BoxBar(
      Site site,
      Coverings coverings,
      Supplier<Selection> selection,
      Consumer<Viewport> zoom,
      Runnable changed) {
    this.site = site;
    this.coverings = coverings;
    this.changed = changed;
    resolution.describe("auto", "Boxes are halved until no side is longer");
    folder.describe("", "Where to keep the certificates. The same folder resumes a run");
    cover.setName("plane:cover");
    cover.setToolTipText("Proves chaos for every map in as much of the rectangle as it can");
    cover.addActionListener(event -> rectangle.ifPresent(slice -> cover(slice, selection.get())));
    JButton enlarge =
        Widgets.button(
            "plane:enlarge",
            "Zoom to it",
            "Fills the plane with the rectangle",
            () -> rectangle.ifPresent(slice -> zoom.accept(framing(slice.viewport()))));
    JButton dismiss =
        Widgets.button(
            "plane:dismiss", "Clear", "Drops the rectangle; its folder stays", this::clear);
    panel.add(Widgets.line(Widgets.row(ranges), outcome, enlarge, dismiss), BorderLayout.NORTH);
    panel.add(
        Widgets.line(
            Widgets.row(
                Widgets.caption("Resolution"), resolution.component(), Widgets.caption("Folder")),
            folder.component(),
            cover));
    panel.add(reason.component(), BorderLayout.SOUTH);
    panel.setVisible(false);
  }

  JComponent component() {
    return panel;
  }

  /** Takes a new rectangle, and stops the covering of the last. */
  void set(ParameterSlice dragged) {
    clear();
    rectangle = Optional.of(dragged);
    ranges.setText(dragged.viewport().toString());
    folder.set(
        IntStream.iterate(1, n -> n + 1)
            .mapToObj(n -> Path.of("covering-" + n))
            .filter(path -> !Files.exists(path))
            .findFirst()
            .orElseThrow()
            .toString());
    changed.run();
  }

  /** Shows the bar only if the rectangle lies in the plane of a slice. */
  void showIn(ParameterSlice slice) {
    panel.setVisible(rectangleIn(slice).isPresent());
  }

  /** The rectangle, if it lies in the plane of a slice. */
  Optional<ParameterBox> rectangleIn(ParameterSlice slice) {
    return rectangle.filter(slice::isCoplanar).map(ParameterSlice::box);
  }

  /** The covering, if one was started in the plane of a slice. */
  Optional<Boxes> boxesIn(ParameterSlice slice) {
    return boxes.filter(found -> slice.isCoplanar(found.slice()));
  }

  private void clear() {
    cancel.run();
    rectangle = Optional.empty();
    boxes = Optional.empty();
    outcome.setText("");
    changed.run();
  }

  private void cover(ParameterSlice slice, Selection selection) {
    Optional<Optional<Rational>> finest = resolution.read(BoxBar::resolution);
    Optional<Path> place = finest.flatMap(any -> folder.read(BoxBar::folder));
    if (place.isEmpty()) {
      return;
    }
    Goal goal = new Goal(slice.family(), slice.box(), selection.options(), finest.orElseThrow());
    List<String> words = new ArrayList<>(List.of("cover"));
    words.addAll(slice.familyWords());
    slice.box().assignments().forEach(side -> words.add(side.toString()));
    words.addAll(selection.optionWords());
    goal.resolution().ifPresent(side -> words.addAll(List.of("--resolution", side.toString())));
    words.addAll(List.of("--out", place.get().toString(), "--plot", "covering.pdf"));
    boxes = Optional.of(new Boxes(slice, words, List.of()));
    add(List.of());
    cover.setEnabled(false);
    Work work = new CoverWork(coverings, goal, place.get(), site.workers(), this::add);
    cancel = site.job("Covering", feedback -> run(work, feedback), () -> cover.setEnabled(true));
  }

  /**
   * Runs the covering. On bad input the boxes shown so far are withdrawn, since they may come from
   * a folder that was then found to be altered.
   */
  private void run(Work work, Work.Feedback feedback) throws Exception {
    try {
      work.run(feedback);
    } catch (BadInputException e) {
      feedback.post(
          () -> {
            boxes = Optional.empty();
            outcome.setText("");
            reason.tell(e);
            changed.run();
          });
    }
  }

  private void add(List<Part> proved) {
    boxes = boxes.map(found -> found.plus(proved));
    boxes.ifPresent(found -> outcome.setText(found.summary()));
    changed.run();
  }

  private static Viewport framing(Viewport ranges) {
    return ranges.map((place, side) -> side.zoomed(0.5, WITH_MARGIN));
  }

  private static Optional<Rational> resolution(String text) {
    return text.isEmpty() ? Optional.empty() : Optional.of(Rational.parse(text));
  }

  private static Path folder(String text) {
    if (text.isEmpty()) {
      throw new BadInputException("the certificates need a folder; name one");
    }
    return Path.of(text).toAbsolutePath();
  }
}
