package io.sortsmith.engine.dispatch;

import io.sortsmith.engine.SortsmithSource;
import io.sortsmith.engine.SortsmithSource.Nullable;
import io.sortsmith.engine.jvm.SortsmithBytes;
import io.sortsmith.engine.jvm.SortsmithVectors;

/** Examines the JVM, chooses a width and loads its code, in steps that each take up to some tens of milliseconds. */
@SortsmithSource.Generated
final class SortsmithLoading {
    private static final int EXAMINES = 0;
    private static final int FINDS_COUNTER = 1;
    private static final int LOADS_API = 2;
    private static final int LOADS_CODE = LOADS_API + SortsmithVectors.PARTS;

    private final SortsmithCode code;
    private final SortsmithTerms terms;
    private int step;
    private int chosen;
    private boolean introduced;
    private @Nullable SortsmithTrial loaded;

    /** The width whose code has run once, and so links; or 0. */
    volatile int width;

    SortsmithLoading(SortsmithCode code, SortsmithTerms terms) {
        this.code = code;
        this.terms = terms;
    }

    /** Returns null while steps are left. */
    @Nullable
    SortsmithTrial trial() {
        return width == 0 ? null : loaded;
    }

    /**
     * Does the next step. Returns why vector code can never serve, or an empty text.
     *
     * @param gently whether to take more steps, so that each is shorter
     */
    String advance(boolean gently) throws ReflectiveOperationException {
        String refusal = "";
        SortsmithTrial trial = loaded;
        if (trial != null) {
            if (gently && !introduced) {
                introduced = !trial.introduce(step - LOADS_CODE - 1);
            } else {
                trial.sample();
                width = chosen;
            }
        } else if (step == EXAMINES) {
            refusal = code.widths().length == 0 ? "it has no vector code" : terms.obstacle();
        } else if (step == FINDS_COUNTER) {
            if (gently) {
                SortsmithBytes.allocated();
            }
        } else if (step < LOADS_CODE) {
            SortsmithVectors.load(step - LOADS_API);
        } else {
            refusal = loadCode();
        }
        step++;
        return refusal;
    }

    private String loadCode() throws ReflectiveOperationException {
        int widest = terms.widest(SortsmithVectors.bits());
        for (int candidate : code.widths()) {
            if (candidate <= widest && terms.allowsShuffles(code.shuffledLanes(candidate))) {
                chosen = candidate;
                loaded = code.load(candidate, widest);
                return "";
            }
        }
        return "this JVM has no vectors whose lanes it can shuffle for these elements";
    }
}
