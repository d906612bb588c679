import subprocess
import sys

from generator.command_line import command_line


def test_a_suggested_command_reaches_the_program_as_it_was_meant():
    words = ["my wall.yaml", "fall-$term", "k=3 W/(m K)"]
    line = command_line([sys.executable, "-c", "import sys; print(sys.argv[1:])", *words])
    assert subprocess.check_output(line, shell=True, text=True).strip() == str(words)
