package org.litinversion.pipeline;

import com.google.inject.AbstractModule;
import com.google.inject.Injector;
import com.google.inject.Provides;
import jakarta.inject.Singleton;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import org.litinversion.kernel.FactorisationCache;
import org.litinversion.kernel.LeastSquares;
import org.litinversion.kernel.OscillationCriterion;
import org.litinversion.kernel.Parallel;
import org.litinversion.pipeline.internal.audit.Auditor;
import org.litinversion.pipeline.internal.diagnosis.Diagnosis;
import org.litinversion.pipeline.internal.integrals.Integrator;
import org.litinversion.pipeline.internal.wiring.Discovery;

/**
 * The Guice bindings: {@link Lit}, and the services {@link LeastSquares}, {@link
 * OscillationCriterion}, {@link Executor} and {@link FactorisationCache}. Replace any of them with
 * {@code Modules.override(new LitModule()).with(...)}.
 */
public final class LitModule extends AbstractModule {
  private final ClassLoader loader;

  /** Finds the methods that this thread's context class loader sees. */
  public LitModule() {
    this(
        Objects.requireNonNullElse(
            Thread.currentThread().getContextClassLoader(), LitModule.class.getClassLoader()));
  }

  /** Finds the methods that a class loader sees. */
  public LitModule(ClassLoader loader) {
    this.loader = loader;
  }

  @Override
  protected void configure() {
    bind(LeastSquares.class).toInstance(LeastSquares.pivotedQr());
    bind(OscillationCriterion.class).toInstance(OscillationCriterion.standard());
    bind(Executor.class).toInstance(ForkJoinPool.commonPool());
    bind(FactorisationCache.class).in(Singleton.class);
  }

  @Provides
  @Singleton
  Lit lit(
      Injector injector,
      Parallel parallel,
      Auditor auditor,
      Diagnosis diagnosis,
      Integrator integrator) {
    return new Lit(Discovery.find(loader, injector), parallel, auditor, diagnosis, integrator);
  }
}
