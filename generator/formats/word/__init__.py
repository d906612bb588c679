"""A Word file with native equations, which LibreOffice shows as the same sheet."""
