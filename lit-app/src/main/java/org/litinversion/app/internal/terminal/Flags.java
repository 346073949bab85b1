package org.litinversion.app.internal.terminal;

import java.util.List;
import java.util.Optional;
import org.litinversion.api.Bounds;
import org.litinversion.api.ChebyshevMoments;
import org.litinversion.api.Data;
import org.litinversion.api.ImaginaryTime;
import org.litinversion.api.Integrals;
import org.litinversion.api.Remedy;
import org.litinversion.api.Result;
import org.litinversion.api.Transform;
import org.litinversion.api.Warning;
import org.litinversion.api.internal.data.Terms;
import org.litinversion.io.Tabulation;

/**
 * The flags for each cause that a library reports. Each method gives the end of the message, such
 * as {@code " [flags: --threshold, --pole]"} in the order of its words, or else nothing.
 */
public final class Flags {
  private Flags() {}

  /** For a refusal, or a warning of a table. */
  public static String of(List<Remedy> remedies) {
    return listed(remedies.stream().map(Flags::flag).distinct().toArray(String[]::new));
  }

  private static String flag(Remedy remedy) {
    Optional<String> value = remedy.value().stream().mapToObj(Flags::number).findAny();
    return switch (remedy.kind()) {
      case THRESHOLD -> "--threshold";
      case THRESHOLD_EXPONENT -> "--threshold-exponent";
      case POLE -> "--pole";
      case SIGNED -> "--signed";
      case SIGMA_I -> "--sigma-i";
      case SIGMA_R -> "--sigma-r";
      case OMEGA -> "--omega";
      case ENERGY_ORIGIN -> "--e0";
      case NORM -> "--norm" + value.map(norm -> " " + norm).orElse("");
      case GROUND_STATE -> "--ground-state";
      case RANGE -> "--over";
      case COLUMNS -> "--columns";
      case SKIP -> "--skip " + value.orElse("N");
      case BLOCK -> "--block " + value.orElse("N");
      case AS_TRANSFORM -> "--from table";
      case AS_GREEN -> "--from green";
      case AS_LANCZOS -> "--from lanczos";
      case AS_LINES -> "--from lines";
      case AS_RESPONSE -> "--from response";
      case KERNEL -> "--kernel";
      case BETA -> "--beta";
      case INTERVAL -> "--interval";
    };
  }

  private static String number(double value) {
    return value == (int) value ? Integer.toString((int) value) : Double.toString(value);
  }

  /** For a warning that a file's convention was guessed. */
  public static String ofGuess(Warning warning) {
    return switch (warning.code()) {
      case "sign-guessed" -> listed("--convention z-h or --convention h-z");
      case "norm-guessed" -> listed("--convention length or --convention length-squared");
      case "beta-doubtful" ->
          listed("--convention first-beta-norm or --convention first-beta-couples");
      default -> "";
    };
  }

  /** For a warning of a result or its integrals. The result tells apart the causes of one code. */
  static String of(Warning warning, Result result) {
    Data data = result.problem().data();
    return withSamples(ofData(warning, result, data), warning.message(), data);
  }

  /** Adds the flag for the number of samples, where a message asks for it. */
  private static String withSamples(String flags, String message, Data data) {
    if (flags.isEmpty()
        || !Terms.hasBelievedCovariance(data)
        || !message.endsWith(Terms.sampleAdvice(data))) {
      return flags;
    }
    return flags.replace("[flag:", "[flags:").replace("]", ", --samples N]");
  }

  private static String ofData(Warning warning, Result result, Data data) {
    if (warning.code().equals("covariance-too-small")) {
      return listed("--samples N", "--threshold", "--pole");
    }
    if (data instanceof ImaginaryTime || data instanceof ChebyshevMoments) {
      return ofRows(warning, result);
    }
    // Other data come only from Java, so the command can change nothing of their inversion.
    if (!(data instanceof Transform)) {
      return warning.code().equals("integral-unresolved") ? listed("--over") : "";
    }
    return ofTable(warning, result);
  }

