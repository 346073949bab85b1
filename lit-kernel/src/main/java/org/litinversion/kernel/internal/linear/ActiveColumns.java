package org.litinversion.kernel.internal.linear;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * The inner loop of Lawson and Hanson's method: some columns, each under a key, with coefficients
 * that are optimal and positive.
 *
 * @param <K> what tells the columns apart
 */
public final class ActiveColumns<K> {
  private final ThinQr factors = new ThinQr();
  private final List<K> keys = new ArrayList<>();
  private final List<Double> values = new ArrayList<>();

  public ThinQr factors() {
    return factors;
  }

  /** The keys, in the order of the columns; not a copy. */
  public List<K> keys() {
    return keys;
  }

  public double value(int position) {
    return values.get(position);
  }

  /** Adds a column with the coefficient 0, and returns the length of what is new in it. */
  public double add(K key, double[] column) {
    return add(key, column, 0);
  }

  /** The same with a coefficient that is not negative. */
  public double add(K key, double[] column, double value) {
    keys.add(key);
    values.add(value);
    return factors.add(column);
  }

  public void remove(int position) {
    keys.remove(position);
    values.remove(position);
    factors.remove(position);
  }

  /** Moves the coefficients to their optimum, dropping each column whose own reaches zero. */
  public void optimise(Supplier<double[]> unconstrained) {
    while (true) {
      double[] optimum = unconstrained.get();
      int blocking = -1;
      double reach = 1;
      for (int k = 0; k < optimum.length; k++) {
        double now = values.get(k);
        if (optimum[k] < 0 && now / (now - optimum[k]) <= reach) {
          reach = now / (now - optimum[k]);
          blocking = k;
        }
      }
      for (int k = 0; k < optimum.length; k++) {
        values.set(k, Math.max(0, (1 - reach) * values.get(k) + reach * optimum[k]));
      }
      if (blocking < 0) {
        return;
      }
      remove(blocking);
    }
  }
}
