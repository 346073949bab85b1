package org.litinversion.auto.internal.windows;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.litinversion.api.Problem;
import org.litinversion.api.Transform;
import org.litinversion.api.internal.data.Scales;
import org.litinversion.auto.internal.band.Estimate;
import org.litinversion.auto.internal.inference.Section;
import org.litinversion.auto.internal.model.SplineBasis;
import org.litinversion.auto.internal.model.Units;
import org.litinversion.kernel.internal.conventions.Conventions;
import org.litinversion.kernel.internal.data.Weighing;
import org.litinversion.kernel.internal.data.Whitening;
import org.litinversion.kernel.internal.linear.Vectors;

/** A table that is fitted at once, although it could use more intervals than a mesh may have. */
public final class FullMesh {
  private FullMesh() {}

  /** The section with its rows averaged, if they are those of such a table. */
  public static Section thinned(Section whole) {
    return whole.problem().data() instanceof Transform && whole.patterns().isEmpty()
        ? whole.withRows(averaged(whole.rows(), whole.units()))
        : whole;
  }

  /** Whether the band of such a fit is within 1%, so that it has resolved every peak. */
  public static boolean sufficed(Estimate estimate, Problem problem) {
    double[] omega = new Scales(problem.data(), problem.covered()).steps(Conventions.FINEST);
    return Vectors.relativeDistance(
            estimate.band().upper().at(omega), estimate.response().at(omega))
        < Conventions.NEGLIGIBLE * Conventions.NEGLIGIBLE;
  }

  /** More rows than the mesh has intervals only cost time. */
  private static Weighing averaged(Weighing rows, Units units) {
    double[] target = rows.target();
    double precision = Math.min(1, Math.sqrt(target.length) / Vectors.norm(target));
    if (SplineBasis.suffices(units.scales().widths(), precision)) {
      return rows;
    }
    SplineBasis basis = SplineBasis.of(1, units.scales().widths(), precision);
    double intervals = Arrays.stream(basis.knots()).filter(x -> x < basis.reach()).count();
    int run = (int) Math.max(1, Math.round(target.length / intervals));
    double[] ones = new double[target.length];
    Arrays.fill(ones, 1);
    Whitening means =
        Whitening.inBlocks(
            ones,
            new double[ones.length],
            IntStream.concat(
                    IntStream.iterate(0, i -> i < ones.length, i -> i + run),
                    IntStream.of(ones.length))
                .toArray());
    Whitening own = rows.whitening();
    return new Weighing(
        rows.kernel(),
        rows.values(),
        rows.errors(),
        new Whitening(
            values -> means.apply().apply(own.apply().apply(values)),
            white -> own.transpose().apply(means.transpose().apply(white))));
  }
}
