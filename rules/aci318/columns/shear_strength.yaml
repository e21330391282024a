# One-way shear strength. Vu acts across the depth h, and Vu_across across the width b. N is the axial force.
format: 1
topic: concrete
standard: aci318
editions: aci318-05..aci318-19
scope: concrete_columns

inputs:
  s: {title: "Spacing of the ties, or pitch of the spiral, centre to centre", unit: in, min: 0.5 in}
  fyt: {title: Yield strength of the ties or the spiral, unit: ksi, min: 30 ksi, max: 120 ksi}
  tie_legs<plane.tag>:
    title: Legs of one set of ties that resist <plane.shear>
    type: integer
    min: 2
    max: 26
    default: 2
    because: a closed tie has two

quantities:
  phi_shear:
    title: Strength reduction factor for shear
    safe: lower
    rounding: 0 %
    cite: {aci318-05..aci318-11: §9.3.2.3, aci318-14..aci318-19: Table 21.2.1}
    formula: 0.75
  root_fc:
    title: Square root of fc, as a stress, within its limit for shear
    unit: psi
    cite: {aci318-05..aci318-11: §11.1.2, aci318-14..aci318-19: §22.5.3.1}
    formula: min(sqrt(fc * 1 psi), 100 psi)
  fyt_shear:
    title: Yield strength of the ties that shear may count on
    unit: ksi
    safe: lower
    cite: {aci318-05: §11.5.2, aci318-08..aci318-11: §11.4.2, aci318-14..aci318-19: §20.2.2.4}
    formula: min(fyt, 60 ksi)
  shear_acting:
    title: Shear to be carried in one direction, which for bars in a circle is the resultant of both
    args: {V: kip, V_other: kip}
    unit: kip
    cite: none
    formula: sqrt(V**2 + V_other**2) if is_ring else abs(V)
  d<plane.tag>:
    title: Effective depth for <plane.shear>
    unit: in
    safe: lower
    cases:
      - when: is_ring
        formula: 0.8 * least_dimension
        cite: {aci318-05: §11.3.3, aci318-08..aci318-11: §11.2.3, aci318-14..aci318-19: §22.5.2.2}
      - {when: <plane.layered>, formula: "min(dt_in(1), dt_in(-1))", cite: none}
      - {formula: <plane.depth> - bar_inset, cite: none}
  rho_w<plane.tag>:
    title: Ratio of the bars that lie in the third of the depth on the tension side of <plane.shear>
    step: a bar counts once it lies in that third
    safe: lower
    cite: none
    cases:
      - when: <plane.layered>
        formula: >-
          min(sum(layers, area, where=3 * depth < overall_depth),
          sum(layers, area, where=3 * depth > 2 * overall_depth)) / (overall_width * d)
      - when: describes_pattern
        formula: sum(placed_bars, bar_area, where=6 * <plane.lever> < -<plane.depth>) / (<plane.width> * d<plane.tag>)
      - incomplete: "the shear strength depends on where the bars are: give their size, number and cover, and no layers"
  Av<plane.tag>:
    title: Area of the legs that resist <plane.shear>, within one spacing
    unit: in2
    may_give: true
    above: 0 in2
    safe: lower
    cite: none
    formula: (2 if is_ring else tie_legs<plane.tag>) * bar_sizes(tie_size).area
    when_given:
      - when: not is_ring and not given(tie_legs<plane.tag>)
        at_most: [Av_ceiling<plane.tag>]
  tie_legs_ceiling<plane.tag>:
    title: Most legs that the bars along a face of <plane.face> can hold, at two for each bar between the corners
    cite: none
    formula: 2 * face_bars<plane.tag> - 2
  Av_ceiling<plane.tag>:
    title: Area of so many legs
    unit: in2
    cite: {aci318-05: §11.5.7.2, aci318-08..aci318-11: §11.4.7.2, aci318-14: §22.5.10.5.3, aci318-19: §22.5.8.5.3}
    formula: tie_legs_ceiling<plane.tag> * bar_sizes(tie_size).area
  Av_min<plane.tag>:
    title: Least area of those legs
    unit: in2
    safe: higher
    cite: {aci318-05: §11.5.6.3, aci318-08..aci318-11: §11.4.6.3, aci318-14..aci318-19: §10.6.2.2}
    formula: max(0.75 * sqrt(fc * 1 psi), 50 psi) * <plane.width> * s / fyt_shear
  has_shear_steel<plane.tag>:
    title: The ties have that area, and are close enough to count for <plane.shear>
    step: the concrete has another strength with the least shear reinforcement
    type: boolean
    cite: none
    formula: known(Vs<plane.tag>) and Av<plane.tag> >= Av_min<plane.tag> and s <= s_wide<plane.tag>
  vc<plane.tag>:
    title: Shear stress that the concrete carries under <plane.shear>, with no axial force
    unit: psi
    safe: lower
    editions:
      aci318-05: {formula: 2 * lambda_used * root_fc, cite: §11.3.1.1}
      aci318-08..aci318-11: {formula: 2 * lambda_used * root_fc, cite: §11.2.1.1}
      aci318-14: {formula: 2 * lambda_used * root_fc, cite: §22.5.5.1}
      aci318-19:
        cite: Table 22.5.5.1
        cases:
          - when: has_shear_steel<plane.tag>
            formula: max(2, 8 * cbrt(rho_w<plane.tag>) if known(rho_w<plane.tag>) else 2) * lambda_used * root_fc
          - formula: 8 * min(sqrt(2 / (1 + d<plane.tag> / 10 in)), 1) * cbrt(rho_w<plane.tag>) * lambda_used * root_fc
  vc_under:
    title: That stress under the axial force N
    args: {alone: psi, N: kip}
    unit: psi
    editions:
      aci318-05..aci318-14:
        cases:
          - when: N >= 0
            formula: alone * (1 + N / (2000 psi * Ag))
            cite: {aci318-05: §11.3.1.2, aci318-08..aci318-11: §11.2.1.2, aci318-14: §22.5.6.1}
          - formula: max(alone * (1 + N / (500 psi * Ag)), 0)
            cite: {aci318-05: §11.3.2.3, aci318-08..aci318-11: §11.2.2.3, aci318-14: §22.5.7.1}
      aci318-19:
        cite: §22.5.5.1
        formula: min(max(alone + min(N / (6 * Ag), 0.05 * fc), 0), 5 * lambda_used * root_fc)
  Vc_at<plane.tag>:
    title: Nominal shear strength of the concrete under the axial force N
    args: {N: kip}
    unit: kip
    cite: &concrete {aci318-05: §11.3, aci318-08..aci318-11: §11.2, aci318-14..aci318-19: §22.5}
    formula: vc_under(vc<plane.tag>, N) * <plane.width> * d<plane.tag>
  Vs<plane.tag>:
    title: Nominal strength of the ties under <plane.shear>
    unit: kip
    safe: lower
    cite: {aci318-05: §11.5.7.2, aci318-08..aci318-11: §11.4.7.2, aci318-14: §22.5.10.5.3, aci318-19: §22.5.8.5.3}
    formula: Av<plane.tag> * fyt_shear * d<plane.tag> / s
    at_most: [Vs_max<plane.tag>]
  Vs_max<plane.tag>:
    title: Most that ties may add under <plane.shear>
    unit: kip
    safe: lower
    cite: {aci318-05: §11.5.7.9, aci318-08..aci318-11: §11.4.7.9, aci318-14..aci318-19: §22.5.1.2}
    formula: 8 * root_fc * <plane.width> * d<plane.tag>
  s_wide<plane.tag>:
    title: Largest spacing of ties that carry <plane.shear>, where they carry little
    unit: in
    cite: {aci318-05: §11.5.5.1, aci318-08..aci318-11: §11.4.5.1, aci318-14..aci318-19: §10.7.6.5.2}
    formula: min(d<plane.tag> / 2, 24 in)
  phiVn_at<plane.tag>:
    title: Design shear strength under the axial force N
    description: Ties that the case does not describe are left out, unless the shear needs them.
    args: {N: kip}
    unit: kip
    cite: *concrete
    formula: >-
      phi_shear * (Vc_at<plane.tag>(N) + (Vs<plane.tag> if known(Vs<plane.tag>) or needs_shear_steel<plane.tag> else 0))

