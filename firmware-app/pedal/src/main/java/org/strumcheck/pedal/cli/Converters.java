package org.strumcheck.pedal.cli;

import java.util.Map;
import java.util.function.Function;
import org.strumcheck.engine.ChordEngine;
import org.strumcheck.engine.DirectionEngine;
import org.strumcheck.engine.Strictness;
import org.strumcheck.engine.music.Capo;
import org.strumcheck.engine.music.Instrument;
import org.strumcheck.engine.music.Target;
import org.strumcheck.engine.music.Tuning;
import org.strumcheck.pedal.base.Words;
import picocli.CommandLine;
import picocli.CommandLine.TypeConversionException;

/** Turns what people type into the engine's types, for options and job lists alike. */
final class Converters {
  private Converters() {}

  static void register(CommandLine command) {
    add(command, Target.class, Target::parse);
    add(command, Capo.class, Converters::capo);
    add(command, Tuning.class, Converters::tuning);
    addWords(command, Instrument.class);
    addWords(command, Strictness.class);
    addWords(command, ChordEngine.class);
    addWords(command, DirectionEngine.class);
  }

  /** Spreadsheets write a whole number as 2.0 or 2,00. */
  static Capo capo(String text) {
    String fret = text.strip().replaceFirst("[.,]0+$", "");
    if (!fret.matches("[0-9]{1,4}")) {
      throw new IllegalArgumentException(
          "A capo sits at fret 0 to " + Capo.HIGHEST + ", not \"" + text + '"');
    }
    return new Capo(Integer.parseInt(fret));
  }

  private static Tuning tuning(String text) {
    return Tuning.presets().entrySet().stream()
        .filter(preset -> letters(preset.getKey()).equalsIgnoreCase(letters(text)))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElseGet(() -> Tuning.parse(text));
  }

  private static String letters(String text) {
    return text.replaceAll("[-_, ]", "");
  }

  private static <E extends Enum<E>> void addWords(CommandLine command, Class<E> type) {
    add(command, type, text -> Words.parse(type, text));
  }

  private static <T> void add(CommandLine command, Class<T> type, Function<String, T> parser) {
    command.registerConverter(
        type,
        text -> {
          try {
            return parser.apply(text);
          } catch (IllegalArgumentException e) {
            throw new TypeConversionException(e.getMessage());
          }
        });
  }
}
