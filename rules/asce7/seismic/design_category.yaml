format: 1
topic: seismic
standard: asce7
editions: asce7-98..asce7-22
scope: seismic

inputs:
  category_A_exemption:
    title: Category A is assigned where Ss is at most 0.15 and S1 at most 0.04
    type: option
    unused:
      - {when: not exempt_site, because: it needs an Ss of at most 0.15 and an S1 of at most 0.04}
  SDC_from_SDS:
    title: The design category is taken from SDS alone, where the conditions are met
    description: Needs both directions and the kind of diaphragms. Cs then gets no reduction for the period.
    type: option
    only_in: asce7-05-s1..
    instead: before ASCE 7-05 the worse of SDS and SD1 always decides
    unused:
      - when: not SDS_alone
        because: it needs S1 under 0.75, Ta under 0.8 Ts, a drift period under Ts, and rigid or short diaphragms
  diaphragms:
    title: Kind of diaphragms
    description: Torsion is considered unless they are flexible.
    choices: [rigid, semirigid, flexible]
  diaphragm_span:
    title: Largest distance between the walls or frames under a diaphragm that is not rigid
    unit: ft
    above: 0 ft

tables:
  seismic_importance:
    title: Seismic importance factor
    by: [{name: risk category}]
    values: {I: 1.0, II: 1.0, III: 1.25, IV: 1.5}
  category_rank:
    title: Design categories in order of severity
    by: [{name: category}]
    values: {A: 1, B: 2, C: 3, D: 4, E: 5, F: 6}

quantities:
  use_group:
    title: Seismic Use Group
    choices: [I, II, III]
    editions:
      asce7-98..asce7-02:
        cite: Table 9.1.3 @R4
        cases:
          - {when: risk_category == "IV", formula: '"III"'}
          - {when: risk_category == "III", formula: '"II"'}
          - {formula: '"I"'}
      asce7-05-s1..asce7-22: {not_applicable: use groups ended with ASCE 7-02, cite: none}
  Ie:
    title: Seismic importance factor
    design_value: true
    safe: higher
    rounding: 0 %
    formula: seismic_importance(risk_category)
    cite:
      asce7-98..asce7-02: Table 9.1.4 @R4
      asce7-05-s1..asce7-05: Table 11.5-1
      asce7-10..asce7-22: Table 1.5-2 @KOD @RIC
  SDC_short:
    title: Design category by SDS
    choices: [A, B, C, D, E, F]
    cite:
      asce7-98..asce7-02: Table 9.4.2.1a @R4
      asce7-05-s1..asce7-22: Table 11.6-1 @USG05 @USG10 @STE
    cases:
      - {when: SDS < 0.167, formula: '"A"'}
      - {when: SDS < 0.33, formula: '"C" if risk_category == "IV" else "B"'}
      - {when: SDS < 0.50, formula: '"D" if risk_category == "IV" else "C"'}
      - {formula: '"D"'}
    step: the categories are ranges of the ground motion
  SDC_long:
    title: Design category by SD1
    choices: [A, B, C, D, E, F]
    cite:
      asce7-98..asce7-02: Table 9.4.2.1b
      asce7-05-s1..asce7-22: Table 11.6-2 @USG05 @USG10 @STE
    cases:
      - {when: SDS_alone, not_applicable: the category is taken from SDS alone}
      - {when: SD1 < 0.067, formula: '"A"'}
      - {when: SD1 < 0.133, formula: '"C" if risk_category == "IV" else "B"'}
      - {when: SD1 < 0.20, formula: '"D" if risk_category == "IV" else "C"'}
      - {formula: '"D"'}
    step: the categories are ranges of the ground motion
  SDC_near_fault:
    title: Design category near a major fault
    choices: [A, B, C, D, E, F]
    cite:
      asce7-98..asce7-02: §9.4.2.1
      asce7-05-s1..asce7-22: §11.6 @USG05 @USG10 @STE
    cases:
      - {when: S1_reaches(0.75), formula: '"F" if risk_category == "IV" else "E"'}
      - {not_applicable: S1 is under 0.75}
    step: the categories are ranges of the ground motion
  SDS_alone:
    title: The category is taken from SDS alone
    type: boolean
    editions:
      asce7-98..asce7-02: {formula: "false", cite: none}
      asce7-05-s1..asce7-22:
        cite: §11.6 @R0
        cases:
          - {when: not SDC_from_SDS or applies(SDC_near_fault), formula: "false"}
          - {when: count(directions) < 2, incomplete: SDC_from_SDS needs the periods of both directions}
          - formula: >-
              all(directions, Ta < 0.8 * Ts and T_drift < Ts) and (diaphragms == "rigid" or diaphragm_span <= 40 ft)
    step: its conditions are limits on the periods and the span
  exempt_site:
    title: The site may be assigned category A by its mapped accelerations
    type: boolean
    formula: category_A_exemption and Ss <= 0.15 and S1 <= 0.04
    cite:
      asce7-98..asce7-02: §9
      asce7-05-s1..asce7-10: §11.4.1
      asce7-16: §11.4.2
      asce7-22: §11.4
    step: the exemption ends at an Ss of 0.15 or an S1 of 0.04
  SDC:
    title: Seismic design category
    design_value: true
    description: Give it where the case has no ground motion, or where the authority sets a more severe one.
    choices: [A, B, C, D, E, F]
    safe: higher
    may_give: true
    except:
      - {when: exempt_site, formula: '"A"', cite_from: exempt_site}
    formula: SDC_short
    at_least: [SDC_long, SDC_near_fault]
    cite_from: SDC_short
    step: the categories are ranges of SDS, SD1 and S1
    when_given:
      - {when: category_rank(SDC) < category_rank(SDC_required), accept: seismic.category reports that it is too low}
  category_A:
    title: The structure is known to be in category A
    type: boolean
    cite: none
    formula: (given(SDC) or has_spectrum and (exempt_site or SDS < 0.167)) and SDC == "A"
    step: category A has forces of its own
  category_D_to_F:
    title: The structure is in category D, E or F
    type: boolean
    description: Where SDS or SD1 gives D, S1 is not needed to tell.
    cite: none
    cases:
      - {when: given(SDC) or exempt_site, formula: 'SDC in ["D", "E", "F"]'}
      - {formula: 'SDC_short == "D" or applies(SDC_long) and SDC_long == "D" or applies(SDC_near_fault)'}
    step: the categories are ranges of the ground motion