# √4000 = 63.246 psi, and bw d = 18 × 15.5 = 279 in².
examples:
  - name: In compression  # 2 × 63.246 × 279 × (1 + 400 / 648); 0.22 × 60 × 15.5 / 7; 50 × 18 × 7 / 60000
    editions: aci318-05..aci318-14
    given: &tied
      {b: 18 in, h: 18 in, fc: 4 ksi, fy: 60 ksi, bar_size: 9, bars_along_b: 3, bars_along_h: 3, bar_inset: 2.5 in,
       tie_size: 3, s: 7 in, fyt: 75 ksi, Pu: 400 kip, Vu: 50 kip}
    expect: {d: 15.5 in, Vc: 57.076 kip, Vs: 29.229 kip, phiVn: 64.728 kip, Av_min: 0.105 in2, Vs_max: 141.16 kip}
  - name: In tension  # 35.291 × (1 − 100 / 162)
    editions: aci318-05..aci318-14
    given: {<<: *tied, Pu: -100 kip}
    expect: {Vc: 13.506 kip}
  - {name: In more tension, given: {<<: *tied, Pu: -300 kip}, expect: {Vc: 0 kip}}
  - name: Lightweight, with a slight compression  # 0.75 × 35.291 × (1 + 0.9 / 648)
    editions: aci318-05..aci318-14
    given: {<<: *tied, Pu: 0.9 kip, lambda_c: 0.75}
    expect: {Vc: 26.505 kip}
  - name: With the least ties, in 318-19  # (0.75 × 126.49 + 100 / 1.944) × 279
    editions: aci318-19
    given: {<<: *tied, Pu: 100 kip, lambda_c: 0.75}
    expect: {Vc: 40.820 kip}
  - name: Never over 5 λ √fc  # 0.75 × 316.23 × 279
    editions: aci318-19
    given: {<<: *tied, lambda_c: 0.75}
    expect: {Vc: 66.171 kip}
  - name: Heavy bars give more  # 8 × (6.75 / 279)^(1/3) × 63.246
    editions: aci318-19
    given: {<<: *tied, bar_size: 14}
    expect: {rho_w: 0.024194, vc: 146.34 psi}
  - name: Ties too far apart leave the size effect  # 8 × √(2 / 2.55) × (3 / 279)^(1/3) × 63.246; (98.90 + 200) × 279
    editions: aci318-19
    given: {<<: *tied, s: 7.8 in}
    expect: {vc: 98.90 psi, Vc: 83.39 kip}
  - name: A shallow lightweight column has none  # 8 × (3 / 171)^(1/3) × 0.75 × 63.246
    editions: aci318-19
    given: {<<: *tied, h: 12 in, lambda_c: 0.75}
    expect: {vc: 98.60 psi}
  - name: Exactly the least ties
    given: {<<: *tied, s: 7.75 in, Av: 0.11625 in2}
    expect: {has_shear_steel: true}
  - name: Strong concrete  # 0.75 × √12000 × 18 × 7 / 60000
    given: {<<: *tied, fc: 12 ksi}
    expect: {root_fc: 100 psi, Av_min: 0.17253 in2}
  - {name: Ties count up to a limit, given: {<<: *tied, s: 1 in}, expect: {Vs: 141.16 kip}}
  - {name: A very deep column, given: {<<: *tied, h: 60 in}, expect: {s_wide: 24 in}}
  - name: Across the width  # 4 / (24 × 13.5); 3 × 0.2
    given:
      {b: 16 in, h: 24 in, fc: 4 ksi, fy: 60 ksi, bar_size: 9, bars_along_b: 3, bars_along_h: 4, bar_inset: 2.5 in,
       tie_size: 4, tie_legs_across: 3}
    expect: {d_across: 13.5 in, rho_w_across: 0.012346, Av_across: 0.6 in2, rho_w: 0.0087209}
  - name: Bars exactly at the third points do not count  # they are 4 in from the centre; 3 / (16 × 20)
    given: {b: 16 in, h: 24 in, bar_size: 9, bars_along_b: 3, bars_along_h: 5, bar_inset: 4 in}
    expect: {rho_w: 0.009375}
  - name: Layers take the lesser of the two senses  # 2 / (12 × 20)
    editions: aci318-19
    given: &layers
      {b: 12 in, h: 24 in, fc: 4 ksi, tie_size: 3, s: 6 in, fyt: 60 ksi, bar_inset: 2 in,
       layers: [{depth: 4 in, area: 2 in2}, {depth: 8 in, area: 1 in2}, {depth: 21 in, area: 4 in2}]}
    expect: {d: 20 in, rho_w: 0.0083333, rho_w_across: incomplete}
  - name: Turned over, and with enough ties across the width, where the ratio is not needed
    editions: aci318-19
    given:
      {<<: *layers, s: 5 in,
       layers: [{depth: 3 in, area: 4 in2}, {depth: 16 in, area: 1 in2}, {depth: 20 in, area: 2 in2}]}
    expect: {d: 20 in, rho_w: 0.0083333, vc_across: 126.49 psi}
  - name: A circle carries the resultant  # 0.8 × 20; √(30² + 40²)
    given: {diameter: 20 in, tie_size: 4, Vu: 30 kip, Vu_across: 40 kip}
    expect: {d: 16 in, Av: 0.4 in2, V_acting: 50 kip, shear_sum: not-applicable}
  - name: More steel than the bars can hold legs for  # 4 × 0.11
    given: {<<: *tied, Av: 0.5 in2}
    expect: {Av_ceiling: 0.44 in2, concrete.given.Av: fail}
  - name: Layers just inside the two thirds count  # 3 / (12 × 21)
    given:
      {b: 12 in, h: 24 in,
       layers: [{depth: 3 in, area: 2 in2}, {depth: 7.9 in, area: 1 in2}, {depth: 16.1 in, area: 1 in2},
                {depth: 21 in, area: 2 in2}]}
    expect: {rho_w: 0.011905}
