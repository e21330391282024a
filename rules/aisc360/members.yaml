# Members, one unbraced segment to an item. Torsion and fatigue are not covered; for the rest see coverage.yaml.
format: 1
topic: steel
standard: aisc360
editions: aisc360-05..aisc360-22
scope: steel_members

indices:
  steel_axis:
    x: {words: major, depth: d, hss_flange: b_t, hss_depth: Ht}
    y: {words: minor, depth: bf, hss_flange: h_t, hss_depth: B}

sections:
  steel_members: {title: Steel members, list: true}

inputs:
  shape:
    title: AISC shape
    description: >-
      Such as W14X90, C12X20.7, WT7X34, L4X4X1/4, 2L4X3X1/4X3/8LLBB, HSS8X8X1/2, HSS6.625X0.280 or Pipe 6 Std; or
      built-up, with d, bf, tf and tw. Not needed where the strengths are given.
    choices_from: steel_shapes
    search: {same: family, least: weight}
  method:
    title: Design method
    description: Forces and given strengths must be on the same basis.
    choices: [LRFD, ASD]
    default: '"LRFD"'
    because: the case format takes forces as factored unless it says ASD
  Pr:
    title: Required strength in compression
    description: With second-order effects. It is positive; tension is Tr.
    unit: kip
    min: 0 kip
    default: 0 kip
    because: the case gives the member no compression
  Tr:
    title: Required strength in tension
    description: It is positive. Where Pr is given too, each is checked with the same moments.
    unit: kip
    min: 0 kip
    default: 0 kip
    because: the case gives the member no tension
  Mrx:
    title: Required moment about the major axis
    description: With second-order effects. Either sign; Lb is that of the flange which it compresses.
    unit: kip-ft
    default: 0 kip-ft
    because: the case gives the member no major-axis moment
  Mry:
    title: Required moment about the minor axis
    description: With second-order effects. Either sign.
    unit: kip-ft
    default: 0 kip-ft
    because: the case gives the member no minor-axis moment
  Vr:
    title: Required shear in the plane of the web
    description: Either sign. It turns on the check of shear.
    unit: kip
    default: 0 kip
    because: the case gives the member no shear
  Vry:
    title: Required shear that goes with minor-axis bending
    description: Either sign. It turns on the check of minor-axis shear.
    unit: kip
    default: 0 kip
    because: the case gives the member no minor-axis shear
  symmetric:
    title: A member with no shape has an axis of symmetry
    description: If not, its axial and bending ratios add up in full, as Section H2 has it for a single angle.
    type: boolean
    default: true
    because: the case format takes given strengths to be those of Section H1
  raise_Cb:
    title: Cb is raised for axial tension, as Section H1.2 permits
    description: It has no effect where the member is checked for compression with the same moments.
    type: option
    unused:
      - {when: T_required == 0, because: the member has no tension}
      - {when: not by_load_type and P_required > 0, because: the same moments also act with compression}

quantities:
  E: {title: Modulus of elasticity, unit: ksi, formula: 29000 ksi, cite: none}
  has_combined_forces:
    title: An axial force or a moment is given already combined
    type: boolean
    formula: given(Pr) or given(Mrx) or given(Mry) or given(Tr)
    cite: none

  # The forces to be resisted, in whichever of the three ways the case gives them.
  P_required:
    title: Required compression
    unit: kip
    safe: higher
    cases:
      - {when: by_load_type, formula: "max(combinations, max(P, 0))", cite_from: combination_set}
      - {when: has_first_order_forces, formula: "max(P_amplified, 0)", cite_from: P_amplified}
      - {formula: Pr, cite: none}
  T_required:
    title: Required tension
    unit: kip
    safe: higher
    cases:
      - {when: by_load_type, formula: "max(combinations, max(-P, 0))", cite_from: combination_set}
      - {when: has_first_order_forces, formula: "max(-P_amplified, 0)", cite_from: P_amplified}
      - {formula: Tr, cite: none}
  M<steel_axis>_required:
    title: Required <steel_axis.words>-axis moment
    unit: kip-ft
    safe: higher
    cases:
      - {when: by_load_type, formula: "max(combinations, abs(M<steel_axis>))", cite_from: combination_set}
      - {when: has_first_order_forces, formula: abs(M<steel_axis>_amplified), cite_from: M<steel_axis>_amplified}
      - {formula: abs(Mr<steel_axis>), cite: none}
  V_required:
    title: Required shear
    unit: kip
    safe: higher
    cases:
      - {when: by_load_type, formula: "max(combinations, abs(V))", cite_from: combination_set}
      - {formula: abs(Vr), cite: none}
  Vy_required:
    title: Required minor-axis shear
    unit: kip
    safe: higher
    cases:
      - {when: by_load_type, formula: "max(combinations, abs(Vy))", cite_from: combination_set}
      - {formula: abs(Vry), cite: none}
  is_in_compression: {title: The member is in compression, type: boolean, cite: none, formula: P_required > 0}
  T_concurrent:
    title: Tension that acts with the moment
    unit: kip
    cite: none
    formula: 0 if by_load_type or P_required > 0 else T_required

refuse:
  - when: by_load_type and (has_combined_forces or has_first_order_forces or given(Vr) or given(Vry))
    key: Pr
    because: the member has forces by load type and also forces that are already combined
    remedy: keep one set, or move the combined ones under reported as P_required, Mx_required and so on
  - when: has_first_order_forces and has_combined_forces
    key: Pr
    because: the member has first-order forces (Pnt, Mntx...) and also second-order ones (Pr, Mrx...)
    remedy: keep one set, or move the second-order ones under reported as P_required, Mx_required and so on

examples:
  - name: Moments and shears count by magnitude
    given: {Pr: 10 kip, Tr: 5 kip, Mrx: -20 kip-ft, Mry: -3 kip-ft, Vr: -7 kip, Vry: -2 kip}
    expect:
      {P_required: 10 kip, T_required: 5 kip, Mx_required: 20 kip-ft, My_required: 3 kip-ft, V_required: 7 kip,
       Vy_required: 2 kip, E: 29000 ksi}
  - name: A force that is left out does not act
    given: {shape: W14X90}
    expect:
      {P_required: 0 kip, T_required: 0 kip, Mx_required: 0 kip-ft, My_required: 0 kip-ft, V_required: 0 kip,
       Vy_required: 0 kip}
  - name: Forces by load type beside combined ones
    given: {Pr: 10 kip, P_dead: 5 kip}
    refused: already combined
  - name: Or beside a combined shear
    given: {Vr: 10 kip, P_dead: 5 kip}
    refused: already combined
  - name: First-order forces beside second-order ones
    given: {Pr: 10 kip, Mntx: 5 kip-ft}
    refused: also second-order ones
