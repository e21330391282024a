format: 1
topic: seismic
standard: asce7
editions: asce7-98..asce7-22
scope: seismic.directions.levels

inputs:
  B:
    title: Plan dimension at right angles to the force
    unit: ft
    above: 0 ft
    shared: true
  max_drift:
    title: Larger elastic story drift of the two ends of the plan
    description: With accidental torsion and an Ax of 1, as are the averages, ratios and displacements that follow.
    unit: in
    min: -1000 in
    max: 1000 in
    unused:
      - {when: not torsion_matters, because: flexible diaphragms carry no torsion}
  avg_drift: {title: Average elastic story drift of the two ends, unit: in, min: -1000 in, max: 1000 in}
  max_drift_ratio:
    title: Larger drift of the two ends over the story height
    min: -1
    max: 1
    unused:
      - {when: not torsion_matters, because: flexible diaphragms carry no torsion}
  avg_drift_ratio: {title: Average drift of the two ends over the story height, min: -1, max: 1}
  max_displacement:
    title: Larger elastic displacement of the two ends
    unit: in
    min: -1000 in
    max: 1000 in
    unused:
      - {when: not torsion_matters, because: flexible diaphragms carry no torsion}
  avg_displacement: {title: Average elastic displacement of the two ends, unit: in, min: -1000 in, max: 1000 in}

quantities:
  edge_displacement:
    title: Larger displacement of the two ends, as given
    unit: in
    cite: none
    formula: 0 in if elevation == 0 and not given(max_displacement) else abs(max_displacement)
  mean_displacement:
    title: Average displacement of the two ends, as given
    unit: in
    cite: none
    formula: 0 in if elevation == 0 and not given(avg_displacement) else abs(avg_displacement)
  edge_drift:
    title: Larger story drift of the two ends
    unit: in
    cite: none
    cases:
      - {when: elevation == 0, not_applicable: the level is at the base}
      - {when: given(max_drift_ratio), formula: abs(max_drift_ratio) * story_height}
      - {when: gives_end_drifts or not gives_end_displacements, formula: abs(max_drift)}
      - {formula: "abs(edge_displacement - first(below.edge_displacement, 0))"}
  mean_drift:
    title: Average story drift of the two ends
    unit: in
    cite: none
    cases:
      - {when: elevation == 0, not_applicable: the level is at the base}
      - {when: given(avg_drift_ratio), formula: abs(avg_drift_ratio) * story_height}
      - {when: gives_end_drifts or not gives_end_displacements, formula: abs(avg_drift)}
      - {formula: "abs(mean_displacement - first(below.mean_displacement, 0))"}
  torsion_ratio:
    title: Larger story drift over the average
    safe: higher
    rounding: 5 %
    formula: ratio(edge_drift, mean_drift)
    cite:
      asce7-98..asce7-02: Table 9.5.2.3.2
      asce7-05-s1..asce7-16: Table 12.3-1 @TAL @R2 @IDE
      asce7-22: Eq. 12.3-2 @STE
  displacement_ratio:
    title: Larger displacement over the average
    description: Where the level gives only drifts, they are added up from the base.
    safe: higher
    rounding: 5 %
    cite: none
    cases:
      - {when: gives_end_displacements, formula: "ratio(edge_displacement, mean_displacement)"}
      - {formula: "ratio(sum(at_and_below, edge_drift), sum(at_and_below, mean_drift))"}
  Ax:
    title: Amplification of the accidental torsion
    safe: higher
    rounding: 5 %
    except:
      - {when: 'not torsion_matters or SDC in ["A", "B"]', formula: 1.0}
      - {when: not has_torsion_data, needs: [max_displacement, avg_displacement]}
      - {when: not torsionally_irregular, formula: 1.0}
    formula: min(max((displacement_ratio / 1.2)**2, 1.0), 3.0)
    cite:
      asce7-98: §9.5.3.5
      asce7-02: §9.5.5.5.2
      asce7-05-s1..asce7-16: Eq. 12.8-14
      asce7-22: Eq. 12.8-15 @J22
    step: it applies only once the structure is torsionally irregular
  Ax_story:
    title: Largest Ax at or above the level
    cite: none
    formula: max(at_and_above, Ax)
  accidental_eccentricity:
    title: Accidental eccentricity, each way
    unit: ft
    safe: higher
    except:
      - {when: not torsion_matters, not_applicable: the diaphragms are flexible}
    formula: 0.05 * B
    cite:
      asce7-98: §9.5.3.5
      asce7-02: §9.5.5.5.2
      asce7-05-s1..asce7-22: §12.8.4.2 @R2 @J22
  Mta:
    title: Accidental torsional moment at the level, amplified by Ax
    stated_times: stated_factor
    unit: kip-ft
    safe: larger_magnitude
    signless: true
    formula: Ax * Fx * accidental_eccentricity
    cite_from: accidental_eccentricity

