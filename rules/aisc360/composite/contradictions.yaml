# Not from the standard: inputs of a composite beam that cannot both be true.
format: 1
topic: composite
standard: aisc360
editions: aisc360-05..aisc360-22
scope: composite_beams

indices:
  composite_dead_load: [dead, construction_dead]

quantities:
  carries_slab_directly:
    title: The deck spans onto the beam
    type: boolean
    cite: none
    formula: ribs_cross if given(deck_direction) else rib > 0 and not has_point_loads
  tributary_width:
    title: Width of slab that the beam carries
    unit: ft
    cite: none
    formula: spacing / 2 + (edge_distance if given(edge_distance) else spacing / 2)
  w_topping:
    title: Least weight of the concrete above the ribs
    description: The ribs, the deck and the steel are left out. Without wc, the lightest structural concrete is taken.
    unit: klf
    cite: none
    formula: (wc if given(wc) else 90 pcf) * topping * (tributary_width if given(spacing) else beff)
  braced_share:
    title: Unbraced length during construction, over the span
    cite: none
    formula: min(construction_Lb / span, 1)
  construction_Cb_ceiling:
    title: Largest moment gradient factor of a simple span under downward loads
    description: That of the length next to a support. The moment there is at best a straight line.
    cite: {aisc360-05..aisc360-22: Eq. F1-1}
    cases:
      - {when: has_point_loads, formula: 5 / 3}
      - when: braced_share < 0.5
        formula: 50 * (1 - braced_share) / (30 - 21.5 * braced_share)
      - formula: 12.5 / (2.5 + 20 * braced_share - 11.5 * braced_share**2)

contradictions:
  composite.<composite_dead_load>_weight:
    title: The load <composite_dead_load> includes the weight of the slab
    when: given(<composite_dead_load>) and carries_slab_directly and <composite_dead_load> < 0.95 * w_topping
    key: <composite_dead_load>
    because: the concrete above the ribs alone weighs more; include the slab, the deck and the steel
  composite.moment_gradient:
    title: A simple span can have this Cb during construction
    when: applies(Mn_lateral_buckling) and construction_Cb > 1.01 * construction_Cb_ceiling
    key: construction_Cb
    because: these loads and braces give at most {construction_Cb_ceiling}

coverage:
  composite.slab_weight:
    title: Weight of the slab
    when: >-
      given(dead) and known(w_topping) and not (carries_slab_directly or has_point_loads) and dead < 0.95 * w_topping
    reason: dead is less than the slab weighs, which is right only if the slab spans along this beam

examples:
  - name: A dead load that leaves out the slab  # 0.145 × 4.5 / 12 × 10
    given: &beam
      {slab: 7.5 in, rib: 3 in, deck_direction: perpendicular, spacing: 10 ft, wc: 145 pcf, dead: 0.52 klf,
       construction_dead: 0.51 klf}
    expect:
      w_topping: 0.54375 klf
      composite.dead_weight: not-applicable
      composite.construction_dead_weight: incomplete
  - name: An edge beam, with no unit weight or direction  # 0.09 × 4 / 12 × 6
    given: {slab: 4.5 in, rib: 0.5 in, spacing: 10 ft, edge_distance: 12 in, dead: 0.1 klf}
    expect: {w_topping: 0.18 klf, composite.dead_weight: incomplete}
  - name: A girder gets the slab through its beams
    given: {<<: *beam, deck_direction: parallel}
    expect: {composite.construction_dead_weight: not-applicable}
  - name: So may a beam with point loads
    given: {rib: 3 in, point_loads: [{at: 5 ft}]}
    expect: {carries_slab_directly: false}
  - {name: A solid slab may span either way, given: {rib: 0 in}, expect: {carries_slab_directly: false}}
  - name: Braced at its ends only
    source: AISC Manual Table 3-1
    tolerance: 1 %
    given: &bare {shape: W24X76, Fy: 50 ksi, span: 30 ft, construction_Lb: 31 ft, construction_Cb: 1.14}
    expect: {braced_share: 1, construction_Cb_ceiling: 1.14, composite.moment_gradient: not-applicable}
  - {name: More than that, given: {<<: *bare, construction_Cb: 1.16}, expect: {composite.moment_gradient: incomplete}}
  - name: Braced at the third points  # M = 8/9 at the brace: 12.5 × 0.8889 / (2.2222 + 6.6667 − 1.2778)
    given: {<<: *bare, construction_Lb: 10 ft}
    expect: {construction_Cb_ceiling: 1.4599}
  - name: Just past the middle  # 12.5 / (2.5 + 10.4 − 3.1096)
    given: {<<: *bare, construction_Lb: 15.6 ft}
    tolerance: 0.01 %
    expect: {construction_Cb_ceiling: 1.27676}
  - name: Under point loads
    given: {<<: *bare, point_loads: [{at: 15 ft}]}
    expect: {construction_Cb_ceiling: 1.6667}
  - name: It does not matter to a braced beam
    given: {<<: *bare, construction_Lb: 0 ft, construction_Cb: 3}
    expect: {composite.moment_gradient: not-applicable}
  - name: With no spacing the slab is at least as wide as beff  # 0.145 × 4.5 / 12 × 7.5
    given: {slab: 7.5 in, rib: 3 in, beff: 90 in, wc: 145 pcf, dead: 0.3 klf}
    expect: {w_topping: 0.40781 klf, composite.dead_weight: incomplete, composite.slab_weight: not-applicable}
  - name: A solid slab that weighs more than the dead load  # 0.95 × 0.15 × 0.5 × 10 = 0.7125
    given: &solid {slab: 6 in, rib: 0 in, spacing: 10 ft, wc: 150 pcf, dead: 0.71 klf}
    expect: {composite.slab_weight: unchecked}
  - {name: Within rounding, given: {<<: *solid, dead: 0.7125 klf}, expect: {composite.slab_weight: not-applicable}}
