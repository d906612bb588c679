"""The JSON Schemas of the two kinds of file that authors write."""

import json

from generator.course.assignment_file import AssignmentFile
from generator.course.choices import SCHEMA_KINDS, one_of
from generator.loading import problem_schema
from generator.validation import json_schema


def schema_of(kind: str) -> dict[str, object]:
    model = problem_schema() if one_of(SCHEMA_KINDS, kind, "schema") == "problem" else AssignmentFile
    return dict(json.loads(json_schema(model, f"hwgen {kind}")))
