package org.strumcheck.pedal.drill.strum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.strumcheck.pedal.drill.beat.Meter;

class StrumPatternTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      value = {
        "d - d u - u d u = 4/4 D-DU-UDU",
        "D DU UDU = 4/4 D-DU-UDU",
        "Down, down up, up down up = 4/4 D-DU-UDU",
        "↓.↓↑_↑↓↑ = 4/4 D-DU-UDU",
        "D—U–UDU = 4/4 D--U-UDU",
        "3/4: D DU DU = 3/4 D-DUDU",
        "|DUxU|D-D-DUDU| (swing) = 4/4 DUXU|D-D-DUDU swung",
        "2/4 D-DU = 2/4 D-DU",
        "12/8 D-UD-UD-UD-U = 12/8 D-UD-UD-UD-U",
        "D-UD-U 6 / 8 = 6/8 D-UD-U"
      })
  void readsWhatPeopleType(String typed, String meant) {
    assertThat(StrumPattern.parse(typed)).hasToString(meant);
  }

  @ParameterizedTest
  @CsvSource({
    "'', at least one stroke",
    "----, at least one stroke",
    "D-DQ, \"Q\" is not a stroke",
    "D-DU-UD, '4, 8, 12 or 16 slots, but D-DU-UD has 7'",
    "5/4 DDDDD, not 5/4",
    "DDDD swung, needs a bar of 8",
    "DDDD|DDDD|DDDD|DDDD|DDDD, at most 4 bars"
  })
  void namesWhatIsWrong(String typed, String cause) {
    assertThatThrownBy(() -> StrumPattern.parse(typed)).hasMessageContaining(cause);
  }

  @Property(seed = "6", tries = 300)
  void anyPatternSurvivesCaseAndSpacing(@ForAll Meter meter, @ForAll long seed) {
    Random random = new Random(seed);
    int slots = meter.slotCounts().get(random.nextInt(meter.slotCounts().size()));
    String bar = "D" + letters(random, "DUX-", slots - 1);
    StrumPattern pattern =
        new StrumPattern(meter, List.of(bar), StrumPattern.canSwing(meter, slots));
    String spaced = bar.replace("", letters(random, " \t\u00a0,", 1)).toLowerCase(Locale.ROOT);
    assertThat(StrumPattern.parse(pattern.toString())).isEqualTo(pattern);
    assertThat(StrumPattern.parse(pattern.toString().replace(bar, spaced))).isEqualTo(pattern);
  }

  @Property(seed = "6", tries = 1000)
  void anyTextIsRefusedOrReadsBackTheSame(@ForAll long seed) {
    Random random = new Random(seed);
    String text = letters(random, "DDDUUUdu--x. |/34—é", random.nextInt(14));
    StrumPattern pattern;
    try {
      pattern = StrumPattern.parse(text);
    } catch (IllegalArgumentException refusal) {
      assertThat(refusal).hasMessageMatching(".*(stroke|slots|time|bars).*");
      return;
    }
    assertThat(StrumPattern.parse(pattern.toString())).isEqualTo(pattern);
  }

  private static String letters(Random random, String alphabet, int count) {
    return random
        .ints(count, 0, alphabet.length())
        .mapToObj(i -> alphabet.substring(i, i + 1))
        .collect(Collectors.joining());
  }
}
