"""Hands the topics to the reader of problem files. Nothing else outside `topics` imports them."""

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from generator.bank.keys import schema_for
from generator.bank.load import problem_from
from generator.bank.problem import Problem
from generator.resources import PROBLEM_BANK
from generator.results import LawSummary
from generator.templating import Templates
from generator.topics import TOPICS
from generator.validation import FileSection
from generator.yamlfile import load_yaml, read_yaml


def load_problem(path: Path) -> Problem:
    problem = problem_from(load_yaml(path), path.stem, TOPICS)
    is_built_in = path.resolve().is_relative_to(PROBLEM_BANK.resolve())
    # The bank's symbols follow the notation that its user asks for.
    return replace(problem, typed_symbols=frozenset()) if is_built_in else problem


def read_problem(text: str, id: str, source: str) -> Problem:
    """`source` stands for the file's name in messages."""
    return problem_from(read_yaml(text, source), id, TOPICS)


def problem_schema() -> type[FileSection]:
    return schema_for(TOPICS)


def named_laws(templates: Templates) -> Iterator[LawSummary]:
    return (law for topic in TOPICS.values() for law in topic.named_laws(templates))