refuse:
  - when: given(max_drift) and given(avg_drift) and abs(max_drift) < abs(avg_drift)
    key: max_drift
    because: the larger drift is less than the average
    remedy: give the larger of the two ends as max_drift
  - when: given(max_drift_ratio) and given(avg_drift_ratio) and abs(max_drift_ratio) < abs(avg_drift_ratio)
    key: max_drift_ratio
    because: the larger drift ratio is less than the average
    remedy: give the larger of the two ends as max_drift_ratio
  - when: given(max_displacement) and given(avg_displacement) and abs(max_displacement) < abs(avg_displacement)
    key: max_displacement
    because: the larger displacement is less than the average
    remedy: give the larger of the two ends as max_displacement

checks:
  seismic.torsion_amplification:
    title: The stated Ax is no less than the required one
    except:
      - {when: not given(reported.Ax), not_applicable: the level states no Ax under reported}
    editions:
      asce7-98..asce7-02, asce7-10..asce7-22: {require: reported.Ax >= Ax}
      asce7-05-s1..asce7-05:
        cases:
          - when: is_light_frame and reported.Ax < Ax
            incomplete: ASCE 7-05 is recalled to exempt light-frame construction, which could not be confirmed
          - {require: reported.Ax >= Ax}
    cite_from: Ax

