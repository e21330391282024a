# How a calculation writes the quantities of a footing. Side 1 is along L, and side 2 along B.
format: 1
scope: [footings, footings.combinations, footings.service_combinations]

notation:
  symbols:
    axis_1: c_L
    axis_2: c_B
    overhang_1: l_L
    overhang_2: l_B
    own_weight: q_footing
    q_allowable: qa
    surcharge: q_surcharge
    rho_slab_min: rho_min
    q_edge_1: q_L
    q_edge_2: q_B
    M_section_1: M_L
    M_section_2: M_B
    V_section_1: V_L
    V_section_2: V_B
    Mu_1: Mu_L
    Mu_2: Mu_B
    Vu_1: Vu_L
    Vu_2: Vu_B
    phiMn_1: phiMn_L
    phiMn_2: phiMn_B
    phiVc_1: phiVc_L
    phiVc_2: phiVc_B
    strain_at: eps_s(depth=di, axis=c)
    phi_at: phi(strain=eps_t)
  folded: [stress_at, reaction_1, reaction_2, reaction_moment_1, reaction_moment_2]
  bookkeeping: [contact_1, contact_2]
