/** The tables, pictures and words in which every report sets models beside a network. */
package foaf.study.compare;
