package org.litinversion.validation.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.litinversion.api.Interval;
import org.litinversion.api.Line;
import org.litinversion.api.Response;
import org.litinversion.kernel.Grid;
import org.litinversion.kernel.internal.linear.Eigensystem;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * The Hamiltonian of coupled radial waves in a finite basis, and the spectrum of a source under it.
 */
public final class RadialMatrix {
  /** Combinations of the basis with a smaller square norm than this share are dependent. */
  private static final double DEPENDENT = 1e-12;

  /** Panels even in √r, so that they follow both a core and the nodes of the last function. */
  private static final int PANELS_PER_FUNCTION = 2;

  private final Grid grid;
  private final double kinetic;
  private final List<Integer> orbitals = new ArrayList<>();

  /** By wave and function: u and u′ at the nodes, times the root of the weight; orthonormal. */
  private final List<double[][]> values = new ArrayList<>();

  private final List<double[][]> slopes = new ArrayList<>();

  /** A potential between two waves. */
  @FunctionalInterface
  public interface Potential {
    double at(int wave, int other, double radius);
  }

  private RadialMatrix(Grid grid, double kinetic) {
    this.grid = grid;
    this.kinetic = kinetic;
  }

  /** With functions that vanish beyond a radius, and ħ²/2μ as the kinetic factor. */
  public static RadialMatrix of(double radius, int functions, double kinetic) {
    Grid grid =
        Grid.panels(
            Arrays.stream(new Interval(0, 1).points(PANELS_PER_FUNCTION * functions))
                .map(t -> radius * t * t)
                .toArray());
    return new RadialMatrix(grid, kinetic);
  }

  /** Adds a wave, whose basis gives all u(r) at a radius. */
  public void addWave(int orbital, DoubleFunction<double[]> basis) {
    int size = basis.apply(1).length;
    double[][] u = new double[size][grid.size()];
    double[][] slope = new double[size][grid.size()];
    for (int q = 0; q < grid.size(); q++) {
      double r = grid.node(q);
      double h = 1e-6 * r;
      double[] above = basis.apply(r + h);
      double[] below = basis.apply(r - h);
      for (int n = 0; n < size; n++) {
        u[n][q] = Math.sqrt(grid.weight(q)) * (above[n] + below[n]) / 2;
        slope[n][q] = Math.sqrt(grid.weight(q)) * (above[n] - below[n]) / (2 * h);
      }
    }
    for (int n = 0; n < size; n++) {
      slope[n] = Vectors.scaled(1 / Vectors.norm(u[n]), slope[n]);
      u[n] = Vectors.scaled(1 / Vectors.norm(u[n]), u[n]);
    }
    Eigensystem overlap =
        Eigensystem.of(
            Arrays.stream(u).map(one -> Vectors.project(u, one)).toArray(double[][]::new));
    List<double[]> combinations =
        IntStream.range(0, size)
            .filter(k -> overlap.values[k] > DEPENDENT * Vectors.largest(overlap.values))
            .mapToObj(k -> Vectors.scaled(1 / Math.sqrt(overlap.values[k]), overlap.vectors[k]))
            .toList();
    orbitals.add(orbital);
    values.add(combinations.stream().map(c -> Vectors.combine(c, u)).toArray(double[][]::new));
    slopes.add(combinations.stream().map(c -> Vectors.combine(c, slope)).toArray(double[][]::new));
  }

  /** The eigenvalues, each with the square of its overlap with the source in every wave. */
  public List<Line> lines(Potential potential, List<Response> sources) {
    List<double[]> rows = new ArrayList<>();
    DoubleStream.Builder source = DoubleStream.builder();
    for (int wave = 0; wave < values.size(); wave++) {
      double[] weighted = sources.get(wave).at(grid.nodes());
      Arrays.setAll(weighted, q -> Math.sqrt(grid.weight(q)) * weighted[q]);
      Arrays.stream(Vectors.project(values.get(wave), weighted)).forEach(source);
      int own = wave;
      List<double[][]> blocks =
          IntStream.range(0, values.size())
              .mapToObj(other -> block(potential, own, other))
              .toList();
      IntStream.range(0, values.get(wave).length)
          .forEach(
              n ->
                  rows.add(
                      blocks.stream().flatMapToDouble(block -> Arrays.stream(block[n])).toArray()));
    }
    Eigensystem states = Eigensystem.of(rows.toArray(double[][]::new));
    double[] overlaps = Vectors.project(states.vectors, source.build().toArray());
    return IntStream.range(0, overlaps.length)
        .mapToObj(k -> Line.of(states.values[k], overlaps[k] * overlaps[k]))
        .toList();
  }

  private double[][] block(Potential potential, int wave, int other) {
    double barrier = wave == other ? kinetic * orbitals.get(wave) * (orbitals.get(wave) + 1) : 0;
    double[] local =
        Arrays.stream(grid.nodes())
            .map(r -> potential.at(wave, other, r) + barrier / (r * r))
            .toArray();
    double[][] block = new double[values.get(wave).length][];
    for (int n = 0; n < block.length; n++) {
      block[n] =
          Vectors.project(values.get(other), MathArrays.ebeMultiply(local, values.get(wave)[n]));
      if (wave == other) {
        Vectors.addScaled(
            block[n], kinetic, Vectors.project(slopes.get(wave), slopes.get(wave)[n]));
      }
    }
    return block;
  }
}
