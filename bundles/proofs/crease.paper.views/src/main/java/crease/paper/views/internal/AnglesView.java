package crease.paper.views.internal;

import crease.base.Interruption;
import crease.charts.Captions;
import crease.charts.HouseStyle;
import crease.charts.Palette;
import crease.charts.View;
import crease.cones.ConeSearch;
import crease.exact.Matrix;
import crease.figure.MapStudy;
import crease.induced.Omega;
import crease.model.Piece;
import crease.model.PiecewiseMap;
import crease.proof.ProofResult;
import crease.proof.Prover;
import crease.proof.TrappingStrategy;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Stroke;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.XYPlot;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The angle map G and the norm function H of every word. Colour tells p, and dashes tell q. */
@Component(
    reference =
        @Reference(name = "method", service = TrappingStrategy.class, target = Construction.TARGET))
public final class AnglesView implements View<MapStudy> {

  private static final List<float[]> DASHES =
      List.of(
          new float[0], new float[] {4, 2}, new float[] {1, 1.5f}, new float[] {5, 1.5f, 1, 1.5f});
  private static final double THIN = 0.9;
  private static final double THICK = 2;
  private static final int MOST_COLOURS_LISTED = 15;

  private final Prover prover;

  @Activate
  public AnglesView(@Reference Prover prover) {
    this.prover = prover;
  }

  @Override
  public String name() {
    return "angles";
  }

  @Override
  public String description() {
    return "The angle map G and the norm function H of every word (p, q), with the interval J";
  }

  @Override
  public Class<MapStudy> subjectType() {
    return MapStudy.class;
  }

  @Override
  public Dimension size() {
    return new Dimension(432, 504);
  }

  @Override
  public JFreeChart chart(MapStudy study) {
    Optional<Construction> construction = Construction.of(study);
    List<String> notes = Construction.notes(study, construction, verdict(study));
    Optional<Omega> omega = construction.flatMap(found -> found.search().omega());
    return omega.isPresent()
        ? HouseStyle.chart(words(omega.get()), "Norm functions and angle maps", notes)
        : HouseStyle.chart(
            pieces(Construction.drawnMap(study, construction)),
            "Norm functions and angle maps of the pieces",
            notes);
  }

  /** What these maps prove. That they prove nothing is no verdict on the map. */
  private String verdict(MapStudy study) {
    ProofResult own = study.proofBy(prover, Construction.METHOD);
    if (own.proof().isPresent()) {
      return Captions.verdict(own);
    }
    String other =
        study
            .proof(prover)
            .proof()
            .map(proof -> "Chaos is proved by " + HouseStyle.literal(proof.method()) + ". ")
            .orElse("");
    return other + "These maps give no proof here: " + Captions.reason(own);
  }

  private static XYPlot words(Omega omega) {
    Map<String, Matrix> matrices = new LinkedHashMap<>();
    for (Omega.Word word : omega.words()) {
      Interruption.check();
      matrices.put(word.toString(), omega.map().matrix(word.p(), word.q()));
    }
    ConeSearch cone = ConeSearch.run(matrices);
    AnglePanels panels = new AnglePanels();
    for (Omega.Word word : omega.words()) {
      double width = cone.failing().contains(word.toString()) ? THICK : THIN;
      panels.add(
          Objects.requireNonNull(matrices.get(word.toString())),
          color(omega, word.p()),
          stroke(omega, word.q(), width));
    }
    int stride = 1 + (omega.pMax() - omega.pMin()) / MOST_COLOURS_LISTED;
    for (int p = omega.pMin(); p <= omega.pMax(); p += stride) {
      panels.key("$p = " + p + "$", color(omega, p));
    }
    for (int q = omega.qMin(); q <= omega.qMax() && q < omega.qMin() + DASHES.size(); q++) {
      int again = q + DASHES.size();
      String more = again <= omega.qMax() ? ", " + again + ", …" : "";
      panels.key("$q = " + q + more + "$", Color.BLACK, stroke(omega, q, THIN));
    }
    cone.stoppedAt()
        .ifPresent(
            step -> panels.key("thick: fails step " + step, Color.BLACK, HouseStyle.line(THICK)));
    return panels.plot(cone.j(), "_{p,q}");
  }

  /** Plots the matrices of the pieces, for a map that has no Omega and hence no words. */
  private static XYPlot pieces(PiecewiseMap map) {
    AnglePanels panels = new AnglePanels();
    for (int i = 0; i < map.pieces().size(); i++) {
      Piece piece = map.pieces().get(i);
      Color color = Palette.series(i, map.pieces().size());
      Stroke stroke = HouseStyle.line(THIN, DASHES.get(i % DASHES.size()));
      if (!piece.map().linear().equals(Matrix.of(0, 0, 0, 0))) {
        panels.add(piece.map().linear(), color, stroke);
        panels.key(Captions.subscripted("A", piece), color, stroke);
      }
    }
    return panels.plot(Optional.empty(), "");
  }

  private static Color color(Omega omega, int p) {
    return Palette.series(p - omega.pMin(), omega.pMax() - omega.pMin() + 1);
  }

  private static Stroke stroke(Omega omega, int q, double width) {
    return HouseStyle.line(width, DASHES.get((q - omega.qMin()) % DASHES.size()));
  }
}
