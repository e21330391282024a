# Not from the standard: what a member's own data say about the Cb that it is given. See stated_gradient.yaml.
format: 1
topic: steel
standard: aisc360
editions: aisc360-05..aisc360-22
scope: steel_members

quantities:
  M_peak:
    title: Greatest moment in the unbraced length
    unit: kip-ft
    cite: none
    except:
      - {when: not states_moments, not_applicable: "the case gives no MA, MB and MC"}
    formula: Mx_required
  states_Cb: {title: Cb is known, type: boolean, cite: none, formula: given(Cb) or states_moments}
  states_Lb: {title: Lb is known, type: boolean, cite: none, formula: given(Lb)}
  rests_on_Cb_over:
    title: The member holds with its Cb, and fails with this one
    args: {limit: number}
    type: boolean
    cite: none
    cases:
      - {when: states_moments or Mx_required == 0 or interaction > 1, formula: false}
      - when: by_load_type
        formula: >-
          any(combinations, Mx != 0 and applies(Mn_ltb) and interaction_at(axial_ratio,
          flexure_ratio + ratio(abs(Mx), Mcx_concurrent) * (Mnx / Mn_ltb * min(Cb, Cb_used) / limit - 1)) > 1)
      - formula: >-
          applies(Mn_ltb) and interaction_at(axial_ratio,
          flexure_ratio + ratio(Mx_required, Mcx) * (Mnx / Mn_ltb * min(Cb, Cb_used) / limit - 1)) > 1
  Cb_of_end_moments:
    title: Cb of a straight line between the end moments
    description: By the older equation, which the Commentary allows and which gives a little more than Eq. F1-1.
    cite: none
    except:
      - when: not given(M1_M2x) or given(Mltx) or has_W or has_E
        not_applicable: M1_M2x does not describe the whole moment
    formula: min(1.75 + 1.05 * M1_M2x + 0.3 * M1_M2x**2, 2.3)
  gains_by_unshown_Cb:
    title: A given Cb that no moments show raises the strength about x
    step: a Cb counts once buckling would govern without it
    type: boolean
    cite: none
    # Cb is read only where buckling applies, so that an idle one is still said to be unused.
    cases:
      - {when: not given(Cb) or states_moments or Mx_required == 0, formula: false}
      - when: given(M1_M2x) and applies(Mn_ltb) and applies(Cb_of_end_moments) and Cb <= 1.01 * Cb_of_end_moments
        formula: false
      # An angle's strength is not in proportion to Cb, so there it counts wherever buckling applies.
      - {when: has_stem, formula: (applies(Mn_ltb_angle) or applies(Mcr_w)) and Cb > 1}
      - when: given(Mcx)
        formula: applies(Mn_ltb) and Cb > 1 and (0.90 * Mn_ltb if method == "LRFD" else Mn_ltb / 1.67) < Cb * Mcx
      - when: by_load_type
        formula: >-
          any(combinations, applies(Mn_ltb) and Mn_ltb < Cb * Mnx if uses_Lb_negative
          else Mx > 0 and applies(parent.Mn_ltb) and parent.Mn_ltb < Cb * parent.Mnx)
      - formula: applies(Mn_ltb) and Mn_ltb < Cb * Mnx

contradictions:
  steel.end_moments:
    title: Cb is no more than the end moments give
    when: given(M1_M2x) and given(Cb) and rests_on_Cb_over(1.01 * Cb_of_end_moments)
    key: Cb
    because: >-
      M1_M2x gives a Cb of at most {Cb_of_end_moments}; correct one of them, or leave M1_M2x out if there is load
      between the ends
  steel.bulging_moments:
    title: End moments give Cm only where the moment runs straight between them
    when: given(M1_M2x) and states_moments and M1_M2x > -1 and abs(MB) > (abs(MA) + abs(MC)) / 2 + 0.1 * M_peak
    key: M1_M2x
    because: MA, MB and MC show a load between the ends; leave M1_M2x out
  steel.stem_between_ends:
    title: A stem that is said to be in tension is so at both ends
    when: given(M1_M2x) and given(stem) and stem == "tension" and has_stem and M1_M2x > 0
    key: stem
    because: M1_M2x is that of reverse curvature, so the stem is in compression at one end; set stem to compression

coverage:
  steel.unusual_gradient:
    title: Cb against the moment diagram
    # A straight line from zero gives 1.67, or 1.75 by the older equation. End moments are compared above.
    when: given(Cb) and Cb > 1.75 and not (given(M1_M2x) and applies(Cb_of_end_moments)) and rests_on_Cb_over(1.75)
    missing: [MA, MB, MC]
    reason: the result rests on a Cb that takes reverse curvature or a fixed end, which the case does not show

