"""The symbols, functions and accents of the math subset. What is not listed here is refused."""

from string import ascii_letters

from generator.markup.tree import Kind, Symbol

# Each entry is a character and its commands. The first is the one printed: every renderer knows it.
_COMMANDS: dict[Kind, str] = {
    "letter": """
        α alpha, β beta, γ gamma, δ delta, ϵ epsilon, ε varepsilon, ζ zeta, η eta, θ theta, ϑ vartheta,
        ι iota, κ kappa, λ lambda, μ mu upmu micro textmu, ν nu, ξ xi, π pi, ϖ varpi, ρ rho, ϱ varrho,
        σ sigma, ς varsigma, τ tau, υ upsilon, ϕ phi, φ varphi, χ chi, ψ psi, ω omega, Γ Gamma, Δ Delta,
        Θ Theta, Λ Lambda, Ξ Xi, Π Pi, Σ Sigma, Υ Upsilon, Φ Phi, Ψ Psi, Ω Omega ohm, ℓ ell, ℏ hbar""",
    "ordinary": """
        ∞ infty, ∂ partial, ∇ nabla, … ldots dots dotsc, ⋯ cdots dotsb, ⋮ vdots, ⋱ ddots, ∀ forall,
        ∃ exists, ∅ emptyset varnothing, ∠ angle, △ triangle, ‖ Vert lVert rVert, ′ prime, ¬ neg,
        ✓ checkmark, † dagger""",
    "binary": """
        × times, ⋅ cdot cdotp centerdot, ÷ div, ± pm, ∓ mp, ∗ ast, ⋆ star, ∘ circ, ∙ bullet, ∪ cup, ∩ cap,
        ∧ wedge land, ∨ vee lor, ⊕ oplus, ⊗ otimes""",
    "relation": """
        ≤ le leq leqslant, ≥ ge geq geqslant, ≠ ne neq, ≈ approx, ≃ simeq, ≅ cong, ∼ sim, ≡ equiv, ∝ propto,
        ≪ ll, ≫ gg, ≲ lesssim, ≳ gtrsim, ≐ doteq, ∈ in, ∉ notin, ⊂ subset, ⊥ perp, ∥ parallel, ∣ mid,
        → to rightarrow, ← leftarrow gets, ↔ leftrightarrow, ⇒ Rightarrow, ⇐ Leftarrow, ⇔ Leftrightarrow,
        ⟶ longrightarrow, ⟹ Longrightarrow implies, ⟺ Longleftrightarrow iff, ↦ mapsto, ↑ uparrow,
        ↓ downarrow, ∴ therefore, < lt, > gt""",
    "open": "{ lbrace, ⟨ langle, ⌊ lfloor, ⌈ lceil",
    "close": "} rbrace, ⟩ rangle, ⌋ rfloor, ⌉ rceil",
    "large": "∑ sum, ∏ prod, ∫ int, ∬ iint, ∭ iiint, ∮ oint",
}
_TYPED: dict[Kind, str] = {
    "letter": ascii_letters,
    "ordinary": "/|.°?",
    "binary": "+−",
    "relation": "=:",
    "open": "([",
    "close": ")]!",
    "punctuation": ",;",
}
_ENTRIES = [(kind, entry.split()) for kind, table in _COMMANDS.items() for entry in table.split(",")]

COMMAND_OF = {char: names[0] for _, (char, *names) in _ENTRIES}

# By the token that a user types: a character or a command.
SYMBOLS = {char: Symbol(char, kind) for kind, chars in _TYPED.items() for char in chars}
SYMBOLS |= {char: Symbol(char, kind) for kind, (char, *_) in _ENTRIES}
SYMBOLS |= {f"\\{name}": SYMBOLS[char] for _, (char, *names) in _ENTRIES for name in names}
SYMBOLS |= {f"\\{char}": Symbol(char, "ordinary") for char in "%$&#_"}
# A bare % would start a comment in TeX, which nobody means in "5 %".
SYMBOLS |= {"%": SYMBOLS[r"\%"], r"\lvert": Symbol("|", "open"), r"\rvert": Symbol("|", "close")}
_SAME_AS = {"-": "−", "–": "−", "*": "∗", "·": "⋅", "•": "⋅", "⩽": "≤", "⩾": "≥", "º": "°", "˚": "°"}
_SAME_AS |= {"\N{MICRO SIGN}": "μ", "\N{OHM SIGN}": "Ω", "\N{INCREMENT}": "Δ"}
_SAME_AS |= {r"\degree": "°", r"\textdegree": "°", r"\colon": ":", r"\percent": "%"}
_SAME_AS |= {r"\texttimes": "×", r"\textpm": "±", r"\textohm": "Ω", "∕": "/", "⁄": "/", "‐": "−", "‑": "−"}
_SAME_AS |= {r"\{": "{", r"\}": "}", r"\|": "‖", r"\vert": "|", r"\lbrack": "[", r"\rbrack": "]"}
SYMBOLS |= {token: SYMBOLS[char] for token, char in _SAME_AS.items()}

BRACKETS = frozenset("()[]{}⟨⟩⌊⌋⌈⌉|‖/")
BRACKET_HEIGHTS = {1: 1.2, 2: 1.8, 3: 2.4, 4: 3.0}  # in em, by the size of a Sized

TEX_FUNCTIONS = frozenset(
    {"ln", "log", "lg", "exp", "sin", "cos", "tan", "cot", "sec", "csc", "sinh", "cosh", "tanh", "coth"}
    | {"arcsin", "arccos", "arctan", "min", "max", "lim", "det", "sup", "inf", "arg"}
)
FUNCTIONS = TEX_FUNCTIONS | {"erf", "erfc", "sech", "csch"}
TAKES_LIMITS = frozenset({"min", "max", "lim", "sup", "inf", "∑", "∏"})

# The command, and the spacing character that MathML draws for it.
ACCENTS = {
    "dot": "˙",
    "ddot": "¨",
    "bar": "¯",
    "hat": "ˆ",
    "tilde": "˜",
    "vec": "→",
    "check": "ˇ",
    "overline": "‾",
    "underline": "_",
}
SPACES = {
    ",": 3,
    "thinspace": 3,
    ":": 4,
    ">": 4,
    ";": 5,
    "!": -3,
    " ": 6,
    "enspace": 6,
    "quad": 18,
    "qquad": 36,
}
