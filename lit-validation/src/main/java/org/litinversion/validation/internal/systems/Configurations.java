package org.litinversion.validation.internal.systems;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.litinversion.api.Spectrum;

/**
 * The states of some identical particles in one wave, up to a number of nodes above the fewest.
 *
 * @param nodes by state, how many more nodes its orbitals have than those of the lowest state
 * @param source the amplitude of each state in the one that the probe makes
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
record Configurations(int[] nodes, double[][] hamiltonian, double[] source) {
  /** Bosons that all start in one orbital c, so with the amplitudes √(N!/Π n_a!) Π c_a. */
  static Configurations bosons(double[][] oneBody, double[] orbital, int count, int most) {
    return of(
        states(count, 0, 0, most),
        oneBody,
        false,
        state -> {
          double amplitude = 1;
          for (int p = 0; p < count; p++) {
            int own = state.get(p);
            amplitude *=
                orbital[own]
                    * Math.sqrt((p + 1.0) / Collections.frequency(state.subList(0, p + 1), own));
          }
          return amplitude;
        });
  }

  /** Fermions that start in orthonormal orbitals, so with determinants as amplitudes. */
  static Configurations fermions(double[][] oneBody, List<double[]> orbitals, int most) {
    int count = orbitals.size();
    return of(
        states(count, 0, 1, most + count * (count - 1) / 2),
        oneBody,
        true,
        state ->
            CommonOps_DDRM.det(
                new DMatrixRMaj(
                    orbitals.stream()
                        .map(orbital -> state.stream().mapToDouble(n -> orbital[n]).toArray())
                        .toArray(double[][]::new))));
  }

  /** The lists of orbitals from a first one on that rise by at least a step, up to a sum. */
  private static List<List<Integer>> states(int count, int first, int step, int sum) {
    if (count == 0) {
      return List.of(List.of());
    }
    List<List<Integer>> states = new ArrayList<>();
    for (int n = first; n <= sum; n++) {
      for (List<Integer> rest : states(count - 1, n + step, step, sum - n)) {
        states.add(Stream.concat(Stream.of(n), rest.stream()).toList());
      }
    }
    return states;
  }

  /** H = Σ h_ab a†_a a_b among the states, of which the first is the lowest. */
  private static Configurations of(
      List<List<Integer>> states,
      double[][] oneBody,
      boolean fermions,
      Function<List<Integer>, Double> amplitude) {
    double[][] matrix = new double[states.size()][states.size()];
    for (int column = 0; column < states.size(); column++) {
      List<Integer> state = states.get(column);
      for (int p = 0; p < state.size(); p++) {
        int from = state.get(p);
        for (int to = 0; to < oneBody.length; to++) {
          List<Integer> moved = new ArrayList<>(state);
          moved.set(p, to);
          Collections.sort(moved);
          int row = states.indexOf(moved);
          if (row >= 0) {
            // Each of the n_b bosons in an orbital gives its share of √(n_a n_b).
            double factor =
                fermions
                    ? Math.pow(-1, moved.indexOf(to) - p)
                    : Math.sqrt(
                        (double) Collections.frequency(moved, to)
                            / Collections.frequency(state, from));
            matrix[row][column] += factor * oneBody[to][from];
          }
        }
      }
    }
    int[] sums = states.stream().mapToInt(state -> state.stream().mapToInt(n -> n).sum()).toArray();
    return new Configurations(
        Arrays.stream(sums).map(sum -> sum - sums[0]).toArray(),
        matrix,
        states.stream().mapToDouble(amplitude::apply).toArray());
  }

  /**
   * The lines of these particles and those of another wave, in the product states with at most some
   * nodes in all. The cut couples the two, though the Hamiltonian does not.
   */
  Spectrum spectrumWith(Configurations other, int most) {
    List<int[]> pairs = new ArrayList<>();
    for (int a = 0; a < nodes.length; a++) {
      for (int b = 0; b < other.nodes.length; b++) {
        if (nodes[a] + other.nodes[b] <= most) {
          pairs.add(new int[] {a, b});
        }
      }
    }
    double[][] matrix = new double[pairs.size()][pairs.size()];
    for (int i = 0; i < matrix.length; i++) {
      int[] row = pairs.get(i);
      for (int j = 0; j < matrix.length; j++) {
        int[] column = pairs.get(j);
        matrix[i][j] =
            (row[1] == column[1] ? hamiltonian[row[0]][column[0]] : 0)
                + (row[0] == column[0] ? other.hamiltonian[row[1]][column[1]] : 0);
      }
    }
    return Diagonalisation.spectrum(
        matrix,
        pairs.stream().mapToDouble(pair -> source[pair[0]] * other.source[pair[1]]).toArray());
  }
}
