package org.litinversion.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.InversionMethod;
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
}
