# How a calculation writes the quantities of live loads.
format: 1
scope: [live_loads, column_takedowns.levels]

notation:
  symbols:
    reduction_factor: L_over_Lo
    area_factor: L_over_Lo__area
    floor_limit: L_over_Lo__min
    influence_area: AI
  folded: [influence_area, area_factor]
  bookkeeping: [Lo_whole]
