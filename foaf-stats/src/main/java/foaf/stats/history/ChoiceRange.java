package foaf.stats.history;

/**
 * The choices that a fit uses: those from {@code from} up to {@code to}, less one fold of a cross-validation. Folds are
 * dealt out in blocks of consecutive choices, since neighbours are often one actor's and tell too much of each other.
 *
 * @param heldOutFold the fold to leave out, or -1 for none
 */
record ChoiceRange(int from, int to, int heldOutFold) {
    static final int BLOCK = 10;
    static final int FOLDS = 5;

    static ChoiceRange of(int from, int to) {
        return new ChoiceRange(from, to, -1);
    }

    ChoiceRange without(int fold) {
        return new ChoiceRange(from, to, fold);
    }

    boolean isHeldOut(int choice) {
        return heldOutFold >= 0 && choice / BLOCK % FOLDS == heldOutFold;
    }

    int size() {
        return to - from;
    }
}
