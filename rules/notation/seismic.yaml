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
    max_drift: Delta_max
    avg_drift: Delta_avg
    accidental_eccentricity: e_a
  folded: [SDS_used, soft_site_factor, allowable_drift_ratio, drift_demand, weight_over_above, weight_over_below]
  stated: [has_torsion_data]
