# How a formula is read aloud. These words are the alternative text of every formula in a PDF.

# Structures
blank: blank
of: of
sub: sub
squared: squared
cubed: cubed
power: to the {{ power }}
end_power: end of power
prime_1: prime
prime_2: double prime
prime_3: triple prime
derivative: "{{ top }} by {{ bottom }}"
short_fraction: "{{ top }} over {{ bottom }}"
fraction: the fraction {{ top }}, over {{ bottom }}, end of fraction,
square_root: the square root of {{ body }}
root: root {{ index }} of {{ body }}
end_root: end of root
magnitude: the magnitude of {{ body }},
inverse: inverse {{ function }}
at: at {{ low }},
over_range: "{% if low %}for {{ low }}{% endif %}"
limits: from {{ low }} to {{ high }}
boxed: "boxed: {{ body }},"
cancelled: "{{ body }}, struck out,"
cancelled_to: "{{ body }}, which goes to {{ to }},"
noted: "{{ body }} ({{ note }})"
cases: "the cases: {{ body }}, end of cases,"
matrix: "the matrix with rows: {{ body }}, end of matrix,"

# Accents, said after their letter
accent_dot: dot
accent_ddot: double dot
accent_bar: bar
accent_hat: hat
accent_tilde: tilde
accent_vec: vector
accent_check: check
accent_overline: bar
accent_underline: underlined

# Functions
ln: the natural log
exp: the exponential
sin: sine
cos: cosine
tan: tangent
cot: cotangent
sinh: hyperbolic sine
cosh: hyperbolic cosine
tanh: hyperbolic tangent
coth: hyperbolic cotangent
erf: error function
erfc: complementary error function
lim: the limit

# Units, as singular | plural
per: per
area: square {{ unit }}
volume: cubic {{ unit }}
prefix_giga: giga
prefix_mega: mega
prefix_kilo: kilo
prefix_hecto: hecto
prefix_deci: deci
prefix_centi: centi
prefix_milli: milli
prefix_micro: micro
prefix_nano: nano
prefix_pico: pico
unit_celsius: degree Celsius | degrees Celsius
unit_fahrenheit: degree Fahrenheit | degrees Fahrenheit
unit_K: kelvin | kelvin
unit_R: degree Rankine | degrees Rankine
unit_m: meter | meters
unit_ft: foot | feet
unit_in: inch | inches
unit_g: gram | grams
unit_lbm: pound | pounds
unit_lbf: pound force | pounds force
unit_s: second | seconds
unit_min: minute | minutes
unit_h: hour | hours
unit_day: day | days
unit_yr: year | years
unit_W: watt | watts
unit_Wh: watt hour | watt hours
unit_hp: horsepower | horsepower
unit_J: joule | joules
unit_Btu: B T U | B T U
unit_N: newton | newtons
unit_Pa: pascal | pascals
unit_psi: P S I | P S I
unit_A: amp | amps
unit_V: volt | volts
unit_ohm: ohm | ohms
unit_L: liter | liters
unit_rad: radian | radians
unit_degree: degree | degrees
unit_percent: percent | percent
unit_rev: revolution | revolutions
unit_rpm: revolution per minute | revolutions per minute
unit_Hz: hertz | hertz
unit_yd: yard | yards
unit_mil: mil | mils
unit_mi: mile | miles
unit_mph: mile per hour | miles per hour
unit_gal: gallon | gallons
unit_gpm: gallon per minute | gallons per minute
unit_cfm: cubic foot per minute | cubic feet per minute
unit_slug: slug | slugs
unit_kip: kip | kips
unit_ksi: K S I | K S I
unit_psf: pound per square foot | pounds per square foot
unit_bar: bar | bar
unit_atm: atmosphere | atmospheres
unit_mmHg: millimeter of mercury | millimeters of mercury
unit_inHg: inch of mercury | inches of mercury
unit_cP: centipoise | centipoise
unit_cSt: centistokes | centistokes
unit_cal: calorie | calories
unit_therm: therm | therms
unit_mol: mole | moles
unit_lbmol: pound mole | pound moles
unit_coulomb: coulomb | coulombs
unit_farad: farad | farads
unit_henry: henry | henries
unit_siemens: siemens | siemens
unit_Wb: weber | webers
unit_Ah: amp hour | amp hours
unit_tonne: metric ton | metric tons
unit_MMBtu: million B T U | million B T U
unit_eV: electronvolt | electronvolts
unit_VA: volt ampere | volt amperes
unit_var: volt ampere reactive | volt amperes reactive
unit_kgf: kilogram force | kilograms force
unit_ksf: kip per square foot | kips per square foot
unit_mH2O: meter of water | meters of water
unit_inH2O: inch of water | inches of water
unit_ftH2O: foot of water | feet of water
unit_cfs: cubic foot per second | cubic feet per second
unit_bbl: barrel | barrels
unit_molar: molar | molar
unit_ppm: part per million | parts per million
unit_ppb: part per billion | parts per billion
unit_dollar: dollar | dollars
unit_cent: cent | cents
unit_euro: euro | euros
unit_sterling: pound sterling | pounds sterling

