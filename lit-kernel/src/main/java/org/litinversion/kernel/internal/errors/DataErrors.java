package org.litinversion.kernel.internal.errors;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.Supplier;
import org.litinversion.api.Problem;
import org.litinversion.api.Transform;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * What is known of the errors of a problem's data. The method, its steps and the diagnosis all ask
 * for it, so it is worked out once and kept for as long as the data live.
 */
public final class DataErrors {
  /** Keys are immutable and compared by identity, and no value refers to its key. */
  private static final Map<Transform, List<Noise>> NOISES = new WeakHashMap<>();

  private static final Map<Object, Ripple> RIPPLES = new WeakHashMap<>();

  private final Transform data;
  private final Object key;
  private final ExpectedLines expected;

  private DataErrors(Transform data, Object key, ExpectedLines expected) {
    this.data = data;
    this.key = key;
    this.expected = expected;
  }

  /** The work is done outside the lock, so that the files of a batch do not wait for each other. */
  private static <K, V> V remembered(Map<K, V> known, K key, Supplier<V> work) {
    synchronized (known) {
      V value = known.get(key);
      if (value != null) {
        return value;
      }
    }
    V value = work.get();
    synchronized (known) {
      known.put(key, value);
    }
    return value;
  }

  /** Of data about whose response nothing is known. */
  public static DataErrors of(Transform data) {
    return new DataErrors(data, data, ExpectedLines.NONE);
  }

  /** Of a problem's data, in which lines are expected at its poles and below its threshold. */
  public static DataErrors of(Problem problem) {
    return new DataErrors(problem.transform(), problem, ExpectedLines.of(problem));
  }

  /** The standard deviation of each row of the real part of some data. */
  public static double[] ofRealPart(Transform data) {
    return data.realPart().orElseThrow().byWidth().stream()
        .map(Noise::of)
        .map(Noise::errors)
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  /** The ripple at the narrowest width, whose rows come first. */
  public Ripple ripple() {
    Noise noise = noises().get(0);
    return remembered(
        RIPPLES,
        key,
        () ->
            Ripple.find(
                data.byWidth().get(0),
                noise.length() > 0 ? noise.errors() : noise.scatter(),
                noise.isOnlyABound(),
                expected));
  }

  /** Whether errors were stated, and the rows do not scatter far more. */
  public boolean areStated() {
    return noises().stream().allMatch(Noise::isStated);
  }

  /** Any covariance that the data state. Directions that it calls exact get their scatter. */
  public Optional<Covariance> covariance() {
    return data.covariance()
        .map(
            matrix -> {
              double[] envelope = Envelope.of(data);
              double[] shares = noises().get(0).scatter().clone();
              Arrays.setAll(shares, i -> shares[i] / envelope[i]);
              return Covariance.of(
                  SampleCovariance.forFits(matrix, data.samples()),
                  envelope,
                  Vectors.norm(shares) / Math.sqrt(shares.length));
            });
  }

  /** One for each width. */
  public List<Noise> noises() {
    return remembered(NOISES, data, () -> data.byWidth().stream().map(Noise::of).toList());
  }

  /** The correlation of each row's noise with that of the row before. */
  public double[] correlations() {
    List<Noise> noises = noises();
    double[] correlations = new double[data.size()];
    for (int i = 1, part = 0; i < correlations.length; i++) {
      if (data.sigmaI(i) == data.sigmaI(i - 1)) {
        double length = noises.get(part).length() * data.sigmaI(i);
        correlations[i] = Math.exp((data.sigmaR(i - 1) - data.sigmaR(i)) / length);
      } else {
        part++;
      }
    }
    return correlations;
  }
}
