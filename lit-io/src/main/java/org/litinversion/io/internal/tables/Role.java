package org.litinversion.io.internal.tables;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * What a column may hold, with the names that people give it. The names of the first rank can mean
 * nothing else. Those of later ranks count only where no better one is found.
 */
enum Role {
  INDEX("the step", "|i|idx|index|step|iter|iteration|row|no|nr|id|unnamed0", "n|k|j|m"),
  POSITION("sigma_R", Names.GRID + "|" + Names.ENERGY, "x|w|z|sr", "e|sigma|σ"),
  WIDTH("sigma_I", "sigmai|σi|im(z|sigma|σ|omega)|(z|sigma)im(ag)?|eta|η", "si"),
  VALUE("L", "l|lit", Names.STRENGTH + "|" + Names.RESPONSE + "|values?|s|y|phi", Names.IMAGINARY),
  ERROR(
      "the error",
      "(abs)?(err|errors?|sd|std|stdd?ev|stderr|unc|uncertainty)l?|(d|delta|δ|sigma|σ)l|l(err|error|std|sd)",
      "dy|yerr|ds|delta|sigma|σ|e"),
  RELATIVE_ERROR("the relative error", "rel(ative)?(err|error|unc|uncertainty)l?"),
  VARIANCE("the variance", "(var|variance)l?|lvar"),
  REAL("Re G", "(re|real)(part)?" + Names.FUNCTION + "?|" + Names.FUNCTION + "(re|real)"),
  IMAGINARY("Im G", Names.IMAGINARY),
  ENERGY("the energy", Names.ENERGY, "e|x|e[nikf]|eps|lambda|" + Names.GRID, "w|z"),
  STRENGTH(
      "the strength",
      Names.STRENGTH,
      Names.RESPONSE + "|s[nik]?|b([em]\\d|gt)?|f|r|y|i|values?",
      "w|z"),
  RESPONSE("the response", Names.RESPONSE, Names.STRENGTH + "|r|s|y|values?"),
  ALPHA("alpha", "(alphas?|α)[nikj]?|diag(onal)?", "a[nikj]?|d|onsite|" + Names.ENERGY),
  BETA(
      "beta",
      "(betas?|β)([nikj]1?)?" + Names.SQUARED + "?|(off|sub)diag(onal)?" + Names.SQUARED + "?",
      "(b([nikj]1?)?|e|hopping)" + Names.SQUARED + "?"),
  TAU("tau", Names.NONE, "tau|τ", "t|time|x"),
  CORRELATOR("the correlator", Names.NONE, "corr|correlator", "[ecfgy](tau|t)?|mean|values?"),
  MOMENT("the moment", Names.NONE, "moments?", "(mu|μ|c)[nk]?|values?");

  private static final class Names {
    /** For a role that older files knew nothing of, so that they are read as before. */
    static final String NONE = "(?!)";

    static final String GRID = "sigmar|σr|re(z|sigma|σ|omega)|(z|sigma)re(al)?";
    static final String ENERGY =
        "omega|ω|(excitation)?energy|energies|ex|eexc|freq|frequency|eigenvalues?";
    static final String STRENGTH = "(transition)?strengths?|weights?|intensity|residues?";
    static final String RESPONSE = "response";
    static final String FUNCTION = "(gf?|green|chi|χ|pi|s|f|r)";
    static final String IMAGINARY =
        "(im|imag|imaginary)(part)?" + FUNCTION + "?|" + FUNCTION + "(im|imag)";
    static final String SQUARED = "(2|²|sq|sqr|squared?)";
  }

  private static final Pattern PART =
      Pattern.compile("\\b(re|im|real|imag)\\s*+[(\\[](\\w++)[)\\]]");

  /** The number of the column, an argument, a unit. */
  private static final Pattern ASIDE =
      Pattern.compile("^\\d++[:.)]|\\([^()]*+\\)|\\[[^\\[\\]]*+]|/.*|(?:_| in | )[kmg]?ev$");

  private static final Pattern OVER_L =
      Pattern.compile("^(?:d|delta|δ|sigma|σ|err|error)_?l?\\s*+/\\s*+l$");

  private static final Pattern MARKS = Pattern.compile("[^\\p{L}\\p{N}]++");
  private static final Pattern SQUARE = Pattern.compile("(?iu).*(?:2|²|sq|sqr|squared?)");

  /** What a message calls it. */
  final String words;

  @SuppressWarnings("ImmutableEnumChecker") // The list is unmodifiable.
  private final List<Pattern> ranks;

  Role(String words, String... ranks) {
    this.words = words;
    this.ranks = Arrays.stream(ranks).map(Pattern::compile).toList();
  }

  /** The rank of a name for this role, from 0; −1 if it is none. */
  int rank(String name) {
    String bare = bare(name);
    // A name that is all unit or marks is not the empty one of an index.
    boolean lost = bare.isEmpty() && !name.isEmpty() && !name.equals("#");
    return IntStream.range(0, ranks.size())
        .filter(k -> !lost && ranks.get(k).matcher(bare).matches())
        .findFirst()
        .orElse(-1);
  }

  private static String bare(String name) {
    String text = PART.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("$1$2");
    text = OVER_L.matcher(text).replaceAll("relerr");
    return MARKS.matcher(ASIDE.matcher(text).replaceAll("")).replaceAll("");
  }

  static boolean isKnown(String name) {
    return Arrays.stream(values()).anyMatch(role -> role.knows(name));
  }

  /** The last names of the roles that have no first rank are common words, which mark no header. */
  private boolean knows(String name) {
    int rank = rank(name);
    return rank >= 0 && (rank < 2 || !ranks.get(0).pattern().equals(Names.NONE));
  }

  /** Whether a name is that of β². */
  static boolean isBetaSquared(String name) {
    return BETA.rank(name) >= 0
        && (SQUARE.matcher(bare(name)).matches()
            || name.toLowerCase(Locale.ROOT).contains("squared"));
  }
}
