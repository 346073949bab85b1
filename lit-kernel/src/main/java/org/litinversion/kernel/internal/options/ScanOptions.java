package org.litinversion.kernel.internal.options;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.litinversion.api.Option;
import org.litinversion.api.Options;
import org.litinversion.api.Problem;
import org.litinversion.api.Response;
import org.litinversion.api.Solution;
import org.litinversion.api.internal.data.Scales;
import org.litinversion.api.internal.data.Terms;
import org.litinversion.kernel.WeightedData;
import org.litinversion.kernel.scan.Choice;
import org.litinversion.kernel.scan.FitScan;
import org.litinversion.kernel.scan.RegularisedFit;
import org.litinversion.kernel.scan.Rule;

/**
 * The options of a method that scans a regularisation on a mesh, and their record in its solution.
 *
 * @param <F> the method's fits
 */
public final class ScanOptions<F extends RegularisedFit> {
  /** Keeps the longest range of data within a 512 MB heap. */
  private static final int MOST_INTERVALS = 300;

  /** The last and widest interval over the data is then 2/3 of σ_I. */
  private static final double INTERVALS_PER_WIDTH = 3;

  /** Points for each interval at which the rules compare responses. */
  private static final int SAMPLES_PER_INTERVAL = 4;

  /** Keeps a whole number from changing sides with the unit. */
  private static final double MARGIN = 1e-6;

  public static final Option<Integer> INTERVALS =
      Option.integer(
          "intervals",
          4,
          MOST_INTERVALS,
          "the number of mesh intervals from the threshold to the end of the data");

  private final Option<Double> parameter;
  private final Option<String> rule;
  private final Map<String, Rule<F>> rules = new LinkedHashMap<>();
  private final int leastIntervals;

  /** The options for a parameter that is set by hand, or by a rule; the first is the default. */
  public ScanOptions(
      Option<Double> parameter, List<Map.Entry<String, Rule<F>>> named, int leastIntervals) {
    this.parameter = parameter;
    this.leastIntervals = leastIntervals;
    named.forEach(entry -> rules.put(entry.getKey(), entry.getValue()));
    rule =
        Option.choice("rule", List.copyOf(rules.keySet()), "how " + parameter.name() + " is chosen")
            .withDefault(named.get(0).getKey());
  }

  /** The same with another of its rules as the default. */
  public ScanOptions<F> withDefaultRule(String name) {
    return new ScanOptions<>(
        parameter,
        rules.entrySet().stream()
            .sorted(Comparator.comparing(entry -> !entry.getKey().equals(name)))
            .toList(),
        leastIntervals);
  }

  public Option<String> rule() {
    return rule;
  }

  /** The parameter, if it is set; a rule is then refused. */
  public Optional<Double> byHand(Options options) {
    if (options.has(parameter)) {
      options.refuse("when " + parameter.name() + " is set", rule);
    }
    return options.find(parameter);
  }

  public int intervals(Problem problem, Options options) {
    int wanted = (int) (INTERVALS_PER_WIDTH * widths(problem) + MARGIN);
    return options
        .find(INTERVALS)
        .orElse(Math.min(MOST_INTERVALS, Math.max(leastIntervals, wanted)));
  }

  private static double widths(Problem problem) {
    return Scales.of(problem).widths();
  }

  /** The scan of some fits, each of which gives a response. */
  public FitScan<F> scan(
      List<F> fits,
      Function<F, Response> response,
      FitScan.SmoothError sign,
      Problem problem,
      WeightedData data,
      Options options) {
    double[] omega = problem.covered().points(SAMPLES_PER_INTERVAL * intervals(problem, options));
    return new FitScan<>(
        fits,
        data.size(),
        data.misfit(data.expectedResidual()),
        fit -> response.apply(fit).at(omega),
        sign);
  }

  /** The rule's choice, or the last fit if the scan went down to a value set by hand. */
  public Choice<F> choose(FitScan<F> scan, Options options) {
    return options.has(parameter)
        ? Choice.only(scan.fits(), scan.fits().size() - 1, "set by hand")
        : Objects.requireNonNull(rules.get(options.get(rule))).choose(scan);
  }

  /** Adds the settings, the options that repeat them, and a warning if the mesh is too coarse. */
  public Solution describe(Solution found, Problem problem, Options options, Choice<F> choice) {
    int intervals = intervals(problem, options);
    double value = choice.fit().parameter();
    // No single value repeats an average over several.
    Options repeat =
        choice.weights()[choice.index()] == 1
            ? options.without(rule).with(parameter.name(), value)
            : options;
    Solution solution = found.withRepeatOptions(repeat.with(INTERVALS.name(), intervals));
    if (widths(problem) > intervals) {
      solution =
          solution.withWarning(
              "coarse-mesh",
              "the upper mesh intervals are wider than twice "
                  + Terms.resolution(problem.data())
                  + ", so detail in the data may be lost; use more intervals, or invert a shorter"
                  + " range");
    }
    if (!options.has(parameter)) {
      solution =
          solution.withSetting(
              rule.name(), options.get(rule), reason(options, rule, "the default"));
    }
    return solution
        .withSetting(parameter.name(), value, choice.reason())
        .withSetting(
            INTERVALS.name(),
            intervals,
            reason(
                options,
                INTERVALS,
                "from the range of the data over " + Terms.resolution(problem.data())));
  }

  /** Why an option has its value. */
  public static String reason(Options options, Option<?> option, String otherwise) {
    return options.has(option) ? "set by hand" : otherwise;
  }
}
