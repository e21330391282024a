# How a calculation writes the seismic quantities.
format: 1
scope: [seismic, seismic.directions, seismic.directions.levels]

notation:
  symbols:
    Cs_period: Cs_max
    Sa_T: Sa
    drift: Delta
    drift_limit: Delta_a
    center_drift: Delta_e
    Fx_on_diaphragm: Fx_diaphragm
    top_elevation: h_top
    structure_height: h_structure
    accidental_eccentricity: e_a
    displacement: delta_e
    edge_drift: Delta_max
    mean_drift: Delta_avg
    torsion_ratio: Delta_max_over_Delta_avg
    edge_displacement: delta_edge
    mean_displacement: delta_avg
    stiffness: Kx
    stiffness_ratio: Kx_over_Kx_above
    stiffness_ratio_three: Kx_over_K_avg
    least_stiffness_ratio: Kx_over_Kx_above__min
    least_stiffness_ratio_three: Kx_over_K_avg__min
    weight_over_above: w_over_w_above
    weight_over_below: w_over_w_below
    mass_ratio: w_over_w_adjacent
    largest_mass_ratio: w_over_w_adjacent__max
    mass_variation: w_over_w_adjacent__structure
    displacement_ratio: delta_edge_over_delta_avg
    tabulated_height_limit: hn_table
    increased_height_limit: hn_increased
    height_limit: hn_max
    analysis_base_shear: Vt
    period: T_analysis
    drift_rho: rho_drift
    base_area: AB
  folded:
    [SDS_used, soft_site_factor, allowable_drift_ratio, drift_demand, governing_drift, weight_over_above,
     weight_over_below, stiffness_above, stiffness_two_above, displacement_ratio]
  stated: [has_torsion_data]
