package org.litinversion.validation.deuteron;

import java.util.Arrays;
import java.util.List;
import org.litinversion.api.Line;
import org.litinversion.api.Response;
import org.litinversion.kernel.Interpolation;
import org.litinversion.validation.bases.RadialBasis;
import org.litinversion.validation.internal.RadialMatrix;

/** One channel of the deuteron in a truncated basis. */
final class TruncatedChannel {
  private TruncatedChannel() {}

  /** The lines of a source that is given on a mesh. */
  static List<Line> lines(Channel channel, RadialBasis basis, RadialMesh mesh, double[][] source) {
    List<Integer> orbitals = channel.orbitals();
    RadialMatrix matrix =
        RadialMatrix.of(
            basis.reach(orbitals.get(orbitals.size() - 1)),
            basis.size() / 2 + 10,
            RadialEquation.HBAR2_OVER_M);
    orbitals.forEach(l -> matrix.addWave(l, r -> basis.at(l, r)));
    double[] radii = mesh.radii();
    return matrix.lines(
        (wave, other, r) -> {
          ReidPotential potential = ReidPotential.at(channel, r);
          return wave != other
              ? potential.coupling()
              : wave == 0 ? potential.lower() : potential.upper();
        },
        Arrays.stream(source)
            .map(values -> Interpolation.spline(radii, values))
            .<Response>map(curve -> r -> r < radii[radii.length - 1] ? curve.at(r) : 0)
            .toList());
  }
}
