package org.litinversion.auto.internal.windows;

import java.util.OptionalDouble;
import org.litinversion.api.Progress;
import org.litinversion.api.Scan;
import org.litinversion.api.Setting;
import org.litinversion.auto.internal.band.Distribution;
import org.litinversion.auto.internal.band.Estimate;
import org.litinversion.auto.internal.inference.Annealing;
import org.litinversion.auto.internal.inference.Ensemble;
import org.litinversion.auto.internal.inference.Fit;
import org.litinversion.auto.internal.inference.ProjectedData;
import org.litinversion.auto.internal.inference.Section;
import org.litinversion.auto.internal.model.Units;
import org.litinversion.kernel.Parallel;

/**
 * What is kept of the fit of one section.
 *
 * @param choice the orders that were weighed
 * @param level the noise level that it reached, relative to its data
 * @param lowestLevel that of its errors
 * @param misfit its residual, relative to its data
 * @param coarsest the longest interval of a mesh that has fewer than it should; else 0
 */
public record Part(
    Estimate estimate,
    Setting order,
    Scan choice,
    Annealing.Stop stop,
    double level,
    double lowestLevel,
    double misfit,
    double features,
    OptionalDouble furtherThreshold,
    double coarsest) {
  /** Fits a section. */
  public static Part of(Section section, long seed, Parallel parallel, Progress progress) {
    ProjectedData data = ProjectedData.of(section, progress.silent());
    Ensemble ensemble = Ensemble.of(data, parallel, progress);
    Fit best = ensemble.best();
    Units units = section.units();
    return new Part(
        Distribution.of(data, ensemble).estimate(seed),
        new Setting("order", Integer.toString(best.order()), ensemble.choice().reason()),
        ensemble.choice().record("order"),
        ensemble.stop(),
        best.level(),
        data.lowestLevel(),
        best.misfit(),
        best.features(),
        best.account().furtherThreshold(best.coefficients()).stream().map(units::omega).findAny(),
        data.model().basis().coarsest() * units.length());
  }
}
