# The title of each built-in law, as it reads after "from".
correlation: the correlation
fouriers_law: Fourier's law
newtons_law_of_cooling: Newton's law of cooling
reynolds_number: the definition of the Reynolds number
nusselt_number: the definition of the Nusselt number
radiation_to_surroundings: the radiation exchange with large surroundings
stream_energy_balance: the energy balance on the stream
colebrook: Colebrook's equation
ohms_law: Ohm's law
