package org.litinversion.api.internal.formulas;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * A function of the energy as a program in postfix order, so that no length overflows the stack.
 * Immutable.
 */
public final class Expression implements DoubleUnaryOperator {
  /** ω itself. */
  public static final Expression ENERGY = new Expression(List.of(new Energy()));

  private sealed interface Instruction {}

  private record Energy() implements Instruction {}

  private record Constant(double value) implements Instruction {}

  private record Call(DoubleUnaryOperator function) implements Instruction {}

  private record Apply(Unary function) implements Instruction {}

  private record Combine(Binary function) implements Instruction {}

  private record Hold(double from, double to, double value) implements Instruction {}

  private final List<Instruction> program;
  private final int depth;
  private final boolean enclosed;

  private Expression(List<Instruction> program) {
    this.program = program;
    int height = 0;
    int most = 0;
    for (Instruction step : program) {
      height +=
          step instanceof Combine ? -1 : step instanceof Apply || step instanceof Hold ? 0 : 1;
      most = Math.max(most, height);
    }
    depth = most;
    enclosed = program.stream().noneMatch(Call.class::isInstance);
  }

  /** A number. */
  public static Expression constant(double value) {
    return new Expression(List.of(new Constant(value)));
  }

  /** Any function. Unless it is an expression already, it can only be sampled. */
  public static Expression of(DoubleUnaryOperator function) {
    return function instanceof Expression own ? own : new Expression(List.of(new Call(function)));
  }

  /** A function of this one. */
  public Expression then(Unary function) {
    return followedBy(List.of(), new Apply(function));
  }

  /** A function of this one and another. */
  public Expression then(Binary function, Expression second) {
    return followedBy(second.program, new Combine(function));
  }

  /** A function of this one and a number. */
  public Expression then(Binary function, double second) {
    return then(function, constant(second));
  }

  /** This function, but zero from one energy to another, both included. */
  public Expression omitting(double from, double to) {
    return holding(from, to, 0);
  }

  /** This function, but constant from one energy to another, both included. */
  public Expression holding(double from, double to, double value) {
    return followedBy(List.of(), new Hold(from, to, value));
  }

  private Expression followedBy(List<Instruction> more, Instruction last) {
    List<Instruction> all = new ArrayList<>(program);
    all.addAll(more);
    all.add(last);
    return new Expression(all);
  }

  /** Whether {@link #over} is proved, and not estimated from samples. */
  public boolean isEnclosed() {
    return enclosed;
  }

  @Override
  public double applyAsDouble(double omega) {
    return last(omega, program.size());
  }

  /** The value that was computed last, after some steps of the program. */
  private double last(double omega, int steps) {
    double[] stack = new double[depth];
    int top = -1;
    for (int k = 0; k < steps; k++) {
      Instruction step = program.get(k);
      if (step instanceof Combine combine) {
        top--;
        stack[top] = combine.function.of(stack[top], stack[top + 1]);
      } else if (step instanceof Constant constant) {
        stack[++top] = constant.value;
      } else if (step instanceof Apply apply) {
        stack[top] = apply.function.of(stack[top]);
      } else if (step instanceof Call call) {
        stack[++top] = call.function.applyAsDouble(omega);
      } else if (step instanceof Hold hold) {
        stack[top] = omega >= hold.from && omega <= hold.to ? hold.value : stack[top];
      } else {
        stack[++top] = omega;
      }
    }
    return stack[top];
  }

  /** Whether a part of it exceeds the largest double at an energy, without being a pole. */
  public boolean overflowsAt(double omega) {
    return enclosed
        && IntStream.range(1, program.size())
            .filter(k -> program.get(k) instanceof Apply apply && apply.function.grows())
            .anyMatch(
                k -> Double.isFinite(last(omega, k)) && Double.isInfinite(last(omega, k + 1)));
  }

  /** The shape from one energy to another, both included. */
  public Shape over(double from, double to) {
    if (!enclosed) {
      return Shape.sampled(this, from, to);
    }
    Deque<Jet> stack = new ArrayDeque<>();
    for (Instruction step : program) {
      if (step instanceof Combine combine) {
        Jet second = stack.pop();
        stack.push(combine.function.of(stack.pop(), second));
      } else if (step instanceof Constant constant) {
        stack.push(Jet.constant(constant.value));
      } else if (step instanceof Apply apply) {
        stack.push(apply.function.of(stack.pop()));
      } else if (!(step instanceof Hold hold)) {
        stack.push(Jet.variable(new Enclosure(from, to)));
      } else if (from <= hold.to && to >= hold.from) {
        Enclosure kept = stack.pop().value();
        stack.push(
            from >= hold.from && to <= hold.to
                ? Jet.constant(hold.value)
                : Jet.rough(kept.hull(Enclosure.of(hold.value))));
      }
    }
    return Shape.of(stack.pop(), to - from);
  }
}
