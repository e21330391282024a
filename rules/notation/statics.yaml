# How a calculation writes the moment in a beam under one load combination.
format: 1
scope: [beams.combinations, composite_beams.combinations, composite_beams.construction_combinations]

notation:
  symbols: {M_location: x_M, moment_at: M(x), total_load: W, M_between: "M_max(a, b)", Cb_between: "Cb(a, b)"}
  stated: [M_location]
