package stepsim.analysis.report;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class VersionTest {
  @Test
  void theCommitFollowsTheNumber() {
    assertThat(Version.text("1.2.3", "1a2b3c4")).isEqualTo("stepsim 1.2.3 (commit 1a2b3c4)");
  }

  @Test
  void uncommittedChangesAreMarked() {
    assertThat(Version.text("1.2.3", "1a2b3c4-dirty"))
        .isEqualTo("stepsim 1.2.3 (commit 1a2b3c4, plus uncommitted changes)");
  }

  @Test
  void aBuildWithoutGitGivesOnlyTheNumber() {
    assertThat(Version.text("1.2.3", "${git.description}")).isEqualTo("stepsim 1.2.3");
    assertThat(Version.text("1.2.3", "")).isEqualTo("stepsim 1.2.3");
  }
}