examples:
  - {name: Category I, given: {risk_category: I}, expect: {Ie: 1.0}}
  - {name: Category II, given: {risk_category: II}, expect: {Ie: 1.0}}
  - {name: Category III, given: {risk_category: III}, expect: {Ie: 1.25}}
  - {name: Category IV, given: {risk_category: IV}, expect: {Ie: 1.5}}
  - {name: Use group I, editions: asce7-98..asce7-02, given: {risk_category: II}, expect: {use_group: I}}
  - {name: Use group II, editions: asce7-98..asce7-02, given: {risk_category: III}, expect: {use_group: II}}
  - {name: Use group III, editions: asce7-98..asce7-02, given: {risk_category: IV}, expect: {use_group: III}}
  - name: Just under B
    given: {risk_category: IV, SDS: 0.1669, SD1: 0.0669}
    expect: {SDC_short: A, SDC_long: A, SDC: A, category_A: true, seismic.category: not-applicable}
  - name: At B
    given: {risk_category: III, SDS: 0.167, SD1: 0.067}
    expect: {SDC_short: B, SDC_long: B, category_A: false}
  - {name: SDS alone can rule out A, given: {SDS: 0.167}, expect: {category_A: false}}
  - {name: Just under C, given: {risk_category: II, SDS: 0.3299, SD1: 0.1329}, expect: {SDC_short: B, SDC_long: B}}
  - {name: At C, given: {risk_category: II, SDS: 0.33, SD1: 0.133}, expect: {SDC_short: C, SDC_long: C}}
  - name: Just under D
    given: {risk_category: II, SDS: 0.4999, SD1: 0.1999}
    expect: {SDC_short: C, SDC_long: C, category_D_to_F: false}
  - name: At D
    given: {risk_category: II, SDS: 0.5, SD1: 0.2, S1: 0.749}
    expect: {SDC_short: D, SDC_long: D, SDC: D, category_D_to_F: true}
  - {name: Essential B is C, given: {risk_category: IV, SDS: 0.2, SD1: 0.1}, expect: {SDC_short: C, SDC_long: C}}
  - {name: Essential C is D, given: {risk_category: IV, SDS: 0.4, SD1: 0.15}, expect: {SDC_short: D, SDC_long: D}}
  - name: SD1 governs
    editions: asce7-05-s1..asce7-22
    given: {risk_category: III, SDS: 0.15, SD1: 0.1831}
    expect: {SDC: {value: C, clause: Table 11.6-2}, category_A: false}
  - {name: Near a fault, given: {risk_category: III, SDS: 1.3, SD1: 0.8, S1: 0.75}, expect: {SDC: E}}
  - {name: Essential near a fault, given: {risk_category: IV, SDS: 1.3, SD1: 0.8, S1: 0.75}, expect: {SDC: F}}
  - name: A high SD1 needs S1
    given: {risk_category: II, SDS: 1.3, SD1: 0.8}
    expect: {SDC: {status: incomplete, missing: [S1]}, category_D_to_F: true}
  - {name: SD1 alone gives D, given: {risk_category: II, SDS: 0.3, SD1: 0.2}, expect: {category_D_to_F: true}}
  - {name: SDS alone gives D, given: {risk_category: II, SDS: 0.5, SD1: 0.1}, expect: {category_D_to_F: true}}
  - {name: S1 alone gives E, given: {risk_category: II, SDS: 0.3, SD1: 0.1, S1: 0.8}, expect: {category_D_to_F: true}}
  - name: The exemption, at its limits
    given: {risk_category: II, Ss: 0.15, S1: 0.04, SDS: 0.25, SD1: 0.093, category_A_exemption: true}
    expect: {SDC: A, category_A: true, category_D_to_F: false}
  - name: The exemption is not taken unasked
    given: {risk_category: II, Ss: 0.15, S1: 0.04, SDS: 0.25, SD1: 0.093}
    expect: {SDC: B}
  - {name: Ss too high, given: {Ss: 0.151, S1: 0.04, category_A_exemption: true}, expect: {exempt_site: false}}
  - {name: S1 too high, given: {Ss: 0.15, S1: 0.0401, category_A_exemption: true}, expect: {exempt_site: false}}
  - name: SDS alone  # Ts = 0.15/0.3 = 0.5 s, so Ta must be under 0.4 s; Cs = 0.3/3 with no cap
    editions: asce7-05-s1..asce7-22
    given: {risk_category: II, SDS: 0.3, SD1: 0.15, SDC_from_SDS: true, diaphragms: flexible, diaphragm_span: 40 ft}
    case: {seismic: {directions: [{name: NS, Ta: 0.399 s, period: 0.499 s, R: 3}, {name: EW, Ta: 0.3 s}]}}
    expect: {SDC: B, seismic/NS/Cs_period: not-applicable, seismic/NS/Cs: 0.1}
  - name: Not with Ta at 0.8 Ts
    editions: asce7-05-s1..asce7-22
    given: {risk_category: II, SDS: 0.3, SD1: 0.15, SDC_from_SDS: true, diaphragms: rigid}
    case: {seismic: {directions: [{name: NS, Ta: 0.4 s}, {name: EW, Ta: 0.3 s}]}}
    expect: {SDC: C}
  - name: Not with the drift period at Ts
    editions: asce7-05-s1..asce7-22
    given: {risk_category: II, SDS: 0.3, SD1: 0.15, SDC_from_SDS: true, diaphragms: rigid}
    case: {seismic: {directions: [{name: NS, Ta: 0.39 s, period: 0.5 s}, {name: EW, Ta: 0.3 s}]}}
    expect: {SDC: C}
  - name: Not with a long flexible diaphragm
    editions: asce7-05-s1..asce7-22
    given: {risk_category: II, SDS: 0.3, SD1: 0.15, SDC_from_SDS: true, diaphragms: flexible, diaphragm_span: 40.1 ft}
    case: {seismic: {directions: [{name: NS, Ta: 0.3 s}, {name: EW, Ta: 0.3 s}]}}
    expect: {SDC: C}
  - name: Not from one direction
    editions: asce7-05-s1..asce7-22
    given: {risk_category: II, SDS: 0.3, SD1: 0.15, SDC_from_SDS: true, diaphragms: rigid}
    case: {seismic: {directions: [{name: NS, Ta: 0.3 s}]}}
    expect: {SDC: incomplete}
