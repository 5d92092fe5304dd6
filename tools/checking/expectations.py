"""Reads and rewrites the comments in which a file test states what it expects."""

import re
import shlex
from fnmatch import fnmatch
from pathlib import Path

from .process import decode, encode

LINE_KEYS = (
    "flags|with|skip|stack|status|c-has|c-lacks|dump-has|dump-lacks|allocates-under|allocates-over"
)
TEXT_KEYS = "stdout|stderr|stdin|diagnostics"
COMMENT = re.compile(
    rf"^\(\* (?P<text_key>{TEXT_KEYS}):\n(?P<text>(?:.*\n)*?)\*\)$"
    rf"|^\(\* (?P<line_key>{LINE_KEYS}|{TEXT_KEYS}): (?P<line>.*?) \*\)$",
    re.MULTILINE,
)
LIKE_A_KEY = re.compile(r"^\(\* ?[a-z][a-z-]*:.*", re.MULTILINE)


def as_lines(text: str) -> str:
    """A comment cannot say that the last line lacks its line break, so that is not compared."""
    return text if not text or text.endswith("\n") else text + "\n"


class Expectations:
    def __init__(self, path: Path) -> None:
        self.path = path
        self.source = decode(path.read_bytes())
        self.entries: dict[str, list[str]] = {}
        for comment in COMMENT.finditer(self.source):
            key = comment["text_key"] or comment["line_key"]
            value = comment["text"] if comment["text_key"] else comment["line"]
            self.entries.setdefault(key, []).append(value)

    def unread(self) -> list[str]:
        """Comments that look like expectations but are none, such as one with a misspelt key."""
        return LIKE_A_KEY.findall(COMMENT.sub("", self.source))

    def has(self, *keys: str) -> bool:
        return any(key in self.entries for key in keys)

    def values(self, key: str) -> list[str]:
        return self.entries.get(key, [])

    def words(self, key: str) -> list[str]:
        return shlex.split(" ".join(self.values(key)))

    def text(self, key: str) -> str:
        """Several comments with one key are read in order, so each can stand by its code."""
        return "".join(as_lines(value) for value in self.values(key))

    def reason_to_skip(self, variant: str) -> str | None:
        for line in self.values("skip"):
            patterns, _, reason = line.partition(": ")
            if any(fnmatch(variant, pattern) for pattern in patterns.split()):
                return reason
        return None

    def rewrite(self, key: str, text: str) -> None:
        """Puts `text` in the last comment with this key, or in a new one at the end."""
        replacement = f"(* {key}:\n{text}*)"
        comments = [
            comment
            for comment in COMMENT.finditer(self.source)
            if key in (comment["text_key"], comment["line_key"])
        ]
        if not comments:
            self.source = f"{as_lines(self.source)}\n{replacement}\n"
        for comment in reversed(comments):
            self.source = self.source[: comment.start()] + replacement + self.source[comment.end():]
            replacement = ""
        self.entries[key] = [text]
        self.path.write_bytes(encode(self.source))
