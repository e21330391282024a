# How a calculation writes the strain compatibility and the bars of a concrete beam.
format: 1
scope: concrete_beams

notation:
  symbols:
    root_fc: sqrt_fc'
    root_fc_shear: sqrt_fc_v'
    bars: n
    web_force_at: Cw(axis=c)
    overhang_force_at: Cf(axis=c)
    prime_force_at: Cs(axis=c)
    strain_at: eps_s(depth=di, axis=c)
    bar_stress_at: fs(depth=di, axis=c)
    phi_at: phi(strain=eps_t)
    rho_beam_min: rho_min
    cover_least: cc
    spacing_for_cracks: s_cracks
    spacing_in_slab: s_slab
    bar_spacing_max: s_bars_max
