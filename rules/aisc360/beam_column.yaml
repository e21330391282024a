# The terms of Section H1 for a member, and its check. A strength is needed only where its force is not zero.
format: 1
topic: steel
standard: aisc360
editions: aisc360-05..aisc360-22
scope: steel_members

quantities:
  axial_ratio:
    title: Axial force over its available strength, Pr/Pc
    step: by load type, another combination comes to govern
    safe: higher
    cite: {aisc360-05..aisc360-22: §H1 @PYA @T22}
    cases:
      - {when: by_load_type, formula: "at_max(combinations, interaction, axial_ratio)"}
      - {when: T_required == 0, formula: "0 if P_required == 0 else ratio(P_required, Pc)"}
      - {when: P_required == 0, formula: "ratio(T_required, Tc)"}
      - formula: max(ratio(P_required, Pc), ratio(T_required, Tc))
  flexure_ratio:
    title: Moments over their available strengths, Mrx/Mcx + Mry/Mcy
    step: by load type, another combination comes to govern
    safe: higher
    cite: {aisc360-05..aisc360-22: §H1 @PYA @T22}
    cases:
      - {when: by_load_type, formula: "at_max(combinations, interaction, flexure_ratio)"}
      - formula: >-
          (0 if Mx_required == 0 else ratio(Mx_required, Mcx)) + (0 if My_required == 0 else ratio(My_required, Mcy))
  needs_H2:
    title: Section H1 does not cover the member, and the sum of its ratios, which bounds Section H2, is over 1
    type: boolean
    editions:
      aisc360-05..aisc360-10:
        formula: has_stem and P_required > 0 and interaction <= 1 < axial_ratio + flexure_ratio
        cite: §H1.1
      aisc360-16..aisc360-22: {formula: false, cite: §H1.1}
  asks_for_other_checks:
    title: The member has a shear, a story load or a reported strength to check
    type: boolean
    cite: none
    formula: >-
      given(Vr) or given(Vry) or given(P_story) or given(reported.Pc) or given(reported.Tc)
      or given(reported.Mcx) or given(reported.Mcy) or given(reported.Vc) or given(reported.Vcy)

checks:
  steel.h1:
    title: Axial force and bending together
    principal: true
    cite_from: interaction
    except:
      - {when: has_stem and stem_decides, needs: [stem], because: it fails with its stem in compression}
      - when: open_form == "angle" and kind_of_strut_decides
        needs: [angle_loading]
        because: the result depends on whether the load enters through one leg (Section E5)
      - when: has_stem and kind_of_strut_decides
        needs: [connectors, connector_spacing]
        because: the result depends on how the two angles are joined (Section E6)
      - when: has_stem and needs_H2
        incomplete: before 2016 a tee or a double angle in compression and bending falls under Section H2
      - when: by_load_type and other_flange_decides
        needs: [Lb_negative]
        because: the moment reverses, and the member fails if the other flange is braced only at its ends
      - when: by_load_type and fails_only_on_worst_reading
        needs: [lateral_moments]
        because: the result depends on whether the moments from wind or earthquake come from sway
      - when: (given(holes) or given(An)) and place_of_holes_decides
        needs: [flange_holes]
        because: it fails if all the holes are in the tension flange
      - when: given(connection_length) and kind_of_connection_decides
        needs: [connection]
        because: it fails if it has longitudinal welds alone (Table D3.1, Case 4)
    cases:
      - {when: has_combined_forces or has_first_order_forces, require: interaction <= 1}
      - when: >-
          by_load_type and not given(first_order) and P_required > 0 and Mx_required + My_required > 0
          and interaction <= 1
        needs: [first_order]
      - {when: by_load_type, require: interaction <= 1, note: "under {governing}"}
      - {when: asks_for_other_checks, not_applicable: "the member has no axial force or moment (Pr, Tr, Mrx, Mry)"}
      - {incomplete: "the member has no force; give Pr, Tr, Mrx, Mry or Vr"}
    notes:
      - {when: interaction <= 1 and gains_by_unshown_Cb, note: "with the given Cb, which no moments confirm"}

