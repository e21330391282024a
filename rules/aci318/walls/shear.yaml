# In-plane shear strength. P is the axial force, compression positive, and M and V are magnitudes.
format: 1
topic: wall
standard: aci318
editions: aci318-05..aci318-19
scope: shear_walls

quantities:
  d:
    title: Effective depth
    unit: in
    editions:
      aci318-05: {formula: 0.8 * lw, cite: §11.10.4}
      aci318-08..aci318-11: {formula: 0.8 * lw, cite: §11.9.4}
      aci318-14: {formula: 0.8 * lw, cite: §11.5.4.2 @UP14}
      aci318-19: {not_applicable: this edition takes the whole length}
  works_on_whole_length:
    title: The strength is that of the whole length, with the coefficient for its aspect ratio
    type: boolean
    cite: none
    formula: is_special or not applies(d)
  alpha_c:
    title: Coefficient on the strength of the concrete
    safe: lower
    cite: &whole_length
      aci318-05: §21.7.4.1
      aci318-08..aci318-11: §21.9.4.1
      aci318-14: §18.10.4.1 @UP14
      aci318-19: §11.5.4.3 and §18.10.4.1 @RC19
    formula: min(max(3 - 2 * (aspect_ratio - 1.5), 2), 3)
  tension_factor_at:
    title: Share of the concrete's strength that axial tension leaves
    args: {P: kip}
    cite:
      aci318-05: §11.3.2.3
      aci318-08..aci318-11: §11.2.2.3
      aci318-14: Table 11.5.4.6 @UP14
      aci318-19: §11.5.4.4
    formula: max(1 + min(P, 0) / (500 psi * Acv), 0)
  Vc_web_at:
    title: Shear that cracks the web
    args: {P: kip}
    unit: kip
    cite: &detailed
      aci318-05: §11.10.6
      aci318-08..aci318-11: §11.9.6
      aci318-14: Table 11.5.4.6 @UP14
      aci318-19: §11.5.4
    formula: 3.3 * lambda_c * root_fc_shear * t * d + P * d / (4 * lw)
  Vc_flexure_at:
    title: Shear at which a flexural crack turns diagonal
    args: {P: kip, M: kip-ft, V: kip}
    unit: kip
    cite: *detailed
    except:
      - {when: M <= V * lw / 2, not_applicable: the moment is too small to start such a crack}
    formula: >-
      (0.6 * lambda_c * root_fc_shear
      + V * lw * (1.25 * lambda_c * root_fc_shear + 0.2 * P / Acv) / (M - V * lw / 2)) * t * d
  Vc_simple_at:
    title: Shear strength of the concrete by the simpler formula
    args: {P: kip}
    unit: kip
    cite: &simple
      aci318-05: §11.10.5
      aci318-08..aci318-11: §11.9.5
      aci318-14: Table 11.5.4.6 @UP14
      aci318-19: §11.5.4
    formula: 2 * tension_factor_at(P) * lambda_c * root_fc_shear * t * d
  Vc_at:
    title: Shear strength of the concrete
    description: Where the axial force and the moment are known, the greater of the two methods that the code permits.
    step: a squat wall in tension loses its higher coefficient
    args: {P: kip, M: kip-ft, V: kip}
    unit: kip
    cases:
      - when: works_on_whole_length
        formula: (2 * tension_factor_at(P) if P < 0 else alpha_c) * lambda_c * root_fc_shear * Acv
        cite: *whole_length
      - when: has_axial_force and has_moment
        formula: max(Vc_simple_at(P), min(Vc_web_at(P), first(Vc_flexure_at(P, M, V), Vc_web_at(P))))
        cite: *detailed
      - {formula: Vc_simple_at(P), cite: *simple}
  fy_shear:
    title: Yield strength of the horizontal bars for design
    unit: ksi
    safe: lower
    cite:
      aci318-05: §11.5.2
      aci318-08..aci318-11: §11.4.2
      aci318-14..aci318-19: §20.2.2.4
    editions:
      aci318-05..aci318-14: {formula: shear_yield(fy)}
      aci318-19: {formula: fy_design if is_special else shear_yield(fy)}
  Vs:
    title: Shear strength of the horizontal bars
    unit: kip
    safe: lower
    rounding: 5 %
    cases:
      - {when: works_on_whole_length, formula: rho_t * fy_shear * Acv, cite: *whole_length}
      - formula: rho_t * fy_shear * t * d
        cite:
          aci318-05: §11.10.9.1
          aci318-08..aci318-11: §11.9.9.1
          aci318-14..aci318-19: §11.5.4 @UP14
  Vn_max:
    title: Most shear that the section may carry
    description: One segment of a special wall may carry a quarter more if the others make up for it, which is not used.
    unit: kip
    safe: lower
    rounding: 5 %
    cases:
      - when: is_special
        formula: 8 * root_fc_shear * Acv
        cite:
          aci318-05: §21.7.4.4
          aci318-08..aci318-11: §21.9.4.4
          aci318-14..aci318-19: §18.10.4.4 @UP14
      - formula: 10 * root_fc_shear * t * d if applies(d) else 8 * root_fc_shear * Acv
        cite:
          aci318-05: §11.10.3
          aci318-08..aci318-11: §11.9.3 @MEN
          aci318-14: §11.5.4.3 @UP14
          aci318-19: §11.5.4.2 @RC19
  Vc:
    title: Shear strength of the concrete, under the loads that govern
    unit: kip
    safe: lower
    rounding: 5 %
    cases:
      - when: works_on_whole_length
        formula: &governing Vc_at(P_with_shear, M_with_shear, V_with_shear)
        cite: *whole_length
      - {when: has_axial_force and has_moment, formula: *governing, cite: *detailed}
      - {formula: *governing, cite: *simple}
  Vn:
    title: Nominal shear strength
    unit: kip
    safe: lower
    rounding: 5 %
    cite_from: Vs
    formula: Vc + Vs
    at_most: [Vn_max]
  phiVn:
    title: Design shear strength
    unit: kip
    safe: lower
    rounding: 5 %
    cite_from: Vn
    formula: phi_for(shear_is_seismic) * Vn
  phiVn_max:
    title: Design shear strength with the most bars that count
    unit: kip
    safe: lower
    rounding: 5 %
    cite_from: Vn_max
    formula: phi_for(shear_is_seismic) * Vn_max
  Ve:
    title: Design shear, with any amplification
    unit: kip
    safe: higher
    rounding: 5 %
    cite: none
    formula: design_shear(V_with_shear, shear_is_seismic)

