"""The errors that users see. Anything else that escapes is a fault in hwgen."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Location:
    """A file, or a command-line option, and the line in it where that is known."""

    source: str
    line: int | None = None

    def __str__(self) -> str:
        return self.source if self.line is None else f"{self.source}, line {self.line}"


class HwgenError(Exception):
    """What went wrong, where, and what to do about it."""

    exit_status = 2

    def __init__(self, cause: str, remedy: str = "", where: Location | None = None) -> None:
        super().__init__(cause, remedy, where)
        self.cause = cause
        self.remedy = remedy
        self.where = where

    def __str__(self) -> str:
        message = f"{self.where}: {self.cause}" if self.where else self.cause
        return f"{message}\n{self.remedy}" if self.remedy else message


class InputError(HwgenError):
    """A file or an option that cannot be used."""


class UnphysicalError(InputError):
    """A well-formed problem that has no physical solution with these numbers."""


class CheckError(HwgenError):
    """A solution failed one of hwgen's own checks, so it is not printed."""

    exit_status = 1


def warning(cause: str, remedy: str, where: Location) -> str:
    """One line about input that was used, though perhaps not as its author meant."""
    return f"{where}: {cause} {remedy}".rstrip()
