/** Run folders: the stored runs of an experiment, which survive a crash and can be resumed, extended and merged. */
package foaf.io.runs;
