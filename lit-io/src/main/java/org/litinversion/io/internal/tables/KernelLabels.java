package org.litinversion.io.internal.tables;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.litinversion.api.Kernel;
import org.litinversion.api.internal.stored.UnknownKernel;

/** How a comment names a kernel. */
public final class KernelLabels {
  private static final List<Kernel> KNOWN = List.of(Kernel.LORENTZ, Kernel.MIRROR, Kernel.GAUSS);

  private static final Pattern QUOTED = Pattern.compile("(?i)kernel\\s*+=\\s*+\"(.*)\"");
  private static final Pattern STATEMENT =
      Pattern.compile("(?i)kernel\\s*+([=:])\\s*+([^\\s#!(]++)\\s*+([^(\\[#!]*+).*");

  /** A code's way to integrate, which is no kernel of a transform. */
  private static final Pattern QUADRATURE =
      Pattern.compile(
          "(?i).*(?:quadrature|legendre|laguerre|hermite|chebyshev|kronrod|lobatto|radau|jacobi"
              + "|seidel|newton).*|gauss\\w*+\\W++(?:rule|integration|elimination|nodes|points|process).*");

  private KernelLabels() {}

  /** The statement that {@link #in} reads back. A label that could be misread is quoted. */
  public static String statement(Kernel kernel) {
    String plain = "kernel = " + kernel.label();
    boolean safe =
        KNOWN.contains(kernel)
            || (kernel.label().matches("\\w++")
                && in(plain, true).filter(read -> !KNOWN.contains(read)).isPresent());
    return safe ? plain : "kernel = \"" + kernel.label() + "\"";
  }

  /**
   * The kernel that a statement names, if it names one.
   *
   * @param own whether lit wrote it, which quotes only the label of somebody else's kernel
   */
  public static Optional<Kernel> in(String statement, boolean own) {
    Matcher quoted = QUOTED.matcher(statement);
    if (quoted.matches()) {
      String label = quoted.group(1);
      return Optional.of(
          KNOWN.stream()
              .filter(kernel -> !own && kernel.label().equals(label))
              .findAny()
              .orElse(new UnknownKernel(label)));
    }
    Matcher match = STATEMENT.matcher(statement);
    if (!match.matches()) {
      return Optional.empty();
    }
    String word = match.group(2);
    String rest = match.group(3).strip();
    Optional<Kernel> known =
        KNOWN.stream()
            .filter(
                kernel -> word.toLowerCase(Locale.ROOT).matches(kernel.label() + "(ian|ed)?\\.?"))
            .findAny();
    if (!known.equals(Optional.of(Kernel.MIRROR))
        && QUADRATURE.matcher(word + " " + rest).matches()) {
      return Optional.empty();
    }
    // After a colon, or in a sentence, a word that lit does not know is prose.
    boolean prose = match.group(1).equals(":") || rest.contains(" ");
    return known.or(() -> prose ? Optional.empty() : Optional.of(new UnknownKernel(word)));
  }
}
