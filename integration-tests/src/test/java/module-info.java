/** Tests that see only what the modules export. */
open module foaf.it {
    requires foaf.cli;
    requires com.tngtech.archunit;
    requires java.compiler;
    requires java.desktop;
    requires org.assertj.core;
    requires org.junit.jupiter.api;
    requires org.junit.jupiter.params;
}
