# How a calculation writes the quantities of steel members.
format: 1
scope: [steel_members, beams, composite_beams]

notation:
  symbols:
    h_tw: h_over_tw
    Lc_r: Lc_over_r
    Lcx_rx: Lcx_over_rx
    Lcy_ry: Lcy_over_ry
    Mn_ltb: Mn_LTB
    stud_diameter: d_sa
    stud_Fu: Fu_stud
    slab: t_slab
    spacing: s
    construction_dead: wD_c
    construction_live: wL_c
    topping: tc
    block_centroid: y_slab(block=a)
    flange_depth_at: y_flange(force=C)
    rib: hr
    rib_width: wr
    bf_2tf: lambda_f
    Fcr_ltb: Fcr_LTB
    Cb_of_diagram: Cb_diagram
    share_about_x: eta_x(n)
    share_about_y: eta_y(n)
    xbar: x_bar
    connection_length: l
    connected_area: A_connected
    holes: n_holes
    hole_width: dh
    hole_thickness: t_hole
    stiffener_spacing: a
    a_h: a_over_h
    b_t: b_over_t
    h_t: h_over_t
    bearing_length: lb
    studs: N
    studs_per_rib: Nr
    studs_effective: N_half
    studs_per_side: N_side
    studs_required: N_required
    studs_within: N(x)
    stud_room: N_max
    stud_spacing: s_stud
    stud_spacing_limit: s_stud_max
    rib_spacing: sr
    rib_width_for: wr_min(diameter=d_sa)
    edge_distance: s_edge
    construction_Lb: Lb_c
    construction_Cb: Cb_c
    Mn_lateral_buckling: Mn_LTB_c
    Mr_location: x_M
    axial_ratio: Pr_over_Pc
    flange_holes: n_holes_flange
  folded: [Jc_Sxho, axial_ratio, flexure_ratio, torsion_ratio, composite_ratio, interaction]
  stated: [Mr_location, share_about_x, share_about_y]
