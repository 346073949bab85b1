package org.litinversion.io.internal.formulas;

import com.ezylang.evalex.parser.ParseException;
import com.ezylang.evalex.parser.Token;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.ToIntFunction;

/**
 * Checks that values and operators alternate, and that each function has its arguments. EvalEx does
 * not, and would read {@code (w)2*} as 2w.
 */
public final class Grammar {
  private Grammar() {}

  /** An open bracket, and how many more commas it needs. */
  private record Bracket(String function, int commas) {}

  /**
   * Refuses the first token that is out of place.
   *
   * @param arguments their number, for the name of a function
   */
  public static void check(List<Token> tokens, ToIntFunction<String> arguments)
      throws ParseException {
    Deque<Bracket> open = new ArrayDeque<>();
    Bracket next = new Bracket("", 0);
    boolean valueDue = true;
    for (Token token : tokens) {
      Token.TokenType type = token.getType();
      boolean followsAValue =
          type == Token.TokenType.INFIX_OPERATOR
              || type == Token.TokenType.COMMA
              || type == Token.TokenType.BRACE_CLOSE;
      if (followsAValue == valueDue) {
        throw new ParseException(
            token,
            (valueDue ? "a value" : "an operator")
                + " is missing before '"
                + token.getValue()
                + "'");
      }
      switch (type) {
        case FUNCTION ->
            next = new Bracket(token.getValue(), arguments.applyAsInt(token.getValue()) - 1);
        case BRACE_OPEN -> {
          open.push(next);
          next = new Bracket("", 0);
        }
        case COMMA, BRACE_CLOSE -> {
          Bracket last = open.isEmpty() ? next : open.pop();
          if ((last.commas > 0) != (type == Token.TokenType.COMMA)) {
            throw new ParseException(token, miscounted(last.function, arguments));
          }
          if (last.commas > 0) {
            open.push(new Bracket(last.function, last.commas - 1));
          }
          valueDue = type == Token.TokenType.COMMA;
        }
        default ->
            valueDue =
                type == Token.TokenType.INFIX_OPERATOR || type == Token.TokenType.PREFIX_OPERATOR;
      }
    }
    if (valueDue) {
      Token last = tokens.get(tokens.size() - 1);
      throw new ParseException(last, "a value is missing after '" + last.getValue() + "'");
    }
  }

  private static String miscounted(String function, ToIntFunction<String> arguments) {
    return function.isEmpty()
        ? "a comma stands only between the arguments of min and max; decimals take a point"
        : function
            + " takes "
            + (arguments.applyAsInt(function) == 1 ? "one argument" : "two arguments");
  }
}
