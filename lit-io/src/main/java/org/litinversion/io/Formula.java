package org.litinversion.io;

import com.ezylang.evalex.Expression;
import com.ezylang.evalex.config.ExpressionConfiguration;
import com.ezylang.evalex.config.FunctionDictionaryIfc;
import com.ezylang.evalex.config.MapBasedFunctionDictionary;
import com.ezylang.evalex.functions.basic.AbsFunction;
import com.ezylang.evalex.functions.trigonometric.Atan2Function;
import com.ezylang.evalex.operators.OperatorIfc;
import com.ezylang.evalex.operators.arithmetic.InfixPowerOfOperator;
import com.ezylang.evalex.parser.ASTNode;
import com.ezylang.evalex.parser.ParseException;
import com.ezylang.evalex.parser.Token;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Weight;
import org.litinversion.io.internal.text.Numbers;
import org.litinversion.io.internal.text.Text;

/**
 * A function of {@code w}, as mathematicians write it: {@code 1/w}, {@code exp(-((w-20)/3)^2/2)}.
 * It knows + − * / and ^, which binds tighter than a sign and groups to the right; the constants pi
 * and e; and abs, sqrt, exp, log (natural), log10, sin, cos, tan, atan, sinh, cosh, tanh, step, min
 * and max.
 */
public final class Formula {
  private static final Map<String, DoubleUnaryOperator> UNARY =
      Map.ofEntries(
          Map.entry("abs", Math::abs),
          Map.entry("sqrt", Math::sqrt),
          Map.entry("exp", Math::exp),
          Map.entry("log", Math::log),
          Map.entry("ln", Math::log),
          Map.entry("log10", Math::log10),
          Map.entry("sin", Math::sin),
          Map.entry("cos", Math::cos),
          Map.entry("tan", Math::tan),
          Map.entry("atan", Math::atan),
          Map.entry("sinh", Math::sinh),
          Map.entry("cosh", Math::cosh),
          Map.entry("tanh", Math::tanh),
          Map.entry("step", x -> x >= 0 ? 1 : x < 0 ? 0 : Double.NaN));

  private static final Map<String, DoubleBinaryOperator> BINARY =
      Map.of(
          "+",
          (a, b) -> a + b,
          "-",
          (a, b) -> a - b,
          "*",
          (a, b) -> a * b,
          "/",
          (a, b) -> a / b,
          "^",
          Math::pow,
          "^-",
          (a, b) -> Math.pow(a, -b),
          "min",
          Math::min,
          "max",
          Math::max);

  /** Bounds the depth of the recursion. */
  private static final int LONGEST = 2000;

  private final String text;

  private Formula(String text) {
    this.text = text;
  }

  /**
   * The weight of this name that a formula gives. A wrong one is refused with the place of the
   * fault.
   */
  public static Weight weight(String text) {
    if (text.isBlank() || text.length() > LONGEST) {
      throw new InvalidInputException("a formula needs 1 to " + LONGEST + " characters");
    }
    Formula formula = new Formula(text);
    return Weight.of(Text.oneLine(text.strip()), formula.compile(formula.tree()));
  }

  /**
   * EvalEx only parses, since its decimal arithmetic is a thousand times too slow for a quadrature.
   */
  private ASTNode tree() {
    // Two of its own functions stand in for ours, to give their numbers of arguments.
    FunctionDictionaryIfc functions = new MapBasedFunctionDictionary();
    UNARY.keySet().forEach(name -> functions.addFunction(name, new AbsFunction()));
    List.of("min", "max").forEach(name -> functions.addFunction(name, new Atan2Function()));
    ExpressionConfiguration syntax =
        ExpressionConfiguration.builder()
            .functionDictionary(functions)
            .powerOfPrecedence(OperatorIfc.OPERATOR_PRECEDENCE_POWER_HIGHER)
            .implicitMultiplicationAllowed(false)
            .arraysAllowed(false)
            .structuresAllowed(false)
            .build();
    // EvalEx takes no sign after a power that binds tighter than one.
    syntax.getOperatorDictionary().addOperator("^-", new InfixPowerOfOperator());
    // These replacements keep every character in its place, for the messages.
    String plain =
        text.replace('−', '-')
            .replace("**", "^ ")
            .replaceAll("\\^(\\s*)\\+", "^$1 ")
            .replaceAll("\\^(\\s*)-", "^-$1");
    try {
      return new Expression(plain, syntax).getAbstractSyntaxTree();
    } catch (ParseException e) {
      String cause = String.valueOf(e.getMessage());
      throw cause.startsWith("Closing brace")
          ? refusal(text.length(), "a bracket is still open")
          : refusal(e.getStartPosition(), cause);
    }
  }

  private DoubleUnaryOperator compile(ASTNode node) {
    Token token = node.getToken();
    String word = token.getValue().toLowerCase(Locale.ROOT);
    List<DoubleUnaryOperator> arguments = node.getParameters().stream().map(this::compile).toList();
    DoubleUnaryOperator unary =
        word.equals("-") ? x -> -x : word.equals("+") ? x -> x : UNARY.get(word);
    DoubleBinaryOperator binary = BINARY.get(word);
    if (arguments.size() == 1 && unary != null) {
      return unary.compose(arguments.get(0));
    }
    if (arguments.size() == 2 && binary != null) {
      return w ->
          binary.applyAsDouble(
              arguments.get(0).applyAsDouble(w), arguments.get(1).applyAsDouble(w));
    }
    boolean name = token.getType() == Token.TokenType.VARIABLE_OR_CONSTANT;
    if (name && word.equals("w")) {
      return w -> w;
    }
    double value =
        token.getType() == Token.TokenType.NUMBER_LITERAL
            ? Numbers.parse(word)
            : name && word.equals("pi") ? Math.PI : name && word.equals("e") ? Math.E : Double.NaN;
    if (!Double.isFinite(value)) {
      throw refusal(
          token.getStartPosition(),
          "'" + token.getValue() + "' is not known" + (name ? "; the energy is w" : ""));
    }
    return w -> value;
  }

  private InvalidInputException refusal(int place, String cause) {
    return new InvalidInputException(
        "the formula '"
            + Text.excerpt(text)
            + "' is wrong at character "
            + Math.max(1, place)
            + ": "
            + cause);
  }
}
