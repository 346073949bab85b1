package org.litinversion.io;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.litinversion.api.Band;
import org.litinversion.api.Data;
import org.litinversion.api.Integral;
import org.litinversion.api.Integrals;
import org.litinversion.api.Interval;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Kernel;
import org.litinversion.api.Line;
import org.litinversion.api.Moment;
import org.litinversion.api.Problem;
import org.litinversion.api.Resolution;
import org.litinversion.api.Resonance;
import org.litinversion.api.Result;
import org.litinversion.api.Setting;
import org.litinversion.api.Transform;
import org.litinversion.api.internal.Words;
import org.litinversion.api.internal.data.LinesOnlyBand;
import org.litinversion.api.internal.data.Stated;
import org.litinversion.api.internal.data.Terms;
import org.litinversion.io.internal.json.Json;
import org.litinversion.io.internal.tables.KernelLabels;
import org.litinversion.io.internal.text.Text;

/** Writes tables that NumPy and gnuplot read as they are: full precision, in any locale. */
public final class TableWriter {
  private TableWriter() {}

  /** Writes a transform of one width, which the table records, below some comments. */
  public static void write(Transform data, List<String> comments, Appendable out)
      throws IOException {
    if (data.byWidth().size() > 1 || data.hasCovariance() || data.realPart().isPresent()) {
      throw new InvalidInputException("a table holds one sigma_I and no covariance or real part");
    }
    List<String> header = new ArrayList<>(comments);
    if (!data.kernel().equals(Kernel.LORENTZ)) {
      header.add(KernelLabels.statement(data.kernel()));
    }
    header.add("sigma_I = " + data.sigmaI());
    Map<String, double[]> columns = new LinkedHashMap<>();
    columns.put("sigma_R", data.sigmaR());
    columns.put("L", data.values());
    data.errors().ifPresent(errors -> columns.put("error", errors));
    write(header, columns, out);
  }

  /** The same for data of any kind. Errors that lit estimated are left out. */
  public static void write(Data data, List<String> comments, Appendable out) throws IOException {
    if (data instanceof Transform table) {
      write(table, comments, out);
      return;
    }
    if (data.covariance().isPresent()) {
      throw new InvalidInputException("a table holds no covariance");
    }
    List<String> header = new ArrayList<>(comments);
    header.add("kernel = " + data.kind());
    new TreeMap<>(data.parameters()).forEach((name, value) -> header.add(name + " = " + value));
    data.support().ifPresent(where -> header.add("interval = " + where.from() + ":" + where.to()));
    Map<String, double[]> columns = new LinkedHashMap<>();
    columns.put(data.axis(), data.positions());
    columns.put("value", data.values());
    if (!Stated.lacksErrors(data)) {
      columns.put("error", Stated.errors(data));
    }
    write(header, columns, out);
  }

  /** Writes a result: its description as comments, then ω, R and any band. */
  public static void write(Tabulation table, Appendable out) throws IOException {
    double[] omega = table.response().omega();
    Map<String, double[]> columns = new LinkedHashMap<>();
    columns.put("omega", omega);
    columns.put("response", table.response().values());
    table
        .result()
        .band()
        .ifPresent(
            band -> {
              columns.put("lower", band.lower().at(omega));
              columns.put("upper", band.upper().at(omega));
            });
    write(describe(table).stream().map(n -> n.name() + ": " + n.text()).toList(), columns, out);
  }

  /** Writes comments, then named columns of one length in the map's order. */
  public static void write(List<String> comments, Map<String, double[]> columns, Appendable out)
      throws IOException {
    if (columns.values().stream().mapToInt(column -> column.length).distinct().count() != 1) {
      throw new InvalidInputException("a table needs columns of one length");
    }
    for (String comment : comments) {
      out.append("# ").append(Text.oneLine(comment)).append('\n');
    }
    out.append("# ").append(Text.oneLine(String.join(" ", columns.keySet()))).append('\n');
    List<double[]> all = List.copyOf(columns.values());
    for (int i = 0; i < all.get(0).length; i++) {
      for (int k = 0; k < all.size(); k++) {
        out.append(text(all.get(k)[i])).append(k + 1 < all.size() ? ' ' : '\n');
      }
    }
  }

  private static String text(double value) {
    return Double.isInfinite(value) ? (value > 0 ? "inf" : "-inf") : Double.toString(value);
  }

