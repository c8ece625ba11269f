package org.strumcheck.pedal.song;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.strumcheck.pedal.testing.Jumble;

class ProgressionTest {
  @Property(seed = "1", tries = 1000)
  void anyTextIsRefusedPlainlyOrReadsBackTheSame(@ForAll("text") String text) {
    Progression progression;
    try {
      progression = Progression.parse(text);
    } catch (IllegalArgumentException refusal) {
      assertThat(refusal).isNotInstanceOf(NumberFormatException.class).message().isNotBlank();
      return;
    }
    assertThat(Progression.parse(progression.toString())).isEqualTo(progression);
  }

  @Provide
  Arbitrary<String> text() {
    return Jumble.of(
        "capo:", "2 ", "99999999999", "C ", "am ", "F♯m ", "G", "/B", "x32010 ", "F=", "-", "|");
  }
}
