package org.litinversion.pipeline;

import java.util.function.Function;
import org.litinversion.api.Interval;
import org.litinversion.api.InversionMethod;
import org.litinversion.api.Options;
import org.litinversion.api.Problem;
import org.litinversion.api.Progress;
import org.litinversion.api.Response;
import org.litinversion.api.Solution;
import org.litinversion.kernel.Lorentz;

/** Methods whose answers are known in closed form, and a problem for them. */
final class Stubs {
  static final double[] SIGMA_R = new Interval(-10, 60).points(141);
  static final Response TRUTH = x -> x * Math.exp(-x / 4);

  private Stubs() {}

  static Problem problem() {
    return Problem.of(Lorentz.ofResponse(TRUTH, 0, Double.POSITIVE_INFINITY, SIGMA_R, 5), 0);
  }

  static InversionMethod method(String name, Function<Problem, Solution> solve) {
    return new Named(name) {
      @Override
      public Solution invert(Problem problem, Options options, Progress progress) {
        return solve.apply(problem);
      }
    };
  }

  static Solution solution(Response response) {
    return Solution.of(response, new Interval(0, 55));
  }

  static Inversion giving(Response response) {
    return Lit.create().inversion(method("fixed", problem -> solution(response)));
  }

  static class Named implements InversionMethod {
    private final String name;

    Named(String name) {
      this.name = name;
    }

    @Override
    public String name() {
      return name;
    }

    @Override
    public String summary() {
      return "for tests";
    }

    @Override
    public Solution invert(Problem problem, Options options, Progress progress) {
      return solution(TRUTH);
    }
  }
}
