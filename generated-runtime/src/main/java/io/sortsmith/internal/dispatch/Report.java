package io.sortsmith.internal.dispatch;

import io.sortsmith.internal.policy.Settings;
import java.util.ArrayList;
import java.util.List;

/** What {@code Status} tells. */
public record Report(boolean vectorized, int vectorBits, List<String> vectorTypes, String reason) {
    public static Report now() {
        String obstacle = Platform.obstacle();
        if (!obstacle.isEmpty()) {
            String reason = Settings.VECTOR ? "-Dsortsmith.mode=vector is set, but " + obstacle : scalar() + obstacle;
            return new Report(false, 0, List.of(), reason + Settings.problems());
        }
        List<String> ready = new ArrayList<>();
        List<String> reasons = new ArrayList<>();
        for (WarmUp<?, ?> warmUp : Gate.warmUps()) {
            switch (warmUp.state()) {
                case VECTOR -> ready.add(warmUp.name());
                case WARMING -> reasons.add("warming up " + warmUp.name());
                case GAVE_UP, REFUSED -> reasons.add("gave up on " + warmUp.name() + ": " + warmUp.failure());
                case COLD -> {
                    if (!warmUp.failure().isEmpty()) {
                        reasons.add(warmUp.name() + " is not warming up: " + warmUp.failure());
                    }
                }
            }
        }
        if (Settings.VECTOR) {
            reasons.add(0, "-Dsortsmith.mode=vector is set");
        } else if (!ready.isEmpty()) {
            reasons.add(0, "kernels are compiled for " + String.join(", ", ready));
        } else if (reasons.isEmpty()) {
            String background = Platform.backgroundObstacle();
            reasons.add(
                    !background.isEmpty()
                            ? background
                            : "no type has seen enough work yet; keep sorting, or call VectorSort.warmUp");
        }
        if (Settings.BITS > Platform.bits()) {
            reasons.add("this JVM lacks the width that sortsmith.bits asks for");
        }
        boolean vectorized = Settings.VECTOR || !ready.isEmpty();
        String reason = (vectorized ? "" : scalar()) + String.join("; ", reasons) + Settings.problems();
        return new Report(vectorized, Platform.bits(), List.copyOf(ready), reason);
    }

    private static String scalar() {
        return "the " + (Settings.TWO_WAY ? "two" : "many") + "-way split and scalar networks serve; ";
    }
}
