# How a calculation writes the snow quantities.
format: 1
scope: [snow, snow.drifts, snow.adjacent, snow.sliding]

notation:
  symbols:
    slope: theta
    eave_to_ridge: W
    upper_length: lu
    lower_length: l_lower
    step: h_step
    separation: s
    upper_width: W_upper
    upper_pf: pf_upper
    sliding_load: w_sliding
    chart_height_at: hd_chart(lu)
    drift_height_at: hd(lu)
    hd_unbalanced: hd_ridge
    p_unbalanced_windward: p_windward
    p_unbalanced_leeward: p_leeward
    p_unbalanced_surcharge: p_surcharge
    w_unbalanced: w_surcharge
  folded: [lu_min, shedding_slope, w_unbalanced_full]
