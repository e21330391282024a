format: 1
topic: seismic
standard: asce7
editions: asce7-98..asce7-22
scope: seismic.directions

inputs:
  k_equals_2:
    title: The exponent k is taken as 2 for a period between 0.5 and 2.5 s, in place of interpolating
    type: option
    unused:
      - {when: T <= 0.5 s, because: k is 1 for a period of up to 0.5 s}

quantities:
  W:
    title: Effective seismic weight
    description: >-
      The sum of the levels' weights. One below the base is left out, and from ASCE 7-10 so is one at the base. Give
      it where the case has no levels.
    unit: kip
    safe: higher
    rounding: 5 %
    may_give: true
    above: 0 kip
    alternatives: [W_with_base]
    editions:
      asce7-98..asce7-05: {formula: "sum(building.levels, weight, where=elevation >= 0)"}
      asce7-10..asce7-22: {formula: "sum(building.levels, weight, where=elevation > 0)"}
    cite:
      asce7-98: §9.5.3.2 @R4
      asce7-02: §9.5
      asce7-05-s1..asce7-22: §12.7.2 @STE
  W_with_base:
    title: Seismic weight with the level at the base, which may be left out
    unit: kip
    cite: none
    editions:
      asce7-98..asce7-05: {not_applicable: W includes the level at the base}
      asce7-10..asce7-22:
        cases:
          - when: has_weights and any(building.levels, given(weight) or given(areas), where=elevation == 0)
            formula: sum(building.levels, weight, where=elevation >= 0)
          - {not_applicable: no level at the base has a weight}
  Cs_category_A:
    title: Lateral force in category A, as a share of the weight
    cases:
      - {when: category_A, formula: 0.01}
      - {not_applicable: it is for category A}
    cite:
      asce7-98: Eq. 9.5.2.5.1 @R4
      asce7-02: Eq. 9.5.3-1
      asce7-05-s1..asce7-05: Eq. 11.7-1
      asce7-10..asce7-22: Eq. 1.4-1
  V:
    title: Seismic base shear
    stated_times: stated_factor
    design_value: true
    unit: kip
    safe: higher
    signless: true
    rounding: 5 %
    except:
      - {when: category_A, formula: Cs * W, cite_from: Cs_category_A}
    formula: Cs * W
    cite:
      asce7-98: Eq. 9.5.3.2-1
      asce7-02: Eq. 9.5.5.2-1
      asce7-05-s1..asce7-22: Eq. 12.8-1 @KOD @J22
  k_upper:
    title: Distribution exponent taken as 2
    cases:
      - {when: T > 0.5 s, formula: 2}
      - {not_applicable: the period is no more than 0.5 s}
    cite:
      asce7-98: §9.5.3.4
      asce7-02: §9.5.5.4 @SKY
      asce7-05-s1..asce7-22: §12.8.3 @R1 @J22
    step: it starts at a period of 0.5 s
  k:
    title: Exponent of the vertical distribution
    safe: higher
    rounding: 5 %
    alternatives: [k_upper]
    cases:
      - {when: T <= 0.5 s, formula: 1}
      - {when: T >= 2.5 s or k_equals_2, formula: 2}
      - {formula: 0.75 + 0.5 * T / 1 s}
    cite:
      asce7-98: §9.5.3.4
      asce7-02: §9.5.5.4 @SKY
      asce7-05-s1..asce7-22: §12.8.3 @R1 @J22
    step: taken as 2, it jumps there at a period of 0.5 s
  sum_whk:
    title: Sum of the levels' weight times height in feet to the power k
    unit: kip
    printed_unit: kip-ft
    cite: none
    formula: sum(levels, whk)
  M:
    title: Overturning moment at the base
    stated_times: stated_factor
    description: Before any permitted reduction.
    unit: kip-ft
    safe: higher
    signless: true
    rounding: 5 %
    except:
      - {when: category_A, formula: "sum(levels, Fx_moment)", cite_from: Cs_category_A}
    formula: sum(levels, Fx_moment)
    cite:
      asce7-98: §9.5.3.6
      asce7-02: §9.5.5.6
      asce7-05-s1..asce7-22: §12.8.5

refuse:
  - when: given(W) and has_weights
    key: W
    because: the case has both W and the weights of the levels
    remedy: keep one, or move W under reported to have it checked

examples:
  - name: The weight at the base counts until 7-05  # 0.1 × (100 + 200 + 50)
    editions: asce7-98..asce7-05
    given: {SDC: B, Cs: 0.1, reported: {V: 35 kip}}
    case:
      levels:
        - {name: Roof, elevation: 20 ft, weight: 100 kip}
        - {name: 2, elevation: 10 ft, weight: 200 kip}
        - {name: Ground, elevation: 0 ft, weight: 50 kip}
        - {name: Basement, elevation: -0.5 ft, weight: 70 kip}
    expect: {W: 350 kip, V: 35 kip, seismic.base_shear: pass, has_weights: true, has_forces: false}
  - name: From 7-10 it is left out  # 0.1 × (100 + 200)
    editions: asce7-10..asce7-22
    given: {SDC: B, Cs: 0.1, reported: {V: 30 kip}}
    case:
      levels:
        - {name: Roof, elevation: 20 ft, weight: 100 kip}
        - {name: 2, elevation: 1 ft, weight: 200 kip}
        - {name: Ground, elevation: 0 ft, weight: 50 kip}
        - {name: Basement, elevation: -0.5 ft, weight: 70 kip}
    expect: {W: 300 kip, W_with_base: 350 kip, V: 30 kip, seismic.base_shear: pass}
  - name: And need not be given
    editions: asce7-10..asce7-22
    given: {SDC: A}
    case: {levels: [{name: Roof, elevation: 20 ft, weight: 100 kip}, {name: Ground, elevation: 0 ft}]}
    expect: {W: 100 kip, W_with_base: not-applicable, Ground/Fx: 0 kip, Roof/Cvx: 1, Roof/Vx: 1 kip}
  - name: Too little base shear  # 0.6/6 × 1000 = 100
    given: {SDS: 0.6, SD1: 0.19, R: 6, risk_category: II, T: 0.2 s, W: 1000 kip, reported: {V: 95.0 kip}}
    expect: {V: 100 kip, seismic.base_shear: {status: fail, ratio: 1.0526}}
  - name: One coarse digit does not excuse a fifth of the base shear  # 0.6/6 × 2900 = 290; 1 MN is 224.8 kip
    given: {SDS: 0.6, SD1: 0.19, R: 6, risk_category: II, T: 0.2 s, W: 2900 kip, reported: {V: 1 MN}}
    expect: {V: 290 kip, seismic.base_shear: {status: fail, ratio: 1.290}}
  - name: A stated shear with no weight
    given: {SDC: B, Cs: 0.1, reported: {V: 35 kip}}
    expect: {seismic.base_shear: incomplete}
  - name: Two accounts of the weight
    given: {W: 90 kip}
    case: {levels: [{name: Roof, elevation: 20 ft, weight: 100 kip}]}
    refused: both W and
  - name: A short period
    given: {T: 0.5 s, k_equals_2: true}
    expect: {k: 1, k_upper: not-applicable, seismic.base_shear: not-applicable}
  - {name: Just past it, given: {T: 0.504 s}, expect: {k: 1.002, k_upper: 2}}
  - {name: Just short of 2.5 s, given: {T: 2.49 s}, expect: {k: 1.995}}
  - {name: A long period, given: {T: 2.51 s}, expect: {k: 2}}
  - {name: Two by choice, given: {T: 1 s, k_equals_2: true}, expect: {k: 2}}
