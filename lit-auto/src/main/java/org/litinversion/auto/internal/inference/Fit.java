package org.litinversion.auto.internal.inference;

import java.util.Arrays;
import java.util.Random;
import org.litinversion.api.Progress;
import org.litinversion.api.internal.Normal;
import org.litinversion.auto.internal.Constants;
import org.litinversion.auto.internal.model.Account;
import org.litinversion.auto.internal.model.MaternPrior;
import org.litinversion.auto.internal.model.ResponseModel;
import org.litinversion.auto.internal.model.Roughness;
import org.litinversion.auto.internal.model.SplineBasis;
import org.litinversion.kernel.internal.conventions.Conventions;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.kernel.scan.RegularisedFit;

/**
 * The most probable response under one prior at one noise level, with the Laplace approximation of
 * the posterior around it. Gauss-Newton steps in the parameters alternate with Newton steps in the
 * prior's roughness. Immutable.
 */
public final class Fit implements RegularisedFit {
  private final MaternPrior prior;
  private final Roughness roughness;
  private final ForwardModel forward;
  private final double[] sizes;
  private final GaussNewton.Outcome outcome;
  private final double[] determined;
  private final double evidence;

  private Fit(
      MaternPrior prior,
      Roughness roughness,
      ForwardModel forward,
      double[] sizes,
      GaussNewton.Outcome outcome,
      double[] determined,
      double evidence) {
    this.prior = prior;
    this.roughness = roughness;
    this.forward = forward;
    this.sizes = sizes;
    this.outcome = outcome;
    this.determined = determined;
    this.evidence = evidence;
  }

  private static Fit step(
      MaternPrior prior, Roughness roughness, ForwardModel forward, double[] from) {
    double[] sizes = roughness.sizes();
    GaussNewton.Outcome outcome = new GaussNewton(prior, sizes, forward).step(from);
    double[] determined = prior.bySpline(outcome.posterior().determined());
    double evidence =
        -outcome.end().loss() / 2 - outcome.posterior().logVolume() - roughness.cost(determined);
    return new Fit(prior, roughness, forward, sizes, outcome, determined, evidence);
  }

  /** The first step from the mean of the prior of some order. */
  static Fit start(int order, ForwardModel forward) {
    SplineBasis basis = forward.account().model().basis();
    return step(MaternPrior.of(order, basis), Roughness.even(basis, order), forward, new double[0]);
  }

  /** One step at another noise level, with the same roughness. */
  Fit movedTo(ForwardModel next) {
    return step(prior, roughness, next, outcome.end().parameters());
  }

  /**
   * A fit of another order that starts from this one. It finds its roughness in the model as
   * linearised here, which has no false minima.
   */
  Fit smoothed(int order, Progress progress) {
    return start(order, forward.linearisedAt(coefficients()))
        .refined(Conventions.STEPS * Conventions.STEPS, progress)
        .movedTo(forward);
  }

  /** Further steps, until the evidence settles or their number is reached. */
  Fit refined(int steps, Progress progress) {
    Fit fit = this;
    for (int k = 0; k < steps; k++) {
      progress.report((double) k / steps);
      Fit before = fit;
      // Far from its optimum, a fit says little about the roughness.
      fit = before.outcome.near() ? before.withNextRoughness() : before.movedTo(forward);
      if (Math.abs(fit.evidence - before.evidence) < Conventions.NEGLIGIBLE) {
        break;
      }
    }
    return fit;
  }

  private Fit withNextRoughness() {
    double[] parameters = outcome.end().parameters().clone();
    double[] squares = new double[parameters.length];
    Arrays.setAll(squares, j -> parameters[j] * parameters[j]);
    Roughness updated = roughness.updated(prior.bySpline(squares), determined);
    double[] newSizes = updated.sizes();
    // The same response under the new sizes.
    for (int j = 0; j < prior.order() + sizes.length; j++) {
      parameters[j] *= sizes[prior.splineOf(j)] / newSizes[prior.splineOf(j)];
    }
    return step(prior, updated, forward, parameters);
  }

  public int order() {
    return prior.order();
  }

  /** Whether it stands for structure below the resolution, and so serves the band alone. */
  boolean isRough() {
    return order() == Constants.ORDERS.get(0);
  }

  @Override
  public double parameter() {
    return order();
  }

  /** The noise level, relative to the data. */
  public double level() {
    return forward.level();
  }

  /** The log probability of the data under this prior, up to a constant of the level. */
  double evidence() {
    return evidence;
  }

  /** Not a copy. */
  public double[] coefficients() {
    return outcome.end().coefficients();
  }

  public Account account() {
    return forward.account();
  }

  /** R at some of the quadrature's nodes, without any addition. */
  double[] atNodes(int[] nodes) {
    return Vectors.select(forward.amounts(coefficients()), nodes);
  }

  /** The root-mean-square residual, relative to the data. */
  @Override
  public double misfit() {
    return forward.misfit(coefficients());
  }

  /** Whether the fit has reached its noise level. */
  boolean followsTheData() {
    return excess() < Normal.Z95;
  }

  /** The root-mean-square residual, in units of that level. */
  double excess() {
    return forward.excess(outcome.end().residual());
  }

  /** The effective number of parameters of f that the data determine. */
  public double features() {
    return Arrays.stream(determined).sum();
  }

  /** How much of the prior's error each of them repeats. */
  double temperaturePerFeature() {
    return forward.isConfined() ? Constants.CONFINED_TEMPERATURE : Constants.TEMPERATURE;
  }

  /** The posterior standard deviation of gradient · coefficients. */
  public double deviation(double[] gradient) {
    return outcome.posterior().deviation(prior.pullBack(gradient, sizes));
  }

  /** That of one coefficient. */
  public double deviation(int index) {
    double[] gradient = new double[coefficients().length];
    gradient[index] = 1;
    return deviation(gradient);
  }

  /** The posterior variance of R over R², each summed over some nodes. */
  double relativeVariance(int[] nodes) {
    double[] values = atNodes(nodes);
    int count = nodes.length;
    double sum = 0;
    // Neighbouring nodes vary alike, so a sample of them will do.
    int stride = 1 + count / 64;
    for (int q = 0; q < count; q += stride) {
      ResponseModel.Point point = forward.point(nodes[q]);
      sum +=
          stride
              * Math.pow(
                  deviation(point.gradient(point.slope(values[q]), coefficients().length)), 2);
    }
    return sum / Vectors.dot(values, values);
  }

  /** A draw of the coefficients less their most probable values. */
  public double[] draw(Random random) {
    return prior.coefficients(outcome.posterior().draw(random), sizes);
  }
}
