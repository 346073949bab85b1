package org.litinversion.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assumptions.assumeThat;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.util.Modules;
import jakarta.inject.Inject;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.InversionMethod;
import org.litinversion.api.Line;
import org.litinversion.api.Problem;
import org.litinversion.api.Result;
import org.litinversion.api.Spectrum;
import org.litinversion.api.Weight;
import org.litinversion.kernel.LeastSquares;
import org.litinversion.kernel.OscillationCriterion;

class DiscoveryTest {
  @TempDir Path folder;

  public static final class Plain extends Stubs.Named {
    public Plain() {
      super("plain");
    }
  }

  public static final class Twin extends Stubs.Named {
    public Twin() {
      super("plain");
    }
  }

  public static final class Injected extends Stubs.Named {
    final List<Object> services;

    @Inject
    Injected(LeastSquares solver, OscillationCriterion criterion, Executor executor) {
      super("injected");
      services = List.of(solver, criterion, executor);
    }
  }

  public static final class Throwing extends Stubs.Named {
    public Throwing() {
      super("throwing");
      throw new IllegalStateException("no licence");
    }
  }

  private ClassLoader listing(String... classes) throws IOException {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.write(
        services.resolve(InversionMethod.class.getName()),
        Arrays.stream(classes).map(name -> getClass().getName() + "$" + name).toList());
    return new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader());
  }

  @Test
  void findsMethodsSortedByNameAndSuggestsTheNearest() throws IOException {
    Lit lit = Lit.create(listing("Plain", "Injected"));
    assertThat(lit.methods())
        .extracting(InversionMethod::name)
        .containsExactly("injected", "plain");
    assertThatThrownBy(() -> lit.inversion("plane")).hasMessageContaining("did you mean 'plain'");
  }

  @Test
  void reportsAllFaultsTogether() throws IOException {
    ClassLoader loader = listing("Plain", "Missing", "Twin", "Throwing");
    assertThatThrownBy(() -> Lit.create(loader))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("Missing", "two methods are named 'plain'", "no licence");
  }

  @Test
  void guiceUsersReplaceAnyService() throws IOException {
    LeastSquares solver =
        (columns, target, cutoff) -> LeastSquares.pivotedQr().fit(columns, target, 0);
    OscillationCriterion criterion = (samples, signed) -> new OscillationCriterion.Verdict(0, 0);
    Executor executor = Runnable::run;
    Injector injector =
        Guice.createInjector(
            Modules.override(new LitModule(listing("Injected")))
                .with(
                    binder -> {
                      binder.bind(LeastSquares.class).toInstance(solver);
                      binder.bind(OscillationCriterion.class).toInstance(criterion);
                      binder.bind(Executor.class).toInstance(executor);
                    }));
    assertThat(((Injected) injector.getInstance(Lit.class).methods().get(0)).services)
        .containsExactly(solver, criterion, executor);
  }

  @Test
  void theAuditAndTheIntegralsBorrowThreadsFromTheBoundExecutor() throws IOException {
    assumeThat(Runtime.getRuntime().availableProcessors()).isGreaterThan(1);
    AtomicInteger offered = new AtomicInteger();
    Executor counting = task -> offered.incrementAndGet();
    Lit lit =
        Guice.createInjector(
                Modules.override(new LitModule(listing("Plain")))
                    .with(binder -> binder.bind(Executor.class).toInstance(counting)))
            .getInstance(Lit.class);
    List<Weight> two = List.of(Weight.one().over(0, 5), Weight.one().over(5, 9));
    Result result = lit.inversion("plain").apply(Stubs.problem());
    Problem ofLines = Stubs.problem().withSpectrum(Spectrum.ofLines(List.of(Line.of(8, 16))));
    Result unaudited = Result.of("m", ofLines, result.solution(), result.backTransform(), 0);
    for (Runnable step :
        List.<Runnable>of(
            () -> lit.audit().apply(unaudited),
            () -> lit.inversion("plain").apply(ofLines),
            () -> lit.integrateWithoutBounds(two).apply(result),
            () -> lit.integrate(two).apply(result),
            () -> lit.bounds(two).apply(result.problem()))) {
      offered.set(0);
      step.run();
      assertThat(offered).hasPositiveValue();
    }
  }
}