examples:
  - name: From displacements  # drifts 0.3/0.2 and 0.3/0.3; (1.5/1.2)²; 0.6/0.5 = 1.2; 1.5625 × 10 × 0.05 × 100
    scope: seismic.directions
    given:
      SDC: C
      risk_category: II
      Cd: 4
      B: 100 ft
      levels:
        - {name: Roof, max_displacement: -0.6 in, avg_displacement: -0.5 in, reported: {Ax: 1.0}}
        - {name: 2, max_displacement: -0.3 in, avg_displacement: -0.2 in, Fx: 10 kip, reported: {Ax: 1.0}}
    case: {levels: [{name: Roof, elevation: 20 ft}, {name: 2, elevation: 10 ft}, {name: Ground, elevation: 0 ft}]}
    expect:
      Roof/torsion_ratio: 1.0
      Roof/Ax: 1.0
      Roof/seismic.torsion_amplification: pass
      2/torsion_ratio: 1.5
      2/Ax: 1.5625
      2/accidental_eccentricity: 5 ft
      2/Mta: 78.125 kip-ft
      2/seismic.torsion_amplification: fail
      2/drift: 1.2 in
      Ground/Ax: 1.0
      Ground/torsion_ratio: not-applicable
      Ground/seismic.torsion_amplification: not-applicable
  - name: From drifts and ratios  # 0.005 × 100/0.2 = 2.5, so the cap of 3; (0.5 + 0.4)/(0.2 + 0.4) = 1.5
    scope: seismic.directions
    given:
      SDC: D
      levels:
        - {name: Roof, max_drift: -0.4 in, avg_drift: -0.4 in}
        - {name: 2, max_drift_ratio: 0.005, avg_drift_ratio: 0.002}
    case: {levels: [{name: Roof, elevation: 200 in}, {name: 2, elevation: 100 in}]}
    expect: {2/edge_drift: 0.5 in, 2/mean_drift: 0.2 in, 2/Ax: 3.0, Roof/displacement_ratio: 1.5, Roof/Ax: 1.5625}
  - name: Category B has no amplification, and takes the drift at the center
    scope: seismic.directions
    given:
      {SDC: B, risk_category: II, Cd: 4, levels: [{name: Roof, max_displacement: 0.3 in, avg_displacement: 0.2 in}]}
    case: {levels: [{name: Roof, elevation: 10 ft}]}
    expect: {Roof/Ax: 1.0, Roof/drift: 0.8 in, Roof/seismic.drift: pass}
  - name: Nor has a regular structure
    scope: seismic.directions
    given: {SDC: D, levels: [{name: Roof, max_drift: 0.22 in, avg_drift: 0.2 in}]}
    case: {levels: [{name: Roof, elevation: 10 ft}]}
    expect: {Roof/Ax: 1.0, Roof/seismic.drift: not-applicable}
  - name: With nothing to go on, Ax is unknown
    scope: seismic.directions
    given: {SDC: D}
    case: {levels: [{name: Roof, elevation: 10 ft}]}
    expect: {Roof/Ax: incomplete}
  - name: Flexible diaphragms carry no torsion
    scope: seismic.directions
    given: {SDC: D, diaphragms: flexible, B: 100 ft}
    case: {levels: [{name: Roof, elevation: 10 ft}]}
    expect: {Roof/Ax: 1.0, Roof/accidental_eccentricity: not-applicable}
  - name: Drifts the wrong way round
    scope: seismic.directions
    given: {levels: [{name: Roof, max_drift: 0.2 in, avg_drift: 0.3 in}]}
    case: {levels: [{name: Roof, elevation: 10 ft}]}
    refused: larger drift is less
  - name: Ratios the wrong way round
    scope: seismic.directions
    given: {levels: [{name: Roof, max_drift_ratio: 0.002, avg_drift_ratio: 0.003}]}
    case: {levels: [{name: Roof, elevation: 10 ft}]}
    refused: larger drift ratio
  - name: Displacements the wrong way round
    scope: seismic.directions
    given: {levels: [{name: Roof, max_displacement: 0.2 in, avg_displacement: 0.3 in}]}
    case: {levels: [{name: Roof, elevation: 10 ft}]}
    refused: larger displacement
  - name: No twist at all, with no level at the base
    scope: seismic.directions
    given:
      levels:
        - {name: Roof, max_drift_ratio: 0.002, avg_drift_ratio: 0.002}
        - {name: 2, max_displacement: 0.2 in, avg_displacement: 0.2 in}
    case: {levels: [{name: Roof, elevation: 20 ft}, {name: 2, elevation: 10 ft}]}
    expect: {2/edge_drift: 0.2 in, TIR: 1.0, seismic.torsion: {status: pass, ratio: 0.8333}}
  - name: Light frames may be exempt in 7-05  # (1.5/1.2)²
    editions: asce7-05-s1..asce7-05
    scope: seismic.directions
    given:
      SDC: D
      light_frame: true
      levels:
        - {name: Roof, max_displacement: 0.6 in, avg_displacement: 0.4 in, reported: {Ax: 1.5625}}
        - {name: 2, max_displacement: 0.3 in, avg_displacement: 0.2 in, reported: {Ax: 1.0}}
    case: {levels: [{name: Roof, elevation: 20 ft}, {name: 2, elevation: 10 ft}]}
    expect: {Roof/seismic.torsion_amplification: pass, 2/seismic.torsion_amplification: incomplete}
