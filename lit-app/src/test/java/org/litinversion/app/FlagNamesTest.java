package org.litinversion.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.litinversion.api.Remedy;
import org.litinversion.app.internal.terminal.Flags;

/** Only the command line names flags, and those that it adds to a cause exist. */
class FlagNamesTest {
  private static final Pattern FLAG_OR_COMMAND =
      Pattern.compile(
          "(?<![\\w-])(--[a-z]|-[ovhV](?![\\w-]))|\\blit"
              + " (invert|integrate|compare|transform|lines|methods|benchmark|reproduce|deuteron)\\b");

  private static final Pattern FLAG = Pattern.compile("--[a-z][a-z0-9-]*");

  private static final Pattern WITH_VALUE = Pattern.compile("--[a-z-]+ [a-z0-9][a-z0-9-]*");

  /** Every text in the constant pool of a class (JVM specification, section 4.4). */
  private static List<String> constants(String type) {
    String file = "/" + type.replace('.', '/') + ".class";
    try (DataInputStream in =
        new DataInputStream(Objects.requireNonNull(Flags.class.getResourceAsStream(file)))) {
      in.skipNBytes(8);
      List<String> texts = new ArrayList<>();
      for (int left = in.readUnsignedShort() - 1; left > 0; left--) {
        switch (in.readUnsignedByte()) {
          case 1 -> texts.add(in.readUTF());
          case 7, 8, 16, 19, 20 -> in.skipNBytes(2);
          case 15 -> in.skipNBytes(3);
          case 5, 6 -> {
            // A long or a double takes two entries.
            in.skipNBytes(8);
            left--;
          }
          default -> in.skipNBytes(4);
        }
      }
      return texts;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<String> inFlags(Pattern pattern) {
    return constants(Flags.class.getName()).stream()
        .flatMap(text -> pattern.matcher(text).results())
        .map(MatchResult::group)
        .distinct()
        .toList();
  }

  @Test
  void noLibraryNamesAFlagOrACommand() {
    List<String> texts =
        new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .importPackages("org.litinversion")
                .stream()
                .map(JavaClass::getName)
                .filter(name -> !name.startsWith("org.litinversion.app."))
                .flatMap(name -> constants(name).stream().map(text -> name + ": " + text))
                .toList();
    assertThat(texts).anyMatch(text -> text.contains("needs the mirror kernel"));
    assertThat(texts.stream().filter(FLAG_OR_COMMAND.asPredicate())).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void everyRemedyHasAFlag(Remedy.Kind kind) {
    assertThat(Flags.of(List.of(Remedy.of(kind)))).containsPattern(FLAG);
  }

  @Test
  void everyFlagOfACauseExists() {
    List<String> declared =
        Pattern.compile("(?m)^ {2,6}(?:-\\w, )?(" + FLAG + ")")
            .matcher(Run.of("integrate --help").out())
            .results()
            .map(found -> found.group(1))
            .toList();
    assertThat(inFlags(FLAG)).contains("--pole", "--skip").isSubsetOf(declared);
  }

  @Test
  void everyValueOfSuchAFlagIsKnown() {
    assertThat(inFlags(WITH_VALUE))
        .contains("--from green", "--kernel mirror", "--convention length")
        .allSatisfy(
            flag -> {
              String command = flag.equals("--from response") ? "transform" : "invert";
              assertThat(Run.withInput("", command + " - " + flag).err())
                  .doesNotContainIgnoringCase("unknown")
                  .doesNotContainIgnoringCase("invalid");
            });
  }
}
