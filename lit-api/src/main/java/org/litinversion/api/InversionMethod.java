package org.litinversion.api;

import java.util.List;
import java.util.Set;

/**
 * The service interface: one way to invert a transform. List the class in {@code
 * META-INF/services/org.litinversion.api.InversionMethod}. A constructor marked {@code @Inject} may
 * ask for the kernel's services.
 *
 * <p>A method keeps no state between calls, is safe to share between threads, and gives the same
 * answer every time and in any units.
 */
public interface InversionMethod {
  /** The unique name: lower-case letters, digits and hyphens. */
  String name();

  /** One line for the list of methods. */
  String summary();

  /** The options. Help and validation come from this list. */
  default List<Option<?>> options() {
    return List.of();
  }

  /** The optional parts of a problem that this method uses. */
  default Set<Feature> features() {
    return Set.of();
  }

  /**
   * Whether this method works from {@link Problem#spectrum} where there is one. For other methods
   * the pipeline declares the spectrum's levels below the threshold as known lines.
   */
  default boolean usesSpectrum() {
    return false;
  }

  /**
   * Whether this method can invert a transform with some kernel; the pipeline refuses any other.
   * One that fits the kernel module's {@code WeightedData} takes them all, and a real part with
   * them.
   */
  default boolean takes(Kernel kernel) {
    return kernel.equals(Kernel.LORENTZ);
  }

  /**
   * Whether this method can invert data of some kind; the pipeline refuses any other. By default
   * that is a table of L, and {@link #takes} then decides on its kernel. A method that needs
   * nothing but {@code WeightedData} and {@code Expansion} accepts all.
   */
  default boolean accepts(Data data) {
    return data instanceof Transform;
  }

  /**
   * The most σ_I by which a table may reach above its threshold; the pipeline refuses a longer one.
   * The default is as much as one mesh or basis resolves.
   */
  default int longestTable() {
    return 500;
  }

  /**
   * Finds the continuum and the strengths of the problem's poles. The pipeline has checked the
   * options and features, and afterwards adds the back-transform and the general warnings.
   *
   * @throws InvalidInputException if the options contradict each other or the problem
   * @throws InversionException if there is no result
   */
  Solution invert(Problem problem, Options options, Progress progress);
}
