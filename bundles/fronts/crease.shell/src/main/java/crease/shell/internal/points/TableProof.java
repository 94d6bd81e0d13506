package crease.shell.internal.points;

import crease.base.BadInputException;
import crease.base.OutputFile;
import crease.base.Workers;
import crease.model.Assignment;
import crease.model.MapFamily;
import crease.proof.Explainer;
import crease.proof.Problem;
import crease.proof.ProofOptions;
import crease.proof.ProofResult;
import crease.proof.Prover;
import crease.proof.Reasons;
import crease.proof.Verdict;
import crease.shell.Result;
import crease.shell.internal.cli.CertificateOutput;
import crease.tables.Row;
import crease.tables.TableReader;
import crease.tables.TableWriter;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Proves every row of a table, and writes each with its result, in the same order. */
record TableProof(
    Prover prover,
    List<Explainer> explainers,
    ProofOptions options,
    CertificateOutput evidence,
    Workers workers,
    PrintStream progress) {
  private static final String FORMAT_COLUMN = "format";
  private static final String FORMAT = "crease-points-1";

  /** A row, its result fields, and its line in the file of certificates. */
  private record Outcome(Row row, Map<String, Object> fields, Optional<String> certificate) {}

  Result run(MapFamily family, List<Assignment> typed, Path in, Charset charset, Path out)
      throws IOException {
    List<String> fields = new ArrayList<>(prover.fieldNames(options));
    fields.add(FORMAT_COLUMN);
    try (OutputFile file = OutputFile.create(out);
        TableReader rows = TableReader.open(in, charset, ParameterColumns.names(family));
        Tally tally = new Tally(rows.rowCount(), progress)) {
      ParameterColumns parameters = new ParameterColumns(family, typed, rows.columns());
      TableWriter table =
          new TableWriter(file.stream(), TableWriter.beside(parameters.columns(), fields));

      workers.map(
          rows,
          row -> prove(row, parameters),
          outcome -> {
            List<String> cells = new ArrayList<>(parameters.fill(outcome.row().cells()));
            fields.forEach(
                name ->
                    cells.add(
                        name.equals(FORMAT_COLUMN)
                            ? FORMAT
                            : outcome.fields().getOrDefault(name, "").toString()));
            table.write(cells);
            evidence.add(outcome.certificate());
            tally.add(outcome.fields());
          });
      table.flush();
      file.commit();
      return tally.finish(out, rows.headerLine());
    }
  }

  private Outcome prove(Row row, ParameterColumns parameters) {
    if (row.problem().isPresent()) {
      return error(row, row.problem().get());
    }
    Problem problem;
    try {
      problem = parameters.problem(row.cells());
    } catch (BadInputException e) {
      return error(row, String.valueOf(e.getMessage()));
    }
    ProofResult result = prover.prove(problem, options);
    Map<String, Object> fields =
        result.verdict() == Verdict.UNDECIDED
            ? Reasons.of(result, explainers, options, Explainer.Effort.QUICK).fields()
            : result.fields();
    return new Outcome(row, fields, evidence.line(result));
  }

  private static Outcome error(Row row, String cause) {
    String reason = "line " + row.line() + ": " + cause;
    return new Outcome(row, Map.of("verdict", Tally.ERROR, "reason", reason), Optional.empty());
  }
}