refuse:
  - when: states_moments and by_load_type
    key: MB
    because: MA, MB and MC belong to one combination, and the forces are by load type
    remedy: give the least Cb of any combination instead

# Over 30 ft a W18X50 has 101.1 kip-ft with Cb = 1.
examples:
  - name: End moments of half, in single curvature  # 1.75 - 0.525 + 0.075; 1.01 × 1.3 × 101.1 = 132.7
    given: &beam {shape: W18X50, Fy: 50 ksi, Lb: 30 ft, Cb: 2, M1_M2x: -0.5, Mntx: 133 kip-ft}
    expect: {Cb_of_end_moments: 1.3, steel.end_moments: incomplete}
  - {name: It holds with theirs, given: {<<: *beam, Mntx: 132 kip-ft}, expect: {steel.end_moments: not-applicable}}
  - {name: In reverse curvature, given: {<<: *beam, M1_M2x: 1}, expect: {Cb_of_end_moments: 2.3}}
  - name: The end moments show it
    given: {<<: *beam, M1_M2x: 1, Mntx: 200 kip-ft}
    expect: {steel.unusual_gradient: not-applicable}
  - name: A Cb that takes reverse curvature  # 1.75 × 101.1 = 176.9
    given: &steep {shape: W18X50, Fy: 50 ksi, Lb: 30 ft, Cb: 1.76, Mrx: 177.3 kip-ft}
    expect: {steel.unusual_gradient: {status: unchecked, missing: [MA, MB, MC]}}
  - {name: Not needed, given: {<<: *steep, Mrx: 176 kip-ft}, expect: {steel.unusual_gradient: not-applicable}}
  - name: The other flange rests on it
    case: {edition: asce7-16}
    given: &uplift {shape: W18X50, Fy: 50 ksi, Lb: 0 ft, Lb_negative: 30 ft, Cb: 1.76, Mx_wind: 177.3 kip-ft}
    expect: {steel.unusual_gradient: unchecked}
  - name: Or does not
    case: {edition: asce7-16}
    given: {<<: *uplift, Mx_wind: 176 kip-ft}
    expect: {steel.unusual_gradient: not-applicable}
  - {name: Moments along a segment by load type, given: {Mx_dead: 1 kip-ft, MB: 1 kip-ft}, refused: one combination}
  - name: A small moment, exactly at the strength
    given: &small {<<: *steep, Mrx: 0.05 kip-ft, Mcx: 0.05 kip-ft}
    expect: {steel.unusual_gradient: unchecked}
  - name: In 2005 a Cb over 3.0 counts as 3.0
    editions: aisc360-05
    case: {edition: asce7-16}
    given: {<<: *uplift, Cb: 5, Mx_wind: 176 kip-ft}
    expect: {steel.unusual_gradient: not-applicable}
  - name: A moment that bulges between the ends
    given: &bulge {Mntx: 10 kip-ft, M1_M2x: -0.9, MA: -8 kip-ft, MB: -9.55 kip-ft, MC: -9 kip-ft}
    expect: {steel.bulging_moments: incomplete}
  - {name: Only a little, given: {<<: *bulge, MB: 9.5 kip-ft}, expect: {steel.bulging_moments: not-applicable}}
  - {name: With no credit taken, given: {<<: *bulge, M1_M2x: -1}, expect: {steel.bulging_moments: not-applicable}}
  - name: A tee in reverse curvature
    given: &tee {shape: WT9X25, stem: tension, Mntx: 10 kip-ft, M1_M2x: 0.1}
    expect: {steel.stem_between_ends: incomplete}
  - {name: With one end pinned, given: {<<: *tee, M1_M2x: 0}, expect: {steel.stem_between_ends: not-applicable}}
  - name: A pass that takes the given Cb on trust says so  # 1.7 × 101.1 = 171.9
    given: &trusted {shape: W18X50, Fy: 50 ksi, Lb: 30 ft, Cb: 1.7, Mrx: 160 kip-ft}
    expect:
      steel.flexure: {status: pass, ratio: 0.931, note: with the given Cb}
      steel.h1: {status: pass, note: with the given Cb}
  - {name: A Cb of 1 gains nothing, given: {<<: *trusted, Cb: 1}, expect: {gains_by_unshown_Cb: false}}
  - {name: Nor when braced throughout, given: {<<: *trusted, Lb: 0 ft}, expect: {gains_by_unshown_Cb: false}}
  - {name: Nor with no moment, given: {<<: *trusted, Mrx: 0 kip-ft}, expect: {gains_by_unshown_Cb: false}}
  - name: It lifts the strength to yielding  # at 12 ft, 331.2 kip-ft with Cb = 1 and Mp = 420.8
    given: {<<: *trusted, Lb: 12 ft}
    expect: {gains_by_unshown_Cb: true}
  - name: A hole governs with any Cb  # 65 × (4.275 − 4 × 0.57)/4.275 × 88.9/12 = 224.7, under 331.2
    given: {<<: *trusted, Lb: 12 ft, Fu: 65 ksi, flange_holes: 4, hole_width: 1 in}
    expect: {gains_by_unshown_Cb: false}
  - name: The moments along the segment take its place
    given: {<<: *trusted, MA: 40 kip-ft, MB: 80 kip-ft, MC: 120 kip-ft}
    expect: {gains_by_unshown_Cb: false}
  - name: The end moments bear it out  # 1.01 × 1.75 = 1.7675
    given: &ends {shape: W18X50, Fy: 50 ksi, Lb: 30 ft, Cb: 1.76, M1_M2x: 0, Mntx: 100 kip-ft}
    expect: {gains_by_unshown_Cb: false}
  - {name: Or do not, given: {<<: *ends, Cb: 1.77}, expect: {gains_by_unshown_Cb: true}}
  - {name: A given strength over 101.1, given: {<<: *trusted, Mcx: 102 kip-ft}, expect: {gains_by_unshown_Cb: true}}
  - {name: One under it, given: {<<: *trusted, Mcx: 101 kip-ft}, expect: {gains_by_unshown_Cb: false}}
  - name: By ASD it is 112.3/1.67 = 67.26
    given: &allowable {<<: *trusted, method: ASD, Mcx: 67.4 kip-ft}
    expect: {gains_by_unshown_Cb: true}
  - {name: Under that, given: {<<: *allowable, Mcx: 67.1 kip-ft}, expect: {gains_by_unshown_Cb: false}}
  - {name: Uplift takes it, case: {edition: asce7-16}, given: *uplift, expect: {gains_by_unshown_Cb: true}}
  - name: Gravity takes it
    case: {edition: asce7-16}
    given: &gravity {shape: W18X50, Fy: 50 ksi, Lb: 30 ft, Cb: 1.7, Mx_dead: 100 kip-ft}
    expect: {gains_by_unshown_Cb: true}
  - name: Not on a braced flange
    case: {edition: asce7-16}
    given: {<<: *gravity, Lb: 0 ft}
    expect: {gains_by_unshown_Cb: false}
  - name: An angle takes it
    given: &angle {shape: L4X4X1/4, Fy: 36 ksi, Lb: 6 ft, Cb: 1.14, Mrx: 1 kip-ft}
    expect: {gains_by_unshown_Cb: true}
  - {name: An angle with a Cb of 1, given: {<<: *angle, Cb: 1}, expect: {gains_by_unshown_Cb: false}}
  - {name: A tee has no use for it, given: {<<: *angle, shape: WT9X25}, expect: {gains_by_unshown_Cb: false}}
  - {name: A little over 1 for an angle, given: {<<: *angle, Cb: 1.01}, expect: {gains_by_unshown_Cb: true}}
  - name: A little over 1 behind a given strength
    given: {<<: *trusted, Cb: 1.01, Mcx: 102 kip-ft}
    expect: {gains_by_unshown_Cb: true}
  - name: A given strength that is too high for a Cb of 1 is another fault
    given: {<<: *trusted, Cb: 1, Mcx: 102 kip-ft}
    expect: {gains_by_unshown_Cb: false}
  - name: A given strength that is exactly that of a Cb of 1  # 0.9 × 170 / 1.7
    given: {<<: *trusted, Mn_ltb: 170 kip-ft, Mcx: 90 kip-ft}
    expect: {gains_by_unshown_Cb: false}
  - {name: At the margin of the end moments, given: {<<: *ends, Cb: 1.7675}, expect: {gains_by_unshown_Cb: false}}
  - name: Uplift with a Cb of 1
    case: {edition: asce7-16}
    given: {<<: *uplift, Cb: 1}
    expect: {gains_by_unshown_Cb: false}
  - name: Gravity with a Cb of 1
    case: {edition: asce7-16}
    given: {<<: *gravity, Cb: 1}
    expect: {gains_by_unshown_Cb: false}
  - name: A small moment from gravity
    case: {edition: asce7-16}
    given: {<<: *gravity, Mx_dead: 0.1 kip-ft}
    expect: {gains_by_unshown_Cb: true}
  - name: Only the braced flange is ever compressed
    case: {edition: asce7-16}
    given: {shape: W18X50, Fy: 50 ksi, Lb: 30 ft, Lb_negative: 0 ft, Cb: 1.7, P_dead: 1 kip, Mx_live: -100 kip-ft}
    expect: {gains_by_unshown_Cb: false}
