# The checks of shear, each under the axial force that acts with it.
format: 1
topic: concrete
standard: aci318
editions: aci318-05..aci318-19
scope: concrete_columns

quantities:
  Vc<plane.tag>:
    title: Nominal strength of the concrete under <plane.shear>
    unit: kip
    safe: lower
    cite: &concrete {aci318-05: §11.3, aci318-08..aci318-11: §11.2, aci318-14..aci318-19: §22.5}
    formula: Vc_at<plane.tag>(P_with_Vu<plane.tag>)
  phiVn<plane.tag>:
    title: Design strength under <plane.shear>
    unit: kip
    safe: lower
    cite: {aci318-05..aci318-11: §11.1.1, aci318-14..aci318-19: §22.5.1.1}
    formula: phiVn_at<plane.tag>(P_with_Vu<plane.tag>)
  shear_beyond<plane.tag>:
    title: Most by which <plane.shear> over phi exceeds this share of the concrete's strength
    args: {share: number}
    unit: kip
    cite: none
    cases:
      - when: has_forces_by_type
        formula: max(combinations, V_acting<plane.tag> / phi_shear - share * Vc_at<plane.tag>(P))
      - formula: >-
          shear_acting(Vu<plane.tag>, first(Vu<plane.other>, 0)) / phi_shear - share * Vc_at<plane.tag>(Pu)
  needs_shear_steel<plane.tag>:
    title: Half the design strength of the concrete is less than <plane.shear>
    step: shear reinforcement is required from half the strength of the concrete
    type: boolean
    cite: {aci318-05: §11.5.6.1, aci318-08..aci318-11: §11.4.6.1, aci318-14..aci318-19: §10.6.2.1}
    formula: has_shear<plane.tag> and shear_beyond<plane.tag>(0.5) > 0.001 lb  # not what a change of units leaves
  s_max_shear<plane.tag>:
    title: Largest spacing of ties that carry <plane.shear>
    step: the spacing is halved where the ties carry more than 4 √fc bw d
    unit: in
    safe: lower
    cite: {aci318-05: §11.5.5, aci318-08..aci318-11: §11.4.5, aci318-14..aci318-19: §10.7.6.5.2}
    formula: s_wide<plane.tag> / 2 if shear_beyond<plane.tag>(1) > Vs_max<plane.tag> / 2 else s_wide<plane.tag>
  shear_sum_for:
    title: Sum of the two shear ratios, where each is over a half
    args: {one: number, other: number}
    step: the two shears interact only where each is over half its strength
    editions:
      aci318-05..aci318-14: {not_applicable: this edition checks each direction alone}
      aci318-19: {formula: "one + other if min(one, other) > 0.5 else max(one, other)", cite: §22.5.1.11}
  shear_sum:
    title: Sum of the shear ratios in both directions, or the larger where one is at most a half
    step: the two shears interact only where each is over half its strength
    safe: higher
    cite: {aci318-05..aci318-11: §11.1.1, aci318-14: §22.5.1.1, aci318-19: §22.5.1.11}
    cases:
      - {when: is_ring, not_applicable: the resultant shear is checked}
      - {when: not (has_shear and has_shear_across), not_applicable: the case does not give both Vu and Vu_across}
      - {when: has_forces_by_type, formula: "max(combinations, shear_sum_for(shear_ratio, shear_ratio_across))"}
      - {formula: "shear_sum_for(ratio(V_acting, phiVn), ratio(V_acting_across, phiVn_across))"}

checks:
  concrete.column_shear<plane.tag>:
    title: The column carries <plane.shear>
    principal: true
    unit: kip
    except:
      - {when: not has_shear<plane.tag>, not_applicable: the case gives no Vu<plane.tag>}
    require: V_acting<plane.tag> <= phiVn<plane.tag>
    notes:
      - {when: has_forces_by_type, note: "under {governing_shear<plane.tag>}"}
    cite_from: phiVn<plane.tag>
  concrete.column_shear_steel<plane.tag>:
    title: The ties have the least area for <plane.shear>
    optional: true
    unit: in2
    except:
      - when: not (known(phiVn<plane.tag>) and needs_shear_steel<plane.tag>)
        not_applicable: the shear is not found to need reinforcement
    require: Av<plane.tag> >= Av_min<plane.tag>
    cite_from: Av_min<plane.tag>
  concrete.column_shear_spacing<plane.tag>:
    title: The ties are close enough together for <plane.shear>
    optional: true
    unit: in
    except:
      - when: not (known(phiVn<plane.tag>) and needs_shear_steel<plane.tag>)
        not_applicable: the shear is not found to need reinforcement
    require: s <= s_max_shear<plane.tag>
    cite_from: s_max_shear<plane.tag>
  concrete.biaxial_shear:
    title: The column carries its shears in both directions together
    optional: true
    editions:
      aci318-05..aci318-14: {not_applicable: this edition checks each direction alone}
      aci318-19: {require: shear_sum <= 1.5, cite: §22.5.1.11}