# Signs typed as they are
plus: plus
minus: minus
equals: equals
over: over
bar: bar
point: .
degrees: degrees
question: question mark
colon: ":"
comma: ","
open: open bracket
close: close bracket
open_square: open square bracket
close_square: close square bracket
factorial: factorial
percent: percent
dollars: dollars
and: and
number: number
underscore: underscore

# Symbols, by their LaTeX command
alpha: alpha
beta: beta
gamma: gamma
delta: delta
epsilon: epsilon
varepsilon: epsilon
zeta: zeta
eta: eta
theta: theta
vartheta: theta
iota: iota
kappa: kappa
lambda: lambda
mu: mu
nu: nu
xi: xi
pi: pi
varpi: pi
rho: rho
varrho: rho
sigma: sigma
varsigma: sigma
tau: tau
upsilon: upsilon
phi: phi
varphi: phi
chi: chi
psi: psi
omega: omega
Gamma: capital gamma
Delta: delta
Theta: capital theta
Lambda: capital lambda
Xi: capital xi
Pi: capital pi
Sigma: capital sigma
Upsilon: capital upsilon
Phi: capital phi
Psi: capital psi
Omega: capital omega
ell: ell
hbar: h bar
infty: infinity
partial: partial
nabla: del
ldots: and so on
cdots: and so on
vdots: and so on
ddots: and so on
forall: for all
exists: there exists
emptyset: the empty set
angle: angle
triangle: triangle
Vert: double bar
prime: prime
neg: not
checkmark: check mark
dagger: dagger
times: times
cdot: times
div: divided by
pm: plus or minus
mp: minus or plus
ast: star
star: star
circ: circle
bullet: dot
cup: union
cap: intersection
wedge: and
vee: or
oplus: circled plus
otimes: circled times
le: is less than or equal to
ge: is greater than or equal to
ne: is not equal to
approx: is approximately
simeq: is approximately
cong: is approximately
sim: is of the order of
equiv: is identical to
propto: is proportional to
ll: is much less than
gg: is much greater than
lesssim: is less than about
gtrsim: is greater than about
doteq: is nearly
in: in
notin: not in
subset: is a subset of
perp: perpendicular to
parallel: parallel to
mid: such that
to: tends to
leftarrow: left arrow
leftrightarrow: two-way arrow
Rightarrow: which gives
Leftarrow: which follows from
Leftrightarrow: if and only if
longrightarrow: leads to
Longrightarrow: which gives
Longleftrightarrow: if and only if
mapsto: maps to
uparrow: up arrow
downarrow: down arrow
therefore: therefore
lt: is less than
gt: is greater than
lbrace: open brace
langle: open angle bracket
lfloor: the floor of
lceil: the ceiling of
rbrace: close brace
rangle: close angle bracket
rfloor: end of floor
rceil: end of ceiling
sum: the sum
prod: the product
int: the integral
iint: the double integral
iiint: the triple integral
oint: the closed integral
