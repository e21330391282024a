# How a calculation writes the loads and deflections of beams.
format: 1
scope: [beams, composite_beams]

notation:
  symbols:
    span: L
    dead: wD
    live: wL
    roof_live: wLr
    snow: wS
    lowest_point: x_max()
    deflection_snow: Delta_S
    deflection_snow_wind_limit: Delta_S_allow
    deflection_live: Delta_L
    deflection_live_limit: Delta_allow
    deflection_total: Delta_total
    deflection_total_limit: Delta_total_allow
    deflection_wet: Delta_wet
    deflection_wet_limit: Delta_wet_allow
  stated: [lowest_point]
