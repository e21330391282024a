# How a calculation writes the anchorage of a structural wall.
format: 1
scope: seismic.anchored_walls

notation:
  symbols:
    wall_weight: w_wall
    tributary_height: h_trib
    anchor_spacing: s
    anchor_pressure: fp
    anchor_pressure_min: fp_min
