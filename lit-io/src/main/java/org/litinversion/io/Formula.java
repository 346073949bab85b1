package org.litinversion.io;

import com.ezylang.evalex.config.ExpressionConfiguration;
import com.ezylang.evalex.config.FunctionDictionaryIfc;
import com.ezylang.evalex.config.MapBasedFunctionDictionary;
import com.ezylang.evalex.functions.basic.AbsFunction;
import com.ezylang.evalex.functions.trigonometric.Atan2Function;
import com.ezylang.evalex.operators.OperatorIfc;
import com.ezylang.evalex.operators.arithmetic.InfixPowerOfOperator;
import com.ezylang.evalex.parser.ASTNode;
import com.ezylang.evalex.parser.ParseException;
import com.ezylang.evalex.parser.ShuntingYardConverter;
import com.ezylang.evalex.parser.Token;
import com.ezylang.evalex.parser.Tokenizer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Weight;
import org.litinversion.api.internal.formulas.Binary;
import org.litinversion.api.internal.formulas.Expression;
import org.litinversion.api.internal.formulas.Unary;
import org.litinversion.io.internal.formulas.Grammar;
import org.litinversion.io.internal.text.Numbers;
import org.litinversion.io.internal.text.Text;

/**
 * A function of {@code w}, as mathematicians write it: {@code 1/w}, {@code exp(-((w-20)/3)^2/2)}.
 * It knows + − * / and ^, which binds tighter than a sign and groups to the right; the constants pi
 * and e; and abs, sqrt, exp, log (natural), log10, sin, cos, tan, atan, sinh, cosh, tanh, step, min
 * and max. A formula is enclosed by interval arithmetic, so its integral and its bounds miss no
 * feature of it, however narrow.
 */
public final class Formula {
  private static final Map<String, Unary> FUNCTIONS =
      Map.ofEntries(
          Map.entry("abs", Unary.ABS),
          Map.entry("sqrt", Unary.SQRT),
          Map.entry("exp", Unary.EXP),
          Map.entry("log", Unary.LOG),
          Map.entry("ln", Unary.LOG),
          Map.entry("log10", Unary.LOG10),
          Map.entry("sin", Unary.SIN),
          Map.entry("cos", Unary.COS),
          Map.entry("tan", Unary.TAN),
          Map.entry("atan", Unary.ATAN),
          Map.entry("sinh", Unary.SINH),
          Map.entry("cosh", Unary.COSH),
          Map.entry("tanh", Unary.TANH),
          Map.entry("step", Unary.STEP));
  private static final Map<String, Binary> OPERATORS =
      Map.of(
          "+", Binary.ADD,
          "-", Binary.SUBTRACT,
          "*", Binary.MULTIPLY,
          "/", Binary.DIVIDE,
          "^", Binary.POWER,
          "^-", Binary.POWER,
          "min", Binary.MIN,
          "max", Binary.MAX);

  /** The bounds of a formula this long take about a minute. */
  private static final int LONGEST = 20_000;

  private final String text;

  private Formula(String text) {
    this.text = text;
  }

  /**
   * The weight of this name that a formula gives. A wrong one is refused with the place of the
   * fault.
   */
  public static Weight weight(String text) {
    if (text.trim().isBlank() || text.length() > LONGEST) {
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
    FUNCTIONS.keySet().forEach(name -> functions.addFunction(name, new AbsFunction()));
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
      List<Token> tokens = new Tokenizer(plain, syntax).parse();
      Grammar.check(tokens, name -> FUNCTIONS.containsKey(name.toLowerCase(Locale.ROOT)) ? 1 : 2);
      return new ShuntingYardConverter(plain, tokens, syntax).toAbstractSyntaxTree();
    } catch (ParseException e) {
      String cause = String.valueOf(e.getMessage());
      throw cause.startsWith("Closing brace")
          ? refusal(text.length(), "a bracket is still open")
          : refusal(e.getStartPosition(), cause);
    }
  }

  /** Without recursion, since the tree of a long sum is as deep as it is long. */
  private Expression compile(ASTNode root) {
    Deque<ASTNode> waiting = new ArrayDeque<>(List.of(root));
    Deque<ASTNode> postfix = new ArrayDeque<>();
    while (!waiting.isEmpty()) {
      postfix.push(waiting.pop());
      postfix.element().getParameters().forEach(waiting::push);
    }
    Deque<Expression> values = new ArrayDeque<>();
    postfix.forEach(node -> values.push(apply(node, values)));
    return values.pop();
  }

  /** Takes the node's arguments from the stack. */
  private Expression apply(ASTNode node, Deque<Expression> values) {
    Token token = node.getToken();
    String word = token.getValue().toLowerCase(Locale.ROOT);
    int arguments = node.getParameters().size();
    Unary unary = word.equals("-") ? Unary.NEGATE : FUNCTIONS.get(word);
    Binary binary = OPERATORS.get(word);
    if (arguments == 1 && (unary != null || word.equals("+"))) {
      return unary == null ? values.pop() : values.pop().then(unary);
    }
    if (arguments == 2 && binary != null) {
      Expression second = values.pop();
      return values.pop().then(binary, word.equals("^-") ? second.then(Unary.NEGATE) : second);
    }
    boolean name = token.getType() == Token.TokenType.VARIABLE_OR_CONSTANT;
    if (name && word.equals("w")) {
      return Expression.ENERGY;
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
    return Expression.constant(value);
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
