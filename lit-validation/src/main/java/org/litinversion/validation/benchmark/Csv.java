package org.litinversion.validation.benchmark;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.litinversion.api.Warning;

/** Rows as comma-separated values, quoted as in RFC 4180. */
final class Csv {
  private static final String HEADER =
      "case,method,error,coverage,width,seconds,failure,warnings,largest_error,suite,kind,input,"
          + "resolution\n";

  private Csv() {}

  static String of(List<Row> rows) {
    return rows.stream().map(Csv::line).collect(Collectors.joining("", HEADER, ""));
  }

  private static String line(Row row) {
    return Stream.of(
            row.name(),
            row.method(),
            number(row.error()),
            number(row.coverage()),
            number(row.width()),
            Double.toString(row.seconds()),
            row.failure().orElse(""),
            row.warnings().stream().map(Warning::code).distinct().collect(Collectors.joining(" ")),
            number(row.largestError()),
            row.suite(),
            row.kind(),
            row.input(),
            row.resolution().orElse(""))
        .map(cell -> cell.matches("[^,\"\\r\\n]*") ? cell : '"' + cell.replace("\"", "\"\"") + '"')
        .collect(Collectors.joining(",", "", "\n"));
  }

  private static String number(OptionalDouble value) {
    return value.isPresent() ? Double.toString(value.getAsDouble()) : "";
  }
}
