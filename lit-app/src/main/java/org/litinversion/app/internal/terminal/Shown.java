package org.litinversion.app.internal.terminal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.litinversion.api.Bounds;
import org.litinversion.api.Integral;
import org.litinversion.api.Integrals;
import org.litinversion.api.Result;
import org.litinversion.api.Warning;
import org.litinversion.io.ResultJson;
import org.litinversion.io.Tabulation;
import org.litinversion.pipeline.Comparison;

/**
 * Copies of results for people, whose messages end in their {@link Flags}. JSON gets the originals,
 * so that a result which is opened again has each flag once.
 */
public final class Shown {
  private Shown() {}

  public static Tabulation of(Tabulation table) {
    Result result = table.result();
    return new Tabulation(
        result.annotated(solution -> solution.withWarnings(warnings(result.warnings(), result))),
        table.response(),
        table.moments(),
        table.notes().stream()
            .map(note -> new Tabulation.Note(note.name(), note.text() + Flags.of(note, table)))
            .toList());
  }

  /** The entries that were made of a comparison. */
  public static List<ResultJson.Entry> of(List<ResultJson.Entry> entries, Comparison comparison) {
    return IntStream.range(0, entries.size())
        .mapToObj(k -> entry(entries.get(k), Flags.of(comparison.remedies(k))))
        .toList();
  }

  /** The integrals that were taken of a result. */
  public static Integrals of(Integrals integrals, Result result) {
    Map<Integer, Integral> tails = new HashMap<>();
    IntStream.range(0, integrals.all().size())
        .forEach(k -> integrals.tail(k).ifPresent(tail -> tails.put(k, tail)));
    return Integrals.of(
            integrals.all().stream().map(one -> integral(one, result)).toList(),
            integrals.covariance(),
            warnings(integrals.warnings(), result))
        .described(
            integrals.audit(),
            tails,
            integrals.remarks().stream()
                .map(one -> new Integrals.Remark(one.name(), one.text() + Flags.of(one)))
                .toList());
  }

  private static ResultJson.Entry entry(ResultJson.Entry one, String flags) {
    return new ResultJson.Entry(
        one.label(),
        one.table().map(Shown::of),
        one.failure().map(text -> text + flags),
        one.distance());
  }

  private static Integral integral(Integral one, Result result) {
    Bounds plain = one.bounds();
    Bounds bounds =
        new Bounds(
            plain.lower(), plain.upper(), plain.kind(), plain.reason() + Flags.of(plain, result));
    return new Integral(
        one.name(),
        one.unit(),
        one.from(),
        one.to(),
        one.value(),
        one.error(),
        one.direct(),
        bounds);
  }

  private static List<Warning> warnings(List<Warning> plain, Result result) {
    return plain.stream()
        .map(one -> new Warning(one.code(), one.message() + Flags.of(one, result)))
        .toList();
  }
}
