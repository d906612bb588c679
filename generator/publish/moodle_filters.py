"""Makes HTML come through Moodle's text filters and its MathJax as it was written."""

import re

from generator.publish.quiz import with_text_changed

_IMAGE = re.compile(r"<img [^>]*>")  # the emoticon filter would rewrite even its alt text
# Moodle takes `{1:…}` and `{#1}` for answer boxes, and its math filter escapes the HTML after a `{`.
_BRACES = str.maketrans({"{": "&#123;", "}": "&#125;"})
_BRACE_OF_A_BOX = re.compile(r"\{(?=\d*:)")


def filter_proof(html: str) -> str:
    return _IMAGE.sub(lambda image: _words(image[0]), with_text_changed(html, _words, _formula))


def _words(html: str) -> str:
    return _unfiltered(html.translate(_BRACES)) if html.strip() else html


def _formula(delimited: str) -> str:
    """Moodle 4's MathJax loads this extension only when asked, and any formula may be typeset first."""
    extension = r"\require{cancel}" if r"\cancel" in delimited else ""
    return _unfiltered(delimited[:2] + extension + _BRACE_OF_A_BOX.sub("{ ", delimited[2:]))


def _unfiltered(html: str) -> str:
    """Filters skip this span. Outside one, "(h)" becomes a heart and the name of an activity a link."""
    return f'<span class="nolink">{html}</span>'
