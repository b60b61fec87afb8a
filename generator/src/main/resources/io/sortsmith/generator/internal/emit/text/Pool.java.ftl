
/**
 * Lends arrays for the time of one call. None belongs to a thread, since a virtual thread may live for only one call.
 *
 * @param <A> the type of the arrays
 */
${generated}
${modifiers}final class SortsmithPool<A> {
    private final Class<A> type;
    private final int length;
    private final boolean hasValues;

    /** Its length is a power of two. If threads race to fill a slot, one of their loans is merely dropped after use. */
    private final Loan<A>[] slots;

    @SuppressWarnings("unchecked")
    public SortsmithPool(Class<A> type, int length, boolean hasValues) {
        this.type = type;
        this.length = length;
        this.hasValues = hasValues;
        slots = (Loan<A>[]) new Loan<?>[4 * Integer.highestOneBit(Runtime.getRuntime().availableProcessors())];
    }

    /** Threads start at different slots, so the first one is nearly always free. Only later JDKs deprecate getId. */
    @SuppressWarnings({"all", "deprecation"})
    public Loan<A> claim() {
        int first = (int) Thread.currentThread().getId() & (slots.length - 1);
        Loan<A> loan = slots[first];
        return loan != null && loan.claim() ? loan : claimAnother(first);
    }

    /** If all are lent, a new one takes the first slot. That also replaces one which an error has kept from coming back. */
    private Loan<A> claimAnother(int first) {
        int slot = first;
        for (int i = 0; i < slots.length; i++) {
            Loan<A> other = slots[slot];
            if (other == null) {
                break;
            }
            if (other.claim()) {
                return other;
            }
            slot = (slot + 1) & (slots.length - 1);
        }
        Loan<A> loan = new Loan<>(newArray(length), newArray(hasValues ? length : 0));
        slots[slot] = loan;
        return loan;
    }

    private A newArray(int count) {
        return type.cast(Array.newInstance(type.getComponentType(), count));
    }

    /**
     * The arrays that one call borrows.
     *
     * @param <A> the type of the arrays
     */
    public static final class Loan<A> {
        @SuppressWarnings("unchecked")
        private static final AtomicIntegerFieldUpdater<Loan<?>> FREE =
            AtomicIntegerFieldUpdater.newUpdater((Class<Loan<?>>) (Class<?>) Loan.class, "free");

        public final A keys;
        public final A values;

        /** A new loan has 0 here, so no other thread can claim it, however early it sees the loan. */
        volatile int free;

        Loan(A keys, A values) {
            this.keys = keys;
            this.values = values;
        }

        public void release() {
            FREE.lazySet(this, 1);
        }

        boolean claim() {
            return FREE.compareAndSet(this, 1, 0);
        }
    }
}
