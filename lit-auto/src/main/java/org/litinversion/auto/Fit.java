package org.litinversion.auto;

import java.util.Arrays;
import java.util.Random;
import org.litinversion.api.Progress;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.kernel.scan.RegularisedFit;

/**
 * The most probable response under one prior at one noise level, with the Gaussian (Laplace)
 * approximation of the posterior around it. Gauss-Newton steps in the parameters alternate with
 * steps in the prior's roughness. Immutable.
 */
final class Fit implements RegularisedFit {
  /** A change in log evidence this small alters no weight that matters. */
  private static final double CONVERGED = 0.1;

  /** A step that does not help is cut by 3, at most this often. */
  private static final int CUTS = 6;

  /** After more cuts than this the fit is far from its optimum, and says little about roughness. */
  private static final int CUTS_WHEN_NEAR = 2;

  /** Precise data make a curved valley; this many corrections bend a straight step along it. */
  private static final int CORRECTIONS = 6;

  /** A correction that gains less χ² than this ends them. */
  private static final double WORTHWHILE = 0.01;

  private final Prior prior;
  private final Roughness roughness;
  private final Stage stage;
  private final double[] sizes;
  private final Posterior posterior;
  private final double[] determined;
  private final double[] standard;
  private final Trial best;
  private final int cuts;
  private final double evidence;

  /** Parameters, and how well they do. */
  private final class Trial {
    final double[] parameters;
    final double[] coefficients;
    final double[] residual;
    final double loss;

    Trial(double[] parameters) {
      this.parameters = parameters;
      coefficients = prior.coefficients(parameters, sizes);
      residual = stage.residual(coefficients);
      loss = Vectors.dot(residual, residual) + Vectors.dot(parameters, parameters);
    }
  }

  /** Takes one step from the given parameters. */
  private Fit(Prior prior, Roughness roughness, Stage stage, double[] parameters) {
    this.prior = prior;
    this.roughness = roughness;
    this.stage = stage;
    sizes = roughness.sizes();
    Trial start = new Trial(Arrays.copyOf(parameters, prior.order() + stage.size()));
    double[][] rows = stage.jacobian(start.coefficients);
    Arrays.setAll(rows, i -> prior.pullBack(rows[i], sizes));
    posterior = new Posterior(rows);
    standard = posterior.standardise(start.residual, start.parameters);
    double[] step = posterior.mean(standard);
    Vectors.addScaled(step, -1, start.parameters);
    int cut = 0;
    Trial trial = along(start, step, rows);
    while (!(trial.loss <= start.loss + WORTHWHILE) && cut < CUTS) {
      cut++;
      step = Vectors.scaled(1.0 / 3, step);
      trial = along(start, step, rows);
    }
    cuts = cut;
    best = trial.loss <= start.loss + WORTHWHILE ? trial : start;
    determined = bySpline(posterior.determined());
    evidence = -best.loss / 2 - posterior.logVolume() - roughness.cost(determined);
  }

  /** The first step from the mean of the prior. */
  static Fit start(Prior prior, Basis mesh, Stage stage) {
    return new Fit(prior, Roughness.even(mesh), stage, new double[0]);
  }

  /** The end of a step, corrected toward the residual that the linear model promised. */
  private Trial along(Trial start, double[] step, double[][] rows) {
    double[] promised = start.residual.clone();
    Vectors.addScaled(promised, -1, Vectors.project(rows, step));
    double[] end = start.parameters.clone();
    Vectors.addScaled(end, 1, step);
    Trial trial = new Trial(end);
    for (int k = 0; k < CORRECTIONS; k++) {
      double[] excess = trial.residual.clone();
      Vectors.addScaled(excess, -1, promised);
      double[] corrected = posterior.mean(posterior.standardise(excess));
      Vectors.addScaled(corrected, 1, trial.parameters);
      Trial next = new Trial(corrected);
      if (!(next.loss < trial.loss - WORTHWHILE)) {
        break;
      }
      trial = next;
    }
    return trial;
  }

  private double[] bySpline(double[] values) {
    double[] sums = new double[sizes.length];
    for (int j = 0; j < prior.order() + sums.length; j++) {
      sums[prior.splineOf(j)] += values[j];
    }
    return sums;
  }

  /** One step at another stage, with the same roughness. */
  Fit movedTo(Stage next) {
    return new Fit(prior, roughness, next, best.parameters);
  }

  /** Further steps, until the evidence settles or their number is reached. */
  Fit refined(int steps, Progress progress) {
    Fit fit = this;
    for (int k = 0; k < steps; k++) {
      progress.report((double) k / steps);
      Fit before = fit;
      fit = before.next();
      if (Math.abs(fit.evidence - before.evidence) < CONVERGED) {
        break;
      }
    }
    return fit;
  }

  private Fit next() {
    if (cuts > CUTS_WHEN_NEAR) {
      return movedTo(stage);
    }
    double[] parameters = best.parameters.clone();
    double[] squares = new double[parameters.length];
    Arrays.setAll(squares, j -> parameters[j] * parameters[j]);
    Roughness updated = roughness.updated(bySpline(squares), determined);
    double[] newSizes = updated.sizes();
    // The same response under the new sizes.
    for (int j = 0; j < prior.order() + sizes.length; j++) {
      parameters[j] *= sizes[prior.splineOf(j)] / newSizes[prior.splineOf(j)];
    }
    return new Fit(prior, updated, stage, parameters);
  }

  int order() {
    return prior.order();
  }

  @Override
  public double parameter() {
    return order();
  }

  Stage stage() {
    return stage;
  }

  /** The log probability of the data under this prior, up to a constant of the stage. */
  double evidence() {
    return evidence;
  }

  /** The coefficients of the stage's model; not a copy. */
  double[] coefficients() {
    return best.coefficients;
  }

  /** The root-mean-square residual, relative to the data. */
  @Override
  public double misfit() {
    return stage.misfit(best.coefficients);
  }

  /** The same in units of the stage's noise. */
  double excess() {
    return stage.excess(best.residual);
  }

  /** The number of independent features of f that the data determine. */
  double features() {
    return Arrays.stream(determined).sum();
  }

  /** The data as independent unit normals under this prior; not a copy. */
  double[] standardData() {
    return standard;
  }

  /** A result of {@link Observations#transform} in the coordinates of {@link #standardData}. */
  double[] standardise(double[] transform) {
    return posterior.standardise(stage.scaled(transform));
  }

  /** The posterior standard deviation of gradient · coefficients. */
  double deviation(double[] gradient) {
    return posterior.deviation(prior.pullBack(gradient, sizes));
  }

  /** A draw of the coefficients less their most probable values. */
  double[] draw(Random random) {
    return prior.coefficients(posterior.draw(random), sizes);
  }
}
