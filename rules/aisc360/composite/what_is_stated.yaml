# Not from the standard: what the case says about a composite beam, and so which of its provisions can be checked.
format: 1
topic: composite
scope: composite_beams

quantities:
  has_L: {title: There is live load, type: boolean, cite: none, formula: true}
  has_Lr:
    title: There is roof live load
    type: boolean
    cite: none
    formula: given(roof_live) or any(point_loads, given(roof_live))
  has_S: {title: There is snow load, type: boolean, cite: none, formula: has_snow or takes_roof_snow}
  has_R: {title: There is rain load, type: boolean, cite: none, formula: false}
  has_W: {title: Wind load is combined, type: boolean, cite: none, formula: false}
  has_E: {title: There is earthquake load, type: boolean, cite: none, formula: false}
  asks_deflection:
    title: The case asks for deflection to be checked
    type: boolean
    cite: none
    formula: >-
      not given(Mr) or given(use) or given(live) or given(roof_live) or has_point_loads or given(deflection_live)
      or given(limit_ratio) or given(max_deflection)
  asks_construction:
    title: The case describes the construction stage
    type: boolean
    cite: none
    formula: >-
      given(construction_dead) or given(construction_live) or given(construction_Lb) or given(wet_limit_ratio)
      or any(point_loads, given(construction_dead) or given(construction_live))
  construction_live_on_girder:
    title: Uniform live load during construction where the case gives none
    unit: klf
    cite: none
    cases:
      - {when: has_point_loads, formula: 0}
      - {needs: [construction_live]}
  needs_construction:
    title: The case describes the construction stage, or says that the beam is not shored
    type: boolean
    cite: none
    formula: not shored and (given(shored) or asks_construction)
  gives_every_load:
    title: The case gives dead and live load throughout, and no wind
    type: boolean
    cite: none
    formula: >-
      given(dead) and (given(live) or given(roof_live) or has_point_loads) and not has_wind
      and all(point_loads, given(dead) and (given(live) or given(roof_live)))
  has_loads:
    title: The moments along the span can be worked out from the loads
    type: boolean
    cite: none
    formula: not given(Mr) or gives_every_load
  spreads_sum_Qn:
    title: The studs up to a point load are taken as a share of the strength of them all
    type: boolean
    cite: none
    formula: >-
      given(sum_Qn) and not given(studs) and has_loads
      and (not given(Mc) or (given(shape) and given(Fy) and given(fc) and given(slab) and given(rib)))
  ribs_run_along:
    title: The case states ribs of 1.5 in or more along the beam
    type: boolean
    cite: none
    formula: given(deck_direction) and deck_direction == "parallel" and given(rib) and rib >= 1.5 in

examples:
  - name: A beam that is said to be unshored needs its construction loads
    case: {edition: asce7-16}
    given: {shape: W16X26, Fy: 50 ksi, span: 35 ft, rib: 3 in, deck_direction: perpendicular, shored: false}
    expect:
      composite.construction: {status: incomplete, missing: [construction_dead, construction_live]}
      composite.construction_shear: not-applicable
      composite.wet_deflection: not-applicable
  - name: Point loads that serve only for deflection
    given: {Mr: 100 kip-ft, sum_Qn: 100 kip, dead: 1 klf, point_loads: [{at: 5 ft, live: 1 kip}]}
    expect: {spreads_sum_Qn: false}
  - name: A given moment beside all its loads
    given: {Mr: 100 kip-ft, sum_Qn: 100 kip, dead: 1 klf, point_loads: [{at: 5 ft, dead: 1 kip, live: 1 kip}]}
    expect: {spreads_sum_Qn: true}
  - {name: A given strength with no section, given: {Mc: 100 kip-ft, sum_Qn: 100 kip}, expect: {spreads_sum_Qn: false}}
