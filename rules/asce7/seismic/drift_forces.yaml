format: 1
topic: seismic
standard: asce7
editions: asce7-98..asce7-22
scope: seismic.directions

inputs:
  drift_relief:
    title: The lower forces that are permitted for drift are used
    description: >-
      The period is not limited to Cu Ta and, from ASCE 7-10, the general minimum on Cs is waived. The displacements
      are taken to come from those forces, unless analysis_base_shear says otherwise.
    type: option
  analysis_base_shear:
    title: Base shear of the analysis that gave the displacements
    description: >-
      Drifts are scaled from it to the base shear for drift, keeping that analysis's distribution of force. With
      dynamic_analysis it is the modal base shear, and drifts are scaled only where the edition requires it.
    unit: kip
    above: 0 kip
  drifts_read_at_edges:
    title: Each elastic drift or drift ratio is that of the worst edge, with accidental torsion amplified by Ax
    description: A torsionally irregular structure in categories C to F needs those drifts.
    type: option
  p_delta_in_analysis:
    title: The displacements come from an analysis that includes P-delta
    type: option

quantities:
  T_drift:
    title: Period for computing drift
    unit: s
    safe: lower
    rounding: 5 %
    formula: period if drift_relief and given(period) else T
    cite:
      asce7-98: §9.5.3.7.1
      asce7-02: §9.5.5.7.1
      asce7-05-s1..asce7-22: §12.8.6.2 @J22
  Cs_drift_period:
    title: Upper bound on Cs at the period for drift
    cite_from: T_drift
    formula: Cs_period_at(T_drift)
  Cs_drift_min:
    title: Lower bound on Cs for computing drift
    editions:
      asce7-98..asce7-05: {formula: Cs_min, cite_from: Cs_min}
      asce7-10..asce7-22: {not_applicable: the minimum is waived for drift, cite: §12.8.6.1 @J22}
  Cs_drift:
    title: Response coefficient for computing drift
    safe: higher
    rounding: 5 %
    except:
      - {when: not drift_relief or category_A, formula: Cs, cite_from: Cs}
    formula: Cs_basic
    at_most: [Cs_drift_period]
    at_least: [Cs_drift_min, Cs_near_fault]
    cite_from: Cs_basic
  near_fault_governs:
    title: The bound for a high S1 governs Cs, the general minimum aside
    type: boolean
    cite_from: Cs_near_fault
    formula: applies(Cs_near_fault) and Cs_near_fault >= min(Cs_basic, first(Cs_period, Cs_basic))
    step: modal drifts are scaled only once that bound governs
  V_modal_drift:
    title: Base shear for the drifts of a modal analysis
    unit: kip
    except:
      - when: not (dynamic_analysis and given(analysis_base_shear))
        not_applicable: the case gives no base shear from a dynamic analysis
    editions:
      asce7-98..asce7-02: {not_applicable: this edition scales drifts like forces, cite: none}
      asce7-05-s1..asce7-05: {formula: analysis_base_shear, cite: §12.9.4}
      asce7-10:
        cite: §12.9.4.2
        formula: max(analysis_base_shear, 0.85 * Cs_near_fault * W) if near_fault_governs else analysis_base_shear
      asce7-16..asce7-22:
        cite: §12.9.1.4.2 @IDE
        formula: max(analysis_base_shear, Cs_near_fault * W) if near_fault_governs else analysis_base_shear
  V_drift:
    title: Base shear for computing drift
    unit: kip
    safe: higher
    rounding: 5 %
    except:
      - {when: applies(V_modal_drift), formula: V_modal_drift, cite_from: V_modal_drift}
    formula: Cs_drift * W
    cite_from: Cs_drift

