package org.litinversion.app.internal.commands;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.InversionException;
import org.litinversion.app.internal.options.Arguments;
import org.litinversion.app.internal.options.PluginOptions;
import org.litinversion.app.internal.terminal.Flags;
import org.litinversion.app.internal.terminal.Log;
import org.litinversion.app.internal.terminal.Streams;
import org.litinversion.app.internal.terminal.Version;
import org.slf4j.LoggerFactory;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The top command: what all others share, and the one place that turns failures into messages. */
@Command(
    name = "lit",
    description = "Inverts the Lorentz Integral Transform.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100,
    versionProvider = Version.class)
public final class LitCommand {
  static final int FAILED = 1;
  static final int REFUSED = 2;

  private static final List<String> INVERTING = List.of("invert", "compare", "integrate");

  private static final List<Class<?>> COMMANDS =
      List.of(
          InvertCommand.class,
          IntegrateCommand.class,
          CompareCommand.class,
          TransformCommand.class,
          LinesCommand.class,
          MethodsCommand.class,
          BenchmarkCommand.class,
          ReproduceCommand.class,
          DeuteronCommand.class,
          CompletionCommand.class);

  @CommandLine.Option(
      names = {"-v", "--verbose"},
      scope = ScopeType.INHERIT,
      order = 100,
      description = "Tell on standard error what each step decided, and how long it took.")
  boolean verbose;

  final Streams streams;
  final List<String> arguments;

  private LitCommand(Streams streams, List<String> arguments) {
    this.streams = streams;
    this.arguments = arguments;
  }

  public static int run(String[] args, Streams streams) {
    LitCommand top = new LitCommand(streams, List.of(args));
    int status;
    try {
      requireDecoded(args);
      top.prepare();
      CommandLine line = top.commandLine();
      status = top.execute(line, line.parseArgs(args));
    } catch (ParameterException e) {
      streams.tell(explain(e));
      status = REFUSED;
    } catch (CommandLine.ExecutionException e) {
      status = top.report("", Objects.requireNonNullElse(e.getCause(), e));
    } catch (RuntimeException | OutOfMemoryError | LinkageError | InternalError e) {
      status = top.report("", e);
    }
    if (streams.out().checkError()) {
      streams.tell("standard output could not be written in full");
      return Math.max(status, FAILED);
    }
    return status;
  }

  /** The methods load while the call is parsed, unless the log must be set up first. */
  private void prepare() {
    boolean quiet =
        arguments.stream().noneMatch(word -> word.startsWith("-v") || word.equals("--verbose"));
    if (quiet && !arguments.isEmpty() && INVERTING.contains(arguments.get(0))) {
      Log.silence();
      PluginOptions.prepare();
    }
  }

  /** Java decodes the arguments by the locale, before the program can prevent it. */
  private static void requireDecoded(String[] args) {
    for (String word : args) {
      if (word.indexOf('\uFFFD') >= 0) {
        throw new InvalidInputException(
            "the argument '"
                + word
                + "' is not text in the encoding of this locale; set LC_ALL to one that suits it,"
                + " such as C.UTF-8");
      }
    }
  }

  private CommandLine commandLine() {
    // Each command costs reflection at start-up, so only the one that is called is built.
    List<Class<?>> called =
        COMMANDS.stream()
            .filter(type -> type != CompletionCommand.class && !arguments.isEmpty())
            .filter(type -> type.getAnnotation(Command.class).name().equals(arguments.get(0)))
            .toList();
    CommandLine line = new CommandLine(this);
    (called.isEmpty() ? COMMANDS : called).forEach(line::addSubcommand);
    return line.setOut(streams.out())
        .setErr(streams.err())
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .registerConverter(Double.class, Arguments::number);
  }

  private int execute(CommandLine line, ParseResult parsed) {
    if (verbose) {
      Log.start();
    } else {
      Log.silence();
    }
    ParseResult command = parsed.subcommand();
    if (command == null && !parsed.isUsageHelpRequested() && !parsed.isVersionHelpRequested()) {
      line.usage(streams.err());
      return REFUSED;
    }
    if (command != null
        && command.isUsageHelpRequested()
        && command.commandSpec().userObject() instanceof Inverting inverting) {
      String methods = MethodsCommand.describe(inverting.plugins.lit().methods());
      // Printed apart from the usage, in which picocli would interpret a plug-in's words.
      command.commandSpec().commandLine().usage(streams.out());
      streams.out().print("\nMethods:\n\n" + methods);
      return 0;
    }
    return new CommandLine.RunLast().execute(parsed);
  }

  private static String explain(ParameterException e) {
    CommandLine line = e.getCommandLine();
    if (e instanceof UnmatchedArgumentException unmatched) {
      String word = unmatched.getUnmatched().get(0);
      if (word.startsWith("-")) {
        Set<String> flags = new TreeSet<>(line.getCommandSpec().optionsMap().keySet());
        return unknown("option", word.split("=", 2)[0], flags);
      }
      if (!line.getSubcommands().isEmpty()) {
        return unknown("command", word, line.getSubcommands().keySet());
      }
    }
    return e.getMessage() + "; see '" + line.getCommandSpec().qualifiedName() + " --help'";
  }

  private static String unknown(String what, String word, Set<String> valid) {
    return String.valueOf(InvalidInputException.unknownName(what, word, valid).getMessage());
  }

  static String named(String prefix, String message) {
    return message.startsWith(prefix) ? message : prefix + ": " + message;
  }

  /** Tells the user of a failure, and gives the exit status for it. */
  int report(String prefix, Throwable failure) {
    LoggerFactory.getLogger(LitCommand.class).debug("the failure in full", failure);
    String message;
    if (failure instanceof InvalidInputException refusal) {
      message = refusal.getMessage() + Flags.of(refusal.remedies());
    } else if (failure instanceof InversionException) {
      message = String.valueOf(failure.getMessage());
    } else if (failure instanceof OutOfMemoryError) {
      message = "out of memory; give Java more with -Xmx";
    } else {
      message = "unexpected failure: " + failure + "; -v shows where";
    }
    streams.tell(named(prefix, message));
    return failure instanceof InvalidInputException ? REFUSED : FAILED;
  }
}
