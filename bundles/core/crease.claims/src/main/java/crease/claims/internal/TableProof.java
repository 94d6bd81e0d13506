package crease.claims.internal;

import crease.analysis.Call;
import crease.analysis.Result;
import crease.base.BadInputException;
import crease.base.OutputFile;
import crease.base.PlugIns;
import crease.claims.Claim;
import crease.claims.Claims;
import crease.claims.Decision;
import crease.figure.MapStudy;
import crease.model.Assignment;
import crease.model.MapFamily;
import crease.proof.Problem;
import crease.proof.ProofOptions;
import crease.tables.Row;
import crease.tables.TableReader;
import crease.tables.TableWriter;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Proves every row of a table, and writes each with its result, in the same order. */
record TableProof(
    Claims claims, Claim claim, ProofOptions options, CertificateOutput evidence, Call call) {
  private static final String FORMAT_COLUMN = "format";
  private static final String FORMAT = "crease-points-1";

  /** A row, its result fields, and its line in the file of certificates. */
  private record Outcome(Row row, Map<String, Object> fields, Optional<String> certificate) {}

  Result run(Path in, Charset charset, Path out) throws IOException {
    MapFamily family = call.map().family();
    List<Assignment> typed = call.map().assignments();
    List<String> fields =
        new ArrayList<>(PlugIns.ask(claim, () -> List.copyOf(claim.fieldNames(options))));
    if (PlugIns.of(claim).isPresent()) {
      fields.add(Claims.TRUSTED);
    }
    fields.add(FORMAT_COLUMN);
    try (OutputFile file = OutputFile.create(out);
        TableReader rows = TableReader.open(in, charset, ParameterColumns.names(family))) {
      VerdictCounts counts = new VerdictCounts(claim.name(), rows.rowCount(), call);
      ParameterColumns parameters = new ParameterColumns(family, typed, rows.columns());
      TableWriter table =
          new TableWriter(file.stream(), TableWriter.beside(parameters.columns(), fields));

      call.workers()
          .map(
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
                counts.add(outcome.fields());
              });
      table.flush();
      file.commit();
      return counts.finish(out, rows.headerLine());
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
    Decision decision = claims.decide(claim, new MapStudy(problem, options));
    return new Outcome(row, decision.result().fields(), decision.certificate());
  }

  private static Outcome error(Row row, String cause) {
    String reason = "line " + row.line() + ": " + cause;
    return new Outcome(
        row, Map.of("verdict", VerdictCounts.ERROR, "reason", reason), Optional.empty());
  }
}
