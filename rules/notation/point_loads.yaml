# How a calculation writes a point load on a beam.
format: 1
scope: [beams.point_loads, composite_beams.point_loads]

notation:
  symbols:
    at: a_P
    to_right: b_P
    dead: PD
    live: PL
    roof_live: PLr
    snow: PS
    construction_dead: PD_c
    P_combined: P(on_dead=fD, on_live=fL, on_roof_live=fLr, on_snow=fS)
    unit_deflection: u(x)
  folded: [P_combined]
