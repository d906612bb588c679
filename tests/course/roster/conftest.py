import pytest

from generator.course.roster.read import read_roster


@pytest.fixture
def read(tmp_path):
    def read(content, *columns, encoding="utf-8"):
        path = tmp_path / "roster.csv"
        path.write_bytes(content if isinstance(content, bytes) else content.encode(encoding))
        return read_roster(path, *columns)

    return read
