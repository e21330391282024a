# How a calculation writes the shares of the frames under a rigid diaphragm.
format: 1
scope: [lateral.diaphragms, lateral.diaphragms.frames]

notation:
  symbols:
    shear: V
    story_shear: Vx
    eccentricity: e
    accidental_eccentricity: e_a
    inherent_torsion: Mt
    accidental_torsion: Mta
    stiffness: k
    stiffness_x: sum_kx
    stiffness_y: sum_ky
    direct_shear: V_direct
    torsional_shear: V_torsion
    shear_from: V_t(T)
    total_shear: V_total
    design_shear: V_design
    required_shear: V_required
    width: B
    torsion: Mt_total
  folded: [share]