checks:
  wall.shear:
    title: The wall carries its shear
    principal: true
    unit: kip
    except:
      - {when: hangs_on_amplification, needs: [Omega_v, stories]}
    require: Ve <= phiVn
    notes:
      - {when: has_loads_by_type, note: "under {governing_shear}"}
      - {when: is_special and shear_is_seismic, note: as a special wall under earthquake load}
    cite_from: phiVn

examples:
  - name: A squat wall in metric units
    source: The tests of the mento library (ACI 318M-19)
    editions: aci318-19
    tolerance: 1 %
    given: {lw: 4.0 m, t: 250 mm, hw: 3.5 m, fc: 25 MPa, fy: 420 MPa, rho_t: 0.004524, Vu: 1200 kN}
    expect: {Vc: 1250 kN, Vs: 1900 kN, phiVn: 2362.5 kN, phiVn_max: 2475 kN, wall.shear: {status: pass, ratio: 0.508}}
  - name: A wall of five stories
    source: StructurePoint, Reinforced Concrete Shear Wall Analysis and Design (ACI 318-19)
    editions: aci318-19
    given: {lw: 18 ft, t: 10 in, hw: 54 ft, fc: 4 ksi, fy: 60 ksi, rho_t: 0.0025, Vu: 121 kip}
    expect: {alpha_c: 2, phiVn: 447.92 kip}
  - name: Exactly strong enough  # 0.75 × (140 + 150) × 10 × 160
    editions: aci318-05..aci318-14
    given: &wall {lw: 200 in, t: 10 in, hw: 320 in, fc: 4900 psi, fy: 60 ksi, rho_t: 0.0025, Vu: 348 kip}
    expect: {wall.shear: {status: pass, ratio: 1}}
  - name: Between squat and slender, in lightweight concrete  # 0.75 × (2.8 × 0.8 × 70 + 150) × 2000
    editions: aci318-19
    given: {<<: *wall, lambda_c: 0.8, Vu: -461 kip, Pu: 0 kip}
    expect: {alpha_c: 2.8, wall.shear: {status: fail, limit: 460.2 kip}}
  - {name: More bars than count, given: {<<: *wall, rho_t: 0.02}, expect: {phiVn: 840 kip}}  # 0.75 × 8 × 70 × 2000
  - name: Tension  # 2 × (1 − 200 / 1000) × 0.8 × 70 × 1600
    editions: aci318-05..aci318-14
    given: {<<: *wall, Pu: -200 kip, lambda_c: 0.8}
    expect: {Vc: 143.36 kip}
  - name: The least tension ends the higher coefficient  # 2 × 0.9995 × 70 × 2000
    editions: aci318-19
    given: {<<: *wall, Pu: -0.5 kip}
    expect: {Vc: 279.86 kip}
  - {name: So much that the concrete carries none, given: {<<: *wall, Pu: -1200 kip}, expect: {Vc: 0 kip}}
  - name: Compression alone adds nothing
    editions: aci318-05..aci318-14
    given: {<<: *wall, Pu: 500 kip}
    expect: {Vc: 224 kip}
  - name: With a small moment the web cracks first  # 3.3 × 0.8 × 70 × 1600 + 500 × 160 / 800
    editions: aci318-05..aci318-14
    given: &loaded {<<: *wall, lambda_c: 0.8, Pu: 500 kip, Vu: 300 kip, Mu: 2500 kip-ft}
    expect: {Vc: 395.68 kip}
  - name: A moment a little larger  # (33.6 + 200 × 120 / 10) × 1600 is far more
    editions: aci318-05..aci318-14
    given: {<<: *loaded, Mu: 2750 kip-ft}
    expect: {Vc: 395.68 kip}
  - name: With a larger one a flexural crack governs  # (33.6 + 200 × (70 + 50) / (300 − 100)) × 1600
    editions: aci318-05..aci318-14
    given: {<<: *loaded, Mu: -7500 kip-ft}
    expect: {Vc: 245.76 kip}
  - name: Until the simpler formula gives more  # 2 × 56 × 1600
    editions: aci318-05..aci318-14
    given: {<<: *loaded, Mu: 25000 kip-ft}
    expect: {Vc: 179.2 kip}
  - {name: Grade 80 counts as 60, given: {<<: *wall, fy: 80 ksi}, expect: {fy_shear: 60 ksi}}
  - name: But not in a special wall
    editions: aci318-19
    given: {fy: 80 ksi, wall_type: special}
    expect: {fy_shear: 80 ksi}
