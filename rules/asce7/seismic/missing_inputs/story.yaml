# Not from the standard. What a case says about a story, and the bounds that hold where it leaves something out.
format: 1
topic: seismic
standard: asce7
editions: asce7-98..asce7-22
scope: seismic.directions.levels

quantities:
  gives_drift:
    title: The level gives a displacement or a drift
    type: boolean
    cite: none
    formula: given(displacement) or given(elastic_drift) or given(elastic_drift_ratio)
  gives_end_drifts:
    title: The level gives story drifts at the ends of the plan
    type: boolean
    cite: none
    formula: given(max_drift) or given(avg_drift) or given(max_drift_ratio) or given(avg_drift_ratio)
  gives_end_displacements:
    title: The level gives displacements at the ends of the plan
    type: boolean
    cite: none
    formula: given(max_displacement) or given(avg_displacement)
  gives_torsion:
    title: The level gives what the test for torsion needs
    type: boolean
    cite: none
    formula: gives_end_drifts or gives_end_displacements
  gives_story_drift:
    title: The level gives some measure of its story's drift
    type: boolean
    cite: none
    formula: gives_drift or gives_torsion
  gives_drift_of_story:
    title: The level gives its story's drift itself, and not a displacement
    type: boolean
    cite: none
    formula: given(elastic_drift) or given(elastic_drift_ratio)
  drift_is_from_edge:
    title: The level's elastic drift is taken as read at the edge
    description: A case that declares the irregularity is taken to have done so, and that is listed as unchecked.
    type: boolean
    cite: none
    formula: >-
      gives_drift_of_story and (drifts_read_at_edges
      or not has_torsion_data and (has_torsional_irregularity or has_extreme_torsional_irregularity))
  edge_drift_is_lacking:
    title: The story needs its drift at the edge, and gives only that at the center
    type: boolean
    cite: none
    formula: gives_drift and not (gives_torsion or drift_is_from_edge) and drift_at_edges
  drift_at_center:
    title: Design story drift at the center of mass
    description: A lower bound on the drift at the edge.
    unit: in
    cite: none
    formula: Cd * center_drift / Ie * (V_drift / analysis_base_shear if given(analysis_base_shear) else 1)
  possible_Ax_increase:
    title: The most by which Ax could increase the drift at the edge
    description: That is reached if all of the story's twist comes from accidental torsion.
    cite: none
    cases:
      - {when: not (gives_torsion and drift_at_edges) or drift_is_from_edge or governing_drift == 0, formula: 1}
      - {formula: "max((mean_drift + Ax_story * (edge_drift - mean_drift)) / governing_drift, 1)"}
  drift_without_minimum:
    title: The share of the drift that would be left if ASCE 7-02 waives the least Cs for it
    cite: none
    editions:
      asce7-98, asce7-05-s1..asce7-22: {formula: 1}
      asce7-02:
        cases:
          - {when: not (drift_relief and given(analysis_base_shear)) or category_A, formula: 1}
          - {formula: "max(min(Cs_basic, Cs_drift_period), first(Cs_near_fault, 0)) / Cs_drift"}
  weight_bounds_theta:
    title: The case has what the stability coefficient under the seismic weight needs
    type: boolean
    cite: none
    formula: >-
      elevation > 0 and (given(Cd) or has_factors)
      and (has_forces if gives_story_drift else has_weights and given(stiffness))
  theta_from_weight:
    title: Stability coefficient under the seismic weight alone
    description: A lower bound, for a case that gives no gravity loads.
    formula: theta_of(sum(at_and_above, weight))
    cite_from: theta
  theta_known:
    title: Stability coefficient, or its lower bound where the case gives no gravity loads
    cite_from: theta
    cases:
      - {when: not (has_gravity_loads or weight_bounds_theta) or category_A, not_applicable: stability is not checked}
      - {when: has_gravity_loads, formula: theta}
      - {formula: theta_from_weight}
  unstable_under_weight:
    title: The stability coefficient is over its maximum under the seismic weight alone
    type: boolean
    cite: none
    formula: applies(theta_known) and theta_first_order > theta_max
  possible_p_delta_increase:
    title: The most by which the gravity loads could add to the P-delta increase under the weight alone
    description: That is reached in a story that is only just stable enough.
    cite: none
    cases:
      - {when: has_gravity_loads or not applies(p_delta_factor), formula: 1}
      - {formula: (1 - theta_known) / (1 - theta_max)}

