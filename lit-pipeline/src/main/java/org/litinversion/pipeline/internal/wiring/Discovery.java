package org.litinversion.pipeline.internal.wiring;

import com.google.inject.Binding;
import com.google.inject.ConfigurationException;
import com.google.inject.CreationException;
import com.google.inject.Injector;
import com.google.inject.Key;
import com.google.inject.util.Types;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.Executor;
import java.util.regex.Pattern;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.InversionMethod;
import org.litinversion.api.Option;

/**
 * Takes the methods that the injector holds as a set, and builds those of {@link ServiceLoader}.
 */
public final class Discovery {
  private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9-]*");
  private static final String NO_CONSTRUCTOR = ".<init>()";

  /** A service file that cannot be read fails on every attempt to go on. */
  private static final int MOST_FAULTS = 20;

  private final SortedMap<String, InversionMethod> methods = new TreeMap<>();
  private final Set<String> faults = new LinkedHashSet<>();

  private Discovery() {}

  /** The methods by name, or one error that lists every fault. */
  public static SortedMap<String, InversionMethod> find(
      ClassLoader loader, Injector injector, Executor executor) {
    Discovery discovery = new Discovery();
    Binding<?> bound = injector.getExistingBinding(Key.get(Types.setOf(InversionMethod.class)));
    Set<Class<?>> given = new HashSet<>();
    for (Object method : bound == null ? Set.of() : (Set<?>) bound.getProvider().get()) {
      given.add(method.getClass());
      discovery.add((InversionMethod) method);
    }
    for (Class<? extends InversionMethod> type : discovery.types(loader)) {
      // An instance that the host has set up stands in for its class's service entry.
      if (!given.contains(type)) {
        discovery.add(type, injector, executor);
      }
    }
    if (!discovery.faults.isEmpty()) {
      throw new InvalidInputException(
          "the methods cannot be loaded: " + String.join("; ", discovery.faults));
    }
    return discovery.methods;
  }

  private List<Class<? extends InversionMethod>> types(ClassLoader loader) {
    List<Class<? extends InversionMethod>> types = new ArrayList<>();
    var providers = ServiceLoader.load(InversionMethod.class, loader).stream().spliterator();
    for (int failures = 0; failures < MOST_FAULTS; ) {
      try {
        if (!providers.tryAdvance(provider -> types.add(provider.type()))) {
          break;
        }
      } catch (ServiceConfigurationError | LinkageError e) {
        Optional<Class<? extends InversionMethod>> injectable = injectable(e, loader);
        injectable.ifPresent(types::add);
        if (injectable.isEmpty()) {
          faults.add("a provider is broken (" + e.getMessage() + ")");
          failures++;
        }
      }
    }
    return types;
  }

  /** ServiceLoader insists on a constructor without arguments, which Guice does not need. */
  private static Optional<Class<? extends InversionMethod>> injectable(
      Error refusal, ClassLoader loader) {
    if (refusal.getCause() instanceof NoSuchMethodException missing) {
      String name = String.valueOf(missing.getMessage()).replace(NO_CONSTRUCTOR, "");
      try {
        return Optional.of(Class.forName(name, false, loader).asSubclass(InversionMethod.class));
      } catch (ClassNotFoundException e) {
        return Optional.empty();
      }
    }
    return Optional.empty();
  }

  private void add(Class<? extends InversionMethod> type, Injector injector, Executor executor) {
    try {
      add(built(type, injector, executor));
    } catch (CreationException e) {
      faults.add(
          type.getName()
              + " needs a public constructor without arguments, or one marked @Inject whose"
              + " arguments are bound");
    } catch (RuntimeException | LinkageError e) {
      faults.add(
          type.getName() + " cannot be built: " + Objects.requireNonNullElse(e.getCause(), e));
    }
  }

  /**
   * A host may allow only explicit bindings, or have no executor for a method that asks for one. A
   * child injector then supplies those, and the host's own stays as it is.
   */
  private static InversionMethod built(
      Class<? extends InversionMethod> type, Injector injector, Executor executor) {
    try {
      return injector.getInstance(type);
    } catch (ConfigurationException e) {
      return injector
          .createChildInjector(
              binder -> {
                binder.bind(type);
                if (injector.getExistingBinding(Key.get(Executor.class)) == null) {
                  binder.bind(Executor.class).toInstance(executor);
                }
              })
          .getInstance(type);
    }
  }

  private void add(InversionMethod method) {
    String type = method.getClass().getName();
    if (!NAME.matcher(method.name()).matches()) {
      faults.add(type + " has the invalid name '" + method.name() + "'");
    }
    if (method.options().stream().map(Option::name).distinct().count() < method.options().size()) {
      faults.add(type + " has two options of one name");
    }
    InversionMethod other = methods.putIfAbsent(method.name(), method);
    if (other != null) {
      faults.add(
          "two methods are named '%s': %s and %s"
              .formatted(method.name(), other.getClass().getName(), type));
    }
  }
}
