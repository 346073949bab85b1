package org.litinversion.validation.benchmark;

import java.util.List;
import java.util.stream.Collectors;
import org.litinversion.report.internal.pages.Page;
import org.litinversion.report.internal.text.Columns;

/**
 * A heading with a table, some sentences, or both.
 *
 * @param table empty, or with its header first
 */
record Section(String heading, List<List<String>> table, List<String> notes) {
  String text() {
    return heading
        + ":\n"
        + (table.isEmpty() ? "" : "\n" + Columns.markdown(table))
        + (notes.isEmpty() ? "" : notes.stream().collect(Collectors.joining("\n- ", "\n- ", "\n")));
  }

  void addTo(Page page) {
    page.heading(heading);
    if (!table.isEmpty()) {
      page.table(table);
    }
    notes.forEach(page::paragraph);
  }
}
