package org.litinversion.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assumptions.assumeThat;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Key;
import com.google.inject.Module;
import com.google.inject.multibindings.Multibinder;
import jakarta.inject.Inject;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.litinversion.api.Interval;
import org.litinversion.api.InversionMethod;
import org.litinversion.api.Result;
import org.litinversion.api.Weight;
import org.litinversion.kernel.FactorisationCache;
import org.litinversion.kernel.IterativeSolver;
import org.litinversion.kernel.Parallel;

/** lit in the injector of a host program. */
class GuestTest {
  @TempDir Path folder;

  /** Asks for every kind of service, and for an executor, which lit does not bind. */
  public static final class Needy extends Stubs.Named {
    final Executor executor;

    @Inject
    Needy(Executor executor, Parallel parallel, IterativeSolver solver, FactorisationCache cache) {
      super("needy");
      this.executor = executor;
      assertThat(new Object[] {solver, cache}).doesNotContainNull();
      assertThat(parallel.executor()).isSameAs(executor);
    }
  }

  private Injector host(Module own) throws IOException {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.writeString(services.resolve(InversionMethod.class.getName()), Needy.class.getName());
    ClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader());
    return Guice.createInjector(new LitModule(loader), own);
  }

  private static Executor executorOf(Injector injector) {
    return ((Needy) injector.getInstance(Lit.class).inversion("needy").method()).executor;
  }

  @Test
  void itTakesTheHostsExecutorAndBindsNoneOfItsOwn() throws IOException {
    Executor own = Runnable::run;
    assertThat(executorOf(host(binder -> binder.bind(Executor.class).toInstance(own))))
        .isSameAs(own);
    Injector without = host(binder -> {});
    assertThat(executorOf(without)).isSameAs(ForkJoinPool.commonPool());
    assertThat(without.getExistingBinding(Key.get(Executor.class))).isNull();
  }

  @Test
  void itInstallsInAStrictHost() throws IOException {
    Injector strict =
        host(
            binder -> {
              binder.requireExplicitBindings();
              binder.disableCircularProxies();
              binder.requireExactBindingAnnotations();
            });
    assertThat(strict.getInstance(Lit.class).inversion("needy").apply(Stubs.problem()).warnings())
        .isEmpty();
  }

  @Test
  void methodsComeFromAMultibinderToo() throws IOException {
    assertThat(bound(new Stubs.Named("mine")).methods())
        .extracting(InversionMethod::name)
        .containsExactly("mine", "needy");
    assertThatThrownBy(() -> bound(new Stubs.Named("needy")))
        .hasMessageContaining("two methods are named 'needy'");
    assertThatThrownBy(() -> bound(new Stubs.Named("Bad Name")))
        .hasMessageContaining("invalid name");
    Injector both =
        host(
            binder -> {
              binder.bind(Executor.class).toInstance(Runnable::run);
              Multibinder.newSetBinder(binder, InversionMethod.class).addBinding().to(Needy.class);
            });
    assertThat(both.getInstance(Lit.class).methods()).hasSize(1);
  }

  private Lit bound(InversionMethod method) throws IOException {
    return host(binder ->
            Multibinder.newSetBinder(binder, InversionMethod.class).addBinding().toInstance(method))
        .getInstance(Lit.class);
  }

  @Test
  void stepsWorkOnAResultWithTheExecutorThatMadeIt() throws IOException {
    assumeThat(Runtime.getRuntime().availableProcessors()).isGreaterThan(1);
    AtomicInteger offered = new AtomicInteger();
    Executor counting = task -> offered.incrementAndGet();
    Inversion inversion =
        host(binder -> binder.bind(Executor.class).toInstance(counting))
            .getInstance(Lit.class)
            .inversion("needy");
    Result result = inversion.apply(Stubs.problem());
    Set<Thread> threads = Collections.synchronizedSet(new LinkedHashSet<>());
    List<Weight> weights =
        Weight.of(
                "watched",
                omega -> {
                  threads.add(Thread.currentThread());
                  return 1;
                })
            .bins(0, 5, 10, 15, 20);
    for (Result made :
        List.of(
            result,
            Steps.audit().apply(result),
            Steps.sum(1, 2).apply(List.of(result, result)),
            Steps.multiply(Weight.of("w", omega -> omega)).apply(result),
            Steps.series().apply(List.of(result, result)).result(),
            Steps.join(inversion, inversion, new Interval(10, 20)).apply(Stubs.problem()))) {
      offered.set(0);
      Steps.integrateWithoutBounds(weights).apply(made);
      assertThat(offered).hasPositiveValue();
    }
    assertThat(threads).containsExactly(Thread.currentThread());
  }
}
