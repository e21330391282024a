# How a calculation writes the strength of a concrete wall.
format: 1
scope: shear_walls

notation:
  symbols:
    aspect_ratio: hw_over_lw
    strain_at: eps_s(depth=di, axis=c)
    bar_stress_at: fs(depth=di, axis=c)
    phi_at: phi(strain=eps_t)
    block_depth_at: a(axis=c)
    block_force_at: Cc(axis=c)
    end_force_at: F_end(depth=di, axis=c)
    Pn_at: Pn(axis=c)
    yield_depth_at: x_yield(axis=c, sense)
    stress_integral: S0(axis=c, x1, x2)
    moment_integral: S1(axis=c, x1, x2)
