# How a calculation writes the quantities of concrete.
format: 1
scope: [concrete_beams, concrete_columns, punching, shear_walls, footings, slabs, composite_beams]

notation:
  symbols:
    fc: fc'
    phi_vc: phivc
    lambda_c: lambda
    crushing_strain: eps_cu
    yield_strain: eps_ty
    phi_shear: phi_v
    fyt: f_yt
  folded: [block_stress, fy_design, fy_limit, root_fc, root_fc_limit, eps_tension_controlled]
