package org.litinversion.pipeline;

import com.google.inject.Guice;
import com.google.inject.ProvisionException;
import java.util.List;
import java.util.SortedMap;
import org.litinversion.api.Bounds;
import org.litinversion.api.Integrals;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.InversionMethod;
import org.litinversion.api.Options;
import org.litinversion.api.Problem;
import org.litinversion.api.Result;
import org.litinversion.api.Weight;
import org.litinversion.kernel.Parallel;
import org.litinversion.pipeline.internal.audit.Auditor;
import org.litinversion.pipeline.internal.diagnosis.Diagnosis;

/** The entry point: the methods that were found, ready to run. Safe to share between threads. */
public final class Lit {
  private final SortedMap<String, InversionMethod> methods;
  private final Parallel parallel;
  private final Auditor auditor;
  private final Diagnosis diagnosis;

  Lit(SortedMap<String, InversionMethod> methods, Parallel parallel) {
    this.methods = methods;
    this.parallel = parallel;
    auditor = new Auditor(parallel);
    diagnosis = new Diagnosis(auditor);
  }

  /**
   * Finds the methods on the class path.
   *
   * @throws InvalidInputException if two share a name or a provider is broken
   */
  public static Lit create() {
    return from(new LitModule());
  }

  /** Finds the methods that a class loader sees, such as one over a folder of plug-ins. */
  public static Lit create(ClassLoader loader) {
    return from(new LitModule(loader));
  }

  private static Lit from(LitModule module) {
    try {
      return Guice.createInjector(module).getInstance(Lit.class);
    } catch (ProvisionException e) {
      throw e.getCause() instanceof InvalidInputException cause ? cause : e;
    }
  }

  /** The methods, sorted by name. */
  public List<InversionMethod> methods() {
    return List.copyOf(methods.values());
  }

  /** The step that inverts with the method of this name. */
  public Inversion inversion(String name) {
    InversionMethod method = methods.get(name);
    if (method == null) {
      throw InvalidInputException.unknownName("method", name, methods.keySet());
    }
    return inversion(method);
  }

  /** The step that inverts with a method, which needs no service entry. */
  public Inversion inversion(InversionMethod method) {
    return new Inversion(method, Options.none(), parallel, diagnosis, 0, 0);
  }

  /** One step for each method, as {@link Steps#compare} takes them. */
  public List<Inversion> inversions() {
    return methods.values().stream().map(this::inversion).toList();
  }

  /** {@link Steps#audit}, with the services that this instance was wired with. */
  public Step<Result, Result> audit() {
    return Steps.audit(auditor::audited);
  }

  /** {@link Steps#integrate}, with those services. */
  public Step<Result, Integrals> integrate(List<Weight> weights) {
    return Steps.integrate(weights, true, result -> parallel);
  }

  /** {@link Steps#integrateWithoutBounds}, with those services. */
  public Step<Result, Integrals> integrateWithoutBounds(List<Weight> weights) {
    return Steps.integrate(weights, false, result -> parallel);
  }

  /** {@link Steps#bounds}, with those services. */
  public Step<Problem, List<Bounds>> bounds(List<Weight> weights) {
    return Steps.bounds(weights, parallel);
  }
}
