package org.litinversion.kernel;

import java.lang.ref.SoftReference;
import java.nio.DoubleBuffer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Remembers the last few expensive factorisations, so that resamples and files on one grid share
 * them. A key holds every number that its value depends on, so a hit never changes a result.
 */
public final class FactorisationCache {
  /** Enough for every method of a comparison at once. */
  private static final int CAPACITY = 8;

  private final Map<List<Object>, SoftReference<Object>> entries = new LinkedHashMap<>();

  /** An empty cache. */
  public FactorisationCache() {}

  /**
   * The value remembered under this type and these numbers, or else a new one. It must be
   * immutable.
   */
  public <T> T get(Class<T> type, List<double[]> inputs, Supplier<T> factorise) {
    List<Object> key =
        List.of(type, inputs.stream().map(numbers -> DoubleBuffer.wrap(numbers.clone())).toList());
    synchronized (entries) {
      SoftReference<Object> entry = entries.get(key);
      Object known = entry == null ? null : entry.get();
      if (known != null) {
        return type.cast(known);
      }
    }
    T value = factorise.get();
    synchronized (entries) {
      entries.put(key, new SoftReference<>(value));
      if (entries.size() > CAPACITY) {
        entries.remove(entries.keySet().iterator().next());
      }
    }
    return value;
  }
}
