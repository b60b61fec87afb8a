package io.sortsmith.kernels.internal.dispatch;

import static org.assertj.core.api.Assertions.assertThat;

import io.sortsmith.kernels.internal.backend.IntBackends;
import io.sortsmith.kernels.internal.backend.Watched;
import io.sortsmith.kernels.internal.elements.None;
import io.sortsmith.kernels.internal.policy.Route;
import io.sortsmith.kernels.internal.policy.Routes;
import org.junit.jupiter.api.Test;

class SortTrialTest {
    @Test
    void theCheckOfResultsSeesLeavesThatDoNotSort() {
        Route<int[], None> scalar = Routes.scalar(IntBackends.scalar(), false);
        Route<int[], None> broken = Routes.scalar(Watched.withBrokenLeaves(scalar.backend), false);
        assertThat(new SortTrial<>(scalar, scalar).agreesWithScalarCode()).isTrue();
        assertThat(new SortTrial<>(broken, scalar).agreesWithScalarCode()).isFalse();
    }
}