examples:
  - name: Only the strengths that the forces need
    # H = 333.3/492 + 8/9 × 6.3/106 = 0.7303
    given: {Pr: 333.3 kip, Pc: 492 kip, Mry: 6.3 kip-ft, Mcy: 106 kip-ft}
    expect: {axial_ratio: 0.6774, steel.h1: {status: pass, ratio: 0.7303, clause: H1-1a}}
  - name: Negative moments add too
    # H = 0.1/2 + 0.6 + 0.4 = 1.05
    given: {Pr: 10 kip, Pc: 100 kip, Mrx: -60 kip-ft, Mcx: 100 kip-ft, Mry: -20 kip-ft, Mcy: 50 kip-ft}
    expect: {steel.h1: {status: fail, ratio: 1.05, clause: H1-1b}}
  - name: Tension, exactly at the limit
    # H = 0.2 + 8/9 × 0.9 = 1
    given: {Tr: 20 kip, Tc: 100 kip, Mrx: 90 kip-ft, Mcx: 100 kip-ft}
    expect: {steel.h1: {status: pass, ratio: 1}}
  - name: Of compression and tension the worse counts
    given: {Pr: 30 kip, Pc: 100 kip, Tr: 80 kip, Tc: 200 kip}
    expect: {axial_ratio: 0.4, flexure_ratio: 0}
  - name: Bending alone needs no axial strength
    given: {Mrx: 50 kip-ft, Mcx: 100 kip-ft}
    expect: {axial_ratio: 0, steel.h1: {status: pass, ratio: 0.5}}
  - name: No strength under a moment
    given: {Mry: 1 kip-ft, Mcy: 0 kip-ft}
    expect: {steel.h1: fail}
  - name: A strength that is needed
    given: {Pr: 1 kip, Pc: 100 kip, Mrx: 1 kip-ft}
    expect: {steel.h1: {status: incomplete, missing: [Mcx]}}
  - name: An angle with both falls under Section H2  # 0.5 + 0.55
    given: {Tc: 50 kip, Mcx: 5 kip-ft, shape: L4X4X1/2, Tr: 25 kip, Mrx: 2.75 kip-ft}
    expect: {steel.h1: {status: fail, ratio: 1.05}}
  - name: An angle in tension alone
    given: {Tc: 50 kip, Mcx: 5 kip-ft, shape: L4X4X1/2, Tr: 25 kip}
    expect: {steel.h1: {status: pass, ratio: 0.5}}
  - name: And in bending alone, with its strength given
    given: {Tc: 50 kip, Mcx: 5 kip-ft, shape: L4X4X1/2, Mrx: 1 kip-ft}
    expect: {steel.h1: {status: pass, ratio: 0.2}}
  - name: A tee with both
    given: {Tc: 50 kip, Mcx: 5 kip-ft, shape: WT6X20, Tr: 5 kip, Mrx: 1 kip-ft}
    expect: {steel.h1: {status: pass, ratio: 0.25}}
  - name: Shear alone
    given: {Vr: 10 kip, Vc: 20 kip}
    expect: {steel.h1: not-applicable}
  - name: A member with no force does not pass
    given: {shape: W14X90, Fy: 50 ksi}
    expect: {steel.h1: incomplete}
  - name: A beam-column by load type must say whether its forces are first order
    case: {edition: asce7-10}
    given: {method: ASD, P_dead: 0.5 kip, Pc: 2.5 kip, Mx_dead: 0.009 kip-ft, Mcx: 0.01 kip-ft}
    expect: {steel.h1: {status: incomplete, missing: [first_order]}}
  - name: Whichever its axis
    case: {edition: asce7-10}
    given: {method: ASD, P_dead: 20 kip, Pc: 100 kip, My_dead: 10 kip-ft, Mcy: 100 kip-ft}
    expect: {steel.h1: {status: incomplete, missing: [first_order]}}
  - name: Unless it fails even without amplification
    # H = 0.2 + 8/9 × 0.905 = 1.0044
    case: {edition: asce7-10}
    given: {method: ASD, P_dead: 20 kip, Pc: 100 kip, Mx_dead: 90.5 kip-ft, Mcx: 100 kip-ft}
    expect: {steel.h1: {status: fail, ratio: 1.0044}}
  - name: A column with no moment need not say
    case: {edition: asce7-10}
    given: {method: ASD, P_dead: 50 kip, Pc: 100 kip}
    expect: {steel.h1: {status: pass, ratio: 0.5}}
  - name: Small forces count
    # axial = 1/4; flexure = 1/4 + 1/8
    given: {Pr: 1 kip, Pc: 4 kip, Mrx: 1 kip-ft, Mcx: 4 kip-ft, Mry: 1 kip-ft, Mcy: 8 kip-ft}
    expect: {axial_ratio: 0.25, flexure_ratio: 0.375}
  - name: So does a small tension beside a smaller compression
    given: {Pr: 0.5 kip, Pc: 4 kip, Tr: 1 kip, Tc: 4 kip}
    expect: {axial_ratio: 0.25}
  - name: And a compression beside a smaller tension
    given: {Pr: 1 kip, Pc: 4 kip, Tr: 0.5 kip, Tc: 4 kip}
    expect: {axial_ratio: 0.25}
  - name: An angle bent about y under compression  # 0.1 + 0.2
    given: {Pc: 50 kip, Mcy: 5 kip-ft, shape: L4X4X1/2, Pr: 5 kip, Mry: 1 kip-ft}
    expect: {steel.h1: {status: pass, ratio: 0.3}}
  - name: With a strength given, a check cites the general provision
    case:
      steel_members:
        - {name: P, Pr: 90 kip, Pc: 100 kip}
        - {name: T, Tr: 90 kip, Tc: 100 kip, Vr: 9 kip, Vc: 10 kip, Vry: 9 kip, Vcy: 10 kip}
        - {name: X, Mrx: 90 kip-ft, Mcx: 100 kip-ft}
        - {name: Y, Mry: 90 kip-ft, Mcy: 100 kip-ft}
        - {name: Open, Pr: 90 kip}
    expect:
      steel_members/P/steel.compression: {ratio: 0.9, clause: §E1}
      steel_members/T/steel.tension: {ratio: 0.9, clause: §D2}
      steel_members/T/steel.shear: {ratio: 0.9, clause: §G1}
      steel_members/T/steel.shear_minor: {ratio: 0.9, clause: §G1}
      steel_members/X/steel.flexure: {ratio: 0.9, clause: §F1}
      steel_members/Y/steel.flexure: {ratio: 0.9, clause: §F1}
      steel_members/Open/steel.h1: {status: incomplete, clause: Eq. H1-1a}
  - name: A tee in compression and bending before 2016  # 0.5 + 0.55
    editions: aisc360-05..aisc360-10
    given: &tee {shape: WT6X20, Pr: 0.5 kip, Pc: 1 kip, Mrx: 0.55 kip-ft, Mcx: 1 kip-ft}
    expect: {steel.h1: incomplete}
  - {name: Later, editions: aisc360-16..aisc360-22, given: *tee, expect: {steel.h1: pass}}
  - {name: Its ratios add up to 1, given: {<<: *tee, Mrx: 0.5 kip-ft}, expect: {steel.h1: pass}}
  - {name: It fails Section H1 too, given: {<<: *tee, Mrx: 0.57 kip-ft}, expect: {steel.h1: fail}}