examples:
  - name: No relief unasked  # T = 1.7 × 1 s; 0.09/(1.7 × 3)
    given: {SDS: 0.25, SD1: 0.09, R: 3, risk_category: II, Ta: 1 s, period: 2 s, W: 1000 kip}
    expect: {T_drift: 1.7 s, Cs_drift: 0.017647, V_drift: 17.647 kip}
  - name: The full period  # 0.09/(2 × 3/1.25)
    given: {SDS: 0.25, SD1: 0.09, R: 3, risk_category: III, Ta: 1 s, period: 2 s, drift_relief: true}
    expect: {T_drift: 2 s, Cs_drift: 0.01875}
  - name: The minimum holds until 7-05  # 0.044 × 0.25
    editions: asce7-98..asce7-02, asce7-05
    given: {SDS: 0.25, SD1: 0.09, R: 6, risk_category: II, Ta: 1 s, period: 3 s, drift_relief: true}
    expect: {Cs_drift: 0.011}
  - name: From 7-10 it is waived  # 0.09 × 4/(25 × 6/1.25)
    editions: asce7-10..asce7-22
    given: {SDS: 0.25, SD1: 0.09, R: 6, risk_category: III, Ta: 1 s, period: 5 s, TL: 4 s, drift_relief: true}
    expect: {Cs_drift: 0.003, Cs: 0.01375}
  - name: The bound for a high S1 stays  # 0.5 × 0.8/8
    editions: asce7-10..asce7-22
    given: {SDS: 1.5, SD1: 0.6, S1: 0.8, site_class: B, R: 8, risk_category: II, T: 3 s, drift_relief: true}
    expect: {Cs_drift: 0.05, Cs: 0.066}
  - name: So does the increase on class D  # 1.5 × 0.4/(2 × 5)
    editions: asce7-16
    given: {SDS: 0.8, SD1: 0.4, S1: 0.3, site_class: D, R: 5, risk_category: II, T: 2 s, drift_relief: true}
    expect: {Cs_drift: 0.06}
  - name: Modal drifts are not scaled, and their shear goes with them  # V = 0.8/8 × 1000; 60 × 80/100
    editions: asce7-05-s1..asce7-22
    given:
      {SDS: 0.8, SD1: 0.35, S1: 0.35, R: 8, risk_category: II, T: 0.4 s, W: 1000 kip, dynamic_analysis: true,
       analysis_base_shear: 80 kip, levels: [{name: Roof, Vx: 60 kip}]}
    case: {levels: [{name: Roof, elevation: 10 ft}]}
    expect: {V_drift: 80 kip, Roof/Vx_drift: 48 kip}
  - name: Until 7-02 they are
    editions: asce7-98..asce7-02
    given: {SDC: D, Cs: 0.1, W: 1000 kip, dynamic_analysis: true, analysis_base_shear: 80 kip}
    expect: {V_drift: 100 kip}
  - name: In 7-10 to 85 per cent of the bound for a high S1  # 0.5 × 0.8/8 = 0.5/(1.25 × 8); 0.85 × 0.05 × 1000
    editions: asce7-10
    given:
      {SDS: 1.0, SD1: 0.5, S1: 0.8, R: 8, risk_category: II, T: 1.25 s, W: 1000 kip, dynamic_analysis: true,
       analysis_base_shear: 30 kip}
    expect: {V_drift: 42.5 kip}
  - name: From 7-16 to all of it
    editions: asce7-16..asce7-22
    given:
      {SDS: 1.0, SD1: 0.5, S1: 0.8, site_class: B, R: 8, risk_category: II, T: 2 s, W: 1000 kip,
       dynamic_analysis: true, analysis_base_shear: 30 kip}
    expect: {V_drift: 50 kip}
  - name: But not where the period governs  # 0.5/(1.2 × 8) = 0.052
    editions: asce7-10..asce7-22
    given:
      {SDS: 1.0, SD1: 0.5, S1: 0.8, site_class: B, R: 8, risk_category: II, T: 1.2 s, W: 1000 kip,
       dynamic_analysis: true, analysis_base_shear: 30 kip}
    expect: {V_drift: 30 kip}
