"""Translates a rule or a term from Python to the source of a Java plug-in.

Each Python function becomes one Java method. Each variable, parameter and result gets the narrowest type that holds all
its values. Types only ever widen, so the functions are translated again until none changes, and the last pass is kept.

Java's expressions cannot hold loops, but its switch expressions can. Comprehensions are written as those, which keeps
Python's order of evaluation, and with it the order of the random draws. Where Java's operators differ from Python's,
the code calls Py.java. Whatever has no exact translation is refused, before growth if possible and otherwise during it.
"""
