// The page of every PDF that Typst makes. Jinja fills in the paper and the language; all that differs
// between students is read from heading.json and blocks.json, so that Typst can reuse its earlier work.

#let type-size = 10pt // hwgen reads this line, and breaks equations to suit
#let tight = {{ 'true' if tight else 'false' }} // a second try, which is kept if it saves a page
#let accent = rgb("#1f3a5f")
#let quiet = luma(80)

#set text(
  font: (
    "New Computer Modern", "Libertinus Serif", "New Computer Modern Math",
    "Noto Serif CJK SC", "Songti SC", "SimSun",
  ),
  size: type-size,
  lang: "{{ language }}",
{% if region %}
  region: "{{ region }}",
{% endif %}
)
#set page(
  paper: "{{ 'a4' if paper == 'a4' else 'us-letter' }}",
  flipped: {{ 'true' if landscape else 'false' }},
  margin: (x: 72pt, y: if tight { 46pt } else { 58pt }),
  header: context if here().page() > 1 { text(9pt, quiet, json("heading.json").running_head) },
  footer: context align(center, text(9pt, quiet, counter(page).display("1 / 1", both: true))),
)
#set par(leading: 0.6em, spacing: 0.95em)
#set par(leading: 0.55em, spacing: 0.75em) if tight
#set list(indent: 0.6em, body-indent: 0.6em, spacing: 0.65em)
#set enum(indent: 0.2em, body-indent: 0.5em, spacing: 0.65em)

#show title: set text(16pt, accent)
#show title: set block(below: 0.7em)
#show heading: set text(10.5pt, accent)
#show heading: set block(above: 1.2em, below: 0.7em)
#show heading.where(level: 1): set text(12.5pt)
#show heading.where(level: 1): it => block(
  width: 100%, above: 1.6em, below: 0.7em, sticky: true,
  inset: (bottom: 0.35em), stroke: (bottom: 0.6pt + accent), it.body,
)

// A name, a date and the like. One that has no value is a line to write on.
#let detail((label, value)) = (
  text(quiet, label),
  if value == "" { box(width: 100%, height: 1.3em, stroke: (bottom: 0.5pt)) } else { value },
)

#let masthead(data) = {
  set document(title: data.metadata_title, date: none)
  if data.title != "" { title(data.title) }
  if data.details.len() > 0 {
    block(
      width: 100%, below: 1.2em, inset: (top: 0.8em), stroke: (top: 1.2pt + accent),
      grid(
        columns: (auto, 3fr, auto, 2fr), column-gutter: (0.8em, 2em, 0.8em), row-gutter: 0.8em,
        align: if data.details.any(pair => pair.last() == "") { bottom } else { top },
        ..data.details.map(detail).flatten(),
      ),
    )
  }
}

#let ruled-table(sides, header, cells, compact: false, widths: none) = {
  set text(if compact { 8.5pt } else { 9.5pt })
  // A short table is kept whole; a long one repeats its header on each page.
  align(center, block(breakable: cells.len() > 14 * sides.len(), stroke: (bottom: 0.8pt), table(
    columns: if widths == none { sides.len() } else { widths },
    rows: if widths == none { auto } else if compact { 1.6em } else { 1.5em },
    align: sides.map(side => side + horizon),
    inset: if compact { (x: 0.45em, y: 0.45em) } else { (x: 0.8em, y: 0.45em) },
    stroke: none,
    fill: if compact { (_, row) => if row > 0 and calc.even(row) { luma(243) } },
    table.header(table.hline(stroke: 0.8pt), ..header.map(strong), table.hline(stroke: 0.5pt)),
    ..if widths == none { cells.map(table.cell.with(breakable: false)) } else { cells },
  )))
}

// The last resort for a formula that no line break can fit.
#let shrunk(room, body) = context {
  let formula = math.equation(block: true, body)
  let ratio = room.to-absolute() / measure(formula).width
  if ratio < 1 { box(scale(ratio * 100%, reflow: true, box(width: room / ratio, formula))) } else { body }
}

#masthead(json("heading.json"))
// A block for each problem lets Typst reuse its layout when it comes back to number the pages.
#for run in json("blocks.json") {
  let body = for source in run { eval(source, scope: (ruled-table: ruled-table, shrunk: shrunk)) }
  if run.len() > 1 { block(width: 100%, above: 2em, body) } else { body }
}
