package org.strumcheck.pedal.update;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ManifestTest {
  @Property(seed = "1", tries = 500)
  void aChangedManifestIsRefusedOrIsReadAsItStands(@ForAll int place, @ForAll byte value) {
    byte[] bytes = new Manifest("1.2.0", "0a".repeat(32)).bytes();
    bytes[Math.floorMod(place, bytes.length)] = value;
    try {
      assertThat(Manifest.parse(bytes).bytes()).isEqualTo(bytes);
    } catch (IllegalArgumentException refusal) {
      assertThat(refusal).hasMessageStartingWith("This release's");
    }
  }
}