  /**
   * Writes integrals below the description of their result: from, to, value, error, lower, upper,
   * and for a spectrum the direct sum. A missing error or bound is infinite.
   */
  public static void write(Integrals integrals, Tabulation table, Appendable out)
      throws IOException {
    Map<String, double[]> columns = new LinkedHashMap<>();
    BiConsumer<String, ToDoubleFunction<Integral>> add =
        (name, column) -> columns.put(name, integrals.all().stream().mapToDouble(column).toArray());
    add.accept("from", Integral::from);
    add.accept("to", Integral::to);
    add.accept("value", Integral::value);
    add.accept("error", one -> one.error().orElse(Double.POSITIVE_INFINITY));
    add.accept("lower", one -> one.bounds().lower());
    add.accept("upper", one -> one.bounds().upper());
    if (integrals.all().stream().allMatch(one -> one.direct().isPresent())) {
      add.accept("direct", one -> one.direct().orElseThrow());
    }
    write(
        Stream.of(
                describe(table),
                IntegralNotes.of(integrals),
                integrals.warnings().stream()
                    .map(w -> new Tabulation.Note("warning", w.message()))
                    .toList())
            .flatMap(List::stream)
            .map(n -> n.name() + ": " + n.text())
            .toList(),
        columns,
        out);
  }

  /** What the rows of some integrals are, and what their errors and bounds mean. */
  public static List<Tabulation.Note> describe(Integrals integrals) {
    return IntegralNotes.of(integrals);
  }

  /** The facts that head a result's table: notes, problem, settings, lines, moments, warnings. */
  public static List<Tabulation.Note> describe(Tabulation table) {
    List<Tabulation.Note> facts = new ArrayList<>(table.notes());
    BiConsumer<String, Object> add =
        (name, text) -> facts.add(new Tabulation.Note(name, text.toString()));
    Result result = table.result();
    Problem problem = result.problem();
    String values = Terms.values(problem.data());
    describe(problem, add);
    add.accept("threshold", problem.threshold());
    problem.thresholdExponent().ifPresent(power -> add.accept("threshold exponent", power));
    problem.total().ifPresent(total -> add.accept("total", total));
    if (problem.signed()) {
      add.accept("signed", true);
    }
    add.accept("method", result.method());
    for (Setting s : result.solution().settings()) {
      add.accept("setting", s.name() + " = " + s.value() + " (" + s.reason() + ")");
    }
    result
        .solution()
        .inputError()
        .ifPresent(
            e ->
                add.accept(
                    "input error", e.size() + " of " + values + " (" + Json.word(e.kind()) + ")"));
    result
        .solution()
        .resolution()
        .ifPresent(one -> add.accept("folded with", folded(one, result.trusted())));
    add.accept("misfit", result.misfit() + " of " + values);
    add.accept("trusted", result.trusted().from() + " to " + result.trusted().to());
    for (Line line : result.lines()) {
      String kind = problem.knownLines().contains(line) ? " (known)" : " (fitted)";
      add.accept(
          "line",
          "energy " + line.energy() + " strength " + line.strength() + error(line.error()) + kind);
    }
    for (Resonance pole : result.solution().resonances()) {
      add.accept(
          "resonance",
          "energy "
              + pole.energy()
              + " +- "
              + pole.energyError()
              + " width "
              + pole.width()
              + " +- "
              + pole.widthError());
    }
    for (Moment m : table.moments()) {
      add.accept(
          "moment " + m.order(),
          m.value()
              + error(m.error())
              + " (origin "
              + m.origin()
              + ", up to "
              + m.upTo()
              + ", with lines)");
    }
    result.band().ifPresent(band -> add.accept("band", "95%, " + contents(band, result)));
    if (!table.moments().isEmpty()
        && result.band().filter(band -> band.draws().size() < 2).isPresent()) {
      add.accept("errors of the moments", "none, because the band has edges but no draws");
    }
    AuditNote.of(result.audit()).ifPresent(text -> add.accept("audit", text));
    result.warnings().forEach(warning -> add.accept("warning", warning.message()));
    return facts;
  }

  private static String contents(Band band, Result result) {
    if (LinesOnlyBand.isIn(result)) {
      return "errors of the known lines only; noise and the bias of the regularisation are not"
          + " included";
    }
    return band.kind() == Band.Kind.NOISE_ONLY
        ? "noise only; the bias of the regularisation is not included"
        : "noise and the bias of the regularisation";
  }

  private static void describe(Problem problem, BiConsumer<String, Object> add) {
    Data data = problem.data();
    if (data instanceof Transform table) {
      table.byWidth().forEach(part -> add.accept("sigma_I", part.sigmaI()));
      if (!table.kernel().equals(Kernel.LORENTZ)) {
        add.accept("kernel", table.kind());
      }
      return;
    }
    add.accept("data", data.kind());
    new TreeMap<>(data.parameters())
        .forEach((name, value) -> add.accept("parameter", name + " = " + value));
    data.support().ifPresent(where -> add.accept("support", where.from() + " to " + where.to()));
  }

  private static String folded(Resolution resolution, Interval trusted) {
    String widths =
        resolution.toString().equals(resolution.name())
            ? ", whose width goes from "
                + Words.brief(resolution.width(trusted.from()))
                + " to "
                + Words.brief(resolution.width(trusted.to()))
            : "";
    return resolution
        + widths
        + "; the response, its band and its moments are those of the fold, and not of R itself";
  }

  private static String error(OptionalDouble error) {
    return error.isPresent() ? " +- " + error.getAsDouble() : "";
  }
}
