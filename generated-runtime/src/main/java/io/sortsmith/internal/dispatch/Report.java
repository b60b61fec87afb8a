package io.sortsmith.internal.dispatch;

import io.sortsmith.kernels.internal.dispatch.SortGate;
import io.sortsmith.kernels.internal.dispatch.SortsmithWarmUp;
import io.sortsmith.kernels.internal.policy.Settings;
import java.util.ArrayList;
import java.util.List;

/** What {@code Status} tells. */
public record Report(boolean vectorized, int vectorBits, List<String> vectorTypes, String reason) {
    public static Report now() {
        boolean forced = RuntimeTerms.INSTANCE.isForced();
        String obstacle = Platform.OBSTACLE;
        if (!obstacle.isEmpty()) {
            String reason = forced ? "-Dsortsmith.mode=vector is set, but " + obstacle : scalar() + obstacle;
            return new Report(false, 0, List.of(), reason + Properties.problems());
        }
        List<String> ready = new ArrayList<>();
        List<String> reasons = new ArrayList<>();
        for (SortGate<?, ?> gate : Gates.made()) {
            if (!(gate.warmUpSoFar() instanceof SortsmithWarmUp warmUp)) {
                continue;
            }
            String name = gate.pool().type.name;
            switch (warmUp.state()) {
                case VECTOR -> ready.add(name);
                case WARMING -> reasons.add("warming up " + name);
                case GAVE_UP, REFUSED -> reasons.add("gave up on " + name + ": " + warmUp.failure());
                case COLD, WAITING -> {
                    if (!warmUp.failure().isEmpty()) {
                        reasons.add(name + " is not warming up: " + warmUp.failure());
                    }
                }
            }
        }
        if (forced) {
            reasons.add(0, "-Dsortsmith.mode=vector is set");
        } else if (!ready.isEmpty()) {
            reasons.add(0, "kernels are compiled for " + String.join(", ", ready));
        } else if (reasons.isEmpty()) {
            String background = RuntimeTerms.INSTANCE.threadObstacle();
            reasons.add(
                    !background.isEmpty()
                            ? background
                            : "no type has seen enough work yet; keep sorting, or call VectorSort.warmUp");
        }
        if (Properties.BITS > Platform.BITS) {
            reasons.add("this JVM lacks the width that sortsmith.bits asks for");
        }
        boolean vectorized = forced || !ready.isEmpty();
        String reason = (vectorized ? "" : scalar()) + String.join("; ", reasons) + Properties.problems();
        return new Report(vectorized, Platform.BITS, List.copyOf(ready), reason);
    }

    private static String scalar() {
        return "the " + (Settings.isTwoWay() ? "two" : "many") + "-way split and scalar networks serve; ";
    }
}
