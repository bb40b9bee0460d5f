package foaf.core;

/** Something that needs arcs was asked of a network or history that is undirected. */
public final class UndirectedException extends BadInputException {
    private static final long serialVersionUID = 1;

    /** Takes the name of what needs arcs, such as "the measure reciprocity". */
    public UndirectedException(String subject) {
        super(subject + " needs a directed network");
    }
}
