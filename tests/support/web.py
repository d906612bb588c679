"""KaTeX, MathJax, axe-core and Chromium for the tests. Make a `Web` from the `lacking` fixture."""

import json
import shutil
import subprocess
from pathlib import Path

SCRIPTS = Path(__file__).parents[1] / "js"
NODE_MODULES = SCRIPTS / "node_modules"  # katex/dist and mathjax/es5 can be served to a page

_BROWSERS = ("chromium", "chromium-browser", "google-chrome")
_AXE = "axe.run().then(found => found.violations.map(fault => `${fault.id}: ${fault.nodes[0].html}`))"

# Each system's own release of MathJax with its default settings, and no extension that it does not load.
_LMS_MATHJAX = {
    "moodle": ("mathjax-moodle/MathJax.js", {"config": ["Accessible.js", "Safe.js"]}),
    "canvas": (
        "mathjax-canvas/MathJax.js?config=TeX-MML-AM_SVG",
        {"TeX": {"extensions": ["autoload-all.js"]}, "extensions": ["Safe.js"]},
    ),
}
# An unknown command is drawn in red, and any other fault as the formula's source.
_TYPESET = """new Promise(done => MathJax.Hub.Queue(() => done())).then(() => {
    const formulas = MathJax.Hub.getAllJax();
    const isFaulty = jax => jax.texError || /<merror|mathcolor="red"/.test(jax.root.toMathML(""));
    return {count: formulas.length, faults: formulas.filter(isFaulty).map(jax => jax.originalText)};
})"""


class Web:
    def __init__(self, lacking):
        self._lacking = lacking
        self._node = shutil.which("node") or lacking("node is not installed")
        if not NODE_MODULES.is_dir():
            lacking("the JavaScript tools are not installed: run `npm ci` in tests/js")

    def math_faults(self, formulas, display=True):
        """What KaTeX or MathJax says of each formula that it cannot read."""
        return self._run("parse-math.js", [[latex, display] for latex in formulas])

    def typeset_as(self, lms, html, folder, screenshot=None):
        """How many formulas that system finds in a piece of HTML, and those that it cannot draw."""
        script, settings = _LMS_MATHJAX[lms]
        page = folder / f"{lms}.html"
        page.write_text(
            f'<!DOCTYPE html><meta charset="utf-8"><script>MathJax = {json.dumps(settings)}</script>'
            f'<script src="{NODE_MODULES.as_uri()}/{script}"></script>{html}',
            encoding="utf-8",
        )
        (found,) = self.evaluate([page], _TYPESET, screenshot=screenshot)
        return found["count"], found["faults"]

    def evaluate(self, pages, script, *, width=1000, inject=(), screenshot=None):
        """The value of a JavaScript expression (awaited) on each page, given as a path or an address."""
        browser = next(filter(None, map(shutil.which, _BROWSERS)), None)
        job = {
            "chromium": browser or self._lacking("chromium is not installed"),
            "urls": [page.resolve().as_uri() if isinstance(page, Path) else page for page in pages],
            "script": script,
            "width": width,
            "inject": [str(path) for path in inject],
            "screenshot": screenshot and str(screenshot),
        }
        return self._run("visit.js", job)

    def axe_violations(self, pages, *, width=1000):
        found = self.evaluate(pages, _AXE, width=width, inject=[NODE_MODULES / "axe-core" / "axe.min.js"])
        return [violation for page in found for violation in page]

    def _run(self, script, job):
        command = [self._node, SCRIPTS / script]
        done = subprocess.run(
            command, input=json.dumps(job), capture_output=True, encoding="utf-8", timeout=300
        )
        assert done.returncode == 0, done.stderr
        return json.loads(done.stdout)