  /** For a correlator or moments, which have no width. */
  private static String ofRows(Warning warning, Result result) {
    return switch (warning.code()) {
      case "misfit", "no-positive-fit", "strength-lost" -> ofNoFit(result.problem().data());
      case "threshold-low" -> listed("--threshold");
      default -> ofTable(warning, result);
    };
  }

  private static String ofTable(Warning warning, Result result) {
    return switch (warning.code()) {
      case "moments-mismatch" -> listed("--interval", "--threshold", "--pole");
      case "misfit" -> listed("--threshold", "--sigma-i", "--pole");
      case "no-positive-fit" -> ofNoFit(result.problem().data());
      case "strength-lost" -> listed("--threshold", "--pole", "--method", "--sigma-i");
      case "spectrum-mismatch" -> listed("--threshold", "--pole", "--method");
      case "direct-mismatch" -> listed("--pole", "--threshold");
      case "outside-bounds" -> listed("--method");
      case "band-too-tight" ->
          result.solution().spectrum().isEmpty()
              ? listed("--method", "--resample")
              : listed("--method");
      case "total-mismatch" -> ofTotal(result);
      case "total-unseen" -> listed("--total");
      case "threshold-pile-up" -> listed("--threshold", "--pole");
      case "resolved-lines" -> listed("--sigma-i");
      case "outside-trusted" -> listed("--omega");
      case "moments-outside-trusted" -> listed("--moments-to");
      case "pole-unmatched" -> listed("--pole", "--e0");
      case "level-near-zero" -> listed("--pole 0", "--e0");
      case "lone-lines", "line-mismatch" -> listed("--pole");
      case "lines-smoothed" -> " [flag: --pole; 'lit lines' lists the lines]";
      case "continuum-below-threshold" -> listed("--e0", "--threshold");
      case "few-lines", "sparse-lines" ->
          hasLevelsBelowZero(result) ? listed("--e0", "--threshold") : "";
      case "mirror-like" -> listed("--kernel mirror");
      case "data-end-early" ->
          result.method().equals("sum") ? listed("--omega", "--moments-to", "--over") : "";
      case "integral-unresolved" -> listed("--over");
      case "ground-state" -> listed("--ground-state", "--threshold");
      default -> "";
    };
  }

  private static String ofTotal(Result result) {
    if (result.audit().finding("stated total").filter(one -> !one.holds()).isPresent()) {
      return listed("--total");
    }
    return result.problem().knownLines().isEmpty() ? "" : listed("--pole");
  }

  /** No excitation lies there, so the origin of the energies is in doubt. */
  private static boolean hasLevelsBelowZero(Result result) {
    return result.problem().threshold() > 0
        && result.lines().stream().filter(line -> line.energy() < 0).count() > 1;
  }

  /** For the reason why an integral has no bounds. */
  static String of(Bounds bounds, Result result) {
    Data data = result.problem().data();
    return bounds.kind() == Bounds.Kind.NO_FIT
        ? withSamples(ofNoFit(data), bounds.reason(), data)
        : "";
  }

  private static String ofNoFit(Data data) {
    if (data instanceof ImaginaryTime correlator) {
      return listed("--threshold", "--pole", correlator.beta().isPresent() ? "--beta" : "--use");
    }
    if (data instanceof ChebyshevMoments) {
      return listed("--threshold", "--pole", "--interval");
    }
    return data instanceof Transform ? listed("--threshold", "--pole", "--sigma-i") : "";
  }

  /** For a remark on integrals. */
  static String of(Integrals.Remark remark) {
    return List.of("levels", "moved level").contains(remark.name()) ? listed("--pole") : "";
  }

  /** For a note of a table. A moment about the threshold is left out for want of the exponent. */
  static String of(Tabulation.Note note, Tabulation table) {
    return note.name().equals("left out")
            && table.result().problem().thresholdExponent().isEmpty()
            && table.moments().stream()
                .anyMatch(moment -> moment.origin() == table.result().problem().threshold())
        ? listed("--threshold-exponent")
        : "";
  }

  private static String listed(String... flags) {
    return flags.length == 0
        ? ""
        : (flags.length == 1 ? " [flag: " : " [flags: ") + String.join(", ", flags) + "]";
  }
}
