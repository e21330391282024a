# How a calculation writes the strain compatibility of a column. The sense of the moment goes without saying.
format: 1
scope: [concrete_columns, concrete_columns.layers, concrete_columns.placed_bars]

notation:
  symbols:
    depth: di
    area: Asi
    block_depth_at: a(c)
    block_area_at: Ac(c)
    block_moment_at: Qc(c)
    dt_in: dt()
    strain_at: eps_t(c)
    stress_at: fs(c)
    force_at: Fs(c)
    phi_at: phi(c)
    Pn_at: Pn(c)
    phiPn_at: phiPn(c)
    phi_compression: phi_c
    phi_tension: phi_t
    root_fc: sqrt_fc'
    diameter: D
    core_diameter: Dc
    cover: cc
    bar_area: Ab
    bar_total: n
    bars_along_b: nb
    bars_along_h: nh
    face_bars_across: n_side
    bar_inset: d'
    bar_pitch: sb
    bar_pitch_across: sh
    bar_gap: s_clear
    bar_gap_min: s_clear_min
    spiral_gap: s_clear_spiral
    tie_diameter: db_tie
    tie_diameter_min: db_tie_min
    tie_legs: n_legs
    tie_legs_across: n_legs_across
    tie_legs_required: n_legs_min
    tie_legs_required_across: n_legs_min_across
    end_moment_ratio: M1_over_M2
    fyt_shear: f_yt_shear
    Mn_at: Mn(c)
    c_for: c(P)
    bar_force_at: Fsi(c, depth=di)
    tilted_area_at: A_block(c)
    tilted_moment_at: Q_block(c, cosine=cos_theta)
    tilted_moment_across_at: Q_block_across(c, sine=sin_theta)
    top_at: y_top()
    c_tilted: c_tilted(P)
    c_tilted_from: c_tilted(P, top=y_top)
    dt_tilted: dt_tilted()
    phi_tilted: phi_tilted(c)
    Pn_tilted: Pn_tilted(c)
    Mn_tilted: Mnx(c)
    Mn_tilted_across: Mny(c)
    moment_angle_at: theta_M(c)
    axis_angle_for: theta(P, direction=theta_M)
    tension_controlled_strain: eps_tc
    slenderness_in_plane: klu_over_r
    slenderness_other_axis: klu_over_r__across
    slenderness: klu_over_r__max
    slenderness_limit: klu_over_r__limit
    end_moment_ratio_across: M1_over_M2__across
    story_drift: Delta_o
    story_drift_across: Delta_o_across
    story_shear: Vus
    story_shear_across: Vus_across
    story_height: lc
  folded:
    [EI_for, delta_unbounded, delta_unbounded_across, buckling_ratio, buckling_ratio_across, worst_buckling_ratio,
     worst_buckling_ratio_across, second_order_ratio, second_order_ratio_across, worst_second_order_ratio,
     worst_second_order_ratio_across, end_ratio, end_ratio_across, slenderness_across]
  # A hand calculation reads the places of the bars, and the shape of a block at any angle, off a sketch.
  stated:
    [x, y, dt_in, top_at, dt_tilted, tilted_area_at, tilted_moment_at, tilted_moment_across_at, c_tilted,
     moment_angle_at, axis_angle_for]
