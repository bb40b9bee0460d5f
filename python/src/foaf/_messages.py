"""Rewrites a command's messages for those who called it from Python."""

import re
from collections.abc import Iterable, Mapping

from ._translate.record import Translation

# After a flag, these words go on with the sentence. Any other is the flag's value.
_PROSE = frozenset("""
    a adds allows and applies apply are as at but can cannot changes chooses describes does expects extends for from
    gives has have if in is limits must names need needs never of on only or overrides picks prints reads replaces skips
    takes than the to too was when where which with would writes""".split())
_PLACEHOLDER = r"[A-Z][A-Z/]*(,[A-Z.]+)*(\.json)?"


def with_keywords(text: str, command: str, flags: Mapping[str, bool]) -> str:
    """Writes each flag as a keyword. ``flags`` says of each whether it takes a value. Whole command lines stay."""
    flags = {"--run": True, **flags}  # Any command may name a run for grow to repeat.

    def keyword(match: re.Match[str]) -> str:
        flag, word = match["flag"], match["word"]
        if flag not in flags:
            return match[0]
        name = {"-n": "n", "-o": "output" if "--output" in flags else "out"}.get(flag, flag[2:].replace("-", "_"))
        rest = match[0][len(flag):]
        if not flags[flag]:
            return (f"{name[3:]}=False" if name.startswith("no_") else f"{name}=True") + rest
        if word is None or word in _PROSE:
            return name + "=" + rest
        if re.fullmatch(_PLACEHOLDER, word):
            return f"{name}=..."
        items = [_literal(item) for item in ([word.strip("'")] if word[0] == "'" else word.split(","))]
        return f"{name}={items[0]}" if len(items) == 1 else f"{name}=[{', '.join(items)}]"

    text = text.replace(f"'foaf {command} --help'", f"help(foaf.{'read' if command == 'convert' else command})")
    text = re.sub(r"(option:? |did you mean | or )'--?([a-z][a-z-]*)(=[^']*)?'", _quoted_flag, text)
    command_line = r"(?:^|(?<=[\s'])) ?foaf [a-z]+ [^'\n]*-"
    return re.sub(rf"{command_line}[^'\n]*|(?<![\w/'-])(?P<flag>--[a-z][a-z-]*|-[no])(?![\w.]\w)"
                  r"(?: (?P<word>'[^']*'|(?!--|-[no] |\()[^\s;]*[^\s;,.:)]))?", keyword, text)


def _quoted_flag(match: re.Match[str]) -> str:
    return f"{match[1].replace('option', 'keyword')}'{match[2].replace('-', '_')}'"


def _literal(item: str) -> str:
    return item if re.fullmatch(r"-?\d+(\.\d+)?(e-?\d+)?", item) else repr(item)


def with_python_lines(text: str, translations: Iterable[Translation], *, quoting: bool = False) -> str:
    """Names the line of Python in place of that of its translation and, if ``quoting``, shows it at the end."""
    for translation in translations:
        text = text.replace("java.lang.StackOverflowError", "RecursionError")
        for match in re.finditer(rf"\({translation.class_name}\.java:(\d+)\)", text):
            if where := translation.places.get(int(match[1])):
                text = text.replace(match[0], f"({where.file}, line {where.line})") + f"\n    {where.text}" * quoting
    return text
