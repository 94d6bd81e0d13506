package crease.analysis;

import crease.base.Interruption;
import crease.base.Tally;
import crease.figure.Figure;
import crease.figure.Subject;
import crease.figure.Table;
import crease.proof.prose.Prose;
import crease.tables.TableWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Spliterator;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * What a command found: fields for programs, a report for people, and perhaps a table and a figure.
 * Immutable. All but the fields are made only if they are asked for.
 */
public final class Result {
  /** How the work ended. */
  public enum Status {
    DONE,
    /** The work was done, but no proof was found or a check failed. */
    NEGATIVE,
    /** Some of the input was faulty, and the rest was dealt with. */
    BAD_INPUT
  }

  /**
   * Numbers for a CSV file.
   *
   * @param format the name and version of their layout, such as {@code crease-orbit-1}
   */
  public record Data(String format, Table table) {
    /** Writes them, and leaves the stream open. */
    public void write(OutputStream out) throws IOException {
      TableWriter writer = TableWriter.versioned(out, format, table.columns(), table.fractional());
      Spliterator<List<String>> all = table.rows().spliterator();
      try (Tally tally = Tally.of("writing", Math.max(0, all.getExactSizeIfKnown()), "rows", 0)) {
        // An iterator would gather all the rows of a table that is read from a folder.
        all.forEachRemaining(
            row -> {
              write(row, writer);
              tally.add(1);
            });
      } catch (UncheckedIOException e) {
        throw e.getCause();
      }
      writer.flush();
    }

    private static void write(List<String> row, TableWriter writer) {
      Interruption.check();
      try {
        writer.write(row);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private final Fields fields;
  private final Supplier<List<Paragraph>> report;
  private Status status = Status.DONE;
  private Supplier<Optional<Data>> data = Optional::empty;
  private Supplier<Optional<Figure>> figure = Optional::empty;

  private Supplier<List<Prose>> theorems = List::of;

  private Result(Map<String, ?> fields, Supplier<List<Paragraph>> report) {
    this.fields = Fields.of(fields);
    this.report = report;
  }

  /**
   * A result whose report is a text that is laid out already.
   *
   * @param fields in the order of output; each is a string, a boolean, a number, or a list or a map
   *     of such values
   */
  public static Result of(Map<String, ?> fields, Supplier<String> text) {
    return new Result(
        fields, () -> List.of(Paragraph.Role.VERBATIM.of(text.get().stripTrailing())));
  }

  /** As {@link #of}, with a report in paragraphs. */
  public static Result reporting(Map<String, ?> fields, Supplier<List<Paragraph>> report) {
    return new Result(fields, report);
  }

  public Result withStatus(Status other) {
    Result copy = copy(fields, report);
    copy.status = other;
    return copy;
  }

  /** This result with a table; see {@link Data}. */
  public Result withTable(String format, Supplier<Table> table) {
    Result copy = copy(fields, report);
    copy.data = () -> Optional.of(new Data(format, table.get()));
    return copy;
  }

  /** This result with a subject, which the view of this name draws. */
  public Result withFigure(String view, Supplier<Subject> subject) {
    return withFigure(() -> Optional.of(new Figure(view, subject.get())));
  }

  /** This result with a figure, if there turns out to be one. */
  public Result withFigure(Supplier<Optional<Figure>> other) {
    Result copy = copy(fields, report);
    copy.figure = other;
    return copy;
  }

  /** This result with the theorems that it has proved, each whole in itself, for a paper. */
  public Result withTheorems(Supplier<List<Prose>> proved) {
    Result copy = copy(fields, report);
    copy.theorems = proved;
    return copy;
  }

  /** This result with further fields, of which none replaces one that it has. */
  public Result withFields(Map<String, ?> more) {
    Map<String, Object> all = new LinkedHashMap<>(fields);
    more.forEach(all::putIfAbsent);
    return copy(Fields.of(all).knowing(fields.known()), report);
  }

  /** This result with one more paragraph at the end of its report. */
  public Result with(Paragraph last) {
    return copy(fields, () -> Stream.concat(report().stream(), Stream.of(last)).toList());
  }

  /** This result with one more field, or with another value for one that it has. */
  public Result withField(String name, Object value) {
    Map<String, Object> all = new LinkedHashMap<>(fields);
    all.put(name, value);
    return copy(Fields.of(all).knowing(fields.known()), report);
  }

  /**
   * This result, knowing of fields that its command gives only sometimes. Where one is absent, the
   * prompt reads it as empty instead of as a misspelling. Its JSON stays as it is.
   *
   * @param names such as {@code period}, or {@code slices.period} for a field within the map {@code
   *     slices}, or within each map of that list
   */
  public Result knowing(Collection<String> names) {
    return copy(fields.knowing(names), report);
  }

  /** As {@link #knowing(Collection)}. */
  public Result knowing(String... names) {
    return knowing(List.of(names));
  }

  public Map<String, Object> fields() {
    return fields;
  }

  public Status status() {
    return status;
  }

  public List<Paragraph> report() {
    return report.get();
  }

  public Optional<Data> data() {
    return data.get();
  }

  public Optional<Figure> figure() {
    return figure.get();
  }

  public List<Prose> theorems() {
    return theorems.get();
  }

  /** The fields as one JSON object. */
  public String json() {
    return Json.write(fields);
  }

  /** As {@link #json()}, in memory that does not grow with the text. The writer stays open. */
  public void writeJson(Writer out) throws IOException {
    Json.write(fields, out);
  }

  /** The report as plain text, with no line break at its end. */
  @Override
  public String toString() {
    return Text.of(report());
  }

  private Result copy(Map<String, ?> newFields, Supplier<List<Paragraph>> newReport) {
    Result copy = new Result(newFields, newReport);
    copy.status = status;
    copy.data = data;
    copy.figure = figure;
    copy.theorems = theorems;
    return copy;
  }
}
