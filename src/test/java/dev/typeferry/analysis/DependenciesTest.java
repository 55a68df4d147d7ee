package dev.typeferry.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typeferry.testing.Graphs;
import java.util.List;
import org.junit.jupiter.api.Test;

class DependenciesTest {

    @Test
    void groupsCyclesAndPutsWhatIsUsedFirst() {
        Dependencies dependencies =
                Dependencies.of(Graphs.of("Top: { items: @A }, A: { items: @B }, B: { items: @A }"));
        assertThat(dependencies.groups()).containsExactly(List.of("A", "B"), List.of("Top"));
        assertThat(dependencies.isCycle(List.of("Top"))).isFalse();
        assertThat(dependencies.usedBy(List.of("B"))).containsExactlyInAnyOrder("A", "B");
        assertThat(dependencies.usersOf(List.of("B"))).containsExactlyInAnyOrder("A", "B", "Top");
    }
}
