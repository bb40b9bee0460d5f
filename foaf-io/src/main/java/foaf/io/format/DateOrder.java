package foaf.io.format;

/** The order of the parts in a date such as 03/04/05. A year of four digits and a month's name need none. */
public enum DateOrder {
    /** Day, month, year. */
    DMY,
    /** Month, day, year. */
    MDY,
    /** Year, month, day. */
    YMD
}
