/** Stores the runs of a sweep, merges shards, and sets theory beside the results in tables and charts. */
package foaf.study.sweep;
