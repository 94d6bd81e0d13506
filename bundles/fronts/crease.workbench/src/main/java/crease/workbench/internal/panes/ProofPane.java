package crease.workbench.internal.panes;

import crease.figure.MapStudy;
import crease.figure.Selection;
import crease.proof.Explainer;
import crease.proof.ProofResult;
import crease.proof.Prover;
import crease.proof.Reasons;
import crease.proof.Report;
import crease.proof.Step;
import crease.proof.Verdict;
import crease.shell.Result;
import crease.workbench.Content;
import crease.workbench.Exhibit;
import crease.workbench.Pane;
import crease.workbench.Site;
import crease.workbench.internal.panes.Sheet.Paragraph;
import crease.workbench.internal.panes.Sheet.Style;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicy;

/** The report of {@code prove} for the selection. */
@Component
public final class ProofPane implements Pane {
  private final Prover prover;

  @Reference(policy = ReferencePolicy.DYNAMIC)
  private volatile List<Explainer> explainers = List.of();

  @Activate
  public ProofPane(@Reference Prover prover) {
    this.prover = prover;
  }

  @Override
  public String name() {
    return "proof";
  }

  @Override
  public String title() {
    return "Proof";
  }

  @Override
  public String description() {
    return "The verdict, the theorem, and each step with its numbers";
  }

  @Override
  public Content create(Site site) {
    Sheet sheet = new Sheet(site::theme);
    return new StudyContent(
        site,
        sheet,
        selection ->
            sheet.write(
                List.of(
                    Style.NO_NEWS.of("Proving…"), Style.NOTE.of(selection.problem().toString()))),
        (selection, study) -> prove(selection, study, sheet));
  }

  private StudyContent.Outcome prove(Selection selection, MapStudy study, Sheet sheet) {
    ProofResult result = study.proof(prover);

    Reasons reasons =
        Reasons.of(result, explainers, selection.options(), Explainer.Effort.THOROUGH);
    List<Paragraph> text = paragraphs(Report.of(reasons));
    Exhibit exhibit =
        new Exhibit(
            name(),
            selection.command("prove"),
            Optional.of(PrintView.figure(text)),
            Optional.of(json(reasons)));
    return new StudyContent.Outcome(exhibit, () -> sheet.write(text));
  }

  private static List<Paragraph> paragraphs(Report report) {
    List<Paragraph> text = new ArrayList<>();
    text.add(
        report.verdict() == Verdict.CHAOS
            ? Style.GOOD_NEWS.of("Chaos is proved")
            : Style.NO_NEWS.of("Undecided"));
    text.add(Style.NOTE.of(report.subject()));
    text.add(Style.STEP.of(report.conclusion()));
    text.add(Style.TEXT.of(report.summary()));
    for (Report.Part part : report.parts()) {
      part.heading().map(Style.HEADING::of).ifPresent(text::add);
      for (Step step : part.steps()) {
        text.add(
            step.holds()
                ? Style.STEP.of(step.title())
                : Style.FAILED_STEP.of(step.title() + "  [FAILS]"));
        step.lines().stream().map(Style.NUMBERS::of).forEach(text::add);
      }
    }
    return text;
  }

  private static Exhibit.Data json(Reasons reasons) {
    String text = Result.of(Report.fields(reasons), () -> "").json() + "\n";
    return new Exhibit.Data("json", out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
  }
}