examples:
  - name: The weight alone can show the need  # 500 × 0.202/(10 × 100); 1000 × 0.2/(20 × 100)
    scope: seismic.directions
    given:
      risk_category: II
      Cd: 4
      has_forces: true
      levels: [{name: Roof, elastic_drift: 0.202 in, Vx: 10 kip}, {name: 2, elastic_drift: 0.2 in, Vx: 20 kip}]
    case: {levels: [{name: Roof, elevation: 200 in, weight: 500 kip}, {name: 2, elevation: 100 in, weight: 500 kip}]}
    expect: {Roof/seismic.p_delta: {status: warn, ratio: 1.01}, 2/seismic.p_delta: not-applicable}
  - name: Or that the maximum is passed  # 500 × 0.19/(10 × 100) = 0.095, over 0.5/5.5; 1000 × 0.2/(22 × 100) = 0.5/5.5
    editions: asce7-98..asce7-16
    scope: seismic.directions
    given:
      risk_category: II
      Cd: 5.5
      has_forces: true
      levels: [{name: Roof, elastic_drift: 0.19 in, Vx: 10 kip}, {name: 2, elastic_drift: 0.2 in, Vx: 22 kip}]
    case: {levels: [{name: Roof, elevation: 200 in, weight: 500 kip}, {name: 2, elevation: 100 in, weight: 500 kip}]}
    expect: {Roof/seismic.stability: {status: fail, ratio: 1.045}, 2/seismic.stability: not-applicable}
  - name: The weight's increase may decide the drift  # theta 0.11; 4 × 0.44/0.89 = 1.978 in, and /0.875 = 2.011 in
    scope: seismic.directions
    given: {risk_category: II, Cd: 4, has_forces: true, levels: [{name: Roof, elastic_drift: 0.44 in, Vx: 40 kip}]}
    case: {levels: [{name: Roof, elevation: 100 in, weight: 1000 kip}]}
    expect:
      Roof/drift_demand: 1.9775 in
      Roof/possible_p_delta_increase: 1.01714
      Roof/seismic.drift: {status: incomplete, missing: [gravity_load]}
  - name: Or not  # theta 0.105; 4 × 0.42/0.895 = 1.877 in, and /0.875 = 1.92 in
    scope: seismic.directions
    given: {risk_category: II, Cd: 4, has_forces: true, levels: [{name: Roof, elastic_drift: 0.42 in, Vx: 40 kip}]}
    case: {levels: [{name: Roof, elevation: 100 in, weight: 1000 kip}]}
    expect: {Roof/seismic.drift: {status: pass, ratio: 0.9385}}
  - name: A weight and a stiffness are enough  # 1000/(50 × 12), against 0.5/4
    scope: seismic.directions
    given: {risk_category: II, Cd: 4, levels: [{name: Roof, stiffness: 50 kip/in}]}
    case: {levels: [{name: Roof, elevation: 1 ft, weight: 1000 kip}]}
    expect: {Roof/seismic.stability: {status: fail, ratio: 13.333}}
  - name: Ax may decide the drift  # Ax = 1.5625; 4 × 0.45 = 1.8 in, and 4 × (0.3 + 1.5625 × 0.15) = 2.1375 in
    scope: seismic.directions
    given: {SDC: C, risk_category: II, Cd: 4, levels: [{name: Roof, max_drift: 0.45 in, avg_drift: 0.3 in}]}
    case: {levels: [{name: Roof, elevation: 100 in}]}
    expect: {Roof/possible_Ax_increase: 1.1875, Roof/seismic.drift: incomplete}
  - name: Not where even the whole increase fits  # 4 × (0.2 + 1.5625 × 0.1) = 1.425 in = 0.02 × 71.25 in
    scope: seismic.directions
    given: {SDC: C, risk_category: II, Cd: 4, levels: [{name: Roof, max_drift: 0.3 in, avg_drift: 0.2 in}]}
    case: {levels: [{name: Roof, elevation: 71.25 in}]}
    expect: {Roof/seismic.drift: {status: pass, ratio: 0.8421}}
  - name: The amplified drift settles it  # 4 × 0.49
    scope: seismic.directions
    given:
      {SDC: C, risk_category: II, Cd: 4, drifts_read_at_edges: true,
       levels: [{name: Roof, max_drift: 0.45 in, avg_drift: 0.3 in, elastic_drift: 0.49 in}]}
    case: {levels: [{name: Roof, elevation: 100 in}]}
    expect: {Roof/seismic.drift: {status: pass, ratio: 0.98}}
  - name: The center alone can fail an irregular structure  # 4 × 0.8 × 90/100/1.25 = 2.304 in, against 1.5 in
    scope: seismic.directions
    given:
      {SDC: C, risk_category: III, Cd: 4, has_torsional_irregularity: true, V_drift: 90 kip,
       analysis_base_shear: 100 kip, levels: [{name: Roof, displacement: 0.8 in}]}
    case: {levels: [{name: Roof, elevation: 100 in}]}
    expect: {Roof/seismic.drift: {status: fail, ratio: 1.536}}
  - name: But cannot pass it  # 4 × 0.5 = 2 in
    scope: seismic.directions
    given:
      {SDC: C, risk_category: II, Cd: 4, has_torsional_irregularity: true, levels: [{name: Roof, displacement: 0.5 in}]}
    case: {levels: [{name: Roof, elevation: 100 in}]}
    expect: {Roof/drift_at_center: 2 in, Roof/seismic.drift: {status: incomplete, missing: [max_drift]}}
  - name: The least Cs decides a drift in 7-02  # Cs = 0.044 × 0.25 or 0.09/(3 × 6); 4 × 0.5 × 11/10 = 2.2 in, or 1 in
    editions: asce7-02
    scope: seismic.directions
    given:
      {SDS: 0.25, SD1: 0.09, R: 6, Cd: 4, risk_category: II, Ta: 1 s, period: 3 s, drift_relief: true, W: 1000 kip,
       analysis_base_shear: 10 kip, levels: [{name: Roof, displacement: 0.5 in}]}
    case: {levels: [{name: Roof, elevation: 100 in}]}
    expect: {Roof/drift_without_minimum: 0.45455, Roof/seismic.drift: incomplete}
