package org.litinversion.pipeline.internal.wiring;

import com.google.inject.Injector;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.InversionMethod;
import org.litinversion.api.Option;

/** Finds the methods with {@link ServiceLoader} and builds them with Guice. */
public final class Discovery {
  private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9-]*");
  private static final String NO_CONSTRUCTOR = ".<init>()";

  /** A service file that cannot be read fails on every attempt to go on. */
  private static final int MOST_FAULTS = 20;

  private final SortedMap<String, InversionMethod> methods = new TreeMap<>();
  private final Set<String> faults = new LinkedHashSet<>();

  private Discovery() {}

  /** The methods by name, or one error that lists every fault. */
  public static SortedMap<String, InversionMethod> find(ClassLoader loader, Injector injector) {
    Discovery discovery = new Discovery();
    discovery.types(loader).forEach(type -> discovery.add(type, injector));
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

  private void add(Class<? extends InversionMethod> type, Injector injector) {
    try {
      InversionMethod method = injector.getInstance(type);
      if (!NAME.matcher(method.name()).matches()) {
        faults.add(type.getName() + " has the invalid name '" + method.name() + "'");
      }
      if (method.options().stream().map(Option::name).distinct().count()
          < method.options().size()) {
        faults.add(type.getName() + " has two options of one name");
      }
      InversionMethod other = methods.putIfAbsent(method.name(), method);
      if (other != null) {
        faults.add(
            "two methods are named '%s': %s and %s"
                .formatted(method.name(), other.getClass().getName(), type.getName()));
      }
    } catch (com.google.inject.ConfigurationException e) {
      faults.add(
          type.getName()
              + " needs a public constructor without arguments, or one marked @Inject whose"
              + " arguments are bound");
    } catch (RuntimeException | LinkageError e) {
      faults.add(
          type.getName() + " cannot be built: " + Objects.requireNonNullElse(e.getCause(), e));
    }
  }
}
