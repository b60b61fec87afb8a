package io.sortsmith.internal.backend;

/** Makes the vector back end of a pair of types from the scalar one. That is their first use of the Vector API. */
public interface Vectorizer<K, V> {
    Backend<K, V> vectorize(Backend<K, V> scalar);
}
