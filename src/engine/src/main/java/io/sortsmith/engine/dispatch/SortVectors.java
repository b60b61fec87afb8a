package io.sortsmith.engine.dispatch;

import io.sortsmith.engine.SortsmithSource;
import io.sortsmith.engine.backend.Backend;
import io.sortsmith.engine.backend.VectorSetup;
import io.sortsmith.engine.backend.Vectorizer;
import io.sortsmith.engine.jvm.SortsmithVectors;
import io.sortsmith.engine.policy.Route;
import io.sortsmith.engine.policy.VectorRoutes;

/** Loads the vector code of a complete sort for its gate. */
@SortsmithSource.Generated
public final class SortVectors<K, V> implements SortGate.VectorCode<K, V> {
    private final SortsmithTerms terms;
    private final Vectorizer<K, V> vectorizer;

    /** Loads nothing. */
    public SortVectors(SortsmithTerms terms, Vectorizer<K, V> vectorizer) {
        this.terms = terms;
        this.vectorizer = vectorizer;
    }

    @Override
    public SortsmithWarming newWarmUp(SortGate<K, V> gate) {
        return new SortsmithWarmUp(new Code(gate), terms);
    }

    @Override
    public Route<K, V> bareRoute(SortGate<K, V> gate) {
        try {
            return route(gate, vectorizer.widths()[0], SortsmithVectors.load());
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("this class has no fallback, and needs --add-modules jdk.incubator.vector", e);
        }
    }

    private Route<K, V> route(SortGate<K, V> gate, int width, int widest) {
        Route<K, V> made = gate.vector;
        if (made == null) {
            Backend<K, V> scalar = gate.scalarRoute().backend;
            VectorSetup setup = VectorSetup.install(widest);
            made = VectorRoutes.of(vectorizer.vectorize(scalar, width), setup, width);
            gate.vector = made;
        }
        return made;
    }

    private final class Code implements SortsmithCode {
        private final SortGate<K, V> gate;

        Code(SortGate<K, V> gate) {
            this.gate = gate;
        }

        @Override
        public int[] widths() {
            return vectorizer.widths();
        }

        @Override
        public int shuffledLanes(int width) {
            return width / gate.laneBits;
        }

        @Override
        public SortsmithTrial load(int width, int widest) {
            return new SortTrial<>(route(gate, width, widest), gate.scalarRoute());
        }

        @Override
        public void serve(int width, boolean isFinal) {
            gate.serve(width, isFinal);
        }
    }
}