# With no axial force Vc is 2 × √4000 × 18 × 15.5 = 35.291 kip, and No. 3 ties at 7 in add 29.229 kip.
examples:
  - name: Ties carry the rest  # 40 / (0.75 × 64.52); 0.105 / 0.22; 7 / 7.75
    given: &tied
      {b: 18 in, h: 18 in, fc: 4 ksi, fy: 60 ksi, bar_size: 9, bars_along_b: 3, bars_along_h: 3, bar_inset: 2.5 in,
       tie_size: 3, s: 7 in, fyt: 60 ksi, Pu: 0 kip, Vu: -40 kip, Vu_across: 40 kip}
    expect:
      concrete.column_shear: {status: pass, ratio: 0.82662}
      concrete.column_shear_across: pass
      concrete.column_shear_steel: {status: pass, ratio: 0.47727}
      concrete.column_shear_steel_across: pass
      concrete.column_shear_spacing: {status: pass, ratio: 0.90323}
      concrete.column_shear_spacing_across: pass
  - name: Exactly enough of everything
    given: {<<: *tied, phiVn: 40 kip, s: 7.75 in, Av: 0.11625 in2}
    expect: {concrete.column_shear: pass, concrete.column_shear_steel: pass, concrete.column_shear_spacing: pass}
  - name: Ties at 16 in
    given: {<<: *tied, s: 16 in}
    expect:
      concrete.column_shear: fail
      concrete.column_shear_across: fail
      concrete.column_shear_steel: {status: fail, ratio: 1.0909}
      concrete.column_shear_steel_across: fail
      concrete.column_shear_spacing: fail
      concrete.column_shear_spacing_across: fail
  - name: Exactly half the strength of the concrete needs no ties  # 0.375 × 0.1 × 279
    given: &plain
      {b: 18 in, h: 18 in, fc: 4 ksi, fy: 60 ksi, bar_size: 9, bars_along_b: 3, bars_along_h: 3, bar_inset: 2.5 in,
       vc: 100 psi, Pu: 0 kip, Vu: 10.4625 kip}
    expect: {concrete.column_shear: {status: pass, ratio: 0.5}, concrete.column_shear_steel: not-applicable}
  - name: More does
    given: {<<: *plain, Vu: 10.5 kip}
    expect: {concrete.column_shear: {status: incomplete, missing: [tie_size, fyt, s]}}
  - name: Ties that carry exactly half their limit  # 0.75 × (27.9 + 70)
    given: {<<: *plain, Vs_max: 140 kip, Vu: 73.425 kip}
    expect: {s_max_shear: 7.75 in}
  - {name: A little more, given: {<<: *plain, Vs_max: 140 kip, Vu: 73.5 kip}, expect: {s_max_shear: 3.875 in}}
  - name: In 318-19 the two shears interact  # 2 × 0.82662 / 1.5
    editions: aci318-19
    given: *tied
    expect: {concrete.biaxial_shear: {status: fail, ratio: 1.1022}}
  - name: Not where one is at half its strength
    editions: aci318-19
    given: &both {Vu: 50 kip, phiVn: 100 kip, Vu_across: 90 kip, phiVn_across: 100 kip}
    expect: {shear_sum: 0.9}
  - name: Exactly at the limit
    editions: aci318-19
    given: {<<: *both, Vu: 51 kip, Vu_across: 99 kip}
    expect: {concrete.biaxial_shear: {status: pass, ratio: 1}}
  - name: The least axial force governs  # 0.9 × 100 − 90 = 0 kip, with 0.9 × 1 + 39.1 = 40 kip
    case: {edition: asce7-16}
    given: &by_type
      {b: 18 in, h: 18 in, fc: 4 ksi, fy: 60 ksi, bar_size: 9, bars_along_b: 3, bars_along_h: 3, bar_inset: 2.5 in,
       tie_size: 3, s: 7 in, fyt: 60 ksi, P_dead: 100 kip, P_wind: -90 kip, V_dead: 1 kip, V_wind: 39.1 kip,
       V_across_wind: 40 kip}
    expect:
      Vu: 40.3 kip
      governing_shear: 0.9D + 1.0W
      P_with_Vu: 0 kip
      needs_shear_steel: true
      concrete.column_shear: {status: pass, ratio: 0.82662}
  - name: The interaction is taken in each combination
    case: {edition: asce7-22}
    editions: aci318-19
    given: *by_type
    expect: {shear_sum: 1.6532}
  - name: A given shear goes with each  # 0.375 × 35.291 = 13.23 kip
    case: {edition: asce7-16}
    given: &given
      {b: 18 in, h: 18 in, fc: 4 ksi, fy: 60 ksi, bar_size: 9, bars_along_b: 3, bars_along_h: 3, bar_inset: 2.5 in,
       tie_size: 3, s: 7 in, fyt: 60 ksi, P_dead: 100 kip, P_wind: -90 kip, Vu: 13.2 kip}
    expect: {needs_shear_steel: false, P_with_Vu: 0 kip}
  - name: A little more of it
    case: {edition: asce7-16}
    given: {<<: *given, Vu: 13.3 kip}
    expect: {needs_shear_steel: true}
  - {name: The shear given twice, given: {Vu: 10 kip, V_dead: 5 kip}, refused: both a factored shear and shears by type}
  - name: Every type of shear takes its own factor, and a circle has no other  # as for the moments in demands.yaml
    case: {edition: asce7-10}
    given:
      {diameter: 20 in, P_dead: 0 kip, SDS: 0.5, rho: 1.3, V_dead: 10 kip, V_live: 5 kip, V_roof_live: 2 kip,
       V_snow: 3 kip, V_rain: 1 kip, V_wind: 4 kip, V_seismic: 6 kip}
    expect:
      1.2D + 1.6L + 0.5Lr/V_acting: 21 kip
      1.2D + 1.6R + 0.5W/V_acting: 15.6 kip
      1.2D + 1.0E + L + 0.2S/V: 26.4 kip
  - name: Nor has it beside a given shear  # 0.375 × 0.01 × 20 × 16 = 1.2
    given: {diameter: 20 in, fc: 4 ksi, vc: 10 psi, Pu: 0 kip, Vu: 1.2 kip}
    expect: {V_acting: 1.2 kip, needs_shear_steel: false}
