package crease.workbench.internal.panes;

import crease.analysis.Paragraph;
import crease.analysis.Paragraph.Role;
import crease.base.Services;
import crease.claims.Claim;
import crease.claims.Claims;
import crease.claims.Decision;
import crease.figure.MapStudy;
import crease.figure.Selection;
import crease.options.Option;
import crease.options.Options;
import crease.proof.ProofOptions;
import crease.proof.Prover;
import crease.workbench.Content;
import crease.workbench.Exhibit;
import crease.workbench.Site;
import crease.workbench.Work;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JComponent;

/** The report of {@code prove} for the selection and one installed claim. */
public record ClaimPane(Claim service, Services services) implements ServicePane {
  @Override
  public String name() {
    return isUsual() ? "proof" : "proof:" + service.name();
  }

  @Override
  public String title() {
    return isUsual() ? "Proof" : "Proof: " + service.name();
  }

  @Override
  public String description() {
    return "The verdict on the claim "
        + service.name()
        + ", the theorem, and each step with its numbers";
  }

  @Override
  public Content create(Site site) {
    return new StudyContent(site, new Presenter(this, new ReportText(site::theme)));
  }

  private boolean isUsual() {
    return service.name().equals(Claim.CHAOS);
  }

  private record Presenter(ClaimPane pane, ReportText text) implements StudyContent.Presenter {
    @Override
    public JComponent component() {
      return text;
    }

    /**
     * The claim's options without the prover's, which belong to the selection and appear in the
     * sidebar.
     */
    @Override
    public List<Option<?>> options() {
      List<String> selected =
          pane.services.find(Prover.class).map(Prover::options).orElse(List.of()).stream()
              .map(Option::name)
              .toList();
      return pane.service.options().stream()
          .filter(option -> !selected.contains(option.name()))
          .toList();
    }

    @Override
    public void outdate(Selection selection) {
      text.write(
          List.of(Role.NO_NEWS.of("Proving…"), Role.NOTE.of(selection.problem().toString())));
    }

    @Override
    public StudyContent.PaneOutcome answer(
        StudyContent.StudyQuestion question, Work.Feedback feedback) {
      Claim claim = pane.service;
      Selection selection = question.selection();
      Options given = selection.options().given().only(claim.options()).with(question.options());
      MapStudy study =
          given.equals(selection.options().given())
              ? question.study()
              : new MapStudy(selection.problem(), ProofOptions.of(given).withRefinement());
      Decision decision = new Claims(pane.services).decide(claim, study);
      List<Paragraph> report = summaryFirst(decision, claim, selection);
      List<String> command =
          Stream.of(
                  pane.isUsual() ? List.of("prove") : List.of("prove", "--claim", claim.name()),
                  selection.familyWords(),
                  selection.parameterWords(),
                  given.words(claim.options()))
              .flatMap(List::stream)
              .toList();
      Exhibit exhibit =
          ResultDisplay.exhibit("proof", command, decision.result(), report, Optional.empty());
      return new StudyContent.PaneOutcome(exhibit, () -> text.write(report));
    }

    /**
     * Moves the conclusion up, since a pane shows the top of a report whereas a terminal shows its
     * end.
     */
    private static List<Paragraph> summaryFirst(
        Decision decision, Claim claim, Selection selection) {
      List<Paragraph> body =
          decision.result().report().stream()
              .filter(paragraph -> !paragraph.role().isHeadline())
              .map(paragraph -> claim.name().equals(Claim.CHAOS) ? ofChaos(paragraph) : paragraph)
              .toList();
      boolean box = !selection.box().isSingle();
      List<Paragraph> report =
          new ArrayList<>(
              new Headline(claim.name(), decision.proved(), decision.result().fields(), box)
                  .paragraphs());
      boolean concluded = report.size() > 1;
      report.add(1, Role.NOTE.of(selection.problem().toString()));
      if (!concluded) {
        body.stream().filter(paragraph -> paragraph.role() == Role.CONCLUSION).forEach(report::add);
      }
      body.stream().filter(paragraph -> paragraph.role() != Role.CONCLUSION).forEach(report::add);
      return report;
    }

    /** Says which proof is lacking, since the headline may announce that of a stable cycle. */
    private static Paragraph ofChaos(Paragraph paragraph) {
      return paragraph
          .role()
          .of(paragraph.text().replace("No proof was found", "No proof of chaos was found"));
    }
  }
}
