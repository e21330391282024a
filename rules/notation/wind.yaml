# How a calculation writes the wind quantities.
format: 1
scope: [wind, wind.directions, wind.directions.levels]

notation:
  symbols:
    damping: beta
    wall_area: A_wall
    tributary_height: h_trib
    parapet_height: hp
    parapet_top: zp
    parapet_force: F_parapet
    roof_slope: theta
    least_width: B_min
    roof_rise: h_rise
    gable_height: h_gable
    end_width: B_end
    end_area: A_end
    roof_projected_area: A_roof
    base_shear: V_base
    base_shear_min: V_base_min
    base_shear_pressures: V_pressures
    base_shear_case2: V_case2
    base_shear_case3: V_case3
    base_shear_case4: V_case4
    torsion_case2: MT_case2
    torsion_case4: MT_case4
    roof_shear: V_roof
    roof_uplift: U_roof
    strip_uplift: U(p, start=x1, end=x2)
    strip_moment: M_U(p, start=x1, end=x2)
    displacement: delta_x
    drift: Delta
    drift_limit: Delta_allow
    total_drift: Delta_total
    total_drift_limit: Delta_total_allow
    drift_height: H
    eave_height: he
  folded: [height_above, height_below, case2_torsion_factor, case4_torsion_factor]
  bookkeeping: [G_least, gust_relief, Fx_least_G, base_shear_least_G]
