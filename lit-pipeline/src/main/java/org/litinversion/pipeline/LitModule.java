package org.litinversion.pipeline;

import com.google.inject.AbstractModule;
import com.google.inject.Binding;
import com.google.inject.Injector;
import com.google.inject.Key;
import com.google.inject.Provides;
import jakarta.inject.Singleton;
import java.util.Objects;
import java.util.concurrent.Executor;
import org.litinversion.kernel.FactorisationCache;
import org.litinversion.kernel.IterativeSolver;
import org.litinversion.kernel.LeastSquares;
import org.litinversion.kernel.OscillationCriterion;
import org.litinversion.kernel.Parallel;
import org.litinversion.pipeline.internal.wiring.Discovery;

/**
 * The Guice bindings: {@link Lit}, and the services {@link LeastSquares}, {@link
 * OscillationCriterion}, {@link FactorisationCache}, {@link Parallel} and {@link IterativeSolver}.
 * Replace any of them with {@code Modules.override(new LitModule()).with(...)}.
 *
 * <p>It binds no type but lit's own. If the injector has an {@link Executor}, all work uses that,
 * and otherwise the JDK's common pool. The methods of a {@code Multibinder<InversionMethod>} join
 * those that have service entries.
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
    bind(IterativeSolver.class);
    bind(FactorisationCache.class).in(Singleton.class);
  }

  @Provides
  Parallel parallel(Injector injector) {
    Binding<Executor> given = injector.getExistingBinding(Key.get(Executor.class));
    return given == null ? Parallel.common() : new Parallel(given.getProvider().get());
  }

  @Provides
  @Singleton
  Lit lit(Injector injector, Parallel parallel) {
    return new Lit(Discovery.find(loader, injector, parallel.executor()), parallel);
  }
}
