package io.sortsmith.engine.backend;

import io.sortsmith.engine.SortsmithSource;

/**
 * The seam to the vector code of a pair of types. Nothing else in the engine leads to the Vector API.
 *
 * @param <K> the type of the key array
 * @param <V> the type of the value array, or {@code None}
 */
@SortsmithSource.Generated
public interface Vectorizer<K, V> {
    /** The widths for which it has kernels, widest first. */
    int[] widths();

    /** Makes the vector back end with the kernels of one of those widths. That is the first use of the Vector API. */
    Backend<K, V> vectorize(Backend<K, V> scalar, int width);
}
