package org.litinversion.app.internal.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Names the outputs of a batch after its inputs. */
final class OutputNames {
  private OutputNames() {}

  /** The name of each file, after as many of its folders as tell it from the others: a_C2.dat. */
  static List<String> of(List<Path> files) {
    List<Path> paths =
        files.stream()
            .map(
                file ->
                    SourceOptions.isStandardInput(file)
                        ? Path.of("stdin")
                        : file.toAbsolutePath().normalize())
            .toList();
    List<String> names = new ArrayList<>(paths.stream().map(path -> tail(path, 1)).toList());
    int deepest = paths.stream().mapToInt(Path::getNameCount).max().orElse(0);
    for (int depth = 2; depth <= deepest; depth++) {
      // Some file systems do not tell capitals from small letters.
      Map<String, List<Integer>> users =
          IntStream.range(0, names.size())
              .boxed()
              .collect(Collectors.groupingBy(k -> names.get(k).toLowerCase(Locale.ROOT)));
      for (List<Integer> same : users.values()) {
        if (same.stream().map(k -> paths.get(k).getParent()).distinct().count() > 1) {
          for (int k : same) {
            names.set(k, tail(paths.get(k), depth));
          }
        }
      }
    }
    return names;
  }

  private static String tail(Path path, int depth) {
    return IntStream.range(Math.max(0, path.getNameCount() - depth), path.getNameCount())
        .mapToObj(k -> path.getName(k).toString())
        .collect(Collectors.joining("_"));
  }
}
