package crease.shell.internal.commands;

import crease.proof.Report;
import crease.proof.Step;
import crease.shell.internal.cli.Text;

/** Lays out the report of a proof for a terminal. */
final class ProofReport {
  private ProofReport() {}

  static String of(Report report) {
    StringBuilder text = new StringBuilder(report.verdict() + ": " + report.subject() + "\n\n");
    text.append(Text.paragraph("", report.summary()));
    for (Report.Part part : report.parts()) {
      part.heading().ifPresent(heading -> text.append('\n').append(heading).append('\n'));
      for (Step step : part.steps()) {
        text.append('\n').append(step.title()).append(step.holds() ? "\n" : "  [FAILS]\n");
        step.lines().forEach(line -> text.append("  ").append(line).append('\n'));
      }
    }
    return text.append('\n').append(report.conclusion()).append('\n').toString();
  }
}
