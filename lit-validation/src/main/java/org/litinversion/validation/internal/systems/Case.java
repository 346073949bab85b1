package org.litinversion.validation.internal.systems;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.litinversion.api.Interval;
import org.litinversion.api.Problem;
import org.litinversion.api.Response;
import org.litinversion.api.Spectrum;
import org.litinversion.validation.Benchmark;
import org.litinversion.validation.internal.ComparedRange;

/** A benchmark, with the kind and the form by which a survey sorts it. */
public record Case(Kind kind, Form form, Benchmark benchmark) {

  /** One draw of a kind in every form. */
  static List<Case> of(Kind kind, long seed) {
    Model model = kind.draw(seed);
    Spectrum small = model.spectrum(kind.small);
    Spectrum large = model.spectrum(kind.large);
    Interval range = ComparedRange.of(large);
    Response continuum = model.truth().continuum();
    // All forms are scored at the same energies, and a value may cost milliseconds.
    Map<Double, Double> known = new ConcurrentHashMap<>();
    Response truth = omega -> known.computeIfAbsent(omega, continuum::at);
    List<Case> cases = new ArrayList<>();
    for (Form form : Form.values()) {
      String name = (kind + "." + form + "." + seed).toLowerCase(Locale.ROOT);
      Problem problem = form.problem(small, large).withThresholdExponent(model.exponent());
      cases.add(new Case(kind, form, new Benchmark(name, problem, truth, range)));
    }
    return cases;
  }
}
